//! The solver's steps in words.
//!
//! The checker makes many variables that only carry a type from one place to the next. A variable
//! gets a name when it is first shown, and what happens to nameless ones is left out.

use super::{Lowered, StepKind, TraceStep};
use crate::checker::Checker;
use crate::model::Shape;
use crate::print::spelling::{Quoted, TagName, separated};
use crate::solver::{Action, Clash, ClashKind, Level, Sketch, Step, TypeId};
use minires_diagnostics::Span;

/// Two types that are about to be unified.
pub struct Question {
    types: Sketch,
    span: Span,
}

impl Checker<'_> {
    /// Absent if there is no trace.
    #[inline]
    pub fn begin_unification(&mut self, actual: TypeId, expected: TypeId, span: Span) -> Option<Box<Question>> {
        let mut question = None;
        self.tracing(|checker| {
            checker.catch_up(span);
            question = Some(Box::new(Question { types: checker.types.sketch(&[actual, expected]), span }));
        });
        question
    }

    #[inline]
    pub fn end_unification(&mut self, question: Option<Box<Question>>, result: Result<(), Clash>) {
        if let Some(question) = question {
            self.answer(*question, result);
        }
    }

    #[cold]
    fn answer(&mut self, Question { types, span }: Question, result: Result<(), Clash>) {
        let steps = self.types.take_steps();
        let is_carrier = |root| {
            matches!(types.shape(root), Shape::Variable(_)) && self.trace.names.get(types.original(root).0).is_none()
        };
        let teaches = |step: &Step| matches!(step.action, Action::Bind | Action::MergeRows | Action::Assume);
        let is_plain = !steps.iter().any(teaches)
            || (is_carrier(0) || is_carrier(1)) && !steps.iter().any(|step| self.moves_a_named_variable(step));
        if result.is_ok() && is_plain {
            steps.iter().for_each(|step| self.tell_if_named(step, span));
        } else {
            self.tell_unification(&types, &steps, result, span);
        }
    }

    pub(super) fn tell_unification(&mut self, types: &Sketch, steps: &[Step], result: Result<(), Clash>, span: Span) {
        let [found, expected] = self.draw(types, ["found", "expected"]);
        let text = format!("unify {} with {}", found.text, expected.text);
        self.begin_step(
            TraceStep::new(StepKind::Unify, span, text).about([found, expected]).failing_if(result.is_err()),
        );
        let mut binds_weak = false;
        for step in steps {
            if step.action == Action::OccursCheck {
                binds_weak = self.trace.names.is_weak(step.types.original(0).0);
            }
            self.tell_solver_step(step, binds_weak, span);
        }
        if let Err(clash) = result {
            self.tell_clash(clash, span);
        } else if steps.iter().any(|step| step.action == Action::MergeRows) {
            let [both] = self.draw(&self.types.sketch(&[types.original(0).0]), ["both"]);
            self.tell(TraceStep::new(StepKind::Rows, span, format!("both are now {}", both.text)).about([both]));
        }
        self.trace.depth -= 1;
    }

    /// Tells what the solver has done to named variables since the last hook.
    pub(super) fn catch_up(&mut self, span: Span) {
        self.types.take_steps().iter().for_each(|step| self.tell_if_named(step, span));
    }

    fn moves_a_named_variable(&self, step: &Step) -> bool {
        let is_named = || self.trace.names.get(step.types.original(0).0).is_some();
        match step.action {
            Action::Lower(_) | Action::Weaken(_) => is_named(),
            Action::Bind => is_named() && !self.only_renames(&step.types),
            _ => false,
        }
    }

    /// Whether a variable is bound to a nameless one of its own level, which can take its name.
    fn only_renames(&self, types: &Sketch) -> bool {
        let ((_, level), (heir, heir_level)) = (types.original(0), types.original(1));
        matches!(types.shape(1), Shape::Variable(_)) && level == heir_level && self.trace.names.get(heir).is_none()
    }

    pub(super) fn tell_if_named(&mut self, step: &Step, span: Span) {
        if self.moves_a_named_variable(step) {
            self.tell_solver_step(step, false, span);
        } else if step.action == Action::Bind {
            self.trace.names.hand_on(step.types.original(0).0, step.types.original(1).0);
        }
    }

    fn tell_solver_step(&mut self, Step { action, types }: &Step, binds_weak: bool, span: Span) {
        let is_variable = || matches!(types.shape(0), Shape::Variable(_));
        let (kind, text, drawn) = match *action {
            Action::Decompose => return self.tell_decomposition(types, span),
            Action::MergeRows => {
                let drawn = self.draw(types, ["found", "expected"]);
                (StepKind::Rows, format!("{} must each take what only the other has", both(&drawn)), drawn)
            }
            Action::Expand => {
                let drawn = self.draw(types, ["abbreviation", "meaning"]);
                (StepKind::Expand, format!("expand {} to {}", drawn[0].text, drawn[1].text), drawn)
            }
            Action::Assume => {
                let drawn = self.draw(types, ["abstract", "meaning"]);
                (StepKind::Equation, format!("in this case, {} = {}", drawn[0].text, drawn[1].text), drawn)
            }
            Action::OccursCheck if is_variable() => return self.tell_occurs_check(types, span),
            Action::Bind if is_variable() => return self.tell_binding(types, span),
            Action::Lower(level) | Action::Weaken(level) => return self.tell_lowering(types, level, binds_weak, span),
            _ => return,
        };
        self.tell(TraceStep::new(kind, span, text).about(drawn));
    }

    fn tell_decomposition(&mut self, types: &Sketch, span: Span) {
        if matches!(types.shape(0), Shape::Labelled(_) | Shape::Optional(_) | Shape::Closed) {
            return;
        }
        let (drawn, legend) = (self.draw(types, ["found", "expected"]), self.legend(types, |_, _| false));
        let [ones, others] = [0, 1].map(|root| types.scheme.children(types.scheme.roots()[root]));
        let text = |node| self.draw_node(types, &legend, node, "").text;
        let parts = match types.shape(0) {
            _ if drawn[0].text == drawn[1].text => return,
            Shape::Object | Shape::Tags => "the members of each name".to_owned(),
            _ => separated(
                ones.iter().zip(others).map(|(&one, &other)| format!("{} with {}", text(one), text(other))),
                ", and ",
            ),
        };
        self.tell(TraceStep::new(StepKind::Decompose, span, format!("same form, so unify {parts}")).about(drawn));
    }

    fn tell_occurs_check(&mut self, types: &Sketch, span: Span) {
        let roots = types.scheme.roots();
        let inside = types.variables(&roots[1..]);
        if inside.is_empty() || inside == roots[1..] {
            return;
        }
        let [variable, ty] = self.draw(types, ["variable", "type"]);
        let verdict = if inside.contains(&roots[0]) { "occurs" } else { "does not occur" };
        let text = format!("occurs check: {} {verdict} in {}", variable.text, ty.text);
        self.tell(TraceStep::new(StepKind::Occurs, span, text).about([variable, ty]));
    }

    fn tell_binding(&mut self, types: &Sketch, span: Span) {
        let name = self.trace.names.name(types.original(0).0);
        let [variable, solution] = self.draw(types, ["variable", &name]);
        let text = match types.shape(1) {
            Shape::Closed => format!("close the row {}: it has no more members", variable.text),
            _ => format!("bind {} = {}", variable.text, solution.text),
        };
        self.tell(TraceStep { solved: Some(solution), ..TraceStep::new(StepKind::Bind, span, text).about([variable]) });
    }

    fn tell_lowering(&mut self, types: &Sketch, level: Level, binds_weak: bool, span: Span) {
        let ((original, from), to) = (types.original(0), self.trace.shown_level(level));
        if binds_weak || to == 0 {
            return self.tell_weakening(types, level, "a weak variable can reach it", span);
        }
        let (from, [variable]) = (self.trace.shown_level(from), self.draw(types, ["variable"]));
        let text = format!("lower {} from level {from} to {to}: an older variable can reach it", variable.text);
        let lowered = Some(Lowered { variable: self.trace.names.name(original).to_string(), from, to });
        self.tell(TraceStep { lowered, ..TraceStep::new(StepKind::Lower, span, text).about([variable]) });
    }

    /// The variable of `types` moves to `level`, and is known as a weak one from now on.
    pub(super) fn tell_weakening(&mut self, types: &Sketch, level: Level, reason: &str, span: Span) {
        let (original, from) = types.original(0);
        let (name, [variable]) = (self.trace.names.name(original), self.draw(types, ["variable"]));
        let [from, to] = [from, level].map(|level| self.trace.shown_level(level));
        let weak = self.trace.names.weaken(original);
        let moved = Sketch { scheme: types.scheme.clone(), originals: [(original, level)].into() };
        let [solution] = self.draw(&moved, [&name]);
        let text = format!("weaken {} to '{weak}, at level {to}: {reason}", variable.text);
        let (solved, lowered) =
            ((weak != name).then_some(solution), Some(Lowered { variable: name.to_string(), from, to }));
        self.tell(TraceStep { solved, lowered, ..TraceStep::new(StepKind::Weaken, span, text).about([variable]) });
    }

    fn tell_clash(&mut self, clash: Clash, span: Span) {
        let types = self.types.sketch(&[clash.actual, clash.expected]);
        let drawn = self.draw(&types, ["found", "expected"]);
        let rigid = (0..2).find(|&root| matches!(types.shape(root), Shape::Rigid(_)));
        let reason = match (clash.kind, rigid) {
            (ClashKind::Different, Some(rigid)) => {
                format!("{} is rigid, so it cannot be {}", drawn[rigid].text, drawn[1 - rigid].text)
            }
            (ClashKind::Different | ClashKind::ModuleTypes(..), _) => {
                format!("{} is not {}", drawn[0].text, drawn[1].text)
            }
            (ClashKind::Cyclic, _) => "a type would have to contain itself".to_owned(),
            (ClashKind::Escape(path), _) => {
                format!("the type {} is younger than the variable, and would escape through it", self.show_path(&path))
            }
            (ClashKind::RigidEscape, _) => "a variable that is one type cannot be a rigid one, which is any".to_owned(),
            (ClashKind::MissingProperty(name, _), _) => format!("only one of {} has {}", both(&drawn), Quoted(&name)),
            (ClashKind::MissingTag(name, _), _) => format!("only one of {} allows {}", both(&drawn), TagName(name)),
            (ClashKind::TagPayload(name), _) => format!("{} has a payload on one side only", TagName(name)),
            (ClashKind::NoTagInCommon, _) => format!("{} have no tag in common", both(&drawn)),
        };
        self.tell(TraceStep::new(StepKind::Clash, span, format!("clash: {reason}")).about(drawn).failing_if(true));
    }
}

fn both(types: &[super::DrawnType; 2]) -> String {
    separated(types.iter().map(|ty| &ty.text), " and ")
}

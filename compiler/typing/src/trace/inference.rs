//! The hooks of `let`, of parameters and of the uses of names.

use super::{DrawnType, StepKind, TraceStep, VariableState};
use crate::checker::Checker;
use crate::solver::{Action, TypeId, ValueType};
use crate::typed::{self, ExprKind};
use minires_diagnostics::Span;
use minires_syntax::Name;
use minires_syntax::ast::{Binding, LongName, PatternKind};

impl Checker<'_> {
    /// Begins a step.
    pub fn trace_let(&mut self, binding: &Binding) {
        self.tracing(|checker| match checker.ast.patterns[binding.pattern].kind {
            PatternKind::Variable(name) => checker.begin_inference(&name, binding.span),
            _ => checker.begin_inference("the value of a pattern", binding.span),
        });
    }

    /// Begins a step.
    pub fn trace_effect(&mut self, span: Span) {
        self.tracing(|checker| checker.begin_inference("an expression", span));
    }

    fn begin_inference(&mut self, what: &str, span: Span) {
        self.catch_up(span);
        let text = format!("infer {what}, at level {}", self.trace.shown_level(self.types.level));
        self.begin_step(TraceStep::new(StepKind::Infer, span, text));
    }

    /// A variable comes into scope, other than by the end of a `let`.
    pub fn trace_assumption(&mut self, name: Name, ty: &ValueType, span: Span) {
        self.tracing(|checker| {
            checker.catch_up(span);
            let ty = checker.draw_value(ty, &name);
            checker.tell(TraceStep::new(StepKind::Assume, span, format!("assume {name}: {}", ty.text)).about([ty]));
        });
    }

    fn draw_value(&mut self, ty: &ValueType, label: &str) -> DrawnType {
        match ty {
            ValueType::Monomorphic(ty) => {
                let [drawn] = self.draw(&self.types.sketch(&[*ty]), [label]);
                drawn
            }
            ValueType::Polymorphic(scheme) => self.draw_scheme(scheme, label),
        }
    }

    /// A value or a constructor is used. If it is polymorphic, `ty` is the instance that was made last.
    pub fn trace_instance(&mut self, name: &LongName, ty: TypeId) {
        self.tracing(|checker| {
            let (mut steps, span, label) = (checker.types.take_steps(), name.span, name.to_string());
            let first_new = steps.pop_if(|last| matches!(last.action, Action::Instantiate(_))).map(|last| last.action);
            steps.iter().for_each(|step| checker.tell_if_named(step, span));
            let sketch = checker.types.sketch(&[ty]);
            let is_new = |own: &TypeId| {
                matches!(first_new, Some(Action::Instantiate(first)) if *own >= first)
                    && checker.trace.names.get(*own).is_none()
            };
            let new: Vec<TypeId> = sketch.originals.iter().map(|&(own, _)| own).filter(is_new).collect();
            let legend = checker.legend(&sketch, |own, _| new.contains(&own));
            let scheme = checker.draw_node(&sketch, &legend, sketch.scheme.roots()[0], &label);
            let text = format!("use {label}: {}", scheme.text);
            let step = if legend.values().any(|variable| variable.state == VariableState::General) {
                let [instance] = checker.draw(&sketch, ["instance"]);
                TraceStep::new(StepKind::Use, span, format!("{text}, copied as {}", instance.text))
                    .about([scheme, instance])
            } else {
                TraceStep::new(StepKind::Use, span, text).about([scheme])
            };
            checker.tell(step);
        });
    }

    /// The value restriction has just been applied to `ty`, because of this part of a `let`'s value.
    pub fn trace_restriction(&mut self, culprit: typed::ExprId, ty: TypeId) {
        self.tracing(|checker| {
            let (steps, &typed::Expr { ref kind, span }) = (checker.types.take_steps(), &checker.tree.exprs[culprit]);
            let what = match kind {
                ExprKind::Call { .. } => "a call may create",
                ExprKind::Array(_) => "an array is",
                ExprKind::Dict(_) => "a dict is",
                ExprKind::Object(_) => "an object may be",
                ExprKind::Record { .. } => "a record with a mutable field is",
                _ => "this expression may create",
            };
            let (weakened, others): (Vec<_>, Vec<_>) =
                steps.into_iter().partition(|step| matches!(step.action, Action::Weaken(_)));
            others.iter().for_each(|step| checker.tell_if_named(step, span));
            let (level, mut outputs) = (checker.types.level, checker.types.free_variables(&[ty]));
            outputs.retain(|variable| checker.types.level_of(*variable) > level);
            if weakened.is_empty() && outputs.is_empty() {
                return;
            }
            checker.trace.outputs.extend(outputs);
            checker.begin_step(TraceStep::new(
                StepKind::Restrict,
                span,
                format!("value restriction: {what} mutable state"),
            ));
            for step in weakened {
                checker.tell_weakening(&step.types, level, "a value could be stored through it", span);
            }
            checker.trace.depth -= 1;
        });
    }

    /// A `let` has ended, and given `name` a scheme or else just the type `ty`.
    pub fn trace_generalization(&mut self, name: Name, ty: TypeId, result: &ValueType, span: Span) {
        self.tracing(|checker| {
            checker.catch_up(span);
            checker.note_binding(name, ty, span);
            let (sketch, level) = (checker.types.sketch(&[ty]), checker.types.level);
            let legend = checker.legend(&sketch, |_, own| own > level);
            let drawn = checker.draw_node(&sketch, &legend, sketch.scheme.roots()[0], &name);
            let (kind, verb) = match result {
                ValueType::Polymorphic(_) => (StepKind::Generalise, "generalise"),
                ValueType::Monomorphic(_) => (StepKind::Define, "define"),
            };
            let (text, written) = (format!("{verb} {name}: {}", drawn.text), drawn.text.clone());
            checker.begin_step(TraceStep::new(kind, span, text).about([drawn]));
            let here = checker.trace.shown_level(level);
            for node in sketch.variables(sketch.scheme.roots()) {
                let (original, own_level) = sketch.originals[node as usize];
                let (own, own_level) = (checker.trace.names.name(original), checker.trace.shown_level(own_level));
                let outcome = match format!("'{}", legend[&node].name) {
                    letter if written.contains(&letter) => format!("'{own} becomes {letter}"),
                    _ => format!("the open row '{own} is generalised"),
                };
                let deeper = format!("{outcome}: its level {own_level} is deeper than {here}");
                let text = match legend[&node].state {
                    VariableState::General if checker.trace.outputs.contains(&original) => {
                        format!("{deeper}, and values only come out through it, so the restriction lets it go")
                    }
                    VariableState::General => format!("{deeper}, so nothing outside mentions it"),
                    VariableState::Weak => format!("'{own} is not generalised: it is one type, which later code may settle"),
                    _ => format!("'{own} is not generalised: its level {own_level} is not deeper than {here}, so it is known outside"),
                };
                let variable = checker.types.sketch(&[original]);
                let [before] = checker.draw(&variable, ["variable"]);
                let after = checker.draw_node(&sketch, &legend, node, "after");
                checker.tell(TraceStep::new(StepKind::Reason, span, text).about([before, after]));
            }
            checker.trace.depth -= 1;
        });
    }
}

//! The hooks of signature matching, of functors and of strengthening.

use super::{DrawnType, StepKind, Story, TraceStep};
use crate::checker::Checker;
use crate::model::{Definition, Member, ModuleType, Path, Shape, Signature};
use crate::modules::{Demand, Difference};
use crate::print::spelling::separated;
use crate::solver::{Action, Step};
use minires_diagnostics::{Diagnostic, Span};
use minires_syntax::Name;

impl Checker<'_> {
    /// Tells a step about modules that is no part of a match.
    fn tell_of_modules(&mut self, kind: StepKind, span: Span, text: String) {
        self.catch_up(span);
        let outer = std::mem::replace(&mut self.trace.story, Story::Matching);
        self.tell(TraceStep::new(kind, span, text));
        self.trace.story = outer;
    }

    fn module_name(&self, module: Path) -> String {
        if module.name().is_empty() { "the structure".to_owned() } else { self.show_path(&module) }
    }

    /// A member on one line.
    fn member_text(&mut self, name: Name, member: &Member) -> (String, Option<DrawnType>) {
        match member {
            Member::Value(value) => {
                let ty = self.draw_scheme(&value.scheme, &name);
                (format!("let {name}: {}", ty.text), Some(ty))
            }
            Member::Module(ModuleType::Signature(_) | ModuleType::Functor(_), _) => (format!("module {name}"), None),
            Member::ModuleType(..) => (format!("module type {name}"), None),
            _ => (separated(self.printer().member(name, member).split_whitespace(), " "), None),
        }
    }

    /// Begins a step, which [`trace_verdict`](Self::trace_verdict) ends.
    pub fn trace_match(&mut self, module: Path, expected: &ModuleType, demand: Demand, span: Span) {
        self.tracing(|checker| {
            checker.trace_item(checker.trace.item);
            let wanted = match (demand, expected) {
                (Demand::InterfaceFile, _) => "its interface file".to_owned(),
                (Demand::Annotation(_), ModuleType::Named(path)) => checker.show_path(path),
                (Demand::Annotation(_), _) => "its signature".to_owned(),
                (Demand::Parameter(_), ModuleType::Named(path)) => {
                    format!("the parameter's {}", checker.show_path(path))
                }
                (Demand::Parameter(_), _) => "the parameter's signature".to_owned(),
            };
            checker.trace.story = Story::Matching;
            let text = format!("match {} against {wanted}", checker.module_name(module));
            checker.begin_step(TraceStep::new(StepKind::Match, span, text));
        });
    }

    pub fn trace_verdict(&mut self, faults: usize, span: Span) {
        self.tracing(|checker| {
            checker.end_step();
            let text = match faults {
                0 => "verdict: it matches".to_owned(),
                1 => "verdict: it does not match, for one reason".to_owned(),
                _ => format!("verdict: it does not match, for {faults} reasons"),
            };
            checker.tell(TraceStep::new(StepKind::Verdict, span, text).failing_if(faults > 0));
            checker.trace.story = Story::Inference;
        });
    }

    /// `expected` has been moved to the path of the module that should have it.
    pub fn trace_substitution(&mut self, actual: &Signature, expected: &Signature, span: Span) {
        self.tracing(|checker| {
            for (name, member) in expected.iter().filter(|(_, member)| matches!(member, Member::Type(_))) {
                let Some(own) = actual.get(member.namespace(), name) else { continue };
                let ty = checker.fresh_instance(actual.this.member(name));
                let expansion = checker.expand(ty);
                let sketch = checker.types.sketch(&[ty, expansion]);
                let legend = checker.legend(&sketch, |_, _| true);
                let [path, meaning] = [(0, "path"), (1, "meaning")]
                    .map(|(root, label)| checker.draw_node(&sketch, &legend, sketch.scheme.roots()[root], label));
                let whose = if path.text.starts_with(name.as_str()) { "the module's own " } else { "" };
                let which = if ty == expansion { String::new() } else { format!(", which is {}", meaning.text) };
                let text = format!("substitute: the signature's {name} now means {whose}{}{which}", path.text);
                let step = TraceStep::new(StepKind::Substitute, checker.span_here(own.origin()).unwrap_or(span), text);
                checker.tell(checker.pointing_at(member, step).about([path, meaning]));
            }
        });
    }

    fn pointing_at(&self, declared: &Member, step: TraceStep) -> TraceStep {
        let origin = declared.origin();
        let place = if origin.unit == self.options.unit { self.place(origin) } else { None };
        TraceStep { declared: place.map(|place| (origin.file, place.span)), ..step }
    }

    /// Begins the step for one member of a signature, which [`trace_outcome`](Self::trace_outcome) ends.
    pub fn trace_requirement(&mut self, name: Name, own: Option<&Member>, wanted: &Member, span: Span) {
        self.tracing(|checker| {
            let span = own.and_then(|own| checker.span_here(own.origin())).unwrap_or(span);
            checker.catch_up(span);
            let (text, ty) = checker.member_text(name, wanted);
            let step = TraceStep::new(StepKind::Require, span, format!("require {text}")).about(ty);
            checker.begin_step(checker.pointing_at(wanted, step));
            let (text, ty) =
                own.map_or(("nothing of that name".to_owned(), None), |own| checker.member_text(name, own));
            let step = TraceStep::new(StepKind::Found, span, format!("found {text}")).about(ty);
            checker.tell(checker.pointing_at(wanted, step).failing_if(own.is_none()));
            checker.trace.depth -= u32::from(own.is_none());
        });
    }

    /// `faults` counts those that were found inside a submodule.
    pub fn trace_outcome(
        &mut self,
        own: &Member,
        wanted: &Member,
        difference: Option<Difference>,
        faults: usize,
        span: Span,
    ) {
        self.tracing(|checker| {
            let (span, first) = (checker.span_here(own.origin()).unwrap_or(span), checker.trace.steps.len());
            checker.tell_comparison(wanted, difference, span);
            let text = match (difference, wanted) {
                (Some(Difference::Type(_)), Member::Value(_)) => {
                    "does not fit: the required type is not an instance of it".to_owned()
                }
                (Some(Difference::Type(_)), _) => "does not fit: the definitions differ".to_owned(),
                (Some(difference), _) => {
                    let explained =
                        checker.wording().explain_incompatibility(Diagnostic::error("", span, ""), difference);
                    format!("does not fit. {}", explained.notes.concat())
                }
                (None, _) if faults > 0 => "does not fit".to_owned(),
                (None, Member::Value(_)) => "fits: the required type is an instance of it".to_owned(),
                (None, Member::Type(wanted))
                    if !wanted.has_manifest() && matches!(wanted.definition, Definition::Abstract) =>
                {
                    "fits: the signature does not say what the type is".to_owned()
                }
                (None, Member::Type(_)) => "fits: the definitions agree".to_owned(),
                (None, _) => "fits".to_owned(),
            };
            checker.tell(TraceStep::new(StepKind::Compare, span, text).failing_if(difference.is_some() || faults > 0));
            let declared = checker.pointing_at(wanted, TraceStep::default()).declared;
            checker.trace.steps[first..].iter_mut().for_each(|step| step.declared = declared);
            checker.trace.depth -= 1;
        });
    }

    /// Tells how the solver has just compared a value's types, or the types that two abbreviations stand for.
    fn tell_comparison(&mut self, wanted: &Member, difference: Option<Difference>, span: Span) {
        let steps = self.types.take_steps();
        let is_shown = matches!(wanted, Member::Value(_)) || matches!(wanted, Member::Type(own) if own.has_manifest());
        let is_start = |step: &Step| step.action == Action::Compare;
        let Some(start) = steps.iter().position(is_start).filter(|_| is_shown) else { return };
        let (types, steps) = (&steps[start].types, &steps[start + 1..]);
        let steps = &steps[..steps.iter().position(is_start).unwrap_or(steps.len())];
        let legend = self.legend(types, |_, _| false);
        let mut rigid = types.variables(&types.scheme.roots()[1..]);
        rigid.retain(|&node| matches!(types.scheme.shape(node), Shape::Rigid(_)));
        if !rigid.is_empty() {
            let drawn: Vec<_> = rigid.iter().map(|&node| self.draw_node(types, &legend, node, "variable")).collect();
            let names = separated(drawn.iter().map(|own| &own.text), ", ");
            let text = format!("make {names} rigid: the signature promises any type there, so nothing may be assumed");
            self.tell(TraceStep::new(StepKind::Rigid, span, text).about(drawn));
        }
        let result = if let Some(Difference::Type(clash)) = difference { Err(clash) } else { Ok(()) };
        self.tell_unification(types, steps, result, span);
    }

    pub fn trace_dropped(&mut self, actual: &Signature, expected: &Signature, span: Span) {
        self.tracing(|checker| {
            for (name, own) in actual.iter().filter(|(name, own)| expected.get(own.namespace(), *name).is_none()) {
                let (text, ty) = checker.member_text(name, own);
                let (span, text) = (
                    checker.span_here(own.origin()).unwrap_or(span),
                    format!("drop {text}, which the signature leaves out"),
                );
                checker.tell(TraceStep::new(StepKind::Drop, span, text).about(ty));
            }
        });
    }

    /// A module is decided on without a look at its members.
    pub fn trace_whole_module(&mut self, fits: bool, span: Span) {
        self.tracing(|checker| {
            let text = match fits {
                true => "fits: it was declared with that very module type",
                false => "does not fit: they are different sorts of module",
            };
            checker.tell(TraceStep::new(StepKind::Compare, span, text.to_owned()).failing_if(!fits));
        });
    }

    /// Begins a step.
    pub fn trace_functor_parameter(&mut self, parameter: Path, span: Span) {
        self.tracing(|checker| {
            let name = parameter.name();
            let text = format!("parameters go the other way round: the {name} that the signature passes must have what the functor asks");
            checker.begin_step(TraceStep::new(StepKind::Flip, span, text));
        });
    }

    /// Begins a step.
    pub fn trace_functor_result(&mut self, span: Span) {
        self.tracing(|checker| {
            let text = "match what the functor gives against the result that the signature promises".to_owned();
            checker.begin_step(TraceStep::new(StepKind::Match, span, text));
        });
    }

    /// The argument has been found to fit.
    pub fn trace_application(&mut self, functor: Path, parameter: Path, argument: Path, span: Span) {
        self.tracing(|checker| {
            let (functor, parameter) = (checker.show_path(&functor), parameter.name());
            let text = if argument.name().is_empty() {
                format!("apply {functor}: the argument has no name, so the types of {parameter} in the result are expanded away")
            } else {
                format!("apply {functor}: in its result, {parameter} now means {}", checker.show_path(&argument))
            };
            checker.tell_of_modules(StepKind::Apply, span, text);
        });
    }

    /// The module at `original` is about to be copied.
    pub fn trace_strengthening(&mut self, original: Path) {
        self.tracing(|checker| {
            let Some(signature) = checker.definitions.signature(original) else { return };
            for (name, member) in signature.iter() {
                if matches!(member, Member::Type(own) if !own.has_manifest()) {
                    let same = checker.show_path(&original.member(name));
                    let text = format!("strengthen: the copy has type {name} = {same}, so it is no new type");
                    checker.tell_of_modules(StepKind::Strengthen, checker.trace.item, text);
                }
            }
        });
    }

    /// The module at `path` has been defined with the type `ty`.
    pub fn trace_module(&mut self, path: Path, ty: &ModuleType, span: Span) {
        self.tracing(|checker| {
            if let ModuleType::Alias(target) = ty {
                let text =
                    format!("{} is another name for {}, with the same types", path.name(), checker.show_path(target));
                return checker.tell_of_modules(StepKind::Alias, span, text);
            }
            let Some(signature) = checker.definitions.signature(path) else { return };
            for (name, _) in signature.iter().filter(|(_, member)| matches!(member, Member::Type(_))) {
                let original = checker.original_type(path.member(name));
                let is_hidden = checker.definitions.type_declaration(original).is_some_and(|found| found.hidden);
                let own = checker.show_path(&path.member(name));
                if is_hidden && original == path.member(name) {
                    checker.tell_of_modules(
                        StepKind::Hide,
                        span,
                        format!("outside, {own} is abstract: it equals only itself"),
                    );
                } else if is_hidden && original.is_in_application() {
                    let text = format!(
                        "outside, {own} is abstract: all that is known is that it is {}",
                        checker.show_path(&original)
                    );
                    checker.tell_of_modules(StepKind::Hide, span, text);
                }
            }
        });
    }
}

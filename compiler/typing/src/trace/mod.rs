//! An account of inference in source terms, for `minires inspect infer`.
//!
//! Each hook first tests whether tracing is on, so no text is made otherwise. An unknown type is
//! called `'t1`, `'t2` and so on, and keeps its name to the end of the outermost step.

use crate::api::TraceStep;
use crate::checker::Checker;
use crate::model::Shape;
use crate::print::spelling::separated;
use crate::solver::{Level, TypeId, ValueType};
use minires_diagnostics::Span;
use minires_syntax::Name;
use minires_syntax::ast::{Binding, LongName, PatternKind};

#[derive(Default)]
pub struct Trace {
    pub steps: Vec<TraceStep>,
    depth: u32,
    /// The type variables that have been named, in order.
    unknowns: Vec<TypeId>,
    /// Every variable of a `let`. Its type is final only once the file has been checked.
    bindings: Vec<(TraceStep, ValueType)>,
}

impl Checker<'_> {
    pub fn trace_step(&mut self, span: Span, describe: impl FnOnce(&mut Self) -> String) {
        if self.options.trace {
            self.record_step(span, describe);
        }
    }

    #[cold]
    fn record_step(&mut self, span: Span, describe: impl FnOnce(&mut Self) -> String) {
        let text = describe(self);
        self.trace.steps.push(TraceStep { span, depth: self.trace.depth, text });
    }

    /// Runs `work` as one step, whose own steps stand inside it.
    pub fn traced<T>(
        &mut self,
        span: Span,
        describe: impl FnOnce(&mut Self) -> String,
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        if self.trace.depth == 0 {
            self.trace.unknowns.clear();
        }
        self.trace_step(span, describe);
        self.trace.depth += 1;
        let result = work(self);
        self.trace.depth -= 1;
        result
    }

    pub fn describe_let(&self, binding: &Binding) -> String {
        match self.ast.patterns[binding.pattern].kind {
            PatternKind::Variable(name) => format!("infer {name}"),
            _ => "infer the value of a pattern".to_owned(),
        }
    }

    pub fn trace_instance(&mut self, name: &LongName, ty: TypeId) {
        self.trace_step(name.span, |checker| format!("use {name}: {}", checker.show_traced(ty)));
    }

    /// Tells what unifying two types is about to teach.
    pub fn trace_unification(&mut self, actual: TypeId, expected: TypeId, span: Span) {
        // A variable that nothing has mentioned only carries the result outwards.
        if !self.options.trace
            || self.types.resolve(actual) == self.types.resolve(expected)
            || self.types.is_variable(expected) && self.unknown_number(expected).is_none()
        {
            return;
        }
        self.trace_step(span, |checker| {
            let question = format!("unify {} with {}", checker.show_traced(actual), checker.show_traced(expected));
            let unknowns = checker.types.free_variables(&[actual, expected]).into_iter();
            let unknowns: Vec<_> =
                unknowns.filter_map(|unknown| Some((unknown, checker.unknown_number(unknown)?))).collect();
            checker.hypothetically(|checker| {
                if checker.unify(actual, expected).is_err() {
                    let is_refinable = checker.refine(actual, expected).is_ok();
                    return format!(
                        "{question}, which {}",
                        if is_refinable { "only a GADT's pattern can do" } else { "fails" }
                    );
                }
                let solutions =
                    unknowns.into_iter().map(|(unknown, number)| (format!("'t{number}"), checker.show_traced(unknown)));
                let learnt = solutions.filter(|(name, ty)| name != ty).map(|(name, ty)| format!("{name} = {ty}"));
                let learnt = separated(learnt, ", ");
                if learnt.is_empty() { question } else { format!("{question}, so {learnt}") }
            })
        });
    }

    pub fn trace_binding(&mut self, name: Name, ty: &ValueType, span: Span) {
        if self.options.trace {
            self.trace.bindings.push((TraceStep { span, depth: self.trace.depth, text: name.to_string() }, ty.clone()));
        }
    }

    /// Each variable of a `let` with its type, in the order of the source.
    pub fn traced_bindings(&mut self) -> Vec<TraceStep> {
        let mut bindings = std::mem::take(&mut self.trace.bindings);
        bindings.sort_by_key(|(step, _)| step.span);
        let describe = |(step, ty): (TraceStep, ValueType)| {
            let ty = self.types.instantiate_value(&ty);
            TraceStep { text: format!("{}: {}", step.text, self.show_type(ty)), ..step }
        };
        bindings.into_iter().map(describe).collect()
    }

    pub fn trace_generalization(&mut self, name: Name, ty: &ValueType, span: Span) {
        self.trace_binding(name, ty, span);
        self.trace_step(span, |checker| match ty {
            ValueType::Monomorphic(ty) => format!("define {name}: {}", checker.show_traced(*ty)),
            ValueType::Polymorphic(scheme) => {
                let level = checker.types.level;
                let ty = checker.types.thaw(scheme, level + 1)[0];
                format!("generalise {name}: {}", checker.show_with_unknowns(ty, level))
            }
        });
    }

    fn unknown_number(&self, variable: TypeId) -> Option<usize> {
        let variable = self.types.resolve(variable);
        self.trace.unknowns.iter().position(|&known| self.types.resolve(known) == variable).map(|index| index + 1)
    }

    pub fn show_traced(&mut self, ty: TypeId) -> String {
        self.show_with_unknowns(ty, Level::MAX)
    }

    /// Variables above `level` are generalised, and get the usual letters.
    fn show_with_unknowns(&mut self, ty: TypeId, level: Level) -> String {
        let mut unknowns = self.types.free_variables(&[ty]);
        let nodes = self.types.nodes_above(&[ty], 0).into_iter();
        let rows = nodes.filter(|&node| matches!(self.types.shape(node), Shape::Object | Shape::Tags));
        let tails: Vec<TypeId> = rows.map(|row| self.types.row(row).tail).collect();
        unknowns
            .retain(|own| self.types.is_variable(*own) && self.types.level_of(*own) <= level && !tails.contains(own));
        self.hypothetically(|checker| {
            for unknown in unknowns {
                let number = checker.unknown_number(unknown).unwrap_or_else(|| {
                    checker.trace.unknowns.push(unknown);
                    checker.trace.unknowns.len()
                });
                checker.types.set_shape(unknown, Shape::Variable(Some(Name::new(&format!("t{number}")))));
            }
            checker.show_type(ty)
        })
    }
}

//! The constructs that match patterns: `switch`, `catch`, and `let` or a parameter with a pattern.

use super::automaton::{Emitter, Outcome};
use super::{Operands, Statements, Translator};
use crate::helper;
use crate::ir::*;
use crate::keys::element_key;
use crate::matching::{self, Clause, Decision, pattern_variables, subject_namesake};
use minires_diagnostics::Span;
use minires_syntax::{Name, name};
use minires_typing::typed::{self, Case, PatternId, PatternKind};

/// What is matched. A tuple that is written on the spot is never built, unless a pattern names it.
pub(super) enum Subject {
    Value(ExprId),
    Tuple(Operands),
}

impl From<ExprId> for Subject {
    fn from(value: ExprId) -> Subject {
        Subject::Value(value)
    }
}

impl<'t> Translator<'t> {
    pub(super) fn subject(&mut self, value: typed::ExprId) -> Subject {
        match &self.tree.exprs[value].kind {
            typed::ExprKind::Tuple(elements) => Subject::Tuple(self.exprs(elements.iter().copied())),
            _ => Subject::Value(self.expr(value)),
        }
    }

    pub(super) fn switch(&mut self, switch: &typed::Switch, span: Span) -> ExprId {
        if switch.handlers.is_empty() {
            let subject = self.subject(switch.scrutinee);
            return self.match_cases(subject, &switch.cases, switch.exhaustive, span);
        }
        // The cases run outside the `try`, so that the handlers do not catch what they throw.
        let (label, value) = (self.code.new_label(), self.expr(switch.scrutinee));
        let succeed = self.code.jump(label, &[value], span);
        let attempt = self.catch(succeed, &switch.handlers, span);
        let result = self.variable_like(self.namesake(&switch.cases), name!("val"), Role::Named);
        let subject = self.code.read(result, span).into();
        let cases = self.match_cases(subject, &switch.cases, switch.exhaustive, span);
        self.code.join(label, &[result], attempt, cases)
    }

    fn namesake(&self, cases: &[Case]) -> Option<typed::VariableId> {
        subject_namesake(self.tree, cases.iter().map(|case| case.pattern))
    }

    fn match_cases(&mut self, subject: Subject, cases: &[Case], exhaustive: bool, span: Span) -> ExprId {
        let automaton = matching::compile(self.tree, cases.iter().map(Clause::from), !exhaustive);
        let no_match = (!exhaustive).then(|| self.fail_at(name!("Match_failure"), span));
        Emitter::new(self, &automaton, Outcome::Cases(cases), span).run(subject, no_match)
    }

    /// JavaScript can throw anything, so the handler first makes sure that it has an exception.
    pub(super) fn catch(&mut self, body: ExprId, cases: &[Case], span: Span) -> ExprId {
        if let [Case { pattern, guard: None, body: handler }, ..] = *cases
            && let PatternKind::Any = self.tree.patterns[pattern].kind
        {
            // Published code reads the nameless exception with `%raw("exn")`, to save wrapping it.
            let (handler, is_read) = self.watching_for(name!("exn"), |translator| translator.expr(handler));
            let thrown = self.code.new_variable(name!("exn"), if is_read { Role::Pinned } else { Role::Named });
            return self.code.add(ExprKind::Try { body, thrown, handler }, span);
        }
        let exception = self.variable_like(self.namesake(cases), name!("exn"), Role::Named);
        let thrown = self.code.new_variable(Name::new(&format!("raw_{}", self.code[exception].name)), Role::Named);
        let [raw, subject, again] = [thrown, exception, exception].map(|variable| self.code.read(variable, span));
        let wrapped = self.call_helper(helper!("Primitive_exceptions", "internalToException", None), &[raw], span);

        let automaton = matching::compile(self.tree, cases.iter().map(Clause::from), true);
        let rethrow = self.throw(again, span);
        let cases = Emitter::new(self, &automaton, Outcome::Cases(cases), span).run(subject.into(), Some(rethrow));
        let handler = self.code.block(&[Statement::Let(exception, wrapped)], cases, span);
        self.code.add(ExprKind::Try { body, thrown, handler }, span)
    }

    /// `let pattern = subject`: binds the pattern's variables for the rest of `block`.
    /// If the pattern may fail, `blame` is the place that `Match_failure` names.
    pub(super) fn destructure(
        &mut self,
        subject: Subject,
        pattern: PatternId,
        blame: Option<Span>,
        block: &mut Statements,
    ) {
        let span = self.tree.patterns[pattern].span;
        let automaton =
            matching::compile(self.tree, [Clause { pattern, is_guarded: false }].into_iter(), blame.is_some());
        if let Decision::Accept { bindings, .. } = &automaton.decisions[automaton.start] {
            let mut emitter = Emitter::new(self, &automaton, Outcome::Variables(&[]), span);
            emitter.hold(subject, block);
            return emitter.bind(bindings, block);
        }
        let variables = pattern_variables(self.tree, pattern);
        let no_match = blame.map(|place| self.fail_at(name!("Match_failure"), place));
        let values = Emitter::new(self, &automaton, Outcome::Variables(&variables), span).run(subject, no_match);
        if let [only] = *variables {
            return block.push(Statement::Let(self.declare(only), values));
        }
        let values = self.evaluate_once(values, name!("match"), block);
        for (index, &variable) in variables.iter().enumerate() {
            let value = self.code.member(values, element_key(index), Access::Immutable, span);
            block.push(Statement::Let(self.declare(variable), value));
        }
    }
}

//! Turns the automata of [`crate::matching`] into code.
//!
//! Each part of the matched value is read into a variable when it is first needed. A failure
//! jumps to the join that holds the remaining cases, and a case that is accepted in several
//! places is a join too.

use super::switch::Subject;
use super::{Operands, Translator};
use crate::ir::*;
use crate::keys::{as_index, is_inherited};
use crate::matching::{Automaton, Bindings, Decision, DecisionId, PartId, Step, pattern_variables, suggested_name};
use la_arena::ArenaMap;
use minires_diagnostics::Span;
use minires_syntax::{Name, deep, name};
use minires_typing::typed::{self, Case, PatternId, PatternKind};
use smallvec::SmallVec;

/// What happens when a case is accepted.
#[derive(Clone, Copy)]
pub(super) enum Outcome<'c> {
    Cases(&'c [Case]),
    /// Gives the values of these variables: one as it is, and several in a tuple.
    Variables(&'c [typed::VariableId]),
}

pub(super) struct Emitter<'a, 't> {
    translator: &'a mut Translator<'t>,
    automaton: &'a Automaton<'t>,
    outcome: Outcome<'a>,
    span: Span,
    /// The variables that hold parts at this point, and the order in which the parts were read.
    held: ArenaMap<PartId, VariableId>,
    trail: Vec<PartId>,
    /// The elements of a [`Subject::Tuple`].
    elements: SmallVec<[VariableId; 4]>,
    /// The label of each goal that is a join.
    joins: Vec<Option<Label>>,
    on_failure: Label,
}

impl<'a, 't> Emitter<'a, 't> {
    pub fn new(
        translator: &'a mut Translator<'t>,
        automaton: &'a Automaton<'t>,
        outcome: Outcome<'a>,
        span: Span,
    ) -> Self {
        let (on_failure, joins) = (translator.code.new_label(), vec![None; automaton.goals.len()]);
        let (held, trail, elements) = Default::default();
        Emitter { translator, automaton, outcome, span, held, trail, elements, joins, on_failure }
    }

    fn code(&mut self) -> &mut Code {
        &mut self.translator.code
    }

    fn case_count(&self) -> usize {
        match self.outcome {
            Outcome::Cases(cases) => cases.len(),
            Outcome::Variables(_) => 1,
        }
    }

    pub fn run(mut self, subject: Subject, no_match: Option<ExprId>) -> ExprId {
        let mut statements = Vec::new();
        self.hold(subject, &mut statements);
        let shared = (0..self.case_count()).filter(|&case| self.automaton.goals[case].acceptances > 1);
        let shared: Vec<_> = shared.map(|case| (case, self.translator.code.new_label())).collect();
        shared.iter().for_each(|&(case, label)| self.joins[case] = Some(label));

        let mut result = self.decision(self.automaton.start);
        for (case, label) in shared {
            let (parameters, body) = (self.parameters(case), self.body(case));
            result = self.code().join(label, &parameters, result, body);
        }
        if let Some(no_match) = no_match {
            result = self.translator.code.join(self.on_failure, &[], result, no_match);
        }
        self.translator.code.block(&statements, result, self.span)
    }

    /// Puts the subject, or its elements, in variables.
    pub fn hold(&mut self, subject: Subject, statements: &mut Vec<Statement>) {
        let (tree, parts) = (self.translator.tree, &self.automaton.parts);
        let patterns = self.automaton.goals[..self.case_count()].iter().map(|goal| goal.pattern);
        match subject {
            Subject::Value(value) => {
                let variable = self.variable_for(value, patterns, statements);
                self.held.insert(parts.whole, variable);
            }
            Subject::Tuple(elements) => {
                for (index, value) in elements.into_iter().enumerate() {
                    let element = |pattern: PatternId| match &tree.patterns[pattern].kind {
                        PatternKind::Tuple(elements) => elements.get(index).copied(),
                        _ => None,
                    };
                    let variable = self.variable_for(value, patterns.clone().filter_map(element), statements);
                    self.elements.push(variable);
                }
                for (part, contents) in parts.all.iter() {
                    if let Some((parent, Step::Member(key, _))) = contents.path
                        && let Some(index) = as_index(&key).filter(|_| parent == parts.whole)
                    {
                        self.held.insert(part, self.elements[index as usize]);
                    }
                }
            }
        }
    }

    fn variable_for(
        &mut self,
        value: ExprId,
        mut patterns: impl Iterator<Item = PatternId>,
        statements: &mut Vec<Statement>,
    ) -> VariableId {
        self.translator.code.as_variable(value).unwrap_or_else(|| {
            let namesake = patterns.find_map(|pattern| suggested_name(self.translator.tree, pattern));
            let variable = self.translator.variable_like(namesake, name!("match"), Role::Named);
            statements.push(Statement::Let(variable, value));
            variable
        })
    }

    fn decision(&mut self, id: DecisionId<'t>) -> ExprId {
        let (mut statements, held_before) = (Vec::new(), self.trail.len());
        let result = deep(|| self.decide(&self.automaton.decisions[id], &mut statements));
        for part in self.trail.drain(held_before..) {
            self.held.remove(part);
        }
        self.translator.code.block(&statements, result, self.span)
    }

    fn decide(&mut self, decision: &Decision<'t>, statements: &mut Vec<Statement>) -> ExprId {
        let span = self.span;
        match *decision {
            Decision::Accept { goal, ref bindings } => {
                self.bind(bindings, statements);
                let Some(label) = self.joins[goal] else { return self.body(goal) };
                let values = self.values(&pattern_variables(self.translator.tree, self.automaton.goals[goal].pattern));
                self.code().jump(label, &values, span)
            }
            Decision::Guard { case, ref bindings, otherwise } => {
                self.bind(bindings, statements);
                let guard = if let Outcome::Cases(cases) = self.outcome { cases[case].guard } else { None };
                let guard = self.translator.expr_or(guard, Constant::Bool(true), span);
                let kind = ExprKind::If(guard, self.body(case), self.decision(otherwise));
                self.code().add(kind, span)
            }
            Decision::Test { part, namesake, ref branches, can_fail } => {
                self.read_parts(&[(namesake, part)], statements);
                let value = self.translator.code.read(self.held[part], span);
                let branches: Vec<_> =
                    branches.iter().map(|branch| (&*branch.heads, self.decision(branch.then))).collect();
                let failure = can_fail.then(|| self.decide(&Decision::Fail, statements));
                self.translator.dispatch(value, branches, failure)
            }
            Decision::Either { goal, alternatives, then } => {
                let label = self.code().new_label();
                self.joins[goal] = Some(label);
                let (alternatives, parameters, then) =
                    (self.decision(alternatives), self.parameters(goal), self.decision(then));
                self.code().join(label, &parameters, alternatives, then)
            }
            Decision::Otherwise(first, second) => {
                // Both sides then see the same value, even if a guard sets the field that it came from.
                if let Decision::Test { part, namesake, .. } = self.automaton.decisions[first] {
                    self.read_parts(&[(namesake, part)], statements);
                }
                let label = self.code().new_label();
                let outer = std::mem::replace(&mut self.on_failure, label);
                let first = self.decision(first);
                self.on_failure = outer;
                let second = self.decision(second);
                self.code().join(label, &[], first, second)
            }
            Decision::Fail => self.translator.code.jump(self.on_failure, &[], span),
        }
    }

    fn body(&mut self, case: usize) -> ExprId {
        match self.outcome {
            Outcome::Cases(cases) => self.translator.expr(cases[case].body),
            Outcome::Variables(variables) => match *self.values(variables) {
                [only] => only,
                ref values => self.translator.code.operation(Operator::Array(Mutability::Immutable), values, self.span),
            },
        }
    }

    fn values(&mut self, variables: &[typed::VariableId]) -> Operands {
        variables.iter().map(|&variable| self.translator.read(variable, self.span)).collect()
    }

    /// From here on, the variables of `goal` are the parameters of its join.
    fn parameters(&mut self, goal: usize) -> Vec<VariableId> {
        let variables = pattern_variables(self.translator.tree, self.automaton.goals[goal].pattern);
        variables.into_iter().map(|variable| self.translator.declare(variable)).collect()
    }

    pub fn bind(&mut self, bindings: &Bindings, statements: &mut Vec<Statement>) {
        let wanted: SmallVec<[_; 4]> = bindings.iter().map(|&(variable, part)| (Some(variable), part)).collect();
        self.read_parts(&wanted, statements);
        bindings.iter().for_each(|&(variable, part)| _ = self.translator.variables.insert(variable, self.held[part]));
    }

    /// Puts the `wanted` parts in variables named after their namesakes, and so the parts that hold them.
    fn read_parts(&mut self, wanted: &[(Option<typed::VariableId>, PartId)], statements: &mut Vec<Statement>) {
        let path = |part: PartId| self.automaton.parts.all[part].path;
        let mut pending = SmallVec::<[_; 8]>::from_slice(wanted);
        let mut missing = SmallVec::<[PartId; 8]>::new();
        let mut next = 0;
        while let Some(&(namesake, part)) = pending.get(next) {
            next += 1;
            if !self.held.contains_idx(part) {
                self.held.insert(part, self.translator.variable_like(namesake, name!("match"), Role::Part));
                missing.push(part);
                pending.extend(path(part).map(|(parent, _)| (None, parent)));
            }
        }
        // Any order that has parents first would do. This is the official compiler's.
        missing.sort_by_key(|&part| {
            let number = i64::from(u32::from(part.into_raw()));
            path(part).map(|(parent, step)| {
                (parent, if matches!(step, Step::Member(_, Access::Mutable)) { number } else { -number })
            })
        });
        for part in missing {
            statements.push(Statement::Let(self.held[part], self.read_part(part)));
            self.trail.push(part);
        }
    }

    fn read_part(&mut self, part: PartId) -> ExprId {
        let (translator, span) = (&mut *self.translator, self.span);
        let Some((parent, step)) = self.automaton.parts.all[part].path else {
            let elements: Operands = self.elements.iter().map(|&element| translator.code.read(element, span)).collect();
            return translator.code.operation(Operator::Array(Mutability::Immutable), &elements, span);
        };
        let parent = translator.code.read(self.held[parent], span);
        match step {
            Step::Member(key, access) => translator.code.member(parent, key, access, span),
            Step::Payload(boxing) => translator.code.operation(Operator::Payload(boxing), &[parent], span),
            Step::Entry(key) => translator.dict_entry(parent, key, span),
        }
    }
}

impl Translator<'_> {
    /// A dict has no entry `"toString"` just because every object inherits that property.
    fn dict_entry(&mut self, dict: ExprId, key: Name, span: Span) -> ExprId {
        let entry = self.code.member(dict, key, Access::Mutable, span);
        if !is_inherited(&key) {
            return entry;
        }
        let operands = [self.builtin(name!("Object"), span), dict, self.code.constant(Constant::Tag(key), span)];
        let is_own = self.call_method(name!("hasOwn"), &operands, span);
        let missing = self.code.constant(Constant::Undefined, span);
        self.code.add(ExprKind::If(is_own, entry, missing), span)
    }
}

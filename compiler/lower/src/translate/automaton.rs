//! Turns the automata of [`crate::matching`] into code.
//!
//! Each part of the matched value is read into a variable when it is first needed. A failure
//! jumps to the join that holds the remaining cases, and a case that is accepted in several
//! places is a join too.

use super::switch::Subject;
use super::{Operands, Statements, Translator};
use crate::identifier::identifier;
use crate::ir::*;
use crate::keys::{as_index, is_inherited};
use crate::matching::{
    Automaton, Bindings, Decision, DecisionId, Head, PartId, Step, pattern_variables, subject_namesake,
};
use minires_diagnostics::Span;
use minires_syntax::{Name, deep, name};
use minires_typing::typed::{self, Case, PatternId, PatternKind};
use smallvec::{SmallVec, smallvec};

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
    held: SmallVec<[Option<VariableId>; 8]>,
    trail: SmallVec<[PartId; 8]>,
    /// The elements of a [`Subject::Tuple`].
    elements: SmallVec<[VariableId; 4]>,
    /// The label of each goal that is a join.
    joins: SmallVec<[Option<Label>; 8]>,
    on_failure: Label,
}

impl<'a, 't> Emitter<'a, 't> {
    pub fn new(
        translator: &'a mut Translator<'t>,
        automaton: &'a Automaton<'t>,
        outcome: Outcome<'a>,
        span: Span,
    ) -> Self {
        let (on_failure, joins) = (translator.code.new_label(), smallvec![None; automaton.goals.len()]);
        let (held, (trail, elements)) = (smallvec![None; automaton.parts.all().len()], Default::default());
        Emitter { translator, automaton, outcome, span, held, trail, elements, joins, on_failure }
    }

    fn code(&mut self) -> &mut Code {
        &mut self.translator.code
    }

    fn holder(&self, part: PartId) -> VariableId {
        self.held[part.index()].expect("a part is read before it is used")
    }

    fn case_count(&self) -> usize {
        match self.outcome {
            Outcome::Cases(cases) => cases.len(),
            Outcome::Variables(_) => 1,
        }
    }

    pub fn run(&mut self, subject: Subject, no_match: Option<ExprId>) -> ExprId {
        let mut statements = Statements::new();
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
    pub fn hold(&mut self, subject: Subject, statements: &mut Statements) {
        let (tree, parts) = (self.translator.tree, &self.automaton.parts);
        let patterns = self.automaton.goals[..self.case_count()].iter().map(|goal| goal.pattern);
        match subject {
            Subject::Value(value) => {
                let variable = self.variable_for(value, patterns, statements);
                self.held[PartId::WHOLE.index()] = Some(variable);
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
                for part in parts.all() {
                    if let Some((PartId::WHOLE, Step::Member(key, _))) = parts.path(part)
                        && let Some(index) = as_index(&key)
                    {
                        self.held[part.index()] = Some(self.elements[index as usize]);
                    }
                }
            }
        }
    }

    fn variable_for(
        &mut self,
        value: ExprId,
        patterns: impl Iterator<Item = PatternId> + Clone,
        statements: &mut Statements,
    ) -> VariableId {
        self.translator.code.as_variable(value).unwrap_or_else(|| {
            let tree = self.translator.tree;
            let field = match self.translator.code.as_operation(value) {
                Some((Operator::Member(key, _), _)) => name_of_field(key),
                _ => None,
            };
            let is_result = || patterns.clone().next().is_some_and(|pattern| is_ok_or_error(tree, pattern));
            let fallback = field.unwrap_or_else(|| if is_result() { name!("result") } else { name!("match") });
            let namesake = subject_namesake(tree, patterns);
            let role = if namesake.is_none() && field.is_some() { Role::Part } else { Role::Named };
            let variable = self.translator.variable_like(namesake, fallback, role);
            statements.push(Statement::Let(variable, value));
            variable
        })
    }

    fn decision(&mut self, id: DecisionId<'t>) -> ExprId {
        let (mut statements, held_before) = (Statements::new(), self.trail.len());
        let result = deep(|| self.decide(&self.automaton.decisions[id], &mut statements));
        self.trail[held_before..].iter().for_each(|part| self.held[part.index()] = None);
        self.trail.truncate(held_before);
        self.translator.code.block(&statements, result, self.span)
    }

    fn decide(&mut self, decision: &Decision<'t>, statements: &mut Statements) -> ExprId {
        deep(|| {
            let span = self.span;
            match *decision {
                Decision::Accept { goal, ref bindings } => {
                    self.bind(bindings, statements);
                    let Some(label) = self.joins[goal] else { return self.body(goal) };
                    let values =
                        self.values(&pattern_variables(self.translator.tree, self.automaton.goals[goal].pattern));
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
                    self.read_parts([(namesake, part)].into_iter(), statements);
                    let value = self.translator.code.read(self.holder(part), span);
                    let mut bodies = SmallVec::<[_; 4]>::new();
                    branches.iter().for_each(|branch| bodies.push((&*branch.heads, self.decision(branch.then))));
                    let failure = can_fail.then(|| self.decide(&Decision::Fail, statements));
                    self.translator.dispatch(value, &mut bodies, failure)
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
                        self.read_parts([(namesake, part)].into_iter(), statements);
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
        })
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

    pub fn bind(&mut self, bindings: &Bindings, statements: &mut Statements) {
        self.read_parts(bindings.iter().map(|&(variable, part)| (Some(variable), part)), statements);
        bindings.iter().for_each(|&(variable, part)| _ = self.translator.variables.insert(variable, self.holder(part)));
    }

    /// Puts the `wanted` parts in variables named after their namesakes, and so the parts that hold them.
    fn read_parts(
        &mut self,
        wanted: impl Iterator<Item = (Option<typed::VariableId>, PartId)>,
        statements: &mut Statements,
    ) {
        let (parts, start) = (&self.automaton.parts, self.trail.len());
        wanted.for_each(|(namesake, part)| self.reserve(part, namesake));
        let mut next = start;
        while let Some(&part) = self.trail.get(next) {
            parts.path(part).into_iter().for_each(|(parent, _)| self.reserve(parent, None));
            next += 1;
        }
        // Any order that has parents first would do. This is the official compiler's.
        self.trail[start..].sort_by_key(|&part| {
            let number = part.index() as i64;
            parts.path(part).map(|(parent, step)| {
                (parent, if matches!(step, Step::Member(_, Access::Mutable)) { number } else { -number })
            })
        });
        for index in start..self.trail.len() {
            let part = self.trail[index];
            statements.push(Statement::Let(self.holder(part), self.read_part(part)));
        }
    }

    /// Makes a variable for `part`, unless one holds it already.
    #[inline]
    fn reserve(&mut self, part: PartId, namesake: Option<typed::VariableId>) {
        if self.held[part.index()].is_none() {
            let field = match self.automaton.parts.path(part) {
                Some((_, Step::Member(key, _) | Step::Entry(key))) if namesake.is_none() => name_of_field(key),
                _ => None,
            };
            let variable = self.translator.variable_like(namesake, field.unwrap_or(name!("match")), Role::Part);
            self.held[part.index()] = Some(variable);
            self.trail.push(part);
        }
    }

    fn read_part(&mut self, part: PartId) -> ExprId {
        let path = self.automaton.parts.path(part).map(|(parent, step)| (self.holder(parent), step));
        let (translator, span) = (&mut *self.translator, self.span);
        let Some((holder, step)) = path else {
            let elements: Operands = self.elements.iter().map(|&element| translator.code.read(element, span)).collect();
            return translator.code.operation(Operator::Array(Mutability::Immutable), &elements, span);
        };
        let parent = translator.code.read(holder, span);
        match step {
            Step::Member(key, access) => translator.code.member(parent, key, access, span),
            Step::Payload(boxing) => translator.code.operation(Operator::Payload(boxing), &[parent], span),
            Step::Entry(key) => translator.dict_entry(parent, key, span),
        }
    }
}

/// The key, if the user chose it and it suits a variable.
fn name_of_field(key: Name) -> Option<Name> {
    let is_built_in = matches!(key.as_str(), "contents" | "hd" | "tl");
    (key.starts_with(|first: char| first.is_ascii_lowercase()) && !is_built_in && identifier(key) == key).then_some(key)
}

fn is_ok_or_error(tree: &typed::Tree, pattern: PatternId) -> bool {
    matches!(Head::of(&tree.patterns[pattern].kind), Some(Head::Variant(layout, _)) if layout.constructors[0].name == name!("Ok"))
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

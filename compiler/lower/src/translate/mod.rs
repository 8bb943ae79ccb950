//! Translation: from the typed tree to the intermediate representation.
//!
//! This is where values get their representation. The output is right as it stands, and makes no
//! effort to be short: it names every part of a pattern, for example, and leaves it to the
//! simplifier to remove the names that are not worth having.

mod arguments;
mod automaton;
mod binding;
mod comparison;
mod data;
mod dispatch;
mod expression;
mod external;
mod failure;
mod module;
mod primitive;
mod raw;
mod recursion;
mod recursive_modules;
mod switch;
mod untagged;

use crate::Context;
use crate::error::LowerError;
use crate::ir::*;
use indexmap::IndexSet;
use la_arena::ArenaMap;
use minires_diagnostics::{Diagnostic, LineIndex, Span};
use minires_syntax::ast::Literal;
use minires_syntax::{Name, name};
use minires_typing::external::Reference;
use minires_typing::typed;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use smallvec::SmallVec;
use std::cell::OnceCell;

type Operands = SmallVec<[ExprId; 8]>;
type Statements = SmallVec<[Statement; 6]>;

/// Translates a module. [`Program::required`] lists every unit that the module names.
pub(crate) fn translate(module: &typed::Module, context: &Context) -> (Program, Vec<Diagnostic>) {
    let mut translator = Translator {
        tree: &module.tree,
        context,
        code: Code::for_tree(module.tree.exprs.len(), module.tree.variables.len()),
        variables: ArenaMap::with_capacity(module.tree.variables.len()),
        namespaces: FxHashSet::default(),
        template_tags: FxHashMap::default(),
        unfilled: FxHashMap::default(),
        foreign_modules: IndexSet::default(),
        required: IndexSet::default(),
        function_depth: 0,
        mentions: raw::Mentions::default(),
        lines: OnceCell::new(),
        diagnostics: Vec::new(),
    };
    let body = translator.file(module.root);
    let Translator { code, foreign_modules, required, diagnostics, .. } = translator;
    let directives = module.directives.clone();
    (Program { code, body, foreign_modules, required: required.into_iter().collect(), directives }, diagnostics)
}

struct Translator<'t> {
    tree: &'t typed::Tree,
    context: &'t Context<'t>,
    code: Code,
    /// What stands for each variable of the typed tree.
    variables: ArenaMap<typed::VariableId, VariableId>,
    /// The variables that hold the exports of a file.
    namespaces: FxHashSet<VariableId>,
    /// The variables that hold a `@taggedTemplate` external, as those with a relative `@module` are held.
    template_tags: FxHashMap<typed::VariableId, &'t Reference>,
    unfilled: FxHashMap<typed::VariableId, recursive_modules::Unfilled<'t>>,
    foreign_modules: IndexSet<ForeignModule, FxBuildHasher>,
    required: IndexSet<Source, FxBuildHasher>,
    function_depth: u32,
    mentions: raw::Mentions,
    /// Few modules need it.
    lines: OnceCell<LineIndex>,
    diagnostics: Vec<Diagnostic>,
}

impl Translator<'_> {
    /// A new variable with the name of one that the user wrote, or else with the `fallback` name.
    fn variable_like(&mut self, namesake: Option<typed::VariableId>, fallback: Name, role: Role) -> VariableId {
        let Some(namesake) = namesake else { return self.code.new_variable(fallback, role) };
        let typed::Variable { name, span } = self.tree.variables[namesake];
        let variable = self.code.variables.alloc(Variable { name, role, span: Some(span) });
        if self.function_depth == 0 {
            self.mentions.top_level_variables.push(variable);
        }
        variable
    }

    fn declare(&mut self, source: typed::VariableId) -> VariableId {
        let variable = self.variable_like(Some(source), name!("value"), Role::Named);
        self.variables.insert(source, variable);
        variable
    }

    #[inline]
    fn read(&mut self, source: typed::VariableId, span: Span) -> ExprId {
        match self.variables.get(source) {
            Some(&variable) => self.code.read(variable, span),
            None => self.report(LowerError::Unchecked, span),
        }
    }

    /// Evaluates `value` among `statements`, and gives an expression for it that may be repeated.
    fn evaluate_once(&mut self, value: ExprId, name: Name, statements: &mut Statements) -> ExprId {
        if matches!(self.code[value].kind, ExprKind::Constant(_) | ExprKind::Variable(_)) {
            return value;
        }
        let variable = self.code.new_variable(name, Role::Temporary);
        statements.push(Statement::Let(variable, value));
        self.code.read(variable, self.code[value].span)
    }

    /// Builds an expression that uses `value` any number of times.
    fn using(&mut self, value: ExprId, build: impl FnOnce(&mut Self, ExprId) -> ExprId) -> ExprId {
        let mut statements = Statements::new();
        let value = self.evaluate_once(value, name!("tmp"), &mut statements);
        let result = build(self, value);
        self.code.block(&statements, result, self.code[result].span)
    }

    fn literal(&mut self, literal: &Literal, span: Span) -> ExprId {
        let constant = self.code.literal(literal);
        self.code.constant(constant, span)
    }

    fn string(&mut self, value: &str, span: Span) -> ExprId {
        let constant = self.code.string(value);
        self.code.constant(constant, span)
    }

    fn lambda(&mut self, parameters: &[VariableId], body: ExprId, span: Span) -> ExprId {
        let function = self.code.plain_function(parameters, body);
        self.code.add(ExprKind::Function(function), span)
    }

    fn call_helper(&mut self, helper: Helper, arguments: &[ExprId], span: Span) -> ExprId {
        self.code.operation(Operator::Helper(helper), arguments, span)
    }

    /// Calls a method of `operands[0]` with the other operands.
    fn call_method(&mut self, method: Name, operands: &[ExprId], span: Span) -> ExprId {
        let mut operands = Operands::from_slice(operands);
        operands[0] = self.code.member(operands[0], method, Access::Callee, span);
        self.code.operation(Operator::Call(CallStyle::Plain), &operands, span)
    }

    /// A global of JavaScript itself, such as `Object`.
    fn builtin(&mut self, name: Name, span: Span) -> ExprId {
        self.code.operation(Operator::Global(name, Access::Immutable), &[], span)
    }

    /// Records an error, and gives an expression to go on with.
    #[cold]
    fn report(&mut self, error: LowerError, span: Span) -> ExprId {
        self.diagnostics.push(error.at(span));
        self.code.constant(Constant::Undefined, span)
    }
}

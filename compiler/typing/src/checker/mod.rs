//! The state of the checker while it works on one file.

mod solving;
pub mod tables;

use crate::analysis::Recorder;
use crate::api::{Imports, Options};
use crate::env::{Definitions, Origins, Scope, Usage};
use crate::infer::{BranchMismatch, TypeVariables};
use crate::model::Path;
use crate::modules::Enclosing;
use crate::problems::Problems;
use crate::solver::{Equations, TypeArena, TypeId};
use crate::trace::Trace;
use crate::typed::{self, Tree};

use minires_diagnostics::{FileKind, Span};
use minires_syntax::Name;
use minires_syntax::ast::Ast;
use rustc_hash::FxHashMap;

pub struct Checker<'a> {
    pub ast: &'a Ast,
    pub options: &'a Options,
    pub imports: &'a dyn Imports,
    pub file: FileKind,

    // What types mean.
    pub types: TypeArena,
    pub definitions: Definitions<'a>,
    pub equations: Equations,
    /// The place of the call behind each of the arena's guesses.
    pub guessed_functions: FxHashMap<TypeId, Span>,

    // What names mean at the point being checked.
    pub scope: Scope,
    pub type_variables: TypeVariables,
    pub enclosing: Enclosing,
    /// The variable that holds each module which can be reached without going through another.
    pub module_variables: FxHashMap<Path, typed::VariableId>,

    // What has been found so far.
    pub tree: Tree,
    /// In the order of the tree's patterns.
    pattern_types: Vec<TypeId>,
    /// The type behind each of the tree's run-time types, which are worked out once inference has finished.
    pub pending_runtime_types: Vec<TypeId>,
    pub has_weak_values: bool,
    pub origins: Origins,
    pub usage: Usage,
    pub problems: Problems,
    pub branch_mismatches: Vec<BranchMismatch>,
    pub trace: Trace,
    /// Present if the analysis tables were requested.
    pub recorder: Option<Box<Recorder>>,
}

impl<'a> Checker<'a> {
    pub fn new(ast: &'a Ast, file: FileKind, options: &'a Options, imports: &'a dyn Imports) -> Checker<'a> {
        let mut checker = Checker {
            ast,
            options,
            imports,
            file,
            types: TypeArena::new(3 * ast.exprs.len() + 2 * ast.types.len() + 64),
            definitions: Definitions::new(options.unit, file, imports),
            equations: Equations::default(),
            scope: Scope::with_builtins(),
            type_variables: TypeVariables::default(),
            enclosing: Enclosing::default(),
            module_variables: FxHashMap::default(),
            tree: Tree::default(),
            pattern_types: Vec::with_capacity(ast.patterns.len() + 16),
            pending_runtime_types: Vec::with_capacity(ast.exprs.len() / 4),
            guessed_functions: FxHashMap::default(),
            has_weak_values: false,
            origins: Origins::for_file(ast),
            usage: Usage::for_file(ast),
            problems: Problems::default(),
            branch_mismatches: Vec::new(),
            trace: Trace::default(),
            recorder: options.analysis.map(|_| Box::default()),
        };
        checker.tree.exprs = la_arena::Arena::with_capacity(ast.exprs.len() + 16);
        checker.tree.patterns = la_arena::Arena::with_capacity(ast.patterns.len() + 16);
        checker.tree.variables = la_arena::Arena::with_capacity(ast.patterns.len() / 2 + 16);
        if options.trace {
            checker.start_trace();
        }
        options.opens.iter().for_each(|&module| checker.open_implicitly(module));
        checker
    }

    pub fn emit(&mut self, kind: typed::ExprKind, span: Span) -> typed::ExprId {
        self.tree.exprs.alloc(typed::Expr { kind, span })
    }

    #[inline]
    pub fn emit_pattern(&mut self, kind: typed::PatternKind, ty: TypeId, span: Span) -> typed::PatternId {
        self.pattern_types.push(ty);
        self.tree.patterns.alloc(typed::Pattern { kind, span })
    }

    pub fn pattern_type(&self, pattern: typed::PatternId) -> TypeId {
        self.pattern_types[pattern.into_raw().into_u32() as usize]
    }

    pub fn new_variable(&mut self, name: Name, span: Span) -> typed::VariableId {
        self.tree.variables.alloc(typed::Variable { name, span })
    }

    /// A new variable, and the statement that binds it to `value`.
    pub fn emit_let(&mut self, name: Name, value: typed::ExprId, span: Span) -> (typed::VariableId, typed::Statement) {
        let variable = self.new_variable(name, span);
        let pattern = self.emit_pattern(typed::PatternKind::Variable(variable), self.types.error(), span);
        let binding = typed::Binding { pattern, value, exhaustive: true, inline: typed::Inline::Unspecified };
        (variable, typed::Statement::Let(binding))
    }

    /// Runs `check`, then forgets the names, the abstract types and the equations that it introduced.
    pub fn scoped<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        let (names, level, equations) = (self.scope.position(), self.types.level, self.equations.local.len());
        let result = check(self);
        self.scope.return_to(names);
        self.types.level = level;
        self.equations.local.truncate(equations);
        result
    }
}

//! From the intermediate representation to JavaScript's syntax.
//!
//! Everything in the intermediate representation is an expression, but JavaScript has statements.
//! Two functions bridge the gap, in the destination-driven style of Dybvig, Hieb and Butler (1990):
//! [`Generator::deliver`] writes statements that send a value to a [`Destination`], and
//! [`Generator::value`] gives an expression, after writing any statements that it needs. So
//! `f(try g() catch { | _ => 0 })` becomes
//!
//! ```text
//! let tmp;
//! try { tmp = g(); } catch (exn) { tmp = 0; }
//! f(tmp);
//! ```

mod branch;
mod chain;
mod expression;
mod join;
mod jsx;
mod module;
mod operation;
mod order;
mod scope;
mod statement;

use crate::ast::*;
use indexmap::IndexMap;
use la_arena::{Arena, Idx};
use minires_diagnostics::Span;
use minires_lower::ir::{self, Code, Constant, Pool, Program, Source};
use minires_syntax::Name;
use rustc_hash::{FxBuildHasher, FxHashMap};

/// Gives the syntax, and the module's statements in it.
pub fn generate(program: &Program, preserve_jsx: bool) -> (Ast, Block) {
    let mut generator = Generator {
        program,
        code: &program.code,
        preserve_jsx,
        ast: Ast {
            exprs: Arena::with_capacity(program.code.exprs.len()),
            symbols: Arena::with_capacity(program.code.variables.len()),
            scopes: vec![Scope::default()],
            operands: Pool::with_capacity(program.code.exprs.len() / 8),
            properties: Pool::with_capacity(program.code.exprs.len() / 16),
            statements: Pool::with_capacity(program.code.exprs.len() / 8),
            parameters: Pool::with_capacity(program.code.variables.len()),
            ..Ast::default()
        },
        output: Vec::new(),
        block_depth: 0,
        expression_depth: 0,
        surroundings: order::Surroundings::default(),
        heights: vec![0; program.code.exprs.len()],
        variables: vec![None; program.code.variables.len()],
        globals: FxHashMap::default(),
        mentions: FxHashMap::default(),
        imports: IndexMap::default(),
        scope: 0,
        outer_scopes: Vec::new(),
        joins: FxHashMap::default(),
        cuts: FxHashMap::default(),
    };
    generator.deliver(program.body, Destination::Discard);
    generator.collect_imports();
    let body = generator.ast.statements.add(&generator.output);
    (generator.ast, body)
}

struct Generator<'p> {
    program: &'p Program,
    code: &'p Code,
    preserve_jsx: bool,
    ast: Ast,
    /// The statements of all the blocks that are being written, the innermost last.
    output: Vec<Statement>,
    block_depth: u32,
    expression_depth: u32,
    surroundings: order::Surroundings,
    /// What [`Generator::is_expression`] has found out about each expression, or 0.
    heights: Vec<u8>,
    /// The symbol of each variable.
    variables: Vec<Option<SymbolId>>,
    globals: FxHashMap<Name, SymbolId>,
    mentions: FxHashMap<Name, SymbolId>,
    imports: IndexMap<Source, SymbolId, FxBuildHasher>,
    /// The innermost scope, and those around it from the outside in.
    scope: u32,
    outer_scopes: Vec<u32>,
    joins: FxHashMap<ir::Label, join::Target>,
    /// Where the piece of a long chain that is being written ends, and the flag for the rest.
    cuts: FxHashMap<ir::ExprId, join::Flag>,
}

/// Where the value of an expression goes.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Destination {
    Discard,
    Return,
    Assign(SymbolId),
}

fn index_of<T>(id: Idx<T>) -> usize {
    u32::from(id.into_raw()) as usize
}

impl Generator<'_> {
    #[inline]
    fn add(&mut self, kind: ExprKind, span: Span) -> ExprId {
        self.ast.exprs.alloc(Expr { kind, span })
    }

    fn constant(&mut self, constant: Constant, span: Span) -> ExprId {
        self.add(ExprKind::Constant(constant), span)
    }

    fn binary(&mut self, operator: Binary, left: ExprId, right: ExprId) -> ExprId {
        let span = self.ast.exprs[left].span;
        self.add(ExprKind::Binary(operator, left, right), span)
    }

    fn is_undefined(&self, value: ExprId) -> bool {
        matches!(self.ast.exprs[value].kind, ExprKind::Constant(constant) if constant.is_undefined())
    }

    /// The statements that `write` writes, as a block of their own.
    fn block(&mut self, write: impl FnOnce(&mut Self)) -> Block {
        let start = self.output.len();
        self.block_depth += 1;
        write(self);
        self.block_depth -= 1;
        let block = self.ast.statements.add(&self.output[start..]);
        self.output.truncate(start);
        block
    }
}

//! The part of JavaScript's syntax that minires writes.
//!
//! Parentheses are left to the printer, and names to [`crate::names`]: a variable here is a symbol.

use la_arena::{Arena, Idx};
use minires_diagnostics::Span;
use minires_lower::ir::{self, Arithmetic, Comparison, Constant, List, Order, Pool, RawShape, Source, TextId};
use minires_syntax::Name;
use smallvec::SmallVec;

pub type ExprId = Idx<Expr>;
pub type SymbolId = Idx<Symbol>;
pub type Block = List<Statement>;

#[derive(Default)]
pub struct Ast {
    pub exprs: Arena<Expr>,
    pub symbols: Arena<Symbol>,
    /// The module's own scope, and then those of its functions, each after the one that it lies in.
    pub scopes: Vec<Scope>,
    pub operands: Pool<ExprId>,
    pub properties: Pool<Property>,
    pub statements: Pool<Statement>,
    pub cases: Pool<Case>,
    pub parameters: Pool<SymbolId>,
    /// In the order of loading. An import without a symbol is there for its effects.
    pub imports: Vec<(Source, Option<SymbolId>)>,
    pub exports: Vec<(Name, SymbolId)>,
}

#[derive(Clone, Copy)]
pub struct Symbol {
    /// An identifier, to which a suffix is added if it is taken.
    pub name: Name,
    pub origin: Origin,
    /// The first scope that has yet to hear of it.
    pub first_unaware: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Global,
    /// A word of raw JavaScript, which may mean a global, an import or a pinned variable.
    Mentioned,
    Import,
    /// Raw JavaScript may mention it, so it has the first claim to its name.
    Pinned,
    /// The user wrote this name here.
    Written(Name, Span),
    Invented,
    /// Invented for a part of a matched value, and perhaps named after its field.
    Part,
    /// Invented to hold the value of one expression.
    Temporary,
}

impl Origin {
    pub fn written_name(self) -> Option<Name> {
        match self {
            Origin::Written(name, _) => Some(name),
            _ => None,
        }
    }
}

/// A function, or the module. Blocks are not scopes here, so a name means one thing in a whole function.
#[derive(Default)]
pub struct Scope {
    pub declared: SmallVec<[SymbolId; 8]>,
    /// The globals and the symbols of outer scopes that are used inside.
    pub free: SmallVec<[SymbolId; 8]>,
}

#[derive(Clone, Copy)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Clone, Copy)]
pub enum ExprKind {
    Constant(Constant),
    Symbol(SymbolId),
    This,
    Raw(TextId, RawShape),
    Regex(TextId),
    Array(List<ExprId>),
    Object(List<Property>),
    Function(Function),
    Member(ExprId, Name),
    Element(ExprId, ExprId),
    Call(ExprId, List<ExprId>),
    /// A call that a bundler may drop if its result is not used.
    PureCall(ExprId, List<ExprId>),
    New(ExprId, List<ExprId>),
    Import(Source),
    /// The tag, the texts as the intermediate representation has them, and the holes.
    TaggedTemplate(ExprId, List<TextId>, List<ExprId>),
    Prefix(Prefix, ExprId),
    Binary(Binary, ExprId, ExprId),
    Conditional(ExprId, ExprId, ExprId),
    Jsx(Jsx),
}

/// Without a key, `...value`.
#[derive(Clone, Copy)]
pub struct Property {
    pub key: Option<Name>,
    pub value: ExprId,
}

#[derive(Clone, Copy)]
pub struct Function {
    pub parameters: List<SymbolId>,
    pub body: Block,
    pub is_async: bool,
    /// It has a `this` of its own, so it cannot be an arrow function.
    pub binds_this: bool,
}

#[derive(Clone, Copy)]
pub struct Jsx {
    /// Absent for a fragment.
    pub tag: Option<ExprId>,
    pub attributes: List<Property>,
    pub children: List<ExprId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Prefix {
    Not,
    Negate,
    BitNot,
    Typeof,
    Await,
    Spread,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Binary {
    Comma,
    Assign,
    Logical(ir::Connective),
    Compare(Comparison, Order),
    /// `==`, which is only ever used against `null`.
    LooselyEqual,
    InstanceOf,
    In,
    Arithmetic(Arithmetic),
}

#[derive(Clone, Copy)]
pub enum Statement {
    Expr(ExprId),
    Let(SymbolId, Option<ExprId>),
    /// `function name(…) {…}`, where the expression is an [`ExprKind::Function`].
    Function(SymbolId, ExprId),
    Return(Option<ExprId>, Span),
    Throw(ExprId, Span),
    If(ExprId, Block, Block),
    /// Some case always matches.
    Switch(ExprId, List<Case>),
    Try(Block, SymbolId, Block),
    While(ExprId, Block),
    /// `while (true)`, with no `break` in it.
    Forever(Block),
    For(For),
    Break,
    Continue,
    Debugger,
    Raw(TextId, Span),
    /// Such as `'use memo'`, quotes included.
    Directive(Name),
}

/// Without constants, the `default`.
#[derive(Clone, Copy)]
pub struct Case {
    pub constants: List<Constant>,
    pub body: Block,
}

/// `for (let index = start, limit = end; condition; ++index) body`
#[derive(Clone, Copy)]
pub struct For {
    pub index: SymbolId,
    pub start: ExprId,
    pub limit: Option<(SymbolId, ExprId)>,
    pub condition: ExprId,
    pub upwards: bool,
    pub body: Block,
}

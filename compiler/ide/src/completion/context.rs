//! What sort of thing is being written at the cursor.

use crate::document::Document;
use crate::probe::Cursor;
use minires_diagnostics::Span;
use minires_syntax::Name;
use minires_syntax::ast::*;
use minires_syntax::surface::TokenKind as T;
use minires_typing::analysis::Kind;
use minires_typing::solver::TypeId;

pub enum Context {
    Expression {
        expression: Option<ExprId>,
        /// `{a}` is a block until a second field makes it a record.
        could_be_field: bool,
    },
    Pattern(PatternId),
    /// After `#`.
    Tag(Node),
    /// After `receiver.`
    Field {
        receiver: ExprId,
        dot: Span,
    },
    /// The name of a field in a record or its pattern, or of a prop.
    RecordField {
        record: Node,
        given: Vec<Name>,
        is_prop: bool,
    },
    /// Inside `object["…"]`.
    Key(ExprId),
    /// After `~` in a call.
    Label {
        callee: ExprId,
        given: Vec<Name>,
    },
    /// After `receiver->`.
    Pipe {
        receiver: ExprId,
        call: ExprId,
    },
    /// After `<`.
    Element,
    /// Any name of these kinds.
    Names(&'static [Kind]),
}

#[derive(Clone, Copy)]
pub enum Node {
    Expr(ExprId),
    Pattern(PatternId),
}

impl Node {
    pub fn ty(self, document: &Document) -> Option<TypeId> {
        match self {
            Node::Expr(id) => document.type_of(id),
            Node::Pattern(id) => document.tables.patterns.get(id).copied(),
        }
    }
}

/// The `A.B` in front of the word.
pub fn qualifier(text: &str, cursor: &Cursor) -> Vec<Name> {
    let mut names: Vec<Name> = qualifying_spans(cursor).map(|span| Name::new(&text[span.range()])).collect();
    names.reverse();
    names
}

/// From the last to the first.
fn qualifying_spans(cursor: &Cursor) -> impl Iterator<Item = Span> {
    let pairs = cursor.before.rchunks_exact(2);
    pairs.take_while(|pair| pair[0].kind == T::Upper && pair[1].kind == T::Dot).map(|pair| pair[0].span)
}

/// The tokens in front of the word and its modules, the nearest first.
fn leading(cursor: &Cursor) -> impl Iterator<Item = T> {
    cursor.before.iter().rev().skip(2 * qualifying_spans(cursor).count()).map(|token| token.kind)
}

impl Context {
    /// The context of the placeholder at `hole`. Absent if the parser made nothing of it.
    pub fn of_placeholder(ast: &Ast, hole: Span, cursor: &Cursor) -> Option<Context> {
        let around = ast.exprs.iter().filter(|(_, expr)| expr.span.contains(hole));
        let in_expressions = around.clone().find_map(|(id, expr)| Context::as_part(ast, id, &expr.kind, hole, cursor));
        let patterns = || ast.patterns.iter().filter(|(_, pattern)| pattern.span.contains(hole));
        let ends_here = |span: Span| span.end == hole.end;
        in_expressions
            .or_else(|| {
                patterns().find_map(|(id, pattern)| {
                    let PatternKind::Record { fields, .. } = &pattern.kind else { return None };
                    let given = fields.iter().map(|field| field.name.name).collect();
                    let is_hole = fields.iter().any(|field| ends_here(field.name.span));
                    is_hole.then_some(Context::RecordField { record: Node::Pattern(id), given, is_prop: false })
                })
            })
            .or_else(|| {
                patterns().find_map(|(id, pattern)| match &pattern.kind {
                    PatternKind::Tag(..)
                        if cursor.previous() == Some(T::Hash) && pattern.span.start + 1 == hole.start =>
                    {
                        Some(Context::Tag(Node::Pattern(id)))
                    }
                    PatternKind::Variable(_) if pattern.span == hole && binds_new_name(cursor) => {
                        Some(Context::Names(&[]))
                    }
                    PatternKind::Variable(_) if pattern.span == hole => Some(Context::Pattern(id)),
                    PatternKind::Construct(name, _) if ends_here(name.span) => Some(Context::Pattern(id)),
                    PatternKind::TagsOf(name) | PatternKind::ConstructorsOf(name) if ends_here(name.span) => {
                        Some(TYPES)
                    }
                    _ => None,
                })
            })
            .or_else(|| {
                ast.types.values().find_map(|ty| match &ty.kind {
                    TypeExprKind::Named(name, _) if ends_here(name.span) && name.name == crate::probe::PLACEHOLDER => {
                        Some(TYPES)
                    }
                    TypeExprKind::Package(name, _) if ends_here(name.span) => Some(MODULE_TYPES),
                    _ => None,
                })
            })
            .or_else(|| {
                around.clone().find_map(|(id, expr)| match &expr.kind {
                    ExprKind::Variable(name) | ExprKind::Construct(name, _)
                        if ends_here(name.span) && is_placeholder(name.name) =>
                    {
                        Some(Context::Expression {
                            expression: Some(id),
                            could_be_field: leading(cursor).next() == Some(T::LeftBrace),
                        })
                    }
                    _ => None,
                })
            })
    }

    /// The context, if the placeholder has a part in this expression other than that of a plain operand.
    fn as_part(ast: &Ast, id: ExprId, kind: &ExprKind, hole: Span, cursor: &Cursor) -> Option<Context> {
        let is_hole = |name: &LongName| name.span.end == hole.end && is_placeholder(name.name);
        match kind {
            ExprKind::Field(receiver, name) | ExprKind::SetField(receiver, name, _) if is_hole(name) => {
                Some(Context::Field { receiver: *receiver, dot: cursor.before.last()?.span })
            }
            ExprKind::Property(object, name) | ExprKind::SetProperty(object, name, _) if name.span.contains(hole) => {
                Some(Context::Key(*object))
            }
            ExprKind::Tag(name, _) if is_placeholder(*name) => Some(Context::Tag(Node::Expr(id))),
            ExprKind::Record { fields, .. } if fields.iter().any(|field| is_hole(&field.name)) => {
                let given = fields.iter().map(|field| field.name.name).collect();
                let is_props = |call: &Call| {
                    call.style == CallStyle::Jsx && call.arguments.get(1).is_some_and(|props| props.value == id)
                };
                let is_prop =
                    ast.exprs.values().any(|expr| matches!(&expr.kind, ExprKind::Call(call) if is_props(call)));
                Some(Context::RecordField { record: Node::Expr(id), given, is_prop })
            }
            ExprKind::Call(Call { callee, arguments, style }) => {
                let first = arguments.first()?.value;
                if arguments.iter().any(|argument| argument.label.name().is_some_and(is_placeholder)) {
                    let given = arguments.iter().filter_map(|argument| argument.label.name()).collect();
                    return Some(Context::Label { callee: *callee, given });
                }
                match (style, &ast.exprs[*callee].kind) {
                    (CallStyle::Jsx, _) if ast.exprs[first].span.end == hole.end => Some(Context::Element),
                    (_, ExprKind::Variable(name)) if is_hole(name) && leading(cursor).next() == Some(T::Pipe) => {
                        Some(Context::Pipe { receiver: first, call: id })
                    }
                    _ => None,
                }
            }
            _ => None,
        }
    }

    /// The context where the tree has no node for the word, or only a module's path.
    pub fn of_tokens(cursor: &Cursor, is_module: bool) -> Option<Context> {
        let mut leading = leading(cursor);
        let is_qualified = qualifying_spans(cursor).next().is_some();
        Some(match leading.next() {
            _ if cursor.is_quoted => return None,
            _ if is_module => MODULES,
            Some(T::Open | T::Bang) => MODULES,
            Some(T::Colon) if leading.next() == Some(T::Upper) => MODULE_TYPES,
            Some(T::Colon) => TYPES,
            Some(T::Less) => Context::Element,
            Some(T::Let | T::Type | T::Module | T::External | T::Exception | T::And | T::Rec | T::As | T::Tilde)
                if !is_qualified =>
            {
                return None;
            }
            _ if is_in_module_expression(cursor) => MODULE_TYPES,
            _ => Context::Expression { expression: None, could_be_field: false },
        })
    }
}

const MODULES: Context = Context::Names(&[Kind::Module]);
const MODULE_TYPES: Context = Context::Names(&[Kind::Module, Kind::ModuleType]);
const TYPES: Context = Context::Names(&[Kind::Type, Kind::Module]);

fn is_placeholder(name: Name) -> bool {
    name.eq_ignore_ascii_case(crate::probe::PLACEHOLDER)
}

/// Whether the user is making a name up, so that nothing should be offered.
fn binds_new_name(cursor: &Cursor) -> bool {
    matches!(cursor.previous(), Some(T::Let | T::Rec | T::And | T::As | T::Tilde | T::For))
}

/// Whether the line so far is that of `include …`, `module M = …` or `module(…`.
fn is_in_module_expression(cursor: &Cursor) -> bool {
    let start = cursor.before.iter().rposition(|token| token.starts_line).unwrap_or(0);
    cursor.before[start..].iter().any(|token| matches!(token.kind, T::Module | T::Include))
}

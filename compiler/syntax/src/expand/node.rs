//! Shorthands for making nodes.

use super::Builder;
use crate::ast::*;
use crate::error::SyntaxError;
use crate::{Name, name};
use minires_diagnostics::Span;

/// Expressions.
impl Builder {
    pub fn expr(&mut self, kind: ExprKind, span: Span) -> ExprId {
        self.ast.exprs.alloc(Expr { kind, span, attributes: Attributes::default() })
    }

    pub fn error_expr(&mut self, error: SyntaxError, span: Span) -> ExprId {
        self.report(error, span);
        self.expr(ExprKind::Error, span)
    }

    pub fn unit(&mut self, span: Span) -> ExprId {
        self.expr(ExprKind::Literal(Literal::Unit), span)
    }

    pub(super) fn string(&mut self, value: Name, span: Span) -> ExprId {
        self.expr(ExprKind::Literal(Literal::String(Text::new(value))), span)
    }

    pub fn variable(&mut self, name: Name, span: Span) -> ExprId {
        self.member(&[], name, span)
    }

    /// `Module.name`
    pub(super) fn member(&mut self, modules: &[Name], name: Name, span: Span) -> ExprId {
        self.expr(ExprKind::Variable(LongName { modules: modules.into(), name, span }), span)
    }

    pub(super) fn constructor(&mut self, name: Name, arguments: &[ExprId], span: Span) -> ExprId {
        self.expr(ExprKind::Construct(LongName::local(name, span), arguments.into()), span)
    }

    /// The name, if the expression is a variable without a module.
    pub fn local_variable(&self, expr: ExprId) -> Option<Name> {
        match &self.ast.exprs[expr].kind {
            ExprKind::Variable(path) => path.as_local(),
            _ => None,
        }
    }

    /// The keys and values of an attribute's payload `{a, b: c}`. A bare `a` is short for `{a: a}`.
    pub(super) fn settings_in(&self, payload: ExprId) -> Option<Vec<(LongName, ExprId)>> {
        match &self.ast.exprs[payload].kind {
            ExprKind::Variable(key) => Some(vec![(key.clone(), payload)]),
            ExprKind::Record { base: None, fields } => {
                Some(fields.iter().map(|field| (field.name.clone(), field.value)).collect())
            }
            _ => None,
        }
    }

    /// `()`, `(a)` or `(a, b)`
    pub fn tuple(&mut self, elements: Vec<ExprId>, span: Span) -> ExprId {
        match elements[..] {
            [] => self.unit(span),
            [only] => only,
            _ => self.expr(ExprKind::Tuple(elements.into()), span),
        }
    }

    pub fn annotate(&mut self, expr: ExprId, ty: Option<TypeExprId>, span: Span) -> ExprId {
        ty.map_or(expr, |ty| self.expr(ExprKind::Annotated(expr, ty), span))
    }

    pub fn attach(&mut self, attributes: Attributes, expr: ExprId) -> ExprId {
        prepend(attributes, &mut self.ast.exprs[expr].attributes);
        expr
    }

    /// A block, whose result is its last statement if that is an expression.
    pub fn block(&mut self, mut statements: Vec<Statement>, span: Span) -> ExprId {
        let result = match statements.pop_if(|last| matches!(last, Statement::Expr(_))) {
            Some(Statement::Expr(only)) if statements.is_empty() => return only,
            Some(Statement::Expr(result)) => result,
            _ => self.unit(Span::new(span.end, span.end)),
        };
        self.expr(ExprKind::Block(statements.into(), result), span)
    }

    pub(super) fn argument(&self, value: ExprId) -> Argument {
        Argument { label: Label::Positional, value, span: self.ast.exprs[value].span }
    }

    pub(super) fn call_kind(&self, callee: ExprId, values: &[ExprId], style: CallStyle) -> ExprKind {
        ExprKind::Call(Call { callee, arguments: values.iter().map(|&value| self.argument(value)).collect(), style })
    }

    /// `Module.name(values)`
    pub(super) fn call(&mut self, modules: &[Name], name: Name, values: &[ExprId], span: Span) -> ExprId {
        let callee = self.member(modules, name, span);
        self.expr(self.call_kind(callee, values, CallStyle::Plain), span)
    }

    pub fn parameter(&self, pattern: PatternId) -> Parameter {
        let span = self.ast.patterns[pattern].span;
        Parameter { label: Label::Positional, pattern, default: None, attributes: Attributes::default(), span }
    }

    pub(super) fn function_kind(&self, patterns: &[PatternId], body: ExprId) -> ExprKind {
        let parameters = patterns.iter().map(|&pattern| self.parameter(pattern)).collect();
        ExprKind::Function(Box::new(Function { abstract_types: Box::default(), parameters, body, is_async: false }))
    }

    pub(super) fn function(&mut self, patterns: &[PatternId], body: ExprId, span: Span) -> ExprId {
        self.expr(self.function_kind(patterns, body), span)
    }

    /// `let name = value`
    pub(super) fn generated_let(&mut self, name: Name, value: ExprId, span: Span) -> Let {
        let pattern = self.variable_pattern(name, span);
        single_let(pattern, value, generated(span), span)
    }
}

/// Patterns.
impl Builder {
    pub fn pattern(&mut self, kind: PatternKind, span: Span) -> PatternId {
        self.ast.patterns.alloc(Pattern { kind, span, attributes: Attributes::default() })
    }

    pub fn variable_pattern(&mut self, name: Name, span: Span) -> PatternId {
        self.pattern(PatternKind::Variable(name), span)
    }

    pub(super) fn constructor_pattern(&mut self, name: Name, argument: Option<PatternId>, span: Span) -> PatternId {
        self.pattern(PatternKind::Construct(LongName::local(name, span), argument.into_iter().collect()), span)
    }

    pub fn tuple_pattern(&mut self, elements: Vec<PatternId>, span: Span) -> PatternId {
        match elements[..] {
            [] => self.pattern(PatternKind::Literal(Literal::Unit), span),
            [only] => only,
            _ => self.pattern(PatternKind::Tuple(elements.into()), span),
        }
    }

    pub fn annotate_pattern(&mut self, pattern: PatternId, ty: Option<TypeExprId>, span: Span) -> PatternId {
        ty.map_or(pattern, |ty| self.pattern(PatternKind::Annotated(pattern, ty), span))
    }
}

/// Types.
impl Builder {
    pub fn ty(&mut self, kind: TypeExprKind, span: Span) -> TypeExprId {
        self.ast.types.alloc(TypeExpr { kind, span, attributes: Attributes::default() })
    }

    pub fn named_type(&mut self, name: Name, arguments: &[TypeExprId], span: Span) -> TypeExprId {
        self.member_type(&[], name, arguments, span)
    }

    /// `Module.name<arguments>`
    pub(super) fn member_type(
        &mut self,
        modules: &[Name],
        name: Name,
        arguments: &[TypeExprId],
        span: Span,
    ) -> TypeExprId {
        self.ty(TypeExprKind::Named(LongName { modules: modules.into(), name, span }, arguments.into()), span)
    }

    /// A declared type applied to its own parameters: `t<'a>`.
    pub(super) fn own_type(&mut self, name: Name, parameters: &[TypeParameter], span: Span) -> TypeExprId {
        let kinds =
            parameters.iter().map(|parameter| parameter.name.map_or(TypeExprKind::Wildcard, TypeExprKind::Variable));
        let arguments: Vec<_> = kinds.map(|kind| self.ty(kind, span)).collect();
        self.named_type(name, &arguments, span)
    }

    pub fn unit_type(&mut self, span: Span) -> TypeExprId {
        self.named_type(name!("unit"), &[], span)
    }

    pub fn tuple_type(&mut self, elements: Vec<TypeExprId>, span: Span) -> TypeExprId {
        match elements[..] {
            [] => self.unit_type(span),
            [only] => only,
            _ => self.ty(TypeExprKind::Tuple(elements.into()), span),
        }
    }

    pub fn function_type(&mut self, parameters: &[TypeExprId], result: TypeExprId, span: Span) -> TypeExprId {
        self.ty(TypeExprKind::Function(parameters.iter().map(|&ty| (Label::Positional, ty)).collect(), result), span)
    }

    pub fn attach_to_type(&mut self, attributes: Attributes, ty: TypeExprId) -> TypeExprId {
        prepend(attributes, &mut self.ast.types[ty].attributes);
        ty
    }
}

fn prepend(outer: Attributes, attributes: &mut Attributes) {
    if !outer.is_empty() {
        *attributes = [outer, std::mem::take(attributes)].concat().into();
    }
}

pub(super) fn marker(name: Name, span: Span) -> Attribute {
    Attribute { name, payload: Payload::Empty, span }
}

/// `@generated`
pub(super) fn generated(span: Span) -> Attributes {
    [marker(name!("generated"), span)].into()
}

pub(super) fn single_let(pattern: PatternId, value: ExprId, attributes: Attributes, span: Span) -> Let {
    Let {
        recursive: false,
        bindings: [Binding { pattern, annotation: None, value, attributes, doc: None, span }].into(),
    }
}

pub(super) fn plain_item(kind: ItemKind, span: Span) -> Item {
    Item { kind, attributes: Attributes::default(), doc: None, span }
}

pub(super) fn generated_type(declaration: TypeDeclaration) -> Item {
    let span = declaration.span;
    let declarations = [TypeDeclaration { attributes: generated(span), ..declaration }].into();
    plain_item(ItemKind::Types { recursive: false, declarations }, span)
}

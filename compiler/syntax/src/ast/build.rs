//! Shorthands for making nodes, which the parser and expansion share.

use super::*;
use crate::{Name, name};
use minires_diagnostics::Span;

/// Expressions.
impl Ast {
    #[inline]
    pub(crate) fn expr(&mut self, kind: ExprKind, span: Span) -> ExprId {
        self.exprs.alloc(Expr { kind, span, attributes: Attributes::default() })
    }

    pub(crate) fn unit(&mut self, span: Span) -> ExprId {
        self.expr(ExprKind::Literal(Literal::Unit), span)
    }

    pub(crate) fn string(&mut self, value: Name, span: Span) -> ExprId {
        self.expr(ExprKind::Literal(Literal::String(Text::new(&value))), span)
    }

    pub(crate) fn variable(&mut self, name: Name, span: Span) -> ExprId {
        self.member(&[], name, span)
    }

    /// `Module.name`
    pub(crate) fn member(&mut self, modules: &[Name], name: Name, span: Span) -> ExprId {
        self.expr(ExprKind::Variable(LongName { modules: modules.into(), name, span }), span)
    }

    pub(crate) fn constructor(&mut self, name: Name, arguments: &[ExprId], span: Span) -> ExprId {
        self.expr(ExprKind::Construct(LongName::local(name, span), arguments.into()), span)
    }

    /// The name, if the expression is a variable without a module.
    pub(crate) fn local_variable(&self, expr: ExprId) -> Option<Name> {
        match &self.exprs[expr].kind {
            ExprKind::Variable(path) => path.as_local(),
            _ => None,
        }
    }

    /// The keys and values of an attribute's payload `{a, b: c}`. A bare `a` is short for `{a: a}`.
    pub(crate) fn settings_in(&self, payload: ExprId) -> Option<Vec<(LongName, ExprId)>> {
        match &self.exprs[payload].kind {
            ExprKind::Variable(key) => Some(vec![(*key, payload)]),
            ExprKind::Record { base: None, fields } => {
                Some(fields.iter().map(|field| (field.name, field.value)).collect())
            }
            _ => None,
        }
    }

    pub(crate) fn annotate(&mut self, expr: ExprId, ty: Option<TypeExprId>, span: Span) -> ExprId {
        ty.map_or(expr, |ty| self.expr(ExprKind::Annotated(expr, ty), span))
    }

    pub(crate) fn attach(&mut self, attributes: Attributes, expr: ExprId) -> ExprId {
        prepend(attributes, &mut self.exprs[expr].attributes);
        expr
    }

    /// A block, whose result is its last statement if that is an expression.
    pub(crate) fn block(&mut self, mut statements: Vec<Statement>, span: Span) -> ExprId {
        let result = match statements.pop_if(|last| matches!(last, Statement::Expr(_))) {
            Some(Statement::Expr(only)) if statements.is_empty() => return only,
            Some(Statement::Expr(result)) => result,
            _ => self.unit(Span::new(span.end, span.end)),
        };
        self.expr(ExprKind::Block(statements.into(), result), span)
    }

    pub(crate) fn argument(&self, value: ExprId) -> Argument {
        let span = self.exprs[value].span;
        Argument { label: Label::Positional, label_span: Span::default(), value, span }
    }

    pub(crate) fn call_kind(&self, callee: ExprId, values: &[ExprId], style: CallStyle) -> ExprKind {
        ExprKind::Call(Call { callee, arguments: values.iter().map(|&value| self.argument(value)).collect(), style })
    }

    /// `Module.name(values)`
    pub(crate) fn call(&mut self, modules: &[Name], name: Name, values: &[ExprId], span: Span) -> ExprId {
        let callee = self.member(modules, name, span);
        self.expr(self.call_kind(callee, values, CallStyle::Plain), span)
    }

    pub(crate) fn parameter(&self, pattern: PatternId) -> Parameter {
        let span = self.patterns[pattern].span;
        Parameter {
            label: Label::Positional,
            label_span: Span::default(),
            pattern,
            default: None,
            attributes: Attributes::default(),
            span,
        }
    }

    pub(crate) fn function_kind(&self, patterns: &[PatternId], body: ExprId) -> ExprKind {
        let parameters = patterns.iter().map(|&pattern| self.parameter(pattern)).collect();
        ExprKind::Function(Box::new(Function { abstract_types: Box::default(), parameters, body, is_async: false }))
    }

    pub(crate) fn function(&mut self, patterns: &[PatternId], body: ExprId, span: Span) -> ExprId {
        self.expr(self.function_kind(patterns, body), span)
    }

    /// `let name = value`
    pub(crate) fn generated_let(&mut self, name: Name, value: ExprId, span: Span) -> Let {
        let pattern = self.variable_pattern(name, span);
        Let::single(pattern, value, span)
    }
}

/// Patterns.
impl Ast {
    pub(crate) fn pattern(&mut self, kind: PatternKind, span: Span) -> PatternId {
        self.patterns.alloc(Pattern { kind, span, attributes: Attributes::default() })
    }

    pub(crate) fn unit_pattern(&mut self, span: Span) -> PatternId {
        self.pattern(PatternKind::Literal(Literal::Unit), span)
    }

    pub(crate) fn variable_pattern(&mut self, name: Name, span: Span) -> PatternId {
        self.pattern(PatternKind::Variable(name), span)
    }

    pub(crate) fn constructor_pattern(&mut self, name: Name, argument: Option<PatternId>, span: Span) -> PatternId {
        self.pattern(PatternKind::Construct(LongName::local(name, span), argument.into_iter().collect()), span)
    }

    pub(crate) fn annotate_pattern(&mut self, pattern: PatternId, ty: Option<TypeExprId>, span: Span) -> PatternId {
        ty.map_or(pattern, |ty| self.pattern(PatternKind::Annotated(pattern, ty), span))
    }
}

/// Types.
impl Ast {
    pub(crate) fn ty(&mut self, kind: TypeExprKind, span: Span) -> TypeExprId {
        self.types.alloc(TypeExpr { kind, span, attributes: Attributes::default() })
    }

    pub(crate) fn named_type(&mut self, name: Name, arguments: &[TypeExprId], span: Span) -> TypeExprId {
        self.member_type(&[], name, arguments, span)
    }

    /// `Module.name<arguments>`
    pub(crate) fn member_type(
        &mut self,
        modules: &[Name],
        name: Name,
        arguments: &[TypeExprId],
        span: Span,
    ) -> TypeExprId {
        self.ty(TypeExprKind::Named(LongName { modules: modules.into(), name, span }, arguments.into()), span)
    }

    /// A declared type applied to its own parameters: `t<'a>`.
    pub(crate) fn own_type(&mut self, name: Name, parameters: &[TypeParameter], span: Span) -> TypeExprId {
        let kinds =
            parameters.iter().map(|parameter| parameter.name.map_or(TypeExprKind::Wildcard, TypeExprKind::Variable));
        let arguments: Vec<_> = kinds.map(|kind| self.ty(kind, span)).collect();
        self.named_type(name, &arguments, span)
    }

    pub(crate) fn unit_type(&mut self, span: Span) -> TypeExprId {
        self.named_type(name!("unit"), &[], span)
    }

    pub(crate) fn function_type(&mut self, parameters: &[TypeExprId], result: TypeExprId, span: Span) -> TypeExprId {
        self.ty(TypeExprKind::Function(parameters.iter().map(|&ty| (Label::Positional, ty)).collect(), result), span)
    }

    pub(crate) fn attach_to_type(&mut self, attributes: Attributes, ty: TypeExprId) -> TypeExprId {
        prepend(attributes, &mut self.types[ty].attributes);
        ty
    }
}

impl Attribute {
    /// `@name`
    pub(crate) fn bare(name: Name, span: Span) -> Attribute {
        Attribute { name, payload: Payload::Empty, span }
    }
}

impl Let {
    pub(crate) fn single(pattern: PatternId, value: ExprId, span: Span) -> Let {
        let binding = Binding { pattern, annotation: None, value, attributes: Attributes::default(), doc: None, span };
        Let { recursive: false, unwraps: false, bindings: [binding].into() }
    }
}

impl Item {
    pub(crate) fn generated(kind: ItemKind, span: Span) -> Item {
        Item { kind, attributes: Attributes::default(), doc: None, generated: true, span }
    }

    pub(crate) fn generated_type(declaration: TypeDeclaration) -> Item {
        let span = declaration.span;
        Item::generated(ItemKind::Types { recursive: false, declarations: [declaration].into() }, span)
    }
}

//! The dispatch over expressions, and the forms that need only a few lines.

use super::pattern::{Binder, PatternSite};
use super::{Expected, LetSite, Reason};
use crate::checker::Checker;
use crate::env::{Kind, Meaning, Unused};
use crate::model::{Builtin, Shape};
use crate::problems::{ExpressionProblem, Warning};
use crate::solver::{TypeId, ValueType};
use crate::typed::{self, ExprKind as Typed};
use minires_diagnostics::Span;
use minires_syntax::ast::{self, ExprId, ExprKind, Literal, LongName, PatternKind};
use minires_syntax::{deep, name};

impl Checker<'_> {
    /// Checks an expression of which nothing is expected, and gives its type too.
    pub fn infer(&mut self, id: ExprId) -> (typed::ExprId, TypeId) {
        let expected = self.expect_anything();
        (self.check(id, expected), expected.ty)
    }

    pub fn check(&mut self, id: ExprId, expected: Expected) -> typed::ExprId {
        self.record_expression(id, expected.ty);
        let checked = match &self.ast.exprs[id] {
            // The commonest expression is spared the large frame of the others.
            ast::Expr { kind: ExprKind::Variable(name), attributes, .. } if attributes.is_empty() => {
                self.check_variable(name, expected, false)
            }
            _ => deep(|| self.check_by_kind(id, expected)),
        };
        self.forget_first_branches(id);
        checked
    }

    fn check_by_kind(&mut self, id: ExprId, expected: Expected) -> typed::ExprId {
        let ast::Expr { kind, span, attributes } = &self.ast.exprs[id];
        let span = *span;
        self.note_warning_attributes(attributes, span);
        let checked = match kind {
            ExprKind::Literal(literal) => {
                self.leaf(Typed::Literal(literal.clone()), literal_type(literal), expected, span)
            }
            ExprKind::Variable(name) => return self.check_variable(name, expected, false),
            ExprKind::Template(template) => self.check_template(template, expected, span),
            // Outside the `@as` of an external, it is only a string.
            ExprKind::Json(source) => {
                let text = ast::Literal::String(source.clone());
                self.leaf(Typed::Literal(text), Builtin::String, expected, span)
            }
            ExprKind::Function(function) => self.check_function(function, attributes, expected, span),
            ExprKind::Call(call) => self.check_call(call, expected, span),
            ExprKind::Construct(name, arguments) => self.check_construct(name, arguments, expected, span),
            ExprKind::Tag(name, payload) => self.check_tag(*name, *payload, expected, span),
            ExprKind::Tuple(parts) => self.check_tuple(parts, expected, span),
            ExprKind::Array(elements) => Typed::Array(self.check_elements(Builtin::Array, elements, expected, span)),
            ExprKind::List(elements, rest) => {
                let elements = self.check_elements(Builtin::List, elements, expected, span);
                Typed::List(elements, rest.map(|rest| self.check(rest, expected)))
            }
            ExprKind::Dict(entries) => {
                let values: Vec<_> = entries.iter().map(|&(_, value)| value).collect();
                let values = self.check_elements(Builtin::Dict, &values, expected, span);
                Typed::Dict(entries.iter().map(|(key, _)| key.clone()).zip(values).collect())
            }
            ExprKind::Record { base, fields } => self.check_record(*base, fields, expected, span),
            ExprKind::Field(record, name) => self.check_field(*record, name, expected, span),
            ExprKind::SetField(record, name, value) => self.check_set_field(*record, name, *value, expected, span),
            ExprKind::Object(properties) => self.check_object(properties, expected, span),
            ExprKind::Property(object, name) => self.check_property(*object, *name, expected, span),
            ExprKind::SetProperty(object, name, value) => {
                self.check_set_property(*object, *name, *value, expected, span)
            }
            ExprKind::Block(statements, result) => {
                self.scoped(|checker| checker.check_block(statements, *result, expected))
            }
            ExprKind::If { condition, then, otherwise } => self.check_if(*condition, *then, *otherwise, expected, span),
            ExprKind::Switch(scrutinee, cases) => self.check_switch(*scrutinee, cases, expected, span),
            ExprKind::Try(body, handlers) => self.check_try(*body, handlers, expected),
            ExprKind::While(condition, body) => {
                let looped = Typed::While(self.check_condition(*condition), self.check_statement(*body));
                self.leaf(looped, Builtin::Unit, expected, span)
            }
            ExprKind::For(looped) => {
                let looped = self.scoped(|checker| checker.check_for(looped));
                self.leaf(looped, Builtin::Unit, expected, span)
            }
            ExprKind::Annotated(inner, annotation) => {
                let annotated = self.expect_annotation(*annotation);
                let inner = self.check(*inner, annotated);
                self.require(annotated.ty, expected, span);
                return inner;
            }
            ExprKind::Coerce(inner, target) => return self.check_coercion(*inner, *target, expected, span),
            ExprKind::Assert(condition) => self.check_assert(*condition, expected, span),
            ExprKind::Await(promise) => self.check_await(*promise, expected, span),
            ExprKind::Pack(module) => return self.scoped(|checker| checker.check_pack(module, expected, span)),
            ExprKind::Raw(source) => Typed::Raw(source.clone()),
            ExprKind::Regex(source) => {
                let path = self.library_path(name!("Stdlib_RegExp")).member(name!("t"));
                let ty = self.types.build(Shape::Named(path), &[]);
                self.require(ty, expected, span);
                Typed::Regex(source.clone())
            }
            ExprKind::Debugger => self.leaf(Typed::Debugger, Builtin::Unit, expected, span),
            ExprKind::Todo(why) => {
                self.report(span, Warning::Todo(why.as_ref().map(ast::Text::name)));
                Typed::Todo(why.clone())
            }
            ExprKind::Error | ExprKind::Sugar(_) => {
                self.problems.note_syntax_error();
                self.failed(expected)
            }
        };
        self.emit(checked, span)
    }

    /// Finishes an expression whose type is built in.
    pub(super) fn leaf(&mut self, checked: Typed, ty: Builtin, expected: Expected, span: Span) -> Typed {
        self.require(self.types.builtin(ty), expected, span);
        checked
    }

    /// Finishes an expression that has an error, so that it causes no others.
    pub fn failed(&mut self, expected: Expected) -> Typed {
        self.share_error(self.types.error(), expected.ty);
        Typed::Error
    }

    /// Looks for further mistakes in the parts of an expression that has an error.
    pub(super) fn abandon(&mut self, parts: impl IntoIterator<Item = ExprId>, expected: Expected) -> Typed {
        for part in parts {
            let expected =
                if self.has_hole(self.ast.exprs[part].span) { self.expect_anything() } else { self.expect_error() };
            self.check_unwrapped(part, expected);
        }
        self.failed(expected)
    }

    /// Like `check`, in one of the few places where a variable may hold an inline record.
    pub(super) fn check_unwrapped(&mut self, id: ExprId, expected: Expected) -> typed::ExprId {
        match &self.ast.exprs[id].kind {
            ExprKind::Variable(name) => {
                self.record_expression(id, expected.ty);
                self.check_variable(name, expected, true)
            }
            _ => self.check(id, expected),
        }
    }

    fn check_variable(&mut self, name: &LongName, expected: Expected, allow_inline_record: bool) -> typed::ExprId {
        let meaning = self.lookup(Kind::Value, name);
        if matches!(&meaning, Some(Meaning::Variable(value)) if value.is_inline_record && !allow_inline_record) {
            self.report(name.span, ExpressionProblem::InlineRecordEscapes);
            let failed = self.failed(expected);
            return self.emit(failed, name.span);
        }
        let (value, ty) = self.use_value(meaning, name);
        self.require(ty, expected, name.span);
        value
    }

    /// A use of the value that `name` means, with a new instance of its type.
    pub(super) fn use_value(&mut self, meaning: Option<Meaning>, name: &LongName) -> (typed::ExprId, TypeId) {
        let (value, ty) = match meaning {
            Some(Meaning::Variable(value)) => {
                (Typed::Variable(value.variable), self.types.instantiate_value(&value.ty))
            }
            Some(Meaning::Member(module, declaration)) => {
                let ty = self.types.instantiate(&declaration.scheme)[0];
                match declaration.external {
                    Some(external) => (Typed::External(self.use_external(external, ty)), ty),
                    None => (Typed::Place(self.place_of(module).member(name.name)), ty),
                }
            }
            _ if self.has_hole(name.span) => (Typed::Error, self.types.variable()),
            _ => (Typed::Error, self.types.error()),
        };
        self.record_instance(name, ty);
        self.trace_instance(name, ty);
        (self.emit(value, name.span), ty)
    }

    fn check_template(&mut self, template: &ast::Template, expected: Expected, span: Span) -> Typed {
        let string = self.types.builtin(Builtin::String);
        let (hole, result) = match template.tag {
            Some(_) => (self.types.variable(), self.types.variable()),
            None => (string, string),
        };
        let tag = template.tag.map(|tag| {
            let arrays =
                [string, hole].map(|element| (ast::Label::Positional, self.types.container(Builtin::Array, element)));
            let ty = self.types.function(arrays, result);
            self.check(tag, Expected::new(ty, Reason::Context))
        });
        let holes =
            template.holes.iter().map(|&id| self.check(id, Expected::new(hole, Reason::TemplateHole))).collect();
        self.require(result, expected, span);
        Typed::Template { tag, texts: template.texts.clone(), holes }
    }

    fn check_block(&mut self, statements: &[ast::Statement], result: ExprId, expected: Expected) -> Typed {
        let mut checked = Vec::with_capacity(statements.len());
        for statement in statements {
            match statement {
                ast::Statement::Expr(id) => checked.push(typed::Statement::Expr(self.check_statement(*id))),
                ast::Statement::Let(group) => drop(self.check_let(group, LetSite::Block, &mut checked)),
                ast::Statement::Item(item) => self.check_local_item(item, &mut checked),
            }
        }
        Typed::Block(checked.into(), self.check(result, expected))
    }

    fn check_statement(&mut self, id: ExprId) -> typed::ExprId {
        let (checked, ty) = self.deeper(|checker| checker.infer(id));
        if self.is_unconstrained(ty) {
            self.report(self.result_span(id), Warning::StatementNeverReturns);
        }
        self.require(ty, self.expect_builtin(Builtin::Unit, Reason::Statement), self.result_span(id));
        checked
    }

    /// Whether the type of something that was inferred one level deeper could be anything, as that of `throw(e)` can.
    pub(super) fn is_unconstrained(&mut self, ty: TypeId) -> bool {
        let ty = self.expand(ty);
        self.types.is_variable(ty) && self.types.level_of(ty) > self.types.level
    }

    pub(super) fn check_condition(&mut self, id: ExprId) -> typed::ExprId {
        self.check(id, self.expect_builtin(Builtin::Bool, Reason::Condition))
    }

    fn check_if(
        &mut self,
        condition: ExprId,
        then: ExprId,
        otherwise: Option<ExprId>,
        expected: Expected,
        span: Span,
    ) -> Typed {
        let condition = self.check_condition(condition);
        let Some(otherwise) = otherwise else {
            let errors = self.problems.error_count();
            let then = self.check(then, self.expect_builtin(Builtin::Unit, Reason::MissingElse));
            if self.problems.error_count() > errors {
                return self.failed(expected);
            }
            return self.leaf(Typed::If(condition, then, None), Builtin::Unit, expected, span);
        };
        let later =
            self.after_first(expected, self.types.is_variable(expected.ty), Reason::Branch(self.result_span(then)));
        Typed::If(condition, self.check(then, expected), Some(self.check(otherwise, later)))
    }

    /// The place of the expression that gives `id` its value.
    pub(super) fn result_span(&self, mut id: ExprId) -> Span {
        while let ExprKind::Block(_, result) = self.ast.exprs[id].kind {
            id = result;
        }
        self.ast.exprs[id].span
    }

    fn check_for(&mut self, looped: &ast::For) -> Typed {
        let bound = self.expect_builtin(Builtin::Int, Reason::LoopBound);
        let (start, end) = (self.check(looped.start, bound), self.check(looped.end, bound));
        let pattern = &self.ast.patterns[looped.index];
        let name = match pattern.kind {
            PatternKind::Variable(name) => name,
            PatternKind::Wildcard | PatternKind::Error => name!("_for"),
            _ => {
                self.report(pattern.span, ExpressionProblem::LoopIndexIsPattern);
                let mut binder = Binder::new(PatternSite::Case);
                self.abandon_patterns([looped.index], &mut binder);
                self.enter_pattern(&binder, false);
                name!("_for")
            }
        };
        let index = self.new_variable(name, pattern.span);
        self.record_binder(name, pattern.span, index, bound.ty);
        self.usage.expect_variable(Unused::LoopIndex, name, index, pattern.span);
        self.bind_variable_name(name, index, ValueType::Monomorphic(bound.ty));
        Typed::For { index, start, end, upwards: looped.upwards, body: self.check_statement(looped.body) }
    }

    /// `assert(false)` never returns, so it has any type.
    fn check_assert(&mut self, condition: ExprId, expected: Expected, span: Span) -> Typed {
        let checked = Typed::Assert(self.check_condition(condition));
        match self.ast.exprs[condition].kind {
            ExprKind::Literal(Literal::Bool(false)) => checked,
            _ => self.leaf(checked, Builtin::Unit, expected, span),
        }
    }

    fn check_await(&mut self, promise: ExprId, expected: Expected, span: Span) -> Typed {
        self.require_async_context(span);
        let value = self.types.variable();
        let ty = self.types.container(Builtin::Promise, value);
        let promise = self.check(promise, Expected::new(ty, Reason::Await));
        self.require(value, expected, span);
        Typed::Await(promise)
    }

    pub fn require_async_context(&mut self, span: Span) {
        if let Some(function) = self.enclosing.synchronous_function {
            self.report(span, ExpressionProblem::AwaitOutsideAsync { function });
        }
    }
}

pub fn literal_type(literal: &Literal) -> Builtin {
    match literal {
        Literal::Int(_) => Builtin::Int,
        Literal::Float(_) => Builtin::Float,
        Literal::BigInt(_) => Builtin::BigInt,
        Literal::String(_) => Builtin::String,
        Literal::Char(_) => Builtin::Char,
        Literal::Bool(_) => Builtin::Bool,
        Literal::Unit => Builtin::Unit,
    }
}

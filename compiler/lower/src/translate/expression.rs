//! One case for each kind of typed expression.

use super::arguments::Argument;
use super::{Operands, Statements, Translator};
use crate::error::LowerError;
use crate::ir::*;
use minires_diagnostics::Span;
use minires_syntax::ast::Text;
use minires_syntax::{deep, name};
use minires_typing::external::Operation;
use minires_typing::typed::{self, Constructor, ExprKind as Typed};
use smallvec::SmallVec;

impl<'t> Translator<'t> {
    #[inline]
    pub(super) fn expr(&mut self, id: typed::ExprId) -> ExprId {
        let typed::Expr { kind, span } = &self.tree.exprs[id];
        match kind {
            Typed::Variable(variable) => self.read(*variable, *span),
            _ => deep(move || self.expr_of_kind(kind, *span)),
        }
    }

    #[inline]
    pub(super) fn exprs(&mut self, ids: impl IntoIterator<Item = typed::ExprId>) -> Operands {
        let mut operands = Operands::new();
        ids.into_iter().for_each(|id| operands.push(self.expr(id)));
        operands
    }

    fn expr_of_kind(&mut self, kind: &'t Typed, span: Span) -> ExprId {
        match kind {
            Typed::Literal(literal) => self.literal(literal, span),
            Typed::Variable(variable) => self.read(*variable, span),
            Typed::Place(place) => self.place(place, span),
            Typed::External(external) => self.external_value(external, span),
            Typed::Template { tag: None, texts, holes } => self.interpolation(texts, holes, span),
            Typed::Template { tag: Some(tag), texts, holes } => self.tagged_template(*tag, texts, holes, span),
            Typed::Function(function) => self.function(function, span),
            Typed::Call { callee, arguments, is_jsx } => self.call(*callee, arguments, *is_jsx, span),

            Typed::Construct(constructor, arguments) => self.construct(constructor, arguments, span),
            Typed::Tag(name, payload) => self.polymorphic_variant(*name, *payload, span),
            Typed::Tuple(elements) => self.apply(Operator::Array(Mutability::Immutable), elements, span),
            Typed::Array(elements) => self.apply(Operator::Array(Mutability::Mutable), elements, span),
            Typed::List(elements, rest) => self.list(elements, *rest, span),
            Typed::Dict(entries) => self.open_object(entries.iter().map(|(key, value)| (key.name(), *value)), span),
            Typed::Object(properties) => self.open_object(properties.iter().copied(), span),
            Typed::Record { layout, base, fields } => self.record(None, layout, *base, fields, span),
            Typed::Field(record, field) => self.field(*record, field, span),
            Typed::SetField(record, field, value) => {
                self.assign(*record, field.layout.fields[field.index as usize].key, *value, span)
            }
            Typed::Property(object, key) => self.apply(Operator::Member(*key, Access::Foreign), &[*object], span),
            Typed::SetProperty(object, key, value) => self.assign(*object, *key, *value, span),

            Typed::Block(statements, result) => {
                let mut block = Statements::with_capacity(statements.len());
                statements.iter().for_each(|statement| self.statement(statement, &mut block));
                let result = self.expr(*result);
                self.code.block(&block, result, span)
            }
            Typed::If(condition, then, otherwise) => {
                let kind = ExprKind::If(
                    self.expr(*condition),
                    self.expr(*then),
                    self.expr_or(*otherwise, Constant::Unit, span),
                );
                self.code.add(kind, span)
            }
            Typed::Switch(switch) => self.switch(switch, span),
            Typed::Try(body, cases) => {
                let body = self.expr(*body);
                self.catch(body, cases, span)
            }
            Typed::While(condition, body) => {
                let kind = ExprKind::While(self.expr(*condition), self.expr(*body));
                self.code.add(kind, span)
            }
            &Typed::For { index, start, end, upwards, body } => {
                let (start, end, index) = (self.expr(start), self.expr(end), self.declare(index));
                let kind = ExprKind::For { index, start, end, upwards, body: self.expr(body) };
                self.code.add(kind, span)
            }
            Typed::Assert(condition) => self.assertion(*condition, span),
            Typed::Await(promise) => self.apply(Operator::Await, &[*promise], span),
            Typed::Raw(source) => self.raw_expression(source, span),
            Typed::Regex(source) => {
                let regex = Operator::Regex(self.code.text(source));
                self.code.operation(regex, &[], span)
            }
            Typed::Debugger => self.apply(Operator::Debugger, &[], span),
            Typed::Todo(reason) => self.todo(reason.as_ref(), span),

            Typed::Structure(_) | Typed::Coerce(..) => self.module(kind, span),
            Typed::Functor(parameter, body) => self.functor(*parameter, *body, span),
            Typed::ApplyFunctor(functor, argument) => {
                let operands = [self.expr(*functor), self.expr_or(*argument, Constant::Unit, span)];
                self.code.operation(Operator::Call(CallStyle::Plain), &operands, span)
            }
            Typed::AwaitModule(place) => {
                let promise = self.import_place(place, span);
                self.code.operation(Operator::Await, &[promise], span)
            }
            Typed::NewIdentity { path, in_file } => self.new_identity(*path, *in_file, span),
            Typed::Identity(identity) => self.identity(identity, span),
            Typed::Error => self.report(LowerError::Unchecked, span),
        }
    }

    pub(super) fn expr_or(&mut self, id: Option<typed::ExprId>, fallback: Constant, span: Span) -> ExprId {
        match id {
            Some(id) => self.expr(id),
            None => self.code.constant(fallback, span),
        }
    }

    pub(super) fn apply(&mut self, operator: Operator, operands: &[typed::ExprId], span: Span) -> ExprId {
        let operands = self.exprs(operands.iter().copied());
        self.code.operation(operator, &operands, span)
    }

    fn assign(&mut self, object: typed::ExprId, key: minires_syntax::Name, value: typed::ExprId, span: Span) -> ExprId {
        let assignment = self.apply(Operator::SetMember(key), &[object, value], span);
        self.code.ignore(assignment)
    }

    #[inline(never)]
    fn call(&mut self, callee: typed::ExprId, arguments: &[Option<typed::ExprId>], is_jsx: bool, span: Span) -> ExprId {
        let style = if is_jsx { CallStyle::Jsx(self.effect_of_jsx(callee)) } else { CallStyle::Plain };
        if let Some(used) = self.external_function(callee) {
            if let (Operation::Primitive(primitive), &[Some(target)]) = (&used.external.operation, arguments)
                && *primitive == name!("%import")
            {
                return self.dynamic_import(target, span);
            }
            let mut given = SmallVec::<[Argument; 4]>::new();
            for (parameter, argument) in used.external.given_parameters().zip(arguments) {
                given.push(self.argument(*argument, parameter.label.is_optional()));
            }
            return self.call_external(used, &given, style, span);
        }
        let mut operands = Operands::new();
        operands.push(self.expr(callee));
        arguments.iter().for_each(|argument| operands.push(self.expr_or(*argument, Constant::Undefined, span)));
        match self.code[operands[0]].kind {
            ExprKind::Function(function) if function.is_plain() && function.parameters.len() == arguments.len() => {
                self.called_at_once(function, &operands[1..], span)
            }
            _ => self.code.operation(Operator::Call(style), &operands, span),
        }
    }

    /// `x->f(a, _)` calls a function on the spot. As a block it needs no closure, and may be a tail call.
    fn called_at_once(&mut self, function: Function, arguments: &[ExprId], span: Span) -> ExprId {
        let mut definitions = Statements::new();
        for (index, &argument) in arguments.iter().enumerate() {
            let parameter = self.code[function.parameters][index];
            self.code.variables[parameter].role = Role::Temporary;
            definitions.push(Statement::Let(parameter, argument));
        }
        self.code.block(&definitions, function.body, span)
    }

    fn argument(&mut self, argument: Option<typed::ExprId>, is_optional: bool) -> Argument {
        let Some(argument) = argument else { return Argument::Omitted };
        match &self.tree.exprs[argument].kind {
            _ if !is_optional => Argument::Given(self.expr(argument)),
            Typed::Construct(Constructor::None, _) => Argument::Omitted,
            Typed::Construct(Constructor::Some(_), payload) => Argument::Given(self.expr(payload[0])),
            _ => Argument::Optional(self.expr(argument)),
        }
    }

    /// `` `a${b}c` `` is `a` ++ b ++ `c`.
    fn interpolation(&mut self, texts: &[Text], holes: &[typed::ExprId], span: Span) -> ExprId {
        let mut pieces = Operands::new();
        for (index, text) in texts.iter().enumerate() {
            if text.spelling() != Some("") || holes.is_empty() {
                pieces.push(self.code.template(text, span));
            }
            pieces.extend(holes.get(index).map(|hole| self.expr(*hole)));
        }
        pieces[1..].iter().fold(pieces[0], |left, &right| self.code.operation(Operator::Concat, &[left, right], span))
    }

    fn tagged_template(&mut self, tag: typed::ExprId, texts: &[Text], holes: &[typed::ExprId], span: Span) -> ExprId {
        if let Some(reference) = self.template_tag(tag) {
            let mut operands = Operands::from_slice(&[self.reference(reference, Access::Callee, span)]);
            operands.extend(self.exprs(holes.iter().copied()));
            let texts: Vec<_> = texts.iter().map(|text| self.code.text(text)).collect();
            let texts = self.code.list(&texts);
            return self.code.operation(Operator::TaggedTemplate(texts), &operands, span);
        }
        let tag = self.expr(tag);
        let texts: Operands = texts.iter().map(|text| self.code.template(text, span)).collect();
        let texts = self.code.operation(Operator::Array(Mutability::Mutable), &texts, span);
        let holes = self.apply(Operator::Array(Mutability::Mutable), holes, span);
        self.code.operation(Operator::Call(CallStyle::Plain), &[tag, texts, holes], span)
    }
}

//! `@deriving(jsConverter)`: `tToJs` and `tFromJs`, between a record and an object, or between tags and strings.
//!
//! With `{jsConverter: newType}` the JavaScript side is the abstract type `abs_t`.

use super::external;
use crate::ast::*;
use crate::expand::{Expander, Scope};
use crate::{Name, name};
use minires_diagnostics::{FileKind, Span};

/// One direction of a conversion.
struct Conversion {
    from: TypeExprId,
    to: TypeExprId,
    /// Converts the variable `param`.
    body: ExprId,
}

impl Expander<'_> {
    pub(super) fn derive_converters(&mut self, scope: &mut Scope, declaration: &TypeDeclaration, new_type: bool) {
        let Ident { name, span } = declaration.name;
        let own = self.declared_type(declaration);
        let (mut to_js, mut from_js) = match (&declaration.definition, self.constant_tags(declaration)) {
            (TypeDefinition::Record(fields), _) => self.record_conversions(own, fields, span),
            (_, Some(tags)) => self.tag_conversions(own, &tags, new_type, span),
            _ => return self.not_applicable("jsConverter", declaration),
        };
        if new_type {
            self.hide_javascript_side(scope, declaration, &mut to_js, &mut from_js);
        }
        for (suffix, Conversion { from, to, body }) in [("ToJs", to_js), ("FromJs", from_js)] {
            let parameter = self.ast.variable_pattern(name!("param"), span);
            let (ty, function) =
                (self.ast.function_type(&[from], to, span), self.ast.function(&[parameter], body, span));
            self.add_derived(scope, Name::new(&format!("{name}{suffix}")), ty, function, span);
        }
    }

    fn record_conversions(
        &mut self,
        own: TypeExprId,
        fields: &[Spreadable<FieldDeclaration>],
        span: Span,
    ) -> (Conversion, Conversion) {
        let (mut members, mut properties, mut values) = (Vec::new(), Vec::new(), Vec::new());
        for field in Spreadable::written(fields) {
            let (name, optional) = (field.name, field.optional);
            let path = LongName::local(name.name, name.span);
            let (record, object) = (self.ast.variable(name!("param"), span), self.ast.variable(name!("param"), span));
            let ty = self.read_type(field, optional);
            members.push(ObjectMember::Property { name, ty, attributes: Attributes::default() });
            properties.push((name, self.ast.expr(ExprKind::Field(record, path), span)));
            values.push(RecordField {
                name: path,
                value: self.ast.expr(ExprKind::Property(object, name), span),
                optional,
                span,
            });
        }
        let [closed, open] =
            [false, true].map(|open| self.ast.ty(TypeExprKind::Object { members: members.clone().into(), open }, span));
        let object = self.ast.expr(ExprKind::Object(properties.into()), span);
        let record = self.ast.expr(ExprKind::Record { base: None, fields: values.into() }, span);
        (Conversion { from: own, to: closed, body: object }, Conversion { from: open, to: own, body: record })
    }

    /// Each tag with its string, if the type is a list of tags without payloads.
    fn constant_tags(&mut self, declaration: &TypeDeclaration) -> Option<Vec<(Name, Name)>> {
        let TypeExprKind::Tags(members, TagBound::Exact) = self.ast.types[declaration.manifest?].kind.clone() else {
            return None;
        };
        let tags = members.iter().map(|member| match member {
            TagMember::Tag { name, payloads, attributes, .. } if payloads.is_empty() => {
                Some((name.name, self.alias_in(attributes).unwrap_or(name.name)))
            }
            _ => None,
        });
        tags.collect()
    }

    /// Any string may come in, and gives an option, unless the conversion is `total`.
    fn tag_conversions(
        &mut self,
        own: TypeExprId,
        tags: &[(Name, Name)],
        total: bool,
        span: Span,
    ) -> (Conversion, Conversion) {
        let (mut outgoing, mut incoming) = (Vec::new(), Vec::new());
        for &(tag, text) in tags {
            let pattern = self.ast.pattern(PatternKind::Tag(tag, None), span);
            outgoing.push(Case { pattern, guard: None, body: self.ast.string(text, span), span });
            let pattern = self.ast.pattern(PatternKind::Literal(Literal::String(Text::new(&text))), span);
            let tag = self.ast.expr(ExprKind::Tag(tag, None), span);
            let body = if total { tag } else { self.ast.constructor(name!("Some"), &[tag], span) };
            incoming.push(Case { pattern, guard: None, body, span });
        }
        let (result, unknown) = if total {
            let not_found = self.ast.constructor(name!("Not_found"), &[], span);
            (own, self.ast.call(&[name!("Pervasives")], name!("throw"), &[not_found], span))
        } else {
            (self.ast.named_type(name!("option"), &[own], span), self.ast.constructor(name!("None"), &[], span))
        };
        incoming.push(Case {
            pattern: self.ast.pattern(PatternKind::Wildcard, span),
            guard: None,
            body: unknown,
            span,
        });
        let [outgoing, incoming] = [outgoing, incoming].map(|cases| {
            let subject = self.ast.variable(name!("param"), span);
            self.ast.expr(ExprKind::Switch(subject, cases.into()), span)
        });
        let string = self.ast.named_type(name!("string"), &[], span);
        (Conversion { from: own, to: string, body: outgoing }, Conversion { from: string, to: result, body: incoming })
    }

    /// Declares `abs_t`, and casts to and from it.
    fn hide_javascript_side(
        &mut self,
        scope: &mut Scope,
        declaration: &TypeDeclaration,
        to_js: &mut Conversion,
        from_js: &mut Conversion,
    ) {
        let span = declaration.name.span;
        let name = Ident { name: Name::new(&format!("abs_{}", declaration.name.name)), span };
        let hidden = TypeDeclaration::new(name, declaration.parameters.clone(), TypeDefinition::Abstract, span);
        to_js.to = self.declared_type(&hidden);
        from_js.from = to_js.to;
        scope.items.push(Item::generated_type(hidden));

        let cast = Ident { name: name!("_eraseType"), span };
        if scope.file == FileKind::Implementation {
            let [from, to] =
                [name!("a"), name!("b")].map(|variable| self.ast.ty(TypeExprKind::Variable(variable), span));
            let cast = external(None, cast, self.ast.function_type(&[from], to, span), name!("%identity"));
            scope.items.push(Item::generated(ItemKind::Private([cast].into()), span));
        }
        to_js.body = self.ast.call(&[], cast.name, &[to_js.body], span);
        let hidden = self.ast.variable(name!("param"), span);
        let revealed = self.ast.call(&[], cast.name, &[hidden], span);
        let reveal = Statement::Let(self.ast.generated_let(name!("param"), revealed, span));
        from_js.body = self.ast.expr(ExprKind::Block([reveal].into(), from_js.body), span);
    }
}

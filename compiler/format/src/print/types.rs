//! Type expressions.

use super::*;

impl<'a> Printer<'a> {
    pub(super) fn type_span(&self, ty: TypeExprId) -> Span {
        let TypeExpr { span, attributes, .. } = &self.tree.types[ty];
        with_attributes(*span, attributes)
    }

    pub(super) fn ty(&self, ty: TypeExprId) -> Doc<'a> {
        let TypeExpr { kind, attributes, span } = &self.tree.types[ty];
        let print = || deep(|| self.type_kind(kind, *span));
        // The span of a package type leaves out its `module(`.
        let start = match kind {
            TypeExprKind::Package(..) => self.token_before(span.start),
            TypeExprKind::Function(..) => self.type_span(ty).start,
            _ => span.start,
        };
        self.node(Span::new(start, span.end), || match kind {
            TypeExprKind::Function(parameters, result) => deep(|| self.function_type(attributes, parameters, *result)),
            _ if attributes.is_empty() => print(),
            TypeExprKind::Alias(..) => self.group((self.attributes(attributes, Gap::InType), "(", print(), ")")),
            _ => self.group((self.attributes(attributes, Gap::InType), print())),
        })
    }

    pub(super) fn types(&self, types: &[TypeExprId], last: Trailing) -> Vec<Doc<'a>> {
        self.each_until(last, types, |&ty| self.type_span(ty), |_, &ty| self.ty(ty))
    }

    fn type_kind(&self, kind: &TypeExprKind, span: Span) -> Doc<'a> {
        match kind {
            TypeExprKind::Wildcard => Doc::Text("_"),
            TypeExprKind::Variable(name) => self.type_variable(*name),
            TypeExprKind::Named(name, arguments) => {
                self.concat((self.lowercase_path(name), self.type_arguments(arguments)))
            }
            TypeExprKind::Function(parameters, result) => self.function_type(&[], parameters, *result),
            TypeExprKind::Tuple(elements) => self.list("(", self.types(elements, Trailing::UpToCloser), ")"),
            TypeExprKind::Object { members, open } => self.group(self.object_type(members, *open, span)),
            TypeExprKind::Tags(members, bound) => self.tags(members, bound, span),
            TypeExprKind::Alias(inner, name) => {
                let is_loose =
                    matches!(self.tree.types[*inner].kind, TypeExprKind::Function(..) | TypeExprKind::Alias(..));
                self.concat((self.enclosed_if(is_loose, self.ty(*inner)), " as ", self.type_variable(name.name)))
            }
            TypeExprKind::Forall(names, body) => {
                let names = names.iter().map(|name| self.node(name.span, || self.type_variable(name.name)));
                self.concat((self.join(names, " "), ". ", self.ty(*body)))
            }
            TypeExprKind::ForallAbstract(names, body) => {
                self.concat((self.abstract_types(names), ". ", self.ty(*body)))
            }
            TypeExprKind::Package(name, equations) => {
                let closing = (!equations.is_empty()).then_some(SOFT);
                self.group(("module(", self.package_parts(name, equations), closing, ")"))
            }
            TypeExprKind::Sugar(TypeSugar::Parens(inner)) => self.enclosed_if(true, self.ty(*inner)),
            TypeExprKind::Sugar(TypeSugar::Record(fields)) => self.record_type(fields, span, self.spans_lines(span)),
            TypeExprKind::Sugar(TypeSugar::Extension(extension)) => self.annotation("%", extension),
            TypeExprKind::Error => NOTHING,
        }
    }

    fn type_arguments(&self, arguments: &[TypeExprId]) -> Doc<'a> {
        match *arguments {
            [] => NOTHING,
            [only] if matches!(self.tree.types[only].kind, TypeExprKind::Tuple(_)) => {
                self.concat(("<", self.ty(only), ">"))
            }
            // A lone object breaks whenever the type around it does.
            [only]
                if let TypeExpr { kind: TypeExprKind::Object { members, open }, attributes, span } =
                    &self.tree.types[only]
                    && attributes.is_empty() =>
            {
                self.concat(("<", self.node(*span, || deep(|| self.object_type(members, *open, *span))), ">"))
            }
            _ => self.list("<", self.types(arguments, Trailing::UpToCloser), ">"),
        }
    }

    fn function_type(
        &self,
        attributes: &[Attribute],
        parameters: &[(Label, TypeExprId)],
        result: TypeExprId,
    ) -> Doc<'a> {
        // Among parameters, the attribute of `@a t => u` is on the function type as it is.
        let first = self.type_span(parameters[0].1);
        let is_bare = attributes.last().is_none_or(|last| {
            self.token_before(first.start) < last.span.end && self.source(first).starts_with(char::is_lowercase)
        });
        let attributes = self.attributes(attributes, Gap::Space);
        let result = || {
            let is_alias = matches!(self.tree.types[result].kind, TypeExprKind::Alias(..));
            self.concat((" => ", self.enclosed_if(is_alias, self.ty(result))))
        };
        if let [(Label::Positional, only)] = *parameters {
            use TypeExprKind::{Alias, Function, Tuple};
            let needs_parentheses = matches!(self.tree.types[only].kind, Function(..) | Tuple(_) | Alias(..));
            let parameter = self.ty(only);
            let arrow =
                self.concat((if needs_parentheses { self.parenthesized(parameter) } else { parameter }, result()));
            return self.group((attributes, if is_bare { arrow } else { self.parenthesized(arrow) }));
        }
        let span_of = |&(_, ty): &(Label, TypeExprId)| {
            self.tree.label_of(ty).map_or(self.type_span(ty), |label| {
                with_attributes(Span::new(label.span.start, self.type_span(ty).end), &label.attributes)
            })
        };
        let docs = self.each_until(Trailing::Adjacent, parameters, span_of, |_, &(label, ty)| match label.name() {
            None => self.ty(ty),
            Some(name) => {
                let leading = self.leading(self.tree.label_of(ty).map_or(0, |label| label.name.span.start));
                let head = (self.attributes(self.tree.label_attributes(ty), Gap::Line), "~", self.lowercase(name));
                self.concat((leading, self.group((head, ": ", self.ty(ty), label.is_optional().then_some("=?")))))
            }
        });
        // The parameters break before the result does.
        self.group((attributes, "(", self.indent((SOFT, self.commas(docs))), SOFT, ")", result()))
    }

    fn object_type(&self, members: &[ObjectMember], open: bool, span: Span) -> Doc<'a> {
        let opening = match (members.first(), open) {
            (None, true) => return self.empty("{..", span, "}"),
            (None, false) => return self.empty("{.", span, "}"),
            (Some(ObjectMember::Spread(_)), true) => "{.. ",
            (Some(_), true) => "{..",
            (Some(_), false) => "{",
        };
        let span_of = |member: &ObjectMember| match member {
            ObjectMember::Property { name, ty, attributes } => {
                with_attributes(name.span, attributes).to(self.type_span(*ty))
            }
            ObjectMember::Spread(ty) => self.type_span(*ty),
        };
        let members = self.each(members, span_of, |_, member| match member {
            ObjectMember::Property { name, ty, attributes } => {
                let attributes = self.attributes(attributes, Gap::AsBefore(name.span.start));
                let is_quoted = self.source(name.span).starts_with('"');
                let key = if is_quoted { self.key(name.span) } else { self.concat(("\"", name.name.as_str(), "\"")) };
                self.concat((attributes, key, ": ", self.ty(*ty)))
            }
            ObjectMember::Spread(ty) => self.concat(("...", self.ty(*ty))),
        });
        self.concat((opening, self.indent((SOFT, self.commas(members))), SOFT, "}"))
    }

    /// `[#a | #b]`. It stays spread over lines if it is.
    fn tags(&self, members: &[TagMember], bound: &TagBound, span: Span) -> Doc<'a> {
        let span_of = |member: &TagMember| match member {
            TagMember::Tag { name, payloads, .. } => {
                let whole = payloads.last().map_or(name.span, |&last| name.span.to(self.type_span(last)));
                if self.spans_lines(whole) { whole } else { name.span }
            }
            TagMember::Inherit(ty) => self.type_span(*ty),
        };
        let end = members.last().map_or(span.start, |last| span_of(last).end);
        // A line comment after the last tag goes after the bracket.
        let ends_line = self.comments_between(end, span.end).iter().any(|comment| comment.kind == CommentKind::Line);
        let docs = self.each_until(
            if ends_line { Trailing::Nothing } else { Trailing::Adjacent },
            members,
            span_of,
            |_, member| {
                self.concat((
                    self.leading(span_of(member).start),
                    self.undivided(span_of(member), || self.tag_member(member)),
                ))
            },
        );
        let rows = members.iter().zip(docs).enumerate().map(|(index, (member, doc))| {
            let comments = if let TagMember::Tag { attributes, .. } = member {
                self.doc_comments(attributes, HARD)
            } else {
                NOTHING
            };
            self.concat((comments, bar(index == 0), doc))
        });
        let rows = (self.join(rows, LINE), (!self.spans_lines(span)).then(|| self.remaining(end, span.end)));
        let (opening, present) = match bound {
            TagBound::Exact => (("[", SOFT), &[][..]),
            TagBound::AtLeast => (("[>", LINE), &[][..]),
            TagBound::AtMost(present) => (("[<", LINE), &present[..]),
        };
        let present =
            (!present.is_empty()).then(|| (" > ", self.join(present.iter().map(|name| self.tag(*name)), " ")));
        self.group_broken_if(self.breaks_between(span.start, end), (self.indent((opening, rows, present)), SOFT, "]"))
    }

    fn tag_member(&self, member: &TagMember) -> Doc<'a> {
        let (name, constant, payloads, attributes) = match member {
            TagMember::Tag { name, constant, payloads, attributes } => (name, *constant, payloads, attributes),
            TagMember::Inherit(ty) => return self.ty(*ty),
        };
        let head = (self.plain_attributes(attributes, Gap::Line), self.node(name.span, || self.tag(name.name)));
        let payloads = payloads.iter().enumerate().map(|(index, &payload)| {
            let TypeExpr { kind, span, .. } = &self.tree.types[payload];
            // `#a(t, u)` and `#a((t, u))` mean the same, and both stay.
            let has_own_parentheses = self.text.as_bytes()[self.token_before(span.start) as usize] != b'(';
            let is_bare =
                matches!(kind, TypeExprKind::Tuple(_)) && has_own_parentheses && self.type_span(payload) == *span;
            self.concat(((constant || index > 0).then_some((LINE, "& ")), self.enclosed_if(!is_bare, self.ty(payload))))
        });
        self.group((head, Vec::from_iter(payloads)))
    }

    pub(super) fn is_package(&self, ty: TypeExprId) -> bool {
        let TypeExpr { kind, attributes, .. } = &self.tree.types[ty];
        matches!(kind, TypeExprKind::Package(..)) && attributes.is_empty()
    }

    /// The `S with type t = u` of a package type.
    pub(super) fn package(&self, ty: TypeExprId) -> Doc<'a> {
        let TypeExprKind::Package(name, equations) = &self.tree.types[ty].kind else { return self.ty(ty) };
        self.package_parts(name, equations)
    }

    /// The line before the parenthesis that closes a package type with equations.
    pub(super) fn after_package(&self, ty: TypeExprId) -> Doc<'a> {
        self.concat(
            matches!(&self.tree.types[ty].kind, TypeExprKind::Package(_, equations) if !equations.is_empty())
                .then_some(SOFT),
        )
    }

    fn package_parts(&self, name: &LongName, equations: &[(LongName, TypeExprId)]) -> Doc<'a> {
        let name = self.capitalized_path(name);
        let equations = equations.iter().enumerate().map(|(index, (member, ty))| {
            let keyword = if index == 0 { "type " } else { "and type " };
            self.concat((LINE, keyword, self.lowercase_path(member), " = ", self.ty(*ty)))
        });
        let equations = Vec::from_iter(equations);
        self.concat((name, (!equations.is_empty()).then(|| (" with", self.indent(equations)))))
    }
}

/// The bar before a constructor or a tag. The first has one only if they are on lines of their own.
pub fn bar<'a>(is_optional: bool) -> Doc<'a> {
    if is_optional { Doc::IfBroken("| ") } else { Doc::Text("| ") }
}

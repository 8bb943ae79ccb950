//! Patterns.

use super::*;

impl<'a> Printer<'a> {
    pub(super) fn pattern_span(&self, pattern: PatternId) -> Span {
        let Pattern { span, attributes, .. } = &self.tree.patterns[pattern];
        with_attributes(*span, attributes)
    }

    /// A pattern in a place where `a: t` needs no parentheses.
    pub(super) fn pattern(&self, pattern: PatternId) -> Doc<'a> {
        let Pattern { kind, attributes, span } = &self.tree.patterns[pattern];
        self.node(*span, || {
            if attributes.is_empty() {
                return deep(|| self.pattern_kind(kind, *span));
            }
            let is_compound =
                matches!(kind, PatternKind::Or(_) | PatternKind::Alias(..)) || self.is_annotated_pattern(pattern);
            let attributes = self.attributes(attributes, Gap::Line);
            self.group((attributes, self.enclosed_if(is_compound, deep(|| self.pattern_kind(kind, *span)))))
        })
    }

    /// A pattern in a place where `a: t` needs parentheses.
    pub(super) fn guarded_pattern(&self, pattern: PatternId) -> Doc<'a> {
        let doc = self.pattern(pattern);
        if self.is_annotated_pattern(pattern) { self.parenthesized(doc) } else { doc }
    }

    /// A pattern before `as` or after `exception`.
    fn tight_pattern(&self, pattern: PatternId) -> Doc<'a> {
        let is_compound = matches!(self.tree.patterns[pattern].kind, PatternKind::Or(_) | PatternKind::Alias(..));
        self.enclosed_if(is_compound, self.guarded_pattern(pattern))
    }

    fn pattern_kind(&self, kind: &PatternKind, span: Span) -> Doc<'a> {
        match kind {
            PatternKind::Wildcard => Doc::Text("_"),
            PatternKind::Variable(name) => self.lowercase(*name),
            PatternKind::Literal(Literal::Unit) => self.empty("(", span, ")"),
            PatternKind::Literal(literal) => self.literal(literal, span),
            PatternKind::Alias(inner, name) => {
                self.concat((self.tight_pattern(*inner), " as ", self.lowercase_ident(*name)))
            }
            PatternKind::Or(alternatives) => self.alternatives(alternatives, span),
            PatternKind::Tuple(elements) => self.list("(", self.patterns(elements), ")"),
            PatternKind::Array(elements) if elements.is_empty() => self.empty("[", span, "]"),
            PatternKind::Array(elements) => self.list("[", self.element_patterns(elements), "]"),
            PatternKind::List(elements, rest) => self.list_pattern(elements, *rest, span),
            PatternKind::Construct(name, arguments) => {
                self.concat((self.capitalized_path(name), self.payload_pattern(arguments)))
            }
            PatternKind::Tag(name, payload) => {
                let arguments = match payload.map(|payload| &self.tree.patterns[payload]) {
                    Some(Pattern { kind: PatternKind::Tuple(elements), attributes, .. }) if attributes.is_empty() => {
                        elements
                    }
                    _ => payload.as_slice(),
                };
                self.concat((self.tag(*name), self.payload_pattern(arguments)))
            }
            PatternKind::Record { fields, open: false } if fields.is_empty() => self.empty("{", span, "}"),
            PatternKind::Record { fields, open } => {
                let mut docs = self.each_until(
                    Trailing::UpToCloser,
                    fields,
                    |field| field.span,
                    |_, field| self.field_pattern(field),
                );
                docs.extend(open.then_some(Doc::Text("_")));
                self.list("{", docs, "}")
            }
            PatternKind::Dict(entries) if entries.is_empty() => self.empty("dict{", span, "}"),
            PatternKind::Dict(entries) => {
                let span_of = |entry: &DictEntryPattern| entry.key_span.to(self.pattern_span(entry.pattern));
                let print = |_, entry: &DictEntryPattern| {
                    self.keyed_pattern(self.key(entry.key_span), entry.optional, entry.pattern)
                };
                self.list("dict{", self.each(entries, span_of, print), "}")
            }
            PatternKind::TagsOf(ty) => self.concat(("#...", self.lowercase_path(ty))),
            PatternKind::ConstructorsOf(ty) => self.concat(("...", self.lowercase_path(ty))),
            PatternKind::Annotated(inner, ty) => match self.as_unpacked(*inner, *ty) {
                Some(name) => self.concat((
                    "module(",
                    self.capitalized_ident(name),
                    ": ",
                    self.group((self.package(*ty), self.after_package(*ty))),
                    ")",
                )),
                None => self.concat((self.guarded_pattern(*inner), ": ", self.ty(*ty))),
            },
            PatternKind::Unpack(name) => self.concat(("module(", self.capitalized_ident(*name), ")")),
            PatternKind::Exception(inner) => self.group(("exception", LINE, self.tight_pattern(*inner))),
            PatternKind::Sugar(PatternSugar::Parens(inner)) => self.enclosed_if(true, self.pattern(*inner)),
            PatternKind::Sugar(PatternSugar::Range(from, to)) => {
                self.concat((self.pattern(*from), " .. ", self.pattern(*to)))
            }
            PatternKind::Sugar(PatternSugar::Types(names)) => self.abstract_types(names),
            PatternKind::Sugar(PatternSugar::Extension(extension)) => self.annotation("%", extension),
            PatternKind::CharRange(..) | PatternKind::Error => NOTHING,
        }
    }

    fn patterns(&self, patterns: &[PatternId]) -> Vec<Doc<'a>> {
        self.each(patterns, |&pattern| self.pattern_span(pattern), |_, &pattern| self.pattern(pattern))
    }

    /// In an array or a list, `...t` needs parentheses not to be a spread.
    fn element_patterns(&self, patterns: &[PatternId]) -> Vec<Doc<'a>> {
        self.patterns(patterns).into_iter().map(|doc| self.enclosed_if(doc.first_byte() == Some(b'.'), doc)).collect()
    }

    /// They stay on lines of their own if they are.
    fn alternatives(&self, alternatives: &[PatternId], span: Span) -> Doc<'a> {
        let docs = self.each(
            alternatives,
            |&alternative| self.pattern_span(alternative),
            |_, &alternative| {
                let is_nested = matches!(self.tree.patterns[alternative].kind, PatternKind::Or(_));
                let doc = self.guarded_pattern(alternative);
                if is_nested { self.parenthesized(doc) } else { doc }
            },
        );
        self.group_broken_if(self.spans_lines(span), self.join(docs, (LINE, "| ")))
    }

    fn list_pattern(&self, elements: &[PatternId], rest: Option<PatternId>, span: Span) -> Doc<'a> {
        match (elements, rest) {
            ([], None) => self.empty("list{", span, "}"),
            (&[only], None) if self.is_huggable_pattern(only) => {
                self.concat(("list{", self.element_patterns(elements), "}"))
            }
            _ => {
                let mut docs = self.element_patterns(&Vec::from_iter(elements.iter().copied().chain(rest)));
                if let (Some(last), Some(_)) = (docs.last_mut(), rest) {
                    *last = self.concat(("...", *last));
                }
                self.list("list{", docs, "}")
            }
        }
    }

    fn payload_pattern(&self, arguments: &[PatternId]) -> Doc<'a> {
        match *arguments {
            [] => NOTHING,
            [only] if matches!(&self.tree.patterns[only], Pattern { kind: PatternKind::Literal(Literal::Unit), attributes, .. } if attributes.is_empty()) => {
                self.pattern(only)
            }
            [only] if self.is_huggable_pattern(only) => self.concat(("(", self.pattern(only), ")")),
            _ => self.list("(", self.patterns(arguments), ")"),
        }
    }

    fn field_pattern(&self, field: &FieldPattern) -> Doc<'a> {
        let name = self.lowercase_path(&field.name);
        if field.name.as_local().is_some_and(|name| self.is_variable_pattern(field.pattern, name)) {
            self.concat((field.optional.then_some("?"), name))
        } else {
            self.keyed_pattern(name, field.optional, field.pattern)
        }
    }

    fn keyed_pattern(&self, key: Doc<'a>, optional: bool, pattern: PatternId) -> Doc<'a> {
        let doc = self.concat((optional.then_some("?"), self.guarded_pattern(pattern)));
        self.group((key, ":", self.hanging(self.is_huggable_pattern(pattern), doc)))
    }

    /// The `M` of `module(M: S)`.
    fn as_unpacked(&self, pattern: PatternId, ty: TypeExprId) -> Option<Ident> {
        match &self.tree.patterns[pattern] {
            Pattern { kind: PatternKind::Unpack(name), attributes, .. }
                if attributes.is_empty() && self.is_package(ty) =>
            {
                Some(*name)
            }
            _ => None,
        }
    }

    fn is_annotated_pattern(&self, pattern: PatternId) -> bool {
        matches!(self.tree.patterns[pattern].kind, PatternKind::Annotated(inner, ty) if self.as_unpacked(inner, ty).is_none())
    }

    pub(super) fn is_variable_pattern(&self, pattern: PatternId, name: Name) -> bool {
        let Pattern { kind, attributes, .. } = &self.tree.patterns[pattern];
        attributes.is_empty() && matches!(kind, PatternKind::Variable(own) if *own == name)
    }

    /// Whether brackets around the pattern stay with it, since it has its own.
    pub(super) fn is_huggable_pattern(&self, pattern: PatternId) -> bool {
        use PatternKind::*;
        matches!(
            self.tree.patterns[pattern].kind,
            Tuple(_)
                | Array(_)
                | List(..)
                | Record { .. }
                | Dict(_)
                | Construct(..)
                | Tag(..)
                | Literal(super::Literal::Bool(_) | super::Literal::Unit)
        )
    }
}

//! Attributes, doc comments and extensions.

use super::*;

/// What separates attributes from the thing that they are on.
#[derive(Clone, Copy)]
pub enum Gap {
    Line,
    /// A line that breaks if the source breaks before this offset.
    AsBefore(u32),
    /// As [`Gap::Line`], inside a type, where a doc comment needs no line of its own.
    InType,
    /// A space, also after a doc comment.
    Space,
}

impl<'a> Printer<'a> {
    /// The doc comments, then the other attributes.
    pub(super) fn attributes(&self, attributes: &[Attribute], gap: Gap) -> Doc<'a> {
        if attributes.is_empty() {
            return NOTHING;
        }
        let after_doc = if matches!(gap, Gap::InType | Gap::Space) { SPACE } else { HARD };
        self.concat((self.doc_comments(attributes, after_doc), self.plain_attributes(attributes, gap)))
    }

    pub(super) fn doc_comments(&self, attributes: &[Attribute], after_each: Doc<'a>) -> Doc<'a> {
        let comments = attributes.iter().filter(|attribute| attribute.is_doc());
        self.concat(Vec::from_iter(comments.flat_map(|doc| [self.verbatim(self.source(doc.span)), after_each])))
    }

    pub(super) fn plain_attributes(&self, attributes: &[Attribute], gap: Gap) -> Doc<'a> {
        let plain = attributes.iter().filter(|attribute| !attribute.is_doc());
        let Some(last) = plain.clone().next_back() else { return NOTHING };
        let gap = match gap {
            Gap::AsBefore(offset) if self.breaks_between(last.span.start, offset) => HARD,
            Gap::AsBefore(_) if attributes.iter().any(Attribute::is_doc) => SPACE,
            Gap::Space => SPACE,
            _ => LINE,
        };
        let docs = self.without_comments(|| self.join(plain.map(|attribute| self.annotation("@", attribute)), LINE));
        self.concat((self.group(docs), gap))
    }

    /// An attribute or an extension, which differ in their `sign`.
    pub(super) fn annotation(&self, sign: &'a str, attribute: &Attribute) -> Doc<'a> {
        if attribute.is_doc() {
            return self.verbatim(self.source(attribute.span));
        }
        let payload = || deep(|| self.payload(attribute.payload));
        self.node(attribute.span, || self.group((sign, attribute.name.as_str(), payload())))
    }

    fn payload(&self, payload: Payload) -> Doc<'a> {
        let (open, first_line, content) = match payload {
            Payload::Empty => return NOTHING,
            Payload::Expr(expr)
                if let Expr { kind: ExprKind::Literal(literal), attributes, span } = &self.tree.exprs[expr]
                    && !attributes.is_empty() =>
            {
                (
                    "(",
                    SOFT,
                    self.concat((self.attributes(attributes, Gap::Line), "(", self.literal(literal, *span), ")")),
                )
            }
            Payload::Expr(expr) if self.is_huggable(expr) => return self.concat(("(", self.unbraced(expr), ")")),
            Payload::Expr(expr) => ("(", SOFT, self.unbraced(expr)),
            Payload::Type(ty) => ("(:", LINE, self.ty(ty)),
            Payload::Other(other) => match &self.tree.payloads[other] {
                OtherPayload::Structure(items) => ("(", SOFT, self.items(items)),
                OtherPayload::Signature(items) => ("(:", LINE, self.items(items)),
                OtherPayload::Pattern(pattern, guard) => {
                    let pattern = self.guarded_pattern(*pattern);
                    ("(", SOFT, self.concat(("? ", pattern, guard.map(|guard| (LINE, "if ", self.expr(guard))))))
                }
            },
        };
        self.concat((open, self.indent((first_line, content)), SOFT, ")"))
    }
}

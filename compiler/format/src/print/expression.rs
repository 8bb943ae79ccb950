//! Expressions, and the data that they write out.

use super::operator::has_spread;
use super::parentheses::Tightness;
use super::*;

impl<'a> Printer<'a> {
    pub(super) fn kind(&self, expr: ExprId) -> &'a ExprKind {
        &self.tree.exprs[expr].kind
    }

    /// With the attributes.
    pub(super) fn span(&self, expr: ExprId) -> Span {
        let Expr { span, attributes, .. } = &self.tree.exprs[expr];
        with_attributes(*span, attributes)
    }

    pub(super) fn has_attributes(&self, expr: ExprId) -> bool {
        !self.tree.exprs[expr].attributes.is_empty()
    }

    /// An expression in a place that takes any.
    pub(super) fn expr(&self, expr: ExprId) -> Doc<'a> {
        self.operand(expr, false)
    }

    pub(super) fn operand(&self, expr: ExprId, needs_parentheses: bool) -> Doc<'a> {
        if self.is_annotated(expr) {
            return self.annotated(expr);
        }
        let doc = self.plain(expr);
        if needs_parentheses { self.parenthesized(doc) } else { doc }
    }

    /// `(a: t)`, with any attributes before the parentheses.
    fn annotated(&self, expr: ExprId) -> Doc<'a> {
        let attributes = self.attributes(&self.tree.exprs[expr].attributes, Gap::Line);
        self.group((attributes, self.parenthesized(self.node(self.span(expr), || self.expr_kind(expr)))))
    }

    /// An expression in a place that does not keep braces around a single one.
    pub(super) fn unbraced(&self, expr: ExprId) -> Doc<'a> {
        self.expr(self.inside_braces(expr))
    }

    /// The `a` of `{a}`. Any other expression, and a block of statements, is itself.
    pub(super) fn inside_braces(&self, expr: ExprId) -> ExprId {
        match *self.kind(expr) {
            ExprKind::Sugar(Sugar::Braces(inner)) if !self.is_block(inner) && !self.has_attributes(expr) => inner,
            _ => expr,
        }
    }

    pub(super) fn is_braced(&self, expr: ExprId) -> bool {
        matches!(self.kind(expr), ExprKind::Sugar(Sugar::Braces(_)))
    }

    pub(super) fn is_block(&self, expr: ExprId) -> bool {
        matches!(self.kind(expr), ExprKind::Block(..))
    }

    /// An expression with no parentheses around it, not even those of `(a: t)`.
    pub(super) fn plain(&self, expr: ExprId) -> Doc<'a> {
        if self.is_braced(expr) && !self.has_attributes(expr) {
            return self.node_without_leading(self.span(expr), || self.expr_kind(expr));
        }
        self.node(self.span(expr), || {
            if !self.has_attributes(expr) {
                return self.expr_kind(expr);
            }
            let attributes = self.attributes(&self.tree.exprs[expr].attributes, Gap::Line);
            let doc = self.after_operand(self.expr_kind(expr));
            match self.kind(expr) {
                ExprKind::Sugar(Sugar::Binary(..) | Sugar::Ternary { .. }) => {
                    self.group((attributes, self.parenthesized(doc)))
                }
                _ if self.is_annotated(expr) => self.group((attributes, self.parenthesized(doc))),
                ExprKind::Call(_) => self.concat((attributes, doc)),
                _ => self.group((attributes, doc)),
            }
        })
    }

    fn expr_kind(&self, expr: ExprId) -> Doc<'a> {
        let span = self.tree.exprs[expr].span;
        deep(|| match self.kind(expr) {
            ExprKind::Literal(literal) => self.literal(literal, span),
            ExprKind::Variable(path) => self.lowercase_path(path),
            ExprKind::Regex(source) => Doc::Text(source.value()),
            ExprKind::Template(template) => self.template(template),
            ExprKind::Function(function) => self.function(function),
            ExprKind::Call(call) => self.call(call),
            ExprKind::Construct(name, arguments) => {
                self.concat((self.capitalized_path(name), self.payload_of_constructor(arguments)))
            }
            ExprKind::Tag(name, payload) => {
                let arguments = match payload.map(|payload| (self.kind(payload), self.span(payload).end)) {
                    Some((ExprKind::Tuple(elements), end)) if end == span.end => elements,
                    _ => payload.as_slice(),
                };
                self.concat((self.tag(*name), self.payload_of_constructor(arguments)))
            }
            ExprKind::Tuple(elements) => self.list("(", self.exprs(elements), ")"),
            ExprKind::Record { base, fields } => self.record(*base, fields, span),
            ExprKind::Object(properties) => self.keyed("{", properties, |key| key.span, span),
            ExprKind::Field(record, field) => self.field(*record, field),
            ExprKind::SetField(record, field, value) => {
                self.assignment(self.field(*record, field), *value, self.is_binary(*value))
            }
            ExprKind::Property(object, key) => self.property(*object, *key),
            ExprKind::SetProperty(object, key, value) => {
                self.assignment(self.property(*object, *key), *value, self.is_binary(*value))
            }
            ExprKind::Block(..) => self.statements(expr),
            ExprKind::If { .. } => self.conditional(expr),
            ExprKind::Switch(subject, cases) => {
                self.concat(("switch ", self.subject(*subject), " ", self.cases(cases)))
            }
            ExprKind::Try(body, cases) => self.concat(("try ", self.subject(*body), " catch ", self.cases(cases))),
            ExprKind::While(condition, body) => {
                self.concat(("while ", self.condition(*condition), " ", self.body(*body)))
            }
            ExprKind::For(range) => self.for_loop(range),
            ExprKind::Annotated(inner, ty) => match self.as_packed(*inner, *ty) {
                Some(module) => self.packed(module, Some(*ty)),
                None => self.concat((self.expr(*inner), ": ", self.ty(*ty))),
            },
            ExprKind::Coerce(inner, ty) => {
                self.concat(("(", self.plain(self.inside_braces(*inner)), " :> ", self.ty(*ty), ")"))
            }
            ExprKind::Assert(condition) => self.concat(("assert(", self.plain(self.inside_braces(*condition)), ")")),
            ExprKind::Await(promise) => self.awaited(*promise),
            ExprKind::Pack(module) => self.packed(module, None),
            ExprKind::Sugar(sugar) => self.sugar(sugar, span),
            ExprKind::Json(_)
            | ExprKind::Array(_)
            | ExprKind::List(..)
            | ExprKind::Dict(_)
            | ExprKind::Raw(_)
            | ExprKind::Debugger
            | ExprKind::Todo(_)
            | ExprKind::Error => NOTHING,
        })
    }

    fn sugar(&self, sugar: &Sugar, span: Span) -> Doc<'a> {
        match sugar {
            Sugar::Parens(inner) => self.operand(*inner, true),
            Sugar::Braces(inner) => self.braces(*inner, span, self.is_block(*inner) || self.spans_lines(span)),
            Sugar::Ternary { condition, then, otherwise } => self.ternary(*condition, *then, *otherwise),
            Sugar::Unary(sign, operand) => self.unary(sign.name, *operand),
            Sugar::Binary(left, operator, right) => self.binary(*left, operator.name, *right),
            Sugar::Index { array, index, assigned, .. } => {
                let element = self.element(*array, *index);
                assigned.map_or(self.group(element), |value| {
                    self.assignment(element, value, self.hangs_below_element(value))
                })
            }
            Sugar::Placeholder => Doc::Text("_"),
            Sugar::Array(elements) => self.elements("[", elements, "]", span),
            Sugar::List(elements) => self.elements("list{", elements, "}", span),
            Sugar::Dict(entries) => self.keyed("dict{", entries, |key| self.span(*key), span),
            Sugar::Jsx(element) => self.jsx(element),
            Sugar::Extension(extension) => self.annotation("%", extension),
        }
    }

    fn exprs(&self, exprs: &[ExprId]) -> Vec<Doc<'a>> {
        self.each_until(Trailing::UpToCloser, exprs, |&expr| self.span(expr), |_, &expr| self.expr(expr))
    }

    fn template(&self, template: &Template) -> Doc<'a> {
        let mut docs =
            vec![template.tag.map_or(NOTHING, |tag| self.operand(tag, self.tightness(tag) < Tightness::Atom))];
        for (index, &text) in template.spans.iter().enumerate() {
            docs.push(self.spelled(text));
            docs.extend(template.holes.get(index).map(|&hole| self.group(self.indent(self.hole(hole)))));
        }
        self.concat(docs)
    }

    fn hole(&self, hole: ExprId) -> Doc<'a> {
        if self.is_block(hole) { self.body(hole) } else { self.expr(hole) }
    }

    fn payload_of_constructor(&self, arguments: &[ExprId]) -> Doc<'a> {
        match *arguments {
            [] => NOTHING,
            [only] if self.is_unit(only) => self.empty("(", self.span(only), ")"),
            [only] if matches!(self.kind(only), ExprKind::Tuple(_)) => self.concat(("(", self.expr(only), ")")),
            [only] if self.is_huggable(only) && !self.has_attributes(only) => {
                self.concat(("(", self.node_without_leading(self.span(only), || self.expr_kind(only)), ")"))
            }
            _ => self.list("(", self.exprs(arguments), ")"),
        }
    }

    fn elements(&self, open: &'a str, elements: &[Element], close: &'a str, span: Span) -> Doc<'a> {
        if elements.is_empty() {
            return self.empty(open, span, close);
        }
        let print = |_, &Element { spread, value }: &Element| {
            let leading = (spread && open == "[").then(|| self.leading(self.span(value).start));
            self.concat((leading, spread.then_some("..."), self.expr(value)))
        };
        self.list(
            open,
            self.each_until(Trailing::UpToCloser, elements, |element| self.span(element.value), print),
            close,
        )
    }

    /// It stays spread over lines if its first member is below the brace.
    fn record(&self, base: Option<ExprId>, fields: &[RecordField], span: Span) -> Doc<'a> {
        let Some(first) = base.map(|base| self.span(base)).or(fields.first().map(|field| field.span)) else {
            return self.empty("{", span, "}");
        };
        // `{a}` would be a block.
        let may_pun = base.is_some() || fields.len() > 1;
        let mut members = Vec::from_iter(base.map(|base| self.node(first, || self.concat(("...", self.expr(base))))));
        members.extend(self.each(fields, |field| field.span, |_, field| self.record_field(field, may_pun)));
        self.bracketed(self.breaks_between(span.start, first.start), "{", self.commas(members), "}")
    }

    fn record_field(&self, field: &RecordField, may_pun: bool) -> Doc<'a> {
        let RecordField { name, value, optional, .. } = field;
        let question_mark = optional.then_some("?");
        if may_pun && self.is_variable(self.inside_braces(*value), name.name) {
            return self.concat((question_mark, self.lowercase_path(name)));
        }
        let needs_parentheses = *optional && self.tightness(*value) <= Tightness::Binary;
        self.group((self.lowercase_path(name), ": ", question_mark, self.operand(*value, needs_parentheses)))
    }

    /// An object or a dictionary. It stays spread over lines if it is.
    fn keyed<Key>(
        &self,
        open: &'a str,
        entries: &[(Key, ExprId)],
        key_span: impl Fn(&Key) -> Span,
        span: Span,
    ) -> Doc<'a> {
        if entries.is_empty() {
            return self.empty(open, span, "}");
        }
        let entries = self.each(
            entries,
            |(key, value)| key_span(key).to(self.span(*value)),
            |_, (key, value)| self.group((self.key(key_span(key)), ": ", self.expr(*value))),
        );
        self.bracketed(self.spans_lines(span), open, self.commas(entries), "}")
    }

    pub(super) fn key(&self, span: Span) -> Doc<'a> {
        self.node(span, || self.spelled(span))
    }

    fn field(&self, record: ExprId, field: &LongName) -> Doc<'a> {
        self.concat((self.operand(record, self.needs_parentheses_before_dot(record)), ".", self.lowercase_path(field)))
    }

    fn property(&self, object: ExprId, key: Ident) -> Doc<'a> {
        self.concat((self.operand(object, self.tightness(object) < Tightness::Atom), "[", self.key(key.span), "]"))
    }

    fn element(&self, array: ExprId, index: ExprId) -> Doc<'a> {
        let array = self.operand(array, self.tightness(array) < Tightness::Atom);
        let doc = self.expr(index);
        // `a["b"]` is a property.
        let doc = self.enclosed_if(doc.first_byte() == Some(b'"'), doc);
        if self.is_constant(index) || self.is_braced(index) || matches!(self.kind(index), ExprKind::Variable(_)) {
            self.concat((array, "[", doc, "]"))
        } else {
            self.concat((array, "[", self.indent((SOFT, doc)), SOFT, "]"))
        }
    }

    fn hangs_below_element(&self, value: ExprId) -> bool {
        !matches!(self.kind(value), ExprKind::Sugar(Sugar::Jsx(_))) && self.hangs_below_let(value)
    }

    pub(super) fn is_unit(&self, expr: ExprId) -> bool {
        matches!(self.kind(expr), ExprKind::Literal(Literal::Unit)) && !self.has_attributes(expr)
    }

    /// Whether `expr` is just `name`, so that a field or label of that name can stand for both.
    pub(super) fn is_variable(&self, expr: ExprId, name: Name) -> bool {
        matches!(self.kind(expr), ExprKind::Variable(path) if path.as_local() == Some(name))
            && !self.has_attributes(expr)
    }

    /// A number with or without a sign, a character, or a string with no holes.
    pub(super) fn is_constant(&self, expr: ExprId) -> bool {
        match self.kind(expr) {
            ExprKind::Literal(literal) => !matches!(literal, Literal::Bool(_) | Literal::Unit),
            ExprKind::Template(template) => template.holes.is_empty() && template.tag.is_none(),
            ExprKind::Sugar(Sugar::Unary(sign, operand)) => {
                sign.name.starts_with('-')
                    && matches!(
                        self.kind(*operand),
                        ExprKind::Literal(Literal::Int(_) | Literal::Float(_) | Literal::BigInt(_))
                    )
            }
            _ => false,
        }
    }

    /// Whether `expr` has brackets of its own that can break, so that parentheses around it need not: `f([` … `])`.
    pub(super) fn is_huggable(&self, expr: ExprId) -> bool {
        match self.kind(expr) {
            ExprKind::Tuple(_) | ExprKind::Record { .. } | ExprKind::Object(_) | ExprKind::Sugar(Sugar::Braces(_)) => {
                true
            }
            ExprKind::Sugar(Sugar::Array(elements)) => !has_spread(elements),
            ExprKind::Sugar(Sugar::List(elements)) => is_plain_list(elements),
            ExprKind::Template(_) => self.is_constant(expr),
            ExprKind::Literal(Literal::String(text)) => {
                self.spans_lines(self.span(expr)) && text.value().contains('\n')
            }
            _ => false,
        }
    }
}

/// Whether a list has no spread but at its end.
pub fn is_plain_list(elements: &[Element]) -> bool {
    elements.split_last().is_none_or(|(_, others)| !has_spread(others))
}

//! JSX.

use super::expression::is_plain_list;
use super::operator::has_spread;
use super::*;
use minires_syntax::is_word;

impl<'a> Printer<'a> {
    pub(super) fn jsx(&self, element: &JsxElement) -> Doc<'a> {
        let name = || element.tag.map_or(NOTHING, |tag| self.tag_name(tag));
        let opening =
            self.opening_tag(if element.props.is_empty() { name() } else { self.without_comments(name) }, element);
        let Some(closing) = element.closing else { return opening };
        let children = self.children(&element.children, element.opening_end.end, closing.span.start);
        let content = match children {
            Some(children) => self.concat((self.indent(children), LINE)),
            None if element.tag.is_none() => LINE,
            None => SOFT,
        };
        self.group((opening, content, "</", self.without_comments(name), ">"))
    }

    fn tag_name(&self, tag: ExprId) -> Doc<'a> {
        match self.kind(tag) {
            ExprKind::Construct(path, _) => self.capitalized_path(path),
            ExprKind::Variable(path) if path.name.split('-').all(is_word) && !self.source(path.span).ends_with('"') => {
                self.path(path, Doc::Text(path.name.as_str()))
            }
            _ => self.expr(tag),
        }
    }

    fn opening_tag(&self, name: Doc<'a>, element: &JsxElement) -> Doc<'a> {
        let span_of = |prop: &JsxProp| match prop {
            JsxProp::Named(RecordField { span, .. }) | JsxProp::Spread(_, span) => *span,
        };
        let props = self.each(&element.props, span_of, |_, prop| self.prop(prop));
        let props = (!props.is_empty()).then(|| self.indent((LINE, self.group(self.join(props, LINE)))));
        let end = match element.closing {
            None if props.is_none() && !name.has_break() => (SPACE, "/>"),
            None => (LINE, "/>"),
            Some(_) if props.is_none() && !name.has_break() => (NOTHING, ">"),
            Some(_) => (SOFT, ">"),
        };
        self.group(("<", name, props, end))
    }

    fn prop(&self, prop: &JsxProp) -> Doc<'a> {
        let RecordField { name, value, optional, .. } = match prop {
            JsxProp::Named(field) => field,
            JsxProp::Spread(value, _) => return self.concat(("{...", self.expr(*value), "}")),
        };
        let is_hyphenated = name.name.contains('-') && !self.source(name.span).ends_with('"');
        let label = if is_hyphenated { Doc::Text(name.name.as_str()) } else { self.lowercase(name.name) };
        if self.span(*value) == name.span {
            return self.concat((optional.then_some("?"), label));
        }
        let is_bare = self.needs_no_braces(*value)
            || matches!(self.kind(*value), ExprKind::Tuple(_)) && !self.has_attributes(*value);
        let start = self.span(*value).start;
        let comments = self.leading(start);
        let comments = (comments.has_break().then_some(" "), comments);
        self.group((label, if *optional { "=?" } else { "=" }, comments, self.embedded(*value, is_bare, true)))
    }

    /// What stands between the tags, which are at `start` and `end`, from the line before the first child on.
    fn children(&self, children: &[ExprId], start: u32, end: u32) -> Option<Doc<'a>> {
        let is_element = |child: ExprId| matches!(self.kind(child), ExprKind::Sugar(Sugar::Jsx(_)));
        let after_tag = self.remaining(start, end.min(self.lines.line_span(self.line_of(start)).end));
        let Some(&last) = children.last() else {
            let comments = self.remaining(start, end);
            return (!after_tag.is_nothing() || !comments.is_nothing()).then(|| self.concat((after_tag, comments)));
        };
        let print = |_, &child: &ExprId| {
            let is_bare = self.needs_no_braces(child) || is_element(child) && !self.has_attributes(child);
            let is_operation = matches!(
                self.kind(self.inside_braces(child)),
                ExprKind::Call(_) | ExprKind::Field(..) | ExprKind::Sugar(Sugar::Binary(..))
            );
            self.embedded(child, is_bare, !is_operation)
        };
        let docs = self.paragraphs_where(
            children,
            |&child| self.span(child),
            |_, comment| comment.kind == CommentKind::Line,
            print,
        );
        let broken = children.len() > 1
            || is_element(self.inside_braces(last))
            || self.comments_between(start, end).iter().take(1).any(|first| first.kind == CommentKind::Line);
        Some(self.concat((
            broken.then_some(Doc::Break),
            after_tag,
            LINE,
            docs,
            self.remaining(self.span(last).end, end),
        )))
    }

    /// The value of a prop, or a child. Its braces hug it, unless a line comment opens them and they `may_open`.
    fn embedded(&self, value: ExprId, is_bare: bool, may_open: bool) -> Doc<'a> {
        let content = self.inside_braces(value);
        if is_bare || self.is_braced(content) && !self.has_attributes(content) {
            return self.expr(value);
        }
        let (span, inner) = (self.span(value), self.span(content));
        let opens_with_comment = (self.comments_between(span.start, inner.start).first())
            .is_some_and(|comment| comment.kind == CommentKind::Line);
        let doc = match self.as_binary(content) {
            // The comment is inside the chain, and breaks it.
            Some((left, operator, right)) if opens_with_comment && !self.has_attributes(content) => {
                self.binary(left, operator, right)
            }
            _ => self.expr(content),
        };
        let doc = self.concat((doc, self.remaining(inner.end, span.end)));
        if may_open && opens_with_comment { self.bracketed(true, "{", doc, "}") } else { self.concat(("{", doc, "}")) }
    }

    fn needs_no_braces(&self, value: ExprId) -> bool {
        !self.has_attributes(value)
            && match self.kind(value) {
                ExprKind::Literal(_) | ExprKind::Variable(_) | ExprKind::Construct(..) | ExprKind::Tag(..) => true,
                ExprKind::Record { .. } | ExprKind::Object(_) | ExprKind::Field(..) | ExprKind::Pack(_) => true,
                ExprKind::Sugar(Sugar::Extension(_)) => true,
                ExprKind::Sugar(Sugar::Array(elements)) => !has_spread(elements),
                ExprKind::Sugar(Sugar::List(elements)) => is_plain_list(elements),
                ExprKind::Annotated(..) => !self.is_annotated(value),
                _ => false,
            }
    }
}

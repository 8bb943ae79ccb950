//! Functions.

use super::expression::is_plain_list;
use super::operator::has_spread;
use super::*;

/// A function in parts, from which a call makes several layouts.
#[derive(Clone, Copy)]
pub struct FunctionParts<'a> {
    /// Up to and with the arrow.
    head: Doc<'a>,
    body: Doc<'a>,
    /// Whether the body starts on the line of the arrow, whatever its length.
    body_stays: bool,
    body_is_fragment: bool,
}

impl<'a> Printer<'a> {
    pub(super) fn function(&self, function: &Function) -> Doc<'a> {
        self.whole_function(self.function_parts(function))
    }

    pub(super) fn whole_function(&self, parts: FunctionParts<'a>) -> Doc<'a> {
        self.group((parts.head, self.group(self.hanging(parts.body_stays || parts.body_is_fragment, parts.body))))
    }

    /// A function on the line of the call that it is passed to. If its body goes below, so does what follows it.
    pub(super) fn callback(&self, parts: FunctionParts<'a>) -> Doc<'a> {
        let body = self.hanging(parts.body_stays, parts.body);
        self.concat((parts.head, if parts.body_stays { body } else { self.group((body, SOFT)) }))
    }

    pub(super) fn function_parts(&self, function: &Function) -> FunctionParts<'a> {
        let (body, result) = match *self.kind(function.body) {
            ExprKind::Annotated(body, ty) if !self.has_attributes(function.body) => (body, Some(ty)),
            _ => (function.body, None),
        };
        let parameters = self.parameters(&function.parameters, result.is_some());
        let result = result.map(|ty| {
            let is_function = matches!(self.tree.types[ty].kind, TypeExprKind::Function(..));
            // In `a => (b: t)` the type comes after the body, whose comments it must not take.
            let is_written_first = self.tree.types[ty].span.start < self.span(body).start;
            let doc = if is_written_first { self.ty(ty) } else { self.without_comments(|| self.ty(ty)) };
            (
                ": ",
                if is_function || matches!(doc.first_byte(), Some(b'%' | b'@')) {
                    self.parenthesized(doc)
                } else {
                    doc
                },
            )
        });
        let body_stays = match self.kind(body) {
            ExprKind::Sugar(Sugar::Braces(_)) | ExprKind::Tuple(_) | ExprKind::Record { .. } => true,
            ExprKind::Sugar(Sugar::Array(elements)) => !has_spread(elements),
            ExprKind::Sugar(Sugar::List(elements)) => !elements.is_empty() && is_plain_list(elements),
            ExprKind::Construct(_, arguments) => !arguments.is_empty(),
            _ => false,
        };
        FunctionParts {
            head: self.concat((function.is_async.then_some("async "), parameters, result, " =>")),
            body: self.expr(body),
            body_stays,
            body_is_fragment: matches!(self.kind(body), ExprKind::Sugar(Sugar::Jsx(element)) if element.tag.is_none()),
        }
    }

    fn parameters(&self, parameters: &[Parameter], has_result_type: bool) -> Doc<'a> {
        // The comment in `(/* c */ a) => b` stays outside of any parentheses.
        let leading = match parameters {
            [Parameter { label: Label::Positional, pattern, .. }]
                if let Pattern { kind: PatternKind::Variable(_), span, .. } = self.tree.patterns[*pattern] =>
            {
                self.leading(span.start)
            }
            _ => NOTHING,
        };
        self.concat((leading, self.parameter_list(parameters, has_result_type)))
    }

    fn parameter_list(&self, parameters: &[Parameter], has_result_type: bool) -> Doc<'a> {
        let docs = self.each_until(
            Trailing::Adjacent,
            parameters,
            |parameter| with_attributes(parameter.span, &parameter.attributes),
            |_, parameter| self.parameter(parameter),
        );
        if let [Parameter { label: Label::Positional, pattern, default: None, attributes, .. }] = parameters
            && attributes.is_empty()
            && self.tree.patterns[*pattern].attributes.is_empty()
        {
            match self.tree.patterns[*pattern].kind {
                PatternKind::Literal(Literal::Unit) => return docs[0],
                PatternKind::Variable(_) | PatternKind::Wildcard if !has_result_type => return docs[0],
                PatternKind::Variable(_) | PatternKind::Wildcard => return self.parenthesized(docs[0]),
                _ if self.is_huggable_pattern(*pattern) => return self.enclosed_if(true, docs[0]),
                _ => {}
            }
        }
        self.list("(", docs, ")")
    }

    fn parameter(&self, parameter: &Parameter) -> Doc<'a> {
        if let PatternKind::Sugar(PatternSugar::Types(names)) = &self.tree.patterns[parameter.pattern].kind {
            return self.concat((self.attributes(&parameter.attributes, Gap::Space), self.abstract_types(names)));
        }
        let leading = self.leading(parameter.span.start.max(parameter.label_span.start));
        let attributes = self.attributes(&parameter.attributes, Gap::Line);
        let pattern = match parameter.label.name() {
            None => self.pattern(parameter.pattern),
            Some(name) => {
                let label = self.concat(("~", self.lowercase(name)));
                let Pattern { kind, attributes, .. } = &self.tree.patterns[parameter.pattern];
                match *kind {
                    _ if self.is_variable_pattern(parameter.pattern, name) => label,
                    PatternKind::Annotated(inner, ty)
                        if attributes.is_empty() && self.is_variable_pattern(inner, name) =>
                    {
                        self.concat((label, ": ", self.ty(ty)))
                    }
                    _ => self.concat((label, " as ", self.pattern(parameter.pattern))),
                }
            }
        };
        let default = match parameter.default {
            Some(default) => self.concat(("=", self.plain(self.inside_braces(default)))),
            None => self.concat(parameter.label.is_optional().then_some("=?")),
        };
        self.concat((leading, self.group((attributes, pattern, default))))
    }
}

//! Calls. A function that is the first or last argument, and the only one, can stay on the line of the call:
//!
//! ```text
//! items->Array.forEach(item => {
//!   Console.log(item)
//! })
//! ```

use super::*;

/// Inside this many calls with a callback, a function is an argument like any other.
const MAX_CALLBACK_DEPTH: u32 = 2;

impl<'a> Printer<'a> {
    pub(super) fn call(&self, call: &Call) -> Doc<'a> {
        let callee = self.operand(call.callee, self.needs_parentheses_as_callee(call.callee));
        self.concat((callee, self.arguments(&call.arguments, call.style == CallStyle::Partial)))
    }

    fn arguments(&self, arguments: &[Argument], is_partial: bool) -> Doc<'a> {
        let mut functions = (0..arguments.len()).filter(|&index| self.as_callback(&arguments[index]).is_some());
        if let (Some(index), None) = (functions.next(), functions.next())
            && (index == 0 || index == arguments.len() - 1)
        {
            let depth = self.callback_depth.replace(self.callback_depth.get() + 1);
            let doc = match depth < MAX_CALLBACK_DEPTH {
                true => self.arguments_with_callback(arguments, index, is_partial),
                false => self.argument_list(self.each_argument(arguments), is_partial),
            };
            self.callback_depth.set(depth);
            return doc;
        }
        match *arguments {
            [Argument { label: Label::Positional, value, .. }] if !is_partial && self.is_unit(value) => {
                self.empty("(", self.span(value), ")")
            }
            [Argument { label: Label::Positional, value, .. }] if !is_partial && self.is_huggable(value) => {
                self.concat(("(", self.each_argument(arguments), ")"))
            }
            _ => self.argument_list(self.each_argument(arguments), is_partial),
        }
    }

    fn argument_span(&self, argument: &Argument) -> Span {
        let value = self.span(argument.value);
        if argument.label == Label::Positional { value } else { Span::new(argument.span.start, value.end) }
    }

    fn each_argument(&self, arguments: &[Argument]) -> Vec<Doc<'a>> {
        self.each_until(
            Trailing::UpToCloser,
            arguments,
            |argument| self.argument_span(argument),
            |_, argument| self.argument(argument),
        )
    }

    fn argument_list(&self, docs: Vec<Doc<'a>>, is_partial: bool) -> Doc<'a> {
        if is_partial {
            self.parenthesized(self.join(docs.into_iter().chain([Doc::Text("...")]), (",", LINE)))
        } else {
            self.list("(", docs, ")")
        }
    }

    fn as_callback(&self, argument: &Argument) -> Option<&'a Function> {
        if let ExprKind::Function(function) = self.kind(self.inside_braces(argument.value)) {
            Some(function)
        } else {
            None
        }
    }

    /// The layouts share their parts, so that nested callbacks cost no more than other code.
    fn arguments_with_callback(&self, arguments: &[Argument], at: usize, is_partial: bool) -> Doc<'a> {
        let Argument { label, value, .. } = arguments[at];
        let (mut on_its_own_line, mut on_the_call_line) = (NOTHING, NOTHING);
        let parts = self.each_apart(
            Trailing::UpToCloser,
            arguments,
            |argument| self.argument_span(argument),
            |index, argument| {
                let Some(function) = self.as_callback(argument).filter(|_| index == at) else {
                    return self.argument(argument);
                };
                let inner = self.inside_braces(value);
                let before = self.concat((
                    self.leading(argument.span.start),
                    self.label(label),
                    self.leading(self.span(inner).start),
                ));
                let attributes = |gap| self.attributes(&self.tree.exprs[inner].attributes, gap);
                let parts = deep(|| self.function_parts(function));
                let whole = self.group((attributes(Gap::Line), self.whole_function(parts)));
                let braced = || self.bracketed(self.spans_lines(self.span(value)), "{", whole, "}");
                on_its_own_line = self.concat((before, if inner == value { whole } else { braced() }));
                on_the_call_line = self.concat((before, attributes(Gap::Space), self.callback(parts)));
                NOTHING
            },
        );
        let docs_with = |callback: Doc<'a>| {
            let docs = parts
                .iter()
                .enumerate()
                .map(|(index, &(doc, trailing))| self.concat((if index == at { callback } else { doc }, trailing)));
            Vec::from_iter(docs)
        };
        let docs = docs_with(on_its_own_line);
        let others_break = docs.iter().enumerate().any(|(index, doc)| index != at && doc.has_break());
        let listed = self.argument_list(docs, is_partial);
        if others_break {
            return listed;
        }
        let on_one_line =
            |callback| self.concat(("(", self.join(docs_with(callback), ", "), is_partial.then_some(", ..."), ")"));
        let flat = on_one_line(on_the_call_line);
        if at == arguments.len() - 1 {
            let layouts = [flat, on_one_line(self.group_broken_if(true, on_the_call_line)), listed];
            self.concat((flat.has_break().then_some(Doc::Break), self.choice(&layouts)))
        } else {
            self.choice(&[flat, listed])
        }
    }

    /// `~a=` or `~a=?`
    fn label(&self, label: Label) -> Doc<'a> {
        self.concat(label.name().map(|name| ("~", self.lowercase(name), if label.is_optional() { "=?" } else { "=" })))
    }

    fn argument(&self, argument: &Argument) -> Doc<'a> {
        let Argument { label, value, .. } = *argument;
        let Some(name) = label.name() else { return self.expr(value) };
        let leading = self.leading(argument.span.start);
        let doc = match *self.kind(value) {
            _ if self.is_variable(value, name) => {
                self.concat(("~", self.lowercase(name), label.is_optional().then_some("?")))
            }
            ExprKind::Annotated(inner, ty)
                if !label.is_optional() && !self.has_attributes(value) && self.is_variable(inner, name) =>
            {
                self.concat(("~", self.lowercase(name), ": ", self.ty(ty)))
            }
            _ => self.concat((self.label(label), self.expr(value))),
        };
        self.concat((leading, doc))
    }
}

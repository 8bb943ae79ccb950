//! The members of structures and signatures.

use super::*;

impl<'a> Printer<'a> {
    pub(super) fn items(&self, items: &[Item]) -> Doc<'a> {
        let doc = self.paragraphs(items, item_span, |index, item| match index.checked_sub(1) {
            Some(previous) => self.separated(Some(&items[previous]), self.item(item)),
            None => self.item(item),
        });
        let broken = matches!(items, [only] if self.spans_lines(item_span(only))) || items.len() > 1;
        self.group_broken_if(broken, doc)
    }

    pub(super) fn item(&self, item: &Item) -> Doc<'a> {
        let attributes = |gap| self.attributes(&item.attributes, gap);
        // These stand on a line of their own, whatever room there is.
        let above = || self.group_broken_if(!item.attributes.is_empty(), attributes(Gap::Line));
        deep(|| match &item.kind {
            ItemKind::Let(bindings) => self.let_bindings(bindings),
            ItemKind::Value(name, ty) => {
                let attributes = attributes(Gap::AsBefore(name.span.start));
                self.group((attributes, "let ", self.lowercase_ident(*name), ": ", self.ty(*ty)))
            }
            ItemKind::External { name, ty, .. } => {
                let head = (attributes(Gap::AsBefore(name.span.start)), "external ", self.lowercase_ident(*name));
                let target = self.external_target(item);
                let ty = self.concat((self.ty(*ty), self.remaining(target.start, target.start)));
                self.group((head, ": ", ty, self.group((" =", self.indent((LINE, self.spelled(target)))))))
            }
            ItemKind::Types { recursive, declarations } => self.type_declarations(*recursive, declarations),
            ItemKind::TypeExtension(extension) => {
                self.group((attributes(Gap::AsBefore(extension.ty.span.start)), self.type_extension(extension)))
            }
            ItemKind::Exception(constructor) => self.exception(constructor),
            ItemKind::Module(binding) => self.module_binding("module ", binding),
            ItemKind::RecursiveModules(bindings) => self.chain(
                "module rec ",
                bindings,
                |binding| with_attributes(binding.span, &binding.attributes),
                |keyword, binding| self.module_binding(keyword, binding),
            ),
            ItemKind::ModuleDeclaration(declaration) => self.module_declaration("module ", declaration),
            ItemKind::RecursiveModuleDeclarations(declarations) => self.chain(
                "module rec ",
                declarations,
                |declaration| with_attributes(declaration.span, &declaration.attributes),
                |keyword, declaration| self.module_declaration(keyword, declaration),
            ),
            ItemKind::ModuleType(name, definition) => {
                let head = (above(), "module type ", self.capitalized_ident(*name));
                self.concat((head, definition.as_ref().map(|definition| (" = ", self.module_type(definition)))))
            }
            ItemKind::Open { module, overriding } => {
                self.concat((above(), if *overriding { "open! " } else { "open " }, self.capitalized_path(module)))
            }
            ItemKind::Include(module) => self.concat((above(), "include ", self.included(module))),
            ItemKind::IncludeSignature(ty) => self.concat((above(), "include ", self.module_type(ty))),
            ItemKind::Attribute(attribute) => self.concat((above(), self.annotation("@@", attribute))),
            ItemKind::Extension(extension) => self.concat((above(), self.annotation("%%", extension))),
            ItemKind::Expr(expr) => {
                let is_attributed = !self.tree.exprs[*expr].attributes.is_empty();
                self.concat((above(), self.operand(*expr, is_attributed)))
            }
            ItemKind::Private(_) | ItemKind::Raw(_) | ItemKind::Error(_) => NOTHING,
        })
    }

    /// `doc`, behind a semicolon if it would be read as going on from the line above. That may be a `declaration`.
    pub(super) fn separated(&self, declaration: Option<&Item>, doc: Doc<'a>) -> Doc<'a> {
        let ends_in_type = declaration.is_some_and(|item| {
            matches!(item.kind, ItemKind::Types { .. } | ItemKind::TypeExtension(_) | ItemKind::Exception(_))
                && self.source(item.span).ends_with(|last: char| !"}]>".contains(last))
        });
        match doc.first_byte() {
            Some(b'/' | b'+') => self.concat((";", doc)),
            Some(b'(' | b'<') if ends_in_type => self.concat((";", doc)),
            _ => doc,
        }
    }

    /// Declarations joined by `and`. They share a line only if they did.
    pub(super) fn chain<T>(
        &self,
        keyword: &'a str,
        members: &[T],
        span_of: impl Fn(&T) -> Span,
        print: impl Fn(&'a str, &T) -> Doc<'a>,
    ) -> Doc<'a> {
        let [first, .., last] = members else { return print(keyword, &members[0]) };
        let broken = self.spans_lines(span_of(first).to(span_of(last)));
        let print = |index, member: &T| print(if index == 0 { keyword } else { "and " }, member);
        self.group_broken_if(broken, self.paragraphs(members, span_of, print))
    }

    /// The string at the end of an `external`.
    fn external_target(&self, item: &Item) -> Span {
        let tokens = tokens(self.source(item.span));
        let Span { start, end } = tokens[tokens.len() - 2].span;
        Span::new(item.span.start + start, item.span.start + end)
    }
}

/// With the doc comments before it.
pub fn item_span(item: &Item) -> Span {
    let attributes = match &item.kind {
        ItemKind::Let(group) => &group.bindings[0].attributes,
        ItemKind::Types { declarations, .. } => &declarations[0].attributes,
        ItemKind::Exception(constructor) => &constructor.declaration.attributes,
        ItemKind::Module(binding) => &binding.attributes,
        ItemKind::RecursiveModules(bindings) => &bindings[0].attributes,
        ItemKind::ModuleDeclaration(declaration) => &declaration.attributes,
        ItemKind::RecursiveModuleDeclarations(declarations) => &declarations[0].attributes,
        _ => &item.attributes,
    };
    with_attributes(item.span, attributes)
}

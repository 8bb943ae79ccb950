//! Declarations of types and exceptions.

use super::types::bar;
use super::*;

impl<'a> Printer<'a> {
    pub(super) fn type_declarations(&self, recursive: bool, declarations: &[TypeDeclaration]) -> Doc<'a> {
        let span_of = |declaration: &TypeDeclaration| with_attributes(declaration.span, &declaration.attributes);
        self.chain(if recursive { "type rec " } else { "type " }, declarations, span_of, |keyword, declaration| {
            let leading = self.leading(declaration.span.start);
            let attributes = self.attributes(&declaration.attributes, Gap::AsBefore(declaration.name.span.start));
            let name = self.lowercase_ident(declaration.name);
            self.concat((leading, self.group((attributes, keyword, name, self.after_type_name(declaration, " =")))))
        })
    }

    /// The parameters, the definition after its `sign`, and the constraints.
    pub(super) fn after_type_name(&self, declaration: &TypeDeclaration, sign: &'a str) -> Doc<'a> {
        let TypeDeclaration { parameters, manifest, definition, private, constraints, span, .. } = declaration;
        let parameters = self.type_parameters(parameters);
        let is_abstract = matches!(definition, TypeDefinition::Abstract);
        let keyword = private.then_some("private ");
        let manifest = manifest.map(|ty| (sign, " ", keyword.filter(|_| is_abstract), self.manifest(ty)));
        let definition = match definition {
            TypeDefinition::Abstract => NOTHING,
            TypeDefinition::Extensible => self.concat((" = ", keyword, "..")),
            TypeDefinition::Record(fields) => {
                // It stays spread over lines if its first field is below its name.
                let first = fields.first().map_or(span.end - 1, |first| self.member_span(first, field_span).start);
                let braces = Span::new(self.token_before(first), span.end);
                self.concat((" = ", keyword, self.record_type(fields, braces, self.breaks_between(span.start, first))))
            }
            TypeDefinition::Variant(constructors) => self.concat((" =", self.variant(*private, constructors))),
        };
        let constraints =
            constraints.iter().map(|&(left, right)| self.concat(("constraint ", self.ty(left), " = ", self.ty(right))));
        let constraints = Vec::from_iter(constraints);
        let constraints = (!constraints.is_empty())
            .then(|| self.indent(self.group((LINE, self.group(self.join(constraints, LINE))))));
        self.concat((parameters, manifest, definition, constraints))
    }

    fn manifest(&self, ty: TypeExprId) -> Doc<'a> {
        match &self.tree.types[ty] {
            TypeExpr { kind: TypeExprKind::Named(name, _), span, .. } if !name.modules.is_empty() => {
                self.node(*span, || self.undivided(*span, || self.ty(ty)))
            }
            // Without them, `{...t}` would be a record.
            TypeExpr { kind: TypeExprKind::Object { members, open: false }, .. } => {
                let is_all_spreads =
                    !members.is_empty() && members.iter().all(|member| matches!(member, ObjectMember::Spread(_)));
                self.enclosed_if(is_all_spreads, self.ty(ty))
            }
            _ => self.ty(ty),
        }
    }

    fn type_parameters(&self, parameters: &[TypeParameter]) -> Doc<'a> {
        if parameters.is_empty() {
            return NOTHING;
        }
        let print = |_, parameter: &TypeParameter| {
            let variance = parameter.variance.map(|mark| if mark == VarianceMark::Plus { "+" } else { "-" });
            self.concat((variance, parameter.name.map_or(Doc::Text("_"), |name| self.type_variable(name))))
        };
        self.list("<", self.each(parameters, |parameter| parameter.span, print), ">")
    }

    fn member_span<Member>(&self, member: &Spreadable<Member>, span_of: impl Fn(&Member) -> Span) -> Span {
        match member {
            Spreadable::Member(member) => span_of(member),
            Spreadable::Spread(ty) => {
                let span = self.type_span(*ty);
                Span::new(self.token_before(span.start).saturating_sub(2), span.end)
            }
        }
    }

    pub(super) fn record_type(&self, fields: &[Spreadable<FieldDeclaration>], braces: Span, broken: bool) -> Doc<'a> {
        if fields.is_empty() {
            self.empty("{", braces, "}")
        } else {
            self.bracketed(broken, "{", self.fields(fields, Trailing::UpToCloser), "}")
        }
    }

    fn fields(&self, fields: &[Spreadable<FieldDeclaration>], last: Trailing) -> Doc<'a> {
        let print = |_, field: &Spreadable<FieldDeclaration>| match field {
            Spreadable::Spread(ty) => self.concat(("...", self.ty(*ty))),
            Spreadable::Member(FieldDeclaration { name, mutable, optional, ty, attributes, .. }) => {
                let attributes = self.attributes(attributes, Gap::AsBefore(name.span.start));
                let name = (mutable.then_some("mutable "), self.lowercase_ident(*name), optional.then_some("?"));
                self.group((attributes, name, ": ", self.ty(*ty)))
            }
        };
        let span_of = |field: &_| self.member_span(field, field_span);
        let with_leading = |index, field: &_| self.concat((self.leading(span_of(field).start), print(index, field)));
        self.commas(self.each_until(last, fields, span_of, with_leading))
    }

    /// The constructors stay on lines of their own if they are.
    fn variant(&self, private: bool, constructors: &[Spreadable<ConstructorDeclaration>]) -> Doc<'a> {
        let span_of = |member: &_| self.with_bar(self.member_span(member, constructor_span));
        let rows = self.paragraphs(constructors, span_of, |index, member| match member {
            Spreadable::Spread(ty) => self.concat(("| ...", self.ty(*ty))),
            Spreadable::Member(constructor) => {
                self.row(index == 0 && constructor.attributes.is_empty(), constructor, || {
                    self.indent(self.after_constructor_name(constructor, None))
                })
            }
        });
        let broken = self.spans_lines(span_of(&constructors[0]).to(span_of(&constructors[constructors.len() - 1])));
        self.rows(broken, private, rows)
    }

    fn rows(&self, broken: bool, private: bool, rows: Doc<'a>) -> Doc<'a> {
        let rows = self.group_broken_if(broken, rows);
        self.group_broken_if(broken, self.indent((LINE, private.then_some(("private", LINE)), rows)))
    }

    fn row(
        &self,
        bar_is_optional: bool,
        constructor: &ConstructorDeclaration,
        rest: impl FnOnce() -> Doc<'a>,
    ) -> Doc<'a> {
        let comments = self.doc_comments(&constructor.attributes, HARD);
        let attributes = self.plain_attributes(&constructor.attributes, Gap::Line);
        let name = self.capitalized_ident(constructor.name);
        self.concat((comments, bar(bar_is_optional), self.group((attributes, name, rest()))))
    }

    fn after_constructor_name(&self, constructor: &ConstructorDeclaration, same_as: Option<&LongName>) -> Doc<'a> {
        let last = if constructor.result.is_some() { Trailing::Adjacent } else { Trailing::UpToCloser };
        let arguments = match &constructor.arguments {
            ConstructorArguments::Tuple(types) if types.is_empty() => NOTHING,
            ConstructorArguments::Tuple(types) => self.list("(", self.types(types, last), ")"),
            ConstructorArguments::Record(fields) if fields.is_empty() => Doc::Text("({})"),
            ConstructorArguments::Record(fields) => {
                self.concat(("({", self.indent((SOFT, self.fields(fields, last))), SOFT, "})"))
            }
        };
        let result = constructor.result.map(|ty| (": ", self.ty(ty)));
        self.concat((arguments, result, same_as.map(|other| self.indent((" =", LINE, self.capitalized_path(other))))))
    }

    pub(super) fn type_extension(&self, extension: &TypeExtension) -> Doc<'a> {
        let TypeExtension { ty, parameters, private, constructors } = extension;
        let head = ("type ", self.lowercase_path(ty), self.type_parameters(parameters), " +=");
        let span_of = |constructor: &ExtensionConstructor| {
            let span = self.with_bar(constructor_span(&constructor.declaration));
            constructor.same_as.as_ref().map_or(span, |other| span.to(other.span))
        };
        let rows = self.each(constructors, span_of, |index, constructor| {
            let ExtensionConstructor { declaration, same_as } = constructor;
            self.row(index == 0, declaration, || self.after_constructor_name(declaration, same_as.as_ref()))
        });
        let broken = self.breaks_between(ty.span.end, span_of(&constructors[constructors.len() - 1]).end);
        self.concat((head, self.rows(broken, *private, self.join(rows, LINE))))
    }

    pub(super) fn exception(&self, constructor: &ExtensionConstructor) -> Doc<'a> {
        let ExtensionConstructor { declaration, same_as } = constructor;
        let head = (
            self.attributes(&declaration.attributes, Gap::Line),
            "exception ",
            self.capitalized_ident(declaration.name),
        );
        self.group((head, self.after_constructor_name(declaration, same_as.as_ref())))
    }
}

fn field_span(field: &FieldDeclaration) -> Span {
    with_attributes(field.span, &field.attributes)
}

fn constructor_span(constructor: &ConstructorDeclaration) -> Span {
    with_attributes(constructor.span, &constructor.attributes)
}

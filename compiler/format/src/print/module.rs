//! Modules, module types and functors.

use super::*;

fn is_functor_or_with(ty: &ModuleTypeExpr) -> bool {
    matches!(ty.kind, ModuleTypeKind::Functor(..) | ModuleTypeKind::With(..))
}

impl<'a> Printer<'a> {
    pub(super) fn module_binding(&self, keyword: &'a str, binding: &ModuleBinding) -> Doc<'a> {
        let head = self.module_head(keyword, binding.name, &binding.attributes);
        let (ty, body) = self.split_sealed(&binding.body, |ty| self.module_type(ty));
        self.concat((head, ty, " = ", body))
    }

    pub(super) fn module_declaration(&self, keyword: &'a str, declaration: &ModuleDeclaration) -> Doc<'a> {
        let ModuleDeclaration { name, ty, attributes, .. } = declaration;
        let head = self.module_head(keyword, *name, attributes);
        let sign = if matches!(ty.kind, ModuleTypeKind::Alias(_)) { " = " } else { ": " };
        // The next `and` must not be taken for another constraint.
        let needs_parentheses = keyword != "module " && matches!(ty.kind, ModuleTypeKind::With(..));
        let doc = self.module_type(ty);
        self.concat((head, sign, if needs_parentheses { self.parenthesized(doc) } else { doc }))
    }

    fn module_head(&self, keyword: &'a str, name: Ident, attributes: &[Attribute]) -> Doc<'a> {
        let above = self.group_broken_if(!attributes.is_empty(), self.attributes(attributes, Gap::Line));
        self.concat((above, keyword, self.capitalized_ident(name)))
    }

    /// The `: S` and the `M` of a module that may be `(M: S)`.
    fn split_sealed(&self, module: &ModuleExpr, print_type: impl Fn(&ModuleTypeExpr) -> Doc<'a>) -> (Doc<'a>, Doc<'a>) {
        match &module.kind {
            ModuleExprKind::Sealed(body, ty) if ty.span.start < body.span.start => {
                (self.concat((": ", print_type(ty))), self.module(body))
            }
            ModuleExprKind::Sealed(body, ty) => {
                let body = self.module(body);
                (self.concat((": ", print_type(ty))), body)
            }
            _ => (NOTHING, self.module(module)),
        }
    }

    /// A module in a place where `M: S` needs parentheses.
    fn module(&self, module: &ModuleExpr) -> Doc<'a> {
        let is_sealed = matches!(module.kind, ModuleExprKind::Sealed(..));
        self.enclosed_if(is_sealed, self.plain_module(module))
    }

    fn plain_module(&self, module: &ModuleExpr) -> Doc<'a> {
        let ModuleExpr { kind, span } = module;
        self.node(*span, || {
            deep(|| match kind {
                ModuleExprKind::Path(path) => self.capitalized_path(path),
                ModuleExprKind::Structure(items) => self.braced_items(items, *span, true),
                ModuleExprKind::Functor(..) => self.functor(module),
                ModuleExprKind::Apply(..) => self.application(module),
                ModuleExprKind::Sealed(body, ty) => self.concat((self.tight_module(body), ": ", self.module_type(ty))),
                ModuleExprKind::Unpack(value) => self.unpack(*value),
                ModuleExprKind::Await(inner) => self.concat(("await ", self.module(inner))),
                ModuleExprKind::Sugar(sugar) => match &**sugar {
                    ModuleSugar::Parens(inner) => self.module(inner),
                    ModuleSugar::Attributed(attributes, inner) => {
                        self.concat((self.attributes(attributes, Gap::Space), self.unattributed(self.module(inner))))
                    }
                    ModuleSugar::Extension(extension) => self.annotation("%", extension),
                },
                ModuleExprKind::Error => NOTHING,
            })
        })
    }

    /// A module that more follows, which a functor would take for part of its body.
    fn tight_module(&self, module: &ModuleExpr) -> Doc<'a> {
        let is_loose =
            matches!(module.kind, ModuleExprKind::Functor(..) | ModuleExprKind::Await(_) | ModuleExprKind::Sugar(_));
        self.enclosed_if(is_loose, self.module(module))
    }

    /// `doc` in a place where an attribute at its start would be on something else.
    fn unattributed(&self, doc: Doc<'a>) -> Doc<'a> {
        self.enclosed_if(doc.first_byte() == Some(b'@'), doc)
    }

    /// What follows `include`, where `F({type t = u})` may stay on one line.
    pub(super) fn included(&self, module: &ModuleExpr) -> Doc<'a> {
        match &module.kind {
            ModuleExprKind::Sealed(..) => self.parenthesized(self.plain_module(module)),
            ModuleExprKind::Apply(functor, Some(argument))
                if let ModuleExprKind::Structure(items) = &argument.kind
                    && let [Item { kind: ItemKind::Types { declarations, .. }, .. }] = &items[..]
                    && matches!(declarations[..], [TypeDeclaration { definition: TypeDefinition::Abstract, .. }])
                    && matches!(functor.kind, ModuleExprKind::Path(_)) =>
            {
                self.concat((self.module(functor), "(", self.braced_items(items, argument.span, false), ")"))
            }
            _ => self.module(module),
        }
    }

    fn braced_items(&self, items: &[Item], braces: Span, broken: bool) -> Doc<'a> {
        let Some(last) = items.last() else { return self.empty("{", braces, "}") };
        self.bracketed(broken, "{", self.concat((self.items(items), self.remaining(last.span.end, braces.end))), "}")
    }

    /// `(A: S) => (B: T) => M` is written `(A: S, B: T) => M`.
    fn functor(&self, mut module: &ModuleExpr) -> Doc<'a> {
        let mut parameters = Vec::new();
        while let ModuleExprKind::Functor(parameter, body) = &module.kind {
            parameters.push(&**parameter);
            module = body;
        }
        let parameters = self.functor_parameters(&parameters, true);
        let (result, body) = self.split_sealed(module, |ty| {
            let doc = self.module_type(ty);
            if is_functor_or_with(ty) { self.parenthesized(doc) } else { self.unattributed(doc) }
        });
        self.concat((parameters, result, " => ", body))
    }

    /// A parameter named `_` is written as its type alone, unless it `needs_name`.
    fn functor_parameters(&self, parameters: &[&FunctorParameter], needs_name: bool) -> Doc<'a> {
        let is_named = |parameter: &FunctorParameter| needs_name || parameter.name.name != "_";
        let span_of = |parameter: &&FunctorParameter| {
            let span = with_attributes(parameter.name.span, &parameter.attributes);
            parameter.ty.as_ref().map_or(span, |ty| span.to(ty.span))
        };
        let docs = self.each_until(Trailing::Adjacent, parameters, span_of, |_, parameter| {
            let leading = self.leading(span_of(parameter).start);
            let attributes = self.attributes(&parameter.attributes, Gap::Line);
            let Some(ty) = &parameter.ty else { return self.concat((leading, self.group((attributes, "()")))) };
            let name = is_named(parameter).then(|| (self.capitalized_ident(parameter.name), ": "));
            self.concat((
                leading,
                self.group((
                    attributes,
                    name,
                    if name.is_some() { self.module_type(ty) } else { self.unattributed(self.module_type(ty)) },
                )),
            ))
        });
        match parameters {
            [FunctorParameter { ty: None, attributes, .. }] if attributes.is_empty() => docs[0],
            [only @ FunctorParameter { ty: Some(ty), attributes, .. }] if attributes.is_empty() && !is_named(only) => {
                self.enclosed_if(is_functor_or_with(ty), docs[0])
            }
            _ => self.list("(", docs, ")"),
        }
    }

    /// `F(A)(B)` is written `F(A, B)`.
    fn application(&self, mut module: &ModuleExpr) -> Doc<'a> {
        let mut arguments = Vec::new();
        while let ModuleExpr { kind: ModuleExprKind::Apply(functor, argument), span } = module {
            arguments.push(argument.as_deref().ok_or(Span::new(span.end, span.end)));
            module = functor;
        }
        arguments.reverse();
        let functor = self.tight_module(module);
        let docs = self.each(
            &arguments,
            |argument| argument.map_or_else(|span| span, |argument| argument.span),
            |_, argument| argument.map_or(Doc::Text("()"), |argument| self.plain_module(argument)),
        );
        let arguments = match arguments[..] {
            [Err(_)] => docs[0],
            [Ok(ModuleExpr { kind: ModuleExprKind::Structure(_), .. })] => self.enclosed_if(true, docs[0]),
            _ => self.list("(", docs, ")"),
        };
        self.concat((functor, arguments))
    }

    fn unpack(&self, value: ExprId) -> Doc<'a> {
        let (value, ty) = match *self.kind(value) {
            ExprKind::Annotated(inner, ty) if self.is_package(ty) && !self.has_attributes(value) => (inner, Some(ty)),
            _ => (value, None),
        };
        let content =
            self.concat((self.unbraced(value), ty.map(|ty| self.group(self.indent((":", LINE, self.package(ty)))))));
        if self.is_braced(self.inside_braces(value)) {
            self.concat(("unpack(", content, ")"))
        } else {
            self.bracketed(false, "unpack(", content, ")")
        }
    }

    /// The `M` of `module(M: S)`.
    pub(super) fn as_packed(&self, expr: ExprId, ty: TypeExprId) -> Option<&'a ModuleExpr> {
        match self.kind(expr) {
            ExprKind::Pack(module) if self.is_package(ty) && !self.has_attributes(expr) => Some(module),
            _ => None,
        }
    }

    pub(super) fn packed(&self, module: &ModuleExpr, ty: Option<TypeExprId>) -> Doc<'a> {
        let module = if ty.is_some() { self.tight_module(module) } else { self.module(module) };
        let ty = ty.map(|ty| (": ", self.group((self.package(ty), self.after_package(ty)))));
        self.bracketed(false, "module(", self.concat((module, ty)), ")")
    }

    pub(super) fn module_type(&self, ty: &ModuleTypeExpr) -> Doc<'a> {
        let ModuleTypeExpr { kind, span } = ty;
        self.node(*span, || {
            deep(|| match kind {
                ModuleTypeKind::Path(path) | ModuleTypeKind::Alias(path) => self.capitalized_path(path),
                ModuleTypeKind::Signature(items)
                    if items.is_empty()
                        && self.spans_lines(*span)
                        && self.comments_between(span.start, span.end).is_empty() =>
                {
                    self.concat(("{", HARD, HARD, "}"))
                }
                ModuleTypeKind::Signature(items) => self.braced_items(items, *span, true),
                ModuleTypeKind::Functor(..) => self.functor_type(ty),
                ModuleTypeKind::With(base, constraints) => {
                    let doc = self.module_type(base);
                    let base = if is_functor_or_with(base) { self.parenthesized(doc) } else { self.unattributed(doc) };
                    let comments = (!self.spans_lines(*span)).then(|| self.remaining(span.end, span.end));
                    let constraints = self.each(
                        constraints,
                        |constraint| constraint.span,
                        |index, constraint| {
                            self.group((if index == 0 { "with " } else { "and " }, self.with_constraint(constraint)))
                        },
                    );
                    self.group((base, comments, self.indent((LINE, self.join(constraints, LINE)))))
                }
                ModuleTypeKind::TypeOf(module) => self.concat(("module type of ", self.module(module))),
                ModuleTypeKind::Sugar(sugar) => match &**sugar {
                    ModuleSugar::Parens(inner) => self.module_type(inner),
                    ModuleSugar::Attributed(attributes, inner) => {
                        let attributes = self.attributes(attributes, Gap::Line);
                        self.concat((
                            attributes,
                            self.unattributed(self.enclosed_if(is_functor_or_with(inner), self.module_type(inner))),
                        ))
                    }
                    ModuleSugar::Extension(extension) => self.annotation("%", extension),
                },
                ModuleTypeKind::Error => NOTHING,
            })
        })
    }

    fn functor_type(&self, mut ty: &ModuleTypeExpr) -> Doc<'a> {
        let mut parameters = Vec::new();
        while let ModuleTypeKind::Functor(parameter, result) = &ty.kind {
            parameters.push(&**parameter);
            ty = result;
        }
        let parameters = self.functor_parameters(&parameters, false);
        let result = self.module_type(ty);
        let result = if is_functor_or_with(ty) { self.parenthesized(result) } else { result };
        self.concat((parameters, self.group((" =>", LINE, result))))
    }

    fn with_constraint(&self, constraint: &WithConstraint) -> Doc<'a> {
        let WithConstraint { member, destructive, replacement, .. } = constraint;
        let sign = if *destructive { " :=" } else { " =" };
        match replacement {
            Replacement::Type(declaration) => {
                self.concat(("type ", self.lowercase_path(member), self.after_type_name(declaration, sign)))
            }
            Replacement::Module(module) => {
                let member = self.capitalized_path(member);
                self.concat(("module ", member, sign, self.indent((LINE, self.capitalized_path(module)))))
            }
        }
    }
}

//! Outlines of types and their declarations.

use super::Show;
use super::expression::{field, labelled};
use super::outline::{Outline, leaf, node};
use crate::ast::*;
use crate::deep;

impl Show<'_> {
    pub(super) fn ty(self, id: TypeExprId) -> Outline {
        let TypeExpr { kind, attributes, .. } = &self.0.types[id];
        let outline = deep(|| match kind {
            TypeExprKind::Wildcard => leaf("_"),
            TypeExprKind::Variable(name) => leaf(format!("'{name}")),
            TypeExprKind::Named(name, arguments) => node(name, self.types(arguments)),
            TypeExprKind::Function(parameters, result) => {
                let parameter =
                    |&(label, ty)| self.attributed(self.0.label_attributes(ty), labelled(label, self.ty(ty)));
                node("=>", parameters.iter().map(parameter)).with(self.ty(*result))
            }
            TypeExprKind::Tuple(elements) => node("tuple", self.types(elements)),
            TypeExprKind::Object { members, open } => {
                node("object", members.iter().map(|member| self.object_member(member))).flagged("..", *open)
            }
            TypeExprKind::Tags(members, bound) => {
                let members = members.iter().map(|member| self.tag_member(member));
                match bound {
                    TagBound::Exact => node("tags", members),
                    TagBound::AtLeast => node("tags>", members),
                    TagBound::AtMost(required) => {
                        node("tags<", members).with_all(required.iter().map(|tag| leaf(format!(">#{tag}"))))
                    }
                }
            }
            TypeExprKind::Alias(ty, alias) => node("as", [self.ty(*ty), leaf(format!("'{}", alias.name))]),
            TypeExprKind::Forall(names, body) => {
                node("forall", names.iter().map(|variable| leaf(format!("'{}", variable.name)))).with(self.ty(*body))
            }
            TypeExprKind::ForallAbstract(names, body) => {
                node("forall", names.iter().map(|ty| leaf(ty.name))).with(self.ty(*body))
            }
            TypeExprKind::Package(name, equations) => node("module", [leaf(name)])
                .with_all(equations.iter().map(|(name, ty)| node("=", [leaf(name), self.ty(*ty)]))),
            TypeExprKind::Error => leaf("<error>"),
            TypeExprKind::Sugar(sugar) => self.type_sugar(sugar),
        });
        self.attributed(attributes, outline)
    }

    fn types(self, types: &[TypeExprId]) -> Vec<Outline> {
        types.iter().map(|&ty| self.ty(ty)).collect()
    }

    fn object_member(self, member: &ObjectMember) -> Outline {
        match member {
            ObjectMember::Property { name, ty, attributes } => {
                self.attributed(attributes, field(name.name, false, self.ty(*ty)))
            }
            ObjectMember::Spread(ty) => node("...", [self.ty(*ty)]),
        }
    }

    fn tag_member(self, member: &TagMember) -> Outline {
        match member {
            TagMember::Tag { name, constant, payloads, attributes } => {
                let tag = node(format!("#{}", name.name), self.types(payloads));
                self.attributed(attributes, tag.flagged("&", *constant && !payloads.is_empty()))
            }
            TagMember::Inherit(ty) => self.ty(*ty),
        }
    }

    pub(super) fn type_declaration(self, declaration: &TypeDeclaration) -> Outline {
        let parameters = type_parameters(&declaration.parameters);
        let definition = match &declaration.definition {
            TypeDefinition::Abstract => None,
            TypeDefinition::Record(fields) => Some(self.record(fields)),
            TypeDefinition::Variant(constructors) => Some(self.members("variant", constructors, Self::constructor)),
            TypeDefinition::Extensible => Some(leaf("..")),
        };
        let constraints =
            declaration.constraints.iter().map(|&(left, right)| node("constraint", self.types(&[left, right])));
        self.attributed(&declaration.attributes, node("type", [node(declaration.name.name, parameters)]))
            .flagged("private", declaration.private)
            .with_all(declaration.manifest.map(|ty| self.ty(ty)).into_iter().chain(definition).chain(constraints))
    }

    fn members<Member>(
        self,
        label: &str,
        members: &[Spreadable<Member>],
        show: fn(Self, &Member) -> Outline,
    ) -> Outline {
        let members = members.iter().map(|member| match member {
            Spreadable::Member(member) => show(self, member),
            Spreadable::Spread(ty) => node("...", [self.ty(*ty)]),
        });
        node(label, members)
    }

    pub(super) fn record(self, fields: &[Spreadable<FieldDeclaration>]) -> Outline {
        self.members("record", fields, |show, each| {
            let outline = field(each.name.name, each.optional, show.ty(each.ty)).flagged("mutable", each.mutable);
            show.attributed(&each.attributes, outline)
        })
    }

    fn constructor(self, constructor: &ConstructorDeclaration) -> Outline {
        let arguments = match &constructor.arguments {
            ConstructorArguments::Tuple(types) => self.types(types),
            ConstructorArguments::Record(fields) => vec![self.record(fields)],
        };
        let result = constructor.result.map(|ty| node(":", [self.ty(ty)]));
        self.attributed(&constructor.attributes, node(constructor.name.name, arguments).with_all(result))
    }

    pub(super) fn extension_constructor(self, constructor: &ExtensionConstructor) -> Outline {
        self.constructor(&constructor.declaration)
            .with_all(constructor.same_as.as_ref().map(|it| node("=", [leaf(it)])))
    }
}

pub fn type_parameters(parameters: &[TypeParameter]) -> impl Iterator<Item = Outline> {
    parameters.iter().map(|parameter| {
        let variance = parameter.variance.map_or("", |mark| if mark == VarianceMark::Plus { "+" } else { "-" });
        leaf(parameter.name.map_or(format!("{variance}_"), |name| format!("{variance}'{name}")))
    })
}

//! The direct children of a node, for passes that treat most kinds of node alike.

use super::*;
use crate::surface::{PatternSugar, TypeSugar};

impl ExprKind {
    /// Visits the direct subexpressions in source order. Those inside modules are left out.
    pub fn for_each_child(&self, mut visit: impl FnMut(ExprId)) {
        match self {
            ExprKind::Literal(_)
            | ExprKind::Variable(_)
            | ExprKind::Json(_)
            | ExprKind::Pack(_)
            | ExprKind::Raw(_)
            | ExprKind::Regex(_)
            | ExprKind::Debugger
            | ExprKind::Todo(_)
            | ExprKind::Error => {}
            ExprKind::Field(child, _)
            | ExprKind::Property(child, _)
            | ExprKind::Annotated(child, _)
            | ExprKind::Coerce(child, _)
            | ExprKind::Assert(child)
            | ExprKind::Await(child) => visit(*child),
            ExprKind::SetField(first, _, second)
            | ExprKind::SetProperty(first, _, second)
            | ExprKind::While(first, second) => [*first, *second].into_iter().for_each(visit),
            ExprKind::Construct(_, children) | ExprKind::Tuple(children) | ExprKind::Array(children) => {
                children.iter().copied().for_each(visit);
            }
            ExprKind::Template(template) => template.tag.iter().chain(&template.holes).copied().for_each(visit),
            ExprKind::Function(function) => {
                function.parameters.iter().filter_map(|each| each.default).chain([function.body]).for_each(visit);
            }
            ExprKind::Call(call) => {
                visit(call.callee);
                call.arguments.iter().for_each(|argument| visit(argument.value));
            }
            ExprKind::Tag(_, payload) => payload.iter().copied().for_each(visit),
            ExprKind::List(elements, rest) => elements.iter().chain(rest).copied().for_each(visit),
            ExprKind::Dict(entries) => entries.iter().for_each(|(_, value)| visit(*value)),
            ExprKind::Object(properties) => properties.iter().for_each(|(_, value)| visit(*value)),
            ExprKind::Record { base, fields } => {
                base.iter().copied().chain(fields.iter().map(|field| field.value)).for_each(visit);
            }
            ExprKind::Block(statements, result) => {
                for statement in statements {
                    match statement {
                        Statement::Expr(expr) => visit(*expr),
                        Statement::Let(group) => group.bindings.iter().for_each(|binding| visit(binding.value)),
                        Statement::Item(_) => {}
                    }
                }
                visit(*result);
            }
            ExprKind::If { condition, then, otherwise } => {
                [*condition, *then].into_iter().chain(*otherwise).for_each(visit);
            }
            ExprKind::Switch(subject, cases) | ExprKind::Try(subject, cases) => {
                visit(*subject);
                cases.iter().flat_map(|case| case.guard.into_iter().chain([case.body])).for_each(visit);
            }
            ExprKind::For(range) => [range.start, range.end, range.body].into_iter().for_each(visit),
            ExprKind::Sugar(sugar) => sugar.for_each_child(visit),
        }
    }
}

impl PatternKind {
    /// Visits the direct subpatterns in source order.
    pub fn for_each_child(&self, mut visit: impl FnMut(PatternId)) {
        match self {
            PatternKind::Wildcard
            | PatternKind::Variable(_)
            | PatternKind::Literal(_)
            | PatternKind::CharRange(..)
            | PatternKind::TagsOf(_)
            | PatternKind::ConstructorsOf(_)
            | PatternKind::Unpack(_)
            | PatternKind::Sugar(PatternSugar::Types(_) | PatternSugar::Extension(_))
            | PatternKind::Error => {}
            PatternKind::Sugar(PatternSugar::Parens(child)) => visit(*child),
            PatternKind::Sugar(PatternSugar::Range(from, to)) => [*from, *to].into_iter().for_each(visit),
            PatternKind::Alias(child, _) | PatternKind::Annotated(child, _) | PatternKind::Exception(child) => {
                visit(*child);
            }
            PatternKind::Or(children)
            | PatternKind::Tuple(children)
            | PatternKind::Array(children)
            | PatternKind::Construct(_, children) => children.iter().copied().for_each(visit),
            PatternKind::List(elements, rest) => elements.iter().chain(rest).copied().for_each(visit),
            PatternKind::Tag(_, payload) => payload.iter().copied().for_each(visit),
            PatternKind::Record { fields, .. } => fields.iter().for_each(|field| visit(field.pattern)),
            PatternKind::Dict(entries) => entries.iter().for_each(|entry| visit(entry.pattern)),
        }
    }
}

impl TypeExprKind {
    /// Visits the types directly inside this one, in source order.
    pub fn for_each_child(&self, mut visit: impl FnMut(TypeExprId)) {
        match self {
            TypeExprKind::Wildcard | TypeExprKind::Variable(_) | TypeExprKind::Error => {}
            TypeExprKind::Sugar(TypeSugar::Extension(_)) => {}
            TypeExprKind::Sugar(TypeSugar::Parens(child)) => visit(*child),
            TypeExprKind::Sugar(TypeSugar::Record(fields)) => {
                for Spreadable::Member(FieldDeclaration { ty, .. }) | Spreadable::Spread(ty) in fields {
                    visit(*ty);
                }
            }
            TypeExprKind::Alias(child, _) | TypeExprKind::Forall(_, child) | TypeExprKind::ForallAbstract(_, child) => {
                visit(*child);
            }
            TypeExprKind::Named(_, children) | TypeExprKind::Tuple(children) => {
                children.iter().copied().for_each(visit);
            }
            TypeExprKind::Function(parameters, result) => {
                parameters.iter().map(|(_, ty)| *ty).chain([*result]).for_each(visit);
            }
            TypeExprKind::Object { members, .. } => {
                members.iter().for_each(|(ObjectMember::Property { ty, .. } | ObjectMember::Spread(ty))| visit(*ty));
            }
            TypeExprKind::Tags(members, _) => {
                for member in members {
                    match member {
                        TagMember::Tag { payloads, .. } => payloads.iter().for_each(|payload| visit(*payload)),
                        TagMember::Inherit(ty) => visit(*ty),
                    }
                }
            }
            TypeExprKind::Package(_, equations) => equations.iter().for_each(|(_, ty)| visit(*ty)),
        }
    }
}

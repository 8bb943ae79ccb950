//! What the flags `-noassert` and `-unboxed-types` change in the tree.

use super::Expander;
use crate::ast::*;
use crate::name;
use minires_diagnostics::Span;

impl Expander<'_> {
    /// Under `-noassert` the condition is checked but never run: `assert(false ? condition : true)`.
    pub(super) fn assertion(&mut self, mut condition: ExprId, span: Span) -> ExprKind {
        let is_false = matches!(self.ast.exprs[condition].kind, ExprKind::Literal(Literal::Bool(false)));
        if self.options.dialect.skips_assertions && !is_false {
            let [no, yes] = [false, true].map(|value| self.ast.expr(ExprKind::Literal(Literal::Bool(value)), span));
            condition = self.ast.expr(ExprKind::If { condition: no, then: condition, otherwise: Some(yes) }, span);
        }
        ExprKind::Assert(condition)
    }

    /// Under `-unboxed-types`, marks the declarations that only wrap one value.
    pub(super) fn unbox_wrappers(&self, declarations: &mut [TypeDeclaration]) {
        for own in declarations.iter_mut().filter(|own| self.options.dialect.unboxes_wrappers && is_wrapper(own)) {
            own.attributes =
                own.attributes.iter().copied().chain([Attribute::bare(name!("unboxed"), own.span)]).collect();
        }
    }
}

fn is_wrapper(declaration: &TypeDeclaration) -> bool {
    let is_one_field = |fields: &[Spreadable<FieldDeclaration>]| {
        matches!(fields, [Spreadable::Member(FieldDeclaration { mutable: false, .. })])
    };
    let is_marked = |name| find_attribute(&declaration.attributes, name).is_some();
    let has_one_value = match &declaration.definition {
        TypeDefinition::Record(fields) => is_one_field(fields),
        TypeDefinition::Variant(constructors) => match &constructors[..] {
            [Spreadable::Member(only)] => match &only.arguments {
                ConstructorArguments::Tuple(types) => types.len() == 1,
                ConstructorArguments::Record(fields) => is_one_field(fields),
            },
            _ => false,
        },
        TypeDefinition::Abstract | TypeDefinition::Extensible => false,
    };
    has_one_value && !is_marked("boxed") && !is_marked("unboxed")
}

//! The forms that a value of some type can have, which completion offers and a `switch` lists.

use crate::ItemKind;
use crate::document::Document;
use minires_typing::analysis::spelling::TagName;
use minires_typing::model::{Builtin, ConstructorDeclaration, Origin, Shape};
use minires_typing::representation::ConstructorLayout;
use minires_typing::solver::TypeId;

pub struct Case {
    /// As it is written, such as `Some` or `#red`.
    pub name: String,
    pub kind: ItemKind,
    pub payload: Vec<TypeId>,
    pub has_inline_record: bool,
    pub origin: Option<Origin>,
}

impl Document<'_> {
    /// The constructors, the tags or the booleans of a type.
    pub fn cases(&mut self, ty: TypeId) -> Vec<Case> {
        let case = |name: String, kind, payload| Case { name, kind, payload, has_inline_record: false, origin: None };
        let ty = self.solver().expand(ty);
        if let Some((_, declaration, arguments)) = self.concrete(ty).filter(|(path, ..)| !path.is(Builtin::List))
            && let Some(variant) = declaration.as_variant()
        {
            let constructors = variant.layout.constructors.iter().zip(variant.constructors.iter());
            let of_constructor = |(layout, own): (&ConstructorLayout, &ConstructorDeclaration)| {
                // A GADT's constructor would bind the variables of the type that it is asked about.
                let arguments =
                    if own.generalized { self.types.variables(arguments.len()).to_vec() } else { arguments.clone() };
                let payload = self.solver().payload_types(own, &arguments).to_vec();
                let plain = case(layout.name.to_string(), ItemKind::Constructor, payload);
                Case { has_inline_record: own.inline_record.is_some(), origin: Some(own.origin), ..plain }
            };
            return constructors.map(of_constructor).collect();
        }
        match self.types.shape(ty) {
            Shape::Named(path) if path.is(Builtin::Bool) => {
                ["true", "false"].map(|name| case(name.to_owned(), ItemKind::Keyword, Vec::new())).into()
            }
            Shape::Tags => {
                let tags = self.types.live_tags(&self.types.row(ty)).into_iter();
                let payload = |tag| self.types.children(tag).iter().take(1).copied().collect();
                tags.map(|(name, tag)| case(TagName(name).to_string(), ItemKind::Tag, payload(tag))).collect()
            }
            _ => Vec::new(),
        }
    }
}

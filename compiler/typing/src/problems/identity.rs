//! Why two types that look alike, or that are alike behind a signature, are still different.

use super::Wording;
use super::words::list;
use crate::attributes::visit_items;
use crate::model::{Definition, Origin, Path, PathKind, Shape};
use crate::print::is_library_unit;
use crate::solver::{Clash, TypeId};
use minires_diagnostics::Diagnostic;
use minires_syntax::Name;
use minires_syntax::ast::{ItemKind, ModuleExprKind};

/// A type that a signature has made abstract.
#[derive(Clone, Copy)]
pub struct Hidden {
    pub path: Path,
    pub origin: Origin,
}

impl Wording<'_, '_> {
    pub fn hidden_type(&mut self, ty: TypeId) -> Option<Hidden> {
        let Shape::Named(path) = self.expanded_shape(ty) else { return None };
        let declaration = self.definitions.type_declaration(path)?;
        let is_hidden = declaration.hidden && matches!(declaration.definition, Definition::Abstract);
        is_hidden.then_some(Hidden { path, origin: declaration.origin })
    }

    /// Shows the signature that hides a type, and the ways to reveal it.
    pub(super) fn explain_hidden(&mut self, diagnostic: Diagnostic, Hidden { path, origin }: Hidden) -> Diagnostic {
        let (own, module) = (path.name(), path.parent().map(|parent| self.show_path(&parent)).unwrap_or_default());
        if is_library_unit(origin.unit) {
            return diagnostic.with_help(format!("use the functions of `{module}`"));
        }
        let label = format!("this signature hides what `{}` is", self.show_path(&path));
        let help = if path.parent().is_some_and(|parent| self.is_functor_result(parent)) {
            format!(
                "`{module}` comes from a functor, whose result signature is all that is known of it. \
                 Say there what the type is: `(Argument: …): (Result with type {own} = Argument.{own})`"
            )
        } else {
            format!(
                "use the functions of `{module}`, or reveal the type: remove the signature, add `with type {own} = …` to it, \
                 or repeat the definition there, as `type {own} = private …` if others may only read it"
            )
        };
        self.label_origin(diagnostic, origin, label).with_help(help)
    }

    fn is_functor_result(&self, module: Path) -> bool {
        let mut found = matches!(module.kind(), PathKind::Apply(..));
        visit_items(&self.ast.items, &mut |item| {
            found |= matches!(&item.kind, ItemKind::Module(binding)
                if binding.name.name == module.name() && matches!(binding.body.kind, ModuleExprKind::Apply(..)));
        });
        found
    }

    pub(super) fn explain_different_types(&mut self, diagnostic: Diagnostic, clash: Clash) -> Diagnostic {
        let (actual, expected) = (self.expand(clash.actual), self.expand(clash.expected));
        if let Some(note) = self.compare_parameters(actual, expected) {
            return diagnostic.with_note(note);
        }
        let mut diagnostic = diagnostic;
        for (written, expanded) in [(clash.actual, actual), (clash.expected, expected)] {
            let [written, expanded] = self.show_types([written, expanded]);
            if written != expanded
                && expanded != "Jsx.element"
                && !expanded.starts_with("Primitive_")
                && !expanded.starts_with('\'')
            {
                diagnostic = diagnostic.with_note(format!("`{written}` stands for `{expanded}`"));
            }
        }
        let hidden = [actual, expected].map(|ty| self.hidden_type(ty));
        match hidden.into_iter().flatten().find(|hidden| !is_library_unit(hidden.origin.unit)) {
            Some(hidden) => self.explain_hidden(diagnostic, hidden),
            None => match (self.types.shape(actual), self.types.shape(expected)) {
                (Shape::Named(one), Shape::Named(other)) => self.explain_look_alikes(diagnostic, one, other),
                _ => diagnostic,
            },
        }
    }

    /// Two declarations always make two types, even with one name or the same fields.
    fn explain_look_alikes(&mut self, mut diagnostic: Diagnostic, actual: Path, expected: Path) -> Diagnostic {
        let [one, other] = [actual, expected].map(|path| self.part_names(path));
        let [found, wanted] = [actual, expected].map(|path| self.show_path(&path));
        if !one.is_empty() && one == other {
            diagnostic = diagnostic
                .with_note(format!(
                    "both types have {}, but each declaration makes a type of its own",
                    list(one, "and")
                ))
                .with_help(format!(
                    "the latest declaration wins unless the type is known, so annotate the value where it is made: \
                     `let x: {wanted} = …`. To convert one, write `(x :> {wanted})`"
                ));
        } else if found == wanted {
            diagnostic = diagnostic.with_note(format!("two different types are called `{found}`"));
        } else {
            return diagnostic;
        }
        for (path, role) in [(actual, "the type that was found"), (expected, "the type that is expected")] {
            if let Some(origin) = self.definitions.type_declaration(path).map(|found| found.origin) {
                diagnostic = self.label_origin(diagnostic, origin, role);
            }
        }
        diagnostic
    }

    /// The fields or the constructors of the type at `path`, sorted.
    pub(super) fn part_names(&mut self, path: Path) -> Vec<Name> {
        let mut names: Vec<Name> = match self.definitions.type_declaration(path).map(|found| &found.definition) {
            Some(Definition::Record(record)) => record.layout.fields.iter().map(|field| field.name).collect(),
            Some(Definition::Variant(variant)) => variant.layout.constructors.iter().map(|own| own.name).collect(),
            _ => Vec::new(),
        };
        names.sort_unstable();
        names
    }
}

//! Paths as a user would write them: `Option.t` for `Stdlib_Option.t`, and `t` inside its own module.

use super::Printer;
use super::spelling::Identifier;
use crate::model::{Path, PathKind};
use minires_syntax::{Name, deep};

impl Printer {
    pub fn path(&self, path: Path) -> String {
        deep(|| {
            if let Some((_, stand_in)) = self.stand_ins.iter().rfind(|(hidden, _)| *hidden == path) {
                return stand_in.clone();
            }
            let path = self.applications.get(&path).copied().unwrap_or(path);
            match path.kind() {
                PathKind::Builtin(builtin) => builtin.name().to_owned(),
                PathKind::Unit(unit) => public_name(unit),
                PathKind::Local { name, .. } => name.to_string(),
                PathKind::Member(parent, name) if self.is_in_scope(parent) => self.component_name(name),
                PathKind::Member(parent, name) => format!("{}.{}", self.path(parent), self.component_name(name)),
                PathKind::Apply(functor, argument) => format!("{}({})", self.path(functor), self.path(argument)),
            }
        })
    }

    fn component_name(&self, name: Name) -> String {
        // A nested record is named by the fields that lead to it, as in `user.address`. Only source needs quotes.
        let is_bare = name.starts_with(char::is_uppercase) || name.contains('.') && self.doc_comments.is_none();
        if is_bare { name.to_string() } else { Identifier(name).to_string() }
    }

    fn is_in_scope(&self, module: Path) -> bool {
        self.scopes.contains(&module)
            || match module.kind() {
                PathKind::Unit(unit) => matches!(unit.as_str(), "Pervasives" | "Stdlib"),
                PathKind::Local { name, .. } => name.is_empty(),
                _ => false,
            }
    }
}

/// Whether `unit` is a file of the standard library.
pub fn is_library_unit(unit: Name) -> bool {
    let family = unit.split_once('_').map_or(unit.as_str(), |(family, _)| family);
    matches!(family, "Stdlib" | "Belt" | "Js" | "Primitive" | "Pervasives" | "Jsx" | "Dom")
}

/// The alias by which the library offers one of its files, or else the file's own module name.
fn public_name(unit: Name) -> String {
    let module = unit.split('-').next().unwrap_or_default();
    match module.split_once('_') {
        Some(("Stdlib", rest)) => rest.replace('_', "."),
        Some(("Belt", rest)) if !rest.starts_with("internal") => {
            let mut splits =
                ["Int", "String", "Dict"].into_iter().filter_map(|key| Some((rest.strip_suffix(key)?, key)));
            match splits.find(|(collection, _)| !collection.is_empty()) {
                Some((collection, key)) => format!("Belt.{collection}.{key}"),
                None => format!("Belt.{rest}"),
            }
        }
        Some(("Js", "null_undefined")) => "Js.Nullable".to_owned(),
        Some((
            "Js",
            rest @ ("dict" | "json" | "date" | "re" | "null" | "undefined" | "promise" | "file" | "blob" | "types"),
        )) => {
            format!("Js.{}{}", rest[..1].to_uppercase(), &rest[1..])
        }
        _ => module.to_owned(),
    }
}

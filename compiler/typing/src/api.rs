//! What the rest of the compiler sees of the checker.

use crate::model::{Member, Members, ModuleType, Namespace, Origin, Path, Signature};
use minires_diagnostics::{FileKind, Span};
use minires_syntax::Name;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// The signature of a file: all that its dependents' types can rely on.
///
/// Its `Hash` is the same in every process and leaves out source positions.
#[derive(Clone, Debug, Hash, Serialize, Deserialize)]
pub struct Interface(pub(crate) Arc<Signature>);

impl Interface {
    /// A module that only has aliases, each a visible name for a unit: a package's namespace.
    pub fn of_aliases(unit: Name, aliases: impl IntoIterator<Item = (Name, Name)>) -> Interface {
        let origin = Origin { unit, file: FileKind::Implementation, span: Span::default(), deprecated: None };
        let alias =
            |(name, target)| ((Namespace::Module, name), Member::Module(ModuleType::Alias(Path::unit(target)), origin));
        Interface(Arc::new(Signature::new(Path::unit(unit), aliases.into_iter().map(alias).collect::<Members>())))
    }
}

/// How the checker reaches other files.
///
/// A *unit name* identifies a file in a whole build. It is the module's name, followed by `-` and
/// anything else where that is needed to tell files apart, as in `Cart-MyShop`.
pub trait Imports {
    /// The unit that this file means by the top-level module `name`. Loads nothing.
    fn resolve(&self, name: Name) -> Option<Name>;

    /// The interface of any unit of the build, visible from this file or not. Absent if it has errors.
    fn interface(&self, unit: Name) -> Option<Interface>;

    /// The names that `resolve` knows, for spelling suggestions.
    fn visible_modules(&self) -> Vec<Name>;

    /// Whether `path`, such as `Belt.Map`, is missing only because the embedded library is in use.
    fn needs_official_library(&self, path: &str) -> bool;
}

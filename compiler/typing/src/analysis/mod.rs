//! What the checker learns on its way and a compiler forgets: what each name means, and the type of each node.
//!
//! The tables are filled only on [`Request`]. They keep the solver's state, so that more can be asked of a type later.

mod record;

pub use crate::attributes::{visit_items, visit_module};
pub use crate::env::{Kind, Meaning, Scope};
pub use crate::print::{Printer, is_library_unit, spelling};
pub(crate) use record::Recorder;

use crate::env::Definitions;
use crate::model::{Origin, Path, Places, Scheme};
use crate::solver::{Equations, TypeArena, TypeId};
use la_arena::ArenaMap;
use minires_diagnostics::{FileKind, Span};
use minires_syntax::ast::{ExprId, LongName, PatternId};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, Default)]
pub struct Request {
    /// Where a name is still to be written. It may have any type, and the call around it may lack arguments.
    pub hole: Option<(FileKind, u32)>,
}

/// The tables of one file.
pub struct Analysis {
    pub tables: Tables,
    pub places: Arc<Places>,
    pub types: TypeArena,
    pub equations: Equations,
    /// Cut off from other files. [`Definitions::with_imports`] connects them again.
    pub definitions: Definitions<'static>,
}

#[derive(Default)]
pub struct Tables {
    /// In the order of checking. Expansion's own names are among them, and one may be there twice.
    pub occurrences: Vec<Occurrence>,
    /// Each declaration that was matched with another: a member, and what a signature or an original says of it.
    pub matches: Vec<(Origin, Origin)>,
    pub expressions: ArenaMap<ExprId, TypeId>,
    pub patterns: ArenaMap<PatternId, TypeId>,
    /// Some patterns that each incomplete match lacks.
    pub missing_cases: Vec<(Span, Vec<String>)>,
    /// The names in scope at the hole.
    pub scope: Option<Scope>,
}

/// A name in the tree, and what it means there.
#[derive(Clone, Debug)]
pub struct Occurrence {
    pub kind: Kind,
    /// For a module in front of another name, the span is that of the whole.
    pub name: LongName,
    pub target: Target,
    pub is_declaration: bool,
    /// The type of a value or a field at this place.
    pub ty: Option<TypeId>,
    /// The type of the record that a field is used in.
    pub owner: Option<TypeId>,
    /// The type that a value was declared with, if it is polymorphic or a module's.
    pub scheme: Option<Scheme>,
    /// The path of a type, a module or a module type. For a field or a constructor, that of its type.
    pub path: Option<Path>,
}

#[derive(Clone, Copy, Debug)]
pub enum Target {
    Declaration(Origin),
    /// A variable that is no module's member, by the place where it is first bound.
    Variable(Span),
}

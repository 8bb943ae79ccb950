//! What an editor asks, answered by the compiler itself. Nothing here reads a file or knows a protocol.
//!
//! | Module | Job |
//! | --- | --- |
//! | `workspace`, `memo`, `cycles` | A project's texts and diagnostics, kept up to date. Start here |
//! | `index` | What each module declares and mentions |
//! | `document` | One file with its types, for one request |
//! | `hover`, `navigation`, `references`, `rename`, `completion`, `signature_help`, `hints`, `actions` | One feature each |
//! | `symbols`, `symbol_search`, `folding` | The features that need only the surface tree |
//! | `interface` | Writing and mending `.resi` files |
//!
//! Places are offsets in bytes.

mod actions;
mod cases;
mod completion;
mod cycles;
mod document;
mod folding;
mod hints;
mod hover;
mod index;
mod interface;
mod memo;
mod navigation;
mod nodes;
mod probe;
mod references;
mod rename;
mod signature_help;
mod sources;
mod symbol_search;
mod symbols;
mod workspace;

pub use actions::{Action, ActionKind};
pub use completion::Completion;
pub use folding::{Fold, FoldKind, folds};
pub use hints::InlayHint;
pub use hover::Hover;
pub use references::Reference;
pub use signature_help::SignatureHelp;
pub use sources::{FileId, Location, Sources};
pub use symbol_search::{Fit, NamedPlace, SymbolIndex};
pub use symbols::{Symbol, SymbolKind, symbols};
pub use workspace::Workspace;

/// What sort of thing a name is, for its icon or its colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ItemKind {
    Variable,
    Function,
    Label,
    Field,
    Constructor,
    Tag,
    Type,
    Module,
    ModuleType,
    Keyword,
    Attribute,
    Element,
}

//! From a module's signature to TypeScript: a declaration file, or the file that genType would write.
//!
//! | Module | Job |
//! | --- | --- |
//! | `types`, `print` | TypeScript's types, and their layout |
//! | `outline` | What only the source says: doc comments, attributes and the names of parameters |
//! | `translate` | The type that describes each representation |
//! | `declarations`, `gentype` | The two kinds of file: what they export, and what they call it |

mod declarations;
mod gentype;
mod names;
mod outline;
mod print;
mod translate;
mod types;

pub use declarations::{declarations, declarations_name};
pub use gentype::{GenType, GenTypeContext, Generated, gentype, ignores_interface};

use minires_diagnostics::FileKind;
use minires_syntax::Name;
use minires_syntax::ast::Ast;
use minires_typing::{Imports, Interface};

/// Types and modules that are nested deeper than this are `unknown`. Their text would be mostly indentation.
const MOST_DEPTH: usize = 100;

/// A module that has no errors, and the build around it.
#[derive(Clone, Copy)]
pub struct Module<'a> {
    pub unit: Name,
    pub interface: &'a Interface,
    pub implementation_file: File<'a>,
    pub interface_file: Option<File<'a>>,
    pub imports: &'a dyn Imports,
    /// The string by which the new file imports a unit's file of the same kind. The types of a unit that has none,
    /// as in the library, are copied.
    pub specifier: &'a dyn Fn(Name) -> Option<String>,
    /// The text of another unit's file, if its doc comments are to be repeated.
    pub text: &'a dyn Fn(Name, FileKind) -> Option<String>,
    /// Whether JSX elements are React's, and `@types/react` is there to describe them.
    pub has_react_types: bool,
}

#[derive(Clone, Copy)]
pub struct File<'a> {
    pub text: &'a str,
    pub ast: &'a Ast,
}

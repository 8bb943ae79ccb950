//! From the typed tree to a small intermediate representation.

use minires_diagnostics::Diagnostic;
use minires_syntax::Name;
use minires_typing::typed;
use serde::{Deserialize, Serialize};

/// The module being compiled, and how.
#[derive(Clone, Copy, Debug)]
pub struct Context<'a> {
    /// The unit name, such as `Cart` or `Cart-MyShop`, with which the identities of exceptions start.
    pub unit: Name,
    /// The file's name without its folder, such as `Cart.res`.
    pub file_name: &'a str,
    pub source: &'a str,
    /// Whether to simplify the program. Its behaviour is the same either way.
    pub optimize: bool,
}

/// What the code generated for a module's dependents may rely on.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Summary {
    /// Loading the module may have an effect, so a dependent imports it even when it needs none of its values.
    has_effects: bool,
}

/// How lowering reaches other files.
pub trait Imports {
    /// The summary of a unit that the module names. Absent for the library, whose modules load without effects.
    fn summary(&self, unit: Name) -> Option<Summary>;
}

/// One module in the intermediate representation. It displays as `minires inspect ir` shows it.
#[derive(Debug, Default)]
pub struct Program {}

impl std::fmt::Display for Program {
    fn fmt(&self, _: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        Ok(())
    }
}

#[derive(Debug)]
pub struct Lowered {
    pub program: Program,
    pub summary: Summary,
    /// If one is an error, the program must not be emitted.
    pub diagnostics: Vec<Diagnostic>,
}

/// Lowers a module that has no errors.
pub fn lower(_module: &typed::Module, _context: &Context, _imports: &dyn Imports) -> Lowered {
    Lowered { program: Program {}, summary: Summary::default(), diagnostics: Vec::new() }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Text,
    Graphviz,
}

/// Shows how each `switch` of a module is decided.
pub fn describe_matches(_module: &typed::Module, _context: &Context, _view: View) -> String {
    String::new()
}

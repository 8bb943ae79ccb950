//! From the typed tree to a small intermediate representation.

mod error;
mod identifier;
pub mod ir;
mod keys;
mod matching;
mod raw;
mod simplify;
mod tail_calls;
mod translate;

pub use identifier::{export_name, identifier, is_identifier, is_identifier_name};
pub use ir::Program;
pub use keys::as_index;
pub use matching::{DecisionKind, DecisionNode, DecisionTree, View, decision_trees};
pub use raw::mentioned_names;

use ir::{Effect, ExprKind, Source};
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

#[derive(Debug)]
pub struct Lowered {
    pub program: Program,
    pub summary: Summary,
    /// If one is an error, the program must not be emitted.
    pub diagnostics: Vec<Diagnostic>,
}

/// Lowers a module that has no errors.
pub fn lower(module: &typed::Module, context: &Context, imports: &dyn Imports) -> Lowered {
    let (mut program, diagnostics) = translate::translate(module, context);
    if context.optimize {
        simplify::simplify(&mut program, imports);
    }
    program.required.retain(|&source| match source {
        Source::Unit(unit) => imports.summary(unit).is_some_and(|summary| summary.has_effects),
        Source::Foreign(_) => true,
    });
    let summary = Summary { has_effects: !program.required.is_empty() || runs_an_effect(&program) };
    Lowered { program, summary, diagnostics }
}

/// Whether the module does anything but define and export its members.
fn runs_an_effect(Program { code, body, .. }: &Program) -> bool {
    let mut found = false;
    if let ExprKind::Block(statements, _) = code[*body].kind {
        code.for_each_value(statements, &mut |value| found |= code[value].effect == Effect::Writes);
    }
    found
}

/// Shows how each `switch` of a module is decided.
pub fn describe_matches(module: &typed::Module, context: &Context, view: View) -> String {
    matching::describe(&module.tree, context.source, view)
}

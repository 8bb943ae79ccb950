//! From source text to a syntax tree.
//!
//! [`parse`] runs the `lexer` and then the `parser`, and gives the [`surface`] tree: the file as it was written.
//! [`expand`] turns that into the [`ast`], which has no sugar. Mistakes are collected as data and worded in `error`.

pub mod ast;
mod damage;
mod dependencies;
mod error;
mod escape;
mod expand;
mod flags;
pub mod intern;
mod lexer;
mod name;
mod number;
mod parser;
mod raw;
mod show;
mod stack;
pub mod surface;

pub use dependencies::dependencies;
pub use flags::{Dialect, Flag, read_flags};
pub use lexer::is_word;
pub use name::Name;
pub use raw::is_raw_function;
pub use show::{show_ast, show_tokens};
pub use stack::deep;

use ast::Ast;
use minires_diagnostics::{Diagnostic, FileKind};
use std::mem::take;
use surface::Surface;

/// How deep a tree may be. Later passes recurse over it, and rely on this bound.
pub const MAX_NESTING: u32 = 20_000;

/// What the project's configuration means to one file's syntax.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Options {
    /// The name of the file's module, with its namespace as in `Cart-MyShop`. JSX components are named after it.
    pub module_name: Name,
    /// Absent when the project does not enable JSX.
    pub jsx: Option<JsxOptions>,
    pub dialect: Dialect,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct JsxOptions {
    /// The module that has `jsx` and its siblings: `React`, unless the project names another.
    pub module: Name,
    /// Whether elements stay JSX in the emitted JavaScript.
    pub preserve: bool,
}

/// An expanded tree, which is complete even when there are errors, and the errors in source order.
#[derive(Debug)]
pub struct Parsed {
    pub ast: Ast,
    pub diagnostics: Vec<Diagnostic>,
    file: FileKind,
    damage: damage::Damage,
}

impl Parsed {
    /// The file's own diagnostics, and those of `found` in its tree that do not follow from a syntax error.
    pub fn diagnostics_with(&self, mut found: Vec<Diagnostic>) -> Vec<Diagnostic> {
        self.damage.sift(&mut found, self.file);
        [self.diagnostics.clone(), found].concat()
    }
}

/// Reads one file as it was written.
pub fn parse(text: &str, file: FileKind) -> Surface<'_> {
    parser::parse(text, lexer::lex(text), file)
}

/// Replaces a file's sugar with the forms that the checker knows.
pub fn expand(mut surface: Surface, options: &Options) -> Parsed {
    let (file, mut problems, damage) = (surface.file, take(&mut surface.errors), take(&mut surface.damage));
    let (ast, further) = expand::expand(surface, options);
    problems.extend(further.into_iter().filter(|problem| !damage.touches(problem.span)));
    Parsed { ast, diagnostics: error::word_all(problems, file), file, damage }
}

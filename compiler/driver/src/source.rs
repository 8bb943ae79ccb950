//! A module's files, parsed.

use crate::Mention;
use minires_diagnostics::{Diagnostic, FileKind};
use minires_syntax::{self as syntax, Name};

/// A library module may have only its interface read.
#[derive(Default)]
pub struct Source {
    pub implementation: Option<File>,
    pub interface: Option<File>,
}

pub struct File {
    pub text: String,
    pub parsed: syntax::Parsed,
}

impl Source {
    pub fn add(&mut self, kind: FileKind, text: String, options: &syntax::Options) {
        let file = Some(File { parsed: syntax::expand(syntax::parse(&text, kind), options), text });
        match kind {
            FileKind::Implementation => self.implementation = file,
            FileKind::Interface => self.interface = file,
        }
    }

    pub fn file(&self, kind: FileKind) -> Option<&File> {
        match kind {
            FileKind::Implementation => self.implementation.as_ref(),
            FileKind::Interface => self.interface.as_ref(),
        }
    }

    pub fn files(&self) -> impl Iterator<Item = (FileKind, &File)> {
        [FileKind::Interface, FileKind::Implementation].into_iter().filter_map(|kind| Some((kind, self.file(kind)?)))
    }

    pub fn syntax_errors(&self) -> Vec<Diagnostic> {
        let diagnostics = self.files().flat_map(|(_, file)| &file.parsed.diagnostics);
        diagnostics.filter(|diagnostic| is_always_an_error(diagnostic)).cloned().collect()
    }

    /// The names in the files that may be other files.
    pub fn mentions(&self) -> Vec<Mention> {
        let in_files = self.files().flat_map(|(file, contents)| {
            let names = syntax::dependencies(&contents.parsed.ast).into_iter();
            names.map(move |ident| Mention { name: ident.name, file, span: ident.span })
        });
        in_files.collect()
    }

    pub(crate) fn text(&self) -> &str {
        self.implementation.as_ref().map_or("", |file| &file.text)
    }
}

/// False for a warning, even one that the settings have made an error.
pub(crate) fn is_always_an_error(diagnostic: &Diagnostic) -> bool {
    diagnostic.is_error() && diagnostic.number.is_none()
}

/// The module that a file of this name belongs to, if it is a source: `cart.resi` is the interface of `Cart`.
pub fn module_of_file(file_name: &str) -> Option<(Name, FileKind)> {
    let (stem, kind) = match file_name.rsplit_once('.')? {
        (stem, "res") => (stem, FileKind::Implementation),
        (stem, "resi") => (stem, FileKind::Interface),
        _ => return None,
    };
    let mut module = stem.to_owned();
    module.get_mut(..1).map(str::make_ascii_uppercase);
    Some((Name::new(&module), kind))
}

//! What a module declares and mentions, in a form small enough to keep for every module of a project.

mod exposure;
mod labels;
mod mention;

pub use mention::{Mention, mentions};

use crate::{FileId, Location};
use indexmap::IndexSet;
use minires_diagnostics::{FileKind, Span};
use minires_driver::Source;
use minires_syntax::Name;
use minires_typing::analysis::{Analysis, Kind, Target};
use minires_typing::model::{DeclarationId, Origin, Path, Places};
use rustc_hash::FxBuildHasher;
use std::sync::Arc;

/// Which declaration of which file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Key {
    pub file: FileId,
    pub id: Id,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Id {
    Declaration(DeclarationId),
    /// A variable that no other file can name, by the offset where it is first bound.
    Variable(u32),
}

/// Something that has a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Symbol {
    /// For a label, that of its function.
    pub key: Key,
    pub sort: Sort,
    pub name: Name,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sort {
    Named(Kind),
    Label,
}

impl Key {
    pub fn of(origin: Origin) -> Key {
        Key { file: FileId { unit: origin.unit, kind: origin.file }, id: Id::Declaration(origin.id) }
    }

    fn of_target(target: Target, file: FileId) -> Key {
        match target {
            Target::Declaration(origin) => Key::of(origin),
            Target::Variable(span) => Key { file, id: Id::Variable(span.start) },
        }
    }

    pub fn is_whole_file(self) -> bool {
        self.id == Id::Declaration(DeclarationId::FILE)
    }
}

pub struct Index {
    unit: Name,
    symbols: IndexSet<Symbol, FxBuildHasher>,
    entries: Box<[Entry]>,
    /// Pairs of a member and what a signature says of it.
    pub matches: Box<[(Key, Key)]>,
    /// What JavaScript sees by name: at once, or if it sees the type beside it.
    pub exposed: Box<[(Option<Key>, Key)]>,
    /// The records that are written out in full, each with its type.
    pub records: Box<[(Path, Location)]>,
    places: Vec<(FileKind, Arc<Places>)>,
}

#[derive(Clone, Copy)]
struct Entry {
    symbol: u32,
    span: Span,
    file: FileKind,
    is_declaration: bool,
    is_written: bool,
}

/// One place where a symbol stands.
#[derive(Clone, Copy, Debug)]
pub struct Use {
    pub symbol: Symbol,
    pub location: Location,
    pub is_declaration: bool,
    /// False for the `make` that `<Card />` implies, which has the place of `Card`.
    pub is_written: bool,
}

impl Index {
    pub fn new(unit: Name, source: &Source, analyses: &[(FileKind, Box<Analysis>)]) -> Index {
        let mut records = Vec::new();
        let (mut symbols, mut entries, mut exposed) = (IndexSet::default(), Vec::new(), Vec::new());
        for (kind, file, analysis) in analyses.iter().filter_map(|(kind, own)| Some((*kind, source.file(*kind)?, own)))
        {
            let found = mentions(FileId { unit, kind }, file, &analysis.tables);
            records.extend(
                mention::records(&file.parsed.ast, &analysis.tables, &found)
                    .map(|(ty, span)| (ty, Location { file: FileId { unit, kind }, span })),
            );
            exposed.extend(exposure::exposed(&file.parsed.ast, &found));
            for Mention { symbol, span, is_declaration, is_written, .. } in found {
                let symbol = symbols.insert_full(symbol).0 as u32;
                entries.push(Entry { symbol, span, file: kind, is_declaration, is_written });
            }
        }
        symbols.shrink_to_fit();
        let matches = analyses.iter().flat_map(|(_, analysis)| &analysis.tables.matches);
        let matches =
            matches.map(|&(own, wanted)| (Key::of(own), Key::of(wanted))).filter(|(own, wanted)| own != wanted);
        let places = analyses.iter().map(|(kind, analysis)| (*kind, analysis.places.clone())).collect();
        Index {
            unit,
            symbols,
            entries: entries.into(),
            matches: matches.collect(),
            exposed: exposed.into(),
            records: records.into(),
            places,
        }
    }

    fn expand(&self, entry: &Entry) -> Use {
        let Entry { symbol, span, file: kind, is_declaration, is_written } = *entry;
        let location = Location { file: FileId { unit: self.unit, kind }, span };
        Use { symbol: self.symbols[symbol as usize], location, is_declaration, is_written }
    }

    pub fn symbols(&self) -> impl Iterator<Item = Symbol> {
        self.symbols.iter().copied()
    }

    pub fn uses(&self) -> impl Iterator<Item = Use> {
        self.entries.iter().map(|entry| self.expand(entry))
    }

    pub fn uses_of(&self, symbol: Symbol) -> impl Iterator<Item = Use> {
        let wanted = self.symbols.get_index_of(&symbol);
        let entries = if wanted.is_some() { &self.entries[..] } else { &[] };
        entries.iter().filter(move |entry| Some(entry.symbol as usize) == wanted).map(|entry| self.expand(entry))
    }

    /// What stands at an offset: several things, where a name is punned.
    pub fn uses_at(&self, file: FileKind, offset: u32) -> Vec<Use> {
        let in_file = self.entries.iter().filter(|entry| entry.file == file);
        at_offset(in_file, |entry| entry.span, offset).into_iter().map(|entry| self.expand(entry)).collect()
    }

    pub fn places(&self, file: FileKind) -> Option<&Places> {
        self.places.iter().find(|(kind, _)| *kind == file).map(|(_, places)| &**places)
    }
}

/// Those of `all` that the cursor is in or, if there are none, right behind.
pub fn at_offset<T: Copy>(all: impl Iterator<Item = T>, span: impl Fn(T) -> Span, offset: u32) -> Vec<T> {
    let mut found: Vec<T> = all.filter(|&own| crate::nodes::touches(span(own), offset)).collect();
    if found.iter().any(|&own| span(own).end > offset) {
        found.retain(|&own| span(own).end > offset);
    }
    found
}

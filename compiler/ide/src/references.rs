//! Every place where something is mentioned.
//!
//! A member and what a signature says of it are two declarations of one thing, so a search takes in both.

use crate::document::Document;
use crate::index::{Id, Index, Key, Sort, Symbol, Use, at_offset};
use crate::{FileId, Location, Workspace};
use indexmap::IndexSet;
use minires_syntax::Name;
use minires_typing::analysis::Kind;
use minires_typing::model::Path;
use rustc_hash::FxHashSet;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reference {
    pub location: Location,
    pub is_declaration: bool,
}

/// How far to follow the matching of modules with signatures.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reach {
    /// To the signatures that describe a member, and to the members that it describes. Not to their siblings.
    Lineage,
    /// To all that must keep one name.
    Family,
}

impl Workspace {
    pub fn references(&self, file: FileId, offset: u32) -> Vec<Reference> {
        let symbols = self.symbols_at(file, offset);
        let indexes = self.indexes_for(file.unit, &symbols);
        let mut found = references_in(&indexes, &symbols);
        // A record that leaves an optional field out gives it the value `None`.
        let is_field = symbols.iter().any(|symbol| symbol.sort == Sort::Named(Kind::Field));
        if let Some(owner) =
            is_field.then(|| self.ask(file, |document| document.owner_of_optional_field(offset))).flatten()
        {
            let records = indexes
                .iter()
                .flat_map(|index| &index.records)
                .filter(|(ty, _)| *ty == owner)
                .map(|&(_, record)| record);
            let has_field = |record: &Location| {
                found.iter().any(|own| own.location.file == record.file && record.span.contains(own.location.span))
            };
            let without: Vec<Location> = records.filter(|record| !has_field(record)).collect();
            found.extend(without.into_iter().map(|location| Reference { location, is_declaration: false }));
        }
        found
    }

    /// The references in the file itself.
    pub fn highlights(&self, file: FileId, offset: u32) -> Vec<Reference> {
        let mut found = references_in(&[self.index(file.unit)], &self.symbols_at(file, offset));
        found.retain(|reference| reference.location.file == file);
        found
    }

    fn symbols_at(&self, file: FileId, offset: u32) -> Vec<Symbol> {
        self.index(file.unit).uses_at(file.kind, offset).iter().map(|own| own.symbol).collect()
    }

    /// The indexes of the units that could mention `symbols`, which `unit` does.
    pub(crate) fn indexes_for(&self, unit: Name, symbols: &[Symbol]) -> Vec<Rc<Index>> {
        let mut units = IndexSet::from([unit]);
        if symbols.iter().any(|symbol| matches!(symbol.key.id, Id::Declaration(_))) {
            units.extend(self.own_units().iter().chain(symbols.iter().map(|symbol| &symbol.key.file.unit)));
        }
        units.into_iter().map(|unit| self.index(unit)).collect()
    }
}

impl Document<'_> {
    fn owner_of_optional_field(&mut self, offset: u32) -> Option<Path> {
        let mentions = at_offset(self.mentions.iter(), |mention| mention.span, offset);
        let field = mentions.into_iter().find(|mention| mention.symbol.sort == Sort::Named(Kind::Field))?;
        let owner = self.occurrence(field).path?;
        let layout = &self.definitions.type_declaration(owner)?.as_record()?.layout;
        layout.fields.iter().any(|own| own.name == field.symbol.name && own.optional).then_some(owner)
    }
}

fn references_in(indexes: &[Rc<Index>], symbols: &[Symbol]) -> Vec<Reference> {
    let related = symbols.iter().flat_map(|&symbol| relatives(indexes, symbol, Reach::Lineage));
    let uses = uses_in(indexes, &related.collect());
    let mut found: Vec<_> =
        uses.iter().map(|own| Reference { location: own.location, is_declaration: own.is_declaration }).collect();
    found.sort_by_key(|reference| (reference.location, !reference.is_declaration));
    found.dedup_by_key(|reference| reference.location);
    found
}

pub(crate) fn uses_in(indexes: &[Rc<Index>], symbols: &IndexSet<Symbol>) -> Vec<Use> {
    indexes.iter().flat_map(|index| symbols.iter().flat_map(|&symbol| index.uses_of(symbol))).collect()
}

/// `symbol`, and the same name in the declarations that were matched with its own.
pub(crate) fn relatives(indexes: &[Rc<Index>], symbol: Symbol, reach: Reach) -> IndexSet<Symbol> {
    let upwards = || indexes.iter().flat_map(|index| index.matches.iter().copied());
    let downwards = || upwards().map(|(own, wanted)| (wanted, own));
    let keys = match reach {
        Reach::Lineage => [reachable([symbol.key], upwards), reachable([symbol.key], downwards)].concat(),
        Reach::Family => reachable([symbol.key], || upwards().chain(downwards())),
    };
    keys.into_iter().map(|key| Symbol { key, ..symbol }).collect()
}

/// The keys that `edges` lead to. Chains are short, so a few passes cost less than a table of all the edges would.
pub(crate) fn reachable<Edges: Iterator<Item = (Key, Key)>>(
    start: impl IntoIterator<Item = Key>,
    edges: impl Fn() -> Edges,
) -> Vec<Key> {
    let mut found: Vec<Key> = start.into_iter().collect();
    let mut seen: FxHashSet<Key> = found.iter().copied().collect();
    loop {
        let known = found.len();
        for (from, to) in edges() {
            if seen.contains(&from) && seen.insert(to) {
                found.push(to);
            }
        }
        if found.len() == known {
            return found;
        }
    }
}

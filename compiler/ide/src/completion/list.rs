//! The candidates, and their order.

use super::Completion;
use crate::ItemKind;
use crate::document::Document;
use minires_diagnostics::{Edit, Span};
use minires_typing::analysis::is_library_unit;
use minires_typing::model::Origin;
use rustc_hash::FxHashSet;

pub struct List<'d, 'a> {
    pub document: &'d mut Document<'a>,
    /// The word as far as the cursor.
    pub typed: &'d str,
    pub word: Span,
    candidates: Vec<(Rank, Completion)>,
}

/// Where a candidate comes from, from the likeliest to the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Source {
    /// A field, a constructor, a tag or a label of the type at the cursor.
    Type,
    /// This file, or the module that the type at the cursor belongs to.
    Near,
    /// A module that the file already names.
    Named,
    Project,
    Keyword,
    Library,
}

/// Compared field by field. Candidates of one rank stay in the order in which they were found.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    is_discouraged: bool,
    is_loose_match: bool,
    misfits: bool,
    source: Source,
}

pub struct Candidate<'t> {
    pub label: &'t str,
    pub kind: ItemKind,
    pub source: Source,
    pub origin: Option<Origin>,
    /// Whether it cannot have the type that is expected.
    pub misfits: bool,
}

impl<'t> Candidate<'t> {
    pub fn new(label: &'t str, kind: ItemKind, source: Source) -> Candidate<'t> {
        Candidate { label, kind, source, origin: None, misfits: false }
    }

    pub fn declared_at(self, origin: Origin) -> Candidate<'t> {
        Candidate { origin: Some(origin), ..self }
    }
}

impl<'d, 'a> List<'d, 'a> {
    pub fn new(document: &'d mut Document<'a>, typed: &'d str, word: Span) -> List<'d, 'a> {
        List { document, typed, word, candidates: Vec::new() }
    }

    /// Whether an editor could match `label` with what is typed: it has those letters, in that order.
    pub fn wants(&self, label: &str) -> bool {
        let mut letters = label.chars();
        !label.eq_ignore_ascii_case(crate::probe::PLACEHOLDER)
            && self.typed.chars().all(|typed| letters.any(|letter| letter.eq_ignore_ascii_case(&typed)))
    }

    /// Offers a candidate that takes the place of the word. The result can still be changed.
    pub fn add(
        &mut self,
        Candidate { label, kind, source, origin, misfits }: Candidate,
        detail: String,
    ) -> &mut Completion {
        let name = label.rsplit(['.', '>', '#']).next().unwrap_or(label);
        let is_deprecated = origin.is_some_and(|origin| origin.deprecated.is_some());
        let is_discouraged = is_deprecated || name.starts_with('_') || kind == ItemKind::Module && is_internal(name);
        let is_loose_match = !name.starts_with(self.typed) && !label.starts_with(self.typed);
        let is_elsewhere = |origin: &Origin| origin.unit != self.document.file.unit && !origin.unit.is_empty();
        let completion = Completion {
            label: label.to_owned(),
            kind,
            detail,
            edit: Edit::replace(self.word, label),
            filter: label.to_owned(),
            is_deprecated,
            declaration: origin
                .filter(is_elsewhere)
                .and_then(|origin| self.document.workspace.exported_location(origin)),
        };
        &mut self.candidates.push_mut((Rank { is_discouraged, is_loose_match, misfits, source }, completion)).1
    }

    /// How many candidates there are so far.
    pub fn len(&self) -> usize {
        self.candidates.len()
    }

    /// Changes the candidates from number `first` on.
    pub fn change_from(&mut self, first: usize, change: impl Fn(&mut Completion)) {
        self.candidates[first..].iter_mut().for_each(|(_, completion)| change(completion));
    }

    pub fn source_of(&self, origin: Origin) -> Source {
        match origin.unit {
            unit if unit == self.document.file.unit => Source::Near,
            unit if unit.is_empty() || is_library_unit(unit) => Source::Library,
            _ => Source::Project,
        }
    }

    pub fn finish(mut self) -> Vec<Completion> {
        self.candidates.sort_by_key(|&(rank, _)| rank);
        let mut seen = FxHashSet::default();
        let completions = self.candidates.into_iter().map(|(_, completion)| completion);
        completions.filter(|own| seen.insert((own.label.clone(), own.kind))).collect()
    }
}

/// Whether a module is one of the library's files, which users reach by other names.
fn is_internal(module: &str) -> bool {
    module == "Pervasives"
        || module.contains('_') && is_library_unit(minires_syntax::Name::new(module))
        || module.contains("__")
}

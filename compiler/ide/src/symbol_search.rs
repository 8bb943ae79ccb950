//! Finds declarations anywhere in a project by a few letters of their names.

use crate::{FileId, Location, Symbol, SymbolKind, Workspace, symbols};
use minires_diagnostics::{FileKind, Span};
use minires_syntax::Name;
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// The declarations of each implementation file, with the text that they were read from.
#[derive(Default)]
pub struct SymbolIndex(FxHashMap<Name, (Rc<str>, Vec<NamedPlace>)>);

#[derive(Clone, Debug)]
pub struct NamedPlace {
    pub name: Name,
    pub kind: SymbolKind,
    /// The modules and the type around it, as in `Cart.Line`. Empty for a file's own module.
    pub container: Rc<str>,
    pub location: Location,
}

/// How well a name fits a query. The earlier variants are the better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Whole,
    Start,
    Inside,
    /// It has the letters in their order, as `totalPrice` has `tpr`.
    Scattered,
}

impl SymbolIndex {
    /// Case does not matter. In `Cart.total`, what is before the last dot must fit the container.
    pub fn search(&mut self, workspace: &Workspace, query: &str) -> Vec<(Fit, NamedPlace)> {
        let (container, name) = query.trim().rsplit_once('.').unwrap_or(("", query.trim()));
        let mut found = Vec::new();
        for &unit in workspace.own_units() {
            let places = self.places(workspace, unit).iter().filter(|place| fit(container, &place.container).is_some());
            found.extend(places.filter_map(|place| Some((fit(name, &place.name)?, place.clone()))));
        }
        found
    }

    fn places(&mut self, workspace: &Workspace, unit: Name) -> &[NamedPlace] {
        let file = FileId { unit, kind: FileKind::Implementation };
        let Some(text) = workspace.text(file) else { return &[] };
        if self.0.get(&unit).is_none_or(|(indexed, _)| *indexed != text) {
            let name = Name::new(unit.split('-').next().unwrap_or_default());
            let location = Location { file, span: Span::default() };
            let mut places = vec![NamedPlace { name, kind: SymbolKind::Module, container: "".into(), location }];
            flatten(&symbols(&text, file.kind), &name.as_str().into(), file, &mut places);
            self.0.insert(unit, (text, places));
        }
        &self.0[&unit].1
    }
}

fn flatten(symbols: &[Symbol], container: &Rc<str>, file: FileId, places: &mut Vec<NamedPlace>) {
    for Symbol { name, kind, children, .. } in symbols {
        let location = Location { file, span: name.span };
        places.push(NamedPlace { name: name.name, kind: *kind, container: Rc::clone(container), location });
        if !children.is_empty() {
            flatten(children, &format!("{container}.{}", name.name).into(), file, places);
        }
    }
}

fn fit(query: &str, name: &str) -> Option<Fit> {
    let (query, name) = (query.as_bytes(), name.as_bytes());
    let mut letters = name.iter();
    if !query.iter().all(|wanted| letters.any(|letter| letter.eq_ignore_ascii_case(wanted))) {
        return None;
    }
    let is_at = |start: &usize| name[*start..][..query.len()].eq_ignore_ascii_case(query);
    Some(match (0..=name.len() - query.len()).find(is_at) {
        Some(0) if name.len() == query.len() => Fit::Whole,
        Some(0) => Fit::Start,
        Some(_) => Fit::Inside,
        None => Fit::Scattered,
    })
}

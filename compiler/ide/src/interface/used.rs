//! The smallest interface that the rest of the project needs.
//!
//! The index says which members other modules mention. Whether a type can be abstract is no matter of names, since
//! a module may rely on `t` being `int` without a word of it. So each is hidden in turn, and the project checked again.

use super::outline::{Form, Member, Outline};
use super::{applied, formatted};
use crate::index::Key;
use crate::{FileId, Workspace};
use minires_diagnostics::{Diagnostic, Edit, FileKind, Span};
use minires_syntax::Name;
use rustc_hash::FxHashSet;

/// The full interface, and what it is for.
struct Pruning {
    outline: Outline,
    /// The members that must stay, by their indices.
    roots: Vec<usize>,
    /// Each name in the text, with the member that it means.
    mentions: Vec<(Span, usize)>,
}

impl Workspace {
    /// An interface with only what other modules use, or else the errors of the implementation.
    pub fn used_interface(&self, unit: Name) -> Result<String, Vec<Diagnostic>> {
        let outline = Outline::of_interface(self.inferred_interface(unit)?);
        let full = self.with_interface(unit, &outline.text);
        let (mut pruning, most) = (Pruning::new(&full, unit, outline), full.error_count());
        let compiles = |pruning: &Pruning, hidden: &[usize]| {
            full.with_interface(unit, &pruning.text(hidden)).error_count() <= most
        };

        // Something is used without being named, as through `module type of`. Each member is then tried by itself.
        if !compiles(&pruning, &[]) {
            let named = std::mem::replace(&mut pruning.roots, Vec::from_iter(0..pruning.outline.members.len()));
            for index in (0..pruning.outline.members.len()).rev().filter(|index| !named.contains(index)) {
                pruning.roots.retain(|&root| root != index);
                if !compiles(&pruning, &[]) {
                    pruning.roots.push(index);
                }
            }
        }
        let mut hidden = Vec::new();
        for (index, member) in pruning.outline.members.iter().enumerate().rev() {
            if !member.hiding().is_empty()
                && pruning.kept(&hidden).contains(&index)
                && !is_for_typescript(&pruning.outline, member)
            {
                hidden.push(index);
                if !compiles(&pruning, &hidden) {
                    hidden.pop();
                }
            }
        }
        Ok(formatted(pruning.text(&hidden)))
    }

    /// A warning that the settings make an error does not count: hiding a value may leave it unused.
    fn error_count(&self) -> usize {
        let count =
            |&unit: &Name| self.diagnostics(unit).iter().filter(|own| own.is_error() && own.number.is_none()).count();
        self.own_units().iter().map(count).sum()
    }
}

/// TypeScript may use what has `@genType`, and a bundler a module's `default`.
fn is_for_typescript(outline: &Outline, member: &Member) -> bool {
    let before = &outline.text[member.span.start as usize..member.name.span.start as usize];
    let words = minires_syntax::surface::tokens(before);
    member.name.name == "default" || words.iter().any(|word| before[word.span.range()].eq_ignore_ascii_case("genType"))
}

impl Pruning {
    fn new(workspace: &Workspace, unit: Name, outline: Outline) -> Pruning {
        let file = FileId { unit, kind: FileKind::Interface };
        let index_of = |key: Key| {
            let member = outline.member_at(workspace.place(key).filter(|_| key.file == file)?.name)?;
            outline.members.iter().position(|own| std::ptr::eq(own, member))
        };
        let others = workspace.own_units().iter().filter(|&&other| other != unit).map(|&other| workspace.index(other));
        let mut used = FxHashSet::default();
        for index in others {
            used.extend(
                index
                    .symbols()
                    .map(|symbol| symbol.key)
                    .chain(index.matches.iter().map(|&(own, _)| own))
                    .filter(|key| key.file == file),
            );
        }
        let outside = outline.members.iter().enumerate().filter(|(_, member)| is_for_typescript(&outline, member));
        let roots = used.into_iter().filter_map(index_of).chain(outside.map(|(index, _)| index)).collect();
        let index = workspace.index(unit);
        let inside = index.uses().filter(|own| own.location.file == file && !own.is_declaration);
        let mentions = inside.filter_map(|own| Some((own.location.span, index_of(own.symbol.key)?))).collect();
        Pruning { outline, roots, mentions }
    }

    /// The roots, and all that they need when the types in `hidden` are abstract.
    fn kept(&self, hidden: &[usize]) -> FxHashSet<usize> {
        let (members, mut pending, mut kept) = (&self.outline.members, self.roots.clone(), FxHashSet::default());
        while let Some(index) = pending.pop() {
            let member = &members[index];
            if !kept.insert(index) {
                continue;
            }
            // The modules around it, and the other types of its group.
            pending.extend((0..members.len()).filter(|&other| members[other].item.contains(member.item)));
            if !matches!(member.form, Form::Signature(_)) && !hidden.contains(&index) {
                pending.extend(
                    self.mentions.iter().filter(|(span, _)| member.span.contains(*span)).map(|&(_, meant)| meant),
                );
            }
        }
        kept
    }

    fn text(&self, hidden: &[usize]) -> String {
        let (kept, mut edits) = (self.kept(hidden), Vec::<Edit>::new());
        for (index, member) in self.outline.members.iter().enumerate() {
            if edits.last().is_some_and(|last| last.span.contains(member.item)) {
                continue;
            } else if !kept.contains(&index) {
                edits.push(self.outline.removal(member.item));
            } else if hidden.contains(&index) {
                edits.extend(member.hiding());
            }
        }
        applied(&self.outline.text, edits)
    }
}

//! Mending an interface: a member that no longer matches is changed, and one that is gone is removed.
//!
//! As little as possible is changed. Each difference from the inferred declaration is taken only if the module does
//! not check without it, so an abstract `t` stays `t` where inference says `int`.

use super::merge::hunks;
use super::outline::{Form, Member, Outline};
use super::{applied, formatted_like};
use crate::nodes::{indentation_at, touches};
use crate::{FileId, Workspace};
use minires_diagnostics::{Diagnostic, Edit, FileKind, Span};
use minires_syntax::Name;
use minires_typing::analysis::Kind;

/// A member of an interface that its implementation does not have as it says.
#[derive(Clone, Copy)]
pub struct Mismatch {
    pub declared: Span,
    /// Absent if the implementation lacks it.
    pub implemented: Option<Span>,
}

impl Workspace {
    /// The text of a unit's interface after mending it, or else the errors that mending leaves.
    pub fn updated_interface(&self, unit: Name) -> Result<String, Vec<Diagnostic>> {
        let old = self.text(FileId { unit, kind: FileKind::Interface }).unwrap_or_default();
        let (inferred, mut text) = (Outline::of_interface(self.inferred_interface(unit)?), old.to_string());
        loop {
            let trial = self.with_interface(unit, &text);
            // What comes last cannot be needed by what comes before, so it goes first.
            let mended = trial
                .mismatches(unit)
                .into_iter()
                .rev()
                .find_map(|mismatch| trial.mend(unit, &text, &inferred, mismatch));
            match mended {
                Some((_, new)) => text = new,
                None if trial.faults(unit) == (0, 0) => {
                    return Ok(if text == *old { text } else { formatted_like(&old, text) });
                }
                None => return Err(self.diagnostics(unit).iter().filter(|own| own.is_error()).cloned().collect()),
            }
        }
    }

    /// In the order of the interface.
    pub(super) fn mismatches(&self, unit: Name) -> Vec<Mismatch> {
        let of_diagnostic = |own: &Diagnostic| match &*own.code {
            "E270" if own.file == FileKind::Interface => Some(Mismatch { declared: own.span, implemented: None }),
            "E271" | "E272" => {
                let declared =
                    own.labels.iter().find(|label| label.module.is_none() && label.file == FileKind::Interface)?;
                Some(Mismatch { declared: declared.span, implemented: Some(own.span) })
            }
            _ => None,
        };
        let mut found: Vec<Mismatch> = self.diagnostics(unit).iter().filter_map(of_diagnostic).collect();
        found.sort_by_key(|mismatch| mismatch.declared);
        found
    }

    /// How many errors the interface has in itself, and how many the module has in all. Fewer is better.
    fn faults(&self, unit: Name) -> (usize, usize) {
        let diagnostics = self.diagnostics(unit);
        let errors = || diagnostics.iter().filter(|own| own.is_error() && own.number.is_none());
        (errors().filter(|own| own.file == FileKind::Interface && own.code != "E270").count(), errors().count())
    }

    /// The member's name and the interface's new text. Absent unless that is better than `text`.
    pub(super) fn mend(
        &self,
        unit: Name,
        text: &str,
        inferred: &Outline,
        mismatch: Mismatch,
    ) -> Option<(Name, String)> {
        let written = Outline::of_interface(text.to_owned());
        let member = written.member_at(mismatch.declared)?;
        let faults = |text: &str| self.with_interface(unit, text).faults(unit);
        let new = match inferred.counterpart(member) {
            None => applied(
                text,
                [written.removal(
                    if written.members.iter().any(|own| own.item == member.item && own.span.start < member.span.start) {
                        member.span
                    } else {
                        member.item
                    },
                )],
            ),
            Some(actual) => {
                let (span, wanted) = wanted_text(member, inferred, actual);
                let mut hunks = hunks(text, span, &wanted);
                let with_types = |hunks: &[Vec<Edit>]| with_types_of(applied(text, hunks.concat()), inferred, actual);
                let mut best = faults(&with_types(&hunks));
                for index in (0..hunks.len()).rev() {
                    let hunk = std::mem::take(&mut hunks[index]);
                    match faults(&with_types(&hunks)) {
                        without if without <= best => best = without,
                        _ => hunks[index] = hunk,
                    }
                }
                with_types(&hunks)
            }
        };
        (faults(&new) < faults(text)).then_some((member.name.name, new))
    }

    /// The name of the member that is declared at `offset` of an implementation, and the interface with it.
    pub(super) fn add_member_at(
        &self,
        file: FileId,
        offset: u32,
        text: &str,
        inferred: &Outline,
    ) -> Option<(Name, String)> {
        let own = Outline::new(self.text(file)?.to_string(), file.kind);
        let member = own.members.iter().find(|member| {
            touches(Span::new(member.span.start, member.name.span.end), offset) && member.kind != Kind::Value
                || touches(member.name.span, offset)
        })?;
        let actual = inferred.counterpart(member)?;
        let added = with_member(text.to_owned(), inferred, actual, inferred.text[actual.item.range()].to_owned())?;
        let new = with_types_of(added, inferred, actual);
        (self.with_interface(file.unit, &new).faults(file.unit) <= self.faults(file.unit))
            .then_some((member.name.name, new))
    }
}

/// The part of a written member that is to change, and what inference makes of that.
fn wanted_text(member: &Member, inferred: &Outline, actual: &Member) -> (Span, String) {
    match (&member.form, &actual.form) {
        // A `let` hides that it is an external.
        (Form::Value { ty, is_external: false, is_component }, Form::Value { ty: new, is_component: stays, .. })
            if is_component == stays =>
        {
            (*ty, inferred.part(*new, Vec::new()))
        }
        (Form::Type { definition }, _) if definition.is_empty() => {
            (member.span, inferred.part(actual.span, actual.hiding()))
        }
        _ => (member.span, inferred.part(actual.span, Vec::new())),
    }
}

/// `text`, with an abstract declaration for each type that it lacks and that its own `actual` names.
fn with_types_of(text: String, inferred: &Outline, actual: &Member) -> String {
    let written = Outline::of_interface(text);
    let Some(member) = written.counterpart(actual) else { return written.text };
    let is_named = |ty: &&Member| {
        written.named_types.iter().any(|name| member.item.contains(name.span) && name.name == ty.name.name)
    };
    let needed: Vec<&Member> = inferred.types_named_by(actual).into_iter().filter(is_named).collect();
    needed.into_iter().fold(written.text.clone(), |text, ty| {
        let head = inferred.part(Span::new(ty.name.span.start, ty.span.end), ty.hiding());
        with_member(text.clone(), inferred, ty, format!("type {head}")).unwrap_or(text)
    })
}

/// `text` with `declaration` for a member of `inferred`, behind those that come before it there. Absent if it has one.
fn with_member(text: String, inferred: &Outline, actual: &Member, declaration: String) -> Option<String> {
    let written = Outline::of_interface(text);
    if written.counterpart(actual).is_some() {
        return None;
    }
    let start = match actual.modules.split_last() {
        None => 0,
        Some((&name, outer)) => match written.find(outer, Kind::Module, name).map(|holder| &holder.form) {
            Some(Form::Signature(braces)) => braces.start + 1,
            Some(_) => return None,
            None => {
                let holder = format!("module {name}: {{\n  {}\n}}", declaration.replace('\n', "\n  "));
                return with_member(written.text, inferred, inferred.find(outer, Kind::Module, name)?, holder);
            }
        },
    };
    let siblings = || written.members.iter().filter(|own| own.modules == actual.modules);
    let is_earlier = |own: &&Member| inferred.counterpart(own).is_some_and(|own| own.item.start < actual.item.start);
    // A type goes as early as it can, since the interface may have put its users in another order.
    let is_needed = |own: &&Member| actual.kind != Kind::Type || own.kind != Kind::Value;
    let margin = siblings().next().map_or("", |first| indentation_at(&written.text, first.item.start));
    let declaration = declaration.replace('\n', &format!("\n{margin}"));
    let edit = match (siblings().filter(is_earlier).rfind(is_needed), siblings().next()) {
        (Some(previous), _) => {
            let rest = written.text[previous.item.end as usize..]
                .lines()
                .next()
                .filter(|rest| rest.trim_start().starts_with("//"));
            Edit::insert(previous.item.end + rest.map_or(0, str::len) as u32, format!("\n{margin}{declaration}"))
        }
        (None, Some(first)) => Edit::insert(first.item.start, format!("{declaration}\n{margin}")),
        (None, None) if start == 0 => Edit::insert(
            written.text.len() as u32,
            format!("{}{declaration}\n", if written.text.is_empty() { "" } else { "\n" }),
        ),
        (None, None) => Edit::insert(start, format!("\n{declaration}\n")),
    };
    Some(applied(&written.text, [edit]))
}

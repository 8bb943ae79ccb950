//! A row: what one case still demands of the matched value, and what it has bound so far.
//!
//! The papers keep a matrix with a column for every part. A row here lists only the parts that it
//! tests, so a wide record costs no more than the fields that are written.

use super::variables::variable_for_whole;
use super::{Bindings, Head, PartId, Parts, Step};
use crate::ir::{Access, Boxing};
use crate::keys::{constructor_key, element_key, extension_key};
use minires_syntax::{Name, deep, name};
use minires_typing::representation::{Encoding, PayloadLayout};
use minires_typing::typed::{Constructor, PatternId, PatternKind, Tree, VariableId};
use smallvec::SmallVec;

/// Past this many demands, two rows are not searched for a conflict.
const MOST_DEMANDS_COMPARED: usize = 16;

#[derive(Clone)]
pub(super) struct Row<'t> {
    /// From left to right.
    pub demands: Demands<'t>,
    pub bindings: Bindings,
    pub goal: usize,
    pub is_guarded: bool,
}

type Demands<'t> = SmallVec<[Demand<'t>; 2]>;

#[derive(Clone, Copy)]
pub(super) struct Demand<'t> {
    pub part: PartId,
    pub pattern: PatternId,
    /// Absent for an or-pattern.
    pub head: Option<Head<'t>>,
}

impl<'t> Row<'t> {
    pub fn new(goal: usize, is_guarded: bool) -> Row<'t> {
        Row { demands: Demands::new(), bindings: Bindings::new(), goal, is_guarded }
    }

    /// The position and the head of the row's demand on `part`.
    pub fn head_at(&self, part: PartId) -> Option<(usize, Head<'t>)> {
        let position = self.demands.iter().position(|demand| demand.part == part)?;
        Some((position, self.demands[position].head?))
    }

    /// A variable of this row whose name suits `part`.
    pub fn namesake(&self, tree: &Tree, part: PartId) -> Option<VariableId> {
        let bound = self.bindings.iter().rfind(|(_, bound)| *bound == part).map(|(variable, _)| *variable);
        bound.or_else(|| variable_for_whole(tree, self.demands[self.head_at(part)?.0].pattern))
    }

    /// Whether it is plain that no value matches both rows.
    pub fn excludes(&self, other: &Row) -> bool {
        self.demands.iter().take(MOST_DEMANDS_COMPARED).any(|demand| {
            let conflicts = |(_, head)| demand.head.is_some_and(|own| own.excludes(head));
            other.head_at(demand.part).is_some_and(conflicts)
        })
    }
}

/// Takes patterns apart into demands and bindings.
pub(super) struct Splitter<'t> {
    pub tree: &'t Tree,
    pub parts: Parts,
}

impl<'t> Splitter<'t> {
    /// Makes `row` demand that `part` match `pattern`.
    pub fn demand(&mut self, row: &mut Row<'t>, part: PartId, pattern: PatternId) {
        let kind = &self.tree.patterns[pattern].kind;
        match (kind, Head::of(kind)) {
            (PatternKind::Variable(variable), _) => row.bindings.push((*variable, part)),
            (PatternKind::Or(_), head) | (_, head @ Some(_)) => row.demands.push(Demand { part, pattern, head }),
            _ => deep(|| self.demand_contents(row, part, kind)),
        }
    }

    /// Replaces a demand whose head has been found by the demands of its sub-patterns.
    pub fn meet(&mut self, row: &mut Row<'t>, position: usize) {
        let Demand { part, pattern, .. } = row.demands.remove(position);
        let others = row.demands.len();
        self.demand_contents(row, part, &self.tree.patterns[pattern].kind);
        let added = row.demands.len() - others;
        if added > 0 && position < others {
            row.demands[position..].rotate_right(added);
        }
    }

    fn demand_at(&mut self, row: &mut Row<'t>, parent: PartId, step: Step, pattern: PatternId) {
        if !matches!(self.tree.patterns[pattern].kind, PatternKind::Any) {
            let part = self.parts.inside(parent, step);
            self.demand(row, part, pattern);
        }
    }

    fn demand_each(
        &mut self,
        row: &mut Row<'t>,
        parent: PartId,
        patterns: &[PatternId],
        key: impl Fn(usize) -> Name,
        access: Access,
    ) {
        for (index, &pattern) in patterns.iter().enumerate() {
            self.demand_at(row, parent, Step::Member(key(index), access), pattern);
        }
    }

    fn demand_contents(&mut self, row: &mut Row<'t>, part: PartId, kind: &PatternKind) {
        match kind {
            PatternKind::Alias(pattern, variable) => {
                row.bindings.push((*variable, part));
                self.demand(row, part, *pattern);
            }
            PatternKind::Tuple(elements) => self.demand_each(row, part, elements, element_key, Access::Immutable),
            PatternKind::Array(elements) => self.demand_each(row, part, elements, element_key, Access::Mutable),
            PatternKind::Tag(_, payload) => {
                self.demand_each(row, part, payload.as_slice(), |_| name!("VAL"), Access::Immutable);
            }
            PatternKind::Construct(constructor, arguments) => self.demand_payload(row, part, constructor, arguments),
            PatternKind::Record(layout, fields) => {
                for &(index, pattern) in fields {
                    let field = &layout.fields[index as usize];
                    match layout.unboxed {
                        true => self.demand(row, part, pattern),
                        false => self.demand_at(row, part, Step::Member(field.key, field.into()), pattern),
                    }
                }
            }
            PatternKind::Dict(entries) => {
                entries.iter().for_each(|(key, pattern)| self.demand_at(row, part, Step::Entry(key.name()), *pattern));
            }
            _ => {}
        }
    }

    fn demand_payload(&mut self, row: &mut Row<'t>, part: PartId, constructor: &Constructor, arguments: &[PatternId]) {
        let Some(&first) = arguments.first() else { return };
        match constructor {
            Constructor::None => {}
            Constructor::Some(ty) => {
                let boxing = if self.tree.runtime_types[*ty].always_defined { Boxing::Never } else { Boxing::Possible };
                self.demand_at(row, part, Step::Payload(boxing), first);
            }
            Constructor::Variant { layout, index } => match layout.constructors[*index as usize].payload {
                PayloadLayout::Tuple(_) if layout.encoding != Encoding::Untagged => {
                    let key = |index| constructor_key(layout.encoding, index);
                    self.demand_each(row, part, arguments, key, Access::Immutable);
                }
                _ => self.demand(row, part, first),
            },
            Constructor::Extension(extension) => match extension.payload {
                PayloadLayout::Tuple(_) => self.demand_each(row, part, arguments, extension_key, Access::Immutable),
                PayloadLayout::Record(_) => self.demand(row, part, first),
            },
        }
    }
}

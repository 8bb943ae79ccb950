//! Rows: the members of objects and the tags of polymorphic variants.
//!
//! A row is a list of named members that ends in a variable if it may have more (Rémy, "Type
//! inference for records in a natural extension of ML", 1993). To unify two rows, unify the members
//! that they share, and bind each one's variable to those that only the other has:
//!
//! ```text
//! {"a": int, ..'r}  ~  {"b": string, ..'s}      'r = {"b": string, ..'t}    's = {"a": int, ..'t}
//! ```
//!
//! The members of a polymorphic variant also tell whether each tag is present (Garrigue,
//! "Programming with polymorphic variants", 1998).

use super::refine::Mode;
use super::unify::Unifier;
use super::wide::WIDE;
use super::{Action, Clash, ClashKind, Side, Solver, TypeArena, TypeId, TypeList};
use crate::model::Shape;
use indexmap::IndexMap;
use minires_syntax::Name;
use rustc_hash::FxBuildHasher;

pub struct Row {
    pub members: IndexMap<Name, TypeId, FxBuildHasher>,
    /// `Closed`, or a variable that stands for any further members.
    pub tail: TypeId,
}

type Members = Vec<(Name, TypeId)>;

impl TypeArena {
    /// Whether a row can neither gain nor lose members.
    pub fn is_decided(&self, tags: TypeId) -> bool {
        let mut rest = self.child(tags, 0);
        while let Shape::Row(_) = self.shape(rest) {
            if matches!(self.shape(self.child(rest, 0)), Shape::Possible { rigid: false, .. }) {
                return false;
            }
            rest = self.child(rest, 1);
        }
        !self.is_variable(rest)
    }

    /// An `Object` or `Tags` type.
    pub fn row_type(&mut self, shape: Shape, members: &[(Name, TypeId)], tail: TypeId) -> TypeId {
        if self.is_full() {
            return self.error();
        }
        let row =
            members.iter().rev().fold(tail, |rest, &(name, member)| self.build(Shape::Row(name), &[member, rest]));
        self.build(shape, &[row])
    }

    /// The row of an `Object` or `Tags` type.
    pub fn row(&self, ty: TypeId) -> Row {
        let mut row = Row { members: IndexMap::default(), tail: self.child(ty, 0) };
        self.read_on(&mut row);
        row
    }

    /// Adds to `row` the members that its tail stands for.
    pub(super) fn read_on(&self, row: &mut Row) {
        row.tail = self.resolve(row.tail);
        while let Shape::Row(name) = self.shape(row.tail) {
            row.members.entry(name).or_insert(self.child(row.tail, 0));
            row.tail = self.resolve(self.child(row.tail, 1));
        }
    }

    /// One member of an `Object` or `Tags` type, or else the tail of its row.
    pub fn find_member(&mut self, ty: TypeId, name: Name) -> Result<TypeId, TypeId> {
        match self.search_row(self.child(ty, 0), name, WIDE) {
            Err(rest) if matches!(self.shape(rest), Shape::Row(_)) => self.find_in_wide_row(rest, name),
            found => found,
        }
    }

    /// Looks at no more than `most` members. If none is the one, gives what comes after them.
    pub(super) fn search_row(&self, mut rest: TypeId, name: Name, most: usize) -> Result<TypeId, TypeId> {
        for _ in 0..most {
            match self.shape(rest) {
                Shape::Row(own) if own == name => return Ok(self.child(rest, 0)),
                Shape::Row(_) => rest = self.child(rest, 1),
                _ => break,
            }
        }
        Err(self.resolve(rest))
    }

    /// The tags that a value of a `Tags` type may carry.
    pub fn live_tags(&self, row: &Row) -> Vec<(Name, TypeId)> {
        let members = row.members.iter().map(|(&name, &member)| (name, member));
        members.filter(|&(_, member)| self.shape(member) != Shape::Absent).collect()
    }
}

impl Row {
    pub(super) fn members_not_in(&self, other: &Row) -> Members {
        let members = self.members.iter().map(|(&name, &member)| (name, member));
        members.filter(|(name, _)| !other.members.contains_key(name)).collect()
    }
}

impl Solver<'_> {
    /// Adds a member to `ty`, if that is an open row of this `shape` that lacks it.
    ///
    /// Unifying with a row of that one member does the same, but copies all the others.
    pub fn add_to_row(&mut self, ty: TypeId, shape: Shape, name: Name, member: TypeId) -> bool {
        let ty = self.expand(ty);
        let tail = if self.types.shape(ty) == shape { self.types.find_member(ty, name).err() } else { None };
        tail.filter(|&tail| self.types.is_variable(tail)).is_some_and(|tail| {
            let (rest, is_tags) = (self.types.variable(), shape == Shape::Tags);
            self.unifier(Mode::Exact).extend(tail, &[(name, member)], rest, is_tags, Side::Expected).is_ok()
        })
    }

    /// Binds the variable `tail` to the row of `ty`. That needs no occurs check, since a member may
    /// well mention the type that it is a member of.
    pub(super) fn continue_row(&mut self, tail: TypeId, ty: TypeId) -> Result<(), ClashKind> {
        if self.types.level_of(ty) > self.types.level_of(tail) {
            self.admit(tail, ty)?;
        }
        self.types.note(Action::Bind, &[tail, ty]);
        self.types.link(tail, self.types.child(ty, 0));
        Ok(())
    }
}

impl Unifier<'_, '_> {
    pub(super) fn unify_rows(&mut self, actual: TypeId, expected: TypeId) -> Result<(), Clash> {
        if let Some(result) = self.unify_with_wide_row(actual, expected) {
            return result;
        }
        let clash = |kind| Clash { kind, actual, expected };
        let types = &mut *self.solver.types;
        let is_tags = types.shape(actual) == Shape::Tags;
        let (one, other) = (types.row(actual), types.row(expected));
        let (only_one, only_other) = (one.members_not_in(&other), other.members_not_in(&one));
        let is_extended = !only_one.is_empty() || !only_other.is_empty();
        types.note(if is_extended { Action::MergeRows } else { Action::Decompose }, &[actual, expected]);
        let rest = match (types.is_variable(one.tail), types.is_variable(other.tail)) {
            (true, true) if is_extended && one.tail == other.tail => return Err(clash(ClashKind::Cyclic)),
            (true, true) if is_extended => types.variable(),
            (true, _) => other.tail,
            (false, _) => one.tail,
        };
        // A closed row goes first, so that if it lacks a member, the message shows the other as it was.
        let mut sides = [(one.tail, only_other, Side::Actual), (other.tail, only_one, Side::Expected)];
        sides.sort_by_key(|&(tail, ..)| types.is_variable(tail));
        for (tail, members, side) in sides {
            self.extend(tail, &members, rest, is_tags, side).map_err(clash)?;
        }
        for (&name, &member) in &one.members {
            if let Some(&counterpart) = other.members.get(&name) {
                self.unify_members(is_tags, name, member, counterpart, clash)?;
            }
        }
        let types = &*self.solver.types;
        let is_emptied = is_tags
            && is_extended
            && types.shape(rest) == Shape::Closed
            && one.members.values().chain(other.members.values()).all(|&member| types.shape(member) == Shape::Absent);
        if is_emptied { Err(clash(ClashKind::NoTagInCommon)) } else { Ok(()) }
    }

    /// Makes the row that ends in `tail` go on with `members`, then `rest`.
    pub(super) fn extend(
        &mut self,
        tail: TypeId,
        members: &[(Name, TypeId)],
        rest: TypeId,
        is_tags: bool,
        side: Side,
    ) -> Result<(), ClashKind> {
        let types = &mut *self.solver.types;
        match types.shape(tail) {
            Shape::Variable(_) if !members.is_empty() => {
                let further = types.row_type(if is_tags { Shape::Tags } else { Shape::Object }, members, rest);
                return self.solver.continue_row(tail, further);
            }
            Shape::Error => return Ok(()),
            _ => {}
        }
        for &(name, member) in members {
            match (types.shape(member), types.shape(tail)) {
                (Shape::Absent, _) => {}
                (Shape::Possible { rigid: false, .. }, Shape::Closed) => {
                    let absent = types.build(Shape::Absent, &[]);
                    types.link(member, absent);
                }
                _ if is_tags => return Err(ClashKind::MissingTag(name, side)),
                _ => return Err(ClashKind::MissingProperty(name, side)),
            }
        }
        self.unify(tail, rest).map_err(|clash| clash.kind)
    }

    pub(super) fn unify_members(
        &mut self,
        is_tags: bool,
        name: Name,
        actual: TypeId,
        expected: TypeId,
        clash: impl Fn(ClashKind) -> Clash,
    ) -> Result<(), Clash> {
        if is_tags { self.unify_tags(name, actual, expected, clash) } else { self.unify(actual, expected) }
    }

    /// Unifies what two polymorphic variants say of the tag `name`.
    fn unify_tags(
        &mut self,
        name: Name,
        actual: TypeId,
        expected: TypeId,
        clash: impl Fn(ClashKind) -> Clash,
    ) -> Result<(), Clash> {
        let types = &*self.solver.types;
        let (actual, expected) = (types.resolve(actual), types.resolve(expected));
        let (one, other) = (types.shape(actual), types.shape(expected));
        let is_constant = |member, shape| match shape {
            Shape::Possible { constant, .. } => constant,
            _ => types.children(member).is_empty(),
        };
        let constant = (is_constant(actual, one), is_constant(expected, other));
        let (payloads, counterparts) = (types.child_list(actual), types.child_list(expected));
        match (one, other) {
            _ if actual == expected => return Ok(()),
            _ if one.is_flexible() && other.is_flexible() => {
                let merged = self.conjoin(constant.0 || constant.1, payloads.into_iter().chain(counterparts));
                return self
                    .solver
                    .bind(actual, merged)
                    .and_then(|()| self.solver.bind(expected, merged))
                    .map_err(clash);
            }
            (Shape::Absent, Shape::Absent) | (Shape::Error, _) | (_, Shape::Error) => return Ok(()),
            (Shape::Absent, _) | (_, Shape::Absent) if one.is_flexible() || other.is_flexible() => {}
            (Shape::Absent, _) => return Err(clash(ClashKind::MissingTag(name, Side::Actual))),
            (_, Shape::Absent) => return Err(clash(ClashKind::MissingTag(name, Side::Expected))),
            _ if constant.0 != constant.1 || payloads.is_empty() != counterparts.is_empty() => {
                return Err(clash(ClashKind::TagPayload(name)));
            }
            _ if (one, other) == (Shape::Present, Shape::Present) || one.is_flexible() || other.is_flexible() => {
                for (&payload, &counterpart) in
                    payloads.iter().flat_map(|one| counterparts.iter().map(move |other| (one, other)))
                {
                    self.unify(payload, counterpart)?;
                }
            }
            _ => return Err(clash(ClashKind::Different)),
        }
        // The payloads may have settled the question, if the type is recursive.
        let types = &*self.solver.types;
        let (actual, expected) = (types.resolve(actual), types.resolve(expected));
        match (types.shape(actual).is_flexible(), types.shape(expected).is_flexible()) {
            (true, _) if actual != expected => self.solver.bind(actual, expected).map_err(clash),
            (false, true) => self.solver.bind(expected, actual).map_err(clash),
            _ => Ok(()),
        }
    }

    /// A possible tag whose payload would have to have all these types. They clash only if it turns out present.
    fn conjoin(&mut self, constant: bool, payloads: impl Iterator<Item = TypeId>) -> TypeId {
        let mut distinct = TypeList::new();
        for payload in payloads {
            if !distinct.iter().any(|&earlier| self.solver.try_unify(payload, earlier).is_ok()) {
                distinct.push(payload);
            }
        }
        self.solver.types.build(Shape::Possible { constant, rigid: false }, &distinct)
    }
}

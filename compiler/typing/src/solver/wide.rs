//! Shortcuts for large types. None changes an answer, so the algorithms can be read without them.
//!
//! Generated code has objects and polymorphic variants of thousands of members, uses them thousands
//! of times, and names types through long chains of aliases. Each use must not cost the whole type.

use super::unify::Unifier;
use super::{Action, Clash, Row, Side, Solver, TypeArena, TypeId, TypeList};
use crate::model::{Definition, Path, Scheme, SchemeNode, Shape};
use minires_syntax::Name;
use rustc_hash::FxHashMap;

/// A row of more members is wide, and a scheme of more nodes is large.
pub(super) const WIDE: usize = 32;
/// A wide row gets an index once it has been searched this often.
const SEARCHES_BEFORE_INDEX: u32 = 8;

#[derive(Default)]
pub(super) struct Shortcuts {
    /// What is known of the rest of each wide row, by its first node. An undo makes it stale.
    pub rows: FxHashMap<TypeId, (u32, Option<Row>)>,
    /// The one instance of each large scheme that has no variables, by the address of its nodes.
    instances: FxHashMap<*const SchemeNode, (Scheme, Option<TypeList>)>,
}

impl TypeArena {
    /// Goes on with [`find_member`](Self::find_member) in the `rest` of a wide row.
    pub(super) fn find_in_wide_row(&mut self, rest: TypeId, name: Name) -> Result<TypeId, TypeId> {
        let (searches, index) = self.shortcuts.rows.entry(rest).or_default();
        *searches += 1;
        if *searches < SEARCHES_BEFORE_INDEX {
            return self.search_row(rest, name, usize::MAX);
        }
        let mut row = index.take().unwrap_or(Row { members: Default::default(), tail: rest });
        // The row may have grown since it was last read.
        self.read_on(&mut row);
        let found = row.members.get(&name).copied().ok_or(row.tail);
        self.shortcuts.rows.insert(rest, (SEARCHES_BEFORE_INDEX, Some(row)));
        found
    }

    fn is_wide(&self, ty: TypeId) -> bool {
        let next = |&rest: &TypeId| matches!(self.shape(rest), Shape::Row(_)).then(|| self.child(rest, 1));
        std::iter::successors(Some(self.child(ty, 0)), next).nth(WIDE + 1).is_some()
    }

    /// An instance that all the uses of a large scheme can share, if it has nothing to make anew.
    pub(super) fn shared_instance(&mut self, scheme: &Scheme) -> Option<TypeList> {
        let address = scheme.nodes().as_ptr();
        if let Some((_, instance)) = self.shortcuts.instances.get(&address) {
            return instance.clone();
        }
        let is_fixed = |node: &SchemeNode| !matches!(node.shape, Shape::Variable(_) | Shape::Possible { .. });
        let instance = scheme.nodes().iter().all(is_fixed).then(|| self.thaw(scheme, self.level));
        // Keeping the scheme keeps its address from being used again.
        self.shortcuts.instances.insert(address, (scheme.clone(), instance.clone()));
        instance
    }
}

impl Unifier<'_, '_> {
    /// Unifies a narrow open row with a wide one, without copying the wide one's members. The narrow
    /// one goes on with the whole of the other, so what they share is listed twice, at equal types.
    /// Absent if the rows are not of that kind.
    pub(super) fn unify_with_wide_row(&mut self, actual: TypeId, expected: TypeId) -> Option<Result<(), Clash>> {
        let types = &mut *self.solver.types;
        let (narrow, wide, side) = match (types.is_wide(actual), types.is_wide(expected)) {
            (false, true) => (actual, expected, Side::Expected),
            (true, false) => (expected, actual, Side::Actual),
            _ => return None,
        };
        let (own, is_tags) = (types.row(narrow), types.shape(narrow) == Shape::Tags);
        let (mut shared, mut lacked, mut wide_tail) = (Vec::new(), Vec::new(), None);
        for (&name, &member) in &own.members {
            match types.find_member(wide, name) {
                Ok(counterpart) if side == Side::Expected => shared.push((name, member, counterpart)),
                Ok(counterpart) => shared.push((name, counterpart, member)),
                Err(tail) => {
                    wide_tail = Some(tail);
                    lacked.push((name, member));
                }
            }
        }
        // Two rows that end alike have the same members, so only an error could make these do so.
        let can_grow = |tail: TypeId| types.is_variable(tail) && tail != own.tail;
        if !types.is_variable(own.tail) || !wide_tail.is_none_or(can_grow) || !self.is_lasting() {
            return None;
        }
        let clash = |kind| Clash { kind, actual, expected };
        let mut unify = || {
            self.solver.types.note(Action::MergeRows, &[actual, expected]);
            if let Some(tail) = wide_tail {
                let rest = self.solver.types.variable();
                self.extend(tail, &lacked, rest, is_tags, side).map_err(clash)?;
            }
            self.solver.continue_row(own.tail, wide).map_err(clash)?;
            shared.iter().try_for_each(|&(name, one, other)| self.unify_members(is_tags, name, one, other, clash))?;
            self.solver.types.link(narrow, wide);
            Ok(())
        };
        Some(unify())
    }
}

impl Solver<'_> {
    /// `ty` under the last of its names, where each only renames the next: `type b<'x> = a<'x>`.
    /// This is the path compression of union-find.
    pub(super) fn skip_renamings(&mut self, ty: TypeId) -> TypeId {
        let Shape::Named(first) = self.types.shape(ty) else { return ty };
        let (mut passed, mut last) = (Vec::new(), first);
        while let Some(next) = self.equations.renamings.get(&last).copied().or_else(|| self.renamed_by(last)) {
            // A cycle is an error, which is found once its whole group has been declared.
            if passed.get(passed.len() / 2) == Some(&next) {
                return ty;
            }
            passed.push(std::mem::replace(&mut last, next));
        }
        self.equations.renamings.extend(passed.into_iter().map(|path| (path, last)));
        if last == first { ty } else { self.types.build(Shape::Named(last), &self.types.child_list(ty)) }
    }

    fn renamed_by(&mut self, path: Path) -> Option<Path> {
        let declaration = self.modules.declaration(path).filter(|found| found.is_abbreviation())?;
        let (&manifest, parameters) = declaration.head.roots().split_last()?;
        let Shape::Named(original) = declaration.head.shape(manifest) else { return None };
        let only_renames = matches!(declaration.definition, Definition::Abstract)
            && declaration.has_plain_parameters()
            && declaration.head.children(manifest) == parameters;
        only_renames.then_some(original)
    }
}

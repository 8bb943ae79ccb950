//! Abbreviations must be finite.
//!
//! `type rec t = array<t>` would expand for ever. A cycle may pass through an object or a
//! polymorphic variant, where unification expects one, as long as it comes back with the same
//! arguments: `type rec t<'a> = {"next": t<array<'a>>}` would grow at each turn.

use super::types::Draft;
use crate::checker::Checker;
use crate::model::{Path, Shape};
use crate::problems::DeclarationProblem;
use crate::solver::TypeId;
use minires_diagnostics::Span;
use minires_syntax::deep;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

#[derive(Default)]
struct Search {
    /// Whether each abbreviation is known to be finite. Those being expanded are not.
    abbreviations: FxHashMap<Path, bool>,
    finite_nodes: FxHashSet<TypeId>,
}

impl Checker<'_> {
    pub(super) fn break_cycles(&mut self, group: &mut [Draft]) {
        for draft in group.iter_mut().filter(|draft| draft.declaration.has_manifest()) {
            if !self.require_finite(draft.path, draft.written.span) {
                let roots = [&draft.parameters.types[..], &[self.types.error()]].concat();
                draft.declaration.head = self.types.freeze(&roots);
                self.definitions.define_type(draft.path, Arc::new(draft.declaration.clone()));
            }
        }
    }

    /// Reports the type at `path` unless it is finite, and tells whether it is.
    pub fn require_finite(&mut self, path: Path, span: Span) -> bool {
        let problem = if !self.is_finite(path) {
            DeclarationProblem::Cyclic(path)
        } else if let Some(occurrence) = self.irregular_occurrence(path) {
            DeclarationProblem::Irregular { path, occurrence }
        } else {
            return true;
        };
        self.report(span, problem);
        self.equations.forget_expansions();
        false
    }

    pub fn is_finite(&mut self, path: Path) -> bool {
        self.is_finite_abbreviation(path, &mut Search::default())
    }

    fn is_finite_abbreviation(&mut self, path: Path, search: &mut Search) -> bool {
        if let Some(&is_finite) = search.abbreviations.get(&path) {
            return is_finite;
        }
        search.abbreviations.insert(path, false);
        let instance = self.fresh_instance(path);
        let is_finite = self.manifest(instance).is_none_or(|manifest| self.is_finite_type(manifest, search));
        search.abbreviations.insert(path, is_finite);
        is_finite
    }

    fn is_finite_type(&mut self, ty: TypeId, search: &mut Search) -> bool {
        let ty = self.types.resolve(ty);
        if search.finite_nodes.contains(&ty) {
            return true;
        }
        let parts = self.types.child_list(ty);
        let is_finite = deep(|| match self.types.shape(ty) {
            Shape::Object | Shape::Tags => true,
            Shape::Named(path) if !self.is_finite_abbreviation(path, search) => false,
            // An abbreviation may drop an argument, or put it inside an object.
            Shape::Named(_)
                if !parts.is_empty()
                    && let Some(expansion) = self.manifest(ty) =>
            {
                self.is_finite_type(expansion, search)
            }
            _ => parts.into_iter().all(|part| self.is_finite_type(part, search)),
        });
        if is_finite {
            search.finite_nodes.insert(ty);
        }
        is_finite
    }

    /// A mention of `path`, in its own expansion, with other arguments than its parameters.
    fn irregular_occurrence(&mut self, path: Path) -> Option<TypeId> {
        if !self
            .definitions
            .type_declaration(path)
            .is_some_and(|found| found.arity() > 0 && found.has_plain_parameters())
        {
            return None;
        }
        let instance = self.fresh_instance(path);
        let parameters = self.types.child_list(instance);
        let (mut pending, mut expanded) = (vec![self.manifest(instance)?], FxHashSet::default());
        while let Some(ty) = pending.pop() {
            for node in self.types.nodes_above(&[ty], 0) {
                let Shape::Named(mentioned) = self.types.shape(node) else { continue };
                let arguments = self.types.children(node).iter().map(|&argument| self.types.resolve(argument));
                if mentioned == path && !arguments.eq(parameters.iter().copied()) {
                    return Some(node);
                }
                if mentioned != path && expanded.insert(mentioned) {
                    pending.extend(self.manifest(node));
                }
            }
        }
        None
    }
}

//! The type of `x` in `pattern as x`, which is only as specific as the pattern.
//!
//! In `| Error(_) as e => e`, the `e` is a result whose `Ok` may hold anything. In `| (#a | #b) as t`,
//! the `t` has just those two tags, whatever else the matched value could have been.

use super::disambiguate::Chosen;
use crate::checker::Checker;
use crate::model::{Builtin, Shape};
use crate::solver::{TypeId, TypeList};
use crate::typed::{Constructor, PatternId, PatternKind};
use minires_syntax::ast;
use minires_syntax::deep;

impl Checker<'_> {
    pub(super) fn alias_type(&mut self, written: ast::PatternId, checked: PatternId) -> TypeId {
        match &self.ast.patterns[written].kind {
            ast::PatternKind::ConstructorsOf(name) => self.narrowed_type(name, checked),
            _ => self.loosest_type(checked),
        }
    }

    fn loosest_type(&mut self, pattern: PatternId) -> TypeId {
        deep(|| self.rebuild_type(pattern).unwrap_or(self.pattern_type(pattern)))
    }

    /// The type that the pattern would have as an expression.
    fn rebuild_type(&mut self, pattern: PatternId) -> Option<TypeId> {
        deep(|| {
            let matched = self.pattern_type(pattern);
            match self.tree.patterns[pattern].kind.clone() {
                PatternKind::Alias(inner, _) => self.rebuild_type(inner),
                PatternKind::Tuple(parts) => {
                    let parts: TypeList = parts.iter().map(|&part| self.loosest_type(part)).collect();
                    Some(self.types.build(Shape::Tuple, &parts))
                }
                PatternKind::Tag(name, payload) => {
                    let payload = payload.map(|payload| self.loosest_type(payload));
                    let (tag, rest) = (self.types.build(Shape::Present, payload.as_slice()), self.types.variable());
                    Some(self.types.row_type(Shape::Tags, &[(name, tag)], rest))
                }
                PatternKind::Or(alternatives) => {
                    let ty = self.types.variable();
                    for alternative in alternatives {
                        let own = self.loosest_type(alternative);
                        self.try_unify(own, ty).then_some(())?;
                    }
                    Some(ty)
                }
                PatternKind::Construct(Constructor::None | Constructor::Some(_), payload) => {
                    let content =
                        if let [payload] = payload[..] { self.loosest_type(payload) } else { self.types.variable() };
                    Some(self.types.container(Builtin::Option, content))
                }
                PatternKind::Construct(Constructor::Variant { index, .. }, arguments) => {
                    let (_, path, declaration) =
                        self.concrete(matched).filter(|(.., found)| !found.private && found.arity() > 0)?;
                    let instance = self
                        .instantiate_constructor(&Chosen::Variant { path, declaration, index })
                        .filter(|found| !found.generalized)?;
                    for (&argument, &declared) in arguments.iter().zip(&instance.arguments) {
                        let own = self.loosest_type(argument);
                        self.try_unify(own, declared).then_some(())?;
                    }
                    Some(instance.result)
                }
                PatternKind::Record(layout, given) => {
                    let record =
                        self.record_type(matched).filter(|record| !record.private && !record.arguments.is_empty())?;
                    let ty = self.fresh_instance(record.path);
                    let loosened = self.record_type(ty)?;
                    for (index, field) in layout.fields.iter().enumerate() {
                        let declared = self.field_type(&loosened, index);
                        let is_fixed = field.mutable || self.types.shape(declared) == Shape::Forall;
                        let own = match given.iter().find(|&&(own, _)| own as usize == index) {
                            Some(&(_, pattern)) if !is_fixed => self.loosest_type(pattern),
                            _ => self.field_type(&record, index),
                        };
                        self.try_unify(own, declared).then_some(())?;
                    }
                    Some(ty)
                }
                _ => None,
            }
        })
    }
}

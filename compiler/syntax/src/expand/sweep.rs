//! Patterns and types. A node comes after its children in its arena, so a sweep expands them from the inside out.

use super::Expander;
use crate::error::SyntaxError;
use crate::name;
use crate::surface::*;
use std::mem::{replace, take};

impl Expander<'_> {
    pub(super) fn expand_patterns(&mut self) {
        for id in (0..self.ast.written.patterns).map(|index| PatternId::from_raw(index.into())) {
            let Pattern { kind, span, .. } = &self.ast.patterns[id];
            self.ast.patterns[id].kind = match *kind {
                PatternKind::Sugar(PatternSugar::Parens(inner)) => {
                    let inner = &mut self.ast.patterns[inner];
                    let vacant = Pattern { kind: PatternKind::Error, span: inner.span, attributes: Default::default() };
                    let mut inner = replace(inner, vacant);
                    prepend(take(&mut self.ast.patterns[id].attributes), &mut inner.attributes);
                    self.ast.patterns[id] = inner;
                    continue;
                }
                PatternKind::Sugar(PatternSugar::Range(from, to)) => self.range(id, from, to),
                PatternKind::Sugar(PatternSugar::Extension(ref extension)) => {
                    self.refuse_extension(&extension.clone());
                    PatternKind::Error
                }
                PatternKind::Variable(name) if name == name!("->") => {
                    self.report(SyntaxError::PipeAsName, *span);
                    continue;
                }
                _ => continue,
            };
        }
    }

    fn range(&mut self, range: PatternId, from: PatternId, to: PatternId) -> PatternKind {
        match [from, to].map(|bound| &self.ast.patterns[bound].kind) {
            [&PatternKind::Literal(Literal::Char(from)), &PatternKind::Literal(Literal::Char(to))] => {
                PatternKind::CharRange(from.min(to), from.max(to))
            }
            _ => {
                self.report(SyntaxError::RangeOfNonCharacters, self.ast.patterns[range].span);
                PatternKind::Error
            }
        }
    }

    pub(super) fn expand_types(&mut self) {
        for id in (0..self.ast.written.types).map(|index| TypeExprId::from_raw(index.into())) {
            let TypeExprKind::Sugar(sugar) = &self.ast.types[id].kind else { continue };
            match sugar {
                &TypeSugar::Parens(inner) => {
                    let inner = &mut self.ast.types[inner];
                    let vacant =
                        TypeExpr { kind: TypeExprKind::Error, span: inner.span, attributes: Default::default() };
                    let mut inner = replace(inner, vacant);
                    prepend(take(&mut self.ast.types[id].attributes), &mut inner.attributes);
                    self.nested_records.extend(matches!(inner.kind, TypeExprKind::Sugar(_)).then_some(id));
                    self.ast.types[id] = inner;
                }
                TypeSugar::Record(_) => self.nested_records.push(id),
                TypeSugar::Extension(extension) => {
                    self.refuse_extension(&extension.clone());
                    self.ast.types[id].kind = TypeExprKind::Error;
                }
            }
        }
    }
}

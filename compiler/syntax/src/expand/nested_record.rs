//! Record types written inside another record's declaration.
//!
//! `type t<'a> = {user: {name: 'a}}` means `type rec t.user<'a> = {name: 'a} and t<'a> = {user: t.user<'a>}`.

use super::Expander;
use crate::Name;
use crate::error::SyntaxError;
use crate::surface::*;

impl Expander<'_> {
    /// Adds a declaration for each record inside a group of types, and tells whether there was one.
    pub(super) fn declare_nested_records(&mut self, group: &mut Box<[TypeDeclaration]>) -> bool {
        let mut inner = Vec::new();
        if !self.nested_records.is_empty() {
            group.iter().for_each(|declaration| self.claim_records(declaration, &mut inner));
        }
        let has_inner = !inner.is_empty();
        if has_inner {
            *group = inner.into_iter().chain(std::mem::take(group)).collect();
        }
        has_inner
    }

    fn claim_records(&mut self, outer: &TypeDeclaration, claimed: &mut Vec<TypeDeclaration>) {
        let TypeDefinition::Record(fields) = &outer.definition else { return };
        let mut pending = field_types(outer.name.name, fields);
        while let Some((FieldPath { record, field }, ty)) = pending.pop() {
            let TypeExpr { kind, span, .. } = &mut self.ast.types[ty];
            let TypeExprKind::Sugar(TypeSugar::Record(fields)) = kind else {
                let inner = match kind {
                    TypeExprKind::Named(_, arguments) => arguments.to_vec(),
                    TypeExprKind::Function(parameters, _) if let [(Label::Positional, only)] = **parameters => {
                        vec![only]
                    }
                    _ => Vec::new(),
                };
                pending.extend(inner.into_iter().map(|ty| (FieldPath { record, field }, ty)));
                continue;
            };
            let (name, fields, span) = (Name::new(&format!("{record}.{field}")), std::mem::take(fields), *span);
            pending.extend(field_types(name, &fields));
            let reference = self.ast.own_type(name, &outer.parameters, span);
            self.ast.types[ty].kind = self.ast.types[reference].kind.clone();
            let definition = TypeDefinition::Record(fields);
            let declaration = TypeDeclaration::new(Ident { name, span }, outer.parameters.clone(), definition, span);
            claimed.push(TypeDeclaration { private: outer.private, ..declaration });
        }
    }

    pub(super) fn report_unclaimed_records(&mut self) {
        for record in std::mem::take(&mut self.nested_records) {
            if let TypeExpr { kind: kind @ TypeExprKind::Sugar(_), span, .. } = &mut self.ast.types[record] {
                *kind = TypeExprKind::Error;
                self.problems.push(SyntaxError::MisplacedRecordType.at(*span));
            }
        }
    }
}

struct FieldPath {
    record: Name,
    field: Name,
}

fn field_types(record: Name, fields: &[Spreadable<FieldDeclaration>]) -> Vec<(FieldPath, TypeExprId)> {
    Spreadable::written(fields).map(|field| (FieldPath { record, field: field.name.name }, field.ty)).collect()
}

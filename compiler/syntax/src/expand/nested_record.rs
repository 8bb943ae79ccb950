//! Record types written inside another record's declaration.
//!
//! `type t<'a> = {user: {name: 'a}}` means `type rec t.user<'a> = {name: 'a} and t<'a> = {user: t.user<'a>}`.
//! The inner record is read first, so it waits until a declaration claims it.

use super::Builder;
use crate::Name;
use crate::ast::*;
use crate::error::SyntaxError;
use minires_diagnostics::Span;

pub struct NestedRecord {
    fields: Box<[Spreadable<FieldDeclaration>]>,
    span: Span,
}

impl Builder {
    pub fn nested_record(&mut self, fields: Box<[Spreadable<FieldDeclaration>]>, span: Span) -> TypeExprId {
        let stand_in = self.ty(TypeExprKind::Error, span);
        self.nested_records.insert(stand_in, NestedRecord { fields, span });
        stand_in
    }

    /// `type a = … and b = …`, with a declaration for each record inside them.
    pub fn type_declarations(&mut self, recursive: bool, written: Vec<TypeDeclaration>) -> ItemKind {
        let mut declarations = Vec::new();
        if !self.nested_records.is_empty() {
            written.iter().for_each(|declaration| self.claim_records(declaration, &mut declarations));
        }
        let recursive = recursive || !declarations.is_empty();
        declarations.extend(written);
        ItemKind::Types { recursive, declarations: declarations.into() }
    }

    fn claim_records(&mut self, outer: &TypeDeclaration, claimed: &mut Vec<TypeDeclaration>) {
        let TypeDefinition::Record(fields) = &outer.definition else { return };
        let mut pending = field_types(outer.name.name, fields);
        while let Some((FieldPath { record, field }, ty)) = pending.pop() {
            if let Some(NestedRecord { fields, span }) = self.nested_records.remove(&ty) {
                let name = Name::new(&format!("{record}.{field}"));
                pending.extend(field_types(name, &fields));
                let reference = self.own_type(name, &outer.parameters, span);
                self.ast.types[ty].kind = self.ast.types[reference].kind.clone();
                let definition = TypeDefinition::Record(fields);
                let declaration =
                    TypeDeclaration::new(Ident { name, span }, outer.parameters.clone(), definition, span);
                claimed.push(TypeDeclaration { private: outer.private, ..declaration });
            } else if let TypeExprKind::Named(_, arguments) = &self.ast.types[ty].kind {
                pending.extend(arguments.iter().map(|&argument| (FieldPath { record, field }, argument)));
            }
        }
    }

    /// Outside a record's declaration, `{...a}` is an object type, and fields are a mistake.
    pub(super) fn report_unclaimed_records(&mut self) {
        for (ty, NestedRecord { fields, span }) in std::mem::take(&mut self.nested_records) {
            let spreads = fields.iter().map(|field| match field {
                Spreadable::Spread(ty) => Some(ObjectMember::Spread(*ty)),
                Spreadable::Member(_) => None,
            });
            match spreads.collect() {
                Some(members) => self.ast.types[ty].kind = TypeExprKind::Object { members, open: false },
                None => self.report(SyntaxError::MisplacedRecordType, span),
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

//! The fields of a record, or of a constructor's inline record.

use super::types::Draft;
use crate::checker::Checker;
use crate::env::{Heading, Kind};
use crate::model::{self, Builtin, Origin, RecordDefinition};
use crate::problems::DeclarationProblem;
use crate::representation::FieldLayout;
use crate::representation::layout::{PlacedField, field_layout, is_unboxed, record_layout};
use crate::solver::TypeId;
use minires_diagnostics::Span;
use minires_syntax::ast::{FieldDeclaration, Spreadable, TypeExprId};
use std::sync::Arc;

/// A field whose type is still in the arena.
pub(super) struct Field {
    pub layout: FieldLayout,
    pub ty: TypeId,
    pub origin: Origin,
    /// The field, or the spread that brought it.
    pub span: Span,
    pub is_spread: bool,
}

impl Checker<'_> {
    pub(super) fn define_record(
        &mut self,
        written: &[Spreadable<FieldDeclaration>],
        draft: &Draft,
    ) -> RecordDefinition {
        let (parameters, span) = (&draft.parameters.types, draft.written.span);
        let fields = self.with_parameters(&draft.parameters, |checker| {
            let mut fields = checker.translate_fields(written);
            fields.iter_mut().for_each(|field| field.ty = checker.closed_by(parameters, field.ty, span));
            fields
        });
        self.freeze_record(fields, parameters, is_unboxed(&draft.written.attributes), span)
    }

    pub(super) fn translate_fields(&mut self, written: &[Spreadable<FieldDeclaration>]) -> Vec<Field> {
        let mut fields = Vec::with_capacity(written.len());
        for member in written {
            match member {
                Spreadable::Member(field) => fields.push(self.translate_field(field)),
                Spreadable::Spread(spread) => fields.extend(self.spread_fields(*spread)),
            }
        }
        fields
    }

    fn translate_field(&mut self, field: &FieldDeclaration) -> Field {
        self.note_warning_attributes(&field.attributes, field.span);
        let (ast, ty) = (self.ast, self.translate_type(field.ty));
        let heading = Heading { name: field.name, span: field.span, attributes: &field.attributes, doc: field.doc };
        Field {
            layout: self.reporting(|problems| field_layout(ast, field, problems)),
            ty: if field.optional { self.types.container(Builtin::Option, ty) } else { ty },
            origin: self.origin(Kind::Field, heading),
            span: field.span,
            is_spread: false,
        }
    }

    fn spread_fields(&mut self, spread: TypeExprId) -> Vec<Field> {
        let (written, span) = (self.translate_type(spread), self.ast.types[spread].span);
        let concrete = self.concrete(written);
        if let Some((ty, _, declaration)) = &concrete
            && let Some(record) = declaration.as_record()
        {
            return self.instantiate_fields(record, &self.types.child_list(*ty), span);
        }
        if !self.types.is_error(written) {
            self.report(
                span,
                DeclarationProblem::CannotSpread { ty: written, wanted: "a record that is already defined" },
            );
        }
        Vec::new()
    }

    pub(super) fn instantiate_fields(
        &mut self,
        record: &RecordDefinition,
        arguments: &[TypeId],
        span: Span,
    ) -> Vec<Field> {
        let instantiate = |(layout, field): (&FieldLayout, &model::FieldDeclaration)| Field {
            layout: layout.clone(),
            ty: self.instantiate_body(&field.scheme, arguments),
            origin: field.origin,
            span,
            is_spread: true,
        };
        record.layout.fields.iter().zip(record.fields.iter()).map(instantiate).collect()
    }

    pub(super) fn freeze_record(
        &mut self,
        fields: Vec<Field>,
        parameters: &[TypeId],
        unboxed: bool,
        span: Span,
    ) -> RecordDefinition {
        let freeze = |field: &Field| model::FieldDeclaration {
            scheme: self.types.freeze_after(parameters, &[field.ty]),
            origin: field.origin,
        };
        let declarations = fields.iter().map(freeze).collect();
        let layouts = fields
            .into_iter()
            .map(|field| PlacedField { layout: field.layout, span: field.span, is_spread: field.is_spread })
            .collect();
        let layout = self.reporting(|problems| record_layout(layouts, unboxed, span, problems));
        RecordDefinition { layout: Arc::new(layout), fields: declarations, inline: false }
    }
}

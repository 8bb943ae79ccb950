//! Records: building, updating, reading and setting. They are nominal, so a field's name finds its type.

use super::disambiguate::RecordType;
use super::{Expected, Reason};
use crate::checker::Checker;
use crate::env::Kind;
use crate::model::{Builtin, Shape};
use crate::problems::{MemberProblem, Warning};
use crate::solver::{TypeId, TypeList};
use crate::typed::{self, ExprKind as Typed};
use minires_diagnostics::Span;
use minires_syntax::ast::{ExprId, LongName, RecordField};
use smallvec::SmallVec;

impl Checker<'_> {
    pub(super) fn check_record(
        &mut self,
        base: Option<ExprId>,
        fields: &[RecordField],
        expected: Expected,
        span: Span,
    ) -> Typed {
        let base = base.map(|base| self.infer_record(base));
        let known = match base {
            // The base tells which record this is, though not its type arguments.
            Some((_, ty)) if self.record_type(expected.ty).is_none() => {
                self.record_type(ty).map_or(ty, |record| self.fresh_instance(record.path))
            }
            _ => expected.ty,
        };
        let names: SmallVec<[&LongName; 8]> = fields.iter().map(|field| &field.name).collect();
        let Some(record) = self.choose_record(&names, known, base.is_none()) else {
            if fields.is_empty() && !self.types.is_error(known) {
                self.report(span, MemberProblem::EmptyRecordOfUnknownType);
            }
            return self.abandon(fields.iter().map(|field| field.value), expected);
        };
        let Some(given) = self.index_fields(&record, &names) else {
            return self.abandon_record(&record, fields, expected);
        };
        if !self.require(record.ty, expected, span) {
            return self.abandon(fields.iter().map(|field| field.value), expected);
        }
        if record.private {
            self.report(span, MemberProblem::Private(record.path));
        }
        let check = |&(index, written): &(usize, usize)| {
            (index as u32, self.check_field_value(&record, index, &fields[written]))
        };
        let checked: Box<[_]> = given.iter().map(check).collect();
        let is_left_out = |index: &usize| given.binary_search_by_key(index, |&(index, _)| index).is_err();
        let left_out = (0..record.definition.fields.len()).filter(is_left_out);
        match base {
            Some((base, ty)) => self.check_record_base(self.tree.exprs[base].span, ty, &record, left_out),
            None => self.require_optional(&record, left_out, span),
        }
        let (layout, base) = (record.definition.layout, base.map(|(base, _)| base));
        let Some(unread) = base.filter(|_| checked.len() == layout.fields.len()) else {
            return Typed::Record { layout, base, fields: checked };
        };
        // Nothing of the base is copied, not even a key that the type does not know, but it is still evaluated.
        self.report(span, Warning::UselessSpread);
        let fresh = Typed::Record { layout, base: None, fields: checked };
        match self.tree.exprs[unread].kind {
            Typed::Variable(_) | Typed::Place(_) => fresh,
            _ => Typed::Block(Box::new([typed::Statement::Expr(unread)]), self.emit(fresh, span)),
        }
    }

    /// Checks the fields that the record does have, so that each wrong one is reported.
    fn abandon_record(&mut self, record: &RecordType, fields: &[RecordField], expected: Expected) -> Typed {
        let mut unknown = Vec::new();
        for field in fields {
            match record.definition.position(field.name.name) {
                Some(index) => _ = self.check_field_value(record, index, field),
                None => unknown.push(field.value),
            }
        }
        self.abandon(unknown, expected)
    }

    fn infer_record(&mut self, id: ExprId) -> (typed::ExprId, TypeId) {
        let expected = self.expect_anything();
        (self.check_unwrapped(id, expected), expected.ty)
    }

    /// Each field's position in the record and among `names`, sorted by the former.
    pub(super) fn index_fields(
        &mut self,
        record: &RecordType,
        names: &[&LongName],
    ) -> Option<SmallVec<[(usize, usize); 8]>> {
        let layout = &record.definition.layout;
        let mut indices = SmallVec::<[(usize, usize); 8]>::with_capacity(names.len());
        for (written, name) in names.iter().enumerate() {
            let is_in_order = layout.fields.get(written).is_some_and(|field| field.name == name.name);
            if let Some(index) = if is_in_order { Some(written) } else { self.field_index(record, name) } {
                self.record_field(record, index, name);
                indices.push((index, written));
            }
        }
        indices.sort_unstable();
        if let Some(pair) = indices.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            let (first, second) = (names[pair[0].1], names[pair[1].1]);
            self.report(second.span, MemberProblem::FieldGivenTwice { name: second.name, first: first.span });
            return None;
        }
        (indices.len() == names.len()).then_some(indices)
    }

    fn record_field(&mut self, record: &RecordType, index: usize, name: &LongName) {
        let owner = (record.path, record.definition.fields[index].origin);
        self.record_part(Kind::Field, name, owner, |checker| Some((checker.field_type(record, index), record.ty)));
    }

    pub(super) fn field_type(&mut self, record: &RecordType, index: usize) -> TypeId {
        self.instantiate_body(&record.definition.fields[index].scheme, &record.arguments)
    }

    /// What `name: …` stands for in a record or its pattern: for an optional field, the content of its option.
    pub(super) fn written_field_type(
        &mut self,
        record: &RecordType,
        index: usize,
        has_question_mark: bool,
        name: &LongName,
    ) -> (TypeId, bool) {
        let ty = self.field_type(record, index);
        let is_optional = record.definition.layout.fields[index].optional;
        if has_question_mark && !is_optional {
            self.report(name.span, MemberProblem::FieldIsNotOptional { name: name.name, ty: record.ty });
            return (self.types.error(), false);
        }
        let is_wrapped = is_optional && !has_question_mark;
        (if is_wrapped { self.types.child(ty, 0) } else { ty }, is_wrapped)
    }

    fn check_field_value(&mut self, record: &RecordType, index: usize, field: &RecordField) -> typed::ExprId {
        let (ty, is_wrapped) = self.written_field_type(record, index, field.optional, &field.name);
        let reason = if is_wrapped { Reason::OptionalField } else { Reason::Field };
        let value = self.check_polymorphic_field(field.value, Expected::new(ty, reason(field.name.name)));
        if is_wrapped { self.emit_some(value, ty) } else { value }
    }

    fn require_optional(&mut self, record: &RecordType, left_out: impl Iterator<Item = usize>, span: Span) {
        let fields = left_out.map(|index| &record.definition.layout.fields[index]);
        let missing: Vec<_> = fields.filter(|field| !field.optional).map(|field| field.name).collect();
        if !missing.is_empty() {
            self.report(span, MemberProblem::MissingFields { missing, ty: record.ty });
        }
    }

    /// The base of an update may have other type arguments than the result, where only the new fields depend on them.
    fn check_record_base(&mut self, span: Span, base: TypeId, record: &RecordType, kept: impl Iterator<Item = usize>) {
        let instance = self.fresh_instance(record.path);
        if !record.arguments.is_empty() {
            let arguments = self.types.child_list(instance);
            for index in kept {
                let before = self.instantiate_body(&record.definition.fields[index].scheme, &arguments);
                let after = self.field_type(record, index);
                let _ = self.unify(before, after);
            }
        }
        self.require(base, Expected::new(instance, Reason::Context), span);
    }

    pub(super) fn check_field(&mut self, record: ExprId, name: &LongName, expected: Expected, span: Span) -> Typed {
        let Some((value, record, index)) = self.access_field(record, name) else { return self.failed(expected) };
        let ty = self.field_type(&record, index);
        let (ty, _) = self.open_field_type(ty);
        self.require(ty, expected, span);
        Typed::Field(value, typed::Field { layout: record.definition.layout, index: index as u32 })
    }

    /// An instance of a field's type, which may be polymorphic even inside the option of an optional field,
    /// and its new variables.
    pub(super) fn open_field_type(&mut self, ty: TypeId) -> (TypeId, TypeList) {
        let content = self.types.child(ty, 0);
        if self.types.shape(content) == Shape::Forall && self.types.shape(ty) == Shape::Named(Builtin::Option.path()) {
            let (instance, variables) = self.types.open_forall(content);
            return (self.types.container(Builtin::Option, instance), variables);
        }
        self.types.open_forall(ty)
    }

    pub(super) fn check_set_field(
        &mut self,
        record: ExprId,
        name: &LongName,
        value: ExprId,
        expected: Expected,
        span: Span,
    ) -> Typed {
        let Some((target, record, index)) = self.access_field(record, name) else {
            return self.abandon([value], expected);
        };
        if !record.definition.layout.fields[index].mutable {
            self.report(
                span,
                MemberProblem::NotMutable { name: name.name, declared: record.definition.fields[index].origin },
            );
        } else if record.private {
            self.report(span, MemberProblem::Private(record.path));
        }
        let ty = self.field_type(&record, index);
        let value = self.check_polymorphic_field(value, Expected::new(ty, Reason::Field(name.name)));
        let field = typed::Field { layout: record.definition.layout, index: index as u32 };
        self.leaf(Typed::SetField(target, field, value), Builtin::Unit, expected, span)
    }

    fn access_field(&mut self, id: ExprId, name: &LongName) -> Option<(typed::ExprId, RecordType, usize)> {
        let (value, ty) = self.infer_record(id);
        let record = self.choose_record(&[name], ty, false)?;
        if self.unify(ty, record.ty).is_err() {
            let span = self.ast.exprs[id].span.to(name.span);
            self.report(span, MemberProblem::NotInType { kind: Kind::Field, name: name.name, ty });
            return None;
        }
        let index = self.field_index(&record, name)?;
        self.record_field(&record, index, name);
        Some((value, record, index))
    }
}

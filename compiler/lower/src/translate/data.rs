//! The representation of variants, records, lists and exceptions. `spec/representation.md` has the table.

use super::{Operands, Statements, Translator};
use crate::helper;
use crate::ir::*;
use crate::keys::{constructor_key, element_key, extension_key};
use minires_diagnostics::Span;
use minires_syntax::{Name, name};
use minires_typing::representation::{Encoding, PayloadLayout, RecordLayout};
use minires_typing::typed::{self, Constructor, ExprKind as Typed, Identity};
use smallvec::SmallVec;

/// A longer list is built from an array, because JavaScript parsers limit how deep literals nest.
const LONGEST_NESTED_LIST: usize = 100;

/// An update of a wider record spreads the old one, instead of copying it field by field.
const WIDEST_COPIED_RECORD: usize = 19;

type Keys = SmallVec<[Name; 8]>;

/// The property that tells a constructor from the others of its type.
type TagProperty = Option<(Name, ExprId)>;

impl Translator<'_> {
    pub(super) fn construct(&mut self, constructor: &Constructor, arguments: &[typed::ExprId], span: Span) -> ExprId {
        match constructor {
            Constructor::None => self.code.constant(Constant::Undefined, span),
            Constructor::Some(ty) if self.tree.runtime_types[*ty].always_defined => self.expr(arguments[0]),
            Constructor::Some(_) => self.apply(Operator::Some, arguments, span),
            Constructor::Variant { layout, index } => {
                let constructor = &layout.constructors[*index as usize];
                let tag = match (layout.encoding, arguments, &constructor.payload) {
                    (Encoding::List, [], _) => return self.code.constant(Constant::EmptyList, span),
                    (_, [], _) => return self.code.constant(constructor.tag.into(), span),
                    (Encoding::Untagged, [payload], PayloadLayout::Tuple(_)) => return self.expr(*payload),
                    (Encoding::Tagged(key), ..) => Some((key, self.code.constant(constructor.tag.into(), span))),
                    _ => None,
                };
                self.payload(
                    tag,
                    &constructor.payload,
                    arguments,
                    |index| constructor_key(layout.encoding, index),
                    span,
                )
            }
            Constructor::Extension(extension) => {
                let tag = Some((name!("RE_EXN_ID"), self.identity(&extension.identity, span)));
                self.payload(tag, &extension.payload, arguments, extension_key, span)
            }
        }
    }

    fn payload(
        &mut self,
        tag: TagProperty,
        layout: &PayloadLayout,
        arguments: &[typed::ExprId],
        key: impl Fn(usize) -> Name,
        span: Span,
    ) -> ExprId {
        if let (PayloadLayout::Record(_), &[record]) = (layout, arguments) {
            return match &self.tree.exprs[record].kind {
                Typed::Record { layout, base, fields } => self.record(tag, layout, *base, fields, span),
                _ => self.expr(record),
            };
        }
        let (mut keys, mut values) = starting_with(tag);
        for (index, &argument) in arguments.iter().enumerate() {
            keys.push(key(index));
            values.push(self.expr(argument));
        }
        self.code.object(&keys, &values, Mutability::Immutable, span)
    }

    pub(super) fn polymorphic_variant(&mut self, name: Name, payload: Option<typed::ExprId>, span: Span) -> ExprId {
        let tag = self.code.constant(Constant::polymorphic_tag(name), span);
        let Some(payload) = payload else { return tag };
        let payload = self.expr(payload);
        self.code.object(&[name!("NAME"), name!("VAL")], &[tag, payload], Mutability::Immutable, span)
    }

    pub(super) fn list(&mut self, elements: &[typed::ExprId], rest: Option<typed::ExprId>, span: Span) -> ExprId {
        let elements = self.exprs(elements.iter().copied());
        let rest = self.expr_or(rest, Constant::EmptyList, span);
        if elements.len() <= LONGEST_NESTED_LIST {
            return elements.iter().rfold(rest, |tail, &head| self.list_cell(head, tail, Mutability::Immutable, span));
        }
        let [tail, head] = [name!("tl"), name!("hd")].map(|name| self.code.new_variable(name, Role::Named));
        let parts = [head, tail].map(|variable| self.code.read(variable, span));
        let cell = self.list_cell(parts[0], parts[1], Mutability::Immutable, span);
        let prepend = self.lambda(&[tail, head], cell, span);
        let array = self.code.operation(Operator::Array(Mutability::Mutable), &elements, span);
        self.call_method(name!("reduceRight"), &[array, prepend, rest], span)
    }

    pub(super) fn list_cell(&mut self, head: ExprId, tail: ExprId, mutability: Mutability, span: Span) -> ExprId {
        self.code.object(&[0, 1].map(|index| constructor_key(Encoding::List, index)), &[head, tail], mutability, span)
    }

    /// A dict or a structural object, which anyone may change.
    pub(super) fn open_object(&mut self, entries: impl Iterator<Item = (Name, typed::ExprId)>, span: Span) -> ExprId {
        let (keys, values): (Keys, Operands) = entries.map(|(key, value)| (key, self.expr(value))).unzip();
        self.code.object(&keys, &values, Mutability::Mutable, span)
    }

    pub(super) fn record(
        &mut self,
        tag: TagProperty,
        layout: &RecordLayout,
        base: Option<typed::ExprId>,
        fields: &[(u32, typed::ExprId)],
        span: Span,
    ) -> ExprId {
        let has_optional_field = layout.fields.iter().any(|field| field.optional);
        // The official compiler gives an exception all its fields.
        let may_omit = tag.is_none_or(|(key, _)| key != name!("RE_EXN_ID"));
        let is_array = tag.is_none() && !has_optional_field && is_numbered(layout);
        if let Some(base) = base
            && (has_optional_field || (layout.fields.len() > WIDEST_COPIED_RECORD && !is_array))
        {
            return self.spread_record(layout, base, fields, span);
        }
        let mut statements = Statements::new();
        let base =
            base.map(|base| self.expr(base)).map(|base| self.evaluate_once(base, name!("init"), &mut statements));
        let (mut keys, mut values) = starting_with(tag);
        let mut given = fields.iter().peekable();
        for (index, field) in layout.fields.iter().enumerate() {
            let value = match (given.next_if(|(given, _)| *given as usize == index), base) {
                (Some(&(_, value)), _) if !(field.optional && may_omit) => self.expr(value),
                (Some(&(_, value)), _) if self.is_none(value) => continue,
                (Some(&(_, value)), _) => self.apply(Operator::OptionalField, &[value], span),
                (None, Some(base)) if layout.unboxed => base,
                (None, Some(base)) => self.code.member(base, field.key, field.into(), span),
                (None, None) if may_omit => continue,
                (None, None) => self.code.constant(Constant::Undefined, span),
            };
            keys.push(field.key);
            values.push(value);
        }
        let is_mutable = layout.fields.iter().any(|field| field.mutable);
        let mutability = if is_mutable { Mutability::Mutable } else { Mutability::Immutable };
        let record = match values.last() {
            Some(&only) if layout.unboxed => only,
            _ if is_array => self.code.operation(Operator::Array(mutability), &values, span),
            _ => self.code.object(&keys, &values, mutability, span),
        };
        self.code.block(&statements, record, span)
    }

    /// The official compiler sets the fields from last to first, and the order of new keys can be seen.
    fn spread_record(
        &mut self,
        layout: &RecordLayout,
        base: typed::ExprId,
        fields: &[(u32, typed::ExprId)],
        span: Span,
    ) -> ExprId {
        let keys: Keys = fields.iter().rev().map(|&(index, _)| layout.fields[index as usize].key).collect();
        let operands = self.exprs(std::iter::once(base).chain(fields.iter().rev().map(|&(_, value)| value)));
        let keys = self.code.list(&keys);
        self.code.operation(Operator::Update(keys), &operands, span)
    }

    fn is_none(&self, value: typed::ExprId) -> bool {
        matches!(self.tree.exprs[value].kind, Typed::Construct(Constructor::None, _))
    }

    pub(super) fn field(&mut self, record: typed::ExprId, field: &typed::Field, span: Span) -> ExprId {
        let layout = &field.layout.fields[field.index as usize];
        match field.layout.unboxed {
            true => self.expr(record),
            false => self.apply(Operator::Member(layout.key, layout.into()), &[record], span),
        }
    }

    pub(super) fn identity(&mut self, identity: &Identity, span: Span) -> ExprId {
        match identity {
            Identity::Builtin(name) => self.code.constant(Constant::Tag(*name), span),
            Identity::Declared(place) => self.place(place, span),
        }
    }

    pub(super) fn new_identity(&mut self, path: Name, in_file: bool, span: Span) -> ExprId {
        let text = if in_file { format!("{}.{path}", self.module_name()) } else { path.to_string() };
        let text = self.string(&text, span);
        self.call_helper(helper!("Primitive_exceptions", "create", Reads), &[text], span)
    }
}

#[inline]
fn starting_with(tag: TagProperty) -> (Keys, Operands) {
    let (mut keys, mut values) = (Keys::new(), Operands::new());
    if let Some((key, value)) = tag {
        keys.push(key);
        values.push(value);
    }
    (keys, values)
}

/// Whether the keys are `@as("0")`, `@as("1")` and so on, which makes the record an array.
fn is_numbered(layout: &RecordLayout) -> bool {
    !layout.fields.is_empty() && layout.fields.iter().enumerate().all(|(index, field)| field.key == element_key(index))
}

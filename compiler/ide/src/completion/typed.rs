//! What the type at the cursor offers: fields, constructors, tags, keys and labels.

use super::list::{Candidate, List, Source};
use crate::ItemKind;
use indexmap::IndexSet;
use minires_diagnostics::Span;
use minires_syntax::Name;
use minires_syntax::ast::{ExprId, ExprKind, PatternKind};
use minires_typing::analysis::spelling::{Identifier, Quoted, TagName};
use minires_typing::model::Shape;
use minires_typing::model::set_by;
use minires_typing::solver::TypeId;

impl List<'_, '_> {
    /// The fields of a record but those that are `given`. Required ones come first.
    pub(super) fn fields(&mut self, ty: TypeId, given: &[Name]) {
        let Some((_, declaration, arguments)) = self.document.concrete(ty) else { return };
        let Some(record) = declaration.as_record() else { return };
        let mut fields: Vec<_> = record.layout.fields.iter().zip(record.fields.iter()).collect();
        fields.retain(|(layout, _)| !given.contains(&layout.name) && self.wants(&layout.name));
        fields.sort_by_key(|(layout, _)| layout.optional);
        for (layout, field) in fields {
            let ty = self.document.solver().instantiate_body(&field.scheme, &arguments);
            let (label, detail) = (Identifier(layout.name).to_string(), self.document.show(ty));
            self.add(Candidate::new(&label, ItemKind::Field, Source::Type).declared_at(field.origin), detail);
        }
    }

    /// Every element takes a `key`, which is no field of its props.
    pub(super) fn key_prop(&mut self) {
        if self.wants("key") {
            self.add(Candidate::new("key", ItemKind::Field, Source::Near), "string".to_owned());
        }
    }

    /// The constructors, the tags or the two booleans. A tag is written with `hash` in front.
    pub(super) fn cases(&mut self, ty: TypeId, hash: &str) {
        for case in self.document.cases(ty) {
            let label = if case.kind == ItemKind::Tag { format!("{hash}{}", &case.name[1..]) } else { case.name };
            if self.wants(&label) && (case.kind == ItemKind::Tag || !hash.is_empty()) {
                let payload: Vec<String> = case.payload.iter().map(|&ty| self.document.show(ty)).collect();
                let detail = if payload.is_empty() {
                    self.document.show(ty)
                } else {
                    format!("{label}({})", payload.join(", "))
                };
                self.add(Candidate { origin: case.origin, ..Candidate::new(&label, case.kind, Source::Type) }, detail);
            }
        }
    }

    /// The tags of the type, and unless those are all that it can have, the others that the file has.
    pub(super) fn tags(&mut self, ty: Option<TypeId>) {
        ty.into_iter().for_each(|ty| self.cases(ty, ""));
        let expanded =
            ty.map(|ty| self.document.solver().expand(ty)).filter(|&ty| self.document.types.shape(ty) == Shape::Tags);
        if expanded.is_some_and(|ty| self.document.types.shape(self.document.types.row(ty).tail) == Shape::Closed) {
            return;
        }
        let built = self
            .document
            .ast
            .exprs
            .values()
            .filter_map(|own| if let ExprKind::Tag(name, _) = own.kind { Some(name) } else { None });
        let matched = self
            .document
            .ast
            .patterns
            .values()
            .filter_map(|own| if let PatternKind::Tag(name, _) = own.kind { Some(name) } else { None });
        for name in built.chain(matched).collect::<IndexSet<Name>>() {
            if self.wants(&name) {
                self.add(Candidate::new(&TagName(name).to_string()[1..], ItemKind::Tag, Source::Near), String::new());
            }
        }
    }

    /// The keys of an object, for inside its quotes.
    pub(super) fn keys(&mut self, ty: TypeId) {
        let ty = self.document.solver().expand(ty);
        if self.document.types.shape(ty) == Shape::Object {
            for (name, ty) in self.document.types.row(ty).members {
                if self.wants(&name) && set_by(name).is_none() {
                    let (quoted, detail) = (Quoted(&name).to_string(), self.document.show(ty));
                    self.add(Candidate::new(&quoted[1..quoted.len() - 1], ItemKind::Field, Source::Type), detail);
                }
            }
        }
    }

    /// `object.` offers `object["key"]`.
    pub(super) fn keys_after_dot(&mut self, ty: TypeId, dot: Span) {
        let first = self.len();
        self.keys(ty);
        self.change_from(first, |completion| {
            completion.edit.span.start = dot.start;
            completion.edit.text = format!("[\"{}\"]", completion.label);
            completion.filter.insert(0, '.');
        });
    }

    /// The labels of a function but those that are `given`. Required ones come first.
    pub(super) fn labels(&mut self, callee: ExprId, given: &[Name]) {
        let Some((mut parameters, _)) = self.document.type_of(callee).and_then(|ty| self.document.function_parts(ty))
        else {
            return;
        };
        parameters.sort_by_key(|(label, _)| label.is_optional());
        for (label, ty) in parameters {
            if let Some(name) = label.name().filter(|name| !given.contains(name) && self.wants(name)) {
                let detail = format!("{}{}", self.document.show(ty), if label.is_optional() { "=?" } else { "" });
                self.add(Candidate::new(&Identifier(name).to_string(), ItemKind::Label, Source::Type), detail);
            }
        }
    }
}

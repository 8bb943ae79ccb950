//! The checker's side of the tables. Unless they were requested, each of these is one test that fails.

use super::{Analysis, Occurrence, Tables, Target};
use crate::api::{Interface, NoImports};
use crate::checker::Checker;
use crate::env::{Kind, Meaning};
use crate::model::{ConstructorDeclaration, DeclarationId, Definition, Member, Origin, Path, Scheme, TypeDeclaration};
use crate::solver::{TypeId, ValueType};
use crate::typed::VariableId;
use minires_diagnostics::Span;
use minires_syntax::Name;
use minires_syntax::ast::{ExprId, Ident, LongName, PatternId};
use rustc_hash::FxHashMap;
use std::sync::Arc;

#[derive(Default)]
pub struct Recorder {
    pub tables: Tables,
    /// The path and the type of what each declaration became.
    outcomes: FxHashMap<DeclarationId, (Path, Option<TypeId>)>,
    /// The occurrences of variables, by their indices. Only later is it known which variables are members.
    variables: Vec<(usize, VariableId)>,
}

impl Occurrence {
    fn new(kind: Kind, name: LongName, target: Target) -> Occurrence {
        Occurrence { kind, name, target, is_declaration: false, ty: None, owner: None, scheme: None, path: None }
    }
}

impl Recorder {
    /// Keeps the scope if the hole is in `span`. The innermost node does so last.
    fn keep_scope(&mut self, checker: &Checker, span: Span) {
        let is_new = self.tables.scope.as_ref().is_none_or(|kept| kept.position() != checker.scope.position());
        if checker.has_hole(span) && is_new {
            self.tables.scope = Some(checker.scope.clone());
        }
    }
}

impl Checker<'_> {
    #[inline]
    fn recording(&mut self, record: impl FnOnce(&mut Self, &mut Recorder)) {
        #[cold]
        #[inline(never)]
        fn rarely<'a>(checker: &mut Checker<'a>, record: impl FnOnce(&mut Checker<'a>, &mut Recorder)) {
            if let Some(mut recorder) = checker.recorder.take() {
                record(checker, &mut recorder);
                checker.recorder = Some(recorder);
            }
        }
        if self.recorder.is_some() {
            rarely(self, record);
        }
    }

    #[inline]
    pub fn has_hole(&self, span: Span) -> bool {
        let hole = self.options.analysis.and_then(|request| request.hole);
        hole.is_some_and(|(file, offset)| file == self.file && span.contains(Span::new(offset, offset)))
    }

    #[inline]
    pub fn record_scope(&mut self, span: Span) {
        self.recording(move |checker, recorder| recorder.keep_scope(checker, span));
    }

    #[inline]
    pub fn record_expression(&mut self, id: ExprId, ty: TypeId) {
        self.recording(move |checker, recorder| {
            recorder.tables.expressions.insert(id, ty);
            recorder.keep_scope(checker, checker.ast.exprs[id].span);
        });
    }

    #[inline]
    pub fn record_pattern(&mut self, id: PatternId, ty: TypeId) {
        self.recording(move |checker, recorder| {
            recorder.tables.patterns.insert(id, ty);
            recorder.keep_scope(checker, checker.ast.patterns[id].span);
        });
    }

    #[inline]
    pub fn record_declaration(&mut self, kind: Kind, name: Ident, origin: Origin) {
        self.recording(move |_, recorder| {
            let occurrence = Occurrence::new(kind, LongName::local(name.name, name.span), Target::Declaration(origin));
            recorder.tables.occurrences.push(Occurrence { is_declaration: true, ..occurrence });
        });
    }

    #[inline]
    pub fn record_binder(&mut self, name: Name, span: Span, variable: VariableId, ty: TypeId) {
        self.recording(move |checker, recorder| {
            let target = Target::Variable(checker.tree.variables[variable].span);
            let occurrence = Occurrence::new(Kind::Value, LongName::local(name, span), target);
            recorder.variables.push((recorder.tables.occurrences.len(), variable));
            recorder.tables.occurrences.push(Occurrence { is_declaration: true, ty: Some(ty), ..occurrence });
        });
    }

    #[inline]
    pub fn record_path(&mut self, origin: Origin, path: Path) {
        self.recording(move |_, recorder| _ = recorder.outcomes.insert(origin.id, (path, None)));
    }

    #[inline]
    pub fn record_let(&mut self, origin: Origin, module: Path, ty: &ValueType) {
        self.recording(move |checker, recorder| {
            if checker.is_in_this_file(origin) {
                recorder
                    .outcomes
                    .entry(origin.id)
                    .or_insert_with(|| (module, Some(checker.types.instantiate_value(ty))));
            }
        });
    }

    /// Notes the path of a member that this file declares, and of its fields or constructors.
    #[inline]
    pub fn record_member(&mut self, path: Path, member: &Member) {
        self.recording(move |checker, recorder| {
            let (path, scheme) = match member {
                Member::Value(value) => (path, Some(&value.scheme)),
                Member::Extension(extension) => (extension.extended, None),
                _ => (path, None),
            };
            let parts = parts_of(member).into_iter().map(|part| (part.origin, part.scheme));
            for (origin, scheme) in parts.chain([(member.origin(), scheme)]) {
                if checker.is_in_this_file(origin) {
                    let ty = scheme.and_then(|scheme| checker.types.instantiate(scheme).pop());
                    recorder.outcomes.entry(origin.id).or_insert((path, ty));
                }
            }
        });
    }

    /// Notes what a name was found to mean.
    #[inline]
    pub fn record_meaning(&mut self, kind: Kind, modules: &[Name], name: Name, span: Span, meaning: &Meaning) {
        self.recording(move |checker, recorder| {
            let (target, scheme, path) = match meaning {
                Meaning::Variable(value) => {
                    recorder.variables.push((recorder.tables.occurrences.len(), value.variable));
                    let scheme = if let ValueType::Polymorphic(scheme) = &value.ty { Some(scheme) } else { None };
                    (Target::Variable(checker.tree.variables[value.variable].span), scheme, None)
                }
                Meaning::Member(_, value) => (Target::Declaration(value.origin), Some(&value.scheme), None),
                // The members of a namespace are written nowhere, and stand for files.
                &Meaning::Declared(path, origin) if kind == Kind::Module && origin.id == DeclarationId::FILE => {
                    let file = checker.definitions.canonical(path);
                    (Target::Declaration(Origin::of_unit(file.name())), None, Some(file))
                }
                &Meaning::Declared(path, origin) => (Target::Declaration(origin), None, Some(path)),
                Meaning::Extension(own, _) => (Target::Declaration(own.constructor.origin), None, Some(own.extended)),
                Meaning::Part(..) | Meaning::Error => return,
            };
            let occurrence = Occurrence::new(kind, LongName { modules: modules.into(), name, span }, target);
            recorder.tables.occurrences.push(Occurrence { scheme: scheme.cloned(), path, ..occurrence });
        });
    }

    /// Notes the type at which the value that was just looked up is used.
    #[inline]
    pub fn record_instance(&mut self, name: &LongName, ty: TypeId) {
        self.recording(move |_, recorder| {
            let last = recorder.tables.occurrences.last_mut();
            last.filter(|last| last.kind == Kind::Value && last.name.span == name.span).map(|last| last.ty.insert(ty));
        });
    }

    /// Notes a field or a constructor of the type at `owner`. `types` gives a field's own and its record's, if they are wanted.
    #[inline]
    pub fn record_part(
        &mut self,
        kind: Kind,
        name: &LongName,
        (owner, origin): (Path, Origin),
        types: impl FnOnce(&mut Self) -> Option<(TypeId, TypeId)>,
    ) {
        self.recording(move |checker, recorder| {
            let occurrence = Occurrence::new(kind, *name, Target::Declaration(origin));
            let (ty, record) = types(checker).unzip();
            recorder.tables.occurrences.push(Occurrence { ty, owner: record, path: Some(owner), ..occurrence });
        });
    }

    /// Notes that `actual` is what `expected` describes, and so are their fields and constructors.
    #[inline]
    pub fn record_match(&mut self, actual: &Member, expected: &Member) {
        self.recording(move |_, Recorder { tables, .. }| {
            tables.matches.push((actual.origin(), expected.origin()));
            let pairs = parts_of(actual).into_iter().zip(parts_of(expected));
            let alike = pairs.filter(|(own, wanted)| own.name == wanted.name);
            tables.matches.extend(alike.map(|(own, wanted)| (own.origin, wanted.origin)));
        });
    }

    /// Notes that a type repeats the fields or the constructors of another, under a name of its own.
    #[inline]
    pub fn record_copy(&mut self, copy: &Arc<TypeDeclaration>, original: &Arc<TypeDeclaration>) {
        let Some(first) = self.recorder.as_ref().map(|recorder| recorder.tables.matches.len()) else { return };
        self.record_match(&Member::Type(copy.clone()), &Member::Type(original.clone()));
        self.recording(move |_, recorder| _ = recorder.tables.matches.remove(first));
    }

    pub fn record_missing_cases(&mut self, span: Span, missing: &[impl ToString]) {
        let patterns = missing.iter().map(ToString::to_string);
        self.recording(move |_, recorder| recorder.tables.missing_cases.push((span, patterns.collect())));
    }

    pub fn into_analysis(mut self, interface: &Interface) -> Option<Box<Analysis>> {
        let Recorder { mut tables, outcomes, variables } = *self.recorder?;
        for (index, variable) in variables {
            if let Some(&origin) = self.origins.of_variables.get(variable) {
                tables.occurrences[index].target = Target::Declaration(origin);
            }
        }
        for occurrence in tables.occurrences.iter_mut().filter(|own| own.is_declaration) {
            if let Target::Declaration(origin) = occurrence.target
                && let Some(&(path, ty)) = outcomes.get(&origin.id)
            {
                (occurrence.path, occurrence.ty) = (Some(path), ty);
            }
        }
        // The file's places have gone into its interface, unless that is the one of its `.resi`.
        let is_declared = Arc::ptr_eq(&interface.places, &self.origins.declared);
        let places = if is_declared { Arc::new(self.origins.places.finish()) } else { interface.places.clone() };
        let definitions = self.definitions.with_imports(&NoImports);
        Some(Box::new(Analysis { tables, places, types: self.types, equations: self.equations, definitions }))
    }
}

/// A field or a constructor.
struct Part<'a> {
    name: Name,
    origin: Origin,
    /// For a field, that of its declaration.
    scheme: Option<&'a Scheme>,
}

/// The fields and constructors of a member, with the fields of its inline records.
fn parts_of(member: &Member) -> Vec<Part<'_>> {
    let mut parts = Vec::new();
    match member {
        Member::Type(declaration) => add_parts(declaration, &mut parts),
        Member::Extension(extension) => add_inline_fields(&extension.constructor, &mut parts),
        _ => {}
    }
    parts
}

fn add_parts<'a>(declaration: &'a TypeDeclaration, parts: &mut Vec<Part<'a>>) {
    match &declaration.definition {
        Definition::Record(record) => {
            for (layout, field) in record.layout.fields.iter().zip(record.fields.iter()) {
                parts.push(Part { name: layout.name, origin: field.origin, scheme: Some(&field.scheme) });
            }
        }
        Definition::Variant(variant) => {
            for (layout, constructor) in variant.layout.constructors.iter().zip(variant.constructors.iter()) {
                parts.push(Part { name: layout.name, origin: constructor.origin, scheme: None });
                add_inline_fields(constructor, parts);
            }
        }
        Definition::Abstract | Definition::Extensible => {}
    }
}

fn add_inline_fields<'a>(constructor: &'a ConstructorDeclaration, parts: &mut Vec<Part<'a>>) {
    constructor.inline_record.iter().for_each(|record| add_parts(record, parts));
}

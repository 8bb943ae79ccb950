//! After `value->`: the functions whose first parameter takes that value.
//!
//! They are looked for in the module that the value's type belongs to, in scope, in the modules that the file
//! names, and last in the rest of the standard library.

use super::list::{Candidate, List, Source};
use super::names::is_writable;
use crate::ItemKind;
use indexmap::IndexMap;
use minires_diagnostics::Span;
use minires_syntax::ast::Label;
use minires_syntax::{Name, name};
use minires_typing::analysis::spelling::{Identifier, separated};
use minires_typing::analysis::{Kind, Meaning};
use minires_typing::model::{Builtin, Path, PathKind, Shape};
use minires_typing::solver::TypeId;

impl List<'_, '_> {
    /// `value.` offers `value->function`, from the type's own module.
    pub(super) fn pipes_after_dot(&mut self, receiver: TypeId, dot: Span) {
        let first = self.len();
        for path in self.homes(receiver) {
            if let Some(names) = self.names_of(path) {
                self.pipes_from(&names, &names, Source::Near, Some(receiver), None);
            }
        }
        self.change_from(first, |completion| {
            completion.label.insert_str(0, "->");
            completion.edit.span.start = dot.start;
            completion.edit.text.insert_str(0, "->");
            completion.filter.insert(0, '.');
        });
    }

    pub(super) fn pipes(&mut self, written: &[Name], receiver: Option<TypeId>, result: Option<TypeId>) {
        let [receiver, result] = [receiver, result].map(|ty| ty.filter(|&ty| !self.document.is_unknown(ty)));
        self.pipes_from(written, &[], Source::Named, receiver, result);
        if written.is_empty() {
            for (path, source) in self.modules_to_search(receiver) {
                if let Some(names) = self.names_of(path).filter(|names| !names.is_empty()) {
                    self.pipes_from(&names, &names, source, receiver, result);
                    let label = separated(&names, ".");
                    if source <= Source::Project && self.wants(&label) {
                        self.add(Candidate::new(&label, ItemKind::Module, Source::Project), String::new());
                    }
                }
            }
        }
        self.names(
            written,
            if written.is_empty() && self.typed.is_empty() {
                &[Kind::Module]
            } else {
                &[Kind::Module, Kind::Constructor]
            },
            None,
        );
    }

    fn modules_to_search(&mut self, receiver: Option<TypeId>) -> IndexMap<Path, Source> {
        let mut modules: IndexMap<Path, Source> =
            receiver.iter().flat_map(|&ty| self.homes(ty)).map(|path| (path, Source::Near)).collect();
        let named = self
            .document
            .tables
            .occurrences
            .iter()
            .filter(|own| own.kind == Kind::Module && own.name.span != Span::default());
        let mut others: Vec<(Path, Source)> = named.filter_map(|own| Some((own.path?, Source::Named))).collect();
        others.extend(
            [name!("Console"), name!("React")]
                .iter()
                .filter_map(|&own| Some((self.document.module_named(&[own])?, Source::Project))),
        );
        if receiver.is_some() {
            let library = self.meanings(&[name!("Stdlib")], Kind::Module).into_iter();
            others.extend(library.filter_map(|(_, meaning)| {
                if let Meaning::Declared(path, _) = meaning { Some((path, Source::Library)) } else { None }
            }));
        }
        for (path, source) in others {
            modules.entry(self.document.definitions.canonical(path)).or_insert(source);
        }
        modules
    }

    /// Offers the functions of the module that `modules` lead to, each with `prefix` in front.
    fn pipes_from(
        &mut self,
        modules: &[Name],
        prefix: &[Name],
        source: Source,
        receiver: Option<TypeId>,
        result: Option<TypeId>,
    ) {
        for (name, meaning) in self.meanings(modules, Kind::Value) {
            let label = separated(prefix.iter().map(Name::to_string).chain([Identifier(name).to_string()]), ".");
            let Some(ty) = (is_writable(name) && self.wants(&label)).then(|| self.instance(&meaning)).flatten() else {
                continue;
            };
            let Some((parameters, own_result)) = self.document.function_parts(ty) else { continue };
            let Some(&(_, first)) = parameters.iter().find(|(label, _)| *label == Label::Positional) else { continue };
            let takes_anything = self.document.is_unknown(first);
            let takes_receiver = receiver.is_none_or(|receiver| self.document.fits(receiver, first));
            // Behind a module that the user has written, everything is offered.
            let is_asked_for = modules.len() > prefix.len();
            if !is_asked_for && (!takes_receiver || takes_anything && source == Source::Library) {
                continue;
            }
            let origin = if let Meaning::Member(_, value) = &meaning { Some(value.origin) } else { None };
            let source = match origin.map_or(Source::Near, |origin| self.source_of(origin)) {
                own if takes_anything => own.max(Source::Project),
                own if modules.is_empty() => own,
                _ => source,
            };
            let gives_result = result.is_none_or(|result| self.document.fits(own_result, result));
            // The pipeline may go on, so what is expected of its end only breaks a tie among the far candidates.
            let source = if gives_result || source <= Source::Near { source } else { Source::Library };
            let (candidate, detail) = (Candidate::new(&label, ItemKind::Function, source), self.document.show(ty));
            self.add(Candidate { origin, misfits: !takes_receiver, ..candidate }, detail);
        }
    }

    /// The modules of a type and of those that it abbreviates.
    fn homes(&mut self, ty: TypeId) -> Vec<Path> {
        let (mut homes, mut next) = (Vec::new(), Some(ty));
        while let Some(ty) = next.filter(|_| homes.len() < 8)
            && let Shape::Named(path) = self.document.types.shape(ty)
        {
            let home = match path.as_builtin() {
                Some(builtin) => {
                    module_of(builtin).and_then(|module| self.document.module_named(&[name!("Stdlib"), module]))
                }
                None => path.parent().map(|parent| self.document.definitions.canonical(parent)),
            };
            homes.extend(home);
            next = self.document.solver().expand_once(ty);
        }
        homes
    }

    /// The fewest names that lead from the cursor to the module at `path`. None are needed for one that is open.
    fn names_of(&mut self, path: Path) -> Option<Vec<Name>> {
        let scope = self.document.tables.scope.as_ref();
        if path == Path::unit(self.document.file.unit) || scope.is_some_and(|scope| scope.is_open(path)) {
            return Some(Vec::new());
        }
        let mut full: Vec<Name> = self.document.printer().path(path).split('.').map(Name::new).collect();
        if let PathKind::Unit(unit) = path.root() {
            full.splice(0..0, unit.split('-').nth(1).map(Name::new));
        }
        // An alias of this file, such as `module M = Belt.Map`, is what its author would write.
        let aliases =
            self.document.tables.occurrences.iter().filter(|own| own.kind == Kind::Module && own.is_declaration);
        let aliases: Vec<Vec<Name>> = aliases.map(|own| vec![own.name.name]).collect();
        let suffixes = (0..full.len()).rev().map(|start| full[start..].to_vec());
        aliases.into_iter().chain(suffixes).find(|names| self.document.module_named(names) == Some(path))
    }
}

fn module_of(builtin: Builtin) -> Option<Name> {
    Some(Name::new(match builtin {
        Builtin::Int => "Int",
        Builtin::Float => "Float",
        Builtin::BigInt => "BigInt",
        Builtin::String => "String",
        Builtin::Bool => "Bool",
        Builtin::Array => "Array",
        Builtin::List => "List",
        Builtin::Option => "Option",
        Builtin::Result => "Result",
        Builtin::Dict => "Dict",
        Builtin::Promise => "Promise",
        Builtin::Char | Builtin::Unit | Builtin::Exn | Builtin::Unknown | Builtin::ExtensionConstructor => return None,
    }))
}

//! The types that a generated file defines.

use super::annotations::Annotation;
use super::{File, flat_name};
use crate::translate::has_existentials;
use crate::types::{Alias, Target, Type};
use minires_syntax::Name;
use minires_syntax::ast::{LongName, TypeExprKind};
use minires_typing::model::{Definition, Namespace, Path, Shape};

impl File<'_> {
    /// Adds a text for each type that has been mentioned since the last call, and for each that those mention.
    pub(super) fn define_mentioned(&mut self, definitions: &mut Vec<String>) {
        while let Some((&target, &name)) = self.names.get_index(definitions.len()) {
            definitions.push(match target {
                Target::Type(path) if self.is_imported(path) => String::new(),
                Target::Type(path) if self.is_own(path) => self.exported_type(path, name).unwrap_or_default(),
                _ => {
                    let alias = self.translator.alias(target);
                    self.print(|printer| _ = printer.alias(&name, &alias))
                }
            });
        }
    }

    /// An exported type that the source names through an alias of its module is exported under that name too.
    /// A signature does not tell, since its paths go through no alias.
    pub(super) fn mention_aliases(&mut self) {
        let module = self.translator.module;
        for (_, ty) in module.interface_file.unwrap_or(module.implementation_file).ast.types.iter() {
            if let TypeExprKind::Named(name, _) = &ty.kind
                && let Some(path) = self.find_type(Path::unit(module.unit), name)
                && let original = self.translator.canonical(path)
                && self.is_own(original)
                && self.names.contains_key(&Target::Type(original))
            {
                self.spell(Target::Type(path));
            }
        }
    }

    /// The file's own type that `name` means inside `module`.
    fn find_type(&mut self, module: Path, name: &LongName) -> Option<Path> {
        let scopes = std::iter::successors(Some(module), |module| module.parent());
        let mut paths = scopes.map(|scope| name.modules.iter().copied().fold(scope, Path::member).member(name.name));
        paths.find(|&path| self.translator.written(Namespace::Type, path).is_some())
    }

    fn exported_type(&mut self, path: Path, name: Name) -> Option<String> {
        let declaration = self.translator.definitions.type_declaration(path)?.clone();
        let is_original = self.translator.unalias_once(path).is_none();
        let annotation = Some(Annotation::of(&self.translator, Namespace::Type, path)).filter(|_| is_original);
        let Annotation { is_opaque, rename, import, .. } = annotation.unwrap_or_default();
        let is_abstract = matches!(declaration.definition, Definition::Abstract) && !declaration.has_manifest();
        let is_opaque = is_opaque || is_abstract || is_original && has_existentials(&declaration);
        let is_interface = self.is_interface(path);
        let doc = self.translator.doc(Namespace::Type, path, declaration.origin);
        let written = self.translator.written(Namespace::Type, path).filter(|_| is_original && !is_opaque);
        for inherited in written.map(|entry| entry.inherited.clone()).unwrap_or_default() {
            self.find_type(path.parent()?, inherited).map(|inherited| self.spell(Target::Type(inherited)));
        }

        let mut variables = self.translator.variables_of(path);
        let arguments: Vec<Type> = variables.iter().map(|&variable| Type::Variable(variable)).collect();
        // The official type has no parameter for a `_`, so it must be possible to give none.
        let parameters = &declaration.head.roots()[..declaration.arity()];
        if parameters.iter().any(|&root| declaration.head.shape(root) == Shape::Variable(None)) {
            variables.iter_mut().for_each(|variable| *variable = Name::new(&format!("{variable} = unknown")));
        }
        let applied = |name: &str| Type::global(Name::new(name).as_str(), arguments.clone());
        let body = match import {
            Some(import) => Some(applied(&self.import("import type", import, path.name(), &format!("$${name}")))),
            None => (!is_opaque).then(|| self.translator.alias(Target::Type(path)).body),
        };
        let definition = self.print(|printer| {
            printer.doc(doc.as_deref()).text("export ");
            match body {
                Some(body @ Type::Object(_)) if is_interface => {
                    printer.text("interface ").text(&name).variables(&variables).text(" ").ty(&body)
                }
                Some(body) => printer.alias(&name, &Alias { variables: variables.clone(), body }),
                None => {
                    let content = if arguments.is_empty() { Type::unknown() } else { Type::union(arguments.clone()) };
                    printer.text("abstract class ").text(&name).variables(&variables);
                    printer.text(" { protected opaque!: ").ty(&content).text(" }")
                }
            };
        });
        let Some(rename) = rename.map(flat_name).filter(|&rename| rename != name) else { return Some(definition) };
        let alias = Alias { variables, body: applied(&name) };
        Some(definition + &self.print(|printer| _ = printer.text("export ").alias(&rename, &alias)))
    }
}

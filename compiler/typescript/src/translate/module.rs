//! Modules as values: a module is an object, and a functor is a function.
//!
//! A module of which only the type is known is a *placeholder*, and its abstract types become variables:
//!
//! ```text
//! module type Ord = {type t; let compare: (t, t) => int}    type Ord<T> = { compare: (a: T, b: T) => number }
//! module Make = (Key: Ord) => {type t = array<Key.t>; …}    function Make<KeyT>(Key: Ord<KeyT>): { … }
//! ```
//!
//! A type that is declared inside a functor *captures* these variables, as parameters in front of its own.

use super::Translator;
use crate::MOST_DEPTH;
use crate::types::{Alias, Parameter, Property, Target, Type};
use indexmap::IndexMap;
use minires_lower::identifier;
use minires_syntax::{Name, deep};
use minires_typing::View;
use minires_typing::model::{Definition, Functor, Member, ModuleType, Path, PathKind, Signature};
use rustc_hash::FxHashMap;

/// A module type can double the one before it, so the search for abstract types has to end somewhere.
const MOST_SEARCHED_MODULES: usize = 200;

#[derive(Default)]
pub struct Placeholders {
    all: FxHashMap<Path, Placeholder>,
    /// The one placeholder that stands for any module of a declared module type.
    of_module_types: FxHashMap<Path, Path>,
}

struct Placeholder {
    module_type: Option<Path>,
    /// Its abstract types, after those of the placeholders that were in scope where it was declared.
    captured: Vec<Path>,
    own: Vec<Path>,
}

impl Placeholders {
    pub fn module_type_of(&self, module: Path) -> Option<Path> {
        self.all.get(&module)?.module_type
    }

    /// The abstract types that the definition at `path` may depend on.
    fn captured(&self, path: Path) -> Vec<Path> {
        match path.kind() {
            PathKind::Member(parent, _) => {
                Some(deep(|| self.captured(parent))).filter(|all| !all.contains(&path)).unwrap_or_default()
            }
            PathKind::Apply(functor, argument) => {
                let mut all = deep(|| self.captured(functor));
                let further: Vec<Path> =
                    deep(|| self.captured(argument)).into_iter().filter(|own| !all.contains(own)).collect();
                all.extend(further);
                all
            }
            _ => self.all.get(&path).map(|own| own.captured.clone()).unwrap_or_default(),
        }
    }
}

pub fn is_too_deep(path: Path) -> bool {
    let outer = |path: &Path| match path.kind() {
        PathKind::Member(outer, _) | PathKind::Apply(outer, _) => Some(outer),
        _ => None,
    };
    std::iter::successors(Some(path), outer).nth(MOST_DEPTH).is_some()
}

impl Translator<'_> {
    /// The type of the object or the function that is the module at `path`.
    pub fn module_value(&mut self, path: Path, declared: &ModuleType) -> Type {
        if let ModuleType::Named(name) = *declared {
            return match self.gentype {
                Some(_) => Type::unknown(),
                None => self.module_type_reference(name, |translator, steps| {
                    translator.named(steps.iter().copied().fold(path, Path::member), Vec::new())
                }),
            };
        }
        deep(|| match self.definitions.view(path) {
            _ if is_too_deep(path) => Type::unknown(),
            View::Signature(signature) => self.members(&signature),
            View::Functor(functor) if self.gentype.is_none() => self.functor(path, &functor),
            _ => Type::unknown(),
        })
    }

    fn members(&mut self, signature: &Signature) -> Type {
        let mut properties = IndexMap::new();
        for (name, member) in signature.iter().filter(|(_, member)| member.exists_at_run_time()) {
            let path = signature.this.member(name);
            let ty = match member {
                Member::Value(value) => self.value(path, &value.scheme),
                Member::Module(ModuleType::Alias(_), _) => Type::word("undefined"),
                Member::Module(ty, _) => self.module_value(path, ty),
                _ if self.gentype.is_some() => continue,
                _ => Type::word("string"),
            };
            let (key, doc) = (identifier(name), self.doc(member.namespace(), path, member.origin()));
            let is_optional = matches!(member, Member::Module(ModuleType::Alias(_), _));
            properties.insert(key, Property { doc, is_optional, ..Property::readonly(&key, ty) });
        }
        // A recursive module that has only types is `undefined`.
        if properties.is_empty() && self.gentype.is_none() {
            return Type::unknown();
        }
        Type::Object(properties.into_values().collect())
    }

    fn functor(&mut self, path: Path, functor: &Functor) -> Type {
        let name = functor.parameter.name();
        let ty = functor.parameter_type.clone().unwrap_or(ModuleType::Error);
        let parameter = self.new_placeholder(name, &ty, None, self.known.iter().map(|&(path, _)| path).collect());
        let Alias { variables, mut body } = self.quantified(|translator| {
            translator.bind_abstract_types(&translator.placeholders.all[&parameter].own.clone());
            let given = functor.parameter_type.iter().map(|ty| translator.module_value(parameter, ty));
            let parameters = given.map(|ty| Parameter::required(Some(name), ty)).collect();
            let result = path.apply(parameter);
            let declared = translator.definitions.declared_type(result);
            Type::function(parameters, translator.module_value(result, &declared))
        });
        if let Type::Function(function) = &mut body {
            function.variables = variables;
        }
        body
    }

    /// `module(S with type t = int)`. An abstract type that is not `known` stays opaque.
    pub(super) fn package(&mut self, module_type: Path, known: &FxHashMap<Name, Type>) -> Type {
        let module = self.placeholder_for(module_type);
        let at = |steps: &mut dyn Iterator<Item = Name>| steps.fold(module, Path::member);
        let known = known.iter().map(|(label, ty)| (at(&mut label.split('.').map(Name::new)), ty.clone()));
        if self.gentype.is_some() {
            if self.expanding.contains(&module) {
                return Type::unknown();
            }
            self.expanding.push(module);
            let object = self.quantified(|translator| {
                translator.known.extend(known);
                translator.module_value(module, &ModuleType::Error)
            });
            self.expanding.pop();
            return object.body;
        }
        let known: FxHashMap<Path, Type> = known.collect();
        self.module_type_reference(module_type, |_, steps| {
            let path = at(&mut steps.iter().copied());
            known.get(&path).cloned().unwrap_or(Type::Reference(Target::Type(path), Vec::new()))
        })
    }

    /// `argument` gives the type for the abstract type at the end of some steps into the module.
    fn module_type_reference(&mut self, name: Path, argument: impl Fn(&mut Self, &[Name]) -> Type) -> Type {
        let (name, module) = (self.canonical(name), self.placeholder_for(name));
        if name.parent().is_some_and(is_too_deep) {
            return Type::unknown();
        }
        let mut arguments = self.captured_types(name);
        for path in self.placeholders.all[&module].own.clone() {
            arguments.push(argument(self, &path.members_from(module).unwrap_or_default()));
        }
        Type::Reference(Target::ModuleType(name), arguments)
    }

    pub(super) fn module_type_definition(&mut self, name: Path) -> Type {
        let module = self.placeholder_for(name);
        self.bind_captured_types(module);
        let definition = self.definitions.module_type(name).unwrap_or(ModuleType::Error);
        self.module_value(module, &definition)
    }

    fn placeholder_for(&mut self, module_type: Path) -> Path {
        let name = self.canonical(module_type);
        if let Some(&module) = self.placeholders.of_module_types.get(&name) {
            return module;
        }
        let module =
            self.new_placeholder(name.name(), &ModuleType::Named(name), Some(name), self.placeholders.captured(name));
        self.placeholders.of_module_types.insert(name, module);
        module
    }

    fn new_placeholder(&mut self, name: Name, ty: &ModuleType, module_type: Option<Path>, outer: Vec<Path>) -> Path {
        let module = self.definitions.new_local_module(name);
        self.definitions.define_module(module, ty.clone());
        let own = if self.gentype.is_none() { self.abstract_types(module) } else { Vec::new() };
        self.placeholders.all.insert(module, Placeholder { module_type, captured: [outer, own.clone()].concat(), own });
        module
    }

    /// Those that have parameters are left out: a variable of TypeScript cannot take arguments.
    fn abstract_types(&mut self, module: Path) -> Vec<Path> {
        let (mut found, mut modules) = (Vec::new(), vec![module]);
        for index in 0..MOST_SEARCHED_MODULES {
            let Some(&module) = modules.get(index) else { break };
            let View::Signature(signature) = self.definitions.view(module) else { continue };
            for (name, member) in signature.iter() {
                match member {
                    Member::Type(own)
                        if own.head.roots().is_empty() && matches!(own.definition, Definition::Abstract) =>
                    {
                        found.push(module.member(name));
                    }
                    Member::Module(ty, _) if !matches!(ty, ModuleType::Alias(_)) => modules.push(module.member(name)),
                    _ => {}
                }
            }
        }
        found
    }

    fn bind_abstract_types(&mut self, types: &[Path]) {
        for &path in types {
            let module = Path::new(path.root());
            let own_name = Some(module.name()).filter(|_| self.placeholders.module_type_of(module).is_none());
            let steps = own_name.into_iter().chain(path.members_from(module).unwrap_or_default());
            let variable = self.new_variable(Some(&steps.map(Name::as_str).collect::<Vec<_>>().join(".")));
            self.known.push((path, Type::Variable(variable)));
        }
    }

    pub(super) fn bind_captured_types(&mut self, path: Path) {
        self.bind_abstract_types(&self.placeholders.captured(path));
    }

    pub(super) fn captured_types(&mut self, path: Path) -> Vec<Type> {
        self.placeholders.captured(path).into_iter().map(|own| self.named(own, Vec::new())).collect()
    }

    pub fn is_in_placeholder(&self, path: Path) -> bool {
        self.placeholders.all.contains_key(&Path::new(path.root()))
    }

    /// The steps of a path as text, from its unit on. The placeholder for a module type goes by that one's path.
    pub fn steps(&self, path: Path) -> Vec<String> {
        let mut steps = match path.kind() {
            PathKind::Member(parent, _) | PathKind::Apply(parent, _) => deep(|| self.steps(parent)),
            _ if let Some(module_type) = self.placeholders.module_type_of(path) => return self.steps(module_type),
            _ => Vec::new(),
        };
        match (path.kind(), steps.last_mut()) {
            (PathKind::Apply(_, argument), Some(functor)) => {
                *functor += &format!("({})", deep(|| self.steps(argument)).join("."))
            }
            _ => steps.push(path.name().to_string()),
        }
        steps
    }

    /// The name for a copy of what is at `path`, such as `JSON_t`.
    pub fn name_of_copy(&self, path: Path) -> String {
        let steps = self.steps(path);
        let steps = steps.iter().filter(|step| *step != &*self.module.unit && *step != "Pervasives");
        let short =
            |step: &String| step.trim_start_matches("Stdlib_").split(['(', '-']).next().unwrap_or_default().to_owned();
        steps.map(short).collect::<Vec<_>>().join("_")
    }
}

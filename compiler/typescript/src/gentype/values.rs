//! The values of a generated file: those that it takes from the JavaScript, and those that it passes on to it.

use super::File;
use super::annotations::{Import, Value};
use crate::names::{module_name, with_underscores};
use crate::types::{Alias, Property, Target, Type, quoted};
use indexmap::{IndexMap, IndexSet};
use minires_js::Format;
use minires_lower::{export_name, identifier, is_identifier};
use minires_syntax::{Name, deep};
use minires_typing::model::{Namespace, Path, PathKind, Shape};

impl File<'_> {
    /// The JavaScript takes each `@genType.import` from the generated file, which takes it from where it is.
    pub(super) fn forwarded_values(&mut self, all: &IndexSet<(Name, Import)>, typed: &[(Name, Value)]) -> Vec<String> {
        let forward = |&(target, import): &(Name, Import)| {
            let value = typed.iter().find(|(own, _)| *own == target);
            let ty = value.map_or_else(Type::unknown, |(_, value)| self.type_of(value));
            let stem = with_underscores(&target);
            let (original, checked) = (format!("{stem}NotChecked"), format!("{stem}TypeChecked"));
            let original = self.import("import", import, target, &original);
            self.constant(None, &checked, &ty, &original) + &self.constant(None, &target, &Type::unknown(), &checked)
        };
        all.iter().map(forward).collect()
    }

    /// Gives the statements that load the JavaScript, and the exports. If the JavaScript imports this file too,
    /// it is loaded only once the imported values are in place.
    pub(super) fn values(&mut self, values: &[Value], is_circular: bool) -> (String, Vec<String>) {
        let file = Path::unit(self.translator.module.unit);
        let (mut units, mut exports, mut modules) = (IndexMap::new(), Vec::new(), Vec::new());
        for value in values {
            let (ty, name) = (self.type_of(value), value.path.name());
            let doc = self.translator.written(Namespace::Value, value.path).and_then(|entry| entry.doc.clone());
            let steps = value.path.parent().and_then(|parent| parent.members_from(file)).unwrap_or_default();
            let own_name = value.rename.filter(|_| name != "default").unwrap_or(&name);
            let flat: Vec<&str> = steps.iter().map(|step| step.as_str()).chain([own_name]).collect();
            let access = self.access(value.path, &mut units);
            exports.extend(self.props(value, &ty));
            exports.push(self.constant(doc.as_deref(), &with_underscores(&flat.join("_")), &ty, &access));
            if !steps.is_empty() {
                let keys: Vec<Name> =
                    steps.iter().take(1).copied().chain(steps[1..].iter().map(|&own| identifier(own))).collect();
                insert_member(&mut modules, &keys, Property { doc, ..Property::mutable(&identifier(name), ty) });
            }
        }
        for Property { key, ty, .. } in modules {
            let name = key.unwrap_or_else(|| file.name());
            let module = self.translator.definitions.canonical(file.member(name));
            let access = self.access(module, &mut units);
            exports.push(self.constant(None, &with_underscores(&name), &ty, &access));
        }
        let load = |(&unit, name): (&Name, &String)| match quoted(&(self.context.javascript)(unit)) {
            specifier if is_circular || self.context.settings.format == Format::CommonJs => {
                format!("const {name} = require({specifier});\n")
            }
            specifier => format!("import * as {name} from {specifier};\n"),
        };
        (units.iter().map(load).collect(), exports)
    }

    fn type_of(&mut self, value: &Value) -> Type {
        // A component's props are spelled out, but their type is exported all the same.
        for props in value.scheme.paths().filter(|path| path.name() == "props") {
            if self.translator.home(props) == Some(self.translator.module.unit) {
                self.spell(Target::Type(props));
            }
        }
        self.translator.value(value.path, &value.scheme)
    }

    /// A component that takes an object has no `props`, and gets a name for that object's type.
    fn props(&mut self, Value { path, scheme, .. }: &Value, ty: &Type) -> Option<String> {
        let Type::Reference(Target::React("ComponentType"), props) = ty else { return None };
        let parameter = *scheme.children(scheme.roots()[0]).first()?;
        let name = if path.name() == "make" { "Props".to_owned() } else { format!("{}_Props", path.name()) };
        let name = (scheme.shape(parameter) == Shape::Object).then(|| self.taken.take(super::flat_name(&name)))?;
        let alias = Alias { variables: Vec::new(), body: props.first()?.clone() };
        Some(self.print(|printer| _ = printer.text("export ").alias(&name, &alias)))
    }

    /// The expression for a value or a module. An alias of a module has no value, so this goes to its target.
    fn access(&mut self, path: Path, units: &mut IndexMap<Name, String>) -> String {
        let Some(parent) = path.parent().map(|parent| self.translator.definitions.canonical(parent)) else {
            let stem = || Name::new(&format!("{}JS", with_underscores(module_name(path.name()))));
            return units.entry(path.name()).or_insert_with(|| self.taken.take(stem()).to_string()).clone();
        };
        let spell = if matches!(parent.kind(), PathKind::Unit(_)) { export_name } else { identifier };
        format!("{}.{}", deep(|| self.access(parent, units)), spell(path.name()))
    }

    /// `export const name: ty = value`, also for a name that no constant can have.
    fn constant(&mut self, doc: Option<&str>, name: &str, ty: &Type, value: &str) -> String {
        let local = identifier(Name::new(name));
        let (start, end) = match name {
            "default" => ("export const ", format!("export default {local};\n")),
            _ if local == name => ("export const ", String::new()),
            _ if is_identifier(name) => ("const ", format!("export {{ {local} as {name} }};\n")),
            _ => ("const ", format!("export {{ {local} as {} }};\n", quoted(name))),
        };
        let value = format!(" = {value} as any;");
        self.print(|printer| _ = printer.doc(doc).text(start).text(&local).text(": ").ty(ty).text(&value)) + &end
    }
}

/// Adds a value to the type of the module that holds it, `steps` away.
fn insert_member(members: &mut Vec<Property>, steps: &[Name], value: Property) {
    let [step, rest @ ..] = steps else { return members.push(value) };
    if members.last().is_none_or(|last| last.key != Some(*step)) {
        members.push(Property::mutable(step, Type::Object(Vec::new())));
    }
    if let Some(Property { ty: Type::Object(inner), .. }) = members.last_mut() {
        deep(|| insert_member(inner, rest, value));
    }
}

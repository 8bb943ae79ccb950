//! A declaration file, which names exactly what the JavaScript beside it exports.
//!
//! A nested module is a namespace. The types that no other file exports, such as the library's, are copied to the end.

use crate::Module;
use crate::names::{Taken, module_name, type_name, with_underscores};
use crate::print::Printer;
use crate::translate::{Translator, is_too_deep};
use crate::types::{Alias, Target, Type, quoted};
use indexmap::IndexMap;
use minires_lower::identifier;
use minires_syntax::{Name, deep, name};
use minires_typing::View;
use minires_typing::model::{Member, ModuleType, Namespace, Path, Signature};
use rustc_hash::FxHashSet;

/// The name under which TypeScript looks for the declarations of a JavaScript file.
pub fn declarations_name(file_name: &str) -> String {
    let (stem, extension) = file_name.rsplit_once('.').unwrap_or((file_name, "js"));
    match extension {
        "js" | "jsx" => format!("{stem}.d.ts"),
        "mjs" => format!("{stem}.d.mts"),
        "cjs" => format!("{stem}.d.cts"),
        _ => format!("{stem}.d.{extension}.ts"),
    }
}

pub fn declarations(module: &Module) -> String {
    let mut file = File {
        translator: Translator::new(module, None),
        taken: Taken::default(),
        scopes: Vec::new(),
        imports: IndexMap::new(),
        copies: IndexMap::new(),
        needs_dom: false,
    };
    let signature = module.interface.signature();
    file.reserve_names(signature);
    let members = file.members(signature);
    let mut copies = Vec::new();
    while let Some((&target, &name)) = file.copies.get_index(copies.len()) {
        let alias = file.translator.alias(target);
        copies.push(file.print(|printer| _ = printer.alias(&name, &alias)));
    }
    // Without this, what is not marked `export` would be exported all the same, and an empty file would be no module.
    let ending = (!copies.is_empty() || members.is_empty()).then(|| "export {};\n".to_owned());
    let header =
        format!("{}\n{}", minires_js::HEADER, if file.needs_dom { "/// <reference lib=\"dom\" />\n" } else { "" });
    let import = |(specifier, name): (&String, &Name)| format!("import type * as {name} from {};\n", quoted(specifier));
    let imports = Some(file.imports.iter().map(import).collect::<String>()).filter(|text| !text.is_empty());
    [header].into_iter().chain(imports).chain(members).chain(copies).chain(ending).collect::<Vec<_>>().join("\n")
}

struct File<'a> {
    translator: Translator<'a>,
    taken: Taken,
    /// The namespaces around what is being printed, the file first.
    scopes: Vec<Scope>,
    imports: IndexMap<String, Name>,
    copies: IndexMap<Target, Name>,
    needs_dom: bool,
}

struct Scope {
    module: Path,
    /// The names of its types, and those of its namespaces.
    declared: FxHashSet<(Meaning, Name)>,
}

/// TypeScript looks up `t` among types and the `M` of `M.t` among namespaces.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Meaning {
    Type,
    Namespace,
}

fn declared_name(name: Name, member: &Member) -> Option<(Meaning, Name)> {
    match member {
        Member::Value(_) => None,
        Member::Module(..) => Some((Meaning::Namespace, identifier(name))),
        Member::Type(_) | Member::Extension(_) | Member::ModuleType(..) => Some((Meaning::Type, type_name(&name))),
    }
}

impl File<'_> {
    /// Keeps imports, copies and variables from taking a name that a namespace would hide.
    fn reserve_names(&mut self, signature: &Signature) {
        for (name, member) in signature.iter() {
            let Some((meaning, spelled)) = declared_name(name, member) else {
                if name.starts_with(|first: char| !first.is_ascii_lowercase()) {
                    self.taken.reserve(identifier(name));
                }
                continue;
            };
            self.taken.reserve(spelled);
            self.translator.reserved.extend((meaning == Meaning::Type).then_some(spelled));
            if matches!(member, Member::Module(ty, _) if !matches!(ty, ModuleType::Alias(_)))
                && !is_too_deep(signature.this.member(name))
                && let View::Signature(inner) = self.translator.definitions.view(signature.this.member(name))
            {
                deep(|| self.reserve_names(&inner));
            }
        }
    }

    fn members(&mut self, signature: &Signature) -> Vec<String> {
        let declared = signature.iter().filter_map(|(name, member)| declared_name(name, member)).collect();
        self.scopes.push(Scope { module: signature.this, declared });
        let members = signature.iter().filter_map(|(name, member)| self.member(signature, name, member)).collect();
        self.scopes.pop();
        members
    }

    fn member(&mut self, signature: &Signature, name: Name, member: &Member) -> Option<String> {
        let path = signature.this.member(name);
        let doc = self.translator.doc(member.namespace(), path, member.origin());
        let doc = doc.as_deref();
        Some(match member {
            Member::Value(value) if member.exists_at_run_time() => {
                let ty = self.translator.value(path, &value.scheme);
                self.value(doc, name, &ty)
            }
            Member::Value(_) => return None,
            Member::Type(_) => self.exported(doc, name, Target::Type(path)),
            Member::ModuleType(..) => self.exported(doc, name, Target::ModuleType(path)),
            // An exception gives way to a module or a module type of its name.
            Member::Extension(_) if signature.get(Namespace::Module, name).is_some() => return None,
            Member::Extension(extension) => {
                let identity = self.value(doc, name, &Type::word("string"));
                if signature.get(Namespace::ModuleType, name).is_some() {
                    return Some(identity);
                }
                let body = self.translator.extension(path, extension);
                identity + &self.alias(doc, name, &Alias { variables: Vec::new(), body })
            }
            Member::Module(ModuleType::Alias(target), _) => {
                let note = format!("An alias of the module `{}`, which has no value.", module_name(target.name()));
                self.value(Some(&note), name, &Type::word("undefined"))
            }
            Member::Module(..) if is_too_deep(path) => self.value(doc, name, &Type::unknown()),
            Member::Module(ty, _) => match self.translator.definitions.view(path) {
                View::Signature(inner) => deep(|| self.namespace(doc, name, &inner)),
                View::Functor(functor) => {
                    let ty = self.translator.module_value(path, &ModuleType::Functor(functor));
                    self.value(doc, name, &ty)
                }
                _ => {
                    let ty = self.translator.module_value(path, ty);
                    self.value(doc, name, &ty)
                }
            },
        })
    }

    fn exported(&mut self, doc: Option<&str>, name: Name, target: Target) -> String {
        let alias = self.translator.alias(target);
        self.alias(doc, name, &alias)
    }

    fn alias(&mut self, doc: Option<&str>, name: Name, alias: &Alias) -> String {
        self.print(|printer| _ = printer.doc(doc).text("export ").alias(&type_name(&name), alias))
    }

    fn value(&mut self, doc: Option<&str>, name: Name, ty: &Type) -> String {
        let (is_default, name) = (name == "default" && self.scopes.len() == 1, identifier(name));
        let declaration = self.print(|printer| {
            printer.doc(doc).text(if is_default { "declare " } else { "export " });
            match ty {
                Type::Function(function) => printer.text("function ").text(&name).signature(function, ": "),
                _ if ty.is("void") => printer.text("const ").text(&name).text(": undefined"),
                _ => printer.text("const ").text(&name).text(": ").ty(ty),
            };
            printer.text(";");
        });
        if is_default { format!("{declaration}export default {name};\n") } else { declaration }
    }

    fn namespace(&mut self, doc: Option<&str>, name: Name, signature: &Signature) -> String {
        // To TypeScript a namespace of types is no value, but it is exported: as `{}` or, if recursive, as `undefined`.
        let has_values = signature.iter().any(|(_, member)| member.exists_at_run_time());
        let object = if has_values { String::new() } else { self.value(doc, name, &Type::unknown()) };
        let members = self.members(signature).join("\n");
        if members.is_empty() {
            return object;
        }
        let opening =
            self.print(|printer| _ = printer.doc(doc).text(&format!("export namespace {} {{", identifier(name))));
        opening + &members + &self.print(|printer| _ = printer.text("}")) + &object
    }

    fn print(&mut self, print: impl FnOnce(&mut Printer)) -> String {
        let depth = self.scopes.len().saturating_sub(1);
        let mut spell = |target| self.spell(target);
        let mut printer = Printer::new(depth, &mut spell);
        print(&mut printer);
        printer.finish()
    }

    fn spell(&mut self, target: Target) -> String {
        match target {
            Target::Global(name) | Target::Dom(name) => {
                self.needs_dom |= matches!(target, Target::Dom(_));
                let is_hidden = self.translator.reserved.contains(&Name::new(name));
                format!("{}{name}", if is_hidden { "globalThis." } else { "" })
            }
            Target::React(name) => format!("{}.{name}", self.import("react".to_owned(), "React")),
            Target::Type(path) | Target::ModuleType(path) => match self.translator.home(path) {
                Some(unit) => self.qualified(unit, path),
                None => self.copy(target, type_name(&with_underscores(&self.translator.name_of_copy(path)))),
            },
            Target::Option => self.copy(target, name!("option")),
            Target::Cycle(_) => self.copy(target, name!("recursive")),
        }
    }

    /// The shortest name that is not hidden. Failing that, the file imports itself.
    fn qualified(&mut self, unit: Name, path: Path) -> String {
        let spelled = |from: Path| {
            let mut steps = path.parent()?.members_from(from)?;
            steps.iter_mut().for_each(|step| *step = identifier(*step));
            steps.push(type_name(&path.name()));
            Some(steps)
        };
        let join = |steps: &[Name]| steps.iter().map(|step| step.as_str()).collect::<Vec<_>>().join(".");
        let file = Path::unit(self.translator.module.unit);
        for depth in (0..self.scopes.len().max(1)).rev() {
            let Some(steps) = spelled(self.scopes.get(depth).map_or(file, |scope| scope.module)) else { continue };
            let first = (if steps.len() == 1 { Meaning::Type } else { Meaning::Namespace }, steps[0]);
            if !self.scopes.iter().skip(depth + 1).any(|scope| scope.declared.contains(&first)) {
                return join(&steps);
            }
        }
        let specifier = (self.translator.module.specifier)(unit).unwrap_or_default();
        format!(
            "{}.{}",
            self.import(specifier, module_name(unit)),
            join(&spelled(Path::unit(unit)).unwrap_or_default())
        )
    }

    fn import(&mut self, specifier: String, stem: &str) -> Name {
        *self.imports.entry(specifier).or_insert_with(|| self.taken.take(identifier(Name::new(stem))))
    }

    fn copy(&mut self, target: Target, stem: Name) -> String {
        self.copies.entry(target).or_insert_with(|| self.taken.take(stem)).to_string()
    }
}

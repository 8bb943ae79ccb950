//! Members of signatures, and module types.
//!
//! A signature keeps neither `rec` nor scopes, so both are worked out again. A member that mentions
//! a later one starts a recursive group. A type whose name the signature hides gets a stand-in:
//!
//! ```rescript
//! module Inner: {
//!   type outer_t
//!   type t
//!   let wrap: outer_t => t
//! } with type outer_t := t
//! ```

use super::doc_comments::AbstractRecord;
use super::mentions::{Mention, mentions};
use super::spelling::{Identifier, separated};
use super::{Printer, angled, indent};
use crate::model::{Definition, Member, ModuleType, Namespace, Path, PathKind, Shape, Signature, TypeDeclaration};
use indexmap::IndexSet;
use minires_syntax::{Name, deep};
use std::ops::Range;

impl Printer {
    /// The member as it would be declared in a signature.
    pub fn member(&mut self, name: Name, member: &Member) -> String {
        self.declare(keyword(member), name, member)
    }

    /// `keyword` opens a type or a module.
    fn declare(&mut self, keyword: &str, name: Name, member: &Member) -> String {
        let text = match member {
            Member::Type(_) if let Some(record) = self.abstract_record(member) => {
                let keyword = if keyword == "type" && record.is_recursive { "type rec" } else { keyword };
                format!("{}{keyword} {}", record.attribute, record.text)
            }
            Member::Value(value) => match &value.external {
                Some(external) => self.external(name, value, external),
                None => format!("let {}: {}", Identifier(name), self.writer(&value.scheme).ty(value.scheme.roots()[0])),
            },
            Member::Type(declaration) => {
                let writable = self.without_applications(name, declaration);
                self.type_declaration(keyword, name, writable.as_ref().unwrap_or(declaration))
            }
            Member::Extension(extension) => self.extension(name, extension),
            Member::Module(ModuleType::Alias(target), _) => format!("{keyword} {name} = {}", self.path(*target)),
            Member::Module(ty, _) => {
                // A recursive module can mention its later members only through its own name.
                let place = self.place.filter(|_| keyword == "module").map(|place| place.member(name));
                format!("{keyword} {name}: {}", self.module_type_at(place, ty))
            }
            Member::ModuleType(Some(ty), _) => format!("module type {name} = {}", self.module_type(ty)),
            Member::ModuleType(None, _) => format!("module type {name}"),
        };
        format!("{}{text}", self.doc_comments_on(name, member.origin()))
    }

    fn abstract_record(&self, member: &Member) -> Option<&AbstractRecord> {
        self.doc_comments.as_ref()?.abstract_record(member.origin())
    }

    /// `F(X).t` cannot be written. So in an interface the first type that equals it becomes
    /// abstract, and is its name from then on.
    fn without_applications(&mut self, name: Name, declaration: &TypeDeclaration) -> Option<TypeDeclaration> {
        let is_unwritable = |path: Path| path.is_in_application() && !self.applications.contains_key(&path);
        let head = &declaration.head;
        if self.doc_comments.is_none() || !head.paths().any(is_unwritable) {
            return None;
        }
        if let (Some(place), Some(&manifest)) = (self.place, head.roots().get(declaration.arity()))
            && let Shape::Named(path) = head.shape(manifest)
            && head.children(manifest) == &head.roots()[..declaration.arity()]
        {
            self.applications.insert(path, place.member(name));
        }
        Some(TypeDeclaration { head: head.with_roots(declaration.arity()), ..declaration.clone() })
    }

    pub fn module_type(&mut self, ty: &ModuleType) -> String {
        self.module_type_at(None, ty)
    }

    /// The type of the module at `place`, or of none in particular.
    fn module_type_at(&mut self, place: Option<Path>, ty: &ModuleType) -> String {
        deep(|| {
            let (outer, depth) = (std::mem::replace(&mut self.place, place), self.scopes.len());
            self.scopes.extend(place);
            let text = self.module_type_by_kind(ty);
            self.scopes.truncate(depth);
            self.place = outer;
            text
        })
    }

    fn module_type_by_kind(&mut self, ty: &ModuleType) -> String {
        match ty {
            ModuleType::Signature(signature) if signature.members.is_empty() => "{}".to_owned(),
            ModuleType::Signature(signature) => {
                let (members, substitutions) = self.signature(signature);
                format!("{{\n{}\n}}{substitutions}", indent(&members))
            }
            ModuleType::Functor(functor) => {
                let name = functor.parameter.name();
                let parameter = functor.parameter_type.as_ref().map(|ty| format!("{name}: {}", self.module_type(ty)));
                match self.module_type(&functor.result) {
                    result if result.starts_with('{') && !result.ends_with('}') => {
                        format!("({}) => ({result})", parameter.unwrap_or_default())
                    }
                    result => format!("({}) => {result}", parameter.unwrap_or_default()),
                }
            }
            ModuleType::Named(path) => self.path(*path),
            ModuleType::Alias(path) => format!("module type of {}", self.path(*path)),
            ModuleType::Error => "_".to_owned(),
        }
    }

    /// The signature of a whole file.
    pub(super) fn file(&mut self, signature: &Signature) -> String {
        self.place = Some(signature.this);
        match self.signature(signature) {
            (members, _) if members.is_empty() => members,
            (members, substitutions) if substitutions.is_empty() => members + "\n",
            (members, substitutions) => format!("include {{\n{}\n}}{substitutions}\n", indent(&members)),
        }
    }

    /// The members, and the `with` clause that removes the stand-ins among them.
    fn signature(&mut self, signature: &Signature) -> (String, String) {
        let mentioned: Vec<Vec<Mention>> = signature.members.values().map(mentions).collect();
        let groups = recursive_groups(signature, &mentioned);
        let (mut declarations, mut substitutions) = (Vec::new(), Vec::new());
        let outer_stand_ins = self.stand_ins.len();
        for (path, arity) in self.hidden_types(signature, &groups, &mentioned) {
            let original = self.path(path);
            if matches!(path.root(), PathKind::Unit(unit) if unit.starts_with("Stdlib_")) {
                self.stand_ins.push((path, format!("Stdlib.{original}")));
                continue;
            }
            let name = format!("outer_{}", original.replace(|own: char| !own.is_ascii_alphanumeric(), "_"));
            let parameters = angled(&(0..arity).map(|index| format!("'a{index}")).collect::<Vec<_>>());
            declarations.push(format!("type {name}{parameters}"));
            substitutions.push(format!("type {name}{parameters} := {original}{parameters}"));
            self.stand_ins.push((path, name));
        }
        self.scopes.push(signature.this);
        declarations.extend(self.groups(signature, &groups));
        self.scopes.pop();
        self.stand_ins.truncate(outer_stand_ins);
        let with = if substitutions.is_empty() { "" } else { " with " };
        (paragraphs(&declarations), format!("{with}{}", separated(substitutions, " and ")))
    }

    fn groups(&mut self, signature: &Signature, groups: &[Group]) -> Vec<String> {
        let component = self.component(signature);
        for (name, member) in signature.iter().filter(|(name, _)| name.contains('.')) {
            if let Member::Type(declaration) = member
                && let Definition::Record(record) = &declaration.definition
            {
                self.nested_records.insert(signature.this.member(name), record.clone());
            }
        }
        let mut texts = Vec::new();
        for group in groups {
            let mut previous = None;
            for (&(namespace, name), member) in &signature.members[group.members.clone()] {
                match &component {
                    Some(_) if namespace == Namespace::Type && name == "props" => continue,
                    Some((own, text)) if namespace == Namespace::Value && name == *own => texts.push(text.clone()),
                    _ if namespace == Namespace::Type && name.contains('.') => continue,
                    _ if namespace == Namespace::Value && self.abstract_record(member).is_some() => continue,
                    _ if previous == Some(namespace) => texts.push(self.declare("and", name, member)),
                    _ if group.is_recursive => {
                        texts.push(self.declare(&format!("{} rec", keyword(member)), name, member))
                    }
                    _ => texts.push(self.member(name, member)),
                }
                previous = Some(namespace);
            }
        }
        texts
    }

    /// The outer types, with their arities, that are mentioned where a member has taken their name.
    fn hidden_types(
        &self,
        signature: &Signature,
        groups: &[Group],
        mentioned: &[Vec<Mention>],
    ) -> IndexSet<(Path, usize)> {
        let mut hidden = IndexSet::new();
        for group in groups.iter().filter(|_| self.doc_comments.is_some()) {
            let in_scope = if group.is_recursive { group.members.end } else { group.members.start };
            for &Mention { path, arity } in mentioned[group.members.clone()].iter().flatten() {
                let Some(arity) = arity.filter(|_| !path.mentions(signature.this)) else { continue };
                let text = self.path(path);
                let (namespace, first) =
                    text.split_once('.').map_or((Namespace::Type, &*text), |(first, _)| (Namespace::Module, first));
                if signature.members.get_index_of(&(namespace, Name::new(first))).is_some_and(|index| index < in_scope)
                {
                    hidden.insert((path, arity));
                }
            }
        }
        hidden
    }
}

fn keyword(member: &Member) -> &'static str {
    if member.namespace() == Namespace::Type { "type" } else { "module" }
}

/// Declarations one below the other, with blank lines around those that take several.
fn paragraphs(declarations: &[String]) -> String {
    let mut text = declarations.first().cloned().unwrap_or_default();
    for pair in declarations.windows(2) {
        text += if pair.iter().any(|declaration| declaration.contains('\n')) { "\n\n" } else { "\n" };
        text += &pair[1];
    }
    text
}

struct Group {
    members: Range<usize>,
    is_recursive: bool,
}

fn recursive_groups(signature: &Signature, mentioned: &[Vec<Mention>]) -> Vec<Group> {
    let mut groups: Vec<Group> = Vec::new();
    for (index, own) in mentioned.iter().enumerate() {
        let furthest = own
            .iter()
            .filter_map(|mention| declaring_member(signature, *mention))
            .chain(is_gadt(&signature.members[index]).then_some(index))
            .max()
            .filter(|&other| other >= index);
        let end = furthest.unwrap_or(index) + 1;
        match groups.last_mut() {
            Some(open) if index < open.members.end => open.members.end = open.members.end.max(end),
            _ => groups.push(Group { members: index..end, is_recursive: furthest.is_some() }),
        }
    }
    groups
}

/// The constructors of a GADT mention it in their results.
fn is_gadt(member: &Member) -> bool {
    let Member::Type(declaration) = member else { return false };
    declaration.as_variant().is_some_and(|variant| variant.constructors.iter().any(|own| own.generalized))
}

/// The index of the member of `signature` in which a mentioned type is declared.
fn declaring_member(signature: &Signature, mention: Mention) -> Option<usize> {
    let mut outwards = std::iter::successors(Some(mention.path), |path| path.parent());
    let member = outwards.find(|path| path.parent() == Some(signature.this))?;
    let namespace = if member == mention.path { mention.arity.map(|_| Namespace::Type)? } else { Namespace::Module };
    signature.members.get_index_of(&(namespace, member.name()))
}

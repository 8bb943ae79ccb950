//! What the source says of a module's members, and its signature does not.
//!
//! An outline has the shape of the signature, so both are read by the same names. Where an interface and an
//! implementation both speak, the interface wins.

use crate::{File, MOST_DEPTH};
use minires_diagnostics::Span;
use minires_syntax::ast::*;
use minires_syntax::{Name, deep};
use minires_typing::model::Namespace;
use rustc_hash::FxHashMap;
use std::rc::Rc;

#[derive(Clone, Default)]
pub struct Outline<'a> {
    entries: FxHashMap<(Namespace, Name), Entry<'a>>,
    /// The module is another one under a new name, or the result of a functor.
    pub is_borrowed: bool,
}

#[derive(Clone, Default)]
pub struct Entry<'a> {
    pub doc: Option<String>,
    pub attributes: &'a [Attribute],
    /// The string after the `=` of an external.
    pub external: Option<Name>,
    /// The types whose tags a polymorphic variant includes.
    pub inherited: Vec<&'a LongName>,
    /// The names of a function's parameters, then those of the function that it returns, and so on.
    pub parameters: Vec<Vec<Option<Name>>>,
    /// The members of a module, of a module type or of a functor's result. The fields and constructors of a type
    /// are here too, as values.
    pub inner: Rc<Outline<'a>>,
}

impl<'a> Outline<'a> {
    pub fn new(implementation: File<'a>, interface: Option<File<'a>>) -> Outline<'a> {
        let read = |file: File<'a>| Reader { file, scopes: Vec::new() }.items(&file.ast.items);
        match interface {
            Some(interface) => read(interface).in_front_of(&read(implementation)),
            None => read(implementation),
        }
    }

    pub fn get(&self, namespace: Namespace, name: Name) -> Option<&Entry<'a>> {
        self.entries.get(&(namespace, name))
    }

    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// Fills the gaps of a signature from the module behind it.
    fn in_front_of(mut self, behind: &Outline<'a>) -> Outline<'a> {
        for (key, other) in &behind.entries {
            let entry = self.entries.entry(*key).or_default();
            entry.doc = entry.doc.take().or_else(|| other.doc.clone());
            entry.parameters.clone_from(&other.parameters);
            if !other.inner.is_empty() {
                entry.inner = Rc::new(deep(|| Outline::clone(&entry.inner).in_front_of(&other.inner)));
            }
        }
        self
    }
}

struct Reader<'a> {
    file: File<'a>,
    /// The modules that are being read, innermost last.
    scopes: Vec<Outline<'a>>,
}

impl<'a> Reader<'a> {
    fn items(&mut self, items: &'a [Item]) -> Outline<'a> {
        if self.scopes.len() == MOST_DEPTH {
            return Outline::default();
        }
        self.scopes.push(Outline::default());
        let mut types: &[TypeDeclaration] = &[];
        for item in items {
            deep(|| self.item(item));
            match &item.kind {
                ItemKind::Types { declarations, .. } => types = declarations,
                _ if item.generated => self.annotate_accessor(item, types),
                _ => {}
            }
        }
        self.scopes.pop().unwrap_or_default()
    }

    /// `@deriving(accessors)` passes a plain `@genType` on to what it makes of `types`.
    fn annotate_accessor(&mut self, item: &Item, types: &'a [TypeDeclaration]) {
        let ast = self.file.ast;
        let Some(origin) = types.iter().find(|own| own.span.contains(item.span)) else { return };
        let is_accessors = |own: &Attribute| matches!(own.payload, Payload::Expr(word) if matches!(&ast.exprs[word].kind, ExprKind::Variable(word) if word.name == "accessors"));
        let plain = origin.attributes.iter().find(|own| own.name.eq_ignore_ascii_case("genType"));
        let name = match &item.kind {
            ItemKind::Value(name, _) => Some(name.name),
            ItemKind::Let(group) => group.bindings.first().and_then(|binding| self.name_of(binding.pattern)),
            _ => None,
        };
        if let (Some(name), Some(plain)) = (name, plain)
            && find_attribute(&origin.attributes, "deriving").is_some_and(is_accessors)
            && strings(ast, plain).is_empty()
        {
            self.add(Namespace::Value, name, Entry { attributes: std::slice::from_ref(plain), ..Entry::default() });
        }
    }

    fn add(&mut self, namespace: Namespace, name: Name, entry: Entry<'a>) {
        self.scopes.last_mut().map(|scope| scope.entries.insert((namespace, name), entry));
    }

    fn entry(&self, doc: Option<Span>, attributes: &'a [Attribute], inner: Rc<Outline<'a>>) -> Entry<'a> {
        let text_of = |name| find_attribute(attributes, name).map(|own| strings(self.file.ast, own).concat());
        let span = doc.or_else(|| Some(attributes.iter().find(|own| own.is_doc())?.span));
        let in_attribute = || text_of("res.doc").or_else(|| text_of("ocaml.doc")).as_deref().map(without_margin);
        let doc = span.and_then(|span| comment(self.file.text, span)).or_else(in_attribute);
        Entry { doc: with_deprecation(doc, text_of("deprecated").as_deref()), attributes, inner, ..Entry::default() }
    }

    fn item(&mut self, item: &'a Item) {
        match &item.kind {
            ItemKind::External { name, target, .. } => {
                let entry = self.entry(item.doc, &item.attributes, Rc::default());
                self.add(Namespace::Value, name.name, Entry { external: Some(target.name()), ..entry });
            }
            ItemKind::Value(name, _) => {
                self.add(Namespace::Value, name.name, self.entry(item.doc, &item.attributes, Rc::default()));
            }
            ItemKind::Let(group) => {
                for binding in &group.bindings {
                    let entry = self.entry(binding.doc, &binding.attributes, Rc::default());
                    self.bind(binding.pattern, &Entry { parameters: self.parameters(binding.value), ..entry });
                }
            }
            ItemKind::Types { declarations, .. } => declarations.iter().for_each(|own| self.type_declaration(own)),
            ItemKind::Exception(exception) => self.extension(exception, item.doc),
            ItemKind::TypeExtension(group) => group.constructors.iter().for_each(|own| self.extension(own, None)),
            ItemKind::ModuleType(name, ty) => {
                let inner = ty.as_ref().map(|ty| self.module_type(ty)).unwrap_or_default();
                self.add(Namespace::ModuleType, name.name, self.entry(item.doc, &item.attributes, inner));
            }
            ItemKind::Module(binding) => self.module_binding(binding, item.doc),
            ItemKind::ModuleDeclaration(declaration) => self.module_declaration(declaration, item.doc),
            ItemKind::RecursiveModules(group) => {
                let mut doc = item.doc;
                group.iter().for_each(|binding| self.module_binding(binding, doc.take()));
            }
            ItemKind::RecursiveModuleDeclarations(group) => {
                let mut doc = item.doc;
                group.iter().for_each(|declaration| self.module_declaration(declaration, doc.take()));
            }
            ItemKind::Include(module) => {
                let included = self.module(module);
                self.include(&included);
            }
            ItemKind::IncludeSignature(ty) => {
                let included = self.module_type(ty);
                self.include(&included);
            }
            _ => {}
        }
    }

    fn include(&mut self, included: &Outline<'a>) {
        included.entries.iter().for_each(|(&(namespace, name), entry)| self.add(namespace, name, entry.clone()));
    }

    fn bind(&mut self, pattern: PatternId, entry: &Entry<'a>) {
        let kind = &self.file.ast.patterns[pattern].kind;
        if let PatternKind::Variable(name) | PatternKind::Alias(_, Ident { name, .. }) = *kind {
            self.add(Namespace::Value, name, entry.clone());
        }
        kind.for_each_child(|child| deep(|| self.bind(child, entry)));
    }

    fn parameters(&self, mut value: ExprId) -> Vec<Vec<Option<Name>>> {
        let mut lists = Vec::new();
        loop {
            value = match &self.file.ast.exprs[value].kind {
                ExprKind::Function(function) => {
                    lists.push(function.parameters.iter().map(|own| self.name_of(own.pattern)).collect());
                    function.body
                }
                ExprKind::Annotated(inner, _) | ExprKind::Block(_, inner) => *inner,
                _ => return lists,
            }
        }
    }

    fn name_of(&self, pattern: PatternId) -> Option<Name> {
        match self.file.ast.patterns[pattern].kind {
            PatternKind::Variable(name) | PatternKind::Alias(_, Ident { name, .. }) => Some(name),
            PatternKind::Unpack(Ident { name, .. }) => Some(name),
            PatternKind::Annotated(inner, _) => deep(|| self.name_of(inner)),
            _ => None,
        }
    }

    fn type_declaration(&mut self, declaration: &'a TypeDeclaration) {
        let parts = match &declaration.definition {
            TypeDefinition::Record(fields) => self.fields(fields),
            TypeDefinition::Variant(constructors) => {
                parts(Spreadable::written(constructors).map(|own| (own.name.name, self.constructor(own, None))))
            }
            TypeDefinition::Abstract | TypeDefinition::Extensible => Rc::default(),
        };
        let mut entry = self.entry(declaration.doc, &declaration.attributes, parts);
        let types = &self.file.ast.types;
        if let Some(TypeExprKind::Tags(members, _)) = declaration.manifest.map(|manifest| &types[manifest].kind) {
            entry.inherited.extend(members.iter().filter_map(|member| match member {
                TagMember::Inherit(ty) if let TypeExprKind::Named(name, _) = &types[*ty].kind => Some(name),
                _ => None,
            }));
        }
        self.add(Namespace::Type, declaration.name.name, entry);
    }

    fn fields(&self, fields: &'a [Spreadable<FieldDeclaration>]) -> Rc<Outline<'a>> {
        let entry = |field: &'a FieldDeclaration| self.entry(field.doc, &field.attributes, Rc::default());
        parts(Spreadable::written(fields).map(|field| (field.name.name, entry(field))))
    }

    fn constructor(&self, constructor: &'a ConstructorDeclaration, outer_doc: Option<Span>) -> Entry<'a> {
        let fields = match &constructor.arguments {
            ConstructorArguments::Record(fields) => self.fields(fields),
            ConstructorArguments::Tuple(_) => Rc::default(),
        };
        self.entry(constructor.doc.or(outer_doc), &constructor.attributes, fields)
    }

    fn extension(&mut self, ExtensionConstructor { declaration, .. }: &'a ExtensionConstructor, doc: Option<Span>) {
        self.add(Namespace::Extension, declaration.name.name, self.constructor(declaration, doc));
    }

    fn module_binding(&mut self, binding: &'a ModuleBinding, doc: Option<Span>) {
        let inner = self.module(&binding.body);
        self.add(Namespace::Module, binding.name.name, self.entry(doc, &binding.attributes, inner));
    }

    fn module_declaration(&mut self, declaration: &'a ModuleDeclaration, doc: Option<Span>) {
        let inner = self.module_type(&declaration.ty);
        self.add(Namespace::Module, declaration.name.name, self.entry(doc, &declaration.attributes, inner));
    }

    fn module(&mut self, module: &'a ModuleExpr) -> Rc<Outline<'a>> {
        deep(|| match &module.kind {
            ModuleExprKind::Structure(items) => Rc::new(self.items(items)),
            ModuleExprKind::Path(name) => borrowed(self.look_up(Namespace::Module, name)),
            ModuleExprKind::Apply(functor, _) => borrowed(self.module(functor)),
            ModuleExprKind::Functor(_, body) | ModuleExprKind::Await(body) => self.module(body),
            ModuleExprKind::Sealed(body, ty) => {
                Rc::new(Rc::unwrap_or_clone(self.module_type(ty)).in_front_of(&self.module(body)))
            }
            ModuleExprKind::Unpack(_) | ModuleExprKind::Sugar(_) | ModuleExprKind::Error => Rc::default(),
        })
    }

    fn module_type(&mut self, ty: &'a ModuleTypeExpr) -> Rc<Outline<'a>> {
        deep(|| match &ty.kind {
            ModuleTypeKind::Signature(items) => Rc::new(self.items(items)),
            ModuleTypeKind::Path(name) => self.look_up(Namespace::ModuleType, name),
            ModuleTypeKind::Alias(name) => borrowed(self.look_up(Namespace::Module, name)),
            ModuleTypeKind::Functor(_, inner) | ModuleTypeKind::With(inner, _) => self.module_type(inner),
            ModuleTypeKind::TypeOf(module) => self.module(module),
            ModuleTypeKind::Sugar(_) | ModuleTypeKind::Error => Rc::default(),
        })
    }

    /// The members of a module or a module type, if it is in this file.
    fn look_up(&self, namespace: Namespace, name: &LongName) -> Rc<Outline<'a>> {
        let mut steps = name.modules.iter().map(|&module| (Namespace::Module, module)).chain([(namespace, name.name)]);
        let first = steps.next().and_then(|key| self.scopes.iter().rev().find_map(|scope| scope.entries.get(&key)));
        let found = steps.fold(first, |entry, key| entry?.inner.entries.get(&key));
        found.map(|entry| Rc::clone(&entry.inner)).unwrap_or_default()
    }
}

fn parts<'a>(parts: impl Iterator<Item = (Name, Entry<'a>)>) -> Rc<Outline<'a>> {
    let entries = parts.map(|(name, entry)| ((Namespace::Value, name), entry)).collect();
    Rc::new(Outline { entries, is_borrowed: false })
}

fn borrowed(outline: Rc<Outline<'_>>) -> Rc<Outline<'_>> {
    Rc::new(Outline { is_borrowed: true, ..Rc::unwrap_or_clone(outline) })
}

/// The strings of `@name("a")` or `@name(("a", "b"))`, or the reason in `@name({reason: "a"})`.
pub fn strings(ast: &Ast, attribute: &Attribute) -> Vec<&'static str> {
    let Payload::Expr(payload) = attribute.payload else { return Vec::new() };
    let string = |expr: ExprId| match &ast.exprs[expr].kind {
        ExprKind::Literal(Literal::String(text)) => Some(text.name().as_str()),
        ExprKind::Template(template) if template.holes.is_empty() => Some(template.texts.first()?.name().as_str()),
        _ => None,
    };
    match &ast.exprs[payload].kind {
        ExprKind::Tuple(items) => items.iter().filter_map(|&item| string(item)).collect(),
        ExprKind::Record { fields, .. } => {
            fields.iter().filter(|field| field.name.name == "reason").filter_map(|field| string(field.value)).collect()
        }
        _ => string(payload).into_iter().collect(),
    }
}

/// What the doc comment at `span` says, if anything.
pub fn comment(text: &str, span: Span) -> Option<String> {
    Some(without_margin(text.get(span.range())?.strip_prefix("/**")?.strip_suffix("*/")?)).filter(|doc| !doc.is_empty())
}

/// Adds the tag `@deprecated`, unless it is there.
pub fn with_deprecation(doc: Option<String>, reason: Option<&str>) -> Option<String> {
    let Some(tag) = reason.map(|reason| format!("@deprecated {}", without_margin(reason))) else { return doc };
    Some(match doc {
        Some(doc) if doc.contains("@deprecated") => doc,
        Some(doc) => format!("{doc}\n\n{}", tag.trim_end()),
        None => tag.trim_end().to_owned(),
    })
}

/// The lines of a comment, less the indentation or the stars that all but the first have.
fn without_margin(text: &str) -> String {
    let mut lines = text.lines().map(str::trim_end);
    let first = lines.next().unwrap_or_default().trim_start();
    let mut rest: Vec<&str> = lines.collect();
    if rest.iter().all(|line| line.is_empty() || line.trim_start() == "*" || line.trim_start().starts_with("* ")) {
        rest.iter_mut().for_each(|line| *line = line.trim_start().trim_start_matches('*'));
    }
    let indentation = |line: &&str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let margin = rest.iter().filter(|line| !line.is_empty()).map(indentation).min().unwrap_or(0);
    let rest = rest.iter().map(|line| line.get(margin..).unwrap_or_default());
    [first].into_iter().chain(rest).collect::<Vec<_>>().join("\n").trim_matches('\n').to_owned()
}

//! The doc comments and attributes of a file's declarations, which its interface repeats.

use crate::attributes::{visit_items, written};
use crate::external::is_binding_attribute;
use crate::model::{Origin, Places};
use minires_diagnostics::{FileKind, Span};
use minires_syntax::Name;
use minires_syntax::ast::*;
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// Attributes that concern only the implementation, or that are printed from the signature itself.
const NOT_COPIED: [&str; 11] = [
    "/**",
    "as",
    "tag",
    "unboxed",
    "optional",
    "inline",
    "deriving",
    "warning",
    "directive",
    "react.component",
    "jsx.component",
];

pub struct DocComments {
    unit: Name,
    places: Arc<Places>,
    /// The text to put in front of each declaration, by its name and where it ends.
    texts: FxHashMap<(Name, u32), String>,
    /// The externals, by the same key.
    bindings: FxHashMap<(Name, u32), WrittenBinding>,
    abstract_records: Vec<AbstractRecord>,
    /// The attribute with which the file declares components, if it has any.
    pub component_attribute: Option<&'static str>,
}

/// An external less its type. The official compiler wants an interface to repeat the very words.
pub struct WrittenBinding {
    /// Each is followed by a space.
    pub attributes: String,
    pub target: Name,
}

/// A type with `@deriving(abstract)`. Only that attribute can declare the externals that it makes.
pub struct AbstractRecord {
    span: Span,
    pub is_recursive: bool,
    pub attribute: String,
    /// The declaration, from its name on.
    pub text: String,
}

impl DocComments {
    pub fn collect(unit: Name, source: &str, ast: &Ast, places: Arc<Places>) -> DocComments {
        let mut collector = Collector {
            source,
            ast,
            texts: FxHashMap::default(),
            bindings: FxHashMap::default(),
            abstract_records: Vec::new(),
        };
        visit_items(&ast.items, &mut |item| collector.item(item));
        // Without the file's own JSX settings, the attribute would mean other types.
        let component_attribute = ["@react.component", "@jsx.component"]
            .into_iter()
            .find(|own| source.contains(own) && !source.contains("@@jsxConfig") && !source.contains("@@config"));
        let Collector { texts, bindings, abstract_records, .. } = collector;
        DocComments { unit, places, texts, bindings, abstract_records, component_attribute }
    }

    /// Whole lines, or nothing.
    pub fn on(&self, name: Name, origin: Origin) -> &str {
        self.key(name, origin).and_then(|key| self.texts.get(&key)).map_or("", String::as_str)
    }

    pub fn binding(&self, name: Name, origin: Origin) -> Option<&WrittenBinding> {
        self.bindings.get(&self.key(name, origin)?)
    }

    /// The record that a type or an external was derived from.
    pub fn abstract_record(&self, origin: Origin) -> Option<&AbstractRecord> {
        let span = self.span(origin)?;
        self.abstract_records.iter().find(|record| record.span.contains(span))
    }

    fn key(&self, name: Name, origin: Origin) -> Option<(Name, u32)> {
        Some((name, self.span(origin)?.end))
    }

    fn span(&self, origin: Origin) -> Option<Span> {
        let is_here = origin.unit == self.unit && origin.file == FileKind::Implementation;
        self.places.get(origin.id).filter(|_| is_here).map(|place| place.span)
    }
}

struct Collector<'a> {
    source: &'a str,
    ast: &'a Ast,
    texts: FxHashMap<(Name, u32), String>,
    bindings: FxHashMap<(Name, u32), WrittenBinding>,
    abstract_records: Vec<AbstractRecord>,
}

impl Collector<'_> {
    fn item(&mut self, item: &Item) {
        match &item.kind {
            ItemKind::External { name, target, .. } => {
                self.add(*name, item.span, item.doc, &item.attributes);
                self.add_binding(name.name, target.name(), item);
            }
            ItemKind::Value(name, _) | ItemKind::ModuleType(name, _) => {
                self.add(*name, item.span, item.doc, &item.attributes);
            }
            ItemKind::Let(group) => group.bindings.iter().for_each(|binding| self.binding(binding)),
            ItemKind::Types { declarations, recursive } => {
                declarations.iter().for_each(|own| self.type_declaration(own, *recursive))
            }
            ItemKind::Exception(exception) => self.constructor(&exception.declaration, item.doc),
            ItemKind::TypeExtension(extension) => {
                extension.constructors.iter().for_each(|own| self.constructor(&own.declaration, None));
            }
            ItemKind::Module(module) => self.add(module.name, module.span, item.doc, &module.attributes),
            ItemKind::ModuleDeclaration(module) => self.add(module.name, module.span, item.doc, &module.attributes),
            ItemKind::RecursiveModules(group) => {
                let docs = [item.doc].into_iter().chain(std::iter::repeat(None));
                group
                    .iter()
                    .zip(docs)
                    .for_each(|(module, doc)| self.add(module.name, module.span, doc, &module.attributes));
            }
            _ => {}
        }
    }

    fn add_binding(&mut self, name: Name, target: Name, item: &Item) {
        if !item.generated {
            let attributes = item.attributes.iter().filter(|attribute| is_binding_attribute(attribute));
            let attributes = attributes.map(|own| format!("{} ", self.without_margin(own.span).trim_end())).collect();
            self.bindings.insert((name, item.span.end), WrittenBinding { attributes, target });
        }
    }

    fn binding(&mut self, binding: &Binding) {
        let pattern = &self.ast.patterns[binding.pattern];
        if let PatternKind::Variable(name) = pattern.kind {
            self.add(Ident { name, span: pattern.span }, binding.span, binding.doc, &binding.attributes);
        }
    }

    fn type_declaration(&mut self, declaration: &TypeDeclaration, is_recursive: bool) {
        self.add(declaration.name, declaration.span, declaration.doc, &declaration.attributes);
        if let (TypeDefinition::Abstract, Some(deriving)) =
            (&declaration.definition, find_attribute(&declaration.attributes, "deriving"))
        {
            let text = self.without_margin(Span::new(declaration.name.span.start, declaration.span.end));
            let (attribute, text) = (self.without_margin(deriving.span), text.trim_end().to_owned());
            let record = AbstractRecord { span: declaration.span, is_recursive, attribute, text };
            self.abstract_records.extend(record.attribute.contains("abstract").then_some(record));
        }
        match &declaration.definition {
            TypeDefinition::Record(fields) => self.fields(fields),
            TypeDefinition::Variant(constructors) => written(constructors).for_each(|own| self.constructor(own, None)),
            TypeDefinition::Abstract | TypeDefinition::Extensible => {}
        }
    }

    fn constructor(&mut self, constructor: &ConstructorDeclaration, outer_doc: Option<Span>) {
        self.add(constructor.name, constructor.span, constructor.doc.or(outer_doc), &constructor.attributes);
        if let ConstructorArguments::Record(fields) = &constructor.arguments {
            self.fields(fields);
        }
    }

    fn fields(&mut self, fields: &[Spreadable<FieldDeclaration>]) {
        written(fields).for_each(|field| self.add(field.name, field.span, field.doc, &field.attributes));
    }

    fn add(&mut self, name: Ident, whole: Span, doc: Option<Span>, attributes: &[Attribute]) {
        let is_copied =
            |attribute: &&Attribute| !is_binding_attribute(attribute) && !NOT_COPIED.contains(&&*attribute.name);
        let spans = doc.into_iter().chain(attributes.iter().filter(is_copied).map(|attribute| attribute.span));
        let text: String = spans.map(|span| self.without_margin(span)).collect();
        if !text.is_empty() {
            self.texts.extend([((name.name, name.span.end), text.clone()), ((name.name, whole.end), text)]);
        }
    }

    /// The lines of `span`, less the indentation of the first.
    fn without_margin(&self, span: Span) -> String {
        let before = self.source.get(..span.start as usize).unwrap_or_default();
        let margin = &before[before.trim_end_matches([' ', '\t']).len()..];
        let lines = self.source.get(span.range()).unwrap_or_default().lines();
        lines.map(|line| format!("{}\n", line.strip_prefix(margin).unwrap_or(line))).collect()
    }
}

//! The definitions of types: records, variants, exceptions, and the brands that keep abstract types apart.

use super::Translator;
use super::scheme::{Walk, variable_name};
use crate::outline::{Entry, Outline};
use crate::types::{Alias, Parameter, Property, Target, Type};
use minires_lower::as_index;
use minires_syntax::{Name, deep, name};
use minires_typing::model::*;
use minires_typing::representation::{Encoding, PayloadLayout, Tag};
use std::rc::Rc;

impl<'a> Translator<'a> {
    /// The definition of what a reference means.
    pub fn alias(&mut self, target: Target) -> Alias {
        self.define(target);
        let unknown = || Alias { variables: Vec::new(), body: Type::unknown() };
        self.aliases.get(&target).cloned().flatten().unwrap_or_else(unknown)
    }

    fn define(&mut self, target: Target) {
        if self.aliases.contains_key(&target) {
            return;
        }
        self.aliases.insert(target, None);
        let mut alias = self.quantified(|translator| match target {
            Target::Type(path) => {
                translator.bind_captured_types(path);
                let parameters = translator.parameters(path);
                translator.definition(path, &parameters)
            }
            Target::ModuleType(path) => translator.module_type_definition(path),
            Target::Option => {
                let payload = translator.new_variable(None);
                let boxed =
                    format!("({payload} extends void ? {{ readonly BS_PRIVATE_NESTED_SOME_NONE: number }} : never)");
                Type::Variable(payload).or("undefined").or(&boxed)
            }
            _ => Type::unknown(),
        });
        self.variables.clone_from(&alias.variables);
        deep(|| self.break_cycles(&mut alias.body));
        self.variables.clear();
        self.aliases.insert(target, Some(alias));
    }

    /// An alias may mention itself only inside an object, an array, a function or a global.
    /// `@unboxed type rec t = Boxed(box<t>)` gets there once `box` is spelled out.
    fn break_cycles(&mut self, ty: &mut Type) {
        match ty {
            Type::Union(members) | Type::Intersection(members) => {
                members.iter_mut().for_each(|own| self.break_cycles(own))
            }
            Type::Documented(_, inner) => self.break_cycles(inner),
            _ if !self.is_circular(ty) => {}
            Type::Reference(target @ Target::Type(_), arguments)
                if !matches!(self.aliases.get(target), Some(None))
                    && let Target::Type(path) = *target
                    && let Some(definition) = self.expand(path, arguments).filter(|own| !self.is_circular(own)) =>
            {
                *ty = definition;
            }
            _ => *ty = Type::unknown(),
        }
    }

    fn is_circular(&mut self, ty: &Type) -> bool {
        match ty {
            Type::Union(members) | Type::Intersection(members) => members.iter().any(|own| self.is_circular(own)),
            Type::Documented(_, inner) => self.is_circular(inner),
            Type::Reference(target @ (Target::Type(_) | Target::ModuleType(_) | Target::Option), arguments) => {
                let is_elsewhere = |path| self.home(path).is_some_and(|unit| unit != self.module.unit);
                if !matches!(*target, Target::Type(path) | Target::ModuleType(path) if is_elsewhere(path)) {
                    let variables = std::mem::take(&mut self.variables);
                    self.define(*target);
                    self.variables = variables;
                }
                matches!(self.aliases.get(target), Some(None)) || arguments.iter().any(|own| self.is_circular(own))
            }
            _ => false,
        }
    }

    /// Names for the parameters of a type.
    pub fn variables_of(&mut self, path: Path) -> Vec<Name> {
        self.quantified(|translator| Type::Tuple(translator.parameters(path))).variables
    }

    fn parameters(&mut self, path: Path) -> Vec<Type> {
        let Some(own) = self.definitions.type_declaration(path).cloned() else { return Vec::new() };
        let roots = own.head.roots()[..own.arity()].iter();
        roots.map(|&root| Type::Variable(self.new_variable(variable_name(&own.head, root)))).collect()
    }

    pub(super) fn definition(&mut self, path: Path, arguments: &[Type]) -> Type {
        if let Some(ty) = self.library_type(path, arguments) {
            return ty;
        }
        if let Some(original) = self.unalias_once(path) {
            return self.named(original, arguments.to_vec());
        }
        let Some(declaration) = self.definitions.type_declaration(path).cloned() else { return self.brand(path, &[]) };
        if let Some(original) = renamed(&declaration).map(|original| self.canonical(original))
            && original.is_in_application()
            && let Some(definition) = self.expand(original, arguments)
        {
            return definition;
        }
        let parts = self.written(Namespace::Type, path).map(|entry| Rc::clone(&entry.inner)).unwrap_or_default();
        let body = match &declaration.definition {
            // genType repeats a definition, and so does not export the type that it equals.
            Definition::Record(record) if self.gentype.is_some() => self.record(record, arguments, &parts, false),
            Definition::Variant(variant) if self.gentype.is_some() => self.variant(variant, arguments, &parts),
            _ if declaration.has_manifest() => self.root(&mut Walk::new(&declaration.head, arguments), arguments.len()),
            Definition::Abstract => return self.brand(path, arguments),
            Definition::Record(record) => self.record(record, arguments, &parts, declaration.private),
            Definition::Variant(variant) => self.variant(variant, arguments, &parts),
            Definition::Extensible => return extensible(),
        };
        if declaration.private
            && !declaration.is_abbreviation()
            && self.gentype.is_none()
            && !self.may_be_nullish(&body)
        {
            Type::Intersection(vec![body, self.brand(path, arguments)])
        } else {
            body
        }
    }

    /// A type that nothing else is assignable to, and that says nothing of use about its values.
    fn brand(&mut self, path: Path, arguments: &[Type]) -> Type {
        let variances = self.definitions.type_declaration(path).map(|own| own.variances.to_vec()).unwrap_or_default();
        let in_position = |(argument, variance): (&Type, Variance)| match variance {
            Variance::CONTRAVARIANT => {
                Type::function(vec![Parameter::required(None, argument.clone())], Type::word("void"))
            }
            _ => argument.clone(),
        };
        let mut parts = self.captured_types(path);
        parts.extend(arguments.iter().zip(variances).map(in_position));
        let ty = if parts.is_empty() { Type::word("never") } else { Type::Tuple(parts) };
        Type::Object(vec![Property::readonly(&format!("opaque {}", self.steps(path).join(".")), ty)])
    }

    fn record(&mut self, record: &RecordDefinition, arguments: &[Type], parts: &Outline, is_private: bool) -> Type {
        let mut fields = self.fields(record, arguments, parts);
        fields.iter_mut().for_each(|field| field.is_mutable &= !is_private);
        let is_element = |(index, field): (usize, &Property)| {
            !field.is_optional && field.key.and_then(|key| as_index(&key)) == Some(index as u32)
        };
        if record.layout.unboxed {
            only_field(fields)
        } else if !fields.is_empty() && fields.iter().enumerate().all(is_element) && self.gentype.is_none() {
            Type::Tuple(fields.into_iter().map(|field| field.ty).collect())
        } else {
            Type::Object(fields)
        }
    }

    fn fields(&mut self, record: &RecordDefinition, arguments: &[Type], parts: &Outline) -> Vec<Property> {
        let mut properties = indexmap::IndexMap::<_, Property>::new();
        for (layout, field) in record.layout.fields.iter().zip(record.fields.iter()) {
            let mut ty = self.root(&mut Walk::new(&field.scheme, arguments), field.scheme.roots().len() - 1);
            if let Type::Union(members) = &ty
                && let [only, _] = &members[..]
                && layout.optional
                && self.is_element(only)
            {
                ty = only.clone();
            }
            // A spread can give one property two types.
            let ty = Type::union(properties.get(&layout.key).map(|other| other.ty.clone()).into_iter().chain([ty]));
            let doc =
                self.doc_or(parts.get(Namespace::Value, layout.name).and_then(|entry| entry.doc.clone()), field.origin);
            let (key, is_mutable, is_optional) = (Some(layout.key), layout.mutable, layout.optional);
            properties.insert(layout.key, Property { key, ty, is_mutable, is_optional, doc });
        }
        properties.into_values().collect()
    }

    fn variant(&mut self, variant: &VariantDefinition, arguments: &[Type], parts: &Outline) -> Type {
        let encoding = variant.layout.encoding;
        let mut cases = Vec::new();
        for (layout, constructor) in variant.layout.constructors.iter().zip(variant.constructors.iter()) {
            let written = parts.get(Namespace::Value, layout.name);
            let mut payload = self.payload(constructor, &layout.payload, arguments, written, 0);
            let case = match (encoding, &layout.payload) {
                (Encoding::Option, PayloadLayout::Tuple(0)) => continue,
                (Encoding::Option, _) => return self.option(only_field(payload)),
                (Encoding::List, PayloadLayout::Tuple(0)) => Type::word("0"),
                (Encoding::List, _) => {
                    let keys = ["hd", "tl"].into_iter();
                    Type::Object(keys.zip(payload).map(|(key, own)| Property::readonly(key, own.ty)).collect())
                }
                (_, PayloadLayout::Tuple(0)) => constant(layout.tag),
                (Encoding::Untagged, PayloadLayout::Record(record)) if !record.unboxed => Type::Object(payload),
                (Encoding::Untagged, _) => only_field(payload),
                (Encoding::Tagged(key), _) => {
                    payload.retain(|property| property.key != Some(key));
                    payload.insert(0, Property::readonly(&key, constant(layout.tag)));
                    Type::Object(payload)
                }
            };
            cases.push(match self.doc_or(written.and_then(|entry| entry.doc.clone()), constructor.origin) {
                Some(doc) => Type::Documented(doc, Box::new(case)),
                None => case,
            });
        }
        Type::union(cases)
    }

    /// The fields of a constructor's inline record, or its arguments with numbers from `first` on.
    fn payload(
        &mut self,
        constructor: &ConstructorDeclaration,
        layout: &PayloadLayout,
        arguments: &[Type],
        written: Option<&Entry>,
        first: usize,
    ) -> Vec<Property> {
        let inline = constructor.inline_record.as_ref();
        let count = inline.map_or(layout.arity(), |record| record.arity());
        let (mut walk, roots) = (Walk::of_constructor(constructor, arguments), constructor.scheme.roots().len());
        let types: Vec<Type> = (roots - count..roots).map(|index| self.root(&mut walk, index)).collect();
        match inline.and_then(|record| record.as_record()) {
            Some(record) => {
                self.fields(record, &types, &written.map(|entry| Rc::clone(&entry.inner)).unwrap_or_default())
            }
            None => (first..).zip(types).map(|(number, ty)| Property::readonly(&format!("_{number}"), ty)).collect(),
        }
    }

    /// The values that are made with the exception at `path`.
    pub fn extension(&mut self, path: Path, extension: &ExtensionDeclaration) -> Type {
        let written = self.written(Namespace::Extension, path).cloned();
        let mut properties = self.payload(&extension.constructor, &extension.payload, &[], written.as_ref(), 1);
        properties.retain(|property| property.key != Some(name!("RE_EXN_ID")));
        properties.insert(0, Property::readonly("RE_EXN_ID", Type::word("string")));
        Type::Object(properties)
    }
}

/// The type that a declaration only gives another name to.
fn renamed(declaration: &TypeDeclaration) -> Option<Path> {
    let (head, arity) = (&declaration.head, declaration.arity());
    let manifest = *head.roots().get(arity).filter(|_| declaration.is_abbreviation())?;
    let Shape::Named(path) = head.shape(manifest) else { return None };
    (head.children(manifest) == &head.roots()[..arity]).then_some(path)
}

/// Whether a constructor has a type variable that its result does not mention.
pub fn has_existentials(declaration: &TypeDeclaration) -> bool {
    let constructors = declaration.as_variant().into_iter().flat_map(|variant| variant.constructors.iter());
    constructors.filter(|constructor| constructor.generalized).any(|ConstructorDeclaration { scheme, .. }| {
        let result = &scheme.roots()[..declaration.arity()];
        (0..scheme.nodes().len() as u32)
            .any(|node| matches!(scheme.shape(node), Shape::Variable(_)) && !result.contains(&node))
    })
}

fn only_field(mut fields: Vec<Property>) -> Type {
    fields.pop().map_or_else(Type::unknown, |field| field.ty)
}

/// Any constructor may be added to such a type.
fn extensible() -> Type {
    let rest = Property { key: None, ..Property::readonly("", Type::unknown()) };
    Type::Object(vec![Property::readonly("RE_EXN_ID", Type::word("string")), rest])
}

fn constant(tag: Tag) -> Type {
    match tag {
        Tag::String(text) => Type::string_literal(&text),
        Tag::Int(value) => Type::word(&value.to_string()),
        Tag::Float(digits) => match digits.parse::<f64>() {
            Ok(value) if value.is_finite() => Type::word(&value.to_string()),
            _ => Type::word("number"),
        },
        Tag::BigInt(digits) => Type::word(&format!("{digits}n")),
        Tag::Bool(value) => Type::word(&value.to_string()),
        Tag::Null => Type::word("null"),
        Tag::Undefined => Type::word("undefined"),
    }
}

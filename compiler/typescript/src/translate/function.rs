//! Functions and components.
//!
//! Labels leave nothing at run time: `(a, ~b: int, ~c: int=?) => t` is `(a, b: number, c?: number | undefined) => t`.

use super::Translator;
use crate::types::{Parameter, Target, Type};
use minires_syntax::{Name, name};
use minires_typing::model::{Namespace, Path, Scheme, Shape};

impl Translator<'_> {
    /// The type of the value at `path`, with its parameters named as in the source.
    pub fn value(&mut self, path: Path, scheme: &Scheme) -> Type {
        // Only `%raw` and the like give a value that has every type, and it is there all the same.
        if let Shape::Variable(_) = scheme.shape(scheme.roots()[0]) {
            return Type::unknown();
        }
        let ty = self.scheme(scheme);
        let mut ty = self.callable(ty);
        if let Some(written) = self.written(Namespace::Value, path) {
            name_parameters(&mut ty, &written.parameters);
        }
        ty
    }

    /// `parts` are the types of the parameters, then that of the result.
    pub(super) fn function(&mut self, shapes: impl Iterator<Item = Shape>, mut parts: Vec<Type>) -> Type {
        let result = parts.pop().unwrap_or_else(Type::unknown);
        let mut parameters: Vec<Parameter> = Vec::new();
        for (shape, ty) in shapes.zip(parts) {
            parameters.push(match shape {
                Shape::Optional(label) => Parameter { name: Some(label), ty: self.option(ty), is_optional: true },
                Shape::Labelled(label) => Parameter::required(Some(label), ty),
                _ => Parameter { name: None, is_optional: ty.is("void"), ty },
            });
        }
        match &mut parameters[..] {
            [Parameter { name: None, is_optional: true, .. }] => parameters.clear(),
            [props @ Parameter { name: None, .. }] if self.is_element(&result) => {
                if let Some(component) = self.component(&mut props.ty) {
                    return component;
                }
                props.name = matches!(props.ty, Type::Object(_)).then_some(name!("props"));
            }
            _ => {}
        }
        Type::function(parameters, result)
    }

    /// `React.component<props>`. One that comes from TypeScript may be a class, or be asynchronous.
    pub(super) fn any_component(&mut self, mut props: Type) -> Type {
        self.component(&mut props);
        Type::Reference(Target::React("ComponentType"), vec![props])
    }

    /// A module's own component is a function, which can be generic.
    pub(super) fn callable(&self, ty: Type) -> Type {
        match ty {
            Type::Reference(Target::React("ComponentType"), props) if self.gentype.is_none() => {
                let parameters = props.into_iter().map(|ty| Parameter::required(Some(name!("props")), ty)).collect();
                Type::function(parameters, Type::Reference(Target::React("ReactNode"), Vec::new()))
            }
            _ => ty,
        }
    }

    /// Spells out the props that `@react.component` declares, since `props<string, number>` tells a reader nothing.
    /// Gives the type of the whole component, if genType has one.
    fn component(&mut self, props: &mut Type) -> Option<Type> {
        if let Type::Reference(Target::Type(path), arguments) = props
            && path.name() == "props"
            && (!arguments.is_empty() || self.gentype.is_some())
            && let Some(fields) = self.expand(*path, arguments)
        {
            *props = fields;
        }
        let Type::Object(mut fields) = props.clone() else { return None };
        self.gentype?;
        for field in fields.iter_mut().filter(|field| field.key == Some(name!("children"))) {
            if self.is_element(&field.ty) {
                field.ty = Type::Reference(Target::React("ReactNode"), Vec::new());
            }
        }
        Some(Type::Reference(Target::React("ComponentType"), vec![Type::Object(fields)]))
    }

    /// Whether a node is a function, perhaps under another name.
    pub(super) fn is_function(&mut self, scheme: &Scheme, node: u32) -> bool {
        let mut shape = scheme.shape(node);
        while let Shape::Named(path) = shape {
            match self.definitions.type_declaration(path) {
                Some(own) if own.is_abbreviation() => shape = own.head.shape(own.head.roots()[own.arity()]),
                _ => break,
            }
        }
        shape == Shape::Function
    }
}

fn name_parameters(ty: &mut Type, lists: &[Vec<Option<Name>>]) {
    let (Type::Function(function), [names, rest @ ..]) = (ty, lists) else { return };
    if names.len() == function.parameters.len() {
        for (parameter, name) in function.parameters.iter_mut().zip(names) {
            parameter.name = parameter.name.or(*name);
        }
    }
    name_parameters(&mut function.result, rest);
}

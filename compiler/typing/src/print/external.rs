//! An [`External`] as the declaration that describes it: the reverse of `interop`.

use super::Printer;
use super::declaration::alias;
use super::doc_comments::WrittenBinding;
use super::spelling::{Constant, Identifier, Quoted, TagName, separated};
use super::types::TypeWriter;
use crate::external::{
    ConstantArgument, Conversion, External, Import, Operation, Parameter, Reference, ResultConversion,
};
use crate::model::{Shape, ValueDeclaration};
use crate::representation::Tag;
use minires_syntax::Name;
use minires_syntax::ast::Label;

impl Printer {
    pub(super) fn external(&self, name: Name, value: &ValueDeclaration, external: &External) -> String {
        let written = self.doc_comments.as_ref().and_then(|doc_comments| doc_comments.binding(name, value.origin));
        let (name, ty) = (Identifier(name), external_type(&mut self.writer(&value.scheme), external));
        if let Some(WrittenBinding { attributes, target }) = written {
            return format!("{attributes}external {name}: {ty} = {}", Quoted(target));
        }
        let (mut attributes, target) = match &external.operation {
            Operation::Constant(literal) => return format!("@inline({}) let {name}: {ty}", Constant(literal)),
            Operation::Primitive(primitive) => (Vec::new(), primitive.as_str()),
            Operation::Value(reference) if reference.module.is_none() => referring(Some("@val"), reference),
            Operation::Value(reference) => referring(None, reference),
            Operation::New(reference) => referring(Some("@new"), reference),
            Operation::TaggedTemplate(reference) => referring(Some("@taggedTemplate"), reference),
            Operation::Send(path) => selecting(Some("@send"), path),
            Operation::Get(path) => selecting(Some("@get"), path),
            Operation::Set(path) => selecting(Some("@set"), path),
            Operation::GetIndex(names) => (scope(names).into_iter().chain(["@get_index".to_owned()]).collect(), ""),
            Operation::SetIndex(names) => (scope(names).into_iter().chain(["@set_index".to_owned()]).collect(), ""),
            Operation::Object => (vec!["@obj".to_owned()], ""),
        };
        attributes.extend(external.variadic.then(|| "@variadic".to_owned()));
        attributes.extend(result_attribute(external.result).map(|directive| format!("@return({directive})")));
        attributes.push(format!("external {name}: {ty} = {}", Quoted(target)));
        attributes.join(" ")
    }
}

fn scope(names: &[Name]) -> Option<String> {
    let quoted = separated(names.iter().map(|name| Quoted(name)), ", ");
    (!names.is_empty())
        .then(|| if names.len() == 1 { format!("@scope({quoted})") } else { format!("@scope(({quoted}))") })
}

/// The attributes and the target for a path of properties.
fn selecting(action: Option<&str>, path: &[Name]) -> (Vec<String>, &'static str) {
    let (target, outer) = path.split_last().map_or(("", path), |(target, outer)| (target.as_str(), outer));
    (action.map(str::to_owned).into_iter().chain(scope(outer)).collect(), target)
}

fn referring(action: Option<&str>, reference: &Reference) -> (Vec<String>, &'static str) {
    let mut path = reference.path.to_vec();
    if reference.dots > 0 {
        let dotted = Name::new(&separated(path.drain(..=reference.dots), "."));
        path.insert(0, dotted);
    }
    let (mut attributes, mut target) = selecting(action, &path);
    match &reference.module {
        Some(import) if reference.path.is_empty() => {
            attributes.insert(0, "@module".to_owned());
            target = import.specifier.as_str();
        }
        Some(import) => attributes.insert(0, format!("@module({})", import_payload(import))),
        None => {}
    }
    (attributes, target)
}

fn import_payload(Import { specifier, binding, attributes }: &Import) -> String {
    let specifier = Quoted(specifier);
    let field = |&(key, value): &(Name, Name)| {
        format!("{}: {}", Identifier(if key == "type" { Name::new("type_") } else { key }), Quoted(&value))
    };
    match binding {
        Some(binding) => format!("({specifier}, {})", Quoted(binding)),
        None if attributes.is_empty() => specifier.to_string(),
        None => format!("{{from: {specifier}, with: {{{}}}}}", separated(attributes.iter().map(field), ", ")),
    }
}

fn result_attribute(result: ResultConversion) -> Option<&'static str> {
    match result {
        ResultConversion::None | ResultConversion::Unit => None,
        ResultConversion::NullableToOption => Some("nullable"),
        ResultConversion::NullToOption => Some("null_to_opt"),
        ResultConversion::UndefinedToOption => Some("undefined_to_opt"),
    }
}

/// The type as it was declared, with its constant parameters and its conversions.
fn external_type(writer: &mut TypeWriter, external: &External) -> String {
    let root = writer.scheme.roots()[0];
    let is_plain = |parameter: &Parameter| matches!(parameter.conversion, Conversion::None | Conversion::Unit);
    let (Shape::Function, Some((&result, passed))) =
        (writer.scheme.shape(root), writer.scheme.children(root).split_last())
    else {
        return writer.ty(root);
    };
    if external.operation != Operation::Object && external.parameters.iter().all(is_plain) {
        return writer.ty(root);
    }
    let mut passed = passed.iter();
    let parameters = external.parameters.iter().filter_map(|parameter| match &parameter.conversion {
        Conversion::Constant(constant) => Some(labelled(parameter.label, &constant_type(constant))),
        _ => Some(passed_parameter(writer, parameter, *passed.next()?)),
    });
    let parameters = separated(parameters, ", ");
    format!("({parameters}) => {}", writer.ty(result))
}

fn constant_type(constant: &ConstantArgument) -> String {
    match constant {
        ConstantArgument::Literal(literal) => format!("@as({}) _", Constant(literal)),
        ConstantArgument::Json(source) => format!("@as(json`{}`) _", source.value()),
    }
}

fn passed_parameter(writer: &mut TypeWriter, parameter: &Parameter, node: u32) -> String {
    let (label, ty) = match writer.scheme.shape(node) {
        Shape::Labelled(name) => (Label::Named(name), writer.scheme.children(node)[0]),
        Shape::Optional(name) => (Label::Optional(name), writer.scheme.children(node)[0]),
        _ => (Label::Positional, node),
    };
    let ty = match &parameter.conversion {
        Conversion::Ignore => format!("@ignore {}", writer.ty(ty)),
        Conversion::Unwrap => format!("@unwrap {}", writer.ty(ty)),
        Conversion::Tags(tags) => {
            let attribute = if matches!(tags.first(), Some((_, Tag::Int(_)))) { "@int" } else { "@string" };
            let tags = tags.iter().map(|&(name, value)| format!("{}{}", alias(name, value), TagName(name)));
            format!("{attribute} [{}]", separated(tags, " | "))
        }
        Conversion::TagsWithPayloads(tags) => {
            let tags = tags.iter().map(|&(name, value)| alias(name, Tag::String(value)) + &writer.tag_of(ty, name));
            format!("@string [{}]", separated(tags, " | "))
        }
        Conversion::None | Conversion::Unit | Conversion::Constant(_) => writer.ty(ty),
    };
    // The description of an `@obj` external has the keys for labels.
    let key = parameter.label.name().filter(|_| parameter.label != label);
    key.map(|key| format!("@as({}) ", Quoted(&key))).unwrap_or_default() + &labelled(label, &ty)
}

fn labelled(label: Label, ty: &str) -> String {
    match label {
        Label::Positional => ty.to_owned(),
        Label::Named(name) => format!("~{}: {ty}", Identifier(name)),
        Label::Optional(name) => format!("~{}: {ty}=?", Identifier(name)),
    }
}

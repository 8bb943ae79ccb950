//! Folds a `props` record and its function back into the `@react.component` that they came from.

use super::Printer;
use super::declaration::alias;
use super::spelling::Identifier;
use crate::model::{Builtin, Definition, FieldDeclaration, Member, Namespace, Path, Scheme, Shape, Signature};
use crate::representation::Tag;
use minires_syntax::{Name, name};

impl Printer {
    /// The name and the declaration of the signature's component, if the attribute would give exactly its types.
    pub(super) fn component(&self, signature: &Signature) -> Option<(Name, String)> {
        let attribute = self.doc_comments.as_ref()?.component_attribute?;
        let (index, _, Member::Type(props)) = signature.members.get_full(&(Namespace::Type, name!("props")))? else {
            return None;
        };
        let (&(_, name), Member::Value(value)) = signature.members.get_index(index + 1)? else { return None };
        let Definition::Record(record) = &props.definition else { return None };
        let (types, result) = props_and_result(&value.scheme, signature.this.member(name!("props")))?;
        let is_generated = types.len() == record.fields.len()
            && record.fields.iter().enumerate().all(|(index, field)| has_type_of_parameter(field, index));
        if !is_generated || value.external.is_some() || record.layout.fields.iter().any(|field| field.name == "ref") {
            return None;
        }
        let mut writer = self.writer(&value.scheme);
        let parameters = record.layout.fields.iter().zip(types).map(|(field, &ty)| {
            let alias = alias(field.name, Tag::String(field.key));
            format!("{alias}~{}: {}{}", Identifier(field.name), writer.ty(ty), if field.optional { "=?" } else { "" })
        });
        let parameters = parameters.collect::<Vec<_>>().join(", ");
        let parameters = if parameters.is_empty() { "unit".to_owned() } else { format!("({parameters})") };
        let doc_comments = self.doc_comments_on(name, value.origin);
        Some((
            name,
            format!("{doc_comments}{attribute}\nlet {}: {parameters} => {}", Identifier(name), writer.ty(result)),
        ))
    }
}

/// The arguments of `props` and the result, in a type of the form `props<…> => element`.
fn props_and_result(scheme: &Scheme, props: Path) -> Option<(&[u32], u32)> {
    let root = scheme.roots()[0];
    let (Shape::Function, &[parameter, result]) = (scheme.shape(root), scheme.children(root)) else { return None };
    let gives_element = matches!(scheme.shape(result), Shape::Named(path) if path.name() == "element");
    (gives_element && scheme.shape(parameter) == Shape::Named(props)).then(|| (scheme.children(parameter), result))
}

fn has_type_of_parameter(FieldDeclaration { scheme, .. }: &FieldDeclaration, index: usize) -> bool {
    let Some((&ty, parameters)) = scheme.roots().split_last() else { return false };
    let content = match (scheme.shape(ty), scheme.children(ty)) {
        (Shape::Named(path), &[content]) if path.is(Builtin::Option) => content,
        _ => ty,
    };
    parameters.get(index) == Some(&content)
}

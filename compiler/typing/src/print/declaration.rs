//! Declarations of types and exceptions, with the attributes that give them their representation.

use super::spelling::{Identifier, Quoted, separated};
use super::types::TypeWriter;
use super::{Printer, angled, indent};
use crate::model::{
    Builtin, ConstructorDeclaration, Definition, ExtensionDeclaration, RecordDefinition, Scheme, Shape,
    TypeDeclaration, Variance, VariantDefinition,
};
use crate::representation::{Encoding, Tag};
use minires_syntax::Name;

/// A definition longer than this gets a line for each field or constructor.
const LINE_WIDTH: usize = 70;

impl Printer {
    /// `keyword` is `type`, `type rec` or `and`.
    pub(super) fn type_declaration(&self, keyword: &str, name: Name, declaration: &TypeDeclaration) -> String {
        let mut writer = self.writer(&declaration.head);
        let (parameter_nodes, manifest) = declaration.head.roots().split_at(declaration.arity());
        let mut parameters: Vec<String> = parameter_nodes.iter().map(|&node| writer.variable(node)).collect();
        let mut constraints = String::new();
        for (&node, name) in parameter_nodes.iter().zip(&parameters) {
            if !matches!(declaration.head.shape(node), Shape::Variable(_)) {
                constraints += &format!(" constraint {name} = {}", writer.constraint(node, name));
            }
        }
        let definition = match &declaration.definition {
            Definition::Abstract => None,
            Definition::Record(record) => Some(self.record(record, &parameters)),
            Definition::Variant(variant) => Some(self.variant(name, variant, &parameters)),
            Definition::Extensible => Some("..".to_owned()),
        };
        let mut sides: Vec<String> = writer.types(manifest).into_iter().chain(definition).collect();
        if let Some(last) = sides.last_mut().filter(|_| declaration.private || has_private_row(&declaration.head)) {
            last.insert_str(0, "private ");
        }
        if matches!(declaration.definition, Definition::Abstract) && !declaration.is_abbreviation() {
            parameters
                .iter_mut()
                .zip(&declaration.variances)
                .for_each(|(own, &variance)| own.insert_str(0, mark(variance)));
        }
        let sides: String = sides.iter().map(|side| format!(" = {side}").replace(" \n", "\n")).collect();
        let attributes = representation_attributes(&declaration.definition);
        format!("{attributes}{keyword} {}{}{sides}{constraints}", Identifier(name), angled(&parameters))
    }

    pub(super) fn extension(&self, name: Name, extension: &ExtensionDeclaration) -> String {
        let own_roots = match &extension.constructor.inline_record {
            Some(record) => record.arity(),
            None => extension.payload.arity(),
        };
        let arity = extension.constructor.scheme.roots().len().saturating_sub(own_roots);
        let parameters: Vec<String> = (0..arity).map(|index| format!("'p{index}")).collect();
        let extended = self.path(extension.extended);
        let constructor = self.constructor(name, &extension.constructor, &extended, &parameters);
        if extension.extended.is(Builtin::Exn) && !extension.private {
            return format!("exception {constructor}");
        }
        format!(
            "type {extended}{} += {}{constructor}",
            angled(&parameters),
            if extension.private { "private " } else { "" }
        )
    }

    /// A writer for a scheme whose first roots are a declaration's parameters, which have these names.
    fn writer_within<'a>(&'a self, scheme: &'a Scheme, parameters: &[String]) -> TypeWriter<'a> {
        let mut writer = self.writer(scheme);
        scheme.roots().iter().zip(parameters).for_each(|(&node, name)| writer.name_parameter(node, name));
        writer
    }

    pub(super) fn record(&self, record: &RecordDefinition, parameters: &[String]) -> String {
        let fields = record.layout.fields.iter().zip(&*record.fields).map(|(field, declaration)| {
            let mut writer = self.writer_within(&declaration.scheme, parameters);
            writer.in_field = true;
            let node = declaration.scheme.roots()[parameters.len()];
            let doc_comments = self.doc_comments_on(field.name, declaration.origin);
            let alias = alias(field.name, Tag::String(field.key));
            let mutable = if field.mutable { "mutable " } else { "" };
            let (mark, ty) = if field.optional { ("?", writer.without_option(node)) } else { ("", writer.ty(node)) };
            format!("{doc_comments}{alias}{mutable}{}{mark}: {ty}", Identifier(field.name))
        });
        let fields: Vec<String> = fields.collect();
        if fits_a_line(&fields) {
            format!("{{{}}}", fields.join(", "))
        } else {
            format!("{{\n{},\n}}", indent(&fields.join(",\n")))
        }
    }

    fn variant(&self, type_name: Name, variant: &VariantDefinition, parameters: &[String]) -> String {
        let type_name = Identifier(type_name).to_string();
        let constructors =
            variant.layout.constructors.iter().zip(&*variant.constructors).map(|(layout, declaration)| {
                let alias = alias(layout.name, layout.tag);
                let doc_comments = self.doc_comments_on(layout.name, declaration.origin);
                format!("{doc_comments}{alias}{}", self.constructor(layout.name, declaration, &type_name, parameters))
            });
        let constructors: Vec<String> = constructors.collect();
        if fits_a_line(&constructors) {
            constructors.join(" | ")
        } else {
            separated(constructors.iter().map(|constructor| format!("\n  | {}", indent(constructor).trim_start())), "")
        }
    }

    fn constructor(
        &self,
        name: Name,
        declaration: &ConstructorDeclaration,
        owner: &str,
        parameters: &[String],
    ) -> String {
        // The variables of a GADT constructor are its own.
        let mut writer =
            self.writer_within(&declaration.scheme, if declaration.generalized { &[] } else { parameters });
        let (result, arguments) = declaration.scheme.roots().split_at(parameters.len());
        let arguments = writer.types(arguments);
        let payload = match declaration.inline_record.as_ref().map(|record| &record.definition) {
            Some(Definition::Record(record)) => format!("({})", self.record(record, &arguments)),
            _ if arguments.is_empty() => String::new(),
            _ => format!("({})", arguments.join(", ")),
        };
        let result =
            if declaration.generalized { format!(": {owner}{}", angled(&writer.types(result))) } else { String::new() };
        format!("{name}{payload}{result}")
    }
}

/// The `@as` that makes `name` stand for `value` in JavaScript, if one is needed.
pub(super) fn alias(name: Name, value: Tag) -> String {
    if value == Tag::String(name) { String::new() } else { format!("@as({value}) ") }
}

/// Whether a type equals a row, such as `private [> #a]`, whose unknown parts are fixed.
fn has_private_row(head: &Scheme) -> bool {
    head.nodes().iter().any(|node| match node.shape {
        Shape::Row(_) => matches!(head.shape(head.edges()[node.first_edge as usize + 1]), Shape::Named(_)),
        shape => matches!(shape, Shape::Possible { rigid: true, .. }),
    })
}

fn fits_a_line(parts: &[String]) -> bool {
    parts.iter().map(|part| part.len() + 2).sum::<usize>() <= LINE_WIDTH
        && !parts.iter().any(|part| part.contains('\n'))
}

fn mark(variance: Variance) -> &'static str {
    match variance {
        Variance::COVARIANT => "+",
        Variance::CONTRAVARIANT => "-",
        _ => "",
    }
}

fn representation_attributes(definition: &Definition) -> String {
    match definition {
        Definition::Record(record) if record.layout.unboxed => "@unboxed ".to_owned(),
        Definition::Variant(variant) => match variant.layout.encoding {
            Encoding::Untagged => "@unboxed ".to_owned(),
            Encoding::Tagged(key) if key != "TAG" => format!("@tag({}) ", Quoted(&key)),
            _ => String::new(),
        },
        _ => String::new(),
    }
}

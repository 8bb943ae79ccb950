//! The attributes in front of `external`, each read by itself and then checked against the others.

use super::problem::{Checked, Problem};
use crate::attributes::payload;
use crate::external::{Import, ResultConversion};
use minires_diagnostics::Span;
use minires_syntax::Name;
use minires_syntax::ast::{Ast, Attribute, ExprKind, Payload, RecordField};

/// Every attribute that says something about a binding to JavaScript.
pub const BINDING_ATTRIBUTES: [&str; 13] = [
    "val",
    "new",
    "send",
    "get",
    "set",
    "get_index",
    "set_index",
    "obj",
    "module",
    "scope",
    "variadic",
    "return",
    "taggedTemplate",
];

pub fn is_binding_attribute(attribute: &Attribute) -> bool {
    BINDING_ATTRIBUTES.contains(&attribute.name.as_str())
}

/// What an external does. At most one attribute may say so.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Value,
    New,
    Send,
    Get,
    Set,
    GetIndex,
    SetIndex,
    Object,
}

impl Action {
    fn named(name: &str) -> Option<Action> {
        Some(match name {
            "val" => Action::Value,
            "new" => Action::New,
            "send" => Action::Send,
            "get" => Action::Get,
            "set" => Action::Set,
            "get_index" => Action::GetIndex,
            "set_index" => Action::SetIndex,
            "obj" => Action::Object,
            _ => return None,
        })
    }

    /// Whether `other` may stand beside the attribute that names this action.
    fn allows(self, other: &Attribute) -> bool {
        match other.name.as_str() {
            "module" => matches!(self, Action::New | Action::Value),
            "variadic" => matches!(self, Action::Value | Action::New | Action::Send),
            "scope" | "return" => self != Action::Object,
            name => Action::named(name).is_none_or(|action| action == self),
        }
    }
}

pub struct Settings {
    pub action: Action,
    /// The attribute that names the action.
    pub action_span: Option<Span>,
    /// The JavaScript name: the string after `=`, unless the action gives another, as in `@send("name")`.
    pub target: Name,
    pub source: Source,
    pub scope: Vec<Name>,
    pub variadic: bool,
    pub tagged_template: bool,
    /// What `@return` asks for.
    pub result: Option<ResultConversion>,
}

/// Where the value comes from.
pub enum Source {
    Global,
    /// `@module("name")`
    Export(Import),
    /// A bare `@module`: the target names the module, which is itself the value.
    WholeModule,
}

impl Settings {
    pub fn read(ast: &Ast, file_stem: Name, target: Name, attributes: &[Attribute]) -> Checked<Settings> {
        let mut settings = Settings {
            action: Action::Value,
            action_span: None,
            target,
            source: Source::Global,
            scope: Vec::new(),
            variadic: false,
            tagged_template: false,
            result: None,
        };
        attributes.iter().try_for_each(|attribute| settings.add(ast, file_stem, attribute))?;
        check_conflicts(attributes)?;
        Ok(settings)
    }

    fn add(&mut self, ast: &Ast, file_stem: Name, attribute: &Attribute) -> Checked<()> {
        let given = payload::expression(ast, attribute);
        let expects = |example| Problem::InvalidPayload { name: attribute.name, example }.at(attribute.span);
        if let Some(action) = Action::named(&attribute.name) {
            (self.action, self.action_span) = (action, Some(attribute.span));
            if let Some(given) = given {
                self.target = payload::string(given).ok_or_else(|| expects(""))?.name();
            }
        }
        match attribute.name.as_str() {
            "module" if is_bare_module(attribute) => self.source = Source::WholeModule,
            "module" => {
                let example = match given {
                    Some(ExprKind::Record { .. }) => r#"({from: "./data.json", with: {type_: "json"}})"#,
                    _ => r#"("node:path")"#,
                };
                self.source =
                    Source::Export(given.and_then(|given| import(ast, given)).ok_or_else(|| expects(example))?);
            }
            "scope" => {
                let names = given.and_then(|given| payload::strings(ast, given));
                self.scope = names.ok_or_else(|| expects(r#"(("window", "location"))"#))?;
            }
            "return" => self.result = Some(given.and_then(result_conversion).ok_or_else(|| expects("(nullable)"))?),
            "genType.import" | "gentype.import" => {
                // The value comes by way of a generated file.
                let specifier = Name::new(&format!("./{file_stem}.gen"));
                self.source = Source::Export(Import { specifier, binding: None, attributes: Box::default() });
            }
            "variadic" => self.variadic = true,
            "taggedTemplate" => self.tagged_template = true,
            _ => {}
        }
        Ok(())
    }
}

fn is_bare_module(attribute: &Attribute) -> bool {
    attribute.name == "module" && matches!(attribute.payload, Payload::Empty)
}

fn check_conflicts(attributes: &[Attribute]) -> Checked<()> {
    for first in attributes.iter().filter(|attribute| is_binding_attribute(attribute)) {
        let conflicts = |second: &&Attribute| match Action::named(&first.name) {
            Some(action) => !action.allows(second),
            None => is_bare_module(first) && second.name == "scope",
        };
        if let Some(second) = attributes.iter().find(conflicts) {
            return Err(Problem::Conflict(first.name, second.name).at(first.span.to(second.span)));
        }
    }
    Ok(())
}

/// Reads `"name"`, `("name", "Binding")` or `{from: "name", with: {…}}`.
fn import(ast: &Ast, given: &ExprKind) -> Option<Import> {
    if let ExprKind::Record { fields, .. } = given {
        let specifier = payload::string(payload::field(ast, fields, "from")?)?.name();
        let ExprKind::Record { fields, .. } = payload::field(ast, fields, "with")? else { return None };
        let attributes = fields.iter().map(|field| import_attribute(ast, field)).collect::<Option<_>>()?;
        return Some(Import { specifier, binding: None, attributes });
    }
    match payload::strings(ast, given)?[..] {
        [specifier] => Some(Import { specifier, binding: None, attributes: Box::default() }),
        [specifier, binding] => Some(Import { specifier, binding: Some(binding), attributes: Box::default() }),
        _ => None,
    }
}

fn import_attribute(ast: &Ast, field: &RecordField) -> Option<(Name, Name)> {
    // `type` is a keyword, so it cannot name a field.
    let key = if field.name.name == "type_" { Name::new("type") } else { field.name.name };
    Some((key, payload::string(&ast.exprs[field.value].kind)?.name()))
}

fn result_conversion(given: &ExprKind) -> Option<ResultConversion> {
    // `{word: word}` is an older way to write `word`.
    let word = match given {
        ExprKind::Record { base: None, fields } if fields.len() == 1 => fields[0].name.name.as_str(),
        _ => payload::word(given)?,
    };
    match word {
        "nullable" | "null_undefined_to_opt" => Some(ResultConversion::NullableToOption),
        "null_to_opt" => Some(ResultConversion::NullToOption),
        "identity" => Some(ResultConversion::None),
        _ => None,
    }
}

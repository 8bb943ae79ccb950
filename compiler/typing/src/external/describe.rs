//! From an `external` declaration to an [`External`].
//!
//! ```rescript
//! @send external on: (socket, @as("close") _, unit => unit) => unit = "on"
//! ```
//!
//! is the operation `Send(["on"])` with three parameters, the second of them a constant.

use super::parameter::{describe_parameter, is_written, string_alias};
use super::problem::{Checked, Problem};
use super::settings::{Action, BINDING_ATTRIBUTES, Settings, Source, is_binding_attribute};
use crate::external::{Conversion, External, Import, Operation, Parameter, Reference, ResultConversion};
use minires_diagnostics::{Diagnostic, Span};
use minires_syntax::ast::{Ast, Attribute, Item, Label, Text, TypeExpr, TypeExprId, TypeExprKind, find_attribute};
use minires_syntax::{Name, name};

/// After an error the result is a plain call of the global `name`.
///
/// If every parameter is a constant, callers pass `()`, for which the description has one more parameter.
pub fn describe_external(
    ast: &Ast,
    name: Name,
    ty: TypeExprId,
    target: &Text,
    item: &Item,
    file_stem: Name,
    problems: &mut Vec<Diagnostic>,
) -> External {
    let (attributes, span) = (&*item.attributes, item.span);
    let (parameters, result) = parameters_and_result(ast, ty);
    let declaration = Declaration { ast, parameters, result, span };
    problems.extend(attributes.iter().filter_map(misspelling));
    let described = if is_primitive(target, attributes) {
        declaration.primitive(target.name())
    } else {
        Settings::read(ast, file_stem, target.name(), attributes)
            .and_then(|settings| declaration.binding(settings, problems))
    };
    described.unwrap_or_else(|problem| {
        problems.push(problem.into());
        declaration.stand_in(name)
    })
}

/// Whether the external imports a relative path, which would lead elsewhere from another file.
/// Such an external is evaluated where it is declared, and exported like a `let`.
pub fn is_bound_once(external: &External) -> bool {
    let (Operation::Value(reference) | Operation::New(reference) | Operation::TaggedTemplate(reference)) =
        &external.operation
    else {
        return false;
    };
    reference
        .module
        .as_ref()
        .is_some_and(|module| module.specifier.starts_with("./") || module.specifier.starts_with("../"))
}

pub fn is_primitive(target: &Text, attributes: &[Attribute]) -> bool {
    target.value().starts_with(['%', '#', '?']) && !attributes.iter().any(is_binding_attribute)
}

/// An external that is not written as a function has no parameters, and is its own result.
pub fn parameters_and_result(ast: &Ast, ty: TypeExprId) -> (&[(Label, TypeExprId)], &TypeExpr) {
    let whole = &ast.types[ty];
    match &whole.kind {
        TypeExprKind::Function(parameters, result) if find_attribute(&whole.attributes, "this").is_none() => {
            (parameters, &ast.types[*result])
        }
        _ => (&[], whole),
    }
}

/// Unknown attributes belong to other tools, unless they are a slip of the finger away from one of ours.
fn misspelling(attribute: &Attribute) -> Option<Diagnostic> {
    if attribute.is_doc()
        || is_binding_attribute(attribute)
        || attribute.name == "deprecated"
        || attribute.name.starts_with("bs.")
    {
        return None;
    }
    let written = attribute.name.to_ascii_lowercase();
    let distance = |known: &str| strsim::osa_distance(&written, &known.to_ascii_lowercase());
    let tolerance = |known: &str| 1 + known.len() / 6;
    let candidates =
        BINDING_ATTRIBUTES.into_iter().filter(|known| known.len().abs_diff(written.len()) <= tolerance(known));
    let meant = candidates.min_by_key(|known| distance(known))?;
    (distance(meant) <= tolerance(meant))
        .then(|| Problem::Misspelt { written: attribute.name, meant }.at(attribute.span).into())
}

struct Declaration<'a> {
    ast: &'a Ast,
    parameters: &'a [(Label, TypeExprId)],
    result: &'a TypeExpr,
    span: Span,
}

impl Declaration<'_> {
    fn require(&self, holds: bool, otherwise: Problem) -> Checked<()> {
        if holds { Ok(()) } else { Err(otherwise.at(self.span)) }
    }

    /// A call of the global `name` that has the same constant parameters, and so the same type.
    fn stand_in(&self, name: Name) -> External {
        let mut external =
            External::plain(Operation::Value(Reference { module: None, path: [name].into(), dots: 0 }), 0);
        let describe = |&(label, ty): &(Label, TypeExprId)| {
            let described = describe_parameter(self.ast, label, ty, &mut Vec::new());
            described.unwrap_or(Parameter { label, conversion: Conversion::None })
        };
        external.parameters = self.parameters.iter().map(describe).collect();
        external
    }

    fn primitive(&self, name: Name) -> Checked<External> {
        self.require(name != "%identity" || self.parameters.len() == 1, Problem::IdentityArity)?;
        self.require(!name.starts_with('?') || !self.parameters.is_empty(), Problem::InvalidName(name))?;
        Ok(External::plain(Operation::Primitive(name), self.parameters.len()))
    }

    fn binding(&self, settings: Settings, problems: &mut Vec<Diagnostic>) -> Checked<External> {
        let described = self.parameters.iter().map(|&(label, ty)| describe_parameter(self.ast, label, ty, problems));
        let mut parameters = described.collect::<Checked<Vec<_>>>()?;
        self.check_parameters(settings.action, &mut parameters)?;
        let variadic = settings.variadic && self.ends_in_array(&parameters)?;
        let result = self.result_conversion(&settings)?;
        if settings.action == Action::Set && !is_written(self.result, "unit") {
            problems.push(Problem::SetterResult.at(self.result.span).into());
        }
        if let (Action::Value, Some(span), Source::WholeModule, false) =
            (settings.action, settings.action_span, &settings.source, parameters.is_empty())
        {
            return Err(Problem::Conflict(name!("module"), name!("val")).at(span));
        }
        if !parameters.is_empty() && parameters.iter().all(|own| matches!(own.conversion, Conversion::Constant(_))) {
            parameters.push(Parameter { label: Label::Positional, conversion: Conversion::Ignore });
        }
        Ok(External { operation: self.operation(settings)?, parameters: parameters.into(), result, variadic })
    }

    /// Checks that the parameters are those that `action` needs.
    fn check_parameters(&self, action: Action, parameters: &mut [Parameter]) -> Checked<()> {
        let passed = parameters.iter().filter(|parameter| parameter.conversion != Conversion::Ignore).count();
        let first = parameters.first().map(|parameter| &parameter.conversion);
        let suitable = match action {
            Action::Value | Action::New => true,
            Action::Send => !matches!(first, None | Some(Conversion::Constant(_))),
            Action::Get => passed == 1 && first != Some(&Conversion::Unit),
            Action::Set | Action::GetIndex => passed == 2,
            Action::SetIndex => passed == 3,
            Action::Object => return self.name_properties(parameters),
        };
        self.require(suitable, Problem::WrongParameters(action))?;
        if action == Action::Send && parameters[0].conversion == Conversion::Ignore {
            // A method cannot do without its object.
            parameters[0].conversion = Conversion::None;
        }
        Ok(())
    }

    /// Gives each parameter of an `@obj` external the label that is to be its key.
    fn name_properties(&self, parameters: &mut [Parameter]) -> Checked<()> {
        for (parameter, &(_, ty)) in parameters.iter_mut().zip(self.parameters) {
            let key = string_alias(self.ast, self.ast.label_attributes(ty))?;
            parameter.label = match (parameter.label, &parameter.conversion) {
                (_, Conversion::Unit) => continue,
                (Label::Positional, _) => return Err(Problem::UnlabelledProperty.at(self.ast.types[ty].span)),
                (_, Conversion::None) if matches!(self.ast.types[ty].kind, TypeExprKind::Wildcard) => {
                    return Err(Problem::PropertyWithoutType.at(self.ast.types[ty].span));
                }
                (_, Conversion::Unwrap | Conversion::TagsWithPayloads(_)) => {
                    return Err(Problem::PropertyWithPayload.at(self.ast.types[ty].span));
                }
                (Label::Named(name), _) => Label::Named(key.unwrap_or(name)),
                (Label::Optional(name), _) => Label::Optional(key.unwrap_or(name)),
            };
        }
        Ok(())
    }

    /// Fails unless the last parameter can be spread. False if there is none.
    fn ends_in_array(&self, parameters: &[Parameter]) -> Checked<bool> {
        let (Some(last), Some(&(_, ty))) = (parameters.last(), self.parameters.last()) else { return Ok(false) };
        let ty = &self.ast.types[ty];
        if is_written(ty, "array") && last.conversion == Conversion::None && !last.label.is_optional() {
            Ok(true)
        } else {
            Err(Problem::VariadicWithoutArray.at(ty.span))
        }
    }

    fn result_conversion(&self, settings: &Settings) -> Checked<ResultConversion> {
        match settings.result {
            None if is_written(self.result, "unit") && settings.action != Action::Object => Ok(ResultConversion::Unit),
            None | Some(ResultConversion::None) => Ok(ResultConversion::None),
            Some(conversion) if is_written(self.result, "option") => Ok(conversion),
            Some(_) => Err(Problem::ReturnWithoutOption.at(self.result.span)),
        }
    }

    fn operation(&self, settings: Settings) -> Checked<Operation> {
        let Settings { action, target, .. } = settings;
        if matches!(action, Action::GetIndex | Action::SetIndex | Action::Object) && !target.is_empty() {
            let span = settings.action_span.map_or(self.span, |attribute| attribute.to(self.span));
            return Err(Problem::UnwantedName(target).at(span));
        }
        let path = || settings.scope.iter().copied().chain([target]).collect();
        Ok(match action {
            Action::Value if settings.tagged_template && !self.parameters.is_empty() => {
                Operation::TaggedTemplate(self.reference(settings)?)
            }
            Action::Value => Operation::Value(self.reference(settings)?),
            Action::New => Operation::New(self.reference(settings)?),
            Action::Send => Operation::Send(path()),
            Action::Get => Operation::Get(path()),
            Action::Set => Operation::Set(path()),
            Action::GetIndex => Operation::GetIndex(settings.scope.into()),
            Action::SetIndex => Operation::SetIndex(settings.scope.into()),
            Action::Object => Operation::Object,
        })
    }

    fn reference(&self, Settings { source, target, scope: mut path, .. }: Settings) -> Checked<Reference> {
        let module = match source {
            Source::Global => None,
            Source::Export(import) => Some(import),
            Source::WholeModule => {
                self.require(!target.is_empty(), Problem::InvalidName(target))?;
                let import = Import { specifier: target, binding: None, attributes: Box::default() };
                return Ok(Reference { module: Some(import), path: Box::default(), dots: 0 });
            }
        };
        self.require(is_dotted_identifier(&target), Problem::InvalidName(target))?;
        path.push(target);
        // Only in a global do dots select properties: anywhere else they are part of a key.
        let dots = if module.is_none() && is_dotted_identifier(&path[0]) { path[0].matches('.').count() } else { 0 };
        if dots > 0 {
            path.splice(..1, path[0].as_str().split('.').map(Name::new));
        }
        Ok(Reference { module, path: path.into(), dots })
    }
}

fn is_dotted_identifier(text: &str) -> bool {
    let is_letter = |character: char| character.is_ascii_alphabetic() || matches!(character, '_' | '$');
    text.split('.')
        .all(|part| part.starts_with(is_letter) && part.chars().all(|next| is_letter(next) || next.is_ascii_digit()))
}

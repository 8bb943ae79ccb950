//! Mistakes with the fields of records and the constructors of variants.

use super::source::{Advice, is_plain, last_part};
use super::words::{count, list, nearest};
use super::{Problem, Wording};
use crate::env::Kind;
use crate::model::{Builtin, Definition, Namespace, Origin, Path, Shape};
use crate::solver::TypeId;
use minires_diagnostics::{Diagnostic, Edit, Span};
use minires_syntax::Name;
use minires_syntax::ast::LongName;

pub enum MemberProblem {
    /// The type is known, and has no such field or constructor.
    NotInType {
        kind: Kind,
        name: Name,
        ty: TypeId,
    },
    /// The module in front of the name has one, but not that of `owner`, the known type.
    OfAnotherType {
        kind: Kind,
        name: LongName,
        owner: Path,
    },
    MissingFields {
        missing: Vec<Name>,
        ty: TypeId,
    },
    FieldGivenTwice {
        name: Name,
        first: Span,
    },
    FieldIsNotOptional {
        name: Name,
        ty: TypeId,
    },
    NotMutable {
        name: Name,
        declared: Origin,
    },
    Private(Path),
    ConstructorArity {
        name: Name,
        declared: usize,
        given: usize,
    },
    EmptyRecordOfUnknownType,
    InlineRecordExpected,
}

impl Problem for MemberProblem {
    fn describe(self, span: Span, wording: &mut Wording) -> Diagnostic {
        if let Some(diagnostic) = wording.describe_for_props(&self, span) {
            return diagnostic;
        }
        let error = |code, message: String| Diagnostic::error(code, span, message);
        match self {
            MemberProblem::NotInType { kind, name, ty } => wording.describe_absent_part(kind, name, ty, span),
            MemberProblem::OfAnotherType { kind, name, owner } => {
                let message = format!(
                    "the {} `{name}` does not belong to `{}`, the type here",
                    kind.noun(),
                    wording.show_path(&owner)
                );
                error("E142", message).with_help("change or remove the module in front of the name")
            }
            MemberProblem::MissingFields { missing, ty } => {
                let noun = if missing.len() == 1 { "field" } else { "fields" };
                let message = format!("this `{}` lacks the {noun} {}", wording.show_type(ty), list(&missing, "and"));
                let help = format!(
                    "give every field a value, or make it optional in the type: `{}?: …`",
                    list(&missing[..1], "").trim_matches('`')
                );
                wording.label_declaration(error("E143", message), ty).with_help(help)
            }
            MemberProblem::FieldGivenTwice { name, first } => {
                error("E144", format!("the field `{name}` is given twice"))
                    .with_caption("again here")
                    .with_label(first, "first here")
            }
            MemberProblem::FieldIsNotOptional { name, ty } => {
                let diagnostic =
                    error("E148", format!("the field `{name}` of `{}` is not optional", wording.show_type(ty)));
                wording
                    .label_declaration(diagnostic, ty)
                    .with_help(format!("remove the `?`, or declare the field as `{name}?: …`"))
            }
            MemberProblem::NotMutable { name, declared } => wording
                .label_origin(
                    error("E145", format!("the field `{name}` cannot be changed")),
                    declared,
                    "it is not `mutable`",
                )
                .with_help(format!(
                    "make a new record with `{{...old, {name}: …}}`, or declare the field as `mutable {name}`"
                )),
            MemberProblem::Private(path) => {
                let message = format!(
                    "`{}` is private, so its values can be read but not made or changed",
                    wording.show_path(&path)
                );
                let ty = wording.solver().fresh_instance(path);
                wording
                    .label_declaration(error("E146", message), ty)
                    .with_help("use a function of the module that declares the type")
            }
            MemberProblem::ConstructorArity { name, declared, given } => {
                let given = if given == 0 { "none".to_owned() } else { given.to_string() };
                let diagnostic =
                    error("E147", format!("`{name}` takes {}, but is given {given}", count(declared, "argument")));
                match declared {
                    0 => diagnostic.with_help(format!("write `{name}` without parentheses")),
                    1 if given == "none" => diagnostic
                        .with_help(format!("a constructor is not a function: write `{name}(x)`, or `x => {name}(x)`")),
                    _ => diagnostic,
                }
            }
            MemberProblem::EmptyRecordOfUnknownType => {
                error("E149", "`{}` is an empty record, but no record type is expected here".to_owned()).with_help(
                    "annotate it with its type. For an empty block write `()`, and for an empty dictionary `dict{}`",
                )
            }
            MemberProblem::InlineRecordExpected => {
                error("E110", "this constructor needs its record written out".to_owned())
                    .with_note("an inline record is part of its constructor, so no other expression has its type")
                    .with_help("write the fields here, or declare the record as a type of its own")
            }
        }
    }
}

impl Wording<'_, '_> {
    fn describe_absent_part(&mut self, kind: Kind, name: Name, ty: TypeId, span: Span) -> Diagnostic {
        let (shown, noun) = (self.show_type(ty), kind.noun());
        if let Some(diagnostic) = self.describe_for_markup("E140", kind, name, span) {
            return diagnostic;
        }
        if let Some(advice) = self.advice_for_event(ty, name, span) {
            let code = if self.hidden_type(ty).is_some() { "E141" } else { "E140" };
            return advice.add_to(Diagnostic::error(code, span, format!("an event has no {noun} `{name}`")));
        }
        if let Some(hidden) = self.hidden_type(ty) {
            let message = format!("`{shown}` is abstract here, so the {noun} `{name}` cannot be used on it");
            let diagnostic = self.explain_hidden(Diagnostic::error("E141", span, message), hidden);
            let module = hidden.path.parent().and_then(|module| self.definitions.signature(module));
            return match module.filter(|module| module.get(Namespace::Value, name).is_some()) {
                Some(module) => {
                    let function = self.show_path(&module.this.member(name));
                    Advice::new(format!("call the function: `value->{function}`"))
                        .fixed(format!("Call `{function}`"), self.call_instead(span, name, &function))
                        .add_to(diagnostic)
                }
                None => diagnostic,
            };
        }
        let diagnostic =
            Diagnostic::error("E140", span, format!("`{shown}` has no {noun} `{name}`")).with_caption("not found");
        let has_parts = |definition: &Definition| match definition {
            Definition::Record(_) => kind == Kind::Field,
            Definition::Variant(_) => kind == Kind::Constructor,
            Definition::Abstract | Definition::Extensible => false,
        };
        let (names, diagnostic) = match self.concrete(ty) {
            Some((_, path, found)) if has_parts(&found.definition) && !path.is(Builtin::List) => {
                (self.part_names(path), self.label_declaration(diagnostic, ty))
            }
            _ => (Vec::new(), diagnostic),
        };
        let candidates = if self.as_builtin(ty) == Some(Builtin::Exn) { self.scope.names(kind) } else { names.clone() };
        let longer = names.iter().copied().find(|own| name.len() > 3 && own.starts_with(name.as_str()));
        let access = self.access_at(span).filter(|_| kind == Kind::Field);
        let advice = match (nearest(name, candidates).or(longer), self.expanded_shape(ty), kind) {
            (Some(meant), _, Kind::Field) => Advice::spelling(&meant, self.relabel(span, name, meant)),
            (Some(meant), ..) => {
                Advice::spelling(&meant, is_plain(meant).then(|| Edit::replace(last_part(span, name), meant.as_str())))
            }
            (_, Shape::Named(path), _) if path.is(Builtin::Promise) => {
                self.wait_for(access.map(|(value, _)| value), "put `await` in front to wait for the promise's value")
            }
            (_, Shape::Named(path), Kind::Field) if path.is(Builtin::Option) => {
                Advice::new("the value may be `None`: `switch` on it, or use `Option.map`")
            }
            _ if !names.is_empty() => Advice::new(format!("it has {}", list(names, "and"))),
            (_, Shape::Object, Kind::Field) => {
                let member = access.map(|(_, whole)| Span::new(last_part(whole, name).start - 1, whole.end));
                Advice::new(format!("an object's keys have quotes: `object[\"{name}\"]`, or `{{\"{name}\": …}}`"))
                    .fixed("Put the key in quotes", member.map(|member| Edit::replace(member, format!("[\"{name}\"]"))))
            }
            (_, Shape::Tags, Kind::Constructor) => {
                Advice::new(format!("a tag of a polymorphic variant starts with `#`: `#{name}`"))
                    .fixed("Add `#`", [Edit::insert(span.start, "#")])
            }
            (_, Shape::Named(path), Kind::Field) if path.is(Builtin::Dict) => {
                Advice::new(format!("read an entry with `Dict.get(dict, \"{name}\")`"))
            }
            (_, Shape::Named(path), Kind::Field) if path.is(Builtin::Array) || path.is(Builtin::String) => {
                let module = Name::new(if path.is(Builtin::Array) { "Array" } else { "String" });
                let exists = self.module_named(&[module]).is_some_and(|own| own.meaning(Kind::Value, name).is_some());
                let function = format!("{module}.{name}");
                let edits = if exists { self.call_instead(span, name, &function) } else { Vec::new() };
                Advice::new(format!("values have no methods: call a function, as in `value->{function}`"))
                    .fixed(format!("Call `{function}`"), edits)
            }
            _ => return diagnostic,
        };
        advice.add_to(diagnostic)
    }

    /// Points at the declaration of a record or a variant.
    fn label_declaration(&mut self, diagnostic: Diagnostic, ty: TypeId) -> Diagnostic {
        match self.concrete(ty) {
            Some((_, path, found)) => {
                self.label_origin(diagnostic, found.origin, format!("`{}` is declared here", self.show_path(&path)))
            }
            None => diagnostic,
        }
    }
}

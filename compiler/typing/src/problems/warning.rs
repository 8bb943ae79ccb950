//! Warnings, under the numbers that the official compiler gives them.

use super::source::{Advice, is_plain, last_part};
use super::words::list;
use super::{Problem, Wording};
use crate::coverage::Witness;
use crate::env::{Kind, Unused};
use crate::model::{Origin, Path};
use crate::solver::TypeId;
use minires_diagnostics::{Diagnostic, Edit, Span};
use minires_syntax::Name;
use minires_syntax::ast::PatternKind;

pub enum Warning {
    Deprecated {
        name: Name,
        reason: Name,
    },
    MissingCases {
        missing: Vec<Witness>,
        has_guards: bool,
    },
    FieldsNotListed,
    UnusedCase,
    UnusedAlternative,
    UselessSpread,
    WildcardForNoArguments,
    /// `only_matched`: a constructor that patterns mention and no expression does.
    Unused {
        what: Unused,
        name: Name,
        only_matched: bool,
    },
    UnusedRec,
    /// Two types of one recursive group have this field or constructor.
    SharedName {
        name: Name,
        first: Span,
    },
    LabelIsNotOptional(Name),
    OpenShadows {
        kind: Kind,
        name: Name,
        used_at: Span,
    },
    Todo(Option<Name>),
    /// The match would stay exhaustive if this type gained a constructor.
    FragileMatch(TypeId),
    ArgumentNeverUsed,
    StatementNeverReturns,
    Ambiguous {
        name: Name,
        chosen: Path,
        rival: Path,
    },
    InvalidWarningSetting,
    MatchOnMessage(Name),
    ImpossibleCase,
    AmbiguousGuard(Name),
    /// Two declarations of one type give this constructor different tags.
    TwoTags {
        constructor: Name,
        other: Origin,
    },
}

impl Problem for Warning {
    fn describe(self, span: Span, wording: &mut Wording) -> Diagnostic {
        let warning = |number, message: &str| Diagnostic::numbered_warning(number, span, message);
        match self {
            Warning::Deprecated { name, reason } => {
                let help = (!reason.is_empty()).then(|| reason.trim().to_owned());
                Diagnostic { help, ..warning(3, &format!("`{name}` is deprecated")) }
            }
            Warning::MissingCases { missing, has_guards } => {
                let diagnostic = warning(8, &format!("nothing here matches {}", list(missing, "or")))
                    .with_help("add the missing cases: a value that no case matches throws `Match_failure`");
                if has_guards {
                    diagnostic.with_note("a case with `if` does not count, since its condition may be false")
                } else {
                    diagnostic
                }
            }
            Warning::FieldsNotListed => {
                warning(9, "this pattern does not list every field").with_help("list the others, or end it in `, _`")
            }
            Warning::UnusedCase => {
                warning(11, "this case is never reached").with_note("the cases above it match all its values")
            }
            Warning::UnusedAlternative => {
                warning(12, "this alternative is never reached").with_note("earlier patterns match all its values")
            }
            Warning::UselessSpread => {
                warning(23, "every field is given, so `...` copies nothing").with_help("remove the spread")
            }
            Warning::WildcardForNoArguments => {
                warning(28, "this constructor has no argument for `_` to match").with_help("remove the `(_)`")
            }
            Warning::Unused { what, name, only_matched } => wording.describe_unused(what, name, only_matched, span),
            Warning::SharedName { name, first } => warning(30, &format!("two types of this group declare `{name}`"))
                .with_label(first, "the first is here")
                .with_help("rename one of them, or annotate the values that use the name"),
            Warning::UnusedRec => {
                let keyword = wording
                    .first_binding_with(span)
                    .map(|first| Span::new(first.span.start + "let ".len() as u32, span.start));
                let edit = keyword.filter(|keyword| keyword.range().len() == "rec ".len()).map(Edit::delete);
                Advice::new("remove the `rec`")
                    .fixed("Remove `rec`", edit)
                    .add_to(warning(39, "this definition is not recursive"))
            }
            Warning::LabelIsNotOptional(name) => {
                warning(43, &format!("`~{name}` is not optional")).with_help("remove the `?`")
            }
            Warning::OpenShadows { kind, name, used_at } => {
                let number = if matches!(kind, Kind::Field | Kind::Constructor) { 45 } else { 44 };
                warning(number, &format!("this `open` hides an earlier {} `{name}`", kind.noun()))
                    .with_label(used_at, "so this means the opened module's")
                    .with_help("if that is intended, write `open!`")
            }
            Warning::FragileMatch(ty) => warning(
                4,
                &format!("this match would accept a new constructor of `{}` in silence", wording.show_type(ty)),
            )
            .with_help("list the constructors instead of `_`"),
            Warning::ArgumentNeverUsed => warning(20, "this argument may never be used")
                .with_note("what is called here never returns, or has an unchecked type"),
            Warning::StatementNeverReturns => warning(21, "this statement never returns, or has an unchecked type")
                .with_help("if it throws, remove the code after it. If it does return, annotate it: `(…: unit)`"),
            Warning::Ambiguous { name, chosen, rival } => {
                let [chosen, rival] = [chosen, rival].map(|path| wording.show_path(&path));
                warning(41, &format!("`{name}` is taken to belong to `{chosen}`, but `{rival}` has it too"))
                    .with_help("annotate the value with its type")
            }
            Warning::InvalidWarningSetting => {
                warning(47, "this is not a warning setting").with_help(r#"write it as in `@warning("-27+4")`"#)
            }
            Warning::MatchOnMessage(name) => {
                warning(52, &format!("the message of `{name}` is for people, and may change"))
                    .with_help(format!("match `{name}(_)`, or declare an exception of your own"))
            }
            Warning::ImpossibleCase => warning(56, "this case is never reached")
                .with_note("the types of the constructors rule out every value that is left"),
            Warning::AmbiguousGuard(name) => {
                warning(57, &format!("the guard tests only the first `{name}` that this pattern finds"))
                    .with_note("when the guard fails, the other side of `|` is not tried, though it may match too")
                    .with_help("give each side a case of its own")
            }
            Warning::TwoTags { constructor, other } => {
                let diagnostic = Diagnostic::warning("W307", span, format!("`{constructor}` has two different tags"))
                    .with_note("a value that is built under one declaration does not match under the other")
                    .with_help("give both the same `@as`");
                wording.label_origin(diagnostic, other, "the other declaration is here")
            }
            Warning::Todo(why) => {
                warning(110, &why.map_or("this is still to do".to_owned(), |why| format!("still to do: {why}")))
                    .with_note("it throws when it is run")
            }
        }
    }
}

impl Wording<'_, '_> {
    fn describe_unused(&self, what: Unused, name: Name, only_matched: bool, span: Span) -> Diagnostic {
        let (number, noun) = match what {
            Unused::Binding => (26, "variable"),
            Unused::PatternVariable => (27, "variable"),
            Unused::Value => (32, "value"),
            Unused::Open => (33, "`open` of"),
            Unused::Type => (34, "type"),
            Unused::LoopIndex => (35, "loop index"),
            Unused::Constructor => (37, "constructor"),
            Unused::Extension => (38, "constructor"),
            Unused::Module => (60, "module"),
        };
        let verdict = if only_matched { "is matched but never built" } else { "is never used" };
        let advice = match what {
            Unused::Binding | Unused::PatternVariable | Unused::LoopIndex => {
                Advice::new(format!("if that is intended, call it `_{name}`"))
                    .fixed(format!("Rename to `_{name}`"), self.underscore(name, span))
            }
            Unused::Open => Advice::new("remove it").fixed("Remove the `open`", [Edit::delete(span)]),
            _ => Advice::new("remove it or, if other modules should see it, export it"),
        };
        advice.add_to(Diagnostic::numbered_warning(number, span, format!("the {noun} `{name}` {verdict}")))
    }

    /// The edit that calls a variable `_name`, and keeps the label or field that its name may also stand for.
    fn underscore(&self, name: Name, span: Span) -> Option<Edit> {
        let binds = |kind: &PatternKind| matches!(kind, PatternKind::Variable(own) if *own == name);
        let is_field = |kind: &PatternKind| matches!(kind, PatternKind::Record { fields, .. } if fields.iter().any(|own| own.name.span == span));
        let around: Vec<_> = self.patterns().filter(|own| own.span.contains(span)).collect();
        // The alternatives of an or-pattern would all have to change.
        if around.is_empty() || !is_plain(name) || around.iter().any(|own| matches!(own.kind, PatternKind::Or(_))) {
            None
        } else if around.iter().any(|own| is_field(&own.kind)) {
            Some(Edit::insert(span.end, format!(": _{name}")))
        } else if span.range().len() > name.len() && around.iter().any(|own| own.span == span && binds(&own.kind)) {
            Some(Edit::insert(span.end, format!(" as _{name}")))
        } else {
            Some(Edit::insert(last_part(span, name).start, "_"))
        }
    }
}

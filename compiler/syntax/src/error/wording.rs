//! The code, message and advice of each syntax error.

use super::{
    Collection, Component, Deriving, FileConfig, LetUnwrap, Problem, Quoted, SyntaxError, grammar, other_languages,
};
use crate::MAX_NESTING;
use minires_diagnostics::{Diagnostic, Edit, Span};

impl Problem {
    pub fn into_diagnostic(self) -> Diagnostic {
        use SyntaxError as E;
        let span = self.span;
        let error = |code, message: &str, help: &str| Diagnostic::error(code, span, message).with_help(help);
        match self.error {
            E::Unexpected { expected, found, clue } => grammar::unexpected(expected, &found, clue, span),
            E::LooseEnd(sign) => grammar::loose_end(sign, span),
            E::StrayCloser => {
                error("E002", "This bracket closes nothing.", "Remove it, or look above for one that closes too early.")
                    .with_fix("Remove the bracket", [Edit::delete(span)])
            }
            E::UnclosedComment => {
                error("E003", "This comment never ends.", "Comments nest, so each `/*` inside it needs a `*/` too.")
            }
            E::UnclosedText(what) => unclosed_text(what, span),
            E::InvisibleCharacter(character) => {
                let name = if character == '\u{a0}' { "a no-break space" } else { "an invisible character" };
                let message = format!("This is {name} (U+{:04X}), not a plain space.", u32::from(character));
                error("E004", &message, "It usually comes with pasted text. Delete it, and type a space.")
                    .with_fix("Change to a space", [Edit::replace(span, " ")])
            }
            E::ForeignCharacter(character) => error(
                "E004",
                &format!("`{}` (U+{:04X}) is no part of the language.", character.escape_debug(), u32::from(character)),
                "A name with such characters is written in quotes, as in `\\\"größe\"`.",
            ),
            E::CurlyQuote => {
                error("E004", "This is a curly quote.", "It usually comes with pasted text. Type a plain `\"`.")
            }
            E::SingleQuotedString => {
                error("E004", "Single quotes hold exactly one character.", "A string goes in double quotes.")
            }
            E::InvalidNumber => {
                error("E005", "This is not a number.", "Numbers look like `12`, `0xff`, `1.5e3` or `12n`.")
            }
            E::IntegerTooLarge => {
                error("E005", "This integer is too large.", "End it with `.` for a float, or with `n` for a bigint.")
            }
            E::IntegerWraps(value) => {
                Diagnostic::numbered_warning(107, span, format!("An `int` has 32 bits, so this is {value}."))
                    .with_help("End it with `.` for a float, or with `n` for a bigint.")
            }
            E::BigIntNotDecimal => error("E005", "A bigint literal must be decimal.", "Write `255n` for `0xffn`."),
            E::TagTooLarge => {
                error("E005", "The number of a tag must fit in an `int`.", "A tag in quotes is a string: `#\"…\"`.")
            }
            E::InvalidEscape => error(
                "E006",
                "This escape stands for no character.",
                "Write a code point as `\\u{1F600}`, and a backslash as `\\\\`.",
            ),
            E::KeywordAsName(word) => error(
                "E007",
                &format!("`{word}` is a keyword, so it cannot be a name."),
                &format!("Write `{word}_`, or `\\\"{word}\"` to keep the spelling."),
            )
            .with_fix(format!("Change to `{word}_`"), [Edit::insert(span.end, "_")]),
            E::KeywordAsProp(word) => {
                let prop = if word == "for" { "htmlFor".to_owned() } else { format!("{word}_") };
                error("E007", &format!("`{word}` is a keyword, so it cannot be a prop."), &format!("Write `{prop}`."))
                    .with_fix(format!("Change to `{prop}`"), [Edit::replace(span, prop)])
            }
            E::WrongCase { role, name } => grammar::wrong_case(role, name, span),
            E::BuiltinTypeRedefined(name) => error(
                "E007",
                &format!("`{name}` is a built-in type, and cannot be declared again."),
                "Choose another name.",
            ),
            E::EmptyName => error("E007", "A quoted name cannot be empty.", "Put a name between the quotes."),
            E::OldSyntax(form) => other_languages::old_syntax(form, span),
            E::JavaScript(form) => other_languages::javascript(form, span),
            E::TypeArgumentsInParentheses { replacement } => {
                error("E008", "Type arguments go in angle brackets.", &format!("Write `{replacement}`."))
                    .with_fix("Use angle brackets", replace_ends(span, "<", ">"))
            }
            E::TooDeep => error(
                "E009",
                &format!("This is nested more than {MAX_NESTING} levels deep."),
                "Give some of the inner parts a name with `let`.",
            ),
            E::MisplacedSpread(collection) => misplaced_spread(collection, span),
            E::SpreadWithoutFields => {
                error("E010", "This copy of a record changes no field.", "Add a field, or use the record itself.")
            }
            E::UnknownExtension(name) => unknown_extension(&name, span),
            E::DeprecatedExternal => Diagnostic::numbered_warning(3, span, "`%external` is deprecated.")
                .with_help("Use `%raw`, or an `external` declaration."),
            E::InvalidRegex => error("E011", "`%re` needs a regular expression.", "Write it bare: `/source/flags`."),
            E::ExtensionPayload { name, wanted } => {
                Diagnostic::error("E001", span, format!("I expected {wanted} in the parentheses of `%{name}`."))
            }
            E::PipeAsName => error("E007", "The pipe `->` cannot be defined.", "Choose another name."),
            E::ObjectOfNonRecord => error("E011", "`%obj` needs a plain record.", "Write an object as `{\"a\": 1}`."),
            E::DanglingDocComment => {
                error("E012", "This doc comment has nothing to document.", "Start a plain comment with `/*`.")
                    .with_fix("Make it a plain comment", [Edit::insert(span.start + 2, " ")])
            }
            E::DanglingAttribute => error(
                "E012",
                "This attribute has nothing to apply to.",
                "Put it before a declaration. One for the whole module starts with `@@`.",
            ),
            E::DeclarationInBlock => error(
                "E012",
                "This cannot be declared inside an expression.",
                "Move it to the top level, or into a local module: `module M = { … }`.",
            ),
            E::ValueInSignature => {
                error("E012", "A signature gives a name its type, not its value.", "Write `let name: type`.")
            }
            E::PrivateNonValue => error(
                "E012",
                "`%%private` can hide only `let` and `external`.",
                "Hide anything else with a signature or a `.resi` file.",
            ),
            E::EqualAsOperator => error(
                "E013",
                "`=` neither compares nor assigns to a variable.",
                "Compare with `==`, and assign to a `ref` with `:=`. A field is `name: value`, an argument `~name=value`.",
            )
            .with_fix("Change to `==`", [Edit::replace(span, "==")])
            .with_fix("Change to `:=`", [Edit::replace(span, ":=")]),
            E::DefaultWithoutLabel => {
                error("E014", "Only a labelled parameter can have a default.", "Put a tilde before it: `~name=value`.")
                    .with_fix("Add `~`", [Edit::insert(span.start, "~")])
            }
            E::LabelWithoutTilde(name) => error(
                "E014",
                "A label starts with a tilde.",
                &format!("Write `~{name}: …`, or only the type for a positional parameter."),
            )
            .with_fix("Add `~`", [Edit::insert(span.start, "~")]),
            E::InterpolationInPattern => {
                error("E015", "A pattern cannot hold `${…}`.", "Compare in a guard: `| text if text == … =>`.")
            }
            E::RangeOfNonCharacters => {
                error("E015", "Only characters form a range.", "Use a guard: `| n if n >= 1 && n <= 9 =>`.")
            }
            E::QualifiedImport => error(
                "E015",
                "Only a module's own values can be taken from it.",
                "Name the inner module on the right: `let {a} = module(M.N)`.",
            ),
            E::UnpackInStructure => error(
                "E015",
                "Only a `let` inside an expression can unpack a module.",
                "Write `module Name = unpack(value)`.",
            ),
            E::IfLet => error("E015", "ReScript has no `if let`.", "Match the value with `switch`."),
            E::WeakTypeVariable => error(
                "E007",
                "A type variable cannot start with `_`.",
                "Only messages write `'_a`, for a type that is not known yet. Write `'a`, or `_` to have it inferred.",
            ),
            E::FileConfig(misuse) => file_config(misuse, span),
            E::LetUnwrap(misuse) => let_unwrap(misuse, span),
            E::MisplacedRecordType => error(
                "E017",
                "A record type needs a declaration of its own.",
                "Declare it as `type name = {…}` and use the name. For an object type, put the keys in quotes.",
            ),
            E::GadtWithoutRec => error(
                "E024",
                "A constructor with a result type needs `type rec`.",
                "The result names the type that is being declared, so add `rec` after `type`.",
            ),
            E::TupleOfOne => error("E018", "A tuple has at least two elements.", "Remove the comma."),
            E::TemplateTagNotAName => {
                error("E019", "The tag of a template must be a name.", "Bind it first: `let tag = …`.")
            }
            E::UnclosedElement { name, opening } => Diagnostic::error("E020", span, format!("I expected `</{name}>`."))
                .with_label(opening, "this element is still open")
                .with_help("An element without children closes itself: `<br />`."),
            E::BareText(text) => {
                let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
                let written = format!("{{React.string(\"{}\")}}", words.replace('\\', "\\\\").replace('"', "\\\""));
                error("E001", "Text between tags must be an expression.", &format!("Write `{written}`."))
                    .with_fix("Wrap in `React.string`", [Edit::replace(span, written)])
            }
            E::SeveralRoots => {
                error("E001", "An expression can be only one element.", "Wrap them in a fragment: `<> … </>`.")
                    .with_fix("Wrap in a fragment", [Edit::insert(span.start, "<> "), Edit::insert(span.end, " </>")])
            }
            E::JsxDisabled => {
                error("E021", "JSX is not enabled.", "Add `\"jsx\": {\"version\": 4}` to `rescript.json`.")
            }
            E::Component(misuse) => component(misuse, span),
            E::Deriving(misuse) => deriving(misuse, span),
        }
    }
}

fn replace_ends(span: Span, first: &str, last: &str) -> [Edit; 2] {
    let ends = [(Span::new(span.start, span.start + 1), first), (Span::new(span.end - 1, span.end), last)];
    ends.map(|(place, text)| Edit::replace(place, text))
}

fn unclosed_text(what: Quoted, span: Span) -> Diagnostic {
    let (name, end) = match what {
        Quoted::String => ("string", "a double quote"),
        Quoted::Name => ("quoted name", "a double quote"),
        Quoted::Template => ("template", "a backtick"),
        Quoted::Regex => ("regular expression", "a slash on the same line"),
    };
    Diagnostic::error("E003", span, format!("This {name} never ends.")).with_help(format!("Close it with {end}."))
}

fn misplaced_spread(collection: Collection, span: Span) -> Diagnostic {
    let (message, help) = match collection {
        Collection::Arguments => {
            ("Arguments cannot be spread.", "Pass the array. A bare `...` comes last, as in `f(a, ...)`.")
        }
        Collection::Record => ("A record can have one spread, which comes first.", "Write `{...base, field: value}`."),
        Collection::Props => ("An element can have one spread, which comes first.", "Write `<A {...props} b=c />`."),
        Collection::Object => ("An object cannot have a spread.", "Use a record, or `Object.assign`."),
        Collection::Dict => ("A dict cannot have a spread.", "Use `Dict.assign`."),
        Collection::Children => ("Children cannot be spread.", "Write `{React.array(children)}`."),
        Collection::RecordPattern => {
            ("A record pattern cannot have a spread.", "Leave out the fields you do not need.")
        }
        Collection::ArrayPattern => ("An array pattern cannot have a spread.", "Use `Array.slice`, or a list."),
        Collection::ListPattern => ("In a list pattern the spread comes last.", "Write `list{first, ...rest}`."),
    };
    Diagnostic::error("E010", span, message).with_help(help)
}

fn unknown_extension(name: &str, span: Span) -> Diagnostic {
    let help = match name.strip_prefix("bs.").unwrap_or(name) {
        "raw" => "Write `%raw(…)` for an expression, and `%%raw(…)` at the top level of a `.res` file.".to_owned(),
        "private" => "Write `%%private(…)` at the top level of a `.res` file.".to_owned(),
        known @ ("re" | "obj" | "debugger" | "todo") => format!("`%{known}` can stand for an expression."),
        _ => "If a ppx is meant to expand it: minires does not run ppx.".to_owned(),
    };
    Diagnostic::error("E011", span, format!("There is no extension `{name}` here.")).with_help(help)
}

fn file_config(misuse: FileConfig, span: Span) -> Diagnostic {
    match misuse {
        FileConfig::Malformed => Diagnostic::error("E025", span, "`@@config` does not have such a setting.")
            .with_help("It takes `{flags: [\"…\"]}` and `{no_export: true}`."),
        FileConfig::DirectiveWithoutText => Diagnostic::error("E025", span, "`@@directive` takes a string.")
            .with_help("It becomes the first line of the output: `@@directive(\"'use client'\")`."),
        FileConfig::UnsupportedFlag(flag) => {
            Diagnostic::error("E025", span, format!("The flag `{flag}` is not supported in `@@config`."))
        }
        FileConfig::IgnoredFlag(flag) => {
            Diagnostic::numbered_warning(22, span, format!("The flag `{flag}` is ignored."))
                .with_help("It is unknown, or lacks its argument.")
        }
        FileConfig::Misplaced => Diagnostic::numbered_warning(101, span, "`@@config` has no effect here.")
            .with_help("A file may have one, before its first declaration."),
    }
}

fn let_unwrap(misuse: LetUnwrap, span: Span) -> Diagnostic {
    let (message, help) = match misuse {
        LetUnwrap::Disabled => (
            "`let?` is experimental, and not enabled.",
            "Add `\"experimental-features\": {\"LetUnwrap\": true}` to `rescript.json`.",
        ),
        LetUnwrap::TopLevel => ("`let?` needs a block to return from.", "Use it in a function, or use `switch`."),
        LetUnwrap::Group => ("`let?` cannot be combined with `rec` or `and`.", "Write one `let?` for each value."),
        LetUnwrap::Pattern => {
            ("`let?` cannot unwrap this.", "Its pattern is `Ok(…)`, `Error(…)`, `Some(…)` or `None`.")
        }
    };
    Diagnostic::error("E016", span, message).with_help(help)
}

fn component(misuse: Component, span: Span) -> Diagnostic {
    let error = |message: &str, help: &str| Diagnostic::error("E022", span, message).with_help(help);
    match misuse {
        Component::Second { first } => {
            error("A module can define only one component.", "Move this one into a module of its own.")
                .with_label(first, "this is the module's component")
        }
        Component::NotAName => error("A component must be bound to a name.", "Write `let make = …`."),
        Component::NotAFunction => error(
            "A component must be a function.",
            "Write the function here. A call of one argument, such as `React.memo(…)`, may wrap it.",
        ),
        Component::Key => {
            error("A component cannot read its `key`.", "Every element accepts one. Use another prop for the value.")
        }
        Component::PositionalPattern => error(
            "The props of a component are labelled parameters.",
            "Write `(~a, ~b) => …`, or take one record with `@react.componentWithProps`.",
        ),
        Component::RepeatedProp(name) => error(&format!("The prop `{name}` is declared twice."), "Remove one."),
        Component::WrappedWithProps => {
            error("`componentWithProps` needs a bare function.", "Wrap it afterwards: `let make = React.memo(make)`.")
        }
        Component::ExternalWithProps => error(
            "An `external` cannot be a `componentWithProps`.",
            "Drop the attribute, and give it the type `React.component<props>`.",
        ),
        Component::OptionalWithoutOption => {
            Diagnostic::numbered_warning(22, span, "An optional prop without a default is an option.")
                .with_help("Write `option<…>` around this type.")
        }
    }
}

fn deriving(misuse: Deriving, span: Span) -> Diagnostic {
    const CHOICES: &str = "The choices are `accessors`, `abstract` and `jsConverter`.";
    let error = |message: &str, help: &str| Diagnostic::error("E023", span, message).with_help(help);
    match misuse {
        Deriving::Unknown(name) => error(&format!("`{name}` cannot be derived."), CHOICES),
        Deriving::Payload => Diagnostic::numbered_warning(104, span, "I cannot tell what this should derive.")
            .with_help("Write one name, or several as in `@deriving({accessors, jsConverter})`."),
        Deriving::Repeated => {
            error("A type can have only one `@deriving`.", "Name them together: `@deriving({accessors, jsConverter})`.")
        }
        Deriving::AliasNotAString => error("Under `@deriving`, `@as` takes a string.", "Write `@as(\"name\")`."),
        Deriving::InlineRecord => {
            error("A constructor with an inline record has no accessor.", "Declare the record as a type of its own.")
        }
        Deriving::NotApplicable(deriver) => {
            Diagnostic::numbered_warning(104, span, format!("`@deriving({deriver})` gives nothing for this type."))
                .with_help("Remove the attribute.")
        }
    }
}

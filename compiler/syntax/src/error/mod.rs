//! What can be wrong with a file's syntax. The words are in [`wording`].

mod grammar;
mod other_languages;
mod wording;

use crate::Name;
use crate::lexer::TokenKind;
use minires_diagnostics::{Diagnostic, FileKind, Span};

/// A file with more errors than this is probably not ReScript at all.
pub const MOST_ERRORS: usize = 100;

pub fn word_all(mut problems: Vec<Problem>, file: FileKind) -> Vec<Diagnostic> {
    problems.sort_by_key(|problem| problem.span);
    let mut diagnostics = Vec::new();
    let mut errors = 0;
    for problem in problems {
        let diagnostic = problem.into_diagnostic().in_file(file);
        errors += usize::from(diagnostic.is_error());
        if errors == MOST_ERRORS {
            diagnostics.push(diagnostic.with_note("Any later syntax errors in this file are not shown."));
            break;
        }
        diagnostics.push(diagnostic);
    }
    diagnostics
}

#[derive(Clone, Debug)]
pub struct Problem {
    pub error: SyntaxError,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum SyntaxError {
    Unexpected {
        expected: Expected,
        found: Found,
        clue: Option<Clue>,
    },
    StrayCloser,
    /// A sign that ends its line, and that the next line does not seem to be meant for.
    LooseEnd(TokenKind),
    KeywordAsName(Name),
    KeywordAsProp(Name),
    WrongCase {
        role: NameOf,
        name: Name,
    },
    BuiltinTypeRedefined(Name),
    OldSyntax(OldSyntax),
    JavaScript(JavaScript),
    TypeArgumentsInParentheses {
        replacement: String,
    },
    TooDeep,

    // In a token.
    UnclosedComment,
    UnclosedText(Quoted),
    EmptyName,
    InvisibleCharacter(char),
    ForeignCharacter(char),
    CurlyQuote,
    SingleQuotedString,
    InvalidEscape,
    InvalidNumber,
    IntegerTooLarge,
    /// A warning.
    IntegerWraps(i32),
    BigIntNotDecimal,
    TagTooLarge,
    WeakTypeVariable,

    // A form in a place that does not allow it.
    MisplacedSpread(Collection),
    SpreadWithoutFields,
    DanglingDocComment,
    DanglingAttribute,
    DeclarationInBlock,
    ValueInSignature,
    PrivateNonValue,
    EqualAsOperator,
    DefaultWithoutLabel,
    LabelWithoutTilde(Name),
    InterpolationInPattern,
    RangeOfNonCharacters,
    IfLet,
    UnpackInStructure,
    QualifiedImport,
    TupleOfOne,
    TemplateTagNotAName,
    MisplacedRecordType,
    GadtWithoutRec,

    // In sugar.
    UnknownExtension(Name),
    /// A warning.
    DeprecatedExternal,
    InvalidRegex,
    /// The payload of an extension is not what it takes.
    ExtensionPayload {
        name: Name,
        wanted: &'static str,
    },
    PipeAsName,
    ObjectOfNonRecord,
    LetUnwrap(LetUnwrap),
    UnclosedElement {
        name: String,
        opening: Span,
    },
    /// Between tags.
    BareText(String),
    SeveralRoots,
    JsxDisabled,
    Component(Component),
    Deriving(Deriving),
    FileConfig(FileConfig),
}

impl SyntaxError {
    pub fn at(self, span: Span) -> Problem {
        Problem { error: self, span }
    }
}

/// What the grammar needed next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected {
    Token(TokenKind),
    Closer { closer: TokenKind, opening: Span },
    Comma,
    Name(NameOf),
    Expression,
    Pattern,
    Type,
    Module,
    ModuleType,
    SignatureItem,
    Terminator,
    Case,
    Catch,
    Direction,
    Constant,
    String,
    EndOfHole,
    ExternalTarget,
    Prop,
    Child,
}

/// Another place that bears on an unexpected token.
#[derive(Clone, Copy, Debug)]
pub enum Clue {
    /// The token before the unexpected one.
    After(Span),
    /// The same, when that ends a line which seems unfinished.
    CutShort(Span),
    /// A bracket that, going by indentation, has taken the closer of one further out.
    Unclosed(Span),
}

/// What stood there instead.
#[derive(Clone, Debug)]
pub enum Found {
    End,
    Token(TokenKind, String),
}

impl Found {
    pub fn token(kind: TokenKind, source: &str) -> Found {
        const LONGEST_QUOTE: usize = 40;
        Found::Token(kind, source.chars().take(LONGEST_QUOTE).collect())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameOf {
    Value,
    Label,
    Field,
    Type,
    TypeVariable,
    Constructor,
    Tag,
    Module,
    ModuleType,
    Attribute,
    Element,
    Prop,
}

#[derive(Clone, Copy, Debug)]
pub enum Quoted {
    String,
    Template,
    Regex,
    Name,
}

#[derive(Clone, Copy, Debug)]
pub enum Collection {
    Arguments,
    Record,
    Object,
    Dict,
    Props,
    Children,
    RecordPattern,
    ArrayPattern,
    ListPattern,
}

/// Forms of Reason, OCaml and older ReScript.
#[derive(Clone, Copy, Debug)]
pub enum OldSyntax {
    Pipe,
    Attribute,
    LocalOpen,
    Array,
    ArrayAccess,
    ObjectAccess,
    NotEqual,
    Caret,
    Cons,
    Fun,
    LetIn,
    Comment,
    ConstructorOf,
    DoubleSemicolon,
}

/// Forms that people bring along from JavaScript.
#[derive(Clone, Copy, Debug)]
pub enum JavaScript {
    Variable,
    Function,
    Return,
    New,
    Import,
    Export,
    OptionalChain,
    Coalesce,
    Update,
}

#[derive(Clone, Copy, Debug)]
pub enum LetUnwrap {
    Disabled,
    TopLevel,
    Group,
    Pattern,
}

#[derive(Clone, Copy, Debug)]
pub enum Component {
    Second {
        first: Span,
    },
    NotAName,
    NotAFunction,
    Key,
    PositionalPattern,
    RepeatedProp(Name),
    WrappedWithProps,
    ExternalWithProps,
    /// `~x: t=?` where `t` is no option. A warning.
    OptionalWithoutOption,
}

#[derive(Clone, Copy, Debug)]
pub enum Deriving {
    Unknown(Name),
    /// A warning.
    Payload,
    InlineRecord,
    Repeated,
    AliasNotAString,
    /// The deriver has nothing to offer for this kind of type. A warning.
    NotApplicable(&'static str),
}

#[derive(Clone, Copy, Debug)]
pub enum FileConfig {
    Malformed,
    DirectiveWithoutText,
    UnsupportedFlag(Name),
    /// A warning.
    IgnoredFlag(Name),
    /// A warning.
    Misplaced,
}

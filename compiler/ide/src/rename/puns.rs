//! The edits of a rename. Where one word stands for two things and only one is renamed, it is written out.
//!
//! | Punned | The name is renamed | The variable is renamed |
//! | --- | --- | --- |
//! | `{a}` | `{b: a}` | `{a: b}` |
//! | `f(~a)` | `f(~b=a)` | `f(~a=b)` |
//! | `(~a) => …` | `(~b as a) => …` | `(~a as b) => …` |
//! | `<Card a />` | `<Card b=a />` | `<Card a=b />` |

use crate::index::{Sort, Use};
use crate::{FileId, Location, Workspace};
use indexmap::IndexMap;
use minires_diagnostics::{Edit, Span};
use minires_syntax::surface::*;
use minires_typing::analysis::Kind;
use rustc_hash::FxHashMap;

pub struct Change {
    /// Of the old name.
    pub location: Location,
    pub edit: Edit,
    /// Where the new name starts in the text of the edit.
    pub offset: u32,
}

/// How to write a pun out.
#[derive(Clone, Copy)]
struct Pun {
    /// The name, with any `?` that belongs to it.
    span: Span,
    /// What comes between the name and the variable.
    link: &'static str,
    /// Whether the variable is declared here, as in a pattern.
    binds: bool,
}

impl Workspace {
    /// One change for each word, in the order of the files and their texts.
    pub(super) fn changes(&self, uses: &[Use], new_name: &str) -> Vec<Change> {
        let mut words = IndexMap::<Location, Vec<&Use>>::new();
        uses.iter().for_each(|own| words.entry(own.location).or_default().push(own));
        words.sort_keys();
        let mut files = FxHashMap::<FileId, _>::default();
        let change = |(location, uses): (Location, Vec<&Use>)| {
            let text = self.text(location.file).unwrap_or_default();
            let puns = files
                .entry(location.file)
                .or_insert_with(|| puns(&minires_syntax::parse(&text, location.file.kind).tree));
            let old = &text[location.span.range()];
            let pun = puns.get(&location.span);
            let is_variable = |own: &&Use| {
                own.symbol.sort == Sort::Named(Kind::Value) && pun.is_some_and(|pun| pun.binds == own.is_declaration)
            };
            let is_name = !uses.iter().all(is_variable);
            let (edit, offset) = match pun.filter(|_| is_name != uses.iter().any(is_variable)) {
                Some(&Pun { span, link, .. }) if is_name => (Edit::replace(span, format!("{new_name}{link}{old}")), 0),
                Some(&Pun { span, link, .. }) => {
                    (Edit::replace(span, format!("{old}{link}{new_name}")), old.len() + link.len())
                }
                None => (Edit::replace(location.span, new_name), 0),
            };
            Change { location, edit, offset: offset as u32 }
        };
        words.into_iter().map(change).collect()
    }
}

/// The puns of a file, by the span of their one word.
fn puns(tree: &Ast) -> FxHashMap<Span, Pun> {
    let mut puns = FxHashMap::default();
    let mut field = |name: &LongName, value: Span, whole: Span, link, binds| {
        if name.span.contains(value) {
            let word =
                if name.modules.is_empty() { value } else { Span::new(value.end - name.name.len() as u32, value.end) };
            puns.insert(word, Pun { span: if name.modules.is_empty() { whole } else { word }, link, binds });
        }
    };
    let word = |span| LongName::local(minires_syntax::name!(""), span);
    for expr in tree.exprs.values() {
        match &expr.kind {
            ExprKind::Record { fields, .. } => {
                for own in fields {
                    field(
                        &own.name,
                        tree.exprs[own.value].span,
                        own.span,
                        if own.optional { ": ?" } else { ": " },
                        false,
                    );
                }
            }
            ExprKind::Sugar(Sugar::Jsx(element)) => {
                for prop in &element.props {
                    let JsxProp::Named(own) = prop else { continue };
                    field(
                        &own.name,
                        tree.exprs[own.value].span,
                        own.span,
                        if own.optional { "=?" } else { "=" },
                        false,
                    );
                }
            }
            ExprKind::Call(call) => {
                for own in call.arguments.iter().filter(|own| own.label != Label::Positional) {
                    let value =
                        if let ExprKind::Annotated(inner, _) = tree.exprs[own.value].kind { inner } else { own.value };
                    let (whole, link) = match own.label {
                        Label::Optional(_) => (Span::new(own.label_span.start, own.span.end), "=?"),
                        _ => (own.label_span, "="),
                    };
                    field(&word(own.label_span), tree.exprs[value].span, whole, link, false);
                }
            }
            ExprKind::Function(function) => {
                for own in function.parameters.iter().filter(|own| own.label != Label::Positional) {
                    let bound = if let PatternKind::Annotated(inner, _) = tree.patterns[own.pattern].kind {
                        inner
                    } else {
                        own.pattern
                    };
                    if tree.patterns[bound].span.end == own.label_span.end {
                        field(&word(own.label_span), own.label_span, own.label_span, " as ", true);
                    }
                }
            }
            _ => {}
        }
    }
    for pattern in tree.patterns.values() {
        let PatternKind::Record { fields, .. } = &pattern.kind else { continue };
        for own in fields {
            field(&own.name, tree.patterns[own.pattern].span, own.span, if own.optional { ": ?" } else { ": " }, true);
        }
    }
    puns
}

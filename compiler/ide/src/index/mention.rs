//! From the names in the checker's tables to the words of the text.
//!
//! Expansion makes up names that stand nowhere, such as the `Array.get` of `a[i]`. They are left out here.

use super::{Key, Sort, Symbol, labels};
use crate::FileId;
use minires_diagnostics::Span;
use minires_driver::File;
use minires_syntax::ast::{Ast, CallStyle, ExprKind};
use minires_typing::analysis::{Kind, Occurrence, Tables};
use minires_typing::model::Path;
use rustc_hash::FxHashSet;

#[derive(Clone, Copy, Debug)]
pub struct Mention {
    pub symbol: Symbol,
    /// The one word, without the modules in front of it.
    pub span: Span,
    pub is_declaration: bool,
    /// False for the `make` that `<Card />` implies, which has the span of `Card`.
    pub is_written: bool,
    /// The index of its occurrence in the tables. For a label, that of its function.
    pub occurrence: usize,
}

/// The mentions in one file, in the order of the text.
pub fn mentions(id: FileId, file: &File, tables: &Tables) -> Vec<Mention> {
    let (ast, tags) = (&file.parsed.ast, component_tags(&file.parsed.ast));
    let mut found = Vec::with_capacity(tables.occurrences.len());
    for (index, occurrence) in tables.occurrences.iter().enumerate() {
        let Occurrence { kind, name, target, is_declaration, .. } = occurrence;
        let symbol = Symbol { key: Key::of_target(*target, id), sort: Sort::Named(*kind), name: name.name };
        let mention =
            |span, is_written| Mention { symbol, span, is_declaration: *is_declaration, is_written, occurrence: index };
        // The variable of `{M.a}` has the span of the whole field, and that of `~a` has the tilde.
        // `let {a} = module(M)` mentions `M.a` by one word.
        let before = file.text.get(name.span.range()).and_then(|text| text.strip_suffix(&*name.name));
        if before.is_some_and(|text| text.is_empty() || name.modules.is_empty() && (text == "~" || is_qualifier(text)))
        {
            let span = Span::new(name.span.end - name.name.len() as u32, name.span.end);
            found.extend(
                name.name.starts_with(|first: char| first.is_alphabetic() || first == '_').then(|| mention(span, true)),
            );
        } else if is_short(name.span) {
            let words = name.segments(&file.text);
            match (words.get(name.modules.len()), words.last()) {
                // A declaration is one word. Any other span is that of something which it was made for.
                (Some(word), _) if !is_declaration || words.len() == 1 && word.span.end == name.span.end => {
                    found.push(mention(word.span, true))
                }
                (None, Some(last))
                    if *kind == Kind::Value && tags.contains(&name.span) && words.len() == name.modules.len() =>
                {
                    found.push(mention(last.span, false))
                }
                _ => {}
            }
        }
    }
    put_in_order(&mut found);
    let more = [labels::mentions(ast, &found), closing_tags(ast, &file.text, &found)].concat();
    found.extend(more);
    put_in_order(&mut found);
    found
}

fn is_qualifier(text: &str) -> bool {
    text.ends_with('.')
        && text.split_terminator('.').all(|module| {
            module.starts_with(char::is_uppercase) && module.chars().all(|own| own.is_alphanumeric() || own == '_')
        })
}

/// A made-up name has the span of a whole expression, which would be costly to read for each.
fn is_short(span: Span) -> bool {
    span.range().len() < 400
}

/// Sorts, and keeps the first of a word's mentions of one symbol.
fn put_in_order(mentions: &mut Vec<Mention>) {
    mentions.sort_by_key(|mention| mention.span);
    let mut seen = FxHashSet::default();
    mentions.retain(|mention| seen.insert((mention.span, mention.symbol)));
}

/// The mentions inside `span`, of those that are sorted.
pub fn within(mentions: &[Mention], span: Span) -> &[Mention] {
    let rest = &mentions[mentions.partition_point(|mention| mention.span.start < span.start)..];
    &rest[..rest.partition_point(|mention| mention.span.start < span.end)]
}

/// The type and the span of each record that is written with no spread.
pub fn records(ast: &Ast, tables: &Tables, mentions: &[Mention]) -> impl Iterator<Item = (Path, Span)> {
    ast.exprs.iter().filter(|&(id, _)| !ast.is_generated_expr(id)).filter_map(|(_, expr)| {
        let ExprKind::Record { base: None, fields } = &expr.kind else { return None };
        let field = within(mentions, fields.first()?.name.span)
            .iter()
            .find(|own| own.symbol.sort == Sort::Named(Kind::Field))?;
        Some((tables.occurrences[field.occurrence].path?, expr.span))
    })
}

fn component_tags(ast: &Ast) -> FxHashSet<Span> {
    let tags = ast.exprs.values().filter_map(|expr| match &expr.kind {
        ExprKind::Call(call) if call.style == CallStyle::Jsx => Some(ast.exprs[call.arguments.first()?.value].span),
        _ => None,
    });
    tags.collect()
}

/// A closing tag mentions again what its opening tag does.
fn closing_tags(ast: &Ast, text: &str, mentions: &[Mention]) -> Vec<Mention> {
    let mut repeated = Vec::new();
    for &(tag, closing) in &ast.closing_tags {
        let opening = ast.exprs[tag].span;
        if text.get(opening.range()) == text.get(closing.range()) {
            let moved = |offset| offset - opening.start + closing.start;
            let again = |own: &Mention| Mention { span: Span::new(moved(own.span.start), moved(own.span.end)), ..*own };
            repeated.extend(within(mentions, opening).iter().map(again));
        }
    }
    repeated
}

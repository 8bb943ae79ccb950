//! Finds what is written around a problem, and makes the edits that mend it.
//!
//! The tree has no links to parents, so these are searches, which only messages can afford.

use super::{MOST_ERRORS, Wording};
use crate::attributes::visit_items;
use minires_diagnostics::{Diagnostic, Edit, Span};
use minires_syntax::Name;
use minires_syntax::ast::*;

/// What to do about a problem: in words, and if that is mechanical, as edits.
pub struct Advice {
    help: String,
    fix: Option<(String, Vec<Edit>)>,
}

impl Advice {
    pub fn new(help: impl Into<String>) -> Advice {
        Advice { help: help.into(), fix: None }
    }

    /// Adds a fix, unless there are no edits.
    pub fn fixed(self, title: impl Into<String>, edits: impl IntoIterator<Item = Edit>) -> Advice {
        let edits = Vec::from_iter(edits);
        Advice { fix: (!edits.is_empty()).then(|| (title.into(), edits)), ..self }
    }

    /// "Did you mean …?"
    pub fn spelling(meant: &str, edits: impl IntoIterator<Item = Edit>) -> Advice {
        Advice::new(format!("did you mean `{meant}`?")).fixed(format!("Change to `{meant}`"), edits)
    }

    /// Replaces any advice that the diagnostic has.
    pub fn add_to(self, diagnostic: Diagnostic) -> Diagnostic {
        let diagnostic = Diagnostic { fixes: Vec::new(), ..diagnostic.with_help(self.help) };
        self.fix.into_iter().fold(diagnostic, |diagnostic, (title, edits)| diagnostic.with_fix(title, edits))
    }
}

pub fn advised(diagnostic: Diagnostic, advice: Option<Advice>) -> Diagnostic {
    advice.into_iter().fold(diagnostic, |diagnostic, advice| advice.add_to(diagnostic))
}

/// Whether a name is written as it is, with no quotes.
pub fn is_plain(name: Name) -> bool {
    minires_syntax::surface::tokens(&name).first().is_some_and(|word| {
        use minires_syntax::surface::TokenKind::{Lower, Upper};
        matches!(word.kind, Lower | Upper) && word.span.range() == (0..name.len())
    })
}

/// The last `name` of the long name at `span`.
pub fn last_part(span: Span, name: Name) -> Span {
    Span::new(span.end.saturating_sub(name.len() as u32).max(span.start), span.end)
}

/// Replaces the first and the last character.
pub fn rebracket(span: Span, opener: &str, closer: &str) -> [Edit; 2] {
    [
        Edit::replace(Span::new(span.start, span.start + 1), opener),
        Edit::replace(Span::new(span.end - 1, span.end), closer),
    ]
}

/// What an edit must mind about the place of a value.
#[derive(Default)]
struct Setting {
    /// What must be written before a name that stands for both a label and its value.
    unpunning: Option<String>,
    is_bare_prop: bool,
    is_bare_child: bool,
}

impl<'a> Wording<'_, 'a> {
    /// Inner expressions first. None in a flood of warnings, which would make the searches quadratic.
    pub(super) fn expressions(&self) -> impl DoubleEndedIterator<Item = &'a Expr> + use<'a> {
        let is_affordable = self.problems.diagnostics.len() <= 2 * MOST_ERRORS;
        is_affordable
            .then(|| self.ast.exprs.values())
            .into_iter()
            .flatten()
            .filter(|own| !matches!(own.kind, ExprKind::Error))
    }

    pub(super) fn patterns(&self) -> impl Iterator<Item = &'a Pattern> + use<'a> {
        self.expressions().next().map(|_| self.ast.patterns.values()).into_iter().flatten()
    }

    pub(super) fn span_of(&self, expr: ExprId) -> Span {
        self.ast.exprs[expr].span
    }

    /// The written expression that has this very span, or else one that was made up for it.
    pub(super) fn expression_at(&self, span: Span) -> Option<&'a ExprKind> {
        self.expressions().find(|expression| expression.span == span).map(|expression| &expression.kind)
    }

    /// The innermost expression that has the one at `span` as a direct part.
    pub(super) fn parent_of(&self, span: Span) -> Option<&'a Expr> {
        self.expressions().filter(|own| own.span != span && own.span.contains(span)).find(|own| {
            let mut is_parent = false;
            own.kind.for_each_child(|child| is_parent |= self.span_of(child) == span);
            is_parent
        })
    }

    /// The name of the function at `span`, or else "this function".
    pub(super) fn callee_at(&self, span: Span) -> String {
        match self.expression_at(span) {
            Some(ExprKind::Variable(name)) => format!("`{name}`"),
            _ => "this function".to_owned(),
        }
    }

    /// The first binding of the `let` that defines the name at `place`.
    pub(super) fn first_binding_with(&self, place: Span) -> Option<Binding> {
        let mut found = None;
        let mut look_in = |group: &Let| {
            if group.bindings.iter().any(|binding| self.ast.patterns[binding.pattern].span == place) {
                found = group.bindings.first().cloned();
            }
        };
        for block in self.expressions().filter(|own| own.span.contains(place)) {
            let ExprKind::Block(statements, _) = &block.kind else { continue };
            statements.iter().for_each(|own| {
                if let Statement::Let(group) = own {
                    look_in(group)
                }
            });
        }
        if self.expressions().next().is_some() {
            visit_items(&self.ast.items, &mut |item| {
                if let ItemKind::Let(group) = &item.kind {
                    look_in(group)
                }
            });
        }
        found
    }

    fn setting_of(&self, span: Span) -> Setting {
        let is_bare_child = self.ast.bare_children.iter().any(|&child| self.span_of(child) == span);
        if let Some(prop) = self.prop_where(|prop| self.span_of(prop.value) == span).filter(|_| !is_bare_child) {
            let unpunning = (prop.name.span == span && !prop.optional).then(|| format!("{}=", prop.name.name));
            return Setting { unpunning, is_bare_prop: prop.span.end == span.end, is_bare_child };
        }
        let unpunning = self.expressions().filter(|own| own.span.contains(span)).find_map(|own| match &own.kind {
            ExprKind::Record { fields, .. } if !is_bare_child => {
                let is_punned = |field: &&RecordField| {
                    [field.name.span, self.span_of(field.value)] == [span; 2] && field.name.name != "children"
                };
                Some(format!("{}: ", fields.iter().find(is_punned)?.name))
            }
            ExprKind::Call(call) => {
                Some(format!("{}=", call.arguments.iter().find(|argument| argument.label_span == span)?.label.name()?))
            }
            _ => None,
        });
        Setting { unpunning, is_bare_prop: false, is_bare_child }
    }

    /// The edits that put text around the value at `span`. A result that is no call or name gets the braces that
    /// JSX needs.
    pub(super) fn surround(&self, span: Span, before: &str, after: &str) -> Vec<Edit> {
        let Setting { unpunning, is_bare_prop, is_bare_child } = self.setting_of(span);
        let is_simple =
            before.ends_with('(') && !before.contains(' ') || before.is_empty() && after.starts_with(['(', '.']);
        let (open, close) = if is_bare_child || is_bare_prop && !is_simple { ("{", "}") } else { ("", "") };
        let before = Edit::insert(span.start, format!("{}{open}{before}", unpunning.unwrap_or_default()));
        [before, Edit::insert(span.end, format!("{after}{close}"))]
            .into_iter()
            .filter(|edit| !edit.text.is_empty())
            .collect()
    }

    /// The edit that puts a name or a literal in the place of the value at `span`.
    pub(super) fn substitute(&self, span: Span, text: &str) -> Option<Edit> {
        Some(Edit::replace(span, format!("{}{text}", self.setting_of(span).unpunning.unwrap_or_default())))
    }

    /// The edit that changes the field, label or prop at `span`, and keeps the variable that it may also stand for.
    pub(super) fn relabel(&self, span: Span, old: Name, new: Name) -> Option<Edit> {
        let is_punned_pattern =
            || self.patterns().any(|own| own.span == span && matches!(own.kind, PatternKind::Variable(_)));
        let sign = match self.setting_of(span).unpunning {
            Some(text) if text.ends_with('=') => Some("="),
            Some(_) => Some(": "),
            None => is_punned_pattern().then_some(": "),
        };
        let text = sign.map_or(new.to_string(), |sign| format!("{new}{sign}{old}"));
        is_plain(new).then(|| Edit::replace(last_part(span, old), text))
    }

    /// The edits that put a keyword such as `await` before the value at `span`, in parentheses if something follows.
    pub(super) fn prefix(&self, span: Span, keyword: &str) -> Vec<Edit> {
        let is_followed = self.parent_of(span).is_some_and(|parent| {
            let is_tight = match &parent.kind {
                ExprKind::Call(call) => call.style != CallStyle::Operator,
                kind => matches!(kind, ExprKind::Field(..) | ExprKind::Property(..)),
            };
            is_tight && parent.span.start == span.start
        });
        if is_followed {
            self.surround(span, &format!("({keyword} "), ")")
        } else {
            self.surround(span, &format!("{keyword} "), "")
        }
    }

    /// The value whose field is named at the end of `span`, and the whole access.
    pub(super) fn access_at(&self, span: Span) -> Option<(Span, Span)> {
        self.expressions().find_map(|own| match &own.kind {
            ExprKind::Field(value, name) if name.span.end == span.end => Some((self.span_of(*value), own.span)),
            _ => None,
        })
    }

    /// The edits that turn the `value.name` or `value.name(…)` at `span` into a call of `function`.
    pub(super) fn call_instead(&self, span: Span, name: Name, function: &str) -> Vec<Edit> {
        let Some((value, access)) = self.access_at(span) else { return Vec::new() };
        let member = Span::new(last_part(access, name).start - 1, access.end);
        let pipe = |replaced| vec![Edit::replace(replaced, format!("->{function}"))];
        match self.parent_of(access) {
            Some(Expr { kind: ExprKind::Call(call), span, .. }) if self.span_of(call.callee) == access => {
                let takes_nothing =
                    matches!(self.ast.exprs[call.arguments[0].value].kind, ExprKind::Literal(Literal::Unit));
                pipe(if takes_nothing { Span::new(member.start, span.end) } else { member })
            }
            _ if value.start != access.start => pipe(member),
            _ => {
                let mut edits = self.surround(access, &format!("{function}("), "");
                edits.push(Edit::replace(member, ")"));
                edits
            }
        }
    }
}

//! Writing the cases of a `switch` from the type of its value.

use super::{TODO, fix};
use crate::cases::Case as Form;
use crate::document::Document;
use crate::nodes::{expressions_at, indentation_at, pattern_at};
use minires_diagnostics::{Edit, Fix};
use minires_syntax::ast::*;
use minires_typing::analysis::spelling::TagName;
use minires_typing::model::{Builtin, Shape, TypeDeclaration};
use minires_typing::solver::TypeId;

impl<'a> Document<'a> {
    pub(super) fn add_missing_cases(&mut self, offset: u32) -> Option<Fix> {
        let (id, value, cases) = self.switch_at(offset)?;
        let span = self.ast.exprs[id].span;
        let (_, examples) = self.tables.missing_cases.iter().find(|(own, _)| *own == span)?;
        // The checker gives only a few examples. The type gives every constructor that no case has.
        let absent = self.absent_forms(self.type_of(value)?, cases);
        let is_absent = |example: &&String| absent.iter().any(|form| example.split('(').next() == Some(&form.name));
        let partly_missing = examples.iter().filter(|example| !is_absent(example)).cloned();
        let patterns: Vec<String> = partly_missing.chain(absent.iter().map(pattern_for)).collect();
        let last = cases.last()?.span;
        let is_on_own_line = self.text[span.start as usize..last.start as usize].contains('\n');
        let separator =
            if is_on_own_line { format!("\n{}", indentation_at(self.text, last.start)) } else { " ".to_owned() };
        let added: String = patterns.iter().map(|pattern| format!("{separator}| {pattern} => {TODO}")).collect();
        // A comment at the end of the last case's line stays there.
        let rest = self.text[last.end as usize..].lines().next().unwrap_or_default();
        let end =
            if is_on_own_line && rest.trim_start().starts_with("//") { last.end + rest.len() as u32 } else { last.end };
        Some(fix("Add the missing cases", Edit::insert(end, added)))
    }

    /// Puts in the place of a case's `_` the constructors that it stands for.
    pub(super) fn expand_wildcard(&mut self, offset: u32) -> Option<Fix> {
        let id =
            pattern_at(self.ast, offset).filter(|&id| matches!(self.ast.patterns[id].kind, PatternKind::Wildcard))?;
        let (_, _, cases) = self.switch_at(offset)?;
        let ty = *self.tables.patterns.get(id)?;
        let forms = match cases.iter().position(|case| case.pattern == id) {
            Some(index) => {
                let mut forms = self.closed_forms(ty);
                forms.retain(|form| {
                    !cases[..index].iter().any(|case| case.guard.is_none() && self.has_form(case.pattern, form, true))
                });
                forms
            }
            None => self.closed_forms(ty),
        };
        let patterns: Vec<String> = forms.iter().map(pattern_for).collect();
        (!patterns.is_empty()).then(|| {
            fix("Spell out what `_` stands for", Edit::replace(self.ast.patterns[id].span, patterns.join(" | ")))
        })
    }

    /// Turns a value that stands by itself, as a statement or a result does, into a `switch` over it.
    pub(super) fn write_switch(&mut self, offset: u32) -> Option<Fix> {
        let is_alone = |id: &ExprId| {
            let span = self.ast.exprs[*id].span;
            let (before, after) = (
                self.text[..span.start as usize].trim_end_matches([' ', '\t']),
                self.text[span.end as usize..].lines().next(),
            );
            (before.is_empty() || before.ends_with(['\n', '=', '{']) || before.ends_with("=>"))
                && after.is_none_or(|rest| matches!(rest.trim(), "" | "}"))
        };
        let is_value = |id: &ExprId| {
            matches!(
                self.ast.exprs[*id].kind,
                ExprKind::Variable(_) | ExprKind::Field(..) | ExprKind::Call(_) | ExprKind::Await(_)
            )
        };
        let id = expressions_at(self.ast, offset).into_iter().take_while(is_value).find(is_alone)?;
        let (span, ty) = (self.ast.exprs[id].span, self.type_of(id)?);
        let patterns: Vec<String> = match self.solver().as_builtin(ty) {
            Some(Builtin::List) => vec!["list{}".to_owned(), "list{first, ...rest}".to_owned()],
            _ => self.closed_forms(ty).iter().map(pattern_for).collect(),
        };
        let margin = indentation_at(self.text, span.start);
        let cases: String = patterns.iter().map(|pattern| format!("{margin}| {pattern} => {TODO}\n")).collect();
        let switch = format!("switch {} {{\n{cases}{margin}}}", self.source(span));
        (!patterns.is_empty()).then(|| fix("Write a `switch` over this value", Edit::replace(span, switch)))
    }

    /// The innermost `switch` around `offset`, with its value and its cases.
    fn switch_at(&self, offset: u32) -> Option<(ExprId, ExprId, &'a [Case])> {
        let ast = self.ast;
        expressions_at(ast, offset).into_iter().find_map(|id| match &ast.exprs[id].kind {
            ExprKind::Switch(value, cases) => Some((id, *value, &cases[..])),
            _ => None,
        })
    }

    /// The forms of a type, unless it is open to more.
    fn closed_forms(&mut self, ty: TypeId) -> Vec<Form> {
        let ty = self.solver().expand(ty);
        let is_tags = self.types.shape(ty) == Shape::Tags;
        if is_tags && self.types.shape(self.types.row(ty).tail) != Shape::Closed { Vec::new() } else { self.cases(ty) }
    }

    fn absent_forms(&mut self, ty: TypeId, cases: &[Case]) -> Vec<Form> {
        let is_listed = |id: PatternId| {
            matches!(self.ast.patterns[id].kind, PatternKind::TagsOf(_) | PatternKind::ConstructorsOf(_))
        };
        let is_gadt = |own: &TypeDeclaration| {
            own.as_variant().is_some_and(|own| own.constructors.iter().any(|own| own.generalized))
        };
        if cases.iter().any(|case| is_listed(case.pattern))
            || self.concrete(ty).is_some_and(|(_, own, _)| is_gadt(&own))
        {
            return Vec::new();
        }
        let mut forms = self.closed_forms(ty);
        forms.retain(|form| !cases.iter().any(|case| case.guard.is_none() && self.has_form(case.pattern, form, false)));
        forms
    }

    /// Whether a pattern matches some values of a form or, if `wholly`, all of them.
    fn has_form(&self, id: PatternId, form: &Form, wholly: bool) -> bool {
        let takes_all = |parts: &[PatternId]| !wholly || parts.iter().all(|&part| is_irrefutable(self.ast, part));
        minires_syntax::deep(|| match &self.ast.patterns[id].kind {
            PatternKind::Or(alternatives) => alternatives.iter().any(|&own| self.has_form(own, form, wholly)),
            PatternKind::Alias(inner, _) | PatternKind::Annotated(inner, _) => self.has_form(*inner, form, wholly),
            PatternKind::Construct(name, parts) => form.name == *name.name && takes_all(parts),
            PatternKind::Tag(name, payload) => form.name == TagName(*name).to_string() && takes_all(payload.as_slice()),
            PatternKind::Literal(Literal::Bool(value)) => form.name == value.to_string(),
            _ => false,
        })
    }
}

fn is_irrefutable(ast: &Ast, id: PatternId) -> bool {
    let kind = &ast.patterns[id].kind;
    let mut parts_are = true;
    kind.for_each_child(|part| parts_are &= minires_syntax::deep(|| is_irrefutable(ast, part)));
    match kind {
        PatternKind::Wildcard | PatternKind::Variable(_) | PatternKind::Literal(Literal::Unit) => true,
        PatternKind::Alias(..) | PatternKind::Annotated(..) | PatternKind::Tuple(_) | PatternKind::Record { .. } => {
            parts_are
        }
        _ => false,
    }
}

fn pattern_for(form: &Form) -> String {
    match form.payload.len() {
        0 => form.name.clone(),
        _ if form.has_inline_record => format!("{}(_)", form.name),
        count => format!("{}({})", form.name, vec!["_"; count].join(", ")),
    }
}

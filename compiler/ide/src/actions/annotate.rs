//! Writing down the type that was inferred for a variable or a parameter.

use super::fix;
use crate::document::Document;
use crate::nodes::{is_component, pattern_at, touches, visit_all_items, visit_bindings};
use crate::{FileId, Workspace};
use minires_diagnostics::{Edit, Fix};
use minires_syntax::ast::{ExprKind, ItemKind, Label, PatternKind};
use minires_typing::model::{Path, Shape};

impl Document<'_> {
    pub(super) fn annotate(&mut self, offset: u32) -> Option<Fix> {
        let id = pattern_at(self.ast, offset)
            .filter(|&id| matches!(self.ast.patterns[id].kind, PatternKind::Variable(_)))?;
        let (span, ty) = (self.ast.patterns[id].span, *self.tables.patterns.get(id)?);
        let mut is_bound = false;
        visit_bindings(self.ast, &mut |binding| {
            is_bound |= binding.pattern == id && binding.annotation.is_none() && !is_component(binding)
        });
        let function = self.ast.exprs.values().find_map(|expr| match &expr.kind {
            ExprKind::Function(function) => {
                Some((expr.span, function.parameters.iter().find(|own| own.pattern == id)?.label))
            }
            _ => None,
        });
        let scheme = self.types.freeze(&[ty]);
        if !is_bound && function.is_none() || scheme.nodes().iter().any(|node| node.shape == Shape::Error) {
            return None;
        }
        let shown = self.printer().within(self.module_around(offset)).root(&scheme, 0);
        // The one parameter of `x => …` has no parentheses yet.
        let is_bare = function.is_some_and(|(whole, label)| {
            label == Label::Positional && !self.text[whole.start as usize..span.start as usize].contains('(')
        });
        let edit = match is_bare {
            true => Edit::replace(span, format!("({}: {shown})", self.source(span))),
            false => Edit::insert(span.end, format!(": {shown}")),
        };
        let fix = fix("Add a type annotation", edit);
        self.workspace.keeps_compiling(self.file, &fix).then_some(fix)
    }

    /// The innermost module of this file whose declaration holds `offset`.
    fn module_around(&self, offset: u32) -> Option<Path> {
        let mut innermost = None;
        visit_all_items(self.ast, &mut |item| {
            if let ItemKind::Module(binding) = &item.kind
                && touches(binding.span, offset)
            {
                innermost = Some(binding.name.span);
            }
        });
        self.tables.occurrences.iter().find(|own| own.is_declaration && Some(own.name.span) == innermost)?.path
    }
}

impl Workspace {
    /// Whether a change brings no new error into its module. A type can have a name that is hidden where it is needed.
    fn keeps_compiling(&self, file: FileId, fix: &Fix) -> bool {
        let errors =
            |workspace: &Workspace| workspace.diagnostics(file.unit).iter().filter(|own| own.is_error()).count();
        let mut trial = self.clone();
        trial.set_text(file, self.text(file).map(|text| fix.apply(&text)));
        errors(&trial) <= errors(self)
    }
}

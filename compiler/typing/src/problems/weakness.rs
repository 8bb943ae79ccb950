//! A value that looks polymorphic, but whose type an earlier use has settled.
//!
//! ```rescript
//! let cache = ref(None)
//! cache := Some(1)
//! cache := Some("one") // by now, a ref<option<int>>
//! ```

use super::Wording;
use crate::solver::{Clash, TypeId, TypeList};
use minires_diagnostics::{Diagnostic, Span};
use minires_syntax::Name;
use minires_syntax::ast::{ExprId, ExprKind};

pub struct WeakValue {
    pub name: Name,
    pub span: Span,
    pub ty: TypeId,
    /// What was unknown of the type where the value was defined.
    pub variables: TypeList,
}

impl Wording<'_, '_> {
    /// Explains a clash with what a weak variable has become, in a call that involves its value.
    pub(super) fn explain_weakness(&mut self, diagnostic: Diagnostic, clash: Clash) -> Diagnostic {
        let is_settled = |&variable: &TypeId| [clash.actual, clash.expected].contains(&self.types.resolve(variable));
        let mut settled = self.problems.weak_values.iter().rev().filter(|weak| weak.variables.iter().any(is_settled));
        let involved = self.names_in_calls_around(diagnostic.span);
        let Some(&WeakValue { name, span, ty, .. }) = settled.find(|weak| involved.contains(&weak.name)) else {
            return diagnostic;
        };
        diagnostic
            .with_label(span, format!("its first use made this `{}`", self.show_type(ty)))
            .with_note(format!("`{name}` is not polymorphic: it may hold mutable state, so each of its type variables stands for one type"))
            .with_help("define one value for each type. If it is a function, write its parameters out: `x => …`")
    }

    fn names_in_calls_around(&self, span: Span) -> Vec<Name> {
        let name_of =
            |id: ExprId| if let ExprKind::Variable(name) = &self.ast.exprs[id].kind { Some(name.name) } else { None };
        let mut names = Vec::new();
        for expression in self.ast.exprs.values().filter(|expression| expression.span.contains(span)) {
            if let ExprKind::Call(call) = &expression.kind {
                names.extend(
                    call.arguments.iter().map(|argument| argument.value).chain([call.callee]).filter_map(name_of),
                );
            }
        }
        names
    }
}

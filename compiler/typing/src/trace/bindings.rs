//! The final type of each variable of a `let`, local or not, for `minires inspect types`.
//!
//! A local type may mention variables that are not its own to generalise, and says whose they are:
//!
//! ```text
//! pair: 'a => (('a, int), ('a, string))
//!   with: 'b => ('a, 'b), where 'a is that of pair
//! ```

use super::draw::Legend;
use super::{StepKind, TraceStep, TypeVariable, VariableState};
use crate::checker::Checker;
use crate::solver::{TypeId, TypeList};
use minires_diagnostics::Span;
use minires_syntax::Name;
use rustc_hash::FxHashMap;

pub(super) struct Binding {
    name: Name,
    span: Span,
    depth: u32,
    ty: TypeId,
    /// The variables that were generalised here.
    own: TypeList,
}

impl Checker<'_> {
    /// A variable of a `let` that is checked like a `switch`.
    pub fn trace_binding(&mut self, name: Name, ty: TypeId, span: Span) {
        self.tracing(|checker| checker.note_binding(name, ty, span));
    }

    pub(super) fn note_binding(&mut self, name: Name, ty: TypeId, span: Span) {
        let mut own = self.types.free_variables(&[ty]);
        own.retain(|variable| self.types.level_of(*variable) > self.types.level);
        self.trace.bindings.push(Binding { name, span, depth: self.trace.depth, ty, own });
    }

    /// In the order of the source, so that a variable is named by its own `let` before it is met inside that.
    pub(super) fn describe_bindings(&mut self) -> Vec<TraceStep> {
        let mut bindings = std::mem::take(&mut self.trace.bindings);
        bindings.sort_by_key(|binding| binding.span);
        let mut owners = FxHashMap::default();
        bindings.iter().map(|binding| self.describe_binding(binding, &mut owners)).collect()
    }

    /// `owners` has the letter of each generalised variable, and the name that it was generalised for.
    fn describe_binding(&mut self, binding: &Binding, owners: &mut FxHashMap<TypeId, (String, Name)>) -> TraceStep {
        let sketch = self.types.sketch(&[binding.ty]);
        let variables = sketch.variables(sketch.scheme.roots());
        let original = |node: u32| sketch.originals[node as usize];
        let (own, outer): (Vec<u32>, Vec<u32>) =
            variables.iter().partition(|&&node| binding.own.contains(&original(node).0));
        let (mut legend, mut remarks) = (Legend::default(), Vec::new());
        for node in outer {
            let (variable, level) = original(node);
            let (name, state) = match owners.get(&variable) {
                Some((letter, owner)) => {
                    remarks.push(format!("'{letter} is that of {owner}"));
                    (letter.clone(), VariableState::Unknown)
                }
                None => (self.trace.names.weaken(variable).to_string(), VariableState::Weak),
            };
            legend.insert(node, TypeVariable { name, level: Some(self.trace.shown_level(level)), state });
        }
        sketch.name_the_rest(&mut legend);
        owners.extend(own.into_iter().map(|node| (original(node).0, (legend[&node].name.clone(), binding.name))));
        let ty = self.draw_node(&sketch, &legend, sketch.scheme.roots()[0], &binding.name);
        let remarks = if remarks.is_empty() { String::new() } else { format!(", where {}", remarks.join(" and ")) };
        let text = format!("{}: {}{remarks}", binding.name, ty.text);
        TraceStep { depth: binding.depth, ..TraceStep::new(StepKind::Define, binding.span, text).about([ty]) }
    }
}

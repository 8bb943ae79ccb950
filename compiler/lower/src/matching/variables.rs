//! The variables of a pattern.

use minires_typing::representation::Encoding;
use minires_typing::typed::{Constructor, PatternId, PatternKind, Tree, VariableId};

/// All the variables that `pattern` binds, from left to right.
pub(crate) fn pattern_variables(tree: &Tree, pattern: PatternId) -> Vec<VariableId> {
    let mut variables = Vec::new();
    let mut pending = vec![pattern];
    while let Some(pattern) = pending.pop() {
        match &tree.patterns[pattern].kind {
            PatternKind::Any | PatternKind::Literal(_) | PatternKind::CharRange(..) => {}
            PatternKind::Variable(variable) => variables.push(*variable),
            PatternKind::Alias(inner, variable) => {
                variables.push(*variable);
                pending.push(*inner);
            }
            PatternKind::Or(alternatives) => pending.extend(alternatives.first()),
            PatternKind::Tuple(parts) | PatternKind::Construct(_, parts) => pending.extend(parts.iter().rev()),
            PatternKind::Array(parts) => pending.extend(parts.iter().rev()),
            PatternKind::Tag(_, payload) => pending.extend(payload),
            PatternKind::Record(_, fields) => pending.extend(fields.iter().rev().map(|(_, field)| field)),
            PatternKind::Dict(entries) => pending.extend(entries.iter().rev().map(|(_, entry)| entry)),
        }
    }
    variables
}

/// The variable after which to name a parameter. As in the official compiler, `Wrapper(x)` gives `x` too.
pub(crate) fn parameter_namesake(tree: &Tree, pattern: PatternId) -> Option<VariableId> {
    match &tree.patterns[pattern].kind {
        PatternKind::Construct(_, arguments)
            if let [argument] = **arguments
                && let PatternKind::Variable(variable) = tree.patterns[argument].kind =>
        {
            Some(variable)
        }
        _ => variable_for_whole(tree, pattern),
    }
}

/// The variable after which to name a value that `patterns` match. There is none if they disagree, as
/// `String(text)` and `Array(items)` do: either name would mislead in the other case.
pub(crate) fn subject_namesake(tree: &Tree, patterns: impl Iterator<Item = PatternId>) -> Option<VariableId> {
    let mut variables = patterns.filter_map(|pattern| variable_for_whole(tree, pattern));
    let first = variables.next()?;
    variables.all(|other| tree.variables[other].name == tree.variables[first].name).then_some(first)
}

/// The variable that stands for all of the matched value at run time: the `x` of `x`, `_ as x` or `Some(String(x))`.
pub(super) fn variable_for_whole(tree: &Tree, mut pattern: PatternId) -> Option<VariableId> {
    loop {
        pattern = match &tree.patterns[pattern].kind {
            PatternKind::Variable(variable) | PatternKind::Alias(_, variable) => return Some(*variable),
            PatternKind::Construct(Constructor::Some(_), payload) => *payload.first()?,
            PatternKind::Construct(Constructor::Variant { layout, .. }, payload)
                if layout.encoding == Encoding::Untagged =>
            {
                *payload.first()?
            }
            _ => return None,
        };
    }
}

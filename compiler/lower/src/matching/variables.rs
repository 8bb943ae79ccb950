//! The variables of a pattern.

use minires_typing::typed::{PatternId, PatternKind, Tree, VariableId};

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
            PatternKind::Tuple(parts) | PatternKind::Array(parts) | PatternKind::Construct(_, parts) => {
                pending.extend(parts.iter().rev());
            }
            PatternKind::Tag(_, payload) => pending.extend(payload),
            PatternKind::Record(_, fields) => pending.extend(fields.iter().rev().map(|(_, field)| field)),
            PatternKind::Dict(entries) => pending.extend(entries.iter().rev().map(|(_, entry)| entry)),
        }
    }
    variables
}

/// The variable after which to name a value that `pattern` matches: the `x` of `x`, `_ as x` or `Some(x)`.
pub(crate) fn suggested_name(tree: &Tree, pattern: PatternId) -> Option<VariableId> {
    match &tree.patterns[pattern].kind {
        PatternKind::Variable(variable) | PatternKind::Alias(_, variable) => Some(*variable),
        PatternKind::Construct(_, arguments) => match **arguments {
            [argument] => match tree.patterns[argument].kind {
                PatternKind::Variable(variable) => Some(variable),
                _ => None,
            },
            _ => None,
        },
        _ => None,
    }
}

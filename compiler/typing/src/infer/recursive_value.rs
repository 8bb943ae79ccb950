//! Which values a `let rec` may define.
//!
//! ```rescript
//! let rec ones = list{1, ...ones} // fine: `ones` is only stored
//! let rec total = total + 1       // reads `total` before it exists
//! ```
//!
//! Each use of a variable gets a [`Mode`], after Reynaud, Scherer and Yallop, "A practical mode
//! system for recursive definitions" (2021). A value whose shape is known beforehand can be
//! allocated first and filled in later, so it may store the variables of its group. Any other
//! value may not mention them at all.

use crate::external::Operation;
use crate::representation::Encoding;
use crate::typed::{Case, Constructor, ExprId, ExprKind, PatternId, PatternKind, Root, Statement, Tree, VariableId};
use minires_syntax::deep;
use rustc_hash::FxHashMap;

pub fn is_legal_recursive_value(tree: &Tree, group: &[VariableId], value: ExprId) -> bool {
    if matches!(tree.exprs[value].kind, ExprKind::Function(_)) {
        return true;
    }
    let mut uses = Uses { tree, modes: FxHashMap::default() };
    uses.expr(value, Mode::Returned);
    let allowed = if has_known_shape(tree, value) { Mode::Stored } else { Mode::Unused };
    group.iter().all(|&variable| uses.of(variable) <= allowed)
}

pub fn mentions(tree: &Tree, value: ExprId, variable: VariableId) -> bool {
    let mut pending = vec![value];
    while let Some(expr) = pending.pop() {
        match &tree.exprs[expr].kind {
            ExprKind::Variable(used) if *used == variable => return true,
            ExprKind::Place(place) if place.root == Root::Variable(variable) => return true,
            kind => kind.for_each_child(|child| pending.push(child)),
        }
    }
    false
}

/// How much of a variable's value is needed, from least to most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Mode {
    Unused,
    /// Inside a function that is not called yet.
    Delayed,
    /// Put in a data structure, or dropped.
    Stored,
    Returned,
    Inspected,
}

impl Mode {
    /// The mode of a use that is `inner` within an expression that is itself used in this mode.
    fn around(self, inner: Mode) -> Mode {
        match (self, inner) {
            (Mode::Returned, _) | (Mode::Stored, Mode::Delayed | Mode::Inspected) | (_, Mode::Unused) => inner,
            _ => self,
        }
    }
}

struct Uses<'a> {
    tree: &'a Tree,
    modes: FxHashMap<VariableId, Mode>,
}

impl Uses<'_> {
    fn of(&self, variable: VariableId) -> Mode {
        self.modes.get(&variable).copied().unwrap_or(Mode::Unused)
    }

    fn record(&mut self, variable: VariableId, mode: Mode) {
        self.modes.insert(variable, mode.max(self.of(variable)));
    }

    fn expr(&mut self, expr: ExprId, mode: Mode) {
        let kind = &self.tree.exprs[expr].kind;
        let inspected = mode.around(Mode::Inspected);
        deep(|| match kind {
            ExprKind::Variable(variable) => self.record(*variable, mode),
            ExprKind::Place(place) => {
                if let Root::Variable(module) = place.root {
                    self.record(module, inspected);
                }
            }
            ExprKind::Record { base: Some(base), .. } | ExprKind::If(base, ..) => {
                let others = mode.around(mode_of_children(self.tree, kind));
                kind.for_each_child(|child| self.expr(child, if child == *base { inspected } else { others }));
            }
            ExprKind::Switch(switch) => {
                let scrutinee = self.cases(&switch.cases, mode);
                self.cases(&switch.handlers, mode);
                self.expr(switch.scrutinee, scrutinee);
            }
            ExprKind::Try(body, handlers) => {
                self.cases(handlers, mode);
                self.expr(*body, mode);
            }
            ExprKind::Block(statements, result) => {
                self.expr(*result, mode);
                self.statements(statements, mode);
            }
            ExprKind::Structure(structure) => {
                let members = structure.members.iter().filter_map(|&(_, variable)| variable);
                members.for_each(|member| self.record(member, mode.around(Mode::Stored)));
                self.statements(&structure.statements, mode);
            }
            _ => {
                let inner = mode.around(mode_of_children(self.tree, kind));
                kind.for_each_child(|child| self.expr(child, inner));
            }
        });
    }

    /// Returns the mode in which the cases use the value that they match.
    fn cases(&mut self, cases: &[Case], mode: Mode) -> Mode {
        let mut matched = Mode::Unused;
        for case in cases {
            case.guard.into_iter().for_each(|guard| self.expr(guard, mode.around(Mode::Inspected)));
            self.expr(case.body, mode);
            matched = matched.max(self.matched_by(case.pattern, mode));
        }
        matched
    }

    /// Goes backwards, since a bound value is used in the way that its variable is.
    fn statements(&mut self, statements: &[Statement], mode: Mode) {
        let dropped = mode.around(Mode::Stored);
        for statement in statements.iter().rev() {
            match statement {
                Statement::Let(binding) => self.expr(binding.value, self.matched_by(binding.pattern, mode)),
                Statement::LetRec(bindings) => self.recursive_bindings(bindings, dropped),
                Statement::Expr(expr) => self.expr(*expr, dropped),
                other => other.for_each_child(|child| self.expr(child, mode.around(Mode::Inspected))),
            }
        }
    }

    /// Visits each value again whenever the others turn out to need more of it.
    fn recursive_bindings(&mut self, bindings: &[(VariableId, ExprId)], at_least: Mode) {
        let mut visited = vec![Mode::Unused; bindings.len()];
        while let Some(index) =
            (0..bindings.len()).find(|&index| visited[index] < self.of(bindings[index].0).max(at_least))
        {
            let (variable, value) = bindings[index];
            visited[index] = self.of(variable).max(at_least);
            self.expr(value, visited[index]);
        }
    }

    fn matched_by(&self, pattern: PatternId, mode: Mode) -> Mode {
        deep(|| match self.tree.patterns[pattern].kind {
            PatternKind::Any => mode.around(Mode::Stored),
            PatternKind::Variable(variable) => mode.around(Mode::Stored).max(self.of(variable)),
            PatternKind::Alias(inner, variable) => self.matched_by(inner, mode).max(self.of(variable)),
            _ => mode.around(Mode::Inspected),
        })
    }
}

fn mode_of_children(tree: &Tree, kind: &ExprKind) -> Mode {
    match kind {
        ExprKind::Function(_) | ExprKind::Functor(..) => Mode::Delayed,
        ExprKind::If(..) => Mode::Returned,
        ExprKind::Construct(Constructor::Variant { layout, .. }, _) if layout.encoding == Encoding::Untagged => {
            Mode::Returned
        }
        ExprKind::Record { layout, .. } if layout.unboxed => Mode::Returned,
        ExprKind::Construct(..) | ExprKind::Tag(..) | ExprKind::Record { .. } => Mode::Stored,
        ExprKind::Tuple(_) | ExprKind::Array(_) | ExprKind::List(..) => Mode::Stored,
        ExprKind::Call { callee, .. } if is_ref(tree, *callee) => Mode::Stored,
        _ => Mode::Inspected,
    }
}

fn is_ref(tree: &Tree, callee: ExprId) -> bool {
    matches!(&tree.exprs[callee].kind, ExprKind::External(used)
        if matches!(used.external.operation, Operation::Primitive(name) if name == "%makeref" || name == "%makemutable"))
}

/// Whether `value` ends in a function, a constant or an allocation, whatever happens at run time.
fn has_known_shape(tree: &Tree, mut value: ExprId) -> bool {
    let mut bound = FxHashMap::default();
    loop {
        let kind = &tree.exprs[value].kind;
        match (kind, mode_of_children(tree, kind)) {
            (ExprKind::Block(statements, result), _) => {
                statements.iter().for_each(|statement| bind(tree, statement, &mut bound));
                value = *result;
            }
            (ExprKind::Variable(variable), _) => match bound.remove(variable) {
                Some(definition) => value = definition,
                None => return false,
            },
            (ExprKind::Literal(_) | ExprKind::Structure(_) | ExprKind::Error, _)
            | (_, Mode::Delayed | Mode::Stored) => return true,
            (ExprKind::Construct(_, payload), _) if payload.is_empty() => return true,
            (ExprKind::Record { fields, .. }, _) if fields.is_empty() => return true,
            // An unboxed value has the shape of its content.
            (ExprKind::Construct(..) | ExprKind::Record { .. }, _) => kind.for_each_child(|content| value = content),
            _ => return false,
        }
    }
}

fn bind(tree: &Tree, statement: &Statement, bound: &mut FxHashMap<VariableId, ExprId>) {
    match statement {
        Statement::Let(binding) => {
            if let PatternKind::Variable(variable) = tree.patterns[binding.pattern].kind {
                bound.insert(variable, binding.value);
            }
        }
        Statement::LetRec(bindings) => bound.extend(bindings.iter().copied()),
        _ => {}
    }
}

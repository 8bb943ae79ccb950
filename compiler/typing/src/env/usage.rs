//! Finds what a file declares and never uses.
//!
//! A declaration is known by its origin, which it keeps when it is reached through a
//! module path, an `include` or a signature. Exporting something counts as using it.

use super::Kind;
use crate::checker::Checker;
use crate::checker::tables::set_with_room;
use crate::model::{DeclarationId, Definition, Member, ModuleType, Origin};
use crate::problems::Warning;
use crate::typed::{ExprId, ExprKind, VariableId};
use la_arena::ArenaMap;
use minires_diagnostics::Span;
use minires_syntax::ast::Ast;
use minires_syntax::{Name, deep};
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Use {
    Value,
    Type,
    Module,
    /// A constructor, in an expression.
    Built,
    /// A constructor, in a pattern.
    Matched,
    Other,
}

impl Use {
    pub fn of_kind(kind: Kind) -> Use {
        match kind {
            Kind::Value => Use::Value,
            Kind::Type => Use::Type,
            Kind::Module => Use::Module,
            Kind::ModuleType | Kind::Field | Kind::Constructor => Use::Other,
        }
    }
}

/// The sorts of declaration, each with its own warning.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unused {
    /// Bound by `let` or `as` inside an expression.
    Binding,
    /// Bound by any other pattern.
    PatternVariable,
    LoopIndex,
    /// A member of a module.
    Value,
    Type,
    Constructor,
    Extension,
    Module,
    Open,
}

#[derive(Default)]
pub struct Usage {
    expected: Vec<Expectation>,
    declarations: FxHashSet<(Use, DeclarationId)>,
    variables: ArenaMap<VariableId, ()>,
    openings: FxHashSet<Span>,
    shadowings: FxHashSet<(Span, Kind, Name)>,
    /// The variables of each local `let` that binds several.
    destructurings: Vec<Box<[VariableId]>>,
    /// The bindings of each `let rec`, whose uses of each other count only once one is used from outside.
    recursive_groups: Vec<Box<[(VariableId, ExprId)]>>,
}

struct Expectation {
    what: Unused,
    name: Name,
    subject: Subject,
    report_at: Span,
}

#[derive(Clone, Copy)]
enum Subject {
    Variable(VariableId),
    Declaration(DeclarationId),
    /// The `open` that stands at the place of the report.
    Opening,
}

impl Usage {
    pub fn for_file(ast: &Ast) -> Usage {
        let (expected, declarations) = (Vec::with_capacity(ast.patterns.len()), set_with_room(3 * ast.items.len()));
        Usage { expected, declarations, variables: ArenaMap::with_capacity(ast.patterns.len()), ..Usage::default() }
    }

    pub fn mark_variable(&mut self, variable: VariableId) {
        self.variables.insert(variable, ());
    }

    pub fn note_destructuring(&mut self, variables: Box<[VariableId]>) {
        self.destructurings.push(variables);
    }

    pub fn mark_opening(&mut self, span: Span) {
        self.openings.insert(span);
    }

    pub fn is_first_shadowing(&mut self, opening: Span, kind: Kind, name: Name) -> bool {
        self.shadowings.insert((opening, kind, name))
    }

    /// Forgets the uses of a type so far, which were inside its own definition.
    pub fn unmark_type(&mut self, origin: Origin) -> bool {
        self.declarations.remove(&(Use::Type, origin.id))
    }

    /// Forgets the uses inside a `let rec` of its own variables, and tells whether there were any.
    pub fn close_recursive_group(&mut self, group: &[(VariableId, ExprId)]) -> bool {
        self.recursive_groups.push(group.into());
        group.iter().filter(|(variable, _)| self.variables.remove(*variable).is_some()).count() > 0
    }

    pub fn expect_variable(&mut self, what: Unused, name: Name, variable: VariableId, span: Span) {
        if !name.starts_with('_') {
            self.expected.push(Expectation { what, name, subject: Subject::Variable(variable), report_at: span });
        }
    }

    pub fn expect(&mut self, what: Unused, name: Name, origin: Origin, report_at: Span) {
        if !name.starts_with('_') {
            self.expected.push(Expectation { what, name, subject: Subject::Declaration(origin.id), report_at });
        }
    }

    pub fn expected_count(&self) -> usize {
        self.expected.len()
    }

    /// Lets all that was declared after the first `count` go unused.
    pub fn expect_only_first(&mut self, count: usize) {
        self.expected.truncate(count);
    }

    pub fn expect_opening(&mut self, span: Span, name: Name) {
        self.expected.push(Expectation { what: Unused::Open, name, subject: Subject::Opening, report_at: span });
    }
}

impl Checker<'_> {
    pub fn mark_used(&mut self, how: Use, origin: Origin) {
        if self.is_in_this_file(origin) {
            self.usage.declarations.insert((how, origin.id));
        }
    }

    /// Marks a member as used, with its constructors. Those of a private type can only be matched.
    pub fn mark_member_used(&mut self, member: &Member, private: bool) {
        let constructor = if private { Use::Matched } else { Use::Built };
        let how = match member {
            Member::Value(_) => Use::Value,
            Member::Type(declaration) => {
                if let Definition::Variant(variant) = &declaration.definition {
                    variant.constructors.iter().for_each(|own| self.mark_used(constructor, own.origin));
                }
                Use::Type
            }
            Member::Extension(_) => constructor,
            Member::Module(..) => Use::Module,
            Member::ModuleType(..) => Use::Other,
        };
        self.mark_used(how, member.origin());
    }

    /// Marks everything inside a module type as used.
    pub fn mark_exported(&mut self, ty: &ModuleType) {
        deep(|| match ty {
            ModuleType::Signature(signature) => {
                for member in signature.members.values() {
                    self.mark_member_used(member, false);
                    if let Member::Module(inner, _) | Member::ModuleType(Some(inner), _) = member {
                        self.mark_exported(inner);
                    }
                }
            }
            ModuleType::Functor(functor) => {
                functor.parameter_type.iter().chain([&functor.result]).for_each(|part| self.mark_exported(part));
            }
            ModuleType::Named(_) | ModuleType::Alias(_) | ModuleType::Error => {}
        })
    }

    pub fn report_unused(&mut self) {
        // A variable that `include` bound holds a value that was declared elsewhere.
        for (variable, &origin) in self.origins.of_variables.iter() {
            if self.usage.variables.contains_idx(variable) && self.is_in_this_file(origin) {
                self.usage.declarations.insert((Use::Value, origin.id));
            }
        }
        for group in std::mem::take(&mut self.usage.recursive_groups) {
            self.spread_uses(&group);
        }
        // A `let` is not idle if any of its variables is used. The others are only those of a pattern.
        let is_useful = |group: &&[VariableId]| group.iter().any(|&own| self.usage.variables.contains_idx(own));
        let in_useful_lets: FxHashSet<VariableId> =
            self.usage.destructurings.iter().map(|group| &**group).filter(is_useful).flatten().copied().collect();
        for Expectation { mut what, name, subject, report_at } in std::mem::take(&mut self.usage.expected) {
            let is_used_as =
                |how| matches!(subject, Subject::Declaration(id) if self.usage.declarations.contains(&(how, id)));
            let is_used = match (subject, what) {
                (Subject::Variable(variable), _) => self.is_variable_used(variable),
                (Subject::Opening, _) => self.usage.openings.contains(&report_at),
                (_, Unused::Type) => is_used_as(Use::Type),
                (_, Unused::Constructor | Unused::Extension) => is_used_as(Use::Built),
                (_, Unused::Module) => is_used_as(Use::Module),
                _ => is_used_as(Use::Value),
            };
            if !is_used {
                if matches!(subject, Subject::Variable(variable) if in_useful_lets.contains(&variable)) {
                    what = Unused::PatternVariable;
                }
                self.report(report_at, Warning::Unused { what, name, only_matched: is_used_as(Use::Matched) });
            }
        }
    }

    /// Whether a variable is used by its name, or as the member of a module that it holds.
    fn is_variable_used(&self, variable: VariableId) -> bool {
        let is_used = |origin: &Origin| self.usage.declarations.contains(&(Use::Value, origin.id));
        self.usage.variables.contains_idx(variable) || self.origins.of_variables.get(variable).is_some_and(is_used)
    }

    /// Marks the variables of a `let rec` that its used ones lead to.
    fn spread_uses(&mut self, group: &[(VariableId, ExprId)]) {
        let is_used = |&(variable, _): &(VariableId, ExprId)| self.is_variable_used(variable);
        let (used, unused): (Vec<_>, Vec<_>) = group.iter().copied().partition(is_used);
        let mut unused = FxHashMap::from_iter(unused);
        let mut pending: Vec<ExprId> = used.into_iter().map(|(_, body)| body).collect();
        while let Some(expr) = pending.pop().filter(|_| !unused.is_empty()) {
            match self.tree.exprs[expr].kind {
                ExprKind::Variable(variable) if let Some(body) = unused.remove(&variable) => {
                    self.usage.mark_variable(variable);
                    pending.push(body);
                }
                ref kind => kind.for_each_child(|child| pending.push(child)),
            }
        }
    }
}

//! Finds what a file declares and never uses.
//!
//! A declaration is known by its name and its place, which it keeps when it is reached through a
//! module path, an `include` or a signature. Exporting something counts as using it.

use super::Kind;
use crate::checker::Checker;
use crate::checker::tables::set_with_room;
use crate::model::{Definition, Member, ModuleType, Origin};
use crate::problems::Warning;
use crate::typed::{ExprId, ExprKind, VariableId};
use la_arena::ArenaMap;
use minires_diagnostics::Span;
use minires_syntax::Name;
use minires_syntax::ast::{Ast, Attribute, find_attribute};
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
    declarations: FxHashSet<(Use, Name, u32)>,
    variables: ArenaMap<VariableId, ()>,
    /// The variables that `include` binds, with the values that they hold.
    included: Vec<(VariableId, Name, Origin)>,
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
    /// The start of the declaration's origin.
    declared_at: u32,
    variable: Option<VariableId>,
    report_at: Span,
}

impl Usage {
    pub fn for_file(ast: &Ast) -> Usage {
        let (expected, declarations) = (Vec::with_capacity(ast.patterns.len()), set_with_room(3 * ast.items.len()));
        Usage { expected, declarations, variables: ArenaMap::with_capacity(ast.patterns.len()), ..Usage::default() }
    }

    pub fn mark_variable(&mut self, variable: VariableId) {
        self.variables.insert(variable, ());
    }

    pub fn note_included(&mut self, variable: VariableId, name: Name, origin: Origin) {
        self.included.push((variable, name, origin));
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
    pub fn unmark_type(&mut self, name: Name, span: Span) -> bool {
        self.declarations.remove(&(Use::Type, name, span.start))
    }

    /// Forgets the uses inside a `let rec` of its own variables, and tells whether there were any.
    pub fn close_recursive_group(&mut self, group: &[(VariableId, ExprId)]) -> bool {
        self.recursive_groups.push(group.into());
        group.iter().filter(|(variable, _)| self.variables.remove(*variable).is_some()).count() > 0
    }

    pub fn expect_variable(&mut self, what: Unused, name: Name, variable: VariableId, span: Span) {
        if !name.starts_with('_') {
            self.expected.push(Expectation {
                what,
                name,
                declared_at: span.start,
                variable: Some(variable),
                report_at: span,
            });
        }
    }

    pub fn expect(&mut self, what: Unused, name: Name, origin: Origin, report_at: Span, attributes: &[Attribute]) {
        if !name.starts_with('_') && find_attribute(attributes, "generated").is_none() {
            self.expected.push(Expectation { what, name, declared_at: origin.span.start, variable: None, report_at });
        }
    }

    pub fn expect_opening(&mut self, span: Span, name: Name) {
        self.expected.push(Expectation {
            what: Unused::Open,
            name,
            declared_at: span.start,
            variable: None,
            report_at: span,
        });
    }

    fn has(&self, how: Use, expectation: &Expectation) -> bool {
        self.declarations.contains(&(how, expectation.name, expectation.declared_at))
    }
}

impl Checker<'_> {
    pub fn mark_used(&mut self, how: Use, name: Name, origin: Origin) {
        if origin.unit == self.options.unit && origin.file == self.file {
            self.usage.declarations.insert((how, name, origin.span.start));
        }
    }

    /// Marks a member as used, with its constructors. Those of a private type can only be matched.
    pub fn mark_member_used(&mut self, name: Name, member: &Member, private: bool) {
        let constructor = if private { Use::Matched } else { Use::Built };
        let how = match member {
            Member::Value(_) => Use::Value,
            Member::Type(declaration) => {
                if let Definition::Variant(variant) = &declaration.definition {
                    for (layout, declaration) in variant.layout.constructors.iter().zip(variant.constructors.iter()) {
                        self.mark_used(constructor, layout.name, declaration.origin);
                    }
                }
                Use::Type
            }
            Member::Extension(_) => constructor,
            Member::Module(..) => Use::Module,
            Member::ModuleType(..) => Use::Other,
        };
        self.mark_used(how, name, member.origin());
    }

    /// Marks everything inside a module type as used.
    pub fn mark_exported(&mut self, ty: &ModuleType) {
        match ty {
            ModuleType::Signature(signature) => {
                for (name, member) in signature.iter() {
                    self.mark_member_used(name, member, false);
                    if let Member::Module(inner, _) | Member::ModuleType(Some(inner), _) = member {
                        self.mark_exported(inner);
                    }
                }
            }
            ModuleType::Functor(functor) => {
                functor.parameter_type.iter().chain([&functor.result]).for_each(|part| self.mark_exported(part));
            }
            ModuleType::Named(_) | ModuleType::Alias(_) | ModuleType::Error => {}
        }
    }

    pub fn report_unused(&mut self) {
        for (variable, name, origin) in std::mem::take(&mut self.usage.included) {
            if self.usage.variables.contains_idx(variable) {
                self.mark_used(Use::Value, name, origin);
            }
        }
        for group in std::mem::take(&mut self.usage.recursive_groups) {
            self.spread_uses(&group);
        }
        // A `let` is not idle if any of its variables is used. The others are only those of a pattern.
        let is_useful = |group: &&[VariableId]| group.iter().any(|&own| self.usage.variables.contains_idx(own));
        let in_useful_lets: FxHashSet<VariableId> =
            self.usage.destructurings.iter().map(|group| &**group).filter(is_useful).flatten().copied().collect();
        for mut expectation in std::mem::take(&mut self.usage.expected) {
            if expectation.variable.is_some_and(|variable| in_useful_lets.contains(&variable)) {
                expectation.what = Unused::PatternVariable;
            }
            let usage = &self.usage;
            let is_used = match expectation.what {
                Unused::Binding | Unused::PatternVariable | Unused::LoopIndex | Unused::Value => {
                    expectation.variable.is_some_and(|variable| usage.variables.contains_idx(variable))
                        || expectation.what == Unused::Value && usage.has(Use::Value, &expectation)
                }
                Unused::Type => usage.has(Use::Type, &expectation),
                Unused::Constructor | Unused::Extension => usage.has(Use::Built, &expectation),
                Unused::Module => usage.has(Use::Module, &expectation),
                Unused::Open => usage.openings.contains(&expectation.report_at),
            };
            if !is_used {
                let only_matched = usage.has(Use::Matched, &expectation);
                self.report(
                    expectation.report_at,
                    Warning::Unused { what: expectation.what, name: expectation.name, only_matched },
                );
            }
        }
    }

    /// Marks the variables of a `let rec` that its used ones lead to.
    fn spread_uses(&mut self, group: &[(VariableId, ExprId)]) {
        let is_used = |&(variable, _): &(VariableId, ExprId)| {
            let declared = self.tree.variables[variable];
            self.usage.variables.contains_idx(variable)
                || self.usage.declarations.contains(&(Use::Value, declared.name, declared.span.start))
        };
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

//! Signature matching: whether a module has a module type, and how to coerce it to that type.
//!
//! The module always has a path. The signature is moved to that path, so that where it says `t` it
//! means the module's own `t`, definition and all. Then each member that it lists is compared with
//! the module's. Members that it leaves out are what the coercion drops.

use super::expression::CheckedModule;
use super::{Difference, Rewrite, Substitution};
use crate::checker::Checker;
use crate::env::{Use, View};
use crate::model::{Definition, Functor, Member, ModuleType, Origin, Path, Signature};
use crate::problems::{SignatureMismatch, Warning};
use crate::typed::{self, Coercion, ExprKind as Typed, MemberSource};
use minires_diagnostics::Span;
use minires_syntax::{Name, deep};

/// Why a module must have a type.
#[derive(Clone, Copy, Debug)]
pub enum Demand {
    InterfaceFile,
    /// With the place of the module.
    Annotation(Span),
    /// With the place of the argument.
    Parameter(Span),
}

/// One way in which a module falls short.
pub struct Incompatibility {
    /// The submodules that lead to the fault.
    pub within: Vec<Name>,
    /// The innermost of them, or else the module itself.
    pub module: Path,
    pub fault: Fault,
}

pub enum Fault {
    Missing {
        name: Name,
        expected: Member,
        available: Vec<Name>,
    },
    Differs {
        name: Name,
        actual: Member,
        expected: Member,
        difference: Difference,
    },
    /// A functor where a structure is expected, or the like.
    OtherSort {
        actual: View,
        expected: ModuleType,
    },
}

struct Matching<'checker, 'a> {
    checker: &'checker mut Checker<'a>,
    span: Span,
    /// The structures being coerced, outermost first.
    enclosing: Vec<Path>,
    within: Vec<Name>,
    found: Vec<Incompatibility>,
}

impl Checker<'_> {
    pub(super) fn coerce_module(
        &mut self,
        module: &CheckedModule,
        expected: &ModuleType,
        demand: Demand,
    ) -> typed::ExprId {
        let home = self.home_of(module);
        match self.require_module_type(home, expected, demand) {
            Coercion::Identity => module.value,
            coercion => self.emit(Typed::Coerce(module.value, coercion), self.tree.exprs[module.value].span),
        }
    }

    pub(super) fn require_module_type(&mut self, module: Path, expected: &ModuleType, demand: Demand) -> Coercion {
        let span = match demand {
            Demand::InterfaceFile => Span::default(),
            Demand::Annotation(span) | Demand::Parameter(span) => span,
        };
        self.trace_match(module, expected, demand, span);
        let (coercion, found) = self.match_module(module, expected, span);
        self.trace_verdict(found.len(), span);
        for incompatibility in found {
            let mismatch = SignatureMismatch { incompatibility, demand };
            // An item with a syntax error may be the very member that is missing.
            if !(matches!(mismatch.incompatibility.fault, Fault::Missing { .. })
                && (self.problems.has_lost_members || self.imports_lack_members()))
            {
                self.report(span, mismatch);
            }
        }
        coercion
    }

    fn match_module(&mut self, module: Path, expected: &ModuleType, span: Span) -> (Coercion, Vec<Incompatibility>) {
        let mut matching =
            Matching { checker: self, span, enclosing: Vec::new(), within: Vec::new(), found: Vec::new() };
        (matching.module(module, expected), matching.found)
    }

    /// Whether a module of either type has the other, without being coerced.
    pub(super) fn are_interchangeable(&mut self, one: &ModuleType, other: &ModuleType) -> bool {
        [(one, other), (other, one)].into_iter().all(|(actual, expected)| {
            let module = self.place_anywhere(actual.clone());
            self.has_type_as_it_is(module, expected)
        })
    }

    pub(super) fn has_type_as_it_is(&mut self, module: Path, expected: &ModuleType) -> bool {
        let (coercion, found) = self.untraced(|checker| checker.match_module(module, expected, Span::default()));
        found.is_empty() && matches!(coercion, Coercion::Identity)
    }
}

impl Matching<'_, '_> {
    fn fail(&mut self, module: Path, fault: Fault) {
        self.found.push(Incompatibility { within: self.within.clone(), module, fault });
    }

    fn module(&mut self, path: Path, expected: &ModuleType) -> Coercion {
        deep(|| {
            let definitions = &mut self.checker.definitions;
            let path = definitions.canonical(path);
            if let (ModuleType::Named(own), ModuleType::Named(wanted)) = (definitions.declared_type(path), expected)
                && own == *wanted
            {
                self.checker.trace_whole_module(true, self.span);
                return Coercion::Identity;
            }
            match (definitions.view(path), definitions.unfold(expected.clone())) {
                (View::Error, _) | (_, ModuleType::Error) => {}
                (View::Abstract(own), ModuleType::Named(wanted)) if own == wanted => {}
                (View::Signature(actual), ModuleType::Signature(expected)) => {
                    return deep(|| self.signature(&actual, &Substitution::relocate(&expected, actual.this)));
                }
                (View::Functor(actual), ModuleType::Functor(expected))
                    if actual.parameter_type.is_some() == expected.parameter_type.is_some() =>
                {
                    return self.functor(path, &actual, &expected);
                }
                (actual, expected) => {
                    self.checker.trace_whole_module(false, self.span);
                    self.fail(path, Fault::OtherSort { actual, expected });
                }
            }
            Coercion::Identity
        })
    }

    /// A functor may ask less of its argument than is expected, and give more.
    fn functor(&mut self, path: Path, actual: &Functor, expected: &Functor) -> Coercion {
        let (argument, result) = match actual.parameter_type.as_ref().zip(expected.parameter_type.as_ref()) {
            Some((wanted, given)) => {
                let parameter = self.checker.new_parameter(expected.parameter.name(), given.clone());
                self.within.push(parameter.name());
                self.checker.trace_functor_parameter(parameter, self.span);
                let argument = self.module(parameter, wanted);
                self.checker.end_step();
                self.within.pop();
                let result = Substitution::new(expected.parameter, parameter).module_type(&expected.result);
                (argument, self.result(path.apply(parameter), &result))
            }
            None => {
                let result = self.checker.place_anywhere(actual.result.clone());
                (Coercion::Identity, self.result(result, &expected.result))
            }
        };
        match (argument, result) {
            (Coercion::Identity, Coercion::Identity) => Coercion::Identity,
            (argument, result) => Coercion::Functor { argument: Box::new(argument), result: Box::new(result) },
        }
    }

    fn result(&mut self, path: Path, expected: &ModuleType) -> Coercion {
        self.checker.trace_functor_result(self.span);
        let coercion = self.module(path, expected);
        self.checker.end_step();
        coercion
    }

    fn signature(&mut self, actual: &Signature, expected: &Signature) -> Coercion {
        self.enclosing.push(actual.this);
        self.checker.trace_substitution(actual, expected, self.span);
        let mut sources = Vec::with_capacity(expected.members.len());
        for (name, wanted) in expected.iter() {
            let own = actual.get(wanted.namespace(), name);
            self.checker.trace_requirement(name, own, wanted, self.span);
            let Some(own) = own else {
                let available = actual
                    .members
                    .keys()
                    .filter(|key| key.0 == wanted.namespace() && !expected.members.contains_key(*key));
                self.fail(
                    actual.this,
                    Fault::Missing { name, expected: wanted.clone(), available: available.map(|key| key.1).collect() },
                );
                continue;
            };
            let faults = self.found.len();
            let compared = self.member(actual.this.member(name), own, wanted);
            self.checker.trace_outcome(
                own,
                wanted,
                compared.as_ref().err().copied(),
                self.found.len() - faults,
                self.span,
            );
            match compared {
                Ok(source) if wanted.exists_at_run_time() => sources.push((name, source)),
                Ok(_) => {}
                Err(difference) => self.fail(
                    actual.this,
                    Fault::Differs { name, actual: own.clone(), expected: wanted.clone(), difference },
                ),
            }
        }
        self.enclosing.pop();
        self.checker.trace_dropped(actual, expected, self.span);
        let at_run_time = actual.iter().filter(|(_, member)| member.exists_at_run_time());
        let is_kept = |(_, source): &(Name, MemberSource)| {
            matches!(source, MemberSource::Member(Coercion::Identity) | MemberSource::Absent)
        };
        let is_identity =
            sources.iter().all(is_kept) && at_run_time.map(|(name, _)| name).eq(sources.iter().map(|&(name, _)| name));
        if is_identity { Coercion::Identity } else { Coercion::Structure(sources.into()) }
    }

    fn member(&mut self, path: Path, actual: &Member, expected: &Member) -> Result<MemberSource, Difference> {
        let checker = &mut *self.checker;
        checker.record_match(actual, expected);
        match expected {
            Member::Type(wanted) if matches!(wanted.definition, Definition::Abstract) => {
                checker.mark_used(Use::Type, actual.origin())
            }
            Member::Type(wanted) => checker.mark_member_used(actual, wanted.private),
            _ => checker.mark_member_used(actual, false),
        }
        if let (Some(reason), None) = (actual.origin().deprecated, expected.origin().deprecated)
            && self.span != Span::default()
        {
            checker.report(self.span, Warning::Deprecated { name: path.name(), reason });
        }
        match (actual, expected) {
            (Member::Value(own), Member::Value(wanted)) => return checker.compare_values(own, wanted),
            (Member::Type(_), Member::Type(wanted)) => checker.compare_types(path, wanted)?,
            (Member::Extension(own), Member::Extension(wanted)) => checker.compare_extensions(own, wanted)?,
            (Member::ModuleType(..), Member::ModuleType(Some(wanted), _)) => {
                let is_same = checker.are_interchangeable(&ModuleType::Named(path), wanted);
                is_same.then_some(()).ok_or(Difference::ModuleType)?;
            }
            (Member::Module(own, origin), Member::Module(ModuleType::Alias(target), _)) => {
                return self.alias(path, own, *origin, *target);
            }
            (Member::Module(own, _), Member::Module(wanted, _)) => return Ok(self.submodule(path, own, wanted)),
            _ => {}
        }
        Ok(MemberSource::Member(Coercion::Identity))
    }

    fn submodule(&mut self, path: Path, actual: &ModuleType, expected: &ModuleType) -> MemberSource {
        self.within.push(path.name());
        let coercion = self.module(path, expected);
        self.within.pop();
        if !matches!(actual, ModuleType::Alias(_)) {
            return MemberSource::Member(coercion);
        }
        // An alias holds nothing, so the coerced module must take the member from its target.
        let target = self.checker.definitions.canonical(path);
        let mut outwards = self.enclosing.iter().rev().zip(0..);
        match outwards
            .find_map(|(&holder, depth)| Some((depth, target.members_from(holder).filter(|names| !names.is_empty())?)))
        {
            Some((depth, members)) => MemberSource::InnerAlias { depth, members: members.into(), coercion },
            None => MemberSource::Alias(self.checker.place_of(target), coercion),
        }
    }

    /// The signature says `module M = target`.
    fn alias(
        &mut self,
        path: Path,
        actual: &ModuleType,
        origin: Origin,
        target: Path,
    ) -> Result<MemberSource, Difference> {
        let definitions = &mut self.checker.definitions;
        let target = definitions.canonical(target);
        if definitions.canonical(path) == target || matches!(actual, ModuleType::Error) {
            return Ok(MemberSource::Absent);
        }
        // `include` makes a copy of the target, which keeps its origin.
        let declared = definitions.origin_of_module(target);
        let is_copy = declared.is_some_and(|declared| declared.is_same_declaration(origin));
        let copy = self.checker.strengthened(target);
        (is_copy && self.checker.untraced(|checker| checker.match_module(path, &copy, self.span)).1.is_empty())
            .then_some(MemberSource::Absent)
            .ok_or(Difference::Alias)
    }
}

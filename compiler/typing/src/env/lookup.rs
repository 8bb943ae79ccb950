//! Finding what a possibly qualified name means, and reporting it if it means nothing.

use super::scope::{Found, Opening};
use super::{Kind, Meaning, Use, View};
use crate::checker::Checker;
use crate::model::{Namespace, Origin, PartPosition, Path, PathKind, Signature};
use crate::problems::{NameProblem, Warning};
use minires_diagnostics::Span;
use minires_syntax::ast::LongName;
use minires_syntax::{Name, deep};
use smallvec::SmallVec;
use std::sync::Arc;

impl Checker<'_> {
    /// The innermost meaning of a name. Absent after an error.
    pub fn lookup(&mut self, kind: Kind, name: &LongName) -> Option<Meaning> {
        self.lookup_in(kind, &name.modules, name.name, name.span)
    }

    /// The path of a type, a module or a module type.
    pub fn lookup_path(&mut self, kind: Kind, name: &LongName) -> Option<Path> {
        if let Meaning::Declared(path, _) = self.lookup(kind, name)? { Some(path) } else { None }
    }

    fn lookup_in(&mut self, kind: Kind, modules: &[Name], name: Name, span: Span) -> Option<Meaning> {
        self.record_scope(span);
        let mut meaning = if modules.is_empty() {
            self.lookup_unqualified(kind, name, span)
        } else {
            self.lookup_signature(modules, span)?.meaning(kind, name)
        };
        match &meaning {
            Some(found) if kind == Kind::Module && self.is_this_file(name, found) => meaning = None,
            Some(found) => self.record_meaning(kind, modules, name, span, found),
            None => {}
        }
        match &meaning {
            Some(Meaning::Error) => return None,
            Some(Meaning::Variable(value)) => self.usage.mark_variable(value.variable),
            Some(Meaning::Member(_, value)) => self.note_use(Use::Value, name, value.origin, span),
            Some(Meaning::Declared(_, origin)) => self.note_use(Use::of_kind(kind), name, *origin, span),
            Some(Meaning::Part(..) | Meaning::Extension(..)) => {}
            None => self.report_unbound(kind, modules, name, span),
        }
        meaning
    }

    /// No file can name itself, though its package's namespace has an alias for it.
    fn is_this_file(&mut self, name: Name, meaning: &Meaning) -> bool {
        let unit = self.options.unit;
        unit.strip_prefix(name.as_str()).is_some_and(|namespace| namespace.starts_with('-'))
            && matches!(meaning, Meaning::Declared(path, _) if self.definitions.canonical(*path) == Path::unit(unit))
    }

    fn lookup_unqualified(&mut self, kind: Kind, name: Name, span: Span) -> Option<Meaning> {
        match self.scope.innermost_meaning(kind, name) {
            Some((meaning, opening)) => {
                self.note_opening(opening, kind, name, span);
                Some(meaning)
            }
            None if kind == Kind::Module => {
                let unit = self.imports.resolve(name).filter(|&unit| unit != self.options.unit)?;
                Some(Meaning::Declared(Path::unit(unit), Origin::of_unit(unit)))
            }
            None => None,
        }
    }

    /// The members of the module that a sequence of names leads to.
    pub fn lookup_signature(&mut self, modules: &[Name], span: Span) -> Option<Arc<Signature>> {
        deep(|| {
            let (&name, outer) = modules.split_last()?;
            let Meaning::Declared(path, _) = self.lookup_in(Kind::Module, outer, name, span)? else { return None };
            self.members_of(path, span)
        })
    }

    pub fn members_of(&mut self, module: Path, span: Span) -> Option<Arc<Signature>> {
        match self.definitions.view(module) {
            View::Signature(signature) => {
                if let (PathKind::Unit(_), Some(reason)) = (module.kind(), signature.deprecated) {
                    self.report(span, Warning::Deprecated { name: Name::new(&self.show_path(&module)), reason });
                }
                return Some(signature);
            }
            View::Functor(_) => self.report(span, NameProblem::FunctorHasNoMembers(module)),
            View::Abstract(_) => self.report(span, NameProblem::AbstractHasNoMembers(module)),
            View::Error if self.is_flawless() && !self.definitions.is_full() => {
                self.report(span, NameProblem::BrokenModule(module))
            }
            View::Error => {}
        }
        None
    }

    /// At most `most` fields or constructors that a name could mean, from the innermost outwards. Absent after an error.
    pub fn candidates(&mut self, kind: Kind, name: &LongName, most: usize) -> Option<SmallVec<[Found; 2]>> {
        self.candidates_where(kind, name, most, |_| |_| true)
    }

    /// Those of the constructors that a name could mean which could be a GADT's.
    pub fn generalized_candidates(&mut self, name: &LongName) -> Option<SmallVec<[Found; 2]>> {
        self.candidates_where(Kind::Constructor, name, usize::MAX, |_| |position| position.is_generalized)
    }

    /// Those of the candidates that could be parts of the type at `owner`.
    pub fn candidates_for(&mut self, kind: Kind, name: &LongName, owner: Path) -> Option<SmallVec<[Found; 2]>> {
        let original = self.original_type(owner);
        self.candidates_where(kind, name, usize::MAX, |module| {
            let own = module.members.get_index_of(&(Namespace::Type, original.name()));
            move |position| position.is_borrowed || Some(position.member as usize) == own
        })
    }

    /// A large module can have one name in thousands of types. `filter` says which of those are worth a look.
    fn candidates_where<Filter: Fn(PartPosition) -> bool>(
        &mut self,
        kind: Kind,
        name: &LongName,
        most: usize,
        filter: impl Fn(&Signature) -> Filter,
    ) -> Option<SmallVec<[Found; 2]>> {
        if name.modules.is_empty() {
            let found = self.scope.search(kind, name.name, |layer| layer.parts_where(kind, name.name, filter(layer)));
            return Some(found.take(most).collect());
        }
        let module = self.lookup_signature(&name.modules, name.span)?;
        Some(module.parts_where(kind, name.name, filter(&module)).take(most).map(|meaning| (meaning, None)).collect())
    }

    #[cold]
    pub fn report_unbound(&mut self, kind: Kind, modules: &[Name], name: Name, span: Span) {
        // One missing dependency would otherwise be reported at each of its uses.
        let is_repeated = kind == Kind::Module && modules.is_empty() && self.problems.has_reported_module(name);
        let is_lost = self.problems.lost_names.contains(&name) || modules.is_empty() && self.scope.is_incomplete();
        if self.may_be_lost_elsewhere(modules, span) {
            self.problems.note_syntax_error();
        } else if !(is_repeated || is_lost) {
            self.report(span, NameProblem::Unbound { kind, modules: modules.into(), name });
        }
    }

    /// Records that something declared at `origin` is used, and warns if it is deprecated.
    pub fn note_use(&mut self, how: Use, name: Name, origin: Origin, span: Span) {
        self.mark_used(how, origin);
        if let Some(reason) = origin.deprecated {
            self.report(span, Warning::Deprecated { name, reason });
        }
    }

    /// Records that a name came from an `open`, and warns if it hides another.
    #[inline]
    pub fn note_opening(&mut self, opening: Option<Opening>, kind: Kind, name: Name, span: Span) {
        let Some(opening) = opening else { return };
        self.usage.mark_opening(opening.span);
        if self.may_warn(44) || self.may_warn(45) {
            self.warn_if_shadowing(opening, kind, name, span);
        }
    }

    #[inline(never)]
    fn warn_if_shadowing(&mut self, opening: Opening, kind: Kind, name: Name, span: Span) {
        let is_opened = |(_, source): &Found| source.is_some_and(|source| source.span == opening.span);
        let mut meanings = self.scope.meanings(kind, name);
        // A known type may have picked a field or a constructor that is not the latest of its name.
        let pair = meanings.find(is_opened).zip(meanings.find(|found| !is_opened(found)));
        drop(meanings);
        // A type that repeats another's definition hides nothing.
        let hides_another = pair.is_some_and(|((opened, _), (hidden, _))| {
            opened.owner().is_none_or(|owner| !self.belongs_to(&hidden, owner))
        });
        if hides_another && !opening.overriding && self.usage.is_first_shadowing(opening.span, kind, name) {
            self.report(opening.span, Warning::OpenShadows { kind, name, used_at: span });
        }
    }

    pub fn open(&mut self, module: &LongName, overriding: bool, span: Span) {
        let signature = self.lookup_path(Kind::Module, module).and_then(|path| self.members_of(path, module.span));
        if signature.is_some() && !overriding {
            self.usage.expect_opening(span, module.name);
        }
        self.scope.open(signature, Some(Opening { span, overriding }));
    }

    /// Opens a module that the configuration names, such as `Belt.Array`.
    pub fn open_implicitly(&mut self, dotted: Name) {
        let modules: Vec<Name> = dotted.split('.').map(Name::new).collect();
        let signature = self.lookup_signature(&modules, Span::default());
        self.scope.open(signature, None);
    }

    /// The path of a member of the standard library that the language itself relies on.
    pub fn library_path(&self, module: Name) -> Path {
        Path::unit(self.imports.resolve(module).unwrap_or(module))
    }
}

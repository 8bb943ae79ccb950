//! Unification: making two types equal by binding their variables (Robinson, 1965).
//!
//! Unifying `array<'a> => 'a` with `array<int> => 'b` binds `'a` and `'b` to `int`. When the
//! pattern of a GADT constructor is unified with the type that it matches, a locally abstract type
//! gains an equation instead of clashing (Garrigue and Le Normand, "Adding GADTs to OCaml", 2011).

use super::{TypeId, TypeList};
use crate::checker::Checker;
use crate::env::{Found, Kind, Meaning};
use crate::model::{Definition, Path, PathKind, Shape};
use minires_syntax::Name;
use rustc_hash::FxHashSet;

/// The innermost parts of two types that could not be unified, and why.
#[derive(Clone, Copy, Debug)]
pub struct Clash {
    pub kind: ClashKind,
    pub actual: TypeId,
    pub expected: TypeId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClashKind {
    Different,
    /// A variable would have to contain itself.
    Cyclic,
    /// This type would be known outside its scope.
    Escape(Path),
    /// A quantified variable would be known outside its quantifier.
    RigidEscape,
    MissingProperty(Name, Side),
    MissingTag(Name, Side),
    /// The tag has a payload on one side only.
    TagPayload(Name),
    NoTagInCommon,
}

/// The one of two types that lacks something.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Actual,
    Expected,
}

pub(super) struct Unifier<'checker, 'a> {
    pub checker: &'checker mut Checker<'a>,
    mode: Mode,
    /// Pairs of possibly cyclic types that are taken to be equal, since their proof is under way or done.
    assumed: FxHashSet<(TypeId, TypeId)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mode {
    Exact,
    /// In a GADT pattern: locally abstract types gain equations, and other abstract types might be anything.
    Refining,
    /// The same, under an abstract type, whose arguments need not be equal for two of its instances to be.
    Compatible,
}

impl Checker<'_> {
    pub fn unify(&mut self, actual: TypeId, expected: TypeId) -> Result<(), Clash> {
        Unifier::new(self).unify(actual, expected)
    }

    /// Unifies the result type of a GADT constructor with the type that its pattern matches.
    pub fn refine(&mut self, constructed: TypeId, matched: TypeId) -> Result<(), Clash> {
        Unifier { mode: Mode::Refining, ..Unifier::new(self) }.unify(constructed, matched)
    }

    /// Unifies if that is possible, and otherwise changes nothing.
    pub fn try_unify(&mut self, actual: TypeId, expected: TypeId) -> bool {
        self.undoing_on_failure(|checker| checker.unify(actual, expected)).is_ok()
    }

    pub fn undoing_on_failure(&mut self, attempt: impl FnOnce(&mut Self) -> Result<(), Clash>) -> Result<(), Clash> {
        let snapshot = self.types.snapshot();
        let result = attempt(self);
        self.types.close(snapshot, result.is_ok());
        result
    }

    /// Runs `question`, then undoes whatever it did to types.
    pub fn hypothetically<T>(&mut self, question: impl FnOnce(&mut Self) -> T) -> T {
        let (snapshot, equations) = (self.types.snapshot(), self.equations.local.len());
        let answer = self.deeper(question);
        self.types.close(snapshot, false);
        self.equations.local.truncate(equations);
        answer
    }

    /// Turns a variable into a new abstract type, known only at the current level and deeper.
    pub fn make_abstract(&mut self, variable: TypeId, name: Name) {
        let path = self.definitions.new_local_type(name, self.types.level);
        let abstract_type = self.types.build(Shape::Named(path), &[]);
        self.types.link(variable, abstract_type);
    }
}

impl<'checker, 'a> Unifier<'checker, 'a> {
    pub fn new(checker: &'checker mut Checker<'a>) -> Self {
        Unifier { checker, mode: Mode::Exact, assumed: FxHashSet::default() }
    }

    pub fn unify(&mut self, actual: TypeId, expected: TypeId) -> Result<(), Clash> {
        let types = &self.checker.types;
        let (actual, expected) = (types.resolve(actual), types.resolve(expected));
        if actual == expected {
            return Ok(());
        }
        let clash = |kind| Clash { kind, actual, expected };
        match (types.shape(actual), types.shape(expected)) {
            (Shape::Variable(_), Shape::Variable(_)) => self.merge_variables(actual, expected),
            (Shape::Variable(_), _) => self.bind(actual, expected).map_err(clash)?,
            (_, Shape::Variable(_)) => self.bind(expected, actual).map_err(clash)?,
            (Shape::Named(one), Shape::Named(other)) if one == other && types.children(actual).is_empty() => {}
            _ => match (self.checker.expand(actual), self.checker.expand(expected)) {
                expanded if expanded == (actual, expected) => self.unify_heads(actual, expected)?,
                (one, other) => self.unify(one, other).map_err(|inner| {
                    // Show the names that the user wrote, unless the clash lies deeper.
                    if (inner.actual, inner.expected) == (one, other) { clash(inner.kind) } else { inner }
                })?,
            },
        }
        Ok(())
    }

    pub fn bind(&mut self, variable: TypeId, ty: TypeId) -> Result<(), ClashKind> {
        match self.checker.bind_variable(variable, ty) {
            // `type same<'a> = 'a` makes `'a` and `same<'a>` equal already.
            Err(ClashKind::Cyclic) if self.checker.types.resolve(ty) == variable => Ok(()),
            result => result,
        }
    }

    /// The variable of the lower level survives, and keeps a name if either has one.
    fn merge_variables(&mut self, one: TypeId, other: TypeId) {
        let (younger, older) = self.by_age(one, other);
        let types = &mut self.checker.types;
        if types.shape(older) == Shape::Variable(None) {
            types.set_shape(older, types.shape(younger));
        }
        types.link(younger, older);
    }

    fn by_age(&self, one: TypeId, other: TypeId) -> (TypeId, TypeId) {
        let age = |ty| (self.checker.types.level_of(ty), ty);
        if age(one) > age(other) { (one, other) } else { (other, one) }
    }

    /// Unifies two types that are neither variables nor abbreviations.
    fn unify_heads(&mut self, actual: TypeId, expected: TypeId) -> Result<(), Clash> {
        let types = &self.checker.types;
        let same_size = types.children(actual).len() == types.children(expected).len();
        match (types.shape(actual), types.shape(expected)) {
            (Shape::Error, _) | (_, Shape::Error) => return Ok(()),
            (Shape::Object, Shape::Object) | (Shape::Tags, Shape::Tags) => {
                if self.assumed.insert((actual, expected)) {
                    self.unify_rows(actual, expected)?;
                }
            }
            (Shape::Forall, _) | (_, Shape::Forall) => self.unify_foralls(actual, expected)?,
            (Shape::Function, Shape::Function) if same_size && self.have_same_labels(actual, expected) => {
                if !self.checker.guessed_functions.is_empty() {
                    self.checker.guessed_functions.remove(&actual);
                    self.checker.guessed_functions.remove(&expected);
                }
                self.unify_children(actual, expected)?;
            }
            (Shape::Package(one), Shape::Package(other))
                if same_size
                    && self.have_same_labels(actual, expected)
                    && self.checker.same_module_type(one, other) =>
            {
                self.unify_children(actual, expected)?;
            }
            (Shape::Named(one), Shape::Named(other)) if one == other => {
                let outer = self.mode;
                if outer == Mode::Refining && self.is_opaque(one) {
                    self.mode = Mode::Compatible;
                }
                let result = self.unify_children(actual, expected);
                self.mode = outer;
                result?;
            }
            (one @ (Shape::Tuple | Shape::Labelled(_) | Shape::Optional(_) | Shape::Closed), other)
                if one == other && same_size =>
            {
                self.unify_children(actual, expected)?;
            }
            _ if self.mode != Mode::Exact && self.assume_equal(actual, expected) => return Ok(()),
            _ => return Err(Clash { kind: ClashKind::Different, actual, expected }),
        }
        self.share(actual, expected);
        Ok(())
    }

    /// Links two types that were found equal, so that a graph with much sharing is compared only once.
    fn share(&mut self, one: TypeId, other: TypeId) {
        // Under an equation, the two are equal only for now.
        let is_lasting = self.mode == Mode::Exact && self.checker.equations.local.is_empty();
        if is_lasting && !self.checker.types.children(one).is_empty() {
            let (younger, older) = self.by_age(self.checker.types.resolve(one), self.checker.types.resolve(other));
            self.checker.types.link(younger, older);
        }
    }

    fn unify_children(&mut self, actual: TypeId, expected: TypeId) -> Result<(), Clash> {
        let pairs = self.checker.types.child_list(actual).into_iter().zip(self.checker.types.child_list(expected));
        pairs.into_iter().try_for_each(|(actual, expected)| self.unify(actual, expected))
    }

    fn have_same_labels(&self, one: TypeId, other: TypeId) -> bool {
        let types = &self.checker.types;
        let label = |&child: &TypeId| Some(types.shape(child)).filter(|shape| shape.is_label());
        types.children(one).iter().map(label).eq(types.children(other).iter().map(label))
    }

    /// Two quantified types are equal if their bodies are, for the same unknown types.
    fn unify_foralls(&mut self, actual: TypeId, expected: TypeId) -> Result<(), Clash> {
        let types = &mut self.checker.types;
        let outer = types.level;
        // Whatever is made on the way may mention the bound variables too.
        types.level = outer.max(types.level_of(actual)).max(types.level_of(expected)) + 1;
        let result = self.unify_opened(actual, expected);
        self.checker.types.level = outer;
        result
    }

    fn unify_opened(&mut self, actual: TypeId, expected: TypeId) -> Result<(), Clash> {
        let different = Clash { kind: ClashKind::Different, actual, expected };
        let types = &mut self.checker.types;
        let ((one, ones), (other, others)) = (types.open_forall(actual), types.open_forall(expected));
        if ones.len() != others.len() {
            return Err(different);
        }
        for (&one, &other) in ones.iter().zip(&others) {
            match (types.shape(one), types.shape(other)) {
                (Shape::Possible { constant, .. }, Shape::Possible { .. }) => {
                    types.set_shape(one, Shape::Possible { constant, rigid: true })
                }
                (Shape::Possible { .. }, _) | (_, Shape::Possible { .. }) => return Err(different),
                _ => {
                    types.set_shape(one, Shape::Rigid(None));
                    types.link(other, one);
                }
            }
        }
        if self.assumed.insert((actual, expected)) { self.unify(one, other).map_err(|_| different) } else { Ok(()) }
    }

    /// Whether `path` is an abstract type, which behind its signature could be any other.
    fn is_opaque(&mut self, path: Path) -> bool {
        // A type that an enclosing structure declares without a definition has no signature to be behind.
        let is_in_scope = |(meaning, opening): Found| {
            opening.is_none() && matches!(meaning, Meaning::Declared(own, _) if own == path)
        };
        let is_own = self.checker.scope.meanings(Kind::Type, path.name()).any(is_in_scope);
        let declaration = self.checker.definitions.type_declaration(path);
        path.as_builtin().is_none()
            && declaration
                .is_none_or(|found| matches!(found.definition, Definition::Abstract) && (found.hidden || !is_own))
    }

    /// In a GADT pattern, whether two different types could be the same one. Records the equation if it can.
    fn assume_equal(&mut self, one: TypeId, other: TypeId) -> bool {
        let path_of = |ty| if let Shape::Named(path) = self.checker.types.shape(ty) { Some(path) } else { None };
        let sides = [(path_of(one), other), (path_of(other), one)];
        let locals = sides.into_iter().filter_map(|(path, equal)| Some((path?, equal)));
        let locals = locals.filter(|(path, _)| matches!(path.kind(), PathKind::Local { .. }));
        let newest = locals.max_by_key(|&(path, _)| self.checker.definitions.scope(path));
        match newest {
            Some((path, equal)) if self.mode == Mode::Refining => {
                self.add_equation(path, equal);
                true
            }
            _ => sides.into_iter().any(|(path, _)| path.is_some_and(|path| self.is_opaque(path))),
        }
    }

    fn add_equation(&mut self, path: Path, equal: TypeId) {
        let mut inside: TypeList = self.checker.types.nodes_above(&[equal], 0).into_iter().collect();
        let mut next = 0;
        while let Some(&node) = inside.get(next) {
            next += 1;
            match self.checker.types.shape(node) {
                // A recursive equation would make expansion endless. Without it the case is still sound.
                Shape::Named(mentioned) if mentioned == path => return,
                Shape::Named(mentioned) => {
                    let known = self.checker.equations.get(mentioned);
                    inside.extend(known.into_iter().flat_map(|known| self.checker.types.nodes_above(&[known], 0)));
                }
                _ => {}
            }
        }
        // The case must work whatever the constructor's own variables are.
        for node in inside {
            if self.checker.types.is_variable(node) && self.checker.types.level_of(node) >= self.checker.types.level {
                self.checker.make_abstract(node, Name::new(&format!("${}", path.name().trim_start_matches('$'))));
            }
        }
        self.checker.equations.local.push((path, equal));
    }
}

impl Shape {
    fn is_label(self) -> bool {
        matches!(self, Shape::Labelled(_) | Shape::Optional(_))
    }
}

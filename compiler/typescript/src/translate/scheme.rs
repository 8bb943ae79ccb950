//! The walk over a type, and what becomes of its variables.
//!
//! In TypeScript only a function can be generic. So a variable is quantified at the outermost function that holds
//! it, and elsewhere it is replaced by the instance that is most useful: `None` is a `never | undefined`.

use super::Translator;
use crate::MOST_DEPTH;
use crate::types::{Alias, Target, Type};
use minires_syntax::{Name, deep};
use minires_typing::model::{ConstructorDeclaration, Definition, Scheme, Shape, Variance};
use rustc_hash::{FxHashMap, FxHashSet};

/// A type is a graph, and its text can be exponentially larger. One that outgrows this is `unknown`.
const MOST_REPEATED_PARTS: usize = 10_000;

#[derive(Default)]
pub struct Budget {
    parts: usize,
    depth: usize,
}

/// One walk over a scheme.
pub struct Walk<'s> {
    pub scheme: &'s Scheme,
    /// What the nodes of variables stand for.
    pub bound: FxHashMap<u32, Type>,
    /// The variables for which any type may be chosen, with the positions in which they occur.
    /// Any other that is not bound is existential.
    pub generic: FxHashMap<u32, Variance>,
    /// The rows that are being translated, each with its name if it was found to hold itself.
    rows: FxHashMap<u32, (Vec<Name>, Option<Target>)>,
}

impl Translator<'_> {
    /// The type of a value.
    pub fn scheme(&mut self, scheme: &Scheme) -> Type {
        let variables =
            (0..scheme.nodes().len() as u32).filter(|&node| matches!(scheme.shape(node), Shape::Variable(_)));
        let mut walk = Walk::new(scheme, &[]);
        self.generalize(&mut walk, scheme.roots()[0], variables);
        self.root(&mut walk, 0)
    }

    /// The type at one of the roots of a scheme.
    pub(super) fn root(&mut self, walk: &mut Walk, index: usize) -> Type {
        let is_outermost = self.budget.depth == 0;
        if is_outermost {
            self.budget.parts = MOST_REPEATED_PARTS + walk.scheme.edges().len() * 4;
        }
        let ty = self.node(walk, walk.scheme.roots()[index], Variance::COVARIANT);
        if is_outermost && self.budget.parts == 0 { Type::unknown() } else { ty }
    }

    pub(super) fn node(&mut self, walk: &mut Walk, node: u32, position: Variance) -> Type {
        let bound = walk.bound.get(&node);
        self.budget.parts = self.budget.parts.saturating_sub(bound.map_or(1, Type::size));
        match bound {
            _ if self.budget.parts == 0 || self.budget.depth == MOST_DEPTH => Type::unknown(),
            Some(ty) => ty.clone(),
            None => {
                self.budget.depth += 1;
                let ty = deep(|| self.generic_function(walk, node, position));
                self.budget.depth -= 1;
                ty
            }
        }
    }

    fn generic_function(&mut self, walk: &mut Walk, node: u32, position: Variance) -> Type {
        let may_be_generic = walk.generic.keys().any(|variable| !walk.bound.contains_key(variable));
        let variables =
            if may_be_generic && self.is_function(walk.scheme, node) { walk.free(node) } else { Vec::new() };
        if variables.is_empty() {
            return self.shape(walk, node, position);
        }
        let mut translate = |translator: &mut Self, choose: &dyn Fn(&mut Self, Option<&str>) -> Type| {
            for &variable in &variables {
                walk.bound.insert(variable, choose(translator, variable_name(walk.scheme, variable)));
            }
            let ty = translator.shape(walk, node, position);
            variables.iter().for_each(|variable| _ = walk.bound.remove(variable));
            translator.unfolded(ty)
        };
        let new_variable = |translator: &mut Self, name: Option<&str>| Type::Variable(translator.new_variable(name));
        match self.quantified(|translator| translate(translator, &new_variable)) {
            Alias { variables, body: Type::Function(mut function) } => {
                function.variables = variables;
                Type::Function(function)
            }
            // genType describes a component by a type of React's, which cannot be generic.
            _ if self.gentype.is_some() => translate(self, &|_, _| Type::word("any")),
            _ => Type::unknown(),
        }
    }

    fn shape(&mut self, walk: &mut Walk, node: u32, position: Variance) -> Type {
        let scheme = walk.scheme;
        match (scheme.shape(node), scheme.children(node)) {
            (Shape::Variable(_) | Shape::Bound(_), _) => {
                let is_never = match walk.generic.get(&node) {
                    Some(occurrences) => !occurrences.negative,
                    None => position == Variance::CONTRAVARIANT,
                };
                if is_never { Type::word("never") } else { Type::unknown() }
            }
            (Shape::Named(path), _) => {
                let arguments = self.children(walk, node, position);
                self.named(path, arguments)
            }
            (Shape::Function, _) => {
                let parts = self.children(walk, node, position);
                self.function(scheme.children(node).iter().map(|&child| scheme.shape(child)), parts)
            }
            (Shape::Labelled(_) | Shape::Optional(_), &[inner]) => self.node(walk, inner, position),
            (Shape::Tuple, _) => Type::Tuple(self.children(walk, node, position)),
            (Shape::Object | Shape::Tags, _) => self.recursive_row(walk, node, position),
            (Shape::Forall, [body, variables @ ..]) if self.gentype.is_none() => {
                self.generalize(walk, *body, variables.iter().copied());
                self.node(walk, *body, position)
            }
            (Shape::Package(path), children) => {
                let label = |&child| if let Shape::Labelled(label) = scheme.shape(child) { Some(label) } else { None };
                let known = children.iter().filter_map(label).zip(self.children(walk, node, position)).collect();
                self.package(path, &known)
            }
            _ => Type::unknown(),
        }
    }

    fn children(&mut self, walk: &mut Walk, node: u32, position: Variance) -> Vec<Type> {
        let children = self.positions(walk.scheme, node, position);
        children.into_iter().map(|(child, position)| self.node(walk, child, position)).collect()
    }

    /// Gives a row a name if it holds itself, which no other kind of type can.
    fn recursive_row(&mut self, walk: &mut Walk, node: u32, position: Variance) -> Type {
        let reference = |target, variables: &[Name]| {
            Type::Reference(target, variables.iter().map(|&name| Type::Variable(name)).collect())
        };
        if let Some((variables, target)) = walk.rows.get_mut(&node) {
            self.cycles += 1;
            return reference(*target.get_or_insert(Target::Cycle(self.cycles)), variables);
        }
        walk.rows.insert(node, (self.variables.clone(), None));
        let body = self.row(walk, node, position);
        let Some((variables, Some(target))) = walk.rows.remove(&node) else { return body };
        let ty = reference(target, &variables);
        self.aliases.insert(target, Some(Alias { variables, body }));
        ty
    }

    /// Makes `variables` generic, and finds out in which positions they occur under `root`.
    fn generalize(&mut self, walk: &mut Walk, root: u32, variables: impl Iterator<Item = u32>) {
        let mut variables = variables.peekable();
        let mut seen = FxHashMap::<u32, Variance>::default();
        let mut pending = Vec::from_iter(variables.peek().map(|_| (root, Variance::COVARIANT)));
        while let Some((node, position)) = pending.pop() {
            let known = seen.entry(node).or_default();
            if !known.allows(position) {
                *known = known.union(position);
                pending.extend(self.positions(walk.scheme, node, position));
            }
        }
        walk.generic.extend(variables.map(|variable| (variable, seen.get(&variable).copied().unwrap_or_default())));
    }

    /// The children of a node, each with its position as TypeScript sees it: there, mutable data is covariant.
    fn positions(&mut self, scheme: &Scheme, node: u32, position: Variance) -> Vec<(u32, Variance)> {
        let (shape, children) = (scheme.shape(node), scheme.children(node));
        let declaration = if let Shape::Named(path) = shape { self.definitions.type_declaration(path) } else { None };
        let variance = |index: usize| match declaration {
            Some(declaration) => match declaration.variances.get(index) {
                Some(&Variance::CONTRAVARIANT) => Variance::CONTRAVARIANT,
                _ if matches!(declaration.definition, Definition::Abstract) && !declaration.has_manifest() => {
                    Variance::COVARIANT
                }
                variance => variance.copied().unwrap_or(Variance::INVARIANT),
            },
            None if shape == Shape::Function && index + 1 < children.len() => Variance::CONTRAVARIANT,
            None => Variance::COVARIANT,
        };
        children.iter().enumerate().map(|(index, &child)| (child, position.compose(variance(index)))).collect()
    }
}

impl<'s> Walk<'s> {
    /// A walk in which the first roots stand for `arguments`.
    pub fn new(scheme: &'s Scheme, arguments: &[Type]) -> Walk<'s> {
        let bound = scheme.roots().iter().copied().zip(arguments.iter().cloned()).collect();
        Walk { scheme, bound, generic: FxHashMap::default(), rows: FxHashMap::default() }
    }

    /// In a GADT the result may have any types for arguments, and only the variables among them are bound.
    pub fn of_constructor(constructor: &'s ConstructorDeclaration, arguments: &[Type]) -> Walk<'s> {
        let mut walk = Walk::new(&constructor.scheme, arguments);
        walk.bound.retain(|&root, _| {
            !constructor.generalized || matches!(constructor.scheme.shape(root), Shape::Variable(_))
        });
        walk
    }

    /// The generic variables under `root` that are not bound yet, from left to right.
    fn free(&self, root: u32) -> Vec<u32> {
        let (mut found, mut seen, mut pending) = (Vec::new(), FxHashSet::default(), vec![root]);
        while let Some(node) = pending.pop() {
            if self.bound.contains_key(&node) || !seen.insert(node) {
                continue;
            }
            found.extend(self.generic.contains_key(&node).then_some(node));
            match self.scheme.shape(node) {
                // The other tags that a value may have are not described.
                Shape::Tags => pending.extend(self.row(node).0.iter().rev().map(|&(_, tag)| tag)),
                _ => pending.extend(self.scheme.children(node).iter().rev()),
            }
        }
        found
    }
}

pub fn variable_name(scheme: &Scheme, node: u32) -> Option<&'static str> {
    match scheme.shape(node) {
        Shape::Variable(name) | Shape::Bound(name) => name.map(Name::as_str),
        _ => None,
    }
}

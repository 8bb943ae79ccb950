//! What a file with errors can still show to others.
//!
//! Its dependents are checked against all of its signature that could be made out, so that their own mistakes show in
//! the same run. The interface says how far it can be trusted, so that they report nothing that only follows.
//!
//! ```rescript
//! let tax: int = "high"   // no flaw: the error is inside an expression, and the type is known
//! type price = euros      // a bad declaration
//! let total = (           // whatever follows may be missing
//! ```

use super::Rewrite;
use crate::api::Interface;
use crate::attributes::visit_items;
use crate::checker::Checker;
use crate::model::{Definition, Member, Origin, Path, PathKind, Scheme, SchemeNode, Shape, Signature, TypeDeclaration};
use minires_diagnostics::{Diagnostic, Span};
use minires_syntax::ast::ItemKind;
use minires_syntax::{Name, Parsed};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// Each takes a search through the file.
const MOST_ERRORS_PLACED: usize = 200;

/// No code can be generated against an interface that has any.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Flaws {
    pub lacks_members: bool,
    pub has_bad_declarations: bool,
}

impl Flaws {
    pub fn exist(self) -> bool {
        self != Flaws::default()
    }
}

/// Puts the error type in place of what others must not rely on, and notes whether there is any such type.
struct Erasing<'a> {
    /// Whether a declaration has a syntax error, so that its type is only the parser's guess.
    is_guessed: &'a dyn Fn(Origin) -> bool,
    has_error_types: bool,
}

impl Rewrite for Erasing<'_> {
    /// An unsettled variable means nothing outside this file's arena.
    fn scheme(&mut self, scheme: &Scheme) -> Scheme {
        let is_unknown = |node: &SchemeNode| matches!(node.shape, Shape::Unsettled(_) | Shape::Error);
        self.has_error_types |= scheme.nodes().iter().any(is_unknown);
        with_errors(scheme, |index| is_unknown(&scheme.nodes()[index as usize]))
    }

    fn signature(&mut self, signature: &Signature) -> Arc<Signature> {
        let members = signature.members.iter().filter_map(|(&key, member)| match member {
            Member::Value(value) if (self.is_guessed)(value.origin) => None,
            Member::Type(own) if (self.is_guessed)(own.origin) => {
                let head = own.head.with_application(signature.this, own.arity());
                let head = self.scheme(&with_errors(&head, |node| node == head.roots()[own.arity()]));
                Some((
                    key,
                    Member::Type(Arc::new(TypeDeclaration {
                        head,
                        definition: Definition::Abstract,
                        ..(**own).clone()
                    })),
                ))
            }
            _ => Some((key, self.member(member))),
        });
        Arc::new(Signature::new(signature.this, members.collect()))
    }
}

fn with_errors(scheme: &Scheme, is_error: impl Fn(u32) -> bool) -> Scheme {
    let erase =
        |(&node, index)| if is_error(index) { SchemeNode { shape: Shape::Error, edge_count: 0, ..node } } else { node };
    Scheme::new(scheme.nodes().iter().zip(0..).map(erase).collect(), scheme.edges(), scheme.roots().len())
}

impl Checker<'_> {
    /// Whether nothing is wrong so far, here or in the interfaces that were read.
    pub fn is_flawless(&self) -> bool {
        self.problems.error_count() == 0 && self.definitions.flawed_imports.is_empty()
    }

    pub fn imports_lack_members(&self) -> bool {
        self.definitions.flawed_imports.iter().any(|(_, flaws)| flaws.lacks_members)
    }

    /// Whether a name that is not in `modules`, or with none not in scope, may be one that another file has lost.
    pub fn may_be_lost_elsewhere(&mut self, modules: &[Name], span: Span) -> bool {
        let lacking = self.definitions.flawed_imports.iter().filter(|(_, flaws)| flaws.lacks_members);
        let units: Vec<Name> = lacking.map(|&(unit, _)| unit).collect();
        let is_lacking = |module: Path| matches!(module.root(), PathKind::Unit(unit) if units.contains(&unit));
        match modules {
            _ if units.is_empty() => false,
            [] => self.has_includes() || self.scope.open_modules().any(is_lacking),
            _ => self.lookup_signature(modules, span).is_some_and(|signature| is_lacking(signature.this)),
        }
    }

    fn has_includes(&self) -> bool {
        self.ast.items.iter().any(|item| matches!(item.kind, ItemKind::Include(_) | ItemKind::IncludeSignature(_)))
    }

    /// Makes the file's own `interface` fit for others, given the file's `diagnostics`.
    pub fn with_flaws(&self, mut interface: Interface, file: &Parsed, diagnostics: &[Diagnostic]) -> Interface {
        let is_error = |diagnostic: &&Diagnostic| diagnostic.is_error() && diagnostic.number.is_none();
        let mut errors = diagnostics.iter().filter(is_error).peekable();
        if self.is_flawless() && errors.peek().is_none() {
            return interface;
        }
        let syntax_errors = Vec::from_iter(file.diagnostics.iter().filter(is_error).take(MOST_ERRORS_PLACED));
        let mut broken = Vec::new();
        visit_items(&self.ast.items, &mut |item| {
            let touches = |error: &&Diagnostic| error.span.start <= item.span.end && item.span.start <= error.span.end;
            let is_module = matches!(item.kind, ItemKind::Module(_) | ItemKind::ModuleDeclaration(_));
            broken.extend((!is_module && syntax_errors.iter().any(touches)).then_some(item.span));
        });
        let is_guessed = |origin: Origin| {
            let place = interface.places.get(origin.id).filter(|_| origin.unit == self.options.unit);
            place.is_some_and(|place| broken.iter().any(|item| item.contains(place.name)))
        };
        let mut erasing = Erasing { is_guessed: &is_guessed, has_error_types: false };
        let (erased, has_error_types) = (erasing.signature(&interface.signature), erasing.has_error_types);
        if has_error_types || !broken.is_empty() {
            interface.signature = erased;
        }
        let is_in_expression = |error: &Diagnostic| self.ast.exprs.values().any(|expr| expr.span.contains(error.span));
        interface.flaws = Flaws {
            lacks_members: self.problems.has_lost_members
                || !syntax_errors.is_empty()
                || self.imports_lack_members() && self.has_includes(),
            has_bad_declarations: has_error_types
                || self.definitions.flawed_imports.iter().any(|(_, flaws)| flaws.has_bad_declarations)
                || !errors.take(MOST_ERRORS_PLACED).all(is_in_expression),
        };
        interface
    }
}

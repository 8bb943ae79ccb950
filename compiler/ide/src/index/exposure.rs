//! Which names JavaScript sees, so that renaming them would break a program that still compiles.
//!
//! It sees the fields and constructors of the types that an external, a `%raw` or a `@genType` declaration mentions,
//! and of the types that those mention in turn. A field or a constructor with `@as` keeps that name instead.

use super::mention::within;
use super::{Key, Mention, Sort};
use crate::nodes::{core_of, visit_all_items, visit_bindings};
use minires_diagnostics::Span;
use minires_syntax::ast::*;
use minires_typing::analysis::Kind;

struct Exposure<'a> {
    mentions: &'a [Mention],
    found: Vec<(Option<Key>, Key)>,
}

/// Pairs of a type, or else JavaScript itself, and something that is seen through it.
pub fn exposed(ast: &Ast, mentions: &[Mention]) -> Vec<(Option<Key>, Key)> {
    let mut exposure = Exposure { mentions, found: Vec::new() };
    visit_all_items(ast, &mut |item| exposure.item(item));
    visit_bindings(ast, &mut |binding| {
        if is_for_typescript(&binding.attributes) {
            exposure.name(None, ast.patterns[binding.pattern].span);
            exposure.contents(None, binding.span);
        } else if matches!(core_of(ast, binding.value), ExprKind::Raw(_)) {
            exposure.contents(None, binding.span);
        }
    });
    exposure.found
}

fn is_for_typescript(attributes: &[Attribute]) -> bool {
    attributes.iter().any(|attribute| attribute.name.to_ascii_lowercase().starts_with("gentype"))
}

impl Exposure<'_> {
    fn item(&mut self, item: &Item) {
        match &item.kind {
            ItemKind::External { name, target, .. } if !item.generated || !self.is_derived(name.span) => {
                self.contents(None, item.span);
                // The labels of an `@obj` are its keys.
                if target.value().is_empty() {
                    self.name(None, name.span);
                }
            }
            ItemKind::Value(name, _) if is_for_typescript(&item.attributes) => {
                self.name(None, name.span);
                self.contents(None, item.span);
            }
            ItemKind::Types { declarations, .. } => declarations.iter().for_each(|own| self.type_declaration(own)),
            _ => {}
        }
    }

    /// Whether no value is declared at `span`, as for the externals that `@deriving` makes.
    fn is_derived(&self, span: Span) -> bool {
        within(self.mentions, span).iter().all(|mention| mention.symbol.sort != Sort::Named(Kind::Value))
    }

    fn type_declaration(&mut self, declaration: &TypeDeclaration) {
        let is_own = |mention: &&Mention| mention.is_declaration && mention.symbol.sort == Sort::Named(Kind::Type);
        let Some(own) = within(self.mentions, declaration.name.span).iter().find(is_own) else { return };
        let key = Some(own.symbol.key);
        if is_for_typescript(&declaration.attributes) {
            self.name(None, declaration.name.span);
        }
        self.types(key, declaration.span);
        let is_unboxed = find_attribute(&declaration.attributes, "unboxed").is_some();
        match &declaration.definition {
            TypeDefinition::Record(fields) if !is_unboxed => self.fields(key, fields),
            TypeDefinition::Variant(constructors) => {
                for constructor in Spreadable::written(constructors) {
                    let is_constant =
                        matches!(&constructor.arguments, ConstructorArguments::Tuple(parts) if parts.is_empty());
                    if (is_constant || !is_unboxed) && find_attribute(&constructor.attributes, "as").is_none() {
                        self.name(key, constructor.name.span);
                    }
                    if let ConstructorArguments::Record(fields) = &constructor.arguments {
                        self.fields(key, fields);
                    }
                }
            }
            _ => {}
        }
    }

    fn fields(&mut self, through: Option<Key>, fields: &[Spreadable<FieldDeclaration>]) {
        for field in Spreadable::written(fields).filter(|field| find_attribute(&field.attributes, "as").is_none()) {
            self.name(through, field.name.span);
        }
    }

    fn add(&mut self, through: Option<Key>, span: Span, is_seen: impl Fn(&Mention) -> bool) {
        let seen = within(self.mentions, span).iter().filter(|mention| is_seen(mention));
        self.found.extend(seen.map(|mention| (through, mention.symbol.key)));
    }

    fn name(&mut self, through: Option<Key>, span: Span) {
        self.add(through, span, |mention| mention.is_declaration);
    }

    fn types(&mut self, through: Option<Key>, span: Span) {
        self.add(through, span, |mention| !mention.is_declaration && mention.symbol.sort == Sort::Named(Kind::Type));
    }

    /// The types that a declaration mentions, and the props that it has if it is a component.
    fn contents(&mut self, through: Option<Key>, span: Span) {
        self.types(through, span);
        self.add(through, span, |mention| mention.is_declaration && mention.symbol.sort == Sort::Named(Kind::Field));
    }
}

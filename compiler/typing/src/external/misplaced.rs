//! Finds attributes that have no effect where they stand.
//!
//! A few attributes change how values are represented, so a user who misplaces one gets other
//! JavaScript than they think. One pass collects them all, strikes out those that a declaration
//! reads, and reports the rest. Expansions copy nodes, so an attribute is known by its span.

use super::describe::{is_primitive, parameters_and_result};
use super::parameter::is_conversion;
use super::problem::{Located, Problem};
use super::settings::BINDING_ATTRIBUTES;
use crate::attributes::payload::{self, inline_constant};
use crate::attributes::{visit_items, visit_module, written};
use crate::representation::layout;
use minires_diagnostics::{Diagnostic, Span};
use minires_syntax::ast::*;
use minires_syntax::{Name, deep};
use rustc_hash::FxHashSet;
use std::collections::BTreeMap;

pub fn check_misplaced_attributes(ast: &Ast, problems: &mut Vec<Diagnostic>) {
    let mut survey = Survey { ast, suspects: BTreeMap::new(), used: FxHashSet::default(), problems };
    visit_items(&ast.items, &mut |item| survey.item(item));
    ast.exprs.values().for_each(|expr| survey.expr(expr));
    ast.patterns.values().for_each(|pattern| survey.note(&pattern.attributes));
    ast.types.values().for_each(|ty| survey.ty(ty));
    let Survey { suspects, used, problems, .. } = survey;
    problems.extend(suspects.into_iter().filter(|(span, _)| !used.contains(span)).map(|(_, problem)| problem.into()));
}

struct Survey<'a> {
    ast: &'a Ast,
    /// What to report about each attribute, unless it turns out to be used.
    suspects: BTreeMap<Span, Located>,
    used: FxHashSet<Span>,
    problems: &'a mut Vec<Diagnostic>,
}

impl Survey<'_> {
    fn suspect(&mut self, problem: Problem, span: Span) {
        self.suspects.insert(span, problem.at(span));
    }

    fn note(&mut self, attributes: &[Attribute]) {
        for attribute in attributes {
            if let Some(modern) = modern_spelling(attribute.name) {
                self.suspect(Problem::Obsolete { written: attribute.name, modern }, attribute.span);
            } else if is_conversion(attribute) || matches!(&*attribute.name, "as" | "optional") {
                self.suspect(Problem::Unused(attribute.name), attribute.span);
            }
        }
    }

    fn mark_used(&mut self, attributes: &[Attribute], name: &str) {
        self.used.extend(attributes.iter().filter(|attribute| attribute.name == name).map(|attribute| attribute.span));
    }

    /// Marks the `@as` of each tag in `ty`.
    fn mark_tags_used(&mut self, ty: &TypeExpr) {
        let TypeExprKind::Tags(members, _) = &ty.kind else { return };
        for member in members {
            if let TagMember::Tag { attributes, .. } = member {
                self.mark_used(attributes, "as");
            }
        }
    }

    fn expr(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Function(function) => function.parameters.iter().for_each(|own| self.note(&own.attributes)),
            ExprKind::Pack(module) => visit_module(module, &mut |item| self.item(item)),
            ExprKind::Block(statements, _) => statements.iter().for_each(|statement| match statement {
                Statement::Expr(_) => {}
                Statement::Let(group) => group.bindings.iter().for_each(|binding| self.binding(binding, false)),
                Statement::Item(item) => visit_items(std::slice::from_ref(item), &mut |item| self.item(item)),
            }),
            _ => {}
        }
    }

    fn ty(&mut self, ty: &TypeExpr) {
        self.note(&ty.attributes);
        match &ty.kind {
            TypeExprKind::Object { members, .. } => members.iter().for_each(|member| match member {
                ObjectMember::Property { attributes, .. } => self.note(attributes),
                ObjectMember::Spread(_) => {}
            }),
            TypeExprKind::Tags(members, _) => members.iter().for_each(|member| match member {
                TagMember::Tag { attributes, .. } => self.note(attributes),
                TagMember::Inherit(_) => {}
            }),
            _ => {}
        }
    }

    fn item(&mut self, item: &Item) {
        self.note(&item.attributes);
        match &item.kind {
            ItemKind::External { ty, target, .. } if !is_primitive(target, &item.attributes) => {
                self.external(*ty, &item.attributes);
            }
            ItemKind::Types { declarations, .. } => declarations.iter().for_each(|own| self.type_declaration(own)),
            ItemKind::TypeExtension(extension) => {
                extension.constructors.iter().for_each(|own| self.constructor(&own.declaration));
            }
            ItemKind::Exception(exception) => self.constructor(&exception.declaration),
            ItemKind::Attribute(attribute) => self.note(std::slice::from_ref(attribute)),
            ItemKind::Let(group) => {
                let may_be_constant = group.bindings.len() == 1 && !group.recursive;
                group.bindings.iter().for_each(|binding| self.binding(binding, may_be_constant));
            }
            ItemKind::Module(module) => self.note(&module.attributes),
            ItemKind::ModuleDeclaration(module) => self.note(&module.attributes),
            _ => {}
        }
    }

    fn external(&mut self, ty: TypeExprId, attributes: &[Attribute]) {
        let builds_object = find_attribute(attributes, "obj").is_some();
        for &(_, id) in parameters_and_result(self.ast, ty).0 {
            let ty = &self.ast.types[id];
            if matches!(ty.kind, TypeExprKind::Wildcard) {
                self.mark_used(&ty.attributes, "as");
            }
            for conversion in ty.attributes.iter().filter(|attribute| is_conversion(attribute)) {
                self.used.insert(conversion.span);
                if matches!(&*conversion.name, "string" | "int") {
                    self.mark_tags_used(ty);
                }
            }
            for attribute in self.ast.label_attributes(id) {
                let is_constant = attribute.name == "as" && matches!(ty.kind, TypeExprKind::Wildcard);
                if is_conversion(attribute) || is_constant && !builds_object {
                    self.suspect(Problem::BeforeLabel(attribute.name), attribute.span);
                }
            }
        }
    }

    fn binding(&mut self, binding: &Binding, may_be_constant: bool) {
        self.note(&binding.attributes);
        let Some(inline) = find_attribute(&binding.attributes, "inline") else { return };
        let is_plain =
            binding.annotation.is_none() && matches!(self.ast.patterns[binding.pattern].kind, PatternKind::Variable(_));
        if may_be_constant && is_plain && inline_constant(self.ast, binding.value).is_some() {
            return;
        }
        let request = payload::expression(self.ast, inline).map(payload::word);
        if !matches!(request, None | Some(Some("always" | "never"))) {
            self.suspect(Problem::InlinePayload, inline.span);
        } else if !may_be_function(self.ast, binding.value) {
            self.suspect(Problem::NothingToInline, inline.span);
        }
    }

    fn type_declaration(&mut self, declaration: &TypeDeclaration) {
        self.note(&declaration.attributes);
        let derives = find_attribute(&declaration.attributes, "deriving").is_some();
        if derives && let Some(manifest) = declaration.manifest {
            self.mark_tags_used(&self.ast.types[manifest]);
        }
        match &declaration.definition {
            TypeDefinition::Record(fields) => self.fields(fields, derives),
            TypeDefinition::Variant(constructors) => written(constructors).for_each(|constructor| {
                self.constructor(constructor);
                self.mark_used(&constructor.attributes, "as");
            }),
            TypeDefinition::Abstract | TypeDefinition::Extensible => {
                layout::reject_unboxed(&declaration.attributes, declaration.span, self.problems);
            }
        }
    }

    fn constructor(&mut self, constructor: &ConstructorDeclaration) {
        self.note(&constructor.attributes);
        if let ConstructorArguments::Record(fields) = &constructor.arguments {
            self.fields(fields, false);
        }
    }

    fn fields(&mut self, fields: &[Spreadable<FieldDeclaration>], derives: bool) {
        for field in written(fields) {
            self.note(&field.attributes);
            self.mark_used(&field.attributes, "as");
            if derives {
                self.mark_used(&field.attributes, "optional");
            }
        }
    }
}

fn may_be_function(ast: &Ast, value: ExprId) -> bool {
    deep(|| match &ast.exprs[value].kind {
        ExprKind::Annotated(inner, _) => may_be_function(ast, *inner),
        kind => matches!(kind, ExprKind::Function(_) | ExprKind::Variable(_) | ExprKind::Error),
    })
}

/// Today's name for an attribute of BuckleScript, such as `@bs.send`.
fn modern_spelling(written: Name) -> Option<&'static str> {
    match written.as_str().strip_prefix("bs.") {
        None if written == "splice" => Some("variadic"),
        None => None,
        Some("splice") => Some("variadic"),
        Some("send.pipe") => Some("send"),
        Some(name @ ("as" | "string" | "int" | "unwrap" | "ignore" | "this" | "inline" | "deriving" | "optional")) => {
            Some(name)
        }
        Some(name) => BINDING_ATTRIBUTES.contains(&name).then_some(name),
    }
}

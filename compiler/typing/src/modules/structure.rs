//! Structures: the items between the braces of a module, or in a file.

use super::{Body, Enclosing, Site, Substitution};
use crate::attributes::deprecation;
use crate::checker::Checker;
use crate::env::{Heading, Kind, Meaning, Unused, Use};
use crate::infer::{Defined, LetSite};
use crate::model::{Builtin, Member, ModuleType, Namespace, PathKind, Signature};
use crate::problems::{ModuleProblem, PatternProblem};
use crate::solver::ValueType;
use crate::typed::{self, ExprKind as Typed, Place, Statement};
use minires_diagnostics::Span;
use minires_syntax::ast::{ExprId, Ident, Item, ItemKind, Let, ModuleBinding, ModuleExpr};
use minires_syntax::{Name, deep, name};
use std::sync::Arc;

impl Checker<'_> {
    pub(super) fn check_structure(&mut self, items: &[Item], site: Site) -> (Arc<Signature>, typed::Structure) {
        let mut body = self.new_body(site);
        let enclosing = Enclosing { is_signature: false, ..self.enclosing };
        self.enclosed(enclosing, |checker| checker.check_items(items, &mut body));
        self.finish_body(body)
    }

    /// A module, an exception or an `open` in a block.
    pub fn check_local_item(&mut self, item: &Item, statements: &mut Vec<Statement>) {
        let mut body = self.new_body(Site::default());
        let outer = std::mem::replace(&mut self.enclosing.is_applicative_functor, false);
        self.check_items(std::slice::from_ref(item), &mut body);
        self.enclosing.is_applicative_functor = outer;
        // A local module may be there for its effects.
        if let ItemKind::Module(binding) = &item.kind
            && let Some((Meaning::Declared(_, origin), _)) =
                self.scope.innermost_meaning(Kind::Module, binding.name.name)
        {
            self.mark_used(Use::Module, origin);
        }
        statements.append(&mut body.statements);
    }

    /// The parser has made sure that each item belongs in a structure, or else in a signature.
    pub(super) fn check_items(&mut self, items: &[Item], body: &mut Body) {
        body.reserve(items.len());
        let end = items.last().map(|last| last.span).unwrap_or_default();
        for item in items {
            self.record_scope(item.span);
            self.note_warning_attributes(&item.attributes, item.span);
            self.trace_item(item.span);
            let expected_uses = self.usage.expected_count();
            match &item.kind {
                ItemKind::External { name, ty, target } => self.declare_external(*name, *ty, target, item, body),
                ItemKind::Types { recursive, declarations } => self.declare_types(declarations, *recursive, body),
                ItemKind::TypeExtension(extension) => self.extend_type(extension, body),
                ItemKind::Exception(exception) => self.declare_exception(exception, item.doc, body),
                ItemKind::ModuleType(name, definition) => {
                    self.declare_module_type(*name, definition.as_ref(), item, body)
                }
                ItemKind::Open { module, overriding } => self.open(module, *overriding, item.span),
                ItemKind::Attribute(attribute) => {
                    self.note_warning_attributes(std::slice::from_ref(attribute), item.span.to(end));
                    body.deprecated = body.deprecated.or(deprecation(self.ast, std::slice::from_ref(attribute)));
                }
                ItemKind::Error(names) => self.skip_broken_item(names),
                ItemKind::Extension(_) => self.skip_broken_item(&[]),

                ItemKind::Expr(expr) => {
                    body.statements.push(self.inside_expressions(|checker| checker.check_effect(*expr)))
                }
                ItemKind::Let(group) => self.check_member_let(group, body),
                ItemKind::Module(binding) => self.bind_module(binding, item.doc, body),
                ItemKind::RecursiveModules(group) => self.bind_recursive_modules(group, body),
                ItemKind::Include(module) => self.include_module(module, item.span, body),
                ItemKind::Private(items) => self.check_private_items(items, body),
                ItemKind::Raw(source) => body.statements.push(Statement::Raw(source.clone(), item.span)),

                ItemKind::Value(name, ty) => self.declare_value(*name, *ty, item, body),
                ItemKind::ModuleDeclaration(declaration) => self.declare_module(declaration, item, body),
                ItemKind::RecursiveModuleDeclarations(group) => self.declare_recursive_modules(group, body),
                ItemKind::IncludeSignature(ty) => self.include_signature(ty, item.span, body),
            }
            if item.generated {
                self.usage.expect_only_first(expected_uses);
            }
        }
    }

    /// Binds the names of an item that has a syntax error, so that their uses cause no other.
    fn skip_broken_item(&mut self, names: &[Name]) {
        self.problems.note_syntax_error();
        self.problems.has_lost_members = true;
        self.problems.lost_names.extend(names);
        for &name in names {
            let kinds = match name.starts_with(char::is_uppercase) {
                true => [Kind::Module, Kind::ModuleType, Kind::Constructor],
                false => [Kind::Value, Kind::Type, Kind::Field],
            };
            kinds.into_iter().for_each(|kind| self.scope.bind(kind, name, Meaning::Error));
        }
    }

    fn check_effect(&mut self, expr: ExprId) -> Statement {
        let infer = |checker: &mut Self| {
            checker.trace_effect(checker.ast.exprs[expr].span);
            checker.infer(expr)
        };
        let (checked, ty) = self.with_new_type_variables(|checker| checker.deeper(infer));
        self.end_step();
        if !self.try_unify(ty, self.types.builtin(Builtin::Unit)) {
            self.report(self.ast.exprs[expr].span, ModuleProblem::DiscardedResult(ty));
        }
        Statement::Expr(checked)
    }

    fn check_member_let(&mut self, group: &Let, body: &mut Body) {
        if self.declare_constant(group, body) {
            return;
        }
        let first = body.statements.len();
        let check = |checker: &mut Self| checker.check_let(group, LetSite::Structure, &mut body.statements);
        for Defined { name, span, variable, ty, doc } in
            self.inside_expressions(|checker| checker.with_new_type_variables(check))
        {
            let origin = self.origin(Kind::Value, Heading { doc, ..Heading::bare(Ident { name, span }) });
            self.add_let(body, name, ty, origin, variable);
        }
        let is_in_file = matches!(body.this.kind(), PathKind::Unit(_));
        for statement in body.statements[first..].iter().filter(|_| is_in_file) {
            if let Statement::Let(typed::Binding { pattern, exhaustive: false, .. }) = *statement {
                self.report(self.tree.patterns[pattern].span, PatternProblem::RefutableInFile);
            }
        }
    }

    fn check_private_items(&mut self, items: &[Item], body: &mut Body) {
        deep(|| {
            let outer = std::mem::replace(&mut body.is_private, true);
            self.check_items(items, body);
            body.is_private = outer;
        })
    }

    fn bind_module(&mut self, binding: &ModuleBinding, doc: Option<Span>, body: &mut Body) {
        let heading = Heading { name: binding.name, span: binding.span, attributes: &binding.attributes, doc };
        let (name, origin) = (binding.name.name, self.origin(Kind::Module, heading));
        self.note_warning_attributes(&binding.attributes, binding.span);
        let path = self.claim(body, Namespace::Module, name, binding.span);
        let module = self.inside(origin, |checker| checker.check_module(&binding.body, body.site.member(path)));
        self.trace_item(binding.span);
        let ty = self.type_of_binding(module.ty);
        if self.definitions.is_full() && self.problems.error_count() == 0 {
            self.report(binding.name.span, ModuleProblem::TooLarge);
        }
        let variable = (!matches!(ty, ModuleType::Alias(_))).then(|| {
            let (variable, statement) = self.emit_let(name, module.value, binding.name.span);
            body.statements.push(statement);
            variable
        });
        self.usage.expect(Unused::Module, name, origin, binding.span);
        self.add_member(body, name, path, Member::Module(ty.clone(), origin), variable);
        self.trace_module(path, &ty, binding.span);
    }

    fn include_module(&mut self, written: &ModuleExpr, span: Span, body: &mut Body) {
        let module = self.check_module(written, Site::default());
        let ty = self.type_of_copy(module.ty);
        let Some(signature) = self.signature_to_include(ty, written.span, body) else { return };
        let (included, statement) = self.emit_let(name!("include"), module.value, span);
        body.statements.push(statement);
        for (name, member) in signature.iter() {
            let is_held = member.exists_at_run_time() && !matches!(member, Member::Module(ModuleType::Alias(_), _));
            let variable =
                is_held.then(|| self.hold(body, name, Typed::Place(Place::variable(included).member(name)), span));
            match (member, variable) {
                (Member::Value(value), Some(variable)) => {
                    let ty = ValueType::Polymorphic(value.scheme.clone());
                    self.bind_variable_name(name, variable, ty.clone());
                    self.add_let(body, name, ty, value.origin, variable);
                }
                _ => self.include_member(name, member, variable, span, body),
            }
        }
    }

    /// The members of `ty`, as members of `body`.
    pub(super) fn signature_to_include(&mut self, ty: ModuleType, span: Span, body: &Body) -> Option<Arc<Signature>> {
        self.types.level += 1;
        match self.definitions.unfold(ty) {
            ModuleType::Signature(signature) => return Some(Substitution::relocate(&signature, body.this)),
            ModuleType::Error => {}
            _ => self.report(span, ModuleProblem::NotASignature),
        }
        self.scope.open(None, None);
        self.problems.has_lost_members = true;
        None
    }

    pub(super) fn include_member(
        &mut self,
        name: Name,
        member: &Member,
        variable: Option<typed::VariableId>,
        span: Span,
        body: &mut Body,
    ) {
        let path = match member.namespace() {
            Namespace::Value => body.this,
            namespace => self.claim(body, namespace, name, span),
        };
        self.add_member(body, name, path, member.clone(), variable);
    }
}

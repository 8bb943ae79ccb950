//! Modules are objects, functors are functions, and a file's members are its exports.

use super::{Operands, Statements, Translator};
use crate::error::LowerError;
use crate::identifier::{export_name, identifier};
use crate::ir::*;
use minires_diagnostics::Span;
use minires_syntax::{Name, deep, name};
use minires_typing::external::{Operation, Reference};
use minires_typing::typed::{self, Coercion, ExprKind as Typed, MemberSource, Place, Root, Structure};
use rustc_hash::FxHashMap;

/// A module that is being coerced.
enum Original {
    /// It was written as a structure, so its members are in variables and it need not be built.
    Structure(FxHashMap<Name, Option<typed::VariableId>>),
    Value(ExprId),
}

type Members = Vec<(Name, ExprId)>;

impl<'t> Translator<'t> {
    pub(super) fn file(&mut self, root: typed::ExprId) -> ExprId {
        let typed::Expr { kind, span } = &self.tree.exprs[root];
        let Some((structure, coercion)) = self.as_structure(kind) else {
            return self.report(LowerError::Unchecked, *span);
        };
        let mut block = Statements::with_capacity(structure.statements.len());
        for statement in &structure.statements {
            self.statement(statement, &mut block);
            self.mentions.finish_item(&mut self.code);
        }
        self.mentions.finish_file(&mut self.code);
        let (names, values): (Vec<_>, Operands) = self.members(structure, coercion, *span).into_iter().unzip();
        let names = self.code.list(&names);
        let exports = self.code.operation(Operator::Export(names), &values, *span);
        self.code.block(&block, exports, *span)
    }

    pub(super) fn as_structure(&self, kind: &'t Typed) -> Option<(&'t Structure, &'t Coercion)> {
        match kind {
            Typed::Structure(structure) => Some((structure, const { &Coercion::Identity })),
            Typed::Coerce(inner, coercion) => match &self.tree.exprs[*inner].kind {
                Typed::Structure(structure) => Some((structure, coercion)),
                _ => None,
            },
            _ => None,
        }
    }

    /// A structure or a coercion.
    pub(super) fn module(&mut self, kind: &'t Typed, span: Span) -> ExprId {
        match (self.as_structure(kind), kind) {
            (Some((structure, coercion)), _) => {
                let mut block = Statements::with_capacity(structure.statements.len());
                structure.statements.iter().for_each(|statement| self.statement(statement, &mut block));
                let members = self.members(structure, coercion, span);
                let object = self.module_object(members, span);
                self.code.block(&block, object, span)
            }
            (None, Typed::Coerce(module, coercion)) => {
                let module = self.expr(*module);
                self.coerce(module, coercion, &mut Vec::new())
            }
            (None, _) => self.report(LowerError::Unchecked, span),
        }
    }

    fn members(&mut self, structure: &Structure, coercion: &Coercion, span: Span) -> Members {
        let members = structure.members.iter().copied();
        let members: Members = match coercion {
            Coercion::Structure(sources) => {
                self.coerced_members(sources, &mut vec![Original::Structure(members.collect())], span)
            }
            _ => members.map(|(name, variable)| (name, self.member_variable(variable, span))).collect(),
        };
        self.check_spellings(&members);
        members
    }

    /// Only a name that JavaScript spells differently can clash with another, and few modules have one.
    fn check_spellings(&mut self, members: &Members) {
        if members.iter().all(|&(name, _)| name.is_word()) {
            return;
        }
        let mut spelled = FxHashMap::default();
        for &(name, value) in members {
            if let Some(earlier) = spelled.insert(identifier(name), name).filter(|&earlier| earlier != name) {
                self.report(LowerError::SameSpelling(earlier, name), self.code[value].span);
            }
        }
    }

    fn member_variable(&mut self, variable: Option<typed::VariableId>, span: Span) -> ExprId {
        match variable {
            Some(variable) => self.read(variable, self.tree.variables[variable].span),
            None => self.code.constant(Constant::Undefined, span),
        }
    }

    fn module_object(&mut self, members: Members, span: Span) -> ExprId {
        let (keys, values): (Vec<_>, Operands) =
            members.into_iter().map(|(name, value)| (identifier(name), value)).unzip();
        self.code.object(&keys, &values, Mutability::Immutable, span)
    }

    /// `enclosing` holds the modules around this one that are being coerced too.
    fn coerce(&mut self, module: ExprId, coercion: &Coercion, enclosing: &mut Vec<Original>) -> ExprId {
        deep(|| {
            let span = self.code[module].span;
            let mut statements = Statements::new();
            let coerced = match coercion {
                Coercion::Identity => module,
                Coercion::Structure(sources) => {
                    let original = self.evaluate_once(module, name!("$include"), &mut statements);
                    if let Some(variable) = self.code.as_variable(original).filter(|_| self.is_namespace(module)) {
                        self.namespaces.insert(variable);
                    }
                    enclosing.push(Original::Value(original));
                    let members = self.coerced_members(sources, enclosing, span);
                    enclosing.pop();
                    self.module_object(members, span)
                }
                Coercion::Functor { argument, result } => {
                    let functor = self.evaluate_once(module, name!("functor"), &mut statements);
                    let parameter = self.code.new_variable(name!("funarg"), Role::Named);
                    let given = self.code.read(parameter, span);
                    let given = self.coerce(given, argument, enclosing);
                    let applied = self.code.operation(Operator::Call(CallStyle::Plain), &[functor, given], span);
                    let body = self.coerce(applied, result, enclosing);
                    self.lambda(&[parameter], body, span)
                }
            };
            self.code.block(&statements, coerced, span)
        })
    }

    fn coerced_members(
        &mut self,
        sources: &[(Name, MemberSource)],
        enclosing: &mut Vec<Original>,
        span: Span,
    ) -> Members {
        let member = |&(name, ref source): &(Name, MemberSource)| {
            let (value, coercion) = match source {
                MemberSource::Member(coercion) => (self.original_member(enclosing, 0, &[name], span), coercion),
                MemberSource::InnerAlias { depth, members, coercion } => {
                    (self.original_member(enclosing, *depth as usize, members, span), coercion)
                }
                MemberSource::Alias(place, coercion) => (self.place(place, span), coercion),
                MemberSource::External(external) => return (name, self.external_value(external, span)),
                MemberSource::Absent => return (name, self.member_variable(None, span)),
            };
            (name, deep(|| self.coerce(value, coercion, enclosing)))
        };
        sources.iter().map(member).collect()
    }

    fn original_member(&mut self, enclosing: &[Original], depth: usize, path: &[Name], span: Span) -> ExprId {
        match (enclosing.iter().rev().nth(depth), path) {
            (Some(Original::Value(module)), _) => self.select(*module, path, span),
            (Some(Original::Structure(variables)), [first, rest @ ..]) => {
                let member = self.member_variable(variables.get(first).copied().flatten(), span);
                self.select(member, rest, span)
            }
            _ => self.report(LowerError::Unchecked, span),
        }
    }

    pub(super) fn functor(&mut self, parameter: Option<typed::VariableId>, body: typed::ExprId, span: Span) -> ExprId {
        self.function_depth += 1;
        let parameter = match parameter {
            Some(parameter) => self.declare(parameter),
            None => self.code.new_variable(name!("*"), Role::Named),
        };
        let body = self.expr(body);
        self.function_depth -= 1;
        self.lambda(&[parameter], body, span)
    }

    pub(super) fn place(&mut self, place: &Place, span: Span) -> ExprId {
        let root = match place.root {
            Root::Variable(variable) => {
                self.note_early_use(variable, &place.members);
                self.read(variable, span)
            }
            Root::Unit(unit) => {
                self.required.insert(Source::Unit(unit));
                self.code.operation(Operator::Module(Source::Unit(unit)), &[], span)
            }
        };
        self.select(root, &place.members, span)
    }

    fn select(&mut self, module: ExprId, path: &[Name], span: Span) -> ExprId {
        path.iter().fold(module, |module, &name| {
            let is_namespace = self.is_namespace(module);
            let in_object = identifier(name);
            let in_file = if name == in_object { name } else { export_name(name) };
            let member =
                self.code.member(module, if is_namespace { in_file } else { in_object }, Access::Immutable, span);
            if is_namespace || in_file == in_object || self.code.as_variable(module).is_none() {
                return member;
            }
            // The argument of a functor may be a file, where `default` has another spelling.
            let key = self.code.constant(Constant::Tag(in_object), span);
            let is_object = self.code.operation(Operator::In, &[key, module], span);
            let export = self.code.member(module, in_file, Access::Immutable, span);
            self.code.add(ExprKind::If(is_object, member, export), span)
        })
    }

    /// Whether `value` is known to hold the exports of a file.
    pub(super) fn is_namespace(&self, value: ExprId) -> bool {
        deep(|| match self.code[value].kind {
            ExprKind::Variable(variable) => self.namespaces.contains(&variable),
            ExprKind::Operation(Operator::Module(_) | Operator::DynamicImport(_), _) => true,
            ExprKind::Operation(Operator::Await, promise) => self.is_namespace(self.code[promise][0]),
            _ => false,
        })
    }

    /// `import(target)`
    pub(super) fn dynamic_import(&mut self, target: typed::ExprId, span: Span) -> ExprId {
        deep(|| {
            let target = &self.tree.exprs[target];
            match &target.kind {
                Typed::Place(place) => self.import_place(place, target.span),
                // JavaScript may expect the file's own exports, as `React.lazy` expects its `default`.
                Typed::Coerce(module, Coercion::Structure(members))
                    if members.iter().all(|(_, source)| matches!(source, MemberSource::Member(Coercion::Identity))) =>
                {
                    self.dynamic_import(*module, span)
                }
                Typed::Coerce(module, coercion) => {
                    let promise = self.dynamic_import(*module, span);
                    self.then(promise, |translator, module| translator.coerce(module, coercion, &mut Vec::new()))
                }
                Typed::External(used) => match &used.external.operation {
                    Operation::Value(Reference { module: Some(import), path, .. })
                    | Operation::New(Reference { module: Some(import), path, .. }) => {
                        let source = self.foreign_module(import, false);
                        let promise = self.code.operation(Operator::DynamicImport(source), &[], span);
                        self.then(promise, |translator, module| {
                            translator.properties(module, path, Access::Mutable, span)
                        })
                    }
                    _ => self.report(LowerError::NotImportable, target.span),
                },
                _ => self.report(LowerError::NotImportable, target.span),
            }
        })
    }

    pub(super) fn import_place(&mut self, place: &Place, span: Span) -> ExprId {
        let Root::Unit(unit) = place.root else { return self.report(LowerError::NotImportable, span) };
        let promise = self.code.operation(Operator::DynamicImport(Source::Unit(unit)), &[], span);
        self.then(promise, |translator, module| translator.select(module, &place.members, span))
    }

    /// `promise.then(m => …)`, or the promise itself if the function would do nothing.
    fn then(&mut self, promise: ExprId, build: impl FnOnce(&mut Self, ExprId) -> ExprId) -> ExprId {
        let span = self.code[promise].span;
        let parameter = self.code.new_variable(name!("m"), Role::Named);
        if self.is_namespace(promise) {
            self.namespaces.insert(parameter);
        }
        let module = self.code.read(parameter, span);
        let body = build(self, module);
        if body == module {
            return promise;
        }
        let callback = self.lambda(&[parameter], body, span);
        self.call_method(name!("then"), &[promise, callback], span)
    }
}

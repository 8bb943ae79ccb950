//! Which other files a file may depend on, found without types.
//!
//! Every module name that starts a path counts, unless the file itself binds it:
//!
//! ```rescript
//! module A = { module B = {} }
//! open A
//! let x = B.x + C.x // depends on C alone
//! ```
//!
//! The answer can be too large, since a name may come from an opened file, but never too small.

use crate::ast::*;
use crate::{Name, deep, name};
use indexmap::IndexMap;
use minires_diagnostics::Span;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::rc::Rc;

/// The top-level module names that the file may mention, each with its first span.
pub fn dependencies(ast: &Ast) -> Vec<Ident> {
    let mut scan = Scan { ast, visible: FxHashMap::default(), bindings: Vec::new(), free: IndexMap::default() };
    scan.items(&ast.items);
    scan.free.into_iter().map(|(name, span)| Ident { name, span }).collect()
}

/// The submodules that a local module is known to have. None are known unless it is a plain structure.
#[derive(Clone, Default)]
struct Submodules(Option<Rc<FxHashMap<Name, Submodules>>>);

impl Drop for Submodules {
    fn drop(&mut self) {
        deep(|| self.0 = None);
    }
}

impl Submodules {
    fn get(&self, name: Name) -> Submodules {
        self.0.as_ref().and_then(|members| members.get(&name).cloned()).unwrap_or_default()
    }

    fn iter(&self) -> impl Iterator<Item = (Name, Submodules)> {
        self.0.iter().flat_map(|members| members.iter()).map(|(&name, inner)| (name, inner.clone()))
    }
}

/// A name in scope, and what it hides.
struct Bound {
    name: Name,
    shadowed: Option<Submodules>,
}

struct Scan<'a> {
    ast: &'a Ast,
    visible: FxHashMap<Name, Submodules>,
    bindings: Vec<Bound>,
    free: IndexMap<Name, Span, FxBuildHasher>,
}

type Exports = FxHashMap<Name, Submodules>;

impl Scan<'_> {
    fn bind(&mut self, name: Name, submodules: Submodules) {
        self.bindings.push(Bound { name, shadowed: self.visible.insert(name, submodules) });
    }

    fn export(&mut self, exports: &mut Exports, name: Name, submodules: Submodules) {
        exports.insert(name, submodules.clone());
        self.bind(name, submodules);
    }

    fn scoped<T>(&mut self, scan: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.bindings.len();
        let result = scan(self);
        while self.bindings.len() > outer
            && let Some(Bound { name, shadowed }) = self.bindings.pop()
        {
            match shadowed {
                Some(submodules) => self.visible.insert(name, submodules),
                None => self.visible.remove(&name),
            };
        }
        result
    }

    fn mention(&mut self, name: Name, span: Span) {
        if !self.visible.contains_key(&name) {
            self.free.entry(name).or_insert(span);
        }
    }

    fn root(&mut self, name: Name, span: Span) -> Submodules {
        self.mention(name, span);
        self.visible.get(&name).cloned().unwrap_or_default()
    }

    /// A value, type, field, constructor or module type.
    fn member(&mut self, path: &LongName) {
        if let Some(&root) = path.modules.first() {
            self.mention(root, path.span);
        }
    }

    fn module_path(&mut self, path: &LongName) -> Submodules {
        let mut names = path.modules.iter().copied().chain([path.name]);
        let root = self.root(names.next().unwrap_or(path.name), path.span);
        names.fold(root, |module, name| module.get(name))
    }

    fn items(&mut self, items: &[Item]) -> Submodules {
        deep(|| {
            let mut exports = Exports::default();
            self.scoped(|scan| items.iter().for_each(|item| scan.item(item, &mut exports)));
            Submodules((!exports.is_empty()).then(|| Rc::new(exports)))
        })
    }

    fn item(&mut self, item: &Item, exports: &mut Exports) {
        deep(|| match &item.kind {
            ItemKind::External { ty, .. } | ItemKind::Value(_, ty) => self.ty(*ty),
            ItemKind::Types { declarations, .. } => declarations.iter().for_each(|each| self.type_declaration(each)),
            ItemKind::TypeExtension(extension) => {
                self.member(&extension.ty);
                extension.constructors.iter().for_each(|each| self.extension_constructor(each));
            }
            ItemKind::Exception(constructor) => self.extension_constructor(constructor),
            ItemKind::ModuleType(_, definition) => definition.iter().for_each(|ty| drop(self.module_type(ty))),
            ItemKind::Open { module, .. } => {
                self.module_path(module).iter().for_each(|(name, inner)| self.bind(name, inner));
            }
            ItemKind::Attribute(_) | ItemKind::Raw(_) | ItemKind::Extension(_) => {}
            ItemKind::Error(names) => names.iter().for_each(|&name| self.bind(name, Submodules::default())),
            ItemKind::Expr(expr) => self.expr(*expr),
            ItemKind::Let(group) => self.bindings(group),
            ItemKind::Module(binding) => {
                let submodules = self.module(&binding.body);
                self.export(exports, binding.name.name, submodules);
            }
            ItemKind::ModuleDeclaration(declaration) => {
                let submodules = self.module_type(&declaration.ty);
                self.export(exports, declaration.name.name, submodules);
            }
            ItemKind::RecursiveModules(group) => {
                group.iter().for_each(|each| self.export(exports, each.name.name, Submodules::default()));
                group.iter().for_each(|each| drop(self.module(&each.body)));
            }
            ItemKind::RecursiveModuleDeclarations(group) => {
                group.iter().for_each(|each| self.export(exports, each.name.name, Submodules::default()));
                group.iter().for_each(|each| drop(self.module_type(&each.ty)));
            }
            ItemKind::Include(module) => {
                self.module(module).iter().for_each(|(name, inner)| self.export(exports, name, inner));
            }
            ItemKind::IncludeSignature(ty) => {
                self.module_type(ty).iter().for_each(|(name, inner)| self.export(exports, name, inner));
            }
            ItemKind::Private(items) => items.iter().for_each(|item| self.item(item, &mut Exports::default())),
        })
    }

    fn module(&mut self, module: &ModuleExpr) -> Submodules {
        deep(|| {
            match &module.kind {
                ModuleExprKind::Path(path) => return self.module_path(path),
                ModuleExprKind::Structure(items) => return self.items(items),
                ModuleExprKind::Await(inner) => return self.module(inner),
                ModuleExprKind::Sealed(inner, ty) => {
                    self.module(inner);
                    return self.module_type(ty);
                }
                ModuleExprKind::Functor(parameter, body) => self.functor(parameter, |scan| scan.module(body)),
                ModuleExprKind::Apply(functor, argument) => {
                    self.module(functor);
                    argument.iter().for_each(|argument| drop(self.module(argument)));
                }
                ModuleExprKind::Unpack(expr) => self.expr(*expr),
                ModuleExprKind::Error | ModuleExprKind::Sugar(_) => {}
            }
            Submodules::default()
        })
    }

    fn functor(&mut self, parameter: &FunctorParameter, body: impl FnOnce(&mut Self) -> Submodules) {
        let submodules = parameter.ty.as_ref().map(|ty| self.module_type(ty)).unwrap_or_default();
        self.scoped(|scan| {
            scan.bind(parameter.name.name, submodules);
            body(scan)
        });
    }

    fn module_type(&mut self, ty: &ModuleTypeExpr) -> Submodules {
        deep(|| {
            match &ty.kind {
                ModuleTypeKind::Signature(items) => return self.items(items),
                ModuleTypeKind::TypeOf(module) => return self.module(module),
                ModuleTypeKind::Alias(path) => return self.module_path(path),
                ModuleTypeKind::Path(path) => self.member(path),
                ModuleTypeKind::Functor(parameter, result) => self.functor(parameter, |scan| scan.module_type(result)),
                ModuleTypeKind::With(base, constraints) => {
                    self.module_type(base);
                    for constraint in constraints {
                        match &constraint.replacement {
                            Replacement::Type(declaration) => self.type_declaration(declaration),
                            Replacement::Module(path) => drop(self.module_path(path)),
                        }
                    }
                }
                ModuleTypeKind::Error | ModuleTypeKind::Sugar(_) => {}
            }
            Submodules::default()
        })
    }

    fn type_declaration(&mut self, declaration: &TypeDeclaration) {
        self.types(declaration.constraints.iter().flat_map(|(left, right)| [left, right]));
        self.types(&declaration.manifest);
        match &declaration.definition {
            TypeDefinition::Abstract | TypeDefinition::Extensible => {}
            TypeDefinition::Record(fields) => self.members(fields, |scan, field| scan.ty(field.ty)),
            TypeDefinition::Variant(constructors) => self.members(constructors, Self::constructor),
        }
    }

    fn members<Member>(&mut self, members: &[Spreadable<Member>], scan: impl Fn(&mut Self, &Member)) {
        for member in members {
            match member {
                Spreadable::Member(member) => scan(self, member),
                Spreadable::Spread(ty) => self.ty(*ty),
            }
        }
    }

    fn constructor(&mut self, constructor: &ConstructorDeclaration) {
        match &constructor.arguments {
            ConstructorArguments::Tuple(types) => self.types(types),
            ConstructorArguments::Record(fields) => self.members(fields, |scan, field| scan.ty(field.ty)),
        }
        self.types(&constructor.result);
    }

    fn extension_constructor(&mut self, constructor: &ExtensionConstructor) {
        self.constructor(&constructor.declaration);
        constructor.same_as.iter().for_each(|path| self.member(path));
    }

    fn types<'t>(&mut self, types: impl IntoIterator<Item = &'t TypeExprId>) {
        types.into_iter().for_each(|&ty| self.ty(ty));
    }

    fn ty(&mut self, ty: TypeExprId) {
        deep(|| {
            let kind = &self.ast.types[ty].kind;
            if let TypeExprKind::Named(path, _) | TypeExprKind::Package(path, _) = kind {
                self.member(path);
            }
            kind.for_each_child(|child| self.ty(child));
        })
    }

    fn patterns<'p>(&mut self, patterns: impl IntoIterator<Item = &'p PatternId>) {
        patterns.into_iter().for_each(|&pattern| self.pattern(pattern));
    }

    /// Binds the modules that the pattern unpacks.
    fn pattern(&mut self, pattern: PatternId) {
        deep(|| {
            let kind = &self.ast.patterns[pattern].kind;
            match kind {
                PatternKind::Construct(path, _) | PatternKind::TagsOf(path) | PatternKind::ConstructorsOf(path) => {
                    self.member(path);
                }
                PatternKind::Record { fields, .. } => fields.iter().for_each(|field| self.member(&field.name)),
                PatternKind::Annotated(_, ty) => self.ty(*ty),
                PatternKind::Unpack(module) if module.name != name!("_") => {
                    self.bind(module.name, Submodules::default())
                }
                _ => {}
            }
            kind.for_each_child(|child| self.pattern(child));
        })
    }

    fn bindings(&mut self, group: &Let) {
        for binding in &group.bindings {
            self.types(&binding.annotation);
            self.expr(binding.value);
        }
        self.patterns(group.bindings.iter().map(|binding| &binding.pattern));
    }

    fn exprs<'e>(&mut self, exprs: impl IntoIterator<Item = &'e ExprId>) {
        exprs.into_iter().for_each(|&expr| self.expr(expr));
    }

    #[inline]
    fn expr(&mut self, expr: ExprId) {
        match &self.ast.exprs[expr].kind {
            ExprKind::Literal(_) => {}
            ExprKind::Variable(path) => self.member(path),
            kind => self.compound(kind),
        }
    }

    #[inline(never)]
    fn compound(&mut self, kind: &ExprKind) {
        deep(|| {
            match kind {
                ExprKind::Function(function) => return self.scoped(|scan| scan.function(function)),
                ExprKind::Block(statements, result) => return self.scoped(|scan| scan.block(statements, *result)),
                ExprKind::Switch(subject, cases) | ExprKind::Try(subject, cases) => return self.cases(*subject, cases),
                ExprKind::Construct(path, _) | ExprKind::Field(_, path) | ExprKind::SetField(_, path, _) => {
                    self.member(path)
                }
                ExprKind::Record { fields, .. } => fields.iter().for_each(|field| self.member(&field.name)),
                ExprKind::Annotated(_, ty) | ExprKind::Coerce(_, ty) => self.ty(*ty),
                ExprKind::Pack(module) => drop(self.module(module)),
                _ => {}
            }
            kind.for_each_child(|child| self.expr(child));
        })
    }

    fn function(&mut self, function: &Function) {
        for parameter in &function.parameters {
            self.exprs(&parameter.default);
            self.pattern(parameter.pattern);
        }
        self.expr(function.body);
    }

    fn block(&mut self, statements: &[Statement], result: ExprId) {
        for statement in statements {
            match statement {
                Statement::Expr(expr) => self.expr(*expr),
                Statement::Let(group) => self.bindings(group),
                Statement::Item(item) => self.item(item, &mut Exports::default()),
            }
        }
        self.expr(result);
    }

    fn cases(&mut self, subject: ExprId, cases: &[Case]) {
        self.expr(subject);
        for case in cases {
            self.scoped(|scan| {
                scan.pattern(case.pattern);
                scan.exprs(&case.guard);
                scan.expr(case.body);
            });
        }
    }
}

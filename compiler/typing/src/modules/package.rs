//! First-class modules: `module(M)` makes a module into a value, and `unpack` turns it back.
//!
//! The value's type names a module type, and may tell what some of its abstract types are:
//! `module(Stack with type item = int)`. The others are unknown, and new at each unpacking.

use super::Site;
use super::expression::CheckedModule;
use super::signature_match::Demand;
use crate::checker::Checker;
use crate::env::{Heading, Kind};
use crate::infer::Expected;
use crate::model::{Definition, Member, ModuleType, Namespace, Path, Shape, TypeDeclaration};
use crate::problems::ModuleProblem;
use crate::solver::{Level, TypeId, TypeList};
use crate::typed::{self, VariableId};
use minires_diagnostics::Span;
use minires_syntax::Name;
use minires_syntax::ast::{ExprId, Ident, LongName, ModuleExpr, TypeExprId};

impl Checker<'_> {
    pub fn translate_package(&mut self, name: &LongName, constraints: &[(LongName, TypeExprId)]) -> TypeId {
        let Some(path) = self.lookup_path(Kind::ModuleType, name) else { return self.types.error() };
        let mut known = Vec::with_capacity(constraints.len());
        for (member, ty) in constraints {
            let (label, ty) = (Name::new(&member.to_string()), self.translate_type(*ty));
            let module = self.scoped(|checker| checker.place_anywhere(ModuleType::Named(path)));
            let Some(Member::Type(declaration)) = self.find_member(module, Namespace::Type, member) else {
                return self.types.error();
            };
            let is_open = declaration.arity() == 0
                && !declaration.has_manifest()
                && matches!(declaration.definition, Definition::Abstract);
            if !is_open || known.iter().any(|&(earlier, _)| earlier == label) {
                self.report(member.span, ModuleProblem::CannotConstrainPackage(label));
                return self.types.error();
            }
            known.push((label, ty));
        }
        known.sort_by_key(|&(label, _)| label);
        let known: TypeList =
            known.into_iter().map(|(label, ty)| self.types.build(Shape::Labelled(label), &[ty])).collect();
        self.types.build(Shape::Package(path), &known)
    }

    pub fn check_pack(&mut self, written: &ModuleExpr, expected: Expected, span: Span) -> typed::ExprId {
        let outer = std::mem::replace(&mut self.enclosing.is_applicative_functor, false);
        let module = self.check_module(written, Site::default());
        self.enclosing.is_applicative_functor = outer;
        let Some((path, known)) = self.package_parts(expected.ty, span, true) else {
            self.failed(expected);
            return module.value;
        };
        let (errors, home) = (self.problems.error_count(), self.home_of(&module));
        let module = CheckedModule { home: Some(home), ..module };
        let value = self.coerce_module(&module, &ModuleType::Named(path), Demand::Annotation(written.span));
        if self.problems.error_count() == errors && !matches!(module.ty, ModuleType::Error) {
            let own = |&(label, _): &(Name, TypeId)| {
                let ty = self.type_inside(home, label);
                self.types.build(Shape::Labelled(label), &[ty])
            };
            let own: TypeList = known.iter().map(own).collect();
            let ty = self.types.build(Shape::Package(path), &own);
            self.require(ty, expected, span);
        }
        value
    }

    /// The module type of a package type, and the types that it tells. Reports any other type.
    fn package_parts(&mut self, ty: TypeId, span: Span, is_packing: bool) -> Option<(Path, Vec<(Name, TypeId)>)> {
        let package = self.expand(ty);
        match self.types.shape(package) {
            Shape::Package(path) => {
                let known = self.types.children(package).iter().filter_map(|&child| match self.types.shape(child) {
                    Shape::Labelled(label) => Some((label, self.types.child(child, 0))),
                    _ => None,
                });
                return Some((path, known.collect()));
            }
            Shape::Error => {}
            Shape::Variable(_) => self.report(span, ModuleProblem::UnknownPackage { is_packing }),
            _ => self.report(span, ModuleProblem::NotAPackage(ty)),
        }
        None
    }

    pub(super) fn unpack(&mut self, package: ExprId, span: Span) -> CheckedModule {
        let (value, ty) = self.infer(package);
        let ty = self.content_of(ty, span).unwrap_or(ModuleType::Error);
        self.require_no_fresh_types(&ty, span);
        CheckedModule { value, ty, home: None }
    }

    /// Brings the `M` of the pattern `module(M)` into scope.
    pub fn bind_unpacked(&mut self, name: Name, variable: VariableId, package: TypeId, span: Span) {
        let ty = self.content_of(package, span).unwrap_or(ModuleType::Error);
        let path = self.definitions.new_local_module(name);
        self.introduce_module(path, ty, Some(variable));
        self.bind_bare_name(Kind::Module, Ident { name, span }, path);
    }

    /// The type of the module inside a package.
    fn content_of(&mut self, package: TypeId, span: Span) -> Option<ModuleType> {
        let (path, known) = self.package_parts(package, span, false)?;
        if !self.types.free_variables(&[package]).is_empty() {
            self.report(span, ModuleProblem::PackageHasVariables(package));
            return None;
        }
        self.with_known_types(path, known, span)
    }

    /// Whether a package of the first type is one of the second as it stands, with no member to drop or move.
    pub fn is_subpackage(&mut self, source: TypeId, target: TypeId) -> bool {
        let span = Span::default();
        let [Some((own, known)), Some((wanted, told))] = [source, target].map(|ty| self.package_parts(ty, span, false))
        else {
            return false;
        };
        self.scoped(|checker| {
            let content = checker.with_known_types(own, known, span).unwrap_or(ModuleType::Error);
            let module = checker.place_anywhere(content);
            (own == wanted || checker.has_type_as_it_is(module, &ModuleType::Named(wanted)))
                && told.into_iter().all(|(label, ty)| {
                    let own = checker.type_inside(module, label);
                    checker.unify(own, ty).is_ok()
                })
        })
    }

    /// The type that a label such as `Key.t` names in `module`.
    fn type_inside(&mut self, module: Path, label: Name) -> TypeId {
        self.types.build(Shape::Named(label.split('.').map(Name::new).fold(module, Path::member)), &[])
    }

    fn with_known_types(&mut self, path: Path, known: Vec<(Name, TypeId)>, span: Span) -> Option<ModuleType> {
        known.into_iter().try_fold(ModuleType::Named(path), |ty, (label, equal)| {
            let names: Vec<Name> = label.split('.').map(Name::new).collect();
            let (&name, modules) = names.split_last()?;
            let origin = self.origin(Kind::Type, Heading::bare(Ident { name, span }));
            let declaration = TypeDeclaration {
                head: self.types.freeze_above(&[equal], Level::MAX),
                ..TypeDeclaration::new_abstract(self.types.freeze(&[]), origin)
            };
            self.with_type(ty, &LongName { modules: modules.into(), name, span }, declaration, false, span)
        })
    }

    /// The last name in a chain such as `module type S = T`.
    pub(super) fn original_module_type(&mut self, mut path: Path) -> Path {
        let mut seen = vec![path];
        loop {
            let holder = path.parent().map(|parent| self.definitions.canonical(parent));
            path = holder.map_or(path, |holder| holder.member(path.name()));
            match self.definitions.module_type(path) {
                Some(ModuleType::Named(next)) if !seen.contains(&next) => path = next,
                _ => return path,
            }
            seen.push(path);
        }
    }

    /// Tells the solver that packages of the two module types have one type, if they are the same at run time.
    #[cold]
    pub fn equate_module_types(&mut self, one: Path, other: Path) -> bool {
        // They are taken to be the same while they are being compared, since each may mention itself.
        self.equations.module_types.push((one, other));
        self.original_module_type(one) == self.original_module_type(other)
            || self.scoped(|checker| checker.are_interchangeable(&ModuleType::Named(one), &ModuleType::Named(other)))
    }
}

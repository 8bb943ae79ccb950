//! The items of structures and signatures, and the module language.

use super::{
    Attribute, Attributes, ExprId, ExtensionConstructor, Ident, Let, LongName, Text, TypeDeclaration, TypeExprId,
    TypeExtension,
};
use crate::surface::{Extension, ModuleSugar};
use crate::{Name, deep};
use minires_diagnostics::Span;

/// A member of a structure or of a signature. The parser allows each kind only where it belongs.
#[derive(Clone, Debug)]
pub struct Item {
    pub kind: ItemKind,
    /// Empty for `let`, `type`, `module` and `exception`, whose declarations hold their own.
    pub attributes: Attributes,
    pub doc: Option<Span>,
    /// Whether expansion made it up.
    pub generated: bool,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ItemKind {
    /// `external f: t = "name"`
    External {
        name: Ident,
        ty: TypeExprId,
        target: Text,
    },
    Types {
        recursive: bool,
        declarations: Box<[TypeDeclaration]>,
    },
    TypeExtension(Box<TypeExtension>),
    Exception(Box<ExtensionConstructor>),
    /// `module type S = …`, abstract without a definition.
    ModuleType(Ident, Option<ModuleTypeExpr>),
    /// `open M`, or `open! M`, which may shadow without a warning.
    Open {
        module: LongName,
        overriding: bool,
    },
    /// `@@name(payload)`, or the doc comment `/*** … */`.
    Attribute(Attribute),
    /// `%%name(payload)`. Only in the surface tree.
    Extension(Extension),
    /// Stands where a syntax error was reported, with the names that the item seemed to define.
    Error(Box<[Name]>),

    // Only in structures.
    Expr(ExprId),
    Let(Let),
    Module(Box<ModuleBinding>),
    /// Each body is expected to be a [`ModuleExprKind::Sealed`].
    RecursiveModules(Box<[ModuleBinding]>),
    Include(ModuleExpr),
    /// `%%private(…)`
    Private(Box<[Item]>),
    /// `%%raw("…")`, holding the JavaScript as it is to be emitted.
    Raw(Text),

    // Only in signatures.
    /// `let x: t`. With `@inline(constant)` among the attributes, a constant.
    Value(Ident, TypeExprId),
    /// `module M: S`, or `module M = N` as a [`ModuleTypeKind::Alias`].
    ModuleDeclaration(Box<ModuleDeclaration>),
    RecursiveModuleDeclarations(Box<[ModuleDeclaration]>),
    IncludeSignature(ModuleTypeExpr),
}

#[derive(Clone, Debug)]
pub struct ModuleBinding {
    pub name: Ident,
    /// `module M: S = body` is stored as `module M = (body: S)`.
    pub body: ModuleExpr,
    pub attributes: Attributes,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct ModuleDeclaration {
    pub name: Ident,
    pub ty: ModuleTypeExpr,
    pub attributes: Attributes,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct ModuleExpr {
    pub kind: ModuleExprKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ModuleExprKind {
    Path(LongName),
    Structure(Box<[Item]>),
    /// Functors of several parameters are nested.
    Functor(Box<FunctorParameter>, Box<ModuleExpr>),
    /// `F(A)`, or `F()` without an argument. `F(A, B)` is `F(A)(B)`.
    Apply(Box<ModuleExpr>, Option<Box<ModuleExpr>>),
    /// `(M: S)`
    Sealed(Box<ModuleExpr>, Box<ModuleTypeExpr>),
    /// `unpack(value)`. `unpack(value: S)` has an annotated value.
    Unpack(ExprId),
    /// `await M`: a dynamic import.
    Await(Box<ModuleExpr>),
    /// Stands where a syntax error was reported.
    Error,
    /// Only in the surface tree.
    Sugar(Box<ModuleSugar<ModuleExpr>>),
}

#[derive(Clone, Debug)]
pub struct FunctorParameter {
    /// `_` when the parameter has no name.
    pub name: Ident,
    /// Absent for the `()` of a generative functor.
    pub ty: Option<ModuleTypeExpr>,
    pub attributes: Attributes,
}

#[derive(Clone, Debug)]
pub struct ModuleTypeExpr {
    pub kind: ModuleTypeKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ModuleTypeKind {
    Path(LongName),
    Signature(Box<[Item]>),
    Functor(Box<FunctorParameter>, Box<ModuleTypeExpr>),
    With(Box<ModuleTypeExpr>, Box<[WithConstraint]>),
    /// `module type of M`
    TypeOf(Box<ModuleExpr>),
    /// The `N` of `module M = N` in a signature.
    Alias(LongName),
    /// Stands where a syntax error was reported.
    Error,
    /// Only in the surface tree.
    Sugar(Box<ModuleSugar<ModuleTypeExpr>>),
}

/// `with type t = u` or `with module M = N`. With `:=` the member is `destructive`ly substituted.
#[derive(Clone, Debug)]
pub struct WithConstraint {
    pub member: LongName,
    pub destructive: bool,
    pub replacement: Replacement,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Replacement {
    Type(Box<TypeDeclaration>),
    Module(LongName),
}

/// Modules are not in an arena, so dropping one recurses as deeply as they nest.
impl Drop for ModuleExpr {
    fn drop(&mut self) {
        deep(|| self.kind = ModuleExprKind::Error);
    }
}

impl Drop for ModuleTypeExpr {
    fn drop(&mut self) {
        deep(|| self.kind = ModuleTypeKind::Error);
    }
}

//! Type expressions and type declarations.

use super::{Attributes, Ident, Label, LongName, TypeExprId};
use crate::Name;
use crate::surface::TypeSugar;
use minires_diagnostics::Span;

#[derive(Clone, Debug)]
pub struct TypeExpr {
    pub kind: TypeExprKind,
    pub span: Span,
    /// Those written before a positional parameter, such as `@unwrap`, are on the parameter's type.
    pub attributes: Attributes,
}

#[derive(Clone, Debug)]
pub enum TypeExprKind {
    /// `_`
    Wildcard,
    /// `'a`, without the quote.
    Variable(Name),
    /// `t` or `M.t<a, b>`
    Named(LongName, Box<[TypeExprId]>),
    /// `(a, ~b: b, ~c: c=?) => result`. There is at least one parameter: `() => a` takes `unit`.
    Function(Box<[(Label, TypeExprId)]>, TypeExprId),
    Tuple(Box<[TypeExprId]>),
    /// `{"a": t}`, or when open `{.. "a": t}`.
    Object {
        members: Box<[ObjectMember]>,
        open: bool,
    },
    /// `[#a | #b(t) | other]`
    Tags(Box<[TagMember]>, TagBound),
    /// `t as 'a`
    Alias(TypeExprId, Ident),
    /// `'a 'b. t`
    Forall(Box<[Ident]>, TypeExprId),
    /// `type a b. t`, only as the annotation of a `let`.
    ForallAbstract(Box<[Ident]>, TypeExprId),
    /// `module(S with type t = u)`
    Package(LongName, Box<[(LongName, TypeExprId)]>),
    /// Stands where a syntax error was reported.
    Error,
    /// Only in the surface tree.
    Sugar(TypeSugar),
}

/// The rest of a labelled parameter in a function type: `@as("key") ~label: t=?`.
#[derive(Clone, Debug)]
pub struct TypeLabel {
    pub ty: TypeExprId,
    pub name: Ident,
    pub attributes: Attributes,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ObjectMember {
    Property { name: Ident, ty: TypeExprId, attributes: Attributes },
    Spread(TypeExprId),
}

#[derive(Clone, Debug)]
pub enum TagMember {
    Tag {
        name: Ident,
        /// True for `#a` and for `#a & (t)`.
        constant: bool,
        /// Several for `#a(t) & (u)`. `#a(t, u)` has one, a tuple.
        payloads: Box<[TypeExprId]>,
        attributes: Attributes,
    },
    Inherit(TypeExprId),
}

#[derive(Clone, Debug)]
pub enum TagBound {
    /// `[#a | #b]`
    Exact,
    /// `[> #a]`
    AtLeast,
    /// `[< #a | #b > #a]`, with the tags that must be present.
    AtMost(Box<[Name]>),
}

#[derive(Clone, Debug)]
pub struct TypeDeclaration {
    /// A record written inside another, as in `type t = {a: {b: int}}`, is its own declaration, named `t.a`.
    pub name: Ident,
    pub parameters: Box<[TypeParameter]>,
    /// `constraint 'a = t`
    pub constraints: Box<[(TypeExprId, TypeExprId)]>,
    /// The type that this one equals.
    pub manifest: Option<TypeExprId>,
    pub definition: TypeDefinition,
    pub private: bool,
    pub attributes: Attributes,
    pub doc: Option<Span>,
    /// From `type` or `and` to the end.
    pub span: Span,
}

impl TypeDeclaration {
    /// A public declaration with no manifest, constraints or attributes.
    pub(crate) fn new(name: Ident, parameters: Box<[TypeParameter]>, definition: TypeDefinition, span: Span) -> Self {
        TypeDeclaration {
            name,
            parameters,
            constraints: Box::default(),
            manifest: None,
            definition,
            private: false,
            attributes: Attributes::default(),
            doc: None,
            span,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct TypeParameter {
    /// Absent for `_`.
    pub name: Option<Name>,
    pub variance: Option<VarianceMark>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VarianceMark {
    Plus,
    Minus,
}

#[derive(Clone, Debug)]
pub enum TypeDefinition {
    Abstract,
    Record(Box<[Spreadable<FieldDeclaration>]>),
    Variant(Box<[Spreadable<ConstructorDeclaration>]>),
    /// `type t = ..`
    Extensible,
}

/// A member of a record or variant, or `...t`, which stands for all the members of `t`.
#[derive(Clone, Debug)]
pub enum Spreadable<Member> {
    Member(Member),
    Spread(TypeExprId),
}

impl<Member> Spreadable<Member> {
    /// The members that are written out, without the spreads.
    pub fn written(members: &[Self]) -> impl Iterator<Item = &Member> {
        members.iter().filter_map(|member| if let Spreadable::Member(member) = member { Some(member) } else { None })
    }
}

#[derive(Clone, Debug)]
pub struct FieldDeclaration {
    pub name: Ident,
    pub mutable: bool,
    pub optional: bool,
    pub ty: TypeExprId,
    pub attributes: Attributes,
    pub doc: Option<Span>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct ConstructorDeclaration {
    pub name: Ident,
    pub arguments: ConstructorArguments,
    /// The `t<int>` of a GADT constructor `A(int): t<int>`.
    pub result: Option<TypeExprId>,
    pub attributes: Attributes,
    pub doc: Option<Span>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ConstructorArguments {
    Tuple(Box<[TypeExprId]>),
    Record(Box<[Spreadable<FieldDeclaration>]>),
}

/// `type t<'a> += A | B`
#[derive(Clone, Debug)]
pub struct TypeExtension {
    pub ty: LongName,
    pub parameters: Box<[TypeParameter]>,
    pub private: bool,
    pub constructors: Box<[ExtensionConstructor]>,
}

/// An exception, or a constructor added to an extensible type.
#[derive(Clone, Debug)]
pub struct ExtensionConstructor {
    pub declaration: ConstructorDeclaration,
    /// The `B` of `exception A = B`.
    pub same_as: Option<LongName>,
}

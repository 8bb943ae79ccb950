//! A step of the trace, as words and as data that can be drawn.
//!
//! A variable has one name, without its `'`, until the end of the item of a module that it belongs
//! to: `t1`, `t2` and so on. A weak one is `_weak1` to the end of the file. Levels count from that
//! item, whose own level is 0.

use minires_diagnostics::{FileKind, Span};
use serde::Serialize;

#[derive(Clone, Debug, Default, Serialize)]
pub struct TraceStep {
    pub kind: StepKind,
    pub story: Story,
    /// In the implementation. Empty if the step is about the whole file.
    pub span: Span,
    /// What a signature says of the member that is being matched, if that is written in this module's files.
    pub declared: Option<(FileKind, Span)>,
    /// How many other steps this one is part of.
    pub depth: u32,
    /// The level of new variables.
    pub level: u32,
    pub text: String,
    pub failed: bool,
    /// The types that the step is about, as they were before it.
    pub types: Vec<DrawnType>,
    /// What a variable stands for from now on. The label of the type is the variable's name.
    pub solved: Option<DrawnType>,
    pub lowered: Option<Lowered>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Story {
    #[default]
    Inference,
    /// Modules, and the unification that comparing them needs.
    Matching,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum StepKind {
    /// A `let` or an expression is about to be inferred, one level deeper.
    #[default]
    Infer,
    /// A parameter, a variable of a pattern or one of a `let rec` comes into scope.
    Assume,
    /// A name is used, and its scheme is copied.
    Use,
    Unify,
    /// Two types of one form are equal if their parts are.
    Decompose,
    /// An abbreviation is replaced by what it stands for.
    Expand,
    Occurs,
    Lower,
    Bind,
    /// Two rows each get the members that only the other has.
    Rows,
    /// A GADT's pattern shows what a locally abstract type is.
    Equation,
    Clash,
    /// A value may create state, so the value restriction applies.
    Restrict,
    Weaken,
    /// A `let` ends with a polymorphic type.
    Generalise,
    /// A `let` ends with one type.
    Define,
    /// Why one variable of that type is generalised, or is not.
    Reason,

    /// A module is about to be compared with a module type.
    Match,
    /// A signature's type, or a functor's parameter, comes to mean a module's own.
    Substitute,
    /// The signature asks for a member.
    Require,
    /// The module has it.
    Found,
    /// The signature's variables become rigid.
    Rigid,
    /// The outcome for one member.
    Compare,
    /// The module has a member that the signature leaves out.
    Drop,
    /// Functors' parameters are compared the other way round.
    Flip,
    Verdict,
    /// A functor is applied.
    Apply,
    Strengthen,
    /// A new module is another name for one.
    Alias,
    /// A new module's type has no definition that can be seen.
    Hide,
}

#[derive(Clone, Debug, Serialize)]
pub struct DrawnType {
    /// Its part in the step, such as `found`, `expected` or the name of a value.
    pub label: String,
    pub text: String,
    pub tree: TypeTree,
}

/// A type of at most some sixty nodes. `…` stands for the rest, and for a type inside itself.
#[derive(Clone, Debug, Serialize)]
pub struct TypeTree {
    /// Such as `int`, `array`, `'t1`, `=>`, `~by`, `(,)`, `{}`, `"name"`, `[]` or `#tag`.
    pub label: String,
    /// Those of `=>` are the parameters and then the result. Those of an open row end in its variable.
    pub children: Vec<TypeTree>,
    pub variable: Option<TypeVariable>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct TypeVariable {
    pub name: String,
    /// Absent for a general variable.
    pub level: Option<u32>,
    pub state: VariableState,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum VariableState {
    /// Unification may bind it, and a `let` may generalise it.
    Unknown,
    /// An unknown that the value restriction has kept from being generalised.
    Weak,
    /// Quantified: each use gets a new unknown for it.
    General,
    /// It stands for any type at all, so it equals only itself.
    Rigid,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Lowered {
    pub variable: String,
    pub from: u32,
    pub to: u32,
}

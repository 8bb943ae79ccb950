//! Inference for the core language: Hindley–Milner, with the expected type passed downwards.
//!
//! `check` takes an expression and the type that its context expects, which may be a mere variable,
//! and builds the typed tree. What is already known of that type picks between fields and
//! constructors of the same name, so the order of checking is part of the language. After an error
//! the expression gets a type that unifies with anything, and checking goes on.

mod alias;
mod annotation;
mod binding;
mod branch_mismatch;
mod call;
mod cases;
mod coercion;
mod constructor;
mod constructor_pattern;
mod disambiguate;
mod exhaustive;
mod expected;
mod expression;
mod function;
mod let_rec;
mod operator;
mod pattern;
mod pattern_lints;
mod polymorphic;
mod record;
pub mod recursive_value;
mod row_annotation;
mod runtime_type;
mod structural;
mod value_restriction;

pub use annotation::TypeVariables;
pub use binding::{Defined, LetSite};
pub use branch_mismatch::BranchMismatch;
pub use disambiguate::Chosen;
pub use expected::{Expected, Reason};
pub use expression::literal_type;

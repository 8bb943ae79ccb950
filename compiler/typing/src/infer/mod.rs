//! Inference for the core language: Hindley–Milner, with the expected type passed downwards.
//!
//! `check` takes an expression and the type that its context expects, which may be a mere variable,
//! and builds the typed tree. What is already known of that type picks between fields and
//! constructors of the same name, so the order of checking is part of the language. After an error
//! the expression gets a type that unifies with anything, and checking goes on.

mod alias;
mod annotation;
mod binding;
mod call;
mod cases;
mod constructor;
mod constructor_pattern;
mod disambiguate;
mod dispute;
mod exhaustive;
mod expected;
mod expression;
mod function;
mod let_rec;
mod operator;
mod pattern;
mod polymorphic;
mod record;
mod row_annotation;
mod structural;
mod suspicion;

pub use annotation::TypeVariables;
pub use binding::LetSite;
pub use disambiguate::Chosen;
pub use dispute::Dispute;
pub use expected::{Expected, Reason};
pub use expression::literal_type;

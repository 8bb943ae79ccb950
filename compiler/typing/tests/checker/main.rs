//! The checker on annotated source. See [`fixture`] for the notation.

mod fixture;
mod inspection;
mod messages;
mod recovery;
mod warnings;

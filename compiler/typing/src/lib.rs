//! The type checker of minires.

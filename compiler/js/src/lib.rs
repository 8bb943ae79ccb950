//! The JavaScript generator of minires.

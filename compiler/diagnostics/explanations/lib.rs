//! What `minires explain` prints: one Markdown file for each diagnostic code.
//!
//! A test builds each file's example and expects its code. The example is the first `rescript` block,
//! or all the blocks that name a file, as in `rescript title=src/Main.resi`.

/// Every code with its explanation, in order.
pub const ALL: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/table.rs"));

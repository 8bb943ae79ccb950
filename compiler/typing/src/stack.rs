//! Recursion as deep as the input.

/// Runs `step`, on a fresh piece of stack if little is left of this one.
pub fn deep<Result>(step: impl FnOnce() -> Result) -> Result {
    stacker::maybe_grow(128 * 1024, 4 * 1024 * 1024, step)
}

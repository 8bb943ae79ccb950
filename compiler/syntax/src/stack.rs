//! Recursion as deep as the input.

/// More than any pass uses between two calls of [`deep`].
const MARGIN: usize = 256 << 10;
const SEGMENT: usize = 16 << 20;

/// Runs one level of a recursive pass, on a new piece of stack if this one is nearly used up.
#[inline]
pub fn deep<T>(step: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(MARGIN, SEGMENT, step)
}

//! Recursion as deep as the input.

/// More than any pass uses between two calls of [`deep`].
const MARGIN: usize = 256 << 10;
const SEGMENT: usize = 16 << 20;

/// Runs one level of a recursive pass, on a new piece of stack if this one is nearly used up.
#[inline]
pub fn deep<T>(step: impl FnOnce() -> T) -> T {
    if stacker::remaining_stack().is_some_and(|left| left >= MARGIN) { step() } else { on_new_stack(step) }
}

#[cold]
#[inline(never)]
fn on_new_stack<T>(step: impl FnOnce() -> T) -> T {
    stacker::grow(SEGMENT, step)
}

//! Recursion as deep as the input.

use std::cell::Cell;

/// More than any pass uses between two calls of [`deep`].
const MARGIN: usize = 256 << 10;
const SEGMENT: usize = 16 << 20;

/// Addresses on the stack that are known to have a margin below them.
#[derive(Clone, Copy)]
struct Room {
    lowest: usize,
    size: usize,
}

thread_local! {
    static ROOM: Cell<Room> = const { Cell::new(Room { lowest: 0, size: 0 }) };
}

/// Runs one level of a recursive pass, on a new piece of stack if this one is nearly used up.
///
/// Every node of every tree goes through here, so only the outermost call on a piece of stack asks `stacker` how much is left.
#[inline(always)]
pub fn deep<T>(step: impl FnOnce() -> T) -> T {
    let room = ROOM.get();
    if stack_position().wrapping_sub(room.lowest) < room.size { step() } else { with_room(step) }
}

#[inline(always)]
fn stack_position() -> usize {
    let local = std::mem::MaybeUninit::<u8>::uninit();
    local.as_ptr().addr()
}

#[cold]
#[inline(never)]
fn with_room<T>(step: impl FnOnce() -> T) -> T {
    let (mut step, mut result) = (Some(step), None);
    run_with_room(&mut || result = step.take().map(|step| step()));
    result.expect("the step has run")
}

fn run_with_room(step: &mut dyn FnMut()) {
    /// The piece of stack may be freed once the step has returned or panicked.
    struct Restore(Room);

    impl Drop for Restore {
        fn drop(&mut self) {
            ROOM.set(self.0);
        }
    }

    stacker::maybe_grow(2 * MARGIN, SEGMENT, || {
        let size = stacker::remaining_stack().unwrap_or(0).saturating_sub(MARGIN);
        let _restore = Restore(ROOM.replace(Room { lowest: stack_position().saturating_sub(size), size }));
        step();
    });
}

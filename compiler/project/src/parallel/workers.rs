//! Threads whose stacks are deep enough for the compiler's recursive passes.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{fs, thread};

/// Address space only: a page takes memory when it is first used.
const STACK_SIZE: usize = if cfg!(target_pointer_width = "64") { 1 << 30 } else { 64 << 20 };

#[derive(Clone, Copy, Debug)]
pub struct Workers {
    count: usize,
    stack_size: usize,
}

impl Workers {
    /// One for each core, unless `count` is given.
    pub fn new(count: Option<usize>) -> Workers {
        let count = count.unwrap_or_else(|| thread::available_parallelism().map_or(1, usize::from)).max(1);
        let share = address_space_limit().map_or(usize::MAX, |limit| limit / 4 / count);
        Workers { count, stack_size: STACK_SIZE.min(share) }
    }

    /// Calls `work` once on each of up to `limit` threads, and waits for them.
    pub fn run(self, limit: usize, work: impl Fn() + Sync) {
        thread::scope(|scope| {
            let spawn =
                |_: &usize| thread::Builder::new().stack_size(self.stack_size).spawn_scoped(scope, &work).is_ok();
            if (0..self.count.min(limit)).filter(spawn).count() == 0 {
                work();
            }
        });
    }

    pub fn map<T: Sync, U: Send + Sync>(self, items: &[T], work: impl Fn(&T) -> U + Sync) -> Vec<U> {
        let (next, results) = (AtomicUsize::new(0), Vec::from_iter(items.iter().map(|_| OnceLock::new())));
        self.run(items.len(), || {
            while let index = next.fetch_add(1, Ordering::Relaxed)
                && index < items.len()
            {
                results[index].get_or_init(|| work(&items[index]));
            }
        });
        results.into_iter().filter_map(OnceLock::into_inner).collect()
    }
}

/// What `ulimit -v` allows, on Linux. Stacks must leave most of it to the heap.
fn address_space_limit() -> Option<usize> {
    let limits = fs::read_to_string("/proc/self/limits").ok()?;
    limits.split_once("Max address space")?.1.split_whitespace().next()?.parse().ok()
}

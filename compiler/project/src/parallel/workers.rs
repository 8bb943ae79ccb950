//! The threads of a build.

use super::spawn::spawn;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{LazyLock, OnceLock};
use std::thread;

#[derive(Clone, Copy, Debug)]
pub struct Workers {
    /// Absent for one on each core.
    count: Option<usize>,
}

impl Workers {
    /// One for each core, unless `count` is given.
    pub fn new(count: Option<usize>) -> Workers {
        Workers { count }
    }

    /// How many threads to use for so many things that can be done at once.
    fn threads_for(self, things: usize) -> usize {
        // Finding this out reads several files, which a tiny build is spared.
        static CORES: LazyLock<usize> = LazyLock::new(|| thread::available_parallelism().map_or(1, usize::from));
        if things <= 1 { 1 } else { self.count.unwrap_or_else(|| *CORES).clamp(1, things) }
    }

    pub fn at_most(self, limit: usize) -> Workers {
        Workers { count: Some(self.threads_for(limit)) }
    }

    /// Does `first`, and `second` too if a thread can do that in the meantime.
    pub fn meanwhile<T, U: Send>(self, first: impl FnOnce() -> T, second: impl FnOnce() -> U + Send) -> (T, Option<U>) {
        let mut result = None;
        let first = thread::scope(|scope| {
            if self.threads_for(2) > 1 {
                spawn(scope, || result = Some(second()));
            }
            first()
        });
        (first, result)
    }

    /// Calls `work` once on each of up to `limit` threads, of which this is one, and waits for them.
    pub fn run(self, limit: usize, work: impl Fn() + Sync) {
        thread::scope(|scope| {
            (1..self.threads_for(limit)).for_each(|_| spawn(scope, &work));
            work();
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

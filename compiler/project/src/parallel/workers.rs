//! The threads of a build.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};
use std::thread;

const FEW_MODULES: usize = 100;

#[derive(Clone, Copy, Debug)]
pub struct Workers {
    count: usize,
}

impl Workers {
    /// One for each core, unless `count` is given.
    pub fn new(count: Option<usize>) -> Workers {
        Workers { count: count.unwrap_or_else(|| thread::available_parallelism().map_or(1, usize::from)).max(1) }
    }

    /// One alone, if a job on so few modules is over before another thread has started.
    pub fn for_size(self, modules: usize) -> Workers {
        Workers { count: if modules < FEW_MODULES { 1 } else { self.count } }
    }

    /// Does two things, at the same time if there is a thread for the second.
    pub fn both<T, U: Send>(self, first: impl FnOnce() -> T, second: impl FnOnce() -> U + Send) -> (T, U) {
        let (second, result) = (Mutex::new(Some(second)), Mutex::new(None));
        let claim = || {
            let second = second.lock().unwrap_or_else(PoisonError::into_inner).take();
            second.map(|second| result.lock().map(|mut result| *result = Some(second())).is_ok())
        };
        let first = thread::scope(|scope| {
            let _helper = (self.count > 1).then(|| thread::Builder::new().spawn_scoped(scope, claim));
            (first(), claim()).0
        });
        (first, result.into_inner().ok().flatten().expect("one of the threads has done it"))
    }

    /// Calls `work` once on each of up to `limit` threads, of which this is one, and waits for them.
    pub fn run(self, limit: usize, work: impl Fn() + Sync) {
        thread::scope(|scope| {
            // If the system has no more threads to give, fewer do the work.
            (1..self.count.min(limit)).for_each(|_| _ = thread::Builder::new().spawn_scoped(scope, &work));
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

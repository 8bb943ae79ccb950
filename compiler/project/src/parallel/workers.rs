//! The threads of a build.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{LazyLock, Mutex, OnceLock, PoisonError};
use std::thread;

const FEW_MODULES: usize = 100;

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

    /// One alone, if a job on so few modules is over before another thread has started.
    pub fn for_size(self, modules: usize) -> Workers {
        if modules < FEW_MODULES { self.at_most(1) } else { self }
    }

    /// Does two things, at the same time if there is a thread for the second.
    pub fn both<T, U: Send>(self, first: impl FnOnce() -> T, second: impl FnOnce() -> U + Send) -> (T, U) {
        let (second, result) = (Mutex::new(Some(second)), Mutex::new(None));
        let claim = || {
            let second = second.lock().unwrap_or_else(PoisonError::into_inner).take();
            second.map(|second| result.lock().map(|mut result| *result = Some(second())).is_ok())
        };
        let first = thread::scope(|scope| {
            let _helper = (self.threads_for(2) > 1).then(|| thread::Builder::new().spawn_scoped(scope, claim));
            (first(), claim()).0
        });
        (first, result.into_inner().ok().flatten().expect("one of the threads has done it"))
    }

    /// Calls `work` once on each of up to `limit` threads, of which this is one, and waits for them.
    pub fn run(self, limit: usize, work: impl Fn() + Sync) {
        thread::scope(|scope| {
            // If the system has no more threads to give, fewer do the work.
            (1..self.threads_for(limit)).for_each(|_| _ = thread::Builder::new().spawn_scoped(scope, &work));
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

//! Values that are computed once, by whichever thread needs them first.
//!
//! A computation may need other values of the table. If that ever leads back to itself, on one thread or
//! across several, the request that closes the circle fails instead of waiting for ever.

use rustc_hash::FxHashMap;
use std::sync::{Condvar, Mutex, MutexGuard, OnceLock, PoisonError};
use std::thread::{self, ThreadId};

pub struct Memo<T> {
    /// Boxed, since most of the library's places stay empty.
    values: Vec<OnceLock<Box<T>>>,
    activity: Mutex<Activity>,
    finished: Condvar,
}

#[derive(Default)]
struct Activity {
    computed_by: FxHashMap<usize, ThreadId>,
    waiting_for: FxHashMap<ThreadId, usize>,
}

impl Activity {
    /// Whether the value at `index` cannot be finished before `thread` goes on.
    fn hangs_on(&self, index: usize, thread: ThreadId) -> bool {
        let next = |owner: &&ThreadId| self.computed_by.get(self.waiting_for.get(*owner)?);
        std::iter::successors(self.computed_by.get(&index), next).any(|&owner| owner == thread)
    }
}

impl<T> Memo<T> {
    pub fn new(count: usize) -> Memo<T> {
        Memo {
            values: (0..count).map(|_| OnceLock::new()).collect(),
            activity: Mutex::default(),
            finished: Condvar::new(),
        }
    }

    pub fn get(&self, index: usize) -> Option<&T> {
        self.values[index].get().map(Box::as_ref)
    }

    pub fn take(&mut self, index: usize) -> Option<T> {
        self.values[index].take().map(|value| *value)
    }

    /// Absent if the value depends on the one that asks for it. `compute` must not panic.
    pub fn get_or_compute(&self, index: usize, compute: impl FnOnce() -> T) -> Option<&T> {
        if let Some(value) = self.get(index) {
            return Some(value);
        }
        let this = thread::current().id();
        let mut activity = self.lock();
        while activity.computed_by.contains_key(&index) {
            if activity.hangs_on(index, this) {
                return None;
            }
            activity.waiting_for.insert(this, index);
            activity = self.finished.wait(activity).unwrap_or_else(PoisonError::into_inner);
            activity.waiting_for.remove(&this);
        }
        if let Some(value) = self.get(index) {
            return Some(value);
        }
        activity.computed_by.insert(index, this);
        drop(activity);

        let value = self.values[index].get_or_init(|| Box::new(compute()));
        let mut activity = self.lock();
        activity.computed_by.remove(&index);
        if !activity.waiting_for.is_empty() {
            self.finished.notify_all();
        }
        Some(value)
    }

    fn lock(&self) -> MutexGuard<'_, Activity> {
        self.activity.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::sync::Barrier;

    #[test]
    fn a_value_that_needs_itself_is_refused() {
        let memo = Memo::new(1);
        assert_eq!(memo.get_or_compute(0, || memo.get_or_compute(0, || false).is_none()), Some(&true));
    }

    #[test]
    fn one_of_two_threads_that_need_each_other_is_refused() {
        let (memo, both_started) = (Memo::new(2), Barrier::new(2));
        let was_refused = |other| {
            both_started.wait();
            memo.get_or_compute(other, || unreachable!()).is_none()
        };
        thread::scope(|scope| {
            scope.spawn(|| memo.get_or_compute(0, || was_refused(1)));
            scope.spawn(|| memo.get_or_compute(1, || was_refused(0)));
        });
        assert_ne!(memo.get(0), memo.get(1));
    }
}

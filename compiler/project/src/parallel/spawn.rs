//! Starting a thread so that it runs beside its parent from the first moment.
//!
//! Linux often starts a thread on its parent's core, and takes some milliseconds to notice that another core is idle.
//! That is a good part of a short build.

use std::thread::{self, Scope};

/// If the system has no more threads to give, `work` is not called.
pub fn spawn<'scope>(scope: &'scope Scope<'scope, '_>, work: impl FnOnce() + Send + 'scope) {
    let parent = cores::current();
    let _ = thread::Builder::new().spawn_scoped(scope, move || {
        cores::leave(parent);
        work();
    });
    // On this core, the thread could not even leave until its parent's turn was over.
    thread::yield_now();
}

#[cfg(target_os = "linux")]
mod cores {
    pub use rustix::thread::sched_getcpu as current;
    use rustix::thread::{CpuSet, sched_getaffinity, sched_setaffinity};

    /// Moves to another of the cores that the thread may use, if there is one. Afterwards it may use them all again.
    pub fn leave(core: usize) {
        if current() == core
            && core < CpuSet::MAX_CPU
            && let Ok(allowed) = sched_getaffinity(None)
        {
            let mut others = allowed;
            others.unset(core);
            let _ = sched_setaffinity(None, &others).and_then(|()| sched_setaffinity(None, &allowed));
        }
    }

    #[test]
    fn a_thread_that_has_moved_may_still_use_every_core() {
        let before = sched_getaffinity(None);
        leave(current());
        assert_eq!(sched_getaffinity(None), before);
    }
}

#[cfg(not(target_os = "linux"))]
mod cores {
    pub fn current() -> usize {
        0
    }

    pub fn leave(_core: usize) {}
}

//! Runs tasks as soon as those that they depend on are done, while it is still finding out which those are.
//!
//! Each task has two steps: *discovering* its dependencies, and then its *work*. A thread discovers only when no
//! work is ready. For a build this means that a module is mostly compiled right after it is parsed, while its tree
//! is in the processor's cache, and that few trees are in memory at once.
//!
//! In both steps, the task with the longest known chain of others waiting for it goes first: list scheduling by
//! critical path (Hu, "Parallel sequencing and assembly line problems", 1961).

use super::workers::Workers;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::{Condvar, Mutex, PoisonError};

/// Does the `work` of `roots` and of all that they depend on. Tasks are numbers below `count`.
///
/// Returns the tasks that are stuck: those in a cycle, and those that depend on one. Neither function may panic.
pub fn run(
    workers: Workers,
    count: usize,
    roots: &[usize],
    discover: impl Fn(usize) -> Vec<usize> + Sync,
    work: impl Fn(usize) + Sync,
) -> Vec<usize> {
    let mut agenda = Agenda { tasks: vec![Task::default(); count], ..Agenda::default() };
    for (turn, &root) in roots.iter().enumerate() {
        agenda.tasks[root].turn = turn;
        agenda.demand(root, 0);
    }
    let (shared, changed) = (Mutex::new(agenda), Condvar::new());
    let lock = || shared.lock().unwrap_or_else(PoisonError::into_inner);

    workers.run(count, || {
        let mut agenda = lock();
        while agenda.busy > 0 || !agenda.steps.is_empty() {
            let Some((step, task)) = agenda.take() else {
                if agenda.busy > 0 {
                    agenda.idle += 1;
                    agenda = changed.wait(agenda).unwrap_or_else(PoisonError::into_inner);
                    agenda.idle -= 1;
                }
                continue;
            };
            if agenda.idle > 0 && !agenda.steps.is_empty() {
                changed.notify_one();
            }
            drop(agenda);
            match step {
                Step::Discover => {
                    let dependencies = discover(task);
                    agenda = lock();
                    agenda.discovered(task, &dependencies);
                }
                Step::Work => {
                    work(task);
                    agenda = lock();
                    agenda.done(task);
                }
            }
        }
        changed.notify_all();
    });
    let agenda = lock();
    (0..count).filter(|&task| agenda.tasks[task].waiting_for > 0).collect()
}

#[derive(Default)]
struct Agenda {
    tasks: Vec<Task>,
    /// What can be done now. A task whose chain has grown may be listed twice to discover.
    steps: BinaryHeap<Offer>,
    /// How many threads are in a step, and how many wait for one.
    busy: usize,
    idle: usize,
}

/// A step, the chain of its task, and then the task's turn and number.
type Offer = (Step, usize, Reverse<(usize, usize)>);

/// The later variant goes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Step {
    Discover,
    Work,
}

#[derive(Clone, Default)]
struct Task {
    is_started: bool,
    is_done: bool,
    /// How many tasks are known to wait for this one, one behind the other.
    chain: usize,
    /// Its place among the roots, which decides between equal chains.
    turn: usize,
    waiting_for: usize,
    dependents: Vec<usize>,
}

impl Agenda {
    fn demand(&mut self, task: usize, chain: usize) {
        self.tasks[task].chain = self.tasks[task].chain.max(chain);
        if !self.tasks[task].is_started {
            self.offer(Step::Discover, task);
        }
    }

    fn offer(&mut self, step: Step, task: usize) {
        let Task { chain, turn, .. } = self.tasks[task];
        self.steps.push((step, chain, Reverse((turn, task))));
    }

    fn take(&mut self) -> Option<(Step, usize)> {
        loop {
            let (step, _, Reverse((_, task))) = self.steps.pop()?;
            if step == Step::Work || !self.tasks[task].is_started {
                self.tasks[task].is_started = true;
                self.busy += 1;
                return Some((step, task));
            }
        }
    }

    fn discovered(&mut self, task: usize, dependencies: &[usize]) {
        self.busy -= 1;
        for &dependency in dependencies {
            if !self.tasks[dependency].is_done {
                self.tasks[dependency].dependents.push(task);
                self.tasks[task].waiting_for += 1;
                self.demand(dependency, self.tasks[task].chain + 1);
            }
        }
        if self.tasks[task].waiting_for == 0 {
            self.offer(Step::Work, task);
        }
    }

    fn done(&mut self, task: usize) {
        self.busy -= 1;
        self.tasks[task].is_done = true;
        for dependent in std::mem::take(&mut self.tasks[task].dependents) {
            self.tasks[dependent].waiting_for -= 1;
            if self.tasks[dependent].waiting_for == 0 {
                self.offer(Step::Work, dependent);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The order of the work, and the tasks that are stuck. An edge is a task and one that it depends on.
    fn schedule(threads: usize, count: usize, edges: &[(usize, usize)]) -> (Vec<usize>, Vec<usize>) {
        let order = Mutex::new(Vec::new());
        let discover = |task| edges.iter().filter(|edge| edge.0 == task).map(|edge| edge.1).collect();
        let roots = Vec::from_iter(0..count);
        let stuck = run(Workers::new(Some(threads)), count, &roots, discover, |task| order.lock().unwrap().push(task));
        (order.into_inner().unwrap(), stuck)
    }

    #[test]
    fn a_chain_is_followed_before_other_tasks_and_cycles_never_start() {
        let (order, stuck) = schedule(1, 7, &[(0, 2), (2, 3), (4, 5), (5, 4), (6, 5)]);
        assert_eq!((order, stuck), (vec![3, 2, 0, 1], vec![4, 5, 6]));
    }

    #[test]
    fn independent_roots_go_in_the_given_order() {
        let order = Mutex::new(Vec::new());
        run(Workers::new(Some(1)), 3, &[2, 0, 1], |_| Vec::new(), |task| order.lock().unwrap().push(task));
        assert_eq!(order.into_inner().unwrap(), [2, 0, 1]);
    }

    #[test]
    fn many_threads_respect_every_dependency() {
        let edges: Vec<_> = (1..500).flat_map(|task| [(task / 2, task), (task / 3, task)]).collect();
        let (order, _) = schedule(8, 500, &edges);
        let position = |task| order.iter().position(|&other| other == task).unwrap();
        assert_eq!(order.len(), 500);
        assert!(edges.iter().all(|&(task, dependency)| position(dependency) < position(task)));
    }
}

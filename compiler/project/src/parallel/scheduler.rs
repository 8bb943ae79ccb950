//! Runs tasks as soon as those that they depend on are done.
//!
//! Of the tasks that are ready, the one with the longest chain of others waiting for it goes first:
//! list scheduling by critical path (Hu, "Parallel sequencing and assembly line problems", 1961).

use super::workers::Workers;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::{Condvar, Mutex, PoisonError};

/// Tasks are numbered from 0.
pub struct Schedule {
    dependents: Vec<Vec<usize>>,
    dependency_counts: Vec<usize>,
    /// The length of the longest chain that starts at each task. Zero if the task can never start.
    priorities: Vec<usize>,
}

struct Queue {
    ready: BinaryHeap<(usize, Reverse<usize>)>,
    waiting_for: Vec<usize>,
    running: usize,
    idle: usize,
}

impl Schedule {
    /// `edges` are pairs of a task and one that it depends on.
    pub fn new(count: usize, edges: impl Iterator<Item = (usize, usize)>) -> Schedule {
        let (mut dependents, mut dependency_counts) = (vec![Vec::new(); count], vec![0; count]);
        for (task, dependency) in edges {
            dependents[dependency].push(task);
            dependency_counts[task] += 1;
        }
        let mut schedule = Schedule { dependents, dependency_counts, priorities: vec![0; count] };
        for task in schedule.topological_order().into_iter().rev() {
            let longest = schedule.dependents[task].iter().map(|&dependent| schedule.priorities[dependent]).max();
            schedule.priorities[task] = 1 + longest.unwrap_or(0);
        }
        schedule
    }

    /// Kahn's algorithm. It leaves out the tasks that are stuck.
    fn topological_order(&self) -> Vec<usize> {
        let mut waiting_for = self.dependency_counts.clone();
        let mut order: Vec<usize> = (0..waiting_for.len()).filter(|&task| waiting_for[task] == 0).collect();
        let mut done = 0;
        while let Some(&task) = order.get(done) {
            order.extend(self.release(task, &mut waiting_for));
            done += 1;
        }
        order
    }

    /// The tasks that were waiting for nothing but `done`.
    fn release(&self, done: usize, waiting_for: &mut [usize]) -> impl Iterator<Item = usize> {
        self.dependents[done].iter().copied().filter(|&dependent| {
            waiting_for[dependent] -= 1;
            waiting_for[dependent] == 0
        })
    }

    /// Whether the task is in a cycle, or depends on one.
    pub fn is_stuck(&self, task: usize) -> bool {
        self.priorities[task] == 0
    }

    /// Runs every task that is not stuck. `work` must not panic.
    pub fn run(&self, workers: Workers, work: impl Fn(usize) + Sync) {
        let entry = |task: usize| (self.priorities[task], Reverse(task));
        let tasks = 0..self.priorities.len();
        let ready = tasks.clone().filter(|&task| self.dependency_counts[task] == 0).map(entry).collect();
        let shared = Mutex::new(Queue { ready, waiting_for: self.dependency_counts.clone(), running: 0, idle: 0 });
        let lock = || shared.lock().unwrap_or_else(PoisonError::into_inner);
        let changed = Condvar::new();
        workers.run(tasks.len(), || {
            let mut queue = lock();
            while !queue.ready.is_empty() || queue.running > 0 {
                let Some((_, Reverse(task))) = queue.ready.pop() else {
                    queue.idle += 1;
                    queue = changed.wait(queue).unwrap_or_else(PoisonError::into_inner);
                    queue.idle -= 1;
                    continue;
                };
                if queue.idle > 0 && !queue.ready.is_empty() {
                    changed.notify_one();
                }
                queue.running += 1;
                drop(queue);
                work(task);
                queue = lock();
                queue.running -= 1;
                let Queue { ready, waiting_for, .. } = &mut *queue;
                ready.extend(self.release(task, waiting_for).map(entry));
            }
            changed.notify_all();
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn order(schedule: &Schedule, threads: usize) -> Vec<usize> {
        let order = Mutex::new(Vec::new());
        schedule.run(Workers::new(Some(threads)), |task| order.lock().unwrap().push(task));
        order.into_inner().unwrap()
    }

    #[test]
    fn the_longest_chain_starts_first_and_cycles_never_do() {
        let schedule = Schedule::new(7, [(2, 3), (1, 2), (4, 5), (5, 4), (6, 5)].into_iter());
        assert_eq!(order(&schedule, 1), [3, 2, 0, 1]);
        assert_eq!((0..7).filter(|&task| schedule.is_stuck(task)).collect::<Vec<_>>(), [4, 5, 6]);
    }

    #[test]
    fn many_threads_respect_every_dependency() {
        let edges = || (1..500).flat_map(|task| [(task, task / 2), (task, task / 3)]);
        let order = order(&Schedule::new(500, edges()), 8);
        let position = |task| order.iter().position(|&other| other == task).unwrap();
        assert_eq!(order.len(), 500);
        assert!(edges().all(|(task, dependency)| position(dependency) < position(task)));
    }
}

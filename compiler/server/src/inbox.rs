//! The messages that wait, and the way for one of them to interrupt work.
//!
//! A question about one module can lead to checking a thousand. Before each, the analysis passes a checkpoint, which
//! unwinds the stack if the work is no longer the most urgent. What was finished stays known, so little is lost.

use crate::transport::Incoming;
use serde_json::Value;
use std::cell::RefCell;
use std::collections::VecDeque;
use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::Duration;

pub struct Inbox {
    receiver: Receiver<Incoming>,
    queue: RefCell<VecDeque<Incoming>>,
    yields_to: RefCell<Option<Interruption>>,
}

pub enum Interruption {
    AnyMessage,
    /// The cancelling of the request with this id.
    Cancellation(Value),
}

impl Inbox {
    pub fn new(receiver: Receiver<Incoming>) -> Inbox {
        Inbox { receiver, queue: RefCell::default(), yields_to: RefCell::default() }
    }

    pub fn next(&self, patience: Duration) -> Result<Incoming, RecvTimeoutError> {
        self.queue.borrow_mut().pop_front().map_or_else(|| self.receiver.recv_timeout(patience), Ok)
    }

    /// The result of `work`, unless `interruption` comes first.
    pub fn unless<T>(&self, interruption: Interruption, work: impl FnOnce() -> T) -> Option<T> {
        self.yields_to.replace(Some(interruption));
        let result = panic::catch_unwind(AssertUnwindSafe(|| {
            self.checkpoint();
            work()
        }));
        self.yields_to.take();
        match result {
            Err(payload) if !payload.is::<Interrupted>() => panic::resume_unwind(payload),
            result => result.ok(),
        }
    }

    pub fn checkpoint(&self) {
        let mut queue = self.queue.borrow_mut();
        queue.extend(self.receiver.try_iter());
        let is_interrupted = match &*self.yields_to.borrow() {
            None => false,
            Some(Interruption::AnyMessage) => !queue.is_empty(),
            Some(Interruption::Cancellation(id)) => queue.iter().any(|message| {
                matches!(message, Incoming::Notification { method, params } if method == "$/cancelRequest" && params["id"] == *id)
            }),
        };
        if is_interrupted {
            panic::resume_unwind(Box::new(Interrupted));
        }
    }
}

struct Interrupted;

#[cfg(test)]
mod tests {
    use super::*;
    use serde_json::json;
    use std::sync::mpsc;

    #[test]
    fn work_stops_at_the_first_checkpoint_after_its_interruption() {
        let (sender, receiver) = mpsc::channel();
        let inbox = Inbox::new(receiver);
        let cancel = |id| Incoming::Notification { method: "$/cancelRequest".to_owned(), params: json!({"id": id}) };
        let mut passed = Vec::new();
        let result = inbox.unless(Interruption::Cancellation(json!(3)), || {
            for id in 1..=5 {
                sender.send(cancel(id)).unwrap();
                inbox.checkpoint();
                passed.push(id);
            }
        });
        assert_eq!((result, passed), (None, vec![1, 2]));
        assert_eq!(inbox.unless(Interruption::AnyMessage, || ()), None);
        assert_eq!(std::iter::from_fn(|| inbox.next(Duration::ZERO).ok()).count(), 3);
        assert_eq!(inbox.unless(Interruption::AnyMessage, || 1), Some(1));
    }
}

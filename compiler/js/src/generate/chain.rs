//! Chains of thousands of `else if`s.
//!
//! Each `else if` is one more level to a JavaScript parser, and Node gives up after a few thousand.
//! So a long chain is cut into pieces, each of which raises a flag if the next one is to run.

use super::{Destination, Generator};
use minires_lower::ir::{ExprId, ExprKind};

/// More than the tallest expression, so that a cut never falls inside a `? :`.
const PIECE: usize = 250;

impl Generator<'_> {
    /// Writes the `if` at `id`, if it starts a long chain. Where branches return, they are written without `else`.
    pub(super) fn long_chain(&mut self, id: ExprId, destination: Destination) -> Option<()> {
        let mut cut = (destination != Destination::Return).then(|| self.next_cut(id))??;
        let (span, mut latest) = (self.code[id].span, None);
        let mut flag = self.next_flag(&mut latest, span);
        self.cuts.insert(cut, flag);
        self.deliver(id, destination);
        loop {
            self.cuts.remove(&cut);
            let Some(next_cut) = self.next_cut(cut) else { break };
            let next_flag = self.next_flag(&mut latest, span);
            self.cuts.insert(next_cut, next_flag);
            self.when_flagged(flag, cut, destination);
            (cut, flag) = (next_cut, next_flag);
        }
        self.when_flagged(flag, cut, destination);
        Some(())
    }

    /// The `if` that is one piece further on, provided that another whole piece follows it.
    fn next_cut(&self, id: ExprId) -> Option<ExprId> {
        let next = |&link: &ExprId| match self.code[link].kind {
            ExprKind::If(_, _, otherwise) if !self.cuts.contains_key(&link) => Some(otherwise),
            _ => None,
        };
        let mut links = std::iter::successors(Some(id), next);
        links.nth(PIECE).filter(|_| links.nth(PIECE).is_some())
    }
}

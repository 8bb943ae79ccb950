//! An account of inference and signature matching, for `minires inspect infer` and the playground.
//!
//! The checker calls a hook wherever there is something to tell. Each hook first tests whether
//! tracing is on, so a build makes no text. What the solver did comes from the solver's own steps.

mod bindings;
mod draw;
mod inference;
mod matching;
mod step;
mod unification;

pub use step::*;

use crate::checker::Checker;
use crate::solver::Level;
use minires_diagnostics::Span;

#[derive(Default)]
pub(crate) struct Trace {
    is_on: bool,
    steps: Vec<TraceStep>,
    depth: u32,
    story: Story,
    /// The item of a module that is being checked, and the level that it started at.
    item: Span,
    base: Level,
    names: draw::Names,
    /// The variables that the value restriction has let go, since values only come out through them.
    outputs: Vec<crate::solver::TypeId>,
    bindings: Vec<bindings::Binding>,
}

impl TraceStep {
    fn new(kind: StepKind, span: Span, text: String) -> TraceStep {
        TraceStep { kind, span, text, ..TraceStep::default() }
    }

    fn about(self, types: impl IntoIterator<Item = DrawnType>) -> TraceStep {
        TraceStep { types: types.into_iter().collect(), ..self }
    }

    fn failing_if(self, failed: bool) -> TraceStep {
        TraceStep { failed, ..self }
    }
}

impl Trace {
    /// A type or a module starts a level too. Counting from the item leaves those out.
    fn shown_level(&self, level: Level) -> u32 {
        level.saturating_sub(self.base)
    }
}

impl Checker<'_> {
    /// Runs `tell`, if there is a trace.
    #[inline]
    fn tracing(&mut self, tell: impl FnOnce(&mut Self)) {
        #[cold]
        fn rarely<'a>(checker: &mut Checker<'a>, tell: impl FnOnce(&mut Checker<'a>)) {
            tell(checker)
        }
        if self.trace.is_on {
            rarely(self, tell);
        }
    }

    fn tell(&mut self, step: TraceStep) {
        let Trace { depth, story, .. } = self.trace;
        let level = self.trace.shown_level(self.types.level);
        self.trace.steps.push(TraceStep { depth, story, level, ..step });
    }

    /// Tells a step, and has those that follow stand inside it until [`end_step`](Self::end_step).
    fn begin_step(&mut self, step: TraceStep) {
        self.tell(step);
        self.trace.depth += 1;
    }

    pub fn end_step(&mut self) {
        self.tracing(|checker| {
            let span = checker.trace.steps.last().map_or(checker.trace.item, |last| last.span);
            checker.catch_up(span);
            checker.trace.depth -= 1;
        });
    }

    pub fn start_trace(&mut self) {
        self.trace.is_on = true;
        self.types.record_steps();
    }

    /// Runs a comparison that the checker needs for its own ends, and that the program does not show.
    pub fn untraced<T>(&mut self, compare: impl FnOnce(&mut Self) -> T) -> T {
        let was_on = std::mem::take(&mut self.trace.is_on);
        let result = compare(self);
        self.trace.is_on = was_on;
        result
    }

    pub fn trace_item(&mut self, span: Span) {
        self.tracing(|checker| {
            checker.catch_up(checker.trace.item);
            checker.trace.item = span;
            if checker.trace.depth == 0 {
                checker.trace.base = checker.types.level;
                checker.trace.names.start_item();
            }
        });
    }

    /// The steps, and each variable of a `let` with its final type.
    pub fn finish_trace(&mut self) -> (Vec<TraceStep>, Vec<TraceStep>) {
        let bindings = self.describe_bindings();
        (std::mem::take(&mut self.trace.steps), bindings)
    }
}

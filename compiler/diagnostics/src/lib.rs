//! Spans and diagnostics for minires.

//! Modules that depend on each other, and the error that shows the way round.

use minires_diagnostics::{Diagnostic, FileKind, Label, Span};
use minires_syntax::Name;
use serde::{Deserialize, Serialize};
use std::collections::HashSet;
use std::hash::Hash;

pub const CYCLE_CODE: &str = "E506";

/// How many steps of a cycle are shown with their source lines.
const SHOWN_STEPS: usize = 20;

/// A name in the source that may be another file.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Mention {
    pub name: Name,
    pub file: FileKind,
    pub span: Span,
}

/// A module of a cycle, and the place where it names the next.
#[derive(Clone, Copy)]
pub struct Link {
    pub unit: Name,
    pub module: Name,
    pub mention: Mention,
}

/// The cycles among the `stuck` modules, which are those that are in one or depend on one.
///
/// Each depends on another, which `next` gives with the edge to it. Following it must come back to one met before.
pub fn find_cycles<Unit: Copy + Eq + Hash, Edge>(
    stuck: &[Unit],
    next: impl Fn(Unit) -> Option<(Unit, Edge)>,
) -> Vec<Vec<(Unit, Edge)>> {
    let (mut seen, mut cycles) = (HashSet::new(), Vec::new());
    for &start in stuck {
        let (mut walk, mut unit) = (Vec::new(), start);
        while let Some((target, edge)) = next(unit)
            && seen.insert(unit)
        {
            walk.push((unit, edge));
            unit = target;
        }
        cycles.extend(walk.iter().position(|&(step, _)| step == unit).map(|entry| walk.split_off(entry)));
    }
    cycles
}

/// The error for a cycle, which belongs to the module of its first link.
pub fn describe_cycle(cycle: &[Link]) -> Diagnostic {
    let step = |at: usize| format!("`{}` uses `{}` here", cycle[at].module, cycle[(at + 1) % cycle.len()].module);
    let way: Vec<&str> = cycle.iter().chain(&cycle[..1]).map(|link| link.module.as_str()).collect();
    let message = format!("These modules form a dependency cycle: {}.", way.join(" → "));
    let mut diagnostic = Diagnostic::error(CYCLE_CODE, cycle[0].mention.span, message)
        .in_file(cycle[0].mention.file)
        .with_caption(step(0))
        .with_help("Move what they share to a module of its own, or pass it as an argument.");
    diagnostic.labels.extend(cycle.iter().enumerate().take(SHOWN_STEPS).skip(1).map(|(at, link)| Label {
        module: Some(link.unit.to_string()),
        file: link.mention.file,
        span: link.mention.span,
        message: step(at),
    }));
    diagnostic
}

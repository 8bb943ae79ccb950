//! What can be wrong with a program, and how that is put into words.
//!
//! Inference reports a problem as data. Each kind has an enum here, with all its wording beside it.
//! A problem is worded at once, because the types that it mentions go on changing. All that its words can draw on is
//! in [`Wording`].

mod call;
mod coercion;
mod declaration;
mod expression;
mod hints;
mod identity;
mod jsx;
mod member;
mod mismatch;
mod module;
mod name;
mod pattern;
mod react;
mod regions;
mod signature;
mod source;
mod warning;
mod weakness;
mod wording;
pub mod words;

pub use call::CallProblem;
pub use coercion::CoercionProblem;
pub use declaration::DeclarationProblem;
pub use expression::ExpressionProblem;
pub use member::MemberProblem;
pub use mismatch::Mismatch;
pub use module::ModuleProblem;
pub use name::NameProblem;
pub use pattern::PatternProblem;
pub use signature::SignatureMismatch;
pub use warning::Warning;
pub use weakness::WeakValue;
pub use wording::Wording;

use crate::checker::Checker;
use minires_diagnostics::{Diagnostic, Span};
use minires_syntax::{Name, Parsed};
use regions::Regions;

pub trait Problem {
    fn describe(self, span: Span, wording: &mut Wording) -> Diagnostic;
}

/// The passes that need no types word their own problems.
impl Problem for Diagnostic {
    fn describe(self, _: Span, _: &mut Wording) -> Diagnostic {
        self
    }
}

/// Past this many errors in one file, the rest are counted but not worded.
const MOST_ERRORS: usize = 200;

#[derive(Default)]
pub struct Problems {
    diagnostics: Vec<Diagnostic>,
    errors: usize,
    is_arena_full: bool,
    regions: Regions,
    /// The variables whose values are being checked, which `rec` would have brought into scope.
    pub being_defined: Vec<(Name, Span)>,
    /// The members whose types have variables that could not be generalised.
    pub weak_values: Vec<WeakValue>,
    /// The modules that were not found, each with the index of its diagnostic.
    missing_modules: Vec<(Name, usize)>,
    /// The parts of the source whose errors all follow from one, each with the index of its diagnostic.
    covered: Vec<(Span, usize)>,
    /// An item had such an error that it is not known what it defines.
    pub has_lost_members: bool,
    /// What the items with syntax errors seemed to define. These names are not reported as missing.
    pub lost_names: rustc_hash::FxHashSet<Name>,
}

/// How much had been reported at some moment.
#[derive(Clone, Copy)]
pub struct Checkpoint {
    diagnostics: usize,
    errors: usize,
}

impl Problems {
    /// Syntax errors count. Warnings do not, even those that will stop the build.
    pub fn error_count(&self) -> usize {
        self.errors
    }

    /// Counts an error that the parser has reported, so that nothing which follows from it is.
    pub fn note_syntax_error(&mut self) {
        self.errors += 1;
    }

    /// Counts the file's syntax errors beforehand, since not each leaves a node in the tree.
    pub fn count_syntax_errors(&mut self, file: &Parsed) {
        self.errors += usize::from(file.diagnostics.iter().any(Diagnostic::is_error));
    }

    /// Whether the module `name` was found missing before. From now on it was.
    pub fn has_reported_module(&mut self, name: Name) -> bool {
        let is_known = self.missing_modules.iter().any(|&(own, _)| own == name);
        self.missing_modules.extend((!is_known).then_some((name, self.diagnostics.len())));
        self.errors += usize::from(is_known);
        is_known
    }

    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint { diagnostics: self.diagnostics.len(), errors: self.errors }
    }

    /// Forgets what was reported after `checkpoint`, and tells whether there was an error in it.
    pub fn discard_since(&mut self, checkpoint: Checkpoint) -> bool {
        self.diagnostics.truncate(checkpoint.diagnostics);
        self.is_arena_full = self.is_arena_full && self.diagnostics.iter().any(|kept| kept.code.as_str() == "E112");
        self.missing_modules.retain(|&(_, index)| index < checkpoint.diagnostics);
        self.covered.retain(|&(_, index)| index < checkpoint.diagnostics);
        std::mem::replace(&mut self.errors, checkpoint.errors) > checkpoint.errors
    }
}

impl Checker<'_> {
    #[cold]
    pub fn report(&mut self, span: Span, problem: impl Problem) {
        if self.types.is_full() {
            // Types are no longer made, so whatever else seems wrong follows from that.
            return self.report_full_arena(span);
        }
        if self.problems.errors > MOST_ERRORS && !self.problems.diagnostics.is_empty() {
            self.problems.errors += 1;
            return;
        }
        // Looking for a hint may unify types, which must leave no trace.
        let (diagnostic, covers) = self.hypothetically(|checker| {
            let mut wording = checker.wording();
            (problem.describe(span, &mut wording), wording.covers)
        });
        let problems = &mut self.problems;
        problems.errors += usize::from(diagnostic.is_error());
        if !problems.covered.iter().any(|(place, _)| place.contains(span)) {
            problems.covered.extend(covers.map(|place| (place, problems.diagnostics.len())));
            problems.diagnostics.push(words::in_sentences(diagnostic));
        }
    }

    /// Reports it if the types of this file have outgrown the arena.
    pub fn require_room(&mut self, span: Span) {
        if self.types.is_full() {
            self.report_full_arena(span);
        }
    }

    #[cold]
    fn report_full_arena(&mut self, span: Span) {
        self.problems.errors += 1;
        if !std::mem::replace(&mut self.problems.is_arena_full, true) {
            let diagnostic = ExpressionProblem::TooManyTypes.describe(span, &mut self.wording());
            self.problems.diagnostics.push(words::in_sentences(diagnostic));
        }
    }

    /// Runs a pass that words its own problems, and reports them.
    pub fn reporting<T>(&mut self, pass: impl FnOnce(&mut Vec<Diagnostic>) -> T) -> T {
        let mut found = Vec::new();
        let result = pass(&mut found);
        found.into_iter().for_each(|diagnostic| self.report(diagnostic.span, diagnostic));
        result
    }

    /// Everything reported, in the order of the source, with each warning as its settings have it.
    pub fn finish_problems(&mut self, file: &Parsed) -> Vec<Diagnostic> {
        let mut diagnostics = file.diagnostics_with(std::mem::take(&mut self.problems.diagnostics));
        diagnostics.sort_by_key(|diagnostic| diagnostic.span);
        // Some syntax is checked twice, such as the annotation of a recursive module.
        diagnostics.dedup();
        self.problems.regions.apply(&self.options.warnings, diagnostics)
    }
}

//! Keeps the editor's diagnostics true, in steps that are small enough to fit between its messages.
//!
//! Every change starts a new round over everything: the edited document, the other open ones, and after a pause the
//! rest of each project in use. The analysis knows what is unaffected, so most steps cost next to nothing. Whatever
//! a whole round did not meet is withdrawn.

use crate::analysis::Root;
use crate::transport::Outbox;
use crate::world::World;
use crate::{diagnostics, uri};
use gen_lsp_types::{self as lsp, DiagnosticSeverity, Uri};
use indexmap::IndexMap;
use minires_ide::FileId;
use minires_project::Role;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::VecDeque;
use std::path::PathBuf;

#[derive(Clone)]
pub enum Step {
    Document(PathBuf),
    /// Lists the steps for the files that are not open.
    Survey,
    File(Root, FileId),
    Withdraw,
}

#[derive(Default)]
pub struct Publisher {
    steps: VecDeque<Step>,
    /// What the editor shows, by [`key`].
    shown: FxHashMap<PathBuf, lsp::PublishDiagnosticsParams>,
    met: FxHashSet<PathBuf>,
    /// The problems of configurations and of files' names, by [`key`].
    reports: IndexMap<PathBuf, (Uri, Vec<lsp::Diagnostic>)>,
}

/// Editors escape URIs in different ways.
fn key(uri: &Uri) -> PathBuf {
    uri::to_path(uri).unwrap_or_else(|| uri.0.clone().into())
}

impl Publisher {
    pub fn start_round(&mut self, world: &World, outbox: &mut Outbox) {
        self.steps = world.documents.keys().rev().cloned().map(Step::Document).chain([Step::Survey]).collect();
        self.met.clear();
        let old = std::mem::take(&mut self.reports);
        for analysis in world.projects.values().filter(|analysis| analysis.is_in_use) {
            for report in &analysis.project.reports {
                let (uri, diagnostic) = diagnostics::of_report(world, analysis, report);
                // Some editors show only the diagnostics of open files.
                if report.is_error() && !old.contains_key(&key(&uri)) && !self.reports.contains_key(&key(&uri)) {
                    let message = format!("minires: {}", report.diagnostic.message);
                    outbox.notify::<lsp::ShowMessageNotification>(lsp::ShowMessageParams::new(
                        lsp::MessageType::Warning,
                        message,
                    ));
                }
                let (_, listed) = self.reports.entry(key(&uri)).or_insert((uri, Vec::new()));
                if !listed.contains(&diagnostic) {
                    listed.push(diagnostic);
                }
            }
        }
    }

    /// The editor may forget the diagnostics of a document that it opens or closes.
    pub fn doubt(&mut self, uri: &Uri) {
        self.shown.entry(key(uri)).and_modify(|shown| shown.version = Some(i32::MIN));
    }

    pub fn next_step(&self) -> Option<&Step> {
        self.steps.front()
    }

    pub fn finish_step(&mut self) {
        self.steps.pop_front();
    }

    pub fn perform(&mut self, step: &Step, world: &World, outbox: &mut Outbox) {
        match step {
            Step::Document(path) => {
                let document = &world.documents[path];
                self.publish(
                    document.uri.clone(),
                    Some(document.version),
                    diagnostics::of_document(world, path, document),
                    outbox,
                );
            }
            Step::Survey => self.survey(world),
            Step::File(root, file) => {
                let Some(analysis) = world.projects.get(root) else { return };
                let Some(path) = analysis.path(*file) else { return };
                self.publish(world.uri(&path), None, diagnostics::of_file(world, analysis, *file), outbox);
            }
            Step::Withdraw => {
                let known =
                    self.reports.values().map(|(uri, _)| uri).chain(self.shown.values().map(|shown| &shown.uri));
                for uri in known.cloned().collect::<Vec<_>>() {
                    if !self.met.contains(&key(&uri)) {
                        self.publish(uri, None, Vec::new(), outbox);
                    }
                }
            }
        }
    }

    /// Puts the news of a panic in the place of the diagnostics that `step` would have given.
    pub fn fail(&mut self, step: &Step, message: String, world: &World, outbox: &mut Outbox) {
        let path = match step {
            Step::Document(path) => Some(path.clone()),
            Step::File(root, file) => world.projects.get(root).and_then(|analysis| analysis.path(*file)),
            Step::Survey | Step::Withdraw => None,
        };
        let Some(path) = path else { return };
        let version = world.documents.get(&path).map(|document| document.version);
        self.publish(world.uri(&path), version, vec![diagnostics::notice(DiagnosticSeverity::Error, message)], outbox);
    }

    fn survey(&mut self, world: &World) {
        for (root, analysis) in
            world.projects.iter().filter(|(root, each)| matches!(root, Root::Folder(_)) && each.is_in_use)
        {
            let project = &analysis.project;
            let local = project.modules().filter(|&unit| project.package_of(unit).role == Role::Local);
            for unit in local.map(|unit| &project.units[unit]) {
                let files = unit.file_kinds().iter().map(|&kind| FileId { unit: unit.name, kind });
                let closed = files.filter(|file| !analysis.open.contains_key(file));
                self.steps.extend(closed.map(|file| Step::File(root.clone(), file)));
            }
        }
        self.steps.push_back(Step::Withdraw);
    }

    /// Only an open document has a version. It is told even that all is well, so that the editor knows it was checked.
    fn publish(&mut self, uri: Uri, version: Option<i32>, mut diagnostics: Vec<lsp::Diagnostic>, outbox: &mut Outbox) {
        let key = key(&uri);
        diagnostics.extend(self.reports.get(&key).into_iter().flat_map(|(_, reports)| reports.clone()));
        let is_blank = version.is_none() && diagnostics.is_empty();
        let params = lsp::PublishDiagnosticsParams { uri, version, diagnostics };
        if self.shown.remove(&key).map_or(!is_blank, |shown| shown != params) {
            outbox.notify::<lsp::PublishDiagnosticsNotification>(params.clone());
        }
        if !is_blank {
            self.shown.insert(key.clone(), params);
        }
        self.met.insert(key);
    }
}

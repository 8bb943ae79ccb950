//! The first step for each module: find out whether it changed, and which modules it mentions.

use super::cache::Record;
use super::plan::{Plan, Task};
use crate::Problem;
use crate::files::stamp::{FileStamp, ReadError};
use crate::files::text::{self, MAX_FILE_SIZE};
use crate::model::{Content, UnitId};
use minires_diagnostics::{Diagnostic, FileKind, Span};
use minires_driver::{Mention, Source};
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

#[derive(Default)]
pub struct Scan {
    pub stamp: FileStamp,
    /// Empty for the library, which is not part of the graph.
    pub mentions: Vec<Mention>,
    /// Absent if the files were as the cache has them. Taken by whoever compiles the module.
    source: Mutex<Option<Result<Source, Diagnostic>>>,
}

impl Scan {
    /// Parses the task's files, unless they hold what they did when `previous` was recorded.
    pub fn new(plan: &Plan, task: Task, previous: Option<&Record>) -> Scan {
        Scan::of_files(plan, task.unit, plan.file_kinds(task), previous)
    }

    pub fn of_files(plan: &Plan, unit: UnitId, kinds: &[FileKind], previous: Option<&Record>) -> Scan {
        let files: Vec<PathBuf> = kinds.iter().map(|&kind| plan.project.file(unit, kind)).collect();
        if let Some(record) = previous.filter(|record| record.sources.vouches_for(plan.project.files(), &files)) {
            return Scan::unchanged(record.sources, record);
        }
        match (read(plan, unit, kinds, &files), previous) {
            (Ok((stamp, _)), Some(record)) if stamp.contents == record.sources.contents => {
                Scan::unchanged(stamp, record)
            }
            (Ok((stamp, contents)), _) => match parse(plan, unit, kinds, contents) {
                Ok(source) => {
                    let mentions = if plan.project.is_module(unit) { source.mentions() } else { Vec::new() };
                    Scan { stamp, mentions, source: Mutex::new(Some(Ok(source))) }
                }
                Err(error) => Scan::failed(*error),
            },
            (Err(error), _) => Scan::failed(*error),
        }
    }

    pub fn failed(error: Diagnostic) -> Scan {
        Scan { source: Mutex::new(Some(Err(error))), ..Scan::default() }
    }

    fn unchanged(stamp: FileStamp, record: &Record) -> Scan {
        Scan { stamp, mentions: record.product.mentions.clone(), source: Mutex::new(None) }
    }

    pub fn has_source(&self) -> bool {
        self.source.lock().unwrap_or_else(PoisonError::into_inner).is_some()
    }

    pub fn take_source(&self) -> Option<Result<Source, Diagnostic>> {
        self.source.lock().unwrap_or_else(PoisonError::into_inner).take()
    }
}

fn read(
    plan: &Plan,
    unit: UnitId,
    kinds: &[FileKind],
    files: &[PathBuf],
) -> Result<(FileStamp, Vec<Vec<u8>>), Box<Diagnostic>> {
    if let Content::Embedded(module) = plan.project.units[unit].content {
        let text = |kind: &FileKind| match kind {
            FileKind::Implementation => module.implementation.into(),
            FileKind::Interface => module.interface.unwrap_or_default().into(),
        };
        let contents: Vec<Vec<u8>> = kinds.iter().map(text).collect();
        return Ok((FileStamp::of_contents(&contents), contents));
    }
    FileStamp::read(plan.project.files(), files, MAX_FILE_SIZE).map_err(|ReadError { index, cause }| {
        let path = plan.project.path(unit, kinds[index]);
        Problem::Unreadable { path, cause }.at(Span::default()).in_file(kinds[index]).into()
    })
}

fn parse(plan: &Plan, unit: UnitId, kinds: &[FileKind], contents: Vec<Vec<u8>>) -> Result<Source, Box<Diagnostic>> {
    let options = plan.project.syntax_options(unit);
    let mut source = Source::default();
    for (&kind, bytes) in kinds.iter().zip(contents) {
        let decoded = text::decode(bytes, &plan.project.path(unit, kind));
        match decoded.error {
            Some(error) => return Err(error.in_file(kind).into()),
            None => source.add(kind, decoded.text, &options),
        }
    }
    let preprocessors = &plan.project.package_of(unit).config.language.preprocessors;
    let need = source.files().find_map(|(kind, file)| Some(preprocessors.first_need(file)?.in_file(kind)));
    need.map_or(Ok(source), |error| Err(error.into()))
}

//! Builds one unit: reuses its record if that still holds, and otherwise compiles and writes it.

use super::cache::{Cache, Key, Product, Record, StoredInterface};
use super::observer::{Observer, Obstacle};
use super::plan::{Plan, Slot, Task};
use super::reason::{Cause, Reason};
use super::{Builder, Outcome, Scan, Status};
use crate::Problem;
use crate::files::stamp::{FileStamp, Fingerprint};
use crate::model::{Content, Role, UnitId};
use crate::parallel::guard::catch_panic;
use minires_diagnostics::{Diagnostic, FileKind, Span};
use minires_driver::{Compiled, Link, Mention, Source, compile, describe_cycle, has_errors};
use minires_syntax::Name;
use minires_typing::Interface;
use std::sync::Arc;

pub fn scan(plan: &Plan, cache: &Cache, task: Task) -> Scan {
    let previous = cache.records.get(&plan.key(task));
    let previous = previous.filter(|record| record.product.settings == plan.fingerprint(task.unit));
    catch_panic(|| Scan::new(plan, task, previous))
        .unwrap_or_else(|cause| Scan::failed(plan.internal_error(task, cause)))
}

impl Plan<'_> {
    pub fn key(&self, task: Task) -> Key {
        let unit = &self.project.units[task.unit];
        let copy_for =
            task.home.filter(|&home| home != unit.package).map(|home| self.project.packages[home].name.clone());
        Key { unit: unit.name, stem: unit.stem.clone(), copy_for }
    }

    pub fn internal_error(&self, task: Task, cause: String) -> Diagnostic {
        Problem::Internal { path: self.project.path(task.unit, FileKind::Implementation), cause }.at(Span::default())
    }
}

impl Builder<'_> {
    pub(super) fn build(&self, task: Task) -> Outcome {
        let unit = &self.project().units[task.unit];
        let result = catch_panic(|| match &unit.content {
            Content::Namespace(aliases) => Outcome::of_namespace(unit.name, aliases),
            Content::Embedded(_) if task.home.is_some() => self.build_file(task, &scan(self.plan, self.cache, task)),
            _ => self.build_file(task, self.graph.scan(task.unit)),
        });
        result.unwrap_or_else(|cause| Outcome::unbuilt(vec![self.plan.internal_error(task, cause)]))
    }

    fn build_file(&self, task: Task, scan: &Scan) -> Outcome {
        let observer = Observer::new(self, task.unit);
        let is_stuck = self.graph.is_stuck(task.unit);
        if !is_stuck {
            self.graph.edges(task.unit).iter().for_each(|edge| _ = observer.require(edge.target));
        }
        if is_stuck || observer.obstacle() == Some(Obstacle::NoInterface) {
            return Outcome::of_syntax_only(scan.take_source());
        }
        match self.reuse(task, scan, &observer) {
            Ok(record) if observer.obstacle().is_none() => Outcome::built(record),
            Ok(record) => Outcome { status: Status::Blocked, record: None, ..Outcome::built(record) },
            Err(cause) => Outcome { reason: Some(Reason(cause)), ..self.compile_file(task, scan, observer) },
        }
    }

    fn reuse(&self, task: Task, scan: &Scan, observer: &Observer) -> Result<Record, Cause> {
        let Record { sources, outputs, product } =
            self.cache.records.get(&self.plan.key(task)).ok_or(Cause::NotCached)?;
        if sources.contents != scan.stamp.contents {
            return Err(Cause::Source);
        }
        if product.settings != self.plan.fingerprint(task.unit) {
            return Err(Cause::Settings);
        }
        if let Some(&outdated) = product.observations.iter().find(|&&observation| !observer.confirms(observation)) {
            return Err(Cause::Outdated(outdated));
        }
        let outputs = if self.outputs.is_some() && observer.obstacle().is_none() {
            let files = self.project().files();
            let confirm = |&(slot, stamp): &(Slot, FileStamp)| {
                Some((slot, stamp.confirm(files, &self.plan.output_file(task, slot))?))
            };
            outputs.iter().map(confirm).collect::<Option<_>>().ok_or(Cause::Output)?
        } else {
            outputs.clone()
        };
        Ok(Record { sources: scan.stamp, outputs, product: Arc::clone(product) })
    }

    fn compile_file(&self, task: Task, scan: &Scan, observer: Observer) -> Outcome {
        let source = match scan.take_source() {
            Some(Ok(source)) => source,
            Some(Err(error)) => return Outcome::unbuilt(vec![error]),
            None => return self.compile_file(task, &Scan::new(self.plan, task, None), observer),
        };
        let mut compiled = compile(&source, &self.plan.settings(task), &observer);
        let is_local = self.project().package_of(task.unit).role == Role::Local;
        compiled.diagnostics.retain(|diagnostic| is_local || diagnostic.is_error());
        // Nearly every build needs the library's interfaces, and they are shared with builds that have another pack.
        let store = |own| if task.home.is_some() { self.pack.store(own) } else { StoredInterface::inline(own) };
        let interface = compiled.interface.take().map(store).map(Arc::new);
        match (observer.obstacle(), interface) {
            (Some(Obstacle::Cycle(other)), _) => Outcome::unbuilt(vec![self.cycle_error(task.unit, other, scan)]),
            (Some(Obstacle::NoInterface), _) => Outcome::of_syntax_only(Some(Ok(source))),
            (None, Some(interface)) if !has_errors(&compiled.diagnostics) => {
                let unwritten = |problem: Problem| Outcome::unbuilt(vec![problem.at(Span::default())]);
                self.keep(task, scan, observer, Arc::clone(&interface), compiled)
                    .unwrap_or_else(|problem| Outcome { interface: Some(interface), ..unwritten(problem) })
            }
            (_, interface) => Outcome { interface, ..Outcome::unbuilt(compiled.diagnostics) },
        }
    }

    /// Writes the outputs of a module that has no errors, and makes its record.
    fn keep(
        &self,
        task: Task,
        scan: &Scan,
        observer: Observer,
        interface: Arc<StoredInterface>,
        compiled: Compiled,
    ) -> Result<Outcome, Problem> {
        let project = self.project();
        let outputs = self.outputs.map_or(Ok(Vec::new()), |outputs| outputs.write(task, &compiled.outputs))?;
        let is_embedded = |&name: &Name| project.unit_named(name).is_some_and(|unit| project.is_embedded(unit));
        let product = Product {
            settings: self.plan.fingerprint(task.unit),
            mentions: scan.mentions.clone(),
            observations: observer.finish(&compiled.diagnostics),
            interface,
            summary_fingerprint: Fingerprint::of(&compiled.summary),
            summary: compiled.summary,
            warnings: compiled.diagnostics,
            gentype_exports: compiled.gentype_exports,
            embedded_imports: compiled.imports.into_iter().filter(is_embedded).collect(),
        };
        Ok(Outcome::built(Record { sources: scan.stamp, outputs, product: Arc::new(product) }))
    }

    /// For a cycle that the graph cannot see, since it passes through a namespace.
    fn cycle_error(&self, unit: UnitId, other: UnitId, scan: &Scan) -> Diagnostic {
        let project = self.project();
        let link = |unit: UnitId, next: UnitId, scan: &Scan| {
            let (name, namespace) = (project.units[next].module, project.package_of(next).config.namespace.as_deref());
            let found = scan.mentions.iter().find(|mention| mention.name == name || Some(&*mention.name) == namespace);
            let mention = *found.unwrap_or(&Mention { name, file: FileKind::Implementation, span: Span::default() });
            Link { unit: project.units[unit].name, module: project.units[unit].module, mention }
        };
        let back = (unit != other).then(|| link(other, unit, self.graph.scan(other)));
        describe_cycle(&Vec::from_iter([link(unit, other, scan)].into_iter().chain(back)))
    }
}

impl Outcome {
    fn built(record: Record) -> Outcome {
        let (interface, diagnostics) = (Some(Arc::clone(&record.product.interface)), record.product.warnings.clone());
        Outcome { status: Status::Built, interface, record: Some(record), diagnostics, reason: None }
    }

    fn unbuilt(diagnostics: Vec<Diagnostic>) -> Outcome {
        let status = if has_errors(&diagnostics) { Status::Failed } else { Status::Blocked };
        Outcome { status, diagnostics, ..Outcome::default() }
    }

    /// Without the interfaces that a module needs, any complaint about its types might be false.
    fn of_syntax_only(source: Option<Result<Source, Diagnostic>>) -> Outcome {
        Outcome::unbuilt(match source {
            Some(Ok(source)) => source.syntax_errors(),
            Some(Err(error)) => vec![error],
            None => Vec::new(),
        })
    }

    fn of_namespace(name: Name, aliases: &[(Name, Name)]) -> Outcome {
        let interface = StoredInterface::inline(Interface::of_aliases(name, aliases.iter().copied()));
        Outcome { status: Status::Built, interface: Some(Arc::new(interface)), ..Outcome::default() }
    }
}

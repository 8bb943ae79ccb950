//! Works out from the configuration and the options how each unit is to be compiled, and into which files.

use crate::config::SourceMaps;
use crate::files::paths;
use crate::files::stamp::Fingerprint;
use crate::model::{Package, PackageId, Project, Role, UnitId};
use crate::outputs::state_folder::RUN_FOLDER;
use crate::{Mode, Options};
use la_arena::ArenaMap;
use minires_diagnostics::{FileKind, WarningSettings};
use minires_driver::{
    Goal, MapTarget, Output, OutputKind, Settings, SourceMapLink, Target, TypeScript, declarations_name,
};
use serde::{Deserialize, Serialize};
use std::path::PathBuf;

/// One piece of work, with its own entry in the cache.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Task {
    pub unit: UnitId,
    /// The package that gets the outputs. Absent for the library, of which only interfaces are wanted until an
    /// output turns out to import an embedded module: then that is compiled for the importer's package.
    pub home: Option<PackageId>,
}

/// Which of a module's outputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Slot {
    pub kind: OutputKind,
    /// The number of the entry of `package-specs`.
    pub target: usize,
}

impl Slot {
    pub fn of(output: &Output) -> Slot {
        Slot { kind: output.kind, target: output.target }
    }
}

pub struct Plan<'a> {
    pub project: &'a Project,
    pub options: &'a Options,
    source_maps: Option<SourceMaps>,
    /// Whether the maps are only for `minires run`, and so stay in `lib/minires`.
    has_private_maps: bool,
    declarations: bool,
    /// The packages that have TypeScript outputs, and can find the types of React.
    with_react_types: Vec<PackageId>,
    /// Covers every setting that can change what the package's modules compile to.
    fingerprints: ArenaMap<PackageId, Fingerprint>,
}

impl<'a> Plan<'a> {
    pub fn new(project: &'a Project, options: &'a Options) -> Plan<'a> {
        let configured = project.root_package().config.source_maps;
        let is_on =
            options.source_map || if options.mode == Mode::Watch { configured.in_watch } else { configured.in_builds };
        let has_private_maps = !is_on && options.mode == Mode::Run;
        let private = has_private_maps.then_some(SourceMaps { link: SourceMapLink::Hidden, ..configured });
        let source_maps = is_on.then_some(configured).or(private);
        let declarations = options.declarations || project.root_package().config.declarations;
        let has_react_types =
            |package: &Package| (declarations || package.config.gentype.is_some()) && project.has_react_types(package);
        let with_react_types =
            project.packages.iter().filter(|(_, own)| has_react_types(own)).map(|(id, _)| id).collect();
        let fingerprints = ArenaMap::new();
        let mut plan =
            Plan { project, options, source_maps, has_private_maps, declarations, with_react_types, fingerprints };
        let maps = source_maps.map(|maps| (maps.link, maps.includes_source));
        let shared = Fingerprint::of((project.library, project.output_specs(), options.optimize));
        for (id, package) in project.packages.iter() {
            let config = &package.config;
            let maps = (package.role != Role::Library).then_some((maps, has_private_maps.then_some(&package.path)));
            let own = (package.role, plan.warnings(package), &config.language, &config.post_build, maps);
            let typescript = (declarations, &config.gentype, &package.shims, plan.with_react_types.contains(&id));
            let names = (&config.namespace, &config.namespace_entry);
            plan.fingerprints
                .insert(id, Fingerprint::of((shared, own, typescript, names, project.syntax_features(package))));
        }
        plan
    }

    /// The modules to build, along with what they need.
    pub fn roots(&self) -> Vec<UnitId> {
        let is_chosen = |&unit: &UnitId| {
            let name = || self.project.units[unit].file_name(FileKind::Implementation);
            self.options.filter.as_ref().is_none_or(|filter| filter.is_match(&name()))
        };
        self.project.modules().filter(is_chosen).collect()
    }

    /// The task that gives dependents what they need of `unit`.
    pub fn task(&self, unit: UnitId) -> Task {
        let is_library = self.project.package_of(unit).role == Role::Library;
        Task { unit, home: (!is_library).then_some(self.project.units[unit].package) }
    }

    pub fn fingerprint(&self, unit: UnitId) -> Fingerprint {
        let unit = &self.project.units[unit];
        Fingerprint::of((self.fingerprints[unit.package], unit.name, unit.file_kinds()))
    }

    /// The files that the task reads.
    pub fn file_kinds(&self, task: Task) -> &'static [FileKind] {
        let kinds = self.project.units[task.unit].file_kinds();
        if task.home.is_some() { kinds } else { &kinds[kinds.len().saturating_sub(1)..] }
    }

    pub fn settings(&self, task: Task) -> Settings {
        let count = if self.options.mode == Mode::Check { 0 } else { self.project.output_specs().len() };
        let targets = || Goal::JavaScript((0..count).map(|target| self.target(task, target)).collect());
        let goal = if task.home.is_some() { targets() } else { Goal::Interface };
        let mut settings = Settings { optimize: self.options.optimize, goal, ..self.project.settings(task.unit) };
        settings.typing.warnings = self.warnings(self.project.package_of(task.unit));
        settings.typescript = TypeScript {
            declarations: self.declarations,
            gentype: self.project.gentype(task.unit),
            has_react_types: self.with_react_types.contains(&self.project.units[task.unit].package),
        };
        settings
    }

    /// The kinds of output that a module may have for each entry of `package-specs`. It need not have them all.
    fn output_kinds(&self) -> Vec<OutputKind> {
        let has_map_file = self.source_maps.is_some_and(|maps| maps.link != SourceMapLink::Inline);
        let others =
            [has_map_file.then_some(OutputKind::SourceMap), self.declarations.then_some(OutputKind::Declarations)];
        [OutputKind::JavaScript].into_iter().chain(others.into_iter().flatten()).collect()
    }

    pub fn output_file(&self, Task { unit, home }: Task, Slot { kind, target }: Slot) -> PathBuf {
        let (project, spec) = (self.project, &self.project.output_specs()[target]);
        let code = || project.output_file_in(home.unwrap_or(project.units[unit].package), unit, spec);
        match kind {
            OutputKind::JavaScript => code(),
            OutputKind::SourceMap if self.has_private_maps => {
                project.state_folder().join(format!("{RUN_FOLDER}/{}.{target}.map", project.units[unit].name))
            }
            OutputKind::SourceMap => code().with_added_extension("map"),
            OutputKind::Declarations => {
                let code = code();
                code.with_file_name(declarations_name(&code.file_name().unwrap_or_default().to_string_lossy()))
            }
            OutputKind::GenType => project.generated_file(unit),
        }
    }

    /// Every file that a module of the project may be compiled to, by its path from the project's folder.
    pub fn possible_outputs(&self) -> Vec<(Task, String)> {
        let targets = 0..self.project.output_specs().len();
        let slots: Vec<Slot> =
            targets.flat_map(|target| self.output_kinds().into_iter().map(move |kind| Slot { kind, target })).collect();
        let outputs = self.project.modules().map(|unit| self.task(unit)).flat_map(|task| {
            let generated =
                self.project.gentype_config(task.unit).map(|_| Slot { kind: OutputKind::GenType, target: 0 });
            slots
                .iter()
                .copied()
                .chain(generated)
                .map(move |slot| (task, self.project.output_path(&self.output_file(task, slot))))
        });
        outputs.collect()
    }

    /// Whether there are source maps that the outputs do not name.
    pub fn has_unlinked_maps(&self) -> bool {
        self.source_maps.is_some_and(|maps| maps.link == SourceMapLink::Hidden)
    }

    fn target(&self, task: Task, target: usize) -> Target {
        let source_map = self.source_maps.filter(|_| self.project.is_module(task.unit)).map(|maps| {
            let file = |kind| self.output_file(task, Slot { kind, target });
            let (output, map) = (file(OutputKind::JavaScript), file(OutputKind::SourceMap));
            let source = self.project.file(task.unit, FileKind::Implementation);
            MapTarget {
                output_name: output.file_name().unwrap_or_default().to_string_lossy().into_owned(),
                source_path: paths::relative(map.parent().unwrap_or(&map), &source),
                includes_source: maps.includes_source,
                link: maps.link,
            }
        });
        Target { format: self.project.output_specs()[target].format, source_map }
    }

    fn warnings(&self, package: &Package) -> WarningSettings {
        let mut warnings = package.warnings();
        if let Some(spec) = self.options.warn_error.as_ref().filter(|_| package.role == Role::Local) {
            if self.options.replaces_warnings {
                warnings = package.config.language.warnings_of_flags.clone();
                warnings.enable(spec);
            }
            warnings.make_errors(spec);
        }
        warnings
    }
}

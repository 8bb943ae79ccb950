//! Works out from the configuration and the options how each unit is to be compiled, and into which files.

use crate::config::{OutputSpec, SourceMaps};
use crate::disk::paths;
use crate::disk::witness::Fingerprint;
use crate::model::{Content, Package, PackageId, Project, Role, UnitId};
use crate::{Mode, Options};
use la_arena::ArenaMap;
use minires_diagnostics::{FileKind, WarningSettings};
use minires_driver::{Goal, MapTarget, Settings, Target};
use minires_js::SourceMapLink;
use minires_syntax::{Dialect, JsxOptions};
use std::path::{Path, PathBuf};

/// One piece of work, with its own entry in the cache.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Task {
    pub unit: UnitId,
    /// False for the library, until an output turns out to import one of its embedded modules.
    pub wants_code: bool,
}

pub struct Plan<'a> {
    pub project: &'a Project,
    pub options: &'a Options,
    source_maps: Option<SourceMaps>,
    /// Covers every setting that can change what the package's modules compile to.
    fingerprints: ArenaMap<PackageId, Fingerprint>,
}

impl<'a> Plan<'a> {
    pub fn new(project: &'a Project, options: &'a Options) -> Plan<'a> {
        let source_maps = source_maps(project.root_package().config.source_maps, options);
        let mut plan = Plan { project, options, source_maps, fingerprints: ArenaMap::new() };
        let maps = source_maps.map(|maps| (maps.link, maps.includes_source));
        let shared = Fingerprint::of((project.library, project.output_specs(), maps, options.optimize));
        for (id, package) in project.packages.iter() {
            let config = &package.config;
            let own = (package.role, plan.warnings(package), &config.language, &config.post_build);
            let names = (&config.namespace, &config.namespace_entry);
            plan.fingerprints.insert(id, Fingerprint::of((shared, own, names, plan.syntax_features(package))));
        }
        plan
    }

    /// The task that gives dependents what they need of `unit`.
    pub fn task(&self, unit: UnitId) -> Task {
        Task { unit, wants_code: self.project.package_of(unit).role != Role::Library }
    }

    pub fn fingerprint(&self, unit: UnitId) -> Fingerprint {
        let unit = &self.project.units[unit];
        Fingerprint::of((self.fingerprints[unit.package], unit.name, unit.file_kinds()))
    }

    /// The files that the task reads.
    pub fn file_kinds(&self, task: Task) -> &'static [FileKind] {
        let kinds = self.project.units[task.unit].file_kinds();
        if task.wants_code { kinds } else { &kinds[kinds.len().saturating_sub(1)..] }
    }

    pub fn syntax_options(&self, unit: UnitId) -> minires_syntax::Options {
        let (jsx, dialect) = self.syntax_features(self.project.package_of(unit));
        minires_syntax::Options { module_name: self.project.units[unit].name, jsx, dialect }
    }

    pub fn settings(&self, task: Task) -> Settings {
        let (project, unit) = (self.project, task.unit);
        let warnings = self.warnings(project.package_of(unit));
        let specs = if self.options.mode == Mode::Check { &[] } else { project.output_specs() };
        let targets = specs.iter().map(|spec| self.target(unit, spec));
        Settings {
            syntax: self.syntax_options(unit),
            typing: minires_typing::Options {
                unit: project.units[unit].name,
                file_stem: minires_syntax::Name::new(project.units[unit].stem.rsplit('/').next().unwrap_or_default()),
                opens: project.opens(unit),
                warnings,
                trace: false,
            },
            file_name: file_name(&project.file(unit, FileKind::Implementation)),
            optimize: self.options.optimize,
            goal: if task.wants_code { Goal::JavaScript(targets.collect()) } else { Goal::Interface },
            typescript: Default::default(),
        }
    }

    /// The files that a unit is compiled to: for each spec its JavaScript, and then its map if that is a file.
    pub fn output_files(&self, unit: UnitId) -> Vec<PathBuf> {
        let has_map_file = self.source_maps_of(unit).is_some_and(|maps| maps.link != SourceMapLink::Inline);
        let files = self.project.output_specs().iter().flat_map(|spec| {
            let file = self.project.output_file(unit, spec);
            let map = has_map_file.then(|| file.with_added_extension("map"));
            [file].into_iter().chain(map)
        });
        files.collect()
    }

    pub fn target(&self, unit: UnitId, spec: &OutputSpec) -> Target {
        let source_map = self.source_maps_of(unit).map(|maps| {
            let output = self.project.output_file(unit, spec);
            let source = self.project.file(unit, FileKind::Implementation);
            MapTarget {
                output_name: file_name(&output),
                source_path: paths::relative(output.parent().unwrap_or(&output), &source),
                includes_source: maps.includes_source,
                link: maps.link,
            }
        });
        Target { format: spec.format, source_map }
    }

    fn source_maps_of(&self, unit: UnitId) -> Option<SourceMaps> {
        self.source_maps.filter(|_| matches!(self.project.units[unit].content, Content::Files { .. }))
    }

    fn warnings(&self, package: &Package) -> WarningSettings {
        if package.role != Role::Local {
            return WarningSettings::silent();
        }
        let mut warnings = package.config.language.warnings.clone();
        warnings.make_errors(self.options.warn_error.as_deref().unwrap_or_default());
        warnings
    }

    /// As in the official build, the root's JSX settings and experiments apply to its dependencies too.
    fn syntax_features(&self, package: &Package) -> (Option<JsxOptions>, Dialect) {
        let (root, own) = (&self.project.root_package().config.language, &package.config.language);
        let let_unwrap = root.dialect.let_unwrap || own.dialect.let_unwrap;
        (root.jsx.or(own.jsx), Dialect { let_unwrap, ..own.dialect })
    }
}

fn source_maps(configured: SourceMaps, options: &Options) -> Option<SourceMaps> {
    match options.mode {
        Mode::Run if configured.link == SourceMapLink::Hidden => {
            Some(SourceMaps { link: SourceMapLink::Linked, ..configured })
        }
        Mode::Run => Some(configured),
        Mode::Watch => (options.source_map || configured.in_watch).then_some(configured),
        Mode::Build | Mode::Check => (options.source_map || configured.in_builds).then_some(configured),
    }
}

fn file_name(file: &Path) -> String {
    file.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

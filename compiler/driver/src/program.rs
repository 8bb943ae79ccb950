//! A few files in memory, compiled against a library: a build with no configuration, no cache and one thread.
//!
//! A module is compiled when it is first asked for, by the caller or by another module.

use crate::cycles::{Link, Mention, describe_cycle, find_cycles};
use crate::{Compiled, Format, Goal, Library, MapTarget, OutputKind, Settings, Shown, Source, SourceMapLink};
use crate::{
    Stage, Surroundings, Target, TypeScript, View, compile, module_of_file, show, show_dependencies, standard_opens,
};
use indexmap::{IndexMap, IndexSet};
use minires_diagnostics::{Diagnostic, FileKind, Report, SourceFile, WarningSettings};
use minires_lower::Summary;
use minires_syntax::{Dialect, JsxOptions, Name, deep};
use minires_typing::{Imports, Interface};
use std::cell::{Cell, OnceCell};
use std::sync::Arc;

pub struct Program<'a> {
    library: &'a Library,
    options: ProgramOptions,
    /// By their unit names.
    modules: IndexMap<Name, Module>,
}

#[derive(Clone, Debug)]
pub struct ProgramOptions {
    pub format: Format,
    pub source_map: Option<SourceMapLink>,
    pub optimize: bool,
    /// Whether each module also gives a `Main.d.ts`.
    pub declarations: bool,
    pub jsx: Option<JsxOptions>,
    pub dialect: Dialect,
    pub warnings: WarningSettings,
}

/// The result of a whole program.
#[derive(Debug, Default)]
pub struct Built {
    /// Texts by their names, such as `Main.js`. They import each other from beside them. None if there is an error.
    pub files: IndexMap<String, String>,
    pub reports: Vec<Report>,
}

#[derive(Default)]
struct Module {
    /// Each with its name and its text.
    files: Vec<(FileKind, String, String)>,
    source: OnceCell<Source>,
    is_started: Cell<bool>,
    compiled: OnceCell<Compiled>,
}

impl Default for ProgramOptions {
    fn default() -> ProgramOptions {
        ProgramOptions {
            format: Format::EsModule,
            source_map: None,
            optimize: true,
            declarations: false,
            jsx: Some(JsxOptions { module: Name::new("React"), preserve: false }),
            dialect: Dialect { let_unwrap: true, ..Dialect::default() },
            warnings: WarningSettings::default(),
        }
    }
}

impl<'a> Program<'a> {
    /// Each file is a name, such as `Main.res` or `Cart.resi`, and a text. Files with other names are left out.
    pub fn new(library: &'a Library, options: ProgramOptions, files: &[(&str, &str)]) -> Program<'a> {
        let mut program = Program { library, options, modules: IndexMap::new() };
        for &(name, text) in files {
            if let Some((module, kind)) = module_of_file(name) {
                let files = &mut program.modules.entry(program.unit_name(module)).or_default().files;
                files.retain(|(earlier, ..)| *earlier != kind);
                files.push((kind, name.to_owned(), text.to_owned()));
            }
        }
        program
    }

    /// A module's own name, unless the library has that too.
    pub fn unit_name(&self, module: Name) -> Name {
        if self.library.resolve(module).is_some() { Name::new(&format!("{module}-2")) } else { module }
    }

    pub fn units(&self) -> impl Iterator<Item = Name> {
        self.modules.keys().copied()
    }

    /// The program's own modules, and those of the library that they import.
    pub fn build(&self) -> Built {
        let mut built = self.build_own();
        if built.files.is_empty() {
            return built;
        }
        let own = self.units().filter_map(|unit| self.compiled(unit));
        let mut imported: IndexSet<Name> = own.flat_map(|compiled| compiled.imports.iter().copied()).collect();
        let mut visited = 0;
        while let Some(&unit) = imported.get_index(visited) {
            if !self.modules.contains_key(&unit) {
                let compiled = self.library.compile(unit, self.options.format);
                built.add(unit, &compiled);
                imported.extend(compiled.imports);
            }
            visited += 1;
        }
        built
    }

    pub fn build_own(&self) -> Built {
        let mut built = Built { reports: self.cycles(), ..Built::default() };
        if !built.reports.is_empty() {
            return built;
        }
        for (unit, compiled) in self.units().filter_map(|unit| Some((unit, self.compiled(unit)?))) {
            built.reports.extend(compiled.diagnostics.iter().map(|diagnostic| self.report(unit, diagnostic)));
            built.add(unit, compiled);
        }
        if built.reports.iter().any(Report::is_error) {
            built.files.clear();
        }
        built
    }

    /// Absent if the unit is not the program's, or is the very one that asks.
    pub fn compiled(&self, unit: Name) -> Option<&Compiled> {
        let module = self.modules.get(&unit)?;
        if !module.is_started.replace(true) {
            let compiled = deep(|| compile(self.source(unit), &self.settings(unit), &self.surroundings(unit)));
            module.compiled.get_or_init(|| compiled);
        }
        module.compiled.get()
    }

    /// What `stage` makes of the file of this name.
    pub fn show(&self, stage: Stage, file_name: &str) -> Shown {
        let file = module_of_file(file_name).map(|(module, kind)| (self.unit_name(module), kind));
        let Some((unit, shown)) = file.filter(|(unit, _)| self.modules.contains_key(unit)) else {
            return Shown::default();
        };
        show(stage, &self.parse(unit, |kind| stage.reads(kind, shown)), self.settings(unit), &self.surroundings(unit))
    }

    pub fn show_dependencies(&self, unit: Name, view: View) -> String {
        show_dependencies(unit, view, |unit| self.edges(unit).into_keys().collect())
    }

    /// The program's other units that `unit` names, each with the first place where it does.
    fn edges(&self, unit: Name) -> IndexMap<Name, Mention> {
        let mut edges = IndexMap::new();
        for mention in self.source(unit).mentions() {
            let target = self.unit_name(mention.name);
            if target != unit && self.modules.contains_key(&target) {
                edges.entry(target).or_insert(mention);
            }
        }
        edges
    }

    fn cycles(&self) -> Vec<Report> {
        let mut stuck: IndexMap<_, _> = self.units().map(|unit| (unit, self.edges(unit))).collect();
        let next = |stuck: &IndexMap<Name, IndexMap<Name, Mention>>, unit| {
            stuck[&unit].iter().map(|(&target, &mention)| (target, mention)).find(|edge| stuck.contains_key(&edge.0))
        };
        while let Some(free) = stuck.keys().copied().find(|&unit| next(&stuck, unit).is_none()) {
            stuck.shift_remove(&free);
        }
        let link = |&(unit, mention): &(Name, Mention)| Link { unit, module: unit, mention };
        let cycles = find_cycles(&Vec::from_iter(stuck.keys().copied()), |unit| next(&stuck, unit));
        let links = cycles.iter().map(|cycle| cycle.iter().map(link).collect::<Vec<_>>());
        links.map(|cycle| self.report(cycle[0].unit, &describe_cycle(&cycle))).collect()
    }

    /// The parsed files of one of the program's units.
    pub fn source(&self, unit: Name) -> &Source {
        self.modules[&unit].source.get_or_init(|| self.parse(unit, |_| true))
    }

    fn parse(&self, unit: Name, is_wanted: impl Fn(FileKind) -> bool) -> Source {
        let (mut source, options) = (Source::default(), self.settings(unit).syntax);
        for (kind, _, text) in self.modules[&unit].files.iter().filter(|(kind, ..)| is_wanted(*kind)) {
            source.add(*kind, text.clone(), &options);
        }
        source
    }

    pub fn settings(&self, unit: Name) -> Settings {
        let ProgramOptions { format, source_map, optimize, declarations, jsx, dialect, warnings } =
            self.options.clone();
        let file_name = self.file(unit, FileKind::Implementation).map_or(String::new(), |(name, _)| name);
        let source_map = source_map.map(|link| MapTarget {
            output_name: format!("{unit}.js"),
            source_path: file_name.clone(),
            includes_source: true,
            link,
        });
        let opens = standard_opens().into_iter().filter_map(|module| self.library.resolve(module)).collect();
        Settings {
            syntax: minires_syntax::Options { module_name: unit, jsx, dialect },
            typing: minires_typing::Options { unit, file_stem: unit, opens, warnings, trace: false, analysis: None },
            file_name,
            optimize,
            goal: Goal::JavaScript(vec![Target { format, source_map }]),
            typescript: TypeScript { declarations, ..TypeScript::default() },
        }
    }

    /// The other modules, as `unit` sees them.
    pub fn surroundings(&self, unit: Name) -> impl Surroundings {
        Neighbours { program: self, unit }
    }

    /// Pairs one of `unit`'s diagnostics with the files that it points into.
    pub fn report(&self, unit: Name, diagnostic: &Diagnostic) -> Report {
        let file =
            |unit, kind| self.file(unit, kind).map(|(name, text)| Arc::new(SourceFile::new(name, text.to_owned())));
        let own = file(unit, diagnostic.file);
        Report::new(diagnostic.clone(), own, |label| file(label.module.as_deref().map_or(unit, Name::new), label.file))
    }

    /// The name and the text of a file, of the program or of the library.
    pub fn file(&self, unit: Name, kind: FileKind) -> Option<(String, &str)> {
        match self.modules.get(&unit) {
            Some(module) => module.files.iter().find(|file| file.0 == kind).map(|file| (file.1.clone(), &*file.2)),
            None => {
                let extension = if kind == FileKind::Interface { "resi" } else { "res" };
                Some((format!("{unit}.{extension}"), self.library.text(unit, kind)?))
            }
        }
    }
}

impl Built {
    fn add(&mut self, unit: Name, compiled: &Compiled) {
        for output in &compiled.outputs {
            let suffix = match output.kind {
                OutputKind::JavaScript => "js",
                OutputKind::SourceMap => "js.map",
                OutputKind::Declarations => "d.ts",
                OutputKind::GenType => "gen.tsx",
            };
            self.files.insert(format!("{unit}.{suffix}"), output.text.clone());
        }
    }
}

struct Neighbours<'a> {
    program: &'a Program<'a>,
    unit: Name,
}

impl Imports for Neighbours<'_> {
    fn resolve(&self, name: Name) -> Option<Name> {
        let own = self.program.unit_name(name);
        let is_other = own != self.unit && self.program.modules.contains_key(&own);
        is_other.then_some(own).or_else(|| self.program.library.resolve(name))
    }

    fn interface(&self, unit: Name) -> Option<Interface> {
        self.program.library.interface(unit).or_else(|| self.program.compiled(unit)?.interface.clone())
    }

    fn visible_modules(&self) -> Vec<Name> {
        let own = self.program.units().filter(|&unit| unit != self.unit && !unit.contains('-'));
        own.chain(self.program.library.visible_modules()).collect()
    }

    fn needs_official_library(&self, path: &str) -> bool {
        self.program.library.needs_official_library(path)
    }
}

impl minires_lower::Imports for Neighbours<'_> {
    fn summary(&self, unit: Name) -> Option<Summary> {
        Some(self.program.compiled(unit)?.summary.clone())
    }
}

impl Surroundings for Neighbours<'_> {
    fn specifier(&self, target: usize, unit: Name) -> String {
        self.program.library.specifier(target, unit)
    }

    fn declarations_specifier(&self, target: usize, unit: Name) -> Option<String> {
        self.program.modules.contains_key(&unit).then(|| self.specifier(target, unit))
    }

    fn text(&self, unit: Name, kind: FileKind) -> Option<String> {
        let (_, text) = self.program.file(unit, kind).filter(|_| self.program.modules.contains_key(&unit))?;
        Some(text.to_owned())
    }
}

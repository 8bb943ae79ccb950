//! What `rescript.json` means to a build.

mod gentype;
mod json;
mod language;
mod output;
mod preprocessors;
mod sources;

pub use gentype::GenTypeConfig;
pub use json::ConfigFile;
pub use language::Language;
pub use output::{OutputSpec, SourceMaps};
pub use sources::SourceFolder;

use crate::Problem;
use json::{Checked, Setting};
use minires_diagnostics::{Report, Span};
use std::path::{Path, PathBuf};

/// The keys that are read, or that are meant for other tools. A warning tells of any other.
const KNOWN_KEYS: &str = "$schema allowed-dependents bs-dependencies bs-dev-dependencies bsc-flags compiler-flags \
    declarations dependencies dev-dependencies editor experimental-features gentypeconfig js-post-build jsx name namespace \
    namespace-entry package-specs pinned-dependencies ppx-flags reanalyze sourceMap sources suffix \
    version warnings";

#[derive(Debug, Default)]
pub struct Config {
    pub file: ConfigFile,
    pub name: String,
    pub namespace: Option<String>,
    /// The one module of a namespaced package that other packages see.
    pub namespace_entry: Option<String>,
    pub sources: Vec<SourceFolder>,
    pub dependencies: Vec<Dependency>,
    pub dev_dependencies: Vec<Dependency>,
    pub allowed_dependents: Option<Vec<String>>,
    pub language: Language,
    pub outputs: Vec<OutputSpec>,
    pub source_maps: SourceMaps,
    /// Whether the outputs have TypeScript declarations.
    pub declarations: bool,
    pub gentype: Option<GenTypeConfig>,
    /// Absent for an installed package, whose commands are not run.
    pub post_build: Option<String>,
    /// About settings that have no effect.
    pub warnings: Vec<Report>,
}

/// A package that a configuration lists, and where it does.
#[derive(Clone, Debug)]
pub struct Dependency {
    pub name: String,
    pub span: Span,
}

/// What a package is to the build, which decides how much of its configuration counts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    /// Only the root says what is written and how.
    Root,
    Workspace,
    /// Outside both the root's folder and `node_modules`.
    Linked,
    Installed,
}

impl Standing {
    fn shows_warnings(self) -> bool {
        matches!(self, Standing::Root | Standing::Workspace)
    }
}

/// The files that may be the configuration of `folder`: under its present name, and its old one.
pub fn candidates(folder: &Path) -> impl Iterator<Item = PathBuf> {
    ["rescript.json", "bsconfig.json"].into_iter().map(|name| folder.join(name))
}

impl Config {
    pub(crate) fn read(file: ConfigFile, standing: Standing) -> Checked<Config> {
        let config = file.read(|top| {
            let mut config = Config::of_package(top, standing)?;
            if standing == Standing::Root {
                config.read_outputs(top)?;
            }
            Ok(config)
        })?;
        Ok(Config { file, ..config })
    }

    /// Makes a package that `monorepo` lists come out the same when it is built alone as when the whole is.
    pub(crate) fn defer_to(&mut self, monorepo: &ConfigFile) -> Checked<()> {
        let is_listed = |top: Setting| {
            let lists = [dependencies(top, "dependencies")?, dependencies(top, "dev-dependencies")?];
            Ok(lists.iter().flatten().any(|listed| listed.name == self.name))
        };
        if !monorepo.read(is_listed).unwrap_or(false) {
            return Ok(());
        }
        monorepo.read(|top| {
            let language = Language::read(top, Standing::Linked, &mut Vec::new())?;
            self.language.jsx = language.jsx.or(self.language.jsx);
            self.language.dialect.let_unwrap |= language.dialect.let_unwrap;
            self.read_outputs(top)
        })
    }

    /// The configuration for a file that belongs to no project.
    pub(crate) fn of_lone_file() -> Config {
        let source_maps = SourceMaps { in_builds: true, ..SourceMaps::default() };
        let outputs = vec![OutputSpec::of_lone_file()];
        Config { language: Language::of_lone_file(), outputs, source_maps, ..Config::default() }
    }

    fn read_outputs(&mut self, top: Setting) -> Checked<()> {
        self.outputs = output::specs(top)?;
        self.source_maps = top.optional("sourceMap", output::source_maps)?.unwrap_or_default();
        self.declarations = top.optional("declarations", Setting::boolean)?.unwrap_or(false);
        Ok(())
    }

    fn of_package(top: Setting, standing: Standing) -> Checked<Config> {
        let is_known = |member: &Setting| KNOWN_KEYS.split(' ').any(|known| known == member.key);
        let unknown = top.members().filter(|member| standing.shows_warnings() && !is_known(member));
        let mut warnings: Vec<Report> = unknown.map(|member| member.ignored(member.key)).collect();
        let name = top.required("name")?.string()?;
        let (sources, language) =
            (sources::folders(top, &mut warnings)?, Language::read(top, standing, &mut warnings)?);
        if !standing.shows_warnings() {
            warnings.clear();
        }
        let post_build = top.optional("js-post-build", |setting| {
            if standing == Standing::Installed {
                warnings.push(*setting.report(Problem::PostBuildSkipped { package: name.to_owned() }));
                return Ok(None);
            }
            Ok(Some(setting.required("cmd")?.string()?.to_owned()))
        })?;
        Ok(Config {
            name: name.to_owned(),
            namespace: top.optional("namespace", |setting| namespace(setting, name))?.flatten(),
            namespace_entry: top.optional("namespace-entry", Setting::string)?.map(str::to_owned),
            sources,
            dependencies: dependencies(top, "dependencies")?,
            dev_dependencies: dependencies(top, "dev-dependencies")?,
            allowed_dependents: top.optional("allowed-dependents", Setting::strings)?,
            language,
            gentype: top.optional("gentypeconfig", GenTypeConfig::read)?,
            post_build: post_build.flatten(),
            warnings,
            ..Config::default()
        })
    }
}

/// The list under `key`, or under its old name.
fn dependencies(top: Setting, key: &str) -> Checked<Vec<Dependency>> {
    let Some(list) = top.get(key).or_else(|| top.get(&format!("bs-{key}"))) else { return Ok(Vec::new()) };
    Ok(list.strings()?.into_iter().zip(list.each()).map(|(name, one)| Dependency { name, span: one.span() }).collect())
}

fn namespace(setting: Setting, package: &str) -> Checked<Option<String>> {
    match (setting.as_bool(), setting.as_str()) {
        (Some(false), _) => Ok(None),
        (Some(true), _) | (_, Some("true")) => Ok(Some(module_case(package))),
        (_, Some(name)) => Ok(Some(module_case(name))),
        _ => Err(setting.invalid("`true`, `false` or a name")),
    }
}

/// `@shop/web-client` becomes `ShopWebClient`.
fn module_case(name: &str) -> String {
    let word = |word: &str| {
        let mut word = word.replace(|letter: char| !letter.is_ascii_alphanumeric() && letter != '_', "");
        word.get_mut(..1).map(str::make_ascii_uppercase);
        word
    };
    name.split(['/', '-']).map(word).collect()
}

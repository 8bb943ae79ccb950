//! What `rescript.json` means to a build.

mod json;
mod language;
mod output;
mod sources;

pub use json::ConfigFile;
pub use language::Language;
pub use output::{OutputSpec, SourceMaps};
pub use sources::SourceFolder;

use json::{Checked, Setting};
use minires_diagnostics::Report;
use serde_json::Value;
use std::path::{Path, PathBuf};

/// The keys that are read, or that are meant for other tools. A warning tells of any other.
const KNOWN_KEYS: &str = "$schema allowed-dependents bs-dependencies bs-dev-dependencies bsc-flags compiler-flags \
    dependencies dev-dependencies editor experimental-features gentypeconfig js-post-build jsx name namespace \
    namespace-entry package-specs pinned-dependencies pp-flags ppx-flags reanalyze sourceMap sources suffix \
    version warnings";

#[derive(Debug, Default)]
pub struct Config {
    pub file: ConfigFile,
    pub name: String,
    pub namespace: Option<String>,
    /// The one module of a namespaced package that other packages see.
    pub namespace_entry: Option<String>,
    pub sources: Vec<SourceFolder>,
    pub dependencies: Vec<String>,
    pub dev_dependencies: Vec<String>,
    pub allowed_dependents: Option<Vec<String>>,
    pub language: Language,
    pub outputs: Vec<OutputSpec>,
    pub source_maps: SourceMaps,
    pub post_build: Option<String>,
    /// Settings that have no effect.
    pub remarks: Vec<Report>,
}

/// The configuration file of `folder`, under its present or its old name.
pub fn find(folder: &Path) -> Option<PathBuf> {
    ["rescript.json", "bsconfig.json"].iter().map(|name| folder.join(name)).find(|file| file.exists())
}

impl Config {
    /// Reads `file`, which messages call `path`. Only the root's configuration says what is written and how.
    pub fn read(file: &Path, path: String, is_root: bool) -> Checked<Config> {
        let (file, value) = ConfigFile::read(file, path)?;
        let top = Setting { file: &file, key: "The configuration", value: &value }.object()?;
        let mut config = Config::of_package(top, is_root)?;
        if is_root {
            config.outputs = output::specs(top)?;
            config.source_maps = top.optional("sourceMap", output::source_maps)?.unwrap_or_default();
            if let Some(setting) = top.get("gentypeconfig") {
                return Err(setting.unsupported("genType"));
            }
        }
        Ok(Config { file, ..config })
    }

    /// Makes a package of a monorepo come out the same when it is built alone as when the whole is.
    pub fn defer_to(&mut self, monorepo: Config) {
        self.outputs = monorepo.outputs;
        self.source_maps = monorepo.source_maps;
        self.language.jsx = monorepo.language.jsx.or(self.language.jsx);
        self.language.dialect.let_unwrap |= monorepo.language.dialect.let_unwrap;
    }

    /// The configuration for a file that belongs to no project.
    pub fn of_lone_file() -> Config {
        Config { language: Language::of_lone_file(), outputs: vec![OutputSpec::of_lone_file()], ..Config::default() }
    }

    fn of_package(top: Setting, is_root: bool) -> Checked<Config> {
        refuse_preprocessors(top)?;
        let mut remarks = unknown_keys(top);
        let name = top.required("name")?.string()?;
        let names = |key, old_key| top.get(key).or(top.get(old_key)).map_or(Ok(Vec::new()), Setting::strings);
        let post_build = top.optional("js-post-build", |setting| setting.required("cmd")?.string())?;
        Ok(Config {
            name: name.to_owned(),
            namespace: top.optional("namespace", |setting| namespace(setting, name))?.flatten(),
            namespace_entry: top.optional("namespace-entry", Setting::string)?.map(str::to_owned),
            sources: sources::folders(top, &mut remarks)?,
            dependencies: names("dependencies", "bs-dependencies")?,
            dev_dependencies: names("dev-dependencies", "bs-dev-dependencies")?,
            allowed_dependents: top.optional("allowed-dependents", Setting::strings)?,
            language: Language::read(top, is_root, &mut remarks)?,
            post_build: post_build.map(str::to_owned),
            remarks,
            ..Config::default()
        })
    }
}

fn unknown_keys(top: Setting) -> Vec<Report> {
    let keys = top.value.as_object().into_iter().flat_map(|object| object.keys());
    let unknown = keys.filter(|&key| !KNOWN_KEYS.split(' ').any(|known| known == key));
    unknown.filter_map(|key| Some(top.get(key)?.ignored(key))).collect()
}

fn refuse_preprocessors(top: Setting) -> Checked<()> {
    let mut settings = ["ppx-flags", "pp-flags"].into_iter().filter_map(|key| top.get(key));
    // The official build too leaves out the coverage tool, which many published packages list.
    let is_needed = |tool: Setting| !tool.value.to_string().contains("bisect");
    match settings.find(|setting| setting.each().any(is_needed)) {
        Some(setting) => Err(setting.unsupported("preprocessors (ppx)")),
        None => Ok(()),
    }
}

fn namespace(setting: Setting, package: &str) -> Checked<Option<String>> {
    match setting.value {
        Value::Bool(enabled) => Ok(enabled.then(|| module_case(package))),
        Value::String(name) if name == "true" => Ok(Some(module_case(package))),
        Value::String(name) => Ok(Some(module_case(name))),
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

//! The settings that say what is written: `package-specs`, `suffix` and `sourceMap`.

use super::json::{Checked, Setting};
use minires_js::{Format, SourceMapLink};

/// One way in which every module is written.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct OutputSpec {
    pub format: Format,
    /// Beside the source, rather than under `lib`.
    pub is_in_source: bool,
    pub suffix: String,
}

impl OutputSpec {
    pub(super) fn of_lone_file() -> OutputSpec {
        OutputSpec { format: Format::EsModule, is_in_source: true, suffix: ".res.mjs".to_owned() }
    }

    /// The folder of a package in which the source folders are mirrored.
    pub fn folder(&self) -> &'static str {
        match self.format {
            _ if self.is_in_source => "",
            Format::EsModule => "lib/es6",
            Format::CommonJs => "lib/js",
        }
    }
}

pub fn specs(top: Setting) -> Checked<Vec<OutputSpec>> {
    let suffix = top.optional("suffix", suffix)?.unwrap_or(".js");
    let default = OutputSpec { format: Format::CommonJs, is_in_source: true, suffix: suffix.to_owned() };
    let Some(listed) = top.get("package-specs") else { return Ok(vec![default]) };
    let mut specs: Vec<OutputSpec> = Vec::new();
    for setting in listed.each() {
        let spec = spec(setting, &default)?;
        if specs.iter().any(|other| (other.folder(), &other.suffix) == (spec.folder(), &spec.suffix)) {
            return Err(listed.invalid("entries that write different files: give each its own `suffix`"));
        }
        specs.push(spec);
    }
    Ok(if specs.is_empty() { vec![default] } else { specs })
}

fn spec(setting: Setting, default: &OutputSpec) -> Checked<OutputSpec> {
    // A format's bare name is the older form, from when outputs went to `lib` by default.
    let is_bare = setting.as_str().is_some();
    let module = if is_bare { setting } else { setting.object()?.required("module")? };
    let format = match module.string()? {
        "esmodule" | "es6" | "es6-global" => Format::EsModule,
        "commonjs" => Format::CommonJs,
        _ => return Err(module.invalid("\"esmodule\" or \"commonjs\"")),
    };
    Ok(OutputSpec {
        format,
        is_in_source: setting.optional("in-source", Setting::boolean)?.unwrap_or(!is_bare),
        suffix: setting.optional("suffix", suffix)?.unwrap_or(&default.suffix).to_owned(),
    })
}

fn suffix(setting: Setting<'_>) -> Checked<&str> {
    let suffix = setting.string()?;
    let overwrites_sources = [".res", ".resi"].iter().any(|ending| suffix.to_ascii_lowercase().ends_with(ending));
    if !suffix.contains('.') || suffix.contains(['/', '\\']) || overwrites_sources {
        return Err(setting.invalid("the end of a JavaScript file's name, such as \".res.mjs\""));
    }
    Ok(suffix)
}

#[derive(Clone, Copy, Debug)]
pub struct SourceMaps {
    pub in_builds: bool,
    pub in_watch: bool,
    pub link: SourceMapLink,
    pub includes_source: bool,
}

impl Default for SourceMaps {
    fn default() -> SourceMaps {
        SourceMaps { in_builds: false, in_watch: false, link: SourceMapLink::Linked, includes_source: true }
    }
}

pub fn source_maps(setting: Setting) -> Checked<SourceMaps> {
    let enabled = if setting.as_bool().is_some() { setting } else { setting.object()?.required("enabled")? };
    let (in_builds, in_watch) = match (enabled.as_bool(), enabled.as_str()) {
        (Some(always), _) => (always, always),
        (_, Some("always")) => (true, true),
        (_, Some("dev")) => (false, true),
        _ => return Err(enabled.invalid("\"always\", \"dev\" or `false`")),
    };
    let link = setting.optional("mode", |mode| match mode.string()? {
        "linked" => Ok(SourceMapLink::Linked),
        "inline" => Ok(SourceMapLink::Inline),
        "hidden" => Ok(SourceMapLink::Hidden),
        _ => Err(mode.invalid("\"linked\", \"inline\" or \"hidden\"")),
    })?;
    let default = SourceMaps::default();
    let includes_source = setting.optional("sourcesContent", Setting::boolean)?.unwrap_or(default.includes_source);
    Ok(SourceMaps { in_builds, in_watch, link: link.unwrap_or(default.link), includes_source })
}

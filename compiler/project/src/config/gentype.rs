//! `gentypeconfig`. As in the official compiler, a key or a value that means nothing is passed over.

use super::json::{Checked, Setting};
use minires_js::Format;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct GenTypeConfig {
    /// By default, that of the outputs.
    pub format: Option<Format>,
    /// What takes the place of `.res` in the name of a generated file.
    pub suffix: String,
    pub resolution: Resolution,
    pub exports_interfaces: bool,
    /// Each module's name, with that of the file that describes its types.
    pub shims: Vec<(String, String)>,
}

/// TypeScript's `moduleResolution`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Resolution {
    Node,
    Node16,
    Bundler,
}

impl GenTypeConfig {
    pub(super) fn read(setting: Setting) -> Checked<GenTypeConfig> {
        let setting = setting.object()?;
        let text = |key| setting.get(key).and_then(Setting::as_str);
        Ok(GenTypeConfig {
            format: match text("module") {
                Some("commonjs") => Some(Format::CommonJs),
                Some("esmodule" | "es6") => Some(Format::EsModule),
                _ => None,
            },
            suffix: setting.optional("generatedFileExtension", suffix)?.unwrap_or_else(|| ".gen.tsx".to_owned()),
            resolution: match text("moduleResolution") {
                Some("node16") => Resolution::Node16,
                Some("bundler") => Resolution::Bundler,
                _ => Resolution::Node,
            },
            exports_interfaces: setting.get("exportInterfaces").and_then(Setting::as_bool).unwrap_or(false),
            shims: setting.get("shims").map(shims).unwrap_or_default(),
        })
    }
}

impl Resolution {
    /// How to import the TypeScript file at `path`.
    pub fn specifier(self, path: &str) -> String {
        match (self, path.rsplit_once('.').unwrap_or((path, ""))) {
            (Resolution::Bundler, _) => path.to_owned(),
            (_, (stem, "mts")) => format!("{stem}.mjs"),
            (_, (stem, "cts")) => format!("{stem}.cjs"),
            (Resolution::Node16, (stem, _)) => format!("{stem}.js"),
            (Resolution::Node, (stem, _)) => stem.to_owned(),
        }
    }
}

fn suffix(setting: Setting) -> Checked<String> {
    let suffix = setting.string()?;
    if suffix.contains(['/', '\\']) || suffix.ends_with(".res") || suffix.ends_with(".resi") {
        return Err(setting.invalid("the end of a TypeScript file's name, such as \".gen.tsx\""));
    }
    Ok(if suffix.trim_start_matches('.').contains('.') { suffix.to_owned() } else { format!("{suffix}.tsx") })
}

/// `{"Js": "Mine"}`, or the older `["Js=Mine"]`.
fn shims(setting: Setting) -> Vec<(String, String)> {
    let members = setting.members().filter_map(|member| Some((member.key, member.as_str()?)));
    let pairs = members.chain(setting.each().filter_map(|element| element.as_str()?.split_once('=')));
    pairs.map(|(module, shim)| (module.trim().to_owned(), format!("{}.shim.ts", shim.trim()))).collect()
}

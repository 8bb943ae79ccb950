//! All that is known about a module besides its text.

use crate::{Source, TypeScript};
use minires_js::{self as js, SourceMapLink};
use minires_lower as lower;

pub struct Settings {
    pub syntax: minires_syntax::Options,
    pub typing: minires_typing::Options,
    /// Without its folder, as in `Cart.res`.
    pub file_name: String,
    pub optimize: bool,
    pub goal: Goal,
    pub typescript: TypeScript,
}

pub enum Goal {
    /// Only the signature is wanted, so an interface file is enough.
    Interface,
    /// One JavaScript file for each target. With none, only the diagnostics.
    JavaScript(Vec<Target>),
}

pub struct Target {
    pub format: js::Format,
    pub source_map: Option<MapTarget>,
}

pub struct MapTarget {
    pub output_name: String,
    /// From the map's folder to the source.
    pub source_path: String,
    pub includes_source: bool,
    pub link: SourceMapLink,
}

impl Settings {
    pub fn context<'a>(&'a self, source: &'a Source) -> lower::Context<'a> {
        let Settings { file_name, optimize, .. } = self;
        lower::Context { unit: self.typing.unit, file_name, source: source.text(), optimize: *optimize }
    }

    pub fn js_options<'a>(&self, target: &'a Target, source: &'a Source) -> js::Options<'a> {
        let source_map = target.source_map.as_ref().map(|map| js::SourceMapOptions {
            file: &map.output_name,
            source_path: &map.source_path,
            source: source.text(),
            include_source: map.includes_source,
            link: map.link,
        });
        let preserve_jsx = self.syntax.jsx.is_some_and(|jsx| jsx.preserve)
            || source.implementation.as_ref().is_some_and(|file| file.parsed.ast.preserves_jsx);
        js::Options { format: target.format, preserve_jsx, source_map }
    }
}

//! What the command line can ask of a build.

#[derive(Clone, Debug)]
pub struct Options {
    pub mode: Mode,
    /// Warnings to turn into errors in the project's own packages, after those of the configuration.
    pub warn_error: Option<String>,
    /// Makes `warn_error` take the place of the configuration's `warnings`, and turn on those that it names.
    pub replaces_warnings: bool,
    /// Builds only the modules whose file's name matches, and those that they need.
    pub filter: Option<regex_lite::Regex>,
    /// Writes source maps, whatever the configuration says.
    pub source_map: bool,
    /// Writes TypeScript declarations, whatever the configuration says.
    pub declarations: bool,
    pub optimize: bool,
    /// By default, one for each core.
    pub threads: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Build,
    /// Reports diagnostics and writes nothing at all.
    Check,
    /// One of the builds of `watch`, which has the source maps that are enabled for `dev`.
    Watch,
    /// A build to run at once, which has source maps even if the outputs do not.
    Run,
}

impl Options {
    pub fn new(mode: Mode) -> Options {
        Options {
            mode,
            warn_error: None,
            replaces_warnings: false,
            filter: None,
            source_map: false,
            declarations: false,
            optimize: true,
            threads: None,
        }
    }
}

//! What the command line can ask of a build.

#[derive(Clone, Debug)]
pub struct Options {
    pub mode: Mode,
    /// Warnings to turn into errors in the project's own packages, after those of the configuration.
    pub warn_error: Option<String>,
    /// Writes source maps, whatever the configuration says.
    pub source_map: bool,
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
    /// A build to run at once, with source maps that Node can find.
    Run,
}

impl Options {
    pub fn new(mode: Mode) -> Options {
        Options { mode, warn_error: None, source_map: false, optimize: true, threads: None }
    }
}

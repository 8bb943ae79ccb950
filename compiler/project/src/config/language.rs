//! The settings that say how sources are read and checked: `jsx`, `experimental-features`, `compiler-flags`,
//! `ppx-flags` and `warnings`.

use super::Standing;
use super::json::{Checked, Setting};
use super::preprocessors::Preprocessors;
use crate::Problem;
use minires_diagnostics::{Report, WarningSettings};
use minires_syntax::{Dialect, Flag, JsxOptions, Name, read_flags};

#[derive(Clone, Debug, Default, Hash)]
pub struct Language {
    pub jsx: Option<JsxOptions>,
    pub dialect: Dialect,
    pub warnings: WarningSettings,
    /// The same without the key `warnings`.
    pub warnings_of_flags: WarningSettings,
    pub preprocessors: Preprocessors,
    /// The modules of `-open` flags, in order.
    pub opens: Vec<Name>,
    /// `-nopervasives`: the standard library is not opened.
    pub is_bare: bool,
}

impl Language {
    pub(super) fn of_lone_file() -> Language {
        let mut language = Language::default();
        language.enable_jsx();
        language
    }

    pub(super) fn read(top: Setting, standing: Standing, ignored: &mut Vec<Report>) -> Checked<Language> {
        let mut language = Language::default();
        top.optional("jsx", |jsx| language.read_jsx(jsx.object()?, standing == Standing::Root))?;
        if let Some(features) = top.optional("experimental-features", Setting::object)? {
            language.dialect.let_unwrap = features.optional("LetUnwrap", Setting::boolean)?.unwrap_or(false);
        }
        if let Some(flags) = top.get("compiler-flags").or(top.get("bsc-flags")) {
            language.read_flags(flags, ignored)?;
        }
        language.warnings_of_flags = language.warnings.clone();
        if let Some(warnings) = top.get("warnings").filter(|_| standing.shows_warnings()) {
            language.read_warnings(warnings.object()?)?;
        }
        language.preprocessors = Preprocessors::read(top, ignored)?;
        Ok(language)
    }

    /// A dependency may name an older version, since the root's applies to it.
    fn read_jsx(&mut self, jsx: Setting, is_root: bool) -> Checked<()> {
        match jsx.get("version") {
            Some(version) if version.as_number() == Some(4.0) => _ = self.enable_jsx(),
            Some(version) if is_root => return Err(version.invalid("4, the only version of JSX in ReScript 12")),
            _ => {}
        }
        if let Some(module) = jsx.optional("module", Setting::string)? {
            self.use_jsx_module(module);
        }
        if let (Some(options), Some(preserve)) = (&mut self.jsx, jsx.optional("preserve", Setting::boolean)?) {
            options.preserve = preserve;
        }
        Ok(())
    }

    fn enable_jsx(&mut self) -> &mut JsxOptions {
        self.jsx.get_or_insert(JsxOptions { module: Name::new("React"), preserve: false })
    }

    fn use_jsx_module(&mut self, module: &str) {
        self.enable_jsx().module = Name::new(if module == "react" { "React" } else { module });
    }

    fn read_warnings(&mut self, warnings: Setting) -> Checked<()> {
        if let Some(number) = warnings.get("number") {
            self.warnings.enable(valid_spec(number, number.string()?)?);
        }
        if let Some(error) = warnings.get("error") {
            self.warnings.make_errors(match error.as_bool() {
                Some(true) => "+a",
                Some(false) => "",
                _ => valid_spec(error, error.string()?)?,
            });
        }
        Ok(())
    }

    /// A flag and its argument may be one string, two, or an array of their own.
    fn read_flags(&mut self, flags: Setting, ignored: &mut Vec<Report>) -> Checked<()> {
        let strings: Vec<&str> = flags.each().flat_map(Setting::each).map(Setting::string).collect::<Checked<_>>()?;
        for flag in read_flags(&strings) {
            match flag {
                Flag::Open(module) => self.opens.push(Name::new(module)),
                Flag::Warnings(spec) => self.warnings.enable(valid_spec(flags, spec)?),
                Flag::WarningsAsErrors(spec) => self.warnings.make_errors(valid_spec(flags, spec)?),
                Flag::NoPervasives => self.is_bare = true,
                Flag::Jsx => _ = self.enable_jsx(),
                Flag::JsxModule(module) => self.use_jsx_module(module),
                Flag::JsxPreserve => self.enable_jsx().preserve = true,
                Flag::Dialect(dialect) => self.dialect.add(dialect),
                Flag::Harmless => {}
                Flag::Unsupported(word) => {
                    let problem = Problem::Unsupported { setting: word.to_owned(), feature: "such flag" };
                    return Err(flags.report(problem));
                }
                Flag::Unknown(word) => ignored.push(flags.ignored(word)),
                Flag::Incomplete(_) => return Err(flags.invalid("flags that each have their argument")),
            }
        }
        Ok(())
    }
}

fn valid_spec<'a>(setting: Setting, spec: &'a str) -> Checked<&'a str> {
    let expected = "a list of warnings such as \"+a-4-32..39\"";
    if WarningSettings::is_valid(spec) { Ok(spec) } else { Err(setting.invalid(expected)) }
}

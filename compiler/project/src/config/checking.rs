//! The settings that steer the type checker: `warnings` and `compiler-flags`.

use super::json::{Checked, Setting};
use crate::Problem;
use minires_diagnostics::{Report, WarningSettings};
use minires_syntax::Name;
use serde_json::Value;

/// Flags that only tune the official compiler's own workings, so that no program's meaning depends on them.
const HARMLESS_FLAGS: &str = "-absname -bs-cross-module-opt -bs-g -bs-no-bin-annot -bs-no-cross-module-opt \
    -bs-no-version-header -bs-super-errors -no-alias-deps -no-keep-locs -nostdlib -uncurried";

#[derive(Clone, Debug, Default)]
pub struct Checking {
    pub warnings: WarningSettings,
    /// The modules of `-open` flags, in order.
    pub opens: Vec<Name>,
    /// `-nopervasives`: the standard library is not opened.
    pub is_bare: bool,
}

impl Checking {
    pub(super) fn read(top: Setting, remarks: &mut Vec<Report>) -> Checked<Checking> {
        let mut checking = Checking::default();
        if let Some(flags) = top.get("compiler-flags").or(top.get("bsc-flags")) {
            checking.read_flags(flags, remarks)?;
        }
        if let Some(warnings) = top.optional("warnings", Setting::object)? {
            checking.read_warnings(warnings)?;
        }
        Ok(checking)
    }

    fn read_warnings(&mut self, warnings: Setting) -> Checked<()> {
        if let Some(number) = warnings.get("number") {
            self.warnings.enable(valid_spec(number, number.string()?)?);
        }
        if let Some(error) = warnings.get("error") {
            self.warnings.make_errors(match error.value {
                Value::Bool(true) => "+a",
                Value::Bool(false) => "",
                _ => valid_spec(error, error.string()?)?,
            });
        }
        Ok(())
    }

    /// A flag and its argument may be one string, two, or an array of their own.
    fn read_flags(&mut self, flags: Setting, remarks: &mut Vec<Report>) -> Checked<()> {
        let strings: Vec<&str> = flags.each().flat_map(Setting::each).map(Setting::string).collect::<Checked<_>>()?;
        let mut words = strings.iter().flat_map(|string| string.split_whitespace()).peekable();
        while let Some(flag) = words.next() {
            let mut argument = || words.next().ok_or_else(|| flags.invalid("flags that each have their argument"));
            match flag {
                "-open" => self.opens.push(Name::new(argument()?)),
                "-w" => self.warnings.enable(valid_spec(flags, argument()?)?),
                "-warn-error" => self.warnings.make_errors(valid_spec(flags, argument()?)?),
                "-nopervasives" => self.is_bare = true,
                "-color" => drop(argument()?),
                "-ppx" | "-pp" | "-bs-gentype" | "-unboxed-types" => {
                    let problem = Problem::Unsupported { setting: flag.to_owned(), feature: "such flag" };
                    return Err(flags.file.report(problem, flags.key).into());
                }
                _ if HARMLESS_FLAGS.split(' ').any(|harmless| harmless == flag) => {}
                _ => {
                    words.next_if(|word| !word.starts_with('-'));
                    remarks.push(flags.ignored(flag));
                }
            }
        }
        Ok(())
    }
}

fn valid_spec<'a>(setting: Setting, spec: &'a str) -> Checked<&'a str> {
    let expected = "a list of warnings such as \"+a-4-32..39\"";
    if WarningSettings::is_valid(spec) { Ok(spec) } else { Err(setting.invalid(expected)) }
}

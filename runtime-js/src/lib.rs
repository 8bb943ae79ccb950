//! The library that a program gets when `@rescript/runtime` is not installed.
//!
//! It is ReScript source (`lib/`), held in the binary. minires compiles the modules that a program needs
//! like any others, so one copy serves both module formats.

/// The source of one embedded module.
#[derive(Debug, Clone, Copy)]
pub struct Module {
    pub name: &'static str,
    /// The text of the `.res` file.
    pub implementation: &'static str,
    /// The text of the `.resi` file, if the module hides anything.
    pub interface: Option<&'static str>,
}

/// Every embedded module, sorted by name.
pub fn modules() -> &'static [Module] {
    include!(concat!(env!("OUT_DIR"), "/modules.rs"))
}

/// What `@rescript/runtime` has and this library lacks. A line is a module and its missing members
/// (`Array: fillToEnd indexOfFrom`); names that need no qualification follow a bare colon.
const OFFICIAL_ONLY: &str = include_str!("../official-only.txt");

/// Whether a dotted path as users write it (`Intl`, `Belt.HashMap.String`, `Stdlib.Array.fillToEnd`) names
/// something that only `@rescript/runtime` has, or something inside such a module.
pub fn is_official_only(path: &str) -> bool {
    let path = ["Stdlib.", "Pervasives."].iter().find_map(|opened| path.strip_prefix(opened)).unwrap_or(path);
    OFFICIAL_ONLY.lines().filter_map(|line| line.split_once(':')).any(|(module, members)| {
        member_of(module, path).is_some_and(|member| members.split_whitespace().any(|listed| listed == member))
    })
}

/// The part of `path` that comes right after `module`.
fn member_of<'path>(module: &str, path: &'path str) -> Option<&'path str> {
    let inside = if module.is_empty() {
        path
    } else {
        path.strip_prefix("Stdlib_").unwrap_or(path).strip_prefix(module)?.strip_prefix('.')?
    };
    inside.split('.').next()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn modules_are_sorted_for_binary_search() {
        assert!(modules().is_sorted_by_key(|module| module.name));
        assert!(modules().iter().any(|module| module.name == "Primitive_bool"));
    }

    #[test]
    fn every_spelling_of_a_missing_name_is_known() {
        for path in [
            "Intl",
            "Intl.Collator.make",
            "Stdlib.Intl",
            "Stdlib_Intl",
            "Belt.HashMap",
            "Belt.HashMap.String.make",
            "Array.fillToEnd",
            "Stdlib.Array.fillToEnd",
            "Stdlib_Array.fillToEnd",
        ] {
            assert!(is_official_only(path), "{path}");
        }
    }

    #[test]
    fn embedded_and_unknown_names_are_not_official_only() {
        for path in ["", "Array", "Array.map", "Array.fill", "Belt", "Belt.Array", "Int", "Intlx", "Shop.Intl"] {
            assert!(!is_official_only(path), "{path}");
        }
    }
}

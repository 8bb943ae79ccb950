//! The official compiler's flags, which a project gives in `compiler-flags` and a file in `@@config`.

/// Flags that only tune the official compiler's own workings, or drop a check that a correct program always passes.
const HARMLESS: &str = "-absname -bs-cross-module-opt -bs-g -bs-gentype -bs-no-bin-annot -bs-no-check-div-by-zero \
    -bs-no-cross-module-opt -bs-no-version-header -bs-noassertfalse -bs-super-errors -no-alias-deps -no-keep-locs \
    -nostdlib -uncurried -unsafe";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flag<'a> {
    Open(&'a str),
    Warnings(&'a str),
    WarningsAsErrors(&'a str),
    NoPervasives,
    Jsx,
    JsxModule(&'a str),
    JsxPreserve,
    Dialect(Dialect),
    Harmless,
    /// It would change the program in a way that minires does not offer.
    Unsupported(&'a str),
    Unknown(&'a str),
    /// It needs an argument, and no word follows.
    Incomplete(&'a str),
}

/// The switches that change what syntax means. All are off by default.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Dialect {
    /// The experimental `let?` is allowed.
    pub let_unwrap: bool,
    /// `assert(condition)` does nothing, unless it is `assert(false)`.
    pub skips_assertions: bool,
    /// A type that only wraps one value is `@unboxed`, unless it is marked `@boxed`.
    pub unboxes_wrappers: bool,
}

impl Dialect {
    /// Turns on all that `other` has on.
    pub fn add(&mut self, other: Dialect) {
        self.let_unwrap |= other.let_unwrap;
        self.skips_assertions |= other.skips_assertions;
        self.unboxes_wrappers |= other.unboxes_wrappers;
    }
}

/// A flag and its argument may be one string or two.
pub fn read_flags<'a>(strings: &[&'a str]) -> Vec<Flag<'a>> {
    let mut words = strings.iter().flat_map(|string| string.split_whitespace()).peekable();
    let (mut flags, plain) = (Vec::new(), Dialect::default());
    while let Some(word) = words.next() {
        let mut with_argument = |flag: fn(&'a str) -> Flag<'a>| words.next().map_or(Flag::Incomplete(word), flag);
        flags.push(match word {
            "-open" => with_argument(Flag::Open),
            "-w" => with_argument(Flag::Warnings),
            "-warn-error" => with_argument(Flag::WarningsAsErrors),
            "-nopervasives" => Flag::NoPervasives,
            "-bs-jsx" => with_argument(|_| Flag::Jsx),
            "-bs-jsx-module" => with_argument(Flag::JsxModule),
            "-bs-jsx-preserve" => Flag::JsxPreserve,
            "-enable-experimental" => {
                with_argument(|name| Flag::Dialect(Dialect { let_unwrap: name == "LetUnwrap", ..Dialect::default() }))
            }
            "-noassert" => Flag::Dialect(Dialect { skips_assertions: true, ..plain }),
            "-unboxed-types" => Flag::Dialect(Dialect { unboxes_wrappers: true, ..plain }),
            "-color" | "-bs-jsx-mode" => with_argument(|_| Flag::Harmless),
            "-ppx" | "-pp" => Flag::Unsupported(word),
            _ if HARMLESS.split(' ').any(|harmless| harmless == word) => Flag::Harmless,
            _ => {
                words.next_if(|argument| !argument.starts_with('-'));
                Flag::Unknown(word)
            }
        });
    }
    flags
}

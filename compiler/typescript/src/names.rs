//! How ReScript's names are spelled in TypeScript.

use minires_lower::identifier;
use minires_syntax::Name;
use rustc_hash::FxHashMap;

/// The words that cannot name a type, besides those that cannot name a variable.
const TYPE_KEYWORDS: &str = "abstract any as asserts bigint boolean infer intrinsic keyof never number object readonly string symbol unique unknown";

/// A keyword gets `$$` in front, as it does in the name of a value.
pub fn type_name(name: &str) -> Name {
    if TYPE_KEYWORDS.split(' ').any(|keyword| keyword == name) {
        Name::new(&format!("$${name}"))
    } else {
        identifier(Name::new(&name.replace('.', "_")))
    }
}

/// `Cart` for the unit `Cart-MyShop`.
pub fn module_name(unit: Name) -> &'static str {
    unit.as_str().split('-').next().unwrap_or_default()
}

/// `text`, with an underscore for each character that an identifier cannot hold.
pub fn with_underscores(text: &str) -> String {
    let text = text.replace(|own: char| !own.is_ascii_alphanumeric() && own != '$', "_");
    if text.starts_with(|first: char| first.is_ascii_digit()) { format!("_{text}") } else { text }
}

/// The names that are in use in a file.
#[derive(Default)]
pub struct Taken {
    /// Each with the highest suffix that has been tried for it.
    names: FxHashMap<Name, u32>,
}

impl Taken {
    pub fn reserve(&mut self, name: Name) {
        self.names.entry(name).or_default();
    }

    /// `stem`, or else the first of `stem$1`, `stem$2` and so on that is free.
    pub fn take(&mut self, stem: Name) -> Name {
        let mut name = stem;
        while self.names.contains_key(&name) {
            let suffix = self.names.entry(stem).or_default();
            *suffix += 1;
            name = Name::new(&format!("{stem}${suffix}"));
        }
        self.reserve(name);
        name
    }
}

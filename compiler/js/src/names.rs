//! Gives each symbol its name in the JavaScript.
//!
//! A symbol keeps the name that it came with, unless that would hide something which its scope
//! uses: a global, an import or a variable from further out. Then it gets a suffix. So in
//! `let console = 1; Console.log(console)` the variable becomes `console$1`.

use crate::ast::{Ast, Origin};
use minires_syntax::Name;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

pub fn choose(ast: &mut Ast) {
    let raw_words: FxHashSet<Name> = ast.raw_words.iter().copied().collect();
    // For each name in use: the scope that took it last, and the highest suffix tried for it there.
    let mut taken = FxHashMap::<Name, (usize, u32)>::with_capacity_and_hasher(ast.symbols.len() / 2, FxBuildHasher);
    for (number, scope) in ast.scopes.iter_mut().enumerate() {
        taken.extend(scope.free.iter().map(|&symbol| (ast.symbols[symbol].name, (number, 0))));
        scope.declared.sort_by_key(|&symbol| !matches!(ast.symbols[symbol].origin, Origin::Import | Origin::Pinned));
        for &symbol in &scope.declared {
            let symbol = &mut ast.symbols[symbol];
            let stem = symbol.name;
            let suffix_of = |name| taken.get(&name).filter(|(owner, _)| *owner == number).map(|&(_, suffix)| suffix);
            let hides_raw_word =
                |name| matches!(symbol.origin, Origin::Invented | Origin::Temporary) && raw_words.contains(&name);
            let (mut name, mut suffix) = (stem, suffix_of(stem).unwrap_or(0));
            while suffix_of(name).is_some() || hides_raw_word(name) {
                suffix += 1;
                name = Name::new(&format!("{stem}${suffix}"));
            }
            if name != stem {
                taken.insert(name, (number, 0));
            }
            taken.insert(stem, (number, suffix));
            symbol.name = name;
        }
    }
}

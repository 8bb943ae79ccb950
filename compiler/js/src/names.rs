//! Gives each symbol its name in the JavaScript.
//!
//! A symbol keeps the name that it came with, unless that would hide something which its scope
//! uses: a global, an import or a variable from further out. Then it gets a suffix. So in
//! `let console = 1; Console.log(console)` the variable becomes `console$1`.

use crate::ast::{Ast, Origin};
use minires_syntax::Name;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::hash_map::Entry;

/// Outer scopes come first, so the names that a scope must not hide are settled before its own.
pub fn choose(ast: &mut Ast) {
    let mut names = Names::default();
    for scope in &mut ast.scopes {
        names.clear_for(scope.free.len() + scope.declared.len());
        for &symbol in &scope.free {
            let symbol = ast.symbols[symbol];
            match symbol.origin {
                Origin::Mentioned => _ = names.mentioned.insert(symbol.name),
                _ => _ = names.taken.insert(symbol.name, 0),
            }
        }
        scope.declared.sort_by_key(|&symbol| claim(ast.symbols[symbol].origin));
        for &symbol in &scope.declared {
            let symbol = &mut ast.symbols[symbol];
            symbol.name = names.take(symbol.name, may_be_mentioned(symbol.origin));
        }
    }
}

/// Of the symbols that want one name, the first in this order gets it.
fn claim(origin: Origin) -> u8 {
    match origin {
        _ if may_be_mentioned(origin) => 0,
        Origin::Part => 2,
        _ => 1,
    }
}

fn may_be_mentioned(origin: Origin) -> bool {
    matches!(origin, Origin::Import | Origin::Pinned)
}

/// The names that have a meaning in one scope.
#[derive(Default)]
struct Names {
    /// Each with the highest suffix that has been tried for it.
    taken: FxHashMap<Name, u32>,
    mentioned: FxHashSet<Name>,
}

impl Names {
    /// Keeps the memory, unless there is so much that clearing it for each small scope would be slow.
    fn clear_for(&mut self, count: usize) {
        self.taken.clear();
        if self.taken.capacity() > 4 * count.max(16) {
            self.taken.shrink_to(count.max(16));
        }
        self.taken.reserve(count);
        if !self.mentioned.is_empty() {
            self.mentioned = FxHashSet::default();
        }
    }

    fn take(&mut self, stem: Name, may_be_mentioned: bool) -> Name {
        if self.mentioned.is_empty()
            && let Entry::Vacant(free) = self.taken.entry(stem)
        {
            free.insert(0);
            return stem;
        }
        let (mut name, mut suffix) = (stem, self.taken.get(&stem).copied().unwrap_or(0));
        while self.taken.contains_key(&name) || (!may_be_mentioned && self.mentioned.contains(&name)) {
            suffix += 1;
            name = Name::new(&format!("{stem}${suffix}"));
        }
        self.taken.insert(name, 0);
        if name != stem {
            self.taken.insert(stem, suffix);
        }
        name
    }
}

//! Renaming something everywhere, or saying why that would break the program.
//!
//! The edits are tried before they are offered: they are made in a copy of the workspace, and the compiler checks
//! it again. No new error may appear, and the new name must be found in exactly the places that had the old one.
//! That one rule covers captured names, clashes, and labels or fields that are tied to others by their types alone.

mod puns;
mod trial;

use crate::index::{Id, Index, Key, Sort, Symbol, Use};
use crate::references::{Reach, reachable, relatives, uses_in};
use crate::{FileId, Workspace};
use indexmap::IndexSet;
use minires_diagnostics::{Edit, Span};
use minires_syntax::surface::{TokenKind, tokens};
use minires_typing::analysis::{Kind, is_library_unit};
use std::rc::Rc;

impl Workspace {
    /// The name that a rename at `offset` would change, or the reason that there is none.
    pub fn prepare_rename(&self, file: FileId, offset: u32) -> Result<Span, String> {
        let start = self.name_to_rename(file, offset)?;
        self.require_own(start.symbol, start.symbol)?;
        Ok(start.location.span)
    }

    pub fn rename(&self, file: FileId, offset: u32, new_name: &str) -> Result<Vec<(FileId, Edit)>, String> {
        let start = self.name_to_rename(file, offset)?;
        require_same_case(start.symbol, new_name)?;
        if start.symbol.name == new_name {
            return Ok(Vec::new());
        }
        // `~a` declares a label and a variable. Both are renamed if they can be, and else the one that was asked for.
        self.rename_from(start, new_name, true)
            .or_else(|reason| self.rename_from(start, new_name, false).map_err(|_| reason))
    }

    fn name_to_rename(&self, file: FileId, offset: u32) -> Result<Use, String> {
        let uses = self.index(file.unit).uses_at(file.kind, offset).into_iter().filter(|own| own.is_written);
        uses.min_by_key(|own| own.symbol.sort != Sort::Named(Kind::Value))
            .ok_or("There is no name here to rename.".to_owned())
    }

    fn rename_from(&self, start: Use, new_name: &str, with_twins: bool) -> Result<Vec<(FileId, Edit)>, String> {
        let (indexes, family) = self.family(start, with_twins);
        family.iter().try_for_each(|&symbol| self.require_own(start.symbol, symbol))?;
        let uses = uses_in(&indexes, &family);
        if let Some(implied) = uses.iter().find(|own| !own.is_written) {
            return Err(format!(
                "The JSX at {} needs the name `{}`.",
                self.describe(implied.location),
                start.symbol.name
            ));
        }
        require_unseen(&indexes, &family, start.symbol, new_name)?;
        let changes = self.changes(&uses, new_name);
        self.try_out(&changes, start, with_twins)?;
        Ok(changes.into_iter().map(|change| (change.location.file, change.edit)).collect())
    }

    /// All that must be renamed together with `start`, and the indexes in which to look for it.
    fn family(&self, start: Use, with_twins: bool) -> (Vec<Rc<Index>>, IndexSet<Symbol>) {
        let twins = |symbol: Symbol| {
            let index = self.index(symbol.key.file.unit);
            let declarations = index.uses_of(symbol).filter(|own| own.is_declaration && with_twins);
            let beside = declarations.flat_map(|own| index.uses_at(own.location.file.kind, own.location.span.start));
            beside.filter(|own| own.is_declaration).map(|own| own.symbol).chain([symbol]).collect::<Vec<_>>()
        };
        let mut family: IndexSet<Symbol> = twins(start.symbol).into_iter().collect();
        let indexes = self.indexes_for(start.location.file.unit, &Vec::from_iter(family.iter().copied()));
        let mut visited = 0;
        while let Some(&symbol) = family.get_index(visited) {
            family.extend(relatives(&indexes, symbol, Reach::Family));
            if self.own_units().contains(&symbol.key.file.unit) {
                family.extend(twins(symbol));
            }
            visited += 1;
        }
        (indexes, family)
    }

    /// Only what is written in the user's own files can be renamed.
    fn require_own(&self, asked: Symbol, symbol: Symbol) -> Result<(), String> {
        let (name, unit) = (symbol.name, symbol.key.file.unit);
        let home = match unit.split('-').next().unwrap_or_default() {
            "" => return Err(format!("`{name}` is built into the language.")),
            _ if self.own_units().contains(&unit) && symbol.key.is_whole_file() => {
                return Err(format!("`{name}` is named after its file. Rename the file instead."));
            }
            _ if self.own_units().contains(&unit) => return Ok(()),
            _ if is_library_unit(unit) => "the standard library".to_owned(),
            module => format!("the module `{module}` of a package"),
        };
        Err(match asked.key == symbol.key {
            true => format!("`{name}` is declared in {home}."),
            false => format!("A signature in {home} requires the name `{name}`."),
        })
    }
}

fn require_same_case(symbol: Symbol, new_name: &str) -> Result<(), String> {
    let (kind, rule) = match symbol.sort {
        Sort::Named(Kind::Module | Kind::Constructor) => (TokenKind::Upper, "start with a capital"),
        Sort::Named(Kind::ModuleType) if new_name.starts_with(char::is_uppercase) => (TokenKind::Upper, "be one word"),
        _ => (TokenKind::Lower, "start with a small letter or `_`, and be no keyword"),
    };
    match tokens(new_name)[..] {
        [word, _] if word.kind == kind && word.span.range().len() == new_name.len() => Ok(()),
        _ => Err(format!("`{new_name}` cannot take the place of `{}`: the name must {rule}.", symbol.name)),
    }
}

/// JavaScript is not checked, so a name that it sees must stay.
fn require_unseen(
    indexes: &[Rc<Index>],
    family: &IndexSet<Symbol>,
    symbol: Symbol,
    new_name: &str,
) -> Result<(), String> {
    let name = symbol.name;
    let is_member = symbol.sort == Sort::Named(Kind::Value) && matches!(symbol.key.id, Id::Declaration(_));
    if is_member && (name == "default" || new_name == "default") {
        return Err("The name `default` makes a value its module's default export in JavaScript.".to_owned());
    }
    let exposed = || indexes.iter().flat_map(|index| index.exposed.iter().copied());
    let through_types = || exposed().filter_map(|(through, seen)| Some((through?, seen)));
    let matches =
        || indexes.iter().flat_map(|index| &index.matches).flat_map(|&(own, wanted)| [(own, wanted), (wanted, own)]);
    let roots = exposed().filter(|(through, _)| through.is_none()).map(|(_, seen)| seen);
    let seen: Vec<Key> = reachable(roots, || through_types().chain(matches()));
    // The name of a type or a module means nothing at run time.
    let has_name = |own: &&Symbol| !matches!(own.sort, Sort::Named(Kind::Type | Kind::Module | Kind::ModuleType));
    match family.iter().filter(has_name).find(|own| seen.contains(&own.key)).map(|own| own.sort) {
        None => Ok(()),
        Some(Sort::Named(Kind::Field | Kind::Constructor)) => Err(format!(
            "JavaScript sees the name `{name}`, through an external, a `%raw` or `@genType`. \
             Put `@as(\"{name}\")` on its declaration first, which keeps that name at run time."
        )),
        Some(_) => Err(format!("JavaScript sees the name `{name}`, through an external or `@genType`.")),
    }
}

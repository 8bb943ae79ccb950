//! From a name to where it is declared, and to the declarations of its type.

use crate::document::Document;
use crate::index::{Id, Key, Mention, Sort, Symbol, Use};
use crate::nodes::{expressions_at, pattern_at, visit_all_items};
use crate::{FileId, Location, Workspace};
use indexmap::IndexSet;
use minires_diagnostics::{FileKind, Span};
use minires_syntax::ast::{ItemKind, ModuleExprKind};
use minires_typing::analysis::{Kind, Target};
use minires_typing::model::{Origin, Path, PathKind, Place, Shape};
use minires_typing::solver::TypeId;

impl Workspace {
    /// Where the name at `offset` is defined: behind any alias, and in the user's own code in an implementation rather
    /// than its interface. From a declaration itself, it is the declaration in the module's other file.
    pub fn definition(&self, file: FileId, offset: u32) -> Vec<Location> {
        let uses = self.index(file.unit).uses_at(file.kind, offset);
        // Of `{a}` it is the variable that is asked for, unless this is where that is bound.
        let chosen = uses.iter().min_by_key(|own| (own.is_declaration, own.symbol.sort != Sort::Named(Kind::Value)));
        let Some(&Use { mut symbol, is_declaration, .. }) = chosen else { return Vec::new() };
        if symbol.sort == Sort::Named(Kind::Module) && !is_declaration {
            symbol = self.ask(file, |document| document.original_module(offset)).unwrap_or(symbol);
        }
        let home = symbol.key.file;
        let crosses =
            is_declaration || home.kind == FileKind::Interface && home != file && self.own_units().contains(&home.unit);
        let other = crosses.then(|| self.counterpart(symbol.key)).flatten();
        let own = other.and_then(|key| self.declaration(Symbol { key, ..symbol })).or_else(|| self.declaration(symbol));
        let functor = own
            .filter(|_| symbol.sort == Sort::Named(Kind::Module) && !is_declaration)
            .and_then(|own| self.functor_of(own));
        // A punned name is a field or a label as well.
        let punned = uses
            .iter()
            .filter(|own| matches!(own.symbol.sort, Sort::Label | Sort::Named(Kind::Field)) && !own.is_declaration);
        let found = functor.into_iter().chain(own).chain(punned.filter_map(|own| self.declaration(own.symbol)));
        found.collect::<IndexSet<Location>>().into_iter().collect()
    }

    /// If the module that is declared at `name` is an application, the functor, which has the module's code.
    fn functor_of(&self, name: Location) -> Option<Location> {
        let (parsed, mut callee) = (self.parse(name.file, &self.text(name.file)?)?, None);
        visit_all_items(&parsed.parsed.ast, &mut |item| {
            if let ItemKind::Module(binding) = &item.kind
                && binding.name.span == name.span
            {
                let callees = std::iter::successors(Some(&binding.body), |module| {
                    if let ModuleExprKind::Apply(functor, _) = &module.kind { Some(&**functor) } else { None }
                });
                let innermost = callees.skip(1).last();
                callee = innermost
                    .filter(|module| matches!(module.kind, ModuleExprKind::Path(_)))
                    .map(|module| module.span.end);
            }
        });
        let offset = callee?;
        self.declaration(self.ask(name.file, |document| document.original_module(offset))?)
    }

    /// The same member as the module's other file has it.
    pub(crate) fn counterpart(&self, key: Key) -> Option<Key> {
        let index = (!key.is_whole_file()).then(|| self.index(key.file.unit))?;
        index.matches.iter().find_map(|&(own, wanted)| match key.file.kind {
            FileKind::Interface => (wanted == key && own.file != key.file).then_some(own),
            FileKind::Implementation => {
                (own == key && wanted.file == FileId { kind: FileKind::Interface, ..key.file }).then_some(wanted)
            }
        })
    }

    pub(crate) fn declaration(&self, symbol: Symbol) -> Option<Location> {
        let file = symbol.key.file;
        if symbol.key.is_whole_file() {
            let file = FileId::both(file.unit).into_iter().rfind(|&file| self.text(file).is_some())?;
            return Some(Location { file, span: Span::default() });
        }
        let written = self.index(file.unit).uses_of(symbol).find(|own| own.is_declaration).map(|own| own.location);
        written.or_else(|| {
            Some(Location { file, span: self.place(symbol.key).filter(|_| symbol.sort != Sort::Label)?.name })
        })
    }

    pub(crate) fn place(&self, key: Key) -> Option<Place> {
        let Id::Declaration(id) = key.id else { return None };
        if key.is_whole_file() {
            return None;
        }
        self.index(key.file.unit).places(key.file.kind)?.get(id)
    }

    /// Where a member of another module is declared, without checking that module's implementation.
    pub(crate) fn exported_location(&self, origin: Origin) -> Option<Location> {
        let place = (!Key::of(origin).is_whole_file())
            .then(|| self.exported(origin.unit)?.interface.places().get(origin.id))??;
        Some(Location { file: Key::of(origin).file, span: place.name })
    }

    /// The declarations of the types that the type at `offset` is made of, the outermost first.
    pub fn type_definition(&self, file: FileId, offset: u32) -> Vec<Location> {
        let found = self.ask(file, |document| {
            let paths = match document.mention_at(offset).map(|mention| (mention, document.occurrence(&mention))) {
                Some((_, occurrence)) if matches!(occurrence.kind, Kind::Type | Kind::Constructor) => {
                    Vec::from_iter(occurrence.path)
                }
                Some((mention, _)) => document.type_of_mention(&mention).map(|ty| document.named_types(ty))?,
                None => document.type_at(offset).map(|(_, ty)| document.named_types(ty))?,
            };
            let origins =
                paths.into_iter().filter_map(|path| Some((path, document.definitions.type_declaration(path)?.origin)));
            let symbols = origins.map(|(path, origin)| Symbol {
                key: Key::of(origin),
                sort: Sort::Named(Kind::Type),
                name: path.name(),
            });
            Some(symbols.filter(|symbol| !symbol.key.is_whole_file()).collect::<Vec<_>>())
        });
        found.into_iter().flatten().filter_map(|symbol| self.declaration(symbol)).collect()
    }
}

impl Document<'_> {
    /// The module that the one named at `offset` is an alias for, or else that one.
    fn original_module(&mut self, offset: u32) -> Option<Symbol> {
        let named = self.occurrence(&self.mention_at(offset)?).path?;
        let path = self.definitions.canonical(named);
        let origin = match path.kind() {
            PathKind::Unit(unit) => Origin::of_unit(unit),
            _ => {
                let declared_here = self
                    .tables
                    .occurrences
                    .iter()
                    .find(|own| own.is_declaration && own.kind == Kind::Module && own.path == Some(path));
                match declared_here.map(|own| own.target) {
                    Some(Target::Declaration(origin)) => origin,
                    _ => self.definitions.origin_of_module(path)?,
                }
            }
        };
        Some(Symbol { key: Key::of(origin), sort: Sort::Named(Kind::Module), name: path.name() })
    }

    /// The innermost expression or pattern at `offset`, and its type.
    pub fn type_at(&self, offset: u32) -> Option<(Span, TypeId)> {
        let expression = expressions_at(self.ast, offset)
            .into_iter()
            .find_map(|id| Some((self.ast.exprs[id].span, self.type_of(id)?)));
        let pattern = pattern_at(self.ast, offset)
            .and_then(|id| Some((self.ast.patterns[id].span, *self.tables.patterns.get(id)?)));
        expression.into_iter().chain(pattern).min_by_key(|(span, _)| span.range().len())
    }

    /// The type of a value, a field or a label where it is mentioned.
    pub fn type_of_mention(&mut self, mention: &Mention) -> Option<TypeId> {
        let occurrence = self.occurrence(mention);
        let ty = occurrence.ty.or_else(|| self.types.instantiate(occurrence.scheme.as_ref()?).pop())?;
        if mention.symbol.sort != Sort::Label {
            return Some(ty);
        }
        let (parameters, _) = self.function_parts(ty)?;
        parameters.into_iter().find(|(label, _)| label.name() == Some(mention.symbol.name)).map(|(_, ty)| ty)
    }

    /// The declared types that `ty` mentions, in the order in which they are written.
    pub fn named_types(&mut self, ty: TypeId) -> Vec<Path> {
        let scheme = self.types.freeze(&[ty]);
        let (mut pending, mut seen, mut paths) = (scheme.roots().to_vec(), IndexSet::new(), IndexSet::new());
        while let Some(node) = pending.pop() {
            if seen.insert(node) {
                if let Shape::Named(path) = scheme.shape(node) {
                    paths.extend(path.as_builtin().is_none().then_some(path));
                }
                pending.extend(scheme.children(node).iter().rev());
            }
        }
        paths.into_iter().collect()
    }
}

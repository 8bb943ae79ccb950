//! The shape of a document and of the workspace: folds and symbols.

use super::Subject;
use crate::places::Places;
use crate::transport::Failure;
use crate::world::World;
use gen_lsp_types::{self as lsp, FoldingRangeKind, SymbolKind as Kind};
use indexmap::IndexSet;
use minires_ide::{Fold, FoldKind, Symbol, SymbolKind};

/// An editor asks again as the query grows, so the best few are enough.
const MOST_SYMBOLS: usize = 500;

pub fn folds(subject: &Subject, _: lsp::FoldingRangeParams) -> Result<Vec<lsp::FoldingRange>, Failure> {
    let range = |Fold { first_line, last_line, kind }| {
        let kind = match kind {
            FoldKind::Code => None,
            FoldKind::Comment => Some(FoldingRangeKind::Comment),
            FoldKind::Opens => Some(FoldingRangeKind::Imports),
        };
        lsp::FoldingRange { start_line: first_line, end_line: last_line, kind, ..Default::default() }
    };
    Ok(minires_ide::folds(&subject.text, subject.file.kind).into_iter().map(range).collect())
}

pub fn document_symbols(
    subject: &Subject,
    _: lsp::DocumentSymbolParams,
) -> Result<lsp::DocumentSymbolResponse, Failure> {
    let symbols = minires_ide::symbols(&subject.text, subject.file.kind);
    Ok(if subject.client.has_nested_symbols {
        nested(subject, &symbols).into()
    } else {
        flat(subject, &symbols, None).into()
    })
}

fn nested(subject: &Subject, symbols: &[Symbol]) -> Vec<lsp::DocumentSymbol> {
    let convert = |Symbol { name, kind, span, children }: &Symbol| {
        let (whole, own, children) =
            (subject.lines.range(*span), subject.lines.range(name.span), nested(subject, children));
        lsp::DocumentSymbol::new(
            name.name.to_string(),
            None,
            convert_kind(*kind),
            None,
            None,
            whole,
            own,
            Some(children),
        )
    };
    symbols.iter().map(convert).collect()
}

fn flat(subject: &Subject, symbols: &[Symbol], container: Option<&str>) -> Vec<lsp::SymbolInformation> {
    let convert = |Symbol { name, kind, span, children }: &Symbol| {
        let location = lsp::Location::new(subject.uri.clone(), subject.lines.range(*span));
        [information(&name.name, *kind, container, location)].into_iter().chain(flat(
            subject,
            children,
            Some(&name.name),
        ))
    };
    symbols.iter().flat_map(convert).collect()
}

pub fn workspace_symbols(world: &mut World, params: lsp::WorkspaceSymbolParams) -> Vec<lsp::SymbolInformation> {
    let mut found = Vec::new();
    for (project, analysis) in world.projects.values_mut().enumerate() {
        let matches = analysis.symbols.search(&analysis.workspace, &params.query);
        found.extend(matches.into_iter().map(|(fit, place)| (fit, project, place)));
    }
    found.sort_by_key(|(fit, _, place)| (*fit, place.name.len()));
    let mut places: Vec<Places> = world.projects.values().map(|analysis| Places::new(world, analysis)).collect();
    let symbols = found.into_iter().take(MOST_SYMBOLS).filter_map(|(_, project, place)| {
        let container = Some(&*place.container).filter(|container| !container.is_empty());
        Some(information(&place.name, place.kind, container, places[project].location(place.location)?))
    });
    // A file in several projects is found in each.
    symbols.collect::<IndexSet<_>>().into_iter().collect()
}

fn information(
    name: &str,
    kind: SymbolKind,
    container: Option<&str>,
    location: lsp::Location,
) -> lsp::SymbolInformation {
    let base = lsp::BaseSymbolInformation::new(name.to_owned(), convert_kind(kind), None, container.map(str::to_owned));
    lsp::SymbolInformation::new(None, location, base)
}

fn convert_kind(kind: SymbolKind) -> Kind {
    match kind {
        SymbolKind::Value => Kind::Variable,
        SymbolKind::Function => Kind::Function,
        SymbolKind::Type => Kind::TypeParameter,
        SymbolKind::Record => Kind::Struct,
        SymbolKind::Variant => Kind::Enum,
        SymbolKind::Field => Kind::Field,
        SymbolKind::Constructor => Kind::EnumMember,
        SymbolKind::Module => Kind::Module,
        SymbolKind::ModuleType => Kind::Interface,
    }
}

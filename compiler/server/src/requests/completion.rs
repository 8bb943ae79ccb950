//! Help with what is being typed.

use super::{Subject, locate, markdown};
use crate::transport::Failure;
use crate::world::World;
use gen_lsp_types::{self as lsp, CompletionItemKind as Kind, TextDocumentPositionParams as At, Uri};
use minires_diagnostics::{FileKind, Span};
use minires_ide::{Completion, FileId, ItemKind, Location, SignatureHelp};
use minires_syntax::Name;
use serde::{Deserialize, Serialize};

/// What an item remembers, so that its documentation is looked up only if the user comes to it: the document that was
/// being edited, and the place of the declaration.
#[derive(Serialize, Deserialize)]
struct Declared(Uri, String, FileKind, Span);

pub fn complete(subject: &Subject, params: lsp::CompletionParams) -> Result<lsp::CompletionList, Failure> {
    let offset = subject.offset(params.text_document_position_params.position);
    let trigger = params.context.and_then(|context| context.trigger_character);
    // Of all that ends in `>`, only a pipe asks for a name. A menu after `=>` would take the user's next Enter.
    let is_unasked = trigger.is_some_and(|typed| typed == ">") && !subject.text[..offset as usize].ends_with("->");
    let completions = if is_unasked { Vec::new() } else { subject.workspace.complete(subject.file, offset) };
    let items = completions.into_iter().enumerate().map(|(rank, completion)| item(subject, rank, completion));
    Ok(lsp::CompletionList { items: items.collect(), ..Default::default() })
}

fn item(subject: &Subject, rank: usize, completion: Completion) -> lsp::CompletionItem {
    let Completion { label, kind, detail, edit, filter, is_deprecated, declaration } = completion;
    let declared = declaration
        .map(|Location { file, span }| Declared(subject.uri.clone(), file.unit.to_string(), file.kind, span));
    lsp::CompletionItem {
        kind: Some(match kind {
            ItemKind::Variable => Kind::Variable,
            ItemKind::Function => Kind::Function,
            ItemKind::Label | ItemKind::Attribute => Kind::Property,
            ItemKind::Field => Kind::Field,
            ItemKind::Constructor | ItemKind::Tag => Kind::EnumMember,
            ItemKind::Type => Kind::Struct,
            ItemKind::Module => Kind::Module,
            ItemKind::ModuleType => Kind::Interface,
            ItemKind::Keyword => Kind::Keyword,
            ItemKind::Element => Kind::Class,
        }),
        detail: Some(detail).filter(|detail| !detail.is_empty()),
        tags: is_deprecated.then(|| vec![lsp::CompletionItemTag::Deprecated]),
        sort_text: Some(format!("{rank:05}")),
        filter_text: Some(filter).filter(|filter| *filter != label),
        text_edit: Some(lsp::TextEdit::new(subject.lines.range(edit.span), edit.text).into()),
        data: declared.and_then(|declared| serde_json::to_value(declared).ok()),
        label,
        ..Default::default()
    }
}

pub fn resolve(world: &mut World, item: lsp::CompletionItem) -> lsp::CompletionItem {
    let mut look_up = || {
        let Declared(uri, unit, kind, span) = serde_json::from_value(item.data.clone()?).ok()?;
        let (unit, (root, _)) = (Name::new(&unit), locate(world, &uri)?);
        let analysis = world.projects.get(&root).filter(|analysis| analysis.project.unit_named(unit).is_some())?;
        analysis.workspace.documentation(Location { file: FileId { unit, kind }, span })
    };
    lsp::CompletionItem { documentation: look_up().map(|text| markdown(text).into()), ..item }
}

pub fn signature_help(subject: &Subject, at: At) -> Result<Option<lsp::SignatureHelp>, Failure> {
    let help = subject.workspace.signature_help(subject.file, subject.offset(at.position));
    Ok(help.map(|SignatureHelp { label, parameters, active, documentation }| {
        let column = |offset: u32| label[..offset as usize].encode_utf16().count() as u32;
        let parameter =
            |span: &Span| lsp::ParameterInformation::new((column(span.start), column(span.end)).into(), None);
        // Without a number, editors mark the first parameter. One past the last marks none.
        let active_parameter = Some(lsp::ActiveParameter::Int(active.unwrap_or(parameters.len()) as u32));
        let signature = lsp::SignatureInformation {
            parameters: Some(parameters.iter().map(parameter).collect()),
            documentation: documentation.map(|text| markdown(text).into()),
            active_parameter,
            label,
        };
        lsp::SignatureHelp { signatures: vec![signature], active_signature: Some(0), active_parameter }
    }))
}

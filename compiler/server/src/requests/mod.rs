//! The features. Each reads a request's parameters, asks the analysis, and gives its answer the protocol's form.

mod completion;
mod edits;
mod javascript;
mod navigation;
mod outline;
mod tokens;

pub use tokens::{TOKEN_MODIFIERS, TOKEN_TYPES};

use crate::analysis::{Analysis, Root};
use crate::capabilities::Client;
use crate::document::{path_of, projects_above};
use crate::places::Places;
use crate::server::read;
use crate::text::Lines;
use crate::transport::{Code, Failure};
use crate::world::World;
use gen_lsp_types::{MarkupContent, MarkupKind, Position, Uri};
use minires_ide::{FileId, Workspace};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;
use std::rc::Rc;

/// Whether the answer is incomplete until every project in the workspace has been found.
pub fn spans_projects(method: &str) -> bool {
    matches!(method, "textDocument/references" | "textDocument/rename" | "workspace/symbol")
}

/// The result as JSON.
pub fn answer(world: &mut World, client: Client, method: &str, params: Value) -> Result<String, Failure> {
    let request = Request { world, client, params };
    match method {
        "textDocument/hover" => request.about_file(navigation::hover),
        "textDocument/definition" => request.about_file(navigation::definition),
        "textDocument/typeDefinition" => request.about_file(navigation::type_definition),
        "textDocument/references" => request.about_file(navigation::references),
        "textDocument/documentHighlight" => request.about_file(navigation::highlights),
        "textDocument/completion" => request.about_file(completion::complete),
        "completionItem/resolve" => json(completion::resolve(request.world, read(request.params)?)),
        "textDocument/signatureHelp" => request.about_file(completion::signature_help),
        "textDocument/prepareRename" => request.about_file(edits::prepare_rename),
        "textDocument/rename" => request.about_file(edits::rename),
        "textDocument/codeAction" => request.about_file(edits::actions),
        "textDocument/formatting" => request.about_file(edits::format),
        "textDocument/semanticTokens/full" => request.about_file(tokens::semantic_tokens),
        "textDocument/inlayHint" => request.about_file(tokens::inlay_hints),
        "textDocument/foldingRange" => request.about_file(outline::folds),
        "textDocument/documentSymbol" => request.about_file(outline::document_symbols),
        "workspace/symbol" => json(outline::workspace_symbols(request.world, read(request.params)?)),
        "minires/javascript" => json(javascript::javascript(request.world, read(request.params)?)?),
        #[cfg(test)]
        "test/panic" => panic!("as asked"),
        _ => Err(Code::UnknownMethod.because(format!("minires has no `{method}`."))),
    }
}

struct Request<'a> {
    world: &'a mut World,
    client: Client,
    params: Value,
}

/// The file that a request is about, in its project.
struct Subject<'a> {
    world: &'a World,
    client: Client,
    uri: &'a Uri,
    analysis: &'a Analysis,
    workspace: &'a Workspace,
    file: FileId,
    text: Rc<str>,
    lines: Lines,
}

impl Request<'_> {
    /// The result is null for a file that does not exist.
    fn about_file<Params: DeserializeOwned, Answer: Serialize>(
        self,
        feature: fn(&Subject, Params) -> Result<Answer, Failure>,
    ) -> Result<String, Failure> {
        let Request { world, client, params } = self;
        let uri = Uri::from(params["textDocument"]["uri"].as_str().unwrap_or_default());
        let params = read(params)?;
        let Some((root, file)) = locate(world, &uri) else { return json(()) };
        let (analysis, workspace) = (&world.projects[&root], &world.projects[&root].workspace);
        let text = workspace.text(file).unwrap_or_default();
        json(feature(
            &Subject { world, client, uri: &uri, analysis, workspace, file, lines: Lines::new(&text), text },
            params,
        )?)
    }
}

/// A request may be about a file that is not open.
fn locate(world: &mut World, uri: &Uri) -> Option<(Root, FileId)> {
    let (home, path) = match world.open_path(uri) {
        Some(path) => (world.documents[&path].home.clone()?, path),
        None => {
            let path = Some(path_of(uri)).filter(|path| path.is_file())?;
            let home = world.find_home(&path, &projects_above(&path, uri));
            world.share_buffers();
            (home, path)
        }
    };
    let file = world.projects.get(&home)?.file_at(&path)?;
    Some((home, file))
}

impl<'a> Subject<'a> {
    fn offset(&self, position: Position) -> u32 {
        self.lines.offset(position)
    }

    fn places(&self) -> Places<'a> {
        Places::new(self.world, self.analysis)
    }

    /// Each project that may use the name at `offset`, with a place where it can be asked about it: here in this
    /// project, and at the declaration in every other that has the declaring file.
    fn in_every_project(&self, offset: u32) -> Vec<(&'a Analysis, FileId, u32)> {
        let mut askable = vec![(self.analysis, self.file, offset)];
        let others: Vec<&Analysis> =
            self.world.projects.values().filter(|other| !std::ptr::eq(*other, self.analysis)).collect();
        if !others.is_empty()
            && let Some(declaration) = self.workspace.definition(self.file, offset).first()
            && self.workspace.own_units().contains(&declaration.file.unit)
            && let Some(path) = self.analysis.path(declaration.file).as_deref().map(crate::files::real_path)
        {
            askable.extend(
                others.into_iter().filter_map(|other| Some((other, other.file_at(&path)?, declaration.span.start))),
            );
        }
        askable
    }
}

fn json(answer: impl Serialize) -> Result<String, Failure> {
    serde_json::to_string(&answer).map_err(|error| Code::Internal.because(error))
}

fn markdown(value: String) -> MarkupContent {
    MarkupContent { kind: MarkupKind::Markdown, value }
}

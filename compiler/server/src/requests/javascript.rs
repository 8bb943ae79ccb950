//! `minires/javascript`: what a build would make of a module, if every buffer were saved.

use crate::document::path_of;
use crate::files::Files;
use crate::transport::{Code, Failure};
use crate::world::World;
use gen_lsp_types::TextDocumentIdentifier;
use minires_project::{Inspection, Stage, Subject, inspect};

pub fn javascript(world: &World, TextDocumentIdentifier { uri }: TextDocumentIdentifier) -> Result<String, Failure> {
    let file = world.open_path(&uri).unwrap_or_else(|| path_of(&uri)).with_extension("res");
    let Inspection { text, errors } = inspect(Files::new(&world.overlay), &file, Subject::Stage(Stage::Js), true);
    let Some(error) = errors.first() else { return Ok(text) };
    let place = error.place().map(|place| format!(" in {}:{}", place.path, place.start.line)).unwrap_or_default();
    Err(Code::Refused
        .because(format!("There is no JavaScript, because of an error{place}:\n{}", error.diagnostic.message)))
}

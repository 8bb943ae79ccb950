//! The Language Server Protocol, over the analysis in `minires-ide` and the model in `minires-project`.
//!
//! One thread reads messages, and another does all else, so no state is shared. Start at `server.rs`, the main loop.
//! `world.rs` finds the project of each document, `publisher.rs` keeps diagnostics true, and `requests/` has the features.

mod analysis;
mod capabilities;
mod diagnostics;
mod discovery;
mod document;
mod files;
mod inbox;
mod library;
mod places;
mod publisher;
mod requests;
mod server;
mod text;
mod transport;
mod uri;
mod world;

pub use analysis::workspace_of;

use std::io::{BufReader, Read, Write};
use std::sync::mpsc;
use std::{iter, thread};

/// Serves one editor until it says `exit` or goes away. Tells whether it said `shutdown` first, as it should.
pub fn serve(input: impl Read + Send + 'static, output: impl Write + 'static) -> bool {
    let (sender, receiver) = mpsc::channel();
    let mut input = BufReader::new(input);
    thread::spawn(move || {
        iter::from_fn(|| transport::read(&mut input)).try_for_each(|message| sender.send(message).ok())
    });
    server::Server::new(inbox::Inbox::new(receiver), transport::Outbox::new(output)).run()
}

//! The main loop: the editor's messages in their order, and in the time between them diagnostics and looks at the disk.

use crate::capabilities::{self, Client};
use crate::inbox::{Inbox, Interruption};
use crate::publisher::{Publisher, Step};
use crate::requests;
use crate::transport::{Code, Failure, Incoming, Outbox};
use crate::world::World;
use gen_lsp_types::{self as lsp, Uri};
use minires_project::catch_panic;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use std::rc::Rc;
use std::sync::mpsc::RecvTimeoutError;
use std::time::{Duration, Instant};

/// How long typing must pause before the files that are not open are checked.
const PAUSE: Duration = Duration::from_millis(60);
/// The shortest wait between two looks at the disk while nothing else happens.
const POLL: Duration = Duration::from_millis(400);
/// Looking at the disk may take one part in so many of the time.
const LOOKING_SHARE: u32 = 200;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Starting,
    Serving,
    ShutDown,
}

pub struct Server {
    phase: Phase,
    client: Client,
    inbox: Rc<Inbox>,
    outbox: Outbox,
    world: World,
    publisher: Publisher,
    /// Whether something has changed since the last round of diagnostics started.
    is_round_due: bool,
    last_change: Instant,
    last_look: Instant,
    /// How long the answer of that look may be trusted.
    look_interval: Duration,
}

impl Server {
    pub fn new(inbox: Inbox, outbox: Outbox) -> Server {
        let inbox = Rc::new(inbox);
        Server {
            phase: Phase::Starting,
            client: Client::default(),
            world: World::new(Rc::clone(&inbox)),
            inbox,
            outbox,
            publisher: Publisher::default(),
            is_round_due: false,
            last_change: Instant::now(),
            last_look: Instant::now(),
            look_interval: Duration::ZERO,
        }
    }

    /// Serves until the editor says `exit` or goes away. Tells whether it said `shutdown` first.
    pub fn run(&mut self) -> bool {
        while !self.outbox.is_closed {
            match self.inbox.next(self.time_to_next_chore()) {
                Ok(Incoming::Notification { method, .. }) if method == "exit" => break,
                Ok(message) => self.receive(message),
                Err(RecvTimeoutError::Timeout) => self.do_chore(),
                Err(RecvTimeoutError::Disconnected) => break,
            }
        }
        self.phase == Phase::ShutDown
    }

    fn receive(&mut self, message: Incoming) {
        match message {
            Incoming::Request { id, method, params } => {
                let answer = self.guarded(|server| server.answer(&id, &method, params));
                self.outbox.respond(&id, answer.flatten());
            }
            Incoming::Notification { method, params } if self.phase == Phase::Serving => {
                if let Ok(Err(failure)) = self.guarded(|server| server.take_note(&method, params)) {
                    self.outbox.log(format!("{method}: {}", failure.message));
                }
            }
            Incoming::Malformed { id, failure } => self.outbox.respond(&id, Err(failure)),
            Incoming::Notification { .. } | Incoming::Response => {}
        }
    }

    /// A panic fails `work` and nothing else.
    fn guarded<T>(&mut self, work: impl FnOnce(&mut Server) -> T) -> Result<T, Failure> {
        catch_panic(|| work(self)).map_err(|cause| {
            let message = format!("Internal error in minires: {cause}. Please report it, with the file.");
            self.outbox.log(message.clone());
            Code::Internal.because(message)
        })
    }

    fn answer(&mut self, id: &Value, method: &str, params: Value) -> Result<String, Failure> {
        match (self.phase, method) {
            (Phase::Starting, "initialize") => Ok(self.initialize(&params)),
            (Phase::Starting, _) => Err(Code::NotInitialized.because("The first request must be `initialize`.")),
            (Phase::ShutDown, _) => Err(Code::InvalidRequest.because("The server has been shut down.")),
            (Phase::Serving, "initialize") => Err(Code::InvalidRequest.because("The server is initialized already.")),
            (Phase::Serving, "shutdown") => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null.to_string())
            }
            (Phase::Serving, _) => {
                // An edit of a file that has changed, or that misses a new one, would break the user's code.
                let is_rename = method == "textDocument/rename";
                if is_rename {
                    self.world.search_again();
                }
                if is_rename || self.last_look.elapsed() >= self.look_interval {
                    self.look_at_disk();
                }
                while requests::spans_projects(method) && !self.world.discovery.is_done() {
                    self.is_round_due |= self.world.discover();
                }
                let answer = || requests::answer(&mut self.world, self.client, method, params);
                let answer = self.inbox.unless(Interruption::Cancellation(id.clone()), answer);
                answer.unwrap_or_else(|| Err(Code::Cancelled.because("The request was cancelled.")))
            }
        }
    }

    fn initialize(&mut self, params: &Value) -> String {
        let mut folders = folder_uris(&params["workspaceFolders"]);
        if folders.is_empty() {
            folders.extend(params["rootUri"].as_str().map(Uri::from));
        }
        self.world.change_folders(&folders, &[]);
        (self.client, self.phase) = (Client::new(&params["capabilities"]), Phase::Serving);
        capabilities::of_server().to_string()
    }

    fn take_note(&mut self, method: &str, params: Value) -> Result<(), Failure> {
        match method {
            "textDocument/didOpen" => {
                let item = read::<lsp::DidOpenTextDocumentParams>(params)?.text_document;
                self.publisher.doubt(&item.uri);
                if self.last_look.elapsed() >= self.look_interval {
                    self.look_at_disk();
                }
                self.world.open(item);
            }
            "textDocument/didChange" => self.world.change(read(params)?),
            "textDocument/didClose" => {
                let uri = read::<lsp::DidCloseTextDocumentParams>(params)?.text_document.uri;
                self.publisher.doubt(&uri);
                self.world.close(&uri);
            }
            "workspace/didChangeWorkspaceFolders" => {
                let event = &params["event"];
                self.world.change_folders(&folder_uris(&event["added"]), &folder_uris(&event["removed"]));
            }
            "workspace/didChangeWatchedFiles" => {
                let changes = read::<lsp::DidChangeWatchedFilesParams>(params)?.changes;
                if changes.iter().any(|change| change.uri.0.ends_with(".json")) {
                    self.world.search_again();
                }
                self.look_interval = Duration::ZERO;
                return Ok(());
            }
            "initialized" if self.client.watches_files => {
                let patterns =
                    ["**/*.{res,resi}", "**/{rescript,bsconfig}.json"].map(|glob| json!({"globPattern": glob}));
                let method = "workspace/didChangeWatchedFiles".to_owned();
                let registration = lsp::Registration::new(method.clone(), method, Some(json!({"watchers": patterns})));
                self.outbox.request::<lsp::RegistrationRequest>(lsp::RegistrationParams::new(vec![registration]));
            }
            _ => return Ok(()),
        }
        (self.is_round_due, self.last_change) = (true, Instant::now());
        Ok(())
    }

    fn look_at_disk(&mut self) {
        let start = Instant::now();
        let has_changed = self.world.look_at_disk();
        self.is_round_due |= has_changed;
        self.last_look = Instant::now();
        // One change is often followed by more, and its cost was not that of looking.
        self.look_interval =
            if has_changed { PAUSE } else { (self.last_look - start).saturating_mul(LOOKING_SHARE).min(5 * POLL) };
    }

    fn time_to_next_look(&self) -> Duration {
        let interval = if self.look_interval.is_zero() { Duration::ZERO } else { self.look_interval.max(POLL) };
        interval.saturating_sub(self.last_look.elapsed())
    }

    fn time_to_next_chore(&self) -> Duration {
        match self.publisher.next_step() {
            _ if self.phase != Phase::Serving => Duration::MAX,
            _ if self.is_round_due || !self.world.discovery.is_done() => Duration::ZERO,
            Some(Step::Survey) => PAUSE.saturating_sub(self.last_change.elapsed()),
            Some(_) => Duration::ZERO,
            None => self.time_to_next_look(),
        }
    }

    /// Does one short piece of work, the most urgent that there is.
    fn do_chore(&mut self) {
        let is_document_next = matches!(self.publisher.next_step(), Some(Step::Document(_)));
        if std::mem::take(&mut self.is_round_due) {
            _ = self.guarded(|server| server.publisher.start_round(&server.world, &mut server.outbox));
        } else if !is_document_next && self.time_to_next_look().is_zero() {
            (self.last_look, self.look_interval) = (Instant::now(), POLL);
            _ = self.guarded(Server::look_at_disk);
        } else if !is_document_next && !self.world.discovery.is_done() {
            _ = self.guarded(|server| server.is_round_due |= server.world.discover());
        } else if let Some(step) = self.publisher.next_step().cloned() {
            let perform = |Server { inbox, publisher, world, outbox, .. }: &mut Server| {
                inbox.unless(Interruption::AnyMessage, || publisher.perform(&step, world, outbox))
            };
            match self.guarded(perform) {
                Ok(None) => return,
                Ok(Some(())) if matches!(step, Step::Survey) => self.ask_to_refresh(),
                Ok(Some(())) => {}
                Err(failure) => self.publisher.fail(&step, failure.message, &self.world, &mut self.outbox),
            }
            self.publisher.finish_step();
        }
    }

    /// The colours and hints of one document depend on the others.
    fn ask_to_refresh(&mut self) {
        if self.client.refreshes_tokens {
            self.outbox.request::<lsp::SemanticTokensRefreshRequest>(());
        }
        if self.client.refreshes_hints {
            self.outbox.request::<lsp::InlayHintRefreshRequest>(());
        }
    }
}

pub fn read<Params: DeserializeOwned>(params: Value) -> Result<Params, Failure> {
    serde_json::from_value(params).map_err(|error| Code::InvalidParams.because(error))
}

fn folder_uris(folders: &Value) -> Vec<Uri> {
    folders.as_array().into_iter().flatten().filter_map(|folder| folder["uri"].as_str().map(Uri::from)).collect()
}

#[cfg(test)]
mod tests {
    use crate::transport::{self, Incoming};
    use serde_json::json;
    use std::io::{self, BufReader, Read};

    #[test]
    fn a_panic_fails_one_request() {
        let requests = ["initialize", "test/panic", "shutdown"].into_iter().enumerate();
        let bodies = requests.map(|(id, method)| json!({"id": id, "method": method}).to_string());
        let input: String = bodies.map(|body| format!("Content-Length: {}\r\n\r\n{body}", body.len())).collect();
        let (mut reader, writer) = io::pipe().unwrap();
        assert!(crate::serve(io::Cursor::new(input), writer));

        let mut output = String::new();
        reader.read_to_string(&mut output).unwrap();
        assert!(output.contains(r#""code":-32603,"message":"Internal error in minires: as asked"#), "{output}");
        let mut messages = BufReader::new(output.as_bytes());
        let answers =
            std::iter::from_fn(|| transport::read(&mut messages)).filter(|each| matches!(each, Incoming::Response));
        assert_eq!(answers.count(), 3);
    }
}

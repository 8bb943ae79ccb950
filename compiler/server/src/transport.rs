//! JSON-RPC messages, each behind a `Content-Length` header.
//!
//! A malformed message is a value like any other, so that it gets its error and the session goes on. The reader of the
//! `lsp-server` crate ends at the first one.

use gen_lsp_types as lsp;
use serde::Serialize;
use serde_json::{Value, json};
use std::io::{self, BufRead, Read, Write};

pub enum Incoming {
    Request {
        id: Value,
        method: String,
        params: Value,
    },
    Notification {
        method: String,
        params: Value,
    },
    /// No request of the server's needs its answer.
    Response,
    Malformed {
        id: Value,
        failure: Failure,
    },
}

/// Why a request has no result.
#[derive(Debug, Serialize)]
pub struct Failure {
    code: i32,
    pub message: String,
}

#[derive(Clone, Copy)]
pub enum Code {
    NotJson = -32700,
    InvalidRequest = -32600,
    UnknownMethod = -32601,
    InvalidParams = -32602,
    Internal = -32603,
    NotInitialized = -32002,
    Cancelled = -32800,
    /// The request was understood, and the message tells the user why it cannot be done.
    Refused = -32803,
}

impl Code {
    pub fn because(self, message: impl ToString) -> Failure {
        Failure { code: self as i32, message: message.to_string() }
    }
}

/// The next message, or none at the end of the input.
pub fn read(input: &mut impl BufRead) -> Option<Incoming> {
    let length = read_header(input)?;
    let mut body = Vec::new();
    let is_whole = input.take(length).read_to_end(&mut body).ok()? as u64 == length;
    is_whole.then(|| match serde_json::from_slice(&body) {
        Ok(message) => classify(message),
        Err(error) => Incoming::Malformed { id: Value::Null, failure: Code::NotJson.because(error) },
    })
}

/// Skips anything up to the empty line after a length. After a body that was longer than it said, the next header
/// starts in the middle of a line.
fn read_header(input: &mut impl BufRead) -> Option<u64> {
    let mut length = None;
    for line in input.split(b'\n') {
        let line = String::from_utf8_lossy(&line.ok()?).to_ascii_lowercase();
        match line.rsplit_once("content-length:") {
            Some((_, number)) => length = number.trim().parse().ok(),
            None if length.is_some() && line.trim().is_empty() => return length,
            None => {}
        }
    }
    None
}

fn classify(message: Value) -> Incoming {
    let Value::Object(mut fields) = message else { return invalid(Value::Null) };
    let params = fields.remove("params").unwrap_or_default();
    match (fields.remove("id"), fields.remove("method")) {
        (None, Some(Value::String(method))) => Incoming::Notification { method, params },
        (Some(id), Some(Value::String(method))) => Incoming::Request { id, method, params },
        (Some(_), None) if fields.contains_key("result") || fields.contains_key("error") => Incoming::Response,
        (id, _) => invalid(id.unwrap_or_default()),
    }
}

fn invalid(id: Value) -> Incoming {
    Incoming::Malformed { id, failure: Code::InvalidRequest.because("This is no request, response or notification.") }
}

/// The way to the editor.
pub struct Outbox {
    output: Box<dyn Write>,
    requests_sent: u64,
    /// Set by the first write that fails.
    pub is_closed: bool,
}

impl Outbox {
    pub fn new(output: impl Write + 'static) -> Outbox {
        Outbox { output: Box::new(output), requests_sent: 0, is_closed: false }
    }

    /// A result is given as JSON text, which spares a large one the detour through a `Value`.
    pub fn respond(&mut self, id: &Value, result: Result<String, Failure>) {
        self.send(match result {
            Ok(result) => format!(r#"{{"jsonrpc":"2.0","id":{id},"result":{result}}}"#),
            Err(failure) => json!({"jsonrpc": "2.0", "id": id, "error": failure}).to_string(),
        });
    }

    pub fn notify<N: lsp::Notification>(&mut self, params: N::Params) {
        self.send(json!({"jsonrpc": "2.0", "method": N::METHOD.as_str(), "params": params}).to_string());
    }

    pub fn request<R: lsp::Request>(&mut self, params: R::Params) {
        self.requests_sent += 1;
        let mut message = json!({"jsonrpc": "2.0", "id": self.requests_sent, "method": R::METHOD.as_str()});
        let params = json!(params);
        if !params.is_null() {
            message["params"] = params;
        }
        self.send(message.to_string());
    }

    pub fn log(&mut self, message: String) {
        self.notify::<lsp::LogMessageNotification>(lsp::LogMessageParams::new(lsp::MessageType::Error, message));
    }

    fn send(&mut self, body: String) {
        let message = format!("Content-Length: {}\r\n\r\n{body}", body.len());
        let written: io::Result<()> = self.output.write_all(message.as_bytes()).and_then(|()| self.output.flush());
        self.is_closed |= written.is_err();
    }
}

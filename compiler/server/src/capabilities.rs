//! What each side says at the start that it can do.

use crate::requests::{TOKEN_MODIFIERS, TOKEN_TYPES};
use serde_json::{Value, json};

/// The editor's abilities that change an answer. Each is read on its own, so an odd value costs only that one.
#[derive(Clone, Copy, Default)]
pub struct Client {
    pub has_nested_symbols: bool,
    pub has_versioned_edits: bool,
    pub creates_files: bool,
    pub watches_files: bool,
    pub refreshes_tokens: bool,
    pub refreshes_hints: bool,
}

impl Client {
    pub fn new(capabilities: &Value) -> Client {
        let has = |path| capabilities.pointer(path) == Some(&Value::Bool(true));
        let operations = capabilities["workspace"]["workspaceEdit"]["resourceOperations"].as_array();
        Client {
            has_nested_symbols: has("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport"),
            has_versioned_edits: has("/workspace/workspaceEdit/documentChanges"),
            creates_files: operations.is_some_and(|operations| operations.contains(&json!("create"))),
            watches_files: has("/workspace/didChangeWatchedFiles/dynamicRegistration"),
            refreshes_tokens: has("/workspace/semanticTokens/refreshSupport"),
            refreshes_hints: has("/workspace/inlayHint/refreshSupport"),
        }
    }
}

/// The answer to `initialize`.
pub fn of_server() -> Value {
    const INCREMENTAL: u8 = 2;
    json!({
        "serverInfo": {"name": "minires", "version": env!("CARGO_PKG_VERSION")},
        "capabilities": {
            "positionEncoding": "utf-16",
            "textDocumentSync": {"openClose": true, "change": INCREMENTAL, "save": true},
            "workspace": {"workspaceFolders": {"supported": true, "changeNotifications": true}},
            "hoverProvider": true,
            "definitionProvider": true,
            "typeDefinitionProvider": true,
            "referencesProvider": true,
            "documentHighlightProvider": true,
            "renameProvider": {"prepareProvider": true},
            "completionProvider": {
                "triggerCharacters": [".", ">", "~", "#", "@", "<", "\""],
                "resolveProvider": true,
            },
            "signatureHelpProvider": {"triggerCharacters": ["(", ","], "retriggerCharacters": ["=", "~", ")"]},
            "inlayHintProvider": true,
            "semanticTokensProvider": {
                "legend": {"tokenTypes": TOKEN_TYPES, "tokenModifiers": TOKEN_MODIFIERS},
                "full": true,
            },
            "foldingRangeProvider": true,
            "documentSymbolProvider": true,
            "workspaceSymbolProvider": true,
            "documentFormattingProvider": true,
            "codeActionProvider": {"codeActionKinds": ["quickfix", "refactor.rewrite"]},
        },
    })
}

//! The commands that print something about a file or a code: `inspect` and `explain`.

use crate::arguments::StageName;
use crate::console::{self, Console};
use crate::wrong_usage;
use minires_project::{Disk, Stage, Subject, View};
use std::path::Path;
use std::process::ExitCode;
use std::sync::Arc;

pub fn inspect(name: StageName, file: &Path, graphviz: bool, optimize: bool, console: &Console) -> ExitCode {
    let view = if graphviz { View::Graphviz } else { View::Text };
    let stage = match name {
        StageName::Match => Subject::Stage(Stage::Match(view)),
        StageName::Deps => Subject::Dependencies(view),
        _ if graphviz => return wrong_usage("only the stages `match` and `deps` can be printed with --graphviz"),
        StageName::Tokens => Subject::Stage(Stage::Tokens),
        StageName::Ast => Subject::Stage(Stage::Ast),
        StageName::Types => Subject::Stage(Stage::Types),
        StageName::Infer => Subject::Stage(Stage::Infer),
        StageName::Ir => Subject::Stage(Stage::Ir),
        StageName::Js => Subject::Stage(Stage::Js),
    };
    let inspection = minires_project::inspect(Arc::new(Disk), file, stage, optimize);
    console::print(&inspection.text);
    console.reports(&inspection.errors)
}

pub fn explain(code: &str) -> ExitCode {
    let wanted = canonical_code(code);
    match minires_explanations::ALL.iter().find(|&&(known, _)| Some(known) == wanted.as_deref()) {
        Some((code, text)) => console::print(&text.replacen("# ", &format!("# {code}: "), 1)),
        None => return wrong_usage(&format!("`{code}` is not the code of a diagnostic. Codes look like E506 or W008")),
    }
    ExitCode::SUCCESS
}

/// `e506` is `E506`, and `w8` or a bare `8` is `W008`.
fn canonical_code(code: &str) -> Option<String> {
    let letter = if code.starts_with(['e', 'E']) { 'E' } else { 'W' };
    let number: u16 = code.strip_prefix(['e', 'E', 'w', 'W']).unwrap_or(code).parse().ok()?;
    Some(format!("{letter}{number:03}"))
}

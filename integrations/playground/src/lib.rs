//! The compiler and its tools, as the playground's worker calls them.
//!
//! Each method asks one question about the files last set, and answers in the JSON that `page/compiler/answers.ts`
//! describes. The crate also compiles natively, so that the workspace's lints cover it.

mod answers;
mod assistance;
mod inner_workings;
#[cfg(target_arch = "wasm32")]
mod panic;

use answers::{Build, Problem, json};
use assistance::Assistant;
use minires_diagnostics::FileKind;
use minires_driver::{Built, Library, Program, ProgramOptions, SourceMapLink, Stage, View, module_of_file};
use minires_ide::FileId;
use minires_syntax::{Name, deep};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen::prelude::wasm_bindgen;

#[cfg_attr(target_arch = "wasm32", wasm_bindgen)]
pub struct Compiler {
    /// Kept from one question to the next, since it remembers the modules that it has checked.
    library: Library,
    /// Each with its name and its text.
    files: Vec<(String, String)>,
    assistant: Option<Assistant>,
}

#[cfg_attr(target_arch = "wasm32", wasm_bindgen)]
impl Compiler {
    pub fn with_embedded_library() -> Compiler {
        Compiler { library: Library::embedded(), files: Vec::new(), assistant: None }
    }

    pub fn set_files(&mut self, names: Vec<String>, texts: Vec<String>) {
        self.files = names.into_iter().zip(texts).collect();
    }

    pub fn build(&self) -> String {
        let program = self.program(ProgramOptions { source_map: Some(SourceMapLink::Hidden), ..Default::default() });
        self.describe(&program, &deep(|| program.build_own()))
    }

    pub fn link(&self) -> String {
        let program = self.program(ProgramOptions::default());
        self.describe(&program, &deep(|| program.build()))
    }

    pub fn declarations(&self, file: &str) -> String {
        let program = self.program(ProgramOptions { declarations: true, ..Default::default() });
        let built = deep(|| program.build_own());
        json(&unit_of(&program, file).and_then(|unit| built.files.get(&format!("{unit}.d.ts"))))
    }

    pub fn show(&self, file: &str, stage: &str) -> String {
        let program = self.program(ProgramOptions::default());
        let stage = match stage {
            "tokens" => Stage::Tokens,
            "ast" => Stage::Ast,
            "types" => Stage::Types,
            "interface" => Stage::Interface,
            "ir" => Stage::Ir,
            "deps" => return json(&unit_of(&program, file).map(|unit| program.show_dependencies(unit, View::Text))),
            _ => return json(&()),
        };
        json(&deep(|| program.show(stage, file)).text)
    }

    pub fn trace(&self, file: &str) -> String {
        self.about_module(file, inner_workings::trace)
    }

    pub fn decisions(&self, file: &str) -> String {
        self.about_module(file, inner_workings::decisions)
    }

    pub fn hover(&mut self, file: &str, offset: u32) -> String {
        deep(|| self.assistant().hover(file, offset))
    }

    pub fn complete(&mut self, file: &str, offset: u32) -> String {
        deep(|| self.assistant().complete(file, offset))
    }

    /// The new text, or why there is none.
    pub fn format(&self, file: &str) -> String {
        let text = self.files.iter().find(|(name, _)| name == file).map_or("", |(_, text)| text);
        let kind = module_of_file(file).map_or(FileKind::Implementation, |(_, kind)| kind);
        let formatted = deep(|| minires_format::format(text, kind));
        json(&formatted.map_err(|errors| errors.into_iter().next().map(|error| error.message)))
    }
}

impl Compiler {
    fn files(&self) -> Vec<(&str, &str)> {
        self.files.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect()
    }

    fn program(&self, options: ProgramOptions) -> Program<'_> {
        Program::new(&self.library, options, &self.files())
    }

    /// A list, which is empty if there is no such file.
    fn about_module(&self, file: &str, list: fn(&Program, Name) -> String) -> String {
        let program = self.program(ProgramOptions::default());
        let unit = unit_of(&program, file).filter(|&unit| program.units().any(|own| own == unit));
        unit.map_or("[]".to_owned(), |unit| deep(|| list(&program, unit)))
    }

    fn assistant(&mut self) -> &Assistant {
        let old = self.assistant.take();
        let program = Program::new(&self.library, ProgramOptions::default(), &[]);
        let ids = self.files.iter().filter_map(|(name, _)| {
            let (module, kind) = module_of_file(name)?;
            Some((name.clone(), FileId { unit: program.unit_name(module), kind }))
        });
        let assistant = Assistant::renew(old, &self.files(), ids.collect());
        self.assistant.insert(assistant)
    }

    fn describe(&self, program: &Program, built: &Built) -> String {
        let units = self.files.iter().filter_map(|(file, _)| Some((file.as_str(), unit_of(program, file)?.as_str())));
        let problems = built.reports.iter().map(Problem::new).collect();
        json(&Build { outputs: &built.files, units: units.collect(), problems })
    }
}

fn unit_of(program: &Program, file: &str) -> Option<Name> {
    module_of_file(file).map(|(module, _)| program.unit_name(module))
}

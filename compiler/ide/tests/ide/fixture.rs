//! A workspace made from annotated source.

use minires_diagnostics::{Edit, FileKind, Fix, Span};
use minires_ide::{FileId, Location, Workspace};

/// As much of React as JSX needs.
const REACT: [(&str, &str); 2] = [
    (
        "React.res",
        r#"type element = Jsx.element
type component<'props> = 'props => element
external string: string => element = "%identity"
external array: array<element> => element = "%identity"
@val external null: element = "null"
@val external jsx: (component<'props>, 'props) => element = "jsx"
@val external jsxs: (component<'props>, 'props) => element = "jsxs""#,
    ),
    (
        "ReactDOM.res",
        r#"type props = {children?: React.element, className?: string, dir?: [#ltr | #rtl]}
external someElement: React.element => option<React.element> = "%identity"
@val external jsx: (string, props) => React.element = "jsx""#,
    ),
];

pub struct Fixture {
    pub workspace: Workspace,
    pub file: FileId,
    pub offset: u32,
    names: Vec<String>,
}

pub fn id(file_name: &str) -> FileId {
    let (unit, kind) = minires_driver::module_of_file(file_name).expect("the name of a source");
    FileId { unit, kind }
}

impl Fixture {
    pub fn new(source: &str) -> Fixture {
        let source = if source.starts_with("//- ") { source.to_owned() } else { format!("//- Main.res\n{source}") };
        let files: Vec<_> = source.split("//- ").filter_map(|part| part.split_once('\n')).collect();
        let cursor = files.iter().find_map(|(name, text)| Some((id(name), text.find("$0")? as u32)));
        let (file, offset) = cursor.unwrap_or((id(files[0].0), 0));
        let texts: Vec<_> = files.iter().map(|&(name, text)| (name, text.replace("$0", ""))).collect();
        let all: Vec<_> = texts.iter().map(|(name, text)| (*name, text.as_str())).chain(REACT).collect();
        let names = files.iter().map(|(name, _)| name.to_string()).collect();
        Fixture { workspace: Workspace::of_files(&all), file, offset, names }
    }

    pub fn cursor(&self) -> Span {
        Span::new(self.offset, self.offset)
    }

    /// Such as `Main.res:2 total`: the file, the line and the text.
    pub fn show(&self, Location { file, span }: Location) -> String {
        let text = self.workspace.text(file).expect("a file");
        let (line, suffix) = (
            text[..span.start as usize].matches('\n').count() + 1,
            if file.kind == FileKind::Interface { "i" } else { "" },
        );
        format!("{}.res{suffix}:{line} {}", file.unit, &text[span.range()]).trim_end().to_owned()
    }

    /// The annotated source after `edits`, without a cursor.
    pub fn after(&self, edits: &[(FileId, Edit)]) -> String {
        let file = |name: &String| {
            let edits = edits.iter().filter(|(file, _)| *file == id(name)).map(|(_, edit)| edit.clone()).collect();
            let text = Fix { title: String::new(), edits }.apply(&self.workspace.text(id(name)).expect("a file"));
            if self.names.len() > 1 { format!("//- {name}\n{text}") } else { text }
        };
        self.names.iter().map(file).collect()
    }
}

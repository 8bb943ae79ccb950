//! Lays a document out, in one pass and with no recursion.

use super::{Doc, Extent, Line, Mode, Shape};

const INDENT_STEP: usize = 2;

/// Lines are indented no further than this, which keeps the size of the text linear.
const MAX_INDENT: usize = 200;

/// A document that is still to be written.
#[derive(Clone, Copy)]
struct Task<'a> {
    doc: Doc<'a>,
    indent: usize,
    mode: Mode,
    /// What follows it on its last line, if every later group breaks.
    rest: Extent,
}

struct Renderer<'a> {
    width: usize,
    text: String,
    column: usize,
    /// Whether the line holds a [`Doc::Final`].
    line_is_full: bool,
    /// The next one last.
    tasks: Vec<Task<'a>>,
    postponed: Vec<Task<'a>>,
}

/// The text of `doc`, in lines of at most `width` bytes where that can be done.
pub fn render(doc: Doc, width: usize) -> String {
    let tasks = vec![Task { doc, indent: 0, mode: Mode::Broken, rest: Extent::default() }];
    let mut renderer =
        Renderer { width, text: String::new(), column: 0, line_is_full: false, tasks, postponed: Vec::new() };
    while !renderer.tasks.is_empty() {
        while let Some(task) = renderer.tasks.pop() {
            renderer.run(task);
        }
        renderer.resume_postponed();
    }
    renderer.text
}

impl<'a> Renderer<'a> {
    fn run(&mut self, task: Task<'a>) {
        match (task.doc, task.mode) {
            (Doc::Text(text) | Doc::Comment(text), _) | (Doc::IfBroken(text), Mode::Broken) => {
                self.write(text, task.indent)
            }
            (Doc::Final(text), _) => {
                self.write(text, task.indent);
                self.line_is_full = true;
            }
            (Doc::Line(Line::Space), Mode::Flat) => self.write(" ", task.indent),
            (Doc::IfBroken(_) | Doc::Line(Line::Soft), Mode::Flat) | (Doc::Break, _) => {}
            (Doc::Line(Line::Literal), _) => {
                self.text.push('\n');
                self.column = 0;
            }
            (Doc::Line(_), _) if self.postponed.is_empty() => self.new_line(task.indent),
            (Doc::Line(_), _) => {
                self.tasks.push(task);
                self.resume_postponed();
            }
            (Doc::Node(node), _) => self.open(node.shape, task),
        }
    }

    fn open(&mut self, shape: Shape<'a>, task: Task<'a>) {
        match shape {
            Shape::Concat(parts) => {
                let mut rest = task.rest;
                for &doc in parts.iter().rev() {
                    self.tasks.push(Task { doc, rest, ..task });
                    rest = doc.extent(task.mode).then(rest);
                }
            }
            Shape::Indent(doc) => {
                self.tasks.push(Task { doc, indent: MAX_INDENT.min(task.indent + INDENT_STEP), ..task });
            }
            Shape::Group(doc) => {
                let mode = if !doc.must_break() && self.fits(doc, task.rest) { Mode::Flat } else { Mode::Broken };
                self.tasks.push(Task { doc, mode, ..task });
            }
            Shape::Postponed(doc) => self.postponed.push(Task { doc, ..task }),
            Shape::Choice(layouts) => {
                let fitting = layouts.iter().find(|&&doc| self.fits(doc, task.rest));
                let doc = *fitting.unwrap_or(&layouts[layouts.len() - 1]);
                self.tasks.push(Task { doc, mode: Mode::Flat, ..task });
            }
        }
    }

    fn fits(&self, doc: Doc, rest: Extent) -> bool {
        self.column + doc.extent(Mode::Flat).then(rest).width as usize <= self.width
    }

    fn resume_postponed(&mut self) {
        self.tasks.extend(self.postponed.drain(..).rev());
    }

    fn write(&mut self, mut text: &str, indent: usize) {
        if self.line_is_full {
            text = text.trim_start_matches(' ');
            if !text.is_empty() {
                self.new_line(indent);
            }
        }
        self.text.push_str(text);
        self.column += text.len();
    }

    fn new_line(&mut self, indent: usize) {
        self.text.truncate(self.text.trim_end_matches(' ').len());
        self.text.push('\n');
        self.text.extend(std::iter::repeat_n(' ', indent));
        (self.column, self.line_is_full) = (indent, false);
    }
}

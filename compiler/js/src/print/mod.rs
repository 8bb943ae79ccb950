//! JavaScript as text, laid out as the official compiler lays it out.

mod expression;
mod jsx;
mod literal;
mod module;
mod precedence;
mod statement;

use crate::ast::{Ast, Block, Origin, SymbolId};
use crate::source_map::Mark;
use crate::{Format, Options};
use minires_diagnostics::Span;
use minires_lower::Program;
use minires_lower::ir::TextId;
use minires_syntax::Name;

/// Lines are indented no further than this, which keeps the size of the text linear.
const NEW_LINE: &str = "\n                                                                                ";

pub struct Printed {
    pub code: String,
    /// Empty unless a source map was asked for.
    pub marks: Vec<Mark>,
    pub units: Vec<Name>,
}

pub fn print(
    program: &Program,
    ast: &Ast,
    body: Block,
    options: &Options,
    specifier: &dyn Fn(Name) -> String,
) -> Printed {
    let mut printer = Printer {
        program,
        ast,
        format: options.format,
        specifier,
        out: String::with_capacity(256 + 8 * ast.exprs.len()),
        depth: 0,
        marks: options.source_map.map(|_| Vec::new()),
        units: Vec::new(),
    };
    printer.module(body);
    Printed { code: printer.out, marks: printer.marks.unwrap_or_default(), units: printer.units }
}

struct Printer<'a> {
    program: &'a Program,
    ast: &'a Ast,
    format: Format,
    specifier: &'a dyn Fn(Name) -> String,
    out: String,
    depth: usize,
    marks: Option<Vec<Mark>>,
    units: Vec<Name>,
}

impl<'a> Printer<'a> {
    fn source(&self, text: TextId) -> &'a str {
        self.program.code.texts[text].value()
    }

    #[inline(always)]
    fn text(&mut self, text: &str) {
        self.out.push_str(text);
    }

    /// Lets `write!` take the printer, with no error to handle.
    fn write_fmt(&mut self, arguments: std::fmt::Arguments) {
        _ = std::fmt::Write::write_fmt(&mut self.out, arguments);
    }

    fn new_line(&mut self) {
        self.text(NEW_LINE.get(..1 + 2 * self.depth).unwrap_or(NEW_LINE));
    }

    fn indented(&mut self, print: impl FnOnce(&mut Self)) {
        self.depth += 1;
        print(self);
        self.depth -= 1;
    }

    /// `(a, b, c)`
    fn in_parentheses<T: Copy>(&mut self, items: &[T], mut print: impl FnMut(&mut Self, T)) {
        self.text("(");
        for (index, &item) in items.iter().enumerate() {
            if index > 0 {
                self.text(", ");
            }
            print(self, item);
        }
        self.text(")");
    }

    /// Each item on an indented line of its own, and then a new line for the closing bracket.
    #[inline]
    fn one_per_line<T: Copy>(&mut self, items: &[T], separator: &str, mut print: impl FnMut(&mut Self, T)) {
        self.indented(|printer| {
            for (index, &item) in items.iter().enumerate() {
                if index > 0 {
                    printer.text(separator);
                }
                printer.new_line();
                print(printer, item);
            }
        });
        self.new_line();
    }

    /// Notes that what is printed next comes from `span`.
    #[inline]
    fn mark(&mut self, span: Span, name: Option<Name>) {
        if let Some(marks) = &mut self.marks {
            marks.push(Mark { generated: self.out.len() as u32, original: span.start, name });
        }
    }

    fn symbol(&mut self, symbol: SymbolId) {
        self.out.push_str(&self.ast.symbols[symbol].name);
    }

    /// Prints a symbol where it is declared.
    fn declared(&mut self, symbol: SymbolId) {
        if let Origin::Written(name, span) = self.ast.symbols[symbol].origin {
            self.mark(span, Some(name));
        }
        self.symbol(symbol);
    }
}

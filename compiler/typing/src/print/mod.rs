//! Types, declarations and signatures in ReScript syntax, under the names that users write.

mod declaration;
mod external;
mod path;
mod signature;
pub mod spelling;
mod types;

use crate::model::{Path, Scheme};
use minires_syntax::Name;
use types::{TypeWriter, Variables};

/// A type with more nodes than this is cut short in a message.
const MESSAGE_NODES: usize = 300;

pub struct Printer {
    /// The modules that the text stands in, outermost first. Their members need no prefix.
    scopes: Vec<Path>,
    /// The scheme last printed, with the names that its variables were given.
    last: Option<(Scheme, Variables)>,
    most_nodes: usize,
}

impl Printer {
    /// A printer for text that stands in the file `unit`.
    pub fn new(unit: Name) -> Printer {
        Printer { scopes: vec![Path::unit(unit)], last: None, most_nodes: MESSAGE_NODES }
    }

    /// One of the types of `scheme`. Consecutive calls for one scheme agree on the names of its variables.
    pub fn root(&mut self, scheme: &Scheme, index: usize) -> String {
        let known = self.last.take().filter(|(last, _)| std::ptr::eq(last.nodes(), scheme.nodes()));
        let variables = known.map_or_else(|| Variables::of(scheme), |(_, variables)| variables);
        let mut writer = TypeWriter::new(self, scheme, variables, &scheme.roots()[index..=index]);
        let text = writer.ty(scheme.roots()[index]);
        self.last = Some((scheme.clone(), writer.variables));
        text
    }

    /// A writer for all the types of `scheme`.
    fn writer<'a>(&'a self, scheme: &'a Scheme) -> TypeWriter<'a> {
        TypeWriter::new(self, scheme, Variables::of(scheme), scheme.roots())
    }
}

/// `text` with its lines moved right by one level.
fn indent(text: &str) -> String {
    spelling::separated(
        text.lines().map(|line| if line.is_empty() { String::new() } else { format!("  {line}") }),
        "\n",
    )
}

/// `<a, b>`, or nothing.
fn angled(arguments: &[String]) -> String {
    if arguments.is_empty() { String::new() } else { format!("<{}>", arguments.join(", ")) }
}

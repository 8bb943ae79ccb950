//! Types, declarations and signatures in ReScript syntax, under the names that users write.

mod component;
mod declaration;
mod doc_comments;
mod external;
mod mentions;
mod path;
mod signature;
pub mod spelling;
mod types;

pub use path::is_library_unit;

use crate::Interface;
use crate::model::{Origin, Path, RecordDefinition, Scheme};
use doc_comments::DocComments;
use minires_syntax::Name;
use minires_syntax::ast::Ast;
use rustc_hash::FxHashMap;
use types::{TypeWriter, Variables};

/// A type with more nodes than this is cut short in a message.
const MESSAGE_NODES: usize = 300;

/// The same for a whole signature, where only a type that nobody could have written is cut short.
const SIGNATURE_NODES: usize = 1_000_000;

/// The type of everything that the file `unit` exports.
pub fn show_types(unit: Name, interface: &Interface) -> String {
    Printer { most_nodes: SIGNATURE_NODES, ..Printer::new(unit) }.file(&interface.signature)
}

/// A `.resi` file for the implementation `source`, from its syntax tree and its inferred interface.
pub fn show_interface(unit: Name, source: &str, ast: &Ast, interface: &Interface) -> String {
    let doc_comments = Some(DocComments::collect(unit, source, ast, interface.places.clone()));
    Printer { most_nodes: SIGNATURE_NODES, doc_comments, ..Printer::new(unit) }.file(&interface.signature)
}

pub struct Printer {
    /// The modules that the text stands in, outermost first. Their members need no prefix.
    scopes: Vec<Path>,
    /// The scheme last printed, with the names that its variables were given.
    last: Option<(Scheme, Variables)>,
    most_nodes: usize,
    /// Present when the text is an interface file, which must compile.
    doc_comments: Option<DocComments>,
    /// Other names for the types whose own names are hidden.
    stand_ins: Vec<(Path, String)>,
    /// The module whose members are being printed, if it has a path.
    place: Option<Path>,
    /// Names for the types of applied functors.
    applications: FxHashMap<Path, Path>,
    /// The records that were declared inside the fields of others.
    nested_records: FxHashMap<Path, RecordDefinition>,
}

impl Printer {
    /// A printer for text that stands in the file `unit`.
    pub fn new(unit: Name) -> Printer {
        Printer {
            scopes: vec![Path::unit(unit)],
            last: None,
            most_nodes: MESSAGE_NODES,
            doc_comments: None,
            stand_ins: Vec::new(),
            place: None,
            applications: FxHashMap::default(),
            nested_records: FxHashMap::default(),
        }
    }

    /// The same for text that stands inside `module`.
    pub fn within(mut self, module: Option<Path>) -> Printer {
        self.scopes.extend(std::iter::successors(module, |inner| inner.parent()));
        self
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

    fn doc_comments_on(&self, name: Name, origin: Origin) -> &str {
        self.doc_comments.as_ref().map_or("", |doc_comments| doc_comments.on(name, origin))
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

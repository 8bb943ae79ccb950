//! Documents: text with places where a line may break.
//!
//! The algebra is that of Wadler's "A prettier printer". A *group* is laid out flat, with its lines as spaces, if that
//! fits, and otherwise each of its own lines breaks. So `group("[", indent(SOFT, "a,", LINE, "b"), SOFT, "]")` is
//! `[a, b]` or
//!
//! ```text
//! [
//!   a,
//!   b
//! ]
//! ```
//!
//! Each node knows from birth how wide it is, so the question "does this fit?" takes constant time.

mod build;
mod render;

pub use build::Build;
pub use render::render;

#[derive(Clone, Copy)]
pub enum Doc<'a> {
    Text(&'a str),
    /// Text that is there only if the group around it is broken.
    IfBroken(&'static str),
    /// Text that is not code.
    Comment(&'a str),
    /// A comment after which nothing may stand on the same line.
    Final(&'a str),
    Line(Line),
    /// Breaks the groups around it.
    Break,
    Node(&'a Node<'a>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Line {
    /// A space when flat.
    Space,
    /// Nothing when flat.
    Soft,
    /// Always a line break, which breaks the groups around it.
    Hard,
    /// A line break inside a string: no indentation follows it.
    Literal,
}

pub const NOTHING: Doc = Doc::Text("");
pub const LINE: Doc = Doc::Line(Line::Space);
pub const SOFT: Doc = Doc::Line(Line::Soft);
pub const HARD: Doc = Doc::Line(Line::Hard);

pub struct Node<'a> {
    shape: Shape<'a>,
    flat: Extent,
    broken: Extent,
    must_break: bool,
    has_break: bool,
    first_byte: Option<u8>,
}

#[derive(Clone, Copy)]
enum Shape<'a> {
    Concat(&'a [Doc<'a>]),
    Indent(Doc<'a>),
    Group(Doc<'a>),
    /// Put off until the end of the line.
    Postponed(Doc<'a>),
    /// The first layout whose first line fits, or else the last.
    Choice(&'a [Doc<'a>]),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mode {
    Flat,
    Broken,
}

/// How far a document reaches before its first line break, in bytes.
#[derive(Clone, Copy, Default)]
struct Extent {
    width: u32,
    ends_line: bool,
}

impl Extent {
    const LINE_BREAK: Extent = Extent { width: 0, ends_line: true };

    fn of(text: &str) -> Extent {
        Extent { width: text.len() as u32, ends_line: false }
    }

    fn then(self, next: Extent) -> Extent {
        if self.ends_line { self } else { Extent { width: self.width.saturating_add(next.width), ..next } }
    }
}

impl Doc<'_> {
    /// Whether it takes several lines however much room there is.
    pub fn has_break(self) -> bool {
        if let Doc::Node(node) = self { node.has_break } else { self.must_break() }
    }

    /// Whether it breaks the groups around it. A choice does not, whatever it holds.
    fn must_break(self) -> bool {
        match self {
            Doc::Line(Line::Hard | Line::Literal) | Doc::Break => true,
            Doc::Node(node) => node.must_break,
            _ => false,
        }
    }

    pub fn is_nothing(self) -> bool {
        matches!(self, Doc::Text(""))
    }

    /// The first byte of its text, comments aside.
    pub fn first_byte(self) -> Option<u8> {
        match self {
            Doc::Text(text) => text.bytes().find(|&byte| byte != b' '),
            Doc::Node(node) => node.first_byte,
            _ => None,
        }
    }

    fn extent(self, mode: Mode) -> Extent {
        match (self, mode) {
            (Doc::Text(text) | Doc::Comment(text) | Doc::Final(text), _) | (Doc::IfBroken(text), Mode::Broken) => {
                Extent::of(text)
            }
            (Doc::Line(Line::Space), Mode::Flat) => Extent::of(" "),
            (Doc::IfBroken(_) | Doc::Line(Line::Soft), Mode::Flat) | (Doc::Break, _) => Extent::default(),
            (Doc::Line(_), _) => Extent::LINE_BREAK,
            (Doc::Node(node), Mode::Flat) => node.flat,
            (Doc::Node(node), Mode::Broken) => node.broken,
        }
    }
}

impl<'a> Shape<'a> {
    fn measured_parts(&self) -> &[Doc<'a>] {
        match self {
            Shape::Concat(parts) => parts,
            Shape::Indent(content) | Shape::Group(content) => std::slice::from_ref(content),
            Shape::Choice(layouts) => &layouts[..1],
            Shape::Postponed(_) => &[],
        }
    }
}

impl<'a> Node<'a> {
    fn new(shape: Shape<'a>) -> Node<'a> {
        let (flat, broken) = Default::default();
        let mut node = Node { shape, flat, broken, must_break: false, has_break: false, first_byte: None };
        for part in shape.measured_parts() {
            node.flat = node.flat.then(part.extent(Mode::Flat));
            node.broken = node.broken.then(part.extent(Mode::Broken));
            node.must_break |= part.must_break() && !matches!(shape, Shape::Choice(_));
            node.first_byte = node.first_byte.or(part.first_byte());
            node.has_break |= part.has_break();
        }
        if node.must_break && matches!(shape, Shape::Group(_)) {
            node.flat = node.broken;
        }
        node
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use bumpalo::Bump;

    fn list<'a>(docs: &'a Bump, elements: &[Doc<'a>]) -> Doc<'a> {
        let elements = docs.join(elements.iter().copied(), (",", LINE));
        docs.group(("[", docs.indent((SOFT, elements)), Doc::IfBroken(","), SOFT, "]"))
    }

    #[test]
    fn outer_groups_break_first() {
        let docs = &Bump::new();
        let inner = list(docs, &[Doc::Text("a"), Doc::Text("b")]);
        let outer = list(docs, &[inner, Doc::Text("c")]);
        assert_eq!(render(outer, 11), "[[a, b], c]");
        assert_eq!(render(outer, 10), "[\n  [a, b],\n  c,\n]");
        // The comma after the inner list counts.
        assert_eq!(render(outer, 8), "[\n  [\n    a,\n    b,\n  ],\n  c,\n]");
    }

    #[test]
    fn a_hard_line_breaks_every_group_around_it() {
        let docs = &Bump::new();
        assert_eq!(render(list(docs, &[docs.concat(("a", HARD, "b"))]), 80), "[\n  a\n  b,\n]");
    }

    #[test]
    fn a_choice_takes_the_first_layout_that_fits() {
        let docs = &Bump::new();
        let choice = docs.choice(&["longest", "longer", "long"].map(Doc::Text));
        assert_eq!([7, 6, 1].map(|width| render(choice, width)), ["longest", "longer", "long"]);
    }

    #[test]
    fn nothing_follows_final_text_on_its_line() {
        let docs = &Bump::new();
        let remark = |text| docs.postponed((" ", Doc::Final(text)));
        let call = docs.concat(("f(a", remark("// 1"), ", b", remark("// 2"), ")", HARD, Doc::Final("// 3"), "c"));
        assert_eq!(render(call, 80), "f(a, b) // 1\n// 2\n// 3\nc");
    }

    #[test]
    fn postponed_text_stays_out_of_strings() {
        let docs = &Bump::new();
        let string = docs.indent((docs.postponed(" // 1"), "`a ", Doc::Line(Line::Literal), "b`"));
        assert_eq!(render(string, 80), "`a \nb` // 1");
    }
}

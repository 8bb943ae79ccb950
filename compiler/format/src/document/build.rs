//! Makes documents. They live in an arena, so a part can stand in several layouts at no cost.

use super::{Doc, NOTHING, Node, Shape};
use bumpalo::Bump;

/// What a document can be made of: documents, strings, options and tuples of them.
pub trait Parts<'a> {
    fn into_doc(self, arena: &'a Bump) -> Doc<'a>;
}

pub trait Build<'a> {
    fn arena(&self) -> &'a Bump;

    fn concat(&self, parts: impl Parts<'a>) -> Doc<'a> {
        parts.into_doc(self.arena())
    }

    /// Lines that break inside are indented one step further.
    fn indent(&self, parts: impl Parts<'a>) -> Doc<'a> {
        node(self.arena(), Shape::Indent(self.concat(parts)))
    }

    fn group(&self, parts: impl Parts<'a>) -> Doc<'a> {
        node(self.arena(), Shape::Group(self.concat(parts)))
    }

    /// A group that is broken even if it fits, when `broken` is true.
    fn group_broken_if(&self, broken: bool, parts: impl Parts<'a>) -> Doc<'a> {
        let content = self.concat(parts);
        if broken { self.group((Doc::Break, content)) } else { self.group(content) }
    }

    /// Takes no room, and comes out at the end of the line.
    fn postponed(&self, parts: impl Parts<'a>) -> Doc<'a> {
        node(self.arena(), Shape::Postponed(self.concat(parts)))
    }

    /// The first of `layouts` whose first line fits when flat, or else the last. It is measured as the first.
    fn choice(&self, layouts: &[Doc<'a>]) -> Doc<'a> {
        node(self.arena(), Shape::Choice(self.arena().alloc_slice_copy(layouts)))
    }

    fn join(&self, docs: impl IntoIterator<Item = Doc<'a>>, separator: impl Parts<'a>) -> Doc<'a> {
        let separator = self.concat(separator);
        self.concat(Vec::from_iter(docs.into_iter().flat_map(|doc| [separator, doc]).skip(1)))
    }

    /// Text that is in neither the source nor this program.
    fn text(&self, text: &str) -> Doc<'a> {
        Doc::Text(self.arena().alloc_str(text))
    }
}

impl<'a> Build<'a> for &'a Bump {
    fn arena(&self) -> &'a Bump {
        self
    }
}

fn node<'a>(arena: &'a Bump, shape: Shape<'a>) -> Doc<'a> {
    Doc::Node(arena.alloc(Node::new(shape)))
}

fn concat<'a>(arena: &'a Bump, docs: &[Doc<'a>]) -> Doc<'a> {
    match docs {
        [] => NOTHING,
        [only] => *only,
        _ => node(arena, Shape::Concat(arena.alloc_slice_copy(docs))),
    }
}

impl<'a> Parts<'a> for Doc<'a> {
    fn into_doc(self, _: &'a Bump) -> Doc<'a> {
        self
    }
}

impl<'a> Parts<'a> for &'a str {
    fn into_doc(self, _: &'a Bump) -> Doc<'a> {
        Doc::Text(self)
    }
}

impl<'a> Parts<'a> for Vec<Doc<'a>> {
    fn into_doc(self, arena: &'a Bump) -> Doc<'a> {
        concat(arena, &self)
    }
}

impl<'a, Some: Parts<'a>> Parts<'a> for Option<Some> {
    fn into_doc(self, arena: &'a Bump) -> Doc<'a> {
        self.map_or(NOTHING, |parts| parts.into_doc(arena))
    }
}

/// Implements [`Parts`] for the tuple of the given length, and for each shorter one.
macro_rules! tuples {
    ($last:ident) => {};
    ($first:ident $($rest:ident)+) => {
        impl<'a, $first: Parts<'a>, $($rest: Parts<'a>),+> Parts<'a> for ($first, $($rest),+) {
            #[expect(non_snake_case)]
            fn into_doc(self, arena: &'a Bump) -> Doc<'a> {
                let ($first, $($rest),+) = self;
                concat_present(arena, &mut [$first.into_doc(arena), $($rest.into_doc(arena)),+])
            }
        }
        tuples!($($rest)+);
    };
}

tuples!(A B C D E F G H I);

/// Most optional parts are absent, and need not be stored.
fn concat_present<'a>(arena: &'a Bump, docs: &mut [Doc<'a>]) -> Doc<'a> {
    let mut present = 0;
    for index in 0..docs.len() {
        docs[present] = docs[index];
        present += usize::from(!docs[index].is_nothing());
    }
    concat(arena, &docs[..present])
}

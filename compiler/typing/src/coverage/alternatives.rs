//! Which other heads a value could have where a match has tested for some.

use super::PatternTypes;
use super::condition::{Conditions, Head, Member, Position, by_value};
use crate::typed::PatternId;
use minires_syntax::Name;
use minires_syntax::ast::{Literal, Text};

/// One test at the position in question, which tells its type.
#[derive(Clone, Copy)]
pub struct Sample<'t> {
    pub position: Position,
    pub head: Head<'t>,
    pub tag_pattern: Option<PatternId>,
}

pub struct Alternatives<'a, 't> {
    pub conditions: &'a Conditions<'t>,
    pub types: &'a mut dyn PatternTypes,
    /// Take an open polymorphic variant to have only the tags that the match names.
    pub close_tags: bool,
}

impl<'t> Alternatives<'_, 't> {
    /// Up to `limit` heads that are not `tested`. Of an infinite type, one example.
    pub fn untested(&mut self, sample: Sample<'t>, tested: impl Fn(&Head<'t>) -> bool, limit: usize) -> Vec<Head<'t>> {
        let select =
            |heads: &mut dyn Iterator<Item = Head<'t>>, limit| heads.filter(|head| !tested(head)).take(limit).collect();
        if let Some(pattern) = sample.tag_pattern {
            return match self.types.tags(pattern) {
                Some(tags) => {
                    select(&mut tags.into_iter().map(|(name, has_payload)| Head::Tag { name, has_payload }), limit)
                }
                None if self.close_tags => {
                    select(&mut self.conditions.tags[&sample.position].heads.iter().copied(), limit)
                }
                None => vec![Head::Other],
            };
        }
        match sample.head {
            Head::Variant(Member { layout, .. }) => select(
                &mut (0..layout.constructors.len() as u32).map(|index| Head::Variant(Member { layout, index })),
                limit,
            ),
            Head::None | Head::Some => select(&mut [Head::None, Head::Some].into_iter(), limit),
            Head::Literal(Literal::Bool(_)) => {
                select(&mut [true, false].into_iter().map(|own| Head::Literal(Literal::Bool(own))), limit)
            }
            // The last boundary starts a run that no pattern covers, so there is always one to find.
            Head::Literal(Literal::Char(_)) => {
                select(&mut self.conditions.characters.iter().map(|&own| Head::Literal(Literal::Char(own))), 1)
            }
            Head::Literal(literal) => select(&mut (0..).map(|count| Head::Literal(example_like(literal, count))), 1),
            Head::Array(_) => select(&mut (0..).map(Head::Array), 1),
            Head::Tag { .. } | Head::Extension(_) | Head::Other => vec![Head::Other],
        }
    }
}

/// A different literal of the same type for each `count`.
fn example_like(literal: Literal, count: i32) -> Literal {
    let digits = || Name::new(&count.to_string());
    match literal {
        Literal::Float(_) => by_value(Literal::Float(digits())),
        Literal::BigInt(_) => Literal::BigInt(digits()),
        Literal::String(_) => Literal::String(Text::new(if count == 0 { Name::new("") } else { digits() })),
        _ => Literal::Int(count),
    }
}

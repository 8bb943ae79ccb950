//! Which other forms a value could have where a match has tested for some.

use super::PatternTypes;
use super::condition::{Conditions, Form, Member, Position};
use super::scalar::Scalar;
use crate::typed::PatternId;

/// One test at the position in question, which tells its type.
#[derive(Clone, Copy)]
pub struct Sample<'t> {
    pub position: Position,
    pub form: Form<'t>,
    pub tag_pattern: Option<PatternId>,
}

pub struct Alternatives<'a, 't> {
    pub conditions: &'a Conditions<'t>,
    pub types: &'a mut dyn PatternTypes,
    /// Take an open polymorphic variant to have only the tags that the match names.
    pub close_tags: bool,
}

impl<'t> Alternatives<'_, 't> {
    /// Up to `limit` forms that are not `tested`. Of an infinite type, one example.
    pub fn untested(&mut self, sample: Sample<'t>, tested: impl Fn(&Form<'t>) -> bool, limit: usize) -> Vec<Form<'t>> {
        let select =
            |forms: &mut dyn Iterator<Item = Form<'t>>, limit| forms.filter(|form| !tested(form)).take(limit).collect();
        if let Some(pattern) = sample.tag_pattern {
            return match self.types.tags(pattern) {
                Some(tags) => {
                    select(&mut tags.into_iter().map(|(name, has_payload)| Form::Tag { name, has_payload }), limit)
                }
                None if self.close_tags => {
                    select(&mut self.conditions.tags[&sample.position].forms.iter().copied(), limit)
                }
                None => vec![Form::Other],
            };
        }
        match sample.form {
            Form::Variant(Member { layout, .. }) => select(
                &mut (0..layout.constructors.len() as u32).map(|index| Form::Variant(Member { layout, index })),
                limit,
            ),
            Form::None | Form::Some => select(&mut [Form::None, Form::Some].into_iter(), limit),
            Form::Literal(Scalar::Bool(_)) => {
                select(&mut [true, false].into_iter().map(|own| Form::Literal(Scalar::Bool(own))), limit)
            }
            // The last boundary starts a run that no pattern covers, so there is always one to find.
            Form::Literal(Scalar::Char(_)) => {
                select(&mut self.conditions.characters().iter().map(|&own| Form::Literal(Scalar::Char(own))), 1)
            }
            Form::Literal(literal) => select(&mut (0..).map(|count| Form::Literal(literal.example(count))), 1),
            Form::Array(_) => select(&mut (0..).map(Form::Array), 1),
            Form::Tag { .. } | Form::Extension(_) | Form::Other => vec![Form::Other],
        }
    }
}

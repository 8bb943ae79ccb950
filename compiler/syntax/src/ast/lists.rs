//! The two lists that nearly every node has, and that are nearly always empty. Each takes one word.

use super::Attribute;
use crate::Name;
use crate::intern::{Interner, Recent};
use std::ops::{Deref, DerefMut};

/// The `Belt.Map` of `Belt.Map.get`. Like a name, it is interned.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Modules(Option<&'static &'static [Name]>);

static PATHS: Interner<&[Name], Modules> = Interner::new(&RECENT);

thread_local! {
    static RECENT: Recent<&'static [Name], Modules> = const { Recent::empty() };
}

impl From<&[Name]> for Modules {
    #[inline]
    fn from(names: &[Name]) -> Modules {
        fn intern(names: &[Name]) -> Modules {
            PATHS.intern(names, || {
                let names = &*Vec::leak(names.to_owned());
                (names, Modules(Some(Box::leak(Box::new(names)))))
            })
        }
        if names.is_empty() { Modules(None) } else { intern(names) }
    }
}

impl FromIterator<Name> for Modules {
    fn from_iter<I: IntoIterator<Item = Name>>(names: I) -> Modules {
        smallvec::SmallVec::<[Name; 4]>::from_iter(names)[..].into()
    }
}

impl Deref for Modules {
    type Target = [Name];

    #[inline]
    fn deref(&self) -> &[Name] {
        self.0.copied().unwrap_or_default()
    }
}

#[derive(Clone, Debug, Default)]
pub struct Attributes(Option<Box<Box<[Attribute]>>>);

impl From<Vec<Attribute>> for Attributes {
    fn from(attributes: Vec<Attribute>) -> Attributes {
        Attributes((!attributes.is_empty()).then(|| Box::new(attributes.into())))
    }
}

impl FromIterator<Attribute> for Attributes {
    fn from_iter<I: IntoIterator<Item = Attribute>>(attributes: I) -> Attributes {
        Vec::from_iter(attributes).into()
    }
}

impl Deref for Attributes {
    type Target = [Attribute];

    #[inline]
    fn deref(&self) -> &[Attribute] {
        self.0.as_deref().map_or(&[], |attributes| attributes)
    }
}

impl DerefMut for Attributes {
    fn deref_mut(&mut self) -> &mut [Attribute] {
        self.0.as_deref_mut().map_or(&mut [], |attributes| attributes)
    }
}

/// Puts the attributes that stood further out before those of a node.
#[inline]
pub fn prepend(outer: Attributes, attributes: &mut Attributes) {
    #[cold]
    fn join(outer: Attributes, attributes: &mut Attributes) {
        *attributes = if attributes.is_empty() { outer } else { [&outer[..], attributes].concat().into() };
    }
    if outer.0.is_some() {
        join(outer, attributes);
    }
}

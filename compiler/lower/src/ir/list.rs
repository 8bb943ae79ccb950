//! Short sequences, stored side by side so that the nodes that hold them are `Copy`.

use std::fmt;
use std::marker::PhantomData;
use std::ops::Range;

/// A sequence in one of the pools of a [`super::Code`]. Read it with `code[list]`.
pub struct List<T> {
    start: u32,
    length: u32,
    item: PhantomData<T>,
}

impl<T> List<T> {
    pub const EMPTY: List<T> = List { start: 0, length: 0, item: PhantomData };

    pub fn len(self) -> usize {
        self.length as usize
    }

    pub fn is_empty(self) -> bool {
        self.length == 0
    }

    fn range(self) -> Range<usize> {
        self.start as usize..self.start as usize + self.len()
    }
}

impl<T> Clone for List<T> {
    fn clone(&self) -> List<T> {
        *self
    }
}

impl<T> Copy for List<T> {}

/// Two lists are equal if they are the same list.
impl<T> PartialEq for List<T> {
    fn eq(&self, other: &List<T>) -> bool {
        (self.start, self.length) == (other.start, other.length)
    }
}

impl<T> fmt::Debug for List<T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}+{}", self.start, self.length)
    }
}

#[derive(Debug)]
pub struct Pool<T>(Vec<T>);

impl<T> Default for Pool<T> {
    fn default() -> Pool<T> {
        Pool(Vec::new())
    }
}

impl<T: Copy> Pool<T> {
    pub fn with_capacity(items: usize) -> Pool<T> {
        Pool(Vec::with_capacity(items))
    }

    #[inline]
    pub fn add(&mut self, items: &[T]) -> List<T> {
        let start = self.0.len() as u32;
        match *items {
            // A call of `memcpy` costs more than these.
            [] => {}
            [only] => self.0.push(only),
            [first, second] => self.0.extend_from_slice(&[first, second]),
            _ => self.0.extend_from_slice(items),
        }
        List { start, length: items.len() as u32, item: PhantomData }
    }

    pub fn collect(&mut self, items: impl Iterator<Item = T>) -> List<T> {
        let start = self.0.len() as u32;
        self.0.extend(items);
        List { start, length: self.0.len() as u32 - start, item: PhantomData }
    }

    #[inline]
    pub fn get(&self, list: List<T>) -> &[T] {
        &self.0[list.range()]
    }

    #[inline]
    pub(crate) fn item(&mut self, list: List<T>, index: usize) -> &mut T {
        &mut self.0[list.start as usize + index]
    }

    pub(crate) fn duplicate(&mut self, list: List<T>) -> List<T> {
        let start = self.0.len() as u32;
        self.0.extend_from_within(list.range());
        List { start, ..list }
    }
}

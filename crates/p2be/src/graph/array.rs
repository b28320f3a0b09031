//! A vector that is indexed by one [kind of index](super::index).

use std::fmt;
use std::marker::PhantomData;
use std::ops::{Deref, DerefMut, Index, IndexMut, Range};

use super::index::Idx;

/// Scratch arrays up to this size are kept for the next instance. Larger ones are freed as soon as their
/// phase ends, since there the peak of memory matters and the cost of allocating does not.
const KEPT_BYTES: usize = 128 << 10;

#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Array<I, T>(Vec<T>, PhantomData<I>);

/// An array that is never indexed: a stack, or a plain list.
pub(crate) type Buffer<T> = Array<(), T>;

impl<I, T> Array<I, T> {
    pub(crate) fn filled(count: u32, value: T) -> Self
    where
        T: Clone,
    {
        vec![value; count as usize].into()
    }

    /// Makes this `count` copies of `value`, in the memory that it has.
    pub(crate) fn reset(&mut self, count: u32, value: T)
    where
        T: Clone,
    {
        self.restart(count);
        self.0.resize(count as usize, value);
    }

    /// Empties the array and makes room for `capacity` items.
    pub(crate) fn restart(&mut self, capacity: u32) {
        self.0.clear();
        self.0.reserve_exact(capacity as usize);
    }

    /// Declares the contents dead, and frees them if they are large.
    pub(crate) fn release(&mut self) {
        if self.0.capacity() * size_of::<T>() > KEPT_BYTES {
            self.0 = Vec::new();
        }
    }

    pub(crate) fn count(&self) -> u32 {
        self.0.len() as u32
    }

    /// Appends `item` if it is `wanted`, without a branch. That pays where the condition is a coin toss.
    #[inline]
    pub(crate) fn push_if(&mut self, wanted: bool, item: T) {
        let length = self.0.len() + usize::from(wanted);
        self.0.push(item);
        self.0.truncate(length);
    }

    /// Changes each item. If the new ones have the size of the old, they take over their memory.
    #[inline]
    pub(crate) fn map<U>(self, change: impl FnMut(T) -> U) -> Array<I, U> {
        self.0.into_iter().map(change).collect()
    }

    /// An empty array in the memory of this one, for items of the same size that mean something else.
    #[inline]
    pub(crate) fn recycle<J, U: Default>(mut self) -> Array<J, U> {
        const { assert!(size_of::<T>() == size_of::<U>() && align_of::<T>() == align_of::<U>()) };
        self.0.clear();
        self.map(|_| U::default()).0.into()
    }
}

impl<I: Idx, T> Array<I, T> {
    /// The index that the next item will get.
    #[inline]
    pub(crate) fn end(&self) -> I {
        I::new(self.count())
    }

    #[inline]
    pub(crate) fn indices(&self) -> impl DoubleEndedIterator<Item = I> + Clone + use<I, T> {
        I::all(self.count())
    }

    /// The items, each with its index.
    #[inline]
    pub(crate) fn entries(&self) -> impl Iterator<Item = (I, &T)> + Clone {
        self.indices().zip(&self.0)
    }

    /// Appends an item and returns its index.
    #[inline]
    pub(crate) fn add(&mut self, item: T) -> I {
        let index = self.end();
        self.0.push(item);
        index
    }

    #[inline]
    pub(crate) fn swap(&mut self, a: I, b: I) {
        self.0.swap(a.index(), b.index());
    }

    /// Starts loading an item into the cache, so that the misses of many lookups overlap.
    #[inline]
    #[allow(unsafe_code)]
    pub(crate) fn prefetch(&self, index: I) {
        let address = self.0.as_ptr().wrapping_add(index.index());
        #[cfg(target_arch = "x86_64")]
        // SAFETY: a prefetch is a hint that never faults, whatever the address, and x86-64 always has it.
        unsafe {
            std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(address.cast());
        }
        #[cfg(not(target_arch = "x86_64"))]
        let _ = address;
    }
}

/// Public types hold arrays, so this leaves the marker out.
impl<I, T: fmt::Debug> fmt::Debug for Array<I, T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Array").field(&self.0).finish()
    }
}

impl<I, T> Default for Array<I, T> {
    fn default() -> Self {
        Vec::new().into()
    }
}

impl<I, T> From<Vec<T>> for Array<I, T> {
    fn from(items: Vec<T>) -> Self {
        Self(items, PhantomData)
    }
}

impl<I, T> FromIterator<T> for Array<I, T> {
    fn from_iter<Items: IntoIterator<Item = T>>(items: Items) -> Self {
        Vec::from_iter(items).into()
    }
}

impl<I, T> Deref for Array<I, T> {
    type Target = Vec<T>;

    fn deref(&self) -> &Vec<T> {
        &self.0
    }
}

impl<I, T> DerefMut for Array<I, T> {
    fn deref_mut(&mut self) -> &mut Vec<T> {
        &mut self.0
    }
}

impl<I: Idx, T> Index<I> for Array<I, T> {
    type Output = T;

    #[inline]
    fn index(&self, index: I) -> &T {
        &self.0[index.index()]
    }
}

impl<I: Idx, T> IndexMut<I> for Array<I, T> {
    #[inline]
    fn index_mut(&mut self, index: I) -> &mut T {
        &mut self.0[index.index()]
    }
}

impl<I: Idx, T> Index<Range<I>> for Array<I, T> {
    type Output = [T];

    #[inline]
    fn index(&self, range: Range<I>) -> &[T] {
        &self.0[range.start.index()..range.end.index()]
    }
}

impl<I: Idx, T> IndexMut<Range<I>> for Array<I, T> {
    #[inline]
    fn index_mut(&mut self, range: Range<I>) -> &mut [T] {
        &mut self.0[range.start.index()..range.end.index()]
    }
}

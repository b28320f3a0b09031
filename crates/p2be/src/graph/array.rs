//! A vector indexed by `u32`. Sizes are checked once, when an instance is built, so every index fits.

use std::ops::{Deref, DerefMut, Index, IndexMut, Range};

/// The absent index.
pub(crate) const NONE: u32 = u32::MAX;

/// Scratch arrays up to this size are kept for the next instance. Larger ones are freed as soon as their
/// phase ends, since there the peak of memory matters and the cost of allocating does not.
const KEPT_BYTES: usize = 128 << 10;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Array<T>(Vec<T>);

impl<T> Array<T> {
    pub(crate) fn filled(count: u32, value: T) -> Self
    where
        T: Clone,
    {
        Self(vec![value; count as usize])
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

    /// Appends an item and returns its index.
    #[inline]
    pub(crate) fn add(&mut self, item: T) -> u32 {
        let index = self.count();
        self.0.push(item);
        index
    }

    /// Starts loading an item into the cache, so that the misses of many lookups overlap.
    #[inline]
    #[allow(unsafe_code)]
    pub(crate) fn prefetch(&self, index: u32) {
        let address = self.0.as_ptr().wrapping_add(index as usize);
        #[cfg(target_arch = "x86_64")]
        // SAFETY: a prefetch is a hint that never faults, whatever the address, and x86-64 always has it.
        unsafe {
            std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(address.cast());
        }
        #[cfg(not(target_arch = "x86_64"))]
        let _ = address;
    }
}

impl<T> Default for Array<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> From<Vec<T>> for Array<T> {
    fn from(items: Vec<T>) -> Self {
        Self(items)
    }
}

impl<T> FromIterator<T> for Array<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self(items.into_iter().collect())
    }
}

impl<T> Deref for Array<T> {
    type Target = Vec<T>;

    fn deref(&self) -> &Vec<T> {
        &self.0
    }
}

impl<T> DerefMut for Array<T> {
    fn deref_mut(&mut self) -> &mut Vec<T> {
        &mut self.0
    }
}

impl<T> Index<u32> for Array<T> {
    type Output = T;

    #[inline]
    fn index(&self, index: u32) -> &T {
        &self.0[index as usize]
    }
}

impl<T> IndexMut<u32> for Array<T> {
    #[inline]
    fn index_mut(&mut self, index: u32) -> &mut T {
        &mut self.0[index as usize]
    }
}

impl<T> Index<Range<u32>> for Array<T> {
    type Output = [T];

    #[inline]
    fn index(&self, range: Range<u32>) -> &[T] {
        &self.0[range.start as usize..range.end as usize]
    }
}

impl<T> IndexMut<Range<u32>> for Array<T> {
    #[inline]
    fn index_mut(&mut self, range: Range<u32>) -> &mut [T] {
        &mut self.0[range.start as usize..range.end as usize]
    }
}

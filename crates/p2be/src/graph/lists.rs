//! Many lists in one array, each a contiguous slice.

use std::fmt;
use std::marker::PhantomData;
use std::ops::{Index, Range};

use super::{Array, Idx, Place};

/// So many items are copied and prefetched at once.
const SHORT: usize = 8;

#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Lists<I, T> {
    /// List `i` is `items[bounds[i]..bounds[i + 1]]`. Items past the last bound form the open list.
    pub(super) bounds: Array<u32, Place>,
    pub(super) items: Array<Place, T>,
    index: PhantomData<I>,
}

impl<I, T: fmt::Debug> fmt::Debug for Lists<I, T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Lists").field("bounds", &self.bounds).field("items", &self.items).finish()
    }
}

impl<I, T> Default for Lists<I, T> {
    fn default() -> Self {
        Self::from_parts(vec![Place::FIRST].into(), Array::default())
    }
}

impl<I, T> Lists<I, T> {
    pub(super) fn from_parts(bounds: Array<u32, Place>, items: Array<Place, T>) -> Self {
        Self { bounds, items, index: PhantomData }
    }
}

impl<I: Idx, T: Copy> Lists<I, T> {
    /// Groups the items by their keys, which are below `count`, keeping their order. A counting sort.
    pub(crate) fn group(&mut self, count: u32, keyed: impl Iterator<Item = (I, T)> + Clone)
    where
        T: Default,
    {
        // Counts are stored two places up, so that filling leaves each bound where it belongs.
        self.bounds.reset(count + 2, Place::FIRST);
        keyed.clone().for_each(|(key, _)| self.bounds[key.get() + 2] += 1);
        let mut total = 0;
        for bound in self.bounds.iter_mut() {
            total += bound.get();
            *bound = Place::new(total);
        }
        self.items.reset(total, T::default());
        keyed.for_each(|(key, item)| {
            let place = &mut self.bounds[key.get() + 1];
            self.items[*place] = item;
            *place += 1;
        });
        self.bounds.pop();
    }

    pub(crate) fn clear(&mut self) {
        self.restart(0, 0);
    }

    /// Removes all lists and makes room for so many lists and items.
    pub(crate) fn restart(&mut self, lists: u32, items: u32) {
        self.bounds.restart(lists + 1);
        self.bounds.push(Place::FIRST);
        self.items.restart(items);
    }

    pub(crate) fn release(&mut self) {
        self.bounds.release();
        self.items.release();
        self.clear();
    }

    /// Appends an item to the open list.
    #[inline]
    pub(crate) fn push(&mut self, item: T) {
        self.items.push(item);
    }

    /// Ends the open list and returns its index.
    #[inline]
    pub(crate) fn close(&mut self) -> I {
        I::new(self.bounds.add(self.items.end()) - 1)
    }

    /// How many items the open list has.
    pub(crate) fn open_count(&self) -> u32 {
        self.items.end() - self.bounds[self.count()]
    }

    pub(crate) fn count(&self) -> u32 {
        self.bounds.count() - 1
    }

    /// The items of all lists, one list after another.
    pub(crate) fn items(&self) -> &Array<Place, T> {
        &self.items
    }

    pub(crate) fn items_mut(&mut self) -> &mut [T] {
        &mut self.items
    }

    pub(crate) fn list_mut(&mut self, list: I) -> &mut [T] {
        let range = self.range(list);
        &mut self.items[range]
    }

    pub(crate) fn map<U>(&self, change: impl Fn(T) -> U) -> Lists<I, U> {
        Lists::from_parts(self.bounds.clone(), self.items.iter().copied().map(change).collect())
    }

    /// Where a list lies in [`Self::items`].
    #[inline]
    pub(crate) fn range(&self, list: I) -> Range<Place> {
        self.bounds[list.get()]..self.bounds[list.get() + 1]
    }

    /// The list that has the item at `place`. O(log n).
    pub(crate) fn list_at(&self, place: Place) -> I {
        I::new(self.bounds.partition_point(|&start| start <= place) as u32 - 1)
    }

    pub(crate) fn iter(&self) -> impl DoubleEndedIterator<Item = &[T]> + Clone {
        self.bounds.windows(2).map(|bounds| &self.items[bounds[0]..bounds[1]])
    }

    /// Starts loading the beginning of a list into the cache.
    #[inline]
    pub(crate) fn prefetch_items(&self, list: I) {
        let start = self.bounds[list.get()];
        self.items.prefetch(start);
        self.items.prefetch(start + (SHORT as u32 - 1));
    }

    /// Adds a copy of the items of `other` that lie in `range`, as a list.
    #[inline]
    pub(crate) fn add_copy(&mut self, other: &Self, range: Range<Place>) {
        // A copy of fixed size, cut back afterwards, has no branch that depends on the length.
        let length = (range.end - range.start) as usize;
        let end = self.items.len() + length;
        match other.items.as_slice()[range.start.index()..].first_chunk::<SHORT>() {
            Some(items) if length <= SHORT && self.items.capacity() - self.items.len() >= SHORT => {
                self.items.extend(items.iter().copied());
            }
            _ => self.items.extend_from_slice(&other.items[range]),
        }
        self.items.truncate(end);
        self.close();
    }
}

impl<I: Idx, T: Copy> Index<I> for Lists<I, T> {
    type Output = [T];

    #[inline]
    fn index(&self, list: I) -> &[T] {
        &self.items[self.range(list)]
    }
}

impl<I: Idx, T: Copy, List: IntoIterator<Item = T>> FromIterator<List> for Lists<I, T> {
    fn from_iter<All: IntoIterator<Item = List>>(all: All) -> Self {
        let mut lists = Self::default();
        for list in all {
            lists.items.extend(list);
            lists.close();
        }
        lists
    }
}

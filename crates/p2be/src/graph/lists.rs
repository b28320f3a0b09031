//! Many lists in one array, each a contiguous slice.

use std::ops::{Index, Range};

use super::Array;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Lists<T> {
    /// List `i` is `items[bounds[i]..bounds[i + 1]]`. Items past the last bound form the open list.
    pub(super) bounds: Array<u32>,
    pub(super) items: Array<T>,
}

impl<T> Default for Lists<T> {
    fn default() -> Self {
        Self { bounds: vec![0].into(), items: Array::default() }
    }
}

impl<T: Copy> Lists<T> {
    /// Groups the items by their keys, which are below `count`, keeping their order. A counting sort.
    pub(crate) fn group(&mut self, count: u32, keyed: impl Iterator<Item = (u32, T)> + Clone)
    where
        T: Default,
    {
        // Counts are stored two places up, so that filling leaves each bound where it belongs.
        self.bounds.reset(count + 2, 0);
        keyed.clone().for_each(|(key, _)| self.bounds[key + 2] += 1);
        let mut total = 0;
        for bound in self.bounds.iter_mut() {
            total += *bound;
            *bound = total;
        }
        self.items.reset(total, T::default());
        keyed.for_each(|(key, item)| {
            let place = &mut self.bounds[key + 1];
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
        self.bounds.push(0);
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
    pub(crate) fn close(&mut self) -> u32 {
        self.bounds.add(self.items.count()) - 1
    }

    /// How many items the open list has.
    pub(crate) fn open_count(&self) -> u32 {
        self.items.count() - self.bounds[self.count()]
    }

    pub(crate) fn count(&self) -> u32 {
        self.bounds.count() - 1
    }

    /// The items of all lists, one list after another.
    pub(crate) fn items(&self) -> &Array<T> {
        &self.items
    }

    pub(crate) fn items_mut(&mut self) -> &mut [T] {
        &mut self.items
    }

    pub(crate) fn list_mut(&mut self, list: u32) -> &mut [T] {
        let range = self.range(list);
        &mut self.items[range]
    }

    pub(crate) fn map<U>(&self, change: impl Fn(T) -> U) -> Lists<U> {
        Lists { bounds: self.bounds.clone(), items: self.items.iter().copied().map(change).collect() }
    }

    /// Where a list lies in [`Self::items`].
    #[inline]
    pub(crate) fn range(&self, list: u32) -> Range<u32> {
        self.bounds[list]..self.bounds[list + 1]
    }

    pub(crate) fn iter(&self) -> impl DoubleEndedIterator<Item = &[T]> + Clone {
        self.bounds.windows(2).map(|bounds| &self.items[bounds[0]..bounds[1]])
    }

    /// The first of two steps that load a list into the cache.
    #[inline]
    pub(crate) fn prefetch_bounds(&self, list: u32) {
        self.bounds.prefetch(list);
    }

    /// The second step, to be taken once the first has had time to finish.
    #[inline]
    pub(crate) fn prefetch_items(&self, list: u32) {
        self.items.prefetch(self.bounds[list]);
    }
}

impl<T: Copy> Index<u32> for Lists<T> {
    type Output = [T];

    #[inline]
    fn index(&self, list: u32) -> &[T] {
        &self.items[self.range(list)]
    }
}

//! Indices that say what they count.
//!
//! Each is a `u32` under a name of its own, so it costs nothing, and an [`Array`](super::Array) takes only
//! the kind that it was declared with. Counts, and the instance's own [`Vertex`](crate::Vertex), stay plain
//! `u32`. Sizes are checked once, when an instance is built, so every index fits.

use std::ops::Range;

pub(crate) trait Idx: Copy + Ord {
    const FIRST: Self;
    /// The absent index. It is greater than all others.
    const NONE: Self;

    fn new(number: u32) -> Self;

    fn get(self) -> u32;

    /// The number, for a plain slice.
    #[inline]
    fn index(self) -> usize {
        self.get() as usize
    }

    #[inline]
    fn some(self) -> Option<Self> {
        (self != Self::NONE).then_some(self)
    }

    /// The first `count` indices.
    #[inline]
    fn all(count: u32) -> impl DoubleEndedIterator<Item = Self> + Clone {
        (0..count).map(Self::new)
    }

    #[inline]
    fn within(range: Range<Self>) -> impl DoubleEndedIterator<Item = Self> + Clone {
        (range.start.get()..range.end.get()).map(Self::new)
    }
}

impl Idx for u32 {
    const FIRST: Self = 0;
    const NONE: Self = Self::MAX;

    #[inline]
    fn new(number: u32) -> Self {
        number
    }

    #[inline]
    fn get(self) -> u32 {
        self
    }
}

/// Declares kinds of index. The default of each is none. As with pointers, a count can be added to an index,
/// and the difference of two is a count.
macro_rules! index_types {
    ($($(#[$doc:meta])* $visibility:vis struct $name:ident;)+) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
        $visibility struct $name(u32);

        impl $crate::graph::Idx for $name {
            const FIRST: Self = Self(0);
            const NONE: Self = Self(u32::MAX);

            #[inline]
            fn new(number: u32) -> Self {
                Self(number)
            }

            #[inline]
            fn get(self) -> u32 {
                self.0
            }
        }

        impl Default for $name {
            #[inline]
            fn default() -> Self {
                Self(u32::MAX)
            }
        }

        impl std::fmt::Debug for $name {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                std::fmt::Debug::fmt(&self.0, formatter)
            }
        }

        impl std::ops::Add<u32> for $name {
            type Output = Self;

            #[inline]
            fn add(self, count: u32) -> Self {
                Self(self.0 + count)
            }
        }

        impl std::ops::AddAssign<u32> for $name {
            #[inline]
            fn add_assign(&mut self, count: u32) {
                self.0 += count;
            }
        }

        impl std::ops::Sub for $name {
            type Output = u32;

            #[inline]
            fn sub(self, earlier: Self) -> u32 {
                self.0 - earlier.0
            }
        }
    )+};
}

pub(crate) use index_types;

index_types! {
    /// A vertex of a [`Graph`](super::Graph).
    pub(crate) struct VertexId;
    /// An edge of a [`Graph`](super::Graph).
    pub(crate) struct EdgeId;
    /// A vertex, by how many others a depth-first search met before it. Ancestors have smaller numbers.
    pub(crate) struct Preorder;
    /// A position in a sequence: among the items of [`Lists`](super::Lists), on a cycle, or on the spine.
    pub(crate) struct Place;
    /// One of the [`Blocks`](super::Blocks) of a graph.
    pub(crate) struct BlockId;
    /// One of the [`Rims`](super::rims::Rims) of a graph.
    pub(crate) struct RimId;
    /// One of the [threads](super::threads) of a graph.
    pub(crate) struct ThreadId;
    /// A face of an embedding.
    pub(crate) struct FaceId;
    /// A node of an [`SpqrTree`](super::triconnectivity::SpqrTree).
    pub(crate) struct NodeId;
}

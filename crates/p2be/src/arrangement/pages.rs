//! The pages of a layout. They are numbered from 0, stacks first.

/// How many stacks and queues there are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Pages {
    /// Pages on which no two edges cross.
    pub stacks: u32,
    /// Pages on which no edge lies strictly within another.
    pub queues: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Stack,
    Queue,
}

impl Kind {
    pub(crate) const BOTH: [Self; 2] = [Self::Stack, Self::Queue];
}

pub(crate) const ONE_QUEUE: Pages = Pages { stacks: 0, queues: 1 };
pub(crate) const ONE_STACK: Pages = Pages { stacks: 1, queues: 0 };
pub(crate) const TWO_STACKS: Pages = Pages { stacks: 2, queues: 0 };

impl Pages {
    /// The stacks and the queues together.
    pub fn total(self) -> u32 {
        self.stacks.saturating_add(self.queues)
    }

    /// Whether there are no more stacks, and no more queues, than in `other`.
    pub(crate) fn within(self, other: Self) -> bool {
        self.stacks <= other.stacks && self.queues <= other.queues
    }

    pub(crate) fn count(self, kind: Kind) -> u32 {
        match kind {
            Kind::Stack => self.stacks,
            Kind::Queue => self.queues,
        }
    }

    /// The kind of a page, and its place among those of that kind.
    pub(crate) fn locate(self, page: u32) -> (Kind, u32) {
        if page < self.stacks { (Kind::Stack, page) } else { (Kind::Queue, page - self.stacks) }
    }

    /// The inverse of [`Self::locate`].
    pub(crate) fn number(self, kind: Kind, index: u32) -> u32 {
        match kind {
            Kind::Stack => index,
            Kind::Queue => self.stacks + index,
        }
    }

    /// The most pairs of `n` vertices that they can join.
    ///
    /// The stacks share the n edges around the spine, and each adds n − 3 chords (Bernhart and Kainen). q queues
    /// hold 2qn − q(2q + 1) edges if n ≥ 2q (Dujmović and Wood).
    #[doc(hidden)]
    pub fn capacity(self, n: u64) -> u64 {
        let stacks = u64::from(self.stacks);
        let queues = u64::from(self.queues).min(n / 2);
        let on_stacks = if stacks == 0 { 0 } else { n + stacks * n.saturating_sub(3) };
        on_stacks + 2 * queues * n - queues * (2 * queues + 1)
    }

    /// Adds pages until there is one of this kind and place.
    pub(crate) fn include(&mut self, kind: Kind, index: u32) {
        match kind {
            Kind::Stack => self.stacks = self.stacks.max(index + 1),
            Kind::Queue => self.queues = self.queues.max(index + 1),
        }
    }
}

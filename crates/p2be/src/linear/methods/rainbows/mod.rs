//! A local search for queues that knows only the order.
//!
//! An order takes as many queues as its largest *rainbow* has edges, each nested in the one before (Heath and Rosenberg). So
//! the ends of the edges in the largest rainbows are moved, and pages are given out last. The annealer would have to
//! change the page of each edge around a moved one, and its step takes a pass over the graph. This step sees only the
//! stretch of the spine that the vertex's edges span, which in a mesh is two layers.

mod gaps;
mod walk;

use super::{Method, Question, Step, greedy};
use crate::arrangement::{Kind, Span};
use crate::budget::Budget;
use crate::graph::places;
use crate::linear::problem::outcome::Finding;
use crate::linear::tuning::{LARGEST_RAINBOW, LEAST_WALKED_VERTICES, MOST_GAP_ENTRIES, RAINBOW_WALKS};
use crate::linear::{Arrangement, Instance};
use crate::random::Random;
use crate::{Error, Vertex};
use walk::{State, Walk};

/// The work of a vertex or an edge in beginning a walk.
const SETUP_WORK: usize = 100;

/// The queues that an order takes, if each edge goes on the first that it fits. Less is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Queues {
    count: usize,
    edges_on_last: usize,
}

impl Queues {
    /// By patience sorting, in O(m log m).
    pub(super) fn of(instance: &Instance, order: &[Vertex]) -> Self {
        let place = places(order);
        let mut spans: Vec<Span> = instance.edges.iter().map(|edge| Span::of(edge.ends, &place)).collect();
        spans.sort_unstable();
        // The last right end on each queue, and how many edges it has.
        let mut queues: Vec<(u32, usize)> = Vec::new();
        for span in spans {
            let first_free = queues.partition_point(|&(right, _)| right > span.right);
            match queues.get_mut(first_free) {
                Some(queue) => *queue = (span.right, queue.1 + 1),
                None => queues.push((span.right, 1)),
            }
        }
        Self { count: queues.len(), edges_on_last: queues.last().map_or(0, |queue| queue.1) }
    }
}

/// A few walks, each from the order of the first draft. Later ones are the annealer's, which knows nothing of rainbows.
pub(in crate::linear) struct Rainbows<'a> {
    question: Question<'a>,
    random: Random,
    /// With the size of its largest rainbow.
    first_order: Option<(Vec<Vertex>, usize)>,
    walk: Option<Walk>,
    walks_left: u32,
}

impl Rainbows<'_> {
    fn next_walk(&mut self, draft: &dyn Fn() -> Arrangement, budget: &mut Budget) -> Option<Walk> {
        let instance = self.question.instance;
        self.walks_left = self.walks_left.checked_sub(1)?;
        budget.spend(SETUP_WORK * instance.size());
        let (order, largest) = self.first_order.get_or_insert_with(|| {
            let order = draft().order;
            let largest = Queues::of(instance, &order).count;
            (order, largest)
        });
        let fits = *largest <= LARGEST_RAINBOW && *largest * order.len() <= MOST_GAP_ENTRIES;
        fits.then(|| Walk::new(instance, order.clone(), *largest))
    }
}

impl<'a> Method<'a> for Rainbows<'a> {
    fn begin(question: Question<'a>) -> Option<Self> {
        let Question { instance, pages, seed } = question;
        let is_on_queues = pages.stacks == 0 && pages.queues > 0;
        let applies =
            is_on_queues && instance.vertex_count >= LEAST_WALKED_VERTICES && instance.has_only_pages();
        applies.then(|| Self {
            question,
            random: Random::new(seed),
            first_order: None,
            walk: None,
            walks_left: RAINBOW_WALKS,
        })
    }

    fn resume(
        &mut self,
        work: u64,
        draft: &dyn Fn() -> Arrangement,
        budget: &mut Budget,
    ) -> Result<Step, Error> {
        let Question { instance, pages, .. } = self.question;
        let Some(mut walk) = self.walk.take().or_else(|| self.next_walk(draft, budget)) else {
            return Ok(Step::GivenUp);
        };
        match budget.allow(work, |budget| walk.run(pages.queues as usize, &mut self.random, budget)) {
            State::Arrived => {
                return Ok(Step::Found(Finding::Yes(greedy::along(
                    instance,
                    walk.into_order(),
                    Kind::Queue,
                ))));
            }
            State::Hopeless => return Ok(Step::GivenUp),
            State::Stuck => {}
            State::Paused => self.walk = Some(walk),
        }
        Ok(Step::Paused(None))
    }
}

//! One instance, block by block, and the way from its colours to an order.

use super::colouring::Colouring;
use super::growth::{Growth, Verdict, Windows};
use crate::arrangement::TWO_STACKS;
use crate::book::Engine;
use crate::budget::Budget;
use crate::graph::{Array, BlockId, Blocks, EdgeId, Graph, Idx, Subgraph};
use crate::linear::problem::outcome::Finding;
use crate::linear::problem::part::Part;
use crate::linear::tuning::LOCAL_WORK;
use crate::linear::{Arrangement, Instance, Obstruction, Reason};
use crate::{Error, Page, book};

/// The work for an edge: to find the blocks, their skeletons or the order.
const EDGE_WORK: usize = 300;

/// A resumable search for a layout on two stacks.
pub(in crate::linear) struct Attempt<'a> {
    instance: &'a Instance,
    graph: Graph,
    blocks: Blocks,
    subgraph: Subgraph,
    /// The block that is being coloured. Those before it are done.
    block: BlockId,
    growth: Option<Growth>,
    pages: Vec<Page>,
    windows: Windows,
    seed: u64,
}

impl<'a> Attempt<'a> {
    /// The instance must be planar, and have no rule but pins on the first two pages.
    pub(in crate::linear) fn new(instance: &'a Instance, windows: Windows, seed: u64) -> Self {
        let graph =
            Graph::from_pairs(instance.vertex_count as u32, instance.edges.iter().map(|edge| edge.ends));
        Self {
            instance,
            blocks: Blocks::of(&graph),
            subgraph: Subgraph::within(&graph),
            graph,
            block: BlockId::FIRST,
            growth: None,
            pages: instance.edges.iter().map(|edge| Page::BOTH[usize::from(edge.pin == Some(1))]).collect(),
            windows,
            seed,
        }
    }

    /// Goes on until it is decided, or the budget says to pause.
    pub(in crate::linear) fn run(&mut self, budget: &mut Budget) -> Result<Option<Finding>, Error> {
        while self.block.get() < self.blocks.count() {
            if !budget.goes_on() {
                return Ok(None);
            }
            let Some(mut growth) =
                self.growth.take().map_or_else(|| self.begin(budget), |growth| Ok(Some(growth)))?
            else {
                self.block += 1;
                continue;
            };
            match growth.run(budget) {
                // A window that the end of the time cut short has spoilt the colouring.
                None => self.growth = Some(growth).filter(|_| !budget.is_over()),
                Some(Verdict::Done) => {
                    for (edge, page) in growth.colouring.pages() {
                        let own = self.own(edge);
                        self.pages[own] = page;
                    }
                    self.block += 1;
                }
                Some(Verdict::Stuck(edges)) => match self.refute_alone(&edges, budget)? {
                    Some(obstruction) => return Ok(Some(Finding::No(obstruction))),
                    None => self.growth = Some(growth),
                },
                Some(Verdict::Refuted) => {
                    let edges = self.blocks.edges(self.block).iter().map(|half| half.edge().index());
                    return Ok(Some(Finding::No(Obstruction::new(Reason::Search, edges))));
                }
            }
        }
        budget.spend(EDGE_WORK * self.pages.len());
        self.layout().map(|layout| Some(Finding::Yes(layout)))
    }

    /// What the instance calls an edge of the current block.
    fn own(&self, edge: EdgeId) -> usize {
        self.blocks.edges(self.block)[edge.index()].edge().index()
    }

    /// A block of two vertices needs no search.
    fn begin(&mut self, budget: &mut Budget) -> Result<Option<Growth>, Error> {
        let halves = self.blocks.edges(self.block);
        budget.spend(EDGE_WORK * halves.len());
        self.subgraph.select(&self.graph, halves);
        if self.subgraph.graph.vertex_count() == 2 {
            return Ok(None);
        }
        let pin = |edge: usize| self.instance.edges[edge].pin.map(|_| self.pages[edge]);
        let mut pins: Array<EdgeId, _> = halves.iter().map(|half| pin(half.edge().index())).collect();
        // Without pins the colours can be swapped.
        if pins.iter().all(Option::is_none) {
            pins[EdgeId::FIRST] = Some(Page::Red);
        }
        let colouring = Colouring::blank(&self.subgraph.graph, pins);
        let colouring = colouring.ok_or_else(|| Error::internal("two tests of planarity differ"))?;
        Ok(Some(Growth::new(colouring, self.windows, self.seed)))
    }

    /// Each of their blocks is one window, so this goes only one level deep.
    fn refute_alone(&self, edges: &[EdgeId], budget: &mut Budget) -> Result<Option<Obstruction>, Error> {
        let part = Part::of(self.instance, edges.iter().map(|&edge| self.own(edge)));
        let mut alone =
            Attempt::new(&part.instance, Windows { whole: usize::MAX, ..self.windows }, self.seed);
        Ok(match budget.grant(LOCAL_WORK * edges.len() as u64, |budget| alone.run(budget))? {
            Some(Finding::No(obstruction)) => Some(part.lift(obstruction)),
            _ => None,
        })
    }

    fn layout(&self) -> Result<Arrangement, Error> {
        let edges = self
            .instance
            .edges
            .iter()
            .zip(&self.pages)
            .map(|(edge, &page)| (edge.ends[0], edge.ends[1], page));
        let coloured = book::Instance::new(self.instance.vertex_count, edges)?;
        let order = book::Solver::without_reasons(Engine::Reduction).decide(&coloured)?;
        Ok(Arrangement {
            pages: TWO_STACKS,
            order: order.ok_or_else(|| Error::internal("the colours that were found have no order"))?,
            page_of: self.pages.iter().map(|page| page.index() as u32).collect(),
        })
    }
}

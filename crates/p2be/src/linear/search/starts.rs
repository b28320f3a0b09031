//! The first layouts of each part, from methods that take a few passes. The plain ones run even if the time is up, and those that
//! follow the graph's structure while there is time. If no layout meets the rules, [`any_pages`](super::any_pages) looks for one.

use super::any_pages::{Decide, on_any_pages};
use super::bounds::{Bounds, Task};
use crate::arrangement::{Kind, ONE_STACK};
use crate::budget::Budget;
use crate::linear::methods::four_stacks::FOUR_STACKS;
use crate::linear::methods::{
    four_stacks, greedy, hamiltonian, layers, oriented_tree, reflected_path, treewidth, two_stacks, zigzag,
};
use crate::linear::problem::outcome::Finding;
use crate::linear::problem::part::Part;
use crate::linear::problem::violations::is_layout;
use crate::linear::tuning::{DRAFT_WORK, EDGES_PER_NAMED_EDGE, GREEDY_EDGES, LEAST_STRUCTURED_VERTICES};
use crate::linear::{Arrangement, Count, Instance, Pages};
use crate::{Error, Vertex};

/// The work of a vertex or an edge in the first starts, and in each further one.
const START_WORK: usize = 500;

pub(super) fn first_bounds<'a>(
    whole: &'a Instance,
    parts: &'a [Part],
    decide: Decide,
    budget: &mut Budget,
) -> Result<Bounds<'a>, Error> {
    let mut bounds = Bounds::new(whole, parts);
    let given = whole.rules.given_pages();
    for (index, part) in parts.iter().enumerate() {
        let instance = &part.instance;
        budget.spend(START_WORK * instance.size());
        for start in starts(instance, budget)? {
            post(&mut bounds, index, start, given);
        }
        if bounds.has_layout(index) {
            continue;
        }
        let finding = match given {
            None => on_any_pages(instance, decide, budget)?,
            Some(_) if has_few_named_edges(instance) => {
                budget.allow(DRAFT_WORK, |budget| on_any_pages(instance, decide, budget))?
            }
            Some(_) => None,
        };
        match (finding, given) {
            (Some(Finding::Yes(layout)), _) => post(&mut bounds, index, Start::Layout(layout), given),
            (Some(Finding::No(found)), None) => return Ok(bounds.refuted_on_any_pages(part.lift(found))),
            (Some(found), Some(pages)) => bounds.post(Task { part: index, pages }, found),
            (None, _) => {}
        }
    }
    bounds.pursue_first_layouts();
    Ok(bounds)
}

enum Start {
    /// It may have more pages than are given.
    Layout(Arrangement),
    /// It breaks a rule.
    Draft(Arrangement),
}

fn post(bounds: &mut Bounds, part: usize, start: Start, given: Option<Pages>) {
    match start {
        Start::Layout(layout) if given.is_none_or(|given| layout.pages.within(given)) => {
            bounds.post_layout(part, layout)
        }
        Start::Layout(draft) | Start::Draft(draft) => bounds.post_draft(part, draft),
    }
}

/// A layout on stacks that some graphs have. It may give up once it is sure to take more than so many.
type Construction = fn(&Instance, usize) -> Option<Arrangement>;

const CONSTRUCTIONS: [Construction; 4] =
    [treewidth::layout_on_stacks, reflected_path::layout, zigzag::layout, layers::on_stacks];

/// An order that suits some graphs, if it can be had for this one.
type Order = fn(&Instance) -> Option<Vec<Vertex>>;

/// Each with the kind of page that it is for. None leans on the order of the input, but to break a tie.
const ORDERS: [(Kind, Order); 11] = [
    (Kind::Stack, oriented_tree::for_stacks),
    (Kind::Stack, reflected_path::order),
    (Kind::Queue, layers::from_rules),
    (Kind::Queue, oriented_tree::for_queues),
    (Kind::Queue, layers::unicyclic),
    (Kind::Queue, layers::from_periphery),
    (Kind::Queue, layers::without_hubs),
    (Kind::Queue, layers::outerplanar),
    (Kind::Queue, layers::planar),
    (Kind::Queue, treewidth::order_for_queues),
    (Kind::Queue, layers::from_centre),
];

/// A Hamiltonian cycle makes all others on stacks needless, and four stacks spare a huge graph the greedy ones. The last start is
/// the one that the annealer begins with, if none fits.
fn starts(instance: &Instance, budget: &mut Budget) -> Result<Vec<Start>, Error> {
    let rules = &instance.rules;
    let allows = |stacks: u32| rules.stacks.given().is_none_or(|given| given >= stacks);
    let is_huge = instance.edges.len() > GREEDY_EDGES;
    let mut starts = Starts { instance, list: Vec::new() };
    if allows(2) {
        starts.list.extend(hamiltonian::layout(instance).map(Start::Layout));
    }
    if is_huge && allows(FOUR_STACKS.stacks) {
        starts.add_constructed(four_stacks::layout(instance))?;
    }
    if starts.list.is_empty() || rules.queues != Count::Given(0) {
        let judged = |own| if is_layout(instance, &own) { Start::Layout(own) } else { Start::Draft(own) };
        starts.list.extend(greedy::arrangements(instance).into_iter().map(judged));
    }
    if !is_huge && allows(FOUR_STACKS.stacks) && starts.fewest_stacks() > FOUR_STACKS.stacks {
        starts.add_constructed(four_stacks::layout(instance))?;
    }
    if instance.vertex_count < LEAST_STRUCTURED_VERTICES || rules.spine.is_some() {
        return Ok(starts.list);
    }

    for construction in CONSTRUCTIONS {
        let most = starts.fewest_stacks().saturating_sub(1).min(rules.stacks.given().unwrap_or(u32::MAX));
        if most >= 2 && starts.goes_on(budget) {
            starts.add_constructed(construction(instance, most as usize))?;
        }
    }
    for (kind, order) in ORDERS {
        if starts.can_use(kind) && starts.goes_on(budget) {
            let found = order(instance).map(|order| greedy::along(instance, order, kind));
            let is_better =
                |own: &Arrangement| own.pages.total() < starts.fewest_pages() && is_layout(instance, own);
            starts.list.extend(found.filter(is_better).map(Start::Layout));
        }
    }
    Ok(starts.list)
}

struct Starts<'a> {
    instance: &'a Instance,
    list: Vec<Start>,
}

impl Starts<'_> {
    fn layouts(&self) -> impl Iterator<Item = Pages> {
        self.list
            .iter()
            .filter_map(|start| if let Start::Layout(layout) = start { Some(layout.pages) } else { None })
    }

    fn fewest_pages(&self) -> u32 {
        self.layouts().map(Pages::total).min().unwrap_or(u32::MAX)
    }

    /// Of the layouts without a queue.
    fn fewest_stacks(&self) -> u32 {
        self.layouts().filter(|pages| pages.queues == 0).map(Pages::total).min().unwrap_or(u32::MAX)
    }

    /// Whether a further start could help, and there is time for it.
    fn goes_on(&self, budget: &mut Budget) -> bool {
        let fits = |given: Pages| self.layouts().any(|pages| pages.within(given));
        let is_enough = self.instance.rules.given_pages().map_or(self.fewest_pages() <= 1, fits);
        !is_enough && budget.spend(START_WORK * self.instance.size())
    }

    /// The exact methods for one stack and for two need no start.
    fn can_use(&self, kind: Kind) -> bool {
        let instance = self.instance;
        let is_exact =
            |pages: Pages| pages == ONE_STACK && instance.is_plain() || two_stacks::applies(instance, pages);
        match kind {
            Kind::Stack => {
                instance.rules.stacks != Count::Given(0)
                    && !instance.rules.given_pages().is_some_and(is_exact)
            }
            Kind::Queue => instance.rules.queues != Count::Given(0),
        }
    }

    /// Unlike a greedy arrangement, this must be right.
    fn add_constructed(&mut self, found: Option<Arrangement>) -> Result<(), Error> {
        match found.filter(|layout| layout.pages.stacks < self.fewest_stacks()) {
            Some(layout) if !is_layout(self.instance, &layout) => {
                return Err(Error::internal("a construction on stacks has a crossing"));
            }
            found => self.list.extend(found.map(Start::Layout)),
        }
        Ok(())
    }
}

/// Whether the constraints are best met first by themselves, since the annealer would seldom come by them.
fn has_few_named_edges(instance: &Instance) -> bool {
    let named = instance.bound_edges().len();
    !instance.rules.constraints.is_empty() && EDGES_PER_NAMED_EDGE * named < instance.edges.len()
}

#[test]
fn a_wrong_layout_on_four_stacks_is_an_internal_error() {
    let instance = Instance::new(4, [[0, 2], [1, 3]], &crate::linear::Rules::default()).unwrap();
    let crossed = Arrangement { pages: FOUR_STACKS, order: vec![0, 1, 2, 3], page_of: vec![0, 0] };
    let mut starts = Starts { instance: &instance, list: Vec::new() };
    assert!(matches!(starts.add_constructed(Some(crossed)), Err(Error::Internal(_))));
}

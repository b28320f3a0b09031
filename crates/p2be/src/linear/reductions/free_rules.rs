//! Constraints on the order that cost nothing, since any layout meets them once it is reversed or turned.

use crate::Vertex;
use crate::graph::places;
use crate::linear::problem::violations::violation;
use crate::linear::{Constraint, Count, Instance};

/// Three vertices have only one cyclic order, up to its reverse.
const MOST_NAMED: usize = 3;

/// Reversing keeps all conflicts, and on stacks so does turning.
#[derive(Clone, Copy)]
pub(super) struct Moves {
    can_turn: bool,
}

fn on_order(instance: &Instance) -> impl Iterator<Item = &Constraint<usize>> {
    instance.rules.constraints.iter().filter(|constraint| constraint.is_on_order())
}

fn named(constraints: &[Constraint<usize>]) -> Vec<Vertex> {
    let mut named: Vec<Vertex> = constraints.iter().flat_map(Constraint::vertices).copied().collect();
    named.sort_unstable();
    named.dedup();
    named
}

impl Moves {
    /// None unless there are constraints on the order, and the moves make every order meet them.
    pub(super) fn that_meet_rules(instance: &Instance) -> Option<Self> {
        let rules = &instance.rules;
        on_order(instance).next()?;
        let named = named(&rules.constraints);
        if rules.is_directed || rules.spine.is_some() || named.len() > MOST_NAMED {
            return None;
        }
        let moves = Self { can_turn: rules.queues == Count::Given(0) && !instance.has_groups() };
        let own = |v: Vertex| named.partition_point(|&other| other < v) as Vertex;
        let constraints: Vec<_> =
            on_order(instance).map(|constraint| constraint.renamed(own, Vec::new())).collect();
        let others = instance.vertex_count - named.len();
        patterns(named.len(), others)
            .iter()
            .all(|order| moves.first_meeting(&constraints, order).is_some())
            .then_some(moves)
    }

    pub(super) fn meeting(self, instance: &Instance, order: &[Vertex]) -> Option<Vec<Vertex>> {
        self.first_meeting(&Vec::from_iter(on_order(instance).cloned()), order)
    }

    /// It is enough to cut the spine just before or after a vertex that is named.
    fn first_meeting(self, constraints: &[Constraint<usize>], order: &[Vertex]) -> Option<Vec<Vertex>> {
        let place = places(order);
        let beside = named(constraints)
            .into_iter()
            .flat_map(|v| [0, 1].map(|after| place[v as usize] as usize + after));
        for cut in [0].into_iter().chain(beside.filter(|_| self.can_turn)) {
            let mut moved = [&order[cut..], &order[..cut]].concat();
            for _ in 0..2 {
                let place = places(&moved);
                if constraints.iter().all(|constraint| violation(constraint, &place, &[]) == 0) {
                    return Some(moved);
                }
                moved.reverse();
            }
        }
        None
    }
}

/// All orders of the vertices `0..named` and some `others`, as far as a constraint can tell them apart: one of the others stands for
/// any run of them.
fn patterns(named: usize, others: usize) -> Vec<Vec<Vertex>> {
    let mut orders = vec![Vec::new()];
    for v in 0..named as Vertex {
        let inserted = |order: &Vec<Vertex>, place: usize| [&order[..place], &[v], &order[place..]].concat();
        orders =
            orders.iter().flat_map(|order| (0..=order.len()).map(|place| inserted(order, place))).collect();
    }
    let gap_sets =
        (0_u32..2 << named).filter(|gaps| (others.min(1)..=others).contains(&(gaps.count_ones() as usize)));
    let with_gaps = |order: &Vec<Vertex>, gaps: u32| {
        let mut order = order.clone();
        for gap in (0..=named).rev().filter(|gap| gaps >> gap & 1 == 1) {
            order.insert(gap, order.len() as Vertex);
        }
        order
    };
    gap_sets.flat_map(|gaps| orders.iter().map(move |order| with_gaps(order, gaps))).collect()
}

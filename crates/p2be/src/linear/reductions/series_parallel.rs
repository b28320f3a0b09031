//! On stacks, a few paths of two edges stand for all that is series-parallel between their two ends, or *poles*.
//!
//! A stack holds no K2,3, so on p stacks one of 2p + 1 such paths has its edges on two pages. Its middle vertex is then a
//! [slot](Slot) of the poles, into which any series-parallel graph between them fits.

use std::collections::BTreeMap;

use super::subgraph::{Reduction, enough_twins, rest};
use crate::Vertex;
use crate::linear::methods::treewidth::{Elimination, Slot, Slots};
use crate::linear::problem::instance::{EdgeIndex, sorted};
use crate::linear::problem::part::Part;
use crate::linear::{Arrangement, Count, Instance};

pub(super) struct SeriesParallel {
    rest: Part,
    elimination: Elimination,
    /// For some poles, the middle vertices of the paths that are kept.
    kept: BTreeMap<[Vertex; 2], Vec<Vertex>>,
    /// Whether a vertex lies between such poles.
    is_between: Vec<bool>,
}

impl SeriesParallel {
    /// None if there are queues, or nothing can go.
    pub(super) fn of(whole: &Instance, pages: impl FnOnce() -> u32) -> Option<Self> {
        let incidence = (whole.rules.queues == Count::Given(0)).then(|| whole.incidence())?;
        incidence.vertices().find(|&v| incidence.degree(v) == 2)?;
        let elimination = Elimination::of_degrees(whole, 2..=2);
        let poles = |v: Vertex| sorted([elimination.bag(v)[0], elimination.bag(v)[1]]);
        let mut kept: BTreeMap<[Vertex; 2], Vec<Vertex>> = BTreeMap::new();
        for &v in &elimination.order {
            if incidence.at(v).iter().filter(|link| poles(v).contains(&link.neighbour)).count() == 2 {
                kept.entry(poles(v)).or_default().push(v);
            }
        }
        kept.values().find(|middles| middles.len() >= enough_twins(2, 2))?;
        let enough = enough_twins(pages(), 2);
        kept.retain(|_, middles| middles.len() >= enough);
        let mut is_between = vec![false; whole.vertex_count];
        for &v in &elimination.order {
            is_between[v as usize] =
                kept.contains_key(&poles(v)) || poles(v).iter().any(|&pole| is_between[pole as usize]);
        }
        kept.retain(|poles, _| poles.iter().all(|&pole| !is_between[pole as usize]));

        let mut is_kept: Vec<bool> =
            whole.edges.iter().map(|edge| edge.ends.iter().all(|&end| !is_between[end as usize])).collect();
        for (poles, middles) in &mut kept {
            middles.truncate(enough);
            let links = middles.iter().flat_map(|&v| incidence.at(v));
            links.filter(|link| poles.contains(&link.neighbour)).for_each(|link| is_kept[link.edge()] = true);
        }
        Some(Self { rest: rest(whole, &is_kept)?, elimination, kept, is_between })
    }
}

impl Reduction for SeriesParallel {
    fn rest(&self) -> &Part {
        &self.rest
    }

    fn restored(&self, whole: &Instance, layout: &Arrangement) -> Option<Arrangement> {
        let n = whole.vertex_count as Vertex;
        let mut page_of = self.rest.lift_pages(whole, &layout.page_of);
        let index = EdgeIndex::of(&whole.edges);
        // All that lies between poles is put in anew, beside a stand-in for the middle vertex that was chosen.
        let mut stand_in = vec![None; whole.vertex_count];
        let mut opened = Vec::new();
        for (near, (poles, middles)) in (n..).zip(&self.kept) {
            let pages =
                |v: Vertex| poles.map(|pole| index.between([pole, v]).next().map(|edge| page_of[edge]));
            let &middle = middles.iter().find(|&&v| pages(v)[0] != pages(v)[1])?;
            stand_in[middle as usize] = Some(near);
            let clique = poles.iter().copied().zip(pages(middle).into_iter().flatten()).collect();
            opened.push(Slot { clique, near, is_rightwards: true });
        }
        let order = self.rest.lift_order(whole, &layout.order).into_iter();
        let order: Vec<Vertex> = order
            .filter_map(|v| if self.is_between[v as usize] { stand_in[v as usize] } else { Some(v) })
            .collect();
        let mut slots = Slots::along(&order, whole.vertex_count + opened.len());
        opened.into_iter().for_each(|slot| slots.open(slot));
        for &v in self.elimination.order.iter().filter(|&&v| self.is_between[v as usize]) {
            slots.insert(v, self.elimination.bag(v))?;
        }
        for (edge, page) in whole.edges.iter().zip(&mut page_of) {
            *page = slots.page(edge.ends).unwrap_or(*page);
        }
        Some(Arrangement {
            pages: layout.pages,
            order: slots.order().into_iter().filter(|&v| v < n).collect(),
            page_of,
        })
    }
}

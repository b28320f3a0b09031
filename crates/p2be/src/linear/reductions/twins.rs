//! Of many vertices with the same neighbours, a few are enough.
//!
//! A twin can be *copied*, with any number of others right beside it and their edges on the same pages, unless two of its edges
//! share a stack, or share a queue and leave it on one side. For each page and each two neighbours, at most two twins are like that: a
//! stack holds no K2,3, and a queue has one for each side. So on p pages, one of p d (d − 1) + 1 twins of degree d can be copied.

use super::subgraph::{Reduction, enough_twins, rest};
use crate::Vertex;
use crate::arrangement::{Incidence, Kind, Link};
use crate::graph::places;
use crate::linear::problem::part::Part;
use crate::linear::tuning::MOST_TWIN_DEGREE;
use crate::linear::{Arrangement, Instance};

pub(super) struct Twins {
    rest: Part,
    classes: Vec<Class>,
}

struct Class {
    kept: Vec<Vertex>,
    dropped: Vec<Vertex>,
}

/// By their neighbours.
fn sorted_links(incidence: &Incidence, v: Vertex) -> Vec<Link> {
    let mut links = incidence.at(v).to_vec();
    links.sort_unstable_by_key(|link| link.neighbour);
    links
}

/// The classes that may be large enough.
fn classes(incidence: &Incidence) -> Vec<Vec<Vertex>> {
    let may_have_many = |&v: &Vertex| {
        let degree = incidence.degree(v);
        (1..=MOST_TWIN_DEGREE).contains(&degree)
            && incidence.at(v).iter().all(|link| incidence.degree(link.neighbour) > enough_twins(1, degree))
    };
    let neighbours = |v: Vertex| sorted_links(incidence, v).iter().map(|link| link.neighbour).collect();
    let mut keyed: Vec<(Vec<Vertex>, Vertex)> =
        incidence.vertices().filter(may_have_many).map(|v| (neighbours(v), v)).collect();
    keyed.sort_unstable();
    let classes =
        keyed.chunk_by(|a, b| a.0 == b.0).filter(|class| class.len() > enough_twins(1, class[0].0.len()));
    classes.map(|class| class.iter().map(|own| own.1).collect()).collect()
}

impl Twins {
    /// None if no twin can go.
    pub(super) fn of(whole: &Instance, pages: impl FnOnce() -> u32) -> Option<Self> {
        let incidence = whole.incidence();
        let all = Some(classes(&incidence)).filter(|all| !all.is_empty())?;
        let pages = pages();
        let mut is_kept = vec![true; whole.edges.len()];
        let mut classes = Vec::new();
        for mut kept in all {
            let dropped = kept.split_off(enough_twins(pages, incidence.degree(kept[0])).min(kept.len()));
            dropped.iter().flat_map(|&v| incidence.at(v)).for_each(|link| is_kept[link.edge()] = false);
            classes.extend((!dropped.is_empty()).then_some(Class { kept, dropped }));
        }
        Some(Self { rest: rest(whole, &is_kept)?, classes })
    }
}

impl Reduction for Twins {
    fn rest(&self) -> &Part {
        &self.rest
    }

    fn restored(&self, whole: &Instance, layout: &Arrangement) -> Option<Arrangement> {
        let incidence = whole.incidence();
        let mut order = self.rest.lift_order(whole, &layout.order);
        let place = places(&order);
        let mut page_of = self.rest.lift_pages(whole, &layout.page_of);
        // Each vertex goes to the place of this one.
        let mut original: Vec<Vertex> = incidence.vertices().collect();
        for Class { kept, dropped } in &self.classes {
            let can_be_copied = |&&v: &&Vertex| {
                let side = |link: &Link| {
                    let page = page_of[link.edge()];
                    (
                        page,
                        layout.pages.locate(page).0 == Kind::Queue
                            && place[link.neighbour as usize] < place[v as usize],
                    )
                };
                let sides: Vec<(u32, bool)> = incidence.at(v).iter().map(side).collect();
                (1..sides.len()).all(|later| !sides[..later].contains(&sides[later]))
            };
            let &twin = kept.iter().find(can_be_copied)?;
            let pages: Vec<u32> =
                sorted_links(&incidence, twin).iter().map(|link| page_of[link.edge()]).collect();
            for &copy in dropped {
                original[copy as usize] = twin;
                sorted_links(&incidence, copy)
                    .iter()
                    .zip(&pages)
                    .for_each(|(link, &page)| page_of[link.edge()] = page);
            }
        }
        order.sort_by_key(|&v| place[original[v as usize] as usize]);
        Some(Arrangement { pages: layout.pages, order, page_of })
    }
}

//! Why a book has no order, with the user's own names.

use p2be::{Obstruction, Page, Reason, Vertex};

use super::Book;
use crate::Names;
use crate::problems::subdivision::not_planar;
use crate::problems::words::some_vertices;

impl Book {
    /// Says in a sentence why `obstruction`, which must be one of this book's instance, has no order.
    pub fn explain(&self, obstruction: &Obstruction) -> String {
        let names = self.names();
        let page = |page: Page| self.page(page).named();
        let branches = obstruction.branch_vertices();
        let drawn = "however these edges are drawn without crossings";
        match obstruction.reason() {
            &Reason::K4(only) => {
                format!(
                    "{} alone joins each two of {}: a K4, which does not fit on one page",
                    page(only),
                    some_vertices(names, &branches)
                )
            }
            &Reason::K23(only) => format!(
                "{} alone joins {} by three separate paths: a K2,3, which does not fit on one page",
                page(only),
                branches.iter().map(|&v| names.shown(v)).collect::<Vec<_>>().join(" and "),
            ),
            Reason::NotPlanar => {
                not_planar(names, &Vec::from_iter(obstruction.edges().iter().map(|&(u, v, _)| [u, v])))
            }
            Reason::Alternation(vertices) => format!(
                "{drawn}, {} and {} alternate around {}{}, but on the spine a vertex has one page above it and the other below",
                page(Page::Red),
                page(Page::Blue),
                if vertices.len() > 1 { "one of " } else { "" },
                some_vertices(names, vertices),
            ),
            Reason::Splitter(cycles) => {
                let cycles = cycles
                    .iter()
                    .map(|(on, cycle)| format!("the cycle {} on {}", folded_cycle(names, cycle), page(*on)));
                let more = if cycles.len() > 3 { " or another cycle on one page" } else { "" };
                format!(
                    "{drawn} and with each page's edges together at each vertex, {}{more} has a vertex or an edge of the other \
                     page on both sides, but in a book such a cycle encloses only its own chords",
                    cycles.take(3).collect::<Vec<_>>().join(" or "),
                )
            }
            Reason::Groups(groups) => format!(
                "these edges have an order without crossings, but none that keeps {} in one piece{}",
                self.grouping().map_or("the groups".to_owned(), |grouping| grouping.listed(groups)),
                if groups.len() > 1 { " each" } else { "" },
            ),
            other => other.kind().to_owned(),
        }
    }
}

fn folded_cycle(names: &Names, cycle: &[Vertex]) -> String {
    let shown = |part: &[Vertex]| part.iter().map(|&v| names.shown(v)).collect::<Vec<_>>().join(" – ");
    if cycle.len() <= 8 {
        return shown(cycle);
    }
    format!("{} – ({} more) – {}", shown(&cycle[..3]), cycle.len() - 4, shown(&cycle[cycle.len() - 1..]))
}

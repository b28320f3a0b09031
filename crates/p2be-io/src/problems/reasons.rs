//! Reasons in words, with the user's own names.

use p2be::{Obstruction, Page, Reason, Vertex, cluster};

use crate::text::{quoted, some_of};
use crate::{Book, Clustered, Names};

/// `page "single"`, or `page 1` if that says as much.
fn class_name(kind: &str, index: usize, name: &str) -> String {
    let number = (index + 1).to_string();
    if name.is_empty() || name == number {
        format!("{kind} {number}")
    } else {
        format!("{kind} {}", quoted(name))
    }
}

fn list(names: &Names, vertices: &[Vertex]) -> String {
    some_of(vertices.iter().map(|&v| names.shown(v)))
}

/// The vertices that are the end of three or more of these edges.
fn branch_vertices(edges: impl Iterator<Item = [Vertex; 2]>) -> Vec<Vertex> {
    let mut ends: Vec<Vertex> = edges.flatten().collect();
    ends.sort_unstable();
    ends.chunk_by(|a, b| a == b).filter(|run| run.len() > 2).map(|run| run[0]).collect()
}

fn not_planar(names: &Names, branches: &[Vertex]) -> String {
    let graph = if branches.len() == 5 { "K5" } else { "K3,3" };
    format!("the graph is not planar: these edges join {} as in {graph}", list(names, branches))
}

impl Book {
    /// Says in a sentence why `obstruction`, which must be one of this book's instance, has no order.
    pub fn explain(&self, obstruction: &Obstruction) -> String {
        let names = self.names();
        let page = |page: Page| class_name("page", page.index(), self.pages()[page.index()]);
        let branches = branch_vertices(obstruction.edges().iter().map(|&(u, v, _)| [u, v]));
        let drawn = "however these edges are drawn without crossings";
        match obstruction.reason() {
            &Reason::K4(only) => {
                format!(
                    "{} alone joins each two of {}: a K4, which does not fit on one page",
                    page(only),
                    list(names, &branches)
                )
            }
            &Reason::K23(only) => format!(
                "{} alone joins {} by three separate paths: a K2,3, which does not fit on one page",
                page(only),
                branches.iter().map(|&v| names.shown(v)).collect::<Vec<_>>().join(" and "),
            ),
            Reason::NotPlanar => not_planar(names, &branches),
            Reason::Alternation(vertices) => format!(
                "{drawn}, {} and {} alternate around {}{}, but on the spine a vertex has one page above it and the other below",
                page(Page::Red),
                page(Page::Blue),
                if vertices.len() > 1 { "one of " } else { "" },
                list(names, vertices),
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
            other => other.kind().to_owned(),
        }
    }
}

impl Clustered {
    /// Says in a sentence why `obstruction`, which must be one of this graph's instance, is not c-planar.
    pub fn explain(&self, obstruction: &cluster::Obstruction) -> String {
        let cluster = |index: usize| class_name("cluster", index, self.clusters()[index]);
        let cycle = match obstruction.reason() {
            cluster::Reason::Separation(clusters) => match clusters[..] {
                [only] => format!(
                    "a cycle within {} has vertices of {}",
                    cluster(only.index()),
                    cluster(1 - only.index())
                ),
                _ => format!(
                    "a cycle within {} or within {} has vertices of the other cluster",
                    cluster(0),
                    cluster(1)
                ),
            },
            _ => {
                return not_planar(
                    self.names(),
                    &branch_vertices(obstruction.edges().iter().map(|&(u, v)| [u, v])),
                );
            }
        };
        format!(
            "however these edges are drawn without crossings, {cycle} on both of its sides, and no one region can hold those"
        )
    }
}

fn folded_cycle(names: &Names, cycle: &[Vertex]) -> String {
    let shown = |part: &[Vertex]| part.iter().map(|&v| names.shown(v)).collect::<Vec<_>>().join(" – ");
    if cycle.len() <= 8 {
        return shown(cycle);
    }
    format!("{} – ({} more) – {}", shown(&cycle[..3]), cycle.len() - 4, shown(&cycle[cycle.len() - 1..]))
}

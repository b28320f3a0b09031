//! Why there is no layout, with the user's own names.

use p2be::Vertex;
use p2be::linear::{Condition, Count, Obstruction, Outcome, Pages, Reason};

use super::Linear;
use crate::problems::subdivision::{Subdivision, not_planar};
use crate::problems::words::some_vertices;
use crate::text::{counted, grouped};

/// `2 stacks and 1 queue`.
pub(super) fn page_count(Pages { stacks, queues }: Pages) -> String {
    let [on_stacks, on_queues] =
        [counted(stacks.into(), "stack", "stacks"), counted(queues.into(), "queue", "queues")];
    match (stacks, queues) {
        (0, 0) => "no pages".to_owned(),
        (_, 0) => on_stacks,
        (0, _) => on_queues,
        _ => format!("{on_stacks} and {on_queues}"),
    }
}

pub(super) fn undecided(answer: &Outcome) -> &'static str {
    if answer.is_beyond_sat {
        "no layout was found, and the graph is beyond the SAT solver's limit of 7 million clauses"
    } else {
        "no layout was found, nor was it shown that there is none"
    }
}

/// Why an obstruction that needs the `groups` has no layout.
fn with_groups(found: &Obstruction, groups: &str, pages: Refuted) -> String {
    let together = format!("{groups} in one piece{}", if found.groups.len() > 1 { " each" } else { "" });
    let edges = counted(found.edges.len() as u64, "edge", "edges");
    match found.reason {
        Reason::Groups => format!("the given spine splits {groups}"),
        Reason::Direction => {
            format!("with {together}, these edges lead round in a cycle, and cannot all point right")
        }
        Reason::Book => format!(
            "in every order with {together}, two of these edges cross on the stack that they must be on"
        ),
        _ if found.edges.is_empty() => format!("no order with {together} meets the constraints"),
        _ => format!("a complete search finds no layout of {edges} on {pages} with {together}"),
    }
}

/// The pages on which an outcome shows that there is no layout.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Refuted {
    Pages(Pages),
    /// However they are split into stacks and queues.
    Total(u32),
    AnyNumber,
}

impl Refuted {
    fn is(self, stacks: u32) -> bool {
        self == Self::Pages(Pages { stacks, queues: 0 })
    }
}

impl std::fmt::Display for Refuted {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match *self {
            Self::Pages(pages) => out.write_str(&page_count(pages)),
            Self::Total(total) => write!(out, "{} of any kind", counted(total.into(), "page", "pages")),
            Self::AnyNumber => out.write_str("any number of pages"),
        }
    }
}

/// Why a graph on these pages is planar.
fn why_planar(pages: Refuted) -> &'static str {
    if pages.is(2) {
        "But two stacks, one above the spine and one below it, would be a drawing without crossings"
    } else {
        "But a graph on one page is planar: on a queue, its spine can be wound into a spiral (Heath and Rosenberg)"
    }
}

/// How many edges the pages hold on `n` vertices, if that is fewer than `m`.
fn most_edges(pages: Refuted, n: u64, m: u64) -> String {
    let Refuted::Pages(pages) = pages else { return String::new() };
    let most = pages.capacity(n);
    let how = match pages {
        _ if most >= m => return String::new(),
        Pages { queues: 0, .. } => {
            format!(": on a circle, the {n} sides, and {} chords for each stack", n.saturating_sub(3))
        }
        Pages { stacks: 0, .. } => ": q queues hold 2qn − q(2q + 1) on n vertices".to_owned(),
        _ => String::new(),
    };
    let graph = if 2 * m == n * (n - 1) { format!("They are K{n}, and only") } else { "Only".to_owned() };
    format!(". {graph} {} edges fit on {} vertices{how}", grouped(most), grouped(n))
}

impl Linear {
    pub(super) fn pairs(&self, found: &Obstruction) -> Vec<[Vertex; 2]> {
        found.edges.iter().map(|&edge| self.instance.edges()[edge].ends).collect()
    }

    pub(super) fn refuted_pages(&self, answer: &Outcome) -> Refuted {
        let rules = self.instance.rules();
        let Some(total) = answer.lower_bound.and_then(|bound| bound.checked_sub(1)) else {
            return rules.given_pages().map_or(Refuted::AnyNumber, Refuted::Pages);
        };
        match (rules.stacks, rules.queues) {
            (Count::Given(stacks), _) => {
                Refuted::Pages(Pages { stacks, queues: total.saturating_sub(stacks) })
            }
            (_, Count::Given(queues)) => {
                Refuted::Pages(Pages { stacks: total.saturating_sub(queues), queues })
            }
            _ => Refuted::Total(total),
        }
    }

    /// Whether constraints name edges. Those are in every obstruction, whether its reason needs them or not.
    fn names_edges(&self) -> bool {
        self.instance.rules().constraints.iter().any(|constraint| {
            matches!(
                constraint.condition,
                Condition::On(..) | Condition::SamePage(_) | Condition::DifferentPages(_)
            )
        })
    }

    /// What it means that planar edges, under no rule but their pins, do not fit two stacks.
    fn not_hamiltonian(&self, found: &Obstruction, vertex_count: usize) -> String {
        let edge_count = found.edges.len();
        let size = format!(
            "these {} edges on {} vertices",
            grouped(edge_count as u64),
            grouped(vertex_count as u64)
        );
        let pinned = found.edges.iter().filter(|&&edge| self.instance.edges()[edge].pin.is_some()).count();
        let needed = "a Hamiltonian cycle, which the spine of two stacks would be";
        match pinned {
            1.. => format!(
                "{size} are planar, but have no order on whichever stacks the {} that are not pinned go",
                grouped((edge_count - pinned) as u64)
            ),
            // It is the only one so small.
            _ if (vertex_count, edge_count) == (11, 27) => {
                format!("{size} are the Goldner-Harary graph: a triangulation without {needed}")
            }
            _ if edge_count + 6 == 3 * vertex_count => format!("{size} are a triangulation without {needed}"),
            _ => format!("{size} are planar, but no edges that keep them so can give them {needed}"),
        }
    }

    /// Says in a sentence why `found`, which is the obstruction or the bound of `answer`, has no layout.
    pub fn explain(&self, answer: &Outcome, found: &Obstruction) -> String {
        let pages = self.refuted_pages(answer);
        let pairs = self.pairs(found);
        let mut ends: Vec<Vertex> = pairs.concat();
        ends.sort_unstable();
        let stars = || ends.chunk_by(|a, b| a == b);
        let vertices: Vec<Vertex> = stars().map(|star| star[0]).collect();
        let edges = counted(found.edges.len() as u64, "edge", "edges");
        let rules = self.instance.rules();
        let has_rules = rules.is_directed
            || rules.spine.is_some()
            || rules.each_page.is_some()
            || !rules.constraints.is_empty();
        let has_one_page = pages.is(1) || pages == Refuted::Total(1);
        if let Some(grouping) = self.grouping().filter(|_| !found.groups.is_empty()) {
            return with_groups(found, &grouping.listed(&found.groups), pages);
        }
        match found.reason {
            Reason::Density if pages.is(0) => "an edge needs a page".to_owned(),
            Reason::Density if self.names_edges() => format!("some of these vertices have too many edges among them for {pages}"),
            Reason::Density => {
                let among = some_vertices(&self.names, &vertices);
                format!("the {edges} among {among} are too many for {pages}{}", most_edges(pages, vertices.len() as u64, pairs.len() as u64))
            }
            Reason::Degree => {
                let hub = stars().max_by_key(|star| star.len()).map_or(String::new(), |star| self.names.shown(star[0]));
                format!("{hub} has more edges than there are pages, and a matching takes only one of them")
            }
            Reason::Pin => format!("an edge is pinned to a page beyond {pages}"),
            Reason::NotPlanar if self.names_edges() => format!("these edges are not planar, as they would be on {pages}"),
            Reason::NotPlanar => format!("{}. {}", not_planar(&self.names, &pairs), why_planar(pages)),
            Reason::Book if !has_one_page || found.edges.iter().all(|&edge| self.instance.edges()[edge].pin.is_some()) => {
                "in every order, two of these edges cross on the stack that they are pinned to".to_owned()
            }
            Reason::Book => {
                let how = Subdivision::of(&pairs).map_or("these edges hold a K4 or a K2,3".to_owned(), |found| found.worded(&self.names));
                format!("{how}. No drawing of that without crossings has all vertices on the outside, as one stack would")
            }
            Reason::Direction if rules.spine.is_some() => "an edge points left on the given spine".to_owned(),
            Reason::Direction if self.names_edges() => "a directed cycle among these edges cannot point right all the way".to_owned(),
            Reason::Direction => format!("a directed cycle among {} cannot point right all the way", some_vertices(&self.names, &vertices)),
            Reason::Rainbow => format!("on the given spine, more edges nest in one another than fit on {pages}, since each of them needs a queue of its own"),
            Reason::Twist => format!("on the given spine, more edges cross one another than fit on {pages}, since each of them needs a stack of its own"),
            Reason::Parity => "on the given spine, edges that cross take turns between the two stacks, which puts two that cross on one".to_owned(),
            _ if found.edges.is_empty() => "no order meets the constraints".to_owned(),
            _ if pages.is(2) && !has_rules => self.not_hamiltonian(found, vertices.len()),
            _ => {
                let under = if has_rules { " under these rules" } else { "" };
                let among = counted(vertices.len() as u64, "vertex", "vertices");
                format!("a complete search finds no layout of {edges} and {among} on {pages}{under}")
            }
        }
    }
}

//! The clauses for a bundle, in O(k) for its k *members* and with no variable for their permutation.
//!
//! The colours change twice around each pole, which cuts the bundle into four *sectors*. Sectors 0 and 2 have one
//! colour at both poles, and sectors 1 and 3 have different ones. A member lies in a sector, or on the border to
//! the next, or spans a sector with both of its borders. Within a sector the order does not matter. A red cycle
//! lies around sector 0, and a blue one around sector 2.

use super::encode::Encoder;
use super::strand::{Strand, on};
use crate::Page;
use crate::graph::{EdgeId, HalfEdge, NodeId};
use crate::sat::literal::{FALSE, Literal, TRUE};

const SECTORS: usize = 4;

/// No clause counts beyond this many members, so further ones that are just the same add nothing.
const ALIKE: usize = 3;

/// The colours of each sector at both poles.
type Shape = [[Literal; 2]; SECTORS];

struct Member {
    strand: Strand,
    twin: Option<Strand>,
    /// `seats[width][sector]`: whether it begins in that sector, and ends `width` sectors further on.
    seats: [[Literal; SECTORS]; 3],
}

pub(super) fn add_bundle(encoder: &mut Encoder, node: NodeId) {
    let [a, b, c, d] = [false, false, true, true].map(|hint| encoder.clauses.variable(hint));
    let shape = [[a, a], [b, -b], [c, c], [d, -d]];
    // Sector 0 is blue only if sector 2 is too. If those two are alike, the other two differ.
    encoder.clauses.add(&[-a, c]);
    for alike in [-a, c] {
        encoder.clauses.add(&[alike, b, d]);
        encoder.clauses.add(&[alike, -b, -d]);
    }
    let members: Vec<Member> =
        distinct(encoder, node).into_iter().map(|edge| seat(encoder, edge, &shape)).collect();
    keep_apart(encoder, &members);
    for page in Page::BOTH {
        add_cycle(encoder, &members, &shape, page);
        for pole in 0..2 {
            pass_colour(encoder, &members, pole, page);
        }
    }
}

fn distinct(encoder: &mut Encoder, node: NodeId) -> Vec<EdgeId> {
    let mut counts = std::collections::BTreeMap::new();
    let mut edges = Vec::new();
    for edge in encoder.skeletons.tree.edges(node) {
        encoder.scanned += 1;
        let Some(strand) = encoder.strands[edge] else { continue };
        let count = counts.entry((strand, encoder.twin_strand(edge))).or_insert(0);
        *count += 1;
        edges.extend((*count <= ALIKE).then_some(edge));
    }
    edges
}

/// Gives a member a seat whose colours it has.
fn seat(encoder: &mut Encoder, edge: EdgeId, shape: &Shape) -> Member {
    let strand = encoder.strands[edge].expect("a member has a strand");
    let twin = encoder.twin_strand(edge);
    let mut seats = [[FALSE; SECTORS]; 3];
    for (width, row) in seats.iter_mut().enumerate() {
        for (first, seat) in row.iter_mut().enumerate() {
            if twin.is_none() && (width > 0 || first % 2 == 1) {
                continue;
            }
            *seat = encoder.clauses.variable(width == 0);
            for (side, sector) in [first, (first + width) % SECTORS].into_iter().enumerate() {
                for (own, given) in strand.facing(HalfEdge::of(edge, side)).into_iter().zip(shape[sector]) {
                    encoder.clauses.add(&[-*seat, -own, given]);
                    encoder.clauses.add(&[-*seat, own, -given]);
                }
            }
        }
    }
    encoder.clauses.add(seats.as_flattened());
    Member { strand, twin, seats }
}

/// At most one member is on a border, and none is in a sector that another spans.
fn keep_apart(encoder: &mut Encoder, members: &[Member]) {
    for sector in 0..SECTORS {
        let before = (sector + SECTORS - 1) % SECTORS;
        let across =
            |member: &Member| [member.seats[1][sector], member.seats[2][sector], member.seats[2][before]];
        let [_, two] = encoder.clauses.at_least(members.iter().flat_map(across));
        encoder.clauses.add(&[-two]);
        let [is_spanned] = encoder.clauses.at_least(members.iter().map(|member| member.seats[2][before]));
        for member in members {
            encoder.clauses.add(&[-is_spanned, -member.seats[0][sector]]);
        }
    }
}

/// Two walls make a cycle. They must face each other, with nothing but a real wall between them.
fn add_cycle(encoder: &mut Encoder, members: &[Member], shape: &Shape, page: Page) {
    let home = 2 * page.index();
    let is_wall = |member: &Member| member.strand.walls[page.index()];
    let virtuals = || members.iter().filter(|member| member.twin.is_some());
    let [_, has_cycle] = encoder.clauses.at_least(members.iter().map(is_wall));
    let [_, _, three] = encoder.clauses.at_least(virtuals().map(is_wall));
    encoder.clauses.add(&[-three]);
    encoder.clauses.add(&[-has_cycle, on(page, shape[home][0])]);
    // Whether a wall is on the border before the home sector, and on the one after it.
    let mut is_shut = [FALSE; 2];
    for member in members {
        let ends_there = [1, 2].map(|width| member.seats[width][(home + SECTORS - width) % SECTORS]);
        let begins_there = [1, 2].map(|width| member.seats[width][home]);
        let elsewhere = [-has_cycle, -is_wall(member), member.seats[0][home]];
        encoder.clauses.add(&[&elsewhere[..], &ends_there, &begins_there].concat());
        for (is_shut, seats) in is_shut.iter_mut().zip([ends_there, begins_there]) {
            for seat in seats {
                *is_shut = encoder.clauses.or_both(*is_shut, [is_wall(member), seat]);
            }
        }
        if let Some(twin) = member.twin {
            encoder.clauses.add(&[-has_cycle, -is_wall(member), twin.walls[page.index()]]);
        }
    }
    for member in virtuals() {
        encoder.clauses.add(&[-is_shut[0], -is_shut[1], -member.seats[0][home]]);
    }
}

/// If two members have a colour at a pole, the twin of each member has it.
fn pass_colour(encoder: &mut Encoder, members: &[Member], pole: usize, page: Page) {
    let mut holders = Vec::new();
    for member in members {
        let [first, last] = member.strand.ends[pole].map(|colour| on(page, colour));
        holders.push(if first == last { first } else { encoder.clauses.or_both(first, [last, TRUE]) });
    }
    let [_, two] = encoder.clauses.at_least(holders.into_iter());
    for twin in members.iter().filter_map(|member| member.twin) {
        let [first, last] = twin.ends[pole].map(|colour| on(page, colour));
        encoder.clauses.add(&[-two, first, last]);
    }
}

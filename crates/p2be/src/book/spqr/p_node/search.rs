//! The search through the table. Beyond grouping, its cost is bounded by a constant.

use super::groups::{Group, chain, groups};
use super::member::Member;
use super::table::{Row, Slot, TABLE, kind};
use crate::Page;
use crate::book::spqr::colors::{Colors, End};
use crate::book::spqr::refusal::Refusal;

/// The colour that must come first at each pole of a member, where that matters.
type Demand = (usize, [Option<Page>; 2]);

pub(super) struct Arrangement {
    /// All members from left to right, the parent first.
    pub(super) order: Vec<usize>,
    pub(super) first: Vec<Demand>,
}

/// Where a group stands. A slot that occurs twice in a row gives two places.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Place {
    slot: usize,
    /// A part of a chain may stand left (-1) or right (1) of the other children in its slot.
    side: i8,
    reversed: bool,
}

/// `outside` has the colours of the rest of the graph at each pole.
pub(super) fn arrange(members: &[Member], outside: [Colors; 2]) -> Result<Arrangement, Refusal> {
    let chains = [chain(members, Page::Red)?, chain(members, Page::Blue)?];
    let groups = groups(members, &chains)?;
    let kinds = groups.iter().fold(0, |kinds, group| kinds | 1 << kind(members[group.members[0]].ends));
    let suits =
        |row: &&Row| row.kinds & kinds == kinds && (0..2).all(|pole| row.patterns[pole].suits(outside[pole]));
    let search = Search { members, chains, groups };
    TABLE.iter().filter(suits).find_map(|row| search.fill(row)).ok_or(Refusal::NoPermutation)
}

struct Search<'a> {
    members: &'a [Member],
    chains: [Vec<usize>; 2],
    groups: Vec<Group>,
}

impl Search<'_> {
    /// Tries every way to give each group a place in `row`.
    fn fill(&self, row: &Row) -> Option<Arrangement> {
        let places: Vec<Vec<Place>> = self.groups.iter().map(|group| self.places(group, row)).collect();
        (0..places.iter().map(Vec::len).product()).find_map(|mut choice: usize| {
            let mut placed = Vec::with_capacity(places.len());
            for (group, places) in self.groups.iter().zip(&places) {
                placed.push((places[choice % places.len()], group));
                choice /= places.len();
            }
            placed.sort_by_key(|&(place, _)| place);
            let first = self.demands(row, &placed)?;
            Some(Arrangement { order: line_up(&placed, usize::MAX), first })
        })
    }

    /// A child with a semi-flip fits a mixed slot either way, so the search need not be repeated for each.
    fn places(&self, group: &Group, row: &Row) -> Vec<Place> {
        let member = &self.members[group.members[0]];
        let fits =
            |(_, slot): &(usize, &Slot)| slot.ends() == member.ends && member.coupling.allows(slot.first());
        let ways: &[(i8, bool)] =
            if group.chained { &[(-1, false), (1, false), (-1, true), (1, true)] } else { &[(0, false)] };
        let slots = row.slots.iter().enumerate().filter(fits);
        slots
            .flat_map(|(slot, _)| ways.iter().map(move |&(side, reversed)| Place { slot, side, reversed }))
            .collect()
    }

    /// The flips that the slots and the chains call for, if those agree.
    fn demands(&self, row: &Row, placed: &[(Place, &Group)]) -> Option<Vec<Demand>> {
        // Seen from inside, the parent leads from the right end of the row around to its left end.
        let around = Slot { left: row.slots.last()?.right, right: row.slots.first()?.left }.first();
        let mut first =
            vec![(0, [0, 1].map(|pole| around[pole].filter(|_| self.members[0].ends[pole] == End::Mixed)))];
        for (index, (place, group)) in placed.iter().enumerate() {
            let mixed = row.slots[place.slot].first();
            if mixed != [None; 2] {
                // A mixed slot holds one change of colour, and so one child.
                if index > 0 && placed[index - 1].0.slot == place.slot {
                    return None;
                }
                first.push((group.members[0], mixed));
            }
        }
        let order = line_up(placed, 3);
        let follows =
            |left, right| order.iter().zip(order.iter().cycle().skip(1)).any(|pair| pair == (&left, &right));
        for (color, chain) in Page::BOTH.into_iter().zip(&self.chains) {
            for pair in chain.windows(2) {
                let [left, right] =
                    [[pair[0], pair[1]], [pair[1], pair[0]]].into_iter().find(|&[a, b]| follows(a, b))?;
                // The rims face each other.
                for (member, rim) in [(left, [color.other(), color]), (right, [color, color.other()])] {
                    if !self.members[member].real {
                        first.push((member, rim.map(Some)));
                    }
                }
            }
        }
        let agree = |(a, x): &Demand, (b, y): &Demand| {
            a != b || x.iter().zip(y).all(|(x, y)| x.zip(*y).is_none_or(|(x, y)| x == y))
        };
        first.iter().all(|a| first.iter().all(|b| agree(a, b))).then_some(first)
    }
}

/// The parent, and then up to `most` members of each group.
fn line_up(placed: &[(Place, &Group)], most: usize) -> Vec<usize> {
    let mut order = vec![0];
    for (place, group) in placed {
        let start = order.len();
        order.extend(group.members.iter().take(most));
        if place.reversed {
            order[start..].reverse();
        }
    }
    order
}

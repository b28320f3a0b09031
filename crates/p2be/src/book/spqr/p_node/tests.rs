//! The table and the search, against all permutations and flips.

use super::member::Member;
use super::search::arrange;
use super::table::TABLE;
use crate::Page::{self, Blue, Red};
use crate::book::spqr::colors::{Colors, End};
use crate::book::spqr::flips::Coupling;

/// An edge of a bond, before its ends are classified.
#[derive(Clone, Copy, Debug)]
struct Sort {
    inside: [Colors; 2],
    paths: Colors,
    real: bool,
    coupling: Coupling,
}

/// Every sort of edge. One that has a path is rimmed: along each side it has one colour at both poles.
fn sorts() -> Vec<Sort> {
    let sets = [Colors::of(Red), Colors::of(Blue), Colors::BOTH];
    let mut sorts = Vec::new();
    for inside in sets.into_iter().flat_map(|a| sets.map(|b| [a, b])) {
        let sort = |paths, real, coupling| Sort { inside, paths, real, coupling };
        sorts.push(sort(Colors::NONE, false, Coupling::Free));
        if inside == [Colors::BOTH; 2] {
            sorts.extend(
                [Coupling::Equal, Coupling::Opposite].map(|coupling| sort(Colors::NONE, false, coupling)),
            );
        }
        for paths in
            sets.into_iter().filter(|paths| paths.iter().all(|color| inside.iter().all(|end| end.has(color))))
        {
            sorts.push(sort(paths, false, Coupling::Opposite));
            if paths != Colors::BOTH && inside == [paths; 2] {
                sorts.push(sort(paths, true, Coupling::Free));
            }
        }
    }
    sorts
}

fn members(bond: &[Sort]) -> Vec<Member> {
    let member = |(index, sort): (usize, &Sort)| {
        let others =
            || bond.iter().enumerate().filter(move |(other, _)| *other != index).map(|(_, sort)| sort);
        let outside =
            |pole: usize| Colors::matching(|color| others().any(|other| other.inside[pole].has(color)));
        let joined =
            Colors::matching(|color| sort.paths.has(color) && others().any(|other| other.paths.has(color)));
        let ends = [0, 1].map(|pole| End::of(sort.inside[pole], outside(pole)));
        Member { ends, joined, real: sort.real, coupling: sort.coupling }
    };
    bond.iter().enumerate().map(member).collect()
}

/// Whether the bond is disjunctive and splitter-free in this cyclic order, with these colours first.
fn is_good(bond: &[Sort], order: &[usize], first: &[[Page; 2]]) -> bool {
    let disjunctive = (0..2).all(|pole| {
        let mut colors = Vec::new();
        for &index in order {
            let left = if pole == 0 { first[index][0] } else { first[index][1].other() };
            colors.extend(
                [left, left.other()].into_iter().filter(|&color| bond[index].inside[pole].has(color)),
            );
        }
        colors.iter().zip(colors.iter().cycle().skip(1)).filter(|(a, b)| a != b).count() <= 2
    });
    // Whether nothing but a chord lies to the right of the path in `from` and to the left of that in `to`.
    let is_clear = |from: usize, to: usize, color: Page| {
        let turned = |index: usize, rim| bond[index].real || first[index] == rim;
        let mut between =
            order.iter().cycle().skip(from + 1).take((to + order.len() - from - 1) % order.len());
        turned(order[from], [color.other(), color])
            && turned(order[to], [color, color.other()])
            && between.all(|&index| bond[index].real && bond[index].paths.has(color))
    };
    let places = 0..order.len();
    let mut pairs = places.flat_map(|a| (0..a).flat_map(move |b| Page::BOTH.map(|color| (a, b, color))));
    disjunctive
        && (0..bond.len()).all(|index| bond[index].coupling.allows(first[index].map(Some)))
        && pairs.all(|(a, b, color)| {
            ![a, b].iter().all(|&place| bond[order[place]].paths.has(color))
                || is_clear(a, b, color)
                || is_clear(b, a, color)
        })
}

fn any_flips(bond: &[Sort], order: &[usize], fixed: &[(usize, [Option<Page>; 2])]) -> bool {
    let choices = |index: usize| {
        let sort = bond[index];
        let matters =
            |pole: usize| sort.inside[pole] == Colors::BOTH || sort.paths != Colors::NONE && !sort.real;
        let mut all = vec![[Red, Red], [Red, Blue], [Blue, Red], [Blue, Blue]];
        all.retain(|&first| {
            sort.coupling.allows(first.map(Some)) && (0..2).all(|pole| matters(pole) || first[pole] == Red)
        });
        for (_, demand) in fixed.iter().filter(|(member, _)| *member == index) {
            all.retain(|first| (0..2).all(|pole| demand[pole].is_none_or(|color| color == first[pole])));
        }
        all
    };
    let choices: Vec<_> = (0..bond.len()).map(choices).collect();
    (0..choices.iter().map(Vec::len).product()).any(|mut code: usize| {
        let mut first = Vec::new();
        for all in &choices {
            first.push(all[code % all.len()]);
            code /= all.len();
        }
        is_good(bond, order, &first)
    })
}

fn any_order(bond: &[Sort], order: &mut Vec<usize>) -> bool {
    if order.len() == bond.len() {
        return any_flips(bond, order, &[]);
    }
    (1..bond.len()).any(|next| {
        !order.contains(&next) && {
            order.push(next);
            let found = any_order(bond, order);
            order.pop();
            found
        }
    })
}

fn compare(bond: &[Sort]) -> bool {
    let found = arrange(&members(bond), bond[0].inside);
    match &found {
        Ok(found) => assert!(
            found.order.len() == bond.len() && any_flips(bond, &found.order, &found.first),
            "{bond:?}"
        ),
        Err(_) => assert!(!any_order(bond, &mut vec![0]), "{bond:?}"),
    }
    found.is_ok()
}

/// The parent is never a real edge and couples nothing but its rim; a pair has one real edge of each colour.
fn is_possible(bond: &[Sort]) -> bool {
    let reals = |color| bond.iter().filter(|sort| sort.real && sort.paths.has(color)).count();
    !bond[0].real
        && (bond[0].coupling == Coupling::Free || bond[0].paths != Colors::NONE)
        && reals(Red).max(reals(Blue)) < 2
        && {
            // A parent that is not joined is not rimmed, and the sort without a path covers it.
            bond[0].paths.iter().all(|color| bond[1..].iter().any(|child| child.paths.has(color)))
        }
}

#[test]
fn the_table_has_a_row_for_each_of_the_124_alignments() {
    assert_eq!(TABLE.len(), 124);
    assert_eq!(TABLE.iter().map(|row| row.slots.len()).max(), Some(9));
}

#[test]
fn the_search_is_complete_on_all_bonds_of_up_to_four_children() {
    let sorts = sorts();
    let mut bonds: Vec<Vec<usize>> = (0..sorts.len()).map(|parent| vec![parent]).collect();
    let mut answers = [0; 2];
    for children in 1..=4 {
        let grow = |bond: Vec<usize>| {
            (*bond[1..].last().unwrap_or(&0)..sorts.len()).map(move |sort| [&bond[..], &[sort]].concat())
        };
        bonds = bonds.into_iter().flat_map(grow).collect();
        for bond in bonds.iter().filter(|_| children > 1) {
            let bond: Vec<Sort> = bond.iter().map(|&sort| sorts[sort]).collect();
            if is_possible(&bond) {
                answers[usize::from(compare(&bond))] += 1;
            }
        }
    }
    assert!(answers.iter().all(|&count| count > 5000), "{answers:?}");
}

/// A bond that has an embedding keeps one when a child is taken away, so growing them finds the tight ones.
#[test]
fn the_search_is_complete_on_bonds_grown_to_seven_children() {
    let sorts = sorts();
    let mut random = crate::random::Random::new(1);
    let mut largest = 0;
    for _ in 0..150 {
        let mut bond = Vec::new();
        for _ in 0..12 {
            bond.push(sorts[random.below(sorts.len() as u32) as usize]);
            if bond.len() > 8 || bond[0].real || bond.len() > 2 && !(is_possible(&bond) && compare(&bond)) {
                bond.pop();
            }
            largest = largest.max(bond.len());
        }
    }
    assert_eq!(largest, 8);
}

//! Grouping the children of a P-node, and the counts that rule out any embedding.

use super::member::Member;
use super::table::kind;
use crate::Page;
use crate::book::spqr::colors::{Colors, End};
use crate::book::spqr::refusal::Refusal;

/// Children that stand side by side, in this order or its reverse.
pub(super) struct Group {
    pub(super) members: Vec<usize>,
    /// Whether they are part of a chain.
    pub(super) chained: bool,
}

/// The *chain* of a colour: the members joined in it, in the order in which they must stand side by side.
/// Anything between two of them would be inside a cycle, which is allowed only to a real edge, as its chord.
pub(super) fn chain(members: &[Member], color: Page) -> Result<Vec<usize>, Refusal> {
    let mut chain: Vec<usize> =
        (0..members.len()).filter(|&index| members[index].joined.has(color)).take(4).collect();
    match (chain.len(), chain.iter().position(|&index| members[index].real)) {
        (0..=2, _) => {}
        (3, Some(chord)) => chain.swap(chord, 1),
        _ => return Err(Refusal::TooManyPaths),
    }
    Ok(chain)
}

/// A child with a mixed end stays alone. The others are grouped by their two colours, those of a chain
/// apart from the rest: the two may have to go to different slots.
pub(super) fn groups(members: &[Member], chains: &[Vec<usize>; 2]) -> Result<Vec<Group>, Refusal> {
    if (0..2).any(|pole| members.iter().filter(|member| member.ends[pole] == End::Mixed).count() > 2) {
        return Err(Refusal::TooManyMixed);
    }
    let is_plain = |&index: &usize| index > 0 && !members[index].ends.contains(&End::Mixed);
    let mut groups: Vec<Group> = Vec::new();
    let mut group_of_kind = [None; 9];
    for (index, member) in members.iter().enumerate().skip(1) {
        if !is_plain(&index) {
            groups.push(Group { members: vec![index], chained: false });
        } else if member.joined == Colors::NONE {
            let group = *group_of_kind[kind(member.ends)].get_or_insert(groups.len());
            if group == groups.len() {
                groups.push(Group { members: Vec::new(), chained: false });
            }
            groups[group].members.push(index);
        }
    }
    let runs = chains
        .iter()
        .map(|chain| Group { members: chain.iter().copied().filter(is_plain).collect(), chained: true });
    groups.extend(runs.filter(|run| !run.members.is_empty()));
    Ok(groups)
}

//! The choices in which the figures of one topology differ. No one set of them suits all graphs.

use super::shape::Costs;
use crate::random::Random;

/// The longest face is outside in half of all tries.
const OUTER_RANKS: [usize; 12] = [0, 0, 0, 0, 0, 0, 1, 1, 2, 3, 4, 5];
const SAME_SIDE_COSTS: [i64; 4] = [8, 22, 22, 46];
const ASKEW_COSTS: [i64; 5] = [1, 6, 14, 26, 50];

#[derive(Clone, Copy)]
pub(super) struct Variant {
    /// How many faces are longer than the outer one.
    pub(super) outer_rank: usize,
    /// Whether that is then made longer.
    pub(super) has_flips: bool,
    pub(super) costs: Costs,
    /// Whether a shape without arrows is turned by a quarter.
    pub(super) is_turned: bool,
    /// The axis along which faces are cut, where they can be.
    pub(super) cut_axis: Option<usize>,
}

impl Variant {
    /// That of the first try.
    pub(super) const USUAL: Self = Self {
        outer_rank: 0,
        has_flips: true,
        costs: Costs { same_side: 22, askew: 14 },
        is_turned: false,
        cut_axis: None,
    };

    pub(super) fn random(random: &mut Random) -> Self {
        Self {
            outer_rank: pick(OUTER_RANKS, random),
            has_flips: pick([false, true, true], random),
            costs: Costs { same_side: pick(SAME_SIDE_COSTS, random), askew: pick(ASKEW_COSTS, random) },
            is_turned: pick([false, true], random),
            cut_axis: pick([None, Some(0), Some(1)], random),
        }
    }
}

fn pick<T: Copy, const N: usize>(choices: [T; N], random: &mut Random) -> T {
    choices[random.below(N as u32) as usize]
}

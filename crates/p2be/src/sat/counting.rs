//! Literals that follow from others. Constants are folded away.

use super::literal::{FALSE, Literal, TRUE};
use super::solver::Solver;

impl Solver {
    /// A literal that is true if `old` is, or if both of `new` are.
    pub(crate) fn or_both(&mut self, old: Literal, new: [Literal; 2]) -> Literal {
        match (old, new) {
            (TRUE, _) | (_, [FALSE, _] | [_, FALSE]) => old,
            (_, [TRUE, TRUE]) => TRUE,
            (FALSE, [TRUE, only] | [only, TRUE]) => only,
            _ => {
                let either = self.consequence();
                self.add(&[-old, either]);
                self.add(&[-new[0], -new[1], either]);
                either
            }
        }
    }

    /// Literals that are true if at least 1, 2, … `N` of these are.
    pub(crate) fn at_least<const N: usize>(
        &mut self,
        literals: impl Iterator<Item = Literal>,
    ) -> [Literal; N] {
        let mut counts = [FALSE; N];
        for literal in literals {
            for count in (0..N).rev() {
                let one_fewer = if count == 0 { TRUE } else { counts[count - 1] };
                counts[count] = self.or_both(counts[count], [one_fewer, literal]);
            }
        }
        counts
    }
}

//! From our literals to the solver's.

use batsat::{Lit, Var};

use super::formula::Literal;

#[inline]
pub(super) fn to_lit(literal: Literal) -> Lit {
    Lit::new(Var::unsafe_from_idx(literal.unsigned_abs() - 1), literal > 0)
}

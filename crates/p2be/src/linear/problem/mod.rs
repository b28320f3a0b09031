//! What is asked and what is answered. Nothing here searches.

pub(super) mod constraint;
pub(super) mod freedom;
pub(super) mod instance;
pub(super) mod outcome;
pub(super) mod part;
pub(super) mod penalties;
pub(super) mod rules;
pub(super) mod violations;

//! Refuting an obstruction once more, with a proof. Nothing here is trusted: the checker has the last word.

use std::ops::ControlFlow;

use crate::Error;
use crate::budget::Budget;
use crate::linear::check::{Case, cases};
use crate::linear::methods::sat::{Failure, Refutation};
use crate::linear::problem::part::Part;
use crate::linear::tuning::PLAIN_CASE_WORK;
use crate::linear::{Instance, Obstruction, ObstructionError, Proof, ProofError, Reason, check_proof};

/// A checked proof for an obstruction of the search, unless the time ends first or the formula is too large.
pub(in crate::linear) fn prove(
    instance: &Instance,
    found: &Obstruction,
    total: Option<u32>,
    budget: &mut Budget,
) -> Result<Option<Proof>, Error> {
    let restricted = instance.with_only_groups(&found.groups);
    let mut cases = cases(&restricted, &found.edges, Reason::Search, total).map_err(Error::internal)?;
    if let [only] = &mut cases[..] {
        only.is_plain = false;
    }
    match checked_proof(&restricted, found, total, &cases, budget) {
        Ok(proof) => Ok(proof),
        Err(ProofError::Obstruction(ObstructionError::Stopped | ObstructionError::TooLarge)) => Ok(None),
        Err(fault) => Err(Error::internal(fault)),
    }
}

/// Checks that `edges` alone have no layout on `total` pages; or with `None` on the given pages, and on any
/// number of a kind that is open. All groups count, so pass the instance [with only those](Instance::with_only_groups)
/// that the obstruction lists.
///
/// Any other `reason` than [`Reason::Search`] is checked by itself. Otherwise all are tried, and then the SAT solver is
/// asked for a proof, which goes to [`check_proof`]. That can take very long, and asks `observer` often whether to go on.
///
/// # Errors
///
/// The first fault found, or why it could not be decided.
pub fn check_obstruction(
    instance: &Instance,
    edges: &[usize],
    reason: Reason,
    total: Option<u32>,
    mut observer: impl FnMut() -> ControlFlow<()>,
) -> Result<(), ObstructionError> {
    let mut cases = cases(instance, edges, reason, total)?;
    cases.retain(|case| !case.is_plain);
    let groups = instance.rules.groups.iter().flat_map(|groups| groups.all());
    let found = Obstruction::new(reason, edges.iter().copied()).with_groups(groups);
    let mut observer = |_| observer();
    match checked_proof(instance, &found, total, &cases, &mut Budget::new(None, Some(&mut observer))) {
        Ok(_) => Ok(()),
        Err(ProofError::Obstruction(fault)) => Err(fault),
        Err(_) => Err(ObstructionError::Unproved),
    }
}

/// A plain case is left out of the proof unless it is easy. None if that leaves none.
fn checked_proof(
    instance: &Instance,
    found: &Obstruction,
    total: Option<u32>,
    cases: &[Case],
    budget: &mut Budget,
) -> Result<Option<Proof>, ProofError> {
    if cases.is_empty() {
        return Ok(None);
    }
    budget.poll();
    let part = Part::of(instance, found.edges.iter().copied());
    let mut refutations = Vec::new();
    for case in cases {
        let work = if case.is_plain { PLAIN_CASE_WORK } else { u64::MAX };
        match budget.allow(work, |budget| Refutation::of(&part.instance, case.pages, case.is_ample, budget)) {
            Ok(refutation) => refutations.push(refutation),
            Err(Failure::HasLayout) => return Err(ObstructionError::Drawable.into()),
            Err(_) if case.is_plain => {}
            Err(Failure::TooLarge) => return Err(ObstructionError::TooLarge.into()),
            Err(Failure::Stopped) => return Err(ObstructionError::Stopped.into()),
        }
    }
    if refutations.is_empty() {
        return Ok(None);
    }
    let proof = Proof::new(part.vertices, refutations);
    let [mut formula, mut refutation] = [Vec::new(), Vec::new()];
    proof.write_formula(&mut formula, |vertex| vertex.to_string())?;
    proof.write_refutation(&mut refutation)?;
    let goes_on = || {
        budget.poll();
        if budget.is_over() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    check_proof(instance, found, total, &formula[..], &refutation[..], |name| name.parse().ok(), goes_on)?;
    Ok(Some(proof))
}

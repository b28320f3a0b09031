//! Checking an outcome.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use p2be::Progress;
use p2be::linear::{
    Arrangement, ArrangementError, Best, Obstruction, ObstructionError, Outcome, ProofError,
    check_arrangement, check_obstruction, count_conflicts,
};

use super::Linear;
use super::proof::ProofFiles;
use super::reasons::page_count;
use crate::error::Error;
use crate::problems::Observer;
use crate::problems::verdict::{Finding, Rejection};
use crate::text::{counted, quoted};

/// Says what was confirmed. Whatever needs no search is checked first.
pub(super) fn check(
    linear: &Linear,
    answer: &Outcome,
    mut proof: Option<ProofFiles>,
    limit: Option<Duration>,
    observer: &mut Observer,
) -> Finding<String> {
    let deadline = limit.and_then(|limit| Instant::now().checked_add(limit));
    let mut goes_on = || match deadline {
        Some(deadline) if Instant::now() >= deadline => ControlFlow::Break(()),
        _ => observer(Progress::default()),
    };
    let mut confirmed = Vec::new();
    let mut refute = |claim: &str, found: &Obstruction, total: Option<u32>| {
        let by_proof = if proof.is_some() { ", as the proof shows" } else { "" };
        let checked = match proof.take() {
            Some(files) => linear.follow_proof((found, total), files.formula, files.refutation, &mut goes_on),
            None => {
                let instance = linear.instance.with_only_groups(&found.groups);
                check_obstruction(&instance, &found.edges, found.reason, total, &mut goes_on)
                    .map_err(Into::into)
            }
        };
        checked.map(|()| by_proof).map_err(|fault| rejection(linear, claim, found, fault))
    };
    if let Some(layout) = &answer.arrangement {
        check_arrangement(&linear.instance, layout).map_err(|fault| linear.fault(layout, fault))?;
        if answer.lower_bound > Some(layout.pages.total()) {
            return Err("the layout beats its own lower bound".into());
        }
        confirmed.push(format!("this is a layout on {}, and obeys all rules", page_count(layout.pages)));
    }
    if let Some(best) = &answer.best {
        check_best(linear, best)?;
        confirmed.push(
            "the best layout has the crossings that it claims (their lower bound is not checked)".to_owned(),
        );
    }
    if let Some(found) = &answer.obstruction {
        let by_proof = refute("the \"no\"", found, None)?;
        let edges = counted(found.edges.len() as u64, "edge", "edges");
        confirmed.insert(
            0,
            format!("there is no layout on {}, even of {edges} of the input{by_proof} (minimality is not checked)", linear.refuted_pages(answer)),
        );
    }
    if let Some((bound @ 1.., found)) = answer.lower_bound.zip(answer.bound.as_ref()) {
        if linear.instance.rules().given_pages().is_some() {
            return Err(
                "the result has a lower bound, but the options do not ask for the fewest pages".into()
            );
        }
        let pages = counted(bound.into(), "page", "pages");
        let by_proof = refute(&format!("the lower bound of {pages}"), found, Some(bound - 1))?;
        confirmed.push(format!("no layout has fewer than {pages}{by_proof}"));
    }
    if confirmed.is_empty() {
        return Err(Rejection::Undecided("the result is undecided, and claims nothing".to_owned()));
    }
    Ok(confirmed.join("; "))
}

fn check_best(linear: &Linear, best: &Best) -> Finding<()> {
    match count_conflicts(&linear.instance, &best.arrangement)
        .map_err(|fault| linear.fault(&best.arrangement, fault))?
    {
        count if count != best.crossings => {
            Err(format!("the best layout's crossings are {count}, not {}", best.crossings).into())
        }
        count if count < best.lower_bound => Err("the best layout beats its own lower bound".into()),
        _ => Ok(()),
    }
}

fn rejection(linear: &Linear, claim: &str, found: &Obstruction, fault: ProofError) -> Rejection {
    let unconfirmed =
        |why| Rejection::Undecided(format!("{claim} is not confirmed, since {why}; all else is right"));
    match fault {
        ProofError::Obstruction(ObstructionError::Edge(edge)) => {
            format!("the evidence for {claim} lacks {}, which a constraint names", linear.edge_name(edge))
                .into()
        }
        ProofError::Obstruction(ObstructionError::Drawable) => {
            format!("{claim} is not shown: its edges have a layout").into()
        }
        ProofError::Obstruction(ObstructionError::OtherReason) => {
            format!("the evidence for {claim} is said to be {}, but is not", quoted(found.reason.kind()))
                .into()
        }
        ProofError::Obstruction(ObstructionError::Stopped) => unconfirmed("the time ran out"),
        ProofError::Obstruction(ObstructionError::TooLarge) => {
            unconfirmed("its edges are too many to be decided again")
        }
        ProofError::Obstruction(fault) => {
            Rejection::Malformed(p2be::Error::Internal(fault.to_string()).into())
        }
        ProofError::Read(_) => Rejection::Malformed(Error::new(fault.to_string())),
        _ => format!("the proof does not show {claim}: {fault}").into(),
    }
}

impl Linear {
    pub(super) fn fault(&self, arrangement: &Arrangement, fault: ArrangementError) -> String {
        let page = |edge: usize| self.page_title(arrangement.pages, arrangement.page_of[edge]);
        match fault {
            ArrangementError::Repeated(v) => format!("the order lists {} twice", quoted(self.names.id(v))),
            ArrangementError::Missing(v) => format!("the order lacks {}", quoted(self.names.id(v))),
            ArrangementError::NoPage(edge) => format!("{} is on none of the pages", self.edge_name(edge)),
            ArrangementError::Leftward(edge) => format!("{} points left", self.edge_name(edge)),
            ArrangementError::Shape(edge) => {
                format!("with {}, {} is no longer a matching or a forest", self.edge_name(edge), page(edge))
            }
            ArrangementError::Split(group) => {
                self.grouping().map_or(fault.to_string(), |own| own.split(group))
            }
            ArrangementError::Broken(index) => format!("constraint {} is broken", index + 1),
            ArrangementError::Conflict(first, second) => {
                let verb =
                    if arrangement.page_of[first] < arrangement.pages.stacks { "cross" } else { "nest" };
                format!("on {}, {} and {} {verb}", page(first), self.edge_name(first), self.edge_name(second))
            }
            other => other.to_string(),
        }
    }
}

//! Clustered planarity with two clusters.

mod answer;
mod instance;
mod json;
mod reasons;
mod sides;
mod tree;
mod verify;
mod words;

use std::io::Write;

pub use answer::{ClusterAnswer, Drawing, Embedding, Line};
pub use instance::Clustered;

use super::problem::sealed::Sealed;
use super::{Extras, Kind, Observer, Problem, Saved, Solving, Verdict};
use crate::error::Result;
use crate::message::Message;
use crate::{Classes, Names, Network};

impl Sealed for Clustered {}

impl Problem for Clustered {
    const KIND: Kind = Kind::Cluster;
    type Options = Classes;
    type Answer = ClusterAnswer;

    fn load(network: Network, classes: &Classes) -> Result<Self> {
        network.into_clustered(classes)
    }

    fn names(&self) -> &Names {
        &self.names
    }

    fn note_messages(&self) -> &[Message] {
        self.notes.messages()
    }

    fn solve(&self, solving: &mut Solving, _: &mut Observer) -> Result<ClusterAnswer> {
        Ok(ClusterAnswer::of(self, &solving.solver.solve_clusters(&self.instance)?))
    }

    fn decision(answer: &ClusterAnswer) -> Option<bool> {
        Some(answer.embedding.is_some())
    }

    fn write_json(&self, answer: &ClusterAnswer, extras: Extras, out: impl Write) -> std::io::Result<()> {
        extras.write(Self::KIND, out, |json| json::write(json, self, answer))
    }

    fn read_json(&self, saved: &Saved) -> Result<ClusterAnswer> {
        Ok(json::read(self, saved)?)
    }

    fn check(&self, saved: &Saved) -> Result<Verdict> {
        Verdict::of(json::read(self, saved).and_then(|answer| verify::check(self, &answer)))
    }

    fn describe(&self, answer: &ClusterAnswer) -> Message {
        words::describe(self, answer)
    }

    fn summarize(&self, answer: &ClusterAnswer) -> Vec<String> {
        words::summarize(answer)
    }
}

impl Clustered {
    /// Checks a saved embedding and its layout, or a saved obstruction. It is [`Problem::check`], except that
    /// a malformed result is invalid and no error.
    ///
    /// If a "no" has no obstruction, the whole graph serves as one.
    pub fn verify(&self, saved: &Saved) -> Verdict {
        self.check(saved).unwrap_or_else(Verdict::malformed)
    }
}

//! Clustered planarity with any clusters.

mod answer;
mod drawn;
mod geometry;
mod instance;
mod json;
mod looks;
mod reasons;
mod styles;
mod verify;
mod words;

use std::io::Write;

pub use answer::NestedAnswer;
pub(super) use geometry::SavedDiagram;
pub use instance::Nested;

use super::problem::sealed::Sealed;
use super::{Extras, Kind, Observer, Problem, Saved, Solving, Verdict};
use crate::error::Result;
use crate::message::Message;
use crate::{Classes, Names, Network};

impl Sealed for Nested {}

impl Problem for Nested {
    const KIND: Kind = Kind::Cluster;
    type Options = Classes;
    type Answer = NestedAnswer;

    /// Takes the file's own clusters, an attribute called `cluster`, or those that `classes` names, even if they
    /// are just two.
    fn load(network: Network, classes: &Classes) -> Result<Self> {
        Self::of(network, classes)?.ok_or_else(Self::lacks_clusters)
    }

    fn names(&self) -> &Names {
        &self.names
    }

    fn note_messages(&self) -> &[Message] {
        self.notes.messages()
    }

    fn solve(&self, solving: &mut Solving, observer: &mut Observer) -> Result<NestedAnswer> {
        let outcome = solving.solver.solve_nested(&self.instance);
        let mut answer =
            NestedAnswer::of(self, outcome.map_err(|error| instance::with_names(error, &self.clusters))?);
        if solving.diagrams.is_some() {
            answer.diagram = Some(self.make_diagram(solving, observer)?);
        }
        Ok(answer)
    }

    fn decision(answer: &NestedAnswer) -> Option<bool> {
        Some(answer.embedding.is_some())
    }

    fn write_json(&self, answer: &NestedAnswer, extras: Extras, out: impl Write) -> std::io::Result<()> {
        extras.write(Self::KIND, out, |json| json::write(json, self, answer))
    }

    fn read_json(&self, saved: &Saved) -> Result<NestedAnswer> {
        Ok(json::read(self, saved)?)
    }

    fn check(&self, saved: &Saved) -> Result<Verdict> {
        Verdict::of(json::read(self, saved).and_then(|answer| verify::check(self, &answer)))
    }

    fn describe(&self, answer: &NestedAnswer) -> Message {
        words::describe(self, answer)
    }

    fn summarize(&self, answer: &NestedAnswer) -> Vec<String> {
        words::summarize(answer)
    }
}

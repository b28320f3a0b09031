//! Which picture shows the answer of each problem.

use p2be::linear::Outcome;
use p2be_io::problems::{BookAnswer, ClusterAnswer, Linear, Problem};
use p2be_io::{Book, Clustered};

use crate::{Error, Picture};

/// What a picture of an answer should show.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// On "no", the obstruction alone.
    pub obstruction_only: bool,
}

/// A problem whose answers can be drawn.
pub trait Draw: Problem {
    /// The picture of an answer of this instance; or none, if the answer lacks the evidence that it would show.
    ///
    /// # Errors
    ///
    /// If the answer is not one of this instance.
    fn draw(&self, answer: &Self::Answer, options: Options) -> Result<Option<Picture>, Error>;
}

impl Draw for Book {
    fn draw(&self, answer: &BookAnswer, options: Options) -> Result<Option<Picture>, Error> {
        let obstruction = answer.obstruction.as_ref().map(|found| &found.edges[..]);
        if options.obstruction_only && answer.order.is_none() {
            return obstruction.map(|edges| Picture::of_obstruction(self, edges)).transpose();
        }
        answer
            .some_order()
            .map(|order| Picture::of_order(self, order, obstruction.unwrap_or_default()))
            .transpose()
    }
}

impl Draw for Clustered {
    fn draw(&self, answer: &ClusterAnswer, _: Options) -> Result<Option<Picture>, Error> {
        let layout = answer.embedding.as_ref().and_then(|embedding| embedding.layout.as_ref());
        match (layout, &answer.obstruction) {
            (Some(layout), _) => Picture::of_layout(self, &layout.positions, layout.edges()).map(Some),
            (None, Some(obstruction)) => Picture::of_cluster_obstruction(self, &obstruction.edges).map(Some),
            (None, None) => Ok(None),
        }
    }
}

impl Draw for Linear {
    fn draw(&self, answer: &Outcome, _: Options) -> Result<Option<Picture>, Error> {
        Picture::of_outcome(self, answer)
    }
}

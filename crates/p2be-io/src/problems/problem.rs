//! The interface through which the command and the Python module reach every problem.

use std::io::Write;
use std::time::Duration;

use super::{Extras, Kind, Observer, Saved, Solving, Verdict};
use crate::error::Result;
use crate::message::Message;
use crate::{Names, Network};

/// An instance of some problem, with the user's names. Only this crate implements it.
///
/// ```
/// use p2be_io::problems::{Extras, Problem, Solving};
/// use p2be_io::{Book, Classes, Clustered, Error, Reader, Saved};
///
/// fn round_trip<P: Problem<Options = Classes>>(file: &str) -> Result<bool, Error> {
///     let problem = P::load(Reader::new().read(file.as_bytes())?, &Classes::new())?;
///     let answer = problem.solve(&mut Solving::default(), &mut |_| std::ops::ControlFlow::Continue(()))?;
///     let mut json = Vec::new();
///     problem.write_json(&answer, Extras::default(), &mut json)?;
///     Ok(problem.check(&Saved::read(&json[..])?)?.is_valid())
/// }
/// let file = "graph { a [team=x]; b [team=y]; a -- b [color=red] }";
/// assert!(round_trip::<Book>(file)? && round_trip::<Clustered>(file)?);
/// # Ok::<(), Error>(())
/// ```
pub trait Problem: sealed::Sealed + Sized + Send + Sync + 'static {
    /// Which problem it is.
    const KIND: Kind;

    /// What says, beside a network, what the instance is.
    type Options;

    /// A yes or a no with its evidence, as plain data on the vertices' numbers.
    type Answer: Clone + Send + Sync;

    /// Makes the instance that a network holds.
    ///
    /// # Errors
    ///
    /// If the network and the options do not say what the instance is.
    fn load(network: Network, options: &Self::Options) -> Result<Self>;

    /// The names of its vertices.
    fn names(&self) -> &Names;

    /// What was assumed, chosen or dropped on the way from the file.
    fn note_messages(&self) -> &[Message];

    /// Decides the instance. A search calls `observer` often, and settles for what it has if that breaks.
    ///
    /// # Errors
    ///
    /// If a limit is exceeded, or a result fails its check.
    fn solve(&self, solving: &mut Solving, observer: &mut Observer) -> Result<Self::Answer>;

    /// Whether the answer is yes, unless it is undecided.
    fn decision(answer: &Self::Answer) -> Option<bool>;

    /// Writes an answer of this instance as one line of JSON, in many small pieces: give it a buffered writer.
    ///
    /// # Errors
    ///
    /// Those of the writer.
    fn write_json(&self, answer: &Self::Answer, extras: Extras, out: impl Write) -> std::io::Result<()>;

    /// The answer that a saved result claims. It is not checked.
    ///
    /// # Errors
    ///
    /// If the result is malformed, or is about another instance.
    fn read_json(&self, saved: &Saved) -> Result<Self::Answer>;

    /// Whether a saved result is right.
    ///
    /// # Errors
    ///
    /// If it is malformed.
    fn check(&self, saved: &Saved) -> Result<Verdict>;

    /// The same, with a time limit and an observer for any search that the check needs.
    ///
    /// # Errors
    ///
    /// If it is malformed.
    fn check_within(
        &self,
        saved: &Saved,
        _limit: Option<Duration>,
        _observer: &mut Observer,
    ) -> Result<Verdict> {
        self.check(saved)
    }

    /// An answer of this instance in words, with long lists shortened.
    fn describe(&self, answer: &Self::Answer) -> Message;

    /// Only the answer and its reason, as one or a few sentences.
    fn summarize(&self, answer: &Self::Answer) -> Vec<String>;
}

pub(super) mod sealed {
    /// Keeps other crates from implementing [`Problem`](super::Problem), so that it can grow.
    pub trait Sealed {}
}

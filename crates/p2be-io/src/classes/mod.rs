//! Choosing the two classes: the pages of the edges, or the clusters of the vertices.
//!
//! Every format comes through here. First an attribute is [chosen](choose), then its values are
//! [assigned](assign) to the classes.

mod assign;
mod choose;
mod options;
mod report;
mod subject;
mod values;

pub(crate) use assign::Assignment;
pub(crate) use choose::choose;
pub use options::{Classes, Others};
pub(crate) use subject::{CLUSTERS, PAGES, Subject};
pub(crate) use values::Tally;

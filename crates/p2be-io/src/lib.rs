//! Graph files in, JSON results out, for [`p2be`].
//!
//! A [`Reader`] turns a file into a [`Network`], a graph with attributes. [`Classes`] says how to divide
//! that in two, which gives a [`Book`] or a [`Clustered`] graph: an instance with the user's names.

mod attribute;
pub mod batch;
mod book;
mod classes;
mod clustered;
mod decode;
mod error;
mod formats;
mod groups;
mod interner;
mod limits;
mod names;
mod network;
mod read;
mod results;
mod summary;
mod tokens;

pub use book::Book;
pub use classes::{Classes, Others};
pub use clustered::Clustered;
pub use error::{Error, printable};
pub use formats::Format;
pub use names::Names;
pub use network::Network;
pub use read::Reader;
pub use results::{Report, Saved, Verdict};
pub use summary::Summary;

//! The choice between the two algorithms.

use crate::Error;

/// An algorithm that decides instances. Both take linear time, and neither relies on the other.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// A reduction to planarity. It is the faster one.
    #[default]
    Reduction,
    /// The algorithm of Angelini, Di Bartolomeo and Di Battista, on SPQR trees.
    Spqr,
}

impl std::str::FromStr for Engine {
    type Err = Error;

    /// Reads `reduction` or `spqr`.
    fn from_str(name: &str) -> Result<Self, Error> {
        match name {
            "reduction" => Ok(Self::Reduction),
            "spqr" => Ok(Self::Spqr),
            _ => Err(Error::UnknownEngine),
        }
    }
}

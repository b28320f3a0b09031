//! Clustered planarity with two clusters.

pub(super) mod instance;
mod verify;

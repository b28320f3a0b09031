//! The library, through its public interface.

mod engines;
mod families;
mod generator;
mod orders;
mod shapes;

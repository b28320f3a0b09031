//! The library, through its public interface.

mod families;
mod generator;
mod orders;
mod shapes;

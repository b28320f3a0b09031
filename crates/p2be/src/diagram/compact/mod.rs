//! The metrics.

mod figure;
mod lengths;
mod rectangles;
mod trace;
mod visibility;

//! Sizes and times of one run.

use std::time::{Duration, Instant};

/// What a [`Solver`](crate::Solver) counted and timed in its last run.
///
/// Names with a dot are parts of a group, as in `spqr_nodes.R`. Which names appear depends on the engine
/// and on how far it came.
#[derive(Clone, Debug, Default)]
pub struct Stats {
    enabled: bool,
    counts: Vec<(&'static str, u64)>,
    times: Vec<(&'static str, Duration)>,
}

/// The start of a phase, if times are being taken.
#[derive(Clone, Copy)]
pub(crate) struct Clock(Option<Instant>);

impl Stats {
    /// Sizes by name, in the order in which they were first met.
    pub fn counts(&self) -> impl Iterator<Item = (&'static str, u64)> {
        self.counts.iter().copied()
    }

    /// Wall-clock times by name, in the order in which they were first met.
    pub fn times(&self) -> impl Iterator<Item = (&'static str, Duration)> {
        self.times.iter().copied()
    }

    pub(crate) fn enable(&mut self, enabled: bool) {
        self.enabled = enabled;
    }

    pub(crate) fn is_enabled(&self) -> bool {
        self.enabled
    }

    /// Begins a run on an instance of this size.
    pub(crate) fn restart(&mut self, vertex_count: usize, edge_count: usize) {
        self.counts.clear();
        self.times.clear();
        self.count("vertices", vertex_count as u32);
        self.count("edges", edge_count as u32);
    }

    #[inline]
    pub(crate) fn count(&mut self, name: &'static str, amount: u32) {
        if self.enabled {
            *entry(&mut self.counts, name) += u64::from(amount);
        }
    }

    #[inline]
    pub(crate) fn start(&self) -> Clock {
        Clock(self.enabled.then(Instant::now))
    }

    /// Adds the time since `clock` was started to a phase, and starts it again.
    #[inline]
    pub(crate) fn lap(&mut self, name: &'static str, clock: &mut Clock) {
        if let Some(start) = &mut clock.0 {
            let now = Instant::now();
            *entry(&mut self.times, name) += now - std::mem::replace(start, now);
        }
    }
}

fn entry<'a, T: Default>(entries: &'a mut Vec<(&'static str, T)>, name: &'static str) -> &'a mut T {
    let index = entries.iter().position(|(other, _)| *other == name).unwrap_or(entries.len());
    if index == entries.len() {
        entries.push((name, T::default()));
    }
    &mut entries[index].1
}

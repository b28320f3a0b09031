//! Solving on behalf of Python: its keywords, and its signals.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use p2be::{Minimizer, Solver};
use p2be_io::problems::{Observer, Solving};
use pyo3::prelude::*;

use crate::wording::{from_core, from_io};

/// How often a search takes the interpreter's lock, only to let it handle signals.
const SIGNAL_INTERVAL: Duration = Duration::from_millis(100);

/// `Solving` in `_options.py`.
#[derive(FromPyObject)]
pub(crate) struct Keywords {
    engine: String,
    explain: bool,
    pub(crate) stats: bool,
    threads: usize,
    layout: bool,
    minimize: bool,
    effort: Option<u64>,
    seed: u64,
}

impl Keywords {
    pub(crate) fn solving(&self) -> PyResult<Solving> {
        let solver = Solver::new()
            .engine(self.engine.parse().map_err(from_core)?)
            .explain(self.explain)
            .record_stats(self.stats)
            .threads(self.threads)
            .layout(self.layout);
        let minimizer = Minimizer::new().effort(self.effort).seed(self.seed);
        Ok(Solving::new(solver).minimizer(self.minimize.then_some(minimizer)))
    }
}

/// Works without the interpreter's lock. A signal stops any search, and raises its exception.
pub(crate) fn interruptible<T: Send>(
    py: Python<'_>,
    work: impl FnOnce(&mut Observer) -> Result<T, p2be_io::Error> + Send,
) -> PyResult<T> {
    let mut signals = Ok(());
    let mut checked = Instant::now();
    let done = py.detach(|| {
        work(&mut |_| {
            if signals.is_ok() && checked.elapsed() > SIGNAL_INTERVAL {
                signals = Python::attach(|py| py.check_signals());
                checked = Instant::now();
            }
            if signals.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        })
    });
    signals.and(done.map_err(from_io))
}

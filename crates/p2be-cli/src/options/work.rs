//! The options that say how the work is done.

use std::num::NonZero;

use clap::Args;

#[derive(Args)]
pub(crate) struct Search {
    /// On "no", search for the order with the fewest crossings; Ctrl-C settles for the best so far
    #[arg(long)]
    pub(crate) minimize: bool,
    /// How many steps the search takes, each moving one vertex [default: by size, about a million]
    #[arg(long, value_name = "STEPS")]
    effort: Option<u64>,
    /// The seed of the search
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
}

impl Search {
    pub(crate) fn minimizer(&self) -> p2be::Minimizer {
        p2be::Minimizer::new().effort(self.effort).seed(self.seed)
    }
}

#[derive(Args)]
pub(crate) struct Work {
    /// The algorithm; spqr is that of Angelini, Di Bartolomeo and Di Battista
    #[arg(long, value_name = "reduction|spqr", default_value = "reduction")]
    engine: p2be::Engine,
    /// Use up to N threads; the output is the same for every N [default: all cores]
    #[arg(long, value_name = "N")]
    threads: Option<NonZero<usize>>,
}

impl Work {
    pub(crate) fn threads(&self) -> usize {
        self.threads.map_or_else(cores, NonZero::get)
    }

    pub(crate) fn solver(&self) -> p2be::Solver {
        p2be::Solver::new().engine(self.engine)
    }
}

pub(crate) fn cores() -> usize {
    std::thread::available_parallelism().map_or(1, NonZero::get)
}

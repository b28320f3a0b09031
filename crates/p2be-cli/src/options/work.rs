//! The options that say how the work is done.

use std::num::NonZero;
use std::time::Duration;

use clap::Args;
use p2be::diagram::Diagrammer;
use p2be::linear::Embedder;
use p2be_draw::Searches;

#[derive(Args)]
pub(crate) struct Search {
    /// On "no", search for the order with the fewest crossings; Ctrl-C settles for the best so far
    #[arg(long)]
    pub(crate) minimize: bool,
    #[command(flatten)]
    effort: Effort,
}

#[derive(Args)]
pub(crate) struct Effort {
    /// How many steps the search takes, each moving one vertex [default: a second or two of them]
    #[arg(long, value_name = "STEPS")]
    effort: Option<u64>,
    /// The seed of the search
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    #[command(flatten)]
    time_limit: TimeLimit,
}

#[derive(Args)]
pub(crate) struct TimeLimit {
    /// End the search after so long, or with 0 never; --minimize spends it all [default: 10 for open pages]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    time_limit: Option<Duration>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse::<f64>().ok().filter(|&seconds| seconds >= 0.0);
    let seconds = seconds.ok_or("it must be a number of seconds from 0")?;
    // A tiny limit must not be rounded to 0, which is none.
    let least = Duration::from_nanos((seconds > 0.0).into());
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX).max(least))
}

impl TimeLimit {
    /// The limit, or else `default`.
    pub(crate) fn or(&self, default: Option<Duration>) -> Option<Duration> {
        self.time_limit.or(default).filter(|limit| !limit.is_zero())
    }
}

impl Effort {
    pub(crate) fn diagrammer(&self) -> Diagrammer {
        Diagrammer::new().effort(self.effort).seed(self.seed).time_limit(self.time_limit.or(None))
    }
}

impl Search {
    pub(crate) fn minimizer(&self) -> p2be::Minimizer {
        let Effort { effort, seed, ref time_limit } = self.effort;
        p2be::Minimizer::new().effort(effort).seed(seed).time_limit(time_limit.or(None))
    }

    pub(crate) fn embedder(&self) -> Embedder {
        let Effort { effort, seed, ref time_limit } = self.effort;
        let embedder = Embedder::new().effort(effort).seed(seed).minimize(self.minimize);
        if time_limit.time_limit.is_some() { embedder.time_limit(time_limit.or(None)) } else { embedder }
    }

    /// Without an effort, a search for few crossings spends all of a time limit. In a stream that would hold up each picture,
    /// so the limit is then left out, unless the search was asked for.
    pub(crate) fn for_pictures(&self) -> Searches {
        let diagrammer = self.effort.diagrammer();
        if self.minimize || self.effort.effort.is_some() {
            return Searches { minimizer: self.minimizer(), embedder: self.embedder(), diagrammer };
        }
        let seed = self.effort.seed;
        Searches {
            minimizer: p2be::Minimizer::new().seed(seed),
            embedder: Embedder::new().seed(seed),
            diagrammer,
        }
    }
}

#[derive(Args)]
pub(crate) struct Work {
    /// The algorithm; spqr is that of Angelini, Di Bartolomeo and Di Battista
    #[arg(long, value_name = "reduction|spqr", default_value = "reduction")]
    engine: p2be::Engine,
    #[command(flatten)]
    threads: Threads,
}

#[derive(Args)]
pub(crate) struct Threads {
    /// Use up to N threads; without a time limit, the output is the same for every N [default: all cores]
    #[arg(long, value_name = "N")]
    threads: Option<NonZero<usize>>,
}

impl Threads {
    pub(crate) fn count(&self) -> usize {
        self.threads.map_or_else(cores, NonZero::get)
    }
}

impl Work {
    pub(crate) fn threads(&self) -> usize {
        self.threads.count()
    }

    pub(crate) fn solver(&self) -> p2be::Solver {
        p2be::Solver::new().engine(self.engine)
    }
}

pub(crate) fn cores() -> usize {
    std::thread::available_parallelism().map_or(1, NonZero::get)
}

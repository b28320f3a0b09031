//! The options that say what is written.

use clap::Args;

use super::Drawing;

#[derive(Args)]
pub(crate) struct Output {
    /// Print JSON, for programs
    #[arg(long)]
    pub(crate) json: bool,
    /// Add sizes and the time of each phase
    #[arg(long)]
    pub(crate) stats: bool,
    /// On "no", skip the obstruction
    #[arg(long)]
    pub(crate) no_explain: bool,
    /// On "no", exit with 0
    #[arg(long)]
    pub(crate) exit_zero: bool,
    #[command(flatten)]
    pub(crate) drawing: Drawing,
}

impl Output {
    pub(crate) fn configure(&self, solver: p2be::Solver) -> p2be::Solver {
        solver.record_stats(self.stats).explain(!self.no_explain)
    }
}

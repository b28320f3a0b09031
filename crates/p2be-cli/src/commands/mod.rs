//! The commands. Each has its arguments beside its code.

mod batch;
mod cluster;
mod diagram;
mod embed;
mod generate;
mod info;
mod manual;
mod solve;
mod verify;

use clap::{CommandFactory, Parser, Subcommand};

use crate::failure::Exit;

/// Partitioned 2-page book embedding
///
/// Each edge of a graph is on page 1 or page 2. p2be finds an order of the vertices on a line in which the
/// arcs of page 1 above it, and those of page 2 below it, never cross; or it shows why there is none.
/// For a graph without pages, it chooses them.
#[derive(Parser)]
#[command(
    name = "p2be",
    version,
    max_term_width = 100,
    after_help = "\
Examples:
  p2be solve bonds.csv --draw bonds.svg
  p2be embed graph.g6 --draw layout.svg
  p2be cluster teams.graphml --cluster-by team
  p2be diagram architecture.gv --draw architecture.svg
  p2be generate -n 1000 -m 2500 | p2be solve - --json
  geng 6 | multig -m2 -T | p2be batch --count

Exit codes: 0 for yes, valid or done; 1 for no or invalid; 2 for any error; 3 for undecided."
)]
pub(crate) struct Cli {
    #[command(subcommand)]
    command: Command,
}

// Only the options of the command that is run are set up, which a small graph would notice.
#[derive(Subcommand)]
#[command(defer = true)]
enum Command {
    /// Find a spine order with no crossing on either page, or show why there is none
    Solve(solve::Solve),
    /// Lay out any graph on stacks and queues, choosing the pages too
    Embed(embed::Embed),
    /// Decide whether a graph with any clusters is c-planar, and show how or why not
    Cluster(cluster::Cluster),
    /// Draw any graph, with its clusters, as boxes and lines with few crossings
    Diagram(diagram::Diagram),
    /// Check a saved JSON result, or a list of vertex names as an order
    Verify(verify::Verify),
    /// Print a random instance that has an order
    Generate(generate::Generate),
    /// Decide a stream of instances, one a line
    Batch(batch::Batch),
    /// Show what a file holds: its format, its size, each attribute with its values, and its clusters
    Info(info::Info),
    /// Print a script that completes commands and options in a shell
    #[command(
        after_help = "Example:\n  p2be completions bash > ~/.local/share/bash-completion/completions/p2be"
    )]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the man page
    #[command(after_help = "Example:\n  p2be man | man -l -")]
    Man,
}

impl Cli {
    pub(crate) fn run(&self) -> Exit {
        match &self.command {
            Command::Solve(args) => solve::run(args),
            Command::Embed(args) => embed::run(args),
            Command::Cluster(args) => cluster::run(args),
            Command::Diagram(args) => diagram::run(args),
            Command::Verify(args) => verify::run(args),
            Command::Generate(args) => generate::run(args),
            Command::Batch(args) => batch::run(args),
            Command::Info(args) => info::run(args),
            Command::Completions { shell } => manual::completions(Self::command(), *shell),
            Command::Man => manual::man(Self::command()),
        }
    }
}

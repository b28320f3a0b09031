//! `p2be cluster`.

use clap::Args;
use p2be_io::Clustered;
use p2be_io::problems::Solving;

use crate::driver::Job;
use crate::failure::Exit;
use crate::options::{Clusters, Input, Output, Rest, Work};

#[derive(Args)]
#[command(after_help = "\
Examples:
  p2be cluster edges.csv --nodes people.csv --cluster-by team --layout --json
  p2be cluster attendance.csv --bipartite
  p2be cluster molecule.gml --cluster-by element --clusters C --others 2")]
pub(crate) struct Cluster {
    #[command(flatten)]
    output: Output,
    /// On "yes", add integer coordinates
    #[arg(long)]
    layout: bool,
    #[command(flatten)]
    work: Work,
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    clusters: Clusters,
    #[command(flatten)]
    rest: Rest,
}

pub(super) fn run(args: &Cluster) -> Exit {
    crate::memory::share_heap();
    let threads = args.work.threads();
    let solver = args.output.configure(args.work.solver()).threads(threads);
    let job = Job::<Clustered> {
        input: &args.input,
        division: args.clusters.division(&args.rest),
        threads,
        solving: Solving::new(solver.layout(args.layout || args.output.draw.is_some())),
        output: &args.output,
        picture: p2be_draw::Options::default(),
        only_order: None,
    };
    job.run()
}

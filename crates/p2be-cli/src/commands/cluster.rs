//! `p2be cluster`.

use clap::Args;
use p2be::diagram::Diagrammer;
use p2be_io::problems::{Clustering, Problem, Solving};

use crate::driver::{Job, Loaded};
use crate::failure::Exit;
use crate::options::{Clusters, Input, Output, Rest, Work};

#[derive(Args)]
#[command(after_help = "\
Examples:
  p2be cluster architecture.gv
  p2be cluster edges.csv --nodes people.csv --cluster-by division --cluster-by team --json
  p2be cluster imports.csv --cluster-separator /
  p2be cluster attendance.csv --bipartite
  p2be cluster molecule.gml --cluster-by element --clusters C --others 2")]
pub(crate) struct Cluster {
    #[command(flatten)]
    output: Output,
    /// Add integer coordinates: on "yes" for two clusters side by side, and else a diagram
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
    args.output.drawing.require_folders()?;
    crate::memory::share_heap();
    let threads = args.work.threads();
    let solver = args.output.configure(args.work.solver()).threads(threads);
    let has_layout = args.layout || args.output.drawing.is_wanted();
    let solving = Solving::new(solver.layout(has_layout));
    let division = args.clusters.division(&args.rest);
    let Loaded { problem, reading, status } =
        Loaded::by(|status| args.input.load_clusters(&division, threads, status))?;
    match problem {
        Clustering::Two(problem) => args.job(solving).run(Loaded { problem, reading, status }),
        Clustering::Nested(problem) if has_layout => {
            let solving = solving.diagrams(Diagrammer::new().threads(threads), p2be_draw::text_width);
            args.job(solving).run(Loaded { problem, reading, status })
        }
        Clustering::Nested(problem) => args.job(solving).run(Loaded { problem, reading, status }),
    }
}

impl Cluster {
    fn job<P: Problem>(&self, solving: Solving) -> Job<'_, P> {
        Job { solving, output: &self.output, picture: p2be_draw::Options::default(), only_order: None }
    }
}

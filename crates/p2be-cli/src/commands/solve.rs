//! `p2be solve`.

use clap::Args;
use p2be_io::Book;
use p2be_io::problems::{BookAnswer, Solving};

use crate::driver::{Job, Loaded};
use crate::failure::Exit;
use crate::options::{Groups, Input, Nodes, Output, Pages, Rest, Scales, Search, View, Work};

#[derive(Args)]
#[command(after_help = "\
Examples:
  p2be solve bonds.csv --json > result.json
  p2be solve genes.tsv --page-by weight --by-sign
  p2be solve ties.csv --pages marriage,business --others drop
  p2be solve ties.csv --nodes people.csv --group-by team --draw ties.svg")]
pub(crate) struct Solve {
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    view: View,
    #[command(flatten)]
    scales: Scales,
    /// Print only the order, or the best order, one name a line
    #[arg(long, conflicts_with_all = ["json", "stats"])]
    order: bool,
    /// On "no", draw the obstruction alone
    #[arg(long, requires = "draw", conflicts_with = "no_explain")]
    obstruction_only: bool,
    #[command(flatten)]
    search: Search,
    #[command(flatten)]
    work: Work,
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    pages: Pages,
    #[command(flatten)]
    rest: Rest,
    #[command(flatten)]
    groups: Groups,
    #[command(flatten)]
    nodes: Nodes,
}

pub(super) fn run(args: &Solve) -> Exit {
    args.output.drawing.require_folders()?;
    let threads = args.work.threads();
    let solver = args.output.configure(args.work.solver()).threads(threads);
    let minimizes = args.search.minimize || args.output.drawing.is_wanted() && !args.obstruction_only;
    if !minimizes {
        crate::memory::share_heap();
    }
    let mut picture = args.view.options();
    picture.obstruction_only = args.obstruction_only;
    let job = Job::<Book> {
        solving: Solving::new(solver).minimizer(minimizes.then(|| args.search.minimizer().threads(threads))),
        output: &args.output,
        picture,
        only_order: args.order.then_some(BookAnswer::some_order),
    };
    let division = args.groups.added_to(args.pages.division(&args.rest), args.nodes.nodes.as_deref());
    let division = args.scales.added_to(division);
    job.run(Loaded::by(|status| args.input.load(&division, threads, status))?)
}

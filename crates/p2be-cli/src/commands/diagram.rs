//! `p2be diagram`.

use clap::Args;
use p2be_io::problems::{self, Solving};

use crate::driver::{Job, Loaded};
use crate::failure::Exit;
use crate::options::{Clusters, Effort, Input, Output, Rest, Scales, Threads};

#[derive(Args)]
#[command(
    mut_arg("draw", |arg| arg.help("Write the picture: .svg, .pdf, .png, .tex, .html, or .gv with positions; it may be repeated")),
    mut_arg("no_explain", |arg| arg.hide(true)),
    mut_arg("exit_zero", |arg| arg.hide(true)),
    mut_arg("effort", |arg| arg.value_name("TRIES").help("How many drawings are tried [default: fewer as the graph grows]")),
    mut_arg("time_limit", |arg| arg.help("End the search after so long; Ctrl-C too settles for the best so far [default: none]")),
    after_help = "\
Examples:
  p2be diagram architecture.gv --draw architecture.svg
  p2be diagram flow.mmd --draw flow.html
  p2be diagram imports.csv --cluster-separator / --draw imports.png --effort 500"
)]
pub(crate) struct Diagram {
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    scales: Scales,
    #[command(flatten)]
    effort: Effort,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    clusters: Clusters,
    #[command(flatten)]
    rest: Rest,
}

pub(super) fn run(args: &Diagram) -> Exit {
    args.output.drawing.require_folders()?;
    let threads = args.threads.count();
    let diagrammer = args.effort.diagrammer().threads(threads).record_stats(args.output.stats);
    let job = Job::<problems::Diagram> {
        solving: Solving::default().diagrams(diagrammer, p2be_draw::text_width),
        output: &args.output,
        picture: p2be_draw::Options::default(),
        only_order: None,
    };
    let division = args.scales.added_to(args.clusters.division(&args.rest));
    job.run(Loaded::by(|status| args.input.load(&division, threads, status))?)
}

//! `p2be embed`.

use std::path::PathBuf;

use clap::Args;
use p2be::Vertex;
use p2be::linear::Outcome;
use p2be_io::problems::{Linear, Problem, Solving};

use crate::driver::{Job, Loaded};
use crate::failure::{End, Exit};
use crate::options::{
    self, Division, Groups, Input, Nodes, Output, Pages, Rules, Scales, Search, Threads, View,
};
use crate::search::watched;
use crate::terminal::print;

#[derive(Args)]
#[command(
    mut_arg("minimize", |arg| arg.help("With given pages and no layout found, search for the fewest crossings")),
    mut_arg("threads", |arg| arg.help("With two or more, the annealer and the solver run side by side [default: all cores]")),
    mut_arg("page_by", |arg| arg.help("Pin each edge to the page that this attribute gives; an edge without it stays open").help_heading("Open pages")),
    mut_arg("pages", |arg| arg.help("The values for pages 1, 2, 3 and so on").value_name("A,B,C").help_heading("Open pages")),
    after_help = "\
Examples:
  p2be embed graph.g6 --draw layout.svg
  p2be embed graph.csv --stacks 1 --queues 1 --json
  p2be embed graph.g6 --stacks 3 --proof why --json > result.json
  p2be embed dag.gv --directed --queues fewest --time-limit 60
  p2be embed novel.json --group-by group --stacks 1 --minimize --view circle --draw chords.svg

Exit codes: 0 for a layout, 1 for none, 2 for any error, 3 for undecided."
)]
pub(crate) struct Embed {
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    view: View,
    #[command(flatten)]
    scales: Scales,
    /// Print only the order, or the best order, one name a line
    #[arg(long, conflicts_with_all = ["json", "stats"])]
    order: bool,
    /// Write the instance as DIMACS for another solver, or with - print it, and stop
    #[arg(long, value_name = "OUT", conflicts_with_all = ["model", "draw", "minimize", "proof"])]
    cnf: Option<PathBuf>,
    /// Read and check that solver's model, instead of searching
    #[arg(long, value_name = "FILE", conflicts_with = "minimize")]
    model: Option<PathBuf>,
    /// Prove a "no" or a lower bound in P.cnf and P.drat; with --model, P is that solver's DRAT file
    #[arg(long, value_name = "P")]
    proof: Option<PathBuf>,
    #[command(flatten)]
    search: Search,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    rules: Rules,
    #[command(flatten)]
    pins: Pages,
    #[command(flatten)]
    groups: Groups,
    #[command(flatten)]
    nodes: Nodes,
    #[command(flatten)]
    input: Input,
}

const NO_MODEL: &str =
    "the solver reports no model; if it says \"unsatisfiable\", give its DRAT file to --proof";
const NO_ANSWER: &str = "the solver reports no model, and no \"unsatisfiable\" that was checked";

pub(super) fn run(args: &Embed) -> Exit {
    args.output.drawing.require_folders()?;
    let threads = args.threads.count();
    let embedder = (args.search.embedder().threads(threads))
        .minimize_in_spare_time(args.output.drawing.is_wanted())
        .explain(!args.output.no_explain)
        .record_stats(args.output.stats);
    let job = Job::<Linear> {
        solving: Solving::with_embedder(embedder).save_proof(args.proof.clone()),
        output: &args.output,
        picture: args.view.options(),
        only_order: args.order.then_some(some_order),
    };
    let division = Division::of_pins(args.rules.options(&args.pins)?, &args.pins);
    let division = args.scales.added_to(args.groups.added_to(division, args.nodes.nodes.as_deref()));
    let loaded = Loaded::<Linear>::by(|status| args.input.load(&division, threads, status))?;
    match (&args.cnf, &args.model) {
        (Some(path), _) => {
            loaded.status.notes(loaded.problem.note_messages());
            if options::is_stdin(path) {
                let write = loaded.problem.cnf_writer()?;
                print(|out| write(out))?;
            } else {
                loaded.problem.save_cnf(path)?;
            }
            Ok(End::Yes)
        }
        (_, Some(path)) => job.run_with(loaded, |linear, _, status| {
            let model = options::open(path)?;
            let outcome = watched(status, |observer| {
                linear.read_model_or_proof(model, args.proof.as_deref(), observer)
            })
            .map_err(|error| error.in_file(&options::name(path)))?;
            if outcome.decision().is_none() {
                status.notes(&[if args.proof.is_some() { NO_ANSWER } else { NO_MODEL }.into()]);
            }
            Ok(outcome)
        }),
        _ => job.run_with(loaded, |linear, solving, status| {
            let outcome = watched(status, |observer| linear.solve(solving, observer))?;
            if args.proof.is_some() && !outcome.is_proved {
                status.notes(&[format!("no proof was written: {}", why_unproved(&outcome)).into()]);
            }
            Ok(outcome)
        }),
    }
}

fn why_unproved(outcome: &Outcome) -> &'static str {
    match outcome.refuted() {
        None => "the result has neither a \"no\" nor a lower bound that needs one",
        Some((found, _)) if found.rests_on_search() => {
            "none could be had within the --time-limit, or its formula is too large"
        }
        Some(_) => "the reason needs no search, and verify confirms it without one",
    }
}

fn some_order(outcome: &Outcome) -> Option<&[Vertex]> {
    let best = outcome.best.as_ref().map(|best| &best.arrangement);
    Some(&outcome.arrangement.as_ref().or(best)?.order)
}

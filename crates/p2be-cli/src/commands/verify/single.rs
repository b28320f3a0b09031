//! The options of `verify`, and the check of one result.

use std::io::Write;
use std::ops::ControlFlow;
use std::path::PathBuf;

use clap::Args;
use p2be::linear::DEFAULT_TIME_LIMIT;
use p2be_draw::{Draw, Searches};
use p2be_io::problems::{Clustering, Diagram, Kind, Linear, LinearOptions, Observer};
use p2be_io::{Book, Error, Saved, Verdict};

use crate::failure::{End, Exit, Failure};
use crate::options::{
    self, Clusters, Division, Drawing, Groups, Input, NOTHING_FOUND, Pages, Rest, Rules, Scales, TimeLimit,
    View, cores,
};
use crate::terminal::{StatusLine, print};

#[derive(Args)]
#[command(
    mut_arg("draw", |arg| arg.help("Draw the result if it is valid: .svg, .pdf, .png, .tex or .html; it may be repeated")),
    mut_arg("time_limit", |arg| arg.help("How long a \"no\" of embed may take to decide again, or 0 for no limit [default: 10, and none with --proof]")), after_help = "\
Examples:
  p2be verify bonds.csv result.json
  echo a c b d | p2be verify bonds.csv -
  p2be verify graph.g6 result.json --draw figure.pdf --plain
  p2be verify --batch graphs.g6 results.jsonl")]
pub(crate) struct Verify {
    /// Print JSON, for programs
    #[arg(long)]
    pub(super) json: bool,
    /// Check a "no" or a lower bound of embed by the proof in P.cnf and P.drat, without a solver
    #[arg(long, value_name = "P")]
    proof: Option<PathBuf>,
    #[command(flatten)]
    pub(super) drawing: Drawing,
    #[command(flatten)]
    view: View,
    #[command(flatten)]
    scales: Scales,
    #[command(flatten)]
    pub(super) time_limit: TimeLimit,
    #[command(flatten)]
    pub(super) input: Input,
    /// The result to check, or - for standard input
    #[arg(help_heading = None)]
    pub(super) result: PathBuf,
    // After the input, whose options must still find it among the arguments.
    /// FILE is a stream, and RESULT has a line of JSON from batch for each of its instances
    #[arg(long, help_heading = None, conflicts_with_all = ["proof", "nodes", "Groups", "Scales"])]
    pub(super) batch: bool,
    #[command(flatten)]
    pub(super) pages: Pages,
    #[command(flatten)]
    pub(super) clusters: Clusters,
    #[command(flatten)]
    pub(super) rest: Rest,
    #[command(flatten)]
    pub(super) rules: Rules,
    #[command(flatten)]
    groups: Groups,
}

pub(super) const NEEDS_EMBED: &str = "the options for open pages and proofs need a JSON result of embed";

pub(super) fn run(args: &Verify) -> Exit {
    args.drawing.require_folders()?;
    let status = StatusLine::start();
    let saved = Saved::read(options::open(&args.result)?).map_err(|error| args.blame(error))?;
    let input = &args.input;
    let nodes = args.clusters.nodes.as_deref();
    match saved.kind() {
        Kind::Linear => {
            let options = args.with_pages_of(&saved, args.rules.options(&args.pages)?)?;
            let division =
                args.scales.added_to(args.groups.added_to(Division::of_pins(options, &args.pages), nodes));
            let linear: Linear = input.load(&division, cores(), &status)?;
            let Some(stem) = &args.proof else { return args.check(&saved, &linear, status) };
            let limit = args.time_limit.or(None);
            args.report(&saved, &linear, status, |observer| {
                linear.check_with_proof(&saved, stem, limit, observer)
            })
        }
        _ if args.rules.has_any() || args.proof.is_some() => Err(Failure(NEEDS_EMBED.to_owned())),
        Kind::Book => {
            let division = args.scales.added_to(args.groups.added_to(args.pages.division(&args.rest), nodes));
            args.check::<Book>(&saved, &input.load(&division, cores(), &status)?, status)
        }
        _ if args.groups.has_any() => {
            Err(Failure("the options for groups need a result of solve or embed".to_owned()))
        }
        Kind::Cluster => match input.load_clusters(&args.clusters.division(&args.rest), cores(), &status)? {
            Clustering::Two(graph) => args.check(&saved, &graph, status),
            Clustering::Nested(graph) => args.check(&saved, &graph, status),
        },
        Kind::Diagram => {
            let division = args.scales.added_to(args.clusters.division(&args.rest));
            args.check::<Diagram>(&saved, &input.load(&division, cores(), &status)?, status)
        }
        other => Err(Failure(format!("results of {} cannot be verified", other.name()))),
    }
}

pub(super) fn end_of(verdict: &Verdict) -> End {
    (!verdict.is_undecided()).then(|| verdict.is_valid()).into()
}

pub(super) fn word(end: End) -> &'static str {
    match end {
        End::Yes => "Valid",
        End::No => "Invalid",
        End::Undecided => "Undecided",
    }
}

impl Verify {
    /// Unless options say what the pages are.
    pub(super) fn with_pages_of(
        &self,
        saved: &Saved,
        mut options: LinearOptions,
    ) -> Result<LinearOptions, Error> {
        if !self.rules.has_pages() {
            [options.stacks, options.queues] =
                saved.page_counts().map_err(|error| self.blame(error))?.map(Some);
        }
        Ok(options)
    }

    /// Of a result that is valid.
    pub(super) fn draw(
        &self,
        drawing: &Drawing,
        saved: &Saved,
        problem: &impl Draw,
        status: &StatusLine,
    ) -> Result<(), Failure> {
        if !drawing.is_wanted() {
            return Ok(());
        }
        let answer = problem.read_json(saved)?;
        if !drawing.complete_and_save(problem, answer, self.view.options(), &Searches::default())? {
            status.notes(&[NOTHING_FOUND.into()]);
        }
        Ok(())
    }

    fn check<P: Draw>(&self, saved: &Saved, problem: &P, status: StatusLine) -> Exit {
        let limit = self.time_limit.or(Some(DEFAULT_TIME_LIMIT));
        self.report(saved, problem, status, |observer| problem.check_within(saved, limit, observer))
    }

    fn report(
        &self,
        saved: &Saved,
        problem: &impl Draw,
        status: StatusLine,
        check: impl FnOnce(&mut Observer) -> Result<Verdict, Error>,
    ) -> Exit {
        status.notes(problem.note_messages());
        status.show("checking");
        let verdict = check(&mut |_| ControlFlow::Continue(())).map_err(|error| self.blame(error))?;
        if verdict.is_valid() {
            self.draw(&self.drawing, saved, problem, &status)?;
        } else if self.drawing.is_wanted() {
            status.notes(&["nothing was drawn: the result was not shown to be valid".into()]);
        }
        drop(status);
        let end = end_of(&verdict);
        print(|out| {
            if self.json {
                verdict.write_json(out)
            } else {
                writeln!(out, "{}: {}.", word(end), verdict.reason())
            }
        })?;
        Ok(end)
    }

    pub(super) fn blame(&self, error: Error) -> Error {
        error.in_file(&options::name(&self.result))
    }
}

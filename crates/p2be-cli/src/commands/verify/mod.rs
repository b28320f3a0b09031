//! `p2be verify`.

use std::io::Write;
use std::ops::ControlFlow;
use std::path::PathBuf;

use clap::Args;
use p2be::linear::DEFAULT_TIME_LIMIT;
use p2be_io::problems::{Clustering, Diagram, Kind, Linear, Observer, Problem};
use p2be_io::{Book, Error, Saved, Verdict};

use crate::failure::{End, Exit, Failure};
use crate::options::{
    self, Clusters, Division, Groups, Input, Pages, Rest, Rules, TimeLimit, cores, is_stdin,
};
use crate::terminal::{StatusLine, print};

#[derive(Args)]
#[command(mut_arg("time_limit", |arg| arg.help("How long a \"no\" of embed may take to decide again, or 0 for no limit [default: 10, and none with --proof]")), after_help = "\
Examples:
  p2be verify bonds.csv result.json
  echo a c b d | p2be verify bonds.csv -")]
pub(crate) struct Verify {
    /// Print JSON, for programs
    #[arg(long)]
    json: bool,
    /// Check a "no" or a lower bound of embed by the proof in P.cnf and P.drat, without a solver
    #[arg(long, value_name = "P")]
    proof: Option<PathBuf>,
    #[command(flatten)]
    time_limit: TimeLimit,
    #[command(flatten)]
    input: Input,
    /// The result to check, or - for standard input
    #[arg(help_heading = None)]
    result: PathBuf,
    #[command(flatten)]
    pages: Pages,
    #[command(flatten)]
    clusters: Clusters,
    #[command(flatten)]
    rest: Rest,
    #[command(flatten)]
    rules: Rules,
    #[command(flatten)]
    groups: Groups,
}

pub(super) fn run(args: &Verify) -> Exit {
    if is_stdin(&args.input.file) && is_stdin(&args.result) {
        return Err(Failure("the graph and the result cannot both come from standard input".to_owned()));
    }
    let status = StatusLine::start();
    let saved = Saved::read(options::open(&args.result)?).map_err(|error| args.blame(error))?;
    let input = &args.input;
    let nodes = args.clusters.nodes.as_deref();
    match saved.kind() {
        Kind::Linear => {
            let division = Division::of_pins(args.rules.options(&args.pages)?, &args.pages);
            let division = args.groups.added_to(division, nodes);
            let linear: Linear = input.load(&division, cores(), &status)?;
            let Some(stem) = &args.proof else { return args.check(&saved, &linear, status) };
            let limit = args.time_limit.or(None);
            args.report(&linear, status, |observer| linear.check_with_proof(&saved, stem, limit, observer))
        }
        _ if args.rules.has_any() || args.proof.is_some() => {
            Err(Failure("the options for open pages and proofs need a JSON result of embed".to_owned()))
        }
        Kind::Book => {
            let division = args.groups.added_to(args.pages.division(&args.rest), nodes);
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
            let division = args.clusters.division(&args.rest);
            args.check::<Diagram>(&saved, &input.load(&division, cores(), &status)?, status)
        }
        other => Err(Failure(format!("results of {} cannot be verified", other.name()))),
    }
}

impl Verify {
    fn check<P: Problem>(&self, saved: &Saved, problem: &P, status: StatusLine) -> Exit {
        let limit = self.time_limit.or(Some(DEFAULT_TIME_LIMIT));
        self.report(problem, status, |observer| problem.check_within(saved, limit, observer))
    }

    fn report(
        &self,
        problem: &impl Problem,
        status: StatusLine,
        check: impl FnOnce(&mut Observer) -> Result<Verdict, Error>,
    ) -> Exit {
        status.notes(problem.note_messages());
        status.show("checking");
        let verdict = check(&mut |_| ControlFlow::Continue(())).map_err(|error| self.blame(error))?;
        drop(status);
        let (word, end) = match verdict.is_valid() {
            true => ("Valid", End::Yes),
            false if verdict.is_undecided() => ("Undecided", End::Undecided),
            false => ("Invalid", End::No),
        };
        print(|out| {
            if self.json { verdict.write_json(out) } else { writeln!(out, "{word}: {}.", verdict.reason()) }
        })?;
        Ok(end)
    }

    fn blame(&self, error: Error) -> Error {
        error.in_file(&options::name(&self.result))
    }
}

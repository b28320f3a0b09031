//! `p2be verify`.

use std::io::Write;
use std::path::PathBuf;

use clap::Args;
use p2be_io::problems::{Kind, Problem};
use p2be_io::{Book, Clustered, Error, Saved};

use crate::failure::{Exit, Failure};
use crate::options::{self, Clusters, Division, Input, Pages, Rest, cores, is_stdin};
use crate::terminal::{StatusLine, print};

#[derive(Args)]
#[command(after_help = "\
Examples:
  p2be verify bonds.csv result.json
  echo a c b d | p2be verify bonds.csv -")]
pub(crate) struct Verify {
    /// Print JSON, for programs
    #[arg(long)]
    json: bool,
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
}

pub(super) fn run(args: &Verify) -> Exit {
    if is_stdin(&args.input.file) && is_stdin(&args.result) {
        return Err(Failure("the graph and the result cannot both come from standard input".to_owned()));
    }
    let status = StatusLine::start();
    let saved = Saved::read(options::open(&args.result)?).map_err(|error| args.blame(error))?;
    match saved.kind() {
        Kind::Book => args.check::<Book>(&saved, &args.pages.division(&args.rest), status),
        Kind::Cluster => args.check::<Clustered>(&saved, &args.clusters.division(&args.rest), status),
        other => Err(Failure(format!("results of {} cannot be verified", other.name()))),
    }
}

impl Verify {
    fn check<P: Problem>(&self, saved: &Saved, division: &Division, status: StatusLine) -> Exit {
        let problem: P = self.input.load(division, cores(), &status)?;
        status.show("checking");
        let verdict = problem.check(saved).map_err(|error| self.blame(error))?;
        drop(status);
        let word = if verdict.is_valid() { "Valid" } else { "Invalid" };
        print(|out| {
            if self.json { verdict.write_json(out) } else { writeln!(out, "{word}: {}.", verdict.reason()) }
        })?;
        Ok(verdict.is_valid())
    }

    fn blame(&self, error: Error) -> Error {
        error.in_file(&options::name(&self.result))
    }
}

//! `p2be batch`.

use std::io::{IsTerminal, Write};
use std::ops::ControlFlow;
use std::path::PathBuf;

use clap::{Args, ValueEnum};
use p2be_io::batch::{Entry, LineFormat, LineParser};
use p2be_io::problems::{Extras, Problem, Solving};
use p2be_io::{Error, grouped};

use crate::failure::Exit;
use crate::options::{self, Pages, Rest, Work};
use crate::pipeline::Pipeline;
use crate::terminal::{StatusLine, print};

#[derive(Args)]
#[command(after_help = "\
Examples:
  geng 7 | multig -m2 -T | p2be batch --count
  geng 5 | multig -m2 -T | p2be batch --keep no")]
pub(crate) struct Batch {
    /// The stream, or - for standard input
    #[arg(default_value = "-")]
    file: PathBuf,
    /// How a line spells an instance: multig, vcolg, graph6 or jsonl [default: detected, except vcolg]
    #[arg(long, value_name = "NAME")]
    format: Option<LineFormat>,
    /// Print only {"total":N,"yes":Y}
    #[arg(long, conflicts_with = "keep")]
    count: bool,
    /// Echo the input lines that have this answer
    #[arg(long, value_name = "ANSWER")]
    keep: Option<Keep>,
    /// Give each "no" its obstruction
    #[arg(long, overrides_with = "no_explain")]
    explain: bool,
    /// Skip obstructions, which is the default
    #[arg(long)]
    no_explain: bool,
    /// Print one JSON result a line, which is the default
    #[arg(long, conflicts_with = "keep")]
    json: bool,
    #[command(flatten)]
    work: Work,
    #[command(flatten)]
    pages: Pages,
    /// Read jsonl lines as instances with clusters, given by this attribute of the vertices
    #[arg(long, value_name = "NAME", conflicts_with_all = ["page_by", "pages"])]
    cluster_by: Option<String>,
    /// The values for cluster 1 and cluster 2
    #[arg(
        long,
        value_name = "A,B",
        value_delimiter = ',',
        allow_hyphen_values = true,
        requires = "cluster_by"
    )]
    clusters: Vec<String>,
    #[command(flatten)]
    rest: Rest,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Keep {
    Yes,
    No,
}

/// What came of some lines. The work stops at the first that cannot be decided, which is the last counted.
#[derive(Default)]
struct Harvest {
    lines: u64,
    total: u64,
    yes: u64,
    output: Vec<u8>,
    error: Option<Error>,
}

struct Worker {
    parser: LineParser,
    solving: Solving,
    keep: Option<Keep>,
    json: bool,
}

pub(super) fn run(args: &Batch) -> Exit {
    let start_worker = || {
        let mut worker = Worker::new(args);
        move |chunk: &[u8]| worker.work(chunk)
    };
    let in_file = |error: Error| error.in_file(&options::name(&args.file));
    // Results that scroll past on the terminal are their own progress.
    let status = StatusLine::start_if(args.count || !std::io::stdout().is_terminal());
    let mut sum = Harvest::default();
    for harvest in Pipeline::start(options::open(&args.file)?, args.work.threads(), start_worker)? {
        let harvest = harvest.map_err(in_file)?;
        sum.lines += harvest.lines;
        sum.total += harvest.total;
        sum.yes += harvest.yes;
        if !harvest.output.is_empty() && !print(|out| out.write_all(&harvest.output))? {
            return Ok(true);
        }
        if let Some(error) = harvest.error {
            return Err(in_file(error.on_line(sum.lines)).into());
        }
        status.show(&format!("{} decided, {} yes", grouped(sum.total), grouped(sum.yes)));
    }
    drop(status);
    if args.count {
        print(|out| writeln!(out, "{{\"total\":{},\"yes\":{}}}", sum.total, sum.yes))?;
    }
    Ok(true)
}

impl Worker {
    fn new(args: &Batch) -> Self {
        let parser = LineParser::new(args.format);
        let parser = match args.cluster_by.as_deref() {
            Some(by) => parser.clusters(args.rest.classes(Some(by), &args.clusters)),
            None => parser.pages(args.pages.division(&args.rest).classes),
        };
        let json = !args.count && args.keep.is_none();
        let solving = Solving::new(args.work.solver().explain(args.explain && json));
        Self { parser, solving, keep: args.keep, json }
    }

    fn work(&mut self, mut chunk: &[u8]) -> Harvest {
        let mut harvest = Harvest::default();
        while !chunk.is_empty() && harvest.error.is_none() {
            let end = memchr::memchr(b'\n', chunk).unwrap_or(chunk.len());
            harvest.lines += 1;
            harvest.error = self.decide(&chunk[..end], &mut harvest).err();
            chunk = chunk.get(end + 1..).unwrap_or_default();
        }
        harvest
    }

    fn decide(&mut self, line: &[u8], harvest: &mut Harvest) -> Result<(), Error> {
        let yes = match &self.parser.parse(line)? {
            Some(Entry::Book(book)) => self.solve(book, &mut harvest.output)?,
            Some(Entry::Clustered(graph)) => self.solve(graph, &mut harvest.output)?,
            Some(_) => return Err(p2be::Error::Internal("an unknown kind of instance".to_owned()).into()),
            None => return Ok(()),
        };
        harvest.total += 1;
        harvest.yes += u64::from(yes);
        if self.keep == Some(if yes { Keep::Yes } else { Keep::No }) {
            harvest.output.extend_from_slice(line);
            harvest.output.push(b'\n');
        }
        Ok(())
    }

    fn solve<P: Problem>(&mut self, problem: &P, output: &mut Vec<u8>) -> Result<bool, Error> {
        let answer = problem.solve(&mut self.solving, &mut |_| ControlFlow::Continue(()))?;
        if self.json {
            problem.write_json(&answer, Extras::none(), output)?;
        }
        Ok(P::is_yes(&answer))
    }
}

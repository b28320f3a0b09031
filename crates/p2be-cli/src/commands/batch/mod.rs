//! `p2be batch`.

mod counts;
mod row;
mod worker;

use std::io::{IsTerminal, Write};
use std::path::PathBuf;

use clap::Args;
use p2be::linear::Count;
use p2be_io::batch::{Chunk, Chunker, LineFormat, LineParser};
use p2be_io::problems::{Extras, LinearOptions, Solving};
use p2be_io::{Error, grouped};

use crate::failure::{End, Exit, Failure};
use crate::options::{self, Drawing, Levels, NOTHING_FOUND, Pages, Rest, Rules, Search, View, Work};
use crate::pipeline::{CHUNK, Pipeline};
use crate::terminal::{StatusLine, print};
use counts::Counts;
use row::Keep;
use worker::{Listing, Results, Stop, Worker};

#[derive(Args)]
#[command(
    mut_arg("draw", |arg| arg.help("Write a picture of each instance that is kept, with its index for {}, as in 'out/{}.svg'; it may be repeated")),
    mut_group("Levels", |group| group.conflicts_with_all(["page_by", "pages"])), after_help = "\
With --cluster-by or --cluster-separator, a jsonl line is an instance with clusters.

Examples:
  geng 7 | multig -m2 -T | p2be batch --count
  geng 5 | multig -m2 -T | p2be batch --keep no
  geng 7 | p2be batch --stacks fewest --count
  geng 7 | p2be batch --stacks fewest --keep 4 --csv --count --draw 'four/{}.pdf'")]
pub(crate) struct Batch {
    /// The stream, or - for standard input
    #[arg(default_value = "-")]
    file: PathBuf,
    /// How a line spells an instance: multig, vcolg, graph6, jsonl or planar_code [default: detected, except vcolg]
    #[arg(long, value_name = "NAME")]
    format: Option<LineFormat>,
    /// Print only {"total":N,"yes":Y}, and with open pages how many are undecided; beside --keep or --csv, on standard error
    #[arg(long)]
    count: bool,
    /// Echo the input lines that have this answer, or that are proved to need N pages
    #[arg(long, value_name = "yes|no|undecided|N")]
    keep: Option<Keep>,
    /// Print a table, with a row for each instance that is kept
    #[arg(long, conflicts_with = "json")]
    csv: bool,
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
    drawing: Drawing,
    #[command(flatten)]
    view: View,
    #[command(flatten)]
    work: Work,
    #[command(flatten)]
    pages: Pages,
    #[command(flatten)]
    levels: Levels,
    /// The only clusters that count; of two, cluster 1 and cluster 2
    #[arg(
        long,
        value_name = "A,B,…",
        value_delimiter = ',',
        allow_hyphen_values = true,
        requires = "Levels"
    )]
    clusters: Vec<String>,
    #[command(flatten)]
    rest: Rest,
    #[command(flatten)]
    rules: Rules,
    #[command(flatten)]
    search: Search,
}

/// Open pages and pictures take far longer than a line to read, so the workers get only a few at a time.
const SLOW_CHUNK: usize = 512;

pub(super) fn run(args: &Batch) -> Exit {
    let open = args.open_pages()?;
    let asks_for_fewest = open.as_ref().is_some_and(|open| open.counts().contains(&Count::Fewest));
    if matches!(args.keep, Some(Keep::Pages(_))) && !asks_for_fewest {
        return Err(Failure("--keep with a number needs --stacks fewest or --queues fewest".to_owned()));
    }
    args.drawing.require_index()?;
    let start_worker = || {
        let mut worker = args.worker(open.clone());
        move |chunk: &Chunk, before| worker.work(chunk, before)
    };
    let draws = args.drawing.is_wanted();
    let chunker = Chunker::new(args.format, if open.is_some() || draws { SLOW_CHUNK } else { CHUNK });
    let needs_index = draws || matches!(args.listing(), Listing::Json(_) | Listing::Csv);
    let input = options::open(&args.file)?;
    if args.csv {
        print(|out| out.write_all(row::header(open.is_some()).as_bytes()))?;
    }
    let pipeline = Pipeline::start(input, chunker, needs_index, args.work.threads(), start_worker)?;
    let Some(sum) = args.print_results(pipeline)? else { return Ok(End::Yes) };
    match args.listing() {
        _ if !args.count => {}
        Listing::Nothing => _ = print(|out| writeln!(out, "{}", sum.json(open.as_ref())))?,
        _ => writeln!(std::io::stderr(), "{}", sum.json(open.as_ref()))?,
    }
    Ok(if sum.undecided > 0 { End::Undecided } else { End::Yes })
}

impl Batch {
    /// Returns the totals, unless the pipe was closed.
    fn print_results(&self, pipeline: Pipeline<Results>) -> Result<Option<Counts>, Failure> {
        let in_file = |error: Error| error.in_file(&options::name(&self.file));
        // Results that scroll past on the terminal are their own progress.
        let status = StatusLine::start_if(
            matches!(self.listing(), Listing::Nothing) || !std::io::stdout().is_terminal(),
        );
        let mut sum = Counts::default();
        let mut has_begun = false;
        for results in pipeline {
            let Results { counts, header, output, undrawn, stop } = results.map_err(in_file)?;
            sum.add(counts);
            if !output.is_empty() {
                let header = if std::mem::replace(&mut has_begun, true) { b"" } else { header };
                if !print(|out| out.write_all(header).and_then(|()| out.write_all(&output)))? {
                    return Ok(None);
                }
            }
            for index in undrawn {
                status.notes(&[format!("instance {index}: {NOTHING_FOUND}").into()]);
            }
            match stop {
                Some(Stop::Input(error)) => return Err(in_file(error.on_line(sum.records)).into()),
                Some(Stop::Picture(failure)) => return Err(failure),
                None => status.show(&format!("{} done, {} yes", grouped(sum.total), grouped(sum.yes))),
            }
        }
        Ok(Some(sum))
    }

    fn listing(&self) -> Listing {
        match self.keep {
            _ if self.csv => Listing::Csv,
            Some(_) => Listing::Input,
            None if self.count => Listing::Nothing,
            None => Listing::Json(Extras::none().evidence(self.explain)),
        }
    }

    fn worker(&self, open: Option<LinearOptions>) -> Worker {
        let listing = self.listing();
        let has_json = matches!(listing, Listing::Json(_));
        let draws = self.drawing.is_wanted();
        let explain = self.explain && has_json;
        let solving = match open {
            Some(_) => Solving::with_embedder(
                self.search.embedder().explain(explain || draws).shorten(has_json || draws),
            ),
            None => Solving::new(self.work.solver().explain(explain)),
        };
        let parser = LineParser::new(self.format);
        let parser = match open {
            Some(options) => parser.open_pages(options),
            None if self.levels.has_any() => {
                parser.clusters(self.levels.division(self.rest.classes(None, &self.clusters), None).options)
            }
            None => parser.pages(self.pages.division(&self.rest).options),
        };
        let drawing = draws.then(|| (self.drawing.clone(), self.view.options(), self.search.for_pictures()));
        Worker { parser, solving, decider: self.work.solver(), keep: self.keep, listing, drawing }
    }

    fn open_pages(&self) -> Result<Option<LinearOptions>, Failure> {
        let refuse = |cause: &str| Err(Failure(cause.to_owned()));
        match self.rules.has_pages() {
            true if self.rest.has_any() || self.levels.has_any() => {
                refuse("--others, --by-sign and --cluster-by do not go with --stacks or --queues")
            }
            true => Ok(Some(self.rules.options(&self.pages)?)),
            false if self.rules.has_any() || self.search.minimize => {
                refuse("the options for open pages need --stacks or --queues")
            }
            false => Ok(None),
        }
    }
}

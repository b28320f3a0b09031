//! `p2be batch`.

use std::collections::BTreeMap;
use std::io::{IsTerminal, Write};
use std::ops::ControlFlow;
use std::path::PathBuf;

use clap::Args;
use p2be::Solver;
use p2be::linear::{Count, Outcome};
use p2be_io::batch::{Chunk, Chunker, Entry, LineFormat, LineParser, Record};
use p2be_io::problems::{Extras, LinearOptions, Nested, Problem, Solving};
use p2be_io::{Book, Clustered, Error, grouped};

use crate::failure::{End, Exit, Failure};
use crate::options::{self, Levels, Pages, Rest, Rules, Search, Work};
use crate::pipeline::{CHUNK, Pipeline};
use crate::terminal::{StatusLine, print};

#[derive(Args)]
#[command(mut_group("Levels", |group| group.conflicts_with_all(["page_by", "pages"])), after_help = "\
With --cluster-by or --cluster-separator, a jsonl line is an instance with clusters.

Examples:
  geng 7 | multig -m2 -T | p2be batch --count
  geng 5 | multig -m2 -T | p2be batch --keep no
  geng 7 | p2be batch --stacks fewest --count")]
pub(crate) struct Batch {
    /// The stream, or - for standard input
    #[arg(default_value = "-")]
    file: PathBuf,
    /// How a line spells an instance: multig, vcolg, graph6, jsonl or planar_code [default: detected, except vcolg]
    #[arg(long, value_name = "NAME")]
    format: Option<LineFormat>,
    /// Print only {"total":N,"yes":Y}, and with open pages how many are undecided
    #[arg(long, conflicts_with = "keep")]
    count: bool,
    /// Echo the input lines that have this answer
    #[arg(long, value_name = "ANSWER")]
    keep: Option<End>,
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

/// A graph with open pages takes far longer than a line to read, so the workers get only a few at a time.
const OPEN_CHUNK: usize = 512;

#[derive(Default)]
struct Counts {
    records: u64,
    total: u64,
    yes: u64,
    undecided: u64,
    /// How many graphs are proved to need each number of pages.
    pages: BTreeMap<u32, u64>,
}

/// What came of some records. The work stops at the first that has an error, which is the last counted.
#[derive(Default)]
struct Harvest {
    counts: Counts,
    /// What the output must begin with, if this is its first part.
    header: &'static [u8],
    output: Vec<u8>,
    error: Option<Error>,
}

struct Worker {
    parser: LineParser,
    solving: Solving,
    /// For books of which only the answer is wanted.
    decider: Solver,
    keep: Option<End>,
    /// What a line of JSON holds, if those are printed.
    json: Option<Extras<'static>>,
}

pub(super) fn run(args: &Batch) -> Exit {
    let open = args.open_pages()?;
    let start_worker = || {
        let mut worker = Worker::new(args, open.clone());
        move |chunk: &Chunk| worker.work(chunk)
    };
    let in_file = |error: Error| error.in_file(&options::name(&args.file));
    // Results that scroll past on the terminal are their own progress.
    let status = StatusLine::start_if(args.count || !std::io::stdout().is_terminal());
    let chunker = Chunker::new(args.format, if open.is_some() { OPEN_CHUNK } else { CHUNK });
    let mut sum = Counts::default();
    let mut has_begun = false;
    for harvest in Pipeline::start(options::open(&args.file)?, chunker, args.work.threads(), start_worker)? {
        let Harvest { counts, header, output, error } = harvest.map_err(in_file)?;
        sum.add(counts);
        if !output.is_empty() {
            let header = if std::mem::replace(&mut has_begun, true) { b"" } else { header };
            if !print(|out| out.write_all(header).and_then(|()| out.write_all(&output)))? {
                return Ok(End::Yes);
            }
        }
        if let Some(error) = error {
            return Err(in_file(error.on_line(sum.records)).into());
        }
        status.show(&format!("{} done, {} yes", grouped(sum.total), grouped(sum.yes)));
    }
    drop(status);
    if args.count {
        print(|out| writeln!(out, "{}", sum.json(open.as_ref())))?;
    }
    Ok(if sum.undecided > 0 { End::Undecided } else { End::Yes })
}

impl Batch {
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

impl Counts {
    fn add(&mut self, more: Self) {
        self.records += more.records;
        self.total += more.total;
        self.yes += more.yes;
        self.undecided += more.undecided;
        for (pages, count) in more.pages {
            *self.pages.entry(pages).or_default() += count;
        }
    }

    fn json(&self, open: Option<&LinearOptions>) -> String {
        let Self { total, yes, undecided, .. } = self;
        let pages: Vec<String> =
            self.pages.iter().map(|(pages, count)| format!("\"{pages}\":{count}")).collect();
        match open.map(|options| options.counts().contains(&Count::Fewest)) {
            None => format!("{{\"total\":{total},\"yes\":{yes}}}"),
            Some(false) => format!("{{\"total\":{total},\"yes\":{yes},\"undecided\":{undecided}}}"),
            Some(true) => {
                format!("{{\"total\":{total},\"pages\":{{{}}},\"undecided\":{undecided}}}", pages.join(","))
            }
        }
    }
}

impl Worker {
    fn new(args: &Batch, open: Option<LinearOptions>) -> Self {
        let has_json = !args.count && args.keep.is_none();
        let explain = args.explain && has_json;
        let solving = match open {
            Some(_) => Solving::with_embedder(args.search.embedder().explain(explain).shorten(has_json)),
            None => Solving::new(args.work.solver().explain(explain)),
        };
        let parser = LineParser::new(args.format);
        let parser = match open {
            Some(options) => parser.open_pages(options),
            None if args.levels.has_any() => {
                parser.clusters(args.levels.division(args.rest.classes(None, &args.clusters), None).options)
            }
            None => parser.pages(args.pages.division(&args.rest).options),
        };
        Self {
            parser,
            solving,
            decider: args.work.solver(),
            keep: args.keep,
            json: has_json.then(|| Extras::none().evidence(explain)),
        }
    }

    fn work(&mut self, chunk: &Chunk) -> Harvest {
        let mut harvest = Harvest::default();
        for record in chunk.records() {
            harvest.counts.records += 1;
            if let Err(error) = self.decide(record, &mut harvest) {
                harvest.error = Some(error);
                break;
            }
        }
        harvest
    }

    fn decide(&mut self, record: Record, harvest: &mut Harvest) -> Result<(), Error> {
        let end = match &self.parser.parse_record(record)? {
            Some(Entry::Book(book)) if self.json.is_none() => {
                Some(self.decider.is_embeddable(book.instance())?).into()
            }
            Some(Entry::Book(book)) => Book::decision(&self.solve(book, harvest)?).into(),
            Some(Entry::Clustered(graph)) => Clustered::decision(&self.solve(graph, harvest)?).into(),
            Some(Entry::Nested(graph)) => Nested::decision(&self.solve(&**graph, harvest)?).into(),
            Some(Entry::Linear(graph)) => settled(&self.solve(&**graph, harvest)?, &mut harvest.counts),
            Some(_) => return Err(p2be::Error::Internal("an unknown kind of instance".to_owned()).into()),
            None => return Ok(()),
        };
        harvest.counts.total += 1;
        harvest.counts.yes += u64::from(end == End::Yes);
        harvest.counts.undecided += u64::from(end == End::Undecided);
        if self.keep == Some(end) {
            harvest.header = record.header();
            record.echo(&mut harvest.output);
        }
        Ok(())
    }

    fn solve<P: Problem>(&mut self, problem: &P, harvest: &mut Harvest) -> Result<P::Answer, Error> {
        let answer = problem.solve(&mut self.solving, &mut |_| ControlFlow::Continue(()))?;
        if let Some(extras) = self.json {
            problem.write_json(&answer, extras, &mut harvest.output)?;
        }
        Ok(answer)
    }
}

/// In a census, a number of pages that is not proved to be the fewest is undecided.
fn settled(outcome: &Outcome, counts: &mut Counts) -> End {
    match (outcome.lower_bound, &outcome.arrangement) {
        (Some(bound), Some(layout)) if bound == layout.pages.total() => {
            *counts.pages.entry(bound).or_default() += 1;
            End::Yes
        }
        (Some(_), _) => End::Undecided,
        (None, _) => outcome.decision().into(),
    }
}

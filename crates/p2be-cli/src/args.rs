//! The command line.

use std::num::NonZero;
use std::path::PathBuf;

use clap::builder::{PathBufValueParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};
use p2be_io::batch::LineFormat;
use p2be_io::{Format, Others};

/// Partitioned 2-page book embedding
///
/// Each edge of a graph is on page 1 or page 2. p2be finds an order of the vertices on a line in which the
/// arcs of page 1 above it, and those of page 2 below it, never cross; or it shows why there is none.
#[derive(Parser)]
#[command(
    name = "p2be",
    version,
    max_term_width = 100,
    after_help = "\
Examples:
  p2be solve bonds.csv --draw bonds.svg
  p2be cluster teams.graphml --cluster-by team
  p2be generate -n 1000 -m 2500 | p2be solve - --json
  geng 6 | multig -m2 -T | p2be batch --count

Exit codes: 0 for yes, valid or done; 1 for no or invalid; 2 for any error."
)]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub(crate) command: Command,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Find a spine order with no crossing on either page, or show why there is none
    Solve(Solve),
    /// Decide whether a graph with two clusters is c-planar, and show how or why not
    Cluster(Cluster),
    /// Check a saved JSON result, or a list of vertex names as an order
    Verify(Verify),
    /// Print a random instance that has an order
    Generate(Generate),
    /// Decide a stream of instances, one a line
    Batch(Batch),
    /// Show what a file holds: its format, its size, and each attribute with its values
    Info(Info),
    /// Print a script that completes commands and options in a shell
    #[command(
        after_help = "Example:\n  p2be completions bash > ~/.local/share/bash-completion/completions/p2be"
    )]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the man page
    #[command(after_help = "Example:\n  p2be man | man -l -")]
    Man,
}

#[derive(Args)]
#[command(after_help = "\
Examples:
  p2be solve bonds.csv --json > result.json
  p2be solve genes.tsv --page-by weight --by-sign
  p2be solve ties.csv --pages marriage,business --others drop")]
pub(crate) struct Solve {
    #[command(flatten)]
    pub(crate) output: Output,
    /// Print only the order, or the best order, one name a line
    #[arg(long, conflicts_with_all = ["json", "stats"])]
    pub(crate) order: bool,
    /// On "no", draw the obstruction alone
    #[arg(long, requires = "draw", conflicts_with = "no_explain")]
    pub(crate) obstruction_only: bool,
    #[command(flatten)]
    pub(crate) search: Search,
    #[command(flatten)]
    pub(crate) work: Work,
    #[command(flatten)]
    pub(crate) input: Input,
    #[command(flatten)]
    pub(crate) pages: Pages,
    #[command(flatten)]
    pub(crate) rest: Rest,
}

#[derive(Args)]
#[command(after_help = "\
Examples:
  p2be cluster edges.csv --nodes people.csv --cluster-by team --layout --json
  p2be cluster attendance.csv --bipartite
  p2be cluster molecule.gml --cluster-by element --clusters C --others 2")]
pub(crate) struct Cluster {
    #[command(flatten)]
    pub(crate) output: Output,
    /// On "yes", add integer coordinates
    #[arg(long)]
    pub(crate) layout: bool,
    #[command(flatten)]
    pub(crate) work: Work,
    #[command(flatten)]
    pub(crate) input: Input,
    #[command(flatten)]
    pub(crate) clusters: Clusters,
    #[command(flatten)]
    pub(crate) rest: Rest,
}

#[derive(Args)]
#[command(after_help = "\
Examples:
  p2be verify bonds.csv result.json
  echo a c b d | p2be verify bonds.csv -")]
pub(crate) struct Verify {
    /// Print JSON, for programs
    #[arg(long)]
    pub(crate) json: bool,
    #[command(flatten)]
    pub(crate) input: Input,
    /// The result to check, or - for standard input
    #[arg(help_heading = None)]
    pub(crate) result: PathBuf,
    #[command(flatten)]
    pub(crate) pages: Pages,
    #[command(flatten)]
    pub(crate) clusters: Clusters,
    #[command(flatten)]
    pub(crate) rest: Rest,
}

#[derive(Args)]
#[command(after_help = "\
Example:
  p2be generate -n 1000 -m 2500 --seed 7 > instance.txt")]
pub(crate) struct Generate {
    /// The number of vertices
    #[arg(short = 'n', long, value_name = "N")]
    pub(crate) vertices: usize,
    /// The number of edges, at most 3N - 6
    #[arg(short = 'm', long, value_name = "M")]
    pub(crate) edges: usize,
    /// The same seed gives the same instance on every platform
    #[arg(long, value_name = "S", default_value_t = 0)]
    pub(crate) seed: u64,
    /// Name the vertices 0, 1, 2, ... along the spine, and sort the lines
    #[arg(long)]
    pub(crate) no_shuffle: bool,
}

#[derive(Args)]
#[command(after_help = "\
Examples:
  geng 7 | multig -m2 -T | p2be batch --count
  geng 5 | multig -m2 -T | p2be batch --keep no")]
pub(crate) struct Batch {
    /// The stream, or - for standard input
    #[arg(default_value = "-")]
    pub(crate) file: PathBuf,
    /// How a line spells an instance: multig, vcolg, graph6 or jsonl [default: detected, except vcolg]
    #[arg(long, value_name = "NAME")]
    pub(crate) format: Option<LineFormat>,
    /// Print only {"total":N,"yes":Y}
    #[arg(long, conflicts_with = "keep")]
    pub(crate) count: bool,
    /// Echo the input lines that have this answer
    #[arg(long, value_name = "ANSWER")]
    pub(crate) keep: Option<Keep>,
    /// Give each "no" its obstruction
    #[arg(long, overrides_with = "no_explain")]
    pub(crate) explain: bool,
    /// Skip obstructions, which is the default
    #[arg(long)]
    pub(crate) no_explain: bool,
    /// Print one JSON result a line, which is the default
    #[arg(long, conflicts_with = "keep")]
    pub(crate) json: bool,
    #[command(flatten)]
    pub(crate) work: Work,
    #[command(flatten)]
    pub(crate) pages: Pages,
    /// Read jsonl lines as instances with clusters, given by this attribute of the vertices
    #[arg(long, value_name = "NAME", conflicts_with_all = ["page_by", "pages"])]
    pub(crate) cluster_by: Option<String>,
    /// The values for cluster 1 and cluster 2
    #[arg(
        long,
        value_name = "A,B",
        value_delimiter = ',',
        allow_hyphen_values = true,
        requires = "cluster_by"
    )]
    pub(crate) clusters: Vec<String>,
    #[command(flatten)]
    pub(crate) rest: Rest,
}

#[derive(Args)]
#[command(after_help = "\
Example:
  p2be info network.graphml")]
pub(crate) struct Info {
    /// Print JSON, for programs
    #[arg(long)]
    pub(crate) json: bool,
    /// A table with a row for each vertex: its name and its attributes
    #[arg(long, value_name = "FILE")]
    pub(crate) nodes: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) input: Input,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Keep {
    Yes,
    No,
}

#[derive(Args)]
pub(crate) struct Output {
    /// Print JSON, for programs
    #[arg(long)]
    pub(crate) json: bool,
    /// Add sizes and the time of each phase
    #[arg(long)]
    pub(crate) stats: bool,
    /// On "no", skip the obstruction
    #[arg(long)]
    pub(crate) no_explain: bool,
    /// Write a picture: .svg, .png or .tex; implies --minimize or --layout
    #[arg(long, value_name = "OUT", value_parser = PathBufValueParser::new().try_map(picture))]
    pub(crate) draw: Option<PathBuf>,
}

impl Output {
    pub(crate) fn configure(&self, solver: p2be::Solver) -> p2be::Solver {
        solver.record_stats(self.stats).explain(!self.no_explain)
    }
}

#[derive(Args)]
pub(crate) struct Search {
    /// On "no", search for the order with the fewest crossings; Ctrl-C settles for the best so far
    #[arg(long)]
    pub(crate) minimize: bool,
    /// How many steps the search takes, each moving one vertex [default: by size, about a million]
    #[arg(long, value_name = "STEPS")]
    pub(crate) effort: Option<u64>,
    /// The seed of the search
    #[arg(long, value_name = "S", default_value_t = 0)]
    pub(crate) seed: u64,
}

#[derive(Args)]
pub(crate) struct Work {
    /// The algorithm; spqr is that of Angelini, Di Bartolomeo and Di Battista
    #[arg(long, value_name = "reduction|spqr", default_value = "reduction")]
    engine: p2be::Engine,
    /// Use up to N threads; the output is the same for every N [default: all cores]
    #[arg(long, value_name = "N")]
    threads: Option<NonZero<usize>>,
}

impl Work {
    pub(crate) fn threads(&self) -> usize {
        self.threads.map_or_else(cores, NonZero::get)
    }

    pub(crate) fn solver(&self) -> p2be::Solver {
        p2be::Solver::new().engine(self.engine)
    }
}

pub(crate) fn cores() -> usize {
    std::thread::available_parallelism().map_or(1, NonZero::get)
}

#[derive(Args)]
#[command(next_help_heading = "Reading (detected unless given)")]
pub(crate) struct Input {
    /// The graph, or - for standard input
    #[arg(help_heading = None)]
    pub(crate) file: PathBuf,
    /// The file's format: table, dot, graphml, gml, json, graph6 or sparse6
    #[arg(long, value_name = "NAME")]
    pub(crate) format: Option<Format>,
    /// The file's encoding, such as windows-1250
    #[arg(long, value_name = "NAME")]
    pub(crate) encoding: Option<String>,
    /// What separates the fields of a table: one character, "tab" or "space"
    #[arg(long, value_name = "CHAR", value_parser = delimiter)]
    pub(crate) delimiter: Option<char>,
    /// The first row of the table is a header
    #[arg(long, overrides_with = "no_header")]
    pub(crate) header: bool,
    /// The first row of the table is data
    #[arg(long)]
    pub(crate) no_header: bool,
    /// The columns that hold the ends of each edge, by header or by number from 1
    #[arg(long, value_name = "A,B", value_parser = pair)]
    pub(crate) ends: Option<[String; 2]>,
}

#[derive(Args)]
#[command(next_help_heading = "Choosing the two classes")]
pub(crate) struct Pages {
    /// The attribute that gives each edge its page; for a table, a header or a number from 1
    #[arg(long, value_name = "NAME")]
    pub(crate) page_by: Option<String>,
    /// The values for page 1 and page 2
    #[arg(long, value_name = "A,B", value_delimiter = ',', allow_hyphen_values = true)]
    pub(crate) pages: Vec<String>,
}

#[derive(Args)]
#[command(next_help_heading = "Choosing the two classes")]
pub(crate) struct Clusters {
    /// The attribute that gives each vertex its cluster; for a table, a header or a number from 1
    #[arg(long, value_name = "NAME")]
    pub(crate) cluster_by: Option<String>,
    /// The values for cluster 1 and cluster 2
    #[arg(long, value_name = "A,B", value_delimiter = ',', allow_hyphen_values = true)]
    pub(crate) clusters: Vec<String>,
    /// A table with a row for each vertex: its name and its attributes
    #[arg(long, value_name = "FILE")]
    pub(crate) nodes: Option<PathBuf>,
    /// The first column of the edge table is cluster 1, and the second is cluster 2
    #[arg(long, conflicts_with_all = ["cluster_by", "by_sign"])]
    pub(crate) bipartite: bool,
}

#[derive(Args)]
#[command(next_help_heading = "Choosing the two classes")]
pub(crate) struct Rest {
    /// Where any other value goes
    #[arg(long, value_name = "1|2|drop")]
    pub(crate) others: Option<Others>,
    /// Put negative numbers in class 2 and the rest in class 1
    #[arg(long)]
    pub(crate) by_sign: bool,
}

fn delimiter(name: &str) -> Result<char, &'static str> {
    match name {
        "tab" | "\\t" => Ok('\t'),
        "space" => Ok(' '),
        _ => name.parse().map_err(|_| "give one character, \"tab\" or \"space\""),
    }
}

fn pair(list: &str) -> Result<[String; 2], &'static str> {
    list.split_once(',')
        .map(|(a, b)| [a, b].map(str::to_owned))
        .ok_or("give two columns with a comma between them")
}

/// Refuses before the work what would fail after it.
fn picture(path: PathBuf) -> Result<PathBuf, String> {
    p2be_draw::ImageFormat::of_path(&path).map_err(|error| error.to_string())?;
    let has_folder = path.parent().is_none_or(|folder| folder.as_os_str().is_empty() || folder.is_dir());
    if has_folder { Ok(path) } else { Err("its folder does not exist".to_owned()) }
}

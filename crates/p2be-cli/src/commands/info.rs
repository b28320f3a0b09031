//! `p2be info`.

use std::io::Write;
use std::path::PathBuf;

use clap::Args;
use p2be_io::Classes;

use crate::failure::{End, Exit};
use crate::options::{Input, Levels, cores};
use crate::terminal::{StatusLine, print};
use crate::wording::worded;

#[derive(Args)]
#[command(after_help = "\
Example:
  p2be info network.graphml")]
pub(crate) struct Info {
    /// Print JSON, for programs
    #[arg(long)]
    json: bool,
    /// A table with a row for each vertex: its name and its attributes
    #[arg(long, value_name = "FILE")]
    nodes: Option<PathBuf>,
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    levels: Levels,
}

pub(super) fn run(args: &Info) -> Exit {
    let status = StatusLine::start();
    let division = args.levels.division(Classes::new(), args.nodes.as_deref());
    let network = args.input.network(&division, cores(), &status)?;
    status.notes(network.note_messages());
    let summary = network.summary_with(&division.options).map_err(|error| args.input.blame(error))?;
    drop(status);
    print(
        |out| if args.json { summary.write_json(out) } else { write!(out, "{}", worded(&summary.message())) },
    )?;
    Ok(End::Yes)
}

//! `p2be info`.

use std::io::Write;

use crate::args::{Info, cores};
use crate::failure::Answer;
use crate::terminal::{Progress, print};

pub(crate) fn run(args: &Info) -> Answer {
    let (progress, reader) = (Progress::start(), args.input.reader(cores()));
    let network = args.input.network_with_nodes(reader, args.nodes.as_deref(), None, &progress)?;
    progress.notes(network.notes());
    let summary = network.summary()?;
    drop(progress);
    print(|out| if args.json { summary.write_json(out) } else { write!(out, "{summary}") })?;
    Ok(true)
}

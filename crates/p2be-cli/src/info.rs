//! `p2be info`.

use std::io::Write;

use crate::args::{Info, cores};
use crate::failure::Exit;
use crate::terminal::{Progress, print};
use crate::wording::worded;

pub(crate) fn run(args: &Info) -> Exit {
    let (progress, reader) = (Progress::start(), args.input.reader(cores()));
    let network = args.input.network_with_nodes(reader, args.nodes.as_deref(), None, &progress)?;
    progress.notes(network.note_messages());
    let summary = network.summary()?;
    drop(progress);
    print(
        |out| if args.json { summary.write_json(out) } else { write!(out, "{}", worded(&summary.message())) },
    )?;
    Ok(true)
}

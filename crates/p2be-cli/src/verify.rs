//! `p2be verify`.

use std::io::Write;

use p2be_io::Saved;

use crate::args::{Verify, cores};
use crate::failure::{Exit, Failure};
use crate::input;
use crate::terminal::{Progress, print};

pub(crate) fn run(args: &Verify) -> Exit {
    if input::is_stdin(&args.input.file) && input::is_stdin(&args.result) {
        return Err(Failure("the graph and the result cannot both come from standard input".to_owned()));
    }
    let progress = Progress::start();
    let in_result = |error: p2be_io::Error| error.in_file(&input::name(&args.result));
    let saved = Saved::read(input::open(&args.result)?).map_err(in_result)?;
    let verdict = if saved.is_clustered() {
        let graph = args.input.clustered(&args.clusters, &args.rest, cores(), &progress)?;
        progress.show("checking");
        graph.verify(&saved)
    } else {
        let book = args.input.book(&args.pages, &args.rest, cores(), &progress)?;
        progress.show("checking");
        book.verify(&saved)
    };
    drop(progress);
    let word = if verdict.is_valid() { "Valid" } else { "Invalid" };
    print(
        |out| {
            if args.json { verdict.write_json(out) } else { writeln!(out, "{word}: {}.", verdict.reason()) }
        },
    )?;
    Ok(verdict.is_valid())
}

//! `p2be verify`.

mod single;
mod stream;

pub(super) use single::Verify;

use crate::failure::{Exit, Failure};
use crate::options::is_stdin;

pub(super) fn run(args: &Verify) -> Exit {
    if is_stdin(&args.input.file) && is_stdin(&args.result) {
        return Err(Failure("the graph and the result cannot both come from standard input".to_owned()));
    }
    if args.batch { stream::run(args) } else { single::run(args) }
}

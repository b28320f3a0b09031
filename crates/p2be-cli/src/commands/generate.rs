//! `p2be generate`.

use std::io::Write;

use clap::Args;
use p2be::Generator;

use crate::failure::{End, Exit};
use crate::terminal::{StatusLine, print};

#[derive(Args)]
#[command(after_help = "\
Example:
  p2be generate -n 1000 -m 2500 --seed 7 > instance.txt")]
pub(crate) struct Generate {
    /// The number of vertices
    #[arg(short = 'n', long, value_name = "N")]
    vertices: usize,
    /// The number of edges, at most 3N - 6
    #[arg(short = 'm', long, value_name = "M")]
    edges: usize,
    /// The same seed gives the same instance on every platform
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// Name the vertices 0, 1, 2, ... along the spine, and sort the lines
    #[arg(long)]
    no_shuffle: bool,
}

pub(super) fn run(args: &Generate) -> Exit {
    let status = StatusLine::start();
    status.show("generating");
    let edges =
        Generator::new().seed(args.seed).shuffle(!args.no_shuffle).edges(args.vertices, args.edges)?;
    drop(status);
    let mut isolated = vec![true; args.vertices];
    let mut numeral = itoa::Buffer::new();
    print(|out| {
        if args.vertices == 0 {
            writeln!(out, "# no vertices")?;
        }
        for (u, v, page) in edges {
            for end in [u, v] {
                isolated[end as usize] = false;
                out.write_all(numeral.format(end).as_bytes())?;
                out.write_all(b" ")?;
            }
            out.write_all([b"1\n", b"2\n"][page.index()])?;
        }
        (0..args.vertices).filter(|&v| isolated[v]).try_for_each(|v| writeln!(out, "{v}"))
    })?;
    Ok(End::Yes)
}

//! `p2be generate`.

use std::io::Write;

use p2be::Generator;

use crate::args::Generate;
use crate::failure::Exit;
use crate::terminal::{Progress, print};

pub(crate) fn run(args: &Generate) -> Exit {
    let progress = Progress::start();
    progress.show("generating");
    let edges =
        Generator::new().seed(args.seed).shuffle(!args.no_shuffle).edges(args.vertices, args.edges)?;
    drop(progress);
    let (mut isolated, mut numeral) = (vec![true; args.vertices], itoa::Buffer::new());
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
    Ok(true)
}

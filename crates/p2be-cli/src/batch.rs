//! `p2be batch`.

use std::io::{IsTerminal, Write};

use p2be::Solver;
use p2be_io::Error;
use p2be_io::batch::{Entry, LineParser};

use crate::args::{Batch, Keep};
use crate::failure::Exit;
use crate::pipeline::Pipeline;
use crate::terminal::{Progress, print};
use crate::{input, text};

/// What came of some lines. The work stops at the first that cannot be decided, which is the last counted.
#[derive(Default)]
struct Harvest {
    lines: u64,
    total: u64,
    yes: u64,
    output: Vec<u8>,
    error: Option<Error>,
}

struct Worker {
    parser: LineParser,
    solver: Solver,
    keep: Option<Keep>,
    json: bool,
}

pub(crate) fn run(args: &Batch) -> Exit {
    let json = !args.count && args.keep.is_none();
    let worker = || {
        let parser = match args.cluster_by.as_deref() {
            Some(by) => LineParser::new(args.format).clusters(args.rest.classes(Some(by), &args.clusters)),
            None => LineParser::new(args.format)
                .pages(args.rest.classes(args.pages.page_by.as_deref(), &args.pages.pages)),
        };
        let solver = args.work.solver().explain(args.explain && json);
        let mut worker = Worker { parser, solver, keep: args.keep, json };
        move |chunk: &[u8]| worker.work(chunk)
    };
    let in_file = |error: Error| error.in_file(&input::name(&args.file));
    // Results that scroll past on the terminal are their own progress.
    let progress = Progress::start_if(args.count || !std::io::stdout().is_terminal());
    let (mut lines, mut total, mut yes) = (0, 0, 0);
    for harvest in Pipeline::start(input::open(&args.file)?, args.work.threads(), worker)? {
        let harvest = harvest.map_err(in_file)?;
        (lines, total, yes) = (lines + harvest.lines, total + harvest.total, yes + harvest.yes);
        if !harvest.output.is_empty() && !print(|out| out.write_all(&harvest.output))? {
            return Ok(true);
        }
        if let Some(error) = harvest.error {
            return Err(in_file(error.on_line(lines)).into());
        }
        progress.show(&format!("{} decided, {} yes", text::grouped(total), text::grouped(yes)));
    }
    drop(progress);
    if args.count {
        print(|out| writeln!(out, "{{\"total\":{total},\"yes\":{yes}}}"))?;
    }
    Ok(true)
}

impl Worker {
    fn work(&mut self, mut chunk: &[u8]) -> Harvest {
        let mut harvest = Harvest::default();
        while !chunk.is_empty() && harvest.error.is_none() {
            let end = memchr::memchr(b'\n', chunk).unwrap_or(chunk.len());
            harvest.lines += 1;
            harvest.error = self.decide(&chunk[..end], &mut harvest).err();
            chunk = chunk.get(end + 1..).unwrap_or_default();
        }
        harvest
    }

    fn decide(&mut self, line: &[u8], harvest: &mut Harvest) -> Result<(), Error> {
        let yes = match self.parser.parse(line)? {
            Some(Entry::Book(book)) => {
                let outcome = self.solver.solve(book.instance())?;
                if self.json {
                    book.report(&outcome).write_json(&mut harvest.output)?;
                }
                outcome.is_embeddable()
            }
            Some(Entry::Clustered(graph)) => {
                let outcome = self.solver.solve_clusters(graph.instance())?;
                if self.json {
                    graph.report(&outcome).write_json(&mut harvest.output)?;
                }
                outcome.is_c_planar()
            }
            Some(_) => return Err(p2be::Error::Internal("an unknown kind of instance".to_owned()).into()),
            None => return Ok(()),
        };
        harvest.total += 1;
        harvest.yes += u64::from(yes);
        if self.keep == Some(if yes { Keep::Yes } else { Keep::No }) {
            harvest.output.extend_from_slice(line);
            harvest.output.push(b'\n');
        }
        Ok(())
    }
}

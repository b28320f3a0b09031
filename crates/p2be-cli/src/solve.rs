//! `p2be solve`.

use std::io::{Result, Write};
use std::time::Instant;

use p2be::{Outcome, Page};
use p2be_io::{Book, printable};

use crate::args::Solve;
use crate::failure::Answer;
use crate::terminal::{Progress, print};
use crate::text;

pub(crate) fn run(args: &Solve) -> Answer {
    let (progress, start, threads) = (Progress::start(), Instant::now(), args.work.threads());
    let book = args.input.book(&args.pages, &args.rest, threads, &progress)?;
    let reading = start.elapsed();
    progress.show("solving");
    let mut solver = args.work.solver().threads(threads).record_stats(args.output.stats);
    let outcome = solver.solve(book.instance())?;
    drop(progress);

    print(|out| {
        if args.order {
            let mut order = outcome.order().unwrap_or_default().iter();
            order.try_for_each(|&v| writeln!(out, "{}", printable(book.names().id(v))))
        } else if args.output.json {
            let report = book.report(&outcome);
            if args.output.stats { report.stats(solver.stats(), reading) } else { report }.write_json(out)
        } else {
            describe(out, &book, &outcome)?;
            if args.output.stats { text::stats(out, solver.stats(), reading) } else { Ok(()) }
        }
    })?;
    Ok(outcome.is_embeddable())
}

fn describe(out: &mut impl Write, book: &Book, outcome: &Outcome) -> Result<()> {
    if outcome.is_embeddable() {
        writeln!(out, "Yes: there is an order in which no two edges of one page cross.")?;
    } else {
        writeln!(out, "No: in every order, two edges of one page cross.")?;
    }
    let instance = book.instance();
    let red = instance.edges().take_while(|edge| edge.2 == Page::Red).count();
    let [first, second] = [0, 1].map(|index| text::class("page", index, book.pages()[index]));
    writeln!(
        out,
        "{}, {} on {first} and {} on {second}.",
        text::counted(instance.vertex_count(), "vertex", "vertices"),
        text::counted(red, "edge", "edges"),
        text::grouped(instance.edge_count() - red),
    )?;
    if let Some(order) = outcome.order().filter(|order| !order.is_empty()) {
        text::order(out, "Order", book.names(), order)?;
    }
    Ok(())
}

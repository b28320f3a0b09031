//! `p2be solve`.

use std::io::{Result, Write};
use std::time::Instant;

use p2be::{BestOrder, Obstruction, Outcome, Page};
use p2be_draw::Picture;
use p2be_io::{Book, printable};

use crate::args::Solve;
use crate::failure::Exit;
use crate::terminal::{Progress, print};
use crate::{search, text};

pub(crate) fn run(args: &Solve) -> Exit {
    let (progress, start, threads) = (Progress::start(), Instant::now(), args.work.threads());
    let book = args.input.book(&args.pages, &args.rest, threads, &progress)?;
    let reading = start.elapsed();
    progress.show("solving");
    let mut solver = args.output.configure(args.work.solver()).threads(threads);
    let outcome = solver.solve(book.instance())?;
    let draws_all = args.output.draw.is_some() && !args.obstruction_only;
    let wants_best = (args.search.minimize || draws_all) && !outcome.is_embeddable();
    let best = wants_best.then(|| search::minimize(book.instance(), &args.search, &progress)).transpose()?;
    let order = outcome.order().or(best.as_ref().map(BestOrder::order)).unwrap_or_default();
    if let Some(path) = &args.output.draw {
        progress.show("drawing");
        let obstruction = outcome.obstruction().map_or(&[][..], Obstruction::edges);
        let picture = if draws_all || outcome.is_embeddable() {
            Picture::of_order(&book, order, obstruction)
        } else {
            Picture::of_obstruction(&book, obstruction)
        };
        picture?.save(path)?;
    }
    drop(progress);

    let stats = args.output.stats.then_some((solver.stats(), reading));
    print(|out| {
        if args.order {
            order.iter().try_for_each(|&v| writeln!(out, "{}", printable(book.names().id(v))))
        } else if args.output.json {
            book.report(&outcome).best(&best).stats(stats).write_json(out)
        } else {
            describe(out, &book, &outcome, best.as_ref())?;
            text::stats(out, stats)
        }
    })?;
    Ok(outcome.is_embeddable())
}

fn describe(out: &mut impl Write, book: &Book, outcome: &Outcome, best: Option<&BestOrder>) -> Result<()> {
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
    if let Some(obstruction) = outcome.obstruction() {
        let edges: Vec<_> = obstruction
            .edges()
            .iter()
            .map(|&(u, v, page)| ([u, v], [&*first, &*second][page.index()]))
            .collect();
        text::obstruction(out, &book.explain(obstruction), book.names(), &edges)?;
    }
    if let Some(best) = best {
        let crossings = text::counted(best.crossings(), "crossing", "crossings");
        let title = if best.is_optimal() {
            format!("An optimal order, with {crossings}")
        } else {
            format!(
                "The best order found, with {crossings} (none has fewer than {})",
                text::grouped(best.lower_bound())
            )
        };
        text::order(out, &title, book.names(), best.order())?;
    } else if !outcome.is_embeddable() {
        writeln!(out, "\n--minimize searches for the order with the fewest crossings.")?;
    }
    Ok(())
}

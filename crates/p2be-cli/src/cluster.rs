//! `p2be cluster`.

use std::io::{Result, Write};
use std::time::Instant;

use p2be::cluster::{Cluster, Embedding, Outcome};
use p2be_draw::Picture;
use p2be_io::Clustered;

use crate::args;
use crate::failure::Exit;
use crate::terminal::{Progress, print};
use crate::text;

pub(crate) fn run(args: &args::Cluster) -> Exit {
    let (progress, start, threads) = (Progress::start(), Instant::now(), args.work.threads());
    let graph = args.input.clustered(&args.clusters, &args.rest, threads, &progress)?;
    let reading = start.elapsed();
    progress.show("solving");
    let mut solver = args
        .output
        .configure(args.work.solver())
        .threads(threads)
        .layout(args.layout || args.output.draw.is_some());
    let outcome = solver.solve_clusters(graph.instance())?;
    if let Some(path) = &args.output.draw {
        progress.show("drawing");
        match (outcome.embedding().and_then(Embedding::layout), outcome.obstruction()) {
            (Some(layout), _) => {
                Picture::of_layout(&graph, layout.positions(), layout.edges())?.save(path)?
            }
            (None, Some(obstruction)) => {
                Picture::of_cluster_obstruction(&graph, obstruction.edges())?.save(path)?
            }
            (None, None) => progress.notes(&[
                "nothing was drawn: the picture of a \"no\" is its obstruction, which --no-explain skips"
                    .into(),
            ]),
        }
    }
    drop(progress);

    let stats = args.output.stats.then_some((solver.stats(), reading));
    print(|out| {
        if args.output.json {
            return graph.report(&outcome).stats(stats).write_json(out);
        }
        describe(out, &graph, &outcome)?;
        text::stats(out, stats)
    })?;
    Ok(outcome.is_c_planar())
}

fn describe(out: &mut impl Write, graph: &Clustered, outcome: &Outcome) -> Result<()> {
    let (instance, names) = (graph.instance(), graph.names());
    let verdict = if outcome.is_c_planar() { "Yes: it can" } else { "No: it cannot" };
    writeln!(out, "{verdict} be drawn without crossings, with each cluster in a region of its own.")?;
    let in_first = instance.clusters().iter().filter(|&&cluster| cluster == Cluster::First).count();
    let [first, second] = [0, 1].map(|index| text::class("cluster", index, graph.clusters()[index]));
    writeln!(
        out,
        "{} in {first} and {} in {second}, {}.",
        text::counted(in_first, "vertex", "vertices"),
        text::grouped(instance.vertex_count() - in_first),
        text::counted(instance.edge_count(), "edge", "edges"),
    )?;
    if let Some(obstruction) = outcome.obstruction() {
        let tag = |u: u32, v: u32| match [u, v].map(|end| instance.clusters()[end as usize]) {
            [Cluster::First, Cluster::First] => &*first,
            [Cluster::Second, Cluster::Second] => &*second,
            _ => "between",
        };
        let edges: Vec<_> = obstruction.edges().iter().map(|&(u, v)| ([u, v], tag(u, v))).collect();
        text::obstruction(out, &graph.explain(obstruction), names, &edges)?;
    }
    let Some(embedding) = outcome.embedding() else { return Ok(()) };
    let (boundary, whole) = (embedding.boundary(), "--json prints them all.");
    if !boundary.is_empty() {
        let edge =
            |index: usize| format!("{} – {}", names.shown(boundary[index].0), names.shown(boundary[index].1));
        text::list(out, "The dividing curve meets these edges in turn", boundary.len(), edge, whole)?;
    }
    let Some(layout) = embedding.layout() else {
        return writeln!(
            out,
            "\n--json adds the order of the edges around each vertex, and --layout adds coordinates."
        );
    };
    let position = |v: usize| {
        format!("{} ({}, {})", names.shown(v as u32), layout.positions()[v][0], layout.positions()[v][1])
    };
    text::list(out, "Positions (--json adds the bends of the edges)", names.count(), position, whole)
}

"""Benchmarks of `p2be cluster` with any clusters, beside OGDF's SyncPlanClusterPlanarityModule."""

import json
import statistics
from collections.abc import Iterator, Sequence
from pathlib import Path

from clustered import FAMILIES, Family, dot_file, planted, with_vertex_moved
from instances import cached
from measure import P2BE, WORK, Command, alternate, ms, peak_bytes, ratio, run, table, timer

SMALL_STACK = ["prlimit", f"--stack={2 << 20}"]


def sizes(path: Path) -> list[int]:
    stats = json.loads(run([P2BE, "cluster", path, "--json", "--stats"]).output.read_text())["stats"]
    return [stats[name] for name in ("vertices", "edges", "clusters", "border_crossings")]


def beside_ogdf(family: Family, n: int) -> list[object]:
    path = dot_file(family, n)
    numbers = cached(f"{family.__name__}-{n}.numbers", lambda path: path.write_text(family(n).numbers()))
    ours, theirs = alternate(
        timer([P2BE, "cluster", path, "--json"]),
        lambda: run([WORK / "ogdf", "nested", numbers]).printed_seconds(),
        rounds=5,
    )
    return [family.__name__, *sizes(path), ms(ours), ms(theirs), round(ratio(theirs, ours))]


def nested() -> None:
    """Four families with any clusters at n = 10^4, beside OGDF's test alone; and one of them at larger sizes."""
    rows = [beside_ogdf(family, 10**4) for family in FAMILIES]
    table(["Family", "Vertices", "Edges", "Clusters", "Border crossings", "p2be", "OGDF", "Speed-up"], rows)
    print(f"geometric mean: {statistics.geometric_mean(float(str(row[-1])) for row in rows):.0f}\n")

    paths = [dot_file(planted, n) for n in (10**4, 10**5, 10**6)]
    commands: list[Command] = [[*SMALL_STACK, P2BE, "cluster", path, "--json"] for path in paths]
    times = alternate(*map(timer, commands), rounds=5)
    rows = []
    for path, command, smaller, own in zip(paths[1:], commands[1:], times, times[1:], strict=False):
        counts = sizes(path)
        rows.append([*counts, ms(own), ratio(own, smaller), peak_bytes(command) // counts[1]])
    table(
        [
            "Vertices",
            "Edges",
            "Clusters",
            "Border crossings",
            "p2be",
            "÷ a tenth of the size",
            "Bytes an edge",
        ],
        rows,
    )


def spoilt_files(n: int, count: int) -> Iterator[Path]:
    """The first instances that one moved vertex makes a "no"."""
    graph, seed, path = planted(n), 0, WORK / "spoilt.gv"
    while count:
        path.write_text(with_vertex_moved(graph, seed := seed + 1).dot())
        if run([P2BE, "cluster", path, "--no-explain"], expect=None).code == 1:
            count -= 1
            yield path


def spoilt() -> None:
    """The cost of a minimal obstruction, in `planted` graphs of 10^5 vertices with one in a wrong cluster."""
    costs, edges, clusters = [], [], []
    for path in spoilt_files(10**5, 20):
        command = [P2BE, "cluster", path, "--json"]
        costs.append(ratio(*alternate(timer(command, 1), timer([*command, "--no-explain"], 1), rounds=5)))
        found = json.loads(run(command, 1).output.read_text())["obstruction"]
        edges.append(len(found["edges"]))
        clusters.append(len(found["clusters"]))
    measures: dict[str, Sequence[float]] = {
        "Time ÷ the bare answer": costs,
        "Edges": edges,
        "Clusters": clusters,
    }
    rows = [
        [name, min(values), statistics.median_high(values), max(values)] for name, values in measures.items()
    ]
    table(["Of 20 obstructions", "Least", "Median", "Most"], rows)

"""Benchmarks of `p2be diagram`, beside Graphviz's dot and OGDF's planarization."""

import csv
import itertools
import json
import os
import statistics
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from clustered import dot_file, planted
from measure import P2BE, ROOT, WORK, alternate, ms, ratio, run, table, timer

CLUSTERS = Path(os.environ.get("P2BE_CLUSTERS", ROOT.parent / "shared" / "clusters"))

Points = list[list[int]]


@dataclass(frozen=True)
class Drawn:
    """A row of expected.tsv, with our diagram of its file."""

    row: dict[str, str]
    diagram: dict[str, Any]

    def size(self) -> tuple[int, int]:
        edges = self.diagram["edges"]
        boxes = [*self.diagram["vertices"].values(), *self.diagram["clusters"]]
        boxes += [edge["label"] for edge in edges if "label" in edge]
        points = [(x + width, y + height) for x, y, width, height in boxes]
        points += [point for edge in edges for point in edge["points"]]
        return max(x for x, _ in points), max(y for _, y in points)

    def area(self) -> float:
        """Over that of the vertices."""
        width, height = self.size()
        return width * height / sum(int(w * h) for _, _, w, h in self.diagram["vertices"].values())

    def crossing_pairs(self) -> int:
        """Of edges without a common end, with repeated edges counted once."""
        bundles: dict[frozenset[str], list[Points]] = {}
        for edge in self.diagram["edges"]:
            bundles.setdefault(frozenset(map(str, edge["ends"])), []).append(edge["points"])
        return sum(
            any(lines_meet(one, other) for one in bundles[a] for other in bundles[b])
            for a, b in itertools.combinations(bundles, 2)
            if not a & b
        )


def lines_meet(one: Points, other: Points) -> bool:
    return any(
        all(max(min(a[i], b[i]), min(c[i], d[i])) <= min(max(a[i], b[i]), max(c[i], d[i])) for i in (0, 1))
        for a, b in itertools.pairwise(one)
        for c, d in itertools.pairwise(other)
    )


def spread(name: str, values: list[float]) -> list[object]:
    return [name, len(values), min(values), statistics.median(values), max(values)]


def diagrams() -> None:
    """Crossings, area and time on public clustered files. The peers' crossings and areas are those of expected.tsv."""
    if not CLUSTERS.is_dir():
        print("skipped: set P2BE_CLUSTERS to the folder of clustered files\n")
        return
    files = []
    with (CLUSTERS / "expected.tsv").open() as rows:
        for row in csv.DictReader(rows, delimiter="\t"):
            result = json.loads(run([P2BE, "diagram", CLUSTERS / row["file"], "--json"]).output.read_text())
            files.append(Drawn(row, result["diagram"]))
    peers = ("dot crossings", "ogdf crossings")
    crossed = [own for own in files if any(own.row[peer] not in ("", "0") for peer in peers)]
    table(
        ["Pairs of edges that cross", "p2be", "dot", "OGDF"],
        ([own.row["file"], own.crossing_pairs(), *(own.row[peer] for peer in peers)] for own in crossed),
    )

    areas = [own.area() / float(own.row["dot area"]) for own in files if own.row["dot area"]]
    aspects = [max(own.size()) / min(own.size()) for own in files]
    seconds, speeds = [], []
    for own in (own for own in files if len(own.diagram["edges"]) <= 200):
        path = CLUSTERS / own.row["file"]
        timers = [timer([P2BE, "diagram", path, "--draw", WORK / "diagram.svg"])]
        # dot exits with 1 after drawing a file whose images it lacks.
        timers += [timer(["dot", "-Tsvg", path], None)] if path.suffix in (".dot", ".gv") else []
        ours, *theirs = alternate(*timers, rounds=5)
        seconds.append(statistics.median(ours))
        speeds += [ratio(ours, times) for times in theirs]
    rows_of_spread = [
        spread("Area ÷ dot's", areas),
        spread("Length ÷ width", aspects),
        spread("Seconds, up to 200 edges", seconds),
        spread("Time ÷ dot's, up to 200 edges", speeds),
    ]
    table(["", "Files", "Least", "Median", "Most"], rows_of_spread)
    bends = [len(edge["points"]) - 2 for own in files for edge in own.diagram["edges"]]
    print(f"bends an edge: {statistics.mean(bends):.2f}\n")


def large_diagrams() -> None:
    """`planted` graphs to SVG: beside dot at 2,000 vertices, and alone up to 10^5."""

    def drawing(n: int) -> Callable[[], float]:
        return timer([P2BE, "diagram", dot_file(planted, n), "--draw", WORK / "diagram.svg"])

    small, by_dot = alternate(drawing(2000), timer(["dot", "-Tsvg", dot_file(planted, 2000)]))
    medium, large = alternate(drawing(10**4), drawing(10**5), rounds=5)
    rows = [
        [2000, ms(small), ms(by_dot), ratio(small, by_dot), ""],
        [10**4, ms(medium), "", "", ""],
        [10**5, ms(large), "", "", ratio(large, medium)],
    ]
    table(["Vertices", "p2be", "dot", "÷ dot", "÷ a tenth of the size"], rows)

"""Two stacks for large planar graphs, beside the textbook encoding."""

import math
import random
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

import numpy as np
import textbook
from charts import COLORS, MARKERS, save
from instances import cached, read_edges, shuffled, suite_edges
from layouts import LAYOUTS, formula
from matplotlib.figure import Figure
from measure import P2BE, Command, ms, peak_bytes, run, table
from scipy.spatial import ConvexHull
from textbook import Pair

SEEDS = range(1, 6)
SMALL, LARGE = 10**4, 10**5


def planted(number: int, n: int, seed: int) -> list[Pair]:
    made = run([P2BE, "generate", "-n", n, "-m", suite_edges(number, n), "--seed", seed]).output
    return [(u, v) for u, v, _ in read_edges(made)]


def sphere(n: int, seed: int) -> list[Pair]:
    points = np.random.default_rng(seed).normal(size=(n, 3))
    faces = ConvexHull(points / np.linalg.norm(points, axis=1, keepdims=True)).simplices.tolist()
    return sorted({pair for a, b, c in map(sorted, faces) for pair in ((a, b), (a, c), (b, c))})


def grid(n: int, seed: int) -> list[Pair]:
    """Each square gets one of its diagonals at random."""
    rng = random.Random(seed)
    side = round(math.sqrt(n))
    edges = [(v - 1, v) for v in range(side * side) if v % side]
    edges += [(v - side, v) for v in range(side, side * side)]
    squares = (v for v in range(side, side * side) if v % side)
    return edges + [rng.choice([(v - side - 1, v), (v - side, v - 1)]) for v in squares]


def three_tree(n: int, seed: int) -> list[Pair]:
    rng = random.Random(seed)
    edges = [(0, 1), (1, 2), (0, 2)]
    faces = [(0, 1, 2), (0, 1, 2)]
    for v in range(3, n):
        place = rng.randrange(len(faces))
        a, b, c = faces[place]
        faces[place] = (a, b, v)
        faces += [(b, c, v), (a, c, v)]
        edges += [(a, v), (b, v), (c, v)]
    return edges


FAMILIES: dict[str, Callable[[int, int], list[Pair]]] = {
    "Suite 1": partial(planted, 1),
    "Suite 2": partial(planted, 2),
    "Suite 3": partial(planted, 3),
    "Delaunay": sphere,
    "Grid": grid,
    "3-tree": three_tree,
}


def graph(family: str, n: int, seed: int) -> Path:
    return shuffled(f"{family}-{n}-{seed}", lambda: ((u, v, 1) for u, v in FAMILIES[family](n, seed)))


def embed(family: str, n: int, seed: int) -> tuple[Command, int]:
    """The command on a stack of 2 MiB, and its exit code."""
    options = ["--stacks", 2, "--time-limit", 0, "--json"]
    command = ["prlimit", f"--stack={2 << 20}", P2BE, "embed", graph(family, n, seed), *options]
    return command, int(family == "3-tree")


def textbook_seconds(n: int) -> float:
    question = textbook.Question(planted(3, n, 1), stacks=2, queues=0, matching=False)
    return textbook.solve(cached(f"planted-{n}.cnf", partial(textbook.write, question)))[1]


def chart(measured: dict[tuple[str, int], float]) -> None:
    figure = Figure(figsize=(7, 3.4), layout="constrained")
    axes = figure.subplots()
    sizes = [50, 100, 150, 200]
    axes.loglog(sizes, list(map(textbook_seconds, sizes)), "x--", color="#777777", label="Suite 3, textbook")
    sizes = [200, 1000, SMALL, LARGE]
    for family, color, marker in zip(
        ("Suite 1", "Suite 3", "Delaunay", "3-tree"), COLORS, MARKERS, strict=False
    ):
        times = [measured.get((family, n)) or run(*embed(family, n, 1)).seconds for n in sizes]
        axes.loglog(sizes, times, color=color, marker=marker, label=f"{family}, p2be")
    axes.set(xlabel="Vertices", ylabel="Seconds")
    figure.legend(frameon=False, loc="outside right center")
    save(figure, "two-stacks")


def planar() -> None:
    """`p2be embed --stacks 2` at n = 10^4 and 10^5, the slowest of five graphs, and its chart."""
    measured = {}

    def row(family: str) -> Sequence[object]:
        slowest = []
        for n in (SMALL, LARGE):
            times = [run(*embed(family, n, seed)).seconds for seed in SEEDS]
            measured[family, n] = times[0]
            slowest.append(max(times))
        per_edge = peak_bytes(*embed(family, LARGE, 1)) // len(read_edges(graph(family, LARGE, 1)))
        return [family, ms(slowest[:1]), ms(slowest[1:]), slowest[1] / slowest[0], per_edge]

    table(["Graph", "n = 10^4", "n = 10^5", "Growth", "Bytes an edge"], map(row, FAMILIES))
    if LAYOUTS.is_dir():
        _, seconds = textbook.solve(formula({"file": "planted_200.txt", "options": "--stacks 2"}))
        print(f"The textbook encoding takes {ms([seconds])} on planted_200.\n")
    chart(measured)

"""Four families of clustered graphs that are c-planar."""

import random
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from instances import cached, read_edges, suite, text_names
from numpy.typing import NDArray
from scipy.spatial import Delaunay

Points = NDArray[np.float64]

LEAF_POINTS = 12
LEVEL_VERTICES = 30


@dataclass(frozen=True)
class Clustered:
    """Clusters count from 1, and 0 is the root."""

    parents: list[int]
    homes: list[int]
    edges: list[tuple[int, int]]

    def dot(self) -> str:
        """With names and edges shuffled."""
        rng = random.Random(1)
        names = text_names(len(self.homes))
        rng.shuffle(names)
        contents: list[list[str | int]] = [[] for _ in range(len(self.parents) + 1)]
        for vertex, home in enumerate(self.homes):
            contents[home].append(names[vertex])
        for cluster, parent in enumerate(self.parents, 1):
            contents[parent].append(cluster)
        lines, waiting = ["graph {"], contents[0]
        while waiting:
            item = waiting.pop()
            lines.append(item if isinstance(item, str) else f"subgraph cluster{item} {{")
            waiting += [] if isinstance(item, str) else ["}", *contents[item]]
        edges = [f"{names[u]} -- {names[v]}" for u, v in self.edges]
        rng.shuffle(edges)
        return "\n".join([*lines, *edges, "}\n"])

    def numbers(self) -> str:
        """For the harness of OGDF."""
        sizes = [len(self.parents), len(self.homes), len(self.edges)]
        ends = [end for edge in self.edges for end in edge]
        return " ".join(map(str, sizes + self.parents + self.homes + ends)) + "\n"


def _meets(ends: Points, low: Points, high: Points) -> NDArray[np.bool_]:
    """Which segments meet a box."""
    start, step = ends[:, 0], ends[:, 1] - ends[:, 0]
    one, other = (low - start) / step, (high - start) / step
    enter, leave = np.minimum(one, other).max(axis=1), np.maximum(one, other).min(axis=1)
    return np.asarray(np.maximum(enter, 0) <= np.minimum(leave, 1))


def _triangulated(n: int, kept: float) -> Clustered:
    rng = np.random.default_rng(1)
    points = rng.random((n, 2))
    triangles = Delaunay(points).simplices.astype(np.int64)
    pairs = np.sort(np.concatenate([triangles[:, [0, 1]], triangles[:, [1, 2]], triangles[:, [2, 0]]]))
    edges = np.stack(np.divmod(np.unique(pairs[:, 0] * n + pairs[:, 1]), n), axis=1)
    is_kept = rng.random(len(edges)) < kept
    parents: list[int] = []
    homes = np.zeros(n, np.int64)
    # Each box of the k-d tree: its corners, its points, the edges that meet it, and the cluster around it.
    boxes = [(np.zeros(2), np.ones(2), np.arange(n), np.arange(len(edges)), 0)]
    while boxes:
        low, high, inside, meeting, cluster = boxes.pop()
        if len(inside) < n and rng.random() < 0.5:
            parents.append(cluster)
            homes[inside] = cluster = len(parents)
            is_kept[meeting[(homes[edges[meeting]] != cluster).all(axis=1)]] = False
        if len(inside) <= LEAF_POINTS:
            continue
        axis = int(np.argmax(high - low))
        first, second = np.array_split(inside[np.argsort(points[inside, axis])], 2)
        on_cut = np.arange(2) == axis
        cut = (points[first[-1], axis] + points[second[0], axis]) / 2
        halves = [(low, np.where(on_cut, cut, high), first), (np.where(on_cut, cut, low), high, second)]
        for start, end, part in halves:
            boxes.append((start, end, part, meeting[_meets(points[edges[meeting]], start, end)], cluster))
    return Clustered(parents, homes.tolist(), [(u, v) for u, v in edges[is_kept].tolist()])


def planted(n: int) -> Clustered:
    """`dense`, thinned to 60%."""
    return _triangulated(n, 0.6)


def dense(n: int) -> Clustered:
    """A Delaunay triangulation under half of the boxes of a k-d tree, less the edges through foreign boxes."""
    return _triangulated(n, 1)


def rings(n: int) -> Clustered:
    """A level-planar graph in which the cluster of each level lies in that of the level before."""
    rng = random.Random(1)
    levels = n // LEVEL_VERTICES
    edges = []
    for level in range(levels - 1):
        steps = [0, 1] * (LEVEL_VERTICES - 1)
        rng.shuffle(steps)
        ends = [level * LEVEL_VERTICES, (level + 1) * LEVEL_VERTICES]
        for step in steps:
            if rng.random() < 0.7:
                edges.append((ends[0], ends[1]))
            ends[step] += 1
    return Clustered(
        list(range(levels)), [1 + v // LEVEL_VERTICES for v in range(levels * LEVEL_VERTICES)], edges
    )


def book(n: int) -> Clustered:
    """The red and the blue copy of a suite-2 instance, joined by a matching; and one vertex outside both."""
    edges = [(u + (page - 1) * n, v + (page - 1) * n) for u, v, page in read_edges(suite(2, n))]
    return Clustered([0, 0], [1] * n + [2] * n + [0], edges + [(v, v + n) for v in range(n)])


Family = Callable[[int], Clustered]
FAMILIES: list[Family] = [planted, dense, rings, book]


def with_vertex_moved(graph: Clustered, seed: int) -> Clustered:
    """One vertex goes into some other cluster."""
    rng = random.Random(seed)
    homes = list(graph.homes)
    homes[rng.randrange(len(homes))] = rng.randint(1, len(graph.parents))
    return replace(graph, homes=homes)


def dot_file(family: Family, n: int) -> Path:
    return cached(f"{family.__name__}-{n}.gv", lambda path: path.write_text(family(n).dot()))

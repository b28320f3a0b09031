"""Real structure: a surface mesh and a power grid, with pages assigned so as to give both answers."""

import random
from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import networkx as nx
from instances import Edge, read_edges, shuffled
from measure import CORPUS, alternate, has_corpus, ms, ratio, table, timer
from solving import boyer, solve


def fitted(graph: nx.Graph) -> list[Edge]:
    """Goes through the vertices depth first, and keeps each edge that fits a page in that order."""
    place = {v: index for index, v in enumerate(nx.dfs_preorder_nodes(graph))}
    # For each page, the places that no arc covers yet.
    visible: list[list[int]] = [[], []]
    edges = []
    for v, right in place.items():
        for left in sorted((place[w] for w in graph[v] if place[w] < right), reverse=True):
            covered = [
                (len(seen) - bisect_right(seen, left), page)
                for page, seen in enumerate(visible)
                if bisect_left(seen, left) < bisect_right(seen, left)
            ]
            if covered:
                count, page = min(covered)
                del visible[page][len(visible[page]) - count :]
                edges.append((left, right, page + 1))
        for seen in visible:
            insort(seen, right)
    return edges


def at_random(graph: nx.Graph) -> list[Edge]:
    rng = random.Random(1)
    return [(u, v, rng.randint(1, 2)) for u, v in nx.convert_node_labels_to_integers(graph).edges]


@dataclass(frozen=True)
class RealInstance:
    graph: str
    vertex_count: int
    has_order: bool
    path: Path


def real_instances() -> Iterator[RealInstance]:
    graphs = {
        "bunny": nx.read_edgelist(CORPUS / "large" / "stanford_bunny_edges.txt"),
        "power grid": nx.read_gml(CORPUS / "large" / "power_grid.gml", label="id"),
    }
    for name, graph in graphs.items():
        for pages in (fitted, at_random):
            path = shuffled(f"{name}-{pages.__name__}", partial(pages, graph))
            yield RealInstance(name, len(graph), pages is fitted, path)


def real() -> None:
    """The Stanford bunny and the western US power grid, beside Boyer's embedding alone."""

    def row(instance: RealInstance) -> Sequence[object]:
        edges = read_edges(instance.path)
        is_planar = nx.is_planar(nx.Graph(edge[:2] for edge in edges))
        ours, theirs = alternate(
            timer(solve(instance.path), int(not instance.has_order)),
            boyer(instance.path, instance.vertex_count, is_planar),
            rounds=15,
        )
        answer = "yes: the edges that fit a depth-first order" if instance.has_order else "no: random pages"
        return [instance.graph, answer, len(edges), ms(ours), ratio(ours, theirs)]

    if has_corpus():
        table(["Graph", "Answer", "Edges", "Time", "÷ Boyer"], map(row, real_instances()))

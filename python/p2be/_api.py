"""The functions of the module. Their keywords mirror the options of the command."""

import json
import os
from collections.abc import Hashable, Iterable, Mapping
from pathlib import Path
from typing import Any, Literal

from . import _inputs, _native
from ._inputs import Source
from ._options import dividing, reading, solving, thread_count, whole_number
from ._results import BookResult, ClusterResult, Verdict

Others = Literal[1, 2, "drop"] | None
FilePath = str | os.PathLike[str]
Nodes = FilePath | Mapping[Any, Any] | None


def _book(
    graph: Any, how: dict[str, Any], classes: dict[str, Any], threads: int
) -> tuple[_native.Book, Source]:
    source = _inputs.load(graph, how, threads, classes["by"], clusters=False)
    return source.network.book(classes), source


def _clustered(
    graph: Any, nodes: Nodes, how: dict[str, Any], classes: dict[str, Any], threads: int
) -> tuple[_native.Clustered, Source]:
    if not (nodes is None or _inputs.is_path(nodes) or isinstance(nodes, Mapping)):
        raise TypeError(f"nodes must be a mapping from node to cluster or a path, not {type(nodes).__name__}")
    if classes["bipartite"] and hasattr(graph, "is_directed") and not graph.is_directed():
        # Its edges have no first end, but networkx has a convention for the sides.
        classes = classes | {"bipartite": False, "by": "bipartite"}
    extra = list(nodes) if isinstance(nodes, Mapping) else []
    source = _inputs.load(graph, how, threads, classes["by"], clusters=True, extra=extra)
    if nodes is not None:
        _inputs.add_nodes(source, nodes, how["encoding"], classes["by"])
    return source.network.clustered(classes), source


def solve(
    graph: Any,
    page_by: Hashable | None = None,
    *,
    pages: object = None,
    others: Others = None,
    by_sign: bool = False,
    engine: Literal["reduction", "spqr"] = "reduction",
    explain: bool = True,
    minimize: bool = False,
    effort: int | None = None,
    seed: int = 0,
    draw: FilePath | None = None,
    stats: bool = False,
    threads: int | None = None,
    format: str | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
    header: bool | None = None,
    ends: object = None,
) -> BookResult:
    """Finds an order of the nodes in which no two edges of one page cross, or shows why there is none.

    Args:
        graph: A networkx graph of any class; an iterable of (u, v, page) or (u, v, attributes); an integer
            array with the columns u, v and page; or the path of a file.
        page_by: The attribute of the edges that gives their page. By default, the one that plainly does.
        pages: The values for page 1 and page 2.
        others: Where edges with any other value go. By default they are an error.
        by_sign: Puts negative numbers on page 2 and the rest on page 1.
        engine: "spqr" is the algorithm of Angelini, Di Bartolomeo and Di Battista.
        explain: Whether a "no" comes with an obstruction.
        minimize: On "no", searches for the order with the fewest crossings. It can be interrupted.
        effort: The steps of that search. The default suits the graph's size.
        seed: The seed of that search.
        draw: Saves a picture as .svg, .png or .tex. Implies `minimize`.
        stats: Records sizes and the time of each phase.
        threads: How many threads may be used. By default, all cores.
        format, encoding, delimiter, header, ends: How to read a file. By default, detected.

    Raises:
        ValueError, TypeError: If the graph or an option is not usable. The message says why.
        OSError: If a file is missing, or the picture cannot be written.
    """
    threads, seed = thread_count(threads), whole_number("seed", seed)
    effort = None if effort is None else whole_number("effort", effort)
    how = reading(format, encoding, delimiter, header, ends)
    book, source = _book(graph, how, dividing(page_by, pages, others, by_sign), threads)
    order, obstruction, measured = book.solve(solving(engine, explain, stats, threads))
    best = book.minimize(effort, seed) if order is None and (minimize or draw is not None) else None
    answer = {"order": order, "obstruction": obstruction, "best": best, "stats": measured}
    result = BookResult(
        book, source.nodes or list(book.names()[0]), book.notes(), answer
    )
    if draw is not None:
        result.draw(draw)
    return result


def cluster(
    graph: Any,
    cluster_by: Hashable | None = None,
    *,
    clusters: object = None,
    others: Others = None,
    by_sign: bool = False,
    nodes: Nodes = None,
    bipartite: bool = False,
    engine: Literal["reduction", "spqr"] = "reduction",
    explain: bool = True,
    layout: bool = False,
    draw: FilePath | None = None,
    stats: bool = False,
    threads: int | None = None,
    format: str | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
    header: bool | None = None,
    ends: object = None,
) -> ClusterResult:
    """Decides whether a graph can be drawn without crossings, with its two clusters in regions of their own.

    Args:
        graph: A networkx graph of any class, an iterable of edges, an integer array or the path of a file.
        cluster_by: The attribute of the nodes that gives their cluster. By default, the file's own
            clusters, or the one attribute that splits the nodes in two.
        clusters: The values for cluster 1 and cluster 2.
        nodes: A mapping from each node to its cluster or its attributes, or the path of such a table.
        bipartite: Puts the first end of each edge in cluster 1, and the second in cluster 2. For an
            undirected networkx graph, it takes the attribute "bipartite" of the nodes.
        layout: On "yes", adds integer coordinates.
        draw: Saves a picture as .svg, .png or .tex. Implies `layout`.

    The other keywords, and the errors, are those of `solve`.
    """
    threads, how = thread_count(threads), reading(format, encoding, delimiter, header, ends)
    classes = dividing(cluster_by, clusters, others, by_sign, bipartite)
    clustered, source = _clustered(graph, nodes, how, classes, threads)
    found = clustered.solve(solving(engine, explain, stats, threads), bool(layout) or draw is not None)
    answer = dict(zip(("embedding", "obstruction", "stats"), found, strict=True))
    notes = clustered.notes()
    result = ClusterResult(clustered, source.nodes_named(clustered.names()[0]), notes, answer)
    if draw is not None:
        result.draw(draw)
    return result


def verify(
    graph: Any,
    result: BookResult | ClusterResult | Mapping[str, Any] | Iterable[Hashable] | FilePath,
    *,
    page_by: Hashable | None = None,
    pages: object = None,
    cluster_by: Hashable | None = None,
    clusters: object = None,
    others: Others = None,
    by_sign: bool = False,
    nodes: Nodes = None,
    bipartite: bool = False,
    format: str | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
    header: bool | None = None,
    ends: object = None,
) -> Verdict:
    """Checks a result against its graph. The verdict is true if the result is right.

    Args:
        result: What `solve` or `cluster` returned; their JSON, as a dict or the path of a file; or an order
            of the nodes.

    Give the graph, and the keywords that choose its classes, as they were given for the result.
    """
    saved: bytes | None = None
    if isinstance(result, BookResult | ClusterResult):
        saved = result.to_json().encode()
    elif isinstance(result, Mapping):
        saved = json.dumps(result).encode()
    elif isinstance(result, str | os.PathLike):
        saved = Path(result).read_bytes()
    elif not isinstance(result, Iterable):
        raise TypeError(f"expected a result, a dict, an order or a path, not {type(result).__name__}")
    how, threads = reading(format, encoding, delimiter, header, ends), thread_count(None)
    if saved is not None and _native.is_clustered(saved):
        classes = dividing(cluster_by, clusters, others, by_sign, bipartite)
        return Verdict(*_clustered(graph, nodes, how, classes, threads)[0].verify(saved))
    book, source = _book(graph, how, dividing(page_by, pages, others, by_sign), threads)
    if saved is None and isinstance(result, Iterable):
        name_of = source.name_of()
        saved = json.dumps([name_of.get(node, str(node)) for node in result]).encode()
    return Verdict(*book.verify(saved or b""))


def generate(n: int, m: int, *, seed: int = 0, shuffle: bool = True) -> list[tuple[int, int, int]]:
    """A random instance that has an order: m edges (u, v, page) on the nodes 0 to n - 1.

    m is at most 3n - 6, and some nodes may have no edge. With `shuffle=False`, 0, 1, 2, ... is an order. A
    seed gives the same edges as it does for the command, on every platform.
    """
    return _native.generate(
        whole_number("n", n), whole_number("m", m), whole_number("seed", seed), bool(shuffle)
    )

"""From networkx graphs, edges, arrays and paths to a native network."""

import csv
import io
import os
import sys
from array import array
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from . import _native
from ._options import text

Column = tuple[str, Sequence[str], bytes]


@dataclass
class Source:
    """A network with the user's node for each name. A file's nodes are its names, and are not listed."""

    network: _native.Network
    nodes: list[Hashable]
    ids: list[str]

    def name_of(self) -> dict[Hashable, str]:
        return dict(zip(self.nodes, self.ids, strict=True))

    def nodes_named(self, ids: list[str]) -> list[Hashable]:
        node = dict(zip(self.ids, self.nodes, strict=True))
        return [node.get(name, name) for name in ids]


def is_path(value: object) -> bool:
    return isinstance(value, str | os.PathLike)


def load(
    graph: Any,
    reading: Mapping[str, Sequence[str]],
    threads: int,
    by: str | None,
    *,
    clusters: bool,
    extra: Iterable[Hashable] = (),
) -> Source:
    """Keeps the attributes of the vertices if `clusters`, or else of the edges. Adds the `extra` nodes."""
    if is_path(graph):
        os.stat(graph)
        return Source(_native.Network.read(graph, reading, None if clusters else by, threads), [], [])
    if given := [name for name in reading if name != "encoding"]:
        raise TypeError(f"{given[0]} applies only to a graph that is read from a file")
    # An array can only have been made if numpy is loaded already.
    numpy = sys.modules.get("numpy")
    if numpy and isinstance(graph, numpy.ndarray) and graph.dtype.kind in "iu" and not extra:
        return _from_array(numpy, graph)
    if numpy and isinstance(graph, numpy.ndarray):
        if graph.dtype.kind == "f" and graph.size:
            raise TypeError(f"an array of edges must hold integers, not {graph.dtype}")
        graph = graph.tolist()
    if hasattr(graph, "is_multigraph"):
        return _from_edges(graph.edges(data=not clusters), dict(graph.nodes(data=True)), extra, by, clusters)
    if type(graph).__module__.startswith("networkx.") and type(graph).__name__.endswith("EdgeView"):
        graph = graph(data=True)
    if isinstance(graph, Mapping | bytes) or not isinstance(graph, Iterable):
        raise TypeError(
            f"expected a networkx graph, an iterable of edges, an integer array or a path, not {type(graph).__name__}"
        )
    return _from_edges(graph, {}, extra, by, clusters)


def _packed(numbers: Iterable[int]) -> bytes:
    packed = array("I", numbers)
    if sys.byteorder == "big":
        packed.byteswap()
    return packed.tobytes()


def _from_array(numpy: Any, rows: Any) -> Source:
    if rows.ndim != 2 or rows.shape[1] not in (2, 3):
        raise ValueError(f"an array of edges must have the shape (m, 3) or (m, 2), not {rows.shape}")

    def numbered(values: Any) -> tuple[list[Any], bytes]:
        """The distinct values, and the place of each value among them."""
        values = numpy.asarray(values).ravel()
        if values.size and values.min() >= 0 and values.max() < 4 * values.size:
            present = numpy.zeros(int(values.max()) + 1, bool)
            present[values] = True
            distinct, places = numpy.flatnonzero(present), (numpy.cumsum(present, dtype="i4") - 1)[values]
        else:
            distinct, places = numpy.unique(values, return_inverse=True)
        return distinct.tolist(), places.astype("<u4").tobytes()

    nodes, ends = numbered(rows[:, :2])
    columns = [("page", list(map(str, values)), codes) for values, codes in map(numbered, rows.T[2:])]
    ids = list(map(str, nodes))
    return Source(_native.Network.build(ids, ends, columns, []), nodes, ids)


def _from_edges(
    edges: Iterable[Any],
    nodes: dict[Hashable, Any],
    extra: Iterable[Hashable],
    by: str | None,
    clusters: bool,
) -> Source:
    number = {node: index for index, node in enumerate(nodes)}
    ends: list[int] = []
    data: list[Mapping[Any, object]] = []
    for edge in edges:
        try:
            u, v, *rest = [edge] if isinstance(edge, str | bytes) else edge
            ends += number.setdefault(u, len(number)), number.setdefault(v, len(number))
            # networkx lists the edges of a multigraph with their keys, and then their attributes.
            (value,) = rest[1:] if len(rest) == 2 and isinstance(rest[1], Mapping) else rest or [{}]
        except (TypeError, ValueError):
            forms = "(u, v), (u, v, page) or (u, v, attributes) with hashable ends"
            raise TypeError(f"edge number {len(data)} is {edge!r:.80}, but must be {forms}") from None
        data.append(value if isinstance(value, dict | Mapping) else {"page": value})
    for node in extra:
        number.setdefault(node, len(number))
    columns = _columns(list(nodes.values()) if clusters else data, by)
    ids = _distinct_names(list(number))
    network = _native.Network.build(
        ids, _packed(ends), [] if clusters else columns, columns if clusters else []
    )
    return Source(network, list(number), ids)


def _columns(items: Sequence[Mapping[Any, object]], wanted: str | None) -> list[Column]:
    """The wanted attribute; or, if that is not certain, all of them, for the native side to choose from."""
    keys = list(dict.fromkeys(key for item in items for key in item))
    columns: list[Column] = []
    for key in [key for key in keys if str(key) == wanted] or keys:
        code: dict[str, int] = {}
        codes = _packed([code.setdefault(text(item.get(key)), len(code)) for item in items])
        columns.append((str(key), list(code), codes))
    return columns


def _distinct_names(nodes: list[Hashable]) -> list[str]:
    """Names as `str` gives them, unless two nodes, such as 1 and "1", would then be one."""
    for spell in (str, repr):
        names = [spell(node) for node in nodes]
        if len(set(names) - {""}) == len(names):
            return names
    return [f"{node} #{index}" for index, node in enumerate(nodes)]


def add_nodes(source: Source, nodes: Any, reading: Mapping[str, Sequence[str]], by: str | None) -> None:
    """Adds a table of vertices: a file, or a mapping from each node to its cluster or to its attributes."""
    if is_path(nodes):
        return source.network.add_vertex_table(Path(nodes).read_bytes(), os.fspath(nodes), reading, by)
    name_of = source.name_of()
    rows = {
        node: value if isinstance(value, Mapping) else {by or "cluster": value}
        for node, value in nodes.items()
    }
    keys = list(dict.fromkeys(key for row in rows.values() for key in row))
    table = io.StringIO()
    writer = csv.writer(table, quoting=csv.QUOTE_ALL)
    writer.writerow(["id", *keys])
    writer.writerows(
        [name_of.get(node, str(node)), *(text(row.get(key)) for key in keys)] for node, row in rows.items()
    )
    source.network.add_vertex_table(f"sep=,\n{table.getvalue()}".encode(), "nodes", {}, by)

"""From the user's graph and keywords to a native instance, for each problem."""

import os
import time
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from . import _inputs, _native
from ._options import Dividing, Reading, reading_values

FilePath = str | os.PathLike[str]
Nodes = FilePath | Mapping[Any, Any] | None


@dataclass(frozen=True)
class Loaded:
    instance: _native.Instance
    nodes: list[Hashable]
    """The user's node for each vertex."""
    seconds: float


def load_book(graph: Any, reading: Reading, dividing: Dividing, threads: int) -> Loaded:
    start = time.perf_counter()
    source = _inputs.load(graph, reading_values(reading), threads, dividing.by, clusters=False)
    instance = _native.Instance.load("solve", source.network, dividing)
    return Loaded(instance, source.nodes or list(instance.ids()), time.perf_counter() - start)


def load_clusters(graph: Any, nodes: Nodes, reading: Reading, dividing: Dividing, threads: int) -> Loaded:
    start = time.perf_counter()
    if not (nodes is None or _inputs.is_path(nodes) or isinstance(nodes, Mapping)):
        raise TypeError(f"nodes must be a mapping from node to cluster or a path, not {type(nodes).__name__}")
    if dividing.bipartite and hasattr(graph, "is_directed") and not graph.is_directed():
        # Its edges have no first end, but networkx has a convention for the sides.
        dividing = replace(dividing, bipartite=False, by="bipartite")
    values = reading_values(reading)
    extra = list(nodes) if isinstance(nodes, Mapping) else []
    source = _inputs.load(graph, values, threads, dividing.by, clusters=True, extra=extra)
    if nodes is not None:
        _inputs.add_nodes(source, nodes, values, dividing.by)
    instance = _native.Instance.load("cluster", source.network, dividing)
    return Loaded(instance, source.nodes_named(instance.ids()), time.perf_counter() - start)

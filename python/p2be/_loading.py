"""From the user's graph and keywords to a native instance, for each problem."""

import os
import time
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Protocol

from . import _inputs, _native
from ._clusters import ClusterKeywords, add_clusters
from ._graphs import Request, Source
from ._options import Dividing, Reading, reading_values
from ._rules import RuleKeywords, Rules

FilePath = str | os.PathLike[str]


class Frame(Protocol):
    """A frame of pandas or polars, or a series of pandas."""

    def to_dict(self) -> Any: ...


Nodes = FilePath | Mapping[Any, Any] | Frame | None


@dataclass(frozen=True)
class Loaded:
    instance: _native.Instance
    nodes: list[Hashable]
    """The user's node for each vertex."""
    notes: list[str]
    seconds: float
    rules: Rules | None = None


def _instance(problem: str, source: Source, keywords: Dividing | Rules) -> _native.Instance:
    try:
        return _native.Instance.load(problem, source.network, keywords)
    except ValueError as error:
        raise ValueError("\nhelp: ".join([str(error), *source.notes])) from None


def load_book(graph: Any, reading: Reading, dividing: Dividing, threads: int) -> Loaded:
    start = time.perf_counter()
    source = _inputs.load(graph, Request(reading_values(reading), threads, dividing.by, clusters=False))
    instance = _instance("solve", source, dividing)
    return Loaded(
        instance,
        source.nodes or list(instance.ids()),
        source.notes + instance.notes(),
        time.perf_counter() - start,
    )


def load_linear(graph: Any, reading: Reading, keywords: RuleKeywords, threads: int) -> Loaded:
    start = time.perf_counter()
    if keywords.directed and hasattr(graph, "is_directed") and not graph.is_directed():
        raise ValueError(
            "directed=True needs a directed graph, since the edges of this one have no first end"
        )
    by = None if keywords.page_by is None else str(keywords.page_by)
    source = _inputs.load(
        graph, Request(reading_values(reading), threads, by, clusters=False, directed=keywords.directed)
    )
    rules = keywords.named(source.name_of())
    instance = _instance("embed", source, rules)
    nodes = source.nodes or list(instance.ids())
    return Loaded(instance, nodes, source.notes + instance.notes(), time.perf_counter() - start, rules)


def load_clusters(
    problem: str, graph: Any, keywords: ClusterKeywords, reading: Reading, threads: int
) -> Loaded:
    start = time.perf_counter()
    dividing, nodes = keywords.dividing, _inputs.node_table(keywords.nodes)
    if not (nodes is None or _inputs.is_path(nodes) or isinstance(nodes, Mapping)):
        raise TypeError(
            f"nodes must be a mapping from node to cluster, a frame or a path, not {type(nodes).__name__}"
        )
    if dividing.bipartite and hasattr(graph, "is_directed") and not graph.is_directed():
        # Its edges have no first end, but networkx and igraph each have a convention for the sides.
        dividing = replace(dividing, bipartite=False, by="type" if hasattr(graph, "vs") else "bipartite")
    values = reading_values(reading)
    extra = list(nodes) if isinstance(nodes, Mapping) else []
    is_drawn = problem == "diagram"
    only_attribute = None if dividing.further_by or is_drawn else dividing.by
    request = Request(values, threads, only_attribute, clusters=True, extra=extra, looks=is_drawn)
    source = _inputs.load(graph, request)
    if hasattr(graph, "is_directed") and graph.is_directed():
        source.network.set_directed()
    if nodes is not None:
        _inputs.add_nodes(source, nodes, values, dividing.by)
        has_paths = isinstance(nodes, Mapping) and dividing.separator and dividing.by is None
        if has_paths and not any(isinstance(value, Mapping) for value in nodes.values()):
            dividing = replace(dividing, by="cluster")
    if keywords.grouping is not None:
        add_clusters(source, keywords.grouping, dividing.separator)
        dividing = replace(dividing, separator=None)
    instance = _instance(problem, source, dividing)
    return Loaded(
        instance,
        source.nodes_named(instance.ids()),
        source.notes + instance.notes(),
        time.perf_counter() - start,
    )

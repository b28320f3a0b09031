"""Tables with a row for each edge: data frames, lists of dicts, and dicts of columns."""

from collections.abc import Mapping, Sequence
from typing import Any

from . import _native
from ._graphs import Graph, Request
from ._options import is_missing, text

Columns = Mapping[Any, Sequence[Any]]

# How many rows may show which columns hold the ends.
_SAMPLE = 400


def is_frame(value: object) -> bool:
    """Whether it is a frame of pandas or polars."""
    return type(value).__name__ == "LazyFrame" or (hasattr(value, "columns") and hasattr(value, "to_dict"))


def columns_of(frame: Any) -> dict[Any, list[Any]]:
    if type(frame).__name__ == "LazyFrame":
        frame = frame.collect()
    if len(set(frame.columns)) < len(frame.columns):
        raise ValueError("two columns of the frame have the same name")
    return {name: frame[name].to_list() for name in frame.columns}


def from_columns(columns: Columns, request: Request) -> Graph:
    """The ends are found as in a file. A row with one end and nothing else is a node without an edge."""
    header = list(columns)
    rows = [
        list(map(text, row)) for row in zip(*(values[:_SAMPLE] for values in columns.values()), strict=True)
    ]
    by = None if request.clusters else request.by
    places, note = _native.find_ends(request.reading, by, list(map(str, header)), rows)
    sources, targets = (columns[header[place]] for place in places)
    others = {name: columns[name] for place, name in enumerate(header) if place not in places}

    graph = Graph(notes=[note] if note else [])
    edge_rows = []
    for row, ends in enumerate(zip(sources, targets, strict=True)):
        present = [end for end in ends if not is_missing(end)]
        if len(present) < 2 and not all(is_missing(values[row]) for values in others.values()):
            raise ValueError(
                f"row {row} lacks an end: {header[places[0]]!r} and {header[places[1]]!r} must both hold a node"
            )
        try:
            graph.add_nodes(present)
        except TypeError:
            raise TypeError(f"row {row} has the ends {ends!r:.80}, which must be hashable") from None
        if len(present) == 2:
            graph.add_edge(*ends)
            edge_rows.append(row)
    graph.on_edges = {name: [values[row] for row in edge_rows] for name, values in others.items()}
    return graph

"""Tables with a row for each edge: data frames, lists of dicts, and dicts of columns."""

from collections.abc import Callable, Mapping, Sequence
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


def _numbers_rows(index: Any) -> bool:
    """Whether it could be the index that pandas gives a frame by itself."""
    return bool(index.nlevels == 1 and index.name is None and index.dtype.kind in "iu")


def with_ends_of_index(frame: Any, request: Request) -> Any:
    """The frame with its index as columns, if an end of the edges stands there, as it does after `groupby`."""
    index = getattr(frame, "index", None)
    if index is None or _numbers_rows(index) or any(name in frame.columns for name in index.names):
        return frame
    wide = frame.rename_axis(
        [name or f"level {level}" for level, name in enumerate(index.names)]
    ).reset_index()
    sample = columns_of(wide.head(_SAMPLE))
    first, *others = (set(map(text, values)) for values in sample.values())
    own = others[index.nlevels - 1 :]
    if len(own) > 1 and "ends" not in request.reading:
        is_end = index.nlevels > 1 or first & own[0] or str(index.name).lower() in ("source", "from")
        if own[0] & own[1] or not is_end:
            return frame
    elif len(own) > 1 and not {*request.reading["ends"]} & set(map(str, index.names)):
        return frame
    return wide if min(_find_ends(sample, request)[0]) < index.nlevels else frame


def _find_ends(columns: Columns, request: Request) -> tuple[Sequence[int], str | None]:
    rows = [
        list(map(text, row)) for row in zip(*(values[:_SAMPLE] for values in columns.values()), strict=True)
    ]
    by = None if request.clusters else request.by
    return _native.find_ends(request.reading, by, list(map(str, columns)), rows)


def node_names(frame: Any, columns: dict[Any, list[Any]], known: Callable[[], set[str]]) -> list[Any]:
    """The nodes of a frame with a row for each. A column that holds them is taken out of `columns`.

    An index of numbers without a name may be the nodes, or only what is left of the rows' numbers after sorting or
    filtering. Then it counts only if it has more of the `known` names than the column that could hold them.
    """
    index = getattr(frame, "index", None)
    rows = list(range(len(next(iter(columns.values()), ()))) if index is None else index)
    is_counted = rows == list(range(len(rows)))
    if len(columns) < 2 or not (is_counted or _numbers_rows(index)):
        return rows
    usual = [name for name in columns if str(name).lower() in ("id", "node", "name")]
    column = (usual or list(columns))[0]
    if not (usual and is_counted):
        names = known()
        if len(names.intersection(map(text, rows))) > len(names.intersection(map(text, columns[column]))):
            return rows
    return columns.pop(column)


def from_columns(columns: Columns, request: Request) -> Graph:
    """The ends are found as in a file. A row with one end and nothing else is a node without an edge."""
    header = list(columns)
    places, note = _find_ends(columns, request)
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

"""Adjacency matrices. Entry (i, j) is an edge from i to j with a weight, and a symmetric one has each edge once."""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any

from ._frames import columns_of
from ._graphs import Graph
from ._options import is_missing

NOTE = 'each row was read as an edge; if this square is an adjacency matrix, use format="matrix"'


def _graph(
    rows: Sequence[Hashable], columns: Sequence[Hashable], entries: Iterable[tuple[int, int, Any]]
) -> Graph:
    if len(set(rows)) < len(rows):
        raise ValueError("two rows of the matrix have the same name")
    graph = Graph()
    graph.add_nodes([*rows, *columns])
    numbers = [graph.number[column] for column in columns]
    weights = {
        (i, numbers[j]): entry for i, j, entry in entries if not is_missing(entry) and entry not in (0, "")
    }
    if all(weights.get((v, u)) == entry for (u, v), entry in weights.items()):
        weights = {(u, v): entry for (u, v), entry in weights.items() if u <= v}
        graph.is_folded = True
    graph.ends = [end for ends in weights for end in ends]
    graph.on_edges = {"weight": list(weights.values())}
    if len(graph.number) == len(rows) + len(columns) > 0:
        graph.on_nodes = {"mode": [1] * len(rows) + [2] * len(columns)}
        graph.notes.append("the rows and the columns of the matrix are different nodes")
    return graph


def _numbered(height: int, width: int) -> tuple[Sequence[Hashable], Sequence[Hashable]]:
    if height == width:
        return range(height), range(width)
    return [("row", i) for i in range(height)], [("column", j) for j in range(width)]


def from_sparse(matrix: Any) -> Graph:
    if len(matrix.shape) != 2:
        raise ValueError(f"a matrix must have two dimensions, not the shape {matrix.shape}")
    entries = matrix.tocoo(copy=True)
    entries.sum_duplicates()
    triples = zip(entries.row.tolist(), entries.col.tolist(), entries.data.tolist(), strict=True)
    return _graph(*_numbered(*matrix.shape), triples)


def from_rows(matrix: Any) -> Graph:
    """From a dense array, or from lists."""
    try:
        rows = [list(row) for row in (matrix.tolist() if hasattr(matrix, "tolist") else matrix)]
    except TypeError:
        raise TypeError(f"a matrix must be rows of entries, not this {type(matrix).__name__}") from None
    width = len(rows[0]) if rows else 0
    if any(len(row) != width for row in rows):
        raise ValueError("the rows of the matrix differ in length")
    triples = ((i, j, entry) for i, row in enumerate(rows) for j, entry in enumerate(row))
    return _graph(*_numbered(len(rows), width), triples)


def row_names(frame: Any) -> list[Hashable] | None:
    """The index of a pandas frame, unless it only counts the rows."""
    index = list(getattr(frame, "index", ()))
    return None if index == list(range(len(index))) else index


def is_labelled_square(frame: Any) -> bool:
    """Whether the rows have the names of the columns. Numbers from 0 show that only beyond three columns."""
    if (
        not hasattr(frame, "index")
        or len(frame.index) != len(frame.columns)
        or set(frame.index) != set(frame.columns)
    ):
        return False
    return row_names(frame) is not None or len(frame.columns) > 3


def from_frame(frame: Any) -> Graph:
    """Without an index, the rows are named by a first column of text, or else as the columns are."""
    columns = columns_of(frame)
    rows = row_names(frame)
    first = next(iter(columns), None)
    if (
        rows is None
        and columns
        and (len(columns[first]) + 1 == len(columns) or all(isinstance(cell, str) for cell in columns[first]))
    ):
        rows = columns.pop(first)
    height = len(next(iter(columns.values()), ()))
    if rows is None and height != len(columns):
        raise ValueError(
            f"the matrix has {height} rows and {len(columns)} columns, and its rows have no names"
        )
    triples = ((i, j, entry) for j, values in enumerate(columns.values()) for i, entry in enumerate(values))
    if rows is None:
        return _graph(list(columns), list(columns), triples)
    # A frame from a file has its numbers as text above the columns.
    by_text = {str(row): row for row in rows}
    return _graph(rows, [by_text.get(str(name), name) for name in columns], triples)

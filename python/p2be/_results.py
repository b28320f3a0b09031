"""What the functions return. Results hold the user's own nodes, and can be pickled."""

import json
import os
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import cos, sin, tau
from typing import Any, ClassVar

from . import _native
from ._options import solving

Point = tuple[int, int]

# A notebook shows larger graphs as text, since their pictures can take long to make.
_MOST_SHOWN = 1000

# The layout of a pickled state. Each release must go on reading all earlier ones.
_PICKLE_FORMAT = 1


@dataclass(frozen=True)
class Obstruction:
    """Edges of the input that alone are a "no", and a "yes" once any one of them is removed."""

    kind: str
    """k4, k23, nonplanar, alternation or splitter; for clusters, nonplanar or separation."""
    reason: str
    """Why, in a sentence."""
    edges: list[tuple[Any, ...]]
    """Each is (u, v, page) with page 1 or 2, or for clusters (u, v)."""


@dataclass(frozen=True)
class BestOrder:
    """The order with the fewest crossings that the search found."""

    order: list[Hashable]
    crossings: int
    lower_bound: int
    """No order has fewer crossings than this."""

    @property
    def optimal(self) -> bool:
        """Whether it is proved that no order is better."""
        return self.crossings == self.lower_bound


@dataclass(frozen=True)
class Layout:
    """A drawing on the grid, with cluster 1 at y > 0 and cluster 2 at y < 0."""

    vertices: dict[Hashable, Point]
    edges: dict[tuple[Hashable, Hashable], list[Point]]
    """The points of each edge, from its first end to its second."""


@dataclass(frozen=True)
class Verdict:
    """Whether a result is right, and why. It is true if the result is."""

    valid: bool
    reason: str

    def __bool__(self) -> bool:
        return self.valid


class _Result:
    """What both kinds of result share. The answer is kept in vertex numbers, and translated when asked for."""

    _load: ClassVar[Any]

    def __init__(self, graph: Any, nodes: list[Hashable], notes: list[str], answer: dict[str, Any]) -> None:
        self._graph, self._nodes, self._notes, self._answer = graph, nodes, notes, answer

    def __getstate__(self) -> dict[str, Any]:
        graph = (self._graph.names(), self._graph.classes(), self._graph.dump())
        return {
            "format": _PICKLE_FORMAT,
            "graph": graph,
            "nodes": self._nodes,
            "notes": self._notes,
            "answer": self._answer,
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        if state["format"] > _PICKLE_FORMAT:
            raise ValueError("this result was pickled by a newer release of p2be")
        _Result.__init__(self, self._load(*state["graph"]), state["nodes"], state["notes"], state["answer"])

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, _Result)
            and type(other) is type(self)
            and self.__getstate__() == other.__getstate__()
        )

    @property
    def vertices(self) -> int:
        """How many vertices there are."""
        return len(self._nodes)

    @property
    def notes(self) -> list[str]:
        """What was assumed, chosen or dropped on the way from the input."""
        return list(self._notes)

    @property
    def stats(self) -> dict[str, Any] | None:
        """Sizes and seconds per phase, as in the command's JSON, if `stats=True` was given."""
        counts, times = self._answer["stats"]
        stats: dict[str, Any] = {}
        for name, count in counts:
            group, _, part = name.rpartition(".")
            (stats.setdefault(group, {}) if group else stats)[part] = count
        return stats | {"seconds": dict(times)} if counts else None

    @cached_property
    def obstruction(self) -> Obstruction | None:
        """On "no", the edges that show why, unless `explain=False` was given."""
        return self._obstruction(self._nodes)

    def _obstruction(self, names: Sequence[Hashable]) -> Obstruction | None:
        if self._answer["obstruction"] is None:
            return None
        kind, reason, edges = self._answer["obstruction"]
        return Obstruction(kind, reason, [(names[u], names[v], *page) for u, v, *page in edges])

    def _obstruction_edges(self) -> Any:
        """The edges of the obstruction, which is found now if it was skipped."""
        found = self._answer["obstruction"] or self._solve_again()[1]
        return found[2]

    def _solve_again(self) -> Any:
        raise NotImplementedError

    def _fields(self, names: list[str]) -> dict[str, Any]:
        raise NotImplementedError

    def _picture(self) -> _native.Picture:
        raise NotImplementedError

    def to_json(self) -> str:
        """The result as the command's `--json` writes it, with each node as a string."""
        names = self._graph.names()[0]
        obstruction = self._obstruction(names)
        fields = self._fields(names) | {"obstruction": obstruction and vars(obstruction), "stats": self.stats}
        return json.dumps(
            {key: value for key, value in fields.items() if value is not None}, ensure_ascii=False
        )

    def svg(self) -> str:
        """The picture, as an SVG document."""
        return self._picture().svg()

    def draw(self, path: str | os.PathLike[str]) -> None:
        """Saves the picture as .svg, .png or .tex."""
        self._picture().save(path)

    def _repr_svg_(self) -> str | None:
        return self.svg() if self.vertices <= _MOST_SHOWN else None


class BookResult(_Result):
    """The answer of `solve`. It is true if there is a crossing-free order."""

    __module__ = "p2be"
    _load = _native.Book.load
    _graph: _native.Book

    def __bool__(self) -> bool:
        return self.embeddable

    def __repr__(self) -> str:
        why = f", obstruction={self.obstruction.kind!r}" if self.obstruction else ""
        best = f", crossings={self.best.crossings}" if self.best else ""
        return f"BookResult(embeddable={self.embeddable}, vertices={self.vertices}, pages={self.pages}{why}{best})"

    @property
    def embeddable(self) -> bool:
        """Whether there is an order in which no two edges of one page cross."""
        return self._answer["order"] is not None

    @property
    def pages(self) -> tuple[str, str]:
        """The names of page 1 and page 2."""
        return self._graph.classes()

    @cached_property
    def order(self) -> list[Hashable] | None:
        """On "yes", all nodes from left to right."""
        return [self._nodes[v] for v in self._answer["order"]] if self.embeddable else None

    @cached_property
    def best(self) -> BestOrder | None:
        """On "no", the order with the fewest crossings, if `minimize=True` was given."""
        return self._best(self._nodes)

    def _best(self, names: Sequence[Hashable]) -> BestOrder | None:
        best = self._answer["best"]
        return BestOrder([names[v] for v in best[0]], *best[1:]) if best else None

    @cached_property
    def _shown_order(self) -> Any:
        return (
            self._answer["order"]
            if self.embeddable
            else (self._answer["best"] or self._graph.minimize(None, 0))[0]
        )

    def positions(self, *, circular: bool = False) -> dict[Hashable, tuple[float, float]]:
        """Positions for `networkx.draw`: along the x axis, or around a circle, where each page is plane.

        On "no" they follow the best order, which is searched for now if need be.
        """
        step = tau / max(self.vertices, 1)
        places = enumerate(self._nodes[v] for v in self._shown_order)
        return {
            node: (cos(step * at), sin(step * at)) if circular else (float(at), 0.0) for at, node in places
        }

    def draw(self, path: str | os.PathLike[str], *, obstruction_only: bool = False) -> None:
        """Saves the arc diagram as .svg, .png or .tex.

        On "no" it shows the best order with the obstruction highlighted, or the obstruction alone.
        """
        alone = obstruction_only and not self.embeddable
        (self._graph.picture(None, self._obstruction_edges()) if alone else self._picture()).save(path)

    def _solve_again(self) -> Any:
        return self._graph.solve(solving())

    def _picture(self) -> _native.Picture:
        return self._graph.picture(self._shown_order, [] if self.embeddable else self._obstruction_edges())

    def _fields(self, names: list[str]) -> dict[str, Any]:
        order, best = (
            [names[v] for v in self._answer["order"]] if self.embeddable else None,
            self._best(names),
        )
        head = {"embeddable": self.embeddable, "vertices": self.vertices, "pages": self.pages}
        return head | {"order": order, "obstruction": None, "best": best and vars(best)}


class ClusterResult(_Result):
    """The answer of `cluster`. It is true if the graph is c-planar."""

    __module__ = "p2be"
    _load = _native.Clustered.load
    _graph: _native.Clustered

    def __bool__(self) -> bool:
        return self.c_planar

    def __repr__(self) -> str:
        why = f", obstruction={self.obstruction.kind!r}" if self.obstruction else ""
        return f"ClusterResult(c_planar={self.c_planar}, vertices={self.vertices}, clusters={self.clusters}{why})"

    @property
    def c_planar(self) -> bool:
        """Whether the graph can be drawn without crossings, each cluster in a region of its own."""
        return self._answer["embedding"] is not None

    @property
    def clusters(self) -> tuple[str, str]:
        """The names of cluster 1 and cluster 2."""
        return self._graph.classes()

    @cached_property
    def rotation(self) -> dict[Hashable, list[Hashable]] | None:
        """On "yes", the neighbours of each node, clockwise."""
        return self._rotation(self._nodes) if self.c_planar else None

    @cached_property
    def boundary(self) -> list[tuple[Hashable, Hashable]] | None:
        """On "yes", the edges between the clusters as the dividing curve meets them, cluster 1's end first."""
        return self._boundary(self._nodes) if self.c_planar else None

    @cached_property
    def layout(self) -> Layout | None:
        """On "yes", the coordinates, if `layout=True` was given."""
        return self._layout(self._nodes) if self.c_planar else None

    def _rotation(self, names: Sequence[Hashable]) -> dict[Hashable, list[Hashable]]:
        return {names[v]: [names[w] for w in around] for v, around in enumerate(self._answer["embedding"][0])}

    def _boundary(self, names: Sequence[Hashable]) -> list[tuple[Hashable, Hashable]]:
        return [(names[u], names[v]) for u, v in self._answer["embedding"][1]]

    def _layout(self, names: Sequence[Hashable]) -> Layout | None:
        if self._answer["embedding"][2] is None:
            return None
        points, edges = self._answer["embedding"][2]
        return Layout(
            dict(zip(names, points, strict=True)), {(names[u], names[v]): list(line) for u, v, line in edges}
        )

    @cached_property
    def _shown_layout(self) -> Any:
        return self._answer["embedding"][2] or self._solve_again()[0][2]

    def _require_yes(self, wanted: str) -> None:
        if not self.c_planar:
            raise ValueError(f"the graph is not c-planar, so it has no {wanted}")

    def positions(self) -> dict[Hashable, Point]:
        """Positions for `networkx.draw`, from a layout that is made now if need be.

        networkx draws straight lines, so the few edges that bend in the layout may cross others there.
        """
        self._require_yes("positions")
        return dict(zip(self._nodes, self._shown_layout[0], strict=True))

    def planar_embedding(self) -> Any:
        """The rotation as a `networkx.PlanarEmbedding`."""
        self._require_yes("embedding")
        import networkx

        embedding = networkx.PlanarEmbedding()
        embedding.add_nodes_from(self._nodes)
        embedding.set_data(self.rotation)
        return embedding

    def _solve_again(self) -> Any:
        return self._graph.solve(solving(), True)

    def _picture(self) -> _native.Picture:
        if self.c_planar:
            return self._graph.picture(self._shown_layout, [])
        return self._graph.picture(None, self._obstruction_edges())

    def _fields(self, names: list[str]) -> dict[str, Any]:
        fields: dict[str, Any] = {
            "c_planar": self.c_planar,
            "vertices": self.vertices,
            "clusters": self.clusters,
        }
        if self.c_planar:
            fields |= {"rotation": self._rotation(names), "boundary": self._boundary(names)}
            if layout := self._layout(names):
                edges = [{"ends": ends, "points": points} for ends, points in layout.edges.items()]
                fields["layout"] = {"vertices": layout.vertices, "edges": edges}
        return fields

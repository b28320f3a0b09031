"""What the functions return. Results hold the user's own nodes, and can be pickled."""

import json
import os
from collections.abc import Hashable
from dataclasses import asdict, dataclass, field
from functools import cached_property
from math import cos, sin, tau
from typing import TYPE_CHECKING, Any, ClassVar

from . import _native, _pickles
from ._loading import Loaded
from ._options import Solving
from ._pictures import Html, Style, View
from ._rules import Rules
from ._tree import Border, Cluster

if TYPE_CHECKING:
    from typing_extensions import Self

Point = tuple[int, int]

# A notebook shows larger graphs as text, since their pictures can take long to make.
_MOST_SHOWN = 1000


@dataclass(frozen=True)
class Obstruction:
    """Edges of the input that alone are a "no", and a "yes" once any one of them is removed."""

    kind: str
    """k4, k23, nonplanar, alternation, splitter or groups; for clusters, nonplanar or separation."""
    reason: str
    """Why, in a sentence."""
    edges: list[tuple[Any, ...]]
    """Each is (u, v, page) with page 1 or 2, or for clusters (u, v)."""
    clusters: list[int] | None = field(default=None, kw_only=True, compare=False, repr=False)
    """For clusters: those that it needs, by their indices in the result's `tree`."""
    groups: list[int] | None = field(default=None, kw_only=True, compare=False, repr=False)
    """The same for groups on the spine."""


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
    undecided: bool = False
    """Whether it is not valid only because a search could not be finished."""

    def __bool__(self) -> bool:
        return self.valid


class _Result:
    """A view of a native answer, whose vertex numbers become the user's nodes when they are asked for."""

    _problem: ClassVar[str]

    def __init__(self, loaded: Loaded, answer: _native.Answer) -> None:
        self._instance = loaded.instance
        self._nodes = loaded.nodes
        self._notes = loaded.notes
        self._rules = loaded.rules
        self._answer = answer

    @classmethod
    def _solved(cls, loaded: Loaded, solving: Solving) -> "Self":
        try:
            return cls(loaded, loaded.instance.solve(solving, loaded.seconds))
        except BaseException as stop:
            if isinstance(answer := vars(stop).get("result"), _native.Answer):
                vars(stop)["result"] = cls(loaded, answer)
            raise

    def __getstate__(self) -> _pickles.State:
        return {
            "format": _pickles.FORMAT,
            "ids": self._instance.ids(),
            "labels": self._instance.labels(),
            "dump": self._instance.dump(),
            "nodes": self._nodes,
            "notes": self._notes,
            "answer": self.to_json(),
            "rules": self._rules and asdict(self._rules),
        }

    def __setstate__(self, state: _pickles.State) -> None:
        state = _pickles.current(state, self._problem)
        self._rules = Rules(**state["rules"]) if state.get("rules") else None
        self._instance = _native.Instance.restore(
            self._problem, state["ids"], state["labels"], state["dump"], self._rules
        )
        self._nodes = state["nodes"]
        self._notes = state["notes"]
        self._answer = self._instance.answer(state["answer"])

    def __bool__(self) -> bool:
        return self._answer.decision() is True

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
        stats: dict[str, Any] | None = self._json.get("stats")
        return stats

    @cached_property
    def obstruction(self) -> Obstruction | None:
        """On "no", the edges that show why, unless `explain=False` was given."""
        found = self._fields["obstruction"]
        if found is None:
            return None
        edges = [(self._nodes[u], self._nodes[v], *page) for u, v, *page in found["edges"]]
        return Obstruction(found["kind"], found["reason"], edges, groups=found["groups"])

    @cached_property
    def _fields(self) -> dict[str, Any]:
        return self._answer.fields()

    @cached_property
    def _json(self) -> dict[str, Any]:
        fields: dict[str, Any] = json.loads(self.to_json())
        return fields

    @cached_property
    def _shown(self) -> _native.Answer:
        """The answer with all that its picture needs, which is found now if it was not asked for."""
        return self._answer.completed(obstruction_only=False)

    @cached_property
    def tree(self) -> list[Cluster]:
        """The clusters or the groups, each after its parent."""
        return [
            Cluster(
                entry["name"],
                entry["parent"],
                list(map(self._end, entry["vertices"])),
                list(map(self._edge, entry["boundary"])) if "boundary" in entry else None,
            )
            for entry in self._json.get("tree", [])
        ]

    @cached_property
    def _node_of(self) -> dict[str, Hashable]:
        return dict(zip(self._instance.ids(), self._nodes, strict=True))

    def _end(self, end: str | dict[str, int]) -> Hashable:
        return self._node_of[end] if isinstance(end, str) else Border(end["cluster"])

    def _edge(self, ends: list[Any]) -> tuple[Hashable, Hashable]:
        return self._end(ends[0]), self._end(ends[1])

    def _named(self, vertices: list[int]) -> list[Hashable]:
        return [self._nodes[v] for v in vertices]

    def _positions(self, order: list[int], circular: bool) -> dict[Hashable, tuple[float, float]]:
        step = tau / max(self.vertices, 1)
        places = enumerate(self._named(order))
        return {
            node: (cos(step * at), sin(step * at)) if circular else (float(at), 0.0) for at, node in places
        }

    def _classes(self) -> tuple[str, str]:
        first, second = self._instance.classes()
        return first, second

    def _picture(self, style: Style) -> _native.Picture:
        return self._shown.picture(obstruction_only=False, style=style)

    def to_json(self) -> str:
        """The result as the command's `--json` writes it, with each node as a string."""
        return self._answer.json()

    def svg(
        self, *, view: View = None, plain: bool = False, title: str | None = None, legend: bool = True
    ) -> str:
        """The picture, as an SVG document.

        Args:
            view: An order has the views "arcs", "circle" and "pages".
            plain: The graph alone, without marks on crossings, an obstruction, or words about them.
            title: What stands above it.
            legend: Whether the legend stands below it.
        """
        return self._picture(Style(view, plain, title, legend)).svg()

    def html(
        self, *, view: View = None, plain: bool = False, title: str | None = None, legend: bool = True
    ) -> str:
        """A web page on which to explore the picture. A notebook shows it."""
        return Html(self._picture(Style(view, plain, title, legend)).html())

    def draw(
        self,
        path: str | os.PathLike[str],
        *,
        view: View = None,
        plain: bool = False,
        title: str | None = None,
        legend: bool = True,
    ) -> None:
        """Saves the picture as .svg, .pdf, .png, .tex or .html."""
        self._picture(Style(view, plain, title, legend)).save(path)

    def _repr_svg_(self) -> str | None:
        return self.svg() if self.vertices <= _MOST_SHOWN else None


class BookResult(_Result):
    """The answer of `solve`. It is true if there is a crossing-free order."""

    __module__ = "p2be"
    _problem = "solve"

    def __repr__(self) -> str:
        why = f", obstruction={self.obstruction.kind!r}" if self.obstruction else ""
        best = f", crossings={self.best.crossings}" if self.best else ""
        return f"BookResult(embeddable={self.embeddable}, vertices={self.vertices}, pages={self.pages}{why}{best})"

    @property
    def embeddable(self) -> bool:
        """Whether there is an order in which no two edges of one page cross."""
        return bool(self)

    @property
    def pages(self) -> tuple[str, str]:
        """The names of page 1 and page 2."""
        return self._classes()

    @cached_property
    def order(self) -> list[Hashable] | None:
        """On "yes", all nodes from left to right."""
        return self._named(self._fields["order"]) if self.embeddable else None

    @cached_property
    def best(self) -> BestOrder | None:
        """On "no", the order with the fewest crossings, if `minimize=True` was given."""
        best = self._fields["best"]
        return (
            None
            if best is None
            else BestOrder(self._named(best["order"]), best["crossings"], best["lower_bound"])
        )

    def positions(self, *, circular: bool = False) -> dict[Hashable, tuple[float, float]]:
        """Positions for `networkx.draw`: along the x axis, or around a circle, where each page is plane.

        On "no" they follow the best order, which is searched for now if need be.
        """
        shown = self._shown.fields()
        return self._positions(shown["order"] if self.embeddable else shown["best"]["order"], circular)

    def draw(
        self,
        path: str | os.PathLike[str],
        *,
        obstruction_only: bool = False,
        view: View = None,
        plain: bool = False,
        title: str | None = None,
        legend: bool = True,
    ) -> None:
        """Saves the picture as .svg, .pdf, .png, .tex or .html.

        On "no" it shows the best order with the obstruction highlighted, or the obstruction alone.
        """
        shown = self._answer.completed(obstruction_only=True) if obstruction_only else self._shown
        shown.picture(bool(obstruction_only), Style(view, plain, title, legend)).save(path)

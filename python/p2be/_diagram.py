"""`diagram`, and what it returns."""

from __future__ import annotations

import sys
from collections.abc import Hashable
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ._clusters import ClusterKeywords
from ._extras import Scales
from ._loading import FilePath, Nodes, load_clusters
from ._options import ClusterOthers, Reading, Solving, thread_count
from ._results import Point
from ._tree_result import Diagram, _TreeResult

if sys.version_info >= (3, 11):
    from typing import Unpack
elif TYPE_CHECKING:
    from typing_extensions import Unpack


class DiagramResult(_TreeResult):
    """The answer of `diagram`. A notebook shows its picture."""

    __module__ = "p2be"
    _problem = "diagram"

    def __repr__(self) -> str:
        return (
            f"DiagramResult(vertices={self.vertices}, clusters={len(self.tree)}, crossings={self.crossings})"
        )

    @property
    def c_planar(self) -> bool:
        """Whether the edges that are drawn need no crossing. Then they have none."""
        return bool(self._json["c_planar"])

    @property
    def crossings(self) -> int:
        """At how many points two edges cross."""
        return int(self._json["diagram"]["crossings"])

    @cached_property
    def diagram(self) -> Diagram:
        """The coordinates."""
        return self._diagram(self._json["diagram"])

    @cached_property
    def obstruction(self) -> None:
        """None: it is `cluster` that says why a graph needs a crossing."""
        return None

    def positions(self) -> dict[Hashable, Point]:
        """The middle of each node, with y upwards as for `networkx.draw`."""
        return self.diagram._centers()


def diagram(
    graph: Any,
    cluster_by: object = None,
    *,
    cluster_separator: str | None = None,
    clusters: object = None,
    others: ClusterOthers = None,
    by_sign: bool = False,
    nodes: Nodes = None,
    bipartite: bool = False,
    effort: int | None = None,
    seed: int = 0,
    time_limit: float | None = None,
    draw: FilePath | None = None,
    color_by: Hashable | None = None,
    width_by: Hashable | None = None,
    stats: bool = False,
    threads: int | None = None,
    **reading: Unpack[Reading],
) -> DiagramResult:
    """Draws any graph, with clusters or without, as boxes and lines with few crossings.

    A directed graph gets arrows. Nodes and edges may have the attributes label, color, style, and for nodes shape and
    fillcolor, as in Graphviz.

    Args:
        cluster_by: As for `cluster`. By default, the file's own clusters, an attribute called "cluster", or none.
        effort: How many drawings are tried. The default falls as the graph grows.
        time_limit: Ends the search after so many seconds. It can also be interrupted.
        draw: Saves the picture as .svg, .pdf, .png, .tex or .html, or as .gv with positions.
        color_by, width_by: As for `solve`.

    The other keywords, and the errors, are those of `cluster`.
    """
    threads = thread_count(threads)
    solving = Solving("reduction", True, stats, threads, effort=effort, seed=seed, time_limit=time_limit)
    keywords = ClusterKeywords.of(cluster_by, cluster_separator, clusters, others, by_sign, nodes, bipartite)
    loaded = load_clusters("diagram", graph, keywords, reading, threads, Scales(color_by, width_by))
    result = DiagramResult._solved(loaded, solving)
    if draw is not None:
        result.draw(draw)
    return result

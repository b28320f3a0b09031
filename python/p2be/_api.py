"""The functions of the module. Their keywords mirror the options of the command."""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from . import _native
from ._cluster_result import ClusterResult
from ._clusters import ClusterKeywords
from ._diagram import DiagramResult
from ._embed import EmbedResult
from ._extras import NO_SCALES, Extras, Scales
from ._loading import FilePath, Loaded, Nodes, load_book, load_clusters, load_linear
from ._options import ClusterOthers, Dividing, Reading, Solving, seconds, thread_count, whole_number
from ._pictures import View
from ._results import BookResult, Verdict
from ._rules import Constraints, Count, EachPage, RuleKeywords, Spine

if sys.version_info >= (3, 11):
    from typing import Unpack
elif TYPE_CHECKING:
    from typing_extensions import Unpack

Others = Literal[1, 2, "drop"] | None


def solve(
    graph: Any,
    page_by: Hashable | None = None,
    *,
    pages: object = None,
    others: Others = None,
    by_sign: bool = False,
    group_by: object = None,
    group_separator: str | None = None,
    grouped: bool = False,
    nodes: Nodes = None,
    engine: Literal["reduction", "spqr"] = "reduction",
    explain: bool = True,
    minimize: bool = False,
    effort: int | None = None,
    seed: int = 0,
    time_limit: float | None = None,
    draw: FilePath | None = None,
    view: View = None,
    color_by: Hashable | None = None,
    width_by: Hashable | None = None,
    stats: bool = False,
    threads: int | None = None,
    **reading: Unpack[Reading],
) -> BookResult:
    """Finds an order of the nodes in which no two edges of one page cross, or shows why there is none.

    Args:
        graph: A graph of networkx or igraph; a pandas or polars frame, a list of dicts or a dict of columns;
            an iterable of (u, v, page) or (u, v, attributes); an integer array with the columns u, v and
            page; a dict of neighbours; a sparse matrix; or the path of a file.
        page_by: The attribute of the edges that gives their page. By default, the one that plainly does.
        pages: The values for page 1 and page 2.
        others: Where edges with any other value go. By default they are an error.
        by_sign: Puts negative numbers on page 2 and the rest on page 1.
        group_by: Groups of nodes that must take consecutive places, given as `cluster_by` of `cluster` is.
        group_separator: Values are paths with this between their parts. Without `group_by`, the nodes are.
        grouped: The groups are the file's own clusters.
        nodes: A table of the nodes with their attributes, as for `cluster`.
        engine: "spqr" is the algorithm of Angelini, Di Bartolomeo and Di Battista.
        explain: Whether a "no" comes with an obstruction.
        minimize: On "no", searches for the order with the fewest crossings. It can be interrupted.
        effort: The steps of that search. The default suits the graph's size.
        seed: The seed of that search.
        time_limit: The seconds that it spends, unless it meets its lower bound or has an effort.
        draw: Saves a picture as .svg, .pdf, .png, .tex or .html. Implies `minimize`.
        view: How that picture shows the order: "arcs", which is the default, "circle" or "pages".
        color_by: The attribute that colours the nodes in a picture.
        width_by: The attribute, a number, that gives the edges their widths in a picture.
        stats: Records sizes and the time of each phase.
        threads: How many threads may be used. By default, all cores.
        reading: format, encoding, delimiter, header, ends, comments and sheet say how to read a file. By
            default, they are detected. format="matrix" also reads an array or a frame as a matrix.

    Raises:
        ValueError, TypeError: If the graph or an option is not usable. The message says why.
        OSError: If a file is missing, or the picture cannot be written.
    """
    solving = Solving(
        engine,
        explain,
        stats,
        thread_count(threads),
        minimize=minimize or draw is not None,
        effort=effort,
        seed=seed,
        time_limit=time_limit,
    )
    extras = Extras.of(group_by, group_separator, grouped, nodes, Scales(color_by, width_by))
    loaded = load_book(graph, reading, Dividing.of(page_by, pages, others, by_sign), extras, solving.threads)
    result = BookResult._solved(loaded, solving)
    if draw is not None:
        result.draw(draw, view=view)
    return result


def cluster(
    graph: Any,
    cluster_by: object = None,
    *,
    cluster_separator: str | None = None,
    clusters: object = None,
    others: ClusterOthers = None,
    by_sign: bool = False,
    nodes: Nodes = None,
    bipartite: bool = False,
    engine: Literal["reduction", "spqr"] = "reduction",
    explain: bool = True,
    layout: bool = False,
    draw: FilePath | None = None,
    stats: bool = False,
    threads: int | None = None,
    **reading: Unpack[Reading],
) -> ClusterResult:
    """Decides whether a graph can be drawn without crossings, with each cluster in a region of its own.

    Args:
        graph: As for `solve`.
        cluster_by: The attribute of the nodes that gives their cluster, or a list of such for nested clusters,
            outermost first. Or the clusters themselves: a list of sets, a dict from node to cluster, or nested
            dicts such as {"backend": ["api", {"storage": ["db", "cache"]}]}. By default, the file's own
            clusters, an attribute called "cluster", or the one attribute that splits the nodes in two.
        cluster_separator: Values are paths with this between their parts. Without `cluster_by`, the nodes are.
        clusters: The only clusters that count; of two, cluster 1 and cluster 2. Without `cluster_by`, it also
            takes the clusters themselves.
        others: Where the nodes go that are in none of those.
        nodes: A mapping from each node to its cluster or its attributes; or such a table, as a frame or
            a path.
        bipartite: Puts the first end of each edge in cluster 1, and the second in cluster 2. For an
            undirected networkx graph, it takes the attribute "bipartite" of the nodes.
        layout: Adds integer coordinates: on "yes" for two clusters side by side, and else a diagram.
        draw: Saves a picture as .svg, .pdf, .png, .tex or .html. Implies `layout`.

    The other keywords, and the errors, are those of `solve`.
    """
    solving = Solving(engine, explain, stats, thread_count(threads), layout=layout or draw is not None)
    keywords = ClusterKeywords.of(cluster_by, cluster_separator, clusters, others, by_sign, nodes, bipartite)
    result = ClusterResult._solved(
        load_clusters("cluster", graph, keywords, reading, solving.threads), solving
    )
    if draw is not None:
        result.draw(draw)
    return result


def verify(
    graph: Any,
    result: BookResult
    | ClusterResult
    | DiagramResult
    | EmbedResult
    | Mapping[str, Any]
    | Iterable[Hashable]
    | FilePath,
    *,
    page_by: Hashable | None = None,
    pages: object = None,
    cluster_by: object = None,
    cluster_separator: str | None = None,
    clusters: object = None,
    others: ClusterOthers = None,
    by_sign: bool = False,
    nodes: Nodes = None,
    bipartite: bool = False,
    stacks: Count = None,
    queues: Count = None,
    spine: Spine = None,
    directed: bool = False,
    each_page: EachPage = None,
    constraints: Constraints = None,
    group_by: object = None,
    group_separator: str | None = None,
    grouped: bool = False,
    time_limit: float | None = None,
    proof: FilePath | None = None,
    **reading: Unpack[Reading],
) -> Verdict:
    """Checks a result against its graph. The verdict is true if the result is right.

    Args:
        result: What `solve`, `cluster`, `diagram` or `embed` returned; their JSON, as a dict or the path of a file; or
            an order of the nodes.
        time_limit: The seconds that deciding a "no" of `embed` again may take: 10 by default, and 0 for no limit.
        proof: As it was given to `embed`. That proof is checked instead, without a solver, and by default without
            a time limit.

    Give the graph, and the keywords that choose its classes, its groups or its rules, as they were given for the result.
    Without `stacks` and `queues`, the pages are those of the result.
    """
    threads = thread_count(None)
    rules = RuleKeywords(stacks, queues, page_by, pages, spine, directed, each_page, constraints)

    def extras() -> Extras:
        return Extras.of(group_by, group_separator, grouped, nodes, NO_SCALES)

    def with_clusters(problem: str) -> Loaded:
        if grouped or group_by is not None or group_separator is not None:
            raise TypeError("the keywords for groups need a result of solve or embed")
        keywords = ClusterKeywords.of(
            cluster_by, cluster_separator, clusters, others, by_sign, nodes, bipartite
        )
        return load_clusters(problem, graph, keywords, reading, threads)

    loaders: dict[str, Callable[[], Loaded]] = {
        "solve": lambda: load_book(
            graph, reading, Dividing.of(page_by, pages, others, by_sign), extras(), threads
        ),
        "cluster": lambda: with_clusters("cluster"),
        "diagram": lambda: with_clusters("diagram"),
        "embed": lambda: load_linear(graph, reading, rules, extras(), threads),
    }
    if isinstance(result, BookResult | ClusterResult | DiagramResult | EmbedResult):
        text = result.to_json().encode()
    elif isinstance(result, Mapping):
        text = json.dumps(result).encode()
    elif isinstance(result, str | os.PathLike):
        text = Path(result).read_bytes()
    elif isinstance(result, Iterable):
        if directed or any(
            rule is not None for rule in (stacks, queues, spine, each_page, constraints, proof)
        ):
            raise TypeError("the keywords for open pages need a result of embed, not an order")
        return _verify_order(loaders["solve"](), result)
    else:
        raise TypeError(f"expected a result, a dict, an order or a path, not {type(result).__name__}")
    saved = _native.Saved.read(text)
    if saved.problem() == "embed" and stacks is None and queues is None:
        stacks, queues = ("fewest" if count is None else count for count in saved.page_counts())
        rules = replace(rules, stacks=stacks, queues=queues)
    return _verdict(loaders[saved.problem()](), saved, seconds(time_limit), proof)


def _verdict(
    loaded: Loaded, saved: _native.Saved, time_limit: float | None = None, proof: FilePath | None = None
) -> Verdict:
    is_valid, reason = loaded.instance.check(saved, time_limit, proof)
    return Verdict(is_valid is True, reason, undecided=is_valid is None)


def _verify_order(loaded: Loaded, order: Iterable[Hashable]) -> Verdict:
    name_of = dict(zip(loaded.nodes, loaded.instance.ids(), strict=True))
    names = [name_of.get(node, str(node)) for node in order]
    return _verdict(loaded, _native.Saved.read(json.dumps(names).encode()))


def generate(n: int, m: int, *, seed: int = 0, shuffle: bool = True) -> list[tuple[int, int, int]]:
    """A random instance that has an order: m edges (u, v, page) on the nodes 0 to n - 1.

    m is at most 3n - 6, and some nodes may have no edge. With `shuffle=False`, 0, 1, 2, ... is an order. A
    seed gives the same edges as it does for the command, on every platform.
    """
    return _native.generate(
        whole_number("n", n), whole_number("m", m), whole_number("seed", seed), bool(shuffle)
    )

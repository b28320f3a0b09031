"""Partitioned 2-page book embedding, linear layouts of any graph, and clustered planarity with two clusters.

>>> import p2be
>>> result = p2be.solve([("a", "b", "red"), ("b", "c", "red"), ("c", "a", "blue")])
>>> result.embeddable, sorted(result.order)
(True, ['a', 'b', 'c'])
"""

from ._api import cluster, generate, solve, verify
from ._embed import BestLayout, EmbedObstruction, EmbedResult, embed
from ._native import VERSION as _VERSION
from ._results import BestOrder, BookResult, ClusterResult, Layout, Obstruction, Verdict

__all__ = [
    "BestLayout",
    "BestOrder",
    "BookResult",
    "ClusterResult",
    "EmbedObstruction",
    "EmbedResult",
    "Layout",
    "Obstruction",
    "Verdict",
    "cluster",
    "embed",
    "generate",
    "solve",
    "verify",
]
__version__ = _VERSION

"""Benchmarks of the ways in: the readers and the Python module, beside networkx."""

import json
import random
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

import networkx as nx
import numpy as np
from instances import cached, read_edges, suite
from measure import P2BE, alternate, ms, peak_bytes, ratio, stopwatch, table, timer
from solving import solve


def colored(n: int) -> nx.Graph:
    return nx.Graph((u, v, {"color": ("red", "blue")[page - 1]}) for u, v, page in read_edges(suite(2, n)))


def write_dot(graph: nx.Graph, path: Path) -> None:
    path.write_text(
        "graph {\n" + "".join(f"{u} -- {v} [color={c}];\n" for u, v, c in graph.edges(data="color")) + "}\n"
    )


def write_graph6(graph: nx.Graph, path: Path) -> None:
    """graph6 takes a bit for each pair, so it gets a dense graph of as many edges."""
    n = round(2 * len(graph.edges) ** 0.5)
    size, rng = bytes([126, 63 + (n >> 12), 63 + (n >> 6 & 63), 63 + (n & 63)]), random.Random(1)
    path.write_bytes(
        size
        + bytes(63 + rng.getrandbits(6) for _ in range(n * (n - 1) // 12))
        + b"?" * (n * (n - 1) % 12 > 0)
    )


Reader = Callable[[Path], object]
FORMATS: dict[str, tuple[Callable[[nx.Graph, Path], object], Reader]] = {
    "table": (partial(nx.write_edgelist, data=["color"]), partial(nx.read_edgelist, data=[("color", str)])),
    "DOT": (write_dot, nx.nx_pydot.read_dot),
    "GraphML": (nx.write_graphml, nx.read_graphml),
    "GML": (nx.write_gml, nx.read_gml),
    "JSON": (
        lambda graph, path: path.write_text(json.dumps(nx.node_link_data(graph))),
        lambda path: nx.node_link_graph(json.loads(path.read_text())),
    ),
    "graph6": (write_graph6, nx.read_graph6),
    "sparse6": (nx.write_sparse6, nx.read_sparse6),
}


def readers() -> None:
    """`p2be info` on 10^5 and 10^6 edges in each format, beside networkx's readers."""

    def file(name: str, edges: int) -> Path:
        return cached(f"{edges}.{name}.data", lambda path: FORMATS[name][0](colored(2 * edges // 5), path))

    def row(name: str) -> Sequence[object]:
        commands = [[P2BE, "info", file(name, edges)] for edges in (10**5, 10**6)]
        small, large = alternate(*map(timer, commands), rounds=5)
        # pydot needs minutes for 10^5 edges.
        edges = 5000 if name == "DOT" else 10**5
        ours, theirs = alternate(
            timer([P2BE, "info", file(name, edges)]),
            stopwatch(partial(FORMATS[name][1], file(name, edges))),
            rounds=5,
        )
        return [
            name,
            ms(large),
            ratio(large, small),
            peak_bytes(commands[1]) / peak_bytes(commands[0]),
            round(ratio(theirs, ours)),
        ]

    table(
        ["Format", "10^6 edges", "Time ÷ 10^5", "Memory ÷ 10^5", "Speed-up over networkx"], map(row, FORMATS)
    )


def python() -> None:
    """The Python module on suite 2 with n = 10^5."""
    import p2be

    path, graph = suite(2, 10**5), colored(10**5)
    array = np.array(read_edges(path))
    from_array, command = alternate(stopwatch(lambda: p2be.solve(array).order), timer(solve(path)))
    from_graph, peer = alternate(
        stopwatch(lambda: p2be.solve(graph).order), stopwatch(lambda: nx.check_planarity(graph)), rounds=5
    )
    rows = [
        ["numpy array", ms(from_array), f"{ratio(from_array, command):.2f} of the command's time"],
        ["networkx graph", ms(from_graph), f"{ratio(peer, from_graph):.0f} times as fast as check_planarity"],
    ]
    table(["Input", "Time", "Beside"], rows)

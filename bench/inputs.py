"""Benchmarks of the ways in: the readers and the Python module, beside networkx."""

import json
import random
from collections.abc import Callable, Sequence
from functools import cache, partial
from pathlib import Path

import networkx as nx
import numpy as np
import openpyxl
from instances import cached, read_edges, suite
from measure import P2BE, Command, alternate, ms, peak_bytes, ratio, stopwatch, table, timer
from solving import solve

Writer = Callable[[nx.Graph, Path], object]
Reader = Callable[[Path], object]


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


def numbered(graph: nx.Graph) -> list[tuple[int, int, int]]:
    """The edges with their pages, on vertices from 1."""
    number = {node: index for index, node in enumerate(graph, 1)}
    return [(number[u], number[v], 1 + (color == "blue")) for u, v, color in graph.edges(data="color")]


def lines(head: str, line: str) -> Writer:
    """Writes `head`, which may hold n and m, and then a `line` with u, v and page for each edge."""

    def write(graph: nx.Graph, path: Path) -> None:
        rows = "".join(line.format(u=u, v=v, page=page) + "\n" for u, v, page in numbered(graph))
        path.write_text(head.format(n=len(graph), m=len(graph.edges)) + rows)

    return write


def write_matrix(graph: nx.Graph, path: Path) -> None:
    """A matrix takes a cell for each pair, so it gets a dense graph of as many edges."""
    n = round((2 * len(graph.edges)) ** 0.5)
    np.savetxt(path, np.random.default_rng(1).integers(0, 2, (n, n)), fmt="%d")


def write_contest(graph: nx.Graph, path: Path) -> None:
    spine = "".join(f"{v}\n" for v in range(len(graph)))
    edges = "".join(f"{u - 1} {v - 1} [{page - 1}]\n" for u, v, page in numbered(graph))
    path.write_text(f"{len(graph)}\n2\n{spine}{edges}")


def write_metis(graph: nx.Graph, path: Path) -> None:
    graph = nx.convert_node_labels_to_integers(graph, 1)
    lists = "".join(" ".join(map(str, graph[u])) + "\n" for u in graph)
    path.write_text(f"{len(graph)} {len(graph.edges)}\n{lists}")


def write_elk(graph: nx.Graph, path: Path) -> None:
    children = [{"id": str(v)} for v in graph]
    edges = [{"sources": [str(u)], "targets": [str(v)]} for u, v in graph.edges]
    path.write_text(json.dumps({"children": children, "edges": edges}))


def write_planar_code(graph: nx.Graph, path: Path) -> None:
    """In the form with four bytes a number."""
    graph = nx.convert_node_labels_to_integers(graph, 1)
    numbers = [len(graph), *(v for u in graph for v in [*graph[u], 0])]
    path.write_bytes(b">>planar_code le<<\0\0\0" + np.array(numbers, "<u4").tobytes())


def write_workbook(graph: nx.Graph, path: Path) -> None:
    workbook = openpyxl.Workbook(write_only=True)
    sheet = workbook.create_sheet()
    for row in numbered(graph):
        sheet.append(row)
    workbook.save(path)


# For each format: how to write it, and networkx's reader if it has one.
FORMATS: dict[str, tuple[Writer, Reader | None]] = {
    "table": (partial(nx.write_edgelist, data=["color"]), partial(nx.read_edgelist, data=[("color", str)])),
    "counted": (lines("{n} {m}\n", "{u} {v} {page}"), None),
    "matrix": (write_matrix, None),
    "adjacency": (nx.write_adjlist, nx.read_adjlist),
    "sif": (lines("", "{u} kind{page} {v}"), None),
    "xlsx": (write_workbook, None),
    "dot": (write_dot, nx.nx_pydot.read_dot),
    "graphml": (nx.write_graphml, nx.read_graphml),
    "gexf": (nx.write_gexf, nx.read_gexf),
    "gml": (nx.write_gml, nx.read_gml),
    "json": (
        lambda graph, path: path.write_text(json.dumps(nx.node_link_data(graph))),
        lambda path: nx.node_link_graph(json.loads(path.read_text())),
    ),
    "pajek": (nx.write_pajek, nx.read_pajek),
    "mtx": (lines("%%MatrixMarket matrix coordinate integer general\n{n} {n} {m}\n", "{u} {v} {page}"), None),
    "dimacs": (lines("p edge {n} {m}\n", "e {u} {v}"), None),
    "metis": (write_metis, None),
    "pairs": (lines("{n} {m}\n", "{u} {v}"), None),
    "mermaid": (lines("flowchart LR\n", "n{u} -->|{page}| n{v}"), None),
    "elk": (write_elk, None),
    "contest": (write_contest, None),
    "graph6": (write_graph6, nx.read_graph6),
    "sparse6": (nx.write_sparse6, nx.read_sparse6),
    "planar_code": (write_planar_code, None),
}


def readers() -> None:
    """`p2be info` on 10^5 and 10^6 edges in each format, beside networkx's readers."""
    graph = cache(colored)

    def file(name: str, edges: int) -> Path:
        return cached(f"{edges}.{name}.data", lambda path: FORMATS[name][0](graph(2 * edges // 5), path))

    def info(name: str, edges: int) -> Command:
        return [P2BE, "info", file(name, edges), "--format", name]

    def speed_up(name: str, peer: Reader) -> int:
        # pydot needs minutes for 10^5 edges.
        edges = 5000 if name == "dot" else 10**5
        ours, theirs = alternate(
            timer(info(name, edges)), stopwatch(partial(peer, file(name, edges))), rounds=5
        )
        return round(ratio(theirs, ours))

    def row(name: str) -> Sequence[object]:
        commands = [info(name, edges) for edges in (10**5, 10**6)]
        small, large = alternate(*map(timer, commands), rounds=5)
        memory = peak_bytes(commands[1]) / peak_bytes(commands[0])
        peer = FORMATS[name][1]
        return [name, ms(large), ratio(large, small), memory, speed_up(name, peer) if peer else ""]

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

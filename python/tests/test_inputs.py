"""What analysts hold, and the files that their libraries write."""

import json
import subprocess

import igraph
import networkx as nx
import numpy as np
import p2be
import pandas as pd
import polars as pl
import pytest
import scipy.io
import scipy.sparse


def signed(seed):
    graph = nx.gnm_random_graph(9, 8 + seed, seed=seed)
    for u, v in graph.edges:
        graph.edges[u, v]["weight"] = 1 if (u + v * seed) % 3 else -1
    return nx.relabel_nodes(graph, {v: f"n{v}" for v in graph}) if seed % 2 else graph


def edges_of(result, graph, name=str):
    """Compares a result's own instance, by way of its pickled state, with the graph."""
    state = result.__getstate__()
    found = {
        (frozenset(name(state["nodes"][end]) for end in ends), page)
        for page, packed in enumerate(state["dump"]["arrays"])
        for ends in np.frombuffer(packed, "<u4").reshape(-1, 2)
    }
    return found, {(frozenset((str(u), str(v))), int(w < 0)) for u, v, w in graph.edges(data="weight")}


def by_place(graph, first=0):
    return lambda node: str(list(graph)[int(node) - first])


def frame(graph):
    return nx.to_pandas_edgelist(graph)[["weight", "target", "source"]]


def as_igraph(graph):
    made = igraph.Graph.from_networkx(graph, vertex_attr_hashable="name")
    made.vs["name"] = list(map(str, graph))
    return made


OBJECTS = {
    "pandas": frame,
    "polars": lambda graph: pl.DataFrame(frame(graph).to_dict("list")),
    "lazy polars": lambda graph: pl.DataFrame(frame(graph).to_dict("list")).lazy(),
    "records": lambda graph: frame(graph).to_dict("records"),
    "columns": lambda graph: frame(graph).to_dict("list"),
    "indexed columns": lambda graph: frame(graph).to_dict(),
    "neighbours": nx.to_dict_of_dicts,
    "labelled matrix": nx.to_pandas_adjacency,
    "matrix with a column of names": lambda graph: nx.to_pandas_adjacency(graph).reset_index(),
    "igraph": as_igraph,
}


@pytest.mark.parametrize("kind", OBJECTS)
def test_objects(kind):
    for graph in map(signed, range(12)):
        result = p2be.solve(OBJECTS[kind](graph), "weight", by_sign=True)
        found, expected = edges_of(result, graph)
        assert found == expected
        assert kind == "igraph" or set(result.positions()) <= set(graph)


@pytest.mark.parametrize(
    "make", [scipy.sparse.csr_array, scipy.sparse.dok_matrix, np.array, np.ndarray.tolist]
)
def test_matrices(make):
    for graph in map(signed, range(12)):
        result = p2be.solve(make(nx.to_numpy_array(graph)), by_sign=True, format="matrix")
        found, expected = edges_of(result, graph, by_place(graph))
        assert (
            found == expected
            and result.vertices == 9
            and not any("repeated" in note for note in result.notes)
        )


def test_a_dense_array_stays_a_list_of_edges():
    triangle = 1 - np.eye(3, dtype=int)
    for square in (triangle, triangle.tolist(), pd.DataFrame(triangle)):
        result = p2be.solve(square)
        assert result.vertices == 2 and any('format="matrix"' in note for note in result.notes)
        assert p2be.solve(square, format="matrix").vertices == 3
    with pytest.raises(ValueError, match='format="matrix"'):
        p2be.solve(1 - np.eye(5, dtype=int))
    assert p2be.solve(scipy.sparse.coo_array(triangle)).vertices == 3


def test_dicts_of_neighbours():
    for graph in (nx.complete_graph(4), nx.complete_graph("abcd")):
        result = p2be.solve(nx.to_dict_of_lists(graph), others=1)
        assert result.obstruction.kind == "k4"
    assert p2be.solve({"a": ["x", "y"], "b": ["y", "z"]}, others=1, format="adjacency").vertices == 5


@pytest.mark.parametrize("missing", [None, float("nan"), np.float32("nan"), pd.NA, pd.NaT])
def test_missing_values(missing):
    rows = [("a", "b", "x"), ("b", "c", missing), ("d", missing, missing)]
    records = [dict(zip(("from", "to", "kind"), row, strict=True)) for row in rows]
    for table in (records, pd.DataFrame(records)):
        result = p2be.solve(table)
        assert (result.pages, sorted(result.order)) == (("x", "(none)"), ["a", "b", "c", "d"])
    with pytest.raises(ValueError, match="row 0 lacks an end"):
        p2be.solve([{"from": "a", "to": missing, "kind": "x"}])


def test_ends_and_tables_of_nodes():
    edges = pd.DataFrame({"year": [1, 2], "p": [10, 20], "q": [20, 30]})
    people = pd.DataFrame({"team": ["x", "y", "y"], "id": [10, 20, 30]})
    for nodes in (
        people,
        people.set_index("id"),
        people.set_index("id")["team"],
        pl.DataFrame(people.to_dict("list")),
    ):
        assert p2be.cluster(edges, nodes=nodes, ends=("p", "q")).boundary == [(10, 20)]
    assert p2be.cluster(igraph.Graph.Full_Bipartite(2, 3), bipartite=True).c_planar


def write_dimacs(graph, path):
    as_igraph(graph).write_dimacs(str(path), 0, 1, "weight")


def write_with_igraph(graph, path):
    made = as_igraph(graph)
    made.vs["id"] = made.vs["name"]
    made.write_pajek(str(path))


# Each with the number that it gives the first node, if it drops the names.
WRITERS = {
    "networkx gexf": (nx.write_gexf, None),
    "networkx pajek": (lambda graph, path: nx.write_pajek(nx.relabel_nodes(graph, str), path), None),
    "networkx multiline": (nx.write_multiline_adjlist, None),
    "igraph pajek": (write_with_igraph, None),
    "igraph dimacs": (write_dimacs, 1),
    "igraph matrix": (lambda graph, path: as_igraph(graph).write_adjacency(str(path), attribute="weight"), 0),
    "pandas matrix": (lambda graph, path: nx.to_pandas_adjacency(graph).to_csv(path), None),
    "pandas matrix without index": (
        lambda graph, path: nx.to_pandas_adjacency(graph).to_csv(path, index=False),
        None,
    ),
    "pandas workbook": (lambda graph, path: frame(graph).to_excel(path, engine="openpyxl"), None),
    "pandas matrix workbook": (
        lambda graph, path: nx.to_pandas_adjacency(graph).to_excel(path, engine="openpyxl"),
        None,
    ),
    "numpy": (lambda graph, path: np.savetxt(path, nx.to_numpy_array(graph)), 0),
    "scipy sparse": (lambda graph, path: scipy.io.mmwrite(path, nx.to_scipy_sparse_array(graph)), 1),
    "scipy dense": (lambda graph, path: scipy.io.mmwrite(path, nx.to_numpy_array(graph)), 1),
}


@pytest.mark.parametrize("writer", WRITERS)
def test_files_that_libraries_write(writer, tmp_path):
    write, first = WRITERS[writer]
    path = tmp_path / (
        "graph.xlsx" if "workbook" in writer else "graph.mtx" if "scipy" in writer else "graph"
    )
    for graph in map(signed, range(12)):
        write(graph, path)
        result = p2be.solve(path, "weight", by_sign=True)
        found, expected = edges_of(result, graph, str if first is None else by_place(graph, first))
        assert found == expected
        assert result.vertices == 9 or writer == "pandas workbook"


def test_adjacency_lists_of_networkx_and_refusals_of_igraph(tmp_path):
    path = tmp_path / "graph"
    for graph in map(signed, range(12)):
        nx.write_adjlist(graph, path)
        info = json.loads(subprocess.check_output(["p2be", "info", path, "--json"]))
        assert (info["vertices"], info["pairs"]) == (9, len(graph.edges))
        for name, write in (("LGL", igraph.Graph.write_lgl), ("LEDA", igraph.Graph.write_leda)):
            write(as_igraph(graph), str(path))
            with pytest.raises(ValueError, match=name):
                p2be.solve(path)

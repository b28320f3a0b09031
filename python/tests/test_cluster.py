import pickle

import networkx as nx
import numpy as np
import p2be
import pytest


def test_the_karate_club_is_not_c_planar():
    graph = nx.karate_club_graph()
    result = p2be.cluster(graph, cluster_by="club")
    assert (result.c_planar, result.clusters, result.rotation) == (False, ("Mr. Hi", "Officer"), None)
    assert all(graph.has_edge(*edge) for edge in result.obstruction.edges)
    assert p2be.verify(graph, result) and "obstruction" in result._repr_svg_()
    with pytest.raises(ValueError, match="not c-planar"):
        result.positions()


def test_a_grid_gives_an_embedding_and_positions():
    graph = nx.grid_2d_graph(4, 4)
    sides = {node: "west" if node[0] < 2 else "east" for node in graph}
    result = p2be.cluster(graph, nodes=sides, layout=True)
    embedding = result.planar_embedding()
    embedding.check_structure()
    assert all(list(embedding.neighbors_cw_order(node)) == result.rotation[node] for node in graph)
    assert sorted(result.boundary) == [((1, y), (2, y)) for y in range(4)]
    assert all((y > 0) == (sides[node] == "west") for node, (_, y) in result.positions().items())
    assert len(result.layout.edges) == 24 and p2be.verify(graph, result, nodes=sides)
    assert p2be.cluster(graph, nodes=sides).positions() == result.positions()


def test_nodes_in_neither_cluster(tmp_path):
    edges, sides = [(1, 2), (2, 3)], {1: "x", 2: "y", 9: "y"}
    with pytest.raises(ValueError, match=r'(?s)"3".*others=1'):
        p2be.cluster(edges, nodes=sides)
    assert p2be.cluster(np.array(edges), nodes=sides, others="drop").rotation == {1: [2], 2: [1], 9: []}
    (tmp_path / "nodes.csv").write_text("id,side\n1,x\n2,y\n3,x\nz,x\n")
    assert set(p2be.cluster(edges, nodes=tmp_path / "nodes.csv").rotation) == {1, 2, 3, "z"}


def test_bipartite():
    assert p2be.cluster(nx.complete_bipartite_graph(2, 5), bipartite=True).clusters == ("0", "1")
    assert p2be.cluster([("ann", 1), ("bo", 1)], bipartite=True).boundary[0][1] == 1
    with pytest.raises(ValueError, match="nodes="):
        p2be.cluster([("ann", 1)])


EDGES = [("user", "api"), ("api", "db"), ("api", "cache")]
BACKEND = [("backend", None, ["api"]), ("storage", 0, ["db", "cache"])]


def outline(result):
    return [(cluster.name, cluster.parent, cluster.vertices) for cluster in result.tree]


@pytest.mark.parametrize("keyword", ["cluster_by", "clusters"])
@pytest.mark.parametrize(
    "nested",
    [
        {"backend": ["api", {"storage": {"db", "cache"}}]},
        {"backend": {"api": None, "storage": ("db", "cache")}},
        {"user": {}, "backend": {"api": {}, "storage": {"db": {}, "cache": {}}}},
    ],
)
def test_nested_dicts(keyword, nested):
    result = p2be.cluster(EDGES, **{keyword: nested})
    assert outline(result) == BACKEND
    assert result.tree[0].boundary == [("api", "user")]
    assert p2be.verify(EDGES, result, **{keyword: nested})


def test_attributes_and_paths_nest():
    graph = nx.Graph(EDGES)
    nx.set_node_attributes(graph, dict.fromkeys(["api", "db", "cache"], "backend"), "tier")
    nx.set_node_attributes(graph, dict.fromkeys(["db", "cache"], "storage"), "part")
    assert outline(p2be.cluster(graph, ["tier", "part"])) == BACKEND
    paths = {"user": None, "api": "backend", "db": "backend.storage", "cache": "backend.storage"}
    assert outline(p2be.cluster(graph, paths, cluster_separator=".")) == BACKEND
    assert outline(p2be.cluster(graph, nodes=paths, cluster_separator=".")) == BACKEND


@pytest.mark.parametrize("keyword", ["cluster_by", "clusters", "nodes"])
def test_sets_and_dicts_name_the_same_clusters(keyword):
    cycle = nx.relabel_nodes(nx.cycle_graph(9), lambda v: (v, "x"))
    sets = [frozenset((v, "x") for v in range(start, 9, 3)) for start in range(3)]
    homes = {node: node[0] % 3 for node in cycle}
    for given in (sets, iter(sets), homes, dict(enumerate(sets))):
        result = p2be.cluster(cycle, **{keyword: given})
        assert (result.c_planar, result.clusters, result.obstruction.clusters) == (
            False,
            ("0", "1", "2"),
            [0, 1, 2],
        )
        assert [set(cluster.vertices) for cluster in result.tree] == sets
        assert nx.utils.edges_equal(result.obstruction.edges, cycle.edges)


@pytest.mark.parametrize("kind", [set, list, tuple])
def test_clusters_may_be_named_as_their_nodes_are(kind):
    cycle = nx.cycle_graph(9)
    result = p2be.cluster(cycle, {start: kind(range(start, 9, 3)) for start in range(3)} | {3: kind()})
    assert (result.c_planar, [len(cluster.vertices) for cluster in result.tree]) == (False, [3, 3, 3, 0])
    assert not p2be.cluster(cycle, {v: kind(range(v % 3, 9, 3)) for v in cycle})
    assert not p2be.cluster(cycle, {v: v % 3 for v in cycle}.items())
    with pytest.raises(ValueError, match="no member of the clusters is a node"):
        p2be.cluster(cycle, {str(v): v % 3 for v in cycle})


def test_sets_may_be_empty_or_add_nodes_or_leave_some_out():
    result = p2be.cluster([(1, 2)], [{1, "1"}, set()])
    assert (outline(result), result.vertices) == ([("0", None, [1, "1"]), ("1", None, [])], 3)


def test_deep_and_faulty_dicts():
    nested = {"db"}
    for level in range(5000):
        nested = {level: nested}
    assert len(p2be.cluster(EDGES, nested).tree) == 5000
    endless = {}
    endless["a"] = {"b": endless}
    with pytest.raises(ValueError, match="'b' lies inside itself"):
        p2be.cluster(EDGES, endless)
    with pytest.raises(TypeError, match="must hold nodes or clusters"):
        p2be.cluster(EDGES, {"a": {"b": 1}})


def test_an_edge_to_a_cluster_ends_at_a_border(tmp_path):
    path = tmp_path / "shop.mmd"
    path.write_text("flowchart LR\nsubgraph s [Store]\ndb\nend\napi --> s\napi --> db")
    result = p2be.cluster(path)
    assert set(result.rotation["api"]) == {p2be.Border(0), "db"}
    assert list(result.planar_embedding()["api"]) == ["db"]
    copy = pickle.loads(pickle.dumps(result))
    assert (copy, copy.tree, copy.rotation) == (result, result.tree, result.rotation)

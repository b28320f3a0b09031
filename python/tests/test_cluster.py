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

import json
import pickle
import subprocess

import networkx as nx
import p2be
import pytest

EDGES = [("user", "api"), ("api", "db"), ("api", "cache"), ("db", "api"), ("db", "db")]
CLUSTERS = {"backend": ["api", {"storage": ["db", "cache"]}]}


def holds(outer, inner):
    return all(outer[a] < inner[a] and inner[a] + inner[a + 2] < outer[a] + outer[a + 2] for a in (0, 1))


def test_a_diagram_has_every_edge_and_boxes_that_follow_the_tree():
    result = p2be.diagram(EDGES, CLUSTERS)
    assert repr(result) == "DiagramResult(vertices=4, clusters=2, crossings=0)" and result.c_planar
    backend, storage = result.diagram.clusters
    boxes = result.diagram.vertices
    assert holds(backend, storage) and holds(storage, boxes["db"]) and not holds(backend, boxes["user"])
    assert [route.ends for route in result.diagram.edges] == EDGES
    assert p2be.verify(EDGES, result, cluster_by=CLUSTERS) and not p2be.verify(EDGES[1:], result)
    assert ">storage</text>" in result._repr_svg_()


def test_a_graph_of_networkx_keeps_its_nodes_labels_and_arrows():
    graph = nx.DiGraph([((0, 0), (0, 1), {"label": "calls", "color": "red"})])
    graph.nodes[0, 1].update(label="two\nlines", shape="diamond", team="core")
    result = p2be.diagram(graph, "team")
    svg = result.svg()
    assert all(f">{text}</text>" in svg for text in ("calls", "two", "lines", "core"))
    assert svg.count("<polygon") == 2 and 'stroke="#ff0000"' in svg
    assert result.positions()[0, 0][1] > result.positions()[0, 1][1]
    copy = pickle.loads(pickle.dumps(result))
    assert (copy, copy.svg(), copy.diagram) == (result, svg, result.diagram)


def test_crossings_and_the_limit():
    result = p2be.diagram(nx.petersen_graph())
    assert (bool(result), result.c_planar, result.crossings, result.tree) == (True, False, 2, [])
    with pytest.raises(ValueError, match=r"(?s)50,000 crossings.*p2be\.embed"):
        p2be.diagram(nx.complete_graph(80))


def test_cluster_draws_any_clusters():
    plain = p2be.cluster(EDGES, CLUSTERS)
    assert plain.diagram is None and set(plain.positions()) == {"user", "api", "db", "cache"}
    assert plain.svg() == p2be.diagram(EDGES, CLUSTERS).svg()
    assert p2be.cluster(EDGES, CLUSTERS, layout=True).diagram.crossings == 0
    assert "#ffe27a" in p2be.cluster(nx.cycle_graph(9), {v: v % 3 for v in range(9)}).svg()


def test_neato_keeps_the_positions(tmp_path):
    names = {name: f'{name} "quoted" \\N & <b>' for edge in EDGES for name in edge}
    graph = nx.relabel_nodes(nx.MultiDiGraph(EDGES), names)
    result = p2be.diagram(graph, [{names["db"], names["cache"]}], draw=tmp_path / "out.gv")
    run = subprocess.run(["neato", "-n2", "-Tjson", tmp_path / "out.gv"], capture_output=True, check=True)
    drawn = json.loads(run.stdout)
    assert not run.stderr and len(drawn["edges"]) == len(EDGES)
    nodes = [node for node in drawn["objects"] if "pos" in node]
    assert {step["text"] for node in nodes for step in node["_ldraw_"] if "text" in step} == set(graph)
    ours = result.positions()
    shifts = [
        [float(at) - own for at, own in zip(node["pos"].split(","), ours[node["name"]], strict=True)]
        for node in nodes
    ]
    assert all(shift == pytest.approx(shifts[0], abs=1) for shift in shifts)

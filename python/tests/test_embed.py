import os
import pickle
import signal
import threading

import networkx as nx
import numpy as np
import p2be
import pytest


def test_the_fewest_pages_with_the_graphs_own_nodes():
    graph = nx.relabel_nodes(nx.complete_graph(5), lambda v: (v, "x"))
    result = p2be.embed(graph)
    assert (result.embeddable, result.stacks, result.queues, result.lower_bound, result.optimal) == (
        True,
        3,
        0,
        3,
        True,
    )
    assert set(result.order) == set(graph) == set(result.positions())
    assert {(u, v) for u, v, _ in result.edges} == set(graph.edges)
    assert result.bound.kind == "nonplanar"
    assert p2be.verify(graph, result)
    assert not p2be.verify(graph, result, stacks=2)


def test_a_no_has_evidence_and_a_picture():
    result = p2be.embed(nx.complete_graph(6), stacks=2, minimize=True)
    assert (result.embeddable, result.order, result.stacks) == (False, None, 2)
    assert result.obstruction.minimal
    assert not nx.is_planar(nx.Graph(result.obstruction.edges))
    assert (result.best.crossings, result.best.optimal, len(result.best.edges)) == (3, True, 15)
    plain = p2be.embed(nx.complete_graph(6), stacks=2, explain=False)
    assert plain.obstruction is None
    assert "3 crossings" in plain.svg()


def test_rules_name_nodes_and_survive_a_pickle(tmp_path):
    a, b, c = (0, 0), 1, "1"
    graph = nx.DiGraph([(a, b, {"line": "red"}), (a, c, {}), (c, 5, {})])
    rules = {
        "stacks": 1,
        "queues": "fewest",
        "page_by": "line",
        "directed": True,
        "each_page": "forest",
        "constraints": [{"not": {"order": [b, c]}}, {"last": 5}, {"edges": [(a, c)], "on": np.array([2])}],
    }
    result = p2be.embed(graph, **rules)
    assert (result.order, result.edges[:2], result.pages) == ([a, c, b, 5], [(a, b, 1), (a, c, 2)], ("red",))
    again = pickle.loads(pickle.dumps(result))
    assert (again, again.edges, again.svg()) == (result, result.edges, result.svg())
    assert p2be.verify(graph, again, **rules)
    assert p2be.embed(graph, spine=[5, c, b, a]).order == [5, c, b, a]
    (tmp_path / "spine").write_text("c\na\nb\n")
    assert p2be.embed([("a", "b"), ("b", "c")], spine=tmp_path / "spine").order == ["c", "a", "b"]


def test_mutual_edges_stay_two_when_direction_matters():
    assert p2be.embed({"a": ["b"], "b": ["a"], "c": []}, directed=True).embeddable is False
    assert p2be.embed(np.array([[0, 1], [1, 0]]), format="matrix", directed=True).embeddable is False


def test_a_formula_and_a_model(tmp_path):
    assert p2be.embed([("a", "b")], stacks=1, cnf=tmp_path / "f").embeddable is None
    assert "p cnf 3 " in (tmp_path / "f").read_text()
    (tmp_path / "m").write_text("v -1 -2 3 0\n")
    assert p2be.embed([("a", "b")], stacks=1, model=tmp_path / "m").edges == [("a", "b", 1)]


def test_a_proof(tmp_path):
    graph, stem = nx.complete_bipartite_graph(4, 5), tmp_path / "why"
    result = p2be.embed(graph, stacks=3, proof=stem)
    assert result.embeddable is False
    assert result.proof
    assert pickle.loads(pickle.dumps(result)).proof
    assert "as the proof shows" in p2be.verify(graph, result, stacks=3, proof=stem).reason
    (tmp_path / "why.drat").write_text("")
    assert "cut short" in p2be.verify(graph, result, stacks=3, proof=stem).reason
    assert not p2be.embed(graph, stacks=4, proof=tmp_path / "none").proof
    assert not list(tmp_path.glob("none*"))


def test_another_solvers_proof(tmp_path):
    (tmp_path / "m").write_text("s UNSATISFIABLE\n")
    (tmp_path / "p").write_text("0\n")
    keywords = {"stacks": 1, "directed": True, "model": tmp_path / "m", "proof": tmp_path / "p"}
    assert p2be.embed([("a", "b"), ("b", "a")], **keywords).embeddable is False
    with pytest.raises(ValueError, match="does not follow"):
        p2be.embed([("a", "b")], **keywords)


def test_the_lower_bound_on_crossings():
    graphs = [nx.karate_club_graph(), nx.davis_southern_women_graph()]
    karate, davis = (p2be.embed(graph, stacks=2, minimize=True).best for graph in graphs)
    assert 6 <= karate.lower_bound <= karate.crossings == 11
    assert 29 <= davis.lower_bound <= davis.crossings


def test_undecided_and_interrupted():
    cube = nx.hypercube_graph(7)
    result = p2be.embed(cube, stacks=5, time_limit=0.01)
    assert (result.embeddable, bool(result), result.obstruction) == (None, False, None)
    verdict = p2be.verify(cube, {"problem": "embed", "embeddable": False}, stacks=5, time_limit=0.01)
    assert (verdict.valid, verdict.undecided) == (False, True)
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.5, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt) as stop:
        p2be.embed(cube, time_limit=0)
    signal.signal(signal.SIGINT, previous)
    assert stop.value.result.embeddable
    assert not stop.value.result.optimal


@pytest.mark.parametrize(
    ("keywords", "error", "cause"),
    [
        ({"stacks": -1}, ValueError, "stacks"),
        ({"queues": "least"}, ValueError, "fewest"),
        ({"stacks": 1.5}, TypeError, "stacks"),
        ({"time_limit": -1}, ValueError, "time_limit"),
        ({"directed": True}, ValueError, "directed graph"),
        ({"constraints": [{"first": 9}]}, ValueError, '"9"'),
        ({"constraints": {"first": 0}}, TypeError, "list"),
        ({"spine": [0, 1]}, ValueError, "lacks"),
        ({"each_page": "tree"}, ValueError, "forest"),
        ({"page_by": "color"}, ValueError, "color"),
    ],
)
def test_bad_input_names_its_cause(keywords, error, cause):
    with pytest.raises(error, match=cause):
        p2be.embed(nx.path_graph(3), **keywords)


def test_one_graph_of_several_and_the_pages_of_a_result(tmp_path):
    path = tmp_path / "two.g6"
    path.write_text("Bg\nD~{\n")
    with pytest.raises(ValueError, match="graph_number=1"):
        p2be.embed(path)
    for pages in [{"queues": "fewest"}, {"stacks": 1, "queues": "fewest"}, {"stacks": 2}]:
        result = p2be.embed(path, graph_number=2, **pages)
        assert result.vertices == 5 and p2be.verify(path, result, graph_number=2)

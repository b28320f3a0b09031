import json
import os
import signal
import subprocess
import sys
import threading

import networkx as nx
import numpy as np
import p2be
import pytest

SQUARE = [(0, 1, "red"), (1, 2, "red"), (2, 3, "red"), (3, 0, "red"), (0, 2, "red"), (1, 3, "blue")]
K4 = [(u, v, 1) for v in range(4) for u in range(v)]


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_every_networkx_class_keeps_its_own_nodes(kind):
    nodes = [(0, 1), 1, "1", frozenset("a"), object()]
    graph = kind()
    graph.add_nodes_from(nodes)
    graph.add_edges_from((nodes[u], nodes[v], {"color": c, "weight": u + v}) for u, v, c in SQUARE)
    result = p2be.solve(graph, page_by="color")
    assert result and result.pages == ("red", "blue") and set(result.order) == set(nodes)
    assert p2be.verify(graph, result) and p2be.verify(graph, result.order)
    assert list(result.positions()) == result.order
    wrong = p2be.verify(graph, [nodes[i] for i in (0, 2, 1, 3, 4)])
    assert not wrong and "crosses" in wrong.reason


def test_edges_in_every_form():
    graph = nx.MultiGraph((u, v, {"kind": c}) for u, v, c in SQUARE)
    for edges in (
        SQUARE,
        iter(SQUARE),
        graph.edges,
        graph.edges(data=True),
        graph.edges(keys=True, data=True),
    ):
        assert p2be.solve(edges).pages == ("red", "blue")
    assert p2be.solve([]).order == []
    assert not p2be.solve(nx.complete_graph(4), others=1)


@pytest.mark.parametrize(("dtype", "offset"), [("u1", 0), (">i2", -50), ("i8", 10**15), ("u8", 2**63)])
def test_arrays(dtype, offset):
    edges = [(u + offset, v + offset, page) for u, v, page in p2be.generate(100, 294, seed=1)]
    result = p2be.solve(np.asfortranarray(np.array(edges, dtype)))
    assert sorted(result.order) == list(range(offset, offset + 100)) and type(result.order[0]) is int
    assert p2be.verify(edges, result.order)


def test_no_has_an_obstruction_and_a_best_order():
    for engine in ("reduction", "spqr"):
        result = p2be.solve([*K4, (3, 4, 2)], engine=engine, minimize=True, stats=True)
        assert (result.embeddable, result.order, result.obstruction.kind) == (False, None, "k4")
        assert {(min(u, v), max(u, v), page) for u, v, page in result.obstruction.edges} == set(K4)
        assert (result.best.crossings, result.best.optimal, result.stats["edges"]) == (1, True, 7)
    assert result.stats["spqr_nodes"]["R"] == 1
    bare = p2be.solve(K4, explain=False)
    assert (bare.obstruction, bare.best, bare.stats) == (None, None, None)
    assert "1 crossing" in bare._repr_svg_() and len(bare.positions(circular=True)) == 4


def test_files_and_pictures(tmp_path):
    table = tmp_path / "ties.csv"
    table.write_text("w;a;b\n-1;x;y\n2;y;z\n")
    result = p2be.solve(table, "w", by_sign=True, ends=("a", "b"), draw=tmp_path / "a.png")
    assert sorted(result.order) == ["x", "y", "z"] and (tmp_path / "a.png").read_bytes()[:4] == b"\x89PNG"
    (tmp_path / "saved.json").write_text(result.to_json())
    assert p2be.verify(table, tmp_path / "saved.json", by_sign=True, ends="a,b")
    p2be.solve(K4).draw(tmp_path / "a.tex", obstruction_only=True)
    assert "tikzpicture" in (tmp_path / "a.tex").read_text()
    with pytest.raises(FileNotFoundError):
        result.draw(tmp_path / "nowhere" / "a.svg")
    with pytest.raises(FileNotFoundError):
        p2be.solve(tmp_path / "missing.csv")


def test_a_tampered_result_is_invalid():
    saved = json.loads(p2be.solve(K4).to_json())
    assert p2be.verify(K4, saved)
    saved["obstruction"]["edges"].pop()
    assert not p2be.verify(K4, saved)


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda: p2be.solve(7), TypeError, "not int"),
        (lambda: p2be.solve(["ab"]), TypeError, "edge number 0"),
        (lambda: p2be.solve([(0, 1, 1), ([], 1, 1)]), TypeError, "edge number 1"),
        (lambda: p2be.solve([(0, 1, 1, 1)]), TypeError, "edge number 0"),
        (lambda: p2be.solve(np.ones((2, 3))), TypeError, "float64"),
        (lambda: p2be.solve(np.ones((2, 5), int)), ValueError, "shape"),
        (
            lambda: p2be.solve([(0, 1, "--a"), (1, 2, "b"), (2, 3, "c")]),
            ValueError,
            r'(?s)"--a".*others="drop"',
        ),
        (lambda: p2be.solve(SQUARE, page_by="nope"), ValueError, r'(?s)"nope".*page_by='),
        (lambda: p2be.solve(SQUARE, engine="fast"), ValueError, "spqr"),
        (lambda: p2be.solve(SQUARE, others=3), ValueError, "others"),
        (lambda: p2be.solve(SQUARE, seed=-1), ValueError, "seed"),
        (lambda: p2be.solve(SQUARE, threads="2"), TypeError, "threads"),
        (lambda: p2be.solve(SQUARE, colour="x"), TypeError, "colour"),
        (lambda: p2be.solve(__file__, delimiter="ab"), ValueError, "delimiter= cannot be"),
        (lambda: p2be.solve(SQUARE, format="dot"), TypeError, "file"),
        (lambda: p2be.solve(SQUARE).draw("a.jpg"), ValueError, "svg"),
        (lambda: p2be.generate(4, 7), ValueError, "at most 6"),
        (lambda: p2be.verify(SQUARE, 3), TypeError, "not int"),
    ],
)
def test_bad_input_names_its_cause(call, error, cause):
    with pytest.raises(error, match=cause):
        call()


def test_a_search_lets_other_threads_run_and_can_be_interrupted():
    """The search would never end, and the signal comes from a thread that needs the interpreter's lock."""
    dense = [(u, v, u * v % 2) for v in range(30) for u in range(v)]
    timer = threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT))
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        timer.start()
        p2be.solve(dense, minimize=True, effort=10**15)
    signal.signal(signal.SIGINT, previous)


def test_networkx_and_numpy_are_not_loaded():
    code = "import p2be, sys; assert p2be.solve([(1, 2, 1)]); assert not {'numpy', 'networkx'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True)


def test_every_reading_option_is_a_typed_keyword():
    assert list(p2be._options.Reading.__annotations__) == p2be._native.reading_options()

"""What users have stored must go on opening. The files in stored/ are never rewritten, only added to."""

import json
import pickle
from pathlib import Path

import p2be
import pytest

STORED = Path(__file__).parent / "stored"
K4 = [((u,), (v,), "x") for v in range(4) for u in range(v)]


def results():
    star = [("hub", leaf) for leaf in range(3)]
    enclosed = [(0, 1), (1, 2), (2, 0)] + [(outer, v) for outer in "xy" for v in range(3)]
    return [
        p2be.solve(K4[1:], stats=True),
        p2be.solve(K4, minimize=True),
        p2be.cluster(star, bipartite=True, layout=True),
        p2be.cluster(enclosed, nodes={0: 1, 1: 1, 2: 1, "x": 2, "y": 2}),
    ]


def test_results_survive_pickling():
    for result in results():
        copy = pickle.loads(pickle.dumps(result))
        assert (copy, copy.to_json(), copy.svg()) == (result, result.to_json(), result.svg())


@pytest.mark.parametrize("name", ["format-1.pickle", "format-2.pickle"])
def test_stored_pickles_open_whole(name):
    yes, no, planar, enclosed = pickle.loads((STORED / name).read_bytes())
    assert p2be.verify(K4[1:], yes.order) and yes.stats["edges"] == 5 and yes.pages == ("x", "")
    assert (
        p2be.verify(K4, no)
        and no.best.crossings == 1
        and no.obstruction.edges[0][0] in {(0,), (1,), (2,), (3,)}
    )
    assert sorted(planar.rotation["hub"]) == [0, 1, 2] and planar.layout.vertices["hub"][1] > 0
    assert enclosed.obstruction.kind == "separation" and len(enclosed.obstruction.edges) == 9
    assert [cluster.vertices for cluster in planar.tree] == [["hub"], [0, 1, 2]]
    assert all(result.svg().startswith("<svg") for result in (yes, no, planar, enclosed))


def test_a_migrated_pickle_says_what_a_new_result_does():
    stored = pickle.loads((STORED / "format-1.pickle").read_bytes())
    for old, new in zip(stored, results(), strict=True):
        assert json.loads(old.to_json()).keys() == json.loads(new.to_json()).keys()
        assert pickle.loads(pickle.dumps(old)) == old


def test_stored_layouts_open_whole():
    fewest, no = pickle.loads((STORED / "format-2-embed.pickle").read_bytes())
    assert (fewest.stacks, fewest.optimal, fewest.order[0]) == (2, True, (3,))
    assert p2be.verify(K4, fewest, constraints=[{"first": (3,)}])
    assert (no.embeddable, no.obstruction.kind, no.best.crossings, no.pages) == (False, "book", 1, ("x",))
    assert all(result.svg().startswith("<svg") for result in (fewest, no))


def test_stored_bounds_queues_and_undecided_results_open_whole():
    bounded, mixed, undecided = pickle.loads((STORED / "format-2-bound-queues-undecided.pickle").read_bytes())
    assert (bounded.stacks, bounded.lower_bound, bounded.bound.kind) == (3, 3, "nonplanar")
    assert p2be.verify([(u, v) for u in range(4) for v in range(4, 8)], bounded)
    assert (mixed.stacks, mixed.queues, len(mixed.edges)) == (1, 1, 15)
    assert p2be.verify([(u, v) for v in range(6) for u in range(v)], mixed, stacks=1, queues=1)
    assert (undecided.embeddable, undecided.stacks, undecided.vertices) == (None, 4, 12)


def test_stored_diagrams_and_nested_clusters_open_whole():
    drawn, nested = pickle.loads((STORED / "format-2-diagram.pickle").read_bytes())
    assert [route.ends for route in drawn.diagram.edges] == [(1, 2), (2, 1), (2, 3)]
    assert ">calls</text>" in drawn.svg() and drawn.svg().count("<polygon") == 3
    assert [(cluster.name, cluster.parent) for cluster in nested.tree] == [("outer", None), ("inner", 0)]
    assert nested.c_planar and ">inner</text>" in nested.svg()


def test_stored_groups_and_scales_open_whole():
    no, yes = pickle.loads((STORED / "format-2-groups.pickle").read_bytes())
    assert (no.obstruction.kind, no.obstruction.groups, no.tree[0].vertices) == ("groups", [0], [0, 2])
    assert (yes.stacks, [group.name for group in yes.tree]) == (2, ["even", "odd"])
    assert ">side:</text>" in yes.svg() and ">weight:</text>" in yes.svg()


def test_stored_results_with_both_kinds_of_page_or_a_proof_open_whole():
    mixed, unexplained, proved = pickle.loads((STORED / "format-2-fewest-proof.pickle").read_bytes())
    k6 = [(u, v) for v in range(6) for u in range(v)]
    assert (mixed.stacks, mixed.queues, json.loads(mixed.to_json())["fewest"]) == (1, 1, "queues")
    assert p2be.verify(k6, mixed) and p2be.verify(k6, unexplained)
    assert unexplained.embeddable is False and "obstruction" not in unexplained.svg()
    assert (proved.stacks, json.loads(proved.to_json())["proof"]) == (2, True)

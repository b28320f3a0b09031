"""The state in which results are pickled. Each release goes on reading all earlier formats."""

import json
from typing import Any

FORMAT = 2

State = dict[str, Any]


def current(state: State, problem: str) -> State:
    """A state of any format in today's: the instance, the user's nodes, the notes and the answer as JSON."""
    if state["format"] > FORMAT:
        raise ValueError("this result was pickled by a newer release of p2be")
    return _from_format_1(state, problem) if state["format"] == 1 else state


def _from_format_1(state: State, problem: str) -> State:
    """Format 1 has the instance and the answer as tuples, with vertices by number."""
    (ids, labels), classes, arrays = state["graph"]
    answer = state["answer"]
    fields = (_book_fields if problem == "solve" else _cluster_fields)(answer, ids, classes)
    fields["problem"] = problem
    counts, times = answer["stats"]
    if counts:
        stats = fields["stats"] = {}
        for name, count in counts:
            group, _, part = name.rpartition(".")
            (stats.setdefault(group, {}) if group else stats)[part] = count
        stats["seconds"] = dict(times)
    return {
        "ids": ids,
        "labels": labels,
        "dump": {"classes": classes, "arrays": arrays},
        "nodes": state["nodes"],
        "notes": state["notes"],
        "answer": json.dumps(fields, ensure_ascii=False),
    }


def _obstruction_fields(answer: State, ids: list[str]) -> State:
    if answer["obstruction"] is None:
        return {}
    kind, reason, edges = answer["obstruction"]
    named = [[ids[u], ids[v], *page] for u, v, *page in edges]
    return {"obstruction": {"kind": kind, "reason": reason, "edges": named}}


def _book_fields(answer: State, ids: list[str], pages: tuple[str, str]) -> State:
    fields = {"embeddable": answer["order"] is not None, "vertices": len(ids), "pages": pages}
    if answer["order"] is not None:
        fields["order"] = [ids[v] for v in answer["order"]]
    fields |= _obstruction_fields(answer, ids)
    if answer["best"] is not None:
        order, crossings, lower_bound = answer["best"]
        fields["best"] = {
            "order": [ids[v] for v in order],
            "crossings": crossings,
            "lower_bound": lower_bound,
        }
    return fields


def _cluster_fields(answer: State, ids: list[str], clusters: tuple[str, str]) -> State:
    fields = {"c_planar": answer["embedding"] is not None, "vertices": len(ids), "clusters": clusters}
    if answer["embedding"] is None:
        return fields | _obstruction_fields(answer, ids)
    rotations, boundary, layout = answer["embedding"]
    fields["rotation"] = {ids[v]: [ids[w] for w in around] for v, around in enumerate(rotations)}
    fields["boundary"] = [[ids[u], ids[v]] for u, v in boundary]
    if layout is not None:
        positions, lines = layout
        edges = [{"ends": [ids[u], ids[v]], "points": points} for u, v, points in lines]
        fields["layout"] = {"vertices": dict(zip(ids, positions, strict=True)), "edges": edges}
    return fields

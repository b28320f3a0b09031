"""The textbook encoding of a linear layout, as the public tools write it, and Debian's CaDiCaL on it."""

import subprocess
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path

Pair = tuple[int, int]
Clause = Sequence[int]

CAP = 60


@dataclass(frozen=True)
class Question:
    edges: Sequence[Pair]
    stacks: int
    queues: int
    matching: bool


def clauses(question: Question) -> Iterator[Clause]:
    """Every transitivity clause, with the first vertex fixed if all pages are stacks."""
    edges, stacks, pages = question.edges, question.stacks, question.stacks + question.queues
    n = 1 + max(map(max, edges))
    before = [[0] * n for _ in range(n)]
    count = 0
    for count, (u, v) in enumerate(combinations(range(n), 2), 1):
        before[u][v], before[v][u] = count, -count
    for a, b, c in combinations(range(n), 3):
        yield before[a][b], before[b][c], before[c][a]
        yield before[b][a], before[c][b], before[a][c]
    if not question.queues:
        yield from ([before[0][v]] for v in range(1, n))
    on = [range(count + 1 + index * pages, count + 1 + (index + 1) * pages) for index in range(len(edges))]
    count += len(edges) * pages
    yield from on
    for (e, (a, b)), (f, (c, d)) in combinations(enumerate(edges), 2):
        if len({a, b, c, d}) < 4:
            yield from ((-x, -y) for x, y in zip(on[e], on[f], strict=True) if question.matching)
            continue
        crossing = [(a, c, b, d), (a, d, b, c), (b, c, a, d), (b, d, a, c)]
        nesting = [(a, c, d, b), (a, d, c, b), (c, a, b, d), (c, b, a, d)]
        for kind, patterns in ((range(stacks), crossing), (range(stacks, pages), nesting)):
            if kind:
                count += 1
                yield from ((-on[e][page], -on[f][page], count) for page in kind)
                for w, x, y, z in patterns:
                    yield -count, before[x][w], before[y][x], before[z][y]
                    yield -count, before[w][x], before[x][y], before[y][z]


def write(question: Question, path: Path) -> None:
    width = 40
    with path.open("w") as out:
        out.write(" " * width + "\n")
        variables = total = 0
        for total, clause in enumerate(clauses(question), 1):  # noqa: B007
            variables = max(variables, *map(abs, clause))
            out.write(" ".join(map(str, clause)) + " 0\n")
        out.seek(0)
        out.write(f"p cnf {variables} {total}\nc".ljust(width))


def solve(path: Path) -> tuple[bool | None, float]:
    """The answer, unless the cap comes first, and the seconds without those of reading the formula."""
    start = time.perf_counter()
    with subprocess.Popen(["cadical", "-n", path], stdout=subprocess.PIPE, text=True) as solver:
        for line in solver.stdout or ():
            if line.startswith("c parsed"):
                start = time.perf_counter()
                break
        try:
            solver.communicate(timeout=CAP)
        except subprocess.TimeoutExpired:
            solver.kill()
            return None, CAP
    if solver.returncode not in (10, 20):
        raise RuntimeError(f"cadical exited with {solver.returncode}")
    return solver.returncode == 10, time.perf_counter() - start

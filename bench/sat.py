"""A SAT baseline: a variable for each pair of vertices says which comes first."""

import time
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import combinations

from instances import Edge, moved, read_edges, shuffled, suite
from measure import alternate, ms, ratio, table, timer
from pysat.solvers import Cadical153
from solving import solve


def solver_seconds(n: int, edges: Sequence[Edge], has_order: bool) -> float:
    """The time of the solver alone, without that of encoding."""

    def before(u: int, v: int) -> int:
        return 1 + u * n + v if u < v else -(1 + v * n + u)

    with Cadical153() as solver:
        # The spine can be turned, so vertex 0 may come first.
        for v in range(1, n):
            solver.add_clause([before(0, v)])
        for a, b, c in combinations(range(1, n), 3):
            solver.add_clause([before(a, b), before(b, c), before(c, a)])
            solver.add_clause([before(b, a), before(c, b), before(a, c)])
        for (a, b, page), (c, d, other) in combinations(edges, 2):
            if page == other and len({a, b, c, d}) == 4:
                for cycle in ((a, c, b, d), (a, d, b, c)):
                    for w, x, y, z in (cycle[turn:] + cycle[:turn] for turn in range(4)):
                        solver.add_clause([before(x, w), before(y, x), before(z, y)])
        start = time.perf_counter()
        if solver.solve() != has_order:
            raise SystemExit("the SAT solver disagrees")
        return time.perf_counter() - start


def sat() -> None:
    """Suite 2, and suite 3 with five edges moved, beside CaDiCaL's solving alone."""

    def rows() -> Iterator[Sequence[object]]:
        for code, answer in enumerate(("yes", "no")):
            for n in (50, 100, 200):
                path = shuffled(f"moved-{n}", partial(moved, n)) if code else suite(2, n)
                peer = partial(solver_seconds, n, read_edges(path), answer == "yes")
                ours, theirs = alternate(timer(solve(path), code), peer, rounds=5)
                yield [answer, n, ms(ours), ms(theirs), ratio(theirs, ours)]

    table(["Answer", "n", "p2be", "CaDiCaL", "Speed-up"], rows())

"""A SAT baseline: a variable for each pair of vertices says which comes first."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import combinations

from instances import Edge, moved, read_edges, shuffled, suite
from measure import alternate, ms, ratio, stopwatch, table, timer
from pysat.solvers import Cadical153
from solving import solve

# Sizes grow until the solver needs longer than this.
PATIENCE = 8.0


def has_order(n: int, edges: Sequence[Edge]) -> bool:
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
        return bool(solver.solve())


def sat() -> None:
    """Suite 2, and suite 3 with five edges moved, beside CaDiCaL."""

    def expect(n: int, edges: Sequence[Edge], code: int) -> None:
        if has_order(n, edges) == bool(code):
            raise SystemExit("the SAT solver disagrees")

    def rows() -> Iterator[Sequence[object]]:
        for code, answer in enumerate(("yes", "no")):
            for n in (50, 100, 200, 400):
                path = shuffled(f"moved-{n}", partial(moved, n)) if code else suite(2, n)
                peer = stopwatch(partial(expect, n, read_edges(path), code))
                ours, theirs = alternate(timer(solve(path), code), peer, rounds=5 if n <= 100 else 1)
                yield [answer, n, ms(ours), ms(theirs), round(ratio(theirs, ours))]
                if theirs[0] > PATIENCE:
                    break

    table(["Answer", "n", "p2be", "Encoding and solving", "Speed-up"], rows())

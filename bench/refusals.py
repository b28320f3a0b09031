"""Benchmarks of a "no" with its obstruction."""

import json
from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise

from instances import Edge, moved, shuffled, suite
from measure import alternate, ms, ratio, run, table, timer
from solving import solve


def subdivided(pairs: Sequence[tuple[int, int]], n: int, page: Callable[[int], int]) -> list[Edge]:
    first, length = 1 + max(map(max, pairs)), n // len(pairs)
    paths = ([u, *range(first + i * length, first + (i + 1) * length), v] for i, (u, v) in enumerate(pairs))
    return [(u, v, page(u + v)) for path in paths for u, v in pairwise(path)]


def beads(n: int) -> list[Edge]:
    """A ring on both pages with a twist. It is its own only obstruction, and no vertex but two has degree 2."""
    ring = [(v - 1, v, page) for v in range(1, n - 2) for page in (1, 2)]
    return [*ring, (n - 3, n - 2, 1), (n - 2, 0, 2), (n - 3, n - 1, 2), (n - 1, 0, 1)]


REFUSED: dict[str, Callable[[int], list[Edge]]] = {
    "suite 3, five edges moved": moved,
    "Möbius ladder": lambda n: (
        [(v, (v + 1) % n, 1) for v in range(n)] + [(v, v + n // 2, 2) for v in range(n // 2)]
    ),
    "subdivided K3,3": lambda n: subdivided(
        [(u, v) for u in range(3) for v in range(3, 6)], n, lambda s: 1 + s // 7 % 2
    ),
    "one-colour theta": lambda n: subdivided([(0, 1)] * 3, n, lambda _: 1),
    "twisted ring of beads": beads,
}


def explain() -> None:
    """A "no" with its obstruction, beside a "yes" of suite 2 with as many vertices."""

    def row(name: str) -> Sequence[object]:
        paths = [shuffled(f"{name}-{n}", partial(REFUSED[name], n)) for n in (10**5, 10**6)]
        size = len(json.loads(run(solve(paths[0]), 1).output.read_text())["obstruction"]["edges"])
        small, large, yes = alternate(
            *(timer(solve(path), 1) for path in paths), timer(solve(suite(2, 10**5))), rounds=5
        )
        return [name, size, ms(small), ratio(small, yes), ratio(large, small)]

    table(
        ["Instance, n = 10^5", "Obstruction's edges", "Time", '÷ a "yes"', "10^6 ÷ 10^5"], map(row, REFUSED)
    )

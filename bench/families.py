"""Large graphs with a simple structure, beside the layouts that are known for them."""

import json
import math
import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import combinations, pairwise, product
from pathlib import Path

from instances import cached
from measure import P2BE, WORK, run, table
from planar import sphere, three_tree
from textbook import Pair

SMALL, LARGE = 10**4, 10**5
QUEUES = "--queues fewest"


def fan(n: int) -> list[Pair]:
    return [(0, v) for v in range(1, n)] + list(pairwise(range(1, n)))


def wheel(n: int) -> list[Pair]:
    return [*fan(n), (1, n - 1)]


def biclique(hubs: int, n: int) -> list[Pair]:
    return [(hub, v) for v in range(hubs, n) for hub in range(hubs)]


def tree(n: int) -> list[Pair]:
    """Its edges point away from the root."""
    rng = random.Random(1)
    return [(rng.randrange(v), v) for v in range(1, n)]


def unicyclic(n: int) -> list[Pair]:
    """A tree around an odd cycle."""
    length = 101
    return [(v, (v + 1) % length) for v in range(length)] + tree(n)[length - 1 :]


def two_tree(n: int, is_outerplanar: bool = False) -> list[Pair]:
    rng = random.Random(1)
    edges, free = [(0, 1)], [(0, 1), (0, 1)]
    for v in range(2, n):
        place = rng.randrange(len(free))
        a, b = free[place]
        if is_outerplanar:
            free[place] = free[-1]
            free.pop()
        edges += [(a, v), (b, v)]
        free += edges[-2:]
    return edges


def halin(n: int) -> list[Pair]:
    rng = random.Random(1)
    leaves, edges = [1, 2, 3], [(0, 1), (0, 2), (0, 3)]
    while len(edges) + 1 < n:
        place = rng.randrange(len(leaves))
        children = range(len(edges) + 1, len(edges) + 1 + rng.randint(2, 4))
        edges += [(leaves[place], child) for child in children]
        leaves[place : place + 1] = children
    return edges + list(pairwise([*leaves, leaves[0]]))


def nested_triangles(n: int) -> list[Pair]:
    n -= n % 3
    return [(v, v - v % 3 + (v + 1) % 3) for v in range(n)] + [(v - 3, v) for v in range(3, n)]


def lattice(sides: Sequence[int]) -> list[Pair]:
    steps = [math.prod(sides[axis + 1 :]) for axis in range(len(sides))]
    points = enumerate(product(*map(range, sides)))
    return [(v - step, v) for v, point in points for step, at in zip(steps, point, strict=True) if at]


def grid(dimensions: int, n: int) -> list[Pair]:
    return lattice(dimensions * [round(n ** (1 / dimensions))])


def kings(n: int) -> list[Pair]:
    """A square grid with both diagonals in each square."""
    side = round(math.sqrt(n))
    squares = [v for v in range(side, side * side) if v % side]
    return grid(2, n) + [(v - side - 1, v) for v in squares] + [(v - side, v - 1) for v in squares]


def complete(n: int) -> list[Pair]:
    return list(combinations(range(n), 2))


def cube(n: int) -> list[Pair]:
    return lattice((n.bit_length() - 1) * [2])


@dataclass(frozen=True)
class Family:
    name: str
    edges: Callable[[int], list[Pair]]
    options: str
    known: str
    """The pages that always suffice."""
    sizes: Sequence[int] = (SMALL, LARGE)
    has_first: bool = False
    """Whether a vertex from the middle must be the first."""


FAMILIES = [
    Family("Wheel", wheel, QUEUES, "2"),
    Family("Fan", fan, QUEUES, "2"),
    Family("K2,n", partial(biclique, 2), QUEUES, "1"),
    Family("Square grid", partial(grid, 2), QUEUES, "1"),
    Family("Unicyclic", unicyclic, QUEUES, "1"),
    Family("Rooted tree", tree, f"--directed {QUEUES}", "1"),
    Family("Rooted tree", tree, "--directed", "1"),
    Family("Tree, with a `first`", tree, "", "1", has_first=True),
    Family("Nested triangles, with a `first`", nested_triangles, "", "2", has_first=True),
    Family("Outerplanar", partial(two_tree, is_outerplanar=True), QUEUES, "2"),
    Family("2-tree", two_tree, QUEUES, "3"),
    Family("2-tree", two_tree, "--stacks 2", "2"),
    Family("Halin", halin, QUEUES, "3"),
    Family("Halin", halin, "", "2"),
    Family("Planar 3-tree", partial(three_tree, seed=1), QUEUES, "5"),
    Family("Planar 3-tree", partial(three_tree, seed=1), "", "3"),
    Family("Delaunay", partial(sphere, seed=1), QUEUES, "42"),
    Family("King's graph", kings, "", "4"),
    Family("K60, K300", complete, "", "n/2", [60, 300]),
    Family("d-cube", cube, "", "d - 1", [2**d for d in range(3, 10)]),
]


def embed(family: Family, n: int, is_shuffled: bool, program: Path = P2BE) -> tuple[str, float]:
    """The pages, with a star if they are proved to be the fewest, and the seconds."""
    edges = family.edges(n)
    names = list(range(1 + max(map(max, edges))))
    if is_shuffled:
        rng = random.Random(2)
        rng.shuffle(names)
        rng.shuffle(edges)
        if "--directed" not in family.options:
            edges = [(u, v) if rng.random() < 0.5 else (v, u) for u, v in edges]
    text = "".join(f"v{names[u]} v{names[v]}\n" for u, v in edges)
    path = cached(f"{family.name}{family.options}-{n}-{is_shuffled}.txt", lambda path: path.write_text(text))
    options = family.options.split()
    if family.has_first:
        (WORK / "first.json").write_text(json.dumps([{"first": f"v{names[n // 2]}"}]))
        options += ["--constraints", str(WORK / "first.json")]
    done = run([program, "embed", path, *options, "--json"], expect=None)
    result = json.loads(done.output.read_text())
    if not result["embeddable"]:
        return "none", done.seconds
    pages = result["stacks"] + result["queues"]
    return f"{pages}{'*' * (result.get('lower_bound') == pages)}", done.seconds


def families() -> None:
    """`p2be embed` in the default time on large graphs with known layouts, as they are built and shuffled."""

    def row(family: Family) -> Sequence[object]:
        runs = [[embed(family, n, is_shuffled) for n in family.sizes] for is_shuffled in (False, True)]
        pages = [", ".join(pages for pages, _ in own).replace("*", "\\*") for own in runs]
        options = f"`{family.options}`" if family.options else ""
        return [family.name, options, family.known, *pages, f"{max(seconds for _, seconds in runs[1]):.1f} s"]

    table(["Graph", "Options", "Known", "As built", "Shuffled", "Longest run"], map(row, FAMILIES))

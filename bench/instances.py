"""The inputs of the benchmarks. Each is written once, with its names and lines shuffled."""

import math
import random
from collections.abc import Callable, Iterable
from pathlib import Path
from string import ascii_lowercase

from measure import P2BE, WORK, run

Edge = tuple[int, int, int]


def suite_edges(number: int, n: int) -> int:
    return {1: 2 * n, 2: 5 * n // 2, 3: 3 * n - 6}[number]


def cached(name: str, write: Callable[[Path], object]) -> Path:
    path = WORK / name
    if not path.exists():
        write(WORK / "partial")
        (WORK / "partial").rename(path)
    return path


def suite(number: int, n: int) -> Path:
    command = [P2BE, "generate", "-n", n, "-m", suite_edges(number, n), "--seed", 1]
    return cached(f"suite{number}-{n}.txt", lambda path: run(command, output=path))


def read_edges(path: Path) -> list[Edge]:
    with path.open() as lines:
        return [(int(row[0]), int(row[1]), int(row[2])) for row in map(str.split, lines) if len(row) == 3]


def shuffled(name: str, make: Callable[[], Iterable[Edge]]) -> Path:
    def write(path: Path) -> None:
        rng, edges = random.Random(1), list(make())
        names = list(range(1 + max(max(u, v) for u, v, _ in edges)))
        rng.shuffle(names)
        rng.shuffle(edges)
        path.write_text("".join(f"{names[u]} {names[v]} {page}\n" for u, v, page in edges))

    return cached(f"{name}.txt", write)


def text_names(count: int) -> list[str]:
    """Distinct names of 5 to 16 characters, in quotes, as a spreadsheet would save them."""
    rng = random.Random(1)
    return [f'"{"".join(rng.choices(ascii_lowercase, k=rng.randint(3, 9)))} {v}"' for v in range(count)]


def quoted(n: int) -> Path:
    """Suite 2 with a header, and words for names and pages."""

    def write(path: Path) -> None:
        names = text_names(n)
        rows = (
            f'{names[u]},{names[v]},"{("red", "blue")[page - 1]}"\n' for u, v, page in read_edges(suite(2, n))
        )
        path.write_text('"source","target","color"\n' + "".join(rows))

    return cached(f"quoted-{n}.csv", write)


def grid(n: int) -> list[Edge]:
    side = math.isqrt(n)
    rows = [(v - 1, v, 1 + v % 2) for v in range(side * side) if v % side]
    return rows + [(v - side, v, 1 + v // side % 2) for v in range(side, side * side)]


def triangles(n: int) -> list[Edge]:
    sides = [(v - 1, v, 1 + (v - 1) // 2 % 2) for v in range(1, n - 1)]
    return sides + [(v - 2, v, 1 + v // 4 % 2) for v in range(2, n - 1, 2)]


SHAPES: dict[str, Callable[[int], list[Edge]]] = {
    "path": lambda n: [(v - 1, v, 1 + v // 3 % 2) for v in range(1, n)],
    "cycle": lambda n: [(v, (v + 1) % n, 1 + v % 2) for v in range(n)],
    "star": lambda n: [(0, v, 1 + v % 2) for v in range(1, n)],
    "K2,n": lambda n: [(end, v, 1 + end) for v in range(2, n) for end in (0, 1)],
    "fan": lambda n: [(0, v, 1) for v in range(1, n)] + [(v - 1, v, 1 + v // 2 % 2) for v in range(2, n)],
    "ladder": lambda n: [(v - 2, v, 1) for v in range(2, n)] + [(v, v + 1, 2) for v in range(0, n, 2)],
    "grid": grid,
    "triangles": triangles,
}


def shape(name: str, n: int) -> Path:
    return shuffled(f"{name}-{n}", lambda: SHAPES[name](n))


def moved(n: int, count: int = 5) -> list[Edge]:
    """Suite 3 with a few edges on the other page."""
    return [
        (u, v, 3 - page if index < count else page)
        for index, (u, v, page) in enumerate(read_edges(suite(3, n)))
    ]

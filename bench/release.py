"""Benchmarks beside the release, which is built from the repository's history."""

import random
import subprocess
from collections.abc import Iterator, Sequence
from pathlib import Path

from clusters import copies
from instances import cached, read_edges, suite
from measure import P2BE, ROOT, WORK, Command, alternate, ms, ratio, table, timer
from solving import multig_stream

RELEASE = "0b5dba7"


def released_command() -> Path:
    folder = WORK / f"release-{RELEASE}"
    if not folder.is_dir():
        subprocess.run(["git", "clone", "-q", "--no-checkout", ROOT, folder], check=True)
        subprocess.run(["git", "checkout", "-q", RELEASE], cwd=folder, check=True)
    subprocess.run(["cargo", "build", "--release", "--locked", "--quiet"], cwd=folder, check=True)
    return folder / "target" / "release" / "p2be"


def quoted_names(n: int) -> Path:
    """Suite 2 as a spreadsheet would save it, with a header and words for names."""

    def write(path: Path) -> None:
        rng = random.Random(1)
        names = [
            f'"{"".join(rng.choices("abcdefghijklmnopqrstuvwxyz", k=rng.randint(3, 9)))} {v}"'
            for v in range(n)
        ]
        rows = (
            f'{names[u]},{names[v]},"{("red", "blue")[page - 1]}"\n' for u, v, page in read_edges(suite(2, n))
        )
        path.write_text('"source","target","color"\n' + "".join(rows))

    return cached(f"quoted-{n}.csv", write)


def works() -> Iterator[tuple[str, Command]]:
    for n in (10**5, 10**6):
        for number in (1, 2, 3):
            yield f"`solve`, suite {number}, n = {n:,}", ["solve", suite(number, n), "--json"]
    yield "`solve`, quoted names, n = 1,000,000", ["solve", quoted_names(10**6), "--json"]
    yield "`info`, suite 2, n = 1,000,000", ["info", suite(2, 10**6)]
    yield "`batch --count`", ["batch", multig_stream(), "--count"]
    yield "`batch`", ["batch", multig_stream()]
    yield "`cluster`, copies of n = 100,000", copies(10**5)[1:]


def release() -> None:
    """The main jobs on all cores, beside the release."""
    released = released_command()

    def row(name: str, arguments: Command) -> Sequence[object]:
        new, old = timer([P2BE, *arguments]), timer([released, *arguments])
        # Each goes first as often as the other, and short jobs run more often.
        times = alternate(new, old, old, new, rounds=30 if new() < 0.3 else 5)
        ours, theirs = times[0] + times[3], times[1] + times[2]
        return [name, ms(ours), ratio(ours, theirs)]

    table(["Work", "Time", "÷ the release"], (row(*work) for work in works()))

"""A check for regressions, beside the latest release, which is built from the repository's history."""

import subprocess
from collections.abc import Iterator, Sequence
from pathlib import Path

from clusters import copies
from instances import SHAPES, quoted, shape, suite
from measure import P2BE, ROOT, WORK, Command, alternate, has_corpus, ratio, run, table, timer
from real import real_instances
from streams import multig_stream

RELEASE = "bdccee2"


def released_command() -> Path:
    folder = WORK / f"release-{RELEASE}"
    if not folder.is_dir():
        subprocess.run(["git", "clone", "-q", "--no-checkout", ROOT, folder], check=True)
        subprocess.run(["git", "checkout", "-q", RELEASE], cwd=folder, check=True)
    subprocess.run(["cargo", "build", "--release", "--locked", "--quiet"], cwd=folder, check=True)
    return folder / "target" / "release" / "p2be"


def works() -> Iterator[tuple[str, Command]]:
    for n in (10**5, 10**6):
        for number in (1, 2, 3):
            yield f"`solve`, suite {number}, n = {n:,}", ["solve", suite(number, n), "--json"]
    yield "`solve`, quoted names, n = 1,000,000", ["solve", quoted(10**6), "--json"]
    yield "`batch --count`", ["batch", multig_stream(), "--count"]
    yield "`batch`", ["batch", multig_stream()]
    yield "`cluster`, 200,000 vertices", copies(10**5)[1:]
    for name in SHAPES:
        yield f"`solve`, {name}, n = 1,000,000", ["solve", shape(name, 10**6), "--json"]
    for instance in real_instances() if has_corpus() else ():
        answer = "yes" if instance.has_order else "no"
        yield f"`solve`, {instance.graph}, {answer}", ["solve", instance.path, "--json"]


def release() -> None:
    """The main jobs on two threads, beside the release."""
    released = released_command()

    def row(name: str, arguments: Command) -> Sequence[object]:
        commands = [[program, *arguments, "--threads", 2] for program in (P2BE, released)]
        first = run(commands[0], None)
        new, old = (timer(command, first.code) for command in commands)
        # Each goes first as often as the other, and short jobs run more often.
        times = alternate(new, old, old, new, rounds=max(3, min(50, round(2 / first.seconds))))
        ours, theirs = times[0] + times[3], times[1] + times[2]
        return [name, ratio(ours, theirs)]

    table(["Work", "Time ÷ the release's"], (row(*work) for work in works()))

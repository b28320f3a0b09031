"""Benchmarks of `p2be solve` on instances that have an order."""

import json
import math
from collections.abc import Callable, Sequence
from pathlib import Path

import charts
from instances import SHAPES, shape, suite, suite_edges
from measure import P2BE, WORK, Command, alternate, ms, peak_bytes, ratio, run, table, timer


def solve(path: Path, *options: object) -> Command:
    return [P2BE, "solve", path, "--json", *options]


def boyer(path: Path, n: int, is_planar: bool = True) -> Callable[[], float]:
    """Times Boyer's embedding alone, since the reader in front of it is ours."""
    return lambda: run([WORK / "boyer", path, n], int(not is_planar)).printed_seconds()


def suites() -> None:
    """The paper's three suites, beside Boyer's embedding alone. Redraws docs/figures/suites.svg."""
    bars: dict[str, list[float]] = {}

    def row(number: int, n: int) -> Sequence[object]:
        path = suite(number, n)
        commands = [solve(path, "--threads", threads) for threads in (1, 2)]
        one, two, peer = alternate(*map(timer, commands), boyer(path, n), rounds=5 if n > 10**5 else 15)
        ratios = [ratio(one, peer), ratio(two, peer)]
        bars[f"suite {number}\nn = {n:,}"] = ratios
        memory = max(map(peak_bytes, commands))
        per_edge = math.ceil(memory / suite_edges(number, n))
        return [
            number,
            n,
            ms(one),
            ms(two),
            *ratios,
            per_edge,
            memory / peak_bytes([WORK / "boyer", path, n]),
        ]

    header = ["Suite", "n", "1 thread", "2 threads", "1 thread ÷ Boyer", "2 threads ÷ Boyer"]
    rows = (row(number, n) for n in (10**5, 10**6) for number in (1, 2, 3))
    table([*header, "Bytes an edge", "Memory ÷ Boyer"], rows)
    charts.bars("suites", bars, ["1 thread", "2 threads"], "time ÷ Boyer's embedding")


def large() -> None:
    """Suite 2 with ten million vertices, beside one million."""
    commands = [solve(suite(2, n)) for n in (10**6, 10**7)]
    small, big = alternate(*map(timer, commands), rounds=5)
    per_edge = math.ceil(peak_bytes(commands[1]) / suite_edges(2, 10**7))
    table(["n", "Time", "÷ 10^6", "Bytes an edge"], [[10**7, ms(big), ratio(big, small), per_edge]])


def shapes() -> None:
    """Deep and high-degree shapes, from 10^5 to 10^6 vertices."""

    def row(name: str) -> Sequence[object]:
        cells: list[object] = [name]
        for engine in ("reduction", "spqr"):
            timers = (timer(solve(shape(name, n), "--engine", engine)) for n in (10**5, 10**6))
            small, large = alternate(*timers, rounds=5)
            cells += [ms(large), ratio(large, small)]
        return cells

    table(["Shape", "reduction, 10^6", "÷ 10^5", "spqr, 10^6", "÷ 10^5"], map(row, SHAPES))


def spqr() -> None:
    """The whole of the paper's engine, beside OGDF's blocks and SPQR trees alone."""

    def row(number: int) -> Sequence[object]:
        path = suite(number, 10**5)
        ours, theirs = solve(path, "--engine", "spqr"), [WORK / "ogdf", "spqr", path, 10**5]
        counts = json.loads(run([*ours, "--stats"]).output.read_text())["stats"]["spqr_nodes"]
        same = [str(counts[kind]) for kind in "SPR"] == run(theirs).output.read_text().split()[1:]
        times, trees = alternate(timer(ours), lambda: run(theirs).printed_seconds(), rounds=5)
        memory = peak_bytes(ours) / peak_bytes(theirs)
        return [number, ms(times), ratio(times, trees), memory, "yes" if same else "no"]

    header = ["Suite", "p2be", "÷ OGDF without reading", "Memory ÷ OGDF", "Same S, P, R counts"]
    table(header, map(row, (1, 2, 3)))

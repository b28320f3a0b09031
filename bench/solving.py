"""Benchmarks of `p2be solve` on instances that have an order."""

import json
import statistics
from collections.abc import Sequence
from pathlib import Path

import charts
from instances import SHAPES, cached, shape, suite, suite_edges
from measure import P2BE, WORK, Command, alternate, ms, peak_bytes, ratio, run, table, timer


def solve(path: Path, *options: object) -> Command:
    return [P2BE, "solve", path, "--json", *options]


def suites() -> None:
    """The paper's three suites, beside Boyer's planarity suite. Redraws docs/figures/suites.svg."""
    bars: dict[str, list[float]] = {}

    def row(number: int, n: int) -> Sequence[object]:
        path, saved = suite(number, n), WORK / "order.json"
        boyer, embedding = [WORK / "boyer", path, n], []

        def time_boyer() -> float:
            done = run(boyer)
            embedding.append(done.printed_seconds())
            return done.seconds

        run(solve(path), output=saved)
        one, two, whole, floor = alternate(
            timer(solve(path, "--threads", 1)),
            timer(solve(path, "--threads", 2)),
            time_boyer,
            timer([P2BE, "verify", path, saved]),
        )
        memory = max(peak_bytes(solve(path, "--threads", threads)) for threads in (1, 2))
        ratios = [f"{ratio(one, peer):.2f} / {ratio(two, peer):.2f}" for peer in (whole, embedding, floor)]
        bars[f"suite {number}\nn = {n:,}"] = [ratio(times, whole) for times in (one, two, floor)]
        per_edge = memory // suite_edges(number, n)
        return [number, n, f"{ms(one)} / {ms(two)}", *ratios, per_edge, memory / peak_bytes(boyer)]

    header = ["Suite", "n", "p2be, 1 / 2 threads", "÷ Boyer", "÷ Boyer without reading", "÷ verify"]
    rows = (row(number, n) for n in (10**5, 10**6) for number in (1, 2, 3))
    table([*header, "Bytes an edge", "Memory ÷ Boyer"], rows)
    charts.bars(
        "suites", bars, ["solve, 1 thread", "solve, 2 threads", "verify (the floor)"], "time ÷ Boyer's"
    )


def large() -> None:
    """Suite 2 with ten million vertices, beside one million."""
    commands = [solve(suite(2, n)) for n in (10**6, 10**7)]
    small, big = alternate(*map(timer, commands), rounds=5)
    per_edge = peak_bytes(commands[1]) // suite_edges(2, 10**7)
    table(["n", "Time", "÷ 10^6", "Bytes an edge"], [[10**7, ms(big), ratio(big, small), per_edge]])


def multig_stream() -> Path:
    return cached(
        "multig7.txt", lambda path: run(["sh", "-c", "nauty-geng -q 7 | nauty-multig -q -m2 -T"], output=path)
    )


def batch() -> None:
    """`batch --count` on geng 7 | multig -m2 -T, beside nauty's planarity test on geng 7."""
    stream = multig_stream()
    graphs = run(["nauty-geng", "-q", 7]).output.read_bytes()
    repeated = cached("geng7.g6", lambda path: path.write_bytes(100 * graphs))
    one, two, peer = alternate(
        *(timer([P2BE, "batch", stream, "--count", "--threads", threads]) for threads in (1, 2)),
        timer(["nauty-planarg", "-u", repeated]),
    )
    each = [[time / 2_302_938 for time in one], [time / (100 * graphs.count(b"\n")) for time in peer]]
    peaks = [
        peak_bytes(["sh", "-c", f"cat {f'{stream} ' * copies} | {P2BE} batch --count"]) / 1e6
        for copies in (1, 5)
    ]
    header = [
        "Stream",
        "µs an instance",
        "÷ planarg's for a graph",
        "Speed-up of 2 threads",
        "Peak MB",
        "with 5 times the stream",
    ]
    table(header, [["multig", 1e6 * statistics.median(each[0]), ratio(*each), ratio(one, two), *peaks]])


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

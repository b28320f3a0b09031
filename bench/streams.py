"""Benchmarks of `p2be batch`, beside nauty's planarity test."""

import statistics
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import networkx as nx
from instances import cached
from measure import P2BE, alternate, peak_bytes, ratio, run, table, timer

# One line in so many is timed, since the peer takes long over the whole stream.
SAMPLE = 5


def multig_stream() -> Path:
    return cached(
        "multig7.txt", lambda path: run(["sh", "-c", "nauty-geng -q 7 | nauty-multig -q -m2 -T"], output=path)
    )


@cache
def graph6(n: int, pairs: tuple[tuple[int, int], ...]) -> bytes:
    graph = nx.empty_graph(n)
    graph.add_edges_from(pairs)
    return bytes(nx.to_graph6_bytes(graph, header=False))


def underlying(line: bytes) -> bytes:
    """The graph of a multig line, without its pages."""
    n, _, *edges = map(int, line.split())
    return graph6(n, tuple(zip(edges[::3], edges[1::3], strict=True)))


def batch() -> None:
    """`batch --count` on geng 7 | multig -m2 -T, beside planarg on the same graphs without their pages."""
    stream = multig_stream()

    def row(answer: str) -> Sequence[object]:
        lines = run([P2BE, "batch", stream, "--keep", answer]).output.read_bytes().splitlines(True)[::SAMPLE]
        ours = cached(f"multig7-{answer}.txt", lambda path: path.write_bytes(b"".join(lines)))
        theirs = cached(
            f"multig7-{answer}.g6", lambda path: path.write_bytes(b"".join(map(underlying, lines)))
        )
        one, two, peer = alternate(
            *(timer([P2BE, "batch", ours, "--count", "--threads", threads]) for threads in (1, 2)),
            timer(["nauty-planarg", "-u", theirs]),
            rounds=5,
        )
        return [
            answer,
            len(lines),
            1e6 * statistics.median(one) / len(lines),
            ratio(one, peer),
            ratio(one, two),
        ]

    header = ["Answer", "Instances", "µs each, 1 thread", "÷ planarg", "Speed-up of 2 threads"]
    table(header, map(row, ("yes", "no")))
    once, five_times = (
        peak_bytes(["sh", "-c", f"cat {f'{stream} ' * copies} | {P2BE} batch --count"]) / 1e6
        for copies in (1, 5)
    )
    print(f"The peak of memory is {once:.0f} MB, and {five_times:.0f} MB with five times the stream.\n")

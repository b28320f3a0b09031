"""The search for the fewest crossings, beside the best known results."""

import json
import random
import statistics
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np
from instances import Edge, moved, shuffled, suite
from layouts import LAYOUTS, has_layouts, rows_of
from measure import CORPUS, P2BE, WORK, Command, has_corpus, ms, run, table

SEEDS = range(5)
LARGE = 10**5
TIME_LIMIT = 10
SHORT_LIMITS = (0.01, 0.03, 0.1, 0.3, 1, 3, 10)
RESULT = WORK / "result.json"


@dataclass(frozen=True)
class Found:
    crossings: int
    lower_bound: int
    seconds: float


def search(command: Command) -> Found:
    done = run([*command, "--json", "--minimize"], None, RESULT)
    result = json.loads(RESULT.read_text())
    if result["embeddable"]:
        return Found(0, 0, done.seconds)
    return Found(result["best"]["crossings"], result["best"]["lower_bound"], done.seconds)


def random_edges() -> list[Edge]:
    rng = random.Random(1)
    return [(rng.randrange(LARGE), rng.randrange(LARGE), 1 + i % 2) for i in range(5 * LARGE // 2)]


def in_planted_order(count: int) -> int:
    """The crossings of `moved` in the order that the graph had before. Each involves a moved edge."""
    order = run([P2BE, "solve", suite(3, LARGE), "--order"]).output.read_text().split()
    place = np.argsort(np.array(order, dtype=int))
    edges = np.array(moved(LARGE, count))
    left, right = np.sort(place[edges[:, :2]]).T
    total = 0
    for edge in range(count):
        is_after = (left[edge] < left) & (left < right[edge]) & (right[edge] < right)
        is_before = (left < left[edge]) & (left[edge] < right) & (right < right[edge])
        total += int(((is_after | is_before) & (edges[:, 2] == edges[edge, 2]))[edge:].sum())
    return total


def minimize() -> None:
    """`solve --minimize` with the default effort, on real files and at n = 10^5."""

    def row(name: str, arguments: Command, known: object, rounds: int) -> Sequence[object]:
        runs = [search([P2BE, "solve", *arguments]) for _ in range(rounds)]
        return [name, runs[0].crossings, known, runs[0].lower_bound, ms([each.seconds for each in runs])]

    def rows() -> Iterator[Sequence[object]]:
        for line in corpus:
            if line["crossings"] not in ("", "0"):
                arguments = [CORPUS / line["file"], *line["command"].split()[1:]]
                yield row(line["file"], arguments, int(line["crossings"]), 5)
        for count in (5, 500):
            name = f"suite 3, {count} edges moved"
            path = shuffled(f"{name}-{LARGE}", partial(moved, LARGE, count))
            yield row(name, [path], in_planted_order(count), 3)
        yield row("random, m = 2.5n", [shuffled(f"random, m = 2.5n-{LARGE}", random_edges)], "", 3)

    corpus = rows_of(CORPUS / "expected.tsv") if has_corpus() else []
    table(["Instance", "Crossings", "Known", "Lower bound", "Time"], rows())


def crossings() -> None:
    """`embed --minimize` with five seeds of 10 s each, beside the best known results and book-embedder's."""

    def row(line: dict[str, str]) -> Sequence[object]:
        question: Command = [LAYOUTS / line["file"], "--stacks", line["stacks"]]
        known = int(line["best known"])
        peer = (line["book-embedder within 120 s"] or "").split(",")[0]

        def found(limit: float, seed: int) -> Found:
            return search([P2BE, "embed", *question, "--time-limit", limit, "--seed", seed])

        def time_to_pass() -> str:
            goal = max(known, int(peer) - 1)
            for limit in SHORT_LIMITS:
                runs = [found(limit, seed) for seed in SEEDS]
                if statistics.median(each.crossings for each in runs) <= goal:
                    return ms([each.seconds for each in runs])
            return f"over {SHORT_LIMITS[-1]} s"

        runs = []
        for seed in SEEDS:
            runs.append(found(TIME_LIMIT, seed))
            check = [P2BE, "verify", *question, RESULT, "--time-limit", 0.1]
            if run(check, None).output.read_text().startswith("Invalid"):
                raise SystemExit("a result does not verify")
        counts = sorted(each.crossings for each in runs)
        return [
            f"{Path(line['file']).stem}, {line['stacks']} stacks",
            counts[len(counts) // 2],
            counts[-1],
            max(each.lower_bound for each in runs),
            known,
            int(peer) if peer else "",
            time_to_pass() if peer else "",
        ]

    if has_layouts():
        header = ["Graph", "Median", "Worst", "Lower bound", "Best known", "book-embedder", "Passed after"]
        table(header, map(row, rows_of(LAYOUTS / "crossings.tsv")))

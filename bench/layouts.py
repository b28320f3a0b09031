"""Open pages, beside the textbook encoding."""

import csv
import os
import statistics
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

import textbook
from instances import cached
from measure import P2BE, ROOT, ms, run, table

LAYOUTS = Path(os.environ.get("P2BE_LAYOUTS", ROOT.parent / "shared" / "layouts"))
SEEDS = range(5)

# The Gray graph's matchings, which p2be leaves undecided; and a graph whose textbook formula has 50 million clauses.
BEYOND = {("gray.txt", "no"), ("contest/automatic-7.txt", "yes")}


def has_layouts() -> bool:
    if not LAYOUTS.is_dir():
        print("skipped: set P2BE_LAYOUTS to the folder of graphs with known answers\n")
    return LAYOUTS.is_dir()


def rows_of(path: Path) -> list[dict[str, str]]:
    return list(csv.DictReader(path.read_text().splitlines(), delimiter="\t"))


def decisions() -> list[dict[str, str]]:
    return [row for row in rows_of(LAYOUTS / "decisions.tsv") if (row["file"], row["answer"]) not in BEYOND]


def formula(row: dict[str, str]) -> Path:
    words = row["options"].split()
    options = dict(zip(words[::2], words[1::2], strict=True))
    number: dict[str, int] = {}
    lines = [line.split() for line in (LAYOUTS / row["file"]).read_text().splitlines()]
    edges = [(number.setdefault(u, len(number)), number.setdefault(v, len(number))) for u, v in lines]
    question = textbook.Question(
        edges, int(options.get("--stacks", 0)), int(options.get("--queues", 0)), "--each-page" in options
    )
    return cached(f"{row['file']}{''.join(words)}.cnf", partial(textbook.write, question))


def layouts() -> None:
    """`p2be embed` with five seeds on graphs with known answers, beside CaDiCaL on the textbook encoding."""
    if not has_layouts():
        return
    speed_ups: list[float] = []

    def rows() -> Iterator[Sequence[object]]:
        for row in decisions():
            is_yes = row["answer"] == "yes"
            command = [P2BE, "embed", LAYOUTS / row["file"], *row["options"].split(), "--json"]
            code = 0 if is_yes else 1
            ours = [run([*command, "--no-explain", "--seed", seed], code).seconds for seed in SEEDS]
            explained = "" if is_yes else ms([run(command, code).seconds])
            answer, theirs = textbook.solve(formula(row))
            if answer not in (None, is_yes):
                raise SystemExit("the SAT solver disagrees")
            typical = statistics.geometric_mean(ours)
            if is_yes:
                speed_ups.append(theirs / typical)
            peer = f"over {textbook.CAP} s" if answer is None else ms([theirs])
            name = f"{Path(row['file']).stem} `{row['options']}`"
            yield [
                name,
                row["answer"],
                ms([typical]),
                ms([max(ours)]),
                explained,
                peer,
                round(theirs / typical),
            ]

    table(["Graph", "Answer", "p2be", "Slowest seed", "With shrinking", "CaDiCaL", "Speed-up"], rows())
    print(f'On the "yes" rows, {statistics.geometric_mean(speed_ups):.0f} times as fast in geometric mean.\n')

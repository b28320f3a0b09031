"""Timing whole processes beside each other, and printing tables."""

import os
import statistics
import subprocess
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
WORK = ROOT / "bench" / "work"
P2BE = ROOT / "target" / "release" / "p2be"
CORPUS = Path(os.environ.get("P2BE_CORPUS", ROOT.parent / "shared" / "corpus"))
ROUNDS = 7

Command = Sequence[object]


@dataclass(frozen=True)
class Run:
    seconds: float
    code: int
    output: Path

    def printed_seconds(self) -> float:
        """The time that a peer's harness reports for its own work."""
        return float(self.output.read_text().split()[0])


def run(command: Command, expect: int | None = 0, output: Path = WORK / "output") -> Run:
    """Times one process, which must exit with the expected code. None is any answer."""
    with output.open("wb") as out:
        start = time.perf_counter()
        done = subprocess.run(list(map(str, command)), stdout=out, stderr=subprocess.PIPE, check=False)
        seconds = time.perf_counter() - start
    if done.returncode not in ((0, 1, 3) if expect is None else (expect,)):
        raise RuntimeError(f"{command} exited with {done.returncode}: {done.stderr.decode()}")
    return Run(seconds, done.returncode, output)


def timer(command: Command, expect: int | None = 0) -> Callable[[], float]:
    return lambda: run(command, expect).seconds


def stopwatch(job: Callable[[], object]) -> Callable[[], float]:
    def timed() -> float:
        start = time.perf_counter()
        job()
        return time.perf_counter() - start

    return timed


def peak_bytes(command: Command, expect: int = 0) -> int:
    """Peak resident memory. GNU time starts the process, so that this one's memory is not counted."""
    report = WORK / "peak"
    run(["/usr/bin/time", "-q", "-f", "%M", "-o", report, *command], expect)
    return 1024 * int(report.read_text())


def alternate(*timers: Callable[[], float], rounds: int = ROUNDS) -> list[list[float]]:
    """Runs the timers in turn, and gives the times of each."""
    return [list(times) for times in zip(*([take() for take in timers] for _ in range(rounds)), strict=True)]


def ratio(ours: Sequence[float], theirs: Sequence[float]) -> float:
    return statistics.median(a / b for a, b in zip(ours, theirs, strict=True))


def ms(times: Sequence[float]) -> str:
    return f"{1000 * statistics.median(times):,.0f} ms"


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Prints Markdown, each row as soon as it is measured."""
    print("| " + " | ".join(header) + " |\n|---|" + "---:|" * (len(header) - 1))
    for row in rows:
        cells = (
            f"{c:.2f}" if isinstance(c, float) else f"{c:,}" if isinstance(c, int) else str(c) for c in row
        )
        print("| " + " | ".join(cells) + " |", flush=True)
    print()


def has_corpus() -> bool:
    if not CORPUS.is_dir():
        print("skipped: set P2BE_CORPUS to the folder of real files\n")
    return CORPUS.is_dir()

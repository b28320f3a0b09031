"""The experiments of the paper's section 6."""

import json
import statistics
from collections.abc import Iterator, Sequence

import charts
from instances import suite_edges
from matplotlib.figure import Figure
from measure import P2BE, WORK, run, table

SIZES = range(10_000, 100_001, 10_000)
SUITES = {1: "m = 2n", 2: "m = 2.5n", 3: "m = 3n \N{MINUS SIGN} 6"}

# Each chart has a unit and curves. A curve is the sum of the measures whose names begin as given.
CHARTS: dict[str, tuple[str, dict[str, tuple[str, ...]]]] = {
    "generator": ("ms", {"generator": ("generator",)}),
    "components": ("count", {"connected": ("components",), "biconnected": ("#blocks",)}),
    "nodes": ("count", {kind: (f"#{kind}",) for kind in "SPR"}),
    "total": ("ms", {"total": ("blocks", "one_color", "trees.", "spqr.", "green.")}),
    "steps": (
        "ms",
        {
            "all work on blocks": ("one_color", "trees.", "spqr.", "green."),
            "building the trees": ("trees.",),
            "working on the trees": ("spqr.",),
            "green graph": ("green.",),
        },
    ),
    "spqr-steps": (
        "ms",
        {
            "all": ("spqr.",),
            "bottom-up": ("spqr.bottom_up",),
            "top-down": ("spqr.top_down",),
            "skeleton embedding": ("spqr.skeletons.",),
            "pertinent embedding": ("spqr.pertinent",),
        },
    ),
    "green-steps": (
        "ms",
        {"all": ("green.",)}
        | {step: (f"green.{step}",) for step in ("creation", "decomposition", "tour", "visit")},
    ),
    "node-types": ("ms", {kind: (f"spqr.skeletons.{kind}",) for kind in "SPQR"}),
}


def measure(suite: int, n: int, seed: int) -> dict[str, float]:
    path = WORK / "experiment.txt"
    generated = run([P2BE, "generate", "-n", n, "-m", suite_edges(suite, n), "--seed", seed], output=path)
    solved = run([P2BE, "solve", path, "--engine", "spqr", "--stats", "--json", "--threads", 1])
    stats = json.loads(solved.output.read_text())["stats"]
    counts = {f"#{kind}": count for kind, count in stats["spqr_nodes"].items()}
    times = {name: 1000 * seconds for name, seconds in stats["seconds"].items()}
    sizes = {"components": stats["components"], "#blocks": stats["blocks"]}
    return counts | times | sizes | {"generator": 1000 * generated.seconds}


def mean(bucket: list[dict[str, float]], prefixes: tuple[str, ...]) -> float:
    return statistics.fmean(
        sum(value for name, value in one.items() if name.startswith(prefixes)) for one in bucket
    )


def experiments() -> None:
    """The paper's three suites, ten sizes and five instances each. Redraws docs/figures."""
    buckets: dict[tuple[int, int], list[dict[str, float]]] = {
        (suite, n): [] for suite in SUITES for n in SIZES
    }
    # Seeds vary slowest, so that a busy moment of the machine spreads over all buckets.
    for seed in range(5):
        for (suite, n), bucket in buckets.items():
            bucket.append(measure(suite, n, seed))
    for name, (unit, curves) in CHARTS.items():
        figure = Figure(figsize=(9, 2.7), layout="constrained")
        for axes, (suite, title) in zip(figure.subplots(1, 3, sharey=True), SUITES.items(), strict=True):
            for (label, prefixes), color, marker in zip(
                curves.items(), charts.COLORS, charts.MARKERS, strict=False
            ):
                means = [mean(buckets[suite, n], prefixes) for n in SIZES]
                axes.plot(
                    [n // 1000 for n in SIZES], means, color=color, marker=marker, markersize=3, label=label
                )
            axes.set(title=f"Suite {suite}, {title}", xlabel="thousands of vertices", xlim=(0, None))
        figure.axes[0].set(ylabel=unit, ylim=(0, None))
        figure.axes[2].legend(frameon=False, fontsize=8, loc="upper left", bbox_to_anchor=(1, 1))
        charts.save(figure, name)

    def rows() -> Iterator[Sequence[object]]:
        for name, (unit, curves) in CHARTS.items():
            for label, prefixes in curves.items():
                at = [[mean(buckets[suite, n], prefixes) for n in (SIZES[0], SIZES[-1])] for suite in SUITES]
                yield [f"{name}: {label} ({unit})", *(f"{small:,.1f} → {large:,.1f}" for small, large in at)]

    table(["From 10,000 to 100,000 vertices", *(f"Suite {suite}" for suite in SUITES)], rows())

"""Saving charts for the manual, so that they differ only when their data does."""

from collections.abc import Mapping, Sequence

import matplotlib
from matplotlib.figure import Figure
from measure import ROOT, WORK

COLORS = ["#000000", "#d55e00", "#0072b2", "#009e73", "#cc79a7"]
MARKERS = "osD^v"


def save(figure: Figure, name: str) -> None:
    with matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": name}):
        figure.savefig(ROOT / "docs" / "figures" / f"{name}.svg", metadata={"Date": None, "Creator": None})
    figure.savefig(WORK / f"{name}.png")


def bars(name: str, groups: Mapping[str, Sequence[float]], labels: Sequence[str], unit: str) -> None:
    figure = Figure(figsize=(8, 2.8), layout="constrained")
    axes, width = figure.subplots(), 0.8 / len(labels)
    for index, (label, color) in enumerate(zip(labels, ["#f0a35e", "#0b4a8f"], strict=True)):
        places = [at + (index - 0.5) * width for at in range(len(groups))]
        drawn = axes.bar(
            places, [values[index] for values in groups.values()], width, label=label, color=color
        )
        axes.bar_label(drawn, fmt="%.2f", fontsize=8)
    axes.set_xticks(range(len(groups)), list(groups))
    axes.set(ylabel=unit, ylim=(0, 1.25 * max(map(max, groups.values()))))
    axes.legend(frameon=False, ncols=len(labels))
    save(figure, name)

"""Saving charts for the manual, so that they differ only when their data does."""

import matplotlib
from matplotlib.figure import Figure
from measure import ROOT, WORK

COLORS = ["#000000", "#d55e00", "#0072b2", "#009e73", "#cc79a7"]
MARKERS = "osD^v"


def save(figure: Figure, name: str) -> None:
    with matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": name}):
        figure.savefig(ROOT / "docs" / "figures" / f"{name}.svg", metadata={"Date": None, "Creator": None})
    figure.savefig(WORK / f"{name}.png")

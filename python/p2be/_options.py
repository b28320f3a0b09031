"""Checking keyword arguments."""

import math
import operator
import os
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from numbers import Real
from typing import Any, Literal, TypedDict

from . import _native

ClusterOthers = Literal[1, 2, "drop", "outside"] | None


def whole_number(name: str, value: Any, least: int = 0) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not {type(value).__name__}") from None
    if not least <= number < 2**63:
        raise ValueError(f"{name} must be at least {least} and below 2**63, not {number}")
    return number


def seconds(time_limit: object) -> float | None:
    if time_limit is None:
        return None
    if not isinstance(time_limit, Real):
        raise TypeError(f"time_limit must be a number, not {type(time_limit).__name__}")
    if not float(time_limit) >= 0:
        raise ValueError(f"time_limit must be at least 0, not {time_limit}")
    return float(time_limit)


def thread_count(threads: int | None) -> int:
    return (os.cpu_count() or 1) if threads is None else whole_number("threads", threads, 1)


def is_missing(value: Any) -> bool:
    """Whether it is None, any kind of NaN, or pandas's NA or NaT."""
    if isinstance(value, str | int):
        return False
    if value is None or type(value).__name__ in ("NAType", "NaTType"):
        return True
    return isinstance(value, Real | Decimal) and math.isnan(value)


def text(value: object) -> str:
    """A value as a file would spell it."""
    return "" if is_missing(value) else str(value)


def listed(values: object) -> list[str]:
    """Several values, or one. A string is split at its commas, as on the command line."""
    if values is None:
        return []
    if isinstance(values, str):
        return values.split(",")
    return [text(value) for value in values] if isinstance(values, Iterable) else [text(values)]


@dataclass(frozen=True)
class Dividing:
    """How to choose the pages or the clusters."""

    by: str | None
    values: list[str]
    others: str | None
    by_sign: bool
    bipartite: bool
    further_by: tuple[str, ...] = ()
    """The attributes for the levels of clusters below the first."""
    separator: str | None = None

    @classmethod
    def of(
        cls, by: object, values: object, others: object, by_sign: object, bipartite: object = False
    ) -> "Dividing":
        return cls(
            by=None if by is None else str(by),
            values=listed(values),
            others=None if others is None else str(others),
            by_sign=bool(by_sign),
            bipartite=bool(bipartite),
        )


@dataclass
class Solving:
    """How to solve. Making one checks it."""

    engine: str
    explain: bool
    stats: bool
    threads: int
    layout: bool = False
    """Whether to find what a picture needs."""
    minimize: bool = False
    effort: int | None = None
    seed: int = 0
    time_limit: float | None = None
    proof: str | os.PathLike[str] | None = None

    def __post_init__(self) -> None:
        if not isinstance(self.engine, str):
            raise TypeError(f"engine must be a string, not {type(self.engine).__name__}")
        for switch in ("explain", "stats", "layout", "minimize"):
            setattr(self, switch, bool(getattr(self, switch)))
        self.effort = None if self.effort is None else whole_number("effort", self.effort)
        self.seed = whole_number("seed", self.seed)
        self.time_limit = seconds(self.time_limit)


class Reading(TypedDict, total=False):
    """How to read a file. Whatever is not given is detected."""

    format: str | None
    encoding: str | None
    delimiter: str | None
    header: bool | None
    ends: object
    comments: bool | None
    sheet: str | int | None
    graph_number: int | None


def reading_values(reading: Reading) -> dict[str, list[str]]:
    """The options that were given, as the native reader takes them."""
    values = {}
    for name, value in reading.items():
        if name not in _native.reading_options():
            raise TypeError(f"unexpected keyword argument {name!r}")
        if isinstance(value, str):
            values[name] = [value]
        elif value is not None:
            values[name] = listed(value)
    return values

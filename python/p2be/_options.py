"""Checking keyword arguments."""

import math
import operator
import os
from collections.abc import Iterable
from typing import Any


def whole_number(name: str, value: Any, least: int = 0) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not {type(value).__name__}") from None
    if not least <= number < 2**63:
        raise ValueError(f"{name} must be at least {least} and below 2**63, not {number}")
    return number


def thread_count(threads: int | None) -> int:
    return (os.cpu_count() or 1) if threads is None else whole_number("threads", threads, 1)


def text(value: object) -> str:
    """A value as a file would spell it. None and NaN are missing."""
    return "" if value is None or (isinstance(value, float) and math.isnan(value)) else str(value)


def listed(values: object) -> list[str]:
    """Several values, or one. A string is split at its commas, as on the command line."""
    if values is None:
        return []
    if isinstance(values, str):
        return values.split(",")
    return [text(value) for value in values] if isinstance(values, Iterable) else [text(values)]


def dividing(
    by: object, values: object, others: object, by_sign: bool, bipartite: bool = False
) -> dict[str, Any]:
    return {
        "by": None if by is None else str(by),
        "values": listed(values),
        "others": None if others is None else str(others),
        "by_sign": bool(by_sign),
        "bipartite": bool(bipartite),
    }


def reading(
    format: str | None, encoding: str | None, delimiter: str | None, header: bool | None, ends: object
) -> dict[str, Any]:
    if ends is not None and len(listed(ends)) != 2:
        raise ValueError("ends must name two columns")
    delimiter = {"tab": "\t", "space": " "}.get(delimiter or "", delimiter)
    if delimiter is not None and len(delimiter) != 1:
        raise ValueError("delimiter must be one character")
    return {
        "format": format,
        "encoding": encoding,
        "delimiter": delimiter,
        "header": header,
        "ends": listed(ends) or None,
    }


def solving(
    engine: str = "reduction", explain: bool = True, stats: bool = False, threads: int = 1
) -> dict[str, Any]:
    if not isinstance(engine, str):
        raise TypeError(f"engine must be a string, not {type(engine).__name__}")
    return {"engine": engine, "explain": bool(explain), "stats": bool(stats), "threads": threads}

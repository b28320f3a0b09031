"""The keywords that say what a layout must be, with the user's nodes turned into names."""

import json
import os
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from ._options import listed, whole_number

Count = int | Literal["fewest"] | None
EachPage = Literal["matching", "forest"] | None
Spine = Iterable[Hashable] | str | os.PathLike[str] | None
Constraints = Iterable[Mapping[str, Any]] | str | os.PathLike[str] | None


@dataclass(frozen=True)
class Rules:
    """As the native side takes them, and as a pickle holds them."""

    stacks: str | None
    queues: str | None
    page_by: str | None
    pages: list[str]
    spine: str | list[str] | bytes | None
    """The word "input", names, or the content of a file."""
    directed: bool
    each_page: str | None
    constraints: bytes
    """A JSON list."""


@dataclass(frozen=True)
class RuleKeywords:
    """As the user gave them."""

    stacks: Count
    queues: Count
    page_by: Hashable | None
    pages: object
    spine: Spine
    directed: bool
    each_page: EachPage
    constraints: Constraints

    def named(self, name_of: Mapping[Hashable, str]) -> Rules:
        names = _Names(name_of)
        return Rules(
            stacks=_count("stacks", self.stacks),
            queues=_count("queues", self.queues),
            page_by=None if self.page_by is None else str(self.page_by),
            pages=listed(self.pages),
            spine=names.spine(self.spine),
            directed=bool(self.directed),
            each_page=None if self.each_page is None else str(self.each_page),
            constraints=names.constraints(self.constraints),
        )


def _count(name: str, count: Count) -> str | None:
    return count if count is None or isinstance(count, str) else str(whole_number(name, count))


@dataclass(frozen=True)
class _Names:
    """Whatever is malformed is passed on, for the native side to name."""

    name_of: Mapping[Hashable, str]

    def node(self, node: object) -> str:
        return self.name_of.get(node, str(node)) if isinstance(node, Hashable) else str(node)

    def spine(self, spine: Spine) -> str | list[str] | bytes | None:
        if spine is None or (isinstance(spine, str) and spine == "input"):
            return spine
        if isinstance(spine, str | os.PathLike):
            return Path(spine).read_bytes()
        return [self.node(node) for node in spine]

    def constraints(self, constraints: Constraints) -> bytes:
        if isinstance(constraints, str | os.PathLike):
            return Path(constraints).read_bytes()
        if isinstance(constraints, Mapping):
            raise TypeError("constraints must be a list of dicts, not one dict")
        return json.dumps([self.constraint(item) for item in constraints or ()], default=_plain).encode()

    def constraint(self, item: object) -> object:
        is_negated = False
        while isinstance(item, Mapping) and list(item) == ["not"]:
            item, is_negated = item["not"], not is_negated
        if isinstance(item, Mapping):
            item = {str(key): self.value(key, value) for key, value in item.items()}
        return {"not": item} if is_negated else item

    def value(self, key: object, value: object) -> object:
        if key in ("first", "last"):
            return self.node(value)
        if isinstance(value, str) or not isinstance(value, Iterable):
            return value
        if key in ("order", "together"):
            return [self.node(node) for node in value]
        if key in ("edges", "same_page", "different_pages"):
            return [self.value("order", edge) for edge in value]
        return list(value)


def _plain(value: Any) -> object:
    """numpy's integers are numbers, and anything else that JSON lacks is text."""
    return value.__index__() if hasattr(value, "__index__") else str(value)

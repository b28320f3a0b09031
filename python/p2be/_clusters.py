"""Clusters that are given as Python's own collections, and not by an attribute."""

from collections.abc import Collection, Hashable, ItemsView, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ._graphs import Source
from ._options import Dividing, is_missing

Grouping = Mapping[Any, Any] | list[Any]
"""A list of sets, a dict from node to cluster, or nested dicts."""


def _is_collection(value: object) -> bool:
    return isinstance(value, Collection) and not isinstance(value, str | bytes)


def _is_group(value: object) -> bool:
    """Whether it holds nodes. A tuple may just as well be one."""
    return _is_collection(value) and not isinstance(value, tuple)


def _settled(value: Any) -> Any:
    """A series, the items of a dict or networkx's `nodes(data=name)` as a dict; and an iterator as a list."""
    if isinstance(value, ItemsView) or type(value).__name__ == "NodeDataView":
        return dict(iter(value))
    if hasattr(value, "index") and hasattr(value, "to_dict") and not hasattr(value, "columns"):
        return value.to_dict()
    return list(value) if isinstance(value, Iterator) else value


def _as_sets(value: object) -> list[Any] | None:
    if (
        isinstance(value, str | bytes | Mapping)
        or not isinstance(value, Iterable)
        or hasattr(value, "columns")
    ):
        return None
    items = list(value)
    return items if items and all(map(_is_collection, items)) else None


def _is_nested_dict(mapping: Mapping[Any, Any]) -> bool:
    """Whether it can only be clusters with what they hold, and not nodes with their attributes or clusters."""
    values, seen = list(mapping.values()), {id(mapping)}
    has_group = False
    while values:
        value = values.pop()
        if not isinstance(value, Mapping):
            has_group = True
            if not _is_group(value):
                return False
        elif id(value) not in seen:
            seen.add(id(value))
            values += value.values()
    return has_group and not _is_communities(mapping)


@dataclass(frozen=True)
class ClusterKeywords:
    """What the keywords of `cluster` say, sorted by meaning."""

    dividing: Dividing
    grouping: Grouping | None
    nodes: Any

    @classmethod
    def of(
        cls,
        by: Any,
        separator: object,
        clusters: Any,
        others: object,
        by_sign: object,
        nodes: Any,
        bipartite: object,
    ) -> "ClusterKeywords":
        by, clusters = _settled(by), _settled(clusters) if by is None and nodes is None else clusters
        nodes = list(nodes) if isinstance(nodes, Iterator) else nodes
        grouping: Grouping | None
        if (grouping := by if isinstance(by, Mapping) else _as_sets(by)) is not None:
            by = None
        elif by is None and nodes is None:
            grouping = clusters if isinstance(clusters, Mapping) else _as_sets(clusters)
            clusters = clusters if grouping is None else None
        elif by is None:
            grouping = nodes if isinstance(nodes, Mapping) and _is_nested_dict(nodes) else _as_sets(nodes)
            nodes = nodes if grouping is None else None
        if grouping is not None and (nodes is not None or by_sign or bipartite):
            raise TypeError("clusters that are given as sets or dicts exclude nodes, by_sign and bipartite")
        if not (separator is None or isinstance(separator, str)):
            raise TypeError(f"cluster_separator must be a string, not {type(separator).__name__}")
        first, *further = (by or [None]) if isinstance(by, list) else [by]
        chosen = Dividing.of(first, clusters, others, by_sign, bipartite)
        return cls(replace(chosen, further_by=tuple(map(str, further)), separator=separator), grouping, nodes)


@dataclass
class _Tree:
    nodes: Collection[Hashable]
    clusters: list[tuple[str, int | None]] = field(default_factory=list)
    members: list[tuple[Hashable, int]] = field(default_factory=list)

    def add(self, name: object, parent: int | None) -> int:
        self.clusters.append((str(name), parent))
        return len(self.clusters) - 1

    def add_homes(self, homes: Mapping[Any, Any], separator: str | None) -> None:
        """From a dict that gives each node its cluster."""
        known: dict[tuple[int | None, object], int] = {}
        for node, value in homes.items():
            if is_missing(value):
                continue
            home = None
            path = filter(None, map(str.strip, str(value).split(separator))) if separator else [value]
            for part in path:
                key = (home, frozenset(part) if _is_group(part) else part)
                if key not in known:
                    known[key] = self.add(len(known) if _is_group(part) else part, home)
                home = known[key]
            if home is not None:
                self.members.append((node, home))

    def add_nested(self, outermost: Mapping[Any, Any]) -> None:
        """A cluster holds a dict of clusters, or a collection of nodes and of such dicts."""
        path = [_Open(None, outermost, _items(outermost))]
        open_ids = {id(outermost)}
        while path:
            item = next(path[-1].items, None)
            if item is None:
                open_ids.discard(id(path.pop().content))
                continue
            name, content = item
            home = path[-1].cluster
            if not (content is None or _is_collection(content)):
                raise TypeError(f"the cluster {name!r:.40} must hold nodes or clusters, not {content!r:.40}")
            if content is None or (isinstance(content, Mapping) and not content and name in self.nodes):
                self.members += [] if home is None else [(name, home)]
            elif id(content) in open_ids:
                raise ValueError(f"the cluster {name!r:.40} lies inside itself")
            else:
                path.append(_Open(self.add(name, home), content, _items(content)))
                open_ids.add(id(content))


@dataclass(frozen=True)
class _Open:
    """A cluster whose content is being read."""

    cluster: int | None
    content: object
    items: Iterator[tuple[Any, Any]]


def _items(content: Any) -> Iterator[tuple[Any, Any]]:
    """Each cluster with its content, and each node with None."""
    for item in [content] if isinstance(content, Mapping) else content:
        if isinstance(item, Mapping):
            yield from item.items()
        elif isinstance(item, Hashable):
            yield item, None
        else:
            raise TypeError(f"a cluster holds nodes, and dicts that name further clusters; not {item!r:.40}")


def _is_communities(mapping: Mapping[Any, Any]) -> bool:
    """Whether a dict gives each node the set of all nodes that have that same set."""
    sets = {id(value): value for value in mapping.values()}.values()
    return (
        all(_is_group(value) and not isinstance(value, Mapping) for value in sets)
        and all(key in value for key, value in mapping.items())
        and all(isinstance(node, Hashable) and node in mapping for value in sets for node in value)
    )


def _gives_homes(mapping: Mapping[Any, Any], nodes: Collection[Hashable]) -> bool:
    """Whether a dict gives each node its cluster, and not each cluster what it holds."""
    if any(map(_is_group, mapping.values())):
        return _is_communities(mapping)
    items = [item for value in mapping.values() if isinstance(value, tuple) for item in value]
    # A tuple is the name of a cluster if the keys are the nodes, or if it does not hold nodes.
    are_nodes = all(key in nodes for key in mapping)
    return not items or (
        are_nodes and (len(mapping) == len(nodes) or any(item not in nodes for item in items))
    )


def add_clusters(source: Source, grouping: Grouping, separator: str | None) -> None:
    """A node that the graph lacks is added without an edge."""
    name_of = source.name_of() or {name: name for name in source.network.ids()}
    tree = _Tree(name_of)
    if not isinstance(grouping, Mapping):
        tree.add_nested({str(index): list(group) for index, group in enumerate(grouping)})
    elif _gives_homes(grouping, name_of):
        tree.add_homes(grouping, separator)
    else:
        tree.add_nested(grouping)
    strangers = list(dict.fromkeys(node for node, _ in tree.members if node not in name_of))
    if name_of and strangers and all(node not in name_of for node, _ in tree.members):
        raise ValueError(
            f"no member of the clusters is a node of the graph: the first is {strangers[0]!r:.40}, "
            f"and the first node is {next(iter(name_of))!r:.40}"
        )
    if strangers:
        source.notes.append(f"members that the graph lacks were added as nodes, first {strangers[0]!r:.40}")
    taken = set(source.ids)
    for node in strangers:
        name = str(node)
        while name in taken:
            name += "'"
        name_of[node] = name
        if source.ids:
            taken.add(name)
            source.nodes.append(node)
            source.ids.append(name)
    source.network.set_clusters(tree.clusters, [(name_of[node], home) for node, home in tree.members])

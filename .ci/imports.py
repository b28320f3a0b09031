"""Fails if a Rust module imports one that imports it, directly or by way of others.

An import leads to the module that defines the name, through any re-exports. Among the modules of one folder,
a subfolder counts as one, and the folder's own file as another. Tests may import anything.
"""

import graphlib
import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

Module = tuple[str, ...]

USE = re.compile(r"^\s*(?:pub\S* )?use\s+([^;]+);", re.MULTILINE)
INLINE_PATH = re.compile(r"(?<![\w:])(?<!pub\(in )[a-z_0-9]+(?:::\w+)+")
COMMENT = re.compile(r"^\s*//.*$", re.MULTILINE)


def paths_in(tree: str) -> Iterator[Module]:
    """The paths of a `use` tree such as `a::{b, c::{d as e}}`."""
    prefixes: list[Module] = [()]
    path: Module = ()
    for token in re.findall(r"\w+|[{},]", re.sub(r"\s+as\s+\w+", "", tree) + ","):
        if token == "{":
            prefixes.append(prefixes[-1] + path)
        elif token not in "},":
            path += (token,)
            continue
        elif path:
            yield prefixes[-1] + path
        if token == "}":
            prefixes.pop()
        path = ()


class Crate:
    def __init__(self, source: Path) -> None:
        self.used: dict[Module, list[Module]] = {}
        self.imports: dict[Module, list[Module]] = {}
        for file in sorted(source.rglob("*.rs")):
            parts = file.relative_to(source).with_suffix("").parts
            module = parts[:-1] if parts[-1] in ("mod", "lib", "main") else parts
            text = "" if parts[-1] == "tests" else COMMENT.sub("", file.read_text().split("mod tests {")[0])
            self.used[module] = [path for tree in USE.findall(text) for path in paths_in(tree)]
            inline = [tuple(path.split("::")) for path in INLINE_PATH.findall(USE.sub("", text))]
            self.imports[module] = self.used[module] + inline

    def home(self, module: Module, path: Module) -> Module | None:
        """The module that defines what `module` calls `path`, unless that is in another crate."""
        if path[0] not in ("crate", "super", "self") and (*module, path[0]) not in self.imports:
            return None
        for step in path:
            if step in ("crate", "super"):
                module = () if step == "crate" else module[:-1]
            elif (*module, step) in self.imports:
                module = (*module, step)
            elif step != "self":
                sources = [other for other in self.used[module] if other[-1] == step and other != path]
                return self.home(module, sources[0]) if sources else module
        return module

    def cycles(self) -> Iterator[list[str]]:
        folders: dict[Module, dict[Module, set[Module]]] = defaultdict(lambda: defaultdict(set))
        for module, paths in self.imports.items():
            for home in (self.home(module, path) for path in paths):
                if home is None or home == module:
                    continue
                depth = 0
                while module[: depth + 1] == home[: depth + 1]:
                    depth += 1
                folders[module[:depth]][module[: depth + 1]].add(home[: depth + 1])
        for graph in folders.values():
            try:
                graphlib.TopologicalSorter(graph).prepare()
            except graphlib.CycleError as error:
                yield ["::".join(module) or "crate" for module in reversed(error.args[1])]


def main(crates: Path) -> int:
    failed = False
    for source in sorted(crates.glob("*/src")):
        for cycle in Crate(source).cycles():
            print(f"{source.parent.name}: {' imports '.join(cycle)}")
            failed = True
    return int(failed)


if __name__ == "__main__":
    sys.exit(main(Path(__file__).resolve().parent.parent / "crates"))

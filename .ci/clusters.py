"""Runs `cluster` and `diagram` on a folder of clustered files and made instances, and compares with the known answers.

The files belong to their authors and are not part of this repository. Without the folder, nothing is run.
"""

import csv
import gzip
import json
import sys
import tempfile
from pathlib import Path
from typing import Any

from corpus import diagram_fault, p2be


def answer_fault(path: Path, expected: tuple[int, int, bool], *options: str) -> str | None:
    """`expected` has the numbers of vertices and clusters, and the answer."""
    run = p2be("cluster", path, "--json", *options)
    if run.returncode != (not expected[2]):
        return f"exits with {run.returncode}: {run.stderr}"
    result = json.loads(run.stdout)
    if (found := (result["vertices"], len(result["tree"]), result["c_planar"])) != expected:
        return f"vertices, clusters and answer are {found}"
    if not result["c_planar"] and "clusters" not in result["obstruction"]:
        return "the obstruction lists no clusters"
    checked = p2be("verify", path, "-", *options, given=run.stdout)
    if checked.returncode != 0:
        return checked.stdout + checked.stderr
    return diagram_fault(path, *options, is_c_planar=expected[2])


def file_fault(folder: Path, row: dict[str, str]) -> str | None:
    path = folder / row["file"]
    if fault := answer_fault(path, (int(row["vertices"]), int(row["clusters"]), row["answer"] == "yes")):
        return fault
    info = json.loads(p2be("info", path, "--json").stdout)
    if len(info["tree"]) != int(row["clusters"]) or row["pairs"] not in ("", str(info["pairs"])):
        return f"info has {len(info['tree'])} clusters and {info['pairs']} pairs"
    return None


def as_dot(case: dict[str, Any]) -> str:
    """Clusters count from 1, and 0 is the root."""

    def contents(cluster: int) -> str:
        vertices = [str(v) for v, home in enumerate(case["homes"]) if home == cluster]
        children = [child for child, parent in enumerate(case["parents"], 1) if parent == cluster]
        return " ".join(vertices + [f"subgraph cluster{child} {{ {contents(child)} }}" for child in children])

    return f"graph {{ {contents(0)} {' '.join(f'{u} -- {v}' for u, v in case['edges'])} }}"


def case_fault(case: dict[str, Any], path: Path) -> str | None:
    """With a place outside, even two clusters go to the method for any."""
    path.write_text(as_dot(case))
    return answer_fault(path, (case["n"], len(case["parents"]), case["yes"]), "--others", "outside")


def main(folder: Path) -> int:
    if not folder.is_dir():
        print(f"skipped: there is no folder {folder}")
        return 0
    with (folder / "expected.tsv").open() as table:
        found = {row["file"]: file_fault(folder, row) for row in csv.DictReader(table, delimiter="\t")}
    with gzip.open(folder / "cases.jsonl.gz") as lines, tempfile.TemporaryDirectory() as scratch:
        for number, line in enumerate(lines, 1):
            found[f"case {number}"] = case_fault(json.loads(line), Path(scratch) / "case.gv")
    faults = [f"{name}: {fault}" for name, fault in found.items() if fault]
    print(*faults, f"{folder.name}: {len(found) - len(faults)} passed, {len(faults)} failed", sep="\n")
    return 1 if faults or not found else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))

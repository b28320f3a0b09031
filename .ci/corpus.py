"""Runs p2be on a folder of real files, and compares with the folder's expected.tsv.

The files belong to their authors and are not part of this repository. Without the folder, nothing is run.
"""

import csv
import json
import subprocess
import sys
from pathlib import Path


def p2be(*args: object, given: str = "") -> subprocess.CompletedProcess[str]:
    return subprocess.run(["p2be", *map(str, args)], input=given, capture_output=True, text=True, check=False)


def fault(folder: Path, row: dict[str, str]) -> str | None:
    path, (command, *options) = folder / row["file"], row["command"].split()
    run = p2be(command, path, "--json", *options)
    if run.returncode != (row["answer"] == "no"):
        return f"exit code {run.returncode}: {run.stderr}"
    result = json.loads(run.stdout)
    if result["vertices"] != int(row["vertices"]):
        return f"{result['vertices']} vertices"
    return None


def main(folder: Path) -> int:
    if not folder.is_dir():
        print(f"skipped: there is no corpus at {folder}")
        return 0
    with (folder / "expected.tsv").open() as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    rows = [row for row in rows if row["command"] == "solve" and not row["file"].endswith((".gml", ".dot"))]
    faults = [f"{row['file']}: {found}" for row in rows if (found := fault(folder, row))]
    print(*faults, f"corpus: {len(rows) - len(faults)} passed, {len(faults)} failed", sep="\n")
    return 1 if faults or not rows else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))

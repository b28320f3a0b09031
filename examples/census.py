"""Counts the red-blue graphs on n vertices that have a crossing-free order, spread over Dask.

With --stacks or --queues, it counts the plain graphs that fit those pages, or by their fewest pages.
Each shard of nauty's geng goes through p2be on one worker, and only its counts come back.
The workers need nauty and the p2be command on their PATH.

    python examples/census.py 7
    python examples/census.py 8 --stacks fewest
    python examples/census.py 9 --shards 5000 --scheduler tcp://HOST:8786
"""

import argparse
import json
import shlex
import shutil
import subprocess
from collections import Counter
from typing import Any

from dask.distributed import Client

Counts = dict[str, Any]

# The exit code of p2be if some graph was undecided, which the counts say too.
UNDECIDED = 3


def count_shard(shard: int, shards: int, n: int, options: list[str]) -> Counts:
    nauty = "nauty-" if shutil.which("nauty-geng") else ""
    steps = [f"{nauty}geng -q {n} {shard}/{shards}"]
    if not options:
        steps.append(f"{nauty}multig -q -m2 -T")
    steps.append(f"(p2be batch --count --threads 1 {shlex.join(options)} || [ $? = {UNDECIDED} ])")
    pipeline = " | ".join(steps)
    counts: Counts = json.loads(subprocess.check_output(["bash", "-o", "pipefail", "-c", pipeline]))
    return counts


def added(shards: list[Counts]) -> Counts:
    total: Counts = {}
    for key in shards[0]:
        values = [shard[key] for shard in shards]
        if key == "pages":
            by_pages = sum(map(Counter, values), Counter[str]())
            total[key] = {pages: by_pages[pages] for pages in sorted(by_pages, key=int)}
        else:
            total[key] = sum(values)
    return total


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("n", type=int, help="the number of vertices")
    parser.add_argument("--stacks", metavar="N|fewest")
    parser.add_argument("--queues", metavar="N|fewest")
    parser.add_argument("--shards", type=int, default=16)
    parser.add_argument("--workers", type=int, help="the size of the local cluster (default: all cores)")
    parser.add_argument(
        "--scheduler", metavar="ADDRESS", help="use this scheduler instead of a local cluster"
    )
    args = parser.parse_args()
    options = [f"--{kind}={count}" for kind in ("stacks", "queues") if (count := getattr(args, kind))]
    local = {"n_workers": args.workers, "threads_per_worker": 1, "dashboard_address": None}
    with Client(args.scheduler) if args.scheduler else Client(**local) as client:
        counts = client.gather(
            client.map(count_shard, range(args.shards), shards=args.shards, n=args.n, options=options)
        )
    print(json.dumps(added(counts), separators=(",", ":")))


if __name__ == "__main__":
    main()

"""Counts the red-blue graphs on n vertices that have a crossing-free order, spread over Dask.

Each shard of nauty's geng goes through multig and p2be on one worker, and only two numbers come back.
The workers need nauty and the p2be command on their PATH.

    python examples/census.py 7
    python examples/census.py 9 --shards 5000 --scheduler tcp://HOST:8786
"""

import argparse
import json
import shutil
import subprocess

from dask.distributed import Client


def count_shard(shard: int, shards: int, n: int) -> tuple[int, int]:
    nauty = "nauty-" if shutil.which("nauty-geng") else ""
    pipeline = (
        f"{nauty}geng -q {n} {shard}/{shards} | {nauty}multig -q -m2 -T | p2be batch --count --threads 1"
    )
    counts = json.loads(subprocess.check_output(["bash", "-o", "pipefail", "-c", pipeline]))
    return counts["total"], counts["yes"]


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("n", type=int, help="the number of vertices")
    parser.add_argument("--shards", type=int, default=16)
    parser.add_argument("--workers", type=int, help="the size of the local cluster (default: all cores)")
    parser.add_argument(
        "--scheduler", metavar="ADDRESS", help="use this scheduler instead of a local cluster"
    )
    args = parser.parse_args()
    local = {"n_workers": args.workers, "threads_per_worker": 1, "dashboard_address": None}
    with Client(args.scheduler) if args.scheduler else Client(**local) as client:
        counts = client.gather(client.map(count_shard, range(args.shards), shards=args.shards, n=args.n))
    total, yes = map(sum, zip(*counts, strict=True))
    print(f'{{"total":{total},"yes":{yes}}}')


if __name__ == "__main__":
    main()

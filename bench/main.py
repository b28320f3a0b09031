"""Runs benchmarks by name. Start it through bench/run, which installs what it needs."""

import argparse
from collections.abc import Callable

import clusters
import crossings
import diagrams
import experiments
import families
import groups
import inputs
import layouts
import nested
import planar
import proofs
import real
import refusals
import release
import sat
import solving
import streams

JOBS: list[Callable[[], None]] = [
    solving.suites,
    release.release,
    solving.large,
    solving.shapes,
    real.real,
    streams.batch,
    solving.spqr,
    sat.sat,
    layouts.layouts,
    proofs.proofs,
    planar.planar,
    families.families,
    refusals.explain,
    crossings.minimize,
    crossings.crossings,
    groups.groups,
    groups.chords,
    clusters.clusters,
    clusters.agreement,
    nested.nested,
    nested.spoilt,
    diagrams.diagrams,
    diagrams.large_diagrams,
    inputs.readers,
    inputs.python,
    experiments.experiments,
]


def main() -> None:
    jobs = {job.__name__: job for job in JOBS}
    listing = "\n".join(f"  {name:<16}{job.__doc__}" for name, job in jobs.items())
    parser = argparse.ArgumentParser(
        "bench/run", epilog=listing, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("names", nargs="*", default=["suites"], help="benchmarks, or all (default: suites)")
    names = parser.parse_args().names
    if unknown := set(names) - {"all", *jobs}:
        parser.error(f"unknown benchmark: {', '.join(sorted(unknown))}")
    for name in jobs if "all" in names else names:
        print(f"## {name}: {jobs[name].__doc__}\n", flush=True)
        jobs[name]()


if __name__ == "__main__":
    main()

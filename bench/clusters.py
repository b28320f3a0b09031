"""Benchmarks of `p2be cluster`, beside OGDF's SyncPlanClusterPlanarityModule."""

import json
import random
import subprocess
from pathlib import Path

from instances import cached, read_edges, suite
from measure import P2BE, WORK, Command, alternate, ms, ratio, run, table, timer


def copies(n: int) -> Command:
    """The red and the blue copy of a suite-2 instance, as two clusters."""

    def write_edges(path: Path) -> None:
        edges = [(u + (page - 1) * n, v + (page - 1) * n) for u, v, page in read_edges(suite(2, n))]
        path.write_text("".join(f"{u} {v}\n" for u, v in edges + [(v, v + n) for v in range(n)]))

    nodes = cached(
        f"copies-{n}.nodes",
        lambda path: path.write_text("".join(f"{v} {1 + v // n}\n" for v in range(2 * n))),
    )
    return [P2BE, "cluster", cached(f"copies-{n}.txt", write_edges), "--nodes", nodes, "--json"]


def clusters() -> None:
    """The red and blue copies of suite 2 as two clusters, beside OGDF."""
    peer = [WORK / "ogdf", "cluster", suite(2, 10**4), 10**4]
    ours, theirs = alternate(timer(copies(10**4)), timer(peer), rounds=5)
    table(["n", "p2be", "OGDF", "Speed-up"], [[10**4, ms(ours), ms(theirs), round(ratio(theirs, ours))]])
    times = alternate(*(timer(copies(n)) for n in (10**4, 10**5, 10**6)), rounds=5)
    table(
        ["n", "p2be", "÷ a tenth of the size"],
        ([10 ** (4 + i), ms(times[i]), ratio(times[i], times[i - 1])] for i in (1, 2)),
    )


def clustered_planar_graph(rng: random.Random) -> str:
    """A vcolg line: a random triangulation, thinned out, whose clusters are a ball and the rest, with noise."""
    n, faces = rng.randint(9, 100), [(0, 1, 2), (0, 2, 1)]
    for v in range(3, n):
        a, b, c = faces.pop(rng.randrange(len(faces)))
        faces += [(a, b, v), (b, c, v), (c, a, v)]
    apex = {(face[i], face[i - 2]): face[i - 1] for face in faces for i in range(3)}
    for a, b in rng.sample(sorted(apex), 2 * n):
        if (a, b) in apex and (c := apex[a, b]) != (d := apex[b, a]) and (c, d) not in apex:
            del apex[a, b], apex[b, a]
            apex |= {(a, d): c, (d, c): a, (c, a): d, (b, c): d, (c, d): b, (d, b): c}
    density, ball = rng.uniform(0.4, 1), {rng.randrange(n)}
    edges = [(u, v) for u, v in apex if u < v and rng.random() < density]
    for _ in range(rng.randint(1, 2)):
        ball |= {v for u, v in apex if u in ball}
    noise = rng.uniform(0, 0.3)
    sides = [int((v in ball) != (rng.random() < noise)) for v in range(n)]
    return " ".join(map(str, [n, len(edges), *sides, *(end for edge in edges for end in edge)])) + "\n"


def agreement() -> None:
    """The answers of both engines and of OGDF on 20,000 planar graphs of 9 to 100 vertices."""
    rng = random.Random(1)
    path = cached(
        "clustered.vcolg",
        lambda path: path.write_text("".join(clustered_planar_graph(rng) for _ in range(20_000))),
    )
    theirs = [
        word == b"1"
        for word in subprocess.check_output([WORK / "ogdf", "vcolg"], input=path.read_bytes()).split()
    ]
    rows = []
    for engine in ("reduction", "spqr"):
        lines = (
            run([P2BE, "batch", path, "--format", "vcolg", "--engine", engine])
            .output.read_text()
            .splitlines()
        )
        ours = [json.loads(line)["c_planar"] for line in lines]
        rows.append(
            [engine, sum(ours), len(ours) - sum(ours), sum(a != b for a, b in zip(ours, theirs, strict=True))]
        )
    table(["Engine", "Yes", "No", "Differences from OGDF"], rows)
    if any(row[-1] for row in rows):
        raise SystemExit("the answers differ")

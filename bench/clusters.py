"""Benchmarks of `p2be cluster`, beside OGDF's SyncPlanClusterPlanarityModule."""

import json
import random
import subprocess
from pathlib import Path

from instances import cached, read_edges, suite, suite_edges, text_names
from measure import P2BE, WORK, Command, alternate, ms, ratio, run, table, timer


def copies(n: int) -> Command:
    """The red and the blue copy of a suite-2 instance as two clusters, with text for names. Each vertex is joined
    to its copy, so there are 2n vertices and 3.5n edges."""

    def write(header: str, rows: list[str], path: Path) -> None:
        random.Random(1).shuffle(rows)
        path.write_text(header + "".join(rows))

    def write_edges(path: Path) -> None:
        names = text_names(2 * n)
        edges = [(u + (page - 1) * n, v + (page - 1) * n) for u, v, page in read_edges(suite(2, n))]
        edges += [(v, v + n) for v in range(n)]
        write("source,target\n", [f"{names[u]},{names[v]}\n" for u, v in edges], path)

    def write_nodes(path: Path) -> None:
        rows = [f"{name},{('north', 'south')[v // n]}\n" for v, name in enumerate(text_names(2 * n))]
        write("id,cluster\n", rows, path)

    nodes = cached(f"copies-{n}-nodes.csv", write_nodes)
    return [P2BE, "cluster", cached(f"copies-{n}.csv", write_edges), "--nodes", nodes, "--json"]


def clusters() -> None:
    """The red and blue copies of suite 2 as two clusters, beside OGDF's test alone."""

    def sizes(n: int) -> list[int]:
        return [2 * n, suite_edges(2, n) + n]

    peer = [WORK / "ogdf", "cluster", suite(2, 10**4), 10**4]
    small, medium, large, theirs = alternate(
        *(timer(copies(n)) for n in (10**4, 10**5, 10**6)), lambda: run(peer).printed_seconds(), rounds=5
    )
    rows = [
        [*sizes(10**4), ms(small), "", ms(theirs), round(ratio(theirs, small))],
        [*sizes(10**5), ms(medium), ratio(medium, small), "", ""],
        [*sizes(10**6), ms(large), ratio(large, medium), "", ""],
    ]
    table(["Vertices", "Edges", "p2be", "÷ a tenth of the size", "OGDF", "Speed-up"], rows)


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

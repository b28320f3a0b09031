"""One instance, as networkx and Graphviz write it, through the command."""

import gzip
import json
import subprocess

import networkx as nx
import p2be
import pytest


def output(*command):
    return subprocess.run(command, capture_output=True, check=False).stdout


def coded(write):
    def encode(graph, path):
        pages = [nx.empty_graph(len(graph)), nx.empty_graph(len(graph))]
        for u, v, color in graph.edges(data="color"):
            pages[color == "blue"].add_edge(u, v)
        path.write_bytes(b" ".join(write(page).strip() for page in pages))

    return encode


def through(*command):
    def convert(graph, path):
        nx.nx_pydot.write_dot(graph, path)
        path.write_bytes(output(*command, path))

    return convert


WRITERS = {
    "edgelist": lambda graph, path: nx.write_edgelist(graph, path),
    "csv": lambda graph, path: nx.write_edgelist(graph, path, delimiter=",", data=["color"]),
    "gml": nx.write_gml,
    "graphml": nx.write_graphml,
    "gzipped": lambda graph, path: path.write_bytes(
        gzip.compress("\n".join(nx.generate_graphml(graph)).encode())
    ),
    "json": lambda graph, path: path.write_text(json.dumps(nx.node_link_data(graph, edges="links"))),
    "cytoscape": lambda graph, path: path.write_text(json.dumps(nx.cytoscape_data(graph))),
    "graph6": coded(nx.to_graph6_bytes),
    "sparse6": coded(nx.to_sparse6_bytes),
    "pydot": nx.nx_pydot.write_dot,
    "canon": through("dot", "-Tcanon"),
    "neato": through("neato", "-Tdot"),
    "gv2gml": through("gv2gml"),
}


@pytest.mark.parametrize("writer", WRITERS)
@pytest.mark.parametrize("moved", [0, 5])
def test_the_same_answer_and_counts(writer, moved, tmp_path):
    graph = nx.empty_graph(70)
    for index, (u, v, page) in enumerate(p2be.generate(70, 204, seed=2)):
        graph.add_edge(u, v, color="red" if (page == 1) != (index < moved) else "blue")
    path = tmp_path / "no-extension"
    WRITERS[writer](graph, path)
    info = json.loads(output("p2be", "info", path, "--json"))
    assert (info["vertices"], info["pairs"]) == (70, 204)
    assert json.loads(output("p2be", "solve", path, "--json"))["embeddable"] == (moved == 0)


@pytest.mark.parametrize(
    ("command", "example", "option"),
    [
        ("solve", "utilities.csv", "minimize"),
        ("solve", "caffeine.csv", "minimize"),
        ("cluster", "danube.gv", "layout"),
    ],
)
def test_the_module_writes_the_commands_json(command, example, option, request):
    path = request.config.rootpath / "examples" / example
    expected = output("p2be", command, path, "--json", f"--{option}").decode()
    assert getattr(p2be, command)(path, **{option: True}).to_json() + "\n" == expected

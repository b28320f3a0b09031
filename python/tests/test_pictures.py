import importlib.metadata
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import networkx as nx
import p2be
import pytest

TRIANGLE = [("a", "b", 1), ("b", "c", 1), ("c", "a", 2)]


def test_views(tmp_path):
    for solve in (p2be.solve, p2be.embed):
        result = solve(TRIANGLE, draw=tmp_path / "a.svg", view="circle")
        assert (tmp_path / "a.svg").read_text() == result.svg(view="circle") != result.svg()
        assert result.svg() == result.svg(view="arcs") != result.svg(view="pages")
        result.draw(tmp_path / "a.html", view="pages")
        assert (tmp_path / "a.html").read_text(encoding="utf-8") == result.html(view="pages")
        with pytest.raises(ValueError, match="arcs, circle and pages"):
            result.svg(view="cube")
    with pytest.raises(ValueError, match="queue"):
        p2be.embed(TRIANGLE, queues=1).svg(view="circle")
    with pytest.raises(ValueError, match="one view"):
        p2be.cluster(nx.complete_bipartite_graph(2, 2), "bipartite").svg(view="arcs")


@pytest.mark.skipif(os.name != "posix", reason="it needs modes")
def test_a_writable_file_in_a_read_only_folder():
    # Root may write anywhere, so the child gives that up once it has loaded all that it needs.
    script = f"""import os, sys, p2be
result = p2be.solve({TRIANGLE})
result.svg()
if os.geteuid() == 0:
    os.setuid(65534)
result.draw(sys.argv[1])"""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "a.svg"
        path.write_text(10_000 * "old")
        path.chmod(0o666)
        path.parent.chmod(0o555)
        subprocess.run([sys.executable, "-c", script, path], check=True)
        assert path.read_text() == p2be.solve(TRIANGLE).svg()


def test_the_package_has_the_licence_of_its_font():
    package = importlib.metadata.distribution("p2be")
    assert "Bitstream-Vera" in package.metadata["License-Expression"]
    assert "Bitstream Vera Fonts Copyright" in package.read_text("licenses/LICENSE-DEJAVU")


def test_a_pdf_has_its_fonts_and_its_text(tmp_path):
    names = ["Zoë", "Łukasz", "Αθήνα", "office", "(a\\b)"]
    p2be.embed(nx.complete_graph(names), stacks=1).draw(tmp_path / "a.pdf", plain=True, title="Five friends")
    fonts, text = (
        subprocess.check_output(command, cwd=tmp_path, text=True)
        for command in (["pdffonts", "a.pdf"], ["pdftotext", "a.pdf", "-"])
    )
    assert [font.split()[-5:-2] for font in fonts.splitlines()[2:]] == [["yes", "yes", "yes"]]
    assert all(name in text for name in [*names, "Five friends", "stack 1"]) and "crossing" not in text
    assert "stack 1" not in p2be.embed(TRIANGLE).svg(legend=False)

import doctest
import subprocess
import sys

import p2be
import pytest


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_python_in_the_manual(page, request, tmp_path, monkeypatch):
    root = request.config.rootpath
    (tmp_path / "examples").symlink_to(root / "examples")
    monkeypatch.chdir(tmp_path)
    text = (root / page).read_text().replace("\n```\n", "\n\n")
    failed, tried = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, page, page, 0))
    assert tried > 0 and failed == 0


def test_the_docstring():
    assert doctest.testmod(p2be) == (0, 3)


def test_the_census_on_two_local_workers(request):
    script = request.config.rootpath / "examples" / "census.py"
    done = subprocess.run(
        [sys.executable, script, "7", "--workers", "2"], capture_output=True, text=True, check=True
    )
    assert done.stdout == '{"total":2302938,"yes":418390}\n'

import doctest
import re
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


@pytest.mark.parametrize(
    "page",
    [
        "README.md",
        "docs/commands.md",
        "docs/census.md",
        "docs/clusters.md",
        "docs/embed.md",
        "docs/groups.md",
        "docs/pictures.md",
    ],
)
def test_the_commands_in_the_manual(page, request, tmp_path):
    (tmp_path / "examples").symlink_to(request.config.rootpath / "examples")
    text = (request.config.rootpath / page).read_text()
    scripts = [script for script in re.findall(r"```sh\n(.*?)```", text, re.DOTALL) if "p2be " in script]
    assert scripts
    for script in scripts:
        subprocess.run(["bash", "-e", "-o", "pipefail", "-c", script], cwd=tmp_path, check=True)
    for command, shown in re.findall(r"```console\n\$ (.*?)\n(.*?)```", text, re.DOTALL):
        assert subprocess.getoutput(f"cd {tmp_path} && {command}") == shown.rstrip()


def test_the_docstring():
    assert doctest.testmod(p2be) == (0, 3)


@pytest.mark.parametrize(
    ("options", "counts"),
    [
        ([], '{"total":2302938,"yes":418390}'),
        (["--queues", "fewest"], '{"total":1044,"pages":{"0":1,"1":404,"2":631,"3":8},"undecided":0}'),
    ],
)
def test_the_census_on_two_local_workers(request, options, counts):
    script = request.config.rootpath / "examples" / "census.py"
    done = subprocess.run(
        [sys.executable, script, "7", "--workers", "2", *options], capture_output=True, text=True, check=True
    )
    assert done.stdout == counts + "\n"

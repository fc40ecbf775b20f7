"""The manual's code, the docstrings and the worked example run."""

import doctest
import inspect
import re
import shutil
import subprocess
import sys

import pytest
from support import INSTANCES, ROOT

import tugplan
from tugplan import _instance


@pytest.mark.filterwarnings("ignore::tugplan.TugplanWarning")
def test_the_manuals_code_runs(tmp_path, monkeypatch):
    shutil.copytree(INSTANCES, tmp_path / "instances")
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text("utf-8"), re.DOTALL)
    names = {"__name__": "manual"}
    exec("\n".join(blocks), names)  # noqa: S102
    assert names["plan"].status == "optimal"


def test_the_manual_names_every_array():
    page = (ROOT / "docs/python.md").read_text("utf-8")
    assert [name for name in tugplan.Problem(tugplan.generate(1)).to_numpy() if f"`{name}`" not in page] == []


def test_the_docstrings_are_there_and_true():
    public = [getattr(tugplan, name) for name in tugplan.__all__]
    assert [item for item in public if (inspect.isclass(item) or inspect.isfunction(item)) and not item.__doc__] == []
    for module in (tugplan, _instance):
        results = doctest.testmod(module)
        assert (results.failed, results.attempted > 0) == (0, True)


def test_the_example_measures_its_heuristic_against_the_optimum():
    example = [sys.executable, ROOT / "python/examples/greedy.py", "1", "5", "11"]
    printed = subprocess.run(example, capture_output=True, text=True, check=True).stdout
    rows = {line.split()[0]: line.split()[1:] for line in printed.splitlines()}
    runs, valid, _, mean_gap, *_ = map(float, rows["greedy"])
    assert (runs, valid) == (9, 9)
    assert 0 < mean_gap < 50
    assert rows["exact"][:3] == ["3", "3", "3"]

import re
import shlex
import shutil
import subprocess

import numpy as np
import pytest

import hyperbayes
from scripts import ROOT, algorithm_reference
from scripts.qgis_process import QgisProcess
from tests.files import read

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def code_blocks(page, language):
    return re.findall(f"```{language}\n(.*?)```", (ROOT / page).read_text("utf-8"), re.DOTALL)


def test_the_tutorials_commands(tmp_path):
    qgis = QgisProcess(tmp_path / "qgis")
    folder = shutil.copytree(ROOT / "sample_data", tmp_path / "data")
    (block,) = code_blocks("docs/tutorial.md", "sh")
    for line in block.replace("\\\n", " ").splitlines():
        command = [qgis.command("rda", {})[0], *shlex.split(line)[1:]]
        subprocess.run(command, cwd=folder, env=qgis.environment, check=True)
    np.testing.assert_array_equal(read(folder / "map.tif"), read(folder / "again.tif"))
    assert "Soybean min-till" in (folder / "accuracy.csv").read_text("utf-8-sig")


def test_the_demo():
    output = subprocess.run(
        ["make", "-s", "demo"], cwd=ROOT, check=True, capture_output=True, text=True
    ).stdout
    assert float(re.search(r"autoclassify: overall accuracy ([\d.]+)%", output)[1]) > 65
    assert [(ROOT / path).exists() for path in re.findall(r"(?:map|report): +(.*)", output)] == [
        True
    ] * 4


def test_the_python_example_and_the_public_names():
    names = {}
    exec(code_blocks("docs/python.md", "python")[0], names)
    assert names["scores"].mean() > 0.8
    assert (names["land_cover"] == names["truth"]).mean() > 0.95
    listed = re.findall(r"(?m)^\| `(\w+)`", (ROOT / "docs" / "python.md").read_text("utf-8"))
    assert sorted(listed) == hyperbayes.__all__


def test_the_algorithm_reference_is_current():
    """If this fails, run `make docs`."""
    assert algorithm_reference.PAGE.read_text("utf-8") == algorithm_reference.reference()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_make_targets_exist(page):
    text, makefile = page.read_text("utf-8"), (ROOT / "Makefile").read_text()
    for target in re.findall(r"\]\(([^)#:]+)[)#]", text):
        assert (page.parent / target).exists()
    for target in re.findall(r"(?m)(?:`|^ *)make ([a-z-]+)", text):
        assert f"\n{target}:" in makefile

"""Copies the source to a folder where the checkers can find it by name."""

import shutil
import sys
from pathlib import Path

from hyperbayes.installer import copy_plugin

from . import ROOT

if __name__ == "__main__":
    site = Path(sys.argv[1])
    for name in ("hyperbayes", "scripts", "benchmarks"):
        shutil.rmtree(site / name, ignore_errors=True)
    copy_plugin(site / "hyperbayes")
    for name in ("scripts", "benchmarks"):
        shutil.copytree(ROOT / name, site / name)

"""Development tools. Importing them makes the checkout importable as `hyperbayes`."""

import importlib.util
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

if "hyperbayes" not in sys.modules:
    _spec = importlib.util.spec_from_file_location("hyperbayes", ROOT / "__init__.py")
    if _spec and _spec.loader:
        sys.modules["hyperbayes"] = importlib.util.module_from_spec(_spec)
        _spec.loader.exec_module(sys.modules["hyperbayes"])

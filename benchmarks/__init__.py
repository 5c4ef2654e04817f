"""Measurements of accuracy, speed and memory. docs/benchmarks.md holds the current figures."""

from scripts import ROOT

SCRATCH = ROOT / ".build" / "benchmarks"

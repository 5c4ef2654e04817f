"""Writes docs/algorithms.md from the algorithms themselves."""

from __future__ import annotations

from collections import Counter
from typing import Any

from . import ROOT
from .headless import algorithms

PAGE = ROOT / "docs" / "algorithms.md"
HEADER = "| Name | Label | Value | Meaning |\n|---|---|---|---|"
INTRODUCTION = """# Algorithm reference

`make docs` generates this page. Ids start with `hyperbayes:`. In `qgis_process`, give a choice by
its number, and a list by repeating the parameter: `BANDS=3 BANDS=20`.
"""
KINDS = {
    "source": "vector layer",
    "multilayer": "rasters",
    "band": "band numbers",
    "string": "text",
    "sink": "vector output",
    "rasterDestination": "raster output",
    "fileDestination": "file output",
}


def reference() -> str:
    rows = {
        each.name(): {p.name(): _row(p) for p in each.parameterDefinitions()}
        for each in algorithms()
    }
    uses = Counter(row for own in rows.values() for row in own.values())
    shared: dict[str, str] = {}
    for own in rows.values():
        for name, row in own.items():
            if uses[row] > max(2, uses[shared.get(name, "")]):
                shared[name] = row
    parts = [INTRODUCTION, "## Shared parameters\n", HEADER, *shared.values()]
    for algorithm in algorithms():
        own = rows[algorithm.name()]
        parts += [
            f"\n## `{algorithm.name()}`: {algorithm.displayName()}\n",
            algorithm.shortHelpString(),
        ]
        if names := [f"`{name}`" for name, row in own.items() if shared.get(name) == row]:
            parts.append(f"\nShared parameters: {', '.join(names)}.")
        if rest := [row for name, row in own.items() if shared.get(name) != row]:
            parts += ["", HEADER, *rest]
        if results := [f"`{name}` ({text})" for name, text in algorithm.numbers().items()]:
            parts.append(f"\nResults: {', '.join(results)}.")
    return "\n".join(parts) + "\n"


def _row(parameter: Any) -> str:
    value = KINDS.get(parameter.type(), parameter.type())
    if parameter.type() == "enum":
        value = " · ".join(f"{index} {option}" for index, option in enumerate(parameter.options()))
    if parameter.defaultValue() is not None:
        value += f"; default {parameter.defaultValue()}"
    elif parameter.flags() & parameter.Flag.FlagOptional:
        value += "; optional"
    return f"| `{parameter.name()}` | {parameter.description()} | {value} | {parameter.help()} |"


if __name__ == "__main__":
    PAGE.write_text(reference(), encoding="utf-8")

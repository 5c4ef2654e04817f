"""CSV that a spreadsheet opens as data, never as formulas."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable

CSV_ENCODING = "utf-8-sig"  # without the mark, Excel reads a legacy code page


def to_csv(rows: Iterable[Iterable[object]]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerows(
        [spreadsheet_safe(cell) if cell == cell else "" for cell in row] for row in rows
    )
    return text.getvalue()


def spreadsheet_safe(cell: object) -> object:
    is_formula = isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@"))
    return f"'{cell}" if is_formula else cell

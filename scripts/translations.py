"""Brings each i18n/*.ts up to date with the source, and compiles it."""

from __future__ import annotations

import ast
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from hyperbayes.installer import shipped_files

from . import ROOT


def source_texts() -> list[str]:
    """The first argument of every call to `tr`, in the order of the files."""
    texts: dict[str, None] = {}
    for file in (file for file in shipped_files() if file.suffix == ".py"):
        nodes = ast.walk(ast.parse((ROOT / file).read_text(encoding="utf-8")))
        calls = [n for n in nodes if isinstance(n, ast.Call) and getattr(n.func, "id", "") == "tr"]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            texts[ast.literal_eval(call.args[0])] = None
    return list(texts)


def read_translations(path: Path) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message")
    return {m.findtext("source", ""): m.findtext("translation", "") for m in messages}


def write_translations(path: Path, known: dict[str, str]) -> int:
    """Returns how many texts are still to be translated."""
    root = ElementTree.Element("TS", version="2.1", language=path.stem.partition("_")[2])
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "HyperBayes"
    texts = source_texts()
    for text in texts:
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(root)
    body = ElementTree.tostring(root, "unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', "utf-8")
    return sum(not known.get(text) for text in texts)


if __name__ == "__main__":
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    for catalogue in sorted((ROOT / "i18n").glob("*.ts")):
        lacking = write_translations(catalogue, read_translations(catalogue))
        subprocess.run([lrelease, "-silent", str(catalogue)], check=True)
        print(f"{catalogue.name}: {lacking} texts to translate")

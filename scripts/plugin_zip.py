"""Builds the archive for "Install from ZIP", and checks the plugin repository's rules on it."""

from __future__ import annotations

import configparser
import os
import re
import sys
import zipfile
from collections.abc import Mapping
from pathlib import Path, PurePosixPath

from hyperbayes.installer import shipped_files
from hyperbayes.requirements import metadata

from . import ROOT

CONTACT_FIELDS = ("author", "email", "homepage", "tracker", "repository")
REQUIRED_FIELDS = ("name", "description", "about", "version", "qgisMinimumVersion")
MOST_BYTES = 25_000_000
BINARY_SUFFIXES = {".pyc", ".pyd", ".so", ".dll", ".dylib", ".exe"}


def build(folder: Path, contacts: Mapping[str, str]) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"hyperbayes-{metadata('version')}.zip"
    with zipfile.ZipFile(path, "w") as archive:
        for file in shipped_files():
            content = (ROOT / file).read_bytes()
            if file.name == "metadata.txt":
                content = _with_contacts(content.decode(), contacts).encode()
            entry = zipfile.ZipInfo(f"hyperbayes/{file.as_posix()}")  # undated, so repeatable
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return path


def broken_rules(path: Path) -> list[str]:
    with zipfile.ZipFile(path) as archive:
        names = [PurePosixPath(name) for name in archive.namelist()]
        parser = configparser.ConfigParser()
        parser.read_string(archive.read("hyperbayes/metadata.txt").decode())
    fields = parser["general"]
    problems = [
        f"{key} is empty" for key in REQUIRED_FIELDS + CONTACT_FIELDS if not fields.get(key)
    ]
    if path.stat().st_size > MOST_BYTES:
        problems.append("it is larger than 25 MB")
    problems += [
        f"{name} is missing"
        for name in ("LICENSE", "__init__.py")
        if PurePosixPath("hyperbayes", name) not in names
    ]
    for name in names:
        unwanted = any(
            part in ("__pycache__", "tests") or part.startswith(".") for part in name.parts
        )
        if name.parts[0] != "hyperbayes" or name.suffix in BINARY_SUFFIXES or unwanted:
            problems.append(f"{name} does not belong")
    return problems


def _with_contacts(text: str, contacts: Mapping[str, str]) -> str:
    for key, value in contacts.items():
        line = f"{key}={' '.join(value.split())}".replace("%", "%%")
        text = re.sub(f"(?m)^{key}=.*$", line.replace("\\", r"\\"), text)
    return text


if __name__ == "__main__":
    given = {key: value for key in CONTACT_FIELDS if (value := os.environ.get(key.upper()))}
    built = build(Path(sys.argv[1]), given)
    print(built)
    if found := broken_rules(built):
        print(
            "It installs from ZIP, but the official repository would refuse it:", "; ".join(found)
        )
        print(
            "To publish, run: make zip AUTHOR=... EMAIL=... HOMEPAGE=... TRACKER=... REPOSITORY=..."
        )

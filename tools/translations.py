# SPDX-License-Identifier: LGPL-2.1-or-later
"""Brings the .ts files and their .qm files up to date with the source."""

from __future__ import annotations

import subprocess
import sys
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from tolerancewb.engine.catalogue import FOLDER, placeholders_agree
from tools.extraction import Key, extract


@dataclass(frozen=True)
class Translation:
    """An unfinished one is kept in the .ts file, but not compiled."""

    text: str = ""
    finished: bool = False


Catalogue = dict[Key, Translation]


def catalogues() -> list[Path]:
    """Return the .ts file of each language."""
    return sorted(FOLDER.glob("Tolerance_*.ts"))


def read(path: Path) -> Catalogue:
    """Return the translations of a .ts file. An empty file starts a language."""
    found: Catalogue = {}
    for context in ElementTree.fromstring(path.read_bytes().strip() or b"<TS/>").iter("context"):
        for message in context.iter("message"):
            text = message.findtext("translation", "")
            finished = bool(text) and message.find("translation[@type]") is None
            source, sense = message.findtext("source", ""), message.findtext("comment", "")
            found[Key(context.findtext("name", ""), source, sense)] = Translation(text, finished)
    return found


def write(path: Path, known: Catalogue) -> None:
    """Write exactly the texts of the source, sorted, and keep the file's opening comment."""
    language = path.stem.partition("_")[2].replace("-", "_")
    head = path.read_text("utf-8").partition("<TS")[0]
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>"]
    lines += [line for line in head.splitlines() if line.startswith("<!--")]
    lines.append(f'<TS version="2.1" language="{language}" sourcelanguage="en">')
    for context, keys in groupby(sorted(extract()), lambda key: key.context):
        lines += ["<context>", f"  <name>{context}</name>"]
        for key in keys:
            found = known.get(key, Translation())
            state = "" if found.finished else ' type="unfinished"'
            lines += ["  <message>", f"    <source>{escape(key.source)}</source>"]
            lines += [f"    <comment>{escape(key.sense)}</comment>"] if key.sense else []
            lines += [f"    <translation{state}>{escape(found.text)}</translation>", "  </message>"]
        lines.append("</context>")
    path.write_text("\n".join([*lines, "</TS>\n"]), "utf-8")


def main(lrelease: str) -> None:
    """Update and compile every language."""
    for path in catalogues():
        write(path, read(path))
        found = read(path)
        for (_, source, _), each in found.items():
            if each.finished and not placeholders_agree(source, each.text):
                sys.exit(f"{path.name}: the placeholders differ from those of {source!r}")
        subprocess.run([lrelease, "-silent", "-nounfinished", path], check=True)
        done = sum(each.finished for each in found.values())
        print(f"{path.name}: {done} of {len(found)} texts are translated")


if __name__ == "__main__":
    main(sys.argv[1])

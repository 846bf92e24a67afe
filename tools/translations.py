# SPDX-License-Identifier: LGPL-2.1-or-later
"""Brings the .ts files, their .qm files and the list of messages up to date with the source."""

from __future__ import annotations

import csv
import io
import subprocess
import sys
from collections import Counter
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from tools.extraction import MESSAGES, PACKAGE, extract

FOLDER = PACKAGE / "translations"


@dataclass(frozen=True)
class Translation:
    """An unfinished one is kept in the .ts file, but not compiled."""

    text: str = ""
    finished: bool = False


Catalogue = dict[tuple[str, str], Translation]


def catalogues() -> list[Path]:
    """Return the .ts file of each language."""
    return sorted(FOLDER.glob("Tolerance_*.ts"))


def read(path: Path) -> Catalogue:
    """Return the translations by context and English text. An empty file starts a language."""
    found: Catalogue = {}
    for context in ElementTree.fromstring(path.read_bytes().strip() or b"<TS/>").iter("context"):
        for message in context.iter("message"):
            text = message.findtext("translation", "")
            finished = bool(text) and message.find("translation[@type]") is None
            key = context.findtext("name", ""), message.findtext("source", "")
            found[key] = Translation(text, finished)
    return found


def write(path: Path, known: Catalogue) -> None:
    """Write exactly the texts of today's source, sorted, and keep the file's opening comment."""
    language = path.stem.partition("_")[2].replace("-", "_")
    head = path.read_text("utf-8").partition("<TS")[0]
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>"]
    lines += [line for line in head.splitlines() if line.startswith("<!--")]
    lines.append(f'<TS version="2.1" language="{language}" sourcelanguage="en">')
    for context, keys in groupby(sorted(extract()), lambda key: key[0]):
        lines += ["<context>", f"  <name>{context}</name>"]
        for key in keys:
            found = known.get(key, Translation())
            state = "" if found.finished else ' type="unfinished"'
            lines += [
                f"  <message>\n    <source>{escape(key[1])}</source>",
                f"    <translation{state}>{escape(found.text)}</translation>\n  </message>",
            ]
        lines.append("</context>")
    path.write_text("\n".join([*lines, "</TS>\n"]), "utf-8")


def placeholders_agree(source: str, translation: str) -> bool:
    """Whether each value appears as often in both. ``{} {}`` may become ``{1} {0}``."""

    def fields(text: str) -> Counter[tuple[str, str | None, str | None]]:
        found = [each[1:] for each in Formatter().parse(text) if each[1] is not None]
        names = [str(name) for name, _, _ in found]
        if "" in names and any(map(str.isdigit, names)):
            raise ValueError("str.format takes no mix of {} and {0}")
        numbers = map(str, range(len(found)))
        return Counter((name or next(numbers), spec, kind) for name, spec, kind in found)

    try:
        return fields(source) == fields(translation)
    except ValueError:
        return False


def message_list() -> str:
    """Return what the GUI matches messages against, since a .qm file cannot be listed."""
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(
        (template, " ".join(map(str, sorted(source.verbatim))))
        for (context, template), source in sorted(extract().items())
        if context == MESSAGES
    )
    return text.getvalue()


def main(lrelease: str) -> None:
    """Update and compile every language."""
    (FOLDER / "messages.csv").write_text(message_list(), "utf-8")
    for path in catalogues():
        write(path, read(path))
        found = read(path)
        for (_, source), each in found.items():
            if each.finished and not placeholders_agree(source, each.text):
                sys.exit(f"{path.name}: the placeholders differ from those of {source!r}")
        subprocess.run([lrelease, "-silent", "-nounfinished", path], check=True)
        done = sum(each.finished for each in found.values())
        print(f"{path.name}: {done} of {len(found)} texts are translated")


if __name__ == "__main__":
    main(sys.argv[1])

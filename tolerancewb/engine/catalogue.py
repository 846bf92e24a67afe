# SPDX-License-Identifier: LGPL-2.1-or-later
"""The translations of message templates, read from Qt's .ts files without Qt."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from string import Formatter

FOLDER = Path(__file__).resolve().parent.parent / "translations"
CONTEXT = "Messages"


@cache
def languages() -> tuple[str, ...]:
    """Return the codes of English and of each translation."""
    return "en", *sorted(path.stem.partition("_")[2] for path in FOLDER.glob("Tolerance_*.ts"))


@cache
def translations(language: str) -> Mapping[tuple[str, str], str]:
    """Return a language's templates by English template and sense.

    A faulty translation is left out, so that it cannot lose a number.
    """
    if language not in languages()[1:]:
        return {}
    from xml.etree import ElementTree

    root, found = ElementTree.parse(FOLDER / f"Tolerance_{language}.ts"), {}
    for entry in root.iterfind(f"context[name='{CONTEXT}']/message"):
        source, text = entry.findtext("source", ""), entry.findtext("translation", "")
        if text and entry.find("translation[@type]") is None and placeholders_agree(source, text):
            found[source, entry.findtext("comment", "")] = text
    return found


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

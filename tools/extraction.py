# SPDX-License-Identifier: LGPL-2.1-or-later
"""Collects the literals that the source marks for translation."""

from __future__ import annotations

import ast
from functools import cache
from pathlib import Path
from typing import NamedTuple

from tolerancewb.engine.catalogue import CONTEXT

PACKAGE = Path(__file__).resolve().parent.parent / "tolerancewb"
QT_MARKERS = ("translate", "FreeCAD.Qt.translate", "QT_TRANSLATE_NOOP")


class Key(NamedTuple):
    """What identifies a text in a .ts file."""

    context: str
    source: str
    sense: str = ""


def literal(node: ast.AST) -> str | None:
    """Return the text of a string literal."""
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else None


def marked(call: ast.Call) -> Key | None:
    """Return the text of a call of ``Message``, ``translate`` or ``QT_TRANSLATE_NOOP``."""
    if not call.args or (first := literal(call.args[0])) is None:
        return None
    function = ast.unparse(call.func)
    if function == "Message":
        return Key(CONTEXT, first, "".join(literal(each.value) or "" for each in call.keywords))
    if function in QT_MARKERS and len(call.args) == 2 and (text := literal(call.args[1])):
        return Key(first, text)
    return None


@cache
def extract(folder: Path = PACKAGE) -> dict[Key, Path]:
    """Return each marked text, and the first file that has it."""
    found: dict[Key, Path] = {}
    for path in sorted(folder.rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            key = marked(node) if isinstance(node, ast.Call) else None
            if key and key.source not in ("", "{}"):
                found.setdefault(key, path)
    return found

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Finds texts that cannot be translated, or cannot be shown in inches.

``python3 -m tools.message_rules tolerancewb/engine`` lists those of some folders or files.
"""

from __future__ import annotations

import ast
import os
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from string import Formatter

from tools.extraction import PACKAGE, QT_MARKERS, literal

Fault = tuple[int, str]
"""A line number, and what is wrong there."""

_EXEMPT = {
    PACKAGE / "engine/convention.py",  # writes the units
    PACKAGE / "engine/messages.py",
    PACKAGE / "engine/host.py",  # must run on a Python that is too old for messages
    PACKAGE / "report/typesetting/file.py",  # the syntax of PDF
}
_MAKERS = ("Message", "verbatim", "joined", "sentences", "listing", "capitalised")
_FLATTENERS = re.compile(r"format|lower|upper|capitalize|title|replace|[lr]?strip|join")
_QUOTED = re.compile(r"'[^'{}]*'")
_MILLIMETRES = re.compile(r"[\d}] ?mm\b(?![²³/·])")
_WORD = re.compile(r"(?<![\w.:/#%\\-])[A-Za-z][a-z]+(?![\w(=]|[.:/]\w)")
_SHORT_WORDS = {"an", "as", "at", "by", "if", "in", "is", "no", "of", "on", "or", "to"}
_SYMBOLS = re.compile(r"m(in|ax)|[A-Z]{1,2}m(in|ax)|a?(sin|cos|tan)|ppm|[CP]pk|mm")
_CODE = re.compile(
    r"DejaVu |</?\w+[ >/]|/>|=\"|\(\?|\\[bdsw]|::|\w: ?\S+;|\w\(.*\)$|^import |^User param"
)
_NOT_SHOWN_CALLS = re.compile(
    # Patterns, and input that is taken apart
    r"compile|sub|search|(full)?match|findall|finditer|r?split|r?partition|(starts|ends)with"
    r"|remove(pre|suf)fix|[lr]?strip|maketrans|strftime|keys?|cast|TypeVar|setStyleSheet"
    # What a document stores: tips of properties and names of undo steps
    r"|addProperty|pointer|add(_all)?_hidden|\w*[tT]ransaction|_?rewrite"
    # Programming errors
    r"|(Assertion|Key|Lookup|NotImplemented|Runtime|Type|Value)Error"
)
_PROPERTY_TYPE = re.compile(r"(String|Bool|Integer|Float|Distance|Length|Angle|Map|X?Link)\w*")
_NOT_SHOWN_NAMES = re.compile(
    r"(?i)(\w*_)?(keys?|tips?|propert(y|ies)|undo|vocabulary|pattern|fonts?|stored)|to_dict|__repr__"
)
"""Constants, functions and keyword arguments whose name says that people do not read the text."""


def faults(source: str) -> list[Fault]:
    """Return what a module's source does against the rules."""
    tree = ast.parse(source)
    found = [each for node in ast.walk(tree) for each in (*_of_call(node), *_flattened(node))]
    return sorted({*found, *_prose(tree)})


def report(*places: Path) -> list[str]:
    """Return a line for each fault in some folders or files."""
    paths = (path.resolve() for each in places for path in [each, *sorted(each.rglob("*.py"))])
    return [
        f"{os.path.relpath(path)}:{line}: {fault}"
        for path in filter(Path.is_file, paths)
        if path not in _EXEMPT
        for line, fault in faults(path.read_text("utf-8"))
    ]


def called(node: ast.AST) -> str:
    """Return the last name of the function that a call calls, or nothing."""
    function = node.func if isinstance(node, ast.Call) else None
    return getattr(function, "id", getattr(function, "attr", ""))


def _is_qt_marker(node: ast.AST) -> bool:
    return called(node) in QT_MARKERS and ast.unparse(node).startswith(QT_MARKERS)


def _of_call(node: ast.AST) -> Iterator[Fault]:
    """Check the template and the values of one message."""
    if not isinstance(node, ast.Call):
        return
    if _is_qt_marker(node) and ast.unparse(node) != "FreeCAD.Qt.translate(context, text)":
        marked, values = node.args, []
    elif called(node) == "Message":
        marked, values = [*(each.value for each in node.keywords), *node.args[:1]], node.args[1:]
    else:
        return
    if None in map(literal, marked):
        yield node.lineno, "the template is not a literal"
        return
    template = literal(marked[-1]) or ""
    if _MILLIMETRES.search(_QUOTED.sub("", template)):
        yield node.lineno, f"'mm' in a template, where a Length belongs: {template!r}"
    if called(node) == "Message" and not any(isinstance(each, ast.Starred) for each in values):
        fields = [name for _, name, _, _ in Formatter().parse(template) if name is not None]
        numbers = {name or str(place) for place, name in enumerate(fields)}
        if numbers != set(map(str, range(len(values)))):
            yield node.lineno, f"{len(values)} values for {template!r}"
    for text in (text for value in values for text in _choices(value)):
        if _has_word(text):
            yield node.lineno, f"a bare word as a value: {text!r}"


def _choices(node: ast.AST) -> Iterator[str]:
    """Yield the literals that an expression can evaluate to."""
    if isinstance(node, ast.IfExp | ast.BoolOp | ast.BinOp):
        for child in ast.iter_child_nodes(node):
            yield from _choices(child) if child is not getattr(node, "test", None) else ()
    elif text := _text(node):
        yield text


def _flattened(node: ast.AST) -> Iterator[Fault]:
    """Find string operations on a message, which return its English."""
    operands: list[ast.AST] = []
    if isinstance(node, ast.FormattedValue):
        operands = [node.value]
    elif isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Mult):
        operands = [node.left, node.right]
    elif isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute):
        if _FLATTENERS.fullmatch(node.func.attr):
            operands = [node.func.value]
        if node.func.attr == "join" and node.args:
            joined = node.args[0]
            operands += getattr(joined, "elts", [getattr(joined, "elt", joined)])
    for each in operands:
        sides = [each.body, each.orelse] if isinstance(each, ast.IfExp) else [each]
        if any(called(side) in _MAKERS for side in sides):
            yield getattr(each, "lineno", 0), "a string operation turns a message into English"


def _prose(node: ast.AST) -> Iterator[Fault]:
    """Find literals with words and spaces that are not marked for translation."""
    if _is_not_shown(node):
        return
    children: list[ast.AST] = [*ast.iter_child_nodes(node)]
    if (text := _text(node)) and not _CODE.search(text):
        if " " in text and _has_word(text):
            yield getattr(node, "lineno", 0), f"English outside a message: {text!r}"
        elif _MILLIMETRES.search(text) and " mm" in text:
            yield getattr(node, "lineno", 0), f"'mm' outside a Length: {text!r}"
    if isinstance(node, ast.JoinedStr):
        children = [each.value for each in node.values if isinstance(each, ast.FormattedValue)]
    elif isinstance(node, ast.Dict):
        children = [*node.values]
    elif isinstance(node, ast.Subscript):
        children = [node.value]
    elif isinstance(node, ast.Call) and called(node) == "Message":
        children = [*node.args[1:]]
    for child in children:
        yield from _prose(child)


def _is_not_shown(node: ast.AST) -> bool:
    if isinstance(node, ast.Expr):
        return isinstance(node.value, ast.Constant)
    if isinstance(node, ast.ClassDef):
        return any(ast.unparse(base).endswith("Enum") for base in node.bases)
    if isinstance(node, ast.Tuple) and len(node.elts) > 2:
        return bool(_PROPERTY_TYPE.fullmatch(literal(node.elts[1]) or ""))
    if isinstance(node, ast.Call):
        return _is_qt_marker(node) or bool(_NOT_SHOWN_CALLS.fullmatch(called(node)))
    if isinstance(node, ast.Assign | ast.AnnAssign):
        name = ast.unparse(node.targets[0] if isinstance(node, ast.Assign) else node.target)
    elif isinstance(node, ast.FunctionDef | ast.keyword):
        name = node.name if isinstance(node, ast.FunctionDef) else node.arg or ""
    else:
        return isinstance(node, ast.Compare | ast.Assert | ast.MatchValue)
    return bool(_NOT_SHOWN_NAMES.fullmatch(name))


def _text(node: ast.AST) -> str | None:
    """Return a literal, or an f-string with ``{}`` for its values."""
    if isinstance(node, ast.JoinedStr):
        return "".join(literal(each) or "{}" for each in node.values)
    return literal(node)


def _has_word(text: str) -> bool:
    return any(
        (len(word) > 2 or word.lower() in _SHORT_WORDS) and not _SYMBOLS.fullmatch(word)
        for word in _WORD.findall(text)
    )


if __name__ == "__main__":
    lines = report(*map(Path, sys.argv[1:]))
    print(*lines, f"{len(lines)} faults", sep="\n")
    sys.exit(bool(lines))

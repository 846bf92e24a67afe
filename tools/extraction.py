# SPDX-License-Identifier: LGPL-2.1-or-later
"""Finds the texts that the GUI can show, by reading the source."""

from __future__ import annotations

import ast
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from tolerancewb.engine.fits.bearings.service import RADIAL, RING_LOADS, THRUST, spoken
from tolerancewb.engine.tables import load_rows
from tools.templates import is_text, is_users_text, sentences, variants

PACKAGE = Path(__file__).resolve().parent.parent / "tolerancewb"
MESSAGES = "Messages"

_MARKERS = ("translate", "FreeCAD.Qt.translate", "QT_TRANSLATE_NOOP")
_LAYERS = ("engine", "model", "drawing", "api.py", "handbook.py", "chains.py")
_JOINTS = ("{0}. {1}", "{0}.", "{0}: {1}", "{0}; {1}", "{0}, {1}")
# Single words cannot be told from keys. These are the ones that end up in a placeholder.
_WORDS = """hole shaft slot key width distance diameter cone face plane axis clearance interference
transition hub housing minimum maximum upper lower inner outer straightness flatness roundness
cylindricity parallelism perpendicularity angularity position coaxiality symmetry datum roughness
light normal heavy rotating stationary steel bronze table larger smaller within floating fixed
fine medium coarse tab length radius chamfer angle large small running sliding locating press dry
lubricated shrunk heating cooling oscillating shock over from coaxial coplanar construction
displacement REJECTED none pin freeform cylinder run-out statistical uniform triangular measured
preferred common general"""
# Texts that are made from keys, stand in a table, or come from the report's pictures
_PHRASES = (
    *map(spoken, (*RADIAL, *THRUST, *RING_LOADS)),
    *(row["name"] for row in load_rows("press_materials").rows),
    *(row["use"] for row in load_rows("gbt157_tapers").rows if row["use"].islower()),
    load_rows("ost_deviations").source,
    "cast iron",
    "light alloy",
    "TOO UNCERTAIN",
    "the {0} Face{1} of {2}",
    "{0} by formula {1}",
    "u1 of level {0}",
    "µm from {0} mm",
)
# Calls, and names of functions and constants, whose texts are input, keys or never in a panel.
_SILENT_CALLS = re.compile(
    r"compile|sub|search|(full)?match|findall|finditer|r?split|r?partition|(starts|ends)with"
    r"|remove(pre|suf)fix|[lr]?strip|maketrans|keys|ParamGet|[gs]etattr|hasattr|add(_all)?_hidden"
    r"|addProperty|transaction|_rewrite|relabel|Print\w+|lost_figure|fill_in|new_page|strftime"
    r"|TypeVar|cast|AssertionError|RuntimeError|TypeError"
)
_SILENT_NAMES = re.compile(
    r"to_dict|__repr__|__all__|_?\w*(TIP|PROPERTY|PROPERTIES|PATTERN|FONTS)"
    r"|_SET_ASIDE|_LINKED_FILES|_REPORT_(MARK|COLUMNS)"
)
# Modules that write on drawings or into files, or know words of input. Only their refusals count.
_REFUSALS_ONLY = re.compile(
    r"drawing/(tables|sheets|placing|files|controls/(glyphs|signs))|.*inspection_list"
    r"|engine/(figures|chains/sheets/headings)|model/lineage"
)
_NOT_SHOWN = re.compile(
    r"User parameter:.*|DejaVu .*|ISO Oriented|# Sheet|Tolerance report|lower tolerance|negate"
    r"|Chain name|Judged by|Allowed ppm|Mean drift|Required m..imum|Temperatures \(°C\)"
    r"|profile of a \w+|true position|(radial|axial) run-out|as preferred|class with deviations"
    r"|in line|General tolerances \{0\}|Section \{0\}-\{1\}|\{0\} in|2·atan.*"
    r"|Ea,max.*|L(min|max) . L(min|max)"
    r"|sigma level|standard deviation|gap requirement|min minimum lower|max maximum upper"
    r"|The names of the objects in its occurrences|Those objects, which a copy .*"
)
_SHORT_WORDS = ("or", "to", "of", "on", "in", "at")
_REFUSAL = re.compile(r"\w*Error|Finding|refusal|tick")
_MARKUP = re.compile(r"[{}\\]|</|/>|<\w+ |=\"|\(\?|::|\w\|\w|[\u4e00-\u9fff]")


@dataclass
class Source:
    """Where a text is first found, and what its placeholders hold there."""

    file: str
    values: list[str] = field(default_factory=list)
    verbatim: set[int] = field(default_factory=set)
    """The placeholders that hold a user's text."""


@cache
def modules(*parts: str) -> dict[str, ast.Module]:
    """Parse these folders and files of the package."""
    paths = (path for part in parts for path in [PACKAGE / part, *(PACKAGE / part).rglob("*.py")])
    return {
        path.relative_to(PACKAGE).as_posix(): ast.parse(path.read_text("utf-8"))
        for path in sorted(filter(Path.is_file, paths))
    }


def called(node: ast.AST) -> str:
    """Return the last name of the function that a call calls, or nothing."""
    function = node.func if isinstance(node, ast.Call) else None
    return getattr(function, "id", getattr(function, "attr", ""))


def is_marker(node: ast.Call) -> bool:
    """Whether a call marks its text for translation."""
    return called(node) in _MARKERS and ast.unparse(node.func) in _MARKERS


@cache
def extract() -> dict[tuple[str, str], Source]:
    """Return every context and text."""
    found: dict[tuple[str, str], Source] = {}
    for file, tree in modules("gui").items():
        for node in ast.walk(tree):
            if isinstance(node, ast.Call) and is_marker(node):
                texts = [arg.value for arg in node.args if isinstance(arg, ast.Constant)]
                if len(texts) == 2:
                    found.setdefault((str(texts[0]), str(texts[1])), Source(file))
    for text in (*_JOINTS, *_WORDS.split(), *_PHRASES):
        found[MESSAGES, text] = Source("gui/messages.py")
    for file, node in _reachable():
        if file == "model/schema.py" and not isinstance(node, ast.FunctionDef):
            continue  # the tips of properties, which are saved in the document
        for text, values in _messages(node, not _REFUSALS_ONLY.match(file)):
            source = found.setdefault((MESSAGES, text), Source(file, [*map(ast.unparse, values)]))
            source.verbatim |= {n for n, value in enumerate(values) if is_users_text(value)}
    return found


def _reachable() -> list[tuple[str, ast.AST]]:
    """The definitions that the GUI leads to, going by names alone."""
    defined: dict[str, list[tuple[str, ast.AST]]] = defaultdict(list)
    for file, tree in modules(*_LAYERS).items():
        for name, node in _definitions(tree.body):
            defined[name].append((file, node))
    found: list[tuple[str, ast.AST]] = []
    waiting: list[ast.AST] = [*modules("gui").values()]
    while waiting:
        for each in ast.walk(waiting.pop()):
            name = getattr(each, "id", "") or getattr(each, "attr", "")
            name = name or (each.name if isinstance(each, ast.alias) else "")
            if name in defined and not _SILENT_NAMES.fullmatch(name):
                waiting += [node for _, node in defined[name]]
                found += defined.pop(name)
    return sorted(found, key=lambda each: (each[0], getattr(each[1], "lineno", 0)))


def _definitions(body: list[ast.stmt], owner: str = "") -> Iterator[tuple[str, ast.AST]]:
    for node in body:
        if isinstance(node, ast.ClassDef):
            yield from ((node.name, base) for base in node.bases)
            yield from _definitions(node.body, node.name)
        elif isinstance(node, ast.FunctionDef):
            yield owner if node.name.startswith("__") else node.name, node
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            targets = node.targets if isinstance(node, ast.Assign) else [node.target]
            for name in re.findall(r"\w+", owner or " ".join(map(ast.unparse, targets))):
                yield name, node


def _messages(
    node: ast.AST, wanted: bool, is_shown: bool = False
) -> Iterator[tuple[str, list[ast.expr]]]:
    call = called(node)
    if _SILENT_CALLS.fullmatch(call) or isinstance(node, ast.Compare | ast.Assert):
        return
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return
    children: list[ast.AST] = [*ast.iter_child_nodes(node)]
    if isinstance(node, ast.expr) and is_text(node):
        choices = variants(node)
        for parts in choices if wanted else ():
            yield from (each for each in sentences(parts) if _is_prose(each[0], is_shown))
        children = [part for parts in choices for part in parts if isinstance(part, ast.AST)]
    elif call == "join" and isinstance(node, ast.Call) and is_text(node.args[0]):
        children = [*node.args]
    for child in children:
        shown = call == "Step" or (is_shown and isinstance(node, ast.IfExp))
        yield from _messages(child, wanted or bool(_REFUSAL.fullmatch(call)), shown)


def _is_prose(template: str, is_shown: bool) -> bool:
    if _NOT_SHOWN.fullmatch(template):
        return False
    literal = re.sub(r"\{\d+\}", "0", template)
    words = set(re.findall(r"(?<![\w.])[A-Za-z][a-z]+\b", literal))
    has_word = any(len(word) > 2 or word.lower() in _SHORT_WORDS for word in words)
    is_formula = words <= {"min", "max", "tan", "sin", "cos", "ppm", "Cpk", "Cp", "mm", "Ra", "Rz"}
    return (
        has_word and not is_formula and (is_shown or " " in literal) and not _MARKUP.search(literal)
    )

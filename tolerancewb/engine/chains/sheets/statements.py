# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the words and numbers outside a sheet's links that may state a required limit."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from tolerancewb.engine.chains.sheets.cells import Row, SheetCell
from tolerancewb.engine.chains.sheets.numbers import unit_named

_MAX_TEXT = 1000
_BLOCK_ROWS = 6
"""A block's heading is at most this many rows above its labels."""
_VOCABULARY = {
    "at_least": (
        "at least|not? less than|(?:greater|more|larger) than|mindestens|lsl|usg",
        ">=?|≥|⩾|≧|至少|不得?[小少低]于|大于等于|大于",
    ),
    "at_most": (
        "at most|not? (?:more|greater) than|not (?:to )?exceed|(?:less|smaller) than|höchstens"
        "|usl|osg",
        "<=?|≤|⩽|≦|至多|不得?(?:[大高]于|超过)|小于等于|小于",
    ),
    "required": (
        "requires?|required|requirements?|req|req'?d|targets?|specs?|specifications?|specified"
        "|goals?|allowed|allowable|permitted|permissible|acceptable|acceptance|must|shall|should"
        "|needs?|needed|desired|muss|darf",
        r"(?<![a-z])(?:soll|ziel)|(?:an)?forderung(?:en)?|vorgabe|spezifikation"
        r"|(?:gefordert|zulässig|erforderlich)(?:e[rs]?)?|要求|目标|规格|允许|必须|应(?![力用变])",
    ),
    "min": ("min|minimum|lower|minimal(?:e[rs]?)?|untere[rs]?", "mindest|kleinst|最小|下限"),
    "max": ("max|maximum|upper|maximal(?:e[rs]?)?|obere[rs]?", "höchst|größt|最大|上限"),
    "limit": ("limits?", "grenz(?:en?)?|极限"),
    "result": (
        "worst|wc|rss|rms|statistical|monte|calculated|computed|actual|predicted|results?|ist"
        "|ergebnis(?:se)?|berechnet|statistisch|arithmetisch",
        "计算|结果|实际|极值法|概率法",
    ),
    "other": (
        "cpk?|ppk|ppm|dpmo|sigma|yield|temp|temperature?|cost|price|weight|mass|torque|load|force"
        "|speed|rpm|pressure|hardness|hrc|ra|rz|rev|revision|date|qty|samples|kg|nm|mpa",
        "°[cf]|%|σ|温度",
    ),
    "gap": (
        "gap|clearance|(?:end ?)?(?:play|float)|backlash|closing|stack(?:-?up)?",
        "spiel|spalt|schlie(?:ß|ss)ma(?:ß|ss)|间隙|封闭环",
    ),
    "filler": (
        "the|of|be|is|and|to|between|design|assembly|total|value|range|link|dimension|notes?"
        "|functional|sein|bis|und|das|der",
        "axial|radial|wert|maß|装配|轴向|径向|技术|设计|尺寸|范围|值|为|至|注",
    ),
}
_WORD = re.compile(
    "|".join(
        rf"(?P<{kind}>(?<![a-zäöüß])(?:{whole})(?![a-zäöüß])|{parts})"
        for kind, (whole, parts) in _VOCABULARY.items()
    )
    + r"""|(?P<number>(?:(?<![\d.,])[-+])?(?<![a-z\d])(?:\d+(?:[.,]\d+)*|(?<![a-z])\.\d+)"""
    + r"(?:e[-+]?\d{1,2})?)"
    + r"""|(?P<unit>(?<![a-z])(?:mm|[uμµ]m|inch(?:es)?|in|thou|mils?)(?![a-z])|"|毫米|英寸)"""
    + r"|(?P<range>\.{2,3}|…|[-~±/])|(?P<unknown>[^\W\d_]|[?\d°])"
)
_ENDS = {"min": "min", "at_least": "min", "max": "max", "at_most": "max"}
_DEMANDS = frozenset(("required", "at_least", "at_most"))
_HINTS = _DEMANDS | {"min", "max", "limit"}
_LABELS = _HINTS | {"result", "gap", "other", "filler"}

Word = tuple[str, str]
"""Its kind and its text."""


@dataclass(frozen=True)
class Statement:
    """A label, the cells of its values, and the kinds of the words that stand over it."""

    label: SheetCell
    cells: tuple[SheetCell, ...]
    words: tuple[Word, ...]
    context: frozenset[str]

    @property
    def kinds(self) -> frozenset[str]:
        """The kinds of its own words and of those over it."""
        return self.context | {kind for kind, _ in self.words}

    @property
    def is_demand(self) -> bool:
        """Whether it has a word such as "required" or "≥", which no result has."""
        return bool(self.kinds & _DEMANDS)

    @property
    def is_plain(self) -> bool:
        """Whether every word is known, so that it can only be about the closing link."""
        return not self.kinds & {"unknown", "result", "other"}

    @property
    def numbers(self) -> list[str]:
        """Each number with the unit that follows it, or else with the statement's only unit."""
        units = {text for kind, text in self.words if kind == "unit"}
        common = units.pop() if len(units) == 1 else ""
        return [
            text + (after[1] if after[0] == "unit" else common)
            for (kind, text), after in zip(self.words, (*self.words[1:], ("", "")), strict=True)
            if kind == "number"
        ]

    @property
    def ends(self) -> list[str]:
        """For each number "min" or "max", or nothing if the words do not say so."""
        order = [_ENDS.get(k, k) for k, _ in self.words if k in _ENDS or k == "number"]
        order = [k for i, k in enumerate(order) if k == "number" or order[i - 1 : i] != [k]]
        may_follow = not self.kinds & {"at_least", "at_most"}  # "0.3 min", but not "0.3 < gap"
        for start in (0, 1) if may_follow else (0,):
            ends, numbers = order[start::2], order[1 - start :: 2]
            if numbers == ["number"] * len(set(ends)) == ["number"] * len(ends):
                return [] if "number" in ends else ends
        return []


@lru_cache(maxsize=4096)
def words_of(cell: SheetCell) -> tuple[Word, ...]:
    """Sort a cell's text into known words, numbers and the rest."""
    text = "" if cell.fault else cell.plain[:_MAX_TEXT].lower()
    return tuple((match.lastgroup or "", match[0]) for match in _WORD.finditer(text))


def names_requirement(cell: SheetCell) -> bool:
    """Whether a cell says that something is required, and names no part."""
    kinds = _kinds(cell)
    return bool(kinds & _DEMANDS) and not kinds & {"unknown", "other"}


def names_limit(cell: SheetCell) -> bool:
    """Whether a cell is a label such as "Min" or "Required gap"."""
    kinds = _kinds(cell)
    return bool(kinds & _HINTS) and not kinds & {"unknown", "number"}


def statements(rows: Sequence[Row], link_rows: set[int], headings: Row) -> Iterator[Statement]:
    """Go through the cells that no link and no setting has used."""
    grid = {(cell.row, cell.column): cell for row in rows for cell in row}
    headed = {cell.column: cell for cell in headings if not cell.is_figure}
    groups = [group for row in rows for group in _groups(row, link_rows, headed)]
    owned = {cell for _, label, values in groups if _kinds(label) & _LABELS for cell in values}
    for before, label, beside in groups:
        values, context = beside, _context(label, before, grid)
        if not (values or "number" in _kinds(label)):
            under = grid.get((label.row + 1, label.column))
            is_column = len(link_rows) > 1 and all(
                (cell := grid.get((row, label.column))) and cell.is_figure for row in link_rows
            )
            if under and _is_value(under) and under not in owned and not is_column:
                values = [under]
            elif before and _is_value(before) and before not in owned:
                is_whole = before.text.isdigit()  # it may be a row's number, or a part's
                if not is_whole and label.row not in link_rows and before.column:
                    values = [before]
                elif before.column or not is_whole:
                    values, context = [before], context | {"unknown"}
        words = list(words_of(label))
        for value in values:
            over = grid.get((value.row - 1, value.column))
            is_end = over and over is not label and _kinds(over) - {"unit"} in ({"min"}, {"max"})
            words += (*(words_of(over) if over and is_end else ()), *words_of(value))
        found = Statement(label, tuple(dict.fromkeys((label, *values))), tuple(words), context)
        heading = headed.get(label.column) if label.row in link_rows else None
        if heading and not ("gap" in found.kinds or names_requirement(heading)):
            found = replace(found, context=context | {"unknown"})  # it may be about its link
        if found.kinds & _HINTS and _has_length(found):
            yield found


def _kinds(cell: SheetCell) -> frozenset[str]:
    return frozenset(kind for kind, _ in words_of(cell))


def _is_value(cell: SheetCell) -> bool:
    kinds = _kinds(cell)
    is_sign = bool(kinds) and kinds <= {"at_least", "at_most", "number", "unit", "range"}
    return cell.is_figure or is_sign or unit_named(cell.text) is not None


def _groups(
    row: Row, link_rows: set[int], headed: dict[int, SheetCell]
) -> list[tuple[SheetCell | None, SheetCell, list[SheetCell]]]:
    """Return each label of a row, between the cell before it and the values after it."""
    groups: list[tuple[SheetCell | None, SheetCell, list[SheetCell]]] = []
    for before, cell in zip((None, *row), row, strict=False):
        is_joined = before is not None and _is_value(cell) and not groups[-1][1].is_figure
        if before and cell.row in link_rows:
            is_remark = "unknown" in _kinds(groups[-1][1]) and cell.column in headed
            is_joined &= cell.column == before.column + 1 and not is_remark
        if is_joined:
            groups[-1][2].append(cell)
        else:
            is_near = before and (cell.row not in link_rows or cell.column == before.column + 1)
            groups.append((before if is_near else None, cell, []))
    return groups


def _context(
    label: SheetCell, before: SheetCell | None, grid: dict[tuple[int, int], SheetCell]
) -> frozenset[str]:
    """Return what the heading of a label's block says: "Requirement", or "Results"."""
    own = _kinds(label)
    if own & {"required", "result", "other"} or not own & {*_HINTS, "gap"}:
        return frozenset()
    first = grid.get((label.row, label.column - 3)) if before and before.is_figure else None
    near = [first or before]
    for column in (label.column, label.column - 1):
        for row in range(label.row - 1, label.row - 1 - _BLOCK_ROWS, -1):
            near.append(grid.get((row, column)))
            if (row, label.column) not in grid:
                break
    for cell in filter(None, near):
        kinds, after = _kinds(cell), grid.get((cell.row, cell.column + 1))
        if "number" in kinds or (after and after.is_figure):
            continue
        if kinds & {"required", "result", "other"} or (cell is near[0] and "unknown" in kinds):
            return kinds - {"min", "max", "unit"} | ({"unknown"} if "unit" in kinds else set())
    return frozenset()


def _has_length(found: Statement) -> bool:
    """Tell a limit from the number of a document, or from a value that is no length."""
    own = {kind for kind, _ in found.words}
    if not found.numbers or ("other" in found.kinds and "gap" not in own):
        return False
    if any(cell.is_figure for cell in found.cells[1:]) or own & {*_ENDS, "gap", "unit"}:
        return True
    return any(re.search("[.,]", number) for number in found.numbers) or found.is_plain

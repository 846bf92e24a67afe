# SPDX-License-Identifier: LGPL-2.1-or-later
"""The rows above or below a stack-up's links that say what it is called and how it is judged."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import takewhile

from tolerancewb.engine.chains.chain import Chain, at_temperatures, method_named
from tolerancewb.engine.chains.sheets.cells import Row, SheetCell
from tolerancewb.engine.chains.sheets.headings import key, keys
from tolerancewb.engine.chains.sheets.notes import Notes
from tolerancewb.engine.chains.sheets.numbers import (
    DEGREE,
    MILLIMETRE,
    Numbers,
    SheetUnit,
    unit_named,
)
from tolerancewb.engine.messages import Message
from tolerancewb.engine.requirement import Requirement

_LABELS_STORED = (
    *("Chain name", "Judged by", "Allowed ppm", "Mean drift"),
    *("Required minimum", "Required maximum", "Temperatures (°C)"),
)
"""A report writes these in English in every language, so that its sheet can be read back."""
NAME, METHOD, PPM, DRIFT, MINIMUM, MAXIMUM, TEMPERATURES = _LABELS_STORED

_LIMITS = (MINIMUM, MAXIMUM)
_GOAL_VOCABULARY = (
    "goal",
    "target",
    "spec",
    "requirement",
    "required",
    "allowed",
    "gap requirement",
)
_LABEL_VOCABULARY = {
    **{key(each): each for each in _LABELS_STORED},
    **dict.fromkeys(keys("stack name, stack-up name"), NAME),
    **dict.fromkeys(keys("lsl, gap lsl, lower spec limit, lower specification limit"), MINIMUM),
    **dict.fromkeys(keys("usl, gap usl, upper spec limit, upper specification limit"), MAXIMUM),
    **dict.fromkeys(keys("usg, untere spezifikationsgrenze, 规格下限, 目标下限"), MINIMUM),
    **dict.fromkeys(keys("osg, obere spezifikationsgrenze, 规格上限, 目标上限"), MAXIMUM),
    **{
        key(words): limit
        for limit, ends in ((MINIMUM, "min minimum lower"), (MAXIMUM, "max maximum upper"))
        for end in ends.split()
        for goal in _GOAL_VOCABULARY
        for words in (goal + end, end + goal)
    },
}
_LABEL = re.compile(r"([^:=(\[]{1,40})(?:[(\[]([^)\]]*)[)\]])? ?(?:[:=] ?(.*))?")
_RANGES = keys(
    f"{','.join(_GOAL_VOCABULARY)}, specification, required gap, target gap, anforderung, 要求"
)


def setting_of(cell: SheetCell) -> str | None:
    """Return the setting that a cell names, as in ``LSL``, ``Min goal (mm)`` or ``USL: 0.6``."""
    match = _LABEL.fullmatch(cell.text)
    if not match:
        return None
    whole, setting = _LABEL_VOCABULARY.get(key(cell.text)), _LABEL_VOCABULARY.get(key(match[1]))
    is_plain = (
        not match[2] or unit_named(match[2]) or _LABEL_VOCABULARY.get(key(match[2])) == setting
    )
    return whole or (setting if is_plain and setting in _LIMITS else None)


def is_setting(cell: SheetCell) -> bool:
    """Whether a cell names a setting."""
    return setting_of(cell) is not None


def is_goal(cell: SheetCell) -> bool:
    """Whether a cell names a row that gives both required limits."""
    return key(cell.text) in _RANGES


def _values(label: SheetCell, row: Row, below: Row) -> Row:
    """Return the cells that follow a label: in its own text, beside it or under it."""
    match, setting = _LABEL.fullmatch(label.text), setting_of(label)
    if match and match[3]:
        return [replace(label, text=match[3])]
    after = [cell for cell in row if cell.column > label.column]
    beside = after[:1] if setting == NAME else list(takewhile(lambda c: not is_setting(c), after))
    if setting not in _LIMITS or (beside and beside[0].is_figure):
        return beside
    under = [c for c in below if c.column == label.column and c.row == label.row + 1]
    before = row[:1] if len(row) == 2 and row[1] is label else []
    return [cell for cell in (*before, *under) if cell.is_figure][:1] or beside


@dataclass(frozen=True)
class Settings:
    """Each setting that has a value, as its label and the cells that follow."""

    rows: dict[str, Row]
    used: set[tuple[int, int]]
    """The row and the column of each label and value."""

    @classmethod
    def of(cls, rows: Sequence[Row], notes: Notes) -> Settings:
        """Pick them from the rows that are not links, and note what is left of those."""
        found: dict[str, Row] = {}
        used: set[tuple[int, int]] = set()
        for row, below in zip(rows, (*rows[1:], []), strict=False):
            for label in row:
                heading = setting_of(label)
                if not heading or (label.row, label.column) in used:
                    continue
                values = _values(label, row, below)
                taken = values if heading == TEMPERATURES else values[:1]
                if heading in _LIMITS and values[1:] and unit_named(values[1].text):
                    joined = f"{values[0].text} {values[1].text}"
                    taken, values = values[:2], [replace(values[0], text=joined), *values[2:]]
                is_optional = heading in _LIMITS and not key(label.text).startswith(key(heading))
                if is_optional and values and not re.search(r"\d", values[0].text):  # such as TBD
                    continue
                used.update((cell.row, cell.column) for cell in (label, *taken))
                if not values or (heading != NAME and not values[0].has_value):
                    continue
                first = found.setdefault(heading, [label, *values])
                if first[1].text != values[0].text:
                    raise label.refusal(Message("is in row {} too: delete one", first[0].row))
        for row in rows:
            rest = [cell for cell in row if (cell.row, cell.column) not in used]
            if len(rest) == len(row):
                notes.skip_row(row)
            else:
                notes.skip_cells(rest)
        return cls(found, used)

    @property
    def figures(self) -> list[SheetCell]:
        """The cells that hold numbers."""
        return [row[1] for heading, row in self.rows.items() if heading not in (NAME, METHOD)]

    def applied(self, chain: Chain, numbers: Numbers, units: set[SheetUnit]) -> Chain:
        """Return a stack-up with what the rows say. ``units`` are those of its lengths."""
        cells, criterion = {heading: row[1] for heading, row in self.rows.items()}, chain.criterion
        if cell := cells.get(METHOD):
            with cell.blamed():
                criterion = replace(criterion, method=method_named(cell.plain))
        if cell := cells.get(PPM):
            with cell.blamed():
                criterion = replace(criterion, max_ppm=float(numbers.number(cell)))
        if cell := cells.get(DRIFT):
            with cell.blamed():
                criterion = replace(criterion, drift=float(numbers.number(cell)))
        name = cells[NAME].text if NAME in cells else chain.name
        chain = replace(chain, name=name, criterion=criterion)
        if cell := cells.get(MAXIMUM) or cells.get(MINIMUM):
            ends = [self._limit(end, numbers, units) for end in _LIMITS]
            with cell.blamed():
                chain = replace(chain, requirement=Requirement(*ends))
        if row := self.rows.get(TEMPERATURES):
            with row[1].blamed():
                chain = at_temperatures(chain, map(numbers.number, row[1:]))
        return chain

    def _limit(self, heading: str, numbers: Numbers, units: set[SheetUnit]) -> Decimal | None:
        if heading not in self.rows:
            return None
        label, cell, *rest = self.rows[heading]
        found = numbers.quantity(cell)
        if found is None or found.sign == "±" or found.unit is DEGREE:
            raise cell.refusal(Message("is not a length"))
        if rest and rest[0].text[0].isdigit():  # else a remark
            limit = (
                Message("required minimum") if heading == MINIMUM else Message("required maximum")
            )
            raise rest[0].refusal(Message("follows the {}, which must be one cell", limit))
        match = _LABEL.fullmatch(label.text)
        unit = found.unit or unit_named(match[2] or "" if match else "")
        # A report writes "Required minimum" in millimetres, whatever unit its links came in.
        is_report_label = key(label.text) == key(heading) and units - {MILLIMETRE}
        if not unit and found.value and (len(units) > 1 or is_report_label):
            raise cell.refusal(Message("may be in millimetres or in the links' unit: add its unit"))
        return found.value * (unit or next(iter(units), MILLIMETRE)).factor

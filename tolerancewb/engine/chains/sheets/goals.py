# SPDX-License-Identifier: LGPL-2.1-or-later
"""Take the required limits from rows, side blocks and remarks, or refuse what is unclear."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from tolerancewb.engine.chains.chain import Chain
from tolerancewb.engine.chains.sheets.cells import SheetCell
from tolerancewb.engine.chains.sheets.numbers import MILLIMETRE, SheetUnit
from tolerancewb.engine.chains.sheets.records import AmbiguousError, Record, SheetTable
from tolerancewb.engine.chains.sheets.sizes import SizeReader, designation
from tolerancewb.engine.chains.sheets.statements import Statement, names_requirement, words_of
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.requirement import Requirement

_MAX_WARNINGS = 20
_ENDS = ("min", "max")
_RANGE_WORDS = ("to", "and", "bis", "und", "至")
_SIZE_KEYS = ("nominal", "size", "upper", "lower", "minus", "lower tolerance", "±", "tolerance")


def with_goals(
    chain: Chain, table: SheetTable, units: set[SheetUnit], *, strict_limits: bool
) -> Chain:
    """Return a stack-up with the limits that its sheet states outside the rows of settings.

    A cell that may state one gives a warning; with ``strict_limits``, a refusal.
    """
    reader = _GoalReader(chain, table, units)
    read = {record.cells[0].row for record in table.goals if reader.read_row(record)}
    for statement in table.statements:
        if statement.label.row not in read:
            reader.read_statement(statement)
    for name in () if reader.limits else (record["name"] for record in table.records):
        if names_requirement(name) and "gap" in dict(words_of(name)):
            reader.doubts.append((name, False))  # its direction makes it a link
    table.notes.use_cells(reader.used, table.spare)
    for cell, is_serious in sorted(reader.doubts, key=lambda each: not each[1])[:_MAX_WARNINGS]:
        doubt = cell.refusal(
            Message(
                "may state a required limit, but is not read as one. Give the limits with "
                "the options --min and --max, or in rows named LSL and USL"
            )
        )
        if is_serious and strict_limits:
            raise AmbiguousError(doubt.message)
        table.notes.assume(doubt.message)
    return replace(chain, requirement=Requirement(*map(reader.limits.get, _ENDS)))


class _GoalReader:
    """Gathers ``limits``, and the cells in doubt with whether a wrong PASS could follow."""

    def __init__(self, chain: Chain, table: SheetTable, units: set[SheetUnit]) -> None:
        self._table, self._results = table, _results(chain)
        self._unit = next(iter(units), MILLIMETRE) if len(units) < 2 else None
        self.limits = _ends(chain.requirement)
        self._settings = set(self.limits)
        self.used: set[SheetCell] = set()
        self.doubts: list[tuple[SheetCell, bool]] = []

    def read_row(self, record: Record) -> bool:
        """Read a row that has limits in the links' own columns. Return whether it has."""
        limits = self._row_limits(record)
        if not limits:
            return False
        label = record["name"] or record.cells[0]
        is_demand = any(map(names_requirement, record.cells))
        if not is_demand:
            step = _step(" ".join(record[role].text for role in (*_SIZE_KEYS, *_ENDS)))
            step *= float((self._unit or MILLIMETRE).factor)
            if self._is_result(limits, 0, 0):
                return True
            if self._settings or not record.is_closing or self._is_result(limits, 1, step):
                self._weigh(label, limits, step, may_refuse=False)
                return True
        if self._take(label, limits):
            self._table.notes.use_row(label.row)
            if not (is_demand and record.has_directions):
                self._table.notes.assume(
                    Message("Row {} was read as the required limits, not as a link", label.row)
                )
        return True

    def read_statement(self, statement: Statement) -> None:
        """Take its limits, pass over a result, or note a doubt."""
        label, limits = statement.label, self._statement_limits(statement)
        if statement.is_demand:
            is_strict = any(text in ("<", ">") or "than" in text for _, text in statement.words)
            is_reached = any(self._is_result({end: v}, 0, 0) for end, v in limits.items())
            if not (limits and statement.is_plain) or (is_strict and is_reached):
                self.doubts.append((label, len(self._settings) < len(_ENDS)))
            elif self._take(label, limits):
                self.used.update(statement.cells)
        elif "result" not in statement.kinds:
            unit = self._unit or MILLIMETRE
            step = _step(" ".join(statement.numbers)) * float(unit.factor)
            is_remark = "unknown" in statement.kinds and len(statement.cells) == 1
            self._weigh(label, limits, step, may_refuse="gap" in statement.kinds or not is_remark)

    def _weigh(
        self, label: SheetCell, limits: dict[str, Decimal], step: float, *, may_refuse: bool
    ) -> None:
        """Judge limits that no word calls required, and that may be the sheet's own results."""
        if limits and (limits.keys() <= self._settings or self._is_result(limits, 0, 0)):
            return
        is_harmless = bool(self._results and limits) and (
            self._is_result(limits, 0, step)
            or self._is_result(limits, 1, step)
            or (
                limits.get("min", -math.inf) <= self._results[0]["min"]
                and limits.get("max", math.inf) >= self._results[0]["max"]
            )
        )
        is_open = len(self._settings) < len(_ENDS)
        self.doubts.append((label, may_refuse and is_open and not is_harmless))

    def _is_result(self, limits: dict[str, Decimal], method: int, step: float) -> bool:
        if not self._results:
            return False
        # A coarse number such as 0.3 is near too many results to be taken for a rounded one.
        step = min(step, (self._results[0]["max"] - self._results[0]["min"]) / 20)
        return all(
            abs(float(value) - self._results[method][end]) <= step / 2 + 1e-9
            for end, value in limits.items()
        )

    def _take(self, label: SheetCell, limits: dict[str, Decimal]) -> bool:
        both = {**limits, **self.limits}
        is_ordered = both.get("min", -math.inf) <= both.get("max", math.inf)
        if not is_ordered or any(both[end] != value for end, value in limits.items()):
            self.doubts.append((label, True))
            return False
        self.limits = both
        return True

    def _row_limits(self, record: Record) -> dict[str, Decimal]:
        kinds = {kind for kind, _ in words_of(record["name"]) + words_of(record.cells[0])}
        is_one_end = kinds & {"min", "max", "at_least", "at_most", "result"}
        filled = [role for role in (*_SIZE_KEYS, *_ENDS) if record[role]]
        is_lone = len(filled) == 1 and len(record.cells) == 2
        if self._unit and filled and not (is_one_end or (is_lone and filled[0] in _ENDS)):
            with suppress(ToleranceError):
                limits = _ends(SizeReader(self._table, record, self._unit).requirement())
                # "0.4, 0.6" under nominal and tolerance may as well be two limits.
                is_pair = len(filled) == 2 and filled[1] in ("±", "tolerance")
                if not (is_pair and limits["min"] < 0 < limits["min"] + limits["max"]):
                    return limits
        return {}

    def _statement_limits(self, statement: Statement) -> dict[str, Decimal]:
        label, numbers, ends = statement.label, statement.numbers, statement.ends
        signs = [text for kind, text in statement.words if kind == "range" or text in _RANGE_WORDS]
        with suppress(ToleranceError):
            if ends and not {"±", "/"} & set(signs):
                return dict(zip(ends, (self._length(label, n) for n in numbers), strict=True))
            if statement.kinds & {"min", "max", "at_least", "at_most"} or not signs:
                return {}
            if len(numbers) == 2 and "±" in signs:
                middle, half = (self._length(label, number) for number in numbers)
                return _ends(Requirement(middle - half, middle + half))
            if len(numbers) == 2 and "/" not in signs:
                return _ends(Requirement(*(self._length(label, number) for number in numbers)))
            if self._unit and len(statement.cells) == 2 and "unit" not in dict(words_of(label)):
                size = designation(statement.cells[1], statement.cells[1].plain, self._unit)
                return {"min": size.minimum_mm, "max": size.maximum_mm}
        return {}

    def _length(self, label: SheetCell, text: str) -> Decimal:
        found = self._table.numbers.quantity(label, text)
        unit = (found.unit if found else None) or self._unit
        if found is None or unit is None:
            raise label.refusal(Message("is not a length"))
        return found.value * unit.factor


def _ends(requirement: Requirement) -> dict[str, Decimal]:
    values = (requirement.minimum_mm, requirement.maximum_mm)
    return {end: value for end, value in zip(_ENDS, values, strict=True) if value is not None}


def _step(text: str) -> float:
    """Return what the last written digit is worth, to allow for a rounded result."""
    return 10.0 ** -max(map(len, re.findall(r"[.,](\d+)", text)), default=9)


def _results(chain: Chain) -> list[dict[str, float]]:
    """Return the limits by worst case and by RSS, as a sheet works them out for a sum."""
    if chain.formula:
        return []
    middle = sum(e.sensitivity * (e.size.minimum_mm + e.size.maximum_mm) / 2 for e in chain.links)
    halves = [float(abs(link.sensitivity) * link.size.tolerance_mm / 2) for link in chain.links]
    return [
        {"min": float(middle) - half, "max": float(middle) + half}
        for half in (sum(halves), math.hypot(*halves))
    ]

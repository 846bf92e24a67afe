# SPDX-License-Identifier: LGPL-2.1-or-later
"""A link's process capability, from whichever of Cpk, Cp and sigma its row gives."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

from tolerancewb.engine.chains.sheets.cells import SheetCell
from tolerancewb.engine.chains.sheets.numbers import SheetUnit
from tolerancewb.engine.chains.sheets.records import Record, SheetTable
from tolerancewb.engine.messages import Message

_ROLE_KEYS = ("cp", "sigma level", "standard deviation", "sigma")
_ROUNDING = 0.05


def cpk_of(
    table: SheetTable, record: Record, half_mm: float, unit: SheetUnit, shift: float
) -> tuple[SheetCell, float]:
    """Return the Cpk of a normal process, and the cell that gives it.

    Cpk prevails over Cp, and Cp over a sigma. A cell that disagrees is noted as unused.
    """
    found = [
        (cell, cp * (1 - abs(shift))) for cell, cp in _capabilities(table, record, half_mm, unit)
    ]
    if record["cpk"].has_value:
        found.insert(0, (record["cpk"], float(table.numbers.number(record["cpk"]))))
    table.notes.skip_cells(
        cell for cell, cpk in found if not math.isclose(cpk, found[0][1], rel_tol=_ROUNDING)
    )
    return found[0] if found else (record["cpk"], 1.0)


def capability_cells(record: Record) -> list[SheetCell]:
    """Return the filled cells of Cp and sigma."""
    return [record[role] for role in _ROLE_KEYS if record[role] and not record[role].fault]


def _capabilities(
    table: SheetTable, record: Record, half_mm: float, unit: SheetUnit
) -> Iterator[tuple[SheetCell, float]]:
    """Yield Cp, which is the half zone over three standard deviations."""
    for role in _ROLE_KEYS:
        cell = record[role]
        if not (cell and half_mm):
            continue
        if cell.fault or not re.search("[1-9]", cell.plain):  # a word, a zero or an error
            table.notes.skip_cells([cell] if cell.fault or cell.has_value else [])
            continue
        is_level = role == "sigma level" or cell.plain.casefold().endswith(("σ", "sigma"))
        text = cell.plain.casefold().removesuffix("σ").removesuffix("sigma").lstrip("±").strip()
        found = table.numbers.quantity(cell, text)
        if found is None or found.value <= 0 or (found.unit and (is_level or role == "cp")):
            raise cell.refusal(Message("is not a number above zero"))
        own = found.unit or record.columns[role].unit
        sigma_mm = float(found.value * (own or unit).factor)
        if role == "sigma" and not (is_level or own) and found.value >= 1:
            if sigma_mm <= half_mm:
                raise cell.refusal(
                    Message(
                        "may be a length or a number of standard deviations: head the "
                        "column 'standard deviation' or 'sigma level'"
                    )
                )
            is_level = True
        if role == "cp":
            yield cell, float(found.value)
        else:
            yield cell, float(found.value) / 3 if is_level else half_mm / (3 * sigma_mm)

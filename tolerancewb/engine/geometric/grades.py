# SPDX-License-Identifier: LGPL-2.1-or-later
"""Geometric tolerances by grade, and the series of position tolerances (GB/T 1184-1996)."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from tolerancewb.engine.decimals import Numeric
from tolerancewb.engine.errors import OutOfScopeError
from tolerancewb.engine.general.result import positive
from tolerancewb.engine.geometric.characteristics import (
    CIRCULAR_RUNOUT_KEY,
    TOTAL_RUNOUT_KEY,
    Characteristic,
    characteristic,
)
from tolerancewb.engine.messages import Length, Message, capitalised, verbatim
from tolerancewb.engine.tables import StandardTable, load_rows, load_table, step_text
from tolerancewb.engine.working import Working, WorkingLine, length_text, micrometre_text

STANDARD = verbatim("GB/T 1184-1996")
_TABLES = {
    **dict.fromkeys(("straightness", "flatness"), ("flatness", Message("Length"))),
    **dict.fromkeys(("roundness", "cylindricity"), ("roundness", Message("Diameter"))),
    **dict.fromkeys(
        ("parallelism", "perpendicularity", "angularity"),
        ("orientation", Message("Length or diameter")),
    ),
    **dict.fromkeys(
        ("coaxiality", "symmetry", CIRCULAR_RUNOUT_KEY, TOTAL_RUNOUT_KEY),
        ("runout", Message("Diameter or width")),
    ),
}
"""Each characteristic's table, and the size that it goes by."""


@dataclass(frozen=True)
class Zone:
    """The width of a zone, from a table."""

    characteristic: Characteristic
    value_mm: Decimal
    basis: Message
    """The grade, the class or the series that it is from."""
    working: Working

    @property
    def value(self) -> float:
        """The width in millimetres."""
        return float(self.value_mm)

    def __str__(self) -> Message:
        return Message(
            "{} {}, {}", capitalised(self.characteristic.text), Length(self.value_mm), self.basis
        )

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        own = {"characteristic": self.characteristic.name, "value": self.value, "basis": self.basis}
        return {**own, **self.working.to_dict()}


def grades_of(name: str) -> tuple[int, ...]:
    """Return a characteristic's grades, the finest first. Position and profile have none."""
    name = characteristic(name).name
    columns = _table(name).rows[0].cells if name in _TABLES else ()
    return tuple(int(column.split("_")[1]) for column in columns)


def graded_tolerance(name: str, size: Numeric, grade: int | str) -> Zone:
    """Return the geometric tolerance of a grade (GB/T 1184-1996, Annex B).

    Args:
        name: The characteristic, such as ``cylindricity``.
        size: The length or the diameter that the table goes by, in mm.
        grade: From 1, which is fine, to 12. Roundness and cylindricity also have 0.

    Returns:
        The zone, whose ``value`` is its width in mm.

    >>> graded_tolerance("cylindricity", 50, 7).value
    0.007
    """
    what = characteristic(name)
    if not (grades := grades_of(what.name)):
        other = (
            Message(": round a calculated value to its series") if what.name == "position" else ""
        )
        raise OutOfScopeError(Message("{} has no grades for {}{}", STANDARD, what, other))
    match = re.fullmatch(r"\s*(?:grade)?\s*([0-9]{1,2})(?:\.0)?\s*", str(grade), re.IGNORECASE)
    if match is None or (number := int(match[1])) not in grades:
        raise OutOfScopeError(
            Message(
                "The grades of {} are {} to {}, not “{}”",
                what,
                grades[0],
                grades[-1],
                str(grade)[:40],
            )
        )
    table, size_mm, column = (
        _table(what.name),
        positive(size, Message("A size")),
        f"grade_{number}_um",
    )
    rows = table.rows_at(size_mm)
    if not rows:
        covered = step_text(*table.span(column))
        raise OutOfScopeError(
            Message("{} grades {} {}, not at {}", STANDARD, what, covered, Length(size_mm))
        )
    value_um, within = Decimal(rows[0].cells[column]), step_text(rows[0].over_mm, rows[0].up_to_mm)
    steps = (
        WorkingLine(_TABLES[what.name][1], length_text(size_mm), within),
        WorkingLine(Message("Tolerance"), micrometre_text(value_um), Message("grade {}", number)),
    )
    return Zone(what, value_um / 1000, Message("grade {}", number), Working(STANDARD, steps))


def position_tolerance(calculated: Numeric) -> Zone:
    """Round a position tolerance down to the series of GB/T 1184-1996, Annex B.

    Args:
        calculated: The tolerance that a calculation allows, in mm.

    Returns:
        The zone, whose ``value`` is its width in mm.

    >>> position_tolerance(0.35).value
    0.3
    """
    wanted_um = positive(calculated, Message("A position tolerance")) * 1000
    power = wanted_um.adjusted()
    if power < 0:
        raise OutOfScopeError(
            Message("The position series of {} starts at {}", STANDARD, Length.of(0.001))
        )
    series = (Decimal(row["mantissa_um"]) for row in load_rows("gbt1184_position").rows)
    mantissa = max(each for each in series if each.scaleb(power) <= wanted_um)
    value_mm = mantissa.scaleb(power - 3)
    steps = (
        WorkingLine(Message("Calculated"), length_text(wanted_um / 1000)),
        WorkingLine(
            Message("Rounded down"), length_text(value_mm), verbatim(f"{mantissa} × {10**power} µm")
        ),
    )
    return Zone(
        characteristic("position"), value_mm, Message("from the series"), Working(STANDARD, steps)
    )


def _table(name: str) -> StandardTable:
    return load_table(f"gbt1184_{_TABLES[name][0]}")

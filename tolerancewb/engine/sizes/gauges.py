# SPDX-License-Identifier: LGPL-2.1-or-later
"""The sizes of plain GO and NO-GO gauges (GB/T 1957)."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from tolerancewb.engine.errors import OutOfScopeError
from tolerancewb.engine.messages import Length, LengthRange, Message, verbatim
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.designation import read_limits
from tolerancewb.engine.sizes.inspection import standard_grade
from tolerancewb.engine.sizes.limits import Limits, as_float, required_side, side_of
from tolerancewb.engine.sizes.single_limit import StatedLimits
from tolerancewb.engine.tables import load_table
from tolerancewb.engine.working import Working, WorkingLine, micrometre_text

_TABLE = "gbt1957_gauges"
_UM_PER_MM = 1000
_DECIMALS = 4
_FORMULAS = {
    Side.HOLE: ("Lmin + Z ± T/2", "Lmin", "Lmax − T … Lmax"),
    Side.SHAFT: ("Lmax − Z ± T/2", "Lmax", "Lmin … Lmin + T"),
}


@dataclass(frozen=True)
class Gauges:
    """A good part takes the GO gauge and refuses the NO-GO gauge."""

    size: Limits
    kind: Message
    """``plug`` for a hole, ``ring or snap`` for a shaft."""
    go: Limits
    wear_limit_mm: Decimal
    no_go: Limits
    working: Working

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {
            "size": self.size.to_dict(),
            "kind": self.kind,
            "go": {"maximum": self.go.maximum, "minimum": self.go.minimum},
            "wear_limit": as_float(self.wear_limit_mm),
            "no_go": {"maximum": self.no_go.maximum, "minimum": self.no_go.minimum},
            **self.working.to_dict(),
        }


def limit_gauges(size: str | StatedLimits, *, side: str | None = None) -> Gauges:
    """Return the sizes of plain GO and NO-GO gauges (GB/T 1957-2006).

    Args:
        size: The limits of size in mm, such as ``25 H8``.
        side: ``hole`` or ``shaft``, where the size has no class that tells.

    Returns:
        The limits of the new ``go`` and ``no_go`` gauges, and ``wear_limit_mm`` of the GO gauge.

    >>> found = limit_gauges("25 H8")
    >>> found.go.minimum, found.go.maximum
    (25.0033, 25.0067)
    """
    size = read_limits(size)
    grade, width_um, offset_um = _look_up(size)
    known = required_side(side_of(size, side), str(size))
    width, offset = width_um / _UM_PER_MM, offset_um / _UM_PER_MM
    if known is Side.HOLE:
        kind, worn_mm, middle = Message("plug"), size.minimum_mm, size.lower_mm + offset
        no_go = Limits(size.nominal_mm, size.upper_mm, size.upper_mm - width)
    else:
        kind, worn_mm, middle = Message("ring or snap"), size.maximum_mm, size.upper_mm - offset
        no_go = Limits(size.nominal_mm, size.lower_mm + width, size.lower_mm)
    go = Limits(size.nominal_mm, middle + width / 2, middle - width / 2)
    new, worn, refusing = map(verbatim, _FORMULAS[known])
    steps = (
        WorkingLine(
            Message("Gauge tolerance T"), micrometre_text(width_um), Message("table, IT{}", grade)
        ),
        WorkingLine(
            Message("Position Z"), micrometre_text(offset_um), Message("table, IT{}", grade)
        ),
        WorkingLine(Message("New GO gauge"), _text(go), new),
        WorkingLine(Message("GO worn out at"), verbatim(Length(worn_mm, places=_DECIMALS)), worn),
        WorkingLine(Message("NO-GO gauge"), _text(no_go), refusing),
    )
    working = Working(verbatim(load_table(_TABLE).source), steps, size.warnings)
    return Gauges(size, kind, go, worn_mm, no_go, working)


def _look_up(size: Limits) -> tuple[int | None, Decimal, Decimal]:
    """Return the grade, and its T and Z in micrometres."""
    grade = standard_grade(size)
    for row in load_table(_TABLE).rows_at(size.nominal_mm):
        if row.cells["it_grade"] == str(grade):
            width, offset = row.number("T_um"), row.number("Z_um")
            if width is None or offset is None:
                raise OutOfScopeError(
                    Message(
                        "Copies of GB/T 1957 disagree on IT{} over {} up to {}: take these gauges "
                        "from the standard itself",
                        grade,
                        Length.of(row.over_mm, bare=True),
                        Length.of(row.up_to_mm),
                    )
                )
            return grade, width, offset
    raise OutOfScopeError(
        Message(
            "GB/T 1957 covers the standard grades IT6 to IT16 up to {}, and so not {}",
            Length.of(500),
            size,
        )
    )


def _text(gauge: Limits) -> Message:
    return verbatim(LengthRange(gauge.minimum_mm, gauge.maximum_mm, places=_DECIMALS))

# SPDX-License-Identifier: LGPL-2.1-or-later
"""The cone angle tolerances AT1 to AT12 of GB/T 11334."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal

from tolerancewb.engine.errors import DesignationError, OutOfScopeError
from tolerancewb.engine.messages import Length, Message
from tolerancewb.engine.tables import load_table

GRADE = re.compile(
    r"(?P<sign>±|\+/?-|[+\-−])?[AА][TТ]\s*(?P<number>\d{1,4})(?P<half>/2)?(?![\d.,])", re.IGNORECASE
)
_SHORTEST_MM, _LONGEST_MM = 6, 630


@dataclass(frozen=True)
class AngleGrade:
    """A grade, and on which side of the nominal angle its zone lies, if that is stated."""

    number: int
    sign: str = ""

    def __post_init__(self) -> None:
        if not 1 <= self.number <= 12:
            raise OutOfScopeError(
                Message("GB/T 11334 has the grades AT1 to AT12, not AT{}", self.number)
            )

    @classmethod
    def read(cls, found: re.Match[str]) -> AngleGrade:
        """Take a match of ``GRADE``."""
        sign = {"+-": "±", "+/-": "±", "−": "-"}.get(found["sign"], found["sign"] or "")
        grade = cls(int(found["number"]), sign)
        if (sign == "±") != bool(found["half"]):
            raise DesignationError(
                Message("AT is the whole zone: write a symmetric one as {}", cls(grade.number, "±"))
            )
        return grade

    def __str__(self) -> str:
        return f"{self.sign}AT{self.number}{'/2' if self.sign == '±' else ''}"

    def microradians(self, length_mm: Decimal) -> Decimal:
        """Return the width of the zone as an angle."""
        if not _SHORTEST_MM <= length_mm <= _LONGEST_MM:
            raise OutOfScopeError(
                Message(
                    "GB/T 11334 has angle grades for cones from {} to {} long, not for {}",
                    Length.of(_SHORTEST_MM, bare=True),
                    Length.of(_LONGEST_MM),
                    Length(length_mm),
                )
            )
        rows = load_table("gbt11334_angle_tolerances").rows
        own = (row for row in rows if row.cells["grade"] == f"AT{self.number}")
        return Decimal(next(r for r in own if length_mm <= r.up_to_mm).cells["AT_alpha_urad"])

    def on_diameter_um(self, length_mm: Decimal) -> Decimal:
        """Return it as a difference of diameters over the length, rounded as the standard does."""
        return round(self.microradians(length_mm) * length_mm / 1000, 1 if self.number <= 8 else 0)

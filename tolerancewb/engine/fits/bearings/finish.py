# SPDX-License-Identifier: LGPL-2.1-or-later
"""The form and the roughness of a seat and its shoulder (GB/T 275-1993)."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from tolerancewb.engine.fits.bearings.service import Service
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.iso286 import standard_tolerance
from tolerancewb.engine.tables import load_table


@dataclass(frozen=True)
class SeatRoughness:
    """The largest values, in µm."""

    ra_ground: float
    ra_turned: float
    rz: float

    def __str__(self) -> str:
        return Message(
            "Ra {:g} ground, Ra {:g} turned, Rz {:g} µm", self.ra_ground, self.ra_turned, self.rz
        )

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return dict(vars(self))


def form_mm(
    seat: str, diameter_mm: Decimal, grade: str, service: Service
) -> tuple[Decimal, Decimal | None]:
    """Return the cylindricity and the shoulder's axial run-out. A sleeve has no shoulder."""
    if seat == "shaft" and service.sleeve:  # h8 takes IT6, h9 IT7, and a finer class a finer one
        return standard_tolerance(diameter_mm, str(int(grade) - 2)), None
    (row,) = load_table("gbt275_seat_form").rows_at(diameter_mm)
    column = "normal" if service.precision == "normal" else "class6"
    cylindricity, runout = (
        Decimal(row.cells[f"{seat}_{what}_{column}_um"]) / 1000
        for what in ("cylindricity", "shoulder_runout")
    )
    return cylindricity, runout


def roughness(surface: str, diameter_mm: Decimal, grade: str) -> SeatRoughness | None:
    """Return that of a ``seat`` or a ``shoulder``. The standard has it for IT5 to IT7."""
    for row in load_table("gbt275_seat_roughness").rows_at(diameter_mm):
        if (row.cells["surface"], row.cells["seat_it_grade"]) == (surface, grade):
            columns = ("Ra_ground_um", "Ra_turned_um", "Rz_um")
            return SeatRoughness(*(float(row.cells[column]) for column in columns))
    return None

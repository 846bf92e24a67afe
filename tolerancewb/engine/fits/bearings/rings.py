# SPDX-License-Identifier: LGPL-2.1-or-later
"""The deviations of a radial bearing's mean bore and mean outside diameter (ISO 492)."""

from __future__ import annotations

from decimal import Decimal

from tolerancewb.engine.errors import OutOfScopeError
from tolerancewb.engine.fits.bearings.selection import holds
from tolerancewb.engine.fits.bearings.service import Service, spoken
from tolerancewb.engine.messages import Length, Message, Number
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.tables import load_table

STANDARD = "ISO 492:2014"


def ring_limits(seat: str, diameter_mm: Decimal, service: Service) -> Limits:
    """Return the limits of the ring that goes on a ``shaft`` or into a ``housing``."""
    what = "bore" if seat == "shaft" else "outside"
    family = "tapered_roller" if service.bearing == "tapered_roller" else "radial"
    rows = [
        row
        for row in load_table(f"iso492_ring_{what}").rows
        if holds(row.cells, family=family, tolerance_class=service.precision)
    ]
    for row in rows:
        if row.over_mm < diameter_mm <= row.up_to_mm:
            upper, lower = (Decimal(row.cells[key]) / 1000 for key in ("upper_um", "lower_um"))
            doubts = _doubts(seat, diameter_mm, service.precision) if family == "radial" else ()
            return Limits(diameter_mm, upper, lower, source=STANDARD, warnings=doubts)
    raise OutOfScopeError(
        Message(
            "The {} diameter of {} bearings is covered over {} up to {}, not at {}",
            what,
            spoken(service.bearing),
            Number(rows[0].over_mm),
            Length(rows[-1].up_to_mm),
            Number(diameter_mm),
        )
    )


def _doubts(seat: str, diameter_mm: Decimal, precision: str) -> tuple[str, ...]:
    if seat == "shaft":
        unconfirmed = precision == "6" and diameter_mm > 250
        return (
            (Message("The inner ring's deviation is from one source only"),) if unconfirmed else ()
        )
    if precision == "6" or not 30 < diameter_mm <= 250:
        return (Message("The outer ring's deviation is confirmed only to within 1 µm"),)
    return ()

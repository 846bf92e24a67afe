# SPDX-License-Identifier: LGPL-2.1-or-later
"""The datums, the form, the run-out and the roughness of the example's shaft."""

from __future__ import annotations

from decimal import Decimal
from typing import Any

from tolerancewb import api
from tolerancewb.engine.fits.bearings.seats import seat_form_mm, seat_roughness
from tolerancewb.engine.fits.bearings.service import Service
from tolerancewb.engine.geometric.grades import graded_tolerance
from tolerancewb.example.tolerances import round_face

_JOURNAL_MM, _JOURNAL_GRADE = Decimal(25), "5"
_RUNOUT_GRADE, _SEAT_RA = 6, 0.8


def declare_controls(stage: Any) -> None:
    """The shaft turns about its two journals, so together they are the datum of its run-out."""
    cylindricity, _ = seat_form_mm("shaft", _JOURNAL_MM, _JOURNAL_GRADE, Service())
    roughness = seat_roughness("seat", _JOURNAL_MM, _JOURNAL_GRADE)
    assert roughness is not None
    for letter, x in (("A", 15), ("B", 75)):
        journal = round_face(stage, "Shaft", 25, x)
        api.attach_datum(journal, letter)
        api.attach_geometric(journal, "cylindricity", float(cylindricity))
        api.attach_roughness(journal, roughness.ra_ground)
    for diameter, x in ((22, -20), (30, 45)):
        seat = round_face(stage, "Shaft", diameter, x)
        runout = graded_tolerance("circular run-out", diameter, _RUNOUT_GRADE).value_mm
        api.attach_geometric(seat, "circular run-out", float(runout), datums=["A-B"])
        api.attach_roughness(seat, _SEAT_RA)

# SPDX-License-Identifier: LGPL-2.1-or-later
"""The example's fits, end play, bolt holes and geometric tolerances, declared as a macro would."""

from __future__ import annotations

from collections.abc import Callable
from decimal import Decimal
from typing import cast

import FreeCAD
import Part

from tolerancewb import api
from tolerancewb.engine.fits.bearings.seats import seat_form_mm, seat_roughness
from tolerancewb.engine.fits.bearings.service import Service
from tolerancewb.engine.geometric.grades import graded_tolerance
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.objects import DocumentObject

# A 6205 of the normal class: its width (ISO 492), its dynamic load rating, and what it carries.
_RING_WIDTH, _RATING_N, _BEARING_LOAD_N = "0/-0.12", 14000, 1500

# The gear's seat carries this by friction alone. Its key is a reserve for shocks.
_TORQUE_NM = 50
_YIELD_MPA, _GROUND_RA = 400, 0.8

# Each link of the end play: the part, where its two faces lie along the axis, the tolerance.
_LENGTHS = [
    ("Housing", 8, 92, "+0.1/0"),
    ("Bearing1", 8, 23, _RING_WIDTH),
    ("Spacer", 23, 33, "±0.02"),
    ("Gear", 33, 58, "0/-0.05"),
    ("Shaft", 58, 68, "±0.02"),
    ("Cover", 83.2, 92, "0/-0.05"),
]
_JOURNAL_MM, _JOURNAL_GRADE = Decimal(25), "5"
_RUNOUT_GRADE, _SEAT_RA = 6, 0.8
_JOINT_X, _SPIGOT_X, _SPIGOT_MM = 92, 88, 52
_CLEARANCE_MM, _TAP_DRILL_MM = 6.6, 5
_POSITION_MM = 0.3  # half of what the smallest hole leaves around a screw
_CLOSE_MM = 1e-6


def declare_tolerances(stage: DocumentObject) -> None:
    """Attach every tolerance. Sizes are left out of the designations, so they follow the model."""

    def pair(hole: str, shaft: str, diameter: float, x: float) -> tuple[Face, Face]:
        return round_face(stage, hole, diameter, x), round_face(stage, shaft, diameter, x)

    api.attach_fit(
        *pair("Housing", "Cover", 52, 88), "H7/g6", min_clearance=0.005, max_clearance=0.08
    )
    for bearing, x in (("Bearing1", 15), ("Bearing2", 75)):
        # The load turns relative to the inner ring, which must grip. The outer ring must slide.
        ring, seat = pair(bearing, "Shaft", 25, x)
        api.attach_bearing_seat(
            ring, seat, both=True, load=_BEARING_LOAD_N, rating=_RATING_N, sliding="outer"
        )
    bore, seat = pair("Gear", "Shaft", 30, 45)
    api.attach_press_fit(
        bore,
        seat,
        torque=_TORQUE_NM,
        hub_strength=_YIELD_MPA,
        shaft_strength=_YIELD_MPA,
        hub_roughness=_GROUND_RA,
        shaft_roughness=_GROUND_RA,
    )
    api.attach_fit(*pair("Spacer", "Shaft", 25, 28), "F8/k5", min_clearance=0)
    api.attach(round_face(stage, "Shaft", 22, -20), "k6")

    for part, start, end, tolerance in _LENGTHS:
        api.attach_distance(flat_face(stage, part, start), flat_face(stage, part, end), tolerance)
    api.add_chain(
        flat_face(stage, "Bearing2", 83),
        flat_face(stage, "Cover", 83.2),
        minimum=0.1,
        maximum=0.7,
        name="End play",
    )


def round_face(stage: DocumentObject, part: str, diameter: float, x: float) -> Face:
    """Return the cylindrical face of this diameter that reaches over ``x``."""
    return _largest(
        stage,
        part,
        lambda face: (
            isinstance(face.Surface, Part.Cylinder)
            and abs(2 * face.Surface.Radius - diameter) < _CLOSE_MM
            and face.BoundBox.XMin < x < face.BoundBox.XMax
        ),
    )


def flat_face(stage: DocumentObject, part: str, x: float) -> Face:
    """Return the face that lies square to the axis at ``x``."""
    return _largest(stage, part, lambda face: all(abs(v.X - x) < _CLOSE_MM for v in face.Vertexes))


def _faces(stage: DocumentObject, part: str) -> list[Part.Face]:
    shape = Part.getShape(cast(FreeCAD.DocumentObject, stage), f"{part}.")
    return cast(Part.Shape, shape).Faces


def _largest(stage: DocumentObject, part: str, wanted: Callable[[Part.Face], bool]) -> Face:
    """Find a face by its geometry, since FreeCAD's releases number faces differently."""
    faces = enumerate(_faces(stage, part), 1)
    _, number = max((face.Area, number) for number, face in faces if wanted(face))
    return stage, f"{part}.Face{number}"


def declare_controls(stage: DocumentObject) -> None:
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


def declare_bolting(stage: DocumentObject) -> None:
    """Locate the holes of both parts from the joint face and the spigot. The check pairs them."""
    for part, diameter, modifier in (
        ("Cover", _CLEARANCE_MM, "M"),
        ("Housing", _TAP_DRILL_MM, None),
    ):
        register = round_face(stage, part, _SPIGOT_MM, _SPIGOT_X)
        api.attach_datum(flat_face(stage, part, _JOINT_X), "A")
        api.attach_datum(register, "B")
        holes = _holes(stage, part, diameter)
        for hole, opposite in zip(holes[:2], holes[:1:-1], strict=True):
            api.attach_exact(hole, opposite)
        if modifier:
            api.attach(holes, "H13")
        api.attach_geometric(holes, "position", _POSITION_MM, ["A", "B"], modifier)


def _holes(stage: DocumentObject, part: str, diameter: float) -> list[Face]:
    """Return a part's bolt holes, so that the first lies opposite the last."""
    found = sorted(
        (face.Surface.Center.y + 2 * face.Surface.Center.z, number)
        for number, face in enumerate(_faces(stage, part), 1)
        if isinstance(face.Surface, Part.Cylinder)
        and abs(2 * face.Surface.Radius - diameter) < _CLOSE_MM
    )
    return [(stage, f"{part}.Face{number}") for _, number in found]

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Sizes, angles, radii and fits."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal
from typing import TYPE_CHECKING, cast

from FreeCAD import Console

from tolerancewb.engine.fits.cones.tolerance import ConeSpec
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.designation import parse_pattern_size, parse_size
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.assembly.pairing import Pair
from tolerancewb.model.ends import model_of
from tolerancewb.model.kinds import angle, radius
from tolerancewb.model.kinds.cone import edits as cone_edits
from tolerancewb.model.kinds.cone_fit.edits import measure_cones, plan_cone_fit, save_cone_fit
from tolerancewb.model.kinds.fit import edits as fit_edits
from tolerancewb.model.kinds.fit.design_cases import plan_matched, save_chosen_fit, save_matched
from tolerancewb.model.kinds.fit.edits import measure_mates, plan_fit, save_fit
from tolerancewb.model.kinds.size import edits
from tolerancewb.model.objects import Document, StoredObject
from tolerancewb.model.references.members import faces_in
from tolerancewb.model.snapshot import ToleranceModel

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from tolerancewb.engine.fits.bearings.service import BearingConditions
    from tolerancewb.engine.fits.press.inputs import CylindricalOptions


def attach(face: Face | Iterable[Face], designation: str) -> StoredObject:
    """Give a hole, a shaft, a slot or a tab a tolerance, in place of the one that it had.

    Args:
        face: One of its faces. A list of like holes or pins on one part makes a pattern.
        designation: Such as ``52H7``, ``52 ±0.1`` or ``52 max``, in mm unless it names a unit.
            Without a size it follows the model. ``Ⓔ`` or ``(E)`` may follow. The number of
            features may lead, as in ``6× ⌀9 H13``.

    Returns:
        The stored size, which is one object for a pattern. A single hole leaves its pattern if it
        gets other limits.

    >>> api.attach(bore, "52H7").UpperTolerance.Value
    0.03
    """
    if faces := faces_in(face):
        measures = [edits.measure_faces(each) for each in faces]
        spec = parse_pattern_size(designation, len({found.key for found in measures}))
        plans = edits.plan_sizes(measures, spec)
        return edits.save_sizes(model_of(faces[0]), plans)
    one = cast(Face, face)
    plan = edits.plan_size(edits.measure_faces(one), parse_pattern_size(designation, 1))
    return edits.save_size(model_of(one), plan, keeps_envelope=False)


def attach_distance(face_a: Face, face_b: Face, designation: str) -> StoredObject:
    """Give the distance between two parallel faces or axes of one part a tolerance.

    Args:
        face_a: A flat face, or a round one for its axis.
        face_b: Another such face of the same part.
        designation: Such as ``40 ±0.1``, in mm unless it names a unit.

    Returns:
        The stored distance.

    >>> api.attach_distance(floor, rim, "+0.1/0").NominalValue.Value
    40.0
    """
    plan = edits.plan_size(edits.measure_faces(face_a, face_b), parse_size(designation))
    return edits.save_size(model_of(face_a), plan, keeps_envelope=False)


def attach_angle(face_a: Face, face_b: Face, designation: str) -> StoredObject:
    """Give the angle between two flat faces of one part a tolerance.

    Args:
        face_a: A flat face.
        face_b: Another flat face of the same part.
        designation: Such as ``45° ±0.5°``, ``±0°30′`` or ``45° max``. It may be stated for the
            included angle or for its supplement.

    Returns:
        The stored angle.

    >>> box = solid("Box", Part.makeBox(10, 10, 10, Vector(100, 0, 0)))
    >>> api.attach_angle((box, "Face1"), (box, "Face3"), "±0.5°").Label
    '90° ±0.5° (Box)'
    """
    return angle.HANDLER.attach(model_of(face_a), (face_a, face_b), designation)


def attach_radius(face: Face, designation: str) -> StoredObject:
    """Give a fillet, an arc of up to half a circle, or a spherical face a tolerance.

    Args:
        face: The face.
        designation: Such as ``R6 ±0.1`` or ``R0.5 max``, in mm unless it names a unit.

    Returns:
        The stored radius.

    >>> ball = solid("Ball", Part.makeSphere(6, Vector(100, 0, 0)))
    >>> api.attach_radius((ball, "Face1"), "±0.1").Label
    'SR6 ±0.1 (Ball)'
    """
    return radius.HANDLER.attach(model_of(face), (face,), designation)


def find_fits(doc: Document) -> list[Pair]:
    """Find the holes and shafts that mate.

    Args:
        doc: The document.

    Returns:
        Pairs with ``.hole`` and ``.shaft``, which are faces, and ``.diameter`` in mm.

    >>> [pair.diameter for pair in api.find_fits(doc)]
    [52.0]
    """
    return ToleranceModel(doc).pairs


def attach_fit(
    hole_face: Face,
    shaft_face: Face,
    designation: str | None = None,
    min_clearance: float | Decimal | None = None,
    max_clearance: float | Decimal | None = None,
    *,
    clear_duty: bool = False,
) -> StoredObject:
    """Give a hole and its shaft a fit, and optionally a required clearance.

    Args:
        hole_face: A face of the hole, or a wall of the slot.
        shaft_face: A face of the shaft, or a wall of the tab.
        designation: Such as ``52H7/g6``. With ``None`` each side keeps the tolerance that it has.
        min_clearance: The least clearance that passes, in mm. Interference is negative clearance.
        max_clearance: The greatest clearance that passes, in mm.
        clear_duty: Whether to drop the load or the service that the fit was chosen for.

    Returns:
        The stored fit.

    >>> fit = api.attach_fit(bore, plug_side, "H7/g6", min_clearance=0.005)
    >>> fit.Minimum.Value, fit.Maximum.Value, fit.Status
    (0.01, 0.059, 'pass')
    """
    requirement = Requirement.between(min_clearance, max_clearance)
    hole, shaft = measure_mates(hole_face, shaft_face)
    model = model_of(hole_face)
    plan = plan_fit(model, hole, shaft, designation)
    if clear_duty:
        return save_chosen_fit(model, plan, requirement, None)
    return save_fit(model, plan, requirement)


def attach_fits(
    pairs: Iterable[Pair | tuple[Face, Face]],
    designation: str | None = None,
    min_clearance: float | Decimal | None = None,
    max_clearance: float | Decimal | None = None,
) -> list[StoredObject]:
    """Give many pairs one fit, in one undo step. If one pair is refused, none is changed.

    Args:
        pairs: Pairs from ``find_fits``, or the faces of a hole and its shaft.
        designation: Such as ``H7/g6``. With ``None`` each side keeps its tolerance.
        min_clearance: The least clearance that passes, in mm. Interference is negative clearance.
        max_clearance: The greatest clearance that passes, in mm.

    Returns:
        The stored fit of each pair.

    >>> [fit.Label for fit in api.attach_fits(api.find_fits(doc), "H7/g6")]
    ['⌀52 H7/g6 (Cup, Plug)']
    """
    requirement, pairs = Requirement.between(min_clearance, max_clearance), list(pairs)
    if not pairs:
        return []
    hole = pairs[0].hole if isinstance(pairs[0], Pair) else pairs[0][0]
    return fit_edits.attach_fits(model_of(hole).doc, pairs, designation, requirement)


def attach_matched_fit(
    hole_face: Face,
    shaft_face: Face,
    designation: str,
    measured: float | Decimal | None = None,
    *,
    first: str | None = None,
    first_class: str | None = None,
    matched_class: str | None = None,
) -> StoredObject:
    """Give a pair a fit whose second part is made to the measured size of the first.

    Args:
        hole_face: A face of the hole, or a wall of the slot.
        shaft_face: A face of the shaft, or a wall of the tab.
        designation: Such as ``H6/f6 MF``.
        measured: The measured size of the first part in mm, once it is made.
        first: ``hole`` or ``shaft``: the part that is made first.
        first_class: The class of that part, such as ``H9``.
        matched_class: The class of the second part, in place of the one that is worked out.

    Returns:
        The stored fit.

    >>> api.attach_matched_fit(bore, plug_side, "H6/f6 MF").Minimum.Value
    0.03
    """
    model = model_of(hole_face)
    plan = plan_matched(model, *measure_mates(hole_face, shaft_face), designation)
    inputs = {"first": first, "first_class": first_class, "matched_class": matched_class}
    return save_matched(model, plan, {**inputs, "measured": measured})


def attach_bearing_seat(
    ring_face: Face,
    seat_face: Face,
    *,
    both: bool = False,
    finish: bool = False,
    shaft_class: str | None = None,
    housing_class: str | None = None,
    **conditions: Unpack[BearingConditions],
) -> list[StoredObject]:
    """Give a bearing's ring its ISO 492 deviations, and its seat the class for the load.

    Args:
        ring_face: The bore or the outside of the bearing.
        seat_face: The shaft or the housing bore that the ring sits on.
        both: Whether the other ring and its seat get their tolerances too.
        finish: Whether a seat also gets its cylindricity and roughness, and its shoulder a run-out.
            What is left out is named in the report view.
        shaft_class: One of the allowed classes for the shaft, in place of the first.
        housing_class: The same for the housing.
        **conditions: Those of ``tolerancewb.handbook.bearing_seats``, with loads in N.

    Returns:
        The stored fits, that of these faces first.

    >>> ring = solid("Bearing", rod(52, 15, z=100).cut(rod(25, 15, z=100)))
    >>> shaft = solid("Shaft", rod(25, 60, z=100))
    >>> (fit,) = api.attach_bearing_seat((ring, "Face4"), (shaft, "Face1"), level="normal")
    >>> fit.Shaft.FitClass
    'k5'
    """
    from tolerancewb.engine.fits.bearings.service import Service
    from tolerancewb.model.kinds.fit import bearings
    from tolerancewb.model.kinds.frame import seats

    service, model = Service.read(conditions), model_of(seat_face)
    bearing = bearings.find_bearing(model, ring_face, seat_face)
    classes = {"shaft": shaft_class, "housing": housing_class}
    plan = bearings.plan_seats(model, bearing, service, classes, both)
    finished = seats.plan_finish(model, plan) if finish else seats.FinishPlan()
    saved = seats.save_finished_seats(model, plan, finished)
    for note in finished.notes:
        Console.PrintWarning(f"{note}\n")
    return saved


def attach_press_fit(
    hole_face: Face,
    shaft_face: Face,
    designation: str | None = None,
    *,
    torque: float = 0,
    axial_force: float = 0,
    **options: Unpack[CylindricalOptions],
) -> StoredObject:
    """Attach the interference fit that carries a load, or a named one to verify.

    Every check verifies it against the model's sizes and materials.

    Args:
        hole_face: A face of the hole, or a wall of the slot.
        shaft_face: A face of the shaft, or a wall of the tab.
        designation: A fit to verify, such as ``H7/s6``. With ``None`` the best is chosen.
        torque: In N·m.
        axial_force: In N.
        **options: Those of ``tolerancewb.handbook.press_fit``, with strengths in MPa.

    Returns:
        The stored fit.

    >>> steel = {"hub_strength": 600, "shaft_strength": 600}
    >>> api.attach_press_fit(bore, plug_side, "H7/u6", torque=50, **steel).Status
    'pass'
    """
    from tolerancewb.model.kinds.fit import design_cases

    hole, shaft = measure_mates(hole_face, shaft_face)
    loads = {"torque": torque, "axial_force": axial_force}
    return design_cases.attach_press_fit(
        model_of(hole_face), hole, shaft, designation, {**loads, **options}
    )


def attach_cone(face: Face, designation: str) -> StoredObject:
    """Give a cone a class for its large diameter, an angle grade, or both.

    Args:
        face: A conical face.
        designation: Such as ``H8 AT7``.

    Returns:
        The stored cone.

    >>> taper = Part.makeCone(20, 17.5, 50, Vector(200, 0, 0))
    >>> spindle = solid("Spindle", taper)
    >>> api.attach_cone((spindle, "Face1"), "h8 AT7").Status
    'pass'
    """
    plan = cone_edits.plan_cone(cone_edits.measure_cone(face), ConeSpec.parse(designation))
    return cone_edits.save_cone(model_of(face), plan)


def attach_cone_fit(
    inner_face: Face,
    outer_face: Face,
    designation: str | None = None,
    min_clearance: float | Decimal | None = None,
    max_clearance: float | Decimal | None = None,
    fixed_by: str = "construction",
) -> StoredObject:
    """Give an inner and an outer cone a fit.

    Args:
        inner_face: The conical hole.
        outer_face: The conical shaft.
        designation: Such as ``H8/h7``. With ``None`` each cone keeps its tolerance.
        min_clearance: The least clearance that passes, in mm. Interference is negative clearance.
        max_clearance: The greatest clearance that passes, in mm.
        fixed_by: ``construction`` if a shoulder sets the depth, or else ``displacement``.

    Returns:
        The stored cone fit.

    >>> taper = Part.makeCone(20, 17.5, 50, Vector(200, 0, 0))
    >>> spindle = solid("Spindle", taper)
    >>> socket = solid("Socket", Part.makeCylinder(30, 50, Vector(200, 0, 0)).cut(taper))
    >>> api.attach_cone_fit((socket, "Face4"), (spindle, "Face1"), "H8/h7").Maximum.Value
    0.064
    """
    requirement, model = Requirement.between(min_clearance, max_clearance), model_of(inner_face)
    cones = measure_cones(inner_face, outer_face)
    plan = plan_cone_fit(model, cones, designation, requirement, fixed_by)
    return save_cone_fit(model, plan)

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Datums, geometric tolerances, roughness, basic dimensions and bolt patterns."""

from __future__ import annotations

from collections.abc import Iterable
from typing import cast

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.geometric.frames import GeometricTolerance
from tolerancewb.engine.geometric.roughness import Roughness
from tolerancewb.engine.messages import Message
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.ends import model_of
from tolerancewb.model.kinds.basic_dimension import save_exact
from tolerancewb.model.kinds.datum import save_datum
from tolerancewb.model.kinds.frame.edits import completed, plan_frames, save_frame, save_frames
from tolerancewb.model.kinds.geometric import edits as controls
from tolerancewb.model.kinds.roughness import save_roughness, save_roughnesses
from tolerancewb.model.objects import StoredObject
from tolerancewb.model.references.members import faces_in


def attach_datum(face: Face, letter: str, *, opposite: Face | None = None) -> StoredObject:
    """Make a plane, an axis or a median plane a datum of its part.

    Args:
        face: A flat face, a hole, a shaft or a cone.
        letter: Such as ``A``. Each part has letters of its own.
        opposite: The other wall of a slot or a tab, for its median plane.

    Returns:
        The stored datum.

    >>> api.attach_datum(floor, "A").Label
    'Datum A (Cup)'
    """
    return save_datum(model_of(face), controls.pick_target(face, opposite), letter)


def attach_geometric(
    face: Face | Iterable[Face],
    characteristic: str,
    value: float | str,
    datums: Iterable[str] = (),
    modifier: str | None = None,
    *,
    diameter: bool | None = None,
    opposite: Face | None = None,
) -> StoredObject:
    """Give a feature a geometric tolerance (ISO 1101).

    One that makes no sense is stored, and fails the check.

    Args:
        face: A face of the feature. A list of faces of one part gets one frame, as a pattern.
        characteristic: Such as ``position`` or ``flatness``.
        value: The width of the zone in mm, or a text such as ``⌀0.1 M``.
        datums: Their letters in order, such as ``["A", "B"]``.
        modifier: ``M`` or ``L``.
        diameter: Whether the zone is a cylinder. That of an axis is, unless this is false.
        opposite: The other wall of a slot or a tab, for its median plane.

    Returns:
        The stored feature control frame.

    >>> datum = api.attach_datum(floor, "A")
    >>> api.attach_geometric(bore, "perpendicularity", 0.02, ["A"]).Status
    'pass'
    """
    frame = GeometricTolerance.of(characteristic, value, datums, modifier)
    if faces := faces_in(face):
        if opposite is not None:
            raise ModelError(Message("An opposite wall goes with one face, not a list of them"))
        targets, frame = plan_frames(map(controls.pick_target, faces), frame, diameter)
        return save_frames(model_of(faces[0]), targets, frame)
    one = cast(Face, face)
    target, frame = completed(controls.pick_target(one, opposite), frame, diameter)
    return save_frame(model_of(one), target, frame)


def attach_roughness(face: Face | Iterable[Face], roughness: float | str) -> StoredObject:
    """Give a surface its largest roughness.

    Args:
        face: The surface, or a list of faces of one part.
        roughness: In µm: ``0.8``, ``"Ra 0.8"`` or ``"Rz 6.3"``. A bare number is Ra.

    Returns:
        The stored roughness.

    >>> api.attach_roughness(bore, 0.8).Designation
    'Ra 0.8'
    """
    if faces := faces_in(face):
        targets = [controls.pick_target(each) for each in faces]
        return save_roughnesses(model_of(faces[0]), targets, Roughness.read(roughness))
    one = cast(Face, face)
    target = controls.pick_target(one)
    return save_roughness(model_of(one), target, Roughness.read(roughness))


def attach_exact(face_a: Face, face_b: Face) -> StoredObject:
    """Make a distance on one part a basic (theoretically exact) dimension.

    Args:
        face_a: A flat face, or a round one for its axis.
        face_b: Another such face of the same part.

    Returns:
        The stored dimension. Its value follows the model.

    >>> api.attach_exact(floor, rim).NominalValue.Value
    40.0
    """
    return save_exact(model_of(face_a), controls.pick_target(face_a, face_b))


def add_bolt_pattern(
    face_a: Face, face_b: Face, fastener: str, *, fixed: bool = False
) -> StoredObject:
    """State the fastener of all holes like these two between their two parts.

    Args:
        face_a: A hole in the first part.
        face_b: The hole behind it in the second part.
        fastener: A thread such as ``M6``, or a pin such as ``6m6``.
        fixed: Whether it is screwed or pressed into the second hole.

    Returns:
        The stored pattern.

    >>> plates = [solid("Plate", rod(30, 5, z).cut(rod(6.6, 5, z))) for z in (100, 105)]
    >>> holes = [(plate, "Face4") for plate in plates]
    >>> for plate, hole, joint in zip(plates, holes, ("Face2", "Face3")):
    ...     size, datum = api.attach(hole, "H13"), api.attach_datum((plate, joint), "A")
    ...     frame = api.attach_geometric(hole, "position", 0.5, ["A"], "M")
    >>> api.add_bolt_pattern(*holes, "M6").Status
    'pass'
    """
    from tolerancewb.model.kinds.bolt_pattern import edits

    model = model_of(face_a)
    plan = edits.plan_bolts(model, face_a, face_b, fastener, fixed)
    return edits.save_bolts(model, plan)

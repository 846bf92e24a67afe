# SPDX-License-Identifier: LGPL-2.1-or-later
"""Declare feature control frames."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.geometric.characteristics import Family, Need
from tolerancewb.engine.geometric.frames import GeometricTolerance
from tolerancewb.engine.messages import Message
from tolerancewb.model.kinds.geometric.controls import controls_of, stored_frame
from tolerancewb.model.kinds.geometric.edits import save_control, save_controls
from tolerancewb.model.objects import ShapeObject, StoredObject
from tolerancewb.model.references.members import require_alike, require_pattern
from tolerancewb.model.references.recognition.finding import counterpart
from tolerancewb.model.references.reference import references
from tolerancewb.model.shapes.geometry import Cone, Cylinder, Plane
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.shapes.widths import opposite_walls
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind

_ROUND_ZONES = ("position", "coaxiality", "parallelism", "perpendicularity")


def completed(
    target: Target, frame: GeometricTolerance, diameter: bool | None = None
) -> tuple[Target, GeometricTolerance]:
    """Fill in what goes without saying: the ⌀ of an axis's zone, and the other wall of a slot."""
    first, name = target.surfaces[0], frame.characteristic.name
    is_single = len(target.surfaces) == 1
    if name == "symmetry" and is_single and isinstance(first, Plane):
        walls = list(opposite_walls(target.part, first))
        target = Target.of(target.part, first, *walls) if len(walls) == 1 else target
    if diameter is None:
        is_usual = name in _ROUND_ZONES or frame.modifier is not None
        is_round = is_single and isinstance(first, Cylinder | Cone)
        allowed = frame.characteristic.diameter is not Need.NEVER
        diameter = frame.is_diameter or (is_round and is_usual and allowed)
    return target, replace(frame, is_diameter=bool(diameter))


def save_frame(model: ToleranceModel, target: Target, frame: GeometricTolerance) -> StoredObject:
    """Store a frame, in place of one that differs only in its zone."""
    target.require_one_feature()
    old = controls_of(model).rivals(target, Kind.FRAME, frame)
    return save_control(model, Kind.FRAME, target, str(frame), old)


def plan_frames(
    targets: Iterable[Target], frame: GeometricTolerance, diameter: bool | None = None
) -> tuple[list[Target], GeometricTolerance]:
    """Complete a frame for a pattern, or refuse features that cannot share it."""
    planned = dict(completed(target, frame, diameter) for target in targets)
    (require_alike if needs_alike(frame) else require_pattern)(list(planned))
    return list(planned), next(iter(planned.values()))


def needs_alike(frame: GeometricTolerance) -> bool:
    """Whether the features of a pattern must be alike: only a profile may run over any faces."""
    return frame.characteristic.family is not Family.PROFILE


def save_frames(
    model: ToleranceModel, targets: Sequence[Target], frame: GeometricTolerance
) -> StoredObject:
    """Store the plan of ``plan_frames`` as one frame. It replaces as ``save_frame`` does."""
    targets[0].require_one_feature()
    replaced = {target: controls_of(model).rivals(target, Kind.FRAME, frame) for target in targets}
    return save_controls(model, Kind.FRAME, replaced, str(frame))


def require_same_datums(model: ToleranceModel, obj: StoredObject, part: ShapeObject) -> None:
    """Refuse to carry a frame to a part on which one of its letters names another feature."""
    frame = stored_frame(obj)
    if frame is None:
        return
    home = references(obj)[0].signature.part
    for datum in store.stored(obj.Document, Kind.DATUM):
        holder, ends = controls_of(model).datum(part, datum.Designation), references(datum)
        is_named = datum.Designation in frame.letters and ends[0].signature.part == home
        if is_named and holder and holder.obj is not datum:
            found = {counterpart(end.signature, part) for end in ends}
            if holder.target is None or found != set(holder.target.surfaces):
                raise ModelError(
                    Message("Datum {} of {} is another feature", holder.text, part.Label)
                )

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Which frames of a part locate their features along a direction, and from which datum."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from FreeCAD import Vector

from tolerancewb.engine.geometric.characteristics import Family
from tolerancewb.engine.geometric.frames import GeometricTolerance
from tolerancewb.engine.messages import NOTHING, Message
from tolerancewb.model.kinds.geometric.controls import Control, controls_of
from tolerancewb.model.kinds.geometric.rules import review
from tolerancewb.model.objects import ShapeObject
from tolerancewb.model.shapes.geometry import (
    SAME_AXIS_MM,
    SAME_SIZE_MM,
    Cylinder,
    Feature,
    Plane,
    across,
    coordinates,
    faces_along,
    parallel,
    position,
    square,
)
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.store import Kind

_CENTRED_KEYS = ("coaxiality", "symmetry", "circular run-out", "total run-out")
_ARM_MM = 100.0


@dataclass(frozen=True, eq=False)
class LocatingTolerance:
    """A sound frame on planes or a cylinder, in the coordinates of its part."""

    control: Control
    target: Target
    frame: GeometricTolerance
    datums: tuple[tuple[Target, ...], ...]
    """The features of each compartment."""

    @property
    def pattern(self) -> Hashable:
        """A value that is equal for equal frames on equal features of size."""
        size = self.target.size
        is_patterned = size is not None and self.frame.characteristic.name == "position"
        return (self.frame, size.kind, size.value_mm) if size and is_patterned else self


@dataclass(frozen=True, eq=False)
class Location:
    """A frame that holds its feature along a direction: to its datums, its pattern, or both."""

    geometric: LocatingTolerance
    is_fixed: bool
    """Whether the datums fix the zone."""
    origin: int | None
    """The compartment that the zone is measured from, if one lies square to the direction."""
    is_floating: bool
    """Whether it is in a pattern that the datums do not wholly fix."""

    @property
    def origins(self) -> tuple[Target, ...]:
        """The datum features that the zone is measured from."""
        return () if self.origin is None else self.geometric.datums[self.origin]


def features_of(target: Target) -> list[Feature]:
    """Return a target's planes or its cylinder; nothing for any other surface."""
    return [each for each in target.surfaces if isinstance(each, Cylinder | Plane)]


def level_of(target: Target, direction: Vector) -> float:
    """Return where a plane, an axis or a median plane lies along a direction."""
    levels = [float(position(each).dot(direction)) for each in features_of(target)]
    return sum(levels) / len(levels)


def lies_along(target: Target, direction: Vector) -> bool:
    """Whether a target has one position along a direction."""
    features = features_of(target)
    return bool(features) and all(faces_along(each, direction) for each in features)


def fault_of(model: ToleranceModel, control: Control) -> Message:
    """Say why a frame cannot count; empty if it can."""
    return model.readings.value((fault_of, control), lambda: _fault(model, control))


def locating_tolerances(model: ToleranceModel, part: ShapeObject) -> Iterator[LocatingTolerance]:
    """Yield a part's frames that pass the check and limit more than form."""
    for control in controls_of(model).of_part(part, Kind.FRAME):
        target, frame = control.target, control.frame
        if not (target and frame and features_of(target)) or is_form(frame):
            continue
        if not fault_of(model, control):
            datums = tuple(
                tuple(filter(None, (_datum(model, part, letter) for letter in datum.letters)))
                for datum in frame.datums
            )
            yield LocatingTolerance(control, target, frame, datums)


def is_form(frame: GeometricTolerance) -> bool:
    """Whether a frame limits only the shape of its feature."""
    family = frame.characteristic.family
    return family is Family.FORM or (family is Family.PROFILE and not frame.datums)


def locations(model: ToleranceModel, part: ShapeObject, direction: Vector) -> list[Location]:
    """Return the frames that locate a part's features along a direction in its coordinates."""
    found = [
        (each, origin, _is_fixed(each, origin, direction))
        for each in locating_tolerances(model, part)
        if each.frame.characteristic.family is not Family.ORIENTATION
        and lies_along(each.target, direction)
        for origin in [_origin(each, direction)]
        if _has_zone_along(each, origin, direction)
    ]
    counts = Counter(each.pattern for each, _, _ in found)
    loose = {each.pattern for each, _, fixed in found if not fixed and counts[each.pattern] > 1}
    return [
        Location(each, fixed, origin if fixed else None, each.pattern in loose)
        for each, origin, fixed in found
        if fixed or each.pattern in loose
    ]


def _fault(model: ToleranceModel, control: Control) -> Message:
    target, frame = control.target, control.frame
    if control.problem or target is None or frame is None:
        return Message("it is broken")
    if not all(_datum(model, target.part, letter) for letter in frame.letters):
        return Message("one of its datums is missing or broken")
    if review(model, target, frame).faults:
        return Message("it fails the check")
    return Message("it limits only a stretch of its feature") if frame.per_length_mm else NOTHING


def _datum(model: ToleranceModel, part: ShapeObject, letter: str) -> Target | None:
    datum = controls_of(model).datum(part, letter)
    return datum.target if datum and not datum.problem else None


def _origin(geometric: LocatingTolerance, direction: Vector) -> int | None:
    """Return the first compartment that takes up the direction, if it takes up all of it."""
    for index, targets in enumerate(geometric.datums):
        if all(lies_along(each, direction) for each in targets):
            levels = [level_of(each, direction) for each in targets]
            return index if max(levels) - min(levels) <= SAME_SIZE_MM else None
        if not all(_slides(each, direction) for each in targets):
            break
    return None


def _slides(datum: Target, direction: Vector) -> bool:
    return any(
        (square if isinstance(each, Plane) else parallel)(each.direction, direction)
        for each in features_of(datum)
    )


def _has_zone_along(geometric: LocatingTolerance, origin: int | None, direction: Vector) -> bool:
    """A zone between two planes round an axis has a direction only where a datum gives it one."""
    frame, feature = geometric.frame, features_of(geometric.target)[0]
    datum = None if origin is None else geometric.datums[origin][0]
    if frame.characteristic.name in _CENTRED_KEYS:
        if datum is None:
            return False
        offset = level_of(datum, direction) - level_of(geometric.target, direction)
        if abs(offset) > SAME_AXIS_MM:
            return False
    is_slab = frame.characteristic.family is Family.LOCATION and not frame.is_diameter
    if is_slab and isinstance(feature, Cylinder):
        return datum is not None and not _are_parallel_axes(feature, datum)
    return True


def _are_parallel_axes(feature: Feature, datum: Target) -> bool:
    other = features_of(datum)[0]
    are_axes = isinstance(feature, Cylinder) and isinstance(other, Cylinder)
    return are_axes and parallel(feature.direction, other.direction)


def _is_fixed(geometric: LocatingTolerance, origin: int | None, direction: Vector) -> bool:
    """Whether no motion that the datums leave free moves the zone along the direction."""
    feature = features_of(geometric.target)[0]
    if origin is not None and not _are_parallel_axes(feature, geometric.datums[origin][0]):
        return True
    rows = [
        row
        for targets in geometric.datums
        for datum in targets
        for each in features_of(datum)
        for row in _restraints(each, position(feature))
    ]
    if not rows:
        return False
    held, wanted = np.array(rows).T, np.array(_row(Vector(), direction))
    weights = np.linalg.lstsq(held, wanted, rcond=1e-4)[0]
    return bool(np.linalg.norm(held @ weights - wanted) < 1e-3)


def _restraints(datum: Feature, centre: Vector) -> Iterator[Sequence[float]]:
    """Yield the motions, about a centre, that a datum feature stops."""
    point, own = position(datum) - centre, datum.direction
    units = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)
    for sideways in (across(unit, own) for unit in units):
        if isinstance(datum, Plane):
            yield from (_row(point, own), _row(point + sideways * _ARM_MM, own))
        else:
            yield from (_row(point, sideways), _row(point + own * _ARM_MM, sideways))


def _row(point: Vector, direction: Vector) -> Sequence[float]:
    return *coordinates(direction), *coordinates(point.cross(direction) / _ARM_MM)

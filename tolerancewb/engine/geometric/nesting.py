# SPDX-License-Identifier: LGPL-2.1-or-later
"""Which tolerance of a feature already limits what another one controls."""

from __future__ import annotations

from decimal import Decimal

from tolerancewb.engine.geometric.characteristics import Family
from tolerancewb.engine.geometric.features import FeatureGeometry, FeatureType
from tolerancewb.engine.geometric.frames import GeometricTolerance
from tolerancewb.engine.messages import Message

_ORIENTATIONS = {"parallelism", "perpendicularity", "angularity"}
_LOCATIONS = {"position", "coaxiality", "symmetry"}
_WHOLE_SURFACE = {Message("surface profile"), Message("total run-out")}
_OF_A_PLANE = {
    "straightness": {"flatness", *_ORIENTATIONS, *_LOCATIONS, *_WHOLE_SURFACE},
    "flatness": {*_ORIENTATIONS, *_LOCATIONS, *_WHOLE_SURFACE},
    **{name: {*_LOCATIONS, *_WHOLE_SURFACE} for name in _ORIENTATIONS},
    "circular run-out": {Message("total run-out")},
}
_OF_A_CYLINDER = {
    "straightness": {"cylindricity", *_WHOLE_SURFACE},
    "roundness": {"cylindricity", Message("circular run-out"), *_WHOLE_SURFACE},
    "cylindricity": _WHOLE_SURFACE,
    "circular run-out": {Message("total run-out")},
}
_OF_AN_AXIS = {
    "straightness": {*_ORIENTATIONS, *_LOCATIONS},
    **dict.fromkeys(_ORIENTATIONS, _LOCATIONS),
}


def implied_limit(
    outer: GeometricTolerance, inner: GeometricTolerance, feature: FeatureGeometry
) -> Decimal | None:
    """Return the value from which ``inner`` rejects nothing that ``outer`` accepts, if any."""
    if outer.per_length_mm or outer.datums[: len(inner.datums)] != inner.datums:
        return None
    if outer.characteristic.name not in _containers(outer, inner, feature.shape):
        return None
    if outer.modifier in (None, inner.modifier):
        return outer.value_mm
    # The bonus widens the outer zone, so a wider inner one can still be a cap on it.
    return feature.size_tolerance_mm and outer.value_mm + feature.size_tolerance_mm


def is_on_axis(frame: GeometricTolerance) -> bool:
    """Whether a frame on a round feature controls its axis, and not its surface."""
    family = frame.characteristic.family
    return frame.is_diameter or bool(frame.modifier) or family is Family.LOCATION


def _containers(
    outer: GeometricTolerance, inner: GeometricTolerance, shape: FeatureType
) -> set[str]:
    name = inner.characteristic.name
    if shape in (FeatureType.PLANE, FeatureType.WIDTH):
        return _OF_A_PLANE.get(name, set())
    if is_on_axis(inner):  # two planes hold an axis in one direction only
        return _OF_AN_AXIS.get(name, set()) if outer.is_diameter else set()
    # On a cone, run-out is measured square to the surface and roundness square to the axis.
    return _OF_A_CYLINDER.get(name, set()) if shape is FeatureType.CYLINDER else set()

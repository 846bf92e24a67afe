# SPDX-License-Identifier: LGPL-2.1-or-later
"""The geometry of a feature and its datums, and the characteristics that suit each shape."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from enum import Enum

from tolerancewb.engine.geometric.characteristics import CHARACTERISTICS, Characteristic, Need
from tolerancewb.engine.geometric.frames import Modifier
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.single_limit import Bound, SingleLimit


class FeatureType(Enum):
    """What a frame or a datum is on."""

    PLANE = "plane"
    WIDTH = "width"
    """Both walls of a slot or a tab, which stand for their median plane."""
    CYLINDER = "cylinder"
    CONE = "cone"
    FREEFORM = "freeform"
    """Anything else. It may be a sphere or a torus, so it gets the benefit of the doubt."""

    @property
    def has_axis(self) -> bool:
        """True for a cylinder and a cone."""
        return self in (FeatureType.CYLINDER, FeatureType.CONE)


@dataclass(frozen=True)
class FeatureGeometry:
    """A surface, or a pair of walls."""

    name: Message
    shape: FeatureType
    has_size: bool = False
    """True for a hole, a shaft, a slot and a tab."""
    size_tolerance_mm: Decimal | None = None
    is_threaded: bool = False
    single_limit: SingleLimit | None = None
    """Its size, if that has only one limit."""
    side: Side | None = None

    def lacks_limit_for(self, modifier: Modifier) -> bool:
        """Whether the limit of size from which a modifier counts is the one that is not stated."""
        if self.single_limit is None:
            return False
        needs_maximum = (self.side is Side.SHAFT) == (modifier is Modifier.MAXIMUM)
        return needs_maximum != (self.single_limit.bound is Bound.MAXIMUM)


@dataclass(frozen=True)
class Relation:
    """How two axes or planes lie in the model."""

    is_parallel: bool
    is_square: bool
    meets: bool
    """Whether they have a point in common. If they are parallel, one then lies in the other."""


@dataclass(frozen=True)
class DatumFeature:
    """The feature behind a letter, as seen from the toleranced feature."""

    feature: FeatureGeometry
    relation: Relation | None
    """``None`` if either is freeform."""
    is_own: bool = False
    distance_tolerance_mm: Decimal | None = None


@dataclass(frozen=True)
class SuitableCharacteristic:
    """A characteristic that makes sense on a feature, and what its frame may hold there."""

    characteristic: Characteristic
    may_be_diameter: bool
    may_have_modifier: bool


_ROUND = {FeatureType.CYLINDER, FeatureType.CONE, FeatureType.FREEFORM}
_SURFACES = (set(FeatureType) - {FeatureType.WIDTH}, Message("one surface"))
_DIRECTED = (set(FeatureType) - {FeatureType.FREEFORM}, Message("a plane or an axis"))
SUITS: dict[str, tuple[set[FeatureType], Message]] = {
    "straightness": (set(FeatureType), Message("a line")),
    "flatness": ({FeatureType.PLANE, FeatureType.WIDTH}, Message("a plane")),
    "roundness": (_ROUND, Message("a round surface")),
    "cylindricity": ({FeatureType.CYLINDER}, Message("a cylinder")),
    "line profile": _SURFACES,
    "surface profile": _SURFACES,
    "parallelism": _DIRECTED,
    "perpendicularity": _DIRECTED,
    "angularity": _DIRECTED,
    "position": (set(FeatureType), Message("any feature")),
    "coaxiality": (_ROUND, Message("an axis")),
    "symmetry": (
        _DIRECTED[0] - {FeatureType.PLANE},
        Message("an axis, or both walls of a slot or a tab"),
    ),
    "circular run-out": _SURFACES,
    "total run-out": _SURFACES,
}
"""The shapes that each characteristic is for, and the same in words."""


def suitable_characteristics(feature: FeatureGeometry) -> list[SuitableCharacteristic]:
    """Return the characteristics that suit a feature, in the standard's order."""
    return [
        SuitableCharacteristic(
            each,
            each.diameter is not Need.NEVER and feature.shape in _ROUND,
            each.takes_material and feature.has_size,
        )
        for each in CHARACTERISTICS
        if feature.shape in SUITS[each.name][0]
    ]

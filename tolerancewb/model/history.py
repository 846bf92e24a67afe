# SPDX-License-Identifier: LGPL-2.1-or-later
"""How parts are built from one another: bodies from features, booleans from operands."""

from __future__ import annotations

from bisect import bisect_left
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from FreeCAD import Matrix, Version

from tolerancewb.model.features import PartGeometry, geometry_of
from tolerancewb.model.geometry import (
    SAME_AXIS_MM,
    Freeform,
    Plane,
    Surface,
    across,
    alike,
    product,
    share_surface,
)

_CONSUMING_TYPES = (
    "Part::Boolean",
    "Part::MultiFuse",
    "Part::MultiCommon",
    "Part::FilletBase",
    "Part::Compound",
    "Part::Refine",
    "Part::Thickness",
    "Part::Offset",
)
_OPERAND_PROPERTIES = ("Base", "Tool", "Tools", "Shapes", "Links", "Source", "Objects", "Faces")
_origins: WeakKeyDictionary[PartGeometry, Origins] = WeakKeyDictionary()


def operands(obj: Any) -> list[Any]:
    """Return the objects that this one uses up. A mirror or a clone leaves its source a part."""
    if obj.isDerivedFrom("PartDesign::Body"):
        base = obj.BaseFeature
        return [base] if base and not base.isDerivedFrom("PartDesign::Body") else []
    scripted = obj.TypeId == "Part::FeaturePython" and not hasattr(obj, "Scale")
    if not scripted and not any(obj.isDerivedFrom(name) for name in _CONSUMING_TYPES):
        return []
    found = []
    for name in _OPERAND_PROPERTIES:
        value = getattr(obj, name, None)
        for item in value if isinstance(value, (list, tuple)) else [value]:
            if hasattr(item, "InList") and item not in found:
                found.append(item)
    return found


def successor(obj: Any) -> Any | None:
    """Return the body or the operation that this object is a step of."""
    if obj.isDerivedFrom("PartDesign::Feature"):
        return obj.getParentGeoFeatureGroup()
    group = obj.getParentGeoFeatureGroup()
    if group is not None and group.isDerivedFrom("PartDesign::Boolean"):
        return group
    users = (user for user in obj.InList if user.TypeId != "App::FeaturePython")  # not tolerances
    return next((user for user in users if obj in operands(user)), None)


def carry(feature: Surface, step: Any, result: Any) -> Surface | None:
    """Return what became of a step's feature in its successor, if anything did."""
    moved = feature.moved(_frame(step, result))
    kept = [
        other
        for other in geometry_of(result).family(feature.kind)
        if alike(other, moved) and share_surface(other, moved)
    ]
    return min(kept, key=lambda other: (other.centre - moved.centre).Length, default=None)


class Origin(NamedTuple):
    """What first made a surface."""

    step: str = ""
    """The modelling step; empty in a part without history."""
    circle: int = 0
    """The number of its circle in that step's sketch, if it has one."""
    circle_id: int = 0
    """That circle's lasting number, which FreeCAD keeps from 1.0 on."""


class Origins:
    """The origins of one shape's features, each worked out when it is first needed."""

    def __init__(self, part: Any) -> None:
        self.part, self.steps = part, _steps(part)
        self._known: dict[Surface, Origin] = {}

    def of(self, feature: Surface) -> Origin:
        """Return the origin of one of the part's features."""
        if feature not in self._known:
            self._known[feature] = self._trace(feature)
        return self._known[feature]

    def count(self, step: str) -> int:
        """Return how many of the part's features a step made."""
        return sum(self.of(feature).step == step for feature in geometry_of(self.part).features)

    def _trace(self, feature: Surface) -> Origin:
        part, steps = self.part, self.steps
        if not part.isDerivedFrom("PartDesign::Body"):
            for step in steps:
                if found := _within(feature, step, part):
                    return origins(step).of(found[0])
            return Origin() if _is_imported(part) else Origin(identity(part))

        def has_it(step: Any) -> bool:
            wanted = feature.moved(_frame(step, part).inverse())
            return any(alike(found, wanted) for found in _within(feature, step, part))

        # A surface that reaches the tip is in every step from the one that made it.
        first = bisect_left(steps, True, key=has_it)
        if first == len(steps) or _is_imported(steps[first]):
            return Origin()
        return Origin(identity(steps[first]), *_circle(feature, steps[first]))


def origins(part: Any) -> Origins:
    """Return the origins of a part's features. They are kept for as long as its shape is."""
    geometry = geometry_of(part)
    known = _origins.get(geometry)
    if known is None or known.part is not part or known.steps != _steps(part):
        known = _origins[geometry] = Origins(part)
    return known


def failed_step(part: Any) -> Any | None:
    """Return the part, or the step that it is built from, that failed to recompute."""
    return next((step for step in (*part.OutListRecursive, part) if not step.isValid()), None)


def identity(obj: Any) -> str:
    """Name an object for good: FreeCAD gives a deleted object's name to the next new one."""
    return f"{obj.Name}#{obj.ID}"


def object_of(doc: Any, name: str) -> Any | None:
    """Return the object that has an identity, unless it was deleted."""
    found = doc.getObject(name.partition("#")[0]) if name else None
    return found if found is not None and identity(found) == name else None


def is_older(one: str, other: str) -> bool:
    """Whether of two identities the first is that of an object which was made earlier."""
    first, second = (name.rpartition("#")[2] for name in (one, other))
    return (len(first), first) < (len(second), second)


def _is_imported(obj: Any) -> bool:
    return obj.TypeId in ("Part::Feature", "Part::FeaturePython", "PartDesign::FeatureBase")


def _frame(step: Any, result: Any) -> Matrix:
    """Return the matrix from a step's own frame to its successor's."""
    matrix: Matrix = step.Placement.toMatrix()
    if result.isDerivedFrom("PartDesign::Feature"):  # a boolean works in its body's frame
        return product(result.Placement.inverse().toMatrix(), matrix)
    return matrix


def _within(feature: Surface, step: Any, result: Any) -> list[Surface]:
    wanted = feature.moved(_frame(step, result).inverse())
    family = geometry_of(step).family(feature.kind)
    return [other for other in family if share_surface(other, wanted)]


def _steps(part: Any) -> list[Any]:
    if not part.isDerivedFrom("PartDesign::Body"):
        return [step for step in operands(part) if step.isDerivedFrom("Part::Feature")]
    steps = [step for step in part.Group if step.isDerivedFrom("PartDesign::Feature")]
    return steps[: steps.index(part.Tip) + 1] if part.Tip in steps else []


def _circle(feature: Surface, step: Any) -> tuple[int, int]:
    """Return the number and the lasting number of the sketch circle that a cylinder stands on."""
    profile = getattr(step, "Profile", None)
    sketch: Any = profile[0] if isinstance(profile, tuple) else profile
    if isinstance(feature, Plane | Freeform) or not hasattr(sketch, "getConstruction"):
        return 0, 0
    around = [
        (abs(2 * curve.Radius - feature.diameter), index)
        for index, curve in enumerate(sketch.Geometry)
        if curve.TypeId == "Part::GeomCircle"
        and across(
            sketch.Placement.multVec(curve.Center) - feature.centre, feature.direction
        ).Length
        <= SAME_AXIS_MM
        and not sketch.getConstruction(index)
    ]
    if not around:
        return 0, 0
    _, index = min(around)
    return index + 1, sketch.getGeometryId(index) if int(Version()[0]) >= 1 else 0

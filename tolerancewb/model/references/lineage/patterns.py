# SPDX-License-Identifier: LGPL-2.1-or-later
"""Where a pattern or an array puts each of its copies, and the index of each.

FreeCAD does not tell a script the transformations of a PartDesign pattern, so they are worked out
from its properties. A face counts as a copy only if it really lies where the copy is expected.
"""

from __future__ import annotations

import re
from itertools import accumulate, product

from FreeCAD import Axis, Matrix, Placement, Rotation, Vector

import Part  # isort: skip - importing Part before FreeCAD crashes a plain Python

from typing import Protocol, TypeGuard, cast

from tolerancewb.model.objects import DocumentObject, Quantity, ShapeObject
from tolerancewb.model.references.lineage.sources import Copy
from tolerancewb.model.shapes import geometry
from tolerancewb.model.shapes.history import identity

Occurrence = tuple[tuple[Copy, ...], Matrix]
"""Which copy it is, and the motion that takes the original there. The original itself is none."""
_Indexed = list[tuple[tuple[int, ...], Matrix]]

_X, _Y, _Z = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)
_SKETCH_AXES = {"H_Axis": _X, "V_Axis": _Y, "N_Axis": _Z}


class _Datum(ShapeObject, Protocol):
    """What a pattern takes its direction from. Only a sketch has ``getAxis``."""

    def getAxis(self, index: int, /) -> Axis: ...


_DatumLink = tuple[_Datum, list[str]] | None


class _Pattern(DocumentObject, Protocol):
    """A step of a PartDesign pattern. Each type has some of these properties."""

    Axis: _DatumLink
    MirrorPlane: _DatumLink
    Occurrences: int
    Angle: Quantity
    Reversed: bool


class DraftArray(ShapeObject, Protocol):
    """One of Draft's arrays. Each type has some of these properties."""

    Base: ShapeObject | None
    IntervalX: Vector
    IntervalY: Vector
    IntervalZ: Vector
    IntervalAxis: Vector
    NumberPolar: int
    Angle: Quantity
    AxisReference: ShapeObject | None
    Axis: Vector
    Center: Vector


def pattern_occurrences(pattern: DocumentObject) -> list[Occurrence]:
    """Return those of a PartDesign pattern, in its body's frame; none for an unknown kind.

    The steps of a multi-transform count each for itself, so they can be reordered or deleted.
    """
    found: list[Occurrence] = [((), Matrix())]
    for each in getattr(pattern, "Transformations", [pattern]):
        found = [
            (copies + own, geometry.product(then, at))
            for copies, at in found
            for own, then in _named(each, _transformation(cast(_Pattern, each)))
        ]
    return found


def is_array(obj: DocumentObject) -> TypeGuard[DraftArray]:
    """Whether an object is one of Draft's arrays."""
    kinds = ("ArrayType", "PathObject", "PointObject")
    return obj.TypeId == "Part::FeaturePython" and any(hasattr(obj, name) for name in kinds)


def array_occurrences(array: DraftArray) -> list[Occurrence]:
    """Return those of a Draft array. Each motion applies to the base object as it is placed.

    Point and circular arrays have none: an index means another copy once one is added or deleted.
    """
    return _named(array, _array(array))


def _named(pattern: DocumentObject, indexed: _Indexed) -> list[Occurrence]:
    """Leave out the zeros at the end, so that a pattern can gain a direction."""
    found: list[Occurrence] = []
    for place, motion in indexed:
        while place and not place[-1]:
            place = place[:-1]
        found.append(((Copy(identity(pattern), place),) if place else (), motion))
    return found


def _transformation(pattern: _Pattern) -> _Indexed:
    if pattern.TypeId == "PartDesign::LinearPattern":
        rows = product(_row(pattern, ""), _row(pattern, "2"))
        return [(a + b, geometry.product(then, at)) for (a, at), (b, then) in rows]
    if pattern.TypeId == "PartDesign::PolarPattern" and (axis := _line(pattern.Axis)):
        point, direction = axis
        count, extent = pattern.Occurrences, pattern.Angle.Value
        pitch = extent / (count if abs(extent - 360) < 1e-7 else max(count - 1, 1))
        sense = -1 if pattern.Reversed else 1
        return [
            ((n,), Placement(Vector(), Rotation(direction, sense * angle), point).toMatrix())
            for n, angle in enumerate(_offsets(pattern, "", pitch))
        ]
    if pattern.TypeId == "PartDesign::Mirrored" and (plane := _plane(pattern.MirrorPlane)):
        return [((0,), Matrix()), ((1,), geometry.reflection(*plane))]
    return []


def _array(array: DraftArray) -> _Indexed:
    kind = getattr(array, "ArrayType", "")
    if kind == "ortho":
        counts = (range(max(getattr(array, f"Number{axis}"), 1)) for axis in "XYZ")
        return [
            ((i, j, k), _shift(array.IntervalX * i + array.IntervalY * j + array.IntervalZ * k))
            for i, j, k in product(*counts)
        ]
    if kind == "polar":
        count, extent, along = array.NumberPolar, array.Angle.Value, array.AxisReference
        pitch = extent / (count if extent == 360 else max(count - 1, 1))
        axis = along.Placement.Rotation.multVec(_Z) if along else array.Axis
        centre = along.Placement.Base if along else array.Center
        return [
            ((n,), Placement(array.IntervalAxis * n, Rotation(axis, pitch * n), centre).toMatrix())
            for n in range(max(count, 1))
        ]
    placements = getattr(array, "PlacementList", ()) if hasattr(array, "PathObject") else ()
    back = array.Base.Placement.inverse() if array.Base else Placement()
    return [((n,), each.multiply(back).toMatrix()) for n, each in enumerate(placements)]


def _row(pattern: _Pattern, suffix: str) -> _Indexed:
    link = getattr(pattern, f"Direction{suffix}", None)  # a second direction came with 1.1
    along = _line(link) or _plane(link)
    if along is None:
        return [((0,), Matrix())]
    count = getattr(pattern, f"Occurrences{suffix}")
    pitch = getattr(pattern, f"Length{suffix}").Value / max(count - 1, 1)
    direction = along[1] * (-1 if getattr(pattern, f"Reversed{suffix}") else 1)
    offsets = _offsets(pattern, suffix, pitch)
    return [((n,), _shift(direction * offset)) for n, offset in enumerate(offsets)]


def _offsets(pattern: _Pattern, suffix: str, even_pitch: float) -> list[float]:
    """Return how far each occurrence lies from the first, in millimetres or degrees."""
    gaps = range(getattr(pattern, f"Occurrences{suffix}") - 1)
    if getattr(pattern, f"Mode{suffix}", "").lower() not in ("offset", "spacing"):
        return [0.0, *(even_pitch * (n + 1) for n in gaps)]
    own = dict(enumerate(getattr(pattern, f"Spacings{suffix}", ())))
    cycle = list(getattr(pattern, f"SpacingPattern{suffix}", ()))
    cycle = cycle if len(cycle) > 1 else [getattr(pattern, f"Offset{suffix}").Value]
    pitches = (cycle[n % len(cycle)] if own.get(n, -1) == -1 else own[n] for n in gaps)
    return [0.0, *accumulate(pitches)]


def _shift(by: Vector) -> Matrix:
    matrix: Matrix = Placement(by, Rotation()).toMatrix()
    return matrix


def _line(link: _DatumLink) -> tuple[Vector, Vector] | None:
    """Return a point on the axis that a link names, and its direction."""
    if not link:
        return None
    obj, name = _target(link)
    placement = obj.Placement
    if obj.isDerivedFrom("App::Line") or obj.isDerivedFrom("PartDesign::Line"):
        own = _X if obj.isDerivedFrom("App::Line") else _Z
        placement = _datum_placement(obj)
        return placement.Base, placement.Rotation.multVec(own)
    if name in _SKETCH_AXES:
        return placement.Base, placement.Rotation.multVec(_SKETCH_AXES[name])
    if match := re.fullmatch("Axis([0-9]+)", name):
        axis = obj.getAxis(int(match[1]))
        return placement.multVec(axis.Base), placement.Rotation.multVec(axis.Direction).normalize()
    if re.fullmatch("Edge[0-9]+", name) and int(name[4:]) <= obj.Shape.countElement("Edge"):
        curve = cast(Part.Edge, obj.Shape.getElement(name)).Curve
        if isinstance(curve, Part.Line):
            return curve.Location, curve.Direction
        if isinstance(curve, Part.Circle):
            return curve.Location, curve.Axis
    return None


def _plane(link: _DatumLink) -> tuple[Vector, Vector] | None:
    """Return a point on the plane that a link names, and its normal."""
    if not link:
        return None
    obj, name = _target(link)
    if obj.isDerivedFrom("App::Plane") or obj.isDerivedFrom("PartDesign::Plane"):
        placement = _datum_placement(obj)
        return placement.Base, placement.Rotation.multVec(_Z)
    if obj.isDerivedFrom("Part::Part2DObject"):
        normal = obj.Placement.Rotation.multVec(_Z)
        if name in ("", "N_Axis"):
            return obj.Placement.Base, normal
        line = _line(link)
        return line and (line[0], line[1].cross(normal))
    if re.fullmatch("Face[0-9]+", name) and int(name[4:]) <= obj.Shape.countElement("Face"):
        surface = cast(Part.Face, obj.Shape.getElement(name)).Surface
        if isinstance(surface, Part.Plane):
            return surface.Position, surface.Axis
    return None


def _target(link: tuple[_Datum, list[str]]) -> tuple[_Datum, str]:
    obj, names = link
    return obj, names[0] if names else ""


def _datum_placement(datum: _Datum) -> Placement:
    """From 1.1 on, an axis or a plane can belong to a coordinate system that is placed itself."""
    placement: Placement = datum.Placement
    for owner in datum.InList:
        if datum in getattr(owner, "OriginFeatures", ()) and hasattr(owner, "Placement"):
            return Placement(owner.Placement.multiply(placement))
    return placement

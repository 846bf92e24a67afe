# SPDX-License-Identifier: LGPL-2.1-or-later
"""How parts are built from one another: bodies from features, booleans from operands."""

from __future__ import annotations

from typing import TypeVar, cast

from FreeCAD import Matrix

from tolerancewb.model.objects import (
    Document,
    DocumentObject,
    ShapeObject,
    is_body,
    is_body_boolean,
)
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.shapes.geometry import Surface, alike, product, share_surface

_S = TypeVar("_S", bound=Surface)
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


def operands(obj: DocumentObject) -> list[DocumentObject]:
    """Return the objects that this one uses up. A mirror or a clone leaves its source a part."""
    if is_body(obj):
        base = obj.BaseFeature
        return [base] if base and not base.isDerivedFrom("PartDesign::Body") else []
    scripted = obj.TypeId == "Part::FeaturePython" and not hasattr(obj, "Scale")
    if not scripted and not any(obj.isDerivedFrom(name) for name in _CONSUMING_TYPES):
        return []
    found: list[DocumentObject] = []
    for name in _OPERAND_PROPERTIES:
        value = getattr(obj, name, None)
        for item in value if isinstance(value, (list, tuple)) else [value]:
            if item is not None and hasattr(item, "InList") and item not in found:
                found.append(item)
    return found


def successor(obj: DocumentObject) -> ShapeObject | None:
    """Return the body or the operation that this object is a step of."""
    if obj.isDerivedFrom("PartDesign::Feature"):
        return cast("ShapeObject | None", obj.getParentGeoFeatureGroup())
    users = [user for user in obj.InList if user.TypeId != "App::FeaturePython"]  # not tolerances
    for user in users:  # 26.3 does not count a boolean as the group of its tools
        if is_body_boolean(user) and obj in user.Group:
            return user
    return next((cast(ShapeObject, user) for user in users if obj in operands(user)), None)


def carry(feature: _S, step: ShapeObject, result: ShapeObject) -> _S | None:
    """Return what became of a step's feature in its successor, if anything did."""
    moved = feature.moved(_frame(step, result))
    kept = [
        cast(_S, other)  # it is alike
        for other in geometry_of(result).family(feature.kind)
        if alike(other, moved) and share_surface(other, moved)
    ]
    return min(kept, key=lambda other: (other.centre - moved.centre).Length, default=None)


def identity(obj: DocumentObject) -> str:
    """Name an object for good: FreeCAD gives a deleted object's name to the next new one."""
    return f"{obj.Name}#{obj.ID}"


def object_of(doc: Document, name: str) -> DocumentObject | None:
    """Return the object that has an identity, unless it was deleted."""
    found = doc.getObject(name.partition("#")[0]) if name else None
    return found if found is not None and identity(found) == name else None


def is_older(one: str, other: str) -> bool:
    """Whether of two identities the first is that of an object which was made earlier."""
    first, second = (name.rpartition("#")[2] for name in (one, other))
    return (len(first), first) < (len(second), second)


def _frame(step: ShapeObject, result: ShapeObject) -> Matrix:
    """Return the matrix from a step's own frame to its successor's."""
    matrix: Matrix = step.Placement.toMatrix()
    if result.isDerivedFrom("PartDesign::Feature"):  # a boolean works in its body's frame
        return product(result.Placement.inverse().toMatrix(), matrix)
    return matrix

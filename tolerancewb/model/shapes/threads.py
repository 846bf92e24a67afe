# SPDX-License-Identifier: LGPL-2.1-or-later
"""Where a part's history has tapped it. Its shape shows only the drilled hole."""

from __future__ import annotations

from FreeCAD import Matrix

import Part  # isort: skip - importing Part before FreeCAD crashes a plain Python

from typing import Protocol, TypeGuard, cast

from tolerancewb.model.objects import (
    BodyFeature,
    BodyPattern,
    DocumentObject,
    Quantity,
    ShapeObject,
    has_shape,
    is_body,
    is_body_boolean,
    is_body_feature,
    is_body_pattern,
    is_mirroring,
)
from tolerancewb.model.shapes.faces import CylindricalFace, read_face
from tolerancewb.model.shapes.geometry import (
    SAME_SIZE_MM,
    Cylinder,
    product,
    reflection,
    share_surface,
)

_MAJOR_PER_DRILL = 1.45  # above any modelled thread's root, and below any counterbore


class Hole(BodyFeature, Protocol):
    """A ``PartDesign::Hole``."""

    Diameter: Quantity
    Threaded: bool
    ModelThread: bool
    Tapered: bool
    ThreadType: str
    ThreadSize: str


def is_hole(step: DocumentObject) -> TypeGuard[Hole]:
    """Whether a step is PartDesign's hole feature."""
    return step.TypeId == "PartDesign::Hole"


def threads(part: ShapeObject) -> list[Cylinder]:
    """Return cylinders that cover the tapped holes of an object, in its own frame."""
    if not any(map(_is_tapping, (part, *part.OutListRecursive))):
        return []
    return _moved(_placed(part), part.Placement.inverse().toMatrix())


def thread_sizes(part: ShapeObject, hole: Cylinder) -> set[str]:
    """Return the metric or unified threads of a part's history that have a tapped hole's drill."""
    taps = [
        step
        for step in filter(_is_tapping, (part, *part.OutListRecursive))
        if abs(step.Diameter.Value - hole.diameter) <= SAME_SIZE_MM
    ]
    known = all(tap.ThreadType.startswith(("ISOMetric", "UN")) for tap in taps)
    return {str(tap.ThreadSize) for tap in taps} if known else set()


def misread_drill(step: Hole) -> float | None:
    """Return the diameter that a tapped hole's shape has, if its properties give another.

    FreeCAD 1.0 and 0.20 read every thread of a file from 1.1 as the smallest size.
    """
    if not step.Threaded or step.Tapered or step.ModelThread:
        return None
    read = (read_face(face, 0, 0, False) for face in step.AddSubShape.Faces)
    sizes = [patch.cylinder.diameter for patch in read if isinstance(patch, CylindricalFace)]
    is_right = any(abs(size - step.Diameter.Value) <= SAME_SIZE_MM for size in sizes)
    return None if is_right else min(sizes, default=None)


def _is_tapping(step: DocumentObject) -> TypeGuard[Hole]:
    return is_hole(step) and step.Threaded


def _placed(obj: ShapeObject) -> list[Cylinder]:
    """Return an object's threads where its ``Shape`` has them."""
    if is_body_feature(obj):
        return _up_to(obj)
    matrix = obj.Placement.toMatrix()
    if is_body(obj):
        return _moved(_up_to(obj.Tip), matrix)
    sources = [source for source in dict.fromkeys(obj.OutList) if has_shape(source)]
    if hasattr(obj, "Scale") and len(sources) == 1:  # a Draft clone
        return _moved(threads(sources[0]), matrix)
    if is_mirroring(obj):
        matrix = product(matrix, reflection(obj.Base, obj.Normal))
    return _moved([thread for source in sources for thread in _placed(source)], matrix)


def _up_to(step: ShapeObject | None) -> list[Cylinder]:
    """Return the threads of a PartDesign feature and of those before it, in the body's frame."""
    found: list[Cylinder] = []
    while step is not None and has_shape(step):
        base = getattr(step, "BaseFeature", None)
        if not step.isDerivedFrom("PartDesign::Feature"):
            return found + _placed(step)
        if step.TypeId == "PartDesign::FeatureBase" and base is not None:
            return found + _moved(threads(base), step.Placement.toMatrix())
        if getattr(step, "Suppressed", False):
            pass
        elif _is_tapping(step):
            found += _moved(_of_size(step.AddSubShape, [step]), step.Placement.toMatrix())
        elif is_body_pattern(step) and base is not None:
            found += _copies(step, base)
        elif is_body_boolean(step):
            found += [thread for tool in step.Group if has_shape(tool) for thread in _placed(tool)]
        step = base
    return found


def _copies(pattern: BodyPattern, base: ShapeObject) -> list[Cylinder]:
    """Return the holes of a tap drill's size that a pattern adds.

    FreeCAD does not say which original made which copy, so a size that the pattern also copies
    untapped is left plain.
    """
    originals = pattern.Originals
    if getattr(pattern, "TransformMode", "") in ("Transform body", "Whole shape"):
        originals = [
            cast(BodyFeature, step)
            for step in (base, *base.OutListRecursive)
            if hasattr(step, "AddSubShape")
        ]
    plain = [step for step in originals if not _is_tapping(step)]
    taps = [
        tap
        for tap in filter(_is_tapping, originals)
        if not any(_of_size(step.AddSubShape, [tap]) for step in plain)
    ]
    if not taps:
        return []
    before = _of_size(base.Shape, taps)
    after = _of_size(pattern.Shape, taps)
    return [hole for hole in after if not any(share_surface(hole, old) for old in before)]


def _of_size(shape: Part.Shape, taps: list[Hole]) -> list[Cylinder]:
    """Return the cylindrical faces of a shape that are as wide as the thread of one of the taps."""
    sizes = [
        (drill, drill * (_MAJOR_PER_DRILL if tap.ModelThread else 1))
        for tap in taps
        for drill in [misread_drill(tap) or tap.Diameter.Value]
    ]
    read = (read_face(face, 0, 0, False) for face in shape.Faces)
    return [
        patch.cylinder
        for patch in read
        if isinstance(patch, CylindricalFace)
        and any(
            low - SAME_SIZE_MM <= patch.cylinder.diameter <= high + SAME_SIZE_MM
            for low, high in sizes
        )
    ]


def _moved(cylinders: list[Cylinder], matrix: Matrix) -> list[Cylinder]:
    return [cylinder.moved(matrix) for cylinder in cylinders]

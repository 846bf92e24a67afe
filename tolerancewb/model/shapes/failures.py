# SPDX-License-Identifier: LGPL-2.1-or-later
"""The objects that fail to recompute: those that spoil a part, and helpers that spoil nothing."""

from __future__ import annotations

import math
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, TypeGuard

from tolerancewb.engine.decimals import exact
from tolerancewb.engine.messages import Length, Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.objects import (
    Document,
    DocumentObject,
    ShapeObject,
    finding,
    has_shape,
    is_body,
)
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.shapes.geometry import coordinates, point_of
from tolerancewb.model.shapes.history import operands, successor
from tolerancewb.model.shapes.threads import is_hole, misread_drill

if TYPE_CHECKING:
    import Part

_HELPER_TYPES = (
    "Part::Part2DObject",
    "Part::Datum",
    "PartDesign::ShapeBinder",
    "PartDesign::SubShapeBinder",
)
_SAME_SHAPE = 1e-9


def failed_parts(doc: Document) -> Iterator[Finding]:
    """Name each step that leaves a part stale, and each part that came out empty.

    A part without a solid is no occurrence, so this goes through the objects themselves.
    """
    reported = set()
    for part in filter(_is_part, _objects(doc)):
        failed = failed_steps(part)
        for step in failed:
            if step not in reported:
                reported.add(step)
                message = Message("Fails to recompute: {}", step.getStatusString())
                yield finding(step, _with_file(message, step, doc))
        if not failed and _came_out_empty(part):
            message = Message("Has an empty shape. Recompute, repair or delete it")
            yield finding(part, _with_file(message, part, doc))


def misread_threads(doc: Document) -> Iterator[Finding]:
    """Name each tapped hole whose size is not that of its shape, though nobody has changed it."""
    for obj in filter(is_hole, _objects(doc)):
        if "Touched" not in obj.State and obj.isValid() and (drill := misread_drill(obj)):
            message = Message(
                "This FreeCAD reads its thread as {}, but it is drilled ⌀{}. Set its "
                "size again, or use the FreeCAD that saved the file",
                obj.ThreadSize,
                Length(exact(float(f"{drill:g}")), bare=True),
            )
            yield finding(obj, _with_file(message, obj, doc))


def broken_helpers(doc: Document) -> Iterator[Finding]:
    """Name each sketch, binder, datum or curve that fails while every part is up to date."""
    objects = _objects(doc)
    failed = _causes([obj for obj in objects if obj.isDerivedFrom("Part::Feature")])
    parts = filter(_is_part, objects if failed else ())
    spoiling = {step for part in parts for step in failed_steps(part)}
    for obj in failed:
        if obj not in spoiling:
            cause = obj.getStatusString().rstrip(".")
            message = Message(
                "Fails to recompute in {}: {}. No part is built from it", _file_of(obj), cause
            )
            yield finding(obj, message)


def failed_steps(part: ShapeObject) -> list[DocumentObject]:
    """Return the failed objects that a part is built from, or that keep it from being updated.

    A body depends on all that it contains, so FreeCAD skips it while an unused member fails.
    """
    failed = _causes([*part.OutListRecursive, part])
    used = _built_from(part) if failed else set()
    return [
        step
        for step in failed
        if step in used or any(_is_stale(user) for user in step.InListRecursive if user in used)
    ]


def _objects(doc: Document) -> list[DocumentObject]:
    links = (obj for obj in doc.Objects if obj.hasExtension("App::LinkBaseExtension"))
    linked = (source for link in links for source in link.OutListRecursive)
    return list(dict.fromkeys([*doc.Objects, *linked]))


def _causes(objects: list[DocumentObject]) -> list[DocumentObject]:
    """The steps after a failed one are marked too, but the first one has the cause."""
    failed = [obj for obj in objects if not obj.isValid()]
    return [obj for obj in failed if not any(step in failed for step in _built_from(obj) - {obj})]


def _built_from(part: DocumentObject) -> set[DocumentObject]:
    found, pending = set[DocumentObject](), [part]
    while pending:
        obj = pending.pop()
        if obj not in found:
            found.add(obj)
            unused = set(obj.Group) - {obj.Tip} if is_body(obj) else set()
            pending += [source for source in obj.OutList if source not in unused]
    return found


def _is_stale(obj: DocumentObject) -> bool:
    if is_body(obj):
        return obj.Tip is not None and not _same_shape(geometry_of(obj).shape, obj.Tip.Shape)
    return "Touched" in obj.State


def _same_shape(a: Part.Shape, b: Part.Shape) -> bool:
    if a.isNull() or b.isNull():
        return bool(a.isNull() and b.isNull())
    first, second = (
        [
            shape.Area,
            *(value for vertex in shape.Vertexes for value in coordinates(point_of(vertex))),
        ]
        for shape in (a, b)
    )
    return len(first) == len(second) and all(
        math.isclose(x, y, rel_tol=_SAME_SHAPE, abs_tol=_SAME_SHAPE)
        for x, y in zip(first, second, strict=True)
    )


def _is_part(obj: DocumentObject) -> TypeGuard[ShapeObject]:
    return (
        has_shape(obj)
        and not any(map(obj.isDerivedFrom, _HELPER_TYPES))
        and successor(obj) is None
        and (obj.isValid() or not _is_curve(obj.Shape))
    )


def _is_curve(shape: Part.Shape) -> bool:
    return not shape.isNull() and shape.countElement("Edge") > 0 and not shape.countElement("Face")


def _came_out_empty(part: ShapeObject) -> bool:
    """A body that has no feature yet is not at fault."""
    is_built = part.isDerivedFrom("Part::Primitive") or operands(part) or getattr(part, "Tip", None)
    return bool(is_built) and (part.Shape.isNull() or not part.Shape.countElement("Vertex"))


def _with_file(message: Message, obj: DocumentObject, doc: Document) -> Message:
    return message if obj.Document is doc else Message("{} (in {})", message, _file_of(obj))


def _file_of(obj: DocumentObject) -> str:
    return Path(obj.Document.FileName).name or str(obj.Document.Label)

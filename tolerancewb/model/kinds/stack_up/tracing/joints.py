# SPDX-License-Identifier: LGPL-2.1-or-later
"""The planes and axes that the joints of the Assembly workbench hold together."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple, Protocol, cast

from tolerancewb.engine.errors import ModelError
from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.assembly.picks import Located, pick
from tolerancewb.model.assembly.states import PlacedParts
from tolerancewb.model.objects import Container, DocumentObject, ShapeObject, has_shape
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.shapes.geometry import Cylinder, point_of
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.links import is_sub_assembly, target

if TYPE_CHECKING:
    import Part

_HOLD_EVERY_WAY = ("Fixed", "Revolute", "Ball")
_SLIDE = ("Cylindrical", "Slider")


_Element = tuple[DocumentObject, list[str]] | None


class _Joint(DocumentObject, Protocol):
    JointType: str


class Joint(NamedTuple):
    """A joint in one occurrence of its assembly."""

    obj: DocumentObject
    first: list[Located]
    second: list[Located]
    """The features on its two sides."""
    parts: list[ShapeObject]
    """The parts that it names, even where their features cannot be read."""


def joints(model: ToleranceModel) -> list[Joint]:
    """Return each joint of each occurrence of an assembly."""
    parts = model.parts
    return parts.readings.value(joints, lambda: [_read(parts, *each) for each in _placed(parts)])


def joint_settings(model: ToleranceModel) -> object:
    """Return all that is read from the joints themselves. This is quick: it reads no faces."""
    parts = model.parts
    return parts.readings.value(
        joint_settings,
        lambda: [
            (joint, joint.Label, joint.JointType, _ends(joint), _named_parts(parts, joint))
            for joint in dict.fromkeys(joint for joint, _ in _placed(parts))
        ],
    )


def _placed(parts: PlacedParts) -> Iterator[tuple[_Joint, list[Instance]]]:
    """Yield each joint with the members of each occurrence of its assembly."""
    inside: dict[tuple[Container, object], list[Instance]] = defaultdict(list)
    for instance in parts.instances:
        for depth, obj in enumerate(instance.trail[:-1], 1):
            if (assembly := _assembly(obj)) is not None:
                place = obj, instance.root, *instance.path.split(".")[: depth - 1]
                inside[assembly, place].append(instance)
    for (assembly, _), members in inside.items():
        yield from ((joint, members) for joint in _active_joints(assembly))


def _read(parts: PlacedParts, joint: _Joint, members: Sequence[Instance]) -> Joint:
    first, second = (list(_held(joint.JointType, end, members)) for end in _ends(joint))
    return Joint(joint, first, second, _named_parts(parts, joint))


def _ends(joint: _Joint) -> list[_Element]:
    return [getattr(joint, name, None) for name in ("Reference1", "Reference2")]


def _named_parts(parts: PlacedParts, joint: _Joint) -> list[ShapeObject]:
    ends = (end for end in _ends(joint) if isinstance(end, tuple) and end[0] is not None)
    paths = {
        (obj, "".join(name.rpartition(".")[:2])): None for obj, names in ends for name in names
    }
    passed = (each for obj, path in paths for each in obj.getSubObjectList(path))
    return [step for each in passed for step in parts.with_later_steps(each.getLinkedObject())]


def _assembly(obj: DocumentObject) -> Container | None:
    linked: DocumentObject | None = obj.getLinkedObject()
    while linked is not None and is_sub_assembly(linked):
        linked = target(linked)
    is_assembly = linked is not None and linked.TypeId == "Assembly::AssemblyObject"
    return cast(Container, linked) if is_assembly else None


def _active_joints(assembly: Container) -> list[_Joint]:
    return [
        cast(_Joint, joint)
        for group in assembly.Group
        if group.TypeId == "Assembly::JointGroup"
        for joint in cast(Container, group).Group
        if getattr(joint, "JointType", "") in (*_HOLD_EVERY_WAY, *_SLIDE, "Distance")
        and getattr(joint, "Activated", True)  # 1.0
        and not getattr(joint, "Suppressed", False)  # 1.1
    ]


def _held(kind: str, reference: _Element, members: Sequence[Instance]) -> Iterator[Located]:
    """Yield the features at a joint's element. It is often the edge between a plane and a hole."""
    if not isinstance(reference, tuple):
        return
    obj, names = reference
    for name in names[: 2 if kind in _HOLD_EVERY_WAY else 1]:
        path, dot, element = name.rpartition(".")
        numbers, is_straight = _faces_at(obj.getSubObject(path + dot, retType=1), element)
        for number in numbers:
            with suppress(ModelError):  # neither flat nor round, or no longer a face of the part
                picked = pick((obj, f"{path}{dot}Face{number}"))
                is_round = isinstance(picked.feature, Cylinder)
                if kind in _SLIDE and not (is_round or is_straight):
                    continue
                if kind == "Distance" and (is_round or not element.startswith("Face")):
                    continue
                yield from _on_member(picked, members)


def _faces_at(obj: DocumentObject | None, element: str) -> tuple[list[int], bool]:
    """Return the faces that meet at an element, and whether it is a straight edge."""
    if element.startswith("Face"):
        return [int(element[4:])], False
    part = None if obj is None else obj.getLinkedObject()
    if part is None or not has_shape(part):
        return [], False
    geometry = geometry_of(part)
    return geometry.derived.value(
        (_faces_at, element), lambda: _meeting_at(geometry.shape, element)
    )


def _meeting_at(shape: Part.Shape, element: str) -> tuple[list[int], bool]:
    kind = element.rstrip("0123456789")
    if kind not in ("Edge", "Vertex") or int(element[len(kind) :]) > shape.countElement(kind):
        return [], False
    wanted = shape.getElement(element)
    numbers = [
        number
        for number, face in enumerate(shape.Faces, 1)
        if any(map(wanted.isSame, face.Edges if kind == "Edge" else face.Vertexes))
    ]
    ends = wanted.Vertexes
    chord = point_of(ends[0]).distanceToPoint(point_of(ends[-1]))
    return numbers, kind == "Edge" and abs(wanted.Length - chord) < 1e-6


def _on_member(picked: Located, members: Sequence[Instance]) -> Iterator[Located]:
    """A sub-assembly shows its parts through links of its own, which lead to those of the joint."""
    own = picked.instance
    same_part = [member for member in members if member.part is own.part]
    named = [member for member in same_part if member.key[-len(own.key) :] == own.key] or [
        member
        for member in same_part
        if getattr(member.trail[-1], "LinkedObject", None) is own.trail[-1]
    ]
    if len(named) == 1:
        yield Located(named[0], named[0].geometry.by_face[picked.feature.faces[0]])

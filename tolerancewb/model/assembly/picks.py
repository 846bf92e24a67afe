# SPDX-License-Identifier: LGPL-2.1-or-later
"""From a face as a user or a macro names it to a feature of a part."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar, cast

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.model.assembly.instances import Face, Instance, instance_at, is_leaf
from tolerancewb.model.objects import DocumentObject, ShapeObject, has_shape
from tolerancewb.model.page_update import cached_during_page_update
from tolerancewb.model.shapes.failures import failed_steps
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.shapes.geometry import Cone, Feature, Surface
from tolerancewb.model.shapes.history import carry, successor
from tolerancewb.model.storage.links import load_whole

_S = TypeVar("_S", Feature, Surface)


@dataclass(frozen=True, eq=False)
class LocatedSurface:
    """A surface of any kind of one occurrence of a part."""

    instance: Instance
    feature: Surface
    """As ``instance.geometry`` has it."""

    @property
    def face(self) -> Face:
        """The feature in the form that the scripting interface takes."""
        return self.instance.face(self.feature)

    def __str__(self) -> Message:
        return Message("Face{} of {}", self.feature.faces[0], self.instance.label)


@dataclass(frozen=True, eq=False)
class Located(LocatedSurface):
    """A hole, a shaft or a flat face of one occurrence of a part."""

    feature: Feature

    @cached_property
    def placed(self) -> Feature:
        """The feature where the occurrence has it."""
        return self.instance.place(self.feature)


def pick(face: Face) -> Located:
    """Return the hole, shaft or flat face that a face belongs to, as ``pick_surface`` does."""
    found = pick_surface(face, any_kind=False)
    return Located(found.instance, cast(Feature, found.feature))


def pick_cone(face: Face) -> tuple[Instance, Cone]:
    """Return the cone that a face belongs to, in the frame of its part."""
    found = pick_surface(face)
    if not isinstance(found.feature, Cone):
        raise ModelError(Message("{} is not conical. Select an inner or an outer cone", found))
    return found.instance, found.feature


def pick_surface(face: Face, *, any_kind: bool = True) -> LocatedSurface:
    """Return the surface of a finished part that a face belongs to.

    A face of a PartDesign feature or of a boolean's operand is followed into the finished part.
    The occurrence is placed only as far as the given object knows; see ``occurrence``.
    """
    root, tokens, number = split_face(face)
    load_whole(root.Document)
    trail = [root]
    for end in range(1, len(tokens) + 1):
        obj = root.getSubObject(_path(tokens[:end]), retType=1)
        if obj is None:
            raise ModelError(
                Message("{} contains no object named {}", trail[-1].Label, tokens[end - 1])
            )
        trail.append(obj)
    depth = next((index for index, obj in enumerate(trail) if is_leaf(obj)), None)
    if depth is None:
        raise ModelError(
            Message(
                "{} is not a solid part. Name the part inside it, as in Shaft.Face3",
                trail[-1].Label,
            )
        )
    instance = instance_at(_path(tokens[:depth]), trail[: depth + 1])
    owner = trail[-1].getLinkedObject()
    if not has_shape(owner):
        raise ModelError(Message("{} is not a solid part", owner.Label))
    feature = _feature(owner, number, any_kind)
    while owner is not instance.part:
        owner, feature = step_on(owner, feature)
    if instance.is_scaled:
        return LocatedSurface(instance, instance.geometry.surface_at(feature.faces[0]) or feature)
    if trail[depth] is owner and successor(owner) is not None:
        owner, feature = finished(owner, feature)
        instance = instance_at("", [owner])
    return LocatedSurface(instance, feature)


def occurrence(picked: Located, shown: Sequence[Instance]) -> Located:
    """Return a picked feature in global coordinates, on the occurrence that the pick names."""
    own = picked.instance
    same_part = [instance for instance in shown if instance.part is own.part]
    named = [instance for instance in same_part if instance.key == own.key] or [
        instance for instance in same_part if instance.key[-len(own.key) :] == own.key
    ]
    if not named and own.trail[-1] is own.part:  # the source of links was picked
        named = same_part
    if len(named) > 1:
        raise ModelError(
            Message(
                "{} occurs {} times. Pick the face on one occurrence, such as {}",
                own.label,
                len(named),
                named[0].label,
            )
        )
    if not named:
        return picked
    return Located(named[0], named[0].geometry.by_face[picked.feature.faces[0]])


def finished(part: ShapeObject, feature: _S) -> tuple[ShapeObject, _S]:
    """Follow a feature through every later step to the finished part."""
    while successor(part) is not None:
        part, feature = step_on(part, feature)
    return part, feature


def step_on(step: ShapeObject, feature: _S) -> tuple[ShapeObject, _S]:
    """Follow a feature into the next step."""
    result = successor(step)
    kept = None if result is None else carry(feature, step, result)
    if result is None or kept is None:
        target = Message("the part") if result is None else result.Label
        raise ModelError(
            Message("Face{} of {} is not a face of {}", feature.faces[0], step.Label, target)
        )
    return result, kept


@cached_during_page_update
def require_sound(part: ShapeObject) -> None:
    """Refuse a part whose shape is left over from before a failed recompute."""
    for failed in failed_steps(part):
        cause = failed.getStatusString()
        if failed is part:
            raise ModelError(Message("{} fails to recompute: {}", part.Label, cause))
        raise ModelError(
            Message("{} fails to recompute at {}: {}", part.Label, failed.Label, cause)
        )


def _feature(owner: ShapeObject, number: int, any_kind: bool) -> Surface:
    require_sound(owner)
    geometry = geometry_of(owner)
    if not geometry.solids:
        raise ModelError(
            Message("{} has no solid. Recompute it, or select a face of a solid", owner.Label)
        )
    count = geometry.shape.countElement("Face")
    if not 1 <= number <= count:
        raise ModelError(Message("{} has no Face{}: it has {} faces", owner.Label, number, count))
    found = geometry.surface_at(number) if any_kind else geometry.by_face.get(number)
    if found is None:
        name = Message("Face{} of {}", number, owner.Label)
        raise ModelError(
            Message("{} is degenerate, or belongs to no solid. Select another face", name)
            if any_kind
            else Message(
                "{} is neither cylindrical nor flat. Select a hole, a shaft or a flat "
                "face; a cone takes its tolerance in Choose fit",
                name,
            )
        )
    return found


def split_face(face: object) -> tuple[DocumentObject, list[str], int]:
    """Return a face's object, the names on the path below it, and the N of its ``FaceN``."""
    if not (isinstance(face, (tuple, list)) and len(face) == 2 and hasattr(face[0], "InList")):
        raise ModelError(Message('A face is a pair such as (obj, "Face3"), not {!r}', face))
    root, name = face
    if isinstance(name, (tuple, list)) and len(name) == 1:  # as link properties return it
        name = name[0]
    *tokens, element = str(name).split(".")
    match = re.fullmatch(r"Face([0-9]{1,9})", element)
    if match is None:
        raise ModelError(
            Message(
                "Select a face of {}, not {}", root.Label, element or Message("the whole object")
            )
        )
    # From 1.0 on, selections carry a mapped name, which starts with a semicolon.
    mapped = next((i for i, token in enumerate(tokens) if token.startswith(";")), len(tokens))
    return root, tokens[:mapped], int(match[1])


def _path(tokens: Sequence[str]) -> str:
    return "".join(f"{token}." for token in tokens)

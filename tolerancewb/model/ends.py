# SPDX-License-Identifier: LGPL-2.1-or-later
"""The faces of a stored object in a snapshot: on one part, or on two occurrences."""

from __future__ import annotations

from collections.abc import Hashable, Sequence

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.model.assembly.instances import Face, Instance, instance_at
from tolerancewb.model.assembly.picks import Located, occurrence, pick, split_face
from tolerancewb.model.objects import StoredObject
from tolerancewb.model.references.reference import Reference, references
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.shapes.geometry import Feature
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import occurrences, store


def picked_ends(model: ToleranceModel, face_a: Face, face_b: Face) -> tuple[Located, Located]:
    """Return the features that two picked faces belong to, in global coordinates."""
    start, end = (occurrence(pick(face), model.instances) for face in (face_a, face_b))
    if start.instance.root.Document is not end.instance.root.Document:
        raise ModelError(Message("Pick both faces in one document: the assembly"))
    if start.instance.key == end.instance.key:
        end = on_instance(start.instance, end.feature)
    return start, end


def stored_ends(model: ToleranceModel, obj: StoredObject) -> tuple[Located, Located]:
    """Return the two features that a stored stack-up or contact runs between."""
    start, end = (_stored_end(model, reference) for reference in references(obj))
    if start.instance.key == end.instance.key:
        end = on_instance(start.instance, end.feature)
    return start, end


def write_ends(obj: StoredObject, start: Located, end: Located) -> None:
    """Store the two features that a stack-up or a contact runs between."""
    occurrences.refresh(obj)  # or a fresh copy would take the names below for those of originals
    for reference, located in zip(references(obj), (start, end), strict=True):
        reference.write(located.instance.part, own_feature(located))
        store.update(obj, **{f"Occurrence{reference.suffix}": list(located.instance.key)})


def on_instance(instance: Instance, feature: Feature) -> Located:
    """Return a feature of a part on one of its occurrences, which may be scaled."""
    return Located(instance, instance.geometry.by_face[feature.faces[0]])


def own_feature(located: Located) -> Feature:
    """Return a feature as its part has it, even if the occurrence is scaled."""
    return geometry_of(located.instance.part).by_face[located.feature.faces[0]]


def _stored_end(model: ToleranceModel, reference: Reference) -> Located:
    part, feature = reference.read(model.instances)
    key = occurrences.key_of(reference.owner, reference.suffix)
    own = [instance for instance in model.instances if instance.part is part]
    named = [instance for instance in own if instance.key == key]
    if not named and key == (
        (reference.linked_part or part).Name,
    ):  # the part itself, or what it became
        named = [i for i in own if i.key[-1] == part.Name] or [instance_at("", [part])]
    if len(named) != 1:
        raise ModelError(Message("The occurrence of {} that it ends on is gone", part.Label))
    return on_instance(named[0], feature)


def ends_key(*ends: Located) -> Hashable:
    """Return a value that is equal for the same faces of the same occurrences, in any order."""
    return frozenset((end.instance.key, end.feature.faces) for end in ends)


def read_target(model: ToleranceModel, obj: StoredObject) -> Target:
    """Return the faces of an object that lies on one part, or say why they are lost."""
    return target_at(model, references(obj))


def target_at(model: ToleranceModel, faces: Sequence[Reference]) -> Target:
    """Do the same for one member of an object."""
    ends = [reference.read_surface(model.instances) for reference in faces]
    if ends[0][0] is not ends[-1][0]:
        raise ModelError(Message("Its two faces are no longer on one part"))
    return Target.of(ends[0][0], *(surface for _, surface in ends))


def model_of(face: Face) -> ToleranceModel:
    """Return a snapshot of the document in which a face was picked."""
    return ToleranceModel(split_face(face)[0].Document)

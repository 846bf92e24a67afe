# SPDX-License-Identifier: LGPL-2.1-or-later
"""The faces of a stored chain or contact, each on one occurrence of its part."""

from __future__ import annotations

from typing import Any

from FreeCAD import Vector

from tolerancewb.engine.errors import ModelError
from tolerancewb.model import occurrences, store
from tolerancewb.model.chains.gaps import Gap, Station
from tolerancewb.model.features import geometry_of
from tolerancewb.model.geometry import Feature
from tolerancewb.model.instances import Face, Instance, instance_at
from tolerancewb.model.picks import Located, occurrence, pick
from tolerancewb.model.references import Reference, references
from tolerancewb.model.survey import Survey


def picked_ends(survey: Survey, face_a: Face, face_b: Face) -> tuple[Located, Located]:
    """Return the features that two picked faces belong to, in global coordinates."""
    start, end = (occurrence(pick(face), survey.instances) for face in (face_a, face_b))
    if start.instance.root.Document is not end.instance.root.Document:
        raise ModelError("Pick both faces in one document: the assembly")
    if start.instance.key == end.instance.key:
        end = on_instance(start.instance, end.feature)
    return start, end


def stored_ends(survey: Survey, obj: Any) -> tuple[Located, Located]:
    """Return the two features that a stored chain or contact runs between."""
    start, end = (_stored_end(survey, reference) for reference in references(obj))
    if start.instance.key == end.instance.key:
        end = on_instance(start.instance, end.feature)
    return start, end


def write_ends(obj: Any, start: Located, end: Located) -> None:
    """Store the two features that a chain or a contact runs between."""
    occurrences.refresh(obj)  # or a fresh copy would take the names below for those of originals
    for reference, located in zip(references(obj), (start, end), strict=True):
        reference.write(located.instance.part, own_feature(located))
        store.update(obj, **{f"Occurrence{reference.suffix}": list(located.instance.key)})


def stored_gap(survey: Survey, chain: Any) -> Gap:
    """Return what a stored chain measures."""
    start, end = stored_ends(survey, chain)
    chosen = Vector(chain.Direction) if chain.Direction.Length else None
    return Gap(Station(start, chain.Side), Station(end, chain.Side2), chain.Reversed, chosen)


def write_gap(chain: Any, gap: Gap) -> None:
    """Store what a chain measures."""
    write_ends(chain, gap.start.located, gap.end.located)
    chosen = Vector() if gap.chosen is None else gap.chosen
    store.update(
        chain, Side=gap.start.side, Side2=gap.end.side, Reversed=gap.reverse, Direction=chosen
    )


def on_instance(instance: Instance, feature: Feature) -> Located:
    """Return a feature of a part on one of its occurrences, which may be scaled."""
    return Located(instance, instance.geometry.by_face[feature.faces[0]])


def own_feature(located: Located) -> Feature:
    """Return a feature as its part has it, even if the occurrence is scaled."""
    return geometry_of(located.instance.part).by_face[located.feature.faces[0]]


def _stored_end(survey: Survey, reference: Reference) -> Located:
    part, feature = reference.read(survey.instances)
    key = occurrences.key_of(reference.owner, reference.suffix)
    own = [instance for instance in survey.instances if instance.part is part]
    named = [instance for instance in own if instance.key == key]
    if not named and key == (reference.linked_part.Name,):  # the part itself, or what it became
        named = [i for i in own if i.key[-1] == part.Name] or [instance_at("", [part])]
    if len(named) != 1:
        raise ModelError(f"The occurrence of {part.Label} that it ends on is gone")
    return on_instance(named[0], feature)

# SPDX-License-Identifier: LGPL-2.1-or-later
"""A small gap between two faces that stack-ups take as closed."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar

from tolerancewb.engine.decimals import snap
from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.messages import NOTHING, Message
from tolerancewb.engine.pmi.results import SettingResult
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.status import Finding
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.assembly.picks import Located
from tolerancewb.model.ends import ends_key, picked_ends, stored_ends, write_ends
from tolerancewb.model.handlers import KindHandler, Scope, disagreements
from tolerancewb.model.objects import StoredObject, finding, id_of
from tolerancewb.model.shapes.geometry import Plane, separation
from tolerancewb.model.snapshot import ToleranceModel, per_model
from tolerancewb.model.storage import store
from tolerancewb.model.storage.schema import INPUT, STATE, TWO_PLACED_FACES
from tolerancewb.model.storage.store import Kind
from tolerancewb.model.sync import sync


def contact_limits(a: Located, b: Located, designation: str) -> Limits:
    """Return the link that a gap becomes when it is taken as a contact."""
    first, second = a.placed, b.placed
    between = separation(first, second)
    flat = isinstance(first, Plane) and isinstance(second, Plane)
    if between is None or not flat or first.direction.dot(second.direction) > 0:
        raise ModelError(Message("{} and {} are not flat faces that look at each other", a, b))
    if a.instance.body(first.solid) == b.instance.body(second.solid):
        raise ModelError(
            Message("A contact joins two parts, but both faces are on {}", a.instance.label)
        )
    return parse_size(designation).limits(snap(between.Length))


def save_contact(
    model: ToleranceModel, face_a: Face, face_b: Face, designation: str
) -> StoredObject:
    """Take the gap between two faces as a contact, for every stack-up of the document."""
    a, b = picked_ends(model, face_a, face_b)
    contact_limits(a, b, designation)
    old = (obj for obj in store.stored(model.doc, Kind.CONTACT) if obj.Status != "broken")
    same = next((obj for obj in old if ends_key(*stored_ends(model, obj)) == ends_key(a, b)), None)
    with store.transaction(model.doc, "Add contact"):
        contact = same or store.create(model.doc, Kind.CONTACT)
        write_ends(contact, a, b)
        store.update(contact, Designation=str(parse_size(designation)))
        sync(model.doc)
    return contact


@dataclass(frozen=True, eq=False)
class DeclaredContact:
    """A stored contact. It has no ``ends`` if one of its faces is lost."""

    obj: StoredObject
    ends: tuple[Located, Located] | None = None
    problem: Message = NOTHING


@per_model
def all_contacts(model: ToleranceModel) -> list[DeclaredContact]:
    """Return the document's contacts."""
    return [_read(model, obj) for obj in store.stored(model.doc, Kind.CONTACT)]


def _read(model: ToleranceModel, obj: StoredObject) -> DeclaredContact:
    ends = None
    try:
        ends = stored_ends(model, obj)
        contact_limits(*ends, obj.Designation)
    except ToleranceError as error:
        return DeclaredContact(obj, ends, error.message)
    return DeclaredContact(obj, ends)


class ContactHandler(KindHandler[DeclaredContact]):
    properties: ClassVar = {
        Kind.CONTACT: [
            *STATE,
            *TWO_PLACED_FACES,
            ("Designation", "String", INPUT, "The tolerance of the gap that is taken as closed"),
        ],
    }
    icon = "Contact"
    scope = Scope.PARTS

    def read(self, model: ToleranceModel) -> list[DeclaredContact]:
        return all_contacts(model)

    def judge(self, model: ToleranceModel, declared: DeclaredContact) -> SettingResult:
        return SettingResult(declared.obj.Label, declared.problem, id_of(declared.obj))

    def problems(self, model: ToleranceModel) -> Iterator[Finding]:
        gaps = ((ends_key(*each.ends), each.obj) for each in all_contacts(model) if each.ends)
        for first, other in disagreements(gaps, ("Designation",)):
            yield finding(
                other, Message("{} gives the same gap another tolerance. Delete one", first.Label)
            )

    def show(self, model: ToleranceModel, declared: DeclaredContact) -> None:
        if declared.ends and not declared.problem:
            parts = ", ".join(end.instance.body_label for end in declared.ends)
            store.relabel(declared.obj, Message("Closed gap"), parts)


HANDLER = ContactHandler()

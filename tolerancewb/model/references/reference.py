# SPDX-License-Identifier: LGPL-2.1-or-later
"""A stored object's faces: a link plus a signature, validated on every read."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import cast

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.assembly.picks import require_sound, step_on
from tolerancewb.model.cache import CACHE
from tolerancewb.model.objects import Document, DocumentObject, ShapeObject, StoredObject, has_shape
from tolerancewb.model.references import shared_lists
from tolerancewb.model.references.recognition.finding import as_lost, recognise, signature_of
from tolerancewb.model.references.recognition.signature import Signature, parsed
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.shapes.geometry import KIND_NAMES, Feature, Surface
from tolerancewb.model.shapes.history import successor
from tolerancewb.model.storage import store
from tolerancewb.model.storage.addresses import point_at, target_of, why_gone
from tolerancewb.model.storage.migration import upgrade
from tolerancewb.model.storage.schema import member_numbers, member_suffix

_FACE = re.compile(r"Face([0-9]+)")  # a lost one is ?Face8


@dataclass(frozen=True)
class Reference:
    """One of a stored object's faces; ``suffix`` ends the names of its properties."""

    owner: StoredObject
    suffix: str

    @property
    def end(self) -> int:
        """Which of its owner's faces it is: 1 or 2, or in a pattern the number of its member."""
        if self.suffix:
            return int(self.suffix.removeprefix("Member"))
        numbers = member_numbers(self.owner)
        return numbers[0] if len(numbers) > 1 else 1

    @property
    def linked_part(self) -> ShapeObject | None:
        """The object that the link names; ``None`` if it is deleted or its file is missing."""
        return self._link()[0]

    @property
    def signature(self) -> Signature:
        """What is remembered about the face."""
        return read_signature(self.owner.Document, self.text)

    @property
    def text(self) -> str:
        """The signature as it is stored."""
        return str(getattr(self.owner, f"Signature{self.suffix}"))

    def write(self, part: ShapeObject, feature: Surface, before: Signature | None = None) -> None:
        """Point at a feature of a part. ``before`` is the signature that it was recognised by."""
        point_at(self.owner, f"LinkedGeometry{self.suffix}", part, f"Face{feature.faces[0]}")
        self._remember(signature_of(feature, part, before))

    def read(self, shown: Sequence[Instance]) -> tuple[ShapeObject, Feature]:
        """Return the finished part and its hole, shaft or flat face, or say why they are lost."""
        part, feature = self.read_surface(shown)
        if not isinstance(feature, Feature):
            raise ModelError(
                Message(
                    "Its face is neither cylindrical nor flat. Re-attach it to a hole, a "
                    "shaft or a flat face"
                )
            )
        return part, feature

    def read_surface(self, shown: Sequence[Instance]) -> tuple[ShapeObject, Surface]:
        """Return the finished part and its surface of any kind, or say why they are lost."""
        part, feature = self._on_linked_part()
        while not any(i.part is part for i in shown) and (later := successor(part)) is not None:
            require_sound(later)
            part, feature = step_on(part, feature)
        return part, feature

    def refresh(self) -> None:
        """Remember the face as it is now, so that the next edit is judged on its own."""
        with suppress(ModelError):  # the check reports it
            part, feature = self.search()
            if feature is None:
                self._remember(as_lost(self.signature, part))
            else:
                self.write(part, feature, self.signature)

    def _remember(self, signature: Signature) -> None:
        if signature.is_partial:  # the stored text stays, since its list may turn up again
            return
        doc, (text, lists) = self.owner.Document, signature.stored_form
        renewed(doc).pop(text, None)  # current again
        shared_lists.remember(doc, lists)
        upgrade(self.owner)
        store.update(self.owner, **{f"Signature{self.suffix}": text})

    def search(self) -> tuple[ShapeObject, Surface | None]:
        """Return the linked part, and the face on it unless that is lost."""
        part, number = self._link()
        if part is None:
            raise ModelError(why_gone(self.owner, f"LinkedGeometry{self.suffix}"))
        require_sound(part)
        signature, geometry = self.signature, geometry_of(part)
        is_other = signature.form.is_cone or signature.form.is_freeform
        at = geometry.surface_at if is_other else geometry.by_face.get
        return part, recognise(signature, part, at(number))

    def _on_linked_part(self) -> tuple[ShapeObject, Surface]:
        part, feature = self.search()
        if feature is None:
            kind = KIND_NAMES.get(self.signature.form.kind, Message("face"))
            raise ModelError(
                Message("Its {} is gone from {}, or changed beyond recognition", kind, part.Label)
            )
        return part, feature

    def _link(self) -> tuple[ShapeObject | None, int]:
        part, element = target_of(self.owner, f"LinkedGeometry{self.suffix}")
        if part is None or not has_shape(part):
            return None, 0
        match = _FACE.fullmatch(element)
        return part, int(match[1]) if match else 0


def references(obj: DocumentObject) -> list[Reference]:
    """Return the references that a stored object has: none, one, two, or one for each member."""
    suffixes = [""] if getattr(obj, "FaceCount", 2) == 1 else ["", "2"]
    suffixes += map(member_suffix, member_numbers(obj)[1:])
    return [
        Reference(cast(StoredObject, obj), suffix)
        for suffix in suffixes
        if hasattr(obj, f"Signature{suffix}")
    ]


def renewed(doc: Document) -> dict[str, Signature]:
    """Return what stands in for the outdated signatures that a document was saved with."""
    return CACHE.of(doc).session.value(Signature, dict)


def read_signature(doc: Document, text: str) -> Signature:
    """Read a signature that a document holds."""
    return renewed(doc).get(text) or parsed(doc, text)

# SPDX-License-Identifier: LGPL-2.1-or-later
"""A datum feature: a plane, an axis or a median plane that frames refer to by its letter."""

from __future__ import annotations

from dataclasses import replace
from typing import ClassVar

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.geometric.frames import datum_letter
from tolerancewb.engine.geometric.rules import Review
from tolerancewb.engine.messages import Message
from tolerancewb.engine.pmi.tolerances import DatumLetter
from tolerancewb.model.handlers import Highlight
from tolerancewb.model.kinds.geometric.controls import (
    Control,
    ControlHandler,
    controls_of,
    stored_frame,
)
from tolerancewb.model.kinds.geometric.edits import save_control
from tolerancewb.model.objects import StoredObject
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.schema import ONE_OR_TWO_FACES, READ_ONLY
from tolerancewb.model.storage.store import Kind
from tolerancewb.model.sync import sync_all


def save_datum(model: ToleranceModel, target: Target, letter: str) -> StoredObject:
    """Make a feature a datum, and give its new letter to the frames that named its old one."""
    letter = datum_letter(letter)
    target.require_datum_feature()
    holder = controls_of(model).datum(target.part, letter)
    if holder and holder.target and holder.target != target:
        raise ModelError(
            Message("Datum {} is already {}. Choose another letter", letter, holder.target)
        )
    old = controls_of(model).on(target, Kind.DATUM)
    if holder and old and holder not in old:
        raise ModelError(
            Message(
                "{} has lost its face, and {} is already datum {}. Delete one of the two",
                holder.obj.Label,
                target,
                old[0].text,
            )
        )
    if holder or not old:
        return save_control(model, Kind.DATUM, target, letter, [holder] if holder else [])
    with store.transaction(model.doc, "Rename datum"):
        changed = _rename_in_frames(model, old[0], letter)
        obj = save_control(model, Kind.DATUM, target, letter, old)
        sync_all(model.doc, *changed)
    return obj


def _rename_in_frames(model: ToleranceModel, datum: Control, letter: str) -> list[StoredObject]:
    """Rewrite the frames that name a datum, unless a copy of it keeps the old letter."""
    old, changed = datum.text, []
    if sum(each.text == old for each in controls_of(model).of_part(datum.part, Kind.DATUM)) > 1:
        return []
    for control in controls_of(model).of_part(datum.part, Kind.FRAME):
        frame = stored_frame(control.obj)
        if frame and old in frame.letters:
            datums = (
                replace(each, letters=tuple(letter if x == old else x for x in each.letters))
                for each in frame.datums
            )
            store.update(control.obj, Designation=str(replace(frame, datums=tuple(datums))))
            changed.append(control.obj)
    return changed


class DatumHandler(ControlHandler):
    properties: ClassVar = {
        Kind.DATUM: [
            *ONE_OR_TWO_FACES,
            ("Designation", "String", READ_ONLY, "The letter that frames name"),
        ],
    }
    icon = "Datum"

    def specify(self, obj: StoredObject, target: Target) -> DatumLetter:
        target.require_datum_feature()
        return DatumLetter(datum_letter(obj.Designation))

    def review(self, model: ToleranceModel, control: Control, target: Target) -> Review:
        return Review(
            tuple(
                Message("{} also names {}. Change one letter", control.letter, other.target)
                for other in controls_of(model).of_part(target.part, Kind.DATUM)
                if other.letter == control.letter and other.target != target
            )
        )

    def caption(self, control: Control) -> Message:
        return Message("Datum {}", control.letter)

    def labelled(self, control: Control, faces: Highlight) -> Highlight:
        return replace(faces, text=self.caption(control))

    def require_suitable(self, model: ToleranceModel, obj: StoredObject, target: Target) -> None:
        target.require_datum_feature()
        holder = controls_of(model).datum(target.part, obj.Designation)
        if holder and holder.obj is not obj:
            raise ModelError(
                Message(
                    "{} has a datum {} already. Delete one of the two",
                    target.part.Label,
                    holder.text,
                )
            )


HANDLER = DatumHandler()

# SPDX-License-Identifier: LGPL-2.1-or-later
"""A basic, or theoretically exact, dimension. Its value follows the model."""

from __future__ import annotations

from dataclasses import replace
from typing import ClassVar

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.geometric.rules import Review
from tolerancewb.engine.messages import Message, verbatim
from tolerancewb.engine.pmi.tolerances import BasicDimension
from tolerancewb.model.handlers import Highlight, already_taken
from tolerancewb.model.kinds.geometric.controls import Control, ControlHandler, controls_of
from tolerancewb.model.kinds.geometric.edits import save_control
from tolerancewb.model.kinds.size.declared import size_of
from tolerancewb.model.objects import StoredObject
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.schema import ONE_OR_TWO_FACES, RESULT
from tolerancewb.model.storage.store import Kind


def save_exact(model: ToleranceModel, target: Target) -> StoredObject:
    """Declare a distance theoretically exact. Its value follows the model."""
    toleranced = target.measure and size_of(model, target.measure)
    if toleranced:
        raise ModelError(
            Message(
                "{} gives {} a tolerance, and an exact dimension has none. Delete it first",
                toleranced.obj.Label,
                target,
            )
        )
    return save_control(model, Kind.EXACT, target, None, controls_of(model).on(target, Kind.EXACT))


class BasicDimensionHandler(ControlHandler):
    properties: ClassVar = {
        Kind.EXACT: [
            *ONE_OR_TWO_FACES,
            ("NominalValue", "Distance", RESULT, "The exact dimension"),
        ],
    }
    icon = "Exact"

    def specify(self, obj: StoredObject, target: Target) -> BasicDimension:
        if target.measure is None:
            raise ModelError(Message("A distance lies between flat faces or axes"))
        return BasicDimension(target.measure.value_mm, target.measure.prefix)

    def review(self, model: ToleranceModel, control: Control, target: Target) -> Review:
        if size := target.measure and size_of(model, target.measure):
            fault = Message("It is exact, but {} gives it a tolerance. Delete one", size.obj.Label)
            return Review((fault,))
        return Review()

    def show(self, model: ToleranceModel, declared: Control) -> None:
        super().show(model, declared)
        found = declared.target and declared.target.measure
        store.update(declared.obj, NominalValue=float(found.value_mm) if found else 0.0)

    def caption(self, control: Control) -> Message:
        return Message("Exact {}", control.text)

    def labelled(self, control: Control, faces: Highlight) -> Highlight:
        return replace(faces, text=verbatim(f"[{control.text}]"))

    def require_suitable(self, model: ToleranceModel, obj: StoredObject, target: Target) -> None:
        if size := target.measure and size_of(model, target.measure):
            raise already_taken(size.obj, target)


HANDLER = BasicDimensionHandler()

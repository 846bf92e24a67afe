# SPDX-License-Identifier: LGPL-2.1-or-later
"""Attach fit: a hole and its shaft."""

from __future__ import annotations

from contextlib import suppress

from tolerancewb import api
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.requirement import Requirement
from tolerancewb.gui import macro
from tolerancewb.gui.panels.base import Action
from tolerancewb.gui.panels.fit_form import FitForm, designation_of
from tolerancewb.gui.panels.mates import MatesPanel
from tolerancewb.gui.panels.picking import faces_of, move, sides_of
from tolerancewb.gui.panels.size import attach_size
from tolerancewb.gui.qt import translate
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.kinds.fit.declared import fit_of
from tolerancewb.model.kinds.fit.edits import FitPlan, measure_mates, plan_fit
from tolerancewb.model.kinds.size.declared import size_of
from tolerancewb.model.objects import Document, StoredObject
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import read_requirement


class FitPanel(FitForm, MatesPanel):
    """Shows the clearances and the zones while the user types."""

    def __init__(self, doc: Document, stored: StoredObject | None = None) -> None:
        title = translate("Tolerance", "Fit")
        super().__init__(doc, title, "AttachFit", stored)
        self.add_fit_rows()
        if stored:
            with self.filling(), suppress(ToleranceError):
                hole, shaft = sides_of(self.model, stored)
                self.designation.setEditText(designation_of(hole, shaft))
                self.required.offer(read_requirement(stored))

    def fill_in(self) -> None:
        _, hole, shaft = self._measure()
        self.offer_fits(self.model, hole, shaft)
        if not self.stored:
            old = fit_of(self.model, hole, shaft)
            self.required.offer(old.requirement if old else Requirement())

    def preview(self) -> Action:
        with self.face_refusal.guard():
            faces, hole, shaft = self._measure()
        with self.designation.refusal.guard():
            text = self.designation.value()
            plan = plan_fit(self.model, hole, shaft, text)
        required = self.show_fits([plan.fit], self.model, [(plan.hole.measure, plan.shaft.measure)])
        return lambda: self._save(faces, plan, text, required)

    def _measure(self) -> tuple[list[Face], Measure, Measure]:
        faces = self.faces(
            2,
            Message("Select a hole and its shaft, or a wall each of a slot and a tab"),
        )
        hole, shaft = measure_mates(*faces)
        return faces, hole, shaft

    def _save(self, faces: list[Face], plan: FitPlan, text: str, required: Requirement) -> None:
        stored, sides = self.stored, (plan.hole.measure, plan.shaft.measure)
        with store.transaction(self.doc, translate("Tolerance", "Attach fit")):
            if stored:
                for size, side in zip(sides_of(self.model, stored), sides, strict=True):
                    if size and size.measure is None:
                        move(self.model, size.obj, side)
            low, high = required.minimum_mm, required.maximum_mm
            hole, shaft = faces
            macro.call(api.attach_fit, hole, shaft, text, min_clearance=low, max_clearance=high)
            model = ToleranceModel(self.doc)
            for typed in (plan.hole, plan.shaft):
                size = size_of(model, typed.measure)
                if size and size.envelope and not typed.spec.envelope:  # attach_fit keeps Ⓔ
                    attach_size(faces_of(model, size), str(typed.spec))
            saved = fit_of(model, *sides)
            if stored and saved and saved.obj is not stored:  # it now joins other faces
                self.stored = None
                stored.Document.removeObject(stored.Name)

# SPDX-License-Identifier: LGPL-2.1-or-later
"""The panel: the faces, a tab for each kind of control, and OK."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from typing import cast

from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.messages import NOTHING, Message
from tolerancewb.gui import macro
from tolerancewb.gui.panels.base import Action
from tolerancewb.gui.panels.geometric.frame import FrameTab
from tolerancewb.gui.panels.geometric.page import ControlDraft, ControlTab
from tolerancewb.gui.panels.geometric.simple import BasicDimensionTab, DatumTab, RoughnessTab
from tolerancewb.gui.panels.patterns import PatternPanel
from tolerancewb.gui.panels.picking import faces_on
from tolerancewb.gui.qt import QtWidgets, translate
from tolerancewb.gui.widgets.labels import TextLabel
from tolerancewb.gui.widgets.picker import armed
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.kinds.geometric.controls import Control, Controls, controls_of
from tolerancewb.model.kinds.geometric.edits import pick_target
from tolerancewb.model.objects import Document, StoredObject
from tolerancewb.model.references.members import require_alike, require_pattern
from tolerancewb.model.references.reference import references
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store


class GeometricPanel(PatternPanel):
    """OK is disabled for as long as the input is refused."""

    def __init__(self, doc: Document, stored: StoredObject | None = None) -> None:
        title = translate("Tolerance", "Geometric tolerance")
        super().__init__(doc, title, "Geometric", [translate("Tolerance", "Face"), " "], stored)
        self.frame, self.datum = FrameTab(self.refresh), DatumTab(self.refresh)
        self.roughness, self.exact = RoughnessTab(self.refresh), BasicDimensionTab()
        self.pages: list[ControlTab] = [self.frame, self.datum, self.roughness, self.exact]
        self.tabs, self.replaces = QtWidgets.QTabBar(), TextLabel()
        holder = QtWidgets.QWidget()
        column = QtWidgets.QVBoxLayout(holder)
        column.setContentsMargins(0, 0, 0, 0)
        for page in self.pages:
            self.tabs.addTab(page.title)
        for widget in (self.same, *self.pages, self.replaces):
            column.addWidget(widget)
        self.rows.insertRow(0, self.tabs)
        self.rows.addRow(holder)
        self._align_labels()
        if edited := self._edited():
            self.tabs.setCurrentIndex([page.kind for page in self.pages].index(edited.kind))
            self.tabs.hide()
            with self.filling():
                self.page.load(edited)
        self.tabs.currentChanged.connect(lambda _: self._turn_page())

    @property
    def page(self) -> ControlTab:
        """The tab that is shown."""
        return self.pages[self.tabs.currentIndex()]

    def stored_faces(self) -> list[Face]:
        members = (each.target for each in controls_of(self.model) if each.obj is self.stored)
        return [face for target in members if target for face in self._faces_of(target)]

    def place(self, face: Face) -> None:
        is_first = armed(self.fields) is self.fields[0]
        super().place(face)
        if is_first:
            self.fields[1].set_face(None)
        self._arm()

    def place_all(self, faces: Sequence[Face | None]) -> None:
        super().place_all(faces)
        picked = [face for face in faces if face]
        if len(picked) == 2 and self.page is self.frame and not self.stored:
            with suppress(ToleranceError), self.filling():
                if pick_target(*picked).size is None:
                    self.tabs.setCurrentIndex(self.pages.index(self.exact))
        self._arm()

    def place_many(self, faces: Sequence[Face]) -> bool:
        is_pattern = super().place_many(faces)
        if is_pattern and self.page is self.exact and not self.stored:  # as two holes had chosen
            with self.filling():
                self.tabs.setCurrentIndex(self.pages.index(self.frame))
        return is_pattern

    def open(self) -> None:
        super().open()
        self.refresh()  # now that there is an OK button

    def fill_in(self) -> None:
        for page in self.pages:
            page.setVisible(page is self.page)
        self._show_second_face(True)
        self.offer_pattern(allowed=self.page.repeats)
        if self.fields[1].face() and not self.same.isHidden():
            self.same.setChecked(True)  # two holes mean nothing else on this tab
        target = self._targets()[0]
        self._show_second_face(bool(self.fields[1].face()) or self.page.takes_second(target))
        self.page.fill_in(self._rest([target]), target)

    def refresh(self) -> Action | None:
        action = super().refresh()
        if self.current is self and not self._filling:
            self.enable_ok(action is not None)
        return action

    def clear_preview(self) -> None:
        super().clear_preview()
        self.page.picture.show_figure(None)

    def preview(self) -> Action:
        targets: list[Target] = []
        try:
            with self.face_refusal.guard():
                targets = self._targets()
        finally:
            self.page.setEnabled(bool(targets))  # a field loses the focus while it is disabled
        with self.filling():
            drafts = self.page.preview(self._rest(targets), targets)
        edits = list(zip(drafts, self._edited_on(targets), strict=True))
        for draft, edited in edits:
            if edited and draft.replaces:
                raise ModelError(
                    Message(
                        "{} is there already. Edit or delete that one", draft.replaces.obj.Label
                    )
                )
        self.replaces.say(_replaced([draft.replaces for draft in drafts if draft.replaces]))
        pattern = self.pattern()
        return lambda: self._save(edits, pattern)

    def _targets(self) -> list[Target]:
        if pattern := self.pattern():
            targets = [pick_target(face) for face in pattern]
            (require_pattern if self.edits_pattern else require_alike)(targets)
            return targets
        if self.has_many and not self.page.repeats:
            raise ModelError(self.page.prompt)
        return self.page.targets(self.faces(self.page.least_faces, self.page.prompt))

    def _faces_of(self, target: Target) -> list[Face]:
        return faces_on(self.model, target.part, target.surfaces)

    def _edited(self) -> Control | None:
        if self.stored is None:
            return None
        return next((each for each in controls_of(self.model) if each.obj is self.stored), None)

    def _counterpart(self, hole: Target) -> Control | None:
        """Return what says the same on another hole as the control that is being edited."""
        edited = self._edited()
        if edited is None:
            return None
        there = controls_of(self.model).on(hole, edited.kind)
        own = (each for each in there if each.obj is edited.obj and each is not edited)
        single = (each for each in there if each.member.count == 1 and each is not edited)
        return next(own, None) or next((each for each in single if each.text == edited.text), None)

    def _edited_on(self, targets: Sequence[Target]) -> list[Control | None]:
        """Return the control that is changed, rather than added, for each target."""
        return [self._edited(), *map(self._counterpart, targets[1:])]

    def _rest(self, targets: Sequence[Target]) -> ToleranceModel:
        """Return the model without what is being edited, which must not judge its successor."""
        edited = self._edited_on(targets)
        others = Controls(each for each in controls_of(self.model) if each not in edited)
        return self.model.assuming(controls_of, others)

    def _save(
        self, edits: Sequence[tuple[ControlDraft, Control | None]], pattern: list[Face]
    ) -> None:
        with store.transaction(self.doc, self.form.windowTitle()):
            for draft, edited in edits:
                if edited:
                    _rewrite(edited, draft)
                if not pattern:
                    draft.attach(self._faces_of(draft.target))
            if pattern and (attach := edits[0][0].attach_pattern):
                attach(pattern)

    def _turn_page(self) -> None:
        self._arm()
        self.reload()

    def _arm(self) -> None:
        """Let the next pick replace the face, unless a second one is needed."""
        waits = self.page.least_faces == 2 and self.fields[0].face() and not self.fields[1].face()
        self.fields[1 if waits else 0].button.setChecked(True)

    def _show_second_face(self, shown: bool) -> None:
        label = cast(QtWidgets.QLabel, self.rows.labelForField(self.fields[1]))
        label.setText(self.page.second)
        label.setVisible(shown)
        self.fields[1].setVisible(shown)
        if not shown:
            self.fields[0].button.setChecked(True)

    def _align_labels(self) -> None:
        """Give the labels of the faces and of the tabs one column."""
        role = QtWidgets.QFormLayout.ItemRole.LabelRole
        forms = [self.rows, *(page.rows for page in self.pages)]
        items = [form.itemAt(row, role) for form in forms for row in range(form.rowCount())]
        labels = [cast(QtWidgets.QLabel, item.widget()) for item in items if item]
        texts = [*(label.text() for label in labels), *(page.second for page in self.pages)]
        width = max(map(self.form.fontMetrics().horizontalAdvance, texts))
        for label in labels:
            label.setMinimumWidth(width + 4)


def _replaced(controls: list[Control]) -> Message:
    """Name what OK replaces. A pattern that has further members loses only these."""
    counts = Counter(each.obj for each in controls)
    if not counts:
        return NOTHING
    first = controls[0]
    name = first.obj.Label + (f" (+{len(counts) - 1})" if len(counts) > 1 else "")
    if counts[first.obj] < first.member.count:
        return Message("Replaces {} on the selected faces", name)
    return Message("Replaces {}", name)


def _rewrite(control: Control, draft: ControlDraft) -> None:
    """Make a stored control the one that attaching the draft replaces, so that it is kept."""
    obj, target = control.obj, draft.target
    if control.target != target:
        store.update(obj, FaceCount=len(target.surfaces))
        for reference, surface in zip(references(obj), target.surfaces, strict=True):
            reference.write(target.part, surface)
    if draft.text is not None and draft.text != obj.Designation:
        macro.assign(obj, "Designation", draft.text)

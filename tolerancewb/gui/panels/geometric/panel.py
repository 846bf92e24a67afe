# SPDX-License-Identifier: LGPL-2.1-or-later
"""The panel: the faces, a tab for each kind of control, and OK."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.messages import Message
from tolerancewb.gui import macro
from tolerancewb.gui.messages import localised
from tolerancewb.gui.panels.base import Action
from tolerancewb.gui.panels.geometric.frame import FrameTab
from tolerancewb.gui.panels.geometric.page import ControlDraft, ControlTab
from tolerancewb.gui.panels.geometric.simple import BasicDimensionTab, DatumTab, RoughnessTab
from tolerancewb.gui.panels.picking import PickingPanel, faces_on
from tolerancewb.gui.qt import QtWidgets, translate
from tolerancewb.gui.selection import clear_highlight, highlight
from tolerancewb.gui.widgets.labels import TextLabel
from tolerancewb.gui.widgets.picker import armed
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.kinds.geometric.controls import Control, Controls, controls_of
from tolerancewb.model.kinds.geometric.edits import pick_target
from tolerancewb.model.objects import Document, StoredObject
from tolerancewb.model.references.reference import references
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.shapes.geometry import SAME_SIZE_MM, Cylinder, parallel
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store


class GeometricPanel(PickingPanel):
    """OK is disabled for as long as the input is refused."""

    def __init__(self, doc: Document, stored: StoredObject | None = None) -> None:
        title = translate("Tolerance", "Geometric tolerance")
        super().__init__(doc, title, "Geometric", [translate("Tolerance", "Face"), " "], stored)
        self.frame, self.datum = FrameTab(self.refresh), DatumTab(self.refresh)
        self.roughness, self.exact = RoughnessTab(self.refresh), BasicDimensionTab()
        self.pages: list[ControlTab] = [self.frame, self.datum, self.roughness, self.exact]
        self.tabs, self.same, self.replaces = (
            QtWidgets.QTabBar(),
            QtWidgets.QCheckBox(),
            TextLabel(),
        )
        self.same.setToolTip(translate("Tolerance", "Give each hole of the pattern the same"))
        self._holes: list[Target] = []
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
            holes = equal_holes(edited.target) if edited.target else []
            self.same.setChecked(len(holes) > 1 and all(map(self._counterpart, holes)))
        self.tabs.currentChanged.connect(lambda _: self._turn_page())
        self.same.clicked.connect(lambda: self._show_holes())

    @property
    def page(self) -> ControlTab:
        """The tab that is shown."""
        return self.pages[self.tabs.currentIndex()]

    def stored_faces(self) -> list[Face]:
        edited = self._edited()
        return self._faces_of(edited.target) if edited and edited.target else []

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

    def open(self) -> None:
        super().open()
        self.refresh()  # now that there is an OK button

    def fill_in(self) -> None:
        for page in self.pages:
            page.setVisible(page is self.page)
        self._show_second_face(True)
        self._holes = []
        self.same.hide()
        target, *others = self._targets()
        self._show_second_face(bool(self.fields[1].face()) or self.page.takes_second(target))
        if self.page.repeats and not others:
            self._holes = equal_holes(target)
        self.same.setText(localised(Message("The same on the {} equal holes", len(self._holes))))
        self.same.setVisible(len(self._holes) > 1)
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
        if self.same.isChecked():
            targets += [hole for hole in self._holes if hole not in targets]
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
        replaced = [draft.replaces.obj.Label for draft in drafts if draft.replaces]
        if replaced:
            more = f" (+{len(replaced) - 1})" if replaced[1:] else ""
            self.replaces.say(Message("Replaces {}", replaced[0] + more))
        return lambda: self._save(edits)

    def _targets(self) -> list[Target]:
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
        there = controls_of(self.model).on(hole, edited.kind) if edited else []
        return next((each for each in there if edited and each.text == edited.text), None)

    def _edited_on(self, targets: Sequence[Target]) -> list[Control | None]:
        """Return the control that is changed, rather than added, for each target."""
        others = map(self._counterpart, targets[1:])
        return [self._edited(), *(c if c and c.obj is not self.stored else None for c in others)]

    def _rest(self, targets: Sequence[Target]) -> ToleranceModel:
        """Return the model without what is being edited, which must not judge its successor."""
        edited = self._edited_on(targets)
        others = Controls(each for each in controls_of(self.model) if each not in edited)
        return self.model.assuming(controls_of, others)

    def _save(self, edits: Sequence[tuple[ControlDraft, Control | None]]) -> None:
        with store.transaction(self.doc, self.form.windowTitle()):
            for draft, edited in edits:
                if edited:
                    _rewrite(edited, draft)
                draft.attach(self._faces_of(draft.target))

    def _turn_page(self) -> None:
        self._arm()
        self.reload()

    def _arm(self) -> None:
        """Let the next pick replace the face, unless a second one is needed."""
        waits = self.page.least_faces == 2 and self.fields[0].face() and not self.fields[1].face()
        self.fields[1 if waits else 0].button.setChecked(True)

    def _show_holes(self) -> None:
        if self.same.isChecked():
            highlight(face for hole in self._holes for face in self._faces_of(hole))
        else:
            clear_highlight()
        self.refresh()

    def _show_second_face(self, shown: bool) -> None:
        label: Any = self.rows.labelForField(self.fields[1])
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
        labels: list[Any] = [item.widget() for item in items if item]
        texts = [*(label.text() for label in labels), *(page.second for page in self.pages)]
        width = max(map(self.form.fontMetrics().horizontalAdvance, texts))
        for label in labels:
            label.setMinimumWidth(width + 4)


def equal_holes(target: Target) -> list[Target]:
    """Return the parallel holes of a part with one hole's diameter and length, itself included."""
    hole = target.surfaces[0]
    if target.kind != "hole" or target.size is None or not isinstance(hole, Cylinder):
        return []
    return [
        Target.of(target.part, other)
        for other in geometry_of(target.part).cylinders
        if other.is_full
        and (other.side, other.solid, other.threaded) == (hole.side, hole.solid, hole.threaded)
        and abs(other.diameter - hole.diameter) <= SAME_SIZE_MM
        and abs(other.length - hole.length) <= SAME_SIZE_MM
        and parallel(other.direction, hole.direction)
    ]


def _rewrite(control: Control, draft: ControlDraft) -> None:
    """Make a stored control the one that attaching the draft replaces, so that it is kept."""
    obj, target = control.obj, draft.target
    if control.target != target:
        store.update(obj, FaceCount=len(target.surfaces))
        for reference, surface in zip(references(obj), target.surfaces, strict=True):
            reference.write(target.part, surface)
    if draft.text is not None and draft.text != obj.Designation:
        macro.assign(obj, "Designation", draft.text)

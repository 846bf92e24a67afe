# SPDX-License-Identifier: LGPL-2.1-or-later
"""Adopt: read a drawing's tolerances into the model, and say what became of each."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

import FreeCAD
import FreeCADGui

from tolerancewb import api
from tolerancewb.drawing.adoption.adopt import Adoption
from tolerancewb.drawing.objects import pages_in
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message, shown
from tolerancewb.engine.status import Finding
from tolerancewb.gui import macro
from tolerancewb.gui.application import icon_path
from tolerancewb.gui.messages import user_convention
from tolerancewb.gui.panels.base import ResultPanel
from tolerancewb.gui.qt import QtCore, QtGui, QtWidgets, svg_icon, translate
from tolerancewb.gui.selection import selected_drawings
from tolerancewb.gui.widgets.labels import MissingInputError, Refusal, TextLabel
from tolerancewb.model.objects import Document, DocumentObject
from tolerancewb.model.progress import Cancelled

_NAME = QtCore.Qt.ItemDataRole.UserRole
_HEIGHT_PX = 420


class AdoptPanel(ResultPanel):
    """Adopts the selected page or view, or else the document's only page."""

    def __init__(self, doc: Document) -> None:
        super().__init__(doc, translate("Tolerance", "Adopt tolerances"), "Adopt")
        self.refusal, self.summary, self.results = Refusal(), TextLabel(), QtWidgets.QListWidget()
        self.results.setWordWrap(True)
        self.results.setSpacing(2)
        self.results.setResizeMode(QtWidgets.QListView.ResizeMode.Adjust)
        self.results.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.results.setMinimumHeight(_HEIGHT_PX)
        self.results.itemClicked.connect(lambda item: self._select(item.data(_NAME)))
        for widget in (self.refusal, self.summary, self.results):
            self.rows.addRow(widget)

    def open(self) -> None:
        self.close_current()
        with suppress(ToleranceError), self.refusal.guard():
            target = self._target()
            try:
                result = api.adopt(target)
            except (Cancelled, ToleranceError):
                FreeCAD.closeActiveTransaction(True)  # the command's own, which would be committed
                raise
            macro.record(api.adopt, target)
            self._show(target, result)
        self.results.setHidden(not self.results.count())
        super().open()
        FreeCAD.closeActiveTransaction()  # an open panel keeps the command's step from closing

    def slotUndoDocument(self, doc: Document) -> None:
        if doc is self.doc:
            self.reject()  # what it lists is no longer so

    def _target(self) -> DocumentObject:
        found: Sequence[DocumentObject] = selected_drawings() or pages_in(self.doc)
        if len(found) != 1:
            raise MissingInputError(Message("Select one TechDraw page or view, then adopt again"))
        return found[0]

    def _show(self, target: DocumentObject, result: Adoption) -> None:
        for heading, icon, findings in (
            (translate("Tolerance", "Disagree with ISO 286"), "Fail", result.against_standard),
            (translate("Tolerance", "Differ from another tolerance"), "Fail", result.differing),
            (translate("Tolerance", "Not read"), "Broken", result.unread),
            (translate("Tolerance", "Changed in the model"), "Pass", result.updated),
            (translate("Tolerance", "Adopted"), "Pass", result.adopted),
            (translate("Tolerance", "Not used"), None, result.unused),
        ):
            if findings:
                self._list(heading, icon, findings)
        taken = len(result.adopted) + len(result.updated)
        left = len(result.against_standard) + len(result.differing) + len(result.unread)
        if taken or left:
            counts = taken, left + len(result.unused)
            text = Message(
                "{}: {} adopted, {} left alone. Click one to select it.", target.Label, *counts
            )
        else:
            text = Message("No dimension on {} has a tolerance that the model lacks.", target.Label)
        self.summary.say(text)

    def _list(self, heading: str, icon: str | None, findings: list[Finding]) -> None:
        item, bold = QtWidgets.QListWidgetItem(heading, self.results), QtGui.QFont(self.form.font())
        bold.setBold(True)
        item.setFont(bold)
        item.setFlags(QtCore.Qt.ItemFlag.ItemIsEnabled)
        picture = svg_icon(icon_path(icon)) if icon else QtGui.QIcon()
        convention = user_convention()
        for finding in findings:
            name = finding.owner.name if finding.owner else None
            text = f"{finding.object}\n{shown(finding.message, convention)}"
            QtWidgets.QListWidgetItem(picture, text, self.results).setData(_NAME, name)

    def _select(self, name: str | None) -> None:
        FreeCADGui.Selection.clearSelection()
        if name and self.doc.getObject(name):
            FreeCADGui.Selection.addSelection(self.doc.Name, name)

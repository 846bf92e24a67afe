# SPDX-License-Identifier: LGPL-2.1-or-later
"""Re-attach: give what is lost a new face, or move a part's tolerances to its next revision."""

from __future__ import annotations

from contextlib import suppress

from tolerancewb import api
from tolerancewb.engine.convention import Convention
from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.messages import Message, shown, verbatim
from tolerancewb.gui import macro
from tolerancewb.gui.messages import user_convention
from tolerancewb.gui.panels.base import Action
from tolerancewb.gui.panels.picking import PickingPanel, verdicts
from tolerancewb.gui.qt import QtCore, QtWidgets, translate
from tolerancewb.gui.selection import FaceName, is_element, is_highlighting
from tolerancewb.gui.trial import trial
from tolerancewb.gui.widgets.labels import MissingInputError, TextLabel
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.assembly.picks import pick_surface
from tolerancewb.model.objects import Document, DocumentObject, StoredObject
from tolerancewb.model.reattach import lost
from tolerancewb.model.references.reference import Reference, references
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.occurrences import is_placed
from tolerancewb.model.storage.store import Kind

_HEIGHT_PX = 170


class ReattachPanel(PickingPanel):
    """Stays open after OK for as long as something is lost. Each OK is one undo step."""

    def __init__(self, doc: Document, first: StoredObject | None = None) -> None:
        title = translate("Tolerance", "Re-attach")
        super().__init__(doc, title, "Reattach", [translate("Tolerance", "To")])
        self.lost, self.what, self.outcome = (
            QtWidgets.QListWidget(),
            QtWidgets.QComboBox(),
            TextLabel(),
        )
        self.what.setToolTip(translate("Tolerance", "One lost face, or everything on a part"))
        self._first = first
        self._lost: list[Reference] = []
        self._parts: list[list[StoredObject]] = []
        self.lost.setWordWrap(True)
        self.lost.setSpacing(2)
        self.lost.setResizeMode(QtWidgets.QListView.ResizeMode.Adjust)
        self.lost.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.lost.setFixedHeight(_HEIGHT_PX)
        self.lost.currentRowChanged.connect(lambda _: self.refresh())
        self.what.setSizePolicy(self.fields[0].button.sizePolicy())
        self.what.currentIndexChanged.connect(lambda _: self.refresh())
        self.rows.insertRow(0, self.lost)
        self.rows.insertRow(1, translate("Tolerance", "Move"), self.what)
        self.rows.addRow(self.outcome)

    def fill_in(self) -> None:
        row, choice = self.lost.currentRow(), self.what.currentText()
        self._lost = lost(self.model)
        if row < 0:
            row = next((n for n, end in enumerate(self._lost) if end.owner is self._first), 0)
        self.lost.clear()
        convention = user_convention()
        why = verdicts(self.model, (end.owner for end in self._lost))
        self.lost.addItems([_describe(end, why[end.owner], convention) for end in self._lost])
        self.lost.setCurrentRow(min(row, len(self._lost) - 1))
        self.lost.setVisible(bool(self._lost))
        self.what.clear()
        self.what.addItem(translate("Tolerance", "The lost face that is marked"))
        self._parts = []
        for label, owners in self._by_part():
            self.what.addItem(Message("All tolerances of {}", label).shown(convention))
            self._parts.append(owners)
        self.what.setCurrentText(choice)

    def preview(self) -> Action:
        with self.face_refusal.guard():
            if self.what.currentIndex() > 0:
                return self._preview_transfer(self._parts[self.what.currentIndex() - 1])
            if not self._lost:
                raise MissingInputError(
                    Message("Nothing is lost. To move a part's tolerances, choose it")
                )
            (face,) = self.faces(1, Message("Select the face that takes its place"))
            reference = self._lost[max(self.lost.currentRow(), 0)]
            obj, end = reference.owner, reference.end
            with trial():
                api.reattach(obj, face, end)
                text = Message("It becomes {}", obj.Label)
                self.outcome.say(text, verdicts(ToleranceModel(self.doc), [obj])[obj])
            return macro.deferred(api.reattach, obj, face, end=end)

    def finish(self) -> bool:
        self.fields[0].set_face(None)
        self.what.setCurrentIndex(0)
        self.reload()
        return False if self._lost else self.reject()

    def addSelection(self, doc_name: str, name: str, path: str, position: object) -> None:
        whole = FaceName(doc_name, name, path).face()
        wanted = doc_name == self.doc.Name and self.what.currentIndex() > 0
        if wanted and whole and not is_element(whole) and not is_highlighting():
            self.place(whole)
            self.refresh()
        else:
            super().addSelection(doc_name, name, path, position)

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        if store.kind_of(obj) and obj.Document is self.doc:
            QtCore.QTimer.singleShot(0, lambda: self.reload() if self.current is self else None)

    def _preview_transfer(self, owners: list[StoredObject]) -> Action:
        prompt = Message("Select the part's next revision, or any face of it")
        part = _part(self.faces(1, prompt)[0])
        with trial():
            left = api.transfer(owners, part)
        if len(left) == len(owners):
            raise ModelError(Message("None of the tolerances finds its face on {}", part.Label))
        lines = [
            Message(
                "{} of {} find their faces on {}.", len(owners) - len(left), len(owners), part.Label
            )
        ]
        if left:
            lines += [Message("These stay:"), *(Message("• {}", obj.Label) for obj in left)]
        self.outcome.say(*lines)
        return macro.deferred(api.transfer, owners, part)

    def _is_shown(self, obj: StoredObject) -> bool:
        """Whether an object of a linked file is on a part that this document shows."""
        parts = (reference.linked_part for reference in references(obj))
        return not is_placed(obj) and any(self.model.concerns(obj, part) for part in parts)

    def _by_part(self) -> list[tuple[str, list[StoredObject]]]:
        """Return each part that has tolerances, deleted or not, with what is stored on it."""
        found: dict[tuple[str, str], dict[StoredObject, None]] = {}
        for obj in self.model.stored(*Kind):
            if obj.Document is not self.doc and not self._is_shown(obj):
                continue
            for reference in references(obj):
                with suppress(ToleranceError):
                    part, name = reference.linked_part, reference.signature.part
                    found.setdefault((name, part.Label if part else name), {})[obj] = None
        return [(label, list(owners)) for (_, label), owners in found.items()]


def _part(picked: Face) -> DocumentObject:
    root, path = picked
    if is_element(picked):
        return pick_surface(picked).instance.part
    return (root.getSubObject(path, retType=1) if path else None) or root


def _describe(reference: Reference, problem: Message, convention: Convention) -> str:
    name = verbatim(reference.owner.Label)
    if len(references(reference.owner)) > 1:
        name = Message("{}, face {}", name, reference.end)
    return f"{name.shown(convention)}\n{shown(problem, convention)}".strip()

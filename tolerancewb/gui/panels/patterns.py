# SPDX-License-Identifier: LGPL-2.1-or-later
"""The base of panels that can give several equal holes one tolerance."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.messages import Message, sentences
from tolerancewb.gui.messages import localised
from tolerancewb.gui.panels.picking import PickingPanel, faces_on, verdicts
from tolerancewb.gui.qt import QtWidgets, translate
from tolerancewb.gui.selection import FaceName, clear_highlight, highlight
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.kinds.geometric.edits import pick_target
from tolerancewb.model.objects import Document, StoredObject
from tolerancewb.model.references.members import equal_holes, require_alike
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.schema import member_numbers


class PatternPanel(PickingPanel):
    """Has a check box that makes a pattern of the selected holes, or of all that equal one hole.

    A stored pattern is edited as a whole, and keeps its faces.
    """

    def __init__(
        self,
        doc: Document,
        title: str,
        icon: str,
        labels: Sequence[str],
        stored: StoredObject | None = None,
    ) -> None:
        super().__init__(doc, title, icon, labels, stored)
        self.edits_pattern = stored is not None and len(member_numbers(stored)) > 1
        self.same = QtWidgets.QCheckBox()
        self.same.setToolTip(translate("Tolerance", "Give each hole of the pattern the same"))
        self.same.setChecked(self.edits_pattern)
        self.same.clicked.connect(lambda: self._show_pattern())
        for widget in (self.same, *self.fields):
            widget.setEnabled(not self.edits_pattern)
        self._selected: list[FaceName] = []
        """A selection that is too large for the fields."""
        self._offered: list[Face] = []

    @property
    def has_many(self) -> bool:
        """Whether more holes are selected than the fields can take."""
        return bool(self._selected)

    def offer_pattern(self, *, allowed: bool = True) -> None:
        """Show the check box if the picked faces can be a pattern, or belong to one."""
        self._offered = []
        picked = [face for field in self.fields if (face := field.face())]
        with suppress(ToleranceError):
            self._offered = self._candidates(picked) if allowed and picked else []
        if len(picked) > 1 or self._selected:
            text = Message("The same on the {} selected faces", len(self._offered))
        elif self.edits_pattern:
            text = Message("The same on the {} faces of the pattern", len(self._offered))
        else:
            text = Message("The same on the {} equal holes", len(self._offered))
        self.same.setText(localised(text))
        self.same.setVisible(len(self._offered) > 1)

    def pattern(self) -> list[Face]:
        """Return a face of each member, the picked one first; none while the box is not ticked."""
        stored = self.stored
        if stored and self.edits_pattern and len(self._offered) < len(member_numbers(stored)):
            advice = Message("Use Re-attach")
            raise ModelError(sentences([verdicts(self.model, [stored])[stored], advice]))
        return self._offered if self.same.isChecked() and len(self._offered) > 1 else []

    def place(self, face: Face) -> None:
        self._forget_selected()
        super().place(face)

    def place_all(self, faces: Sequence[Face | None]) -> None:
        self._forget_selected()
        super().place_all([*faces[:1], None] if self.edits_pattern else faces)

    def place_many(self, faces: Sequence[Face]) -> bool:
        if not all(map(_has_diameter, faces)):
            return False
        self.place_all([faces[0], None])
        self.fields[0].button.setChecked(True)
        self._selected = list(map(FaceName.of, faces))
        self.same.setChecked(True)
        return True

    def addSelection(self, doc_name: str, name: str, path: str, position: object) -> None:
        if not self.edits_pattern:
            super().addSelection(doc_name, name, path, position)

    def reload(self) -> None:
        if self.edits_pattern:  # its faces may have other numbers now
            self.model = ToleranceModel(self.doc)
            self.place_all(self.stored_faces())
        super().reload()

    def _candidates(self, picked: list[Face]) -> list[Face]:
        if self.edits_pattern:
            return list(filter(None, self.stored_faces()))
        if self._selected:
            return [face for name in self._selected if (face := name.face())]
        if len(picked) > 1:
            require_alike([pick_target(face) for face in picked])
            return picked if all(map(_has_diameter, picked)) else []
        hole = pick_target(picked[0])
        others = [each.surfaces[0] for each in equal_holes(hole) if each != hole]
        return [*picked, *faces_on(self.model, hole.part, others)]

    def _forget_selected(self) -> None:
        if self._selected:
            self._selected = []
            self.same.setChecked(False)

    def _show_pattern(self) -> None:
        if self.same.isChecked():
            highlight(self._offered)
        else:
            clear_highlight()
        self.reload()


def _has_diameter(face: Face) -> bool:
    """Whether a face is a hole or a shaft."""
    with suppress(ToleranceError):
        return pick_target(face).size is not None
    return False

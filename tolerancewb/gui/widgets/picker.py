# SPDX-License-Identifier: LGPL-2.1-or-later
"""The field that takes faces from the 3D view."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from tolerancewb.engine.convention import plain
from tolerancewb.engine.decimals import snap
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message
from tolerancewb.gui.messages import localised
from tolerancewb.gui.qt import QtWidgets, translate
from tolerancewb.gui.selection import FaceName, is_element
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.assembly.picks import pick_surface
from tolerancewb.model.shapes.geometry import Cone, Cylinder
from tolerancewb.model.shapes.targets import Target


class FaceField(QtWidgets.QWidget):
    """One face. While its button is down, the next pick goes here."""

    def __init__(self, cleared: Callable[[], object]) -> None:
        super().__init__()
        self._name: FaceName | None = None
        self.button, self.clear_button = QtWidgets.QPushButton(), QtWidgets.QToolButton()
        self.button.setCheckable(True)
        self.button.setAutoDefault(False)
        self.button.setToolTip(translate("Tolerance", "Press, then click a face in the 3D view"))
        policy = QtWidgets.QSizePolicy.Policy
        self.button.setSizePolicy(policy.Ignored, policy.Fixed)
        self.clear_button.setText("×")
        self.clear_button.setToolTip(translate("Tolerance", "Clear"))
        self.clear_button.clicked.connect(lambda: self.set_face(None))
        self.clear_button.clicked.connect(lambda: cleared())
        row = QtWidgets.QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.button, 1)
        row.addWidget(self.clear_button)
        self.set_face(None)

    def face(self) -> Face | None:
        """Return the face, unless there is none or its object is gone."""
        return self._name.face() if self._name else None

    def set_face(self, face: Face | None) -> None:
        """Take a face, or wait for one."""
        self._name = None if face is None else FaceName.of(face)
        text = translate("Tolerance", "Select a face") if face is None else _describe(face)
        self.button.setText(text.replace("&", "&&"))
        self.clear_button.setEnabled(face is not None)
        if face is None:
            self.button.setChecked(True)


def armed(fields: Sequence[FaceField]) -> FaceField:
    """Return the field that takes the next pick."""
    return next(field for field in fields if field.button.isChecked())


def _describe(face: Face) -> str:
    if not is_element(face):
        return str((face[0].getSubObject(face[1], retType=1) or face[0]).Label)
    try:
        located = pick_surface(face)
    except ToleranceError:
        return f"{face[0].Label}, {face[1].rpartition('.')[2]}"
    feature = located.feature
    if isinstance(feature, Cylinder) and Target.of(located.instance.part, feature).is_fillet:
        return f"{located.instance.label}, R{plain(snap(feature.diameter / 2))}"
    if isinstance(feature, Cylinder):
        return f"{located.instance.label}, ⌀{plain(snap(feature.diameter))}"
    if isinstance(feature, Cone):
        diameter = plain(snap(feature.diameter))
        return localised(Message("{}, cone ⌀{}", located.instance.label, diameter))
    element = f"Face{feature.faces[0]}"
    return f"{located.instance.label}, {element}"

# SPDX-License-Identifier: LGPL-2.1-or-later
"""What round faces leave open about a gap: axis or surface, and the direction."""

from __future__ import annotations

from collections.abc import Callable

from tolerancewb.gui.qt import QtWidgets, lay_out, translate
from tolerancewb.model.assembly.picks import Located
from tolerancewb.model.kinds.stack_up.tracing.gaps import Gap
from tolerancewb.model.shapes.geometry import Cylinder

Direction = tuple[float, float, float]
_AXES = {"X": (1.0, 0.0, 0.0), "Y": (0.0, 1.0, 0.0), "Z": (0.0, 0.0, 1.0)}


class GapOptions(QtWidgets.QWidget):
    """Shows each choice only for faces that leave it open."""

    def __init__(self, chosen: Callable[[bool | None, Direction | None], object]) -> None:
        super().__init__()
        self.measure, self.direction = QtWidgets.QComboBox(), QtWidgets.QComboBox()
        self.measure.setToolTip(
            translate("Tolerance", "Whether a round face counts by its axis or its flank")
        )
        self.direction.setToolTip(
            translate("Tolerance", "The direction in which the gap is measured")
        )
        self._chosen, self._other = chosen, (0.0, 0.0, 0.0)
        self._surfaces: bool | None = None
        self.measure.addItems([translate("Tolerance", "Axis"), translate("Tolerance", "Surface")])
        self._along = QtWidgets.QLabel(translate("Tolerance", "Direction"))
        label = QtWidgets.QLabel(translate("Tolerance", "Measure to"))
        row = lay_out(self, label, self.measure, self._along, self.direction)
        row.addStretch()
        self.measure.activated.connect(lambda index: self._choose(bool(index)))
        self.direction.activated.connect(lambda _: self._choose(self._surfaces))
        self.reset()

    def reset(self) -> None:
        """Go back to what the faces suggest."""
        self._surfaces = None
        self.direction.clear()
        self.direction.addItems([translate("Tolerance", "Automatic"), *_AXES])

    def offer_for(self, start: Located, end: Located) -> None:
        """Show the choices that matter for two features."""
        round_ends = [isinstance(located.feature, Cylinder) for located in (start, end)]
        self.setVisible(any(round_ends))
        for widget in (self._along, self.direction):
            widget.setVisible(all(round_ends))

    def show_gap(self, gap: Gap, *, stored: bool) -> None:
        """Show what is measured; for a stored gap also the direction that it was given."""
        surfaces = bool(gap.start.side or gap.end.side)
        self.measure.setCurrentIndex(int(surfaces))
        if not stored:
            return
        self.reset()
        self._surfaces = surfaces
        if gap.chosen is not None:
            self._other = (gap.direction.x, gap.direction.y, gap.direction.z)
            rounded = tuple(abs(round(part, 9)) for part in self._other)
            name = next((name for name, axis in _AXES.items() if axis == rounded), None)
            if name is None:
                name = translate("Tolerance", "As stored")
                self.direction.addItem(name)
            self.direction.setCurrentText(name)

    def _choose(self, surfaces: bool | None) -> None:
        self._surfaces = surfaces
        self._chosen(surfaces, [None, *_AXES.values(), self._other][self.direction.currentIndex()])

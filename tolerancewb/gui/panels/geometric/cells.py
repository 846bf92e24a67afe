# SPDX-License-Identifier: LGPL-2.1-or-later
"""The fields for the compartments of a frame."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from itertools import combinations

from tolerancewb.engine.geometric.frames import DatumReference, Modifier
from tolerancewb.gui.qt import QtWidgets, lay_out, translate
from tolerancewb.gui.widgets.pictures import modifier_icon
from tolerancewb.model.kinds.geometric.controls import controls_of
from tolerancewb.model.shapes.geometry import Cone, Cylinder, Plane, coaxial, coplanar
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.store import Kind


class ChoiceBox(QtWidgets.QComboBox):
    """One of some words. What was chosen comes back whenever it is among them."""

    def __init__(self, changed: Callable[[], object]) -> None:
        super().__init__()
        self.wanted: str | None = None
        self.setSizeAdjustPolicy(self.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMaxVisibleItems(20)
        self.activated.connect(lambda _: self._choose(changed))

    def offer(self, options: Mapping[str, str], default: str = "") -> None:
        """List a text for each word."""
        self.clear()
        for word, text in options.items():
            self.addItem(text, word)
        shown = self.wanted if self.wanted in options else default
        self.setCurrentIndex(max(0, self.findData(shown)))

    def value(self) -> str:
        """Return the word."""
        return str(self.currentData() or "")

    def _choose(self, changed: Callable[[], object]) -> None:
        self.wanted = self.value()
        changed()


class ModifierChoice(ChoiceBox):
    """Ⓜ, Ⓛ or neither."""

    def __init__(self, changed: Callable[[], object]) -> None:
        super().__init__(changed)
        self.setMinimumContentsLength(4)
        self.setToolTip(translate("Tolerance", "Maximum or least material requirement"))

    def allow(self, allowed: bool) -> None:
        """Show it, or else hide it and choose neither."""
        modifiers = list(Modifier) if allowed else []
        self.offer({"": "–", **{each.value: f"{each.value}MR" for each in modifiers}})
        for index, each in enumerate(modifiers, 1):
            self.setItemIcon(index, modifier_icon(each, self.palette().text().color().name()))
        self.setVisible(allowed)


class DatumCell(QtWidgets.QWidget):
    """A datum and its modifier."""

    def __init__(self, label: str, changed: Callable[[], object]) -> None:
        super().__init__()
        self.label = QtWidgets.QLabel(label)
        self.letters, self.modifier = ChoiceBox(changed), ModifierChoice(changed)
        self.letters.setToolTip(translate("Tolerance", "The datum that the zone is held to"))
        lay_out(self, self.letters, self.modifier).setStretch(0, 1)

    def load(self, datum: DatumReference | None) -> None:
        """Choose a stored datum, or none."""
        self.letters.wanted = "-".join(datum.letters) if datum else ""
        self.modifier.wanted = datum.modifier.value if datum and datum.modifier else ""

    def offer(self, options: Mapping[str, str], default: str = "") -> None:
        """List the datums. Without any, the row is hidden."""
        self.letters.offer({"": translate("Tolerance", "None"), **options}, default)
        self.setVisible(bool(options))
        self.label.setVisible(bool(options))

    def value(self) -> str:
        """Return the datum as the scripting interface takes it, or nothing."""
        letters, modifier = self.letters.value(), self.modifier.value()
        return f"{letters}({modifier})" if letters and modifier else letters


def datums_for(model: ToleranceModel, target: Target) -> dict[str, list[Target]]:
    """Return the features of each datum that a frame can name: the common ones, then the single."""
    found = controls_of(model).of_part(target.part, Kind.DATUM)
    single = {each.letter: each.target for each in found if each.letter and each.target}
    letters = sorted(single, key=lambda letter: (len(letter), letter))
    common = {
        f"{a}-{b}": [single[a], single[b]]
        for a, b in combinations(letters, 2)
        if _act_as_one(single[a], single[b])
    }
    return {**common, **{each: [single[each]] for each in letters if single[each] != target}}


def _act_as_one(first: Target, second: Target) -> bool:
    if len(first.surfaces) > 1 or len(second.surfaces) > 1:
        return False
    a, b = first.surfaces[0], second.surfaces[0]
    if isinstance(a, Plane) and isinstance(b, Plane):
        return coplanar(a, b)
    return isinstance(a, Cylinder | Cone) and isinstance(b, Cylinder | Cone) and coaxial(a, b)

# SPDX-License-Identifier: LGPL-2.1-or-later
"""What the two pages for interference fits share."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from tolerancewb.engine.fits.press.choice import PressFit
from tolerancewb.engine.fits.press.inputs import PARTS, InputError
from tolerancewb.engine.fits.press.materials import ROUGHNESS_UM, listed
from tolerancewb.engine.messages import sentences
from tolerancewb.engine.status import Status
from tolerancewb.gui.panels.base import Action
from tolerancewb.gui.panels.choose.page import Answer, TopicPage
from tolerancewb.gui.qt import QtWidgets, translate
from tolerancewb.gui.widgets.entries import ChoiceEntry, NumberEntry, TextEntry


class LoadedPage(TopicPage):
    """Load, sizes and materials, then under More what rarely changes.

    An empty field shows in grey the value that is used for it.
    """

    def build(self) -> None:
        self.number("torque", translate("Tolerance", "Torque"), "N·m")
        self.number("axial_force", translate("Tolerance", "Axial force"), "N")
        self.add_sizes()
        self.number("length", translate("Tolerance", "Length"), "mm")
        self.number("hub_outside", translate("Tolerance", "Hub outside ⌀"), "mm")
        self.materials: dict[str, ChoiceEntry] = {}
        for part, label in (
            ("hub", translate("Tolerance", "Hub material")),
            ("shaft", translate("Tolerance", "Shaft material")),
        ):
            self.materials[part] = self.choice(f"{part}_material", label, material_names())
            self.number(f"{part}_strength", translate("Tolerance", "Yield strength"), "MPa")
        self.designation = self.text("designation", translate("Tolerance", "Fit"), "")
        self.more = QtWidgets.QCheckBox(translate("Tolerance", "More"))
        self.more.setToolTip(translate("Tolerance", "Show the values that have defaults"))
        self.rows.addRow(self.more)
        self._add_folded()

    def _add_folded(self) -> None:
        """The rare fields have a form of their own: in Qt 5 a hidden row keeps its spacing."""
        usual, rows, fold = set(self.entries), self.rows, QtWidgets.QWidget()
        self.rows = QtWidgets.QFormLayout(fold)
        self.rows.setContentsMargins(0, 0, 0, 0)
        self.rows.setFieldGrowthPolicy(rows.fieldGrowthPolicy())
        self.add_more()
        self.rows = rows
        rows.addRow(fold)
        self._rare = [key for key in self.entries if key not in usual]
        self.more.toggled.connect(fold.setVisible)
        fold.hide()

    def add_sizes(self) -> None:
        """Add the fields that come before the length."""
        raise NotImplementedError

    def add_more(self) -> None:
        """Add the fields under More."""
        self.number("shaft_bore", translate("Tolerance", "Shaft bore ⌀"), "mm")
        self.number("friction", translate("Tolerance", "Friction μ"))
        self.number("safety", translate("Tolerance", "Safety on slip"))
        bases = {"hole": translate("Tolerance", "Hole"), "shaft": translate("Tolerance", "Shaft")}
        self.choice("basis", translate("Tolerance", "Basis"), bases)
        for key, whose in (("hub", translate("Tolerance", "Hub")), ("shaft", bases["shaft"])):
            self.number(f"{key}_modulus", f"{whose} E", "MPa")
            self.number(f"{key}_poisson", f"{whose} ν")
            self.number(f"{key}_roughness", f"{whose} Ra", "µm")

    def given(self, keys: Sequence[str]) -> dict[str, Any]:
        """Return what these fields hold, whether More is open or not."""
        found = {key: self.entries[key].get() for key in keys if key in self.entries}
        return {key: value for key, value in found.items() if value not in (None, "")}

    def hint(self, key: str, value: object) -> None:
        """Show what an empty field stands for."""
        entry = self.entries[key]
        if isinstance(entry, NumberEntry | TextEntry):
            entry.editor.setPlaceholderText(
                f"{value:g}" if isinstance(value, float) else str(value)
            )

    def hint_constants(self, values: Mapping[str, Any]) -> None:
        """Show the constants of the materials."""
        self.hint("designation", "")
        self.hint("shaft_bore", 0)
        for part in PARTS:
            row = listed(values.get(f"{part}_material", "steel"))
            for name in ("modulus", "poisson", "strength"):
                self.hint(f"{part}_{name}", values.get(f"{part}_{name}", row.get(name, "")))
            self.hint(f"{part}_roughness", ROUGHNESS_UM)
            self.entries[f"{part}_strength"].label.setText(
                translate("Tolerance", "Tensile strength")
                if row["brittle"]
                else translate("Tolerance", "Yield strength")
            )

    @contextmanager
    def beside_fields(self) -> Iterator[None]:
        """Show what the engine refuses at the field that it is about."""
        try:
            yield
        except InputError as error:
            if (entry := self.entries.get(error.key)) is None:
                raise
            if error.key in self._rare:
                self.more.setChecked(True)
            if (
                entry.get() is None
                and error.key != "friction"
                and error.message.template.startswith("Give")
            ):
                raise entry.missing() from error
            entry.refusal.refuse(error)
            raise

    def verdict(self, found: PressFit, attach: Action | None = None) -> Answer:
        """Turn a result into the page's answer."""
        fit = found.fit
        if fit:
            self.hint("designation", f"{fit.hole.tolerance_class}/{fit.shaft.tolerance_class}")
        status = Status.PASS if found.passed else Status.FAIL
        summary = sentences(found.failures) or found.summary
        return Answer(summary, found.working, (fit.hole, fit.shaft) if fit else (), status, attach)


def material_names() -> dict[str, str]:
    """Return the text for each of the engine's materials."""
    return {
        "steel": translate("Tolerance", "Steel"),
        "soft-grey-iron": translate("Tolerance", "Grey iron HT150, HT200"),
        "grey-iron": translate("Tolerance", "Grey iron HT250, HT300"),
        "malleable-iron": translate("Tolerance", "Malleable iron"),
        "ductile-iron": translate("Tolerance", "Ductile iron"),
        "bronze": translate("Tolerance", "Bronze"),
        "brass": translate("Tolerance", "Brass"),
        "aluminium": translate("Tolerance", "Aluminium alloy"),
        "magnesium": translate("Tolerance", "Magnesium alloy"),
        "other": translate("Tolerance", "Other"),
    }

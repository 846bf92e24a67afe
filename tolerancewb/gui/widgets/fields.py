# SPDX-License-Identifier: LGPL-2.1-or-later
"""Fields for lengths, requirements and designations."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from decimal import Decimal

from tolerancewb.engine.catalogue import languages
from tolerancewb.engine.convention import MM_PER_INCH, Unit, exact_inches, plain
from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.normalise import normalise
from tolerancewb.gui.messages import localised, user_convention
from tolerancewb.gui.qt import QtGui, QtWidgets, translate
from tolerancewb.gui.widgets.labels import MissingInputError, Refusal

_LENGTH = re.compile(r'([+-]?) ?([0-9]+(?:[.,][0-9]*)?|[.,][0-9]+) ?(mm|um|in|"|)')
_UNITS_MM = {"mm": Decimal(1), "um": Decimal("0.001"), "in": MM_PER_INCH, '"': MM_PER_INCH}
_LANGUAGE_VOCABULARY = {"en": "English", "de": "Deutsch", "zh-CN": "简体中文"}


def length_mm(text: str, bare_unit: str = "mm") -> Decimal:
    """Read a length exactly, or refuse it."""
    match = _LENGTH.fullmatch(normalise(text))
    if match is None:
        raise ToleranceError(Message("“{}” is not a length such as 0.12, 20 µm or 0.005 in", text))
    sign, number, unit = match.groups()
    return exact(Decimal(sign + number.replace(",", ".")) * _UNITS_MM[unit or bare_unit])


def with_point(text: str) -> str:
    """Write a typed number as the engine reads it."""
    return text.strip().replace(",", ".").replace("−", "-")


class NumberField(QtWidgets.QLineEdit):
    """A plain number, which has a default while the field is empty."""

    def __init__(self, default: float) -> None:
        super().__init__()
        self._default = default
        self.setPlaceholderText(f"{default:g}")

    def value(self) -> float:
        """Return the number, or refuse it."""
        return float(exact(with_point(self.text()) or self._default))

    def set_value(self, value: float) -> None:
        """Show a number with all its digits."""
        self.setText(f"{value:.15g}")


class LengthField(QtWidgets.QLineEdit):
    """A length that may be left empty. Point and comma both mark the decimals, in any locale.

    FreeCAD's own quantity box rounds the value to the decimals that it displays.
    """

    unit = "mm"
    """That of a bare number. Whoever changes it shows it beside the field."""

    def value_mm(self) -> Decimal | None:
        """Return exactly what was typed, or refuse it."""
        text = self.text().strip()
        return length_mm(text, self.unit) if text else None

    def set_value_mm(self, value_mm: Decimal | None) -> None:
        """Show a length with all its digits."""
        if value_mm is None or self.unit == "mm":
            self.setText("" if value_mm is None else plain(value_mm))
        elif (inches := exact_inches(value_mm)) is None:
            self.setText(f"{plain(value_mm)} {Unit.MILLIMETRE.value}")
        else:
            self.setText(plain(inches))


class RequirementField(QtWidgets.QWidget):
    """A minimum and a maximum, either of which may stay empty."""

    def __init__(self, changed: Callable[[], object]) -> None:
        super().__init__()
        self.minimum, self.maximum, self.refusal = LengthField(), LengthField(), Refusal()
        self.minimum.setPlaceholderText(translate("Tolerance", "minimum"))
        self.maximum.setPlaceholderText(translate("Tolerance", "maximum"))
        self.setToolTip(
            translate("Tolerance", "The range that passes. A number may end in mm, µm or in")
        )
        self._offered = ("", "")
        row = QtWidgets.QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        unit = user_convention().unit.value
        for field, after in ((self.minimum, "…"), (self.maximum, unit)):
            field.unit = unit
            field.textChanged.connect(lambda _: changed())
            row.addWidget(field)
            row.addWidget(QtWidgets.QLabel(after))

    def value(self) -> Requirement:
        """Return the requirement, or refuse it beside the field."""
        with self.refusal.guard():
            return Requirement(self.minimum.value_mm(), self.maximum.value_mm())

    def offer(self, requirement: Requirement) -> None:
        """Fill the field in, unless the user has."""
        if (self.minimum.text(), self.maximum.text()) == self._offered:
            self.minimum.set_value_mm(requirement.minimum_mm)
            self.maximum.set_value_mm(requirement.maximum_mm)
            self._offered = (self.minimum.text(), self.maximum.text())


class DesignationField(QtWidgets.QComboBox):
    """Takes any designation, and lists the recommended ones."""

    def __init__(self, example: str, changed: Callable[[], object]) -> None:
        super().__init__()
        self.refusal = Refusal()
        self._example = self._offered = ""
        self._editor = QtWidgets.QLineEdit()
        self.set_example(example)
        self.setLineEdit(self._editor)
        self.setCompleter(None)  # type: ignore[arg-type]  # it would turn a typed h7 into H7
        self.setInsertPolicy(QtWidgets.QComboBox.InsertPolicy.NoInsert)
        self.setDuplicatesEnabled(True)  # or Enter swaps the text for an item in another case
        self.setMaxVisibleItems(20)
        self.editTextChanged.connect(lambda _: changed())

    def set_example(self, example: str) -> None:
        """Choose what the field shows while it is empty, and what it asks for."""
        self._example = example
        self._editor.setPlaceholderText(example)
        self.setToolTip(localised(Message("Such as {}. Numbers are in mm", example)))

    def value(self) -> str:
        """Return the text, or ask for one."""
        if not self.currentText().strip():
            raise MissingInputError(Message("Type a designation, such as {}", self._example))
        return self.currentText()

    def offer(self, text: str, choices: Sequence[str], bold: Sequence[str] = ()) -> None:
        """List the choices, and fill the field in unless the user has."""
        if self.currentText() in ("", self._offered):
            self._offered = text
        else:
            text = self.currentText()
        font = QtGui.QFont(self.font())
        font.setBold(True)
        model = QtGui.QStandardItemModel(self)
        for choice in choices:
            item = QtGui.QStandardItem(choice)
            if choice in bold:
                item.setFont(font)
            model.appendRow(item)
        self.setModel(model)
        self.setCurrentIndex(self.findText(text))
        self.setEditText(text)


class LanguageField(QtWidgets.QComboBox):
    """The languages that the workbench can write, each by its own name."""

    def __init__(self, code: str) -> None:
        super().__init__()
        for each in languages():
            self.addItem(_LANGUAGE_VOCABULARY.get(each, each), each)
        self.set_code(code)

    def code(self) -> str:
        """Return the chosen language, such as ``de``."""
        return str(self.currentData())

    def set_code(self, code: str) -> None:
        """Choose a language, or English if there is no translation for it."""
        self.setCurrentIndex(max(0, self.findData(code)))

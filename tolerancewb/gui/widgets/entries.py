# SPDX-License-Identifier: LGPL-2.1-or-later
"""Labelled fields that the model fills in until the user types over them."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from decimal import Decimal

from tolerancewb.engine.convention import plain
from tolerancewb.engine.decimals import exact
from tolerancewb.engine.messages import Message
from tolerancewb.gui.qt import QtWidgets
from tolerancewb.gui.widgets.fields import length_mm, with_point
from tolerancewb.gui.widgets.labels import MissingInputError, Refusal

Offered = Decimal | float | str | None


class FormEntry(QtWidgets.QWidget):
    """A row of a form."""

    def __init__(self, label: str, editor: QtWidgets.QWidget, unit: str = "") -> None:
        super().__init__()
        self.label, self.refusal = QtWidgets.QLabel(label), Refusal()
        self.is_in_use = True
        row = QtWidgets.QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(editor, 1)
        if unit:
            row.addWidget(QtWidgets.QLabel(unit))

    def use(self, in_use: bool) -> None:
        """Show or hide the row."""
        self.is_in_use = in_use
        self.setVisible(in_use)
        self.label.setVisible(in_use)

    def get(self) -> object:
        """Return its content, ``None`` while it is empty, or refuse it beside the field."""
        raise NotImplementedError

    def offer(self, value: Offered) -> None:
        """Fill it in, unless the user has."""
        raise NotImplementedError

    def missing(self) -> MissingInputError:
        """Ask for it, beside the field."""
        error = MissingInputError(Message("Fill in: {}", self.label.text()))
        self.refusal.refuse(error)
        return error


class _Typed(FormEntry):
    def __init__(self, label: str, unit: str, hint: str, changed: Callable[[], object]) -> None:
        editor = QtWidgets.QLineEdit()
        super().__init__(label, editor, unit)
        self.editor, self._offered = editor, ""
        editor.setPlaceholderText(hint)
        editor.textChanged.connect(lambda _: changed())

    def offer(self, value: Offered) -> None:
        if self.editor.text() == self._offered:
            is_number = isinstance(value, Decimal | float | int)
            self._offered = (
                plain(exact(value)) if value is not None and is_number else str(value or "")
            )
            self.editor.setText(self._offered)


class NumberEntry(_Typed):
    """A number in a fixed unit. A length in millimetres may also be typed in µm or inches."""

    def __init__(
        self, label: str, unit: str, default: float | None, changed: Callable[[], object]
    ) -> None:
        super().__init__(label, unit, "" if default is None else f"{default:g}", changed)
        self._is_length, self._default = unit == "mm", default

    def get(self) -> float | None:
        typed = self.editor.text().strip()
        if not typed:
            return self._default
        with self.refusal.guard():
            return float(length_mm(typed) if self._is_length else exact(with_point(typed)))

    def value(self) -> float:
        """Return the number, or ask for one."""
        number = self.get()
        if number is None:
            raise self.missing()
        return number


class TextEntry(_Typed):
    """Text that the engine reads."""

    def __init__(self, label: str, example: str, changed: Callable[[], object]) -> None:
        super().__init__(label, "", example, changed)

    def get(self) -> str | None:
        return self.editor.text().strip() or None

    def value(self) -> str:
        """Return the text, or ask for it."""
        text = self.get()
        if text is None:
            raise self.missing()
        return text


class ChoiceEntry(FormEntry):
    """One of some options."""

    def __init__(
        self, label: str, options: Mapping[str, str], changed: Callable[[], object]
    ) -> None:
        editor = QtWidgets.QComboBox()
        super().__init__(label, editor)
        self.editor, self._is_chosen = editor, False
        editor.setSizeAdjustPolicy(editor.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.set_options(options)
        editor.activated.connect(lambda _: self._choose(changed))

    def set_options(self, options: Mapping[str, str]) -> None:
        """Replace the options. One that the user chose stays chosen while it is among them."""
        chosen = self.get() if self._is_chosen else None
        self.editor.clear()
        for word, text in options.items():
            self.editor.addItem(text, word)
        self.editor.setCurrentIndex(max(0, self.editor.findData(chosen)))

    def get(self) -> str | None:
        word: str | None = self.editor.currentData()
        return word

    def value(self) -> str:
        """Return the engine's word for the option."""
        return self.get() or ""

    def offer(self, value: Offered) -> None:
        if not self._is_chosen and (index := self.editor.findData(value)) >= 0:
            self.editor.setCurrentIndex(index)

    def _choose(self, changed: Callable[[], object]) -> None:
        self._is_chosen = True
        changed()

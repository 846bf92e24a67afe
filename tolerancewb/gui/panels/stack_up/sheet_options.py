# SPDX-License-Identifier: LGPL-2.1-or-later
"""The choices that say how a stack-up file is read."""

from __future__ import annotations

from collections.abc import Callable

from tolerancewb.engine.chains.sheets.records import flag
from tolerancewb.engine.messages import Message
from tolerancewb.gui.messages import localised
from tolerancewb.gui.qt import QtWidgets, translate

_LIST_PX = 100
_CODE_PAGES = ("cp1250", "cp1251", "cp1252", "cp1253", "cp1254", "gbk", "big5", "cp932", "cp949")


class SheetOptionFields(QtWidgets.QWidget):
    """One list for each option of ``read_chain``. A list appears when a message names it."""

    def __init__(self, changed: Callable[[], None]) -> None:
        super().__init__()
        self._rows = QtWidgets.QFormLayout(self)
        self._rows.setContentsMargins(0, 0, 0, 0)
        self._changed = changed
        self.lists: dict[str, QtWidgets.QComboBox] = {}
        self._add(
            "unsigned_lower",
            translate("Tolerance", "Unsigned lower"),
            minus=translate("Tolerance", "minus: 0.02 is -0.02"),
            plus=translate("Tolerance", "plus: 0.02 is +0.02"),
        )
        self._add(
            "negative_nominal",
            translate("Tolerance", "Negative nominal"),
            size=translate("Tolerance", "size: deviations belong to 20"),
            signed=translate("Tolerance", "signed: deviations belong to -20"),
        )
        self._add(
            "bare_tolerance",
            translate("Tolerance", "Bare tolerance"),
            half=translate("Tolerance", "half: 0.1 is ±0.1"),
            whole=translate("Tolerance", "whole: 0.1 is ±0.05"),
        )
        self._add("encoding", translate("Tolerance", "Encoding"), **{n: n for n in _CODE_PAGES})
        self.reset()

    def values(self) -> dict[str, str | None]:
        """Return the options as keyword arguments."""
        return {option: box.currentData() for option, box in self.lists.items()}

    def reset(self) -> None:
        """Choose nothing and show nothing, as for a new file."""
        for box in self.lists.values():
            box.setCurrentIndex(0)
            box.hide()
            self._rows.labelForField(box).hide()
        self.hide()

    def offer(self, *messages: Message) -> None:
        """Show the lists of the options that a refusal or a warning names."""
        for option, box in self.lists.items():
            if any(flag(option) in message for message in messages):
                for widget in (self, box, self._rows.labelForField(box)):
                    widget.show()

    def _add(self, option: str, label: str, **choices: str) -> None:
        box = self.lists[option] = QtWidgets.QComboBox()
        box.addItem(translate("Tolerance", "As the file shows"), None)
        for value, text in choices.items():
            box.addItem(text, value)
        box.setToolTip(localised(Message("The option {}", flag(option))))
        box.setMinimumWidth(_LIST_PX)
        box.activated.connect(lambda _: self._changed())
        self._rows.addRow(label, box)

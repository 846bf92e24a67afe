# SPDX-License-Identifier: LGPL-2.1-or-later
"""Fields for temperatures and expansion. Point and comma both mark the decimals."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from decimal import Decimal

from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.thermal import read_expansion, read_rise, read_temperatures
from tolerancewb.gui.qt import QtWidgets, translate
from tolerancewb.model.storage.part_settings import PartSettings

_BETWEEN_TEMPERATURES = re.compile(r"(?:[\s;…]|\.\.+|,(?!\d)|°?C|°)+")
_AMBIGUOUS = re.compile(r",\d\d")


class TemperaturesField(QtWidgets.QLineEdit):
    """A list of temperatures in °C."""

    def __init__(self, temperatures: Iterable[float], changed: Callable[[], object]) -> None:
        super().__init__("; ".join(f"{value:.15g}" for value in temperatures))
        self.setPlaceholderText("-20; 80")
        self.textChanged.connect(lambda _: changed())

    def value(self) -> tuple[Decimal, ...]:
        """Return the temperatures, or refuse them."""
        words = list(filter(None, _BETWEEN_TEMPERATURES.split(self.text())))
        for word in filter(_AMBIGUOUS.search, words):
            raise ToleranceError(
                Message("“{}” may be one temperature or two. Use a point or a semicolon", word)
            )
        return read_temperatures(map(_number, words))


class ThermalFields:
    """A part's own coefficient and rise, either of which may stay empty."""

    def __init__(self, record: PartSettings | None, changed: Callable[[], object]) -> None:
        self.expansion, self.rise = QtWidgets.QLineEdit(), QtWidgets.QLineEdit()
        if record is not None and record.UseExpansion:
            self.expansion.setText(f"{record.Expansion:.15g}")
        if record is not None and record.TemperatureRise:
            self.rise.setText(f"{record.TemperatureRise:.15g}")
        self.expansion.setToolTip(
            translate("Tolerance", "In µm/(m·K): about 12 for steel and 23 for aluminium")
        )
        self.rise.setToolTip(
            translate("Tolerance", "How much warmer than the operating temperature it runs, in K")
        )
        self._stored = self._texts()
        for field in (self.expansion, self.rise):
            field.textChanged.connect(lambda _: changed())

    def value(self) -> tuple[Decimal | None, Decimal]:
        """Return the coefficient, if one is typed, and the rise; or refuse them."""
        expansion, rise = map(_number, self._texts())
        return read_expansion(expansion) if expansion else None, read_rise(rise or 0)

    def is_changed(self) -> bool:
        """Whether the user has typed something else than is stored."""
        return self._texts() != self._stored

    def _texts(self) -> tuple[str, str]:
        return self.expansion.text().strip(), self.rise.text().strip()


def _number(text: str) -> str:
    return text.replace(",", ".").replace("−", "-")

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Surface roughness as a value and as text."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal

from tolerancewb.engine.characters import folded
from tolerancewb.engine.convention import plain
from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import DesignationError
from tolerancewb.engine.geometric.frames import MAX_TEXT
from tolerancewb.engine.messages import Message

_LARGEST_UM = 1600
_TEXT = re.compile(r"(r[az])?\s*[=≤]?\s*([0-9]{0,9}[.,]?[0-9]{1,9})\s*(?:[μu]m|мкм)?")


@dataclass(frozen=True)
class Roughness:
    """An upper limit of roughness."""

    value_um: Decimal
    parameter: str = "Ra"

    def __str__(self) -> str:
        return f"{self.parameter} {plain(self.value_um)}"

    @classmethod
    def read(cls, value: float | str | Decimal) -> Roughness:
        """Read ``0.8``, ``Ra 0,8`` or ``Rz 6.3 µm``."""
        text = value if isinstance(value, str) else plain(exact(value, Message("A roughness")))
        match = (
            _TEXT.fullmatch(folded(text).lower().replace("а", "a"))
            if len(text) <= MAX_TEXT
            else None
        )
        number = Decimal(match[2].replace(",", ".")) if match else Decimal(0)
        if match is None or not 0 < number <= _LARGEST_UM:
            raise DesignationError(
                Message(
                    "“{}” is not a roughness such as Ra 0.8, above 0 and up to {} µm",
                    text[:40],
                    _LARGEST_UM,
                )
            )
        return cls(number, (match[1] or "Ra").capitalize())

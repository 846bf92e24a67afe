# SPDX-License-Identifier: LGPL-2.1-or-later
"""How a handbook result came about, as plain text that every output can show."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from typing import Any


@dataclass(frozen=True)
class WorkingLine:
    """One line of a calculation."""

    label: str
    value: str
    """With its unit."""
    formula: str = ""
    """Or the table that the value is from."""


@dataclass(frozen=True)
class Working:
    """A calculation, and the standard that it follows."""

    standard: str
    """With its edition."""
    steps: tuple[WorkingLine, ...]
    warnings: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        """Return the keys that it adds to a result's JSON form."""
        return {
            "standard": self.standard,
            "working": [asdict(step) for step in self.steps],
            "warnings": list(self.warnings),
        }

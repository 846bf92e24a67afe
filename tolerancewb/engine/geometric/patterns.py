# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a check found of a pattern of pins or bolts."""

from __future__ import annotations

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, ClassVar

from tolerancewb.engine.messages import NOTHING, Message
from tolerancewb.engine.status import PATTERNS, ObjectId, Status, Topic
from tolerancewb.engine.working import Working


@dataclass(frozen=True)
class PatternResult:
    """Equal joints between two parts. One that cannot be decided is broken."""

    topic: ClassVar[Topic] = PATTERNS
    name: str
    parts: tuple[str, ...]
    count: int
    status: Status
    message: Message = NOTHING
    """Why it fails and what would pass, or what is needed to decide it."""
    summary: Message = NOTHING
    kind: str = ""
    """``pin``, ``fixed`` or ``floating``; empty if that is not known."""
    margin_mm: Decimal | None = None
    """The clearance that is left in the worst case, on the diameter."""
    working: Working | None = None
    assumptions: tuple[str, ...] = ()
    owner: ObjectId | None = field(default=None, compare=False)

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {
            "name": self.name,
            "parts": list(self.parts),
            "count": self.count,
            "status": self.status.value,
            "message": self.message,
            "summary": self.summary,
            "kind": self.kind or None,
            "margin": None if self.margin_mm is None else float(self.margin_mm) + 0.0,
            "assumptions": list(self.assumptions),
            "working": self.working.to_dict()["working"] if self.working else [],
        }

# SPDX-License-Identifier: LGPL-2.1-or-later
"""A stored cone or cone fit as a check found it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from tolerancewb.engine.fits.cones.fit import ConeFit
from tolerancewb.engine.fits.cones.tolerance import ToleratedCone
from tolerancewb.engine.messages import NOTHING, Message
from tolerancewb.engine.status import CONE_FITS, CONES, ObjectId, Status, Topic


@dataclass(frozen=True)
class ConeResult:
    """``found`` is ``None`` when it is broken."""

    name: str
    parts: tuple[str, ...]
    """The cone's part, or those of the inner and the outer cone."""
    found: ToleratedCone | ConeFit | None
    problem: Message = NOTHING
    owner: ObjectId | None = field(default=None, compare=False)

    @property
    def topic(self) -> Topic:
        return CONE_FITS if len(self.parts) == 2 else CONES

    @property
    def message(self) -> Message:
        """Why it fails or is broken."""
        return self.found.failure if isinstance(self.found, ConeFit) else self.problem

    @property
    def status(self) -> Status:
        if self.found is None:
            return Status.BROKEN
        return Status.FAIL if self.message else Status.PASS

    @property
    def summary(self) -> Message:
        """What it is, in one line."""
        if isinstance(self.found, ConeFit):
            return Message(
                "{}, fixed by {}. {}", self.found, self.found.fixed_by, self.found.summary
            )
        return Message("{} on {}", self.found, self.parts[0]) if self.found else ""

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {
            "name": self.name,
            "status": self.status.value,
            "message": self.message,
            "parts": list(self.parts),
            **(self.found.to_dict() if self.found else {}),
        }

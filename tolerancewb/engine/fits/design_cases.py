# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a fit was chosen for, such as a torque, so that every check can verify it again."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from importlib import import_module
from typing import Any

from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.fits.clearance import Fit
from tolerancewb.engine.messages import Message
from tolerancewb.engine.working import Working

_TOPICS = {
    "press": "tolerancewb.engine.fits.press.design_case",
    "bearing": "tolerancewb.engine.fits.bearings.design_case",
    "matched": "tolerancewb.engine.fits.matched",
}
"""Each module has ``assess(inputs, joint, fit) -> Assessment``."""


@dataclass(frozen=True)
class Engagement:
    """The sizes of a hole and its shaft as they are assembled in a model."""

    diameter_mm: Decimal
    length_mm: Decimal | None = None
    """``None`` if the shaft does not sit in the hole."""
    hub_outside_mm: Decimal | None = None
    """Where the wall is thinnest. ``None`` if it was not measured, or the model does not tell."""
    shaft_bore_mm: Decimal | None = None
    """Likewise; zero for a solid shaft."""
    thickest_mm: tuple[Decimal, Decimal] | None = None
    """The same two where the walls are thickest."""
    is_interrupted: bool = False
    materials: tuple[Mapping[str, Any], Mapping[str, Any]] = ({}, {})
    """What the materials of the hub and the shaft state, such as ``modulus`` and ``strength``."""


@dataclass(frozen=True)
class Assessment:
    """Whether a fit does its duty."""

    working: Working
    failures: tuple[str, ...] = ()


@dataclass(frozen=True)
class DesignCase:
    """A topic, and its inputs as JSON values."""

    topic: str
    inputs: Mapping[str, Any]

    @property
    def needs_walls(self) -> bool:
        """Whether its joint must come with walls and materials, which take time to read."""
        return self.topic == "press"

    def assess(self, joint: Engagement, fit: Fit) -> Assessment:
        """Verify a fit, or refuse inputs that its standard does not cover."""
        found: Assessment = import_module(_TOPICS[self.topic]).assess(self.inputs, joint, fit)
        return found

    def to_text(self) -> str:
        """Return the stored form."""
        return json.dumps({"topic": self.topic, **self.inputs})

    @classmethod
    def from_text(cls, text: str) -> DesignCase | None:
        """Read the stored form, which is empty for none."""
        if not text.strip():
            return None
        try:
            inputs = dict(json.loads(text))
            topic = inputs.pop("topic")
            _TOPICS[topic]
        except (ValueError, KeyError, TypeError):
            raise ToleranceError(
                Message("What it was chosen for is stored damaged. Choose it again")
            ) from None
        return cls(topic, inputs)

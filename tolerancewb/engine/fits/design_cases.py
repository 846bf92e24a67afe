# SPDX-License-Identifier: LGPL-2.1-or-later
"""The load or service conditions that a fit was chosen for. Every check verifies them again."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.fits import matched
from tolerancewb.engine.fits.assessment import Assessment, Engagement
from tolerancewb.engine.fits.bearings import design_case as bearing
from tolerancewb.engine.fits.bearings.service import Service
from tolerancewb.engine.fits.press import design_case as press
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.fit import Fit

_VERIFIERS: dict[str, Callable[[Mapping[str, Any], Engagement, Fit], Assessment]] = {
    "press": press.assess,
    bearing.TOPIC: bearing.assess,
    matched.TOPIC: matched.assess,
}


@dataclass(frozen=True)
class DesignCase:
    """The conditions of a press fit, a bearing seat or a matched fit, as JSON values."""

    topic: str
    inputs: Mapping[str, Any]

    @property
    def needs_walls(self) -> bool:
        """Whether its joint must come with walls and materials, which take time to read."""
        return self.topic == "press"

    def assess(self, joint: Engagement, fit: Fit) -> Assessment:
        """Verify a fit, or refuse inputs that its standard does not cover."""
        return _VERIFIERS[self.topic](self.inputs, joint, fit)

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
            _VERIFIERS[topic]
        except (ValueError, KeyError, TypeError):
            raise ToleranceError(
                Message("What it was chosen for is stored damaged. Choose it again")
            ) from None
        return cls(topic, inputs)


def bearing_case(seat: str, service: Service) -> DesignCase:
    """Return the design case of a bearing's ``shaft`` or ``housing``."""
    return DesignCase(bearing.TOPIC, {"seat": seat, **service.to_dict()})

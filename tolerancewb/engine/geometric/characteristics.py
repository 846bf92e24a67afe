# SPDX-License-Identifier: LGPL-2.1-or-later
"""The fourteen characteristics of ISO 1101, and what a frame for each may hold."""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import Enum
from functools import cached_property

from tolerancewb.engine.convention import DEFAULT
from tolerancewb.engine.errors import DesignationError
from tolerancewb.engine.messages import Message


class Family(str, Enum):
    """What a characteristic controls."""

    FORM = "form"
    PROFILE = "profile"
    ORIENTATION = "orientation"
    LOCATION = "location"
    RUNOUT = "run-out"


class Need(Enum):
    """Whether a part of a frame is ruled out, allowed or required."""

    NEVER = "never"
    OPTIONAL = "optional"
    ALWAYS = "always"


@dataclass(frozen=True)
class Characteristic:
    """What the first compartment of a frame names."""

    text: Message
    """Its name for people."""
    symbol: str
    family: Family
    datum: Need
    diameter: Need
    takes_material: bool
    """Whether Ⓜ or Ⓛ may follow its value."""

    @cached_property
    def name(self) -> str:
        """Its name in files and scripts."""
        return self.text.shown(DEFAULT)

    def __str__(self) -> Message:
        return self.text


SURFACE_PROFILE_KEY = "surface profile"
CIRCULAR_RUNOUT_KEY = "circular run-out"
TOTAL_RUNOUT_KEY = "total run-out"
_NO, _MAY, _MUST = Need.NEVER, Need.OPTIONAL, Need.ALWAYS
CHARACTERISTICS = (
    Characteristic(Message("straightness"), "⏤", Family.FORM, _NO, _MAY, True),
    Characteristic(Message("flatness"), "⏥", Family.FORM, _NO, _NO, True),
    Characteristic(Message("roundness"), "○", Family.FORM, _NO, _NO, False),
    Characteristic(Message("cylindricity"), "⌭", Family.FORM, _NO, _NO, False),
    Characteristic(Message("line profile"), "⌒", Family.PROFILE, _MAY, _NO, False),
    Characteristic(Message("surface profile"), "⌓", Family.PROFILE, _MAY, _NO, False),
    Characteristic(Message("parallelism"), "∥", Family.ORIENTATION, _MUST, _MAY, True),
    Characteristic(Message("perpendicularity"), "⟂", Family.ORIENTATION, _MUST, _MAY, True),
    Characteristic(Message("angularity"), "∠", Family.ORIENTATION, _MUST, _MAY, True),
    Characteristic(Message("position"), "⌖", Family.LOCATION, _MAY, _MAY, True),
    Characteristic(Message("coaxiality"), "◎", Family.LOCATION, _MUST, _MUST, True),
    Characteristic(Message("symmetry"), "⌯", Family.LOCATION, _MUST, _NO, True),
    Characteristic(Message("circular run-out"), "↗", Family.RUNOUT, _MUST, _NO, False),
    Characteristic(Message("total run-out"), "⌰", Family.RUNOUT, _MUST, _NO, False),
)
_SYNONYM_VOCABULARY = {
    "circularity": "roundness",
    "profile of a line": "line profile",
    "profile of a surface": "surface profile",
    "profile": "surface profile",
    "//": "parallelism",
    "⊥": "perpendicularity",
    "squareness": "perpendicularity",
    "true position": "position",
    "concentricity": "coaxiality",
    "run-out": "circular run-out",
    "radial run-out": "circular run-out",
    "axial run-out": "circular run-out",
}


def characteristic(name: str) -> Characteristic:
    """Return the characteristic with this name or symbol, in any case and with any hyphens."""
    wanted = _bare(str(name))
    wanted = next(
        (_bare(own) for other, own in _SYNONYM_VOCABULARY.items() if _bare(other) == wanted), wanted
    )
    for each in CHARACTERISTICS:
        if wanted in (_bare(each.name), each.symbol):
            return each
    known = ", ".join(each.name for each in CHARACTERISTICS)
    raise DesignationError(
        Message("“{}” is not a geometric characteristic. They are: {}", str(name)[:40], known)
    )


def _bare(name: str) -> str:
    return re.sub(r"[\s_\-‐-―\ufe0e\ufe0f]", "", name).lower()

# SPDX-License-Identifier: LGPL-2.1-or-later
"""The fourteen characteristics of ISO 1101, and what a frame for each may hold."""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import Enum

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

    name: str
    symbol: str
    family: Family
    datum: Need
    diameter: Need
    takes_material: bool
    """Whether Ⓜ or Ⓛ may follow its value."""

    def __str__(self) -> str:
        return self.name


_NO, _MAY, _MUST = Need.NEVER, Need.OPTIONAL, Need.ALWAYS
CHARACTERISTICS = (
    Characteristic("straightness", "⏤", Family.FORM, _NO, _MAY, True),
    Characteristic("flatness", "⏥", Family.FORM, _NO, _NO, True),
    Characteristic("roundness", "○", Family.FORM, _NO, _NO, False),
    Characteristic("cylindricity", "⌭", Family.FORM, _NO, _NO, False),
    Characteristic(Message("line profile"), "⌒", Family.PROFILE, _MAY, _NO, False),
    Characteristic(Message("surface profile"), "⌓", Family.PROFILE, _MAY, _NO, False),
    Characteristic("parallelism", "∥", Family.ORIENTATION, _MUST, _MAY, True),
    Characteristic("perpendicularity", "⟂", Family.ORIENTATION, _MUST, _MAY, True),
    Characteristic("angularity", "∠", Family.ORIENTATION, _MUST, _MAY, True),
    Characteristic("position", "⌖", Family.LOCATION, _MAY, _MAY, True),
    Characteristic("coaxiality", "◎", Family.LOCATION, _MUST, _MUST, True),
    Characteristic("symmetry", "⌯", Family.LOCATION, _MUST, _NO, True),
    Characteristic(Message("circular run-out"), "↗", Family.RUNOUT, _MUST, _NO, False),
    Characteristic(Message("total run-out"), "⌰", Family.RUNOUT, _MUST, _NO, False),
)
_OTHER_NAMES = {
    "circularity": "roundness",
    "profile of a line": Message("line profile"),
    "profile of a surface": Message("surface profile"),
    "profile": Message("surface profile"),
    "//": "parallelism",
    "⊥": "perpendicularity",
    "squareness": "perpendicularity",
    "true position": "position",
    "concentricity": "coaxiality",
    "run-out": Message("circular run-out"),
    "radial run-out": Message("circular run-out"),
    "axial run-out": Message("circular run-out"),
}


def characteristic(name: str) -> Characteristic:
    """Return the characteristic with this name or symbol, in any case and with any hyphens."""
    wanted = _bare(str(name))
    wanted = next(
        (_bare(own) for other, own in _OTHER_NAMES.items() if _bare(other) == wanted), wanted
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

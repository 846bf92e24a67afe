# SPDX-License-Identifier: LGPL-2.1-or-later
"""Messages in the user's language and units."""

from __future__ import annotations

from functools import cache

import FreeCADGui
from FreeCAD import Units

from tolerancewb.engine.catalogue import languages
from tolerancewb.engine.convention import Convention, Unit
from tolerancewb.engine.messages import Message, shown

_IMPERIAL_SCHEMAS = (2, 3, 5, 7)  # US customary, imperial decimal, building US, civil engineering
_MM_DECIMALS = 3


def user_convention() -> Convention:
    """Return the convention that FreeCAD's language and unit system stand for.

    FreeCAD's number of decimals is ignored, since it would round a tolerance away.
    """
    return _convention(FreeCADGui.getLocale(), Units.getSchema() in _IMPERIAL_SCHEMAS)


def localised(text: Message) -> str:
    """Write one message for the user. A list of them takes ``user_convention()`` once."""
    return shown(text, user_convention())


@cache
def _convention(locale: str, is_imperial: bool) -> Convention:
    code = FreeCADGui.supportedLocales().get(locale)
    return Convention(
        unit=Unit.INCH if is_imperial else Unit.MILLIMETRE,
        decimals=_MM_DECIMALS,
        language=code if code and code in languages() else "en",
    )

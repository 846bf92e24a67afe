# SPDX-License-Identifier: LGPL-2.1-or-later
"""Messages in the user's language and units."""

from __future__ import annotations

import FreeCADGui

from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.convention import Convention, Unit
from tolerancewb.engine.messages import shown
from tolerancewb.gui.units import length_unit

_MM_DECIMALS = 3


def user_convention() -> Convention:
    """Return the convention that FreeCAD's language and unit system stand for."""
    language = FreeCADGui.supportedLocales().get(FreeCADGui.getLocale(), "en")
    return Convention(unit=Unit(length_unit()), decimals=_MM_DECIMALS, language=language)


def localised(text: str) -> str:
    """Write a message for the user. Any other text stays as it is."""
    return shown(text, user_convention())


def link_name(link: Link) -> str:
    """Write a name that was made from a part's label. One that the user typed stays."""
    return localised(link.name)

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Reads the language that a script or the command line asks for."""

from __future__ import annotations

from tolerancewb.engine.catalogue import languages
from tolerancewb.engine.convention import DEFAULT, Convention
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message, listing

_TRADITIONAL_CHINESE = {"tw", "hk", "mo", "hant"}


def convention_for(language: str | None) -> Convention:
    """Return the default convention in a language such as ``de``, ``zh_CN`` or ``en_US.UTF-8``."""
    if language is None:
        return DEFAULT
    typed = str(language).strip().lower().replace("_", "-").partition(".")[0]
    family, *regions = typed.split("-")
    exact = [code for code in languages() if code.lower() == typed]
    related = [code for code in languages() if code.partition("-")[0] == family]
    if found := exact or (_TRADITIONAL_CHINESE.isdisjoint(regions) and related):
        return DEFAULT if found[0] == DEFAULT.language else Convention(language=found[0])
    raise ToleranceError(
        Message("There is no translation into {!r}: choose {}", language, listing(languages()))
    )

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Tolerance Workbench: limits and fits from their designations.

FreeCAD imports this package at every start, so the engine loads only when it is first used.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from tolerancewb.engine.errors import ToleranceError

if TYPE_CHECKING:
    from tolerancewb.engine.sizes.fit import Fit
    from tolerancewb.engine.sizes.single_limit import StatedLimits

__all__ = ["ToleranceError", "fit", "limits"]


def limits(
    text: str,
    *,
    round_js: bool = False,
    general: str | None = None,
    system: str = "iso",
    side: str | None = None,
) -> StatedLimits:
    """Return the limits, in millimetres, of a size such as ``52H7`` or ``40 +0.2/-0.1``.

    ``round_js`` rounds js7 to js11 down to whole micrometres, as older tables do.
    With ``general``, such as ``m``, a size without a tolerance takes that general tolerance.
    ``system="ost"`` reads ``50А3``; most OST letters also need ``side``, "hole" or "shaft".
    """
    if _is_ost(system):
        from tolerancewb.engine.messages import Message
        from tolerancewb.engine.sizes.ost import ost_limits

        if general is not None:
            raise ToleranceError(
                Message("A general tolerance cannot be combined with the OST system")
            )
        return ost_limits(text, side, round_js=round_js)
    from tolerancewb.engine.sizes.designation import parse_size
    from tolerancewb.engine.sizes.limits import side_of

    if general is not None:
        from tolerancewb.engine.general.lookup import parse_general, typed_limits

        found = typed_limits(text, parse_general(general), None, round_js=round_js)
    else:
        found = parse_size(text).stated(round_js=round_js)
    side_of(found, side)  # refuses a side that contradicts the class
    return found


def fit(text: str, *, round_js: bool = False, system: str = "iso") -> Fit:
    """Return the hole, shaft and clearances, in millimetres, of a fit such as ``52H7/g6``."""
    if _is_ost(system):
        from tolerancewb.engine.sizes.ost import ost_fit

        return ost_fit(text, round_js=round_js)
    from tolerancewb.engine.sizes.designation import parse_fit

    return parse_fit(text).fit(round_js=round_js)


def _is_ost(system: str) -> bool:
    name = str(system).lower()
    if name not in ("iso", "ost"):
        from tolerancewb.engine.messages import Message

        raise ToleranceError(Message("The system of fits is 'iso' or 'ost', not {!r}", system))
    return name == "ost"

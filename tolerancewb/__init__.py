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
    """Return the limits of a size such as ``52H7``, ``40 +0.2/-0.1`` or ``12 max``.

    A class follows ISO 286-1:2010, Tables 1 to 5.

    Args:
        text: The designation. Its numbers are millimetres, unless it names inches or µm.
        round_js: Whether js7 to js11 are rounded down to whole micrometres, as in older tables.
        general: A general tolerance such as ``m``, for a size that has no tolerance of its own.
        system: ``iso``, or ``ost`` for a Soviet field such as ``50А3``.
        side: ``hole`` or ``shaft``. Most OST fields need it.

    Returns:
        ``nominal``, ``upper``, ``lower``, ``maximum``, ``minimum`` and ``tolerance``, in mm. For a
        size with a single limit, those that depend on the other limit are ``None``.

    >>> found = limits("52 H7")
    >>> found.minimum, found.maximum
    (52.0, 52.03)
    >>> limits("12 max").minimum is None
    True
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
    """Return the hole, the shaft and the clearances of a fit such as ``52H7/g6`` (ISO 286-1).

    Args:
        text: The designation, with the hole first. Its numbers are millimetres.
        round_js: Whether js7 to js11 are rounded down to whole micrometres, as in older tables.
        system: ``iso``, or ``ost`` for a Soviet fit such as ``60 А/Х``.

    Returns:
        ``hole`` and ``shaft`` as limits, the ``kind`` of fit, and ``min_clearance`` and
        ``max_clearance`` in mm. Interference is negative clearance.

    >>> found = fit("50 H7/k6")
    >>> found.kind.value, found.min_clearance, found.max_clearance
    ('transition', -0.018, 0.023)
    """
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

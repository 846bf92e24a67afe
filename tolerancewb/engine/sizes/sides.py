# SPDX-License-Identifier: LGPL-2.1-or-later
"""Whether a size is a hole or a shaft, from its designation and from what the caller says."""

from __future__ import annotations

from tolerancewb.engine.errors import DesignationError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.limits import Limits


def agreed_side(name: str, implied: Side | None, stated: str | None) -> Side | None:
    """Return whichever of the two is known, unless they contradict each other."""
    if stated is None:
        return implied
    if stated not in list(Side):
        raise DesignationError(Message("The side is 'hole' or 'shaft', not {!r}", stated))
    if implied not in (None, stated):
        raise DesignationError(Message("{} is a {}, not a {}", name, implied, stated))
    return Side(stated)


def side_of(size: Limits, stated: str | None) -> Side | None:
    """Return the side that a size's class or the caller gives."""
    return agreed_side(str(size), size.implied_side, stated)


def required(side: Side | None, subject: str) -> Side:
    """Return a side, or ask for it."""
    if side is None:
        raise DesignationError(
            Message(
                "{} may be a hole or a shaft: say which, with --side or by selecting its face",
                subject,
            )
        )
    return side

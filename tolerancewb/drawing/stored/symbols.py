# SPDX-License-Identifier: LGPL-2.1-or-later
"""MODULE DOCSTRING."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from FreeCAD import Vector

from tolerancewb.drawing.objects import symbols_with
from tolerancewb.drawing.paper import Floats
from tolerancewb.drawing.stored.dimensions import (
    name_of,
    require_readable,
)
from tolerancewb.drawing.symbols.content import Symbol, symbols_of
from tolerancewb.model.kinds.geometric.controls import Control, controls_of
from tolerancewb.model.snapshot import ToleranceModel

_SAME_PLACE_MM = 0.01
ENVELOPE = "Envelope"


class ControlIndex:
    """A model's controls, as signs name them."""

    def __init__(self, model: ToleranceModel) -> None:
        self._named = {name_of(model.doc, c.obj): c for c in controls_of(model)}

    def of(self, sign: Any) -> list[Control]:
        """Return those of a sign's controls that still exist, the counted ones too."""
        return self._found([*sign.ShownControls, *sign.EqualControls])

    def subject(self, sign: Any) -> Symbol | None:
        """Return what a sign should say; ``None`` if its controls are no longer those of one."""
        own, equals = self._found(sign.ShownControls), self._found(sign.EqualControls)
        found, others = symbols_of(own), symbols_of(equals)
        if len(found) != 1 or len(found[0].controls) < len(sign.ShownControls):
            return None
        if len(others) != sign.Count - 1 or any(other.text != found[0].text for other in others):
            return None
        return replace(found[0], equals=tuple(equals), count=sign.Count)

    def _found(self, names: list[str]) -> list[Control]:
        return [self._named[name] for name in names if name in self._named]


def symbols_on(page: Any) -> list[Any]:
    """Return the signs of a page."""
    return require_readable(symbols_with(page, "SignKind"))


def leaders_on(page: Any) -> list[Any]:
    """Return the leaders of a page's signs."""
    return symbols_with(page, "LeaderOf")


def is_moved(sign: Any) -> bool:
    """Whether the user chose its place."""
    here = Vector(sign.X.Value, sign.Y.Value, 0)
    return bool(sign.ShownOn) and (here - sign.PlacedAt).Length > _SAME_PLACE_MM


def middle_of(sign: Any) -> Floats:
    """Return where the middle of its picture is on the sheet."""
    return np.array([sign.X.Value + sign.PictureOffset.x, sign.Y.Value + sign.PictureOffset.y])


def balloons_on(page: Any) -> list[Any]:
    """Return the balloons of a page."""
    return symbols_with(page, "BalloonOf")


def has_balloons(page: Any) -> bool:
    """Whether a page's annotations get balloons."""
    return bool(getattr(page, "HasBalloons", False))

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Keep a symbol where it is put.

From 1.0 on, TechDraw pulls whatever it draws into line with any other view whose middle is nearly
level with it, or nearly above it, also when a file opens. So the middles of signs and leaders lie
on a grid, where they are in line already or far from it, and away from those of other views. Each
picture is drawn off its symbol's middle to make up for that.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from tolerancewb.drawing.layout.sheet import size_of
from tolerancewb.drawing.objects import centre_of, views_of
from tolerancewb.drawing.paper import Floats
from tolerancewb.drawing.views.projection import ProjectedView

_PULL = 0.05
"""How far a view pulls, as a share of its size, unless the user has set another."""
_PITCH_MM, _STEPS = 5.0, 8
_AROUND_VIEW_MM, _LEAST_SIZE_MM = 70.0, (45.0, 30.0)
"""What dimensions add to the size of a view, and the frame of its label to that of anything."""


class SnapGrid:
    """The places on a page at which the middle of a symbol stays."""

    def __init__(self, page: Any, views: list[ProjectedView], on_grid: list[Any]) -> None:
        sizes = {
            view.view: np.array([view.outline.XLength, view.outline.YLength]) * view.scale
            + _AROUND_VIEW_MM
            for view in views
            if view.edges
        }
        others = [
            obj
            for obj in dict.fromkeys([*page.Views, *views_of(page)])
            if obj not in on_grid and not obj.isDerivedFrom("TechDraw::DrawViewDimension")
        ]
        own = [sizes[obj] if obj in sizes else size_of(obj) or (0, 0) for obj in others]
        self._middles = np.reshape([centre_of(obj) for obj in others], (-1, 2))
        self._reach = _PULL * np.maximum(np.reshape(own, (-1, 2)), _LEAST_SIZE_MM)

    def nearest(self, point: Floats) -> Floats:
        """Return the nearest such place."""
        steps = np.round(point / _PITCH_MM) + np.arange(-_STEPS, _STEPS + 1)[:, None]
        lines = steps * _PITCH_MM
        gaps = abs(lines[:, None] - self._middles)
        is_pulled = ((gaps > 1e-6) & (gaps <= self._reach)).any(axis=1)
        rows = (abs(lines - point) + 2 * _STEPS * _PITCH_MM * is_pulled).argmin(axis=0)
        return np.asarray(lines[rows, [0, 1]])

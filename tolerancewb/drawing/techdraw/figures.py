# SPDX-License-Identifier: LGPL-2.1-or-later
"""Create and move the native symbols that hold figures, and keep each where it is put."""

from __future__ import annotations

from typing import cast

import numpy as np
from FreeCAD import Vector

from tolerancewb.drawing.layout.sheet import size_of
from tolerancewb.drawing.objects import DrawPage, DrawView, SymbolView, centre_of, views_of
from tolerancewb.drawing.paper import Floats
from tolerancewb.drawing.symbols.svg import svg_of
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.figures import Figure
from tolerancewb.model.storage import store

_SAME_PLACE_MM = 0.01


def create(page: DrawPage, name: str, figure: Figure) -> SymbolView:
    """Add a symbol. Its ``X`` and ``Y`` are the middle of the figure."""
    symbol = cast(SymbolView, page.Document.addObject("TechDraw::DrawViewSymbol", name))
    symbol.Symbol = svg_of(figure)
    page.addView(symbol)
    symbol.ScaleType, symbol.Scale = "Custom", 1.0  # not the page's
    return symbol


def redraw(symbol: SymbolView, figure: Figure) -> None:
    """Show another figure."""
    store.update(symbol, Symbol=svg_of(figure))
    finish(symbol)


def move(symbol: DrawView, to: Floats) -> None:
    """Move the middle of a symbol."""
    for _ in range(2):  # on the way there, 1.0 may pull it into line with a view
        store.update(symbol, X=float(to[0]), Y=float(to[1]))
    finish(symbol)


def put(view: DrawView, spot: Vector | None) -> None:
    """Move a table or a note to a clear spot. Without one it stays where it is."""
    at = Vector(view.X.Value, view.Y.Value, 0) if spot is None else spot
    store.add_hidden(view, "PlacedAt", "Vector", "Where it was put. Elsewhere the user has put it")
    store.update(view, X=at.x, Y=at.y, PlacedAt=at)
    finish(view)


def finish(view: DrawView) -> None:
    """Repaint a symbol that has changed, and spare the document its recompute."""
    if "Touched" in view.State:
        view.recompute()
        view.purgeTouched()


def unlock(symbol: SymbolView) -> None:
    """Unlock a symbol and have it painted in its place, which only a new X brings about."""
    x, symbol.LockPosition = symbol.X.Value, False
    for step_mm in (_SAME_PLACE_MM, 0):
        symbol.X = x + step_mm
    finish(symbol)


_PULL = 0.05
"""How far a view pulls, as a share of its size, unless the user has set another."""
_PITCH_MM, _STEPS = 5.0, 8
_AROUND_VIEW_MM, _LEAST_SIZE_MM = 70.0, (45.0, 30.0)
"""What dimensions add to the size of a view, and the frame of its label to that of anything."""


class SnapGrid:
    """The places on a page at which the middle of a symbol stays.

    From 1.0 on, TechDraw pulls whatever it draws into line with any other view whose middle is
    nearly level with it, or nearly above it, also when a file opens. So the middles of symbols and
    leaders lie on a grid, where they are in line already or far from it, and away from those of
    other views. Each picture is drawn off its symbol's middle to make up for that.
    """

    def __init__(self, page: DrawPage, views: list[ProjectedView], on_grid: list[DrawView]) -> None:
        sizes: dict[DrawView, Floats] = {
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
        own = np.array([sizes[obj] if obj in sizes else size_of(obj) or (0, 0) for obj in others])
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

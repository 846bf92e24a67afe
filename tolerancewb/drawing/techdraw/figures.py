# SPDX-License-Identifier: LGPL-2.1-or-later
"""Figures on a page, as native SVG symbols that print at their true size on every release.

Up to 1.0, TechDraw sizes a symbol by its ``width``, which Qt reads at 90 dots per inch and TechDraw
prints at 96. From 1.1 on it takes the ``viewBox`` as millimetres. Each gets the number that it
needs, so the scale stays 1 and a file may move between releases, with or without the workbench.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from FreeCAD import Vector

from tolerancewb.drawing import fonts
from tolerancewb.drawing.layout import sheet
from tolerancewb.drawing.symbols.svg import _TEXT, svg_of
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.figures import Figure
from tolerancewb.model.storage import store

_SAME_PLACE_MM = 0.01


def create(page: Any, name: str, figure: Figure) -> Any:
    """Add a symbol. Its ``X`` and ``Y`` are the middle of the figure."""
    symbol = page.Document.addObject("TechDraw::DrawViewSymbol", name)
    symbol.Symbol = svg_of(figure)
    page.addView(symbol)
    symbol.ScaleType, symbol.Scale = "Custom", 1.0  # not the page's
    return symbol


def redraw(symbol: Any, figure: Figure) -> None:
    """Show another figure."""
    store.update(symbol, Symbol=svg_of(figure))
    finish(symbol)


def reletter(symbol: Any) -> None:
    """Put the text of a symbol from a file of format 1 into FreeCAD's own font."""
    if "<text " in symbol.Symbol:
        in_osifont = symbol.Symbol.replace('"sans-serif"', f'"{fonts.OSIFONT}"', 1)
        store.update(symbol, Symbol=_TEXT.sub(lambda text: fonts.printable(text[0]), in_osifont))
        finish(symbol)


def place(
    page: Any, view: Any, width_mm: float, height_mm: float, views: Iterable[ProjectedView] = ()
) -> bool:
    """Move a symbol or a text to a clear spot, unless the user has moved it.

    Returns ``False`` if there is no such spot.
    """
    is_new = not hasattr(view, "PlacedAt")
    here = Vector(view.X.Value, view.Y.Value, 0)
    if not is_new and (here - view.PlacedAt).Length > _SAME_PLACE_MM:
        return True
    spot = sheet.free_spot(page, width_mm, height_mm, (view,), views)
    at = here if spot is None else spot
    store.add_hidden(view, "PlacedAt", "Vector", "Where it was put. Elsewhere the user has put it")
    store.update(view, X=at.x, Y=at.y, PlacedAt=at)
    finish(view)
    return spot is not None


def finish(view: Any) -> None:
    """Repaint a symbol that has changed, and spare the document its recompute."""
    if "Touched" in view.State:
        view.recompute()
        view.purgeTouched()


def unlock(symbol: Any) -> None:
    """Unlock a symbol and have it painted in its place, which only a new X brings about."""
    x, symbol.LockPosition = symbol.X.Value, False
    for step_mm in (_SAME_PLACE_MM, 0):
        symbol.X = x + step_mm
    finish(symbol)

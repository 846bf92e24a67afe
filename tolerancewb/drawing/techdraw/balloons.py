# SPDX-License-Identifier: LGPL-2.1-or-later
"""Write the balloons that hold the inspection sheet's numbers as native symbols."""

from __future__ import annotations

from collections.abc import Mapping
from typing import cast

from FreeCAD import Vector

from tolerancewb.drawing.layout.balloons import PlacedBalloon
from tolerancewb.drawing.objects import BalloonView, ControlView, DrawPage, DrawView
from tolerancewb.drawing.plan.balloons import PlannedBalloon
from tolerancewb.drawing.plan.symbols import PlannedSymbol
from tolerancewb.drawing.stored.dimensions import name_of
from tolerancewb.drawing.stored.pages import has_balloons
from tolerancewb.drawing.stored.symbols import balloons_on, leaders_on
from tolerancewb.drawing.symbols.svg import svg_of
from tolerancewb.drawing.techdraw import figures, removal
from tolerancewb.drawing.techdraw.figures import SnapGrid
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.figures import Figure
from tolerancewb.model.storage import store

_PROPERTIES = (
    ("BalloonOf", "String", "The name and the ID of its dimension or symbol"),
    ("Says", "String", "Its numbers"),
    ("IsMoved", "Bool", "Whether the user chose its place"),
    ("Beside", "Vector", "From the middle of its annotation to that of its ring"),
    ("PlacedAt", "Vector", "Where it was put. Elsewhere the user has put it"),
)


def set_wanted(page: DrawPage, wanted: bool) -> None:
    """Note for the next update whether a page has balloons."""
    if wanted != has_balloons(page):
        store.add_hidden(page, "HasBalloons", "Bool", "Whether its annotations are numbered")
        store.update(page, HasBalloons=wanted)


def write_balloons(
    page: DrawPage,
    views: list[ProjectedView],
    placed: Mapping[PlannedBalloon, PlacedBalloon],
    symbols: Mapping[PlannedSymbol, ControlView],
) -> dict[PlannedBalloon, BalloonView]:
    """Give a page just these balloons, and return them."""
    kept = [planned.existing for planned in placed if planned.existing is not None]
    for balloon in balloons_on(page):
        if balloon not in kept:
            removal.remove(balloon)
    if not placed:
        return {}
    grid, written = SnapGrid(page, views, [*kept, *leaders_on(page)]), {}
    for planned, (figure, at, beside, _) in placed.items():
        owner = (
            symbols[planned.owner] if isinstance(planned.owner, PlannedSymbol) else planned.owner
        )
        balloon = written[planned] = planned.existing or _create(page, owner)
        middle = grid.nearest(at)
        x, y = (at - middle).round(2).tolist()
        store.update(balloon, Says=planned.text, Symbol=svg_of(figure, offset=(x, y)))
        store.update(balloon, IsMoved=planned.moved_beside is not None)
        store.update(balloon, Beside=Vector(*beside.round(3)), PlacedAt=Vector(*middle))
        figures.move(balloon, middle)
    return written


def _create(page: DrawPage, owner: DrawView) -> BalloonView:
    balloon = cast(BalloonView, figures.create(page, "InspectionBalloon", Figure(1, 1, (), ())))
    for hidden in _PROPERTIES:
        store.add_hidden(balloon, *hidden)
    balloon.BalloonOf = name_of(page.Document, owner)
    if balloon.ViewObject is not None and hasattr(balloon.ViewObject, "StackOrder"):
        balloon.ViewObject.StackOrder = 1  # above the faces of views
    return balloon

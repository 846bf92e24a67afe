# SPDX-License-Identifier: LGPL-2.1-or-later
"""Where labels go: each, small dimensions first, to the cheapest of many places on the sheet."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Hashable
from typing import Any, NamedTuple

import numpy as np
from FreeCAD import Vector

from tolerancewb.drawing import compat
from tolerancewb.drawing.labels import writing
from tolerancewb.drawing.placing.figures import Figure, Linear, Radial, centre_of, figure_of
from tolerancewb.drawing.placing.obstacles import COLLISION
from tolerancewb.drawing.placing.offers import (
    Length,
    Room,
    crossing_costs,
    is_narrow,
    leaders,
    lookalike_costs,
    passing_costs,
)
from tolerancewb.drawing.placing.places import Place
from tolerancewb.drawing.placing.searching import Offer
from tolerancewb.drawing.placing.sheet import Sheet
from tolerancewb.drawing.placing.solving import solve
from tolerancewb.drawing.views.choosing import Entry
from tolerancewb.drawing.views.projection import Projection
from tolerancewb.engine.status import Finding
from tolerancewb.model.storage import store

NO_PLACE = "Its label has no clear place. Give the view more room, or move the label"
IN_THE_WAY = "Its label stays where it was put, and runs into something there. Move it"
_ALONG_ANOTHER = (
    "Its lines run along or past another feature of about its size, and it could be read as "
    "that one's. Move it, or add a detail or another view"
)
ON_SAME_LINES = (
    "Its view draws another feature of about its size on the same lines, and it could be read as "
    "that one's. Add a section or a view from the side"
)
_MOST_REMEMBERED = 64

_Spot = tuple[float, float, bool, bool]
"""A label's X and Y, whether it is clear there, and whether it seems to be another feature's."""
_solved: dict[Hashable, list[_Spot]] = {}


class Arranged(NamedTuple):
    """The labels that are not clear."""

    stuck: list[Entry]
    """Those that found no clear place."""
    in_the_way: list[Entry]
    """Those that the user has put where they run into something."""
    misleading: list[Entry]
    """Those that could be read as another feature's."""

    @property
    def faults(self) -> tuple[int, int]:
        """What to compare two arrangements by."""
        return len(self.misleading), len(self.stuck)

    @property
    def movable(self) -> list[Entry]:
        """Those that another view might serve better."""
        own = (e for e in self.misleading if not _is_the_users(e.dimension))
        return list(dict.fromkeys([*own, *self.stuck]))

    @property
    def findings(self) -> list[Finding]:
        """What to tell the user."""
        named = [(ON_SAME_LINES if e.is_masked else _ALONG_ANOTHER, e) for e in self.misleading]
        named += [(IN_THE_WAY, entry) for entry in self.in_the_way]
        named += [(NO_PLACE, entry) for entry in self.stuck]
        return [Finding(entry.dimension.Label, text) for text, entry in named]


def arrange(
    page: Any, views: list[Projection], entries: list[Entry], ignore: Collection[Any] = ()
) -> Arranged:
    """Place every label that the user has not moved, as if ``ignore`` were not on the page."""
    arranged = Arranged([], [], [])
    if not entries:
        return arranged
    for entry in entries:
        if not writing.is_borrowed(entry.dimension):
            _keep_styled(entry.dimension)
    sheet = Sheet(page, views, ignore=[*ignore, *(entry.dimension for entry in entries)])
    fixed = [entry for entry in entries if _stays(entry, sheet)]
    for entry in fixed:
        figure = figure_of(entry.dimension)
        place = figure.as_placed()
        if entry.is_masked or _lookalike_cost(entry, figure, place):
            arranged.misleading.append(entry)
        if sheet.box_cost(place) >= COLLISION:
            arranged.in_the_way.append(entry)
        sheet.take(place)
    free = sorted((entry for entry in entries if entry not in fixed), key=_turn)
    origins = {view: complex(*centre_of(view.view)) for view in views}
    figures = (_figure(entry, origins[entry.callout.view]) for entry in free)
    spots = _spots(sheet, list(zip(free, figures, strict=True)))
    for entry, (x, y, is_clear, misleads) in zip(free, spots, strict=True):
        _move(entry.dimension, x, y)
        if not is_clear:
            arranged.stuck.append(entry)
        if misleads or entry.is_masked:
            arranged.misleading.append(entry)
    return arranged


def _lookalike_cost(entry: Entry, figure: Figure, place: Place) -> float:
    if isinstance(figure, Radial):
        way = place.lines[0][1] - figure.centre
        return crossing_costs(entry, np.array([way / abs(way)]), np.array([abs(way)])).item()
    if not isinstance(figure, Linear):
        return 0.0
    row = figure.row_of(place.extensions[-1][1] if not place.lines else place.lines[0][0])
    rows, levels = np.array([row]), np.array([(place.centre / figure.along).real])
    return (
        lookalike_costs(entry, figure, rows) + passing_costs(entry, figure, levels, rows)
    ).item()


def _move(dimension: Any, x: float, y: float) -> None:
    was_due = "Touched" in dimension.State
    store.add_hidden(dimension, "PlacedAt", "Vector", "Where the workbench put it")
    store.update(dimension, X=x, Y=y, PlacedAt=Vector(x, y, 0))
    if not was_due:
        dimension.purgeTouched()  # it measures the same wherever its label is


def _figure(entry: Entry, origin: complex) -> Figure:
    """That of a circle needs no dimension that is on a page."""
    if entry.anchor.type != "Diameter":
        return figure_of(entry.dimension, origin)
    middle, scale = entry.anchor.middle, entry.callout.view.scale
    radius = float(entry.callout.content.value_mm) / 2
    return Radial(entry.dimension, origin, (complex(middle.x, middle.y) * scale, radius * scale))


def _spots(sheet: Sheet, free: list[tuple[Entry, Figure]]) -> list[_Spot]:
    """Solve a page, unless one with the same lines and the same labels was solved lately."""
    views = dict.fromkeys(entry.callout.view for entry, _ in free)
    problem = (
        sheet.fingerprint(),
        *((sheet.boxes[v.view], v.scale, compat.text_under(v.view), v.cut_level) for v in views),
        *(
            (f.fingerprint(), e.anchor.step, e.anchor.step and repr(e.anchor.outward))
            for e, f in free
        ),
        *((entry.has_datum, *entry.lookalikes) for entry, _ in free),
        *(entry.neighbours and entry.neighbours.fingerprint() for entry, _ in free),
    )
    if problem not in _solved:
        for view in views:
            if view.is_section:
                sheet.add_hatching(view)
        spots = _solve(sheet, free)
        if len(_solved) >= _MOST_REMEMBERED:
            del _solved[next(iter(_solved))]
        _solved[problem] = spots
    return _solved[problem]


def _solve(sheet: Sheet, free: list[tuple[Entry, Figure]]) -> list[_Spot]:
    lengths: list[Length] = []
    circles: dict[Any, list[tuple[Entry, Radial]]] = defaultdict(list)
    for entry, figure in free:
        view = entry.callout.view.view
        if isinstance(figure, Linear):
            lengths.append(Length.of(entry, figure, _room(sheet, view)))
        else:
            assert isinstance(figure, Radial)  # an anchor is for one of these two
            circles[view].append((entry, figure))
    offers: dict[Figure, Offer] = {}
    for view, own in circles.items():
        offers.update(zip((f for _, f in own), leaders(own, _room(sheet, view)), strict=True))
    radial = [figure for _, figure in free if figure in offers]
    figures = [*(length.figure for length in lengths), *radial]
    chosen = dict(zip(figures, solve(sheet, lengths, [offers[f] for f in radial]), strict=True))
    spots = []
    for entry, figure in free:
        place, cost, _ = chosen[figure]
        at, doubt = figure.position(place), _lookalike_cost(entry, figure, place)
        spots.append((round(at.real, 2), round(at.imag, 2), cost - doubt < COLLISION, doubt > 0))
    return spots


def _room(sheet: Sheet, view: Any) -> Room:
    others = dict(sheet.boxes)
    return Room(sheet.raster, others.pop(view), list(others.values()))


def _turn(entry: Entry) -> tuple[bool, bool, bool, float, str]:
    """Diameters across grooves and other steps have the least choice, and leaders the most."""
    is_leader, value = entry.anchor.type in ("Diameter", "Radius"), entry.callout.content.value_mm
    return (
        is_leader,
        entry.anchor.step is None,
        not is_narrow(entry),
        float(value),
        entry.dimension.Name,
    )


def _stays(entry: Entry, sheet: Sheet) -> bool:
    """Whether the user chose the label's place, or its view is hidden."""
    return entry.callout.view.view not in sheet.boxes or _is_the_users(entry.dimension)


def _is_the_users(dimension: Any) -> bool:
    put = getattr(dimension, "PlacedAt", None)
    return writing.is_borrowed(dimension) or (
        put is not None and math.hypot(dimension.X.Value - put.x, dimension.Y.Value - put.y) > 0.01
    )


def _keep_styled(dimension: Any) -> None:
    """Style a dimension made without a GUI or by another release, unless the user has since."""
    style = dimension.ViewObject
    if style is None:
        return
    store.add_hidden(dimension, "GivenFont", "String", "The font that the workbench gave it")
    present = f"{style.Font} {style.Fontsize.Value:g}"
    wanted = "{} {:g}".format(*compat.dimension_font(dimension.TheoreticalExact))
    if dimension.GivenFont != wanted and dimension.GivenFont in ("", present):
        if present != wanted:
            compat.set_dimension_style(dimension)
        dimension.GivenFont = wanted

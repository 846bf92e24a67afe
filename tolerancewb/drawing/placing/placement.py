# SPDX-License-Identifier: LGPL-2.1-or-later
"""Where labels go: each, small dimensions first, to the cheapest of many places on the sheet."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Hashable
from typing import Any, NamedTuple

from FreeCAD import Vector

from tolerancewb.drawing import compat
from tolerancewb.drawing.labels import writing
from tolerancewb.drawing.placing.figures import Figure, Linear, Radial, centre_of, figure_of
from tolerancewb.drawing.placing.obstacles import COLLISION
from tolerancewb.drawing.placing.offers import Length, Room, leaders
from tolerancewb.drawing.placing.searching import Offer
from tolerancewb.drawing.placing.sheet import Sheet, caption_of
from tolerancewb.drawing.placing.solving import solve
from tolerancewb.drawing.views.choosing import Entry
from tolerancewb.drawing.views.projection import Projection
from tolerancewb.engine.results import Finding
from tolerancewb.model import store

NO_PLACE = "Its label has no clear place. Give the view more room, or move the label"
IN_THE_WAY = "Its label stays where it was put, and runs into something there. Move it"
_MOST_REMEMBERED = 64

_Spot = tuple[float, float, bool]
"""A label's X and Y, and whether it is clear there."""
_solved: dict[Hashable, list[_Spot]] = {}


class Arranged(NamedTuple):
    """The labels that are not clear."""

    stuck: list[Entry]
    """Those that found no clear place."""
    in_the_way: list[Entry]
    """Those that the user has put where they run into something."""

    @property
    def findings(self) -> list[Finding]:
        """What to tell the user."""
        named = (IN_THE_WAY, self.in_the_way), (NO_PLACE, self.stuck)
        return [Finding(e.dimension.Label, text) for text, entries in named for e in entries]


def arrange(
    page: Any, views: list[Projection], entries: list[Entry], ignore: Collection[Any] = ()
) -> Arranged:
    """Place every label that the user has not moved, as if ``ignore`` were not on the page."""
    arranged = Arranged([], [])
    if not entries:
        return arranged
    for entry in entries:
        if not writing.is_borrowed(entry.dimension):
            _keep_styled(entry.dimension)
    sheet = Sheet(page, views, ignore=[*ignore, *(entry.dimension for entry in entries)])
    fixed = [entry for entry in entries if _stays(entry, sheet)]
    for entry in fixed:
        place = figure_of(entry.dimension).as_placed()
        if sheet.box_cost(place) >= COLLISION:
            arranged.in_the_way.append(entry)
        sheet.take(place)
    free = sorted((entry for entry in entries if entry not in fixed), key=_turn)
    sizes = Counter(_size(entry) for entry in entries if entry.anchor.step is not None)
    origins = {view: complex(*centre_of(view.view)) for view in views}
    figures = (_figure(entry, origins[entry.callout.view]) for entry in free)
    twins = (entry.anchor.step is not None and sizes[_size(entry)] > 1 for entry in free)
    spots = _spots(sheet, list(zip(free, figures, twins, strict=True)))
    for entry, (x, y, is_clear) in zip(free, spots, strict=True):
        _move(entry.dimension, x, y)
        if not is_clear:
            arranged.stuck.append(entry)
    return arranged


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


def _spots(sheet: Sheet, free: list[tuple[Entry, Figure, bool]]) -> list[_Spot]:
    """Solve a page, unless one with the same lines and the same labels was solved lately."""
    views = dict.fromkeys(entry.callout.view for entry, _, _ in free)
    problem = (
        sheet.fingerprint(),
        *((sheet.boxes[v.view], v.scale, caption_of(v.view), v.cut_level) for v in views),
        *(
            (f.fingerprint(), e.anchor.step, e.anchor.step and repr(e.anchor.outward), twin)
            for e, f, twin in free
        ),
        *(entry.has_datum for entry, _, _ in free),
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


def _solve(sheet: Sheet, free: list[tuple[Entry, Figure, bool]]) -> list[_Spot]:
    lengths: list[Length] = []
    circles: dict[Any, list[Radial]] = defaultdict(list)
    for entry, figure, has_twin in free:
        view = entry.callout.view.view
        if isinstance(figure, Linear):
            lengths.append(Length.of(entry, figure, _room(sheet, view), has_twin))
        else:
            assert isinstance(figure, Radial)  # an anchor is for one of these two
            circles[view].append(figure)
    offers: dict[Figure, Offer] = {}
    for view, own in circles.items():
        offers.update(zip(own, leaders(own, _room(sheet, view)), strict=True))
    radial = [figure for _, figure, _ in free if figure in offers]
    figures = [*(length.figure for length in lengths), *radial]
    chosen = dict(zip(figures, solve(sheet, lengths, [offers[f] for f in radial]), strict=True))
    return [
        (round(at.real, 2), round(at.imag, 2), chosen[figure].cost < COLLISION)
        for _, figure, _ in free
        for at in [figure.position(chosen[figure].place)]
    ]


def _room(sheet: Sheet, view: Any) -> Room:
    others = dict(sheet.boxes)
    return Room(sheet.raster, others.pop(view), list(others.values()))


def _turn(entry: Entry) -> tuple[bool, bool, float, str]:
    """Diameters across their steps have the least choice, and leaders the most."""
    is_leader, value = entry.anchor.type in ("Diameter", "Radius"), entry.callout.content.value_mm
    return is_leader, entry.anchor.step is None, float(value), entry.dimension.Name


def _size(entry: Entry) -> tuple[Any, ...]:
    """Equal diameters on one axis share their extension lines: only the step tells them apart."""
    axis = entry.anchor.middle.dot(entry.anchor.along)
    return entry.callout.view, entry.callout.content.value_mm, round(axis, 1)


def _stays(entry: Entry, sheet: Sheet) -> bool:
    """Whether the user chose the label's place, or its view is hidden."""
    dimension = entry.dimension
    if writing.is_borrowed(dimension) or entry.callout.view.view not in sheet.boxes:
        return True
    put = getattr(dimension, "PlacedAt", None)
    return (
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

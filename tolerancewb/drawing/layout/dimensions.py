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
from tolerancewb.drawing.layout.candidates import (
    DistanceCandidates,
    Room,
    crossing_costs,
    is_narrow,
    leaders,
    lookalike_costs,
    passing_costs,
)
from tolerancewb.drawing.layout.obstacles import COLLISION
from tolerancewb.drawing.layout.placer import Candidates
from tolerancewb.drawing.layout.shapes import DimensionShape, LinearShape, RadialShape, shape_of
from tolerancewb.drawing.layout.sheet import Sheet
from tolerancewb.drawing.layout.solving import solve
from tolerancewb.drawing.objects import centre_of
from tolerancewb.drawing.paper import Place
from tolerancewb.drawing.plan.dimensions import PlannedDimension
from tolerancewb.drawing.stored.dimensions import is_borrowed
from tolerancewb.drawing.techdraw.dimensions import set_dimension_style
from tolerancewb.drawing.views.projection import ProjectedView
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

    stuck: list[PlannedDimension]
    """Those that found no clear place."""
    in_the_way: list[PlannedDimension]
    """Those that the user has put where they run into something."""
    misleading: list[PlannedDimension]
    """Those that could be read as another feature's."""

    @property
    def faults(self) -> tuple[int, int]:
        """What to compare two arrangements by."""
        return len(self.misleading), len(self.stuck)

    @property
    def movable(self) -> list[PlannedDimension]:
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
    page: Any,
    views: list[ProjectedView],
    entries: list[PlannedDimension],
    ignore: Collection[Any] = (),
) -> Arranged:
    """Place every label that the user has not moved, as if ``ignore`` were not on the page."""
    arranged = Arranged([], [], [])
    if not entries:
        return arranged
    for entry in entries:
        if not is_borrowed(entry.dimension):
            _keep_styled(entry.dimension)
    sheet = Sheet(page, views, ignore=[*ignore, *(entry.dimension for entry in entries)])
    fixed = [entry for entry in entries if _stays(entry, sheet)]
    for entry in fixed:
        figure = shape_of(entry.dimension)
        place = figure.as_placed()
        if entry.is_masked or _lookalike_cost(entry, figure, place):
            arranged.misleading.append(entry)
        if sheet.box_cost(place) >= COLLISION:
            arranged.in_the_way.append(entry)
        sheet.take(place)
    free = sorted((entry for entry in entries if entry not in fixed), key=_turn)
    origins = {view: complex(*centre_of(view.view)) for view in views}
    figures = (_figure(entry, origins[entry.site.view]) for entry in free)
    spots = _spots(sheet, list(zip(free, figures, strict=True)))
    for entry, (x, y, is_clear, misleads) in zip(free, spots, strict=True):
        _move(entry.dimension, x, y)
        if not is_clear:
            arranged.stuck.append(entry)
        if misleads or entry.is_masked:
            arranged.misleading.append(entry)
    return arranged


def _lookalike_cost(entry: PlannedDimension, figure: DimensionShape, place: Place) -> float:
    if isinstance(figure, RadialShape):
        way = place.lines[0][1] - figure.centre
        return crossing_costs(entry, np.array([way / abs(way)]), np.array([abs(way)])).item()
    if not isinstance(figure, LinearShape):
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


def _figure(entry: PlannedDimension, origin: complex) -> DimensionShape:
    """That of a circle needs no dimension that is on a page."""
    if entry.anchor.type != "Diameter":
        return shape_of(entry.dimension, origin)
    middle, scale = entry.anchor.middle, entry.site.view.scale
    radius = float(entry.site.content.value_mm) / 2
    return RadialShape(
        entry.dimension, origin, (complex(middle.x, middle.y) * scale, radius * scale)
    )


def _spots(sheet: Sheet, free: list[tuple[PlannedDimension, DimensionShape]]) -> list[_Spot]:
    """Solve a page, unless one with the same lines and the same labels was solved lately."""
    views = dict.fromkeys(entry.site.view for entry, _ in free)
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


def _solve(sheet: Sheet, free: list[tuple[PlannedDimension, DimensionShape]]) -> list[_Spot]:
    lengths: list[DistanceCandidates] = []
    circles: dict[Any, list[tuple[PlannedDimension, RadialShape]]] = defaultdict(list)
    for entry, figure in free:
        view = entry.site.view.view
        if isinstance(figure, LinearShape):
            lengths.append(DistanceCandidates.of(entry, figure, _room(sheet, view)))
        else:
            assert isinstance(figure, RadialShape)  # an anchor is for one of these two
            circles[view].append((entry, figure))
    offers: dict[DimensionShape, Candidates] = {}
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


def _turn(entry: PlannedDimension) -> tuple[bool, bool, bool, float, str]:
    """Diameters across grooves and other steps have the least choice, and leaders the most."""
    is_leader, value = entry.anchor.type in ("Diameter", "Radius"), entry.site.content.value_mm
    return (
        is_leader,
        entry.anchor.step is None,
        not is_narrow(entry),
        float(value),
        entry.dimension.Name,
    )


def _stays(entry: PlannedDimension, sheet: Sheet) -> bool:
    """Whether the user chose the label's place, or its view is hidden."""
    return entry.site.view.view not in sheet.boxes or _is_the_users(entry.dimension)


def _is_the_users(dimension: Any) -> bool:
    put = getattr(dimension, "PlacedAt", None)
    return is_borrowed(dimension) or (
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
            set_dimension_style(dimension)
        dimension.GivenFont = wanted

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Place the labels of dimensions: small ones first, each at the cheapest of many candidates."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np

from tolerancewb.drawing import compat
from tolerancewb.drawing.layout.candidates import (
    DistanceLabel,
    FreeLabel,
    Room,
    angle_candidates,
    crossing_costs,
    diameter_candidates,
    is_narrow,
    lookalike_costs,
    passing_costs,
    radius_candidates,
)
from tolerancewb.drawing.layout.obstacles import COLLISION, Ink
from tolerancewb.drawing.layout.placer import Placeable, Placer
from tolerancewb.drawing.layout.shapes import (
    AngularShape,
    DimensionShape,
    LinearShape,
    RadialShape,
    shape_of,
)
from tolerancewb.drawing.layout.sheet import SheetMap
from tolerancewb.drawing.objects import DimensionView, PartView, centre_of
from tolerancewb.drawing.paper import Place
from tolerancewb.drawing.plan.dimensions import PlannedDimension
from tolerancewb.drawing.stored.dimensions import is_borrowed, is_dragged
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.objects import finding

NO_PLACE = Message("Its label has no clear place. Give the view more room, or move the label")
IN_THE_WAY = Message("Its label stays where it was put, and runs into something there. Move it")
_ALONG_ANOTHER = Message(
    "Its lines run along or past another feature of about its size, and it could be read as "
    "that one's. Move it, or add a detail or another view"
)
ON_SAME_LINES = Message(
    "Its view draws another feature of about its size on the same lines, and it could be read as "
    "that one's. Add a section or a view from the side"
)
_MOST_REMEMBERED = 64

_Spot = tuple[float, float, bool, bool]
"""A label's X and Y, whether it is clear there, and whether it seems to be another feature's."""
_solved: dict[Hashable, list[_Spot]] = {}


class DimensionLayout(NamedTuple):
    """Where the labels go, and which of them are not clear."""

    positions: dict[PlannedDimension, tuple[float, float]]
    """The X and Y of those that the user has not placed."""
    stuck: list[PlannedDimension]
    """Those that found no clear place."""
    in_the_way: list[PlannedDimension]
    """Those that the user has put where they run into something."""
    misleading: list[PlannedDimension]
    """Those that could be read as another feature's."""

    @property
    def faults(self) -> tuple[int, int]:
        """What to compare two layouts by."""
        return len(self.misleading), len(self.stuck)

    @property
    def movable(self) -> list[PlannedDimension]:
        """Those that another view might serve better."""
        own = (entry for entry in self.misleading if not _is_the_users(entry.drawn))
        return list(dict.fromkeys([*own, *self.stuck]))

    @property
    def findings(self) -> list[Finding]:
        """What to tell the user."""
        named = [(ON_SAME_LINES if e.is_masked else _ALONG_ANOTHER, e) for e in self.misleading]
        named += [(IN_THE_WAY, entry) for entry in self.in_the_way]
        named += [(NO_PLACE, entry) for entry in self.stuck]
        return [finding(entry.drawn, text) for text, entry in named]


def arrange(placer: Placer, entries: Sequence[PlannedDimension]) -> DimensionLayout:
    """Place every label that the user has not moved, unless its view is hidden."""
    layout, shown, free = DimensionLayout({}, [], [], []), placer.sheet.boxes, []
    for entry in entries:
        if entry.site.view.view in shown and not _is_the_users(entry.drawn):
            free.append(entry)
            continue
        shape = shape_of(entry.drawn)
        place = shape.as_placed()
        if entry.is_masked or _lookalike_cost(entry, shape, place):
            layout.misleading.append(entry)
        if not placer.keep(place):
            layout.in_the_way.append(entry)
    free.sort(key=_turn)
    origins = {view: complex(*centre_of(view.view)) for view in {e.site.view for e in free}}
    spots = _spots(placer, [(entry, _shape(entry, origins[entry.site.view])) for entry in free])
    for entry, (x, y, is_clear, misleads) in zip(free, spots, strict=True):
        layout.positions[entry] = x, y
        if not is_clear:
            layout.stuck.append(entry)
        if misleads or entry.is_masked:
            layout.misleading.append(entry)
    return layout


def _lookalike_cost(entry: PlannedDimension, shape: DimensionShape, place: Place) -> float:
    if isinstance(shape, RadialShape) and shape.is_diameter:
        way = place.lines[0][1] - shape.centre
        return crossing_costs(entry, np.array([way / abs(way)]), np.array([abs(way)])).item()
    if not isinstance(shape, LinearShape):
        return 0.0
    row = shape.row_of(place.extensions[-1][1] if not place.lines else place.lines[0][0])
    rows, levels = np.array([row]), np.array([(place.centre / shape.along).real])
    return (lookalike_costs(entry, shape, rows) + passing_costs(entry, shape, levels, rows)).item()


def _shape(entry: PlannedDimension, origin: complex) -> DimensionShape:
    """That of a circle needs no dimension that is on a page."""
    if entry.anchor.type != "Diameter":
        return shape_of(entry.drawn, origin)
    middle, scale = entry.anchor.middle, entry.site.view.scale
    radius = float(entry.site.content.value) / 2
    return RadialShape(entry.drawn, origin, (complex(middle.x, middle.y) * scale, radius * scale))


def _spots(placer: Placer, free: list[tuple[PlannedDimension, DimensionShape]]) -> list[_Spot]:
    """Solve a page, unless one with the same lines and the same labels was solved lately."""
    sheet = placer.sheet
    views = dict.fromkeys(entry.site.view for entry, _ in free)
    problem = (
        sheet.fingerprint(),
        *((sheet.boxes[v.view], v.scale, compat.text_under(v.view), v.cut_level) for v in views),
        *(
            (
                f.fingerprint(),
                e.anchor.step,
                (e.anchor.step or e.anchor.type == "Radius") and repr(e.anchor.outward),
            )
            for e, f in free
        ),
        *((entry.has_datum, entry.anchor.gaps, *entry.lookalikes) for entry, _ in free),
        *(entry.neighbours and entry.neighbours.fingerprint() for entry, _ in free),
    )
    if problem not in _solved:
        for view in views:
            sheet.add_hatching(view)
        spots = _solve(placer, free)
        if len(_solved) >= _MOST_REMEMBERED:
            del _solved[next(iter(_solved))]
        _solved[problem] = spots
    return _solved[problem]


def _solve(placer: Placer, free: list[tuple[PlannedDimension, DimensionShape]]) -> list[_Spot]:
    sheet, items = placer.sheet, dict[DimensionShape, Placeable]()
    circles: dict[PartView, list[tuple[PlannedDimension, RadialShape]]] = defaultdict(list)
    for entry, shape in free:
        view = entry.site.view.view
        if isinstance(shape, LinearShape):
            items[shape] = DistanceLabel.of(entry, shape, _room(sheet, view))
        elif isinstance(shape, AngularShape):
            items[shape] = FreeLabel(angle_candidates(entry, shape, _room(sheet, view)))
        elif isinstance(shape, RadialShape) and shape.is_diameter:
            circles[view].append((entry, shape))
        else:
            assert isinstance(shape, RadialShape)  # an anchor is for one of these
            items[shape] = FreeLabel(radius_candidates(entry, shape, _room(sheet, view)))
    for view, own in circles.items():
        found = diameter_candidates(own, _room(sheet, view))
        items.update(zip((shape for _, shape in own), map(FreeLabel, found), strict=True))
    distances = [item for item in items.values() if isinstance(item, DistanceLabel)]
    if distances:
        likely = np.array([line for each in distances for line in each.likeliest().extensions])
        sheet.add_strokes(likely.view(float).reshape(-1, 2, 2), Ink.WANTED)
    chosen = dict(zip((s for _, s in free), placer.place([items[s] for _, s in free]), strict=True))
    spots = []
    for entry, shape in free:
        place, cost, _ = chosen[shape]
        at, doubt = shape.position(place), _lookalike_cost(entry, shape, place)
        spots.append((round(at.real, 2), round(at.imag, 2), cost - doubt < COLLISION, doubt > 0))
    return spots


def _room(sheet: SheetMap, view: PartView) -> Room:
    others = dict(sheet.boxes)
    return Room(sheet.raster, others.pop(view), list(others.values()))


def _turn(entry: PlannedDimension) -> tuple[bool, bool, bool, int, float, str]:
    """Diameters across grooves and other steps have the least choice, and circles the most."""
    value = entry.site.content.value
    return (
        entry.anchor.type == "Diameter",
        entry.anchor.step is None,
        not is_narrow(entry),
        round(sum(entry.anchor.gaps)),  # the angle of a corner belongs near that corner
        float(value),
        entry.drawn.Name,
    )


def _is_the_users(dimension: DimensionView) -> bool:
    return is_borrowed(dimension) or is_dragged(dimension)

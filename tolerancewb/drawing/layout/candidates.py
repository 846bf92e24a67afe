# SPDX-License-Identifier: LGPL-2.1-or-later
"""Candidate positions for a dimension's label, each with its cost before collisions are counted."""

from __future__ import annotations

import cmath
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from tolerancewb.drawing import compat
from tolerancewb.drawing.layout.obstacles import COLLISION
from tolerancewb.drawing.layout.placer import Candidates, ChosenPlace, Placeable
from tolerancewb.drawing.layout.raster import Raster
from tolerancewb.drawing.layout.shapes import AngularShape, LinearShape, RadialShape, readable
from tolerancewb.drawing.layout.sheet import SheetMap
from tolerancewb.drawing.paper import Floats, Grid, Place, Rect, xy
from tolerancewb.drawing.plan.dimensions import PlannedDimension
from tolerancewb.engine.sizes.classes import Side

_FIRST_ROW_MM, _ROW_MM, _ROWS = 9.0, 11.0, 12
_TIGHT_ROW_MM, _NEAR_ARROW_MM = 5.0, 8.0
_CLEAR_OF_SHOULDER_MM, _ROOM_FOR_DATUM_MM = 2.0, 10.0
_NARROW_STEP_MM = 4.0
_LEADER_DEGREES = np.add.outer([0, 90, 270, 180], np.arange(15, 76, 7.5)).ravel()
_BEST_DEGREES = 45
_KEEPS_ARROWS_IN_MM = 1.2
"""With text up to 0.8 mm from an end of its line, TechDraw turns the arrows and adds tails."""
_SNAPPING_MM = 3.0
"""FreeCAD 1.1 paints a label that is nearer than this to the middle of its line in the middle."""
_SMALL_ARROW_MM = 4.0
"""Any text may stand over an arrowhead up to this length."""
_FURTHER_MM = np.array([0, 2, 4, 7, 10, 14, 18, 23, 28, 34, 40, 48, 56, 66, 78, 92, 110])
# Costs of a place, in the unit of ``obstacles.COLLISION``.
_PER_MM_AWAY, _PER_DEGREE = 0.5, 0.5
_OFF_THE_STEP, _OFF_CENTRE, _BEYOND_ARROWS, _BETWEEN_ROWS = 70.0, 4.0, 14.0, 9.0
_INSIDE_OUTLINE, _ROUND_CAPTION, _PER_MM_THROUGH = 70.0, 25.0, 2.0
_BESIDE_LOOKALIKE, _ALONG_LOOKALIKE = 700.0, 8000.0
"""A label that covers something is a lesser evil than one that is read as another feature's."""
_TIGHT, _IN_OTHER_VIEW, _BURIED = 55.0, 200.0, 100.0
_BY_OTHER_FEATURE = 200.0
"""Text inside its view and far from its arrows is read as the size of what it stands in."""
_APART, _SNAPPED, _IN_MATERIAL, _PER_MM_OF_ARC, _PER_EDGE = 30.0, 150.0, 40.0, 0.8, 50.0
_SAME_MM, _CASCADE_MM, _PULL_MM, _UNSEEN_MM = 0.01, 7.0, 1.5, 0.3
_PER_RADIAN_PAST = 40.0
"""An arc that runs on far past its arrow looks like that of another angle."""
_PER_MM_OF_SAGITTA = 10.0
"""A straight text lifts off the outside of a tight arc, and runs into its inside."""
_ARC_SHARES = 0.0, -0.3, 0.3, -0.6, 0.6
"""From the middle of an arc or an angle, as shares of its half."""
_ANGLE_RADII_MM, _PAST_LEG_MM = (12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 44), range(-21, 60, 5)
_ALONGSIDE_MM = 12.0
"""A dimension line passes a feature from which it is no further than this."""
_AWAY_MM = _FIRST_ROW_MM + np.arange(2 * _ROWS) * _ROW_MM / 2
_OFF_ROW = _BETWEEN_ROWS * (np.arange(2 * _ROWS) % 2)
_OUTSIDE_MM = _FURTHER_MM[:6]
_RAYS = np.exp(1j * np.radians(_LEADER_DEGREES))
_ODD_RAY = (
    _PER_DEGREE * abs(_LEADER_DEGREES % 90 - _BEST_DEGREES)
    + 3 * (_RAYS.real < 0)
    + 2 * (_RAYS.imag < 0)
)


class Room(NamedTuple):
    """The box of a label's view, and those of the others, which it would rather stay out of."""

    raster: Raster
    box: Rect
    others: Sequence[Rect]


@dataclass(frozen=True, eq=False)
class DistanceLabel(Placeable):
    """The places of a distance: each of some rows with each of some levels."""

    shape: LinearShape
    on_empty_sheet: Candidates
    rows: Floats
    sides: Floats | None
    """For each row 1 or -1 on either side of the view, and 0 inside it. A diameter has none."""

    @classmethod
    def of(cls, entry: PlannedDimension, shape: LinearShape, room: Room) -> DistanceLabel:
        """Find places around and in the box of its view."""
        low, near, high, far = _extent(shape, room.box)
        rows, row_costs = _rows(shape, entry, near, far)
        row_costs += lookalike_costs(entry, shape, rows)
        levels, level_costs = _levels(shape, is_diameter=entry.anchor.step is not None)
        sides = 1.0 * (rows > far) - (rows < near) if entry.anchor.step is None else None
        beyond = np.maximum(shape.low - levels, levels - shape.high) - shape.text.width / 2
        strays = (beyond > _past_arrow_mm() + _NEAR_ARROW_MM) & (levels > low) & (levels < high)
        costs = level_costs[:, None] + row_costs
        costs += passing_costs(entry, shape, levels, rows)
        costs[strays] += _BY_OTHER_FEATURE * ((rows > near) & (rows < far))
        along, up = xy(shape.along)[:, None, None], xy(shape.along * 1j)[:, None, None]
        if room.others:
            lines = (shape.at(0, level).lines[0] for level in levels.tolist())
            middles = xy(np.array([[sum(line) / 2] for line in lines])) + up * rows
            costs += _in_other_view(middles, room.others)
        cells = room.raster.points(along * levels[:, None] + up * (rows + shape.text.rise))
        start, end = _step_rows(shape, entry)
        in_groove = (rows > start) & (rows < end) & is_narrow(entry)

        def on_row(place: Place, track: int) -> Place:
            return _in_groove(shape, place, low, high) if in_groove.item(track) else place

        on_empty_sheet = Candidates(
            shape.text.size,
            np.array([shape.along]),
            cells,
            costs,
            lambda step, track: on_row(shape.at(rows.item(track), levels.item(step)), track),
            lambda track: on_row(shape.core(rows.item(track)), track),
        )
        return cls(shape, on_empty_sheet, rows, sides)

    def candidates(self, sheet: SheetMap, placed: Mapping[Placeable, ChosenPlace]) -> Candidates:
        others = [(item, at) for item, at in placed.items() if isinstance(item, DistanceLabel)]
        more = _apart(self, others) + _snapping(self, others)
        return self.on_empty_sheet._replace(costs=self.on_empty_sheet.costs + more)

    def likeliest(self) -> Place:
        """Return the place that it would have on an empty sheet."""
        costs = self.on_empty_sheet.costs
        return self.on_empty_sheet.at(*divmod(int(costs.argmin()), costs.shape[1]))


@dataclass(frozen=True, eq=False)
class FreeLabel(Placeable):
    """The places of a diameter, a radius or an angle, whose costs depend on no other label."""

    on_empty_sheet: Candidates

    def candidates(self, sheet: SheetMap, placed: Mapping[Placeable, ChosenPlace]) -> Candidates:
        return self.on_empty_sheet


def radius_candidates(entry: PlannedDimension, shape: RadialShape, room: Room) -> Candidates:
    """Return places on rays through an arc, on either side of it, but rather out of the metal."""
    costed, air = [], complex(entry.anchor.outward.x, entry.anchor.outward.y)
    for share, sense in product(_ARC_SHARES, (1, -1)):
        ray = shape.middle * cmath.rect(1, share * shape.half_span)
        slant = abs(math.degrees(cmath.phase(ray)) % 90 - _BEST_DEGREES)
        cost = _PER_DEGREE * slant + _OFF_CENTRE * abs(share)
        cost += _IN_MATERIAL * (sense * (shape.middle / air).real < 0)
        for gap in _FURTHER_MM.tolist():
            distance = shape.radius + sense * (_past_arrow_mm() + shape.text.width / 2 + gap)
            if abs(distance) > 2 * shape.text.grip:  # else TechDraw cannot tell the ray
                costed.append((shape.at(ray, distance), cost + _PER_MM_AWAY * gap))
    return _among(costed, room)


def angle_candidates(entry: PlannedDimension, shape: AngularShape, room: Room) -> Candidates:
    """Return places on arcs of many radii: between the legs, or else beyond one of them."""
    radii = {*_ANGLE_RADII_MM, *(round(leg) + past for leg in shape.legs for past in _PAST_LEG_MM)}
    costed, gaps = [], [gap * entry.site.view.scale for gap in entry.anchor.gaps]
    room_mm = compat.room_under_text_mm()
    for radius in sorted(each for each in radii if each >= _ANGLE_RADII_MM[0]):
        half_arc, half_text = radius * shape.half_span, shape.text.width / 2
        cost = _PER_MM_AWAY * sum(max(radius - leg, 0) for leg in shape.legs)
        cost += sum(_BEYOND_ARROWS + gap - radius for gap in gaps if gap > radius)
        cost += _PER_MM_OF_ARC * 2 * half_arc + _TIGHT * (half_arc < _SMALL_ARROW_MM)
        cost += _OFF_THE_STEP * any(abs(radius - leg) < _SMALL_ARROW_MM for leg in shape.legs)
        play = half_arc - half_text - _SMALL_ARROW_MM / 2
        shifts = [(play * share, _OFF_CENTRE * abs(share)) for share in _ARC_SHARES if play >= 0]
        for gap, sense in product(_OUTSIDE_MM[::2].tolist(), (1, -1)):
            beyond = half_arc + _past_arrow_mm() + half_text + gap
            if beyond + half_text < math.pi * radius or radius == max(radii):
                past = (beyond + half_text - half_arc) / radius
                shifts.append((sense * beyond, _BEYOND_ARROWS + gap + _PER_RADIAN_PAST * past))
        sagitta = half_text**2 / 2 / radius
        for along, own in shifts:
            place = shape.at(radius, along / radius)
            is_by_arrow = abs(half_arc - abs(along)) - half_text < compat.arrow_tail_mm() / 2
            is_inside = abs(place.centre - shape.apex) < radius
            is_cut = is_inside and (is_by_arrow or sagitta > room_mm)
            costed.append((place, cost + own + _PER_MM_OF_SAGITTA * sagitta + COLLISION * is_cut))
    return _among(costed, room)


def _among(costed: list[tuple[Place, float]], room: Room) -> Candidates:
    found = Candidates.among(room.raster, costed)._replace(per_edge=_PER_EDGE)
    if not room.others:
        return found
    centres = xy(np.array([[place.centre for place, _ in costed]]))
    return found._replace(costs=found.costs + _in_other_view(centres, room.others))


def is_narrow(entry: PlannedDimension) -> bool:
    """Whether a diameter has room for just one line across its face, as that of a groove has."""
    start, end = entry.anchor.step or (0, math.inf)
    return (end - start) * entry.site.view.scale < _NARROW_STEP_MM


def lookalike_costs(entry: PlannedDimension, shape: LinearShape, rows: Floats) -> Floats:
    """Return what it costs that a dimension line on some rows seems to measure another feature."""
    costs = np.zeros(len(rows))
    for start, stop, is_in_line in entry.lookalikes:
        low, high = _as_rows(shape, entry, start, stop)
        cost = _ALONG_LOOKALIKE if is_in_line else _BESIDE_LOOKALIKE
        costs = np.maximum(costs, cost * ((rows > low) & (rows < high)))
    return costs


def passing_costs(
    entry: PlannedDimension, shape: LinearShape, levels: Floats, rows: Floats
) -> Floats:
    """Return what it costs that a diameter's text reaches a neighbour: (levels, rows)."""
    others = entry.neighbours
    if others is None:
        return np.zeros((len(levels), len(rows)))
    sense = math.copysign(
        1, (complex(entry.anchor.along.x, entry.anchor.along.y) / shape.along).real
    )
    own_row = shape.row_of(shape.origin) + sense * others.own_row
    theirs, reaches = sense * others.rows[:, None], others.reaches[:, None] + _ALONGSIDE_MM
    run = rows - own_row
    alongside = (theirs - reaches < np.maximum(run, 0)) & (theirs + reaches > np.minimum(run, 0))
    shifts, half = levels[:, None] - (shape.low + shape.high) / 2, shape.text.width / 2
    outward = shifts * np.sign(sense * others.levels)
    is_outside = abs(shifts) + half > (shape.high - shape.low) / 2
    reached = is_outside & (outward + half > abs(others.levels) - others.radii)
    return np.asarray(_ALONG_LOOKALIKE * (reached @ alongside))


def crossing_costs(entry: PlannedDimension, rays: Grid, ends: Floats) -> Floats:
    """Return what it costs that a leader, on rays and of some lengths, enters a neighbour."""
    others = entry.neighbours
    if others is None:
        return np.zeros(ends.shape)
    middles, radii = (others.levels + 1j * others.rows)[:, None] / rays, others.radii[:, None]
    chords = radii**2 - middles.imag**2
    entries = np.where((chords > 0) & (middles.real > 0), middles.real - abs(chords) ** 0.5, np.inf)
    return np.asarray(_BESIDE_LOOKALIKE * (ends > entries.min(axis=0)))


def diameter_candidates(
    labels: Sequence[tuple[PlannedDimension, RadialShape]], room: Room
) -> list[Candidates]:
    """Return the places of the diameters on the circles of one view.

    Their rays are neither level nor upright, with the text near the circle or outside the view.
    """
    figures = [shape for _, shape in labels]
    rows = [(f.centre.real, f.centre.imag, f.radius, f.text.width, f.text.rise) for f in figures]
    x, y, radius, width, rise = np.array(rows).T[..., None, None]
    way_out = np.minimum(
        (np.where(_RAYS.real > 0, room.box.right, room.box.left) - x) / _RAYS.real,
        (np.where(_RAYS.imag > 0, room.box.top, room.box.bottom) - y) / _RAYS.imag,
    )
    gaps = np.empty((len(figures), len(_FURTHER_MM) + len(_OUTSIDE_MM), len(_RAYS)))
    gaps[:, : len(_FURTHER_MM)] = _FURTHER_MM[:, None]
    gaps[:, len(_FURTHER_MM) :] = np.maximum(way_out - radius, 0) + _OUTSIDE_MM[:, None]
    gaps.sort(axis=1)
    costs = _PER_MM_AWAY * gaps + _ODD_RAY
    distances = gaps + (radius + _past_arrow_mm() + width / 2)
    for (entry, _), own, ends in zip(labels, costs, distances + width / 2, strict=True):
        own += crossing_costs(entry, _RAYS, ends)
    rays, centres = xy(_RAYS)[:, None, None], np.array([x, y])
    if room.others:
        backs = [(f.radius + f.tail_mm) * f.is_diameter for f in figures]
        middles = centres + rays * (distances + width / 2 - np.reshape(backs, x.shape)) / 2
        costs += _in_other_view(middles, room.others)
    texts = rays * distances
    texts += centres + xy(readable(_RAYS) * 1j)[:, None, None] * rise
    return list(map(_leader, figures, room.raster.points(texts), costs, distances))


def _leader(shape: RadialShape, cells: Grid, costs: Floats, distances: Floats) -> Candidates:
    def at(step: int, track: int) -> Place:
        return shape.at(_RAYS.item(track), distances.item(step, track))

    return Candidates(shape.text.size, _RAYS, cells, costs, at)


def _in_other_view(middles: Floats, boxes: Sequence[Rect]) -> Floats:
    """A dimension line within another view would be read as a part of that."""
    x, y = middles
    within = [(x > b.left) & (x < b.right) & (y > b.bottom) & (y < b.top) for b in boxes]
    return np.asarray(_IN_OTHER_VIEW * np.any(within, axis=0))


def _extent(shape: LinearShape, box: Rect) -> Rect:
    """Return the levels and the rows that a view reaches."""
    corners = [
        complex(x, y) / shape.along for x in (box.left, box.right) for y in (box.bottom, box.top)
    ]
    levels, rows = [each.real for each in corners], [each.imag for each in corners]
    return Rect(min(levels), min(rows), max(levels), max(rows))


def _rows(
    shape: LinearShape, entry: PlannedDimension, near: float, far: float
) -> tuple[Floats, Floats]:
    """Return where the dimension line could be: beside the view, on its step, or in the view."""
    round_caption = (
        _ROUND_CAPTION * abs(shape.along.real) * bool(compat.text_under(entry.site.view.view))
    )
    parts = 2 + min(40, int((far - near) / 3))
    inner = near + np.arange(1, parts) * ((far - near) / parts)
    inner = np.append(inner, _between_lookalikes(shape, entry))
    tight = far + _TIGHT_ROW_MM, near - _TIGHT_ROW_MM
    # Below the view, the text is on the inside of its line.
    rows = np.concatenate([far + _AWAY_MM, near - _AWAY_MM - 3, inner, tight])
    inside = np.full(len(inner), _INSIDE_OUTLINE)
    costs = np.concatenate([_OFF_ROW, _OFF_ROW + round_caption, inside, (_TIGHT, _TIGHT)])
    costs += _PER_MM_AWAY / 2 * (abs(rows - shape.feet[0]) + abs(rows - shape.feet[1]))
    if entry.anchor.step is not None:
        start, end = _step_rows(shape, entry)
        within = np.clip(rows, near, far)
        costs += _PER_MM_THROUGH * np.maximum(np.maximum(start - within, within - end), 0)
        play = max(0, int((end - start) / 2 - _CLEAR_OF_SHOULDER_MM))
        shifts = np.arange(-play, play + 1, 1 + play // 15)
        off_middle = _PER_MM_AWAY * abs(shifts + shape.text.rise / 2)
        rows = np.concatenate([(start + end) / 2 + shifts, rows])
        costs = np.concatenate([off_middle, costs + _OFF_THE_STEP])
    if _has_buried_datum(entry):
        costs += (_BURIED + _OFF_THE_STEP) * ((rows > near) & (rows < far))
    return rows, np.asarray(costs, float)


def _step_rows(shape: LinearShape, entry: PlannedDimension) -> tuple[float, float]:
    """Return the rows between which the face of a diameter lies."""
    outward = entry.anchor.outward
    sense = outward.x * entry.anchor.along.y - outward.y * entry.anchor.along.x
    start, end = entry.anchor.step or (0, 0)
    return _as_rows(shape, entry, start * sense, end * sense)


def _as_rows(
    shape: LinearShape, entry: PlannedDimension, start: float, stop: float
) -> tuple[float, float]:
    """Turn two offsets in the view into rows on the sheet, the lower one first."""
    along = entry.anchor.along
    factor = entry.site.view.scale * shape.row_of(complex(along.y, -along.x))
    low, high = sorted(shape.row_of(shape.origin) + each * factor for each in (start, stop))
    return low, high


def _between_lookalikes(shape: LinearShape, entry: PlannedDimension) -> list[float]:
    """Return the row in the middle of what they leave, if there are some on both sides."""
    start = max((each.stop for each in entry.lookalikes if each.start == -math.inf), default=None)
    stop = min((each.start for each in entry.lookalikes if each.stop == math.inf), default=None)
    return [] if start is None or stop is None else [sum(_as_rows(shape, entry, start, stop)) / 2]


def _in_groove(shape: LinearShape, place: Place, low: float, high: float) -> Place:
    """Within the view, the line cannot help running beside edges, as an extension line may."""
    row = shape.row_of(place.lines[0][0])
    first, last = ((end / shape.along).real for end in place.lines[0])
    levels = first, min(max(low, first), last), max(min(high, last), first), last
    a, b, c, d = (complex(level, row) * shape.along for level in levels)
    outside = [(start, end) for start, end in ((a, b), (c, d)) if start != end]
    return place._replace(lines=outside, extensions=(*place.extensions, (b, c)))


def _has_buried_datum(entry: PlannedDimension) -> bool:
    """Within the view, a bore's datum would lie in the wall, and a short step's on its shoulder."""
    if not entry.has_datum:
        return False
    start, end = entry.anchor.step or (0, math.inf)
    is_short = abs(end - start) * entry.site.view.scale < _ROOM_FOR_DATUM_MM
    return is_short or entry.site.content.measure.side is Side.HOLE


def _levels(shape: LinearShape, is_diameter: bool) -> tuple[Floats, Floats]:
    """Return where the text could be along its line: between the arrows, or beyond one."""
    middle, half = (shape.low + shape.high) / 2, (shape.high - shape.low) / 2
    hangs_low = is_diameter or shape.text.is_stacked  # with a p, a g or a lower deviation
    arrow_mm = compat.arrow_tail_mm() / 2
    spare = arrow_mm if hangs_low and arrow_mm > _SMALL_ARROW_MM else _KEEPS_ARROWS_IN_MM
    play = half - shape.text.width / 2 - spare
    steps = min(10, math.ceil(play / 2)) if play >= 0 else -1
    within = np.arange(steps + 1) * (play / max(steps, 1))
    further = _FURTHER_MM[:-3]
    shifts = np.concatenate([within, half + shape.text.width / 2 + _past_arrow_mm() + further])
    costs = np.concatenate(
        [_OFF_CENTRE * (within > 0) + 0.2 * within, _BEYOND_ARROWS + 0.7 * further]
    )
    shifts, costs = np.concatenate([shifts, -shifts]), np.concatenate([costs, costs + 0.1])
    aside = abs(shifts - shape.text.trail / 2)
    stays = (aside == 0) | (aside > _SNAPPING_MM)
    return middle + shifts[stays], costs[stays]


def _past_arrow_mm() -> float:
    """Text starts a millimetre behind an arrowhead, which is half as long as the arrow."""
    return compat.arrow_tail_mm() / 2 + 1


def _apart(label: DistanceLabel, placed: list[tuple[DistanceLabel, ChosenPlace]]) -> Floats | float:
    """A length belongs on the side of the smaller ones that it spans, outside them."""
    if label.sides is None:
        return 0.0
    taken = {
        other.sides[choice.track]
        for other, choice in placed
        if other.sides is not None and _encloses(label, other)
    } - {0}
    if not taken:
        return 0.0
    return np.asarray(_APART * ((label.sides != min(taken)) & (label.sides != max(taken))))


def _snapping(
    label: DistanceLabel, placed: list[tuple[DistanceLabel, ChosenPlace]]
) -> Floats | float:
    """FreeCAD 1.1 pulls a label that is about 0 or 7 mm from a parallel one's row to just that."""
    if not compat.snaps_labels():
        return 0.0
    taken = [
        other.rows[choice.track] + other.shape.text.grip
        for other, choice in placed
        if _are_parallel(label, other)
    ]
    gaps = abs(label.rows[:, None] + label.shape.text.grip - taken)
    pulls = np.minimum(gaps, abs(gaps - _CASCADE_MM))
    return np.asarray(_SNAPPED * ((pulls > _UNSEEN_MM) & (pulls < _PULL_MM)).any(axis=1))


def _encloses(outer: DistanceLabel, inner: DistanceLabel) -> bool:
    own, its = outer.shape, inner.shape
    within = own.low - _SAME_MM < its.low and its.high < own.high + _SAME_MM
    return within and _are_parallel(outer, inner)


def _are_parallel(one: DistanceLabel, other: DistanceLabel) -> bool:
    """Whether both are in one view, and measure in one direction."""
    own, its = one.shape, other.shape
    return (own.along / its.along).real > 0.999 and own.origin == its.origin

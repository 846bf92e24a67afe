# SPDX-License-Identifier: LGPL-2.1-or-later
"""Candidate places for a symbol, each with the leader from a tip to there.

Positions are millimetres on paper from the sheet's lower left corner.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise, product

import numpy as np

from tolerancewb.drawing.layout.obstacles import COLLISION
from tolerancewb.drawing.layout.placer import Candidates, ChosenPlace, Placeable
from tolerancewb.drawing.layout.shapes import in_line
from tolerancewb.drawing.layout.sheet import SheetMap
from tolerancewb.drawing.paper import Floats, Grid, Place, Places, left_of, segments_of
from tolerancewb.drawing.plan.symbols import PlannedSymbol
from tolerancewb.drawing.symbols.bodies import SymbolBody
from tolerancewb.drawing.symbols.glyphs import arc
from tolerancewb.drawing.views.tips import LeaderTip
from tolerancewb.engine.figures import Figure, Stroke
from tolerancewb.model.storage.schema import Kind

_LINE_MM = 0.25
_ARROW_MM, _TRIANGLE_MM, _DOT_MM = (3.0, 0.5), (3.8, 2.2), 0.5
"""The first two are a length and half a width."""
_SHORTEST_MM, _LANDING_MM, _OVERHANG_MM, _CLEAR_MM = 7.0, 4.0, 2.5, 0.7
_FURTHER_MM = np.array([0, 2, 4, 7, 10, 14, 18, 23, 28, 34, 41, 50, 62, 76, 92])
_ASIDE_MM = np.array([0, 6, 11, 17, 25, 36])
_OFFSET_MM, _APART_MM = 3.5, 3.0
_PAST_TEXT_MM, _IN_LINE_MM, _BEFORE_ARROW_MM = 1.5, 2.5, 12.0
# Costs, in the unit of ``obstacles.COLLISION``.
_PER_MM, _PER_BEND, _FROM_ABOVE, _BENT_DATUM, _NEAR = 1.0, 4.0, 12.0, 30.0, 10.0
_DOG_LEG, _ON_LEADER, _PER_EDGE = 35.0, 20.0, 25.0


@dataclass(frozen=True, eq=False)
class LeaderPath:
    """Where a body is, and the corners of its leader from the tip on."""

    centre: Floats
    tip: LeaderTip
    corners: Floats
    is_clear: bool

    @property
    def lines(self) -> Floats:
        """The leader and its extension line as segments."""
        runs = list(pairwise(self.corners))
        if self.tip.extends is not None:
            way = _unit(self.tip.at - self.tip.extends)
            runs.append((self.tip.extends, self.tip.at + way * (_OVERHANG_MM + 1)))
        return np.array([run for run in runs if np.hypot(*(run[1] - run[0])) > 1e-6]).reshape(
            -1, 2, 2
        )


class SymbolWithLeader(Placeable):
    """A symbol's body at the end of any of the leaders from any of its tips."""

    def __init__(self, planned: PlannedSymbol, arrows: Sequence[LeaderTip]) -> None:
        """``arrows`` are the ends of dimension lines, which a surface's leader must keep off."""
        self._body, self._on_axis, at = planned.body, planned.symbol.on_axis, planned.moved_to
        self._tips = list(planned.tips) if planned.dimension is None else in_line(planned.dimension)
        self.is_fixed = at is not None
        body = self._body
        options = [
            (index, *option)
            for index, tip in enumerate(self._tips)
            for option in (_free(body, tip) if at is None else _fixed(body, tip, at))
        ]
        self._owners = np.concatenate([np.full(len(centres), i) for i, centres, _ in options])
        self._centres = np.concatenate([centres for _, centres, _ in options])
        self._paths = np.concatenate([paths for _, _, paths in options])
        self._arrows = np.array([tip.at for tip in arrows]).reshape(-1, 2)
        self._costs = _costs(self._paths, body, self._centres, planned.symbol.kind is Kind.DATUM)
        self._costs += 2 * COLLISION * _joins_dimension(self._paths, arrows)
        self._places = _places(body, self._tips, self._owners, self._centres, self._paths)

    def candidates(self, sheet: SheetMap, placed: Mapping[Placeable, ChosenPlace]) -> Candidates:
        others = (item.tip(at).at for item, at in placed.items() if isinstance(item, type(self)))
        taken = np.array(list(others)).reshape(-1, 2)
        costs = np.array([self._tip_cost(tip, taken) for tip in self._tips])[self._owners]
        found = Candidates.upright(sheet.raster, self._places, costs + self._costs)
        return found if self.is_fixed else found._replace(per_edge=_PER_EDGE)

    def footprint(self, placement: ChosenPlace) -> Place:
        path = self.result(placement)
        return Place(self._places.size, complex(*path.centre), lines=segments_of(path.lines))

    def tip(self, chosen: ChosenPlace) -> LeaderTip:
        """Return where the leader to a place starts."""
        return self._tips[int(self._owners[chosen.track])]

    def result(self, chosen: ChosenPlace) -> LeaderPath:
        """Return the whole leader to a place."""
        centre, corners = self._centres[chosen.track], self._paths[chosen.track].copy()
        if self._body.foot and np.ptp(corners, axis=0).any():
            foot = centre + self._body.foot
            corners[-1] = foot + np.array([np.sign(foot[0] - corners[-2, 0]) * _OVERHANG_MM, 0])
        return LeaderPath(centre, self.tip(chosen), corners, chosen.is_clear)

    def _tip_cost(self, tip: LeaderTip, taken: Floats) -> float:
        to_arrow, to_tip = (
            np.hypot(*(points - tip.at).T).min(initial=99) for points in (self._arrows, taken)
        )
        if self._on_axis:
            return tip.cost + COLLISION * bool(to_tip < _APART_MM)
        return float(
            tip.cost
            + 10 * COLLISION * (to_arrow < _OFFSET_MM)  # there it would mean the axis
            + COLLISION * (to_tip < _APART_MM)
            + _NEAR * (min(to_arrow, to_tip) < 1.5 * _OFFSET_MM)
        )


def leader_figure(path: LeaderPath, is_datum: bool) -> tuple[Figure, Floats] | None:
    """Return a leader with its end, and the middle of that; ``None`` if a symbol needs none."""
    tip, shapes = path.tip, [(line, False) for line in path.lines]
    if tip.is_dot:
        shapes.append((np.array(arc(tip.at[0], tip.at[1], _DOT_MM)), True))
    elif np.ptp(path.corners, axis=0).any():
        length, half = _TRIANGLE_MM if is_datum else _ARROW_MM
        far, aside = tip.at + tip.way * length, left_of(tip.way) * half
        point, base = (far, tip.at) if is_datum else (tip.at, far)
        shapes.append((np.array([point, base + aside, base - aside]), True))
    if not shapes:
        return None
    points = np.concatenate([shape for shape, _ in shapes])
    low, high = points.min(axis=0), points.max(axis=0)
    strokes = tuple(
        Stroke(
            tuple((x - low[0], high[1] - y) for x, y in shape.tolist()),
            _LINE_MM / 2 if filled else _LINE_MM,
            filled=filled,
        )
        for shape, filled in shapes
    )
    return Figure(float(high[0] - low[0]), float(high[1] - low[1]), strokes, ()), (low + high) / 2


def _joins_dimension(paths: Floats, arrows: Sequence[LeaderTip]) -> Grid:
    """Which leaders start along the line of another dimension, and so seem to be that one's."""
    points = np.array([complex(*tip.at) for tip in arrows], complex)
    directions = np.array([complex(*tip.way) for tip in arrows], complex)
    starts, runs = (ends @ (1, 1j) for ends in (paths[:, 0], paths[:, 1] - paths[:, 0]))
    lengths = abs(runs)[:, None]
    ways = runs[:, None] / np.maximum(lengths, 1e-9)
    ahead = (points - starts[:, None]) * ways.conj()
    is_parallel = abs((directions * ways.conj()).imag) < 0.1
    is_reached = (ahead.real > _APART_MM) & (ahead.real < lengths + _BEFORE_ARROW_MM)
    return np.asarray((is_parallel & is_reached & (abs(ahead.imag) < _IN_LINE_MM)).any(axis=1))


def _free(body: SymbolBody, tip: LeaderTip) -> Iterator[tuple[Floats, Floats]]:
    """Yield centres of the body, with the four corners of the leader to each."""
    if body.foot and tip.way[1] > 0.999 and not tip.is_dot:
        yield (tip.at - body.foot)[None], np.tile(tip.at, (1, 4, 1))
    out = max(_SHORTEST_MM, tip.shared_mm + _PAST_TEXT_MM) + _FURTHER_MM
    is_level = abs(tip.way[1]) < 1e-6
    for port, leaving in (map(np.array, port) for port in body.ports):
        facing = -float(leaving @ tip.way)
        if facing < -1e-6 or (leaving[1] and facing < 0.999):
            continue
        if leaving[1]:
            asides, landings = np.zeros(1), np.zeros(1)
        elif is_level:
            asides, landings = np.concatenate([_ASIDE_MM, -_ASIDE_MM[1:]]), np.zeros(1)
        else:
            asides, landings = np.zeros(1), _LANDING_MM + _ASIDE_MM
        a, b, c = np.array(list(product(out, asides, landings))).T[..., None]
        knee = tip.at + tip.way * a
        turn = knee + left_of(tip.way) * b
        end = turn - leaving * (c + _LANDING_MM * (b != 0))
        yield end - port, np.stack([np.broadcast_to(tip.at, knee.shape), knee, turn, end], axis=1)


def _fixed(body: SymbolBody, tip: LeaderTip, centre: Floats) -> Iterator[tuple[Floats, Floats]]:
    if body.foot and tip.way[1] > 0.999 and np.hypot(*(centre + body.foot - tip.at)) < _CLEAR_MM:
        yield centre[None], np.tile(tip.at, (1, 4, 1))
    for port, leaving in (map(np.array, port) for port in body.ports):
        end = centre + port
        turn = end + leaving * _LANDING_MM
        for out in (max(_LANDING_MM + 1, (turn - tip.at) @ tip.way), _SHORTEST_MM):
            yield centre[None], np.array([[tip.at, tip.at + tip.way * out, turn, end]])


def _costs(paths: Floats, body: SymbolBody, centres: Floats, is_datum: bool) -> Floats:
    runs = np.diff(paths, axis=1)
    lengths = np.hypot(runs[..., 0], runs[..., 1])
    turned = abs(np.einsum("pij,pj->pi", runs, left_of(runs[:, 0]))) > 1e-6
    slanted = (abs(runs[:, 1]) > 1e-6).all(axis=1)
    upright = (abs(runs[..., 0]) < 1e-6).all(axis=1) & lengths.any(axis=1)
    shares = np.linspace(0.1, 0.9, 9)[:, None, None, None]
    inside = abs(paths[:, :-1] + runs * shares - centres[:, None]) < np.array(body.size) / 2 - 0.01
    return np.asarray(
        _PER_MM * lengths.sum(axis=1)
        + (_BENT_DATUM if is_datum else _PER_BEND) * (turned.sum(axis=1) + 3 * slanted)
        + _DOG_LEG * (turned[:, 1] & ~turned[:, 2] & (lengths[:, 2] > 0))
        + _ON_LEADER * (body.foot is not None) * lengths.any(axis=1)
        + _FROM_ABOVE * upright * (not is_datum)
        + COLLISION * inside.all(axis=-1).any(axis=(0, 2))
    )


def _places(
    body: SymbolBody, tips: list[LeaderTip], owners: Grid, centres: Floats, paths: Floats
) -> Places:
    """What lies on the dimension line, or stands on the surface, is no collision."""
    checked, middles = paths.copy(), centres.copy()
    skip = np.array([tip.way * _unchecked_mm(tip) for tip in tips])[owners]
    checked[:, 0] += skip
    stands = ~np.ptp(paths, axis=1).any(axis=1)
    middles[stands, 1] += 2 + _CLEAR_MM
    checked[stands] = middles[stands, None]
    lines = np.stack([checked[:, :-1], checked[:, 1:]], axis=2)
    starts = np.array([tip.at if tip.extends is None else tip.extends for tip in tips])[owners]
    extensions = np.stack([starts, paths[:, 0]], axis=1)[:, None]
    size = body.size[0] + 2 * _CLEAR_MM, body.size[1] + 2 * _CLEAR_MM
    return Places(size, middles, lines, extensions)


def _unchecked_mm(tip: LeaderTip) -> float:
    """The room kept around a dimension's text reaches a little past the end of its line."""
    return tip.shared_mm + _PAST_TEXT_MM if tip.shared_mm > 1 else 1.0


def _unit(run: Floats) -> Floats:
    return np.asarray(run / np.hypot(*run))

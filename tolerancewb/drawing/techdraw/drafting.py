# SPDX-License-Identifier: LGPL-2.1-or-later
"""Bring the signs of a page into step with the model, once its dimensions have their places."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from FreeCAD import Vector

from tolerancewb.drawing.labels import units
from tolerancewb.drawing.layout import leaders
from tolerancewb.drawing.layout.dimensions import IN_THE_WAY, NO_PLACE, ON_SAME_LINES
from tolerancewb.drawing.layout.leaders import LeaderPath
from tolerancewb.drawing.layout.shapes import in_line, shape_of
from tolerancewb.drawing.layout.sheet import Sheet
from tolerancewb.drawing.objects import centre_of, dimensions_on, view_of
from tolerancewb.drawing.paper import left_of, xy
from tolerancewb.drawing.plan import symbols
from tolerancewb.drawing.plan.dimensions import PlannedDimension
from tolerancewb.drawing.plan.symbols import PlannedSymbol
from tolerancewb.drawing.stored.dimensions import is_borrowed, shows_tolerance
from tolerancewb.drawing.stored.symbols import (
    ENVELOPE,
    ControlIndex,
    is_moved,
    leaders_on,
    middle_of,
    symbols_on,
)
from tolerancewb.drawing.symbols import bodies
from tolerancewb.drawing.techdraw import carriers, signs
from tolerancewb.drawing.techdraw.snapping import SnapGrid
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.status import Finding
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind

_ENVELOPE_RISE_MM, _TWO_ARROWS_MM = 3.5, 13.0
_ORDER = (Kind.DATUM, Kind.ROUGHNESS, Kind.FRAME)
_ROUNDS = 3


class Drafted(NamedTuple):
    """The signs of the target views, and what to tell the user."""

    signs: list[Any]
    notices: list[Finding]
    corrected: list[str]


def giving_way(page: Any) -> list[Any]:
    """Take moved signs along with their views, and return what is placed after the dimensions."""
    free = leaders_on(page)
    for sign in symbols_on(page):
        view = page.Document.getObject(sign.ShownOn)
        if sign.SignKind == ENVELOPE or not (sign.IsLost or is_moved(sign)):
            free.append(sign)
        elif view is not None and (shift := Vector(*centre_of(view)) - sign.ViewAt).Length > 1e-6:
            signs.move(sign, centre_of(sign) + np.array([shift.x, shift.y]))
            store.update(sign, PlacedAt=sign.PlacedAt + shift, ViewAt=sign.ViewAt + shift)
    return free


def update(
    page: Any,
    model: ToleranceModel,
    views: list[ProjectedView],
    targets: list[Any],
    entries: list[PlannedDimension],
    *,
    asked: bool,
) -> Drafted:
    """Draw, place and remove signs. Unless ``asked``, one that no view shows any more is marked."""
    drafted = Drafted([], [], [])
    choices = symbols.choose(page, model, views, targets, entries)
    _retire(page, model, choices, asked)
    if not (choices or symbols_on(page) or any(e.site.content.has_envelope for e in entries)):
        return drafted
    carriers.refresh(page)
    unmoved = (sign for sign in symbols_on(page) if not is_moved(sign))
    grid = SnapGrid(page, views, [*unmoved, *leaders_on(page)])
    _follow_labels(page, entries, grid, asked)
    drawn = {choice: _sign_for(page, choice, asked) for choice in choices}
    for choice, route in _routes(page, views, drawn).items():
        sign, view, was_moved = drawn[choice], choice.view.view, is_moved(drawn[choice])
        if not was_moved:
            signs.put(sign, route.centre, grid)
        if signs.write(sign, model, choice.subject, force=asked):
            drafted.corrected.append(sign.Label)
        store.update(sign, ShownOn=view.Name, ViewAt=Vector(*centre_of(view)))
        store.update(sign, Visibility=view.Visibility)
        if leader := leaders.figure_of(route, choice.subject.kind is Kind.DATUM):
            signs.lead(page, sign, *leader, route.lines, grid)
        else:
            signs.remove_leader(page, sign)
        if choice.subject.kind is Kind.DATUM and choice.dimension is not None:
            _turn_arrows_in(choice)
        if view.Visibility and not route.is_clear:
            drafted.notices.append(Finding(sign.Label, IN_THE_WAY if was_moved else NO_PLACE))
        if view.Visibility and choice.is_masked:
            drafted.notices.append(Finding(sign.Label, ON_SAME_LINES))
        if view in targets:
            drafted.signs.append(sign)
    return drafted


def _sign_for(page: Any, choice: PlannedSymbol, asked: bool) -> Any:
    """In another view it counts as new, wherever the user had put it."""
    sign = choice.sign or signs.create(page, choice.subject.kind.value)
    if sign.ShownOn != choice.view.view.Name:
        store.update(sign, ShownOn="")
    if asked:
        store.update(sign, DecimalSign=units.decimal_sign())
    return sign


def _turn_arrows_in(choice: PlannedSymbol) -> None:
    """An arrowhead outside the feature would stick out of the datum's triangle."""
    dimension, (low, high) = choice.dimension, choice.tips
    if dimension.ViewObject and shows_tolerance(dimension) and not is_borrowed(dimension):
        are_outside = min(low.shared_mm, high.shared_mm) > 1
        has_room = np.hypot(*(high.at - low.at)) > _TWO_ARROWS_MM
        store.update(dimension.ViewObject, FlipArrowheads=bool(are_outside and has_room))


def _routes(
    page: Any, views: list[ProjectedView], drawn: dict[PlannedSymbol, Any]
) -> dict[PlannedSymbol, LeaderPath]:
    """Moved signs come first, then those with the least choice, or with no place a round before."""
    sheet = Sheet(page, views, ignore=[*leaders_on(page), *drawn.values()])
    for view in dict.fromkeys(choice.view for choice in drawn):
        if view.is_section:
            sheet.add_hatching(view)
    attached = (each for each in dimensions_on(page) if view_of(each) is not None)
    arrows = [tip for each in attached if each.Visibility for tip in in_line(each)]
    fixed = {c: middle_of(sign) for c, sign in drawn.items() if is_moved(sign)}
    looks = {choice: choice.subject.body(sign.DecimalSign) for choice, sign in drawn.items()}
    order = sorted(drawn, key=lambda c: (not c.subject.on_axis, _ORDER.index(c.subject.kind)))
    rounds = []
    for _ in range(_ROUNDS):
        router, routes = leaders.Router(sheet.copy(), arrows), {}
        for choice in sorted(order, key=lambda each: each not in fixed):
            is_datum, on_axis = choice.subject.kind is Kind.DATUM, choice.subject.on_axis
            at = fixed.get(choice)
            routes[choice] = router.place(looks[choice], choice.tips, is_datum, on_axis, at)
        stuck = [each for each in order if not routes[each].is_clear and each not in fixed]
        rounds.append((len(stuck), routes))
        if stuck == order[: len(stuck)]:
            break
        order = [*stuck, *(choice for choice in order if choice not in stuck)]
    return min(rounds, key=lambda result: result[0])[1]


def _follow_labels(page: Any, entries: list[PlannedDimension], grid: SnapGrid, asked: bool) -> None:
    """Put Ⓔ into the room that its dimension's label leaves for it."""
    old = {sign.ShownOn: sign for sign in symbols_on(page) if sign.SignKind == ENVELOPE}
    for entry in entries:
        if entry.site.content.has_envelope:
            dimension = entry.dimension
            sign = old.pop(dimension.Name, None) or signs.create(page, ENVELOPE)
            figure = shape_of(dimension)
            place, text = figure.as_placed(), figure.text
            way = xy(place.direction)
            body = bodies.envelope_body(math.atan2(way[1], way[0]))
            store.update(sign, ShownOn=dimension.Name, ShownControls=dimension.AnnotatedSizes)
            store.update(sign, Says="Ⓔ")
            store.update(sign, Visibility=entry.site.view.view.Visibility)
            shift = way * (text.width - text.trail) / 2
            shift += left_of(way) * (_ENVELOPE_RISE_MM - text.rise)
            signs.put(sign, xy(place.centre) + shift, grid)
            signs.show(sign, body.figure, force=asked)
    for sign in old.values():
        signs.remove(page, sign)


def _retire(page: Any, model: ToleranceModel, choices: list[PlannedSymbol], asked: bool) -> None:
    named, kept = ControlIndex(model), {choice.sign for choice in choices}
    shown = {control for c in choices for control in (*c.subject.controls, *c.subject.equals)}
    for sign in symbols_on(page):
        if sign not in kept and sign.SignKind != ENVELOPE:
            controls = named.of(sign)
            is_lost = any(control.target is None for control in controls)
            is_dropped = not asked and not shown.issuperset(controls)
            if (is_lost or is_dropped) and page.Document.getObject(sign.ShownOn) is not None:
                signs.mark(page, sign)
            else:
                signs.remove(page, sign)
    signs.remove_orphans(page, {name for sign in symbols_on(page) for name in sign.ShownControls})

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Which annotations get a balloon, and the inspection sheet's numbers that it holds."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from FreeCAD import Vector

from tolerancewb.drawing.objects import (
    BalloonView,
    DimensionView,
    DrawPage,
    DrawView,
    position_on_page,
    view_of,
)
from tolerancewb.drawing.plan.symbols import PlannedSymbol
from tolerancewb.drawing.stored.dimensions import (
    SizeIndex,
    is_marked,
    name_of,
    toleranced_dimensions,
)
from tolerancewb.drawing.stored.pages import has_balloons
from tolerancewb.drawing.stored.symbols import ControlIndex, balloons_on, symbols_on
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.model.inspection_list import characteristic_numbers
from tolerancewb.model.kinds.geometric.controls import Control
from tolerancewb.model.objects import StoredObject
from tolerancewb.model.snapshot import ToleranceModel

_SAME_PLACE_MM = 0.01


@dataclass(frozen=True, eq=False)
class PlannedBalloon:
    """The numbers beside a dimension or a symbol, and the balloon that the page has for them."""

    owner: DimensionView | PlannedSymbol
    text: str
    existing: BalloonView | None
    moved_beside: Vector | None
    """If the user chose its place: from the middle of its owner to that of its ring."""


def plan_balloons(
    page: DrawPage, model: ToleranceModel, symbols: Sequence[PlannedSymbol]
) -> list[PlannedBalloon]:
    """Return the balloons of a page whose dimensions are drafted. Moved ones come first."""
    if not has_balloons(page):
        return []
    numbers = characteristic_numbers(model)
    texts: dict[DimensionView | PlannedSymbol, str] = {}
    texts.update(_of_dimensions(page, model, numbers))
    for each in symbols:
        if each.view.view.Visibility:
            texts[each] = _of_controls((*each.symbol.controls, *each.symbol.equals), numbers)
    old = {balloon.BalloonOf: balloon for balloon in reversed(balloons_on(page))}
    planned = []
    for owner, text in texts.items():
        drawn = owner.existing if isinstance(owner, PlannedSymbol) else owner
        existing = None if drawn is None else old.get(name_of(page.Document, drawn))
        if text:
            moved = None if existing is None else _moved(existing)
            planned.append(PlannedBalloon(owner, text, existing, moved))
    return sorted(planned, key=lambda balloon: balloon.moved_beside is None)


def balloon_texts(page: DrawPage, model: ToleranceModel) -> dict[str, str]:
    """Return what each balloon of a page as it is should say, by the name of its owner."""
    numbers, known = characteristic_numbers(model), ControlIndex(model)
    texts: list[tuple[DrawView, str]] = [*_of_dimensions(page, model, numbers)]
    for drawn in symbols_on(page):
        if drawn.Visibility and not drawn.IsLost:
            texts.append((drawn, _of_controls(known.of(drawn), numbers)))
    return {name_of(page.Document, owner): text for owner, text in texts if text}


def listed(numbers: Iterable[str]) -> str:
    """Write ``3,4`` or ``5-10``."""
    runs: list[list[str]] = []
    for number in sorted(set(numbers), key=lambda each: (not each.isdigit(), len(each), each)):
        digits = number.lstrip("A")
        if runs and runs[-1][-1] == f"{number.removesuffix(digits)}{int(digits) - 1}":
            runs[-1].append(number)
        else:
            runs.append([number])
    return ",".join(f"{run[0]}-{run[-1]}" if len(run) > 2 else ",".join(run) for run in runs)


def _of_dimensions(
    page: DrawPage, model: ToleranceModel, numbers: Mapping[StoredObject, str]
) -> Iterator[tuple[DimensionView, str]]:
    """A fit has its hole's numbers, a stroke, and its shaft's. A bare size has none."""
    known = SizeIndex(model)
    for dimension in toleranced_dimensions(page):
        content, view = known.content(dimension), view_of(dimension)
        is_shown = view is not None and view.Visibility and dimension.Visibility
        if is_shown and not is_marked(dimension) and content and not content.bare:
            sides: dict[Side | None, list[str]] = defaultdict(list)
            for size in (*content.sizes, *content.equals):
                if size.obj in numbers:
                    sides[size.measure.side if size.measure else None].append(numbers[size.obj])
            yield dimension, "/".join(map(listed, sides.values()))


def _of_controls(controls: Iterable[Control], numbers: Mapping[StoredObject, str]) -> str:
    return listed(numbers[control.obj] for control in controls if control.obj in numbers)


def _moved(balloon: BalloonView) -> Vector | None:
    shift = position_on_page(balloon) - balloon.PlacedAt
    if shift.Length > _SAME_PLACE_MM:
        return balloon.Beside + shift
    return balloon.Beside if balloon.IsMoved else None

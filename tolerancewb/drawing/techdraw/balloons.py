# SPDX-License-Identifier: LGPL-2.1-or-later
"""The inspection sheet's numbers, each in a balloon beside the annotation that it stands for.

A balloon is a symbol, as a sign is. It is placed last, and nothing else makes room for it.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from FreeCAD import Vector

from tolerancewb.drawing.layout import bubbles
from tolerancewb.drawing.layout.dimensions import IN_THE_WAY, NO_PLACE
from tolerancewb.drawing.layout.obstacles import COLLISION
from tolerancewb.drawing.layout.placer import best_row
from tolerancewb.drawing.layout.shapes import shape_of
from tolerancewb.drawing.layout.sheet import Sheet
from tolerancewb.drawing.objects import centre_of, view_of, views_of
from tolerancewb.drawing.paper import Place, xy
from tolerancewb.drawing.stored.dimensions import (
    SizeIndex,
    is_marked,
    name_of,
    toleranced_dimensions,
)
from tolerancewb.drawing.stored.symbols import (
    ControlIndex,
    balloons_on,
    has_balloons,
    leaders_on,
    middle_of,
    symbols_on,
)
from tolerancewb.drawing.symbols.svg import svg_of
from tolerancewb.drawing.techdraw import figures, removal, signs
from tolerancewb.drawing.techdraw.snapping import SnapGrid
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.figures import Figure
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.inspection_list import characteristic_numbers
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store

_SAME_PLACE_MM = 0.01
_PROPERTIES = (
    ("BalloonOf", "String", "The name and the ID of its dimension or sign"),
    ("Says", "String", "Its numbers"),
    ("IsMoved", "Bool", "Whether the user chose its place"),
    ("Beside", "Vector", "From the middle of its annotation to that of its ring"),
    ("PlacedAt", "Vector", "Where it was put. Elsewhere the user has put it"),
)


def set_wanted(page: Any, wanted: bool) -> None:
    """Note it for the next update."""
    if wanted != has_balloons(page):
        store.add_hidden(page, "HasBalloons", "Bool", "Whether its annotations are numbered")
        store.update(page, HasBalloons=wanted)


def update(
    page: Any, model: ToleranceModel, views: list[ProjectedView] | None = None
) -> list[Finding]:
    """Draw, place and remove the balloons of a settled page. Returns those with no clear place."""
    wanted = _texts(page, model) if has_balloons(page) else {}
    owners = {name_of(page.Document, owner): owner for owner in wanted}
    drawn: dict[Any, Any] = {}
    for balloon in balloons_on(page):
        owner = owners.get(balloon.BalloonOf)
        if owner is None or drawn.setdefault(owner, balloon) is not balloon:
            removal.remove(balloon)
    if not wanted:
        return []
    views = views or [ProjectedView(view) for view in views_of(page)]
    sheet = Sheet(page, views)
    for view in views:
        if view.is_section and view.view.Visibility:
            sheet.add_hatching(view)
    grid = SnapGrid(page, views, [*drawn.values(), *leaders_on(page)])
    for balloon in drawn.values():
        shift = Vector(*centre_of(balloon)) - balloon.PlacedAt
        if shift.Length > _SAME_PLACE_MM:
            store.update(balloon, IsMoved=True, Beside=balloon.Beside + shift)
    notices = []
    for owner in sorted(wanted, key=lambda each: not (each in drawn and drawn[each].IsMoved)):
        balloon = drawn.get(owner) or _create(page, owner)
        if not _place(balloon, wanted[owner], _label_of(owner), sheet, grid):
            notices.append(Finding(balloon.Label, IN_THE_WAY if balloon.IsMoved else NO_PLACE))
    return notices


def audit(page: Any, model: ToleranceModel) -> Iterator[Finding]:
    """Name each balloon whose number is not that of the inspection sheet."""
    texts = _texts(page, model) if balloons_on(page) else {}
    wanted = {name_of(page.Document, owner): text for owner, text in texts.items()}
    for balloon in balloons_on(page):
        if balloon.Says != wanted.get(balloon.BalloonOf):
            message = Message("No longer has the inspection sheet's number. Annotate again")
            yield Finding(Message("{} on {}", balloon.Label, page.Label), message)


def _texts(page: Any, model: ToleranceModel) -> dict[Any, str]:
    """A fit has its hole's numbers, a stroke, and its shaft's."""
    numbers = characteristic_numbers(model)
    known, named = SizeIndex(model), ControlIndex(model)
    found = {}
    for dimension in toleranced_dimensions(page):
        content, view = known.content(dimension), view_of(dimension)
        is_shown = view is not None and view.Visibility and not is_marked(dimension)
        if is_shown and content and not content.bare:  # a bare size only carries a frame
            sides: dict[Any, list[str]] = defaultdict(list)
            for size in (*content.sizes, *content.equals):
                if size.obj in numbers:
                    sides[size.measure and size.measure.side].append(numbers[size.obj])
            found[dimension] = "/".join(map(_listed, sides.values()))
    for sign in symbols_on(page):
        if not sign.IsLost:
            found[sign] = _listed(numbers[c.obj] for c in named.of(sign) if c.obj in numbers)
    return {owner: text for owner, text in found.items() if text and owner.Visibility}


def _listed(numbers: Iterable[str]) -> str:
    """Write ``3,4`` or ``5-10``."""
    runs: list[list[str]] = []
    for number in sorted(set(numbers), key=lambda each: (not each.isdigit(), len(each), each)):
        digits = number.lstrip("A")
        if runs and runs[-1][-1] == f"{number.removesuffix(digits)}{int(digits) - 1}":
            runs[-1].append(number)
        else:
            runs.append([number])
    return ",".join(f"{run[0]}-{run[-1]}" if len(run) > 2 else ",".join(run) for run in runs)


def _create(page: Any, owner: Any) -> Any:
    balloon = figures.create(page, "InspectionBalloon", Figure(1, 1, (), ()))
    for name, type_name, tip in _PROPERTIES:
        store.add_hidden(balloon, name, type_name, tip)
    balloon.BalloonOf = name_of(page.Document, owner)
    if hasattr(balloon.ViewObject, "StackOrder"):  # above the faces of views
        balloon.ViewObject.StackOrder = 1
    return balloon


def _label_of(owner: Any) -> Place:
    if not hasattr(owner, "SignKind"):
        return shape_of(owner).as_placed()
    return Place((owner.PictureSize.x, owner.PictureSize.y), complex(*middle_of(owner)))


def _place(balloon: Any, text: str, label: Place, sheet: Sheet, grid: SnapGrid) -> bool:
    if balloon.IsMoved:
        centres = xy(label.centre + complex(balloon.Beside.x, balloon.Beside.y))[None]
    else:
        centres = bubbles.around(label, text)
    places, costs = bubbles.places(label, text, centres)
    place, cost, row = best_row(sheet, places, costs)
    sheet.take(place)
    figure, at = bubbles.figure_of(label, text, centres[row])
    middle = grid.nearest(at)
    x, y = (at - middle).round(2).tolist()
    store.update(balloon, Says=text, Symbol=svg_of(figure, offset=(x, y)))
    beside = Vector(*(centres[row] - xy(label.centre)).round(3))
    store.update(balloon, Beside=beside, PlacedAt=Vector(*middle))
    signs.move(balloon, middle)
    return cost < COLLISION

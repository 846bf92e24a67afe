# SPDX-License-Identifier: LGPL-2.1-or-later
"""Write datums, frames, surface textures, leader notes and Ⓔ as native symbols.

Each is one picture that the user may move, and another for its leader, which follows. Neither is
locked: 26.3 paints a locked symbol in the middle of the sheet.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import cast

import numpy as np
from FreeCAD import Vector

from tolerancewb.drawing.labels import units
from tolerancewb.drawing.layout.page import PageLayout
from tolerancewb.drawing.layout.shapes import in_line
from tolerancewb.drawing.layout.symbols import leader_figure
from tolerancewb.drawing.objects import (
    ControlView,
    DimensionView,
    DrawPage,
    LeaderView,
    centre_of,
    is_part_view,
    position_on_page,
)
from tolerancewb.drawing.paper import Floats
from tolerancewb.drawing.plan.page import PagePlan
from tolerancewb.drawing.plan.symbols import PlannedSymbol
from tolerancewb.drawing.stored.dimensions import (
    FORMAT_VERSION,
    is_borrowed,
    is_gone,
    member_names,
    shows_tolerance,
)
from tolerancewb.drawing.stored.symbols import (
    ENVELOPE,
    ControlIndex,
    is_moved,
    leaders_on,
    picture_for,
    stays_put,
    symbols_on,
)
from tolerancewb.drawing.symbols.content import Symbol
from tolerancewb.drawing.symbols.svg import checksum, svg_of
from tolerancewb.drawing.techdraw import carriers, figures, removal
from tolerancewb.drawing.techdraw.figures import SnapGrid
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.figures import Figure
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.schema import Kind

_TWO_ARROWS_MM = 13.0
_PROPERTIES = (
    ("AnnotationFormat", "Integer", "The version of the stored format"),
    ("SignKind", "String", "Datum, Frame, Roughness, Envelope, or the kind of a leader note"),
    ("ShownControls", "StringList", "The controls that it shows"),
    ("EqualControls", "StringList", "The other controls that its count includes"),
    ("Count", "Integer", "How many equal features it stands for"),
    ("Says", "String", "The same in words"),
    ("DecimalSign", "String", "The decimal sign when annotated"),
    ("WrittenPicture", "String", "A checksum of the picture that the model last gave"),
    ("IsLost", "Bool", "Whether its face is lost, or in no view"),
    ("ShownOn", "String", "The name of its view; for Ⓔ, of its dimension"),
    ("PictureOffset", "Vector", "From the symbol's middle to that of its picture"),
    ("PictureSize", "Vector", "The width and the height of its picture"),
    ("ViewAt", "Vector", "Where that view was"),
    ("PlacedAt", "Vector", "Where it was put. Elsewhere the user has put it"),
)


def follow_views(page: DrawPage) -> None:
    """Take the symbols that keep their places along with their views."""
    for drawn in filter(stays_put, symbols_on(page)):
        view = page.Document.getObject(drawn.ShownOn)
        if is_part_view(view) and (shift := position_on_page(view) - drawn.ViewAt).Length > 1e-6:
            figures.move(drawn, centre_of(drawn) + np.array([shift.x, shift.y]))
            store.update(drawn, PlacedAt=drawn.PlacedAt + shift, ViewAt=drawn.ViewAt + shift)


def write_symbols(
    page: DrawPage,
    model: ToleranceModel,
    views: list[ProjectedView],
    plan: PagePlan,
    layout: PageLayout,
    *,
    asked: bool,
) -> tuple[dict[PlannedSymbol, ControlView], list[str]]:
    """Return the picture of each planned symbol, and the labels that now say something else."""
    _retire(page, plan.retired_symbols)
    if not (plan.symbols or layout.envelopes or symbols_on(page)):
        return {}, []
    carriers.refresh(page)
    unmoved = (drawn for drawn in symbols_on(page) if not is_moved(drawn))
    grid = SnapGrid(page, views, [*unmoved, *leaders_on(page)])
    _write_envelopes(page, layout, grid, asked)
    written = {p: p.existing or _create(page, p.symbol.kind.value) for p in plan.symbols}
    corrected = []
    for planned, path in layout.symbols.items():
        drawn, view, is_datum = (
            written[planned],
            planned.view.view,
            planned.symbol.kind is Kind.DATUM,
        )
        store.update(drawn, DecimalSign=planned.decimal_sign)
        if planned.moved_to is None:
            _put(drawn, path.centre, grid)
        if _write(drawn, model, planned.symbol, planned.body.figure, force=asked):
            corrected.append(drawn.Label)
        store.update(drawn, ShownOn=view.Name, ViewAt=position_on_page(view))
        store.update(drawn, Visibility=view.Visibility)
        if leader := leader_figure(path, is_datum):
            _lead(page, drawn, *leader, path.lines, grid)
        else:
            _remove_leader(page, drawn)
        if is_datum and planned.dimension is not None:
            _turn_arrows_in(planned.dimension)
    return written, corrected


def rewrite(page: DrawPage, model: ToleranceModel) -> list[str]:
    """Correct what symbols say, which needs no projection, and return the labels that changed."""
    known, was_touched, changed = ControlIndex(model), "Touched" in page.State, []
    for drawn in symbols_on(page):
        symbol = None if drawn.SignKind == ENVELOPE or drawn.IsLost else known.symbol(drawn)
        if symbol and _write(drawn, model, symbol, symbol.body(drawn.DecimalSign).figure):
            changed.append(drawn.Label)
    if not was_touched:
        page.purgeTouched()
    return changed


def remove_orphans(page: DrawPage, existing: set[str]) -> None:
    """Delete the symbols of deleted controls of this document, and leaders without a symbol."""
    for drawn in symbols_on(page):
        if all(is_gone(name, existing) for name in (*drawn.ShownControls, *drawn.EqualControls)):
            _remove(page, drawn)
    _remove_lone_leaders(page)


def _create(page: DrawPage, kind: str) -> ControlView:
    """Add a symbol that says nothing yet."""
    drawn = cast(ControlView, figures.create(page, f"{kind}Sign", Figure(1, 1, (), ())))
    for hidden in _PROPERTIES:
        store.add_hidden(drawn, *hidden)
    drawn.AnnotationFormat, drawn.SignKind, drawn.Count = FORMAT_VERSION, kind, 1
    drawn.DecimalSign = units.decimal_sign()
    figures.move(drawn, np.zeros(2))
    return drawn


def _write(
    drawn: ControlView, model: ToleranceModel, symbol: Symbol, figure: Figure, force: bool = False
) -> bool:
    """Draw what the model says, and return whether that has changed.

    An edit by the user stays while it has not, unless ``force`` is set.
    """
    said = drawn.Says
    store.update(
        drawn,
        ShownControls=member_names(drawn.Document, symbol.controls),
        EqualControls=member_names(drawn.Document, symbol.equals),
        Count=symbol.count,
        Says=symbol.text,
        IsLost=False,
    )
    _show(drawn, figure, symbol.fails(model), force=force)
    return said not in ("", symbol.text)


def _show(drawn: ControlView, figure: Figure, fails: bool = False, *, force: bool) -> None:
    """Give a symbol a picture, if that is a new one or is forced."""
    picture = picture_for(drawn, figure, fails)
    store.update(drawn, PictureSize=Vector(figure.width_mm, figure.height_mm, 0))
    if force or drawn.WrittenPicture != checksum(picture):
        store.update(drawn, Symbol=picture, WrittenPicture=checksum(picture))
        figures.finish(drawn)


def _put(drawn: ControlView, at: Floats, grid: SnapGrid) -> None:
    """Choose the place of a symbol's picture, which is to be shown afterwards."""
    middle = grid.nearest(at)
    store.update(drawn, PictureOffset=Vector(*(at - middle).round(2)), PlacedAt=Vector(*middle))
    figures.move(drawn, middle)


def _lead(
    page: DrawPage, drawn: ControlView, figure: Figure, at: Floats, lines: Floats, grid: SnapGrid
) -> None:
    """Give a symbol a leader, whose figure has its middle at a point."""
    leader, middle = _leader_of(page, drawn), grid.nearest(at)
    if leader is None:
        leader = cast(LeaderView, figures.create(page, "SignLeader", figure))
        store.add_hidden(leader, "LeaderOf", "String", "The name of its symbol")
        store.add_hidden(leader, "LeaderLines", "FloatList", "Its lines on the sheet")
        leader.LeaderOf = drawn.Name
    if leader.ViewObject is not None and drawn.ViewObject is not None:
        store.update(leader.ViewObject, ShowInTree=False)
        if hasattr(leader.ViewObject, "StackOrder"):  # above the faces of views, below its symbol
            store.update(leader.ViewObject, StackOrder=1)
            store.update(drawn.ViewObject, StackOrder=2)
    x, y = (at - middle).round(2).tolist()
    store.update(leader, Symbol=svg_of(figure, offset=(x, y)), Visibility=drawn.Visibility)
    store.update(leader, LeaderLines=lines.round(2).ravel().tolist())
    figures.move(leader, middle)


def _write_envelopes(page: DrawPage, layout: PageLayout, grid: SnapGrid, asked: bool) -> None:
    old = {drawn.ShownOn: drawn for drawn in symbols_on(page) if drawn.SignKind == ENVELOPE}
    for entry, (figure, at) in layout.envelopes.items():
        dimension = entry.drawn
        drawn = old.pop(dimension.Name, None) or _create(page, ENVELOPE)
        store.update(drawn, ShownOn=dimension.Name, ShownControls=dimension.AnnotatedSizes)
        store.update(drawn, Says="Ⓔ", Visibility=entry.site.view.view.Visibility)
        _put(drawn, at, grid)
        _show(drawn, figure, force=asked)
    for drawn in old.values():
        _remove(page, drawn)


def _turn_arrows_in(dimension: DimensionView) -> None:
    """An arrowhead outside the feature would stick out of the datum's triangle."""
    if dimension.ViewObject and shows_tolerance(dimension) and not is_borrowed(dimension):
        low, high = in_line(dimension)
        are_outside = min(low.shared_mm, high.shared_mm) > 1
        has_room = np.hypot(*(high.at - low.at)) > _TWO_ARROWS_MM
        store.update(dimension.ViewObject, FlipArrowheads=bool(are_outside and has_room))


def _retire(page: DrawPage, retired: Mapping[ControlView, Figure | None]) -> None:
    """A symbol that gives way to a red note comes back in that note's place."""
    for drawn, note in retired.items():
        if note is None:
            _remove(page, drawn)
        else:
            store.update(drawn, IsLost=True)
            _show(drawn, note, force=True)
            _remove_leader(page, drawn)
    _remove_lone_leaders(page)


def _remove(page: DrawPage, drawn: ControlView) -> None:
    _remove_leader(page, drawn)
    removal.remove(drawn)


def _remove_leader(page: DrawPage, drawn: ControlView) -> None:
    if (leader := _leader_of(page, drawn)) is not None:
        removal.remove(leader)


def _remove_lone_leaders(page: DrawPage) -> None:
    left = {drawn.Name for drawn in symbols_on(page)}
    for leader in leaders_on(page):
        if leader.LeaderOf not in left:
            removal.remove(leader)


def _leader_of(page: DrawPage, drawn: ControlView) -> LeaderView | None:
    return next((each for each in leaders_on(page) if each.LeaderOf == drawn.Name), None)

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Lay out a page: dimensions first, then symbols, tables and balloons, all with one placer."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from FreeCAD import Vector

from tolerancewb.drawing.layout.balloons import BalloonRing, PlacedBalloon
from tolerancewb.drawing.layout.dimensions import DimensionLayout, arrange
from tolerancewb.drawing.layout.placer import Placer
from tolerancewb.drawing.layout.shapes import in_line, shape_of
from tolerancewb.drawing.layout.sheet import SheetMap
from tolerancewb.drawing.layout.symbols import LeaderPath, SymbolWithLeader
from tolerancewb.drawing.layout.tables import place_box
from tolerancewb.drawing.objects import DimensionView, DrawPage, dimensions_on, view_of
from tolerancewb.drawing.paper import Floats, Place, Rect, left_of, segments_of, xy
from tolerancewb.drawing.plan.balloons import PlannedBalloon
from tolerancewb.drawing.plan.dimensions import PlannedDimension
from tolerancewb.drawing.plan.page import PagePlan
from tolerancewb.drawing.plan.symbols import PlannedSymbol
from tolerancewb.drawing.plan.tables import PlannedTable
from tolerancewb.drawing.stored.pages import tables_on
from tolerancewb.drawing.stored.symbols import leaders_on, stays_put, symbols_on
from tolerancewb.drawing.symbols import bodies
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.figures import Figure
from tolerancewb.model.storage.schema import Kind

_ENVELOPE_RISE_MM = 3.5
_SYMBOL_ORDER = {Kind.DATUM: 0, Kind.ROUGHNESS: 1, Kind.FRAME: 2}
"""Those with the least choice go first. A leader note has the most."""


@dataclass(frozen=True)
class PageLayout:
    """Where all that a page has beside its dimensions goes."""

    envelopes: Mapping[PlannedDimension, tuple[Figure, Floats]]
    """Each Ⓔ with its middle, in the room that its dimension's label leaves for it."""
    symbols: Mapping[PlannedSymbol, LeaderPath]
    tables: Mapping[PlannedTable, Vector | None]
    """Those that needed a new place. ``None`` if there is no clear one."""
    balloons: Mapping[PlannedBalloon, PlacedBalloon]


class PageLayouter:
    """Holds the obstacle map of a page, from the first dimension to the last balloon."""

    def __init__(
        self, page: DrawPage, views: list[ProjectedView], dimensions: Sequence[PlannedDimension]
    ) -> None:
        self._page, self._views = page, views
        self._dimensions = [entry.drawn for entry in dimensions]

    def arrange(self, dimensions: Sequence[PlannedDimension]) -> DimensionLayout:
        """Try out a set of drafted dimensions. They avoid tables, and symbols that stay."""
        if not dimensions:
            return DimensionLayout({}, [], [], [])
        symbols = (each for each in symbols_on(self._page) if stays_put(each))
        return arrange(self._placer.trial([*symbols, *tables_on(self._page)]), dimensions)

    def lay_out(self, plan: PagePlan) -> PageLayout:
        """Place all else, once the dimensions are where ``arrange`` has put them."""
        sizes = (entry for entry in plan.dimensions if entry.site.content.has_envelope)
        envelopes = {entry: _envelope(entry.drawn) for entry in sizes}
        if not (plan.symbols or plan.balloons or any(t.needs_place for t in plan.tables)):
            return PageLayout(envelopes, {}, {}, {})
        sheet = self._placer.sheet
        for entry in plan.dimensions:
            if not entry.is_lent:
                sheet.add_object(entry.drawn)
        for figure, at in envelopes.values():
            self._add_picture(figure, at)
        for drawn, note in plan.retired_symbols.items():
            if note is not None:
                sheet.add_object(drawn, (note.width_mm, note.height_mm))
        for table in plan.tables:
            if not table.needs_place:
                sheet.add_object(table.drawn, table.size)
        outgrown = [table for table in plan.tables if table.needs_place]
        symbols = self._symbols(plan.symbols, outgrown)
        tables = {table: self._table(table) for table in outgrown}
        return PageLayout(envelopes, symbols, tables, self._balloons(plan.balloons, symbols))

    @cached_property
    def _placer(self) -> Placer:
        page = self._page
        own = [*self._dimensions, *symbols_on(page), *leaders_on(page), *tables_on(page)]
        return Placer(SheetMap(page, self._views, ignore=own))

    def _symbols(
        self, planned: Sequence[PlannedSymbol], outgrown: list[PlannedTable]
    ) -> dict[PlannedSymbol, LeaderPath]:
        """They leave an outgrown table its old place, in case it finds no other."""
        if not planned:
            return {}
        for each in planned:
            self._placer.sheet.add_hatching(each.view)
        attached = (each for each in dimensions_on(self._page) if view_of(each) is not None)
        arrows = [tip for each in attached if each.Visibility for tip in in_line(each)]
        order = sorted(
            planned, key=lambda p: (not p.symbol.on_axis, _SYMBOL_ORDER.get(p.symbol.kind, 3))
        )
        items = [SymbolWithLeader(each, arrows) for each in order]
        chosen = self._placer.trial(table.drawn for table in outgrown).place(items)
        paths = dict(zip(order, map(SymbolWithLeader.result, items, chosen), strict=True))
        for each, path in paths.items():  # a balloon may come nearer than another symbol
            self._add_picture(each.body.figure, path.centre)
            self._placer.sheet.add_lines(segments_of(path.lines))
        return paths

    def _add_picture(self, figure: Figure, at: Floats) -> None:
        self._placer.sheet.add_rect(
            Rect.around(at[0], at[1], figure.width_mm + 1, figure.height_mm + 1)
        )

    def _table(self, table: PlannedTable) -> Vector | None:
        at = place_box(self._placer, table.size)
        if at is None:
            self._placer.sheet.add_object(table.drawn, table.size)
        return at

    def _balloons(
        self, planned: Sequence[PlannedBalloon], symbols: Mapping[PlannedSymbol, LeaderPath]
    ) -> dict[PlannedBalloon, PlacedBalloon]:
        """They come last, and nothing else makes room for them."""
        for view in self._views if planned else ():
            self._placer.sheet.add_hatching(view)
        items = []
        for balloon in planned:
            if isinstance(owner := balloon.owner, PlannedSymbol):
                label = Place(owner.body.size, complex(*symbols[owner].centre))
            else:
                label = shape_of(owner).as_placed()
            items.append(BalloonRing(balloon, label))
        chosen = self._placer.place(items)
        return dict(zip(planned, map(BalloonRing.result, items, chosen), strict=True))


def _envelope(dimension: DimensionView) -> tuple[Figure, Floats]:
    shape = shape_of(dimension)
    place, text = shape.as_placed(), shape.text
    way = xy(place.direction)
    shift = way * (text.width - text.trail) / 2 + left_of(way) * (_ENVELOPE_RISE_MM - text.rise)
    return bodies.envelope_body(math.atan2(way[1], way[0])).figure, xy(place.centre) + shift

# SPDX-License-Identifier: LGPL-2.1-or-later
"""The plan of everything that a page has beside its dimensions, which these build on."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from tolerancewb.drawing.objects import ControlView, DrawPage
from tolerancewb.drawing.plan.balloons import PlannedBalloon, plan_balloons
from tolerancewb.drawing.plan.dimensions import PlannedDimension
from tolerancewb.drawing.plan.symbols import PlannedSymbol, plan_retired_symbols, plan_symbols
from tolerancewb.drawing.plan.tables import PlannedTable, plan_tables
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.figures import Figure
from tolerancewb.model.snapshot import ToleranceModel


@dataclass(frozen=True)
class PagePlan:
    """What a page says."""

    dimensions: tuple[PlannedDimension, ...]
    symbols: tuple[PlannedSymbol, ...]
    retired_symbols: Mapping[ControlView, Figure | None]
    """Each with the red note that takes its place, or else it is removed."""
    tables: tuple[PlannedTable, ...]
    balloons: tuple[PlannedBalloon, ...]


def plan_page(
    page: DrawPage,
    model: ToleranceModel,
    views: list[ProjectedView],
    targets: list[ProjectedView],
    dimensions: Sequence[PlannedDimension],
    *,
    asked: bool,
) -> PagePlan:
    """Plan the symbols, tables and balloons of a page whose dimensions are drafted."""
    symbols = plan_symbols(page, model, views, targets, dimensions, asked=asked)
    return PagePlan(
        tuple(dimensions),
        tuple(symbols),
        plan_retired_symbols(page, model, symbols, asked=asked),
        tuple(plan_tables(page, model)),
        tuple(plan_balloons(page, model, symbols)),
    )

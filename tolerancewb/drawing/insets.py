# SPDX-License-Identifier: LGPL-2.1-or-later
"""The commands that put a fit table or the diagram of a stack-up on a page."""

from __future__ import annotations

from decimal import Decimal

import FreeCAD

from tolerancewb.drawing.annotation import require_following, update
from tolerancewb.drawing.objects import DrawPage, TableView, is_page, page_of
from tolerancewb.drawing.plan.tables import PlannedTable, figure_for
from tolerancewb.drawing.stored.pages import annotated_views, find_table, has_balloons
from tolerancewb.drawing.stored.symbols import balloons_on
from tolerancewb.drawing.symbols.svg import symbol_size
from tolerancewb.drawing.techdraw import tables
from tolerancewb.drawing.techdraw.pages import recompute_annotations, settle_if_touched
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.figures import Figure
from tolerancewb.engine.messages import Length, Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.kinds.stack_up.stored import CHAIN_KINDS, require_kind
from tolerancewb.model.objects import StoredObject, id_of
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store


def add_fit_table(page: DrawPage, notices: list[Finding] | None = None) -> TableView:
    """Create or update a page's fit table. Without a list, notices go to the report view."""
    _require_page(page)
    return _add(page, None, notices)


def add_chain_diagram(
    page: DrawPage, chain: StoredObject, notices: list[Finding] | None = None
) -> TableView:
    """Create or update a page's diagram of a stack-up."""
    _require_page(page)
    require_kind(chain, *CHAIN_KINDS)
    if chain.Document is not page.Document:
        raise ModelError(Message("{} is not in the document of {}", chain.Label, page.Label))
    return _add(page, chain, notices)


def remove(table: TableView) -> None:
    """Delete a table or diagram, and a further sheet that held nothing else."""
    tables.remove(table)


def _require_page(page: object) -> None:
    if not is_page(page):
        raise ModelError(Message("{!r} is not a TechDraw page", getattr(page, "Label", page)))
    if page.Template is None:
        raise ModelError(Message("{} has no template, so its size is not known", page.Label))
    require_following(page)


def _add(page: DrawPage, chain: StoredObject | None, notices: list[Finding] | None) -> TableView:
    doc, told = page.Document, [] if notices is None else notices
    with store.transaction(doc, "Add fit table" if chain is None else "Add stack-up diagram"):
        drawn = find_table(page, chain)
        settle_if_touched(doc)
        figure = figure_for(page, ToleranceModel(doc), chain)
        if drawn is None:
            _require_room(page, figure, Message("The fit table") if chain is None else chain.Label)
            table = tables.create(page, chain, figure)
        else:
            table = PlannedTable(drawn, figure, chain)
        tables.write(table)
        drawn, sheet = table.drawn, page_of(table.drawn) or page
        if not tables.place_alone(sheet, table):
            drawn, notice = tables.move_on(sheet, table)
            told.append(notice)
        if has_balloons(page):  # they give way to it
            after = update(page, ToleranceModel(doc), annotated_views(page), asked=False)
            balloons = set(map(id_of, balloons_on(page)))
            told += (notice for notice in after.notices if notice.owner in balloons)
        recompute_annotations(page)
        settle_if_touched(doc)
    for notice in told if notices is None else ():
        FreeCAD.Console.PrintWarning(f"{notice.object}: {notice.message}\n")
    return drawn


def _require_room(page: DrawPage, figure: Figure, what: str) -> None:
    (width, height), sheet = symbol_size(figure), page.Template
    if sheet is not None and (width > sheet.Width.Value or height > sheet.Height.Value):
        raise ModelError(
            Message(
                "{} needs {} × {}, which is more than {}. Use a larger sheet",
                what,
                Length(Decimal(width), bare=True),
                Length(Decimal(height)),
                page.Label,
            )
        )

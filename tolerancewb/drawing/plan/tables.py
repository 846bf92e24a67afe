# SPDX-License-Identifier: LGPL-2.1-or-later
"""The content of a fit table and of a stack-up's diagram, and whether either needs a new place."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import accumulate

from tolerancewb.drawing.labels import units
from tolerancewb.drawing.labels.content import SizeLabel
from tolerancewb.drawing.objects import DrawPage, TableView
from tolerancewb.drawing.stored.dimensions import (
    SizeIndex,
    is_dragged,
    is_marked,
    name_of,
    toleranced_dimensions,
)
from tolerancewb.drawing.stored.pages import convention_of, first_sheet, tables_on
from tolerancewb.drawing.symbols.svg import says, symbol_size
from tolerancewb.engine.convention import plain
from tolerancewb.engine.figures import THICK_MM, Figure, Label, Stroke, box, number, text_width
from tolerancewb.engine.loop_diagram import loop_figure, lost_figure
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.texts import limit_texts
from tolerancewb.model.kinds.stack_up.checking import judge_stored
from tolerancewb.model.kinds.stack_up.stored import CHAIN_KINDS
from tolerancewb.model.objects import StoredObject
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store

FIT_TABLE, STACK_UP_DIAGRAM = "FitTable", "ChainDiagram"
_HEADS = (
    Message("Size"),
    Message("Class"),
    Message("Upper"),
    Message("Lower"),
    Message("Max."),
    Message("Min."),
)
_SAME_MM = 0.01
_ROW_MM, _PAD_MM = 6.0, 1.5


@dataclass(frozen=True, eq=False)
class PlannedTable:
    """A table or a diagram of a page, and what it should show."""

    drawn: TableView
    figure: Figure
    stack_up: StoredObject | None

    @property
    def is_orphan(self) -> bool:
        """Whether it is the diagram of a deleted stack-up."""
        return self.drawn.InsetKind == STACK_UP_DIAGRAM and self.stack_up is None

    @property
    def is_out_of_date(self) -> bool:
        """Whether the page says something else."""
        return not says(self.drawn, self.figure)

    @property
    def size(self) -> tuple[float, float]:
        """Its width and its height on paper."""
        width, height = symbol_size(self.figure)
        return width * self.drawn.Scale, height * self.drawn.Scale

    @property
    def needs_place(self) -> bool:
        """Whether it is new or has outgrown its place, unless the user chose that."""
        (width, height), had = self.size, self.drawn.InsetSize
        return max(width - had.x, height - had.y) > _SAME_MM and not is_dragged(self.drawn)


def plan_tables(page: DrawPage, model: ToleranceModel) -> list[PlannedTable]:
    """Return the tables and diagrams that a page has. Only a command adds or removes one."""
    tables, doc, planned = tables_on(page), page.Document, []
    stack_ups = {name_of(doc, o): o for o in (store.stored(doc, *CHAIN_KINDS) if tables else ())}
    for table in tables:
        stack_up = stack_ups.get(table.ShownChain)
        if stack_up is None and table.InsetKind == STACK_UP_DIAGRAM:
            reason = Message("LOST: this stack-up was deleted")
            figure = lost_figure(table.ShownLabel, reason, convention_of(page))
        else:
            figure = figure_for(page, model, stack_up)
        planned.append(PlannedTable(table, figure, stack_up))
    return planned


def figure_for(page: DrawPage, model: ToleranceModel, stack_up: StoredObject | None) -> Figure:
    """Return the diagram of a stack-up, or else the fit table of a page."""
    point = units.decimal_sign()
    if stack_up is None:
        return _fit_table(first_sheet(page), model, point)
    return loop_figure(judge_stored(model, stack_up)[0], point, convention_of(page))


def _fit_table(page: DrawPage, model: ToleranceModel, point: str) -> Figure:
    """Lay out a row for each size and class: the smallest first, and a hole before its shaft."""
    heads = tuple(head.shown(convention_of(page)) for head in _HEADS)
    rows = [heads, *(tuple(number(cell, point) for cell in row) for row in _rows(page, model))]
    widths = [max(map(text_width, column)) + 2 * _PAD_MM for column in zip(*rows, strict=True)]
    rights, height = list(accumulate(widths)), len(rows) * _ROW_MM
    width = rights[-1]
    strokes = [box(0, 0, width, height), Stroke(((0, _ROW_MM), (width, _ROW_MM)), THICK_MM)]
    strokes += [Stroke(((x, 0), (x, height))) for x in rights[:-1]]
    strokes += [Stroke(((0, n * _ROW_MM), (width, n * _ROW_MM))) for n in range(2, len(rows))]
    labels = (
        Label(cell, right - _PAD_MM, (n + 0.5) * _ROW_MM, "end")
        for n, row in enumerate(rows)
        for cell, right in zip(row, rights, strict=True)
    )
    return Figure(width, height, tuple(strokes), tuple(labels))


def _rows(page: DrawPage, model: ToleranceModel) -> list[tuple[str, ...]]:
    known, rows = SizeIndex(model), {}
    for dimension in toleranced_dimensions(page):
        for size in () if is_marked(dimension) else known.of(dimension):
            limits = size.limits if isinstance(size.limits, Limits) else None
            if size.measure and limits and limits.tolerance_class and SizeLabel((size,)).is_plain:
                name, prefix = str(limits.tolerance_class), size.measure.prefix
                rows[limits.nominal_mm, prefix, name] = (
                    f"{prefix}{plain(limits.nominal_mm)}",
                    name,
                    *limits.deviation_texts(),
                    *reversed(limit_texts(limits)),
                )
    return [rows[key] for key in sorted(rows)]

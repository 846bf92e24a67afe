# SPDX-License-Identifier: LGPL-2.1-or-later
"""The table that gives the deviations and limits of the ISO 286 classes on a page."""

from __future__ import annotations

from itertools import accumulate
from typing import Any

from tolerancewb.drawing.labels.content import SizeLabel
from tolerancewb.drawing.stored.dimensions import SizeIndex, is_marked, toleranced_dimensions
from tolerancewb.engine.convention import plain
from tolerancewb.engine.figures import THICK_MM, Figure, Label, Stroke, box, number, text_width
from tolerancewb.engine.texts import limit_texts
from tolerancewb.model.snapshot import ToleranceModel

_HEADS = ("Size", "Class", "Upper", "Lower", "Max.", "Min.")
_ROW_MM, _PAD_MM = 6.0, 1.5


def table_figure(page: Any, model: ToleranceModel, point: str) -> Figure:
    """Lay out a row for each size and class: the smallest first, and a hole before its shaft."""
    rows = [_HEADS, *(tuple(number(cell, point) for cell in row) for row in _rows(page, model))]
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


def _rows(page: Any, model: ToleranceModel) -> list[tuple[str, ...]]:
    known, rows = SizeIndex(model), {}
    for dimension in toleranced_dimensions(page):
        for size in () if is_marked(dimension) else known.of(dimension):
            limits = size.limits
            if size.measure and limits and limits.tolerance_class and SizeLabel((size,)).is_plain:
                name, prefix = str(limits.tolerance_class), size.measure.prefix
                rows[limits.nominal_mm, prefix, name] = (
                    f"{prefix}{plain(limits.nominal_mm)}",
                    name,
                    *limits.deviation_texts(),
                    *reversed(limit_texts(limits)),
                )
    return [rows[key] for key in sorted(rows)]

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Set a table so that a page ends between rows, and the next one repeats the head."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from tolerancewb.report.content.blocks import Table, TableCell, cells_of
from tolerancewb.report.typesetting.ink import (
    COLOURS,
    QUIET,
    RULE,
    Pen,
    Strip,
    TextStyle,
    box,
    kept,
)

_TEXT = TextStyle(7.5)
_PAD, _BAR, _BLANK, _HEAD = 3.0, 40.0, 62.0, 100.0
_ABOVE, _ABOVE_BY_HAND = 1.8, 5.5
_ROWS_TOGETHER = 2
"""No page holds fewer of a table's first or last rows."""


def table_strips(pen: Pen, table: Table, width: float) -> Iterator[Strip]:
    """Set a table in the full width."""
    heads, rows = cells_of(table.heads), [cells_of(row) for row in table.rows]
    widths = _widths(pen, table, [heads, *rows], width)
    head = tuple(kept(_row(pen, table, heads, widths, is_head=True), with_next=True))
    yield from head
    for number, row in enumerate(rows, 1):
        holds = number < len(rows) and min(number, len(rows) - number) < _ROWS_TOGETHER
        for strip in kept(_row(pen, table, row, widths), with_next=holds):
            yield replace(strip, head=head)


def _widths(
    pen: Pen, table: Table, rows: Sequence[Sequence[TableCell]], width: float
) -> list[float]:
    """Give each column what it needs. If that is too much, only the widest ones wrap."""
    needs = [
        2 * _PAD + max([min(pen.width(head.text, QUIET), _HEAD), *(_need(pen, c) for c in cells)])
        for head, *cells in zip(*rows, strict=True)
    ]
    needs = [max(need, _BLANK * (n in table.blanks)) for n, need in enumerate(needs)]
    if sum(needs) <= width:
        growing = table.blanks if len(table.blanks) > 1 else range(len(needs))
        total, spare = sum(needs[n] for n in growing), width - sum(needs)
        return [need * (1 + spare / total * (n in growing)) for n, need in enumerate(needs)]
    ordered = sorted(needs)
    most = max((width - sum(ordered[:n])) / (len(needs) - n) for n in range(len(needs)))
    return [min(need, most) for need in needs]


def _need(pen: Pen, cell: TableCell) -> float:
    return pen.width(cell.text, _TEXT) + _bar(cell)


def _bar(cell: TableCell) -> float:
    return 0 if cell.share is None else _BAR + _PAD


def _row(
    pen: Pen,
    table: Table,
    cells: Sequence[TableCell],
    widths: Sequence[float],
    is_head: bool = False,
) -> list[Strip]:
    lefts = list(accumulate(widths, initial=0.0))
    lines: list[str] = [""]
    for column, (cell, left, width) in enumerate(zip(cells, lefts, widths, strict=False)):
        style = QUIET if is_head else replace(_TEXT, colour=COLOURS[cell.status])
        is_number, right = column in table.numbers, left + width - _PAD
        x = right - _bar(cell) if is_number else left + _PAD
        wrapped = pen.wrap(cell.text, style, width - 2 * _PAD - _bar(cell))
        lines += [""] * (len(wrapped) - len(lines))
        for index, line in enumerate(wrapped):
            lines[index] += pen.write(line, x, _TEXT.size + 0.5, style, is_number)
        if cell.share is not None:
            lines[0] += box(right - _BAR, 2.5, _BAR, 5.5, "#e6e9ec")
            lines[0] += box(right - _BAR, 2.5, _BAR * cell.share, 5.5, "#3d8bd4")
    space = _ABOVE_BY_HAND if table.blanks and not is_head else _ABOVE
    rule = box(0, space - 0.4, lefts[-1], 0.4, QUIET.colour if is_head or table.blanks else RULE)
    strips = [Strip(space), *(Strip(_TEXT.leading, line) for line in lines), Strip(space, rule)]
    edges = [] if is_head else sorted({lefts[n + side] for n in table.blanks for side in (0, 1)})
    return [
        replace(s, ink=s.ink + "".join(box(x - 0.4, 0, 0.4, s.height, QUIET.colour) for x in edges))
        for s in strips
    ]

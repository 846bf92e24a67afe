# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the formula of a sheet, in whichever column it stands."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from tolerancewb.engine.chains.formula import parse_formula
from tolerancewb.engine.chains.sheets.cells import SheetCell
from tolerancewb.engine.chains.sheets.headings import key, keys
from tolerancewb.engine.chains.sheets.notes import Notes
from tolerancewb.engine.chains.sheets.records import Record
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message

_FORMULA = keys("formula, function, equation, formel, 公式")


def formula_in(
    rows: Sequence[Record], separator: str, notes: Notes, *, is_used: bool
) -> SheetCell | None:
    """Return the formula of the one row that is labelled so. Its other cells are remarks."""
    names = [record["name"].text for record in rows if record.size.is_figure]
    labels = [
        (record.cells, cell)
        for record in rows
        for cell in record.cells
        if key(cell.text) in _FORMULA and _labels_formula(cell, record, names)
    ]
    if len(labels) > 1:
        raise labels[1][1].refusal(Message("starts a second formula, but a stack-up has one"))
    if not labels:
        return None
    row, label = labels[0]
    cells = sorted((c for c in row if c is not label), key=lambda cell: cell.column < label.column)
    if not cells:
        raise label.refusal(Message("has no formula beside it"))
    pieces = [replace(cells[0], text=cells[0].formula or cells[0].text)]
    for cell in cells[1:]:  # a separator between a function's values, without quotes round it
        if separator and pieces[-1].text.count("(") > pieces[-1].text.count(")"):
            pieces[-1] = replace(pieces[-1], text=pieces[-1].text + separator + cell.text)
        elif re.match(r"[-+*/^]|[0-9]+ ?(?:$|[-+*/^)])", cell.text):
            raise cell.refusal(Message("follows the formula, which must be one cell"))
        else:
            pieces.append(replace(cell, text=cell.formula or cell.text))
    found = next((piece for piece in pieces[:3] if _is_formula(piece.text, names)), pieces[0])
    if is_used:
        notes.skip_cells(piece for piece in pieces if piece is not found)
    else:
        notes.skip_row(row)
    return found


def _labels_formula(label: SheetCell, record: Record, names: Sequence[str]) -> bool:
    """Beyond the first cell, "Formula" may also be a link's name or a remark."""
    others = [cell.formula or cell.text for cell in record.cells[:10] if cell is not label]
    is_link = record["name"] and record.size.is_figure and len(others) > 1
    if is_link and not _is_formula(record.size.text, names):
        return label is record.cells[0] is record["name"]
    is_placed = label is record.cells[0] or label is record["name"]
    return is_placed or any(_is_formula(text, names) for text in others)


def _is_formula(text: str, names: Sequence[str]) -> bool:
    used = [name for name in names if name and name in text]
    with suppress(ToleranceError):
        return bool(used and parse_formula(text, used))
    return False

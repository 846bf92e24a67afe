# SPDX-License-Identifier: LGPL-2.1-or-later
"""Compare the tolerances in an exported page with the model.

TechDraw does not always print what a dimension stores. So each label is first compared with the
model, and its numbers and classes are then looked for in the export.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import Decimal

from tolerancewb.drawing import compat
from tolerancewb.drawing.labels.notation import PLACEHOLDER
from tolerancewb.drawing.objects import (
    DimensionView,
    DrawPage,
    DrawView,
    PartView,
    TableView,
    position_on_page,
    view_of,
)
from tolerancewb.drawing.plan.tables import plan_tables
from tolerancewb.drawing.stored import reading
from tolerancewb.drawing.stored.dimensions import (
    SizeIndex,
    is_marked,
    is_written,
    text_on,
    toleranced_dimensions,
)
from tolerancewb.drawing.stored.pages import tables_on
from tolerancewb.drawing.symbols.svg import texts_of
from tolerancewb.engine.characters import python_number
from tolerancewb.engine.messages import Message
from tolerancewb.model.snapshot import ToleranceModel

_Value = tuple[str, Decimal | None]
"""A class or ±, or a number with its sign."""
_VALUE = re.compile(r"(?P<name>[A-Za-z]{1,2}\d+|±)|(?P<number>[+\-−]?\d+(?:[.,]\d+)?)")


def differences_from_model(page: DrawPage) -> Iterator[Message]:
    """Describe each label and table of a page that does not say what the model says."""
    ours, tables = _printed_dimensions(page), _printed_tables(page)
    if not (ours or tables):
        return
    model = ToleranceModel(page.Document)
    known = SizeIndex(model)
    for dimension in ours:
        content = known.content(dimension)
        if content and not content.is_broken and (said := reading.disagreement(dimension, content)):
            yield Message("{}: {}", dimension.Label, said)
    for table in plan_tables(page, model):
        if table.drawn in tables and table.is_out_of_date and not table.is_orphan:
            yield Message("{}: No longer says what the model says", table.drawn.Label)


def misprints(page: DrawPage, printed: list[str], suffix: str) -> Iterator[Message]:
    """Describe each label and table of a page whose values are not among the printed texts."""
    left = [values for values in map(_values, printed) if values]
    for table in _printed_tables(page) if compat.exports_symbol_text(suffix) else ():
        if not _take(_values(" ".join(texts_of(table))), left):
            yield Message("{}: The export does not have all of its values", table.Label)
    labels = {dimension.Label: _label(dimension) for dimension in _printed_dimensions(page)}
    for name, label in sorted(labels.items(), key=lambda item: -len(_values(item[1]))):
        if not _take(_values(label), left):
            yield Message("{}: The export does not show {}", name, label)


def _printed_dimensions(page: DrawPage) -> list[DimensionView]:
    return [
        dimension
        for dimension in toleranced_dimensions(page)
        if is_written(dimension) and not is_marked(dimension)
        if (view := view_of(dimension)) is not None and _is_shown(view)
        if dimension.Visibility and _is_on_sheet(page, dimension)
    ]


def _printed_tables(page: DrawPage) -> list[TableView]:
    return [table for table in tables_on(page) if table.Visibility and _is_on_sheet(page, table)]


def _is_shown(view: PartView) -> bool:
    """A clip group may cut off any part of its views."""
    groups = [user for user in view.InList if view in getattr(user, "Views", ())]
    return bool(view.Visibility) and all(
        group.isDerivedFrom("TechDraw::DrawPage")
        or (group.Visibility and not group.isDerivedFrom("TechDraw::DrawViewClip"))
        for group in groups
    )


def _is_on_sheet(page: DrawPage, obj: DrawView) -> bool:
    at, sheet = position_on_page(obj), page.Template
    return sheet is None or bool(0 <= at.x <= sheet.Width.Value and 0 <= at.y <= sheet.Height.Value)


def _label(dimension: DimensionView) -> str:
    main = dimension.FormatSpec
    if not dimension.Arbitrary:
        size = text_on(dimension).number or f"{dimension.getRawValue():.6f}"
        main = PLACEHOLDER.sub(size, main, 1)
    return " ".join(filter(None, (main.strip(), *reading.stacked_on(dimension))))


def _values(text: str) -> list[_Value]:
    """Trailing zeros and the sign of a zero make no difference. A missing plus does."""
    found: list[_Value] = []
    for match in _VALUE.finditer(text.replace("×", " ")):
        if match["name"]:
            found.append((match["name"], None))
        else:
            number = Decimal(python_number(match["number"]))
            found.append(("+" * bool(number and match["number"].startswith("+")), number))
    return found


def _take(wanted: list[_Value], left: list[list[_Value]]) -> bool:
    """Use up the first run of whole pieces that has exactly these values, if there is one."""
    for start in range(len(left) if wanted else 0):
        end, matched = start, 0
        while end < len(left) and left[end] and wanted[matched:][: len(left[end])] == left[end]:
            matched, end = matched + len(left[end]), end + 1
        if matched == len(wanted):
            left[start:end] = [[]]
            return True
    return not wanted

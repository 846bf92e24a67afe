# SPDX-License-Identifier: LGPL-2.1-or-later
"""The sheets that take the tables and diagrams for which a page has no room."""

from __future__ import annotations

import re
from string import ascii_lowercase
from typing import Any

from tolerancewb.drawing import compat
from tolerancewb.drawing.compat import SHEETS_MM
from tolerancewb.drawing.layout.sheet import free_spot
from tolerancewb.drawing.layout.template import area_in
from tolerancewb.drawing.stored.tables import first_sheet, further_sheets
from tolerancewb.drawing.techdraw import pages
from tolerancewb.model.storage import store

_MARGINS_MM = 12


def with_room(page: Any, width_mm: float, height_mm: float) -> Any | None:
    """Return a further sheet with a clear spot, a new one if need be. ``None`` if A0 has none."""
    for sheet in further_sheets(page):
        if sheet.KeepUpdated and sheet.Template and free_spot(sheet, width_mm, height_mm):
            return sheet
    for size, sides in SHEETS_MM.items():
        area = area_in(compat.stock_template(size).read_bytes(), *sides)
        bottom = area.title_block.top if area.title_block else area.frame.bottom
        if min(area.frame.width - width_mm, area.frame.top - bottom - height_mm) >= _MARGINS_MM:
            return _add(page, size)
    return None


def drop_if_empty(sheet: Any) -> None:
    """Delete a further sheet on which nothing is left."""
    if first_sheet(sheet) is not sheet and all(hasattr(view, "CarriedFor") for view in sheet.Views):
        doc = sheet.Document
        for name in [obj.Name for obj in (*sheet.Views, sheet, sheet.Template) if obj]:
            if doc.getObject(name):
                doc.removeObject(name)


def _add(page: Any, size: str) -> Any:
    """It is signed like its page, and sheet 2 goes on as 2a, so no other number changes."""
    texts = getattr(page.Template, "EditableTexts", {})
    said = {
        field: texts[name]
        for field in ("title", "kind", "author", "date", "sheet")
        for name in compat.TITLE_FIELDS[field]
        if name in texts
    }
    letter = ascii_lowercase[len(further_sheets(page)) % len(ascii_lowercase)]
    said["sheet"] = re.sub(r"\d+", rf"\g<0>{letter}", said.get("sheet", "1"), count=1)
    sheet = pages.new_page(page.Document, f"{page.Label}, continued", page.Label, size)
    pages.fill_in(sheet, **said)
    store.add_hidden(sheet, "Continues", "LinkHidden", "The page that had no room for all this")
    sheet.Continues = page
    return sheet

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Write a page's fit table, its diagrams and its general note, on further sheets if need be."""

from __future__ import annotations

import re
from collections.abc import Mapping
from string import ascii_lowercase
from typing import cast

from FreeCAD import Vector

from tolerancewb.drawing import compat
from tolerancewb.drawing.layout.tables import free_spot
from tolerancewb.drawing.layout.template import area_in
from tolerancewb.drawing.objects import DrawPage, TableView, TextView, page_of, views_of
from tolerancewb.drawing.plan.general_note import (
    GENERAL_TOLERANCES,
    PlannedNote,
    note_line,
    plan_following_note,
)
from tolerancewb.drawing.plan.tables import FIT_TABLE, STACK_UP_DIAGRAM, PlannedTable, plan_tables
from tolerancewb.drawing.stored.dimensions import FORMAT_VERSION, name_of
from tolerancewb.drawing.stored.pages import (
    convention_of,
    first_sheet,
    further_sheets,
    is_carrier,
    notes_on,
    title_fields,
)
from tolerancewb.drawing.symbols.svg import symbol_size
from tolerancewb.drawing.techdraw import figures, pages
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.convention import Convention
from tolerancewb.engine.figures import FONT_MM, Figure, text_width
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.objects import StoredObject, finding
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store

NO_ROOM = Message("Found no clear place on the sheet. Move it, or use a larger sheet")
_MARGINS_MM = 12
_PROPERTIES = (
    ("AnnotationFormat", "Integer", "The version of the stored format"),
    ("InsetKind", "String", "FitTable or ChainDiagram"),
    ("ShownChain", "String", "The stack-up that a diagram shows"),
    ("ShownLabel", "String", "Its label, in case it is deleted"),
    ("InsetSize", "Vector", "The width and height for which it was placed"),
)


def create(page: DrawPage, stack_up: StoredObject | None, figure: Figure) -> PlannedTable:
    """Add the diagram of a stack-up, or else a fit table, which still needs a place."""
    kind = FIT_TABLE if stack_up is None else STACK_UP_DIAGRAM
    table = cast(TableView, figures.create(page, kind, figure))
    for hidden in _PROPERTIES:
        store.add_hidden(table, *hidden)
    table.AnnotationFormat, table.InsetKind = FORMAT_VERSION, kind
    label = Message("Fit table") if stack_up is None else Message("Diagram of {}", stack_up.Label)
    table.Label = label.shown(convention_of(page))
    if stack_up is not None:
        table.ShownChain, table.ShownLabel = name_of(page.Document, stack_up), stack_up.Label
    return PlannedTable(table, figure, stack_up)


def write(table: PlannedTable) -> bool:
    """Show what a table should say, and return whether it said something else."""
    was_out_of_date = table.is_out_of_date
    if table.stack_up is not None:
        store.update(table.drawn, ShownLabel=table.stack_up.Label)
    figures.redraw(table.drawn, table.figure)
    return was_out_of_date


def put(table: PlannedTable, spot: Vector | None) -> None:
    """Move a table to a clear spot, if there is one."""
    figures.put(table.drawn, spot)
    if spot is not None:
        table.drawn.InsetSize = Vector(*table.size, 0)


def place_alone(page: DrawPage, table: PlannedTable) -> bool:
    """Give a table that needs it a place on a page where all else stays, or say that none is."""
    if not table.needs_place:
        return True
    spot = free_spot(page, *table.size, ignore=[table.drawn])
    put(table, spot)
    return spot is not None


def move_on(page: DrawPage, table: PlannedTable) -> tuple[TableView, Finding]:
    """Replace a table that has no place by one on a further sheet. Return that, and a notice."""
    first, label = first_sheet(page), table.drawn.Label
    sheet = _sheet_with_room(first, *symbol_size(table.figure))
    if sheet is None:
        return table.drawn, finding(table.drawn, NO_ROOM)
    page.Document.removeObject(table.drawn.Name)
    moved = create(sheet, table.stack_up, table.figure)
    moved.drawn.Label = label
    place_alone(sheet, moved)
    message = Message("{} has no room for it, so it is on {}", first.Label, sheet.Label)
    return moved.drawn, finding(moved.drawn, message)


def remove(table: TableView) -> None:
    """Delete a table or diagram, and a further sheet that held nothing else."""
    doc, sheet = table.Document, page_of(table)
    doc.removeObject(table.Name)
    if sheet is not None and first_sheet(sheet) is not sheet and all(map(is_carrier, sheet.Views)):
        for name in [obj.Name for obj in (*sheet.Views, sheet, sheet.Template) if obj]:
            if doc.getObject(name):
                doc.removeObject(name)


def rewrite(page: DrawPage, model: ToleranceModel) -> list[str]:
    """Correct the note and the tables without a projection, and return the labels that changed."""
    was_touched = "Touched" in page.State
    changed = follow_note(page, model)
    for table in plan_tables(page, model):
        changed += [table.drawn.Label] * write(table)
        if not views_of(page):
            place_alone(page, table)
    changed += rewrite_further_sheets(page, model)
    if not was_touched:
        page.purgeTouched()
    return changed


def rewrite_further_sheets(page: DrawPage, model: ToleranceModel) -> list[str]:
    """The same for the sheets that continue a page."""
    sheets = (sheet for sheet in further_sheets(page) if sheet.KeepUpdated)
    return [label for sheet in sheets for label in rewrite(sheet, model)]


def write_note(page: DrawPage, note: PlannedNote, views: list[ProjectedView]) -> list[Finding]:
    """Give a page its general note, and return what to tell the user."""
    store.add_hidden(page, "GeneralNote", "String", "The note as the workbench last wrote it")
    store.update(page, GeneralNote=note.text)
    _fill_in(page, note.fields)
    if not note.is_added:
        return list(note.notices)
    line = note_line(note.text, convention_of(page))
    made = page.Document.addObject("TechDraw::DrawViewAnnotation", "GeneralTolerances")
    text = cast(TextView, made)
    text.Text, text.TextSize = [line], FONT_MM
    page.addView(text)
    spot = free_spot(page, text_width(line), 2 * FONT_MM, [text], views)
    figures.put(text, spot)
    return [finding(text, NO_ROOM)] if spot is None else []


def follow_note(page: DrawPage, model: ToleranceModel) -> list[str]:
    """Change the general note with the setting, and name it if that shows."""
    note = plan_following_note(page, model)
    if note is None:
        return []
    old, page.GeneralNote, convention = page.GeneralNote, note.text, convention_of(page)
    _fill_in(page, note.fields)
    is_replaced = _replace_line(page, note_line(old, convention), note_line(note.text, convention))
    return [GENERAL_TOLERANCES] if is_replaced or note.fields else []


def translate_note(page: DrawPage, before: Convention) -> None:
    """Give the general note the heading of the page's new language."""
    if said := getattr(page, "GeneralNote", ""):
        _replace_line(page, note_line(said, before), note_line(said, convention_of(page)))


def _replace_line(page: DrawPage, old: str, new: str) -> bool:
    notes = [note for note in notes_on(page) if hasattr(note, "PlacedAt") and note.Text == [old]]
    for note in notes:
        note.Text = [new]
        note.recompute()
    return bool(notes)


def _fill_in(page: DrawPage, fields: Mapping[str, str]) -> None:
    if fields and page.Template is not None:
        page.Template.EditableTexts = {**title_fields(page), **fields}
        page.Template.recompute()
        page.Template.purgeTouched()


def _sheet_with_room(page: DrawPage, width_mm: float, height_mm: float) -> DrawPage | None:
    """Return a further sheet with a clear spot, a new one if need be. ``None`` if A0 has none."""
    for sheet in further_sheets(page):
        if sheet.KeepUpdated and sheet.Template and free_spot(sheet, width_mm, height_mm):
            return sheet
    for size, sides in compat.SHEETS_MM.items():
        area = area_in(compat.stock_template(size).read_bytes(), *sides)
        bottom = area.title_block.top if area.title_block else area.frame.bottom
        if min(area.frame.width - width_mm, area.frame.top - bottom - height_mm) >= _MARGINS_MM:
            return _add_sheet(page, size)
    return None


def _add_sheet(page: DrawPage, size: str) -> DrawPage:
    """It is signed like its page, and sheet 2 goes on as 2a, so no other number changes."""
    texts = title_fields(page)
    said = {
        field: texts[name]
        for field in ("title", "kind", "author", "date", "language", "sheet")
        for name in compat.TITLE_FIELDS[field]
        if name in texts
    }
    letter = ascii_lowercase[len(further_sheets(page)) % len(ascii_lowercase)]
    said["sheet"] = re.sub(r"\d+", rf"\g<0>{letter}", said.get("sheet", "1"), count=1)
    label = Message("{}, continued", page.Label).shown(convention_of(page))
    sheet = pages.new_page(page.Document, label, page.Label, size)
    pages.fill_in(sheet, **said)
    store.add_hidden(sheet, "Continues", "LinkHidden", "The page that had no room for all this")
    sheet.Continues = page
    return sheet

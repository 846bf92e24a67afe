# SPDX-License-Identifier: LGPL-2.1-or-later
"""Hidden texts that carry into TechDraw's DXF what it would leave out.

It writes neither stacked lines nor the title block, but every text, whether visible or not.
They are not tied by expressions, which would fail when a dimension is deleted.
"""

from __future__ import annotations

from functools import cache
from typing import cast

from FreeCAD import Vector

from tolerancewb.drawing.objects import DimensionView, DrawPage, TextView, position_on_page
from tolerancewb.drawing.plan.general_note import note_line
from tolerancewb.drawing.stored import reading
from tolerancewb.drawing.stored.dimensions import is_written
from tolerancewb.drawing.stored.pages import carriers_on, convention_of, is_carrier, title_fields
from tolerancewb.drawing.techdraw import removal
from tolerancewb.model.objects import Document
from tolerancewb.model.storage import store

_TEXT_MM = 2.5
_BELOW_LABEL = Vector(0, -4.5, 0)
_FROM_RIGHT_MM, _FROM_BOTTOM_MM = 60.0, 15.0


def refresh(page: DrawPage, *, only_text: bool = False) -> None:
    """Give a page the carriers that it needs. With ``only_text`` none is added or deleted."""
    wanted = general_notes(page)
    middle_of = cache(position_on_page)
    for dimension in filter(is_written, page.Views):
        stacked = "/".join(filter(None, reading.stacked_on(dimension)))
        if stacked and (references := dimension.References2D):
            at = middle_of(references[0][0]) + Vector(dimension.X.Value, dimension.Y.Value, 0)
            wanted[dimension.Name] = stacked, at + _BELOW_LABEL
    for carrier in carriers_on(page):
        if carrier.CarriedFor in wanted:
            _set(carrier, *wanted.pop(carrier.CarriedFor))
        elif only_text:
            _set(carrier, " ", Vector())
        else:
            removal.remove(carrier)
    if wanted and not only_text:
        # On a page each change repaints them, and so does adding them one by one.
        new = [_create(page.Document, name, *carried) for name, carried in wanted.items()]
        page.Views = [*page.Views, *new]


def remove_for(dimension: DimensionView) -> None:
    """Delete the carrier of a dimension."""
    doc = dimension.Document
    for note in doc.findObjects("TechDraw::DrawViewAnnotation"):
        if is_carrier(note) and note.CarriedFor == dimension.Name:
            removal.remove(note)


def general_notes(page: DrawPage) -> dict[str, tuple[str, Vector]]:
    """Return what the title block says of tolerances, by field, each with a place near it."""
    fields = sorted(title_fields(page).items())
    notes: dict[str, tuple[str, Vector]] = {}
    if page.Template is None:
        return notes
    for name, text in fields:
        if (
            "toler" in name.casefold() or any(n in text for n in ("2768", "T 1804", "T 13914"))
        ) and text.strip("-–— "):
            height = _FROM_BOTTOM_MM + 2 * _TEXT_MM * len(notes)
            at = Vector(page.Template.Width.Value - _FROM_RIGHT_MM, height, 0)
            notes[f"Template.{name}"] = note_line(" ".join(text.split()), convention_of(page)), at
    return notes


def _create(doc: Document, name: str, text: str, at: Vector) -> TextView:
    carrier = cast(TextView, doc.addObject("TechDraw::DrawViewAnnotation", "TextForDxf"))
    store.add_all_hidden(carrier, [("CarriedFor", "String", "What it repeats for DXF export")])
    carrier.CarriedFor, carrier.TextSize = name, _TEXT_MM
    _set(carrier, text, at)
    return carrier


def _set(carrier: TextView, text: str, at: Vector) -> None:
    store.update(carrier, Text=[text], X=at.x, Y=at.y, Visibility=False)
    if carrier.ViewObject is not None:
        store.update(carrier.ViewObject, ShowInTree=False)
    carrier.purgeTouched()

# SPDX-License-Identifier: LGPL-2.1-or-later
"""The example's drawing: one A2 sheet with assembly, housing, shaft and cover."""

from __future__ import annotations

from datetime import date
from typing import Any

from FreeCAD import Vector

from tolerancewb import api
from tolerancewb.drawing.techdraw import pages
from tolerancewb.drawing.techdraw.centre_lines import add_chain_line
from tolerancewb.model.objects import Document
from tolerancewb.model.storage import store

_AXIS_OVERHANG_MM = 3.0
_MID_HEIGHT = 0, 0, -7
"""TechDraw centres a section's line on this point."""
_FROM_FRONT = (0, -1, 0), (1, 0, 0)
_FROM_RIGHT = (1, 0, 0), (0, 1, 0)


def add_drawing(doc: Document) -> Any:
    """Add the annotated sheet to a document made by ``build_example``, and return it."""
    page = pages.new_page(doc, "Drawing", title="Gearbox output stage", size="A2")
    _sign(page.Template)
    for source, name, symbol, end_x, end_scale, x, y in [
        (doc.Stage, "Assembly", "C", 68, 0.5, 195, 322),
        (doc.Housing, "Housing", "D", 110, 1, 272, 112),
    ]:
        caption = name if end_scale == 1 else f"{name} (1 : 2)"
        names: dict[str, Any] = {"label": f"{name} end view", "caption": caption}
        end = pages.add_view(page, [source], *_FROM_RIGHT, (end_x, y), end_scale, **names)
        names = _named(f"{name} {symbol}-{symbol}")
        pages.add_section(page, end, *_FROM_FRONT, (x, y), 1, _MID_HEIGHT, symbol, **names)
    pages.fill_in(page, scale="1 : 1")
    caption = "\n\n\nOutput shaft (2 : 1)"  # below its datums and frames
    where = *_FROM_FRONT, (428, 336), 2
    shaft = pages.add_view(page, [doc.Shaft], *where, caption=caption, label="Output shaft")
    names = {"label": "Cover end view", "caption": "Cover"}
    face = pages.add_view(page, [doc.Cover], *_FROM_RIGHT, (397, 202), **names)
    side = pages.add_view(page, [doc.Cover], *_FROM_FRONT, (550, 202), label="Cover side view")
    cover = doc.Cover.Shape.BoundBox
    _add_axis(shaft, Vector(doc.Shaft.Shape.BoundBox.XLength, 0, 0))
    _add_axis(side, Vector(cover.XLength, 0, 0))
    _add_axis(face, Vector(cover.YLength, 0, 0))
    _add_axis(face, Vector(0, cover.ZLength, 0))
    api.add_chain_diagram(page, store.stored(doc, store.Kind.CHAIN)[0])
    api.annotate(page)
    api.add_fit_table(page)
    return page


def _add_axis(view: Any, extent: Vector) -> None:
    """A turned part stays centred on its axis whatever its sizes become. The housing does not."""
    half = extent * (0.5 + _AXIS_OVERHANG_MM / extent.Length)
    add_chain_line(view, half * -1, half)


def _named(name: str) -> dict[str, Any]:
    return {"label": name, "caption": name}


def _sign(template: Any) -> None:
    """Fill in the rest of the title block, whose fields each release names differently."""
    texts = template.EditableTexts
    for value, names in {
        "Tolerance Workbench": ("creator", "AUTHOR_NAME"),
        "Example drawing": ("document_type", "SI-1"),
        "GB-001": ("drawing_number", "identification_number", "DN"),
        "A": ("revision_index", "FC-REV"),
        date.today().isoformat(): ("date_of_issue", "FC-DATE"),
    }.items():
        texts.update({name: value for name in names if name in texts})
    template.EditableTexts = texts

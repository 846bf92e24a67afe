# SPDX-License-Identifier: LGPL-2.1-or-later
"""The example's drawing: one A2 sheet with assembly, housing, shaft and cover."""

from __future__ import annotations

from datetime import date
from typing import cast

from FreeCAD import Vector

from tolerancewb import api
from tolerancewb.drawing.objects import DrawPage, PartView
from tolerancewb.drawing.techdraw import pages
from tolerancewb.drawing.techdraw.guide_lines import add_chain_line
from tolerancewb.model.objects import Document, ShapeObject
from tolerancewb.model.storage import store

_AXIS_OVERHANG_MM = 3.0
_MID_HEIGHT = 0, 0, -7
"""TechDraw centres a section's line on this point."""
_FROM_FRONT = (0, -1, 0), (1, 0, 0)
_FROM_RIGHT = (1, 0, 0), (0, 1, 0)


def add_drawing(doc: Document) -> DrawPage:
    """Add the annotated sheet to a document made by ``build_example``, and return it."""
    page = pages.new_page(doc, "Drawing", title="Gearbox output stage", size="A2")
    _sign(page)
    stage, housing, shaft, cover = (
        cast(ShapeObject, doc.getObject(name)) for name in ("Stage", "Housing", "Shaft", "Cover")
    )
    for source, name, symbol, end_x, end_scale, x, y in [
        (stage, "Assembly", "C", 68, 0.5, 195, 322),
        (housing, "Housing", "D", 110, 1, 272, 112),
    ]:
        caption = name if end_scale == 1 else f"{name} (1 : 2)"
        where = *_FROM_RIGHT, (end_x, y), end_scale
        end = pages.add_view(page, [source], *where, caption=caption, label=f"{name} end view")
        caption, cut = f"{name} {symbol}-{symbol}", (*_FROM_FRONT, (x, y), 1, _MID_HEIGHT, symbol)
        pages.add_section(page, end, *cut, caption=caption, label=caption)
    pages.fill_in(page, scale="1 : 1")
    caption = "\n\n\nOutput shaft (2 : 1)"  # below its datums and frames
    where = *_FROM_FRONT, (428, 336), 2
    turned = pages.add_view(page, [shaft], *where, caption=caption, label="Output shaft")
    where = *_FROM_RIGHT, (397, 202), 1
    face = pages.add_view(page, [cover], *where, caption="Cover", label="Cover end view")
    side = pages.add_view(page, [cover], *_FROM_FRONT, (550, 202), label="Cover side view")
    box = cover.Shape.BoundBox
    _add_axis(turned, Vector(shaft.Shape.BoundBox.XLength, 0, 0))
    _add_axis(side, Vector(box.XLength, 0, 0))
    _add_axis(face, Vector(box.YLength, 0, 0))
    _add_axis(face, Vector(0, box.ZLength, 0))
    api.add_chain_diagram(page, store.stored(doc, store.Kind.CHAIN)[0])
    api.annotate(page)
    api.add_fit_table(page)
    return page


def _add_axis(view: PartView, extent: Vector) -> None:
    """A turned part stays centred on its axis whatever its sizes become. The housing does not."""
    half = extent * (0.5 + _AXIS_OVERHANG_MM / extent.Length)
    add_chain_line(view, half * -1, half)


def _sign(page: DrawPage) -> None:
    """Fill in the rest of the title block, whose fields each release names differently."""
    template = page.Template
    assert template is not None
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

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Have a section that lacks a part cut again, or else mark it."""

from __future__ import annotations

from decimal import Decimal

from FreeCAD import Vector

from tolerancewb.drawing.objects import DrawPage, SectionView, views_of
from tolerancewb.drawing.techdraw import pages
from tolerancewb.drawing.views import cuts
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.drawing.views.sections import lacking_parts
from tolerancewb.engine.messages import Length, Message, listing
from tolerancewb.engine.status import Finding
from tolerancewb.model.objects import finding
from tolerancewb.model.storage import store

_LACKING_PROPERTY = "LackingParts", "StringList", "The parts that FreeCAD has failed to cut"


def whole_views(page: DrawPage, notices: list[Finding], *, may_move: bool) -> list[ProjectedView]:
    """Return the views of a page. A section that lacks a part is cut again, or else marked."""
    views, is_moved = [ProjectedView(view) for view in views_of(page)], False
    for view in views:
        lacking = lacking_parts(view)
        if lacking and may_move and view.section is not None:
            is_moved = True
            if _cut_again(view.section):
                message = Message(
                    "The section lacked {}, so its plane was moved by less than {}",
                    listing(lacking),
                    Length(Decimal("0.001")),
                )
                notices.append(finding(view.view, message))
                lacking = []
        if lacking != getattr(view.view, "LackingParts", []):
            store.note_hidden(view.view, _LACKING_PROPERTY, lacking, [])
            view.view.purgeTouched()
    return [ProjectedView(view.view) for view in views] if is_moved else views


def _cut_again(section: SectionView) -> bool:
    origin, normal = Vector(section.SectionOrigin), Vector(section.SectionNormal).normalize()
    for shift in (*cuts.SHIFTS_MM, 0):
        section.SectionOrigin = origin + normal * shift
        pages.settle(section.Document)
        if not lacking_parts(ProjectedView(section)):
            return True
    return False

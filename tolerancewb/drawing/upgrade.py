# SPDX-License-Identifier: LGPL-2.1-or-later
"""Make a page from an earlier release, or from another FreeCAD, print right on this one.

What the page says stays the same, so this also applies to one that does not follow the model.
"""

from __future__ import annotations

from typing import Any

from tolerancewb.drawing import compat, dimensions
from tolerancewb.drawing.labels import spacing, writing
from tolerancewb.drawing.members import symbols_on
from tolerancewb.drawing.pages import views_of
from tolerancewb.drawing.tables import symbols
from tolerancewb.model.objects import Document
from tolerancewb.model.storage import store


def upgrade_pages(doc: Document) -> None:
    """Correct every page of a document."""
    for page in doc.findObjects("TechDraw::DrawPage"):
        upgrade_page(page)


def upgrade_page(page: Any) -> None:
    """Correct the signs of deviations, the places of leaders, the fonts and the captions."""
    was_touched = "Touched" in page.State
    for dimension in filter(writing.is_written, dimensions.all_on(page)):
        writing.keep_signs(dimension)
    for sign in (*symbols_on(page, "LeaderOf"), *symbols_on(page, "SignKind")):
        is_ours_to_place = getattr(sign, "SignKind", "Envelope") == "Envelope"
        if sign.LockPosition and is_ours_to_place:
            symbols.unlock(sign)
    for inset in symbols_on(page, "InsetKind"):
        symbols.reletter(inset)
    for view in filter(_repeats_its_caption, views_of(page)):
        store.update(view.ViewObject, KeepLabel=False)
    spacing.separate_deviations(page)
    if not was_touched:
        page.purgeTouched()


def _repeats_its_caption(view: Any) -> bool:
    """A section that was made on 26.3, or without a GUI, prints its label by default."""
    return bool(
        compat.keeps_section_labels()
        and compat.prints_label(view)
        and hasattr(view, "Annotated")
        and view.isDerivedFrom("TechDraw::DrawViewSection")
        and view.Caption.strip()
        and view.Caption.strip() in view.Label
    )

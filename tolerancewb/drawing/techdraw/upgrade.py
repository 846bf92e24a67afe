# SPDX-License-Identifier: LGPL-2.1-or-later
"""Make a page from an earlier release, or from another FreeCAD, print right on this one.

What the page says stays the same, so this also applies to one that does not follow the model.
"""

from __future__ import annotations

from collections import defaultdict
from typing import Any

from tolerancewb.drawing import compat
from tolerancewb.drawing.objects import dimensions_on, symbols_with, views_of
from tolerancewb.drawing.stored.dimensions import is_written, name_of
from tolerancewb.drawing.techdraw import figures, spacing, writing
from tolerancewb.model.objects import Document
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store


def upgrade_pages(doc: Document) -> None:
    """Correct every page of a document."""
    for page in doc.findObjects("TechDraw::DrawPage"):
        upgrade_page(page)


def upgrade_page(page: Any) -> None:
    """Correct the signs of deviations, the places of leaders, the fonts and the captions."""
    was_touched = "Touched" in page.State
    for dimension in filter(is_written, dimensions_on(page)):
        writing.keep_signs(dimension)
    for sign in (*symbols_with(page, "LeaderOf"), *symbols_with(page, "SignKind")):
        is_ours_to_place = getattr(sign, "SignKind", "Envelope") == "Envelope"
        if sign.LockPosition and is_ours_to_place:
            figures.unlock(sign)
    for inset in symbols_with(page, "InsetKind"):
        figures.reletter(inset)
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


_NAME_LISTS = "AnnotatedSizes", "EqualSizes", "ShownControls", "EqualControls"


def follow_renamed_files(model: ToleranceModel) -> None:
    """Correct each name whose document is gone, if just one linked file has that very object."""
    linked = model.documents[1:]
    if not linked:
        return
    present, candidates = {doc.Name for doc in linked}, defaultdict(list)
    for obj in (obj for doc in linked for obj in store.stored(doc, *store.Kind)):
        name = name_of(model.doc, obj)
        candidates[name.partition("#")[2]].append(name)

    def renamed(name: str) -> str:
        document, _, own = name.partition("#")
        return candidates[own][0] if document not in present and len(candidates[own]) == 1 else name

    for annotation in model.doc.findObjects("TechDraw::DrawView"):
        lists = (each for each in _NAME_LISTS if hasattr(annotation, each))
        store.update(annotation, **{n: [*map(renamed, getattr(annotation, n))] for n in lists})

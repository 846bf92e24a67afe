# SPDX-License-Identifier: LGPL-2.1-or-later
"""Make a page right that comes from an earlier release or another FreeCAD, or names a renamed file.

What the page says stays the same, so this also applies to one that does not follow the model.
"""

from __future__ import annotations

from collections import defaultdict

from tolerancewb.drawing import compat
from tolerancewb.drawing.objects import (
    DrawPage,
    PartView,
    dimensions_on,
    drawn_in,
    pages_in,
    symbols_with,
    views_of,
)
from tolerancewb.drawing.stored.dimensions import is_written, name_of, object_name
from tolerancewb.drawing.stored.symbols import ENVELOPE
from tolerancewb.drawing.symbols.svg import relettered
from tolerancewb.drawing.techdraw import figures, spacing, writing
from tolerancewb.model.objects import Document
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store


def upgrade_pages(doc: Document) -> None:
    """Correct every page of a document."""
    for page in pages_in(doc):
        upgrade_page(page)


def upgrade_page(page: DrawPage) -> None:
    """Correct the signs of deviations, the places of leaders, the fonts and the captions."""
    was_touched = "Touched" in page.State
    for dimension in filter(is_written, dimensions_on(page)):
        writing.keep_signs(dimension)
    for drawn in (*symbols_with(page, "LeaderOf"), *symbols_with(page, "SignKind")):
        is_ours_to_place = getattr(drawn, "SignKind", ENVELOPE) == ENVELOPE
        if drawn.LockPosition and is_ours_to_place:
            figures.unlock(drawn)
    for inset in symbols_with(page, "InsetKind"):
        if "<text " in inset.Symbol:
            store.update(inset, Symbol=relettered(inset.Symbol))
            figures.finish(inset)
    for view in filter(_repeats_its_caption, views_of(page)):
        if view.ViewObject is not None:
            view.ViewObject.KeepLabel = False
    spacing.separate_deviations(page)
    if not was_touched:
        page.purgeTouched()


def _repeats_its_caption(view: PartView) -> bool:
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
    """Correct each name whose document is gone, if just one linked file has that very object.

    FreeCAD names a document after its file each time it opens.
    """
    linked = model.documents[1:]
    if not linked:
        return
    present, candidates = {doc.Name for doc in linked}, defaultdict(list)
    for obj in (obj for doc in linked for obj in store.stored(doc, *store.Kind)):
        name = name_of(model.doc, obj)
        candidates[name.partition("#")[2]].append(name)

    def renamed(name: str) -> str:
        document, _, own = name.partition("#")
        found = candidates[object_name(own)]
        if document in present or len(found) != 1:
            return name
        return found[0] + own.removeprefix(object_name(own))

    for annotation in drawn_in(model.doc):
        lists = (each for each in _NAME_LISTS if hasattr(annotation, each))
        store.update(annotation, **{n: [*map(renamed, getattr(annotation, n))] for n in lists})

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Keep the annotations of a linked part whose file has got another name.

An annotation names a tolerance in another file as ``Document#Name:ID``, and FreeCAD names a
document after its file each time it opens.
"""

from __future__ import annotations

from collections import defaultdict

from tolerancewb.drawing.dimensions import name_of
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store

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

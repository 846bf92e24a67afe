# SPDX-License-Identifier: LGPL-2.1-or-later
"""The other files that an assembly takes parts from."""

from __future__ import annotations

import re
from collections.abc import Iterator
from html import unescape
from typing import Any

import FreeCAD

from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.objects import Document


def partly_loaded(doc: Document) -> list[Any]:
    """Return the linked files of which FreeCAD has loaded the parts but not their tolerances."""
    loaded: dict[str, Any] = FreeCAD.listDocuments()
    if not any(other.Partial for other in loaded.values()):
        return []
    return [other for other in doc.getDependentDocuments(False) if other.Partial]


def load_whole(doc: Document) -> None:
    """Load those files in full. Their objects are replaced, so never do this in a recompute."""
    files = [other.FileName for other in partly_loaded(doc) if other is not doc]
    active = FreeCAD.ActiveDocument
    active_name = active.Name if active and not active.Partial else ""
    for file in files:
        FreeCAD.openDocument(file, True)
    if files and active_name:
        FreeCAD.setActiveDocument(active_name)


def missing_parts(doc: Document) -> Iterator[Finding]:
    """Name each link whose part could not be loaded from its file."""
    for obj in doc.Objects:
        if obj.hasExtension("App::LinkBaseExtension") and getattr(obj, "LinkedObject", 0) is None:
            file = re.search(r'name="LinkedObject"[^>]*>\s*<XLink file="([^"]+)"', obj.Content)
            if file:
                yield Finding(
                    obj.Label, Message("Needs a part from {}, which is missing", unescape(file[1]))
                )

# SPDX-License-Identifier: LGPL-2.1-or-later
"""FreeCAD's kinds of link, and the other files that an assembly takes parts from."""

from __future__ import annotations

import re
from collections.abc import Iterator
from html import unescape

import FreeCAD

from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.objects import Document, DocumentObject, finding, open_documents


def is_link(obj: DocumentObject) -> bool:
    """Whether an object shows others through FreeCAD's link mechanism."""
    return bool(obj.hasExtension("App::LinkBaseExtension"))


def is_array(obj: DocumentObject) -> bool:
    """Whether an object is a link array, native or Draft's."""
    return is_link(obj) and bool(getattr(obj, "ElementCount", 0) or getattr(obj, "Count", 0))


def target(link: DocumentObject) -> DocumentObject | None:
    """Return the object that a link names, which for a link to a sub-object is its container."""
    named = getattr(link, "LinkedObject", None) or getattr(link, "Base", None)  # Draft's name
    found: DocumentObject | None = named[0] if isinstance(named, tuple) else named
    return found


def sub_names(link: DocumentObject) -> list[str]:
    """Return what a link picks inside its target: ``"Pin."`` is an object, ``"Face1"`` is not."""
    named = getattr(link, "LinkedObject", None)
    names = named[1] if isinstance(named, tuple) else []
    return [name for name in ([names] if isinstance(names, str) else names) if name]


def is_sub_assembly(obj: DocumentObject) -> bool:
    """Whether an object is the Assembly workbench's occurrence of another assembly."""
    return bool(obj.TypeId == "Assembly::AssemblyLink")


def source_of(obj: DocumentObject) -> DocumentObject:
    """Follow links and sub-assemblies to the object that they show."""
    linked = obj.getLinkedObject()
    if is_sub_assembly(linked) and (shown := target(linked)) is not None:
        return source_of(shown)
    return linked


def partly_loaded(doc: Document) -> list[Document]:
    """Return the linked files of which FreeCAD has loaded the parts but not their tolerances."""
    if not any(other.Partial for other in open_documents().values()):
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
                yield finding(
                    obj, Message("Needs a part from {}, which is missing", unescape(file[1]))
                )

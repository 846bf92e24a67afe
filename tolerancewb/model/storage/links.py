# SPDX-License-Identifier: LGPL-2.1-or-later
"""Tell FreeCAD's kinds of link apart."""

from __future__ import annotations

from typing import Any

from tolerancewb.model.objects import DocumentObject


def is_link(obj: DocumentObject) -> bool:
    """Whether an object shows others through FreeCAD's link mechanism."""
    return bool(obj.hasExtension("App::LinkBaseExtension"))


def is_array(obj: DocumentObject) -> bool:
    """Whether an object is a link array, native or Draft's."""
    return is_link(obj) and bool(getattr(obj, "ElementCount", 0) or getattr(obj, "Count", 0))


def target(link: Any) -> Any:
    """Return the object that a link names, which for a link to a sub-object is its container."""
    named = getattr(link, "LinkedObject", None) or getattr(link, "Base", None)  # Draft's name
    return named[0] if isinstance(named, tuple) else named


def sub_names(link: Any) -> list[str]:
    """Return what a link picks inside its target: ``"Pin."`` is an object, ``"Face1"`` is not."""
    named = getattr(link, "LinkedObject", None)
    names = named[1] if isinstance(named, tuple) else []
    return [name for name in ([names] if isinstance(names, str) else names) if name]


def is_sub_assembly(obj: DocumentObject) -> bool:
    """Whether an object is the Assembly workbench's occurrence of another assembly."""
    return bool(obj.TypeId == "Assembly::AssemblyLink")


def source_of(obj: DocumentObject) -> Any:
    """Follow links and sub-assemblies to the object that they show."""
    linked = obj.getLinkedObject()
    if is_sub_assembly(linked) and target(linked) is not None:
        return source_of(target(linked))
    return linked

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Keep the occurrences that a stored object names right when it is copied with its parts.

An occurrence is stored as names, and FreeCAD renames copies. It does redirect links, so each name
is stored beside a link to its object. The links are hidden ones, which make no dependency.
"""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from typing import Any

from tolerancewb.model.objects import Document, DocumentObject, StoredObject
from tolerancewb.model.storage import store
from tolerancewb.model.storage.added_links import guard_added_links
from tolerancewb.model.storage.addresses import target_of
from tolerancewb.model.storage.links import is_link, is_sub_assembly, target

_NAMES = "OccurrenceNames", "StringList", "The names of the objects in its occurrences"
_OBJECTS = "OccurrenceObjects", "LinkListHidden", "Those objects, which a copy finds its own of"
_SUFFIXES = "", "2"


def key_of(owner: StoredObject, suffix: str) -> tuple[str, ...]:
    """Return the occurrence that an end is on, by the names that its objects have at present."""
    return _renamed(owner, getattr(owner, f"Occurrence{suffix}"))


def pinned_path(chain: StoredObject) -> str:
    """Return a stack-up's pinned path, by the names that its objects have at present."""
    text: str = getattr(chain, "PinnedPath", "")
    if not (_copies(chain) and (rows := _waypoints(text))):
        return text
    return json.dumps([{**row, "occurrence": _renamed(chain, row["occurrence"])} for row in rows])


def refresh(owner: StoredObject) -> None:
    """Store the present names, each with its link."""
    keys = [key_of(owner, suffix) for suffix in _SUFFIXES]
    path = pinned_path(owner)
    store.update(owner, Occurrence=list(keys[0]), Occurrence2=list(keys[1]))
    if path:
        store.update(owner, PinnedPath=path)
    keys += [row["occurrence"] for row in _waypoints(path)]
    named = dict.fromkeys(obj for key in keys for _, obj in _local(owner.Document, key, {}))
    guard_added_links()
    for hidden in (_NAMES, _OBJECTS):
        store.add_hidden(owner, *hidden)
    store.update(owner, OccurrenceNames=[obj.Name for obj in named], OccurrenceObjects=list(named))


def _renamed(owner: StoredObject, key: Sequence[str]) -> tuple[str, ...]:
    copies = _copies(owner)
    found = dict(_local(owner.Document, key, copies)) if copies else {}
    return tuple(found[n].Name if n in found else name for n, name in enumerate(key))


def _copies(owner: StoredObject) -> dict[str, DocumentObject]:
    """Return the object that each stored name stands for, where that has another name."""
    if not hasattr(owner, _OBJECTS[0]):
        return dict(_copied_ends(owner))
    names, objects = getattr(owner, _NAMES[0], ()), getattr(owner, _OBJECTS[0])
    if len(names) != len(objects):  # FreeCAD drops the link to an object that is gone
        return {}
    return {name: obj for name, obj in zip(names, objects, strict=True) if obj.Name != name}


def _copied_ends(owner: StoredObject) -> Iterator[tuple[str, DocumentObject]]:
    """Without those links, as in format 1, an end that is on a part itself still tells its copy."""
    for suffix in _SUFFIXES:
        key = getattr(owner, f"Occurrence{suffix}")
        named = owner.Document.getObject(key[0]) if len(key) == 1 else None
        part = target_of(owner, f"LinkedGeometry{suffix}")[0]
        if named is None or part is None or part is named or part.Document is not owner.Document:
            continue
        if named.TypeId == part.TypeId and not is_link(named):
            yield named.Name, part


def _local(
    doc: Document, key: Sequence[str], copies: dict[str, DocumentObject]
) -> Iterator[tuple[int, DocumentObject]]:
    """Yield a key's objects with their places in it, until a link leads into another file."""
    for place, name in enumerate(key):
        obj = copies.get(name) or doc.getObject(name)
        if obj is not None:  # otherwise it is an index in an array, or gone
            yield place, obj
            if _leaves(doc, obj):
                return


def _leaves(doc: Document, obj: DocumentObject) -> bool:
    if is_sub_assembly(obj):  # its members are links in this document
        return False
    while is_link(obj) and (shown := target(obj)) is not None and obj.Document is doc:
        obj = shown
    return obj.Document is not doc


def _waypoints(text: str) -> list[dict[str, Any]]:
    """Return nothing for a damaged path, which is reported where it is traced."""
    try:
        rows = json.loads(text or "[]")
        return [{**row, "occurrence": [str(name) for name in row["occurrence"]]} for row in rows]
    except (ValueError, KeyError, TypeError, RecursionError):
        return []


def is_placed(obj: StoredObject) -> bool:
    """Whether an object's faces are on single occurrences, as those of a stack-up are."""
    return hasattr(obj, "Occurrence")

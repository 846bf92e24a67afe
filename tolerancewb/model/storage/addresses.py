# SPDX-License-Identifier: LGPL-2.1-or-later
"""Point from a stored object at another object, which may be in another file.

FreeCAD's own links between files are avoided: on 1.0.0, undoing the creation of an object that
holds one corrupts the document. A property ``X`` is a plain link, and beside it ``XElsewhere`` is
``file#object#element`` for a target in another file. ``LinkedFiles`` tells which of the user's
links lead to that file, so that the address follows them when it is saved under another name.
"""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple, cast

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.model.cache import CACHE
from tolerancewb.model.objects import Document, DocumentObject, StoredObject
from tolerancewb.model.storage import store
from tolerancewb.model.storage.links import is_link, is_sub_assembly, target
from tolerancewb.model.storage.schema import member_numbers, member_suffix

_POINTERS = "LinkedGeometry", "LinkedGeometry2", "Hole", "Shaft", "Part"
_LINKED_FILES = "LinkedFiles", "String", "The links that lead to the files of its targets"

_Route = tuple[str, ...]
"""The links that lead from one document into another, each as ``Name:ID``."""


class _Address(NamedTuple):
    file: str
    name: str
    element: str


class _Origin(NamedTuple):
    """What is known of a target besides its address. Save As changes none of it."""

    document_uid: str
    object_id: int
    routes: tuple[_Route, ...]


def point_at(owner: StoredObject, name: str, target: DocumentObject, element: str = "") -> None:
    """Make the property ``name`` point at an object, or at one of its faces."""
    local = target.Document is owner.Document
    address = "" if local else f"{_file(owner.Document, target)}#{target.Name}#{element}"
    link = (target, [element]) if element else target
    store.update(owner, **{name: link if local else None, f"{name}Elsewhere": address})


def target_of(owner: StoredObject, name: str) -> tuple[DocumentObject | None, str]:
    """Return the object and element that a property points at; ``None`` for one that is gone."""
    if address := _address(owner, name):
        doc = _document(owner, address)
        return None if doc is None else doc.getObject(address.name), address.element
    link = getattr(owner, name)
    target, elements = link if isinstance(link, tuple) else (link, [])
    return target, elements[0] if elements else ""


def unlinked_file(owner: StoredObject, name: str) -> str:
    """Return the file that a property points into, if the owner's document does not reach it."""
    address = _address(owner, name)
    return address.file if address and _document(owner, address) is None else ""


def why_gone(owner: StoredObject, name: str) -> Message:
    """Say why the part that a property points at is not found."""
    if file := unlinked_file(owner, name):
        return Message(
            "Its part is in {}, which is missing or is not linked to this document", file
        )
    return Message("Its part was deleted, or is in a file that is missing")


def targets_of(owner: DocumentObject) -> Iterator[DocumentObject]:
    """Yield all that an object points at and that is still there."""
    held = cast(StoredObject, owner)
    names = (name for name in _pointers(held) if hasattr(owner, f"{name}Elsewhere"))
    return filter(None, (target_of(held, name)[0] for name in names))


def refresh(
    doc: Document, owners: Iterable[StoredObject], renamed: tuple[str, Document] | None = None
) -> None:
    """Store where the targets in other files are at present, and which links lead there.

    ``renamed`` is the former path of a document that was just saved as another, and that document.
    """
    routes = None
    for owner in owners:
        addresses = {name: each for name in _pointers(owner) if (each := _address(owner, name))}
        if not (addresses and doc.FileName):
            continue
        routes = _routes(doc) if routes is None else routes
        before, origins = _origins(owner), {}
        for name, address in addresses.items():
            found = target_of(owner, name)[0]
            if renamed and _path(doc, address.file) == Path(renamed[0]).resolve():
                found = renamed[1].getObject(address.name)
            if found is None or found.Document is doc:
                origins.update({key: before[key] for key in before.keys() & {_key(address)}})
                continue
            point_at(owner, name, found, address.element)
            key = _key(address._replace(file=_file(doc, found)))
            origins[key] = _Origin(found.Document.Uid, found.ID, routes.get(found.Document, ()))
        store.note_hidden(owner, _LINKED_FILES, json.dumps(origins) if origins else "", "")


def has_addresses(owner: StoredObject) -> bool:
    """Whether an object points into another file."""
    return any(_address(owner, name) for name in _pointers(owner))


def _pointers(owner: StoredObject) -> list[str]:
    members = (f"LinkedGeometry{member_suffix(number)}" for number in member_numbers(owner)[1:])
    return [*_POINTERS, *members]


def _address(owner: StoredObject, name: str) -> _Address | None:
    text = getattr(owner, f"{name}Elsewhere", "")
    return _Address(*text.rsplit("#", 2)) if text.count("#") >= 2 else None


def _key(address: _Address) -> str:
    return f"{address.file}#{address.name}"


def _file(doc: Document, target: DocumentObject) -> str:
    if not (doc.FileName and target.Document.FileName):
        raise ModelError(
            Message("{} is in another document. Save both documents first", target.Label)
        )
    try:
        return Path(os.path.relpath(target.Document.FileName, Path(doc.FileName).parent)).as_posix()
    except ValueError:  # on another drive
        return Path(target.Document.FileName).as_posix()


def _path(doc: Document, file: str) -> Path:
    return Path(os.path.realpath(Path(doc.FileName).parent / file))


def _document(owner: StoredObject, address: _Address) -> Document | None:
    """Find a target's document: by the links that led to it, else by its path, else by its name."""
    doc = owner.Document
    path = _path(doc, address.file)
    origin = _origins(owner).get(_key(address))
    reached = set()
    for other in _ends_of(doc, origin.routes if origin else ()):
        if Path(other.FileName).resolve() == path:
            return other
        reached.add(other)
    if origin and len(reached) == 1 and _holds(other := reached.pop(), address, origin):
        return other
    linked = [other for other in doc.getDependentDocuments(False) if other is not doc]
    found = [other for other in linked if Path(other.FileName).resolve() == path]
    if not found and not os.access(path, os.F_OK):  # the one file or the other was moved
        named = (other for other in linked if Path(other.FileName).name == path.name)
        found = [other for other in named if origin is None or _holds(other, address, origin)]
    return found[0] if len(found) == 1 else None


def _holds(doc: Document, address: _Address, origin: _Origin) -> bool:
    """Whether a document is the target's own, or was saved from it."""
    found = doc.getObject(address.name)
    return bool(doc.Uid == origin.document_uid and (found is None or origin.object_id == found.ID))


def _ends_of(start: Document, routes: tuple[_Route, ...]) -> Iterator[Document]:
    for route in routes:
        doc = start
        for step in route:
            link = doc.getObject(step.partition(":")[0])
            if (
                link is None
                or store.lasting_name(link) != step
                or not (behind := _file_behind(link))
            ):
                break
            doc = behind
        else:
            if doc is not start:
                yield doc


def _routes(start: Document) -> dict[Document, tuple[_Route, ...]]:
    """Return a route over each link into each of the documents that one leads to."""
    found: dict[Document, tuple[_Route, ...]] = {start: ((),)}
    documents = [start]
    for doc in documents:
        for link in doc.Objects:
            other = _file_behind(link)
            if other is not None:
                documents += [] if other in found else [other]
                found[other] = (*found.get(other, ()), (*found[doc][0], store.lasting_name(link)))
    return found


def _file_behind(link: DocumentObject) -> Document | None:
    shown = target(link) if is_link(link) or is_sub_assembly(link) else None
    return None if shown is None or shown.Document is link.Document else shown.Document


def _origins(owner: StoredObject) -> dict[str, _Origin]:
    text, readings = getattr(owner, _LINKED_FILES[0], ""), CACHE.of(owner.Document).readings
    return readings.value((_Origin, text), lambda: _parsed_origins(text))


def _parsed_origins(text: str) -> dict[str, _Origin]:
    """Read ``LinkedFiles``. If that is damaged the addresses still hold, and it is written anew."""
    try:
        return {
            key: _Origin(str(uid), int(number), tuple(tuple(map(str, each)) for each in routes))
            for key, (uid, number, routes) in json.loads(text or "{}").items()
        }
    except (ValueError, TypeError, AttributeError, OverflowError, RecursionError):
        return {}

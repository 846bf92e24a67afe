# SPDX-License-Identifier: LGPL-2.1-or-later
"""Read the sources of faces that a file does not hold, before an edit can change them.

Stored format 1 has no sources, and on FreeCAD 0.20 the numbers of sketch curves last only while a
file is open. The document stays unmodified: its next recompute stores what is read here.

A part that was edited without the workbench has its faces found and stored at once, so that the
next edit is judged on its own.
"""

from __future__ import annotations

from contextlib import suppress

from tolerancewb.engine.errors import ModelError
from tolerancewb.model.cache import CACHE
from tolerancewb.model.ends import own_feature
from tolerancewb.model.kinds.stack_up.tracing import pins
from tolerancewb.model.objects import Document
from tolerancewb.model.references import shared_lists
from tolerancewb.model.references.lineage.sketches import NUMBERS_LAST
from tolerancewb.model.references.recognition.finding import signature_of
from tolerancewb.model.references.recognition.signature import Signature
from tolerancewb.model.references.reference import references, renewed
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.occurrences import pinned_path


def after_opening(doc: Document) -> None:
    """Renew the outdated signatures of a file that has just opened."""
    known = renewed(doc)
    known.clear()
    is_refreshed = False
    for reference in (end for obj in store.stored(doc, *store.Kind) for end in references(obj)):
        with suppress(ModelError):  # the check reports it
            stored, part = reference.signature, reference.linked_part
            if part is not None and stored.shape not in (0, geometry_of(part).checksum):
                reference.refresh()
                is_refreshed = True
            elif _is_outdated(stored):
                part, feature = reference.search()
                if feature is not None:
                    known[reference.text] = signature_of(feature, part, stored)
    if is_refreshed:
        shared_lists.store_all(doc)
    if known:
        known |= _pinned_faces(doc)
        CACHE.clear()


def _pinned_faces(doc: Document) -> dict[str, Signature]:
    paths = [path for chain in store.stored(doc, store.Kind.CHAIN) if (path := pinned_path(chain))]
    if not paths:
        return {}
    model, found = ToleranceModel(doc), {}
    for path in paths:
        with suppress(ModelError):
            endpoints = pins.from_text(model, path) or ()
            for text, endpoint in zip(pins.signatures_in(path), endpoints, strict=True):
                found[text] = signature_of(
                    own_feature(endpoint.located), endpoint.located.instance.part
                )
    return found


def _is_outdated(signature: Signature) -> bool:
    numbers = [curve.number for source in signature.sources for curve in source.curves]
    return (
        signature.is_partial
        or not signature.shape
        or (bool(numbers) and not (NUMBERS_LAST and all(numbers)))
    )

# SPDX-License-Identifier: LGPL-2.1-or-later
"""The temperatures and the general tolerance that a fit, a stack-up or a bolt pattern is for.

They are settings of the document, which a paste without the Tolerances group leaves behind. Each
object remembers them, so that a copy does not pass merely because its new document asks for less.
"""

from __future__ import annotations

import json
from collections.abc import Iterator
from math import isfinite
from typing import NamedTuple

from tolerancewb.engine.convention import plain
from tolerancewb.engine.decimals import exact
from tolerancewb.engine.general.grades import CLASSES, GEOMETRIC_CLASSES
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding
from tolerancewb.engine.thermal import REFERENCE_TEMPERATURE
from tolerancewb.model.handlers import kinds_where
from tolerancewb.model.objects import Document, StoredObject, finding
from tolerancewb.model.storage import store

_PROPERTY = "Conditions", "String", "The temperatures and general tolerance of its document"
_SIZES, _GEOMETRIC = ("", *CLASSES), ("", *GEOMETRIC_CLASSES)
"""From the one that assumes least deviation to the one that assumes most."""


class _Conditions(NamedTuple):
    owner: str
    """The object that they were written for, as ``Name:ID``. A copy has another ID."""
    temperatures: tuple[float, ...]
    note: str
    sizes: str
    geometric: str


def dropped_conditions(doc: Document) -> Iterator[Finding]:
    """Name each pasted object, and the setting of its first document that this one lacks."""
    present = _of_document(doc)
    for obj, brought in _pasted(doc).items():
        if left := _unchecked(brought, present):
            yield finding(
                obj,
                Message(
                    "It was copied from a document that is checked at {} °C, but this one "
                    "is not. Add that under Temperatures, or press OK there to go without",
                    "; ".join(left),
                ),
            )
        if _is_coarser(brought, present):
            yield finding(
                obj,
                Message(
                    "It was copied from a document with the general tolerance {}, but this "
                    "one assumes the finer {}. Set the document's class under General "
                    "tolerances in Choose fit",
                    brought.note,
                    present.note,
                ),
            )


def remember(doc: Document, *, temperatures_set: bool = False, general_set: bool = False) -> None:
    """Give each object its document's settings. A copy keeps those that are still to be settled."""
    if store.is_trying():
        return
    present, pasted = _of_document(doc), _pasted(doc)
    for obj in _dependent(doc):
        kept = pasted.get(obj)
        if kept and temperatures_set:
            kept = kept._replace(temperatures=())
        if kept and general_set:
            kept = kept._replace(note="", sizes="", geometric="")
        if not (kept and (_unchecked(kept, present) or _is_coarser(kept, present))):
            kept = present._replace(owner=store.lasting_name(obj))
        store.note_hidden(obj, _PROPERTY, json.dumps(kept._asdict()), "")


def has_pasted(doc: Document) -> bool:
    """Whether some object still has the settings of another document."""
    return bool(_pasted(doc))


def _pasted(doc: Document) -> dict[StoredObject, _Conditions]:
    """Return the objects from other documents. A duplicate of an object here is not one."""
    found = {obj: each for obj in _dependent(doc) if (each := _read(obj))}
    own = {each for obj, each in found.items() if each.owner == store.lasting_name(obj)}
    return {obj: each for obj, each in found.items() if each not in own}


def _of_document(doc: Document) -> _Conditions:
    """Groups that disagree are reported as such, so the most that any of them asks for counts."""
    groups = store.groups_in(doc)
    if not groups:
        return _Conditions("", (), store.general_note(doc), store.general_class_of(doc), "")
    temperatures = {t for group in groups for t in group.OperatingTemperatures if isfinite(t)}
    coarsest = max(groups, key=lambda group: _SIZES.index(group.GeneralTolerance))
    geometric = max(map(store.geometric_class_in, groups), key=_GEOMETRIC.index)
    note, sizes = store.note_in(coarsest), coarsest.GeneralTolerance
    return _Conditions("", tuple(sorted(temperatures)), note, sizes, geometric)


def _unchecked(brought: _Conditions, present: _Conditions) -> list[str]:
    checked = float(REFERENCE_TEMPERATURE), *present.temperatures
    return [plain(exact(each)) for each in brought.temperatures if each not in checked]


def _is_coarser(brought: _Conditions, present: _Conditions) -> bool:
    in_size = _SIZES.index(brought.sizes) > _SIZES.index(present.sizes)
    return in_size or _GEOMETRIC.index(brought.geometric) > _GEOMETRIC.index(present.geometric)


def _read(obj: StoredObject) -> _Conditions | None:
    """An object that has none, or none that can be read, belongs to the document that it is in."""
    try:
        owner, listed, *general = _Conditions(**json.loads(getattr(obj, _PROPERTY[0], "")))
        found = _Conditions(str(owner), tuple(map(float, listed)), *map(str, general))
    except (TypeError, ValueError):
        return None
    is_usable = found.sizes in _SIZES and found.geometric in _GEOMETRIC
    return found if is_usable and all(map(isfinite, found.temperatures)) else None


def _dependent(doc: Document) -> list[StoredObject]:
    return store.stored(doc, *kinds_where(lambda handler: handler.has_conditions))

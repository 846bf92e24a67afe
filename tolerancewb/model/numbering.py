# SPDX-License-Identifier: LGPL-2.1-or-later
"""The numbers of a document's characteristics. People sign them, so none is ever given twice."""

from __future__ import annotations

from itertools import count
from typing import Any

from tolerancewb.model import store
from tolerancewb.model.store import Kind

_KINDS = (Kind.SIZE, Kind.DISTANCE, Kind.CONE, Kind.FRAME, Kind.ROUGHNESS)


def numbers_in(doc: Any) -> dict[Any, int]:
    """Return each characteristic's number. A new or pasted one has the one that it will get."""
    objects = sorted(store.stored(doc, *_KINDS), key=lambda obj: (_stored(obj), obj.ID))
    holders: dict[int, Any] = {}
    for obj in objects:
        if getattr(obj, "NumberedAs", "") == store.lasting_name(obj):
            holders.setdefault(_stored(obj), obj)
    kept = {obj: number for number, obj in holders.items()}
    given = (getattr(group, "LastInspectionNumber", 0) for group in store.stored(doc, Kind.GROUP))
    fresh = count(max([0, *holders, *given]) + 1)
    return {obj: kept.get(obj) or next(fresh) for obj in objects}


def store_numbers(doc: Any) -> None:
    """Write down the numbers of new and pasted characteristics."""
    numbers = numbers_in(doc)
    for obj, number in numbers.items():
        store.add_hidden(obj, "InspectionNumber", "Integer", "Its number on inspection sheets")
        store.add_hidden(obj, "NumberedAs", "String", "Tells it from a pasted copy")
        store.update(obj, InspectionNumber=number, NumberedAs=store.lasting_name(obj))
    for group in store.stored(doc, Kind.GROUP) if numbers else ():
        store.add_hidden(group, "LastInspectionNumber", "Integer", "The highest number ever given")
        store.update(group, LastInspectionNumber=max(group.LastInspectionNumber, *numbers.values()))


def _stored(obj: Any) -> int:
    return int(getattr(obj, "InspectionNumber", 0))

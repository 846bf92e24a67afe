# SPDX-License-Identifier: LGPL-2.1-or-later
"""Number the tolerances of the parts that are not bought, and list them for inspection."""

from __future__ import annotations

from collections import defaultdict
from itertools import count
from typing import NamedTuple

from tolerancewb.engine.inspection_list import InspectionItem
from tolerancewb.engine.messages import NOTHING
from tolerancewb.model.handlers import Declared, KindHandler, handlers, kinds_where
from tolerancewb.model.objects import Document, StoredObject
from tolerancewb.model.snapshot import ToleranceModel, per_model
from tolerancewb.model.storage import store
from tolerancewb.model.storage.index import index_of


def inspection_list(model: ToleranceModel) -> tuple[InspectionItem, ...]:
    """Return the rows of the inspection sheet, by part and then by number."""
    inspected, items = _inspected(model), list[InspectionItem]()
    for obj, number in characteristic_numbers(model).items():
        for handler, declared in inspected[obj]:
            part = handler.part_of(declared)
            item = InspectionItem(number, obj.Label, part.Label if part else "", NOTHING)
            items += handler.inspect(model, declared, item)
    return tuple(sorted(items, key=lambda item: item.part))


def characteristic_numbers(model: ToleranceModel) -> dict[StoredObject, str]:
    """Return the number of each stored object that is inspected, in their order.

    Each file counts for itself. What an assembly says of another file's part starts with A.
    """
    parts = {
        obj: handler.part_of(first) for obj, ((handler, first), *_) in _inspected(model).items()
    }
    made = {instance.part for instance in model.instances if not instance.is_bought}
    bought = model.shown_parts - made
    supplied = {obj for handler in handlers() for obj in handler.bought_in(model)}
    found = {}
    for doc in reversed(model.documents):
        for obj, number in sorted(numbers_in(doc).items(), key=lambda pair: pair[1]):
            if obj in parts and obj not in supplied and (part := parts[obj]) not in bought:
                is_foreign = part is not None and part.Document is not doc
                found[obj] = f"{'A' * is_foreign}{number}"
    return found


@per_model
def _inspected(
    model: ToleranceModel,
) -> dict[StoredObject, list[tuple[KindHandler[Declared], Declared]]]:
    found = defaultdict(list)
    for handler in handlers():
        for declared in handler.read(model) if handler.is_inspected else ():
            if declared.obj is not None:
                found[declared.obj].append((handler, declared))
    return found


def numbers_in(doc: Document) -> dict[StoredObject, int]:
    """Return each characteristic's number. A new or pasted one has the one that it will get."""
    claims = sorted(_claims(doc))
    holders: dict[int, StoredObject] = {}
    for claim in claims:
        if claim.is_own:
            holders.setdefault(claim.number, claim.obj)
    kept = {obj: number for number, obj in holders.items()}
    given = map(_last_given, store.groups_in(doc))
    fresh = count(max([0, *holders, *given]) + 1)
    return {claim.obj: kept.get(claim.obj) or next(fresh) for claim in claims}


def store_numbers(doc: Document) -> None:
    """Write down the numbers of new and pasted characteristics."""
    numbers = numbers_in(doc)
    for number, _, is_own, obj in _claims(doc):
        if not (is_own and number == numbers[obj]):
            store.add_hidden(obj, "InspectionNumber", "Integer", "Its number on inspection sheets")
            store.add_hidden(obj, "NumberedAs", "String", "Tells it from a pasted copy")
            store.update(obj, InspectionNumber=numbers[obj], NumberedAs=store.lasting_name(obj))
    for group in store.groups_in(doc) if numbers else ():
        store.add_hidden(group, "LastInspectionNumber", "Integer", "The highest number ever given")
        store.update(group, LastInspectionNumber=max(_last_given(group), *numbers.values()))


class _Claim(NamedTuple):
    """The number that an object holds. A pasted copy holds that of its original."""

    number: int
    object_id: int
    is_own: bool
    obj: StoredObject


def _claims(doc: Document) -> list[_Claim]:
    kinds = set(kinds_where(lambda handler: handler.is_inspected))
    return [
        record.read(_claim) for record in index_of(doc).records.values() if record.kind in kinds
    ]


def _claim(obj: StoredObject) -> _Claim:
    is_own = getattr(obj, "NumberedAs", "") == store.lasting_name(obj)
    return _Claim(int(getattr(obj, "InspectionNumber", 0)), obj.ID, is_own, obj)


def _last_given(group: StoredObject) -> int:
    return int(getattr(group, "LastInspectionNumber", 0))

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Store once the long lists that many signatures have in common, such as 500 sibling holes.

A signature names such a list by its digest. The first stored object that uses a list holds it, so
that it goes along when a part is copied with its tolerances.
"""

from __future__ import annotations

import hashlib
import json
import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from typing import TypeVar

from tolerancewb.model.cache import CACHE
from tolerancewb.model.objects import Document, StoredObject, open_documents
from tolerancewb.model.storage import store
from tolerancewb.model.storage.index import index_of

_T = TypeVar("_T")
_PROPERTY = "SharedLists", "String", "What the signatures of several objects have in common"
_NAMED = re.compile(r'\{"list":"([0-9a-f]+)"\}')
_LONGEST_INLINE = 24


class SharedList(tuple[_T, ...]):
    """A list of numbers, or of rows of them, that is stored apart."""

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        return super().__hash__()

    @cached_property
    def text(self) -> str:
        """The stored form."""
        return json.dumps(self, separators=(",", ":"))

    @cached_property
    def digest(self) -> str:
        """The name by which signatures refer to it."""
        return _digest(self.text)


def shared_if_long(items: Iterable[_T]) -> tuple[_T, ...]:
    """Return items as a tuple, which is marked to be stored apart if it is long."""
    found = tuple(items)
    return SharedList(found) if len(found) > _LONGEST_INLINE else found


def remember(doc: Document, lists: Iterable[SharedList[object]]) -> None:
    """Note the lists of a signature that was just stored. ``store_all`` writes them."""
    for each in lists:
        _known(doc)[each.digest] = each.text


def text_of(doc: Document, digest: str) -> str | None:
    """Return a stored list. That of a pasted object may be in the document that it came from."""
    known = _known(doc)
    if digest not in known:
        for other in dict.fromkeys((doc, *open_documents().values())):
            for record in index_of(other).records.values():
                if text := record.read(_held).get(digest):
                    known[digest] = text
                    return text
    return known.get(digest)


def store_all(doc: Document) -> None:
    """Give each list that is in use to the first object that uses it, and drop the others."""
    known = _known(doc)
    if not known:
        return
    records = [record for record in index_of(doc).records.values() if record.kind]
    users: dict[str, StoredObject] = {}
    for record in records:
        for digest in record.read(_named):
            users.setdefault(digest, record.obj)
    held = defaultdict[StoredObject, dict[str, str]](dict)
    held |= {record.obj: {} for record in records if record.read(_held)}
    for digest, obj in users.items():
        if text := text_of(doc, digest):
            held[obj][digest] = text
    for obj, lists in held.items():
        store.note_hidden(obj, _PROPERTY, json.dumps(lists, sort_keys=True) if lists else "", "")
    for digest in known.keys() - users.keys():
        del known[digest]


def _known(doc: Document) -> dict[str, str]:
    """The lists outlast the deletion of the object that holds them."""
    return CACHE.of(doc).session.value(SharedList, dict)


def _named(obj: StoredObject) -> list[str]:
    texts = (getattr(obj, name) for name in obj.PropertiesList if name.startswith("Signature"))
    return [digest for text in texts for digest in _NAMED.findall(str(text))]


def _held(obj: StoredObject) -> dict[str, str]:
    """A list that is damaged counts as missing."""
    try:
        lists = json.loads(getattr(obj, _PROPERTY[0], "") or "{}")
        return {digest: text for digest, text in lists.items() if _digest(text) == digest}
    except (ValueError, TypeError, AttributeError, RecursionError):
        return {}


def _digest(text: str) -> str:
    return hashlib.blake2b(text.encode(), digest_size=10).hexdigest()

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Raise a stored object to the current format, one format at a time.

An object of an earlier format is read as it is, so opening a file changes nothing. It is raised
before anything is written to it. A step only adds: scripts, expressions, drawings and inspection
numbers refer to the objects, so none is deleted, merged or renamed.
"""

from __future__ import annotations

from collections.abc import Callable

from tolerancewb.model.objects import StoredObject
from tolerancewb.model.storage import store
from tolerancewb.model.storage.damage import CHOICES
from tolerancewb.model.storage.schema import FORMAT_VERSION, Kind


def upgrade(obj: StoredObject) -> None:
    """Raise a readable object to the current format. Earlier releases then refuse to read it."""
    for version in range(obj.FormatVersion, FORMAT_VERSION):
        _STEPS[version](obj)
        obj.FormatVersion = version + 1


def _from_1_to_2(obj: StoredObject) -> None:
    """Add what format 1 may go without: a group's geometric class, and a stack-up's statistics.

    An object without ``MemberNumbers`` is a pattern of one, so holes that were toleranced one by
    one stay separate objects. A signature gains its sources when its face is next recognised.
    """
    lacks_class = obj.ToleranceKind == Kind.GROUP and not hasattr(obj, "GeneralGeometric")
    store.complete(obj)
    if lacks_class:
        store.update(obj, GeneralGeometric=list(CHOICES["GeneralGeometric"]))


_STEPS: dict[int, Callable[[StoredObject], None]] = {1: _from_1_to_2}
"""The step that leads on from each earlier format."""

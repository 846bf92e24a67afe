# SPDX-License-Identifier: LGPL-2.1-or-later
"""The time in which a page is updated, and neither the model nor a setting can change."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import wraps
from typing import Any, TypeVar

import FreeCAD

_known: ContextVar[dict[Hashable, Any] | None] = ContextVar("page_update", default=None)
_observers: list[object] = []
_T = TypeVar("_T")


@contextmanager
def page_update() -> Iterator[None]:
    """Say that the block changes drawings only, and that what it moves needs no further update."""
    paused = [] if is_updating_page() else list(_observers)
    token = _known.set({})
    for observer in paused:
        FreeCAD.removeDocumentObserver(observer)
    try:
        yield
    finally:
        for observer in paused:
            FreeCAD.addDocumentObserver(observer)
        _known.reset(token)


def is_updating_page() -> bool:
    """Whether a page is being updated."""
    return _known.get() is not None


def observe_edits(observer: object) -> None:
    """Add a document observer that is spared the thousands of changes made in a page update."""
    _observers.append(observer)
    FreeCAD.addDocumentObserver(observer)


def cached_during_page_update(read: Callable[..., _T]) -> Callable[..., _T]:
    """Have something read once while a page is updated, rather than for each of its labels."""

    @wraps(read)
    def remembering(*arguments: Hashable) -> _T:
        known = _known.get()
        if known is None:
            return read(*arguments)
        key = read, arguments
        try:
            value: _T = known[key]
        except KeyError:
            value = known[key] = read(*arguments)
        return value

    return remembering

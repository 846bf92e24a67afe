# SPDX-License-Identifier: LGPL-2.1-or-later
"""Suspend our document observers, and cache model reads, while a TechDraw page is updated."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from typing import ParamSpec, TypeVar, cast

import FreeCAD

from tolerancewb.model.cache import CACHE, Memo

_P = ParamSpec("_P")
_T = TypeVar("_T")


@contextmanager
def page_update() -> Iterator[None]:
    """Mark a block that changes drawings only. What it moves needs no further update."""
    outer, CACHE.page = CACHE.page, Memo()
    for observer in CACHE.edit_observers if outer is None else ():
        FreeCAD.removeDocumentObserver(observer)
    try:
        yield
    finally:
        CACHE.page = outer
        if outer is None:
            for observer in CACHE.edit_observers:
                FreeCAD.addDocumentObserver(observer)
            CACHE.doubt()


def is_updating_page() -> bool:
    """Whether a page is being updated."""
    return CACHE.page is not None


def cached_during_page_update(read: Callable[_P, _T]) -> Callable[_P, _T]:
    """Have something read once while a page is updated, rather than for each of its labels."""

    @wraps(read)
    def remembering(*arguments: _P.args, **named: _P.kwargs) -> _T:
        known = CACHE.page
        if known is None or named:
            return read(*arguments, **named)
        key = read, arguments
        try:
            return cast(_T, known[key])
        except KeyError:
            value = known[key] = read(*arguments, **named)
        return value

    return remembering

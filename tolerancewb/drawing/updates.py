# SPDX-License-Identifier: LGPL-2.1-or-later
"""Whether a page is being updated, and the settings that hold for as long as it is."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import wraps
from typing import Any, TypeVar, cast

_updating: ContextVar[dict[Hashable, Any] | None] = ContextVar("updating", default=None)
_T = TypeVar("_T")


@contextmanager
def updating() -> Iterator[None]:
    """Say that what moves within the block is moved by an update, and needs no further one."""
    token = _updating.set({})
    try:
        yield
    finally:
        _updating.reset(token)


def is_updating() -> bool:
    """Whether a page is being updated."""
    return _updating.get() is not None


def once_per_update(read: Callable[..., _T]) -> Callable[..., _T]:
    """Have a setting read once while a page is updated, rather than for each of its labels."""

    @wraps(read)
    def remembering(*arguments: Hashable) -> _T:
        known = _updating.get()
        if known is None:
            return read(*arguments)
        if (read, arguments) not in known:
            known[read, arguments] = read(*arguments)
        return cast(_T, known[read, arguments])

    return remembering

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Numbers as people type them, for an option's ``type``."""

from __future__ import annotations

import re
from argparse import ArgumentTypeError
from decimal import Decimal

from tolerancewb.engine.chains.sheets.cells import SheetCell
from tolerancewb.engine.chains.sheets.numbers import Numbers, Quantity
from tolerancewb.engine.errors import FileError


def number(text: str) -> Decimal:
    """Read an option's value, such as ``-40``, ``0,5`` or ``1e6``."""
    found = quantity(text)
    if found.unit:
        raise ArgumentTypeError(f"{text.strip()!r} is not a plain number")
    return found.value


def size_mm(text: str) -> Decimal:
    """Read a length in millimetres unless it names its unit: ``⌀52``, ``-0,02`` or ``10µm``."""
    found = quantity(text.strip().lstrip("⌀Øø∅φΦ"))
    return found.value * found.unit.factor if found.unit else found.value


def quantity(text: str) -> Quantity:
    """Read a number with its unit, if it has one, as a sheet's cell is read."""
    try:
        found = Numbers(()).quantity(SheetCell(1, 0, text.strip()))
    except FileError as error:
        raise ArgumentTypeError(str(error).partition(": ")[2]) from error
    if found is None or found.sign == "±":
        raise ArgumentTypeError(f"{text.strip()!r} is not a number")
    return found


def whole(word: str) -> int:
    """Read a count, such as ``1e6``."""
    text = word.strip()
    is_count = re.fullmatch(r"[0-9]+|[0-9]+(\.[0-9]+)?[eE]\+?[0-9]{1,2}", text)
    value = Decimal(text) if is_count else number(word)  # a count may exceed the longest length
    if value != int(value) or value < 0:
        raise ArgumentTypeError(f"{word.strip()!r} is not a whole number, zero or above")
    return int(value)

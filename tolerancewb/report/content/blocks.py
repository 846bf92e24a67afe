# SPDX-License-Identifier: LGPL-2.1-or-later
"""The pieces of a report. Every string in them is a message or a user's text, never markup."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields, is_dataclass
from typing import TypeVar, cast

from tolerancewb.engine.convention import Convention
from tolerancewb.engine.messages import (
    shown,
)
from tolerancewb.engine.status import Status

_T = TypeVar("_T")


@dataclass(frozen=True)
class Text:
    """A paragraph. With a status it has that one's colour."""

    text: str
    status: Status | None = None


@dataclass(frozen=True)
class Items:
    """A list whose items may each begin with a name in bold."""

    items: Sequence[tuple[str, str]]
    heading: str = ""


@dataclass(frozen=True)
class Facts:
    """Values under their headings, as many in a line as there is room for."""

    values: Sequence[tuple[str, str]]


@dataclass(frozen=True)
class TableCell:
    """A table's text that must be noticed, or that has a bar from 0 to 1 beside it."""

    text: str
    status: Status | None = None
    share: float | None = None


@dataclass(frozen=True)
class Table:
    """Rows under a head. The columns in ``numbers`` are set flush right."""

    heads: Sequence[str]
    rows: Sequence[Sequence[str | TableCell]]
    numbers: Sequence[int] = ()
    blanks: Sequence[int] = ()
    """The columns to fill in by hand."""


@dataclass(frozen=True)
class Picture:
    """One of this package's own SVG pictures."""

    svg: str
    caption: str = ""


@dataclass(frozen=True)
class Beside:
    """Blocks with a small picture on their right."""

    blocks: Sequence[Block]
    picture: Picture


@dataclass(frozen=True)
class Card:
    """One result that has more to show than fits a row."""

    name: str
    status: Status
    verdict: str
    blocks: Sequence[Block]
    continued: str
    """Its heading on a further page."""


Block = Text | Items | Facts | Table | Picture | Beside | Card


@dataclass(frozen=True)
class Section:
    """Blocks under a heading."""

    heading: str
    blocks: Sequence[Block]
    starts_page: bool = False


@dataclass(frozen=True)
class Report:
    """A whole report."""

    title: str
    subtitle: str
    status: Status
    verdict: str
    scope: str
    failures: Items
    sections: Sequence[Section]
    footer: str
    """What ties a loose page to its model."""
    file_title: str
    convention: Convention
    """For the words that a format adds, such as its page numbers."""


def rendered(piece: _T, convention: Convention) -> _T:
    """Return a report, or a piece of one, with each message written under a convention."""
    found: object = piece
    if isinstance(piece, str):
        found = shown(piece, convention)
    elif isinstance(piece, list | tuple):
        found = [rendered(each, convention) for each in piece]
    elif is_dataclass(piece) and not isinstance(piece, type | Convention):
        found = type(piece)(*(rendered(getattr(piece, f.name), convention) for f in fields(piece)))
    return cast(_T, found)


def listed(lines: Iterable[str], heading: str = "") -> list[Block]:
    """Return a list of plain lines, or nothing if there are none."""
    items = [("", line) for line in lines]
    return [Items(items, heading)] if items else []


def cells_of(row: Sequence[str | TableCell]) -> list[TableCell]:
    """Return a row with every text as a cell."""
    return [TableCell(cell) if isinstance(cell, str) else cell for cell in row]

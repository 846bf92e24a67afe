# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the header, on one row or two, and what each of its columns means."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from tolerancewb.engine.chains.sheets.cells import Row, SheetCell
from tolerancewb.engine.chains.sheets.headings import (
    FALLBACK_NAMES,
    LOWER_KEYS,
    NAMES,
    Heading,
    are_alike,
    heading_of,
    heading_unit,
    headings_of,
    key,
    refuse_misspelling,
)
from tolerancewb.engine.chains.sheets.numbers import SheetUnit, unit_named
from tolerancewb.engine.messages import Message

HEADER_ROWS = 100
"""The header is among this many filled rows."""
_GENERAL = ("", "tolerance", "±", "size", "dimension")
"""The roles that a word in the row below may narrow."""
_GROUPED = ("upper", *LOWER_KEYS, "max", "min")
"""The roles that come in pairs under one merged heading."""


@dataclass(frozen=True)
class Column:
    """A heading, and the unit that it states."""

    heading: SheetCell
    unit: SheetUnit | None = None


@dataclass(frozen=True)
class Header:
    """The headings, and the rows that they take up."""

    headings: list[Heading]
    start: int
    stop: int


def known_headings(row: Row) -> int:
    """Count the different things that a row's cells would mean as headings."""
    return len(_roles(headings_of(row)))


def header_index(rows: Sequence[Row]) -> int | None:
    """Return which row is the header: the first of those with the most known headings."""
    found = [_roles(headings_of(row)) for row in rows[:HEADER_ROWS]]
    ranks = [(len(roles), not roles.isdisjoint(NAMES)) for roles in found]
    return ranks.index(max(ranks)) if ranks and max(ranks)[0] >= 2 else None


def find_header(rows: Sequence[Row]) -> Header | None:
    """Return the header, joined with the row below or above it if that holds headings too."""
    index = header_index(rows)
    if index is None:
        return None
    main = headings_of(rows[index])
    for other in (index + 1, index - 1):
        if not 0 <= other < len(rows) or not _may_be_headings(rows[other]):
            continue
        if other > index and all(_is_unit_or_dash(cell) for cell in rows[other]):
            continue
        start, stop = min(index, other), max(index, other) + 1
        filled = {cell.column for row in rows[stop : stop + HEADER_ROWS] for cell in row}
        second = [each for each in headings_of(rows[other]) if each.cell.column in filled]
        joined = _joined(*((main, second) if other > index else (second, main)), main)
        is_new = _roles(joined) - _roles(main) - set(NAMES if _roles(main) & set(NAMES) else ())
        is_adjacent = rows[stop - 1][0].row == rows[start][0].row + 1
        has_units = other < index and all(map(_unit_in, second))
        if (
            is_adjacent and (is_new or (has_units and _units(joined) != _units(main)))
        ) or _is_translation(main, second):
            return Header(joined, start, stop)
    return Header(main, index, index + 1)


def read_header(headings: Sequence[Heading], body: Sequence[Row]) -> dict[str, Column]:
    """Return the columns by their roles. Others, such as remarks, are left out."""
    columns: dict[str, Column] = {}
    for heading in sorted(headings, key=lambda each: each.gives_way):
        cell, role = heading.cell, heading.role
        if role == "±" and holds_only_signs(cell.column, body):
            role = "direction"
        twin = next(
            (each for each in columns if each == role or {each, role} <= {*LOWER_KEYS}), None
        )
        if not role:
            refuse_misspelling(cell)
        elif twin is None:
            columns[role] = Column(cell, heading_unit(cell, role, heading.note))
        elif role not in FALLBACK_NAMES and not _may_give_way(heading, columns[twin], headings):
            raise cell.refusal(
                Message("means the same as {!r}: rename one", columns[twin].heading.text)
            )
    sides: dict[str, Column] = {
        role: columns.pop(role) for role in ("added", "subtracted") if role in columns
    }
    if len(sides) == 2 and not columns.keys() & {"nominal", "size", "direction", "sensitivity"}:
        columns.update(sides, nominal=sides["added"])
    if dimension := columns.pop("dimension", None):
        sized = "nominal" in columns or "size" in columns
        if not sized and ("max" not in columns or columns.keys() & {"name", *FALLBACK_NAMES}):
            columns["size"] = dimension
        else:
            columns.setdefault("name", dimension)
    for role in FALLBACK_NAMES:
        if column := columns.pop(role, None):
            columns.setdefault("name", column)
    return columns


def holds_only_signs(column: int, body: Sequence[Row]) -> bool:
    """Whether a column holds directions."""
    texts = {key(cell.text) for row in body for cell in row if cell.column == column}
    return bool(texts & {"+", "-", "-1"}) and texts <= {"+", "-", "1", "+1", "-1"}


def _roles(headings: Sequence[Heading]) -> set[str]:
    return {heading.role for heading in headings} - {""}


def _may_give_way(heading: Heading, first: Column, headings: Sequence[Heading]) -> bool:
    """Of two headings that would both give way, neither is the likelier."""
    is_equal = any(each.gives_way for each in headings if each.cell is first.heading)
    return heading.gives_way and (not is_equal or heading.role in NAMES)


def _may_be_headings(row: Row) -> bool:
    return not any(cell.is_figure or cell.fault for cell in row)


def _is_unit_or_dash(cell: SheetCell) -> bool:
    text = cell.plain.strip("()[]")
    return text == "-" or unit_named(text) is not None


def _is_translation(main: Sequence[Heading], second: Sequence[Heading]) -> bool:
    roles = {each.cell.column: each.role for each in main if each.role}
    pairs = [(roles[e.cell.column], e.role) for e in second if e.role and e.cell.column in roles]
    return len(pairs) > len(roles) / 2 and all(are_alike(*pair) for pair in pairs)


def _joined(
    top: Sequence[Heading], bottom: Sequence[Heading], main: Sequence[Heading]
) -> list[Heading]:
    """Read two rows column by column. A merged cell at the top reaches one column further."""
    above, below, own = ({e.cell.column: e for e in row} for row in (top, bottom, main))
    joined = []
    for column in sorted({*above, *below}):
        first, second = above.get(column), below.get(column)
        group = first or above.get(column - 1)
        if group and second:
            words = re.sub(r"[(\[].*", "", group.cell.text)
            both = heading_of(replace(second.cell, text=f"{words} {second.cell.text}", lines=()))
            if both.role and (first or second.role):
                joined.append(replace(both, note=both.note or group.note or _unit_in(group)))
                continue
        # Under a heading, a known word narrows it. Over one, a word may be a title.
        narrows = (
            first
            and first.role in _GENERAL
            and second
            and second.role in (*_GROUPED, "nominal", "±")
        )
        chosen = own.get(column) or second or above[column]
        if second and (narrows or not chosen.role):
            chosen = second
        sources = (first, second, group if second and second.role in _GROUPED else None)
        units = (_unit_in(each) for each in sources if each)
        joined.append(replace(chosen, note=chosen.note or next(filter(None, units), "")))
    return joined


def _unit_in(heading: Heading) -> str:
    """Return the unit that a cell is or ends in, whether or not its heading is known."""
    last = re.split(r"[(\[]", heading.cell.text)[-1].rstrip(")]")
    return next(filter(unit_named, (heading.note, last)), "")


def _units(headings: Sequence[Heading]) -> list[str]:
    return [each.note for each in headings if each.role and each.role not in NAMES]

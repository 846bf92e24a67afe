# SPDX-License-Identifier: LGPL-2.1-or-later
"""Set a report's blocks, and break them into pages."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from tolerancewb.engine.convention import Convention
from tolerancewb.engine.messages import (
    Message,
    listing,
)
from tolerancewb.engine.status import Status
from tolerancewb.report.content.blocks import (
    Beside,
    Block,
    Card,
    Facts,
    Items,
    Picture,
    Report,
    Section,
    Table,
    Text,
)
from tolerancewb.report.typesetting.ink import (
    BODY,
    BOLD,
    COLOURS,
    QUIET,
    RULE,
    Pen,
    Strip,
    TextStyle,
    box,
    kept,
    moved,
    paragraph,
    stacked,
)
from tolerancewb.report.typesetting.pictures import drawn
from tolerancewb.report.typesetting.tables import table_strips

A4 = 595.28, 841.89
_LEFT, _TOP = 56.0, 42.0
_WIDTH, _HEIGHT = A4[0] - _LEFT - 38, A4[1] - _TOP - 56
_POINTS_PER_PIXEL, _SMALL_PICTURE = 0.72, 170.0
_GAP, _INDENT = 5.0, 10.0
_SMALL_CARD = 0.45 * _HEIGHT
"""A card up to this height is not split."""
_TINTS = {Status.PASS: "#eaf6ed", Status.FAIL: "#fdeeed"}
_MOST_NAMED = 8


def pages_of(
    report: Report, pen: Pen, tick: Callable[[int, int], None]
) -> tuple[list[str], list[tuple[str, int]]]:
    """Return the ink of each page, and the page on which each section begins."""
    opening = list(_opening(pen, report))
    sections: list[list[Strip]] = []
    for done, section in enumerate(report.sections):
        sections.append([])
        for strip in _section(pen, section):
            tick(done, len(report.sections))
            sections[-1].append(strip)
    pages: list[list[Strip]] = [[]]
    _flow([*opening, *_missing(pen, report.convention)], pages)
    starts = []
    for section, strips in zip(report.sections, sections, strict=True):
        pages += [[]] if section.starts_page else []
        starts.append((section.heading, _flow(strips, pages)))
    return [
        moved(stacked(page).ink + _footer(pen, report, n, len(pages)), _LEFT, _TOP)
        for n, page in enumerate(pages, 1)
    ], starts


def _flow(strips: Iterable[Strip], pages: list[list[Strip]]) -> int:
    """Add strips to the pages, and return the index of the page that took the first."""
    used, first = sum(strip.height for strip in pages[-1]), None
    for group in _groups(strips):
        height = sum(strip.height for strip in group)
        for run in [group] if height <= 0.9 * _HEIGHT else ([strip] for strip in group):
            height = sum(strip.height for strip in run)
            if used + height > _HEIGHT:
                if not any(strip.ink for strip in run):
                    continue
                pages.append(list(run[0].head))
                used = sum(strip.height for strip in run[0].head)
            pages[-1] += run
            used += height
            first = len(pages) - 1 if first is None else first
    return first or 0


def _groups(strips: Iterable[Strip]) -> Iterator[list[Strip]]:
    group = []
    for strip in strips:
        group.append(strip)
        if not strip.keeps:
            yield group
            group = []
    yield group


def _opening(pen: Pen, report: Report) -> Iterator[Strip]:
    yield from paragraph(pen, report.title, TextStyle(17, is_bold=True), _WIDTH)
    yield from paragraph(pen, report.subtitle, replace(QUIET, size=9), _WIDTH)
    yield Strip(2 * _GAP)
    accent, room = COLOURS[report.status], _WIDTH - 24
    inside = [
        Strip(_GAP),
        *paragraph(pen, report.verdict, TextStyle(14, accent, is_bold=True), room),
        *paragraph(pen, report.scope, BODY, room),
        *_items(pen, report.failures, room),
        Strip(1.5 * _GAP),
    ]
    for strip in inside:
        height = strip.height + 0.5  # or viewers show a hairline between two strips
        ground = box(0, 0, _WIDTH, height, _TINTS[report.status]) + box(0, 0, 4, height, accent)
        yield replace(strip, ink=ground + moved(strip.ink, 14, 0))


def _missing(pen: Pen, convention: Convention) -> list[Strip]:
    if not pen.missing:
        return []
    codes = [f"[U+{ord(letter):04X}]" for letter in pen.missing]
    named = listing(codes[:_MOST_NAMED])
    notice = Message(
        "No font on this computer has some characters, so their codes are printed: {}. "
        "Install a font that has them, such as Noto Sans CJK for Chinese, and export again.",
        Message("{} and others", named) if len(codes) > _MOST_NAMED else named,
    ).shown(convention)
    return [Strip(_GAP), *_block(pen, Text(notice, Status.FAIL), _WIDTH)]


def _footer(pen: Pen, report: Report, number: int, count: int) -> str:
    page = Message("Page {} of {}", number, count).shown(report.convention)
    title, *rest = pen.wrap(report.title, QUIET, _WIDTH / 3)
    y = _HEIGHT + 22
    return (
        box(0, y - 10, _WIDTH, 0.4, RULE)
        + pen.write(f"{title}{'…' * bool(rest)}, {report.footer}", 0, y, QUIET)
        + pen.write(page, _WIDTH, y, QUIET, 1)
    )


def _section(pen: Pen, section: Section) -> Iterator[Strip]:
    heading = paragraph(pen, section.heading, TextStyle(12, is_bold=True), _WIDTH)
    yield from kept([Strip(2.4 * _GAP), *heading], with_next=True)
    yield from _blocks(pen, section.blocks, _WIDTH)


def _blocks(pen: Pen, blocks: Sequence[Block], width: float) -> Iterator[Strip]:
    for block in blocks:
        yield Strip(_GAP, keeps=True)
        strips = _block(pen, block, width)
        introduces = isinstance(block, Text) and block is not blocks[-1]
        yield from kept(strips, with_next=True) if introduces else strips


def _block(pen: Pen, block: Block, width: float) -> Iterable[Strip]:
    match block:
        case Text(text, status):
            return paragraph(pen, text, replace(BODY, colour=COLOURS[status]), width)
        case Items():
            return _items(pen, block, width)
        case Facts():
            return _facts(pen, block, width)
        case Table():
            return table_strips(pen, block, width)
        case Picture():
            return _picture(pen, block, width)
        case Beside():
            return _beside(pen, block, width)
        case Card():
            return _card(pen, block, width)


def _items(pen: Pen, block: Items, width: float) -> Iterator[Strip]:
    if block.heading:
        yield from kept(paragraph(pen, f"{block.heading}:", QUIET, width), with_next=True)
    room = width - _INDENT
    for name, text in block.items:
        names = pen.wrap(f"{name}:", BOLD, room) if name else [""]
        indent = pen.width(names[-1], BOLD) + 3 * bool(name)
        first, *rest = pen.wrap(text, BODY, room, indent)
        lines = [pen.write(line, _INDENT, BODY.size, BOLD) for line in names]
        lines[-1] += pen.write(first, _INDENT + indent, BODY.size, BODY)
        lines += [pen.write(line, _INDENT, BODY.size, BODY) for line in rest]
        lines[0] = pen.write("•", 1, BODY.size, BODY) + lines[0]
        yield from kept([Strip(1.5), *(Strip(BODY.leading, line) for line in lines)])


def _facts(pen: Pen, block: Facts, width: float) -> list[Strip]:
    rows: list[Strip] = []
    x = width
    for heading, value in block.values:
        needed = max(pen.width(heading, QUIET), pen.width(value, BODY))
        lines = [*paragraph(pen, heading, QUIET, width), *paragraph(pen, value, BODY, width)]
        fact = stacked([*lines, Strip(3)])
        if len(lines) > 4:
            rows += lines
            x = width
            continue
        if x + needed > width:
            rows.append(Strip(0))
            x = 0
        rows[-1] = Strip(max(rows[-1].height, fact.height), rows[-1].ink + moved(fact.ink, x, 0))
        x += needed + 16
    return kept(rows)


def _picture(pen: Pen, block: Picture, room: float) -> list[Strip]:
    width, height, ink = drawn(block.svg, pen)
    scale = min(_POINTS_PER_PIXEL, room / width, 0.85 * _HEIGHT / height)
    caption = paragraph(pen, block.caption, QUIET, room) if block.caption else []
    return kept([Strip(height * scale + 2, moved(ink, 0, 0, scale)), *caption])


def _beside(pen: Pen, block: Beside, width: float) -> Iterable[Strip]:
    left = stacked(list(_blocks(pen, block.blocks, width - _SMALL_PICTURE - 2 * _GAP))[1:])
    if left.height > _SMALL_CARD:
        return _blocks(pen, [*block.blocks, block.picture], width)
    right = stacked(_picture(pen, block.picture, _SMALL_PICTURE))
    ink = left.ink + moved(right.ink, width - _SMALL_PICTURE, 0)
    return [Strip(max(left.height, right.height), ink)]


def _card(pen: Pen, card: Card, width: float) -> list[Strip]:
    style = TextStyle(9.5, is_bold=True)
    room = width - max(60, pen.width(card.verdict, style) + 2 * _GAP)
    first, *rest = paragraph(pen, card.name, style, room)
    look = replace(style, colour=COLOURS[card.status])
    badge = pen.write(card.verdict, width, style.size, look, 1)
    first = replace(first, ink=first.ink + badge)
    top = [Strip(_GAP, box(0, 0, width, 0.8, QUIET.colour)), first, *rest]
    body = [*_blocks(pen, card.blocks, width), Strip(_GAP)]
    if sum(strip.height for strip in body) <= _SMALL_CARD:
        return kept([*top, *body])
    again = paragraph(pen, card.continued, QUIET, width)[:2]
    body = [replace(strip, head=(*again, *strip.head)) for strip in body]
    return [*kept(top, with_next=True), *body]

# SPDX-License-Identifier: LGPL-2.1-or-later
"""The report for people: one page that needs no other file, and prints on A4 or Letter."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape
from importlib.resources import files

from tolerancewb.engine.convention import DEFAULT, Convention
from tolerancewb.engine.figures import one_line
from tolerancewb.engine.results import CheckResult
from tolerancewb.report.content.blocks import (
    Beside,
    Block,
    Card,
    Facts,
    Items,
    Picture,
    Table,
    TableCell,
    Text,
    cells_of,
)
from tolerancewb.report.content.outline import report_of

_RINGED = {ord("Ⓐ") + n: f'<span class="ring">{chr(ord("A") + n)}</span>' for n in range(26)}
_UNBROKEN = 16
"""A table's text of up to this many characters, for each compartment, stays on one line."""


def render(result: CheckResult, convention: Convention = DEFAULT) -> bytes:
    """Return the page as UTF-8."""
    report = report_of(result, convention)
    style = files(__package__).joinpath("html.css").read_text(encoding="utf-8")
    title = _text(report.title)
    lines = [
        f'<!DOCTYPE html>\n<html lang="{convention.language}">\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{escape(one_line(report.file_title))}</title>",
        f"<style>\n{style}</style>\n</head>\n<body>",
        f'<h1>{title}</h1>\n<p class="quiet">{_text(report.subtitle)}</p>',
        f'<div class="verdict {report.status}"><p><strong>{_text(report.verdict)}</strong> '
        f"{_text(report.scope)}</p>{_items(report.failures)}</div>",
        *(
            f"<section{_classes('sheet' * section.starts_page)}>\n"
            f"<h2>{_text(section.heading)}</h2>\n{_blocks(section.blocks)}\n</section>"
            for section in report.sections
        ),
        f'<footer class="quiet">{title}, {_text(report.footer)}</footer>\n</body>\n</html>\n',
    ]
    return "\n".join(lines).encode(errors="replace")


def _blocks(blocks: Iterable[Block]) -> str:
    return "\n".join(map(_block, blocks))


def _block(block: Block) -> str:
    match block:
        case Text(text, status):
            return f"<p{_classes(status and 'marked', status)}>{_text(text)}</p>"
        case Items():
            return _items(block)
        case Facts(values):
            pairs = (f"<div><dt>{_text(k)}</dt><dd>{_text(v)}</dd></div>" for k, v in values)
            return f"<dl>{''.join(pairs)}</dl>"
        case Table():
            return _table(block)
        case Picture(svg, caption):
            below = caption and f"<figcaption>{_text(caption)}</figcaption>"
            return f"<figure>{svg}{below}</figure>"
        case Beside(blocks, picture):
            return f'<div class="beside"><div>{_blocks(blocks)}</div>{_block(picture)}</div>'
        case Card(name, status, verdict, blocks, _):
            badge = f' <span class="badge {status}">{_text(verdict.lower())}</span>'
            return f"<article><h3>{_text(name)}{badge}</h3>{_blocks(blocks)}</article>"


def _items(block: Items) -> str:
    heading = block.heading and f'<p class="quiet">{_text(block.heading)}:</p>'
    items = "".join(
        f"<li>{name and f'<b>{_text(name)}</b>: '}{_text(text)}</li>" for name, text in block.items
    )
    return items and f"{heading}<ul>{items}</ul>"


def _table(table: Table) -> str:
    def line(tag: str, cells: Iterable[TableCell]) -> str:
        return f"<tr>{''.join(_cell(tag, cell, n, table) for n, cell in enumerate(cells))}</tr>"

    body = "\n".join(line("td", cells_of(row)) for row in table.rows)
    head = line("th", cells_of(table.heads))
    return f"<table><thead>{head}</thead><tbody>\n{body}\n</tbody></table>"


def _cell(tag: str, cell: TableCell, column: int, table: Table) -> str:
    classes = _classes(
        "number" * (column in table.numbers),
        "blank" * (column in table.blanks),
        "short" * (len(cell.text) <= _UNBROKEN * (1 + cell.text.count(" | "))),
        cell.status and "marked",
        cell.status,
    )
    bar = ""
    if cell.share is not None:
        bar = f' <span class="bar"><span style="width:{cell.share:.1%}"></span></span>'
    return f"<{tag}{classes}>{_text(cell.text)}{bar}</{tag}>"


def _classes(*names: str | None) -> str:
    joined = " ".join(filter(None, names))
    return joined and f' class="{joined}"'


def _text(text: str) -> str:
    """Few fonts have Ⓜ and its like, and a page cannot tell, so the style sheet draws the ring."""
    return escape(one_line(text)).translate(_RINGED)

# SPDX-License-Identifier: LGPL-2.1-or-later
"""The pieces of text in an exported page, in the order in which they are painted."""

from __future__ import annotations

import re
import zlib
from collections.abc import Iterator
from xml.etree import ElementTree

from tolerancewb.drawing.files.binding import objects_of
from tolerancewb.engine.errors import FileError
from tolerancewb.engine.messages import Message

_SVG_TEXT = "{http://www.w3.org/2000/svg}text"
_HEX = rb"<([0-9A-Fa-f]+)>"
_RANGE = re.compile(rb"%s\s*%s\s*(?:%s|\[([^\]]*)\])" % (_HEX, _HEX, _HEX))
_SHOWN = re.compile(rb"/F(\d+) [\d.]+ Tf|%s Tj" % _HEX)
_DXF_SIGNS = re.compile(r"%%[cpd]|\\U\+([0-9A-F]{4})")


def in_svg(content: bytes) -> list[str]:
    """Read an SVG file."""
    try:
        root = ElementTree.fromstring(content)
    except ElementTree.ParseError as error:
        raise FileError(
            Message("FreeCAD has written an SVG file that is not XML: {}", error)
        ) from error
    return ["".join(node.itertext()) for node in root.iter(_SVG_TEXT)]


def in_dxf(content: bytes) -> list[str]:
    """Read the dimensions of a DXF file."""

    def sign(code: re.Match[str]) -> str:
        return chr(int(code[1], 16)) if code[1] else {"c": "⌀", "p": "±", "d": "°"}[code[0][2]]

    lines, found, kind = content.decode("utf-8", "replace").splitlines(), [], ""
    for code, value in zip(lines[::2], lines[1::2], strict=False):
        if int(code) == 0:
            kind = value
        elif int(code) == 1 and kind == "DIMENSION":
            found.append(_DXF_SIGNS.sub(sign, value))
    return found


def in_pdf(content: bytes) -> list[str]:
    """Read a PDF file that Qt has printed. A glyph that no font has reads as U+FFFD."""
    objects = objects_of(content)
    letters = {
        number: dict(_characters(_stream(objects[int(table[1])])))
        for number, body in objects.items()
        if (table := re.search(rb"/ToUnicode (\d+) 0 R", body.partition(b"stream")[0]))
    }
    found = []
    for body in objects.values():
        if page := re.match(rb"<<\s*/Type /Page\b.*?/Contents (\d+) 0 R", body, re.DOTALL):
            for block in re.findall(
                rb"\bBT\b(.*?)\bET\b", _stream(objects[int(page[1])]), re.DOTALL
            ):
                found.append("".join(_shown(block, letters)))
    return found


def _shown(block: bytes, letters: dict[int, dict[int, str]]) -> Iterator[str]:
    """Qt names each font by the number of its object."""
    font: dict[int, str] = {}
    for number, glyph in _SHOWN.findall(block):
        if number:
            font = letters.get(int(number), {})
        else:
            yield font.get(int(glyph, 16), "\ufffd")


def _characters(table: bytes) -> Iterator[tuple[int, str]]:
    """Yield each glyph of a ToUnicode table with its character."""
    for ranges in re.findall(rb"beginbfrange(.*?)endbfrange", table, re.DOTALL):
        for first, last, start, listed in _RANGE.findall(ranges):
            glyphs = range(int(first, 16), int(last, 16) + 1)
            if start:
                codes = [int(start, 16) + step for step in range(len(glyphs))]
            else:
                codes = [int(code, 16) for code in re.findall(_HEX, listed)]
            for glyph, code in zip(glyphs, codes, strict=False):
                if 0 < code <= 0xFFFF:
                    yield glyph, chr(code)


def _stream(body: bytes) -> bytes:
    head, _, rest = body.partition(b"stream")
    data = rest.removeprefix(b"\r").removeprefix(b"\n")
    return zlib.decompressobj().decompress(data) if b"/FlateDecode" in head else data

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Bind the PDF files that Qt has printed into one. FreeCAD's scripts can print only one page."""

from __future__ import annotations

import re
from collections.abc import Sequence

from tolerancewb.engine.errors import FileError
from tolerancewb.engine.messages import Message

_CATALOGUE, _ROOT = 1, 2
_REFERENCE = re.compile(rb"\b(\d+) 0 R\b")


def bind(files: Sequence[bytes]) -> bytes:
    """Return a PDF with the pages of all of these, in order. Their contents are not touched."""
    if len(files) == 1:
        return files[0]
    bodies = {_CATALOGUE: b"<< /Type /Catalog /Pages %d 0 R >>\nendobj\n" % _ROOT, _ROOT: b""}
    kids, count = [], 0
    for file in files:
        objects = objects_of(file)
        numbers = {old: len(bodies) + n for n, old in enumerate(objects, 1)}
        for old, body in objects.items():
            head, keyword, stream = body.partition(b"stream")
            head = _renumbered(head, numbers)
            if re.search(rb"/Type /Pages\b", head):
                head = head.replace(b"/Type /Pages", b"/Type /Pages /Parent %d 0 R" % _ROOT)
                kids.append(b"%d 0 R" % numbers[old])
            count += bool(re.search(rb"/Type /Page\b", head))
            bodies[numbers[old]] = head + keyword + stream
    bodies[_ROOT] = b"<< /Type /Pages /Kids [%s] /Count %d >>\nendobj\n" % (b" ".join(kids), count)
    bound, table = bytearray(b"%PDF-1.4\n%\xe2\xe3\xcf\xd3\n"), [b"0000000000 65535 f \n"]
    for number, body in bodies.items():
        table.append(b"%010d 00000 n \n" % len(bound))
        bound += b"%d 0 obj\n%s" % (number, body)
    trailer = b"trailer\n<< /Size %d /Root %d 0 R >>\n" % (len(table), _CATALOGUE)
    end = b"startxref\n%d\n%%%%EOF\n" % len(bound)
    return bytes(bound) + b"xref\n0 %d\n" % len(table) + b"".join(table) + trailer + end


def objects_of(file: bytes) -> dict[int, bytes]:
    """Return what follows each object's number, up to the next object."""
    end = re.search(rb"startxref\s+(\d+)\s+%%EOF\s*$", file[-64:])
    table = int(end[1]) if end else len(file)
    if not re.match(rb"xref\s+0 ", file[table:]):
        raise FileError(Message("FreeCAD has printed a PDF of a kind that cannot be read back"))
    entries = re.findall(rb"(\d{10}) \d{5} ([nf])", file[table:])
    starts = sorted((int(at), n) for n, (at, use) in enumerate(entries) if use == b"n")
    stops = [*(start for start, _ in starts[1:]), table]
    return {
        number: file[start:stop].partition(b"obj")[2].lstrip()
        for (start, number), stop in zip(starts, stops, strict=True)
    }


def _renumbered(head: bytes, numbers: dict[int, int]) -> bytes:
    def renumber(match: re.Match[bytes]) -> bytes:
        number = numbers.get(int(match[1]))
        return b"null" if number is None else b"%d 0 R" % number

    return _REFERENCE.sub(renumber, head)

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Reads the words of a report in any format."""

import csv
import html
import importlib.util
import re
import shutil
import subprocess

import openpyxl

from tolerancewb.cli import text
from tolerancewb.engine.convention import DEFAULT
from tolerancewb.report.export import write_report

_CAN_READ_PDF = shutil.which("pdftotext") and importlib.util.find_spec("matplotlib")
FORMATS = [".txt", ".html", ".xlsx", ".csv", *([".pdf"] if _CAN_READ_PDF else [])]
"""``.txt`` stands for the terminal."""


def text_of(result, path, convention=DEFAULT):
    """Write a report, and return its texts with one space between them."""
    if path.suffix == ".txt":
        pieces = text.check(result)
    else:
        pieces = _pieces(write_report(result, path, convention=convention))
    return " ".join(" ".join(pieces).split())


def _pieces(path):
    if path.suffix == ".xlsx":
        sheets = openpyxl.load_workbook(path, data_only=True)
        rows = (row for sheet in sheets for row in ([sheet.title], *sheet.values))
        return [str(cell) for row in rows for cell in row if cell is not None]
    if path.suffix == ".csv":
        with path.open(encoding="utf-8-sig", newline="") as file:
            return [cell for row in csv.reader(file) for cell in row]
    if path.suffix == ".pdf":
        return [subprocess.check_output(["pdftotext", "-layout", path, "-"], encoding="utf-8")]
    return [
        *map(html.unescape, re.split(r"(?s)<style>.*</style>|<[^>]*>", path.read_text("utf-8")))
    ]


_SYMBOLS = re.compile(r"[A-Za-zδ]{0,2}m(in|ax)|a?tan|sin|cos|ppm|Cpk|rad")


def english_in(text, *allowed):
    """Return the words in Latin letters, apart from symbols and these names."""
    for name in sorted(allowed, key=len, reverse=True):
        text = text.replace(name, " ")
    words = re.findall(r"[A-Za-z][a-z]{2,}|\b(?:an|as|at|by|is|no|of|on|or|to|PASS|FAIL)\b", text)
    return sorted({word for word in words if not _SYMBOLS.fullmatch(word)})

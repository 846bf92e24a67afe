# SPDX-License-Identifier: LGPL-2.1-or-later
"""What commands share: their output, their common arguments, and the reports that they write."""

from __future__ import annotations

import re
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from tolerancewb.engine.catalogue import languages
from tolerancewb.engine.chains.sheets.cells import SheetCell
from tolerancewb.engine.chains.sheets.numbers import Numbers, WrittenNumber
from tolerancewb.engine.errors import FileError, ToleranceError
from tolerancewb.engine.languages import convention_for
from tolerancewb.engine.messages import verbatim
from tolerancewb.engine.results import CheckResult
from tolerancewb.report.export import SUFFIXES, report_path, write_report


@dataclass(frozen=True)
class CommandOutput:
    """A command's answer, as a JSON value and as lines for people."""

    data: Any
    lines: list[str]
    passed: bool = True


def add_designation(parser: ArgumentParser, example: str) -> None:
    """Take a designation, which the shell may have split into words."""
    parser.add_argument("designation", nargs="+", help=f"such as {example}")
    parser.add_argument(
        "--round-js",
        action="store_true",
        help="round js7 to js11 down to whole micrometres, as older tables do",
    )


def add_side(parser: ArgumentParser) -> None:
    """Take what a designation may leave open."""
    parser.add_argument("--side", choices=("hole", "shaft"), help="if the designation does not say")


def add_system(parser: ArgumentParser) -> None:
    """Take the system of fits that a designation is written in."""
    parser.add_argument(
        "--system",
        type=str.lower,
        choices=("iso", "ost"),
        default="iso",
        help="ost reads old Soviet drawings, and gives the nearest ISO class (default: iso)",
    )


def add_model(parser: ArgumentParser) -> None:
    """Take a model file, and the FreeCAD to open it with."""
    parser.add_argument("model", help="an FCStd, STEP or BREP file; it is not changed")
    parser.add_argument(
        "--freecad", metavar="PATH", help="FreeCAD's program, AppImage or install folder"
    )


def add_language(parser: ArgumentParser, about: str) -> None:
    """Take the language of the files that a command writes. What it prints stays English."""

    def code(typed: str) -> str:
        try:
            return convention_for(typed).language
        except ToleranceError as error:
            raise ArgumentTypeError(error.message) from error

    parser.add_argument("--language", metavar="|".join(languages()), type=code, help=about)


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


def quantity(text: str) -> WrittenNumber:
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


def add_reports(parser: ArgumentParser) -> None:
    """Take the files to write."""
    parser.add_argument(
        "--report",
        metavar="FILE",
        action="append",
        default=[],
        help=f"also write a report ({', '.join(SUFFIXES)}); may be repeated",
    )
    add_language(parser, "of the reports; JSON is always English (default: en)")


def require_apart(reports: Iterable[str], source: str, what: str) -> None:
    """Refuse a report that would replace the file that it is about."""
    for path in map(report_path, reports):
        if path.exists() and path.samefile(source):
            raise FileError(verbatim(f"Cannot write {path}: it is the {what} itself"))


def write_reports(result: CheckResult, reports: Iterable[str], language: str | None) -> list[str]:
    """Write the reports, and return the lines that end the command's output."""
    convention = convention_for(language)
    written = [f"Wrote {write_report(result, each, convention=convention)}" for each in reports]
    return ["", *written] if written else []

# SPDX-License-Identifier: LGPL-2.1-or-later
"""What commands share: their outcome and their common arguments."""

from __future__ import annotations

from argparse import ArgumentParser, ArgumentTypeError
from dataclasses import dataclass
from typing import Any

from tolerancewb.engine.catalogue import languages
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.languages import convention_for


@dataclass(frozen=True)
class Outcome:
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

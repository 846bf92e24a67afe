# SPDX-License-Identifier: LGPL-2.1-or-later
"""One size on the command line: by ISO 286, by OST, or under a general tolerance."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from contextlib import suppress

import tolerancewb
from tolerancewb.cli.command import add_designation, add_side, add_system, number
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.general.grades import General, parse_grade
from tolerancewb.engine.general.lookup import parse_general, typed_limits, typed_tolerance
from tolerancewb.engine.messages import verbatim
from tolerancewb.engine.sizes.limits import side_of
from tolerancewb.engine.sizes.single_limit import StatedLimits
from tolerancewb.engine.working import Working

_MOST_WORDS = 6


def add_options(parser: ArgumentParser, example: str) -> None:
    """Take a size, and what says how to read it."""
    add_designation(parser, example)
    add_system(parser)
    add_side(parser)
    _add_general(parser)


def limits(arguments: Namespace) -> StatedLimits:
    """Return the limits of that size."""
    found = _general_limits(arguments) or tolerancewb.limits(
        " ".join(arguments.designation),
        round_js=arguments.round_js,
        system=arguments.system,
        side=arguments.side,
    )
    side_of(found, arguments.side)  # refuses a side that contradicts the class
    return found


def _add_general(parser: ArgumentParser) -> None:
    """Let a size without a tolerance take a general one."""
    parser.add_argument(
        "--general", metavar="CLASS", help="for a size without a tolerance: m, ISO 2768-mK, ST7"
    )
    add_details(parser, ("length", "radius", "chamfer", "inner", "outer"))


def add_details(parser: ArgumentParser, kinds: Iterable[str]) -> None:
    """Take what a general tolerance depends on, beside its class."""
    words = list(dict.fromkeys(kinds))
    parser.add_argument("--kind", choices=words, metavar="KIND", help=", ".join(words))
    parser.add_argument("--standard", help="iso (ISO 2768-1, the default) or gb (GB/T 1804)")
    parser.add_argument("--thickness", type=number, metavar="MM", help="of a stamping's sheet")


def _general_limits(arguments: Namespace) -> StatedLimits | None:
    """Return the limits under ``--general``; ``None`` without that option."""
    if arguments.general is None:
        for name in ("kind", "standard", "thickness"):
            if getattr(arguments, name) is not None:
                raise ToleranceError(verbatim(f"--{name} needs --general, as in --general m"))
        return None
    if getattr(arguments, "system", "iso") not in (None, "iso"):
        raise ToleranceError(verbatim("--general cannot be combined with --system"))
    return typed_limits(*_typed(arguments), arguments.kind, round_js=arguments.round_js)


def general_working(arguments: Namespace) -> Working | None:
    """Return how ``--general`` gives those limits; ``None`` if it does not give them."""
    if arguments.general is None:
        return None
    found = typed_tolerance(*_typed(arguments), arguments.kind)
    return found.working if found else None


def _typed(arguments: Namespace) -> tuple[str, General]:
    grade, size = _regrouped(arguments.general, arguments.designation)
    return " ".join(size), parse_general(grade, arguments.thickness, arguments.standard)


def _regrouped(first: str, words: list[str]) -> tuple[str, list[str]]:
    """Without quotes, the shell hands the rest of ``ISO 2768-mK`` to the size: take it back."""
    for count in reversed(range(min(_MOST_WORDS, len(words)))):
        for start in range(len(words) - count + 1):
            grade = " ".join([first, *words[start : start + count]])
            with suppress(ToleranceError):
                parse_grade(grade)
                return grade, words[:start] + words[start + count :]
    names_a_standard = first.upper() in ("ISO", "DIN", "GB/T")
    return " ".join([first, *words[1:]]) if names_a_standard else first, words

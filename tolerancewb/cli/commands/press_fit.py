# SPDX-License-Identifier: LGPL-2.1-or-later
"""Choose or verify the interference fit for a torque and an axial force."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from typing import Any

from tolerancewb.cli import text
from tolerancewb.cli.command import CommandOutput, number
from tolerancewb.engine.fits.press.choice import PressFit
from tolerancewb.engine.fits.press.cylindrical import press_fit
from tolerancewb.engine.fits.press.inputs import CYLINDRICAL, NUMBERS, WORDS


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("diameter", type=number, help="in mm")
    add_options(parser, CYLINDRICAL)


def run(arguments: Namespace) -> CommandOutput:
    return outcome(press_fit(arguments.diameter, arguments.fit, **options(arguments, CYLINDRICAL)))


def add_options(parser: ArgumentParser, keys: Sequence[str]) -> None:
    """Take a fit to verify, and these inputs of the engine."""
    parser.add_argument("--fit", help="verify this fit, such as H7/s6, instead of choosing one")
    for key in keys:
        name = f"--{key.replace('_', '-')}"
        if key in WORDS:
            parser.add_argument(name, metavar="WORD", help=", ".join(WORDS[key]))
        else:
            what, unit, *_ = NUMBERS[key]
            parser.add_argument(
                name, metavar="X", type=number, help=what + (unit and f" in {unit}")
            )


def options(arguments: Namespace, keys: Sequence[str]) -> dict[str, Any]:
    """Return what was given for them."""
    return {key: getattr(arguments, key) for key in keys}


def outcome(found: PressFit) -> CommandOutput:
    """Give the verdict, then the working."""
    return CommandOutput(
        found.to_dict(), [found.summary, *text.working(found.working)], found.passed
    )

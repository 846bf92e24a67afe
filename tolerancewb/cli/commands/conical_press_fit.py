# SPDX-License-Identifier: LGPL-2.1-or-later
"""Choose or verify the interference of a cone that is mounted by oil injection."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from tolerancewb.cli.command import CommandOutput, number
from tolerancewb.cli.commands.press_fit import add_options, options, outcome
from tolerancewb.engine.fits.press.conical import conical_press_fit
from tolerancewb.engine.fits.press.inputs import CONICAL


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("diameter", type=number, help="the large one, in mm")
    parser.add_argument("taper", help="such as 1:50")
    add_options(parser, CONICAL)
    parser.add_argument("--sleeve-fit", metavar="FIT", help="that of the sleeve on the shaft")


def run(arguments: Namespace) -> CommandOutput:
    given = {"sleeve_fit": arguments.sleeve_fit, **options(arguments, CONICAL)}
    return outcome(conical_press_fit(arguments.diameter, arguments.taper, arguments.fit, **given))

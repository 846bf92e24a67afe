# SPDX-License-Identifier: LGPL-2.1-or-later
"""One size on the command line: by ISO 286, by OST, or under a general tolerance."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

import tolerancewb
from tolerancewb.cli import general_input
from tolerancewb.cli.command import add_designation, add_side, add_system
from tolerancewb.engine.sizes.limits import Limits, side_of


def add_options(parser: ArgumentParser, example: str) -> None:
    """Take a size, and what says how to read it."""
    add_designation(parser, example)
    add_system(parser)
    add_side(parser)
    general_input.add_options(parser)


def limits(arguments: Namespace) -> Limits:
    """Return the limits of that size."""
    found = general_input.limits(arguments) or tolerancewb.limits(
        " ".join(arguments.designation),
        round_js=arguments.round_js,
        system=arguments.system,
        side=arguments.side,
    )
    side_of(found, arguments.side)  # refuses a side that contradicts the class
    return found

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Give the acceptance limits of a size, and judge measured values (GB/T 3177)."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from tolerancewb.cli import size_input, text
from tolerancewb.cli.command import CommandOutput, number
from tolerancewb.engine.sizes.inspection import MARGINS, inspect_size


def configure(parser: ArgumentParser) -> None:
    size_input.add_options(parser, "85f7")
    parser.add_argument(
        "--measured", nargs="+", action="extend", default=[], metavar="MM", help="readings to judge"
    )
    parser.add_argument(
        "--margin",
        choices=MARGINS,
        help="the limits that move inwards; mml is the maximum-material limit "
        "(default: both, or none for a general tolerance)",
    )
    parser.add_argument("--envelope", action="store_true", help="the envelope requirement applies")
    parser.add_argument("--cp", type=number, help="the process capability; from 1 it drops margins")
    parser.add_argument("--uncertainty", type=number, metavar="MM", help="that of your instrument")


def run(arguments: Namespace) -> CommandOutput:
    size = size_input.limits(arguments)
    # Of the sizes without a class, only a general tolerance comes from a standard.
    is_general = arguments.general and size.source and not size.tolerance_class
    found = inspect_size(
        size,
        arguments.measured,
        side=arguments.side,
        margin=arguments.margin or ("none" if is_general and not arguments.envelope else None),
        envelope=arguments.envelope,
        cp=arguments.cp,
        uncertainty=arguments.uncertainty,
    )
    heading = f"{found.size}: accept {found.acceptance_text}"
    if found.readings or found.instrument_suits is not None:
        heading = f"{'PASSED' if found.passed else 'FAILED'}  {heading}"
    return CommandOutput(found.to_dict(), [heading, *text.working(found.working)], found.passed)

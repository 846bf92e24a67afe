# SPDX-License-Identifier: LGPL-2.1-or-later
"""Convert a toleranced size from inches to millimetres, or back (ISO 370)."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from tolerancewb.cli import text
from tolerancewb.cli.command import CommandOutput
from tolerancewb.engine.sizes.inch import METHODS, UNITS, convert


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("size", nargs="+", help="such as 1.950 ±0.016 in, or 25H7")
    parser.add_argument(
        "--method",
        type=str.upper,
        choices=METHODS,
        default="A",
        help="A rounds to the nearest step (default); B never leaves the original limits",
    )
    parser.add_argument("--from", dest="unit", choices=UNITS, help="if the size states no unit")


def run(arguments: Namespace) -> CommandOutput:
    found = convert(" ".join(arguments.size), arguments.method, unit=arguments.unit)
    return CommandOutput(found.to_dict(), [str(found), *text.working(found.working)])

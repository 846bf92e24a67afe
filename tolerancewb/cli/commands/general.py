# SPDX-License-Identifier: LGPL-2.1-or-later
"""Give the general tolerance of a length, a radius, an angle or a stamping."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from tolerancewb.cli import text
from tolerancewb.cli.command import CommandOutput, number
from tolerancewb.cli.size_input import add_details
from tolerancewb.engine.general.lookup import KINDS, general_tolerance


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("size", type=number, help="in mm; for an angle, its shorter leg")
    parser.add_argument(
        "grade", nargs="+", help="such as m or GB/T 1804-c; for a stamping ST7, FT6, AT3, BT3 or 2"
    )
    add_details(parser, [kind for kinds in KINDS.values() for kind in kinds])
    parser.add_argument("--angle", type=number, metavar="DEGREES", help="the nominal angle")


def run(arguments: Namespace) -> CommandOutput:
    found = general_tolerance(
        arguments.size,
        " ".join(arguments.grade),
        arguments.kind,
        standard=arguments.standard,
        thickness=arguments.thickness,
        angle=arguments.angle,
    )
    return CommandOutput(
        found.to_dict(), [f"{found.summary}, {found.grade}", *text.working(found.working)]
    )

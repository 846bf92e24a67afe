# SPDX-License-Identifier: LGPL-2.1-or-later
"""Give the position tolerance at which bolts or pins always pass their holes."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from tolerancewb.cli import text
from tolerancewb.cli.command import CommandOutput
from tolerancewb.engine.geometric.clearance_holes import fastener_position


def configure(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("fastener", help="such as M6, 1/4-20 or 6m6")
    add("hole", nargs="+", help="the clearance hole, such as 6.6H13")
    add("--fixed", action="store_true", help="it is screwed or pressed into the second part")
    add("--position", metavar="T", help="judge this tolerance in mm, such as 0.3 or 0.3M")
    add("--mate-position", metavar="T", help="that of the second part, if it differs")


def run(arguments: Namespace) -> CommandOutput:
    found = fastener_position(
        arguments.fastener,
        " ".join(arguments.hole),
        fixed=arguments.fixed,
        position=arguments.position,
        mate_position=arguments.mate_position,
    )
    return CommandOutput(
        found.to_dict(), [found.summary, *text.working(found.working)], found.assembles
    )

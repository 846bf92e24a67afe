# SPDX-License-Identifier: LGPL-2.1-or-later
"""Give the boundary and the bonus tolerance of a hole or a shaft, and judge a measured one."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from tolerancewb.cli import size_input, text
from tolerancewb.cli.command import CommandOutput, size_mm
from tolerancewb.engine.geometric.conformance import bonus_tolerance


def configure(parser: ArgumentParser) -> None:
    size_input.add_options(parser, "10H12")
    add = parser.add_argument
    add("--tolerance", metavar="T", help="the frame's value in mm, such as 0.2 or 0.2M")
    add("--modifier", metavar="M", help="M, L, or E for an envelope (default: independency)")
    add("--measured", metavar="MM", type=size_mm, help="the actual size")
    add("--dx", metavar="MM", help="how far the axis lies from its exact position")
    add("--dy", metavar="MM", help="the same in the other direction")
    add("--deviation", metavar="MM", help="the measured deviation, instead of --dx and --dy")


def run(arguments: Namespace) -> CommandOutput:
    keys = "tolerance", "modifier", "side", "measured", "dx", "dy", "deviation"
    is_plain = arguments.system == "iso" and not (arguments.general or arguments.round_js)
    size = " ".join(arguments.designation) if is_plain else size_input.limits(arguments)
    found = bonus_tolerance(size, **{key: getattr(arguments, key) for key in keys})
    verdict = {None: "", True: "PASSED  ", False: "FAILED  "}[found.accepted]
    lines = [f"{verdict}{found.size}: {found.requirement}", *text.working(found.working)]
    return CommandOutput(found.to_dict(), lines, found.accepted is not False)

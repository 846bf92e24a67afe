# SPDX-License-Identifier: LGPL-2.1-or-later
"""Give the limits of a part that is matched to the measured size of its mate."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from tolerancewb.cli import text
from tolerancewb.cli.command import CommandOutput, size_mm
from tolerancewb.engine.fits.matched import matched_fit


def configure(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("designation", nargs="+", help="such as 3000 H6/f6 MF")
    add("--measured", metavar="D", type=size_mm, help="the size of the first part in mm")
    add("--first", choices=("hole", "shaft"), help="the part that is made first, for H/h fits")
    add("--first-class", metavar="C", help="such as H8 (default: a general tolerance)")
    add("--matched-class", metavar="C", help="a class or deviations (default: the widest)")


def run(arguments: Namespace) -> CommandOutput:
    found = matched_fit(
        " ".join(arguments.designation),
        arguments.measured,
        first=arguments.first,
        first_class=arguments.first_class,
        matched_class=arguments.matched_class,
    )
    heading = f"{found.designations['assembly']}: matched {found.fit.kind} fit"
    return CommandOutput(found.to_dict(), [heading, *text.working(found.working)])

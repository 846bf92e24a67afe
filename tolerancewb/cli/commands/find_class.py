# SPDX-License-Identifier: LGPL-2.1-or-later
"""Name the tolerance class that has a size's deviations."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from tolerancewb.cli import text
from tolerancewb.cli.command import CommandOutput
from tolerancewb.engine.sizes.identify import find_class


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("designation", nargs="+", help="such as 52 +0.03/0")
    parser.add_argument("--side", choices=("hole", "shaft"), help="(default: both)")


def run(arguments: Namespace) -> CommandOutput:
    found = find_class(" ".join(arguments.designation), arguments.side)
    names = " or ".join(str(size.tolerance_class) for size in found.exact)
    heading = f"{found.size} is {names or 'no ISO 286 class'}"
    return CommandOutput(
        found.to_dict(), [heading, *text.working(found.working)], bool(found.exact)
    )

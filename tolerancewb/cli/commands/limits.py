# SPDX-License-Identifier: LGPL-2.1-or-later
"""Give the limits of a size."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from tolerancewb.cli import size_input, text
from tolerancewb.cli.command import CommandOutput
from tolerancewb.engine.sizes.ost import OstLimits


def configure(parser: ArgumentParser) -> None:
    size_input.add_options(parser, "52H7 or 40 +0.2/-0.1")


def run(arguments: Namespace) -> CommandOutput:
    found = size_input.limits(arguments)
    working = (
        found.working if isinstance(found, OstLimits) else size_input.general_working(arguments)
    )
    lines = [str(found), *text.working(working)] if working else text.limits(found)
    return CommandOutput(found.to_dict(), lines)

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Give the sizes of the GO and NO-GO gauges for a hole or a shaft (GB/T 1957)."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from tolerancewb.cli import size_input, text
from tolerancewb.cli.command import CommandOutput
from tolerancewb.engine.sizes.gauges import limit_gauges


def configure(parser: ArgumentParser) -> None:
    size_input.add_options(parser, "25H8")


def run(arguments: Namespace) -> CommandOutput:
    size = size_input.limits(arguments)
    found = limit_gauges(size, side=arguments.side)
    return CommandOutput(
        found.to_dict(), [f"{size}: {found.kind} gauges", *text.working(found.working)]
    )

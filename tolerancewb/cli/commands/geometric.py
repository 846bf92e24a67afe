# SPDX-License-Identifier: LGPL-2.1-or-later
"""Give a geometric tolerance by its grade, its general class H, K or L, or the position series."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from tolerancewb.cli import text
from tolerancewb.cli.command import CommandOutput, number
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.geometric.characteristics import characteristic
from tolerancewb.engine.geometric.general import general_geometric
from tolerancewb.engine.geometric.grades import graded_tolerance, position_tolerance
from tolerancewb.engine.messages import verbatim


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("characteristic", nargs="+", help="such as flatness or total run-out")
    parser.add_argument(
        "size", type=number, help="the governing size in mm; for position, the calculated value"
    )
    basis = parser.add_mutually_exclusive_group()
    basis.add_argument("--grade", help="of GB/T 1184, from 1 (fine) to 12")
    basis.add_argument("--general", metavar="CLASS", help="H, K, L, or a note such as mK")
    parser.add_argument(
        "--size-tolerance",
        type=number,
        metavar="MM",
        help="of the diameter or the distance, for general roundness and parallelism",
    )


def run(arguments: Namespace) -> CommandOutput:
    name, size = characteristic(" ".join(arguments.characteristic)).name, arguments.size
    whole = arguments.size_tolerance
    if arguments.general is not None:
        found = general_geometric(name, size, arguments.general, size_tolerance=whole)
    elif whole is not None:
        raise ToleranceError(verbatim("--size-tolerance needs --general"))
    elif arguments.grade is not None:
        found = graded_tolerance(name, size, arguments.grade)
    elif name == "position":
        found = position_tolerance(size)
    else:
        raise ToleranceError(verbatim(f"{name.capitalize()} needs --grade or --general"))
    return CommandOutput(found.to_dict(), [str(found), *text.working(found.working)])

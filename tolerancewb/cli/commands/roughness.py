# SPDX-License-Identifier: LGPL-2.1-or-later
"""Suggest the roughness for a toleranced size, or give the sampling length of a roughness."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from tolerancewb.cli import text
from tolerancewb.cli.command import CommandOutput, number
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.geometric.roughness import suggest_roughness, surface_roughness
from tolerancewb.engine.messages import verbatim


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("designation", nargs="+", help="a size such as 40H7, or Ra 0.8")
    parser.add_argument("--form", type=number, metavar="MM", help="the size's form tolerance")
    parser.add_argument("--rz", action="store_true", help="suggest Rz in place of Ra")


def run(arguments: Namespace) -> CommandOutput:
    typed = " ".join(arguments.designation).strip()
    if typed[:2].lower() not in ("ra", "rz"):
        parameter = "Rz" if arguments.rz else "Ra"
        found = suggest_roughness(typed, form=arguments.form, parameter=parameter)
    elif arguments.rz or arguments.form is not None:
        raise ToleranceError(
            verbatim("--form and --rz are for a size such as 40H7, not for a roughness")
        )
    else:
        found = surface_roughness(typed)
    return CommandOutput(found.to_dict(), [str(found), *text.working(found.working)])

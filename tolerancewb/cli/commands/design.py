# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the sizes that close a stack-up: solve a link, allocate, sort, fit or shim."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from dataclasses import asdict

from tolerancewb.cli import text
from tolerancewb.cli.chain_input import add_chain_arguments, chain_from
from tolerancewb.cli.command import CommandOutput
from tolerancewb.engine.chains import design
from tolerancewb.engine.characters import python_number
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import verbatim

_FEWEST = object()
_NEEDS = {
    "keep_nominal": "solve",
    "coordinating": "allocate",
    "stock": "fitting",
    "shim_tolerance": "shims",
}


def configure(parser: ArgumentParser) -> None:
    add_chain_arguments(parser)
    method = parser.add_mutually_exclusive_group(required=True)
    method.add_argument("--solve", metavar="NAME", help="find the size of this link")
    method.add_argument(
        "--allocate", metavar="RULE", help="equal-tolerance, equal-grade or least-cost"
    )
    method.add_argument(
        "--groups",
        metavar="N",
        nargs="?",
        type=int,
        const=_FEWEST,
        help="sort two links into groups, by default the fewest that pass",
    )
    method.add_argument("--fitting", metavar="NAME", help="machine this link at assembly")
    method.add_argument("--shims", metavar="NAME", help="the link that is a shim; + or - adds one")
    parser.add_argument(
        "--keep-nominal", action="store_true", default=None, help="solve only for the deviations"
    )
    parser.add_argument("--coordinating", metavar="NAME", help="the link that is allocated last")
    parser.add_argument(
        "--stock", metavar="Z", type=python_number, help="what is always left for fitting, in mm"
    )
    parser.add_argument(
        "--shim-tolerance", metavar="T", type=python_number, help="of one shim, in mm"
    )


def run(arguments: Namespace) -> CommandOutput:
    for option, method in _NEEDS.items():
        if getattr(arguments, option) is not None and getattr(arguments, method) is None:
            raise ToleranceError(verbatim(f"--{option.replace('_', '-')} goes with --{method}"))
    chain = chain_from(arguments)
    result: design.Design
    headings, passed = ["Link", "Size", "Tolerance"], True
    if arguments.solve is not None:
        keep = bool(arguments.keep_nominal)
        result = design.solve_link(chain, arguments.solve, keep_nominal=keep)
    elif arguments.allocate is not None:
        result = design.allocate(chain, arguments.allocate, arguments.coordinating)
    elif arguments.fitting is not None:
        result = design.fitting_allowance(chain, arguments.fitting, arguments.stock or 0)
        headings = ["Link", "Size", "Largest removal"]
    elif arguments.shims is not None:
        result = design.shim_set(chain, arguments.shims, arguments.shim_tolerance)
        headings = ["Shim", "Gap without it", "Size"]
    else:
        count = None if arguments.groups is _FEWEST else arguments.groups
        result = groups = design.selective_assembly(chain, count)
        headings, passed = [*groups.names, "Clearance", "Share"], groups.passed
    notes = {"warnings": list(chain.warnings), "unused": list(map(asdict, chain.unused))}
    lines = [
        str(result),
        *text.table([headings, *result.rows()]),
        *text.table([("Warning", warning) for warning in chain.warnings]),
    ]
    return CommandOutput(result.to_dict() | notes, lines, passed)

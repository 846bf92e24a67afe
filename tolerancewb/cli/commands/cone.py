# SPDX-License-Identifier: LGPL-2.1-or-later
"""Give the geometry and tolerances of a cone, or a cone fit with its displacement."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from tolerancewb.cli import text
from tolerancewb.cli.command import CommandOutput, number
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.fits.cones import tapers, typed
from tolerancewb.engine.fits.cones.fit import CONSTRUCTION, DISPLACEMENT
from tolerancewb.engine.messages import verbatim


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "designation",
        nargs="*",
        help="such as 40 H8 1:10 AT7, or 70 H8/h7 1:50; without one, the tapers are listed",
    )
    parser.add_argument("--length", type=number, metavar="L", help="along the axis, in mm")
    required = parser.add_mutually_exclusive_group()
    for name in ("--clearance", "--interference"):
        tip = "what a fit must have, in mm"
        required.add_argument(name, nargs=2, type=number, metavar=("MIN", "MAX"), help=tip)
    parser.add_argument(
        "--fixed-by", choices=(CONSTRUCTION, DISPLACEMENT), help="by default, construction"
    )
    parser.add_argument(
        "--distance", type=number, metavar="ZP", help="between the datum planes at contact, in mm"
    )
    parser.add_argument("--datum", choices=("large", "small"), help="their end; by default, large")


def run(arguments: Namespace) -> CommandOutput:
    designation = " ".join(arguments.designation)
    if not designation:
        return _series()
    if arguments.length is None:
        raise ToleranceError(verbatim("A cone needs its --length"))
    if arguments.fixed_by != DISPLACEMENT and (arguments.distance is not None or arguments.datum):
        raise ToleranceError(verbatim("--distance and --datum need --fixed-by displacement"))
    low, high = arguments.clearance or (None, None)
    if arguments.interference:
        if min(arguments.interference) < 0:
            raise ToleranceError(verbatim("--interference takes amounts without a minus sign"))
        high, low = (-value for value in sorted(arguments.interference))
    if low is None and not (arguments.fixed_by or typed.names_a_fit(designation)):
        one = typed.cone(designation, arguments.length)
        return CommandOutput(one.to_dict(), [str(one), *text.working(one.working)])
    fit = typed.cone_fit(
        designation,
        arguments.length,
        low,
        high,
        arguments.fixed_by or CONSTRUCTION,
        distance=arguments.distance or 0,
        datum=arguments.datum or "large",
    )
    lines = [f"{fit}. {fit.summary}", *text.working(fit.working)]
    lines += [f"FAILED  {fit.failure}"] if fit.failure else []
    data = {**fit.to_dict(), "passed": not fit.failure, "message": fit.failure}
    return CommandOutput(data, lines, not fit.failure)


def _series() -> CommandOutput:
    found = tapers.series()
    data = [
        {"taper": t.name, "series": t.series, "angle": t.angle_degrees, "use": t.use} for t in found
    ]
    rows = [
        (t.name, tapers.angle_text(t.angle_degrees), t.use or f"series {t.series}") for t in found
    ]
    return CommandOutput({"tapers": data}, ["Tapers of GB/T 157-2001", *text.table(rows)])

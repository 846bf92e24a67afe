# SPDX-License-Identifier: LGPL-2.1-or-later
"""Give the kind and the clearances of a fit."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

import tolerancewb
from tolerancewb.cli import text
from tolerancewb.cli.command import CommandOutput, add_designation, add_system
from tolerancewb.engine import texts
from tolerancewb.engine.characters import python_number
from tolerancewb.engine.convention import plain
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.fits.clearance import OperatingFit, chance_text
from tolerancewb.engine.messages import verbatim
from tolerancewb.engine.sizes.fit import Fit, FitKind
from tolerancewb.engine.sizes.ost import OstFit
from tolerancewb.engine.thermal import fit_at, read_temperature

_THERMAL_OPTIONS = (
    ("--temperature", "T", "also give the fit at this temperature in °C"),
    ("--hole-expansion", "A", "in 10⁻⁶/K, such as 23 for aluminium"),
    ("--shaft-expansion", "A", "in 10⁻⁶/K, such as 11.5 for steel"),
    ("--shaft-temperature", "T", "in °C, if the shaft is not at --temperature"),
)


def configure(parser: ArgumentParser) -> None:
    add_designation(parser, "52H7/g6")
    add_system(parser)
    for name, metavar, tip in _THERMAL_OPTIONS:
        parser.add_argument(name, metavar=metavar, help=tip, type=python_number)


def run(arguments: Namespace) -> CommandOutput:
    found = tolerancewb.fit(
        " ".join(arguments.designation), round_js=arguments.round_js, system=arguments.system
    )
    data, lines = found.to_dict(), [*text.fit(found), *text.table(_chance(found))]
    if isinstance(found, OstFit):
        lines = [lines[0], *text.working(found.working), *text.table(_chance(found))]
    given = [getattr(arguments, name[2:].replace("-", "_")) for name, _, _ in _THERMAL_OPTIONS]
    if all(value is None for value in given):
        return CommandOutput(data, lines)
    needed = zip(_THERMAL_OPTIONS[:3], given, strict=False)
    missing = [option[0] for option, value in needed if value is None]
    if missing:
        raise ToleranceError(
            verbatim(f"A fit at another temperature also needs {' and '.join(missing)}")
        )
    hole = read_temperature(arguments.temperature)
    shaft = hole if given[3] is None else read_temperature(given[3])
    warm = fit_at(found, arguments.hole_expansion, arguments.shaft_expansion, hole, shaft)
    state = OperatingFit.of(found, warm, hole)
    data["temperatures"] = [{**state.to_dict(), "shaft_temperature": float(shaft)}]
    apart = "" if shaft == hole else f", the shaft at {plain(shaft)} °C"
    clearance = ("Clearance", f"{texts.between(*state.shown_clearances_mm)} mm")
    heading = f"At {plain(hole)} °C{apart}: {warm.kind} fit"
    return CommandOutput(data, [*lines, heading, *text.table([clearance, *_chance(warm)])])


def _chance(fit: Fit) -> list[tuple[str, str]]:
    if fit.kind is not FitKind.TRANSITION:
        return []
    return [("Chance   ", f"{chance_text(fit.clearance_chance)} of pairs have clearance")]

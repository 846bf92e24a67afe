# SPDX-License-Identifier: LGPL-2.1-or-later
"""The arguments of commands that take a stack-up file."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from decimal import Decimal

from tolerancewb.cli.command import number, quantity
from tolerancewb.engine.chains.chain import Chain, Criterion, Method, at_temperatures, method_named
from tolerancewb.engine.chains.sheets.numbers import WrittenNumber, unit_named
from tolerancewb.engine.chains.sheets.reading import read_chain
from tolerancewb.engine.chains.sheets.records import CHOICES, flag
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import verbatim
from tolerancewb.engine.requirement import Requirement

_HELP = {
    "unsigned_lower": "the sign of a lower deviation that is written without one",
    "negative_nominal": "whether the deviations of -20 belong to the size 20 or the signed number",
    "bare_tolerance": "whether 0.1 in a tolerance column is half the zone (±0.1) or the whole",
}


def add_chain_arguments(parser: ArgumentParser) -> None:
    """Take a stack-up file, how to read it and how to judge it."""
    add = parser.add_argument
    add("file", help="a CSV or XLSX sheet with one link in each row; it is not changed")
    add("--min", metavar="A", type=quantity, help="the smallest closing link allowed, in mm")
    add("--max", metavar="B", type=quantity, help="the largest closing link allowed, in mm")
    add(
        "--method",
        metavar="M",
        help=f"judge by {', '.join(Method)} (default: the first)",
    )
    add("--ppm", metavar="P", type=number, help="judge by ppm, and allow this many outside")
    add("--formula", metavar="F", help="the closing link in terms of the links' names")
    add(
        "--temperature",
        metavar="T",
        type=number,
        action="append",
        default=[],
        help="also judge at this temperature in °C; may be repeated",
    )
    add("--unit", help="the unit of the file's lengths where it states none: mm or in")
    add("--encoding", metavar="E", help="a text file's code page, such as cp1251")
    add("--sheet", metavar="S", help="the name of a workbook's sheet")
    for option, choices in CHOICES.items():
        add(flag(option), type=str.lower, choices=choices, help=_HELP[option])


def chain_from(arguments: Namespace) -> Chain:
    """Read the stack-up that the arguments describe. They prevail over what the file says."""
    low, high = (_millimetres(end, arguments.unit) for end in (arguments.min, arguments.max))
    chain = read_chain(
        arguments.file,
        unit=arguments.unit,
        encoding=arguments.encoding,
        sheet=arguments.sheet,
        formula=arguments.formula and arguments.formula.strip(),
        strict_limits=low is None and high is None,
        **{option: getattr(arguments, option) for option in CHOICES},
    )
    own = chain.requirement
    requirement = Requirement.between(
        own.minimum_mm if low is None else low, own.maximum_mm if high is None else high
    )
    criterion = _criterion(arguments, chain.criterion)
    chain = replace(chain, requirement=requirement, criterion=criterion)
    return at_temperatures(chain, arguments.temperature) if arguments.temperature else chain


def _millimetres(limit: WrittenNumber | None, unit: str | None) -> Decimal | None:
    if limit is None:
        return None
    if limit.unit:
        return limit.value * limit.unit.factor
    if limit.value and (named := unit_named(unit or "")) and named.factor != 1:
        raise ToleranceError(
            verbatim(
                f"With --unit {unit}, give --min and --max their unit, "
                f"as in {limit.value}{named.symbol} or {limit.value}mm"
            )
        )
    return limit.value


def _criterion(arguments: Namespace, own: Criterion) -> Criterion:
    method = None if arguments.method is None else method_named(arguments.method)
    if arguments.ppm is None:
        return replace(own, method=method or own.method)
    if method not in (None, Method.PPM):
        raise ToleranceError(
            verbatim(f"--ppm judges by ppm, so it cannot go with --method {method}")
        )
    return replace(own, method=Method.PPM, max_ppm=float(arguments.ppm))

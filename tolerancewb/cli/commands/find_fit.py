# SPDX-License-Identifier: LGPL-2.1-or-later
"""List the fits that give a clearance or an interference, or serve a purpose."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from tolerancewb.cli import text
from tolerancewb.cli.command import CommandOutput, size_mm
from tolerancewb.engine import texts
from tolerancewb.engine.fits.finder import PURPOSES, find_fit


def configure(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("size", type=size_mm, help="the nominal size in mm")
    for name, tip in (("--clearance", "negative is interference"), ("--interference", "positive")):
        add(name, nargs=2, metavar=("A", "B"), type=size_mm, help=f"least and most in mm; {tip}")
    add("--basis", choices=("hole", "shaft"), default="hole", help="(default: hole)")
    add("--purpose", choices=tuple(PURPOSES))


def run(arguments: Namespace) -> CommandOutput:
    found = find_fit(
        arguments.size,
        clearance=arguments.clearance,
        interference=arguments.interference,
        basis=arguments.basis,
        purpose=arguments.purpose,
    )
    rows = [
        (str(fit), texts.between(fit.min_clearance_mm, fit.max_clearance_mm), str(fit.kind), rank)
        for fit, rank in zip(found.fits, found.ranks, strict=True)
    ]
    table = text.table([("Fit", "Clearance, mm", "Kind", "Rank"), *rows])
    lines = [*(table if rows else [found.message]), "", *text.working(found.working)]
    return CommandOutput(found.to_dict(), lines, passed=bool(rows))

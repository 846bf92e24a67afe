# SPDX-License-Identifier: LGPL-2.1-or-later
"""Choose the shaft and the housing for a rolling bearing (GB/T 275-1993)."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from tolerancewb.cli import text
from tolerancewb.cli.command import CommandOutput, number
from tolerancewb.engine.fits.bearings.seats import bearing_seats
from tolerancewb.engine.fits.bearings.service import WORDS

_NUMBERS = {
    "bore": ("MM", "d, for the shaft"),
    "outside": ("MM", "D, for the housing"),
    "load": ("N", "the equivalent dynamic radial load Pr"),
    "rating": ("N", "the dynamic load rating Cr"),
}
_WORDS = {
    "level": "the load level, in place of --load and --rating",
    "bearing": "the type, by default the first",
    "precision": "the bearing's tolerance class, by default normal",
    "inner": "the load as the inner ring sees it, by default rotating",
    "outer": "the load as the outer ring sees it, by default stationary",
    "sliding": "the ring that must move along its seat",
    "sleeve": "what holds a tapered bore",
}
_FLAGS = {
    "shock": "the load comes with shocks",
    "split": "the housing is split",
    "large_radial": "a thrust bearing also carries a large radial load",
}
_CLASSES = ("shaft_class", "housing_class")


def configure(parser: ArgumentParser) -> None:
    for name, (metavar, tip) in _NUMBERS.items():
        parser.add_argument(_option(name), metavar=metavar, type=number, help=tip)
    for name, tip in _WORDS.items():
        parser.add_argument(_option(name), metavar="WORD", help=f"{tip}: {', '.join(WORDS[name])}")
    for name, tip in _FLAGS.items():
        parser.add_argument(_option(name), action="store_true", help=tip)
    for name in _CLASSES:
        parser.add_argument(_option(name), metavar="CLASS", help="another of the allowed classes")


def run(arguments: Namespace) -> CommandOutput:
    names = (*_NUMBERS, *_WORDS, *_FLAGS, *_CLASSES)
    found = bearing_seats(**{name: getattr(arguments, name) for name in names})
    return CommandOutput(found.to_dict(), [str(found), *text.working(found.working)])


def _option(name: str) -> str:
    return f"--{name.replace('_', '-')}"

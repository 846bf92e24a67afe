# SPDX-License-Identifier: LGPL-2.1-or-later
"""Finds the ISO 286 classes that have some deviations, or come nearest to them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from tolerancewb.engine.errors import DesignationError, OutOfScopeError, ToleranceError
from tolerancewb.engine.messages import NOTHING, Message, joined, verbatim
from tolerancewb.engine.sizes.classes import GRADES, LETTERS, Side, ToleranceClass
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.sizes.iso286 import class_limits, standard_tolerance
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.sizes.preferred import PreferredSize, recommended_classes, size_hint
from tolerancewb.engine.working import Working, WorkingLine

_NEAREST = 3


@dataclass(frozen=True)
class FoundClasses:
    """The classes that have a size's limits, and apart from them those that come nearest."""

    size: Limits
    exact: tuple[Limits, ...]
    nearest: tuple[Limits, ...]
    preferred_size: PreferredSize | None
    working: Working

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {
            "size": self.size.to_dict(),
            "exact": [found.to_dict() for found in self.exact],
            "nearest": [
                {**found.to_dict(), "within": _is_within(found, self.size)}
                for found in self.nearest
            ],
            "preferred_size": self.preferred_size and self.preferred_size.to_dict(),
            **self.working.to_dict(),
        }


def find_class(designation: str, side: str | None = None) -> FoundClasses:
    """Name the ISO 286 classes that have some deviations, and those that come nearest.

    Args:
        designation: A size with its deviations in mm, such as ``52 +0.03/0``.
        side: ``hole`` or ``shaft``. Without it both are searched.

    Returns:
        The limits of the classes that are ``exact``, and of the three ``nearest``.

    >>> [str(each) for each in find_class("40 -0.025/-0.05", "shaft").exact]
    ['40 f7']
    """
    spec = parse_size(designation)
    if spec.bounds_mm:
        raise DesignationError(
            Message(
                "A class depends on the nominal size, which {} does not state: write it "
                "with deviations, as in 52 +0.03/0",
                spec,
            )
        )
    size, sides = spec.limits(), [each for each in Side if side in (None, each)]
    if not sides:
        raise ToleranceError(Message("The side is hole or shaft, not {!r}", side))
    nominal_mm = size.nominal_mm
    standard_tolerance(nominal_mm, "7")  # refuses a size outside the standard
    listed = {name for each in sides for name in recommended_classes(nominal_mm, each)}

    def distance(found: Limits) -> Decimal:
        return abs(found.upper_mm - size.upper_mm) + abs(found.lower_mm - size.lower_mm)

    known = [found for each in sides for found in defined_classes(nominal_mm, each)]
    rounded = (
        class_limits(nominal_mm, found.tolerance_class, round_js=True)
        for found in known
        if found.tolerance_class and found.tolerance_class.letters.lower() == "js"
    )
    best = {found.tolerance_class: found for found in rounded if not distance(found)}
    ranked = sorted(
        (best.get(f.tolerance_class, f) if distance(f) else f for f in known),
        key=lambda f: (distance(f), not _is_within(f, size), str(f.tolerance_class) not in listed),
    )
    exact = tuple(found for found in ranked if not distance(found))
    nearest = tuple(ranked[len(exact) : len(exact) + _NEAREST])
    steps = [
        WorkingLine(Message("Exactly"), _named(found), verbatim(_side(found))) for found in exact
    ]
    for found in nearest:
        where = Message("within") if _is_within(found, size) else Message("reaches outside")
        steps.append(
            WorkingLine(
                Message("Near, not equal"),
                _named(found),
                Message("{}; {} the limits", _side(found), where),
            )
        )
    hint = size_hint(nominal_mm)
    working = working_of((*exact, *nearest), steps, hint)
    return FoundClasses(size, exact, nearest, hint, working)


def defined_classes(
    nominal_mm: Decimal,
    side: Side,
    letters: Iterable[str] = LETTERS,
    grades: Iterable[str] = GRADES,
) -> Iterator[Limits]:
    """Yield those classes that exist at a size. The letters are given in small letters."""
    for letter in letters:
        for grade in grades:
            with suppress(OutOfScopeError):
                name = letter.upper() if side is Side.HOLE else letter
                yield class_limits(nominal_mm, ToleranceClass(name, grade))


def working_of(
    sizes: Iterable[Limits],
    steps: Iterable[WorkingLine],
    hint: PreferredSize | None,
    *others: Message,
) -> Working:
    """Return a search's steps with its hint, and the sources and warnings of what it found."""
    sizes, extra = list(sizes), hint.working if hint else Working(NOTHING, ())
    sources = dict.fromkeys([*(size.source for size in sizes), *others, extra.standard])
    warnings = dict.fromkeys([*(text for size in sizes for text in size.warnings), *extra.warnings])
    return Working(joined(verbatim("; "), sources), (*steps, *extra.steps), tuple(warnings))


def _is_within(found: Limits, size: Limits) -> bool:
    return size.lower_mm <= found.lower_mm and found.upper_mm <= size.upper_mm


def _named(found: Limits) -> Message:
    return Message("{} ({})", found.tolerance_class, found.deviations_line(bare=True))


def _side(found: Limits) -> Side | None:
    return found.tolerance_class.side if found.tolerance_class else None

# SPDX-License-Identifier: LGPL-2.1-or-later
"""The fits that meet a required clearance, or serve a purpose."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import NOTHING, Length, Message, joined, verbatim
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.classes import LETTERS, Side, ToleranceClass
from tolerancewb.engine.sizes.fit import Fit, FitKind
from tolerancewb.engine.sizes.identify import defined_classes, working_of
from tolerancewb.engine.sizes.iso286 import class_limits, standard_tolerance
from tolerancewb.engine.sizes.preferred import PreferredSize, recommended_fits, size_hint
from tolerancewb.engine.working import Working, WorkingLine

Range = Sequence[float | Decimal | None]
"""The least and the most. Either may be ``None``."""

_RANKS = ("preferred", "common", "other")
_SELECTION = verbatim("GB/T 1801-1999")
RANK_WORDS = {
    "preferred": Message("preferred"),
    "common": Message("common"),
    "other": Message("other"),
}
_PURPOSE_WORDS = {
    "running": Message("running"),
    "sliding": Message("sliding"),
    "locating": Message("locating"),
    "press": Message("press"),
}


class _Scope(NamedTuple):
    letters: Sequence[str]
    """Of the part that is not the basis."""
    hole_grades: range


_ANY = _Scope(LETTERS, range(5, 13))
PURPOSES = {
    "running": _Scope(("c", "d", "e", "f"), range(6, 12)),
    "sliding": _Scope(("g",), range(6, 9)),
    "locating": _Scope(("h", "js", "j", "k", "m", "n"), range(6, 9)),
    "press": _Scope(LETTERS[LETTERS.index("p") :], range(6, 9)),
}


@dataclass(frozen=True)
class FoundFits:
    """Fits that lie wholly within a requirement, the best first."""

    fits: tuple[Fit, ...]
    ranks: tuple[Message, ...]
    """For each fit: ``preferred``, ``common`` or ``other``."""
    requirement: Requirement
    message: Message
    """Why there is none, and what to try."""
    preferred_size: PreferredSize | None
    working: Working

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        ranked = zip(self.fits, self.ranks, strict=True)
        return {
            "fits": [{**fit.to_dict(), "rank": rank} for fit, rank in ranked],
            "requirement": self.requirement.to_dict(),
            "message": self.message,
            "preferred_size": self.preferred_size and self.preferred_size.to_dict(),
            **self.working.to_dict(),
        }


def find_fit(
    size: float | Decimal,
    *,
    clearance: Range | None = None,
    interference: Range | None = None,
    basis: str = "hole",
    purpose: str | None = None,
) -> FoundFits:
    """List the ISO 286 fits for a clearance, an interference or a purpose (GB/T 1801-1999).

    Args:
        size: The nominal size, in mm.
        clearance: The least and the most clearance, in mm. Either may be ``None``.
        interference: The least and the most interference in mm, as positive numbers.
        basis: ``hole`` or ``shaft``: the part that keeps H or h.
        purpose: ``running``, ``sliding``, ``locating`` or ``press``.

    Returns:
        The ``fits``, the preferred and then the cheapest first. If there is none, ``message`` says
        why.

    >>> print(find_fit(60, clearance=(0.03, 0.106)).fits[0])
    60 H8/f7
    """
    size_mm, required = exact(size, Message("The size")), _requirement(clearance, interference)
    if basis not in tuple(Side):
        raise ToleranceError(Message("The basis is hole or shaft, not {!r}", basis))
    if purpose not in (None, *PURPOSES):
        raise ToleranceError(
            Message("The purpose is one of {}, not {!r}", ", ".join(PURPOSES), purpose)
        )
    if not (required or purpose):
        raise ToleranceError(Message("A clearance, an interference or a purpose is needed"))
    standard_tolerance(size_mm, "7")  # refuses a size outside the standard
    listed = dict(recommended_fits(size_mm))

    def rank(fit: Fit) -> str:
        return listed.get(classes_of(fit), "other")

    def cost(fit: Fit) -> tuple[bool, int, int, Decimal]:
        grades = sum(int(cls.grade) for cls in _classes(fit))
        return rank(fit) != "preferred", -grades, _RANKS.index(rank(fit)), _offset(fit, required)

    pool = list(_candidates(size_mm, Side(basis), purpose))
    met = sorted((fit for fit in pool if not _excess(fit, required)), key=cost)
    takes_others = bool(required) or not listed
    fits = [f for f in met if rank(f) != "other" or (takes_others and not _has_cheaper(f, met))]
    message = NOTHING if fits else _advice(size_mm, Side(basis), purpose, required, pool)
    hint, usual = size_hint(size_mm), class_limits(size_mm, ToleranceClass("H", "7"))
    sizes = [usual, *(side for fit in fits for side in (fit.hole, fit.shaft))]
    steps = _steps(Side(basis), purpose, required)
    working = working_of(sizes, steps, hint, _SELECTION if listed else NOTHING)
    ranks = tuple(RANK_WORDS[rank(fit)] for fit in fits)
    return FoundFits(tuple(fits), ranks, required, message, hint, working)


def classes_of(fit: Fit) -> str:
    """Write a fit without its size: ``H7/g6``."""
    return "/".join(map(str, _classes(fit)))


def _classes(fit: Fit) -> list[ToleranceClass]:
    return [side.tolerance_class for side in (fit.hole, fit.shaft) if side.tolerance_class]


def _has_cheaper(fit: Fit, fits: list[Fit]) -> bool:
    """Whether one of these has the same letters in coarser grades."""
    return any(
        other is not fit
        and all(
            theirs.letters == own.letters and int(theirs.grade) >= int(own.grade)
            for own, theirs in zip(_classes(fit), _classes(other), strict=True)
        )
        for other in fits
    )


def _requirement(clearance: Range | None, interference: Range | None) -> Requirement:
    if clearance is not None and interference is not None:
        raise ToleranceError(Message("Give a clearance or an interference, not both"))
    given = clearance if interference is None else interference
    if given is None:
        return Requirement()
    if not isinstance(given, tuple | list) or len(given) != 2:
        raise ToleranceError(
            Message("A range is two numbers, the least and the most, not {!r}", given)
        )
    typed = Requirement.between(*given)
    if interference is None or not typed:
        return typed
    low, high = typed.minimum_mm or Decimal(0), typed.maximum_mm
    if low < 0 or (high is not None and high < 0):
        raise ToleranceError(
            Message(
                "An interference is given as positive numbers. For a transition fit, give "
                "a clearance whose minimum is negative"
            )
        )
    return Requirement(None if high is None else 0 - high, 0 - low)


def _candidates(size_mm: Decimal, basis: Side, purpose: str | None) -> Iterator[Fit]:
    """Yield the fits whose shaft has the grade of the hole, or the next finer one."""
    letters, hole_grades = PURPOSES[purpose] if purpose else _ANY
    holes, shafts = (("h",), letters) if basis is Side.HOLE else (letters, ("h",))
    for grade in hole_grades:
        mates = list(defined_classes(size_mm, Side.SHAFT, shafts, (str(grade), str(grade - 1))))
        for hole in defined_classes(size_mm, Side.HOLE, holes, (str(grade),)):
            for fit in (Fit(hole, shaft) for shaft in mates):
                if purpose != "press" or fit.kind is FitKind.INTERFERENCE:
                    yield fit


def _excess(fit: Fit, required: Requirement) -> Decimal:
    """Return how far a fit reaches outside a requirement."""
    low, high, none = required.minimum_mm, required.maximum_mm, Decimal(0)
    below = none if low is None else max(none, low - fit.min_clearance_mm)
    return below + (none if high is None else max(none, fit.max_clearance_mm - high))


def _offset(fit: Fit, required: Requirement) -> Decimal:
    """Return how far a fit's middle is from the requirement's, from its one end, or from zero."""
    ends = [end for end in (required.minimum_mm, required.maximum_mm) if end is not None]
    aim = sum(ends, Decimal(0)) / max(1, len(ends))
    return abs((fit.min_clearance_mm + fit.max_clearance_mm) / 2 - aim)


def _advice(
    size_mm: Decimal, basis: Side, purpose: str | None, required: Requirement, pool: list[Fit]
) -> Message:
    if purpose:
        none = Message("No {}-basis {} fit at {}", basis, _PURPOSE_WORDS[purpose], Length(size_mm))
    else:
        none = Message("No {}-basis fit at {}", basis, Length(size_mm))
    if not pool:
        return Message("{} exists in the standard", none)
    nearest = min(pool, key=lambda fit: _excess(fit, required))
    misses = required.violations(nearest.min_clearance_mm, nearest.max_clearance_mm)
    other = Side.SHAFT if basis is Side.HOLE else Side.HOLE

    def has_some(side: Side, aim: str | None) -> bool:
        return any(not _excess(fit, required) for fit in _candidates(size_mm, side, aim))

    if purpose and has_some(basis, None):
        remedy = Message("Leave the purpose out")
    elif has_some(other, purpose):
        remedy = Message("Try the {} basis", other)
    else:
        remedy = Message("Widen the range, give deviations of your own, or match or sort the parts")
    return Message(
        "{} keeps the clearance {}. The nearest, {}, does not: {}. {}",
        none,
        required.text(bare=False),
        classes_of(nearest),
        joined(Message(" and "), misses),
        remedy,
    )


def _steps(basis: Side, purpose: str | None, required: Requirement) -> Iterator[WorkingLine]:
    if required:
        yield WorkingLine(
            Message("Required clearance"),
            required.text(bare=False),
            Message("for both EI − es and ES − ei"),
        )
    letters, grades = PURPOSES[purpose] if purpose else _ANY
    ends = (name if basis is Side.HOLE else name.upper() for name in (letters[0], letters[-1]))
    span = joined(Message(" to "), dict.fromkeys(ends))
    searched = Message("H with {}", span) if basis is Side.HOLE else Message("{} with h", span)
    how = Message("holes IT{} to IT{}, shafts equal or one grade finer", grades[0], grades[-1])
    yield WorkingLine(Message("Searched"), searched, how)

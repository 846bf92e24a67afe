# SPDX-License-Identifier: LGPL-2.1-or-later
"""Choose a fit for a loaded joint, or verify one."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from decimal import Decimal
from typing import Any

from tolerancewb.engine.errors import OutOfScopeError, ToleranceError
from tolerancewb.engine.fits.press.inputs import InputError
from tolerancewb.engine.fits.press.joint import LoadedJoint, PressFitState
from tolerancewb.engine.messages import NOTHING, Length, Message, listing, sentences
from tolerancewb.engine.sizes.classes import ToleranceClass
from tolerancewb.engine.sizes.designation import parse_fit
from tolerancewb.engine.sizes.fit import Fit
from tolerancewb.engine.sizes.iso286 import ISO_END_MM, class_limits
from tolerancewb.engine.working import Working, WorkingLine

_LETTERS = ("m", "n", "p", "r", "s", "t", "u", "v", "x", "y", "z", "za", "zb", "zc")
_GRADES = (("7", "6"), ("8", "7"), ("6", "5"))
_SHOWN_FITS = 6


@dataclass(frozen=True)
class PressFit:
    """An interference fit under load. Lengths are in mm."""

    needed_interference: float
    allowed_interference: float
    fits: tuple[Fit, ...]
    """All that would do, the best first."""
    fit: Fit | None
    """The one that was named, or else the best; ``None`` if none will do."""
    state: PressFitState | None
    assembly: dict[str, float | None]
    """Forces in N, temperatures in °C, pressures in MPa and the drive-up of a cone."""
    failures: tuple[Message, ...]
    working: Working

    @property
    def passed(self) -> bool:
        return not self.failures

    @property
    def summary(self) -> Message:
        """The verdict in one line."""
        if self.fit is None or self.state is None:
            return self.failures[0]
        if self.failures:
            return Message("{} fails. {}", self.fit, sentences(self.failures))
        return Message("{} carries the load, and neither part is overstressed", self.fit)

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        state = asdict(self.state) if self.state else {}
        return {
            "passed": self.passed,
            "failures": list(self.failures),
            "needed_interference": self.needed_interference,
            "allowed_interference": self.allowed_interference,
            "fits": [fit.to_dict() for fit in self.fits],
            "fit": self.fit and self.fit.to_dict(),
            **{key: list(v) if isinstance(v, tuple) else v for key, v in state.items()},
            **self.assembly,
            **self.working.to_dict(),
        }


def named_fit(designation: str | None, size: Decimal, key: str = "designation") -> Fit | None:
    """Read a fit such as ``H7/s6`` for a size."""
    try:
        return None if designation is None else parse_fit(designation).fit(size)
    except ToleranceError as error:
        raise InputError(key, error.message) from None


def choose(
    joint: LoadedJoint, size: Decimal, basis: str, aim: float, named: Fit | None, standard: Message
) -> PressFit:
    """Rank the fits that will do by grade, then by how near their deviation is to ``aim``."""
    if size > ISO_END_MM:
        raise OutOfScopeError(
            Message("Interference fits go up to {}, not {}", Length.of(ISO_END_MM), Length(size))
        )
    fits = [
        fit
        for grades in _GRADES
        for fit in sorted(_candidates(size, basis, *grades), key=lambda f: abs(_basic(f) - aim))
        if not any(joint.failures(joint.state(fit)))
    ]
    fit = named or next(iter(fits), None)
    names = [f"{f.hole.tolerance_class}/{f.shaft.tolerance_class}" for f in fits]
    listed = listing((*names[:_SHOWN_FITS], "…" if names[_SHOWN_FITS:] else ""))
    rule = (
        Message("by grade, then nearest to a fundamental deviation of {}", Length.of(aim, 3))
        if fits
        else NOTHING
    )
    steps = [
        *joint.steps(),
        WorkingLine(Message("Fits that will do"), listed or Message("none"), rule),
    ]
    state = None
    warnings: tuple[Message, ...] = ()
    if fit is None:
        failures: tuple[Message, ...] = (_why_none(joint),)
    else:
        state = joint.state(fit)
        failures = tuple(joint.failures(state))
        steps += joint.state_steps(fit, state)
        warnings = (*fit.hole.warnings, *fit.shaft.warnings)
    working = Working(standard, tuple(steps), warnings)
    return PressFit(joint.needed, joint.allowed, tuple(fits), fit, state, {}, failures, working)


def _candidates(size: Decimal, basis: str, hole_grade: str, shaft_grade: str) -> Iterator[Fit]:
    for letters in _LETTERS:
        hole, shaft = ("H", letters) if basis == "hole" else (letters.upper(), "h")
        classes = ToleranceClass(hole, hole_grade), ToleranceClass(shaft, shaft_grade)
        try:
            yield Fit(*(class_limits(size, each) for each in classes))
        except OutOfScopeError:
            continue  # not every letter exists at every size


def _basic(fit: Fit) -> float:
    return max(fit.shaft.lower, -fit.hole.upper)


def _why_none(joint: LoadedJoint) -> Message:
    reason = Message(
        "No fit will do: the load needs over {} of interference, the parts bear {}",
        Length.of(joint.needed, 4),
        Length.of(joint.allowed, 4),
    )
    if joint.needed < joint.allowed:
        reason = Message("{}, and no fit of grades 5 to 8 keeps to that", reason)
    remedy = Message("Lengthen the joint, or raise its diameter, friction or strength")
    return sentences((reason, remedy))

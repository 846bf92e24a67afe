# SPDX-License-Identifier: LGPL-2.1-or-later
"""The outcome of a check, as plain values that panels, reports and the command line share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Any, ClassVar, TypeVar

from tolerancewb.engine.chains.distributions import Distribution
from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.engine.decimals import SHOWN_DECIMALS
from tolerancewb.engine.files import SourceFile
from tolerancewb.engine.fits.assessment import Assessment
from tolerancewb.engine.fits.clearance import Expansion, OperatingFit, clearance_chance
from tolerancewb.engine.fits.cones.fit import ConeResult
from tolerancewb.engine.geometric.fasteners import PatternResult
from tolerancewb.engine.inspection_list import InspectionItem
from tolerancewb.engine.messages import NOTHING, Message, Number, joined, sentences
from tolerancewb.engine.pmi.results import ControlResult, SizeResult
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.fit import Fit
from tolerancewb.engine.status import (
    CONE_FITS,
    CONES,
    FITS,
    GEOMETRIC,
    PATTERNS,
    SIZES,
    STACK_UPS,
    Finding,
    ObjectId,
    Result,
    Status,
    Topic,
)
from tolerancewb.engine.working import Working

_ALWAYS_LISTED = SIZES, FITS, STACK_UPS, CONES, CONE_FITS, GEOMETRIC, PATTERNS
"""A script may read these keys from any JSON report, also from that of a stack-up's own file."""
_R = TypeVar("_R")


@dataclass(frozen=True)
class FitResult:
    """A fit against its required clearance. ``fit`` is ``None`` when it is broken."""

    topic: ClassVar[Topic] = FITS
    name: str
    hole_part: str
    shaft_part: str
    fit: Fit | None
    requirement: Requirement
    status: Status
    message: Message = NOTHING
    clearance_chance: float | None = None
    """At 20 °C, with the distributions of its two sizes."""
    operating: tuple[OperatingFit, ...] = ()
    working: Working | None = None
    """Of what it was chosen for, such as a torque."""
    is_matched: bool = False
    """Whether one part is made to the other, so that ``fit`` only names the clearance."""
    expansions: tuple[Expansion, ...] = ()
    """Those behind ``operating``."""
    owner: ObjectId | None = field(default=None, compare=False)

    @property
    def summary(self) -> Message:
        return self.fit.summary if self.fit else NOTHING

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form. A broken fit has the same keys, with ``None`` for its numbers."""
        unknown = dict.fromkeys(("kind", "min_clearance", "max_clearance", "hole", "shaft"))
        return {
            "name": self.name,
            "status": self.status.value,
            "message": self.message,
            "hole_part": self.hole_part,
            "shaft_part": self.shaft_part,
            "required": self.requirement.to_dict(),
            **(self.fit.to_dict() if self.fit else unknown),
            "clearance_chance": self.clearance_chance,
            "temperatures": [state.to_dict() for state in self.operating],
            "duty": self.working and self.working.to_dict(),
        }


@dataclass(frozen=True)
class CheckResult:
    """Everything that a check found in one document."""

    title: str
    results: tuple[Result, ...] = ()
    problems: tuple[Finding, ...] = ()
    """With every result that has no requirement and does not pass."""
    notes: tuple[Finding, ...] = ()
    """Advice, which fails nothing."""
    source: SourceFile | None = None
    """``None`` for a document that was never saved."""
    inspection: tuple[InspectionItem, ...] = ()
    """The numbered characteristics, by part."""
    topics: tuple[Topic, ...] = ()
    """Those that were looked for. Each has a list in the JSON, even if that is empty."""

    @property
    def passed(self) -> bool:
        """True when every result of every kind passes, and there is no problem."""
        return not self.problems and all(each.status is Status.PASS for each in self.results)

    @cached_property
    def by_topic(self) -> dict[Topic, list[Result]]:
        """The results that are listed."""
        found: dict[Topic, list[Result]] = {topic: [] for topic in self.topics}
        for each in self.results:
            if each.topic:
                found.setdefault(each.topic, []).append(each)
        return found

    @property
    def sizes(self) -> tuple[SizeResult, ...]:
        return self._listed(SIZES, SizeResult)

    @property
    def fits(self) -> tuple[FitResult, ...]:
        return self._listed(FITS, FitResult)

    @property
    def chains(self) -> tuple[ChainResult, ...]:
        return self._listed(STACK_UPS, ChainResult)

    @property
    def cones(self) -> tuple[ConeResult, ...]:
        return self._listed(CONES, ConeResult)

    @property
    def cone_fits(self) -> tuple[ConeResult, ...]:
        return self._listed(CONE_FITS, ConeResult)

    @property
    def controls(self) -> tuple[ControlResult, ...]:
        return self._listed(GEOMETRIC, ControlResult)

    @property
    def patterns(self) -> tuple[PatternResult, ...]:
        return self._listed(PATTERNS, PatternResult)

    def to_dict(self) -> dict[str, Any]:
        """Return what ``tolerancewb check --json`` prints."""
        lists = {
            topic.key: [each.to_dict() for each in results]
            for topic, results in self.by_topic.items()
        }
        return {
            "passed": self.passed,
            **{topic.key: [] for topic in _ALWAYS_LISTED},
            **lists,
            "inspection": [item.to_dict() for item in self.inspection],
            "problems": [problem.to_dict() for problem in self.problems],
            "notes": [note.to_dict() for note in self.notes],
        }

    def _listed(self, topic: Topic, result_type: type[_R]) -> tuple[_R, ...]:
        return tuple(r for r in self.by_topic.get(topic, ()) if isinstance(r, result_type))


def judge_fit(
    name: str,
    hole_part: str,
    shaft_part: str,
    fit: Fit,
    requirement: Requirement,
    operating: Sequence[tuple[Decimal, Fit]] = (),
    distributions: tuple[Distribution, Distribution] = (Distribution(), Distribution()),
    duty: Assessment | None = None,
) -> FitResult:
    """Compare a fit's extreme clearances with what is required, as made and in operation."""
    failures = list(duty.failures) if duty else []
    for temperature, state in ((None, fit), *operating):
        decimals = None if temperature is None else SHOWN_DECIMALS
        found = requirement.violations(state.min_clearance_mm, state.max_clearance_mm, decimals)
        outside = joined(Message(", and "), found)
        if outside and temperature is None:
            failures.append(Message("Clearance {}", outside))
        elif outside and temperature is not None:
            failures.append(Message("Clearance {} at {} °C", outside, Number(temperature)))
    return FitResult(
        name,
        hole_part,
        shaft_part,
        fit,
        requirement,
        Status.FAIL if failures else Status.PASS,
        sentences(dict.fromkeys(failures)),
        clearance_chance(fit, *distributions),
        tuple(OperatingFit.of(fit, state, at, distributions) for at, state in operating),
        duty.working if duty else None,
    )

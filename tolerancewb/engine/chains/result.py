# SPDX-License-Identifier: LGPL-2.1-or-later
"""The result of a stack-up: its verdict by every method, its suggestions and its model view."""

from __future__ import annotations

from dataclasses import asdict, dataclass, field
from decimal import Decimal
from typing import Any, ClassVar

from tolerancewb.engine.chains.analysis import Analysis
from tolerancewb.engine.chains.chain import Criterion, Unused
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.chains.outcomes import Prediction, Sampled
from tolerancewb.engine.figures import Point
from tolerancewb.engine.messages import NOTHING, Message, joined, listing
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.status import STACK_UPS, ObjectId, Status, Topic

_SPANS = ("worst_case", "rss", "statistical", "mean_shift")


@dataclass(frozen=True)
class ChainResult:
    """``analysis`` is ``None`` when the stack-up is broken."""

    topic: ClassVar[Topic] = STACK_UPS
    name: str
    analysis: Analysis | None
    requirement: Requirement
    status: Status
    message: Message = NOTHING
    criterion: Criterion = field(default_factory=Criterion)
    formula: str = ""
    exact: Prediction | None = None
    """``None`` for a formula, where only Monte Carlo gives the distribution."""
    monte_carlo: Sampled | None = None
    operating: tuple[tuple[Decimal, Analysis], ...] = ()
    """The stack-up at each operating temperature in °C."""
    warnings: tuple[Message, ...] = ()
    suggestions: tuple[Suggestion, ...] = ()
    """For a failing stack-up, the best first."""
    rivals: tuple[Analysis, ...] = ()
    """What other paths through the model would give."""
    assumptions: tuple[Message, ...] = ()
    """What its path through the model takes for granted."""
    view: ModelView | None = None
    """Made only for a report."""
    unused: tuple[Unused, ...] = ()
    """The rows, columns and cells of its file that do not count."""
    owner: ObjectId | None = field(default=None, compare=False)

    @property
    def summary(self) -> Message:
        if self.analysis is None:
            return NOTHING
        return Message("Worst case {}", self.analysis.worst_case.outward_range)

    @property
    def passed(self) -> bool:
        """Whether it meets its requirement."""
        return self.status is Status.PASS

    @property
    def outcome(self) -> Prediction | None:
        """The best that is known of the closing link's distribution."""
        return self.exact or self.monte_carlo

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form. A broken one has the same keys, with ``None`` for its numbers."""
        found, outcome = self.analysis, self.outcome
        cp, cpk = outcome.capability(self.requirement) if outcome else (None, None)
        return {
            "name": self.name,
            "status": self.status.value,
            "message": self.message,
            "required": self.requirement.to_dict(),
            "criterion": str(self.criterion),
            "formula": self.formula or None,
            "nominal": found and float(found.nominal_mm) + 0.0,
            "links": _links(found) if found else [],
            **{name: found and getattr(found, name).to_dict() for name in _SPANS},
            "linearised": bool(found and found.linearised),
            "exact": self.exact and self.exact.to_dict(),
            "monte_carlo": self.monte_carlo and self.monte_carlo.to_dict(),
            "cp": cp and round(cp, 6),
            "cpk": cpk and round(cpk, 6),
            "ppm": outcome and float(f"{outcome.ppm:.6g}"),
            "temperatures": [
                {
                    "temperature": float(temperature),
                    "nominal": float(analysis.nominal_mm),
                    **{name: getattr(analysis, name).to_dict() for name in _SPANS},
                }
                for temperature, analysis in self.operating
            ],
            "warnings": list(self.warnings),
            "unused": [asdict(each) for each in self.unused],
            "suggestions": [suggestion.to_dict() for suggestion in self.suggestions],
            "rivals": [
                {
                    "links": [link.name for link in rival.links],
                    "assumed": sum(link.assumed for link in rival.links),
                    "worst_case": rival.worst_case.to_dict(),
                }
                for rival in self.rivals
            ],
        }


def _links(found: Analysis) -> list[dict[str, Any]]:
    rows = zip(found.links, found.contributions, found.worst_case_shares, strict=True)
    return [_link(*row) for row in rows]


def _link(link: Link, contribution: float, worst_case_share: float) -> dict[str, Any]:
    return {
        "name": link.name,
        "nominal": link.size.nominal,
        "upper": link.size.upper,
        "lower": link.size.lower,
        "sensitivity": float(link.sensitivity),
        "assumed": link.assumed,
        "fixed": link.fixed,
        "distribution": str(link.distribution),
        "contribution": round(contribution, 9),
        "worst_case_share": round(worst_case_share, 9),
    }


@dataclass(frozen=True)
class Contour:
    """What the plane shows of one rigid piece."""

    label: str
    loops: tuple[tuple[Point, ...], ...]
    is_cut: bool = True
    """False for a box around a piece that the plane misses, or that would be slow to cut."""


@dataclass(frozen=True)
class ModelView:
    """The pieces that a stack-up passes, and the two ends of each link and of the gap."""

    contours: tuple[Contour, ...]
    links: tuple[tuple[Point, Point], ...]
    """In the stack-up's order. Added links come last in a stack-up, and are not in the model."""
    gap: tuple[Point, Point]


@dataclass(frozen=True)
class Change:
    """New limits for one link, on its old nominal. Links with the same ``key`` change with it."""

    link: str
    size: Limits
    shared_with: tuple[str, ...] = ()
    """The other stack-ups that have this link."""
    breaks: tuple[str, ...] = ()
    """Those of them that pass now and would fail."""

    def __str__(self) -> Message:
        shared = Message(" (also in {})", listing(self.shared_with)) if self.shared_with else ""
        return Message("{} at {}{}", self.link, self.size, shared)


@dataclass(frozen=True)
class Suggestion:
    """Changes that are enough when they are made together."""

    changes: tuple[Change, ...]

    def __str__(self) -> Message:
        broken = dict.fromkeys(name for change in self.changes for name in change.breaks)
        warning = Message(", but {} would then fail", listing(broken)) if broken else ""
        return Message("{} would pass{}", joined(Message(" and "), self.changes), warning)

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {
            "text": str(self),
            "changes": [
                {
                    "link": change.link,
                    **change.size.to_dict(),
                    "shared_with": list(change.shared_with),
                    "breaks": list(change.breaks),
                }
                for change in self.changes
            ],
        }

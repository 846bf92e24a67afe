# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a check found of a tolerance."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, ClassVar, Generic, TypeVar

from tolerancewb.engine.geometric.frames import GeometricTolerance
from tolerancewb.engine.messages import NOTHING, Message
from tolerancewb.engine.pmi.tolerances import (
    SINGLE,
    Dimension,
    GeometricSpecification,
    Measurable,
    PatternMember,
    Tolerance,
)
from tolerancewb.engine.sizes.single_limit import StatedLimits
from tolerancewb.engine.status import GEOMETRIC, ObjectId, Status, Topic

_M_co = TypeVar("_M_co", bound=Measurable, covariant=True)


@dataclass(frozen=True)
class ToleranceResult(Generic[_M_co]):
    """A tolerance with limits. It has no requirement to fail: it stands, or it is broken."""

    topic: Topic
    name: str
    part: str
    feature: Message
    """What it is on, such as ``hole``."""
    tolerance: Tolerance[_M_co] | None
    """``None`` when it is broken."""
    message: Message = NOTHING
    owner: ObjectId | None = field(default=None, compare=False)
    member: PatternMember = field(default=SINGLE, kw_only=True)

    @property
    def status(self) -> Status:
        return Status.PASS if self.tolerance else Status.BROKEN

    @property
    def summary(self) -> Message:
        return self.tolerance.specification.summary if self.tolerance else NOTHING

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {
            **(self.tolerance.specification.to_dict() if self.tolerance else {}),
            "name": self.name,
            "part": self.part,
            "feature": self.feature,
            "status": self.status.value,
            "message": self.message,
            **self.member.to_dict(),
        }


@dataclass(frozen=True)
class SizeResult(ToleranceResult[Dimension]):
    """A size or a distance. Its feature is a hole, a shaft, a slot, a tab or a distance."""

    is_diameter: bool = False
    envelope: bool = False
    """Whether the size carries Ⓔ."""
    is_matched: bool = False
    """Whether it is a side of a matched fit, and so is not made to ``limits``."""

    @property
    def limits(self) -> StatedLimits | None:
        """``None`` when it is broken."""
        return self.tolerance.specification.limits if self.tolerance else None

    def to_dict(self) -> dict[str, Any]:
        return {**super().to_dict(), "envelope": self.envelope}


@dataclass(frozen=True)
class ControlResult:
    """A datum, a frame, a roughness or a basic dimension. One that makes no sense fails."""

    topic: ClassVar[Topic] = GEOMETRIC
    name: str
    part: str
    kind: str
    """``datum``, ``frame``, ``roughness`` or ``exact``."""
    feature: Message
    """What it is on, such as ``⌀25 shaft``."""
    text: str
    status: Status
    message: Message = NOTHING
    advice: tuple[Message, ...] = ()
    tolerance: Tolerance[GeometricSpecification] | None = None
    owner: ObjectId | None = field(default=None, compare=False)
    member: PatternMember = field(default=SINGLE, kw_only=True)

    @property
    def frame(self) -> GeometricTolerance | None:
        """What it says, if it is a frame that can be read."""
        said = self.tolerance.specification if self.tolerance else None
        return said if isinstance(said, GeometricTolerance) else None

    @property
    def summary(self) -> Message:
        return self.feature

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {
            "name": self.name,
            "part": self.part,
            "kind": self.kind,
            "feature": self.feature,
            "text": self.text,
            "status": self.status.value,
            "message": self.message,
            **self.member.to_dict(),
            **(self.frame.to_dict() if self.frame else {}),
        }


@dataclass(frozen=True)
class SettingResult:
    """A contact, or the settings of a part. Only one that is broken is reported."""

    topic: ClassVar[None] = None
    summary: ClassVar[Message] = NOTHING
    name: str
    message: Message = NOTHING
    owner: ObjectId | None = field(default=None, compare=False)

    @property
    def status(self) -> Status:
        return Status.BROKEN if self.message else Status.PASS

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {"name": self.name, "status": self.status.value, "message": self.message}

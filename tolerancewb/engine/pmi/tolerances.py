# SPDX-License-Identifier: LGPL-2.1-or-later
"""A tolerance is a specification on a feature. Neither holds a FreeCAD object."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Generic, Protocol, TypeVar

from tolerancewb.engine.convention import plain
from tolerancewb.engine.geometric.frames import GeometricTolerance
from tolerancewb.engine.geometric.roughness import Roughness
from tolerancewb.engine.inspection_list import InspectionItem
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.single_limit import StatedLimits
from tolerancewb.engine.sizes.specs import with_envelope
from tolerancewb.engine.status import ObjectId

_S_co = TypeVar("_S_co", covariant=True)


@dataclass(frozen=True)
class Feature:
    """Some faces of one part that are toleranced together, such as a hole or two walls.

    A pattern, such as four bolt holes, is one feature with several ``members``.
    """

    part: ObjectId
    faces: tuple[int, ...]
    """As FreeCAD numbers them: 3 is ``Face3``."""
    members: tuple[tuple[int, ...], ...] = ()
    """The faces of each member of a pattern. Each member varies on its own."""


@dataclass(frozen=True)
class PatternMember:
    """Which member of a pattern something is about. A single feature is a pattern of one."""

    number: int = 1
    """It stays the same while other members join or leave, so it may exceed ``count``."""
    count: int = 1

    @property
    def suffix(self) -> str:
        """What follows the name of the stored object, to name this member."""
        return "" if self.number == 1 else f"/{self.number}"

    def counted(self, text: str) -> str:
        """Put the count before a designation: ``4× ⌀6.6 H13``."""
        return text if self.count == 1 else f"{self.count}× {text}"

    def numbered(self, balloon: str) -> str:
        """Return its number on an inspection sheet: ``7.2`` under the balloon ``7``."""
        return balloon if self.count == 1 else f"{balloon}.{self.number}"

    def to_dict(self) -> dict[str, int]:
        """Return the keys that it adds to a result's JSON form; none for a single feature."""
        return {} if self.count == 1 else {"member": self.number, "members": self.count}


SINGLE = PatternMember()


@dataclass(frozen=True)
class Tolerance(Generic[_S_co]):
    """What a designer has said of a feature. The specification's ``str`` is its designation."""

    feature: Feature
    specification: _S_co


class Measurable(Protocol):
    """A specification whose limits an inspector can measure."""

    def __str__(self) -> str:
        """Its designation, which labels and drawings show."""

    @property
    def summary(self) -> Message:
        """Its limits in one line."""

    def inspected(self, item: InspectionItem) -> InspectionItem:
        """Fill in a row of the inspection sheet."""

    def to_dict(self) -> dict[str, Any]:
        """Return the keys that it adds to its result's JSON form."""


@dataclass(frozen=True)
class Dimension:
    """The limits of a diameter, a width, a distance or a radius."""

    limits: StatedLimits
    prefix: str = ""
    """``⌀``, ``R`` or nothing."""
    envelope: bool = False
    """Whether it carries Ⓔ."""

    def __str__(self) -> str:
        return with_envelope(f"{self.prefix}{self.limits}", self.envelope)

    @property
    def summary(self) -> Message:
        return self.limits.summary

    def inspected(self, item: InspectionItem) -> InspectionItem:
        return item.as_size(self.limits, self.prefix, self.envelope)

    def to_dict(self) -> dict[str, Any]:
        return self.limits.to_dict()


@dataclass(frozen=True)
class BasicDimension:
    """A theoretically exact distance, from which the zones of frames are located."""

    value_mm: Decimal
    prefix: str = ""

    def __str__(self) -> str:
        return f"{self.prefix}{plain(self.value_mm)}"


@dataclass(frozen=True)
class DatumLetter:
    """The name by which the frames of a part refer to a datum feature."""

    letter: str

    def __str__(self) -> str:
        return self.letter


GeometricSpecification = DatumLetter | GeometricTolerance | Roughness | BasicDimension

# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a control is on: one surface of a part, or two for a width or a distance."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from tolerancewb.engine.decimals import snap
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Length, Message
from tolerancewb.engine.pmi.tolerances import Feature
from tolerancewb.model.objects import ShapeObject, id_of
from tolerancewb.model.shapes.geometry import Cylinder, Freeform, Plane, Surface
from tolerancewb.model.shapes.measures import HALF_SHELL_DEGREES, Measure, measure


@dataclass(frozen=True)
class Target:
    """Surfaces in the frame of their part. Two are held in the order of their faces."""

    part: ShapeObject
    surfaces: tuple[Surface, ...]

    @classmethod
    def of(cls, part: ShapeObject, *surfaces: Surface) -> Target:
        """Return the target, whichever surface is given first."""
        return cls(part, tuple(sorted(surfaces, key=lambda surface: surface.faces)))

    @cached_property
    def measure(self) -> Measure | None:
        """The diameter, or the distance between the two surfaces. It refuses if there is none."""
        features = [each for each in self.surfaces if isinstance(each, Cylinder | Plane)]
        if len(self.surfaces) == 1:
            return measure(self.part, features) if isinstance(self.surfaces[0], Cylinder) else None
        if len(features) < 2:
            raise ModelError(Message("A distance lies between flat faces or axes"))
        return measure(self.part, features)

    @property
    def size(self) -> Measure | None:
        """The feature of size: a hole, a shaft, a slot or a tab. A fillet is none."""
        return self.measure if self.measure and self.measure.is_size else None

    @property
    def is_fillet(self) -> bool:
        """Whether it is an arc too short to have an axis that can be measured."""
        first = self.surfaces[0]
        is_arc = len(self.surfaces) == 1 and isinstance(first, Cylinder) and not first.is_full
        return is_arc and getattr(first, "wrap_degrees", 0) < HALF_SHELL_DEGREES

    @property
    def kind(self) -> Message:
        """``hole``, ``shaft``, ``slot``, ``tab``, ``distance``, or else the kind of its surface."""
        return self.measure.kind if self.measure else self.surfaces[0].kind

    @property
    def description(self) -> Message:
        """Such as ``⌀25 shaft``."""
        if self.measure and self.is_fillet:
            return Message("R{} arc", Length(self.measure.value_mm / 2, bare=True))
        if self.measure:
            size = Length(self.measure.value_mm, bare=True)
            return Message("{}{} {}", self.measure.prefix, size, self.kind)
        diameter = getattr(self.surfaces[0], "diameter", None)
        if isinstance(self.surfaces[0], Freeform):
            return Message("freeform Face{}", self.surfaces[0].faces[0])
        if diameter:
            return Message("⌀{} {}", Length(snap(diameter), bare=True), self.kind)
        return Message("{} Face{}", self.kind, self.surfaces[0].faces[0])

    def require_one_feature(self) -> None:
        """Refuse two faces that have no median plane."""
        if len(self.surfaces) == 2 and self.size is None:
            raise ModelError(
                Message("Two faces must be the walls of a slot or a tab, but this is {}", self)
            )

    def require_datum_feature(self) -> None:
        """Refuse what gives no plane and no axis to measure from."""
        self.require_one_feature()
        advice = Message("Select a flat face, a hole, a shaft or a cone")
        if isinstance(self.surfaces[0], Freeform):
            raise ModelError(
                Message("A datum needs a plane or an axis, and {} has none. {}", self, advice)
            )
        if self.is_fillet:
            raise ModelError(
                Message(
                    "A datum needs a plane or an axis, and {} is a fillet, too short to "
                    "give one. {}",
                    self,
                    advice,
                )
            )

    def __str__(self) -> Message:
        return Message("the {} of {}", self.description, self.part.Label)


def feature_of(part: ShapeObject, surfaces: Iterable[Surface]) -> Feature:
    """Return surfaces of a part as a plain value."""
    return Feature(id_of(part), tuple(number for each in surfaces for number in each.faces))

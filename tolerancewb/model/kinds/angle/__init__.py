# SPDX-License-Identifier: LGPL-2.1-or-later
"""The angle between two flat faces of a part."""

from __future__ import annotations

import math
from decimal import Decimal
from typing import ClassVar

from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.pmi.angles import (
    DEGREE,
    AngularDimension,
    angle_text,
    read_angle,
    with_side,
)
from tolerancewb.engine.status import Topic
from tolerancewb.model.handlers import CalloutForm
from tolerancewb.model.kinds.dimension import DimensionHandler, Measured, dimension_properties
from tolerancewb.model.shapes.geometry import Plane, parallel
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.storage.schema import Kind


class AngleHandler(DimensionHandler[AngularDimension]):
    properties: ClassVar = {
        Kind.ANGLE: dimension_properties("Such as 45° ±0.5°. Without an angle it follows the model")
    }
    icon = "Angle"
    topic = Topic("angles", Message("Angles"), nouns=(Message("angle"), Message("angles")))
    title = Message("Angle")
    form = CalloutForm.ANGLE
    api_function = "attach_angle"
    examples = "±0.5°", "±1°", "±0°10′", "±0°20′", "+1°/0"

    def measure(self, target: Target) -> Measured:
        """Return the included angle: the material of a wedge, or the opening of a groove."""
        planes = [each for each in target.surfaces if isinstance(each, Plane)]
        if len(planes) != 2:
            raise ModelError(
                Message("An angle lies between two flat faces. A cone takes its own in Choose fit")
            )
        first, second = (plane.direction for plane in planes)
        if parallel(first, second):
            raise ModelError(
                Message(
                    "Face{} and Face{} of {} are parallel, so there is no angle between them",
                    planes[0].faces[0],
                    planes[1].faces[0],
                    target.part.Label,
                )
            )
        between_normals = math.atan2(first.cross(second).Length, first.dot(second))
        degrees = exact(round(180 - math.degrees(between_normals), 6))
        included, outside = (angle_text(round(a, 4) * DEGREE) for a in (degrees, 180 - degrees))
        if degrees > 90:
            return Measured(degrees, Message("{} angle ({} outside)", included, outside))
        return Measured(degrees, Message("{} angle", included))

    def specify(self, measured: Measured, designation: str) -> AngularDimension:
        return read_angle(designation, measured.value)

    def completed(self, measured: Measured, designation: str) -> str:
        """Or 88° would still hold after the model had changed to 92°."""
        return with_side(designation, measured.value)

    def drawn_value(self, measured: Measured, specification: AngularDimension) -> Decimal:
        return 180 - measured.value if specification.is_outside else measured.value


HANDLER = AngleHandler()

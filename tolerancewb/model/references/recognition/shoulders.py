# SPDX-License-Identifier: LGPL-2.1-or-later
"""Tell which hole or shaft a flat face is the shoulder, the end or the floor of."""

from __future__ import annotations

import math
from collections.abc import Iterable

from tolerancewb.model.objects import ShapeObject
from tolerancewb.model.references.recognition.forms import Form
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.shapes.geometry import SAME_AXIS_MM, Surface

_FLATTEST_CHAMFER = 6  # its length over its depth: about 10°
_LARGEST_CHAMFER = 0.25  # of the radius


def wall_of(flat: Form, part: ShapeObject) -> Surface | None:
    """Return the cylinder around a flat face's rim, or else the widest shaft that stands on it."""
    radius = math.hypot(*flat.span) / math.sqrt(8)
    forms = {each: Form.of(each) for each in geometry_of(part).cylinders}
    forms = {each: form for each, form in forms.items() if flat.is_coaxial(form)}
    around = [each for each in forms if _is_around(flat, radius, forms[each], forms.values())]
    if around:
        return min(around, key=lambda each: forms[each].size)
    standing = [
        each
        for each, form in forms.items()
        if form.kind == "shaft" and abs(flat.distance_to(form) - form.span[0] / 2) <= SAME_AXIS_MM
    ]
    return max(standing, key=lambda each: forms[each].size, default=None)


def _is_around(flat: Form, radius: float, wall: Form, coaxial: Iterable[Form]) -> bool:
    """Whether a cylinder ends at a flat face's rim, with at most a chamfer or a fillet between."""
    side = 1 if wall.kind == "hole" else -1

    def near_end(form: Form) -> float:
        return side * flat.distance_to(form) - form.span[0] / 2

    gap, depth = near_end(wall), wall.size / 2 - radius
    return (
        -SAME_AXIS_MM <= depth <= _LARGEST_CHAMFER * wall.size / 2
        and -SAME_AXIS_MM <= gap <= _FLATTEST_CHAMFER * depth + SAME_AXIS_MM
        and not any(
            near_end(other) < gap - SAME_AXIS_MM and near_end(other) + other.span[0] > SAME_AXIS_MM
            for other in coaxial
            if other.kind == wall.kind and gap > SAME_AXIS_MM
        )
    )

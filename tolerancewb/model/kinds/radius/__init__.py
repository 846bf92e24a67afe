# SPDX-License-Identifier: LGPL-2.1-or-later
"""The radius of a fillet, of an arc of up to half a circle, or of a spherical face."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import ClassVar

import Part

from tolerancewb.engine.decimals import snap
from tolerancewb.engine.errors import DesignationError, ModelError
from tolerancewb.engine.messages import Message, Number
from tolerancewb.engine.pmi.tolerances import Dimension
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.sizes.normalise import normalise
from tolerancewb.engine.sizes.single_limit import SingleLimit, StatedLimits
from tolerancewb.engine.status import Topic
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.handlers import CalloutForm, already_taken
from tolerancewb.model.kinds.dimension import (
    DimensionHandler,
    Measured,
    dimension_properties,
    picked_target,
)
from tolerancewb.model.kinds.size.declared import size_of
from tolerancewb.model.shapes.geometry import Cylinder, Freeform
from tolerancewb.model.shapes.measures import HALF_SHELL_DEGREES, Measure
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.schema import Kind

_PREFIX = re.compile(r"\s*(S?R)(?![A-Za-z])\s*", re.IGNORECASE)
_SIGN = re.compile(r"(?<![0-9] )(?<![A-Za-z0-9])([SC]?R)(?=[^A-Za-z]|max|min|$) ?", re.IGNORECASE)
"""Before the size, or before each of its limits."""
_NO_CLASS = re.compile(r"\s*S?R[\s0-9.,]*(±|\+/?-|max|min)", re.IGNORECASE)
"""A radius that cannot be the start of the class R6 or r6."""


class RadiusHandler(DimensionHandler[Dimension]):
    properties: ClassVar = {
        Kind.RADIUS: dimension_properties("Such as R6 ±0.1. Without a size it follows the model")
    }
    icon = "Radius"
    topic = Topic("radii", Message("Radii"), nouns=(Message("radius"), Message("radii")))
    title = Message("Radius")
    form = CalloutForm.RADIUS
    api_function = "attach_radius"
    examples = "±0.1", "±0.2", "±0.5", "+0.2/0", "max", "min"

    def measure(self, target: Target) -> Measured:
        surface, *others = target.surfaces
        name = Message("Face{} of {}", surface.faces[0], target.part.Label)
        exact_form = surface.outline.face.Surface if isinstance(surface, Freeform) else None
        if isinstance(surface, Cylinder) and not others:
            if surface.is_full or surface.threaded:
                raise ModelError(
                    Message("{} is a whole hole or shaft. Give its diameter the tolerance", name)
                )
            return _arc(surface.diameter / 2)
        if isinstance(exact_form, Part.Toroid) and not others:
            return _arc(exact_form.MinorRadius)
        if isinstance(exact_form, Part.Sphere) and not others:
            radius = snap(exact_form.Radius)
            return _Spherical(radius, Message("SR{} sphere", Number(radius)))
        raise ModelError(
            Message("{} has no radius. Select one fillet, arc or spherical face", name)
        )

    def is_meant(self, faces: Sequence[Face], typed: str) -> bool:
        """A half shell has a diameter too, so there the user says which by typing an R."""
        if not super().is_meant(faces, typed):
            return len(faces) == 1 and bool(_NO_CLASS.match(typed))  # ``measure`` says why not
        surface = picked_target(faces).surfaces[0]
        is_half_shell = isinstance(surface, Cylinder) and surface.wrap_degrees >= HALF_SHELL_DEGREES
        return not is_half_shell or bool(_PREFIX.match(typed))

    def specify(self, measured: Measured, designation: str) -> Dimension:
        prefix, text = "SR" if isinstance(measured, _Spherical) else "R", normalise(designation)
        signs = {sign.upper() for sign in _SIGN.findall(text)}
        if "⌀" in text or not signs <= {"R", prefix}:
            raise DesignationError(
                Message("{!r} is not the radius of the {}", designation, measured.description)
            )
        rest = _SIGN.sub("", text)
        if re.fullmatch(r"[0-9.,]*( ?mm)?", rest):
            raise DesignationError(
                Message("{!r} has no tolerance: write it as R6 ±0.1 or R0.5 max", designation)
            )
        spec = parse_size(rest)
        if spec.tolerance_class or spec.envelope:
            raise DesignationError(
                Message("A radius takes no ISO 286 class and no Ⓔ: write it as R6 ±0.1 or R0.5 max")
            )
        limits = spec.stated(measured.value)
        if isinstance(limits, Limits) and limits.minimum_mm < 0:
            raise DesignationError(Message("{!r} allows a radius below 0", designation))
        return Dimension(limits, prefix)

    def require_compatible(self, model: ToleranceModel, target: Target) -> None:
        if size := target.measure and size_of(model, target.measure):
            raise ModelError(
                Message("{} gives the same face a diameter. Delete one of the two", size.obj.Label)
            )

    def require_size_kept(self, model: ToleranceModel, size: Measure, limits: StatedLimits) -> None:
        for radius in self.on(model, Target.of(size.part, *size.features)):
            raise already_taken(radius.obj, size)

    def implied_limits(self, model: ToleranceModel, size: Measure) -> Limits | None:
        for radius in self.on(model, Target.of(size.part, *size.features)):
            if radius.specification is None:
                raise ModelError(Message("{}: {}", radius.obj.Label, radius.problem))
            own = radius.specification.limits
            if isinstance(own, SingleLimit):
                lack = own.bound.lack(radius.specification)
                raise ModelError(Message("{}: {}", radius.obj.Label, lack))
            return Limits(2 * own.nominal_mm, 2 * own.upper_mm, 2 * own.lower_mm)
        return None


class _Spherical(Measured):
    """A radius that is written with SR."""


def _arc(radius_mm: float) -> Measured:
    radius = snap(radius_mm)
    return Measured(radius, Message("R{} arc", Number(radius)))


HANDLER = RadiusHandler()

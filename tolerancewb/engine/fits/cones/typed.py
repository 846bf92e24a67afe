# SPDX-License-Identifier: LGPL-2.1-or-later
"""Cones and cone fits from designations and plain numbers."""

from __future__ import annotations

from decimal import Decimal

from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.fits.cones.fit import CONSTRUCTION, ConeFit
from tolerancewb.engine.fits.cones.tolerance import ConeSpec, ToleratedCone
from tolerancewb.engine.messages import Message
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.designation import parse_fit


def cone(designation: str, length: float | Decimal) -> ToleratedCone:
    """Return the geometry and the tolerances of a cone such as ``40 H8 1:10 AT7``."""
    return ConeSpec.parse(designation).cone(exact(length, Message("The length")))


def cone_fit(
    designation: str,
    length: float | Decimal,
    min_clearance: float | Decimal | None = None,
    max_clearance: float | Decimal | None = None,
    fixed_by: str = CONSTRUCTION,
    *,
    distance: float | Decimal = 0,
    datum: str = "large",
) -> ConeFit:
    """Return a fit such as ``70 H8/h7 1:50``. Interference is negative clearance.

    ``distance`` is the nominal one between the datum planes, at the ``large`` or ``small`` end.
    """
    spec = ConeSpec.parse(designation)
    taper, sizes = spec.required_taper(), parse_fit(spec.size).fit()
    inner, outer = (
        ToleratedCone(
            side.nominal_mm, exact(length, Message("The length")), taper, side, spec.grade
        )
        for side in (sizes.hole, sizes.shaft)
    )
    gap = inner.diameter_mm - outer.diameter_mm
    if gap and fixed_by != CONSTRUCTION:
        raise ToleranceError(
            Message("Give both cones one diameter, and the distance between their datums")
        )
    requirement = Requirement.between(min_clearance, max_clearance)
    return ConeFit(
        inner, outer, fixed_by, requirement, gap, exact(distance, Message("The distance")), datum
    )


def names_a_fit(designation: str) -> bool:
    """Whether a designation is that of two cones."""
    try:
        parse_fit(ConeSpec.parse(designation).size)
    except ToleranceError:
        return False
    return True

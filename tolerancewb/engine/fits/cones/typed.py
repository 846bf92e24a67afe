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
    """Return the geometry and the tolerances of a cone (GB/T 157-2001, GB/T 11334-2005).

    Args:
        designation: The large diameter in mm and the taper, with a class, an angle grade or both,
            such as ``40 H8 1:10 AT7``.
        length: The cone's length, in mm.

    Returns:
        The cone, with ``small_diameter_mm``, ``axial_deviations_mm`` and its ``grade``.

    >>> found = cone("40 H8 1:10 AT7", 50).to_dict()
    >>> found["small_diameter"], found["angle_tolerance_urad"], found["axial_lower"]
    (35.0, 315.0, -0.39)
    """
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
    """Return the clearance and the axial positions of two cones (GB/T 12360-2005).

    Args:
        designation: The large diameter in mm, the fit and the taper, such as ``70 H8/h7 1:50``.
        length: The length of both cones, in mm.
        min_clearance: The least clearance that is required, in mm. Interference is negative.
        max_clearance: The most clearance that is allowed, in mm.
        fixed_by: ``construction`` if a shoulder sets the position, or ``displacement`` if the cones
            are moved from first contact.
        distance: The nominal distance between the datum planes, in mm.
        datum: The end at which those planes lie: ``large`` or ``small``.

    Returns:
        The fit, with ``clearance_mm``, ``displacement_mm``, ``contact_mm`` and ``final_mm``, each
        as the least and the most.

    >>> found = cone_fit("70 H8/h7 1:50", 80, -0.106, -0.041, "displacement", distance=10)
    >>> [float(end) for end in found.displacement_mm]
    [2.05, 5.3]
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

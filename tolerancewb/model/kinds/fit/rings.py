# SPDX-License-Identifier: LGPL-2.1-or-later
"""Keep a bearing's ring at the deviations that it is bought with."""

from __future__ import annotations

from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.fits.design_cases import DesignCase
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.limits import Limits, deviations_text
from tolerancewb.model.kinds.fit.declared import DeclaredFit, all_fits
from tolerancewb.model.kinds.size.declared import size_of
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.snapshot import ToleranceModel


def seat_kind(fit: DeclaredFit) -> str | None:
    """Return ``shaft`` or ``housing`` for a fit that was chosen as a bearing's seat."""
    try:
        duty = DesignCase.from_text(fit.obj.Duty)
    except ToleranceError:  # which the check reports
        return None
    kind = duty.inputs.get("seat") if duty and duty.topic == "bearing" else None
    return kind if kind in ("shaft", "housing") else None


def require_ring_kept(model: ToleranceModel, found: Measure, limits: Limits) -> None:
    """Refuse other limits for the ring of a seat that was chosen for its load."""
    old = size_of(model, found)
    if old is None or old.limits in (None, limits):
        return
    for fit in all_fits(model):
        kind = seat_kind(fit) if old in (fit.hole, fit.shaft) else None
        if kind and old.limits and old is (fit.hole if kind == "shaft" else fit.shaft):
            own = deviations_text(old.limits.upper_mm, old.limits.lower_mm)
            example = f"{own} / k6" if kind == "shaft" else f"H7 / {own}"
            raise ModelError(
                Message(
                    "As a bearing's ring, {} has {} from ISO 492, and cannot be {}. Keep "
                    "that side, as in {}, or choose the seat again with Choose fit. If it "
                    "is no bearing, empty the Duty of {}",
                    found,
                    own,
                    limits,
                    example,
                    fit.obj.Label,
                )
            )

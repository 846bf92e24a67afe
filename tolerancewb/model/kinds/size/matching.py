# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the matched fit that a stored size belongs to."""

from __future__ import annotations

from contextlib import suppress
from decimal import Decimal
from typing import Any

from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.fits import matched
from tolerancewb.engine.fits.design_cases import DesignCase
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.sizes.specs import FitSpec
from tolerancewb.model.storage import store
from tolerancewb.model.storage.addresses import target_of
from tolerancewb.model.storage.store import Kind


def require_own_sizes(fit: Any) -> None:
    """Refuse a matched fit with a size that another fit relies on: its class no longer holds."""
    for side in ("Hole", "Shaft"):
        size = target_of(fit, side)[0]
        if size is None or size.Document is not fit.Document or _fits_of(size) != [fit]:
            raise ModelError(
                Message(
                    "It is matched, so its {} needs a tolerance in this document that "
                    "serves no other fit",
                    side.lower(),
                )
            )


def _fits_of(size: Any) -> list[Any]:
    return [fit for fit in dict.fromkeys(size.InList) if store.kind_of(fit) is Kind.FIT]


def is_matched(size: Any) -> bool:
    """Whether a stored size is a side of a matched fit, even of a broken one."""
    for fit in _fits_of(size):
        with suppress(ToleranceError):  # the fit itself reports a damaged duty
            duty = DesignCase.from_text(fit.Duty)
            if duty and duty.topic == matched.TOPIC:
                return True
    return False


def matching_of(size: Any, nominal_mm: Decimal) -> matched.MatchedFit | None:
    """Return the matched fit that a stored size is a side of, or refuse one that is broken."""
    for fit in _fits_of(size):
        duty = DesignCase.from_text(fit.Duty)
        if duty and duty.topic == matched.TOPIC:
            require_own_sizes(fit)
            sides = [target_of(fit, side)[0] for side in ("Hole", "Shaft")]
            spec = FitSpec(*(parse_size(side.Designation) for side in sides))
            return matched.match(spec.fit(nominal_mm), duty.inputs)
    return None

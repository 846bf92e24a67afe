# SPDX-License-Identifier: LGPL-2.1-or-later
"""The limits of the sizes that a chain passes, declared or assumed."""

from __future__ import annotations

from decimal import Decimal

from tolerancewb.engine.errors import ModelError, OutOfScopeError
from tolerancewb.engine.fits.clearance import Fit
from tolerancewb.engine.general.lookup import length_limits
from tolerancewb.engine.messages import Length, Message
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.assembly.pairing import Pair
from tolerancewb.model.kinds.part.general import general_of
from tolerancewb.model.kinds.size.declared import DeclaredSize, size_of
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.snapshot import ToleranceModel


def fit_of(model: ToleranceModel, pair: Pair) -> Fit:
    """Return the limits of a hole and the shaft in it."""
    hole, shaft = (limits_of(model, s.instance, s.measure) for s in (pair.inner, pair.outer))
    return Fit(hole, shaft)


def limits_of(model: ToleranceModel, instance: Instance, found: Measure) -> Limits:
    """Return the limits of a size on an occurrence."""
    return size_limits(model, size_of(model, found), instance, instance.label, found.value_mm)


def size_limits(
    model: ToleranceModel,
    size: DeclaredSize | None,
    instance: Instance,
    part: str,
    nominal: Decimal,
) -> Limits:
    """Return what is declared, or else the general tolerance."""
    if size is not None:
        if size.limits is None:
            raise ModelError(Message("{}: {}", size.obj.Label, size.problem))
        return size.limits
    try:
        return length_limits(nominal, general_of(model, instance))
    except OutOfScopeError as error:
        raise ModelError(
            Message("The size of {} on {} has no tolerance. {}", Length(nominal), part, error)
        ) from None

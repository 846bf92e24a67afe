# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a stored fit or chain is required to be."""

from __future__ import annotations

from tolerancewb.engine.requirement import Requirement
from tolerancewb.model.objects import StoredObject
from tolerancewb.model.storage import store


def read_requirement(obj: StoredObject) -> Requirement:
    """Return a stored requirement."""
    return Requirement.between(
        obj.RequiredMinimum.Value if obj.UseMinimum else None,
        obj.RequiredMaximum.Value if obj.UseMaximum else None,
    )


def write_requirement(obj: StoredObject, requirement: Requirement) -> None:
    """Store a requirement."""
    low, high = requirement.minimum_mm, requirement.maximum_mm
    store.update(
        obj,
        UseMinimum=low is not None,
        RequiredMinimum=float(low or 0),
        UseMaximum=high is not None,
        RequiredMaximum=float(high or 0),
    )

# SPDX-License-Identifier: LGPL-2.1-or-later
"""What the verification of a design case takes from a model, and what it returns."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from tolerancewb.engine.messages import Message
from tolerancewb.engine.working import Working


@dataclass(frozen=True)
class Engagement:
    """The sizes of a hole and its shaft as they are assembled in a model."""

    diameter_mm: Decimal
    length_mm: Decimal | None = None
    """``None`` if the shaft does not sit in the hole."""
    hub_outside_mm: Decimal | None = None
    """Where the wall is thinnest. ``None`` if it was not measured, or the model does not tell."""
    shaft_bore_mm: Decimal | None = None
    """Likewise; zero for a solid shaft."""
    thickest_mm: tuple[Decimal, Decimal] | None = None
    """The same two where the walls are thickest."""
    is_interrupted: bool = False
    materials: tuple[Mapping[str, Any], Mapping[str, Any]] = ({}, {})
    """What the materials of the hub and the shaft state, such as ``modulus`` and ``strength``."""


@dataclass(frozen=True)
class Assessment:
    """Whether a fit meets its design case."""

    working: Working
    failures: tuple[Message, ...] = ()

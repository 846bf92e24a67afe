# SPDX-License-Identifier: LGPL-2.1-or-later
"""The content of a dimension's label, wherever it stands."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from tolerancewb.drawing.labels.sizes import BareSize, CalloutSize
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.fits.matched import MatchedFit
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.model.handlers import Callout
from tolerancewb.model.kinds.cone.declared import DeclaredCone
from tolerancewb.model.kinds.size.declared import DeclaredSize
from tolerancewb.model.kinds.size.fits import matching_of
from tolerancewb.model.shapes.measures import Measure

TAPER_SIGN = "⌲"
"""TechDraw's font has this sign, and no triangle."""
SizeKey = tuple[DeclaredSize, ...]
"""The size, or the hole and the shaft, that a dimension stands for."""


@dataclass(frozen=True, eq=False)
class SizeLabel:
    """The tolerances that one dimension states. Their faces were found in the model."""

    sizes: SizeKey
    """One size, or a hole and its shaft."""
    in_assembly: bool = False
    count: int = 1
    """How many equal features or fits it stands for."""
    equals: tuple[DeclaredSize, ...] = ()
    """The other stored sizes among those."""

    @cached_property
    def callout(self) -> Callout | None:
        """Its call-out, if it is an angle or a radius. It then has no ``measure``."""
        return self.sizes[0].callout if isinstance(self.sizes[0], CalloutSize) else None

    @property
    def measure(self) -> Measure:
        """What its first size measures."""
        found = self.sizes[0].measure
        assert found is not None
        return found

    @property
    def value(self) -> Decimal:
        """What its dimension must measure: millimetres, or the degrees of an angle."""
        return self.callout.value or Decimal(0) if self.callout else self.measure.value_mm

    @cached_property
    def matching(self) -> MatchedFit | None:
        """The matched fit that it is, or is a side of. Ask ``is_broken`` first."""
        found = (matching_of(s.obj, s.limits.nominal_mm) for s in self.sizes if s.limits)
        return next(filter(None, found), None)

    @cached_property
    def is_broken(self) -> bool:
        """True if the model gives it no tolerance, or a side of its fit only one limit."""
        if self.callout:
            return not self.callout.text
        if self.bare:
            return bool(self.bare.problem)
        try:
            _ = self.matching
        except ToleranceError:
            return True
        if len(self.sizes) == 2:
            return not all(isinstance(size.limits, Limits) for size in self.sizes)
        return any(size.limits is None for size in self.sizes) and not self.cone_note

    @property
    def bare(self) -> BareSize | None:
        """Its size, if that is drawn for a control and has no tolerance."""
        return self.sizes[0] if isinstance(self.sizes[0], BareSize) else None

    @property
    def is_exact(self) -> bool:
        """Whether it is theoretically exact."""
        return bool(self.bare and self.bare.is_exact)

    @property
    def is_support(self) -> bool:
        """Whether it is there only for a datum or a frame to line up with."""
        return bool(self.bare and not self.bare.is_exact)

    @property
    def has_envelope(self) -> bool:
        """Whether Ⓔ follows it. That is for the part's own views."""
        return self.sizes[0].envelope and not self.in_assembly

    @property
    def is_plain(self) -> bool:
        """Whether its sizes are made to their own limits, rather than broken or matched."""
        return not self.is_broken and self.matching is None

    @property
    def cone_note(self) -> str:
        """What follows the large diameter of a cone: its taper and its angle grade."""
        first = self.sizes[0]
        cone = first.tolerated if isinstance(first, DeclaredCone) else None
        if cone is None:
            return ""
        taper = str(cone.taper).replace("′", "'").replace("″", '"')
        return f"{TAPER_SIGN}{taper} {cone.grade or ''}".strip()

# SPDX-License-Identifier: LGPL-2.1-or-later
"""The picture of tolerance zones."""

from __future__ import annotations

from collections.abc import Sequence

from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.gui.messages import user_convention
from tolerancewb.gui.widgets.pictures import Picture
from tolerancewb.report.diagrams import zone_diagram

_HEIGHT_PX = 190


class ZoneView(Picture):
    """The zone of one size, or those of a hole and a shaft, in the theme's text colour."""

    def __init__(self) -> None:
        super().__init__()
        self.zones: Sequence[Limits] = ()
        self.setFixedHeight(_HEIGHT_PX)

    def show_zones(self, *zones: Limits) -> None:
        """Draw these zones; none leaves the room empty, so that nothing jumps while typing."""
        self.zones = zones
        self.update()

    def svg(self, ink: str) -> str:
        return zone_diagram(self.zones, ink=ink, convention=user_convention()) if self.zones else ""

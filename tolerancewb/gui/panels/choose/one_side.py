# SPDX-License-Identifier: LGPL-2.1-or-later
"""The base of topics that are about one face, although the panel may hold its mate too."""

from __future__ import annotations

from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.gui import macro
from tolerancewb.gui.panels.base import Action
from tolerancewb.gui.panels.choose.page import Page, Picked
from tolerancewb.gui.qt import translate
from tolerancewb.gui.widgets.labels import MissingInputError
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.kinds.size import edits
from tolerancewb.model.shapes.measures import Measure


class OneSidePage(Page):
    """Has a list for hole or shaft, which follows the selected face."""

    def add_side(self) -> None:
        """Add that list."""
        options = {
            "": translate("Tolerance", "As designated"),
            "hole": translate("Tolerance", "Hole"),
            "shaft": translate("Tolerance", "Shaft"),
        }
        self.side = self.choice("side", translate("Tolerance", "Side"), options)

    def fill_in(self, picked: Picked) -> None:
        meant = picked.faces if len(picked.faces) == 1 else [picked.clicked]
        sides = {"hole": picked.hole, "shaft": picked.shaft}
        self.side.offer(next((side for side, f in sides.items() if f and f in meant), ""))

    def target(self, picked: Picked, implied: Side | None = None) -> tuple[Face, Measure] | None:
        """Return the face of the chosen side, or ``None`` while the panel has no faces."""
        if not picked.faces:
            return None
        side = self.side.value() or implied
        if not side and len(picked.faces) == 2:
            raise self.side.missing()
        face = picked.faces[0] if not side else picked.hole if side == Side.HOLE else picked.shaft
        if face is None:
            raise MissingInputError(translate("Tolerance", "Select a face for that side"))
        return face, picked.measures[picked.faces.index(face)]


def attaching(face: Face, size: Limits) -> Action:
    """Return the action that gives a face these limits, unless the model contradicts them."""
    designation = stored_text(size)
    edits.plan_size(edits.measure_faces(face), parse_size(designation))
    return lambda: macro.call("attach", face, designation)


def stored_text(size: Limits) -> str:
    """Write a size as a model stores it: by its ISO class, or else by its deviations."""
    return Limits.__str__(size)

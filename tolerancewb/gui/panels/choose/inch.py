# SPDX-License-Identifier: LGPL-2.1-or-later
"""Inch and millimetre: a toleranced size in the other unit."""

from __future__ import annotations

from tolerancewb.engine.sizes.inch import convert
from tolerancewb.engine.sizes.limits import side_of
from tolerancewb.gui.messages import localised
from tolerancewb.gui.panels.choose.one_side import OneSidePage, attaching
from tolerancewb.gui.panels.choose.page import Answer, Picked
from tolerancewb.gui.qt import translate


class InchPage(OneSidePage):
    """OK gives the selected face the converted limits."""

    @staticmethod
    def title() -> str:
        return translate("Tolerance", "Inch and millimetre")

    def build(self) -> None:
        self.add_side()
        self.designation = self.text("size", translate("Tolerance", "Size"), '1.950" ±.016')
        methods = {
            "A": translate("Tolerance", "A: to the nearest step"),
            "B": translate("Tolerance", "B: within the original limits"),
        }
        self.method = self.choice("method", translate("Tolerance", "Method"), methods)

    def fill_in(self, picked: Picked) -> None:
        self.side.use(bool(picked.faces))
        super().fill_in(picked)

    def answer(self, picked: Picked) -> Answer:
        with self.designation.refusal.guard():
            found = convert(self.designation.value(), self.method.value())
            side = side_of(found.original, self.side.value() or None) if picked.faces else None
        target = self.target(picked, side)
        if target is None:
            return Answer(str(found), found.working)
        face, measure = target
        with self.designation.refusal.guard():
            nominal_mm = found.original.nominal_mm
            nearest = min(measure.choices, key=lambda choice: abs(choice.value_mm - nominal_mm))
            size = found.limits(nearest.value_mm)
            attach = attaching(face, size)
        summary = translate("Tolerance", "{}. OK attaches {} mm").format(
            localised(str(found)), size
        )
        return Answer(summary, found.working, attach=attach)

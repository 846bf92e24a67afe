# SPDX-License-Identifier: LGPL-2.1-or-later
"""Old drawings: an OST designation, with its limits and the nearest ISO class."""

from __future__ import annotations

from functools import partial

from tolerancewb.engine.errors import OutOfScopeError
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.ost import ost_fit, ost_limits
from tolerancewb.engine.sizes.ost_text import read_ost
from tolerancewb.gui import macro
from tolerancewb.gui.messages import localised
from tolerancewb.gui.panels.choose.one_side import OneSidePage, attaching, stored_text
from tolerancewb.gui.panels.choose.page import Answer, Picked
from tolerancewb.gui.qt import translate
from tolerancewb.model.kinds.fit.edits import plan_fit


class OstPage(OneSidePage):
    """OK attaches the old limits as deviations, or the nearest ISO class."""

    @staticmethod
    def title() -> str:
        return translate("Tolerance", "Old drawings (OST)")

    def build(self) -> None:
        self.designation = self.text("size", translate("Tolerance", "OST"), "50А3, 60 А/Х")
        self.add_side()
        options = {
            "ost": translate("Tolerance", "The old limits"),
            "iso": translate("Tolerance", "The nearest ISO class"),
        }
        self.kept = self.choice("attach", translate("Tolerance", "Attach"), options)

    def answer(self, picked: Picked) -> Answer:
        with self.designation.refusal.guard():
            text = self.designation.value()
            is_fit = len(read_ost(text)[1]) == 2
            self.side.use(not is_fit)
            return self._fit(picked, text) if is_fit else self._size(picked, text)

    def _size(self, picked: Picked, text: str) -> Answer:
        side = self.side.value() or None
        target = self.target(picked, read_ost(text)[1][0].side)
        old = ost_limits(text, side, measured_mm=target[1].value_mm if target else None)
        size = old.nearest_iso if self.kept.value() == "iso" else old
        if size is None:
            raise _no_replacement()
        attach = attaching(target[0], size) if target else None
        return Answer(
            _summary(old, stored_text(size), bool(attach)), old.working, [size], attach=attach
        )

    def _fit(self, picked: Picked, text: str) -> Answer:
        old = ost_fit(text, measured_mm=picked.measures[0].value_mm if picked.faces else None)
        fit = old.nearest_iso if self.kept.value() == "iso" else old
        if fit is None:
            raise _no_replacement()
        written = f"{stored_text(fit.hole)} / {stored_text(fit.shaft)}" if fit is old else str(fit)
        attach = None
        if picked.faces:
            faces, (hole, shaft) = picked.both(), picked.measures
            plan_fit(picked.model, hole, shaft, written)
            needed = picked.fit.requirement if picked.fit else Requirement()
            attach = partial(
                macro.call, "attach_fit", *faces, written, needed.minimum_mm, needed.maximum_mm
            )
        return Answer(
            _summary(old, written, bool(attach)), old.working, [fit.hole, fit.shaft], attach=attach
        )


def _summary(old: object, written: str, attaches: bool) -> str:
    if attaches:
        return translate("Tolerance", "{}: OK attaches {}").format(localised(str(old)), written)
    return f"{old} → {written}"


def _no_replacement() -> OutOfScopeError:
    return OutOfScopeError(translate("Tolerance", "No ISO class replaces it: keep the old limits"))

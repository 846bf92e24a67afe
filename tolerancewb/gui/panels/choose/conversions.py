# SPDX-License-Identifier: LGPL-2.1-or-later
"""Choose fit: convert a size in inches, or an OST designation from an old drawing."""

from __future__ import annotations

from tolerancewb import api
from tolerancewb.engine.errors import OutOfScopeError
from tolerancewb.engine.messages import Deviations, Message, verbatim
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.inch import convert
from tolerancewb.engine.sizes.limits import side_of
from tolerancewb.engine.sizes.ost import ost_fit, ost_limits
from tolerancewb.engine.sizes.ost_text import read_ost
from tolerancewb.gui import macro
from tolerancewb.gui.panels.choose.page import (
    Answer,
    OneSidePage,
    PickedFaces,
    attaching,
    stored_text,
)
from tolerancewb.gui.qt import translate
from tolerancewb.model.kinds.fit.edits import plan_fit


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

    def fill_in(self, picked: PickedFaces) -> None:
        self.side.use(bool(picked.faces))
        super().fill_in(picked)

    def answer(self, picked: PickedFaces) -> Answer:
        with self.designation.refusal.guard():
            found = convert(self.designation.value(), self.method.value())
            side = side_of(found.original, self.side.value() or None) if picked.faces else None
        target = self.target(picked, side)
        if target is None:
            return Answer(verbatim(found), found.working)
        face, measure = target
        with self.designation.refusal.guard():
            nominal_mm = found.original.nominal_mm
            nearest = min(measure.choices, key=lambda choice: abs(choice.value_mm - nominal_mm))
            size = found.limits(nearest.value_mm)
            attach = attaching(face, size)
        summary = Message("{}. OK attaches {}", found, Deviations(str(size), bare=False))
        return Answer(summary, found.working, attach=attach)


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

    def answer(self, picked: PickedFaces) -> Answer:
        with self.designation.refusal.guard():
            text = self.designation.value()
            is_fit = len(read_ost(text)[1]) == 2
            self.side.use(not is_fit)
            return self._fit(picked, text) if is_fit else self._size(picked, text)

    def _size(self, picked: PickedFaces, text: str) -> Answer:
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

    def _fit(self, picked: PickedFaces, text: str) -> Answer:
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
            attach = macro.deferred(
                api.attach_fit, *faces, written, needed.minimum_mm, needed.maximum_mm
            )
        return Answer(
            _summary(old, written, bool(attach)), old.working, [fit.hole, fit.shaft], attach=attach
        )


def _summary(old: object, written: str, attaches: bool) -> Message:
    if attaches:
        return Message("{}: OK attaches {}", old, written)
    return Message("{} → {}", old, written)


def _no_replacement() -> OutOfScopeError:
    return OutOfScopeError(Message("No ISO class replaces it: keep the old limits"))

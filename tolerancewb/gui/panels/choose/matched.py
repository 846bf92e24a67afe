# SPDX-License-Identifier: LGPL-2.1-or-later
"""A fit whose second part is made to the measured size of the first."""

from __future__ import annotations

from typing import TypedDict

from tolerancewb import api
from tolerancewb.engine.fits import matched
from tolerancewb.engine.messages import LengthRange, Message, verbatim
from tolerancewb.engine.sizes.designation import parse_fit
from tolerancewb.gui import macro
from tolerancewb.gui.panels.choose.page import Answer, PickedFaces, TopicPage
from tolerancewb.gui.qt import translate
from tolerancewb.model.kinds.fit.design_cases import plan_matched


class _Inputs(TypedDict):
    first: str | None
    first_class: str | None
    measured: float | None
    matched_class: str | None


class MatchedPage(TopicPage):
    """Gives the tolerances for the drawings, and after measuring the limits for the workshop."""

    topic = matched.TOPIC

    @staticmethod
    def title() -> str:
        return translate("Tolerance", "Matched fit")

    def build(self) -> None:
        sides = {
            "": translate("Tolerance", "The one with H or h"),
            "hole": translate("Tolerance", "Hole"),
            "shaft": translate("Tolerance", "Shaft"),
        }
        general = translate("Tolerance", "general tolerance, or H8")
        widest = translate("Tolerance", "the widest, or f7")
        self.designation = self.text("fit", translate("Tolerance", "Fit"), "3000 H6/f6 MF")
        self.first = self.choice("first", translate("Tolerance", "Made first"), sides)
        self.first_class = self.text("first_class", translate("Tolerance", "Its class"), general)
        self.measured = self.number("measured", translate("Tolerance", "It measures"), "mm")
        self.matched_class = self.text(
            "matched_class", translate("Tolerance", "Mate's class"), widest
        )

    def fill_in(self, picked: PickedFaces) -> None:
        fit = picked.fit
        if fit and fit.hole and fit.shaft:
            self.designation.offer(f"{fit.hole.obj.Designation}/{fit.shaft.obj.Designation} MF")
        duty = picked.duty
        stored = duty.inputs if duty and duty.topic == self.topic else {}
        self.offer({key: stored.get(key) for key in ("first_class", "measured", "matched_class")})
        if fit and fit.fit and str(fit.fit.hole.tolerance_class).startswith("H"):
            is_open = str(fit.fit.shaft.tolerance_class).startswith("h")
            self.offer({"first": stored.get("first", "") if is_open else ""})

    def answer(self, picked: PickedFaces) -> Answer:
        text, sides = self.designation.value(), picked.measures
        with self.designation.refusal.guard():
            if len(sides) == 2:
                fit = plan_matched(picked.model, sides[0], sides[1], text).fit
            else:
                fit = parse_fit(matched.without_mark(text)).fit(
                    sides[0].value_mm if sides else None
                )
        inputs = _Inputs(
            first=self.first.value() or None,
            first_class=self.first_class.get(),
            measured=self.measured.get(),
            matched_class=self.matched_class.get(),
        )
        found = matched.match(fit, inputs)
        summary = verbatim(found.designations["assembly"])
        if part := found.matched_part:
            limits = LengthRange(part.minimum_mm, part.maximum_mm)
            summary = Message("{}: make the mate {}", summary, limits)

        def attach() -> None:
            macro.call(api.attach_matched_fit, *picked.both(), text, **inputs)

        return Answer(summary, found.working, attach=attach if sides else None)

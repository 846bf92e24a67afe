# SPDX-License-Identifier: LGPL-2.1-or-later
"""Inspection: acceptance limits, gauges and the verdict on readings."""

from __future__ import annotations

from dataclasses import replace

from tolerancewb.engine.errors import DesignationError, OutOfScopeError, ToleranceError
from tolerancewb.engine.messages import Message, listing, sentences
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.sizes.gauges import limit_gauges
from tolerancewb.engine.sizes.inspection import inspect_size
from tolerancewb.engine.sizes.limits import Limits, side_of
from tolerancewb.engine.sizes.single_limit import StatedLimits
from tolerancewb.engine.status import Status
from tolerancewb.engine.working import Working
from tolerancewb.gui.panels.choose.page import Answer, OneSidePage, PickedFaces
from tolerancewb.gui.qt import translate
from tolerancewb.model.kinds.size.declared import DeclaredSize, size_of
from tolerancewb.model.kinds.size.fits import matching_of


class InspectionPage(OneSidePage):
    """Starts from the tolerance that the face has. It changes nothing."""

    @staticmethod
    def title() -> str:
        return translate("Tolerance", "Inspection and gauges")

    def build(self) -> None:
        self.add_side()
        self.designation = self.text("size", translate("Tolerance", "Size"), "85f7")
        margins = {
            "both": translate("Tolerance", "At both limits (fits)"),
            "mml": translate("Tolerance", "Maximum material (Ⓔ, Cp ≥ 1)"),
            "upper": translate("Tolerance", "Upper limit (skewed sizes)"),
            "lower": translate("Tolerance", "Lower limit (skewed sizes)"),
            "none": translate("Tolerance", "None (no fit, or Cp ≥ 1)"),
        }
        self.margin = self.choice("margin", translate("Tolerance", "Margin"), margins)
        self.uncertainty = self.number("uncertainty", translate("Tolerance", "Uncertainty"), "mm")
        self.measured = self.text("measured", translate("Tolerance", "Measured"), "84.95 84.961")

    def fill_in(self, picked: PickedFaces) -> None:
        super().fill_in(picked)
        self._offer_stored(picked)

    def answer(self, picked: PickedFaces) -> Answer:
        self._offer_stored(picked)  # the side may have changed
        with self.designation.refusal.guard():
            spec = parse_size(self.designation.value())
            target = None
            if spec.nominal_mm is None:  # the model says which size H7 or 24.9/25 is for
                cls = spec.tolerance_class
                target = self.target(picked, cls.side if cls else None)
            size = spec.limits(target[1].value_mm if target else None)
            side = side_of(size, self.side.value() or None)
        found = inspect_size(
            size,
            self.measured.get() or (),
            side=side,
            margin=self.margin.value(),
            uncertainty=self.uncertainty.get(),
        )
        parts = []
        if rejected := sum(not reading.accepted for reading in found.readings):
            parts.append(Message("{} of {} rejected", rejected, len(found.readings)))
        if found.instrument_suits is False:
            parts.append(Message("The instrument is too uncertain"))
        parts.append(Message("Accept {}", found.acceptance_text))
        status = None
        if found.readings or found.instrument_suits is not None:
            status = Status.PASS if found.passed else Status.FAIL
        return Answer(sentences(parts), _with_gauges(found.working, size, side), status=status)

    def _offer_stored(self, picked: PickedFaces) -> None:
        side = self.side.value()
        face = {"hole": picked.hole, "shaft": picked.shaft}.get(side)
        sizes = []
        if face:
            choices = picked.measures[picked.faces.index(face)].choices
            sizes = [size for m in choices if (size := size_of(picked.model, m))]
        limits = _made_to(sizes[0], side) if len(sizes) == 1 else None
        self.designation.offer(str(limits) if limits else None)


def _made_to(size: DeclaredSize, side: str) -> StatedLimits | None:
    """Return a size's limits, if they are known. In a matched fit they are not its class's."""
    if size.limits is None:
        return None
    try:
        matched = matching_of(size.obj, size.limits.nominal_mm)
    except ToleranceError:
        return None
    if matched is None:
        return size.limits
    return matched.first_part if side == matched.first else matched.matched_part


def _with_gauges(working: Working, size: Limits, side: str | None) -> Working:
    """Add the gauges, or the reason why there are none."""
    try:
        gauges = limit_gauges(size, side=side).working
    except (OutOfScopeError, DesignationError) as error:
        missing = Message("No gauges: {}", error.message)
        return replace(working, warnings=(*working.warnings, missing))
    standards = listing([working.standard, gauges.standard])
    return Working(standards, (*working.steps, *gauges.steps), working.warnings)

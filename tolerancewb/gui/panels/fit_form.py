# SPDX-License-Identifier: LGPL-2.1-or-later
"""The rows in which a fit is typed and shown, for the panels that attach one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from tolerancewb.engine.chains.distributions import Distribution
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.fits.clearance import chance_text
from tolerancewb.engine.messages import LengthRange, Message, Number
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.results import FitResult, judge_fit
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.sizes.fit import Fit, FitKind
from tolerancewb.engine.sizes.preferred import recommended_fits
from tolerancewb.engine.sizes.specs import FitSpec
from tolerancewb.engine.status import Status
from tolerancewb.gui.panels.base import InputPanel
from tolerancewb.gui.qt import translate
from tolerancewb.gui.widgets.fields import DesignationField, RequirementField
from tolerancewb.gui.widgets.labels import TextLabel, Verdict
from tolerancewb.gui.widgets.pictures import ZoneView
from tolerancewb.model.kinds.part.thermal import operating_fits
from tolerancewb.model.kinds.size.declared import DeclaredSize, read_distribution, size_of
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.snapshot import ToleranceModel

_USUAL = ("H7", "g6")
_USUAL_WIDTHS = ("N9", "h9")
_USUAL_UNEQUAL = ("+0.1/0", "0/-0.1")
_KEY_FITS = ("D10/h9", "H9/h9", "JS9/h9", "N9/h9", "P9/h9")
_UNEQUAL_FITS = ("+0.1/0 / 0/-0.1", "±0.05 / ±0.05", "±0.1 / ±0.1", "±0.2 / ±0.2")


class FitForm(InputPanel):
    """A designation and a required clearance, with the zones and limits that they give."""

    def add_fit_rows(self) -> None:
        """Add the rows below those that the panel has."""
        self.designation = DesignationField("/".join(_USUAL), self.refresh)
        self.designation.setToolTip(
            translate("Tolerance", "A fit, or deviations in mm. Preferred fits are listed in bold")
        )
        self.required = RequirementField(self.refresh)
        self.required.setToolTip(
            translate("Tolerance", "The clearance that is required. Interference is negative")
        )
        self.zones, self.verdict = ZoneView(), Verdict()
        self.clearance, self.limits, self.warnings = TextLabel(), TextLabel(), TextLabel()
        self.chance, self.operating = TextLabel(), TextLabel()
        self.clearance.setStyleSheet("font-weight: bold")
        self.add_field(translate("Tolerance", "Fit"), self.designation, self.designation.refusal)
        self.add_field(translate("Tolerance", "Required"), self.required, self.required.refusal)
        answers = self.clearance, self.chance, self.limits, self.operating, self.warnings
        for widget in (self.zones, *answers, self.verdict):
            self.rows.addRow(widget)

    def offer_fits(self, model: ToleranceModel, hole: Measure, shaft: Measure) -> None:
        """List the fits that suit two sizes, and fill in what they have or else the usual one."""
        bold: list[str] = []
        if hole.value_mm != shaft.value_mm:
            choices = list(_UNEQUAL_FITS)
        elif hole.is_diameter:
            fits = recommended_fits(hole.value_mm)
            choices = [fit.designation for fit in fits]
            bold = [fit.designation for fit in fits if fit.rank == "preferred"]
        else:
            choices = list(_KEY_FITS)
        text = designation_of(size_of(model, hole), size_of(model, shaft), (hole, shaft))
        self.designation.offer(text, choices, bold)

    def clear_preview(self) -> None:
        super().clear_preview()
        self.zones.show_zones()

    def show_fits(
        self,
        fits: Sequence[Fit],
        model: ToleranceModel | None = None,
        mates: Sequence[tuple[Measure, Measure]] = (),
    ) -> Requirement:
        """Draw the first fit, give the clearance of each size, and return the requirement.

        With each fit's hole and shaft, their distributions and temperatures count too.
        """
        placed = list(zip(fits, mates, strict=False))
        first, fits = fits[0], list(dict.fromkeys(fits))
        self.zones.show_zones(first.hole, first.shaft)
        if len(fits) == 1:
            self.clearance.say(first.summary)
            self.limits.say(
                Message("Hole {}", first.hole.summary), Message("Shaft {}", first.shaft.summary)
            )
        else:
            self.clearance.say(*(Message("{}: {}", fit, fit.summary) for fit in fits))
        warnings = (text for fit in fits for text in fit.hole.warnings + fit.shaft.warnings)
        self.warnings.say(*dict.fromkeys(warnings))
        required = self.required.value()
        if model is None:
            results = [judge_fit("", "", "", fit, required) for fit in fits]
        else:
            results = [_judged(model, fit, sides, required) for fit, sides in placed]
        if len(fits) == 1:
            self._show_service(results)
        worst = next((r for r in results if r.status is not Status.PASS), results[0])
        if required or worst.status is Status.BROKEN:
            self.verdict.judge(worst.status, worst.message)
        return required

    def _show_service(self, results: Sequence[FitResult]) -> None:
        chances = (
            Message("Chance of clearance {}", chance_text(result.clearance_chance or 0))
            for result in results
            if result.fit and result.fit.kind is FitKind.TRANSITION
        )
        self.chance.say(*dict.fromkeys(chances))
        states = (
            Message(
                "Clearance at {} °C: {}",
                Number(state.temperature),
                LengthRange(*state.shown_clearances_mm),
            )
            for result in results
            for state in result.operating
        )
        self.operating.say(*dict.fromkeys(states))


def _judged(
    model: ToleranceModel, fit: Fit, sides: tuple[Measure, Measure], required: Requirement
) -> FitResult:
    try:
        sizes = map(partial(size_of, model), sides)
        hole, shaft = (read_distribution(size.obj) if size else Distribution() for size in sizes)
        operating = operating_fits(model, *sides, fit)
        return judge_fit("", "", "", fit, required, operating, (hole, shaft))
    except ToleranceError as error:
        return FitResult("", "", "", None, required, Status.BROKEN, error.message)


def designation_of(
    hole: DeclaredSize | None, shaft: DeclaredSize | None, measured: Sequence[Measure] = ()
) -> str:
    """Write the fit that two stored sizes make, with the usual tolerance for a missing one."""
    measured = measured or [size.measure for size in (hole, shaft) if size and size.measure]
    unequal = len({side.value_mm for side in measured}) > 1
    is_round = all(side.is_diameter for side in measured)
    usual = _USUAL_UNEQUAL if unequal else _USUAL if is_round else _USUAL_WIDTHS
    try:
        specs = [
            parse_size(size.obj.Designation if size else text)
            for size, text in zip((hole, shaft), usual, strict=True)
        ]
    except ToleranceError:
        return ""
    if unequal and (any(s.nominal_mm for s in specs) or all(s.tolerance_class for s in specs)):
        # One stated size, or two bare classes, would be read as one size for both sides.
        specs = [
            spec if spec.bounds_mm or spec.nominal_mm else replace(spec, nominal_mm=side.value_mm)
            for spec, side in zip(specs, measured, strict=True)
        ]
    return str(FitSpec(*specs))

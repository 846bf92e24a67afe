# SPDX-License-Identifier: LGPL-2.1-or-later
"""What an inspector measures: numbered characteristics with their limits."""

from __future__ import annotations

from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from tolerancewb.engine import texts
from tolerancewb.engine.convention import plain
from tolerancewb.engine.fits.cones.tolerance import ToleratedCone
from tolerancewb.engine.fits.matched import MatchedFit
from tolerancewb.engine.geometric.frames import GeometricTolerance, Modifier
from tolerancewb.engine.geometric.roughness import Roughness
from tolerancewb.engine.messages import (
    NOTHING,
    Deviations,
    Length,
    Message,
    Number,
    sentences,
)
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.limits import as_float
from tolerancewb.engine.sizes.single_limit import StatedLimits
from tolerancewb.engine.sizes.specs import with_envelope
from tolerancewb.engine.status import Status

HEADINGS = (
    *(Message("No."), Message("Part"), Message("Feature"), Message("Requirement")),
    *(Message("Minimum"), Message("Maximum"), Message("Unit"), Message("Note")),
)


@dataclass(frozen=True)
class InspectionItem:
    """One row of an inspection sheet. Without any limit, ``note`` says why."""

    number: str
    """Such as ``7``, ``A7``, or for a cone ``7a`` and ``7b``, whose balloon has ``7``."""
    name: str
    """The label of the stored object."""
    part: str
    feature: Message
    text: str = ""
    minimum: Decimal | None = None
    maximum: Decimal | None = None
    unit: str = "mm"
    note: Message = NOTHING
    has_bonus: bool = False
    """Whether a value above the maximum may still pass, by Ⓜ or Ⓛ."""
    status: Status = Status.PASS
    """``BROKEN`` if the model gives it no limits that can be trusted."""

    @property
    def limit_texts(self) -> tuple[str, str]:
        """The minimum and the maximum with equally many decimals; empty where there is none."""
        low, high = self.minimum, self.maximum
        if low is None or high is None:
            return "" if low is None else plain(low), "" if high is None else plain(high)
        first, _, second = texts.between(low, high).partition(" … ")
        return first, second

    @property
    def cells(self) -> tuple[str, ...]:
        """Its texts under ``HEADINGS``."""
        said = self.number, self.part, self.feature, self.text
        return *said, *self.limit_texts, self.unit, self.note

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        ends = {"minimum": self.minimum, "maximum": self.maximum}
        return {
            "number": self.number,
            "name": self.name,
            "part": self.part,
            "feature": self.feature,
            "text": self.text,
            **{key: None if end is None else as_float(end) for key, end in ends.items()},
            "unit": self.unit,
            "bonus": self.has_bonus,
            "status": self.status.value,
            "note": self.note,
        }

    def as_broken(self, problem: Message) -> InspectionItem:
        """Return it without limits, and with the reason."""
        return replace(
            self, unit="", note=Message("Do not inspect. {}", problem), status=Status.BROKEN
        )

    def as_size(self, limits: StatedLimits, prefix: str, envelope: bool = False) -> InspectionItem:
        """Return it for a diameter or a distance."""
        return replace(
            self,
            text=with_envelope(f"{prefix}{limits}", envelope),
            minimum=limits.minimum_mm,
            maximum=limits.maximum_mm,
            note=Message("Its form must also fit the maximum material size")
            if envelope
            else NOTHING,
        )

    def as_matched(self, fit: MatchedFit, side: Side, prefix: str) -> InspectionItem:
        """Return it for a side of a matched fit, which is not made to the fit's own classes."""
        if side is fit.first:
            limits = fit.first_part
            note = Message("Record the size: the {} is matched to it", fit.second)
            rest = NOTHING if limits else Message("The general tolerance applies")
        else:
            limits, deviations = (
                fit.matched_part,
                Deviations("/".join(fit.deviations.deviation_texts())),
            )
            note = Message("{} from the measured size of its {}", deviations, fit.first)
            rest = NOTHING
            if limits:
                rest = Message(
                    "These limits hold only for {}", Length(limits.nominal_mm, bare=True)
                )
        item = self.as_size(limits, prefix) if limits else self
        text = prefix + fit.designations[side.value]
        return replace(item, text=text, note=sentences([note, rest]))

    def as_cone(self, cone: ToleratedCone) -> list[InspectionItem]:
        """Return it for a cone's large diameter and for its angle, as far as they have limits."""
        found = []
        if cone.limits:
            item = replace(self.as_size(cone.limits, "⌀"), note=Message("At the large end"))
            found.append(replace(item, number=f"{self.number}a"))
        if cone.grade:
            zone, zero = cone.grade.microradians(cone.length_mm), Decimal(0)
            ends = {"+": (zero, zone), "-": (-zone, zero), "±": (-zone / 2, zone / 2)}
            low, high = ends.get(cone.grade.sign, (None, None))
            note = Message("Deviation of the cone angle")
            if not cone.grade.sign:
                rest = Message("The zone is {} wide, but its side is not stated", Number(zone))
                note = sentences([note, rest])
            item = replace(self, text=f"{cone.taper} {cone.grade}", unit="µrad", note=note)
            found.append(replace(item, number=f"{self.number}b", minimum=low, maximum=high))
        return found

    def as_frame(self, frame: GeometricTolerance) -> InspectionItem:
        """Return it for a feature control frame."""
        notes = []
        if frame.modifier is Modifier.MAXIMUM:
            notes.append(Message("Add the bonus: the size's distance from maximum material"))
        elif frame.modifier:
            notes.append(Message("Add the bonus: the size's distance from least material"))
        if any(datum.modifier for datum in frame.datums):
            notes.append(Message("The datum may shift within its own tolerance"))
        if frame.per_length_mm:
            notes.append(Message("On any {}", Length(frame.per_length_mm)))
        item = replace(self, text=str(frame), maximum=frame.value_mm, note=sentences(notes))
        return replace(item, has_bonus=frame.modifier is not None)

    def as_roughness(self, roughness: Roughness) -> InspectionItem:
        """Return it for a roughness."""
        return replace(self, text=str(roughness), maximum=roughness.value_um, unit="µm")

# SPDX-License-Identifier: LGPL-2.1-or-later
"""The tab for a feature control frame."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from tolerancewb import api
from tolerancewb.drawing.symbols.bodies import frames_body
from tolerancewb.engine.convention import plain
from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.geometric.characteristics import Family, Need
from tolerancewb.engine.geometric.conformance import virtual_size
from tolerancewb.engine.geometric.features import SuitableCharacteristic
from tolerancewb.engine.geometric.frames import DatumReference, GeometricTolerance
from tolerancewb.engine.geometric.grades import grades_of
from tolerancewb.engine.messages import Length, Message, capitalised, sentences, verbatim
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.gui import macro
from tolerancewb.gui.messages import user_convention
from tolerancewb.gui.panels.geometric.cells import ChoiceBox, DatumCell, ModifierChoice, datums_for
from tolerancewb.gui.panels.geometric.page import ControlDraft, ControlTab
from tolerancewb.gui.qt import QtWidgets, lay_out, translate
from tolerancewb.gui.widgets.fields import length_mm
from tolerancewb.gui.widgets.labels import MissingInputError, Refusal, TextLabel
from tolerancewb.gui.widgets.pictures import characteristic_icon
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.kinds.frame.edits import completed
from tolerancewb.model.kinds.geometric.controls import Control, controls_of, stored_frame
from tolerancewb.model.kinds.geometric.rules import characteristics_for, review
from tolerancewb.model.kinds.geometric.values import by_grade
from tolerancewb.model.kinds.size.declared import size_of
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.store import Kind

_USUAL_KEYS = {
    "plane": "flatness",
    "hole": "position",
    "shaft": "cylindricity",
    "slot": "symmetry",
    "tab": "symmetry",
    "freeform face": "surface profile",
    "inner cone": "circular run-out",
    "outer cone": "circular run-out",
}
_ANY_WIDTH_MM = Decimal("0.0001")  # so narrow that no other frame contains it


class FrameTab(ControlTab):
    """Each field offers what suits the feature and the fields above it."""

    kind, repeats = Kind.FRAME, True

    def __init__(self, changed: Callable[[], object]) -> None:
        super().__init__(
            translate("Tolerance", "Frame"),
            translate("Tolerance", "Opposite wall"),
            Message("Select a face, or both walls of a slot or a tab"),
        )
        self.characteristic, self.grade = ChoiceBox(changed), ChoiceBox(changed)
        self.grade.setToolTip(
            translate("Tolerance", "Takes the zone's width from the standard's table")
        )
        self.characteristic.setToolTip(translate("Tolerance", "What the frame controls"))
        self.diameter, self.value = QtWidgets.QCheckBox("⌀"), QtWidgets.QLineEdit()
        self.value.setToolTip(
            translate("Tolerance", "The zone's width in mm, optionally for each length")
        )
        self.modifier, self.basis, self.material = ModifierChoice(changed), TextLabel(), TextLabel()
        self.value_refusal, self.faults = Refusal(), Refusal()
        labels = (
            translate("Tolerance", "Datum"),
            translate("Tolerance", "Second datum"),
            translate("Tolerance", "Third datum"),
        )
        self.datums = [DatumCell(label, changed) for label in labels]
        self._wants_diameter: bool | None = None
        self.value.setPlaceholderText("0.05, 0.05/100")
        self.value.textEdited.connect(lambda _: self._typed(changed))
        self.diameter.setToolTip(translate("Tolerance", "The zone is a cylinder"))
        self.diameter.clicked.connect(lambda: self._ticked(changed))
        zone = QtWidgets.QWidget()
        lay_out(zone, self.diameter, self.value, self.modifier).setStretch(1, 1)
        self.rows.addRow(translate("Tolerance", "Characteristic"), self.characteristic)
        self.rows.addRow(translate("Tolerance", "Zone, mm"), zone)
        self.rows.addRow(translate("Tolerance", "Grade"), self.grade)
        self.rows.addRow(self.value_refusal)
        for cell in self.datums:
            self.rows.addRow(cell.label, cell)
        for widget in (self.faults, self.picture, self.basis, self.material, self.notes):
            self.rows.addRow(widget)

    def load(self, control: Control) -> None:
        super().load(control)
        if frame := self._stored:
            self.characteristic.wanted = frame.characteristic.name
            self.value.setText(_width(frame))
            self.modifier.wanted = frame.modifier.value if frame.modifier else ""
            self._wants_diameter = frame.is_diameter
            for cell, datum in zip(self.datums, (*frame.datums, None, None, None), strict=False):
                cell.load(datum)

    def preview(self, model: ToleranceModel, targets: Sequence[Target]) -> list[ControlDraft]:
        offer = self._offer_characteristics(targets[0])
        self._offer_zone(targets[0], offer)
        self._offer_datums(model, targets[0], offer)
        with self.value_refusal.guard():
            frame = self._frame(targets[0])
        self.picture.show_figure(frames_body([frame], len(targets), ".").figure)
        reviews = [review(model, target, frame) for target in targets]
        with self.faults.guard():
            if faults := next((each.faults for each in reviews if each.faults), ()):
                raise ModelError(sentences(faults))
        self.material.say(*_material_lines(model, targets, frame))
        advice = dict.fromkeys(text for each in reviews for text in each.advice)
        self.notes.say(*(Message("{}.", text) for text in advice))
        rivals = (controls_of(model).rivals(target, Kind.FRAME, frame) for target in targets)
        return [
            ControlDraft(
                target,
                str(frame),
                lambda faces: _attach(frame, *faces),
                next(iter(found), None),
                lambda faces: _attach(frame, faces),
            )
            for target, found in zip(targets, rivals, strict=True)
        ]

    @property
    def _stored(self) -> GeometricTolerance | None:
        """What is being edited stays on offer, so that its faults are shown, not mended unasked."""
        return stored_frame(self.edited.obj) if self.edited else None

    def _offer_characteristics(self, target: Target) -> SuitableCharacteristic:
        found = {offer.characteristic.name: offer for offer in characteristics_for(target)}
        if self._stored:
            what = self._stored.characteristic
            found.setdefault(what.name, SuitableCharacteristic(what, False, False))
        box, ink = self.characteristic, self.palette().text().color().name()
        convention = user_convention()
        texts = {
            name: capitalised(verbatim(each.characteristic)).shown(convention)
            for name, each in found.items()
        }
        box.offer(texts, _USUAL_KEYS.get(target.kind, ""))
        for index, name in enumerate(found):
            box.setItemIcon(index, characteristic_icon(name, ink))
        return found[box.value()]

    def _offer_zone(self, target: Target, offer: SuitableCharacteristic) -> None:
        what = offer.characteristic
        self.modifier.allow(offer.may_have_modifier)
        sample = GeometricTolerance.of(what.name, _ANY_WIDTH_MM, modifier=self.modifier.value())
        is_forced = what.diameter is Need.ALWAYS
        is_round = completed(target, sample, self._wants_diameter)[1].is_diameter
        self.diameter.setChecked(is_forced or (offer.may_be_diameter and is_round))
        self.diameter.setVisible(offer.may_be_diameter)
        self.diameter.setEnabled(not is_forced)
        grades = {str(grade): str(grade) for grade in grades_of(what.name)}
        self.grade.offer({"": translate("Tolerance", "None"), **grades})
        for widget in (self.grade, self.rows.labelForField(self.grade)):
            widget.setVisible(bool(grades))

    def _offer_datums(
        self, model: ToleranceModel, target: Target, offer: SuitableCharacteristic
    ) -> None:
        what = offer.characteristic
        left = {} if what.datum is Need.NEVER else datums_for(model, target)
        if self._stored and what.datum is not Need.NEVER:
            for datum in self._stored.datums:
                left.setdefault("-".join(datum.letters), [])
        sample = GeometricTolerance(what, _ANY_WIDTH_MM, self.diameter.isChecked())
        suited = (name for name in left if _suits(model, target, sample, name))
        default = next(suited, "") if what.datum is Need.ALWAYS else ""
        for cell in self.datums:
            cell.offer({name: name for name in left}, default)
            chosen = cell.letters.value()
            features = left.get(chosen) or []
            has_size = bool(features) and all(each.size for each in features)
            cell.modifier.allow(has_size and what.family is not Family.RUNOUT)
            used, default = set(chosen.split("-")), ""
            left = {k: v for k, v in left.items() if chosen and used.isdisjoint(k.split("-"))}

    def _frame(self, target: Target) -> GeometricTolerance:
        name = self.characteristic.value()
        if grade := self.grade.value():
            self.value.clear()
            zone = by_grade(target, name, grade)
            self.value.setText(plain(zone.value_mm))
            size = zone.working.steps[0]
            self.basis.say(
                Message("{}, {}. {} {}.", zone.working.standard, zone.basis, size.label, size.value)
            )
        elif self.grade.wanted:  # the value is that of another characteristic's grade
            self.value.clear()
        text = self.value.text().strip()
        if not text:
            raise MissingInputError(Message("Type the width of the zone"))
        with suppress(ToleranceError):
            text = plain(length_mm(text))
        datums = filter(None, (cell.value() for cell in self.datums))
        frame = GeometricTolerance.of(name, text, datums, self.modifier.value())
        return replace(frame, is_diameter=frame.is_diameter or self.diameter.isChecked())

    def _typed(self, changed: Callable[[], object]) -> None:
        self.grade.wanted = None
        changed()

    def _ticked(self, changed: Callable[[], object]) -> None:
        self._wants_diameter = self.diameter.isChecked()
        changed()


def _suits(model: ToleranceModel, target: Target, frame: GeometricTolerance, datum: str) -> bool:
    return not review(model, target, replace(frame, datums=(DatumReference.read(datum),))).faults


def _width(frame: GeometricTolerance) -> str:
    return replace(frame, is_diameter=False, modifier=None).zone


def _attach(
    frame: GeometricTolerance, face: Face | list[Face], opposite: Face | None = None
) -> None:
    macro.call(
        api.attach_geometric,
        face,
        frame.characteristic.name,
        _width(frame),
        datums=[str(datum) for datum in frame.datums],
        modifier=frame.modifier.value if frame.modifier else None,
        diameter=frame.is_diameter,
        opposite=opposite,
    )


def _material_lines(
    model: ToleranceModel, targets: Sequence[Target], frame: GeometricTolerance
) -> list[Message]:
    found = targets[0].size
    size, *others = (size_of(model, each.size) if each.size else None for each in targets)
    if not (frame.modifier and found and found.side and size and isinstance(size.limits, Limits)):
        return []
    boundary_mm = virtual_size(size.limits, found.side, frame.value_mm, frame.modifier)
    bonus_mm = size.limits.tolerance_mm
    lines = [
        Message("Virtual size {}{}", found.prefix, Length(boundary_mm)),
        Message(
            "Bonus up to {}, for a zone of {}", Length(bonus_mm), Length(frame.value_mm + bonus_mm)
        ),
    ]
    if any(not other or other.limits != size.limits for other in others):
        lines.append(Message("That is for this hole: others lack its limits."))
    return lines

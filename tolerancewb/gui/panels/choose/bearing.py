# SPDX-License-Identifier: LGPL-2.1-or-later
"""Choose fit: the seats of a rolling bearing."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, TypedDict

from tolerancewb import api
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.fits.bearings import design_case
from tolerancewb.engine.fits.bearings.seats import RINGS, BearingSeats, bearing_seats
from tolerancewb.engine.fits.bearings.service import THRUST, Service
from tolerancewb.engine.messages import Length, Message, verbatim
from tolerancewb.gui import macro
from tolerancewb.gui.messages import localised
from tolerancewb.gui.panels.base import Action
from tolerancewb.gui.panels.choose.page import Answer, PickedFaces, TopicPage
from tolerancewb.gui.qt import QtWidgets, translate
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.kinds.fit import bearings
from tolerancewb.model.kinds.frame.seats import plan_finish

_WORDS = ("bearing", "precision", "inner", "outer", "level", "sliding", "sleeve")
_FLAGS = ("shock", "split", "large_radial")


class _Options(TypedDict, total=False):
    both: bool
    finish: bool


class BearingPage(TopicPage):
    """Tells the bearing from its seat, and offers the other ring's seat too."""

    topic = design_case.TOPIC

    @staticmethod
    def title() -> str:
        return translate("Tolerance", "Bearing seat")

    def build(self) -> None:
        self.seat = self.choice("seat", translate("Tolerance", "Ring"), {})
        self.both = self.choice("both", translate("Tolerance", "Other ring"), {})
        self.both.use(False)
        self.diameters = {
            "shaft": self.number("bore", translate("Tolerance", "Bore d"), "mm"),
            "housing": self.number("outside", translate("Tolerance", "Outside D"), "mm"),
        }
        for key, (label, options) in _choices().items():
            self.choice(key, label, options)
            if key == "level":
                self.number("load", translate("Tolerance", "Load Pr"), "N")
                self.number("rating", translate("Tolerance", "Rating Cr"), "N")
        hint = translate("Tolerance", "as the standard gives")
        self.text("shaft_class", translate("Tolerance", "Shaft class"), hint)
        self.text("housing_class", translate("Tolerance", "Housing class"), hint)
        self.finish = QtWidgets.QCheckBox(translate("Tolerance", "Attach form and roughness too"))
        self.finish.setToolTip(
            translate("Tolerance", "Also give the seats the form and finish that they need")
        )
        self.finish.toggled.connect(lambda _: self.changed())
        self.rows.addRow(self.finish)

    def fill_in(self, picked: PickedFaces) -> None:
        if not (picked.hole and picked.shaft):
            if picked.joint:
                size = picked.joint.diameter_mm
                self.offer(
                    {"bore": None, "outside": None, "outside" if picked.hole else "bore": size}
                )
            return
        hole, shaft = (side.part.Label for side in picked.measures)
        self.seat.set_options(
            {
                "": translate("Tolerance", "Which is the bearing?"),
                "shaft": localised(Message("Inner ring of {}", hole)),
                "housing": localised(Message("Outer ring of {}", shaft)),
            }
        )
        self.seat.offer(bearings.likely_seat(picked.model, *picked.both()))
        if picked.duty and picked.duty.topic == self.topic:
            stored = design_case.read(picked.duty.inputs)[1].to_dict()
            self.offer({key: "yes" if value is True else value for key, value in stored.items()})

    def answer(self, picked: PickedFaces) -> Answer:
        is_mounted = len(picked.faces) == 2
        self.seat.use(is_mounted)
        self.finish.setVisible(is_mounted)
        self._show_what_applies()
        if not is_mounted:
            self.both.use(False)
            for kind in RINGS:
                self.entries[f"{kind}_class"].use(True)
            sizes = self.values("bore", "outside", "shaft_class", "housing_class")
            if not sizes:
                raise self.entries["bore"].missing()
            return _answer(bearing_seats(**sizes, **self._conditions()))
        faces = self._ring_and_seat(picked)
        with self.seat.refusal.guard():
            bearing = bearings.find_bearing(picked.model, *faces)
        both = self._show_bearing(bearing)
        conditions = self._conditions()
        service, classes = Service.read(conditions), self.values("shaft_class", "housing_class")
        wanted: dict[str, str | None] = {kind: classes.get(f"{kind}_class") for kind in RINGS}
        plan = bearings.plan_seats(picked.model, bearing, service, wanted, both)
        finish = self.finish.isChecked()
        options = _Options()  # only what is ticked goes into a macro
        if both:
            options["both"] = True
        if finish:
            options["finish"] = True
        attach = macro.deferred(
            api.attach_bearing_seat,
            *faces,
            **options,
            shaft_class=wanted["shaft"],
            housing_class=wanted["housing"],
            **conditions,
        )
        found = _answer(plan.result, attach, bearing.picked.kind)
        notes = plan_finish(picked.model, plan).notes if finish else []
        working = replace(found.working, warnings=(*notes, *found.working.warnings))
        return replace(found, working=working)

    def _ring_and_seat(self, picked: PickedFaces) -> tuple[Face, Face]:
        hole, shaft = picked.both()
        if not self.seat.value():
            with self.seat.refusal.guard():
                raise ModelError(Message("Choose the bearing's ring"))
        return (hole, shaft) if self.seat.value() == "shaft" else (shaft, hole)

    def _show_bearing(self, bearing: bearings.Bearing) -> bool:
        """Show its sizes and its other seat, and return whether that is to be attached too."""
        names = ", ".join(dict.fromkeys(other.seat.part.Label for other in bearing.others))
        self.both.use(bool(names))
        self.both.set_options(
            {
                "yes": localised(Message("Also its seat in {}", names)),
                "": translate("Tolerance", "Leave it"),
            }
        )
        both = bool(names and self.both.value())
        for kind, entry in self.diameters.items():
            was_blocked = entry.editor.blockSignals(True)
            entry.offer(size := bearing.diameters_mm[kind])
            entry.editor.blockSignals(was_blocked)
            if entry.get() not in (None, float(size)):
                with entry.refusal.guard():
                    raise ModelError(Message("The bearing measures {}", Length(size)))
            self.entries[f"{kind}_class"].use(both or kind == bearing.picked.kind)
        return both

    def _show_what_applies(self) -> None:
        is_thrust = self.entries["bearing"].get() in THRUST
        for key in ("level", "shock", "split", "sliding", "sleeve"):
            self.entries[key].use(not is_thrust)
        self.entries["large_radial"].use(is_thrust)
        for key in ("load", "rating"):
            self.entries[key].use(not (is_thrust or self.entries["level"].get()))

    def _conditions(self) -> dict[str, Any]:
        forces = self.values("load", "rating")
        for key in ("load", "rating"):
            if self.entries[key].is_in_use and key not in forces:
                raise self.entries[key].missing()
        chosen = {key: word for key, word in self.values(*_WORDS, *_FLAGS).items() if word}
        return {**forces, **{key: key in _FLAGS or word for key, word in chosen.items()}}


def _answer(found: BearingSeats, attach: Action | None = None, shown: str = "shaft") -> Answer:
    seat = getattr(found, shown) or found.seats[0]
    zones = (seat.fit.hole, seat.fit.shaft) if seat.fit else (seat.limits,) if seat.limits else ()
    return Answer(verbatim(found), found.working, zones, attach=attach)


def _choices() -> dict[str, tuple[str, dict[str, str]]]:
    rotating = {"rotating": translate("Tolerance", "Rotating load")}
    loads = {
        "stationary": translate("Tolerance", "Stationary load"),
        **rotating,
        "oscillating": translate("Tolerance", "Oscillating load"),
        "axial_only": translate("Tolerance", "Axial load only"),
    }
    yes_no = {"": translate("Tolerance", "No"), "yes": translate("Tolerance", "Yes")}
    types = {
        "deep_groove_ball": translate("Tolerance", "Deep groove ball"),
        "self_aligning_ball": translate("Tolerance", "Self-aligning ball"),
        "angular_contact_ball": translate("Tolerance", "Angular contact ball"),
        "cylindrical_roller": translate("Tolerance", "Cylindrical roller"),
        "tapered_roller": translate("Tolerance", "Tapered roller"),
        "spherical_roller": translate("Tolerance", "Spherical roller"),
        "ball_thrust": translate("Tolerance", "Ball thrust"),
        "angular_contact_thrust": translate("Tolerance", "Angular contact thrust"),
        "cylindrical_roller_thrust": translate("Tolerance", "Cylindrical roller thrust"),
        "tapered_roller_thrust": translate("Tolerance", "Tapered roller thrust"),
        "spherical_roller_thrust": translate("Tolerance", "Spherical roller thrust"),
    }
    levels = {
        "": translate("Tolerance", "From Pr/Cr"),
        "light": translate("Tolerance", "Light"),
        "normal": translate("Tolerance", "Normal"),
        "heavy": translate("Tolerance", "Heavy"),
    }
    sliding = {
        "": translate("Tolerance", "Neither ring"),
        "inner": translate("Tolerance", "Inner ring"),
        "outer": translate("Tolerance", "Outer ring"),
    }
    sleeves = {
        "": translate("Tolerance", "None"),
        "adapter": translate("Tolerance", "Adapter sleeve"),
        "withdrawal": translate("Tolerance", "Withdrawal sleeve"),
    }
    precisions = {"normal": translate("Tolerance", "Class normal"), "6": "6", "6X": "6X"}
    return {
        "bearing": (translate("Tolerance", "Type"), types),
        "precision": (translate("Tolerance", "Precision"), precisions),
        "level": (translate("Tolerance", "Load level"), levels),
        "inner": (translate("Tolerance", "Inner ring"), {**rotating, **loads}),
        "outer": (translate("Tolerance", "Outer ring"), loads),
        "shock": (translate("Tolerance", "Shocks"), yes_no),
        "large_radial": (translate("Tolerance", "Large radial load"), yes_no),
        "sliding": (translate("Tolerance", "Must slide"), sliding),
        "split": (translate("Tolerance", "Split housing"), yes_no),
        "sleeve": (translate("Tolerance", "Sleeve"), sleeves),
    }

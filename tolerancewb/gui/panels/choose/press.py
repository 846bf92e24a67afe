# SPDX-License-Identifier: LGPL-2.1-or-later
"""Choose fit: the interference fit for a load, on a cylinder or on a cone."""

from __future__ import annotations

from tolerancewb import api
from tolerancewb.engine.convention import plain
from tolerancewb.engine.fits.assessment import Engagement
from tolerancewb.engine.fits.press.conical import FRICTION, SAFETY, conical_press_fit
from tolerancewb.engine.fits.press.cylindrical import press_fit
from tolerancewb.engine.fits.press.design_case import with_materials
from tolerancewb.engine.fits.press.inputs import CONICAL, CYLINDRICAL, PARTS, WORDS
from tolerancewb.engine.messages import Message
from tolerancewb.gui import macro
from tolerancewb.gui.messages import localised
from tolerancewb.gui.panels.choose.loaded import LoadedPage, material_names
from tolerancewb.gui.panels.choose.page import Answer, PickedFaces
from tolerancewb.gui.qt import translate
from tolerancewb.model.kinds.fit import design_cases


class PressPage(LoadedPage):
    """With both faces, only what differs from the model is stored; the rest follows the model."""

    topic = "press"

    @staticmethod
    def title() -> str:
        return translate("Tolerance", "Interference fit")

    def add_sizes(self) -> None:
        self.diameter = self.number("diameter", translate("Tolerance", "Diameter"), "mm")

    def add_more(self) -> None:
        ways = {
            "dry": translate("Tolerance", "Pressed dry"),
            "lubricated": translate("Tolerance", "Pressed with oil"),
            "shrunk": translate("Tolerance", "Shrunk"),
        }
        self.choice("assembly", translate("Tolerance", "Assembly"), ways)
        super().add_more()
        self.number("hub_expansion", translate("Tolerance", "Hub α"), "10⁻⁶/K")
        self.number("shaft_expansion", translate("Tolerance", "Shaft α"), "10⁻⁶/K")
        self.number("heating_gap", translate("Tolerance", "Gap when hot"), "mm")
        self.hint("safety", 1)
        self.hint("heating_gap", "0.0015·d")
        for key in ("friction", "hub_expansion", "shaft_expansion"):
            self.hint(key, translate("Tolerance", "from the table"))

    def fill_in(self, picked: PickedFaces) -> None:
        joint, is_pair = _joint(picked), len(picked.faces) == 2
        self.diameter.editor.setEnabled(not is_pair)
        if is_pair and joint:
            self.diameter.editor.setText(plain(joint.diameter_mm))
        for part, card in zip(PARTS, joint.materials if joint else ({}, {}), strict=True):
            names = material_names()
            as_modelled = Message("Model: {}", names[card.get("material", "steel")])
            self.materials[part].set_options(
                {"": localised(as_modelled), **names} if card else names
            )
        duty, stored = picked.duty, {}
        if duty and duty.topic == self.topic and picked.fit and (fit := picked.fit.fit):
            classes = fit.hole.tolerance_class, fit.shaft.tolerance_class
            named = "{}/{}".format(*classes) if all(classes) else str(fit)
            stored = {**duty.inputs, "designation": named}
        self.offer({**dict.fromkeys(self.entries), **_sizes(joint), **stored})

    def answer(self, picked: PickedFaces) -> Answer:
        given, joint, named = self.given(CYLINDRICAL), _joint(picked), self.designation.get()
        if joint is None or len(picked.faces) < 2:
            self.hint_constants(given)
            with self.beside_fields():
                return self.verdict(press_fit(self.diameter.value(), named, **given))
        implied = {**_sizes(joint), **{key: WORDS[key][0] for key in ("assembly", "basis")}}
        for part, card in zip(PARTS, joint.materials, strict=True):
            implied[f"{part}_material"] = None if card else "steel"
        duty = picked.duty
        kept = duty.inputs if duty and duty.topic == self.topic else {}
        options = {
            **{key: value for key, value in kept.items() if key not in self.entries},
            **{key: value for key, value in given.items() if value != implied.get(key)},
        }
        self.hint_constants(with_materials({**options, **given}, joint))
        with self.beside_fields():
            hole, shaft = picked.measures
            found = design_cases.plan_press_fit(picked.model, hole, shaft, named, options)
        attach = macro.deferred(api.attach_press_fit, *picked.both(), named, **options)
        return self.verdict(found, attach)


def _joint(picked: PickedFaces) -> Engagement | None:
    if len(picked.faces) == 2:
        return design_cases.pressed_joint(picked.model, *picked.measures)
    return picked.joint


def _sizes(joint: Engagement | None) -> dict[str, float | str | None]:
    if joint is None:
        return {}
    sizes = {
        "diameter": joint.diameter_mm,
        "length": joint.length_mm,
        "hub_outside": joint.hub_outside_mm,
        "shaft_bore": joint.shaft_bore_mm,
    }
    return {key: float(size) for key, size in sizes.items() if size is not None}


class ConicalPressPage(LoadedPage):
    """It calculates, and stores nothing."""

    @staticmethod
    def title() -> str:
        return translate("Tolerance", "Conical interference fit")

    def add_sizes(self) -> None:
        self.diameter = self.number("diameter", translate("Tolerance", "Large ⌀"), "mm")
        self.taper = self.text("taper", translate("Tolerance", "Taper"), "1:50")

    def add_more(self) -> None:
        self.number("sleeve_diameter", translate("Tolerance", "Sleeve bore ⌀"), "mm")
        self.sleeve_fit = self.text("sleeve_fit", translate("Tolerance", "Sleeve's fit"), "G7/h7")
        super().add_more()
        self.hint("friction", FRICTION)
        self.hint("safety", SAFETY)

    def answer(self, picked: PickedFaces) -> Answer:
        given = self.given(CONICAL)
        self.hint_constants(given)
        cone = self.diameter.value(), self.taper.value(), self.designation.get()
        with self.beside_fields():
            return self.verdict(conical_press_fit(*cone, sleeve_fit=self.sleeve_fit.get(), **given))

# SPDX-License-Identifier: LGPL-2.1-or-later
"""The tolerance of a cone, or the fit of two."""

from __future__ import annotations

from tolerancewb import api
from tolerancewb.engine.fits.cones import typed
from tolerancewb.engine.fits.cones.fit import CONSTRUCTION, DISPLACEMENT, ConeFit
from tolerancewb.engine.fits.cones.tapers import parse_taper
from tolerancewb.engine.fits.cones.tolerance import ConeSpec, ToleratedCone
from tolerancewb.engine.messages import verbatim
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.status import Status
from tolerancewb.gui import macro
from tolerancewb.gui.panels.base import Action
from tolerancewb.gui.panels.choose.page import Answer, PickedFaces, TopicPage
from tolerancewb.gui.qt import translate
from tolerancewb.model.kinds.cone import edits
from tolerancewb.model.kinds.cone_fit.edits import fit_between, measure_cones, plan_cone_fit
from tolerancewb.model.storage.store import read_requirement

_TAPER_VOCABULARY = "1:10, 30°, Morse 3"


class ConePage(TopicPage):
    """One conical face gets a tolerance, and two get a fit. Without faces it only calculates."""

    topic = "cone"

    @staticmethod
    def title() -> str:
        return translate("Tolerance", "Cone or cone fit")

    def build(self) -> None:
        self.diameter = self.number("diameter", translate("Tolerance", "Large diameter"), "mm")
        self.length = self.number("length", translate("Tolerance", "Length"), "mm")
        self.taper = self.text("taper", translate("Tolerance", "Taper"), _TAPER_VOCABULARY)
        self.tolerance = self.text(
            "tolerance", translate("Tolerance", "Tolerance"), "H8 AT7, H8/h7"
        )
        ways = {
            CONSTRUCTION: translate("Tolerance", "Construction"),
            DISPLACEMENT: translate("Tolerance", "Displacement"),
        }
        self.fixed_by = self.choice("fixed_by", translate("Tolerance", "Fixed by"), ways)
        self.least = self.number("least", translate("Tolerance", "Least clearance"), "mm")
        self.most = self.number("most", translate("Tolerance", "Most clearance"), "mm")
        for entry in (self.least, self.most):
            entry.editor.setPlaceholderText(translate("Tolerance", "negative: interference"))

    def fill_in(self, picked: PickedFaces) -> None:
        faces = picked.faces
        for entry in (self.diameter, self.length, self.taper):
            entry.editor.setReadOnly(bool(faces))
        for key in ("fixed_by", "least", "most"):
            self.entries[key].use(len(faces) != 1)
        if not faces:
            return
        places = measure_cones(*faces) if faces[1:] else (edits.measure_cone(faces[0]),)
        first, stored = places[0], [edits.declared_on(picked.model, place) for place in places]
        self.diameter.editor.setText(f"{first.diameter_mm.normalize():f}")
        self.length.editor.setText(f"{min(place.length_mm for place in places).normalize():f}")
        self.taper.editor.setText(str(first.taper))
        if len(places) == 1:
            usual = "H8" if first.cone.side is Side.HOLE else "h7"
            self.tolerance.offer(stored[0].obj.Designation if stored[0] else usual)
            return
        sizes = [ConeSpec.parse(cone.obj.Designation).size if cone else "" for cone in stored]
        inner, outer = sizes[0] or "H8", sizes[1] or "h7"
        self.tolerance.offer(f"{inner} / {outer}" if " " in inner + outer else f"{inner}/{outer}")
        if fit := fit_between(picked.model, *places):
            old = read_requirement(fit.obj)
            self.offer(
                {"fixed_by": fit.obj.FixedBy, "least": old.minimum_mm, "most": old.maximum_mm}
            )

    def answer(self, picked: PickedFaces) -> Answer:
        faces = picked.faces
        if not faces:
            return self._calculated()
        if len(faces) == 1:
            place, text = edits.measure_cone(faces[0]), self.tolerance.value()
            with self.tolerance.refusal.guard():
                plan = edits.plan_cone(place, ConeSpec.parse(text))
            return _of_cone(plan.tolerated, macro.deferred(api.attach_cone, faces[0], text))
        cones, text = measure_cones(*faces), self.tolerance.value()
        low, high, way = self.least.get(), self.most.get(), self.fixed_by.value()
        fit = plan_cone_fit(picked.model, cones, text, Requirement.between(low, high), way).fit
        attach = macro.deferred(
            api.attach_cone_fit,
            *picked.both(),
            text,
            min_clearance=low,
            max_clearance=high,
            fixed_by=way,
        )
        return _of_fit(fit, attach)

    def _calculated(self) -> Answer:
        diameter, length, written = self.diameter.value(), self.length.value(), self.taper.value()
        with self.taper.refusal.guard():
            taper = parse_taper(written)
        text = f"{diameter:.10g} {self.tolerance.get() or ''} {taper}"
        if not typed.names_a_fit(text):
            return _of_cone(typed.cone(text, length))
        required = self.least.get(), self.most.get()
        return _of_fit(typed.cone_fit(text, length, *required, self.fixed_by.value()))


def _of_cone(cone: ToleratedCone, attach: Action | None = None) -> Answer:
    return Answer(verbatim(cone), cone.working, [cone.limits] if cone.limits else [], attach=attach)


def _of_fit(fit: ConeFit, attach: Action | None = None) -> Answer:
    is_judged = fit.requirement and fit.fixed_by == CONSTRUCTION
    status = (Status.FAIL if fit.failure else Status.PASS) if is_judged else None
    zones = [] if fit.gap_mm or fit.displacement_mm else [fit.sizes.hole, fit.sizes.shaft]
    if fit.inner.diameter_mm != fit.outer.diameter_mm:
        zones = []
    return Answer(fit.failure or fit.summary, fit.working, zones, status, attach)

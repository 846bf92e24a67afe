# SPDX-License-Identifier: LGPL-2.1-or-later
"""A fit between two stored cones."""

from __future__ import annotations

from typing import ClassVar

from tolerancewb.engine.fits.cones.fit import ConeFit, ConeResult
from tolerancewb.engine.status import CONE_FITS
from tolerancewb.model.handlers import Highlight, KindHandler, Scope
from tolerancewb.model.kinds.cone_fit.declared import DeclaredConeFit, all_cone_fits
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.schema import INPUT, REQUIREMENT, STATE, Kind, pointer


class ConeFitHandler(KindHandler[DeclaredConeFit]):
    properties: ClassVar = {
        Kind.CONE_FIT: [
            *STATE,
            *REQUIREMENT,
            *pointer("Hole", "LinkGlobal", "The tolerance of the inner cone"),
            *pointer("Shaft", "LinkGlobal", "The tolerance of the outer cone"),
            ("FixedBy", "String", INPUT, "construction or displacement"),
        ],
    }
    icon = "ConeFit"
    scope = Scope.PARTS
    topic = CONE_FITS
    follows_its_sides = True

    def read(self, model: ToleranceModel) -> list[DeclaredConeFit]:
        return all_cone_fits(model)

    def judge(self, model: ToleranceModel, declared: DeclaredConeFit) -> ConeResult:
        return declared.result

    def show(self, model: ToleranceModel, declared: DeclaredConeFit) -> None:
        found = declared.result.found
        if found:
            store.relabel(declared.obj, str(found), ", ".join(declared.result.parts))
        low, high = found.clearance_mm if isinstance(found, ConeFit) else (0, 0)
        store.update(declared.obj, Minimum=float(low), Maximum=float(high))

    def highlights(self, model: ToleranceModel, declared: DeclaredConeFit) -> list[Highlight]:
        sides = filter(None, (declared.inner, declared.outer))
        return [each for side in sides for each in side.highlight()]


HANDLER = ConeFitHandler()

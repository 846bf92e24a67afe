# SPDX-License-Identifier: LGPL-2.1-or-later
"""The position tolerance of bolt holes, and the fastener of two parts' holes."""

from __future__ import annotations

from tolerancewb import api
from tolerancewb.engine.geometric.clearance_holes import fastener_position
from tolerancewb.engine.geometric.conformance import STANDARD
from tolerancewb.engine.geometric.fasteners import Fastener
from tolerancewb.engine.working import Working
from tolerancewb.gui import macro
from tolerancewb.gui.panels.choose.page import Answer, PickedFaces, TopicPage
from tolerancewb.gui.qt import translate
from tolerancewb.model.ends import picked_ends
from tolerancewb.model.kinds.bolt_pattern import edits
from tolerancewb.model.kinds.size.declared import size_of


class BoltsPage(TopicPage):
    """With two holes it judges their pattern; otherwise it gives the tolerance that assembles."""

    topic = "bolts"

    @staticmethod
    def title() -> str:
        return translate("Tolerance", "Bolt pattern")

    def build(self) -> None:
        kinds = {
            "floating": translate("Tolerance", "Floating: clear of both holes"),
            "fixed": translate("Tolerance", "Fixed in the second hole"),
        }
        self.fastener = self.text("fastener", translate("Tolerance", "Fastener"), "M6, 6m6")
        self.kind = self.choice("kind", translate("Tolerance", "Seat"), kinds)
        self.hole = self.text("hole", translate("Tolerance", "Clearance hole"), "6.6 H13")

    def fill_in(self, picked: PickedFaces) -> None:
        self.hole.use(len(picked.faces) < 2)
        if len(picked.faces) == 2:
            ends = picked_ends(picked.model, *picked.both())
            first, second = (getattr(end.feature, "diameter", 0) for end in ends)
            found = edits.stored_bolts(picked.model, ends)
            old = found.obj if found else None
            is_fixed = old.Fixed if old else second < first
            self.kind.offer("fixed" if is_fixed else "floating")
            self.fastener.offer(old.Designation if old else None)
        elif picked.faces:
            size = size_of(picked.model, picked.measures[0])
            self.hole.offer(str(size.limits) if size and size.limits else None)

    def answer(self, picked: PickedFaces) -> Answer:
        text, fixed = self.fastener.value(), self.kind.value() == "fixed"
        with self.fastener.refusal.guard():
            Fastener.read(text)
        if len(picked.faces) < 2:
            hole = self.hole.value()
            with self.hole.refusal.guard():
                found = fastener_position(text, hole, fixed=fixed)
            return Answer(found.summary, found.working)
        result = edits.plan_bolts(picked.model, *picked.both(), text, fixed).result

        working = result.working or Working(STANDARD, ())

        def attach() -> None:
            macro.call(api.add_bolt_pattern, *picked.both(), text, fixed=fixed)

        return Answer(
            result.message or result.summary,
            Working(working.standard, working.steps, (*result.assumptions, *working.warnings)),
            status=result.status,
            attach=attach,
        )

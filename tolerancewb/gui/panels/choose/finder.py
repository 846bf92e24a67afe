# SPDX-License-Identifier: LGPL-2.1-or-later
"""The fits for a clearance or a purpose, and the class of a size."""

from __future__ import annotations

from dataclasses import replace

from tolerancewb import api
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.fits.finder import FoundFits, classes_of, find_fit
from tolerancewb.engine.messages import LengthRange, Message, listing
from tolerancewb.engine.sizes.identify import find_class
from tolerancewb.engine.status import Status
from tolerancewb.gui import macro
from tolerancewb.gui.messages import localised, user_convention
from tolerancewb.gui.panels.choose.page import Answer, PickedFaces, TopicPage
from tolerancewb.gui.qt import translate
from tolerancewb.gui.widgets.labels import MissingInputError
from tolerancewb.gui.widgets.table import CompactTable
from tolerancewb.model.kinds.fit.edits import plan_fit


class FinderPage(TopicPage):
    """Lists the candidates. OK attaches the one that is marked, with the requirement."""

    @staticmethod
    def title() -> str:
        return translate("Tolerance", "Fit finder")

    def build(self) -> None:
        modes = {
            "clearance": translate("Tolerance", "Fit for a clearance"),
            "interference": translate("Tolerance", "Fit for an interference"),
            "class": translate("Tolerance", "Class of a size"),
        }
        purposes = {
            "": translate("Tolerance", "Any"),
            "running": translate("Tolerance", "Running"),
            "sliding": translate("Tolerance", "Sliding"),
            "locating": translate("Tolerance", "Locating"),
            "press": translate("Tolerance", "Press"),
        }
        bases = {"hole": translate("Tolerance", "Hole"), "shaft": translate("Tolerance", "Shaft")}
        self.mode = self.choice("mode", translate("Tolerance", "Find"), modes)
        self.nominal = self.number("size", translate("Tolerance", "Size"), "mm")
        self.least = self.number("least", translate("Tolerance", "At least"), "mm")
        self.most = self.number("most", translate("Tolerance", "At most"), "mm")
        self.purpose = self.choice("purpose", translate("Tolerance", "Purpose"), purposes)
        self.basis = self.choice("basis", translate("Tolerance", "Basis"), bases)
        self.typed = self.text("typed", translate("Tolerance", "Size"), "52 +0.03/0")
        self.table = CompactTable(
            [
                translate("Tolerance", "Fit"),
                localised(Message("Clearance, {}", user_convention().unit.value)),
                translate("Tolerance", "Rank"),
            ]
        )
        self.table.on_pick(self._pick)
        self.rows.addRow(self.table)
        self._listed: FoundFits | None = None
        self._chosen = ""

    def fill_in(self, picked: PickedFaces) -> None:
        self.offer({"size": picked.measures[0].value_mm if picked.faces else None})
        fit = picked.fit
        required = fit.requirement if fit and self.mode.value() == "clearance" else None
        self.least.offer(required.minimum_mm if required else None)
        self.most.offer(required.maximum_mm if required else None)
        if fit and fit.fit and not self._chosen:
            self._chosen = classes_of(fit.fit)
            self.basis.offer("hole" if self._chosen.startswith("H") else "shaft")

    def answer(self, picked: PickedFaces) -> Answer:
        is_reverse = self.mode.value() == "class"
        for entry in (self.nominal, self.least, self.most, self.purpose, self.basis):
            entry.use(not is_reverse)
        self.typed.use(is_reverse)
        found = None
        try:
            if is_reverse:
                return self._class(picked)
            found = self._search()
        finally:
            self._list(found)
        if not found.fits:
            raise ToleranceError(found.message)
        names = [classes_of(fit) for fit in found.fits]
        row = names.index(self._chosen) if self._chosen in names else 0
        self.table.blockSignals(True)
        self.table.setCurrentIndex(self.table.model().index(row, 0))
        self.table.blockSignals(False)
        fit = found.fits[row]
        answer = Answer(Message("{}: {}", fit, fit.summary), found.working, (fit.hole, fit.shaft))
        if not picked.faces:
            return answer
        if len(picked.faces) == 1:
            return replace(answer, attach=picked.both)
        with self.nominal.refusal.guard():  # the size must be the model's
            hole, shaft = picked.measures
            plan_fit(picked.model, hole, shaft, str(fit))
        low, high = found.requirement.minimum_mm, found.requirement.maximum_mm
        attach = macro.deferred(
            api.attach_fit, *picked.both(), names[row], low, high, clear_duty=True
        )
        return replace(answer, attach=attach)

    def _search(self) -> FoundFits:
        size, ends = self.nominal.value(), (self.least.get(), self.most.get())
        purpose, is_tight = self.purpose.value() or None, self.mode.value() == "interference"
        if ends == (None, None) and not purpose:
            raise MissingInputError(Message("Give a range, or choose a purpose"))
        return find_fit(
            size,
            clearance=None if is_tight else ends,
            interference=ends if is_tight else None,
            basis=self.basis.value(),
            purpose=purpose,
        )

    def _class(self, picked: PickedFaces) -> Answer:
        text = self.typed.value()
        side = picked.measures[0].side if len(picked.faces) == 1 else None
        with self.typed.refusal.guard():
            found = find_class(text, side)
        if not found.exact:
            none = Message("{} is no ISO 286 class", found.size)
            return Answer(none, found.working, (found.size,), Status.FAIL)
        return Answer(listing(found.exact), found.working, found.exact[:1])

    def _list(self, found: FoundFits | None) -> None:
        """Fill the table, but not again for a click in it."""
        self.table.setVisible(bool(found and found.fits))
        if found is None or found == self._listed:
            return
        self._listed = found
        ranks = {
            "preferred": translate("Tolerance", "preferred"),
            "common": translate("Tolerance", "common"),
        }
        self.table.empty()
        convention = user_convention()
        for fit, rank in zip(found.fits, found.ranks, strict=True):
            clearance = LengthRange(fit.min_clearance_mm, fit.max_clearance_mm, bare=True)
            self.table.add_row(classes_of(fit), clearance.shown(convention), ranks.get(rank, ""))
        self.table.fit_rows()

    def _pick(self, row: int) -> None:
        if self._listed:
            self._chosen = classes_of(self._listed.fits[row])
            self.changed()

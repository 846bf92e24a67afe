# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find fits: every hole and shaft that go together, and one fit for many of them."""

from __future__ import annotations

from contextlib import suppress
from typing import cast

from tolerancewb import api
from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.status import Status
from tolerancewb.gui import macro
from tolerancewb.gui.messages import localised
from tolerancewb.gui.panels.base import Action, ResultPanel
from tolerancewb.gui.panels.fit_form import FitForm
from tolerancewb.gui.panels.pair_list import PairList
from tolerancewb.gui.panels.pair_marks import PairMarks
from tolerancewb.gui.qt import QtWidgets, translate
from tolerancewb.gui.selection import highlight, selected_paths
from tolerancewb.gui.widgets.labels import MissingInputError, Refusal, Verdict
from tolerancewb.gui.widgets.progress import showing_progress
from tolerancewb.model.assembly.instances import is_leaf
from tolerancewb.model.assembly.pairing import NearMiss, Pair
from tolerancewb.model.kinds.fit.declared import fit_of
from tolerancewb.model.kinds.fit.edits import measure_pair, plan_fits
from tolerancewb.model.objects import Document, DocumentObject
from tolerancewb.model.progress import Cancelled
from tolerancewb.model.shapes.failures import failed_parts
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.snapshot import ToleranceModel


class FindFitsPanel(FitForm, ResultPanel):
    """Stays open after each assignment, so that a whole assembly is worked through in one go."""

    def __init__(self, doc: Document) -> None:
        super().__init__(doc, translate("Tolerance", "Find fits"), "FindFits")
        self.model = ToleranceModel(doc)
        self._measured: dict[Pair, tuple[Measure, Measure]] = {}
        self.pairs, self.pair_refusal = PairList(self._picked), Refusal()
        self.state, self._marks = Verdict(), PairMarks(doc)
        self.assign_button = QtWidgets.QPushButton()
        self.assign_button.clicked.connect(lambda: self.accept())
        self.bought_button = QtWidgets.QPushButton(
            translate("Tolerance", "Treat selected part as one bought part")
        )
        self.bought_button.setToolTip(
            translate(
                "Tolerance",
                "Select a bearing or the like in the tree. Its solids then count as one part",
            )
        )
        self.bought_button.clicked.connect(lambda: self._treat_as_bought())
        self.bought_refusal = Refusal()
        for widget in (self.pairs, self.bought_button, self.bought_refusal, self.pair_refusal):
            self.rows.addRow(widget)
        self.add_fit_rows()
        self.rows.insertRow(0, self.state)
        row, _ = cast("tuple[int, object]", self.rows.getWidgetPosition(self.zones))
        self.rows.insertRow(row, self.assign_button)
        self._trouble: list[Message] = []

    def reload(self) -> None:
        self.model, self._measured = ToleranceModel(self.doc), {}
        failed = failed_parts(self.doc)
        self._trouble = [Message("{}: {}", part.object, part.message) for part in failed]
        with self.filling():
            self.pairs.show_pairs(self.model)
            self._offer()
        self._marks.show(self.pairs.chosen())
        self.refresh()

    def release(self) -> None:
        self._marks.show([])
        super().release()

    def clear_preview(self) -> None:
        super().clear_preview()
        self.assign_button.setEnabled(False)
        self.assign_button.setText(translate("Tolerance", "Assign"))
        if self._trouble:
            self.state.judge(Status.BROKEN, *self._trouble)

    def preview(self) -> Action:
        with self.pair_refusal.guard():
            pairs = self._chosen()
            mates = list(map(self._measure, pairs))
        with self.designation.refusal.guard():
            text = self.designation.value()
            plans = plan_fits(self.model, mates, text)
        required = self.show_fits([plan.fit for plan in plans])
        self.assign_button.setEnabled(True)
        if len(pairs) > 1:
            self.assign_button.setText(localised(Message("Assign to {} pairs", len(pairs))))
        return lambda: _assign(pairs, text, required)

    def accept(self) -> bool:
        action = self.refresh()
        if action is not None:
            with suppress(ToleranceError), self.refusal.guard():
                self._change(action)
        return False

    def _change(self, action: Action) -> None:
        """Change the document, and list it afresh."""
        try:
            with showing_progress(self.form.windowTitle()):
                with self.filling():
                    action()
                self.reload()
        except Cancelled:
            self.reject()  # what it shows may be out of date

    def _chosen(self) -> list[Pair]:
        pairs = self.pairs.chosen()
        if not self.pairs.topLevelItemCount():
            raise MissingInputError(Message("No shaft was found in a hole"))
        if not pairs:
            raise MissingInputError(Message("Pick a group, or single pairs with Ctrl or Shift"))
        for pair in pairs:
            if isinstance(pair, NearMiss):
                shaft, hole = (seat.instance.label for seat in (pair.outer, pair.inner))
                raise ModelError(Message("{} does not mate with {}: {}", shaft, hole, pair.reason))
        return pairs

    def _measure(self, pair: Pair) -> tuple[Measure, Measure]:
        if pair not in self._measured:
            self._measured[pair] = measure_pair(pair)
        return self._measured[pair]

    def _picked(self) -> None:
        seats = (seat for pair in self.pairs.chosen() for seat in (pair.inner, pair.outer))
        highlight(dict.fromkeys(face for seat in seats for face in seat.faces))
        self._marks.show(self.pairs.chosen())
        with self.filling():
            self._offer()
        self.refresh()

    def _offer(self) -> None:
        with suppress(ToleranceError):
            mates = list(map(self._measure, self._chosen()))
            fits = [fit_of(self.model, *sides) for sides in mates]
            first = next((index for index, fit in enumerate(fits) if fit), 0)
            self.offer_fits(self.model, *mates[first])
            old = fits[first]
            self.required.offer(old.requirement if old else Requirement())

    def _treat_as_bought(self) -> None:
        with suppress(ToleranceError), self.bought_refusal.guard():
            part = _selected_part(self.doc)
            self._change(macro.deferred(api.treat_as_one_part, part))


def _assign(pairs: list[Pair], text: str, required: Requirement) -> None:
    faces, low, high = [(p.hole, p.shaft) for p in pairs], required.minimum_mm, required.maximum_mm
    macro.call(api.attach_fits, faces, text, min_clearance=low, max_clearance=high)


def _selected_part(doc: Document) -> DocumentObject:
    """Return the one part or container that is selected, or whose faces are."""
    trails = (root.getSubObjectList(path) for root, path in selected_paths(doc.Name))
    found = {next(filter(is_leaf, trail), trail[-1]) for trail in trails}
    if len(found) != 1:
        raise MissingInputError(
            Message("Select one part, or the container of its pieces, in the tree")
        )
    return found.pop()

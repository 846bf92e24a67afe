# SPDX-License-Identifier: LGPL-2.1-or-later
"""Annotate: choose what goes on a drawing, put it there, and say what has no place on it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

import FreeCADGui

from tolerancewb import api
from tolerancewb.drawing import compat, insets
from tolerancewb.drawing.annotation import Outcome, annotate, page_and_views, show_balloons
from tolerancewb.drawing.labels import styles
from tolerancewb.drawing.objects import DrawPage, pages_in
from tolerancewb.drawing.sheets import automatic
from tolerancewb.drawing.stored.pages import find_table, has_balloons, language_of
from tolerancewb.engine.convention import DEFAULT
from tolerancewb.engine.messages import NOTHING, Message
from tolerancewb.engine.status import Finding
from tolerancewb.gui import macro
from tolerancewb.gui.messages import localised
from tolerancewb.gui.panels.base import Action, InputPanel, ResultPanel
from tolerancewb.gui.preferences import style_boxes
from tolerancewb.gui.qt import QtCore, QtWidgets, translate
from tolerancewb.gui.selection import selected_drawings
from tolerancewb.gui.widgets.fields import LanguageField
from tolerancewb.gui.widgets.labels import MissingInputError, TextLabel
from tolerancewb.model.handlers import handlers
from tolerancewb.model.kinds.stack_up.stored import CHAIN_KINDS
from tolerancewb.model.objects import Document, DocumentObject, StoredObject
from tolerancewb.model.progress import tick
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store

_LEGIBLE_SHARE, _OFFERED_SHARE = 0.7, 0.8  # 0.7 of 3.5 mm letters is about 2.5 mm


@dataclass
class _AnnotationSummary:
    counts: list[tuple[str, int]] = field(default_factory=list)
    unshown: list[Finding] = field(default_factory=list)
    notices: list[Finding] = field(default_factory=list)


class AnnotatePanel(InputPanel):
    """Annotates the selected pages and views, or a page of a list, or makes the first pages."""

    def __init__(self, doc: Document) -> None:
        super().__init__(doc, translate("Tolerance", "Annotate"), "Annotate")
        chosen = selected_drawings()
        self._choices: list[list[DocumentObject]] = [
            [page] for page in pages_in(doc) if [page] != chosen
        ]
        self._choices[:0] = [chosen] if chosen else []
        self.target, self.plan, self._done = (
            QtWidgets.QComboBox(),
            TextLabel(),
            _AnnotationSummary(),
        )
        self.target.setToolTip(translate("Tolerance", "Where the annotations go"))
        self.target.addItems([", ".join(obj.Label for obj in each) for each in self._choices])
        if self._choices:
            self.rows.addRow(translate("Tolerance", "Page or view"), self.target)
        self.rows.addRow(self.plan)
        self.style, self.fit_style = style_boxes()
        self.rows.addRow(translate("Tolerance", "Sizes"), self.style)
        self.rows.addRow(translate("Tolerance", "Fits"), self.fit_style)
        self._own_language = DEFAULT.language
        self.language = LanguageField(self._own_language)
        self.language.setToolTip(translate("Tolerance", "That of the notes and tables on the page"))
        self.rows.addRow(translate("Tolerance", "Language"), self.language)
        self._offer_larger_deviations()
        self.fit_table = QtWidgets.QCheckBox(translate("Tolerance", "Fit table"))
        self.fit_table.setToolTip(
            translate("Tolerance", "List each class on the page with its deviations")
        )
        self.chains = {
            chain: QtWidgets.QCheckBox(
                localised(Message("Diagram of {}", chain.Label)).replace("&", "&&")
            )
            for chain in store.stored(doc, *CHAIN_KINDS)
        }
        for box in self.chains.values():
            box.setToolTip(translate("Tolerance", "Draw the stack-up's loop on the page"))
        self._boxes: dict[StoredObject | None, QtWidgets.QCheckBox] = {None: self.fit_table}
        self._boxes.update(self.chains.items())
        self._ticked_for: list[DrawPage] = []
        self._were_on: list[StoredObject | None] = []
        for box in self._boxes.values():
            self.rows.addRow(box)
        self.balloons = QtWidgets.QCheckBox(translate("Tolerance", "Inspection balloons"))
        self.balloons.setToolTip(
            translate("Tolerance", "Number the annotations as the report's inspection sheet does")
        )
        self.rows.addRow(self.balloons)
        self.target.activated.connect(lambda _: self.refresh())

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        if obj in self.chains or any(obj in each for each in self._choices):
            self.reject()

    def preview(self) -> Action:
        is_small = compat.deviation_share() < _LEGIBLE_SHARE
        warning = Message("TechDraw is set to print deviations too small to read.")
        self.small_print.say(warning if is_small else NOTHING)
        self.enlarge.setVisible(is_small)
        targets = self._choices[self.target.currentIndex()] if self._choices else []
        pages = _pages_for(targets)
        if pages != self._ticked_for:
            self._ticked_for = pages
            self._were_on = [c for c in self._boxes if all(find_table(p, c) for p in pages)]
            for chain, box in self._boxes.items():
                box.setChecked(chain in self._were_on)
            self.balloons.setChecked(any(map(has_balloons, pages)))
            self._own_language = language_of(pages[0])
            self.language.set_code(self._own_language)
        if not targets:
            model = ToleranceModel(self.doc)
            if not any(each.read(model) for each in handlers() if each.is_inspected):
                raise MissingInputError(
                    Message("This document has no page, and no tolerance to draw")
                )
            self.plan.say(
                Message(
                    "This document has no page yet. OK makes pages with the views that its "
                    "tolerances need."
                )
            )
        return lambda: self._annotate(targets)

    def finish(self) -> bool:
        """The results open once FreeCAD has finished closing this panel."""
        doc, done = self.doc, self._done
        QtCore.QTimer.singleShot(0, lambda: AnnotatedPanel(doc, done).open())
        return self.reject()

    def _offer_larger_deviations(self) -> None:
        self.small_print = TextLabel()
        self.enlarge = QtWidgets.QPushButton(translate("Tolerance", "Enlarge deviations"))
        self.enlarge.setAutoDefault(False)
        self.enlarge.setToolTip(
            translate(
                "Tolerance",
                "Set TechDraw's preference “Tolerance text scale” to 0.8, for all your drawings",
            )
        )
        self.enlarge.clicked.connect(self._enlarge_deviations)
        self.rows.addRow(self.small_print)
        self.rows.addRow(self.enlarge)

    def _enlarge_deviations(self) -> None:
        compat.set_deviation_share(_OFFERED_SHARE)
        for page in pages_in(self.doc):
            page.requestPaint()
        self.enlarge.hide()
        self.small_print.say(Message("TechDraw's “Tolerance text scale” is now 0.8."))

    def _annotate(self, targets: list[DocumentObject]) -> None:
        done, chosen = _AnnotationSummary(), self.language.code()
        language = None if chosen == self._own_language else chosen  # each page keeps its own
        outcomes: dict[DocumentObject, Outcome] = {}
        with self._styles(), store.transaction(self.doc, translate("Tolerance", "Annotate")):
            if not targets:
                outcomes.update(automatic.make_drawing(self.doc, language).items())
            calls: list[Action] = []
            for count, target in enumerate(targets, 1):
                outcomes[target] = annotate(target, language)
                tick(count, len(targets), target.Label)
                calls.append(macro.deferred_record(api.annotate, target, language=language))
            for target, outcome in outcomes.items():
                done.counts.append((target.Label, len(outcome.annotations)))
                done.unshown += outcome.unshown
                done.notices += outcome.notices
            for count, page in enumerate(_pages_for(outcomes)):
                calls += self._insets(page, done.notices, with_chains=bool(targets) or not count)
                if (wanted := self.balloons.isChecked()) != has_balloons(page):
                    done.notices += show_balloons(page, wanted).notices
                    function = api.add_balloons if wanted else api.remove_balloons
                    calls.append(macro.deferred_record(function, page))
            if not targets and hasattr(FreeCADGui, "doCommandSkip"):  # 0.20 would make them twice
                macro.record(api.make_drawing, self.doc, language=language)
            for call in calls:
                call()
        self._done = done

    def _insets(
        self, page: DrawPage, notices: list[Finding], with_chains: bool
    ) -> Iterator[Action]:
        """Add what is ticked, and remove what the user has unticked. Yields the macro's calls."""
        for chain, box in self._boxes.items():
            if box.isChecked() and chain is None:
                insets.add_fit_table(page, notices)
                yield macro.deferred_record(api.add_fit_table, page)
            elif box.isChecked() and chain is not None and with_chains:
                insets.add_chain_diagram(page, chain, notices)
                yield macro.deferred_record(api.add_chain_diagram, page, chain)
            elif chain in self._were_on and (inset := find_table(page, chain)):
                insets.remove(inset)

    @contextmanager
    def _styles(self) -> Iterator[None]:
        """The chosen styles become the preference, unless the work is cancelled or refused."""
        before = styles.preferred_style(), styles.preferred_fit_style()
        _prefer(self.style.currentData(), self.fit_style.currentData())
        try:
            yield
        except BaseException:
            _prefer(*before)
            raise


class AnnotatedPanel(ResultPanel):
    """Says what was drawn, what was not, and what else the user should know."""

    def __init__(self, doc: Document, done: _AnnotationSummary) -> None:
        super().__init__(doc, translate("Tolerance", "Annotate"), "Annotate")
        self.summary, self.unshown, self.notices = TextLabel(), TextLabel(), TextLabel()
        for widget in (self.summary, self.unshown, self.notices):
            self.rows.addRow(widget)
        self.summary.say(*(Message("Annotations on {}: {}", name, n) for name, n in done.counts))
        self.unshown.say(*_listed(Message("Not shown:"), done.unshown))
        self.notices.say(*_listed(Message("Please look at:"), done.notices))


def _pages_for(targets: Iterable[DocumentObject]) -> list[DrawPage]:
    return list(dict.fromkeys(page_and_views(target)[0] for target in targets))


def _listed(heading: Message, findings: list[Finding]) -> list[Message]:
    lines = dict.fromkeys(Message("• {}: {}", item.object, item.message) for item in findings)
    return [heading, *lines] if lines else []


def _prefer(style: str, fit_style: str) -> None:
    styles.set_preferred_style(style)
    styles.set_preferred_fit_style(fit_style)

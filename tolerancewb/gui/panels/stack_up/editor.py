# SPDX-License-Identifier: LGPL-2.1-or-later
"""What the panels for a stack-up of the model and for a typed one share."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from tolerancewb.engine.chains import building
from tolerancewb.engine.chains.chain import Chain
from tolerancewb.engine.chains.evaluation import evaluate
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.chains.result import ChainResult, Suggestion
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.status import Status
from tolerancewb.gui.panels.base import InputPanel
from tolerancewb.gui.panels.stack_up.criterion import CriterionField
from tolerancewb.gui.panels.stack_up.design import DesignBox
from tolerancewb.gui.panels.stack_up.link_details import LinkDetails
from tolerancewb.gui.panels.stack_up.links import LinkForm, LinkTable
from tolerancewb.gui.panels.stack_up.outcome import OutcomeBox, SuggestionList
from tolerancewb.gui.qt import QtWidgets, translate
from tolerancewb.gui.widgets.fields import RequirementField
from tolerancewb.gui.widgets.labels import Refusal, TextLabel, Verdict
from tolerancewb.model.kinds.stack_up.stored import read_criterion
from tolerancewb.model.objects import Document, StoredObject
from tolerancewb.model.storage.store import read_requirement


class StackUpEditor(InputPanel):
    """The requirement, the verdict and the links, with everything else on tabs below them."""

    def __init__(self, doc: Document, title: str, icon: str) -> None:
        super().__init__(doc, title, icon)
        self._chain: Chain | None = None
        self.name = QtWidgets.QLineEdit(translate("Tolerance", "Stack-up"))
        self.name.setToolTip(
            translate("Tolerance", "Its label in the tree, on drawings and in reports")
        )
        self.required, self.criterion = RequirementField(self.refresh), CriterionField(self.refresh)
        self.verdict, self.suggestions = Verdict(), SuggestionList(self.apply)
        self.links = LinkTable(self.pick_link, self.resize_link, self.remove_link)
        self.link_refusal, self.link_form = Refusal(), LinkForm(self._add_link)
        self.warnings, self.notes = TextLabel(), TextLabel()
        self.outcome, self.details = OutcomeBox(), LinkDetails(self.change_link)
        self.design = DesignBox(self.apply)
        self.tabs = QtWidgets.QTabBar()  # a QTabWidget would always be as high as its highest page
        self.tabs.addTab(translate("Tolerance", "Result"))
        self.tabs.addTab(translate("Tolerance", "Link"))
        self.tabs.addTab(translate("Tolerance", "Design"))
        self.tabs.currentChanged.connect(lambda _: self.show_tabs(visible=True))

    def add_chain_rows(self, stored: StoredObject | None, *below_links: QtWidgets.QWidget) -> None:
        """Lay the fields out, and fill them in from a stored stack-up, if there is one."""
        self.rows.addRow(translate("Tolerance", "Name"), self.name)
        self.add_field(translate("Tolerance", "Required"), self.required, self.required.refusal)
        self.add_field(translate("Tolerance", "Judge by"), self.criterion, self.criterion.refusal)
        for widget in (
            *(self.verdict, self.suggestions, self.links, self.link_form, self.link_refusal),
            *(*below_links, self.warnings, self.notes),
            *(self.tabs, self.outcome, self.details, self.design),
        ):
            self.rows.addRow(widget)
        if stored:
            self.name.setText(stored.Label)
            with self.filling(), suppress(ToleranceError):
                self.required.offer(read_requirement(stored))
            with suppress(ToleranceError):
                self.criterion.offer(read_criterion(stored))

    def add_link(self, link: Link) -> None:
        """Take a typed link, or refuse it."""
        raise NotImplementedError

    def resize_link(self, index: int, designation: str | None) -> None:
        """Give a link what was typed in its row."""
        raise NotImplementedError

    def change_link(self, index: int, link: Link) -> None:
        """Take a link's details, or refuse them."""
        raise NotImplementedError

    def remove_link(self, index: int) -> None:
        """Remove a typed link."""
        raise NotImplementedError

    def apply(self, suggestion: Suggestion) -> None:
        """Take new tolerances, which OK will store."""
        raise NotImplementedError

    def pick_link(self, index: int) -> None:
        """Follow the row that the user is on."""
        self.details.choose(index)

    def shared(self, suggestions: Sequence[Suggestion], chain: Chain) -> Sequence[Suggestion]:
        """Add to suggestions what else they would touch."""
        return suggestions

    def with_input(self, chain: Chain) -> Chain:
        """Give a stack-up the requirement and the criterion of the fields."""
        return replace(chain, requirement=self.required.value(), criterion=self.criterion.value())

    def show_chain(self, chain: Chain, problem: Message) -> ChainResult:
        """Evaluate and show a stack-up. A problem is why it has no values at its temperatures."""
        result = evaluate(chain, samples=None)
        self._chain = chain
        if problem:
            self.verdict.judge(Status.BROKEN, problem)
        elif chain.requirement:
            self.verdict.judge(result.status, result.message)
            self.suggestions.show_suggestions(self.shared(result.suggestions, chain))
        self.warnings.say(*(Message("{}.", warning) for warning in result.warnings))
        self.outcome.show_result(chain, result)
        self.show_tabs(visible=True)
        return result

    def show_tabs(self, *, visible: bool) -> None:
        """Show the chosen tab, or none. Design is worked out only while it can be seen."""
        self.tabs.setVisible(visible)
        for index, page in enumerate((self.outcome, self.details, self.design)):
            page.setVisible(visible and index == self.tabs.currentIndex())
        if not self.design.isHidden():
            self.design.show_chain(self._chain)

    def clear_preview(self) -> None:
        self._chain = None
        self.suggestions.show_suggestions(())
        self.outcome.show_result(None, None)
        self.design.show_chain(None)
        super().clear_preview()

    def accept(self) -> bool:
        if self.details.commit():
            return super().accept()
        self.tabs.setCurrentIndex(1)
        self.details.refusal.insist()
        return False

    def _add_link(self, name: str, designation: str, direction: str) -> bool:
        with suppress(ToleranceError), self.link_refusal.guard():
            self.add_link(building.link(name, designation, direction))
            return True
        return False


def retyped(link: Link, designation: str) -> Link:
    """Give a typed link another size. Deviations or a class alone keep its nominal."""
    spec = parse_size(designation)
    whole = spec.nominal_mm is not None or spec.bounds_mm is not None
    size = spec.limits(None if whole else link.size.nominal_mm)
    side = spec.tolerance_class.side if spec.tolerance_class else link.side
    return replace(link, size=size, side=side)


def with_suggestion(links: Sequence[Link], suggestion: Suggestion) -> tuple[Link, ...]:
    """Give typed links the sizes that a suggestion has for them."""
    sizes = {change.link: change.size for change in suggestion.changes}
    return tuple(replace(link, size=sizes.get(link.name, link.size)) for link in links)

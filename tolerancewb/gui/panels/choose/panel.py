# SPDX-License-Identifier: LGPL-2.1-or-later
"""Choose fit: the handbook's topics, filled in from the selected faces."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message
from tolerancewb.gui.panels.base import Action
from tolerancewb.gui.panels.choose.bearing import BearingPage
from tolerancewb.gui.panels.choose.bolts import BoltsPage
from tolerancewb.gui.panels.choose.cone import ConePage
from tolerancewb.gui.panels.choose.conversions import InchPage, OstPage
from tolerancewb.gui.panels.choose.finder import FinderPage
from tolerancewb.gui.panels.choose.general import GeneralPage
from tolerancewb.gui.panels.choose.inspection import InspectionPage
from tolerancewb.gui.panels.choose.matched import MatchedPage
from tolerancewb.gui.panels.choose.page import PickedFaces, TopicPage
from tolerancewb.gui.panels.choose.press import ConicalPressPage, PressPage
from tolerancewb.gui.panels.mates import MatesPanel, cone_side
from tolerancewb.gui.panels.picking import PickingPanel
from tolerancewb.gui.qt import QtWidgets, translate
from tolerancewb.gui.widgets.labels import Refusal, TextLabel, Verdict, WorkingView
from tolerancewb.gui.widgets.pictures import ZoneView
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.assembly.picks import pick_surface
from tolerancewb.model.ends import stored_ends
from tolerancewb.model.objects import Document, StoredObject

_PAGES = (
    FinderPage,
    PressPage,
    ConicalPressPage,
    BearingPage,
    MatchedPage,
    ConePage,
    BoltsPage,
    InspectionPage,
    InchPage,
    OstPage,
    GeneralPage,
)


class ChooseFitPanel(MatesPanel):
    """Shows one topic at a time. OK attaches its answer, with what that was chosen for."""

    def __init__(self, doc: Document, stored: StoredObject | None = None) -> None:
        super().__init__(doc, translate("Tolerance", "Choose fit"), "ChooseFit", stored)
        self.topics = QtWidgets.QComboBox()
        self.topics.setToolTip(translate("Tolerance", "What to work out or look up"))
        self.rows.addRow(translate("Tolerance", "Topic"), self.topics)
        self.pages = [page(self.refresh) for page in _PAGES]
        for page in self.pages:
            self.topics.addItem(page.title())
            self.rows.addRow(page)
        self.summary, self.verdict, self.warnings = TextLabel(), Verdict(), TextLabel()
        self.zones, self.working = ZoneView(), WorkingView()
        for widget in (self.summary, self.verdict, self.warnings, self.zones, self.working):
            self.rows.addRow(widget)
        self._is_chosen = False
        self._clicked: Face | None = None
        self.topics.activated.connect(lambda _: self._choose())

    @property
    def page(self) -> TopicPage:
        """The topic that is shown."""
        return self.pages[self.topics.currentIndex()]

    def place(self, face: Face) -> None:
        if self.page.topic == "bolts":  # two holes, in the order of the picks
            PickingPanel.place(self, face)
        else:
            super().place(face)
        self._clicked = face

    def place_all(self, faces: Sequence[Face | None]) -> None:
        super().place_all(faces)
        self._clicked = None

    def fill_in(self) -> None:
        picked = self._picked()
        with suppress(ToleranceError):
            topics = [page.topic for page in self.pages]
            if not self._is_chosen and picked.duty and picked.duty.topic in topics:
                self.topics.setCurrentIndex(topics.index(picked.duty.topic))
        if not self._is_chosen and any(map(cone_side, picked.faces)):
            self.topics.setCurrentIndex([page.topic for page in self.pages].index("cone"))
        with suppress(ToleranceError):
            kinds = [pick_surface(face).feature.kind for face in picked.faces]
            if not self._is_chosen and kinds == ["hole", "hole"]:
                self.topics.setCurrentIndex([page.topic for page in self.pages].index("bolts"))
        shaft, second = translate("Tolerance", "Shaft"), translate("Tolerance", "Second hole")
        label = self.rows.labelForField(self.fields[1])
        label.setProperty("text", second if self.page.topic == "bolts" else shaft)
        for page in self.pages:
            page.setVisible(page is self.page)
        self.page.fill_in(picked)

    def clear_preview(self) -> None:
        super().clear_preview()
        self.zones.hide()

    def preview(self) -> Action:
        with self.face_refusal.guard():
            self.faces(0, Message("Select a hole and its shaft"))
        try:
            answer = self.page.answer(self._picked())
        except ToleranceError as error:
            if not any(label.text() for label in self.page.findChildren(Refusal)):
                self.page.refusal.refuse(error)
            raise
        if answer.status is None:
            self.summary.say(answer.summary)
        else:
            self.verdict.judge(answer.status, answer.summary)
        self.warnings.say(*(Message("⚠ {}", warning) for warning in answer.working.warnings))
        self.zones.show_zones(*answer.zones)
        self.zones.setVisible(bool(answer.zones))
        self.working.show_working(answer.working)
        return answer.attach or (lambda: None)

    def _picked(self) -> PickedFaces:
        return PickedFaces(self.model, self.fields[0].face(), self.fields[1].face(), self._clicked)

    def _choose(self) -> None:
        self._is_chosen = True
        self.reload()


class BoltPatternPanel(ChooseFitPanel):
    """Choose fit, opened at that topic with the pattern's two holes."""

    def __init__(self, doc: Document, stored: StoredObject) -> None:
        super().__init__(doc, stored)
        self.topics.setCurrentIndex([page.topic for page in self.pages].index("bolts"))

    def stored_faces(self) -> list[Face | None]:
        with suppress(ToleranceError):
            return [end.face for end in stored_ends(self.model, self.stored)] if self.stored else []
        return []

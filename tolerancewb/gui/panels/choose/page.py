# SPDX-License-Identifier: LGPL-2.1-or-later
"""What the topics of Choose fit share."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any, ClassVar

from tolerancewb import api
from tolerancewb.engine.fits.assessment import Engagement
from tolerancewb.engine.fits.design_cases import DesignCase
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.status import Status
from tolerancewb.engine.working import Working
from tolerancewb.gui import macro
from tolerancewb.gui.panels.base import ROW_SPACING_PX, Action
from tolerancewb.gui.panels.choose.tips import field_tips
from tolerancewb.gui.qt import QtWidgets, translate
from tolerancewb.gui.widgets.entries import ChoiceEntry, FormEntry, NumberEntry, TextEntry
from tolerancewb.gui.widgets.labels import MissingInputError, Refusal
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.kinds.fit.declared import DeclaredFit, fit_of
from tolerancewb.model.kinds.fit.edits import measure_mates
from tolerancewb.model.kinds.fit.engagement import joint_of
from tolerancewb.model.kinds.size import edits
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.snapshot import ToleranceModel


@dataclass(frozen=True)
class PickedFaces:
    """The faces in the panel. Either may be missing: a topic also works as a calculator."""

    model: ToleranceModel
    hole: Face | None
    shaft: Face | None
    clicked: Face | None = None
    """The face that was last selected alone; the panel may have added its mate."""

    @property
    def faces(self) -> list[Face]:
        """Those that there are, the hole first."""
        return [face for face in (self.hole, self.shaft) if face]

    @cached_property
    def measures(self) -> tuple[Measure, ...]:
        """What they measure, or a refusal."""
        if self.hole and self.shaft:
            return measure_mates(self.hole, self.shaft)
        return tuple(edits.measure_faces(face) for face in self.faces)

    @cached_property
    def joint(self) -> Engagement | None:
        """The diameter of one face; with both, also the length and the walls."""
        found = self.measures
        if len(found) == 2:
            return joint_of(self.model, *found)
        return Engagement(found[0].value_mm) if found else None

    @property
    def fit(self) -> DeclaredFit | None:
        """The fit that the two faces have now."""
        return fit_of(self.model, *self.measures) if len(self.faces) == 2 else None

    @property
    def duty(self) -> DesignCase | None:
        """What that fit was chosen for."""
        return DesignCase.from_text(self.fit.obj.Duty) if self.fit else None

    def both(self) -> tuple[Face, Face]:
        """Return the two faces, or ask for them."""
        if not (self.hole and self.shaft):
            raise MissingInputError(Message("Select a hole and its shaft first"))
        return self.hole, self.shaft


@dataclass(frozen=True)
class Answer:
    """What a page's input amounts to."""

    summary: Message
    working: Working
    zones: Sequence[Limits] = ()
    """One size, or a hole and a shaft, to draw."""
    status: Status | None = None
    attach: Action | None = None
    """What OK does. Without it, OK only closes the panel."""


class TopicPage(QtWidgets.QWidget):
    """The fields of one topic. A refusal appears beside the field that it is about."""

    topic: ClassVar[str] = ""
    """That of the duty which the page stores, if it stores one."""

    def __init__(self, changed: Callable[[], object]) -> None:
        super().__init__()
        self.changed = changed
        self.entries: dict[str, FormEntry] = {}
        self._tips = field_tips()
        self.rows = QtWidgets.QFormLayout(self)
        self.rows.setVerticalSpacing(ROW_SPACING_PX)
        self.rows.setContentsMargins(0, 0, 0, 0)
        self.rows.setFieldGrowthPolicy(self.rows.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.build()
        self.refusal = Refusal()
        self.rows.addRow(self.refusal)

    @staticmethod
    def title() -> str:
        """Return the topic's name in the panel's list."""
        raise NotImplementedError

    def build(self) -> None:
        """Add the fields."""
        raise NotImplementedError

    def fill_in(self, picked: PickedFaces) -> None:
        """Offer what the model knows. A refusal just ends it: the answer will show that."""

    def answer(self, picked: PickedFaces) -> Answer:
        """Work the input out, or refuse it."""
        raise NotImplementedError

    def number(
        self, key: str, label: str, unit: str = "", default: float | None = None
    ) -> NumberEntry:
        """Add a field for a number."""
        entry = NumberEntry(label, unit, default, self.changed)
        self._add(key, entry)
        return entry

    def text(self, key: str, label: str, example: str) -> TextEntry:
        """Add a field for a designation or a list."""
        entry = TextEntry(label, example, self.changed)
        self._add(key, entry)
        return entry

    def choice(self, key: str, label: str, options: Mapping[str, str]) -> ChoiceEntry:
        """Add a list, given as the engine's word and the text for each option."""
        entry = ChoiceEntry(label, options, self.changed)
        self._add(key, entry)
        return entry

    def offer(self, values: Mapping[str, Decimal | float | str | None]) -> None:
        """Fill in those fields that the user has not."""
        for key, value in values.items():
            if key in self.entries:
                self.entries[key].offer(value)

    def values(self, *keys: str) -> dict[str, Any]:
        """Return what these fields hold, leaving out the empty and the hidden ones."""
        found = {key: self.entries[key].get() for key in keys if self.entries[key].is_in_use}
        return {key: value for key, value in found.items() if value is not None}

    def _add(self, key: str, entry: FormEntry) -> None:
        self.entries[key] = entry
        entry.setToolTip(self._tips[key])
        self.rows.addRow(entry.label, entry)
        self.rows.addRow(entry.refusal)


class OneSidePage(TopicPage):
    """Has a list for hole or shaft, which follows the selected face."""

    def add_side(self) -> None:
        """Add that list."""
        options = {
            "": translate("Tolerance", "As designated"),
            "hole": translate("Tolerance", "Hole"),
            "shaft": translate("Tolerance", "Shaft"),
        }
        self.side = self.choice("side", translate("Tolerance", "Side"), options)

    def fill_in(self, picked: PickedFaces) -> None:
        meant = picked.faces if len(picked.faces) == 1 else [picked.clicked]
        sides = {"hole": picked.hole, "shaft": picked.shaft}
        self.side.offer(next((side for side, f in sides.items() if f and f in meant), ""))

    def target(
        self, picked: PickedFaces, implied: Side | None = None
    ) -> tuple[Face, Measure] | None:
        """Return the face of the chosen side, or ``None`` while the panel has no faces."""
        if not picked.faces:
            return None
        side = self.side.value() or implied
        if not side and len(picked.faces) == 2:
            raise self.side.missing()
        face = picked.faces[0] if not side else picked.hole if side == Side.HOLE else picked.shaft
        if face is None:
            raise MissingInputError(Message("Select a face for that side"))
        return face, picked.measures[picked.faces.index(face)]


def attaching(face: Face, size: Limits) -> Action:
    """Return the action that gives a face these limits, unless the model contradicts them."""
    designation = stored_text(size)
    edits.plan_size(edits.measure_faces(face), parse_size(designation))
    return macro.deferred(api.attach, face, designation)


def stored_text(size: Limits) -> str:
    """Write a size as a model stores it: by its ISO class, or else by its deviations."""
    return Limits.__str__(size)

# SPDX-License-Identifier: LGPL-2.1-or-later
"""What the tabs of the panel share."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import ClassVar

from tolerancewb.engine.messages import Message
from tolerancewb.gui.qt import QtWidgets
from tolerancewb.gui.widgets.labels import TextLabel
from tolerancewb.gui.widgets.pictures import SymbolPreview
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.kinds.geometric.controls import Control
from tolerancewb.model.kinds.geometric.edits import pick_target
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.store import Kind


@dataclass(frozen=True)
class ControlDraft:
    """A control that OK would store."""

    target: Target
    text: str | None
    """The designation that an edited control needs, for ``attach`` to replace it."""
    attach: Callable[[Sequence[Face]], object]
    """Makes the recorded call for the faces of the target."""
    replaces: Control | None = None
    attach_pattern: Callable[[list[Face]], object] | None = None
    """Makes one recorded call for a face of each member, if the tab ``repeats``."""


class ControlTab(QtWidgets.QWidget):
    """The fields for one kind of control. The model that it gets lacks what is being edited."""

    kind: ClassVar[Kind]
    least_faces: ClassVar[int] = 1
    repeats: ClassVar[bool] = False
    """Whether equal holes can all have the same."""

    def __init__(self, title: str, second: str, prompt: Message) -> None:
        super().__init__()
        self.title, self.second, self.prompt = title, second, prompt
        self.edited: Control | None = None
        self.picture, self.notes = SymbolPreview(), TextLabel()
        self.rows = QtWidgets.QFormLayout(self)
        self.rows.setContentsMargins(0, 0, 0, 0)
        self.rows.setFieldGrowthPolicy(self.rows.FieldGrowthPolicy.AllNonFixedFieldsGrow)

    def targets(self, faces: Sequence[Face]) -> list[Target]:
        """Return what the picked faces stand for, or refuse them."""
        target = pick_target(*faces)
        target.require_one_feature()
        return [target]

    def takes_second(self, target: Target) -> bool:
        """Whether a second face may join this one."""
        return target.kind == "plane"

    def load(self, control: Control) -> None:
        """Show the control that is to be edited."""
        self.edited = control

    def fill_in(self, model: ToleranceModel, target: Target) -> None:
        """Offer what suits a feature."""

    def preview(self, model: ToleranceModel, targets: Sequence[Target]) -> list[ControlDraft]:
        """Show what the input amounts to, and return a draft for each target."""
        raise NotImplementedError

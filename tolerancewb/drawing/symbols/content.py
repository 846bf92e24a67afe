# SPDX-License-Identifier: LGPL-2.1-or-later
"""The content of a tolerance frame, a datum, a surface texture symbol or a leader note."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from tolerancewb.drawing.labels.sizes import callouts_of, is_on_axis
from tolerancewb.drawing.symbols import bodies
from tolerancewb.engine.figures import one_line
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Status
from tolerancewb.model.handlers import CalloutForm
from tolerancewb.model.kinds.geometric.controls import Control, control_result, controls_of
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel, per_model
from tolerancewb.model.storage.store import Kind

_DATUM_STORED = "Datum "


@dataclass(frozen=True, eq=False, kw_only=True)
class LeaderNote(Control):
    """A call-out of whichever kind that is a text with a leader. It is drawn as a control is."""

    note: str

    @property
    def text(self) -> str:
        """What it says."""
        return self.note


@dataclass(frozen=True, eq=False)
class Symbol:
    """A datum, a roughness, a note, or the frames of one feature's axis or of its surface."""

    controls: tuple[Control, ...]
    equals: tuple[Control, ...] = ()
    """Those of the other holes of a pattern."""
    count: int = 1

    @property
    def kind(self) -> Kind:
        """What its controls are."""
        return self.controls[0].kind

    @property
    def target(self) -> Target:
        """What they are on."""
        found = self.controls[0].target
        assert found is not None
        return found

    @property
    def on_axis(self) -> bool:
        """Whether it belongs in line with a dimension line."""
        return is_on_axis(self.controls[0])

    @property
    def text(self) -> str:
        """Its content in English words, as a page stores it."""
        said = "; ".join("?" if each.problem else each.text for each in self.controls)
        count = f"{self.count}× " * (self.count > 1)
        return (_DATUM_STORED if self.kind is Kind.DATUM else count) + said

    def body(self, point: str) -> bodies.SymbolBody:
        """Draw it with a decimal sign."""
        first = self.controls[0]
        if isinstance(first, LeaderNote):
            return bodies.note_body(re.sub(r"(?<=\d)\.(?=\d)", point, self.text))
        if self.kind is Kind.FRAME:
            return bodies.frames_body([each.frame for each in self.controls], self.count, point)
        if self.kind is Kind.DATUM:
            return bodies.datum_body(first.letter or "?")
        return bodies.roughness_body(str(first.roughness or "?").replace(".", point), self.count)

    def fails(self, model: ToleranceModel) -> bool:
        """Whether the check objects to any of its controls."""
        return any(
            bool(each.problem)
            if isinstance(each, LeaderNote)
            else control_result(model, each).status is not Status.PASS
            for each in (*self.controls, *self.equals)
        )


def symbols_of(controls: Iterable[Control]) -> list[Symbol]:
    """Group the controls whose faces were found. Frames are stacked widest zone first."""
    groups: dict[object, list[Control]] = defaultdict(list)
    for control in controls:
        if control.target and control.kind is not Kind.EXACT:
            is_frame = control.kind is Kind.FRAME
            groups[(control.target, is_on_axis(control)) if is_frame else control].append(control)
    return [
        Symbol(tuple(sorted(group, key=lambda c: (-c.frame.value_mm if c.frame else 0, c.text))))
        for group in groups.values()
    ]


@per_model
def drawn_controls(model: ToleranceModel) -> list[Control]:
    """Return a model's controls, and the leader notes of every kind."""
    notes = [
        LeaderNote(
            callout.obj,
            Kind(callout.obj.ToleranceKind),
            Target.of(callout.part, *callout.surfaces[:1])
            if callout.part and callout.surfaces
            else None,
            problem,
            member=member,
            note=callout.text,
        )
        for callout, member, problem in callouts_of(model)
        if callout.form is CalloutForm.NOTE
    ]
    return [*controls_of(model), *notes]


def lost_text(said: str) -> Message:
    """Return what stands on a page in place of a lost symbol or dimension that said something."""
    letter = said.removeprefix(_DATUM_STORED)
    return Message("{} LOST", one_line(said) if letter == said else Message("Datum {}", letter))

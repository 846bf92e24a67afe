# SPDX-License-Identifier: LGPL-2.1-or-later
"""What one sign says, wherever it stands."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from tolerancewb.drawing.labels.bare_sizes import is_on_axis
from tolerancewb.drawing.symbols import bodies
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Status
from tolerancewb.model.kinds.geometric.controls import Control, control_result
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.store import Kind


@dataclass(frozen=True, eq=False)
class Symbol:
    """A datum, a roughness, or the frames of one feature's axis or of its surface."""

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
        """The same in words."""
        said = "; ".join("?" if each.problem else each.text for each in self.controls)
        prefix = (
            Message("Datum ") if self.kind is Kind.DATUM else f"{self.count}× " * (self.count > 1)
        )
        return prefix + said

    def body(self, point: str) -> bodies.SymbolBody:
        """Draw it with a decimal sign."""
        first = self.controls[0]
        if self.kind is Kind.FRAME:
            return bodies.frames_body([each.frame for each in self.controls], self.count, point)
        if self.kind is Kind.DATUM:
            return bodies.datum_body(first.letter or "?")
        return bodies.roughness_body(str(first.roughness or "?").replace(".", point), self.count)

    def fails(self, model: ToleranceModel) -> bool:
        """Whether the check objects to any of its controls."""
        results = (control_result(model, each) for each in (*self.controls, *self.equals))
        return any(result.status is not Status.PASS for result in results)


def symbols_of(controls: Iterable[Control]) -> list[Symbol]:
    """Sort the controls whose faces were found into signs. Frames are stacked widest zone first."""
    groups: dict[object, list[Control]] = defaultdict(list)
    for control in controls:
        if control.target and control.kind is not Kind.EXACT:
            is_frame = control.kind is Kind.FRAME
            groups[(control.target, is_on_axis(control)) if is_frame else control].append(control)
    return [
        Symbol(tuple(sorted(group, key=lambda c: (-c.frame.value_mm if c.frame else 0, c.text))))
        for group in groups.values()
    ]

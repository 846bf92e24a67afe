# SPDX-License-Identifier: LGPL-2.1-or-later
"""The tabs for a datum, a roughness and an exact dimension."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from tolerancewb import api
from tolerancewb.drawing.symbols.bodies import datum_body, roughness_body
from tolerancewb.engine.convention import plain
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.geometric.frames import datum_letter
from tolerancewb.engine.geometric.roughness import Roughness
from tolerancewb.engine.messages import Message
from tolerancewb.gui import macro
from tolerancewb.gui.panels.geometric.page import ControlDraft, ControlTab
from tolerancewb.gui.qt import translate
from tolerancewb.gui.widgets.fields import DesignationField
from tolerancewb.gui.widgets.labels import Refusal
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.kinds.geometric.controls import Control, controls_of
from tolerancewb.model.kinds.geometric.edits import pick_target
from tolerancewb.model.kinds.geometric.values import suggested_roughness
from tolerancewb.model.kinds.size.declared import size_of
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.store import Kind

_LETTERS = [letter * n for n in (1, 2) for letter in "ABCDEFGHJKLMNPRSTUVWYZ"]  # not I, O, Q, X
_USUAL_RA_UM = ("0.1", "0.2", "0.4", "0.8", "1.6", "3.2", "6.3", "12.5", "25")


class DatumTab(ControlTab):
    """Offers the part's next free letter. The frames that name a datum follow its new letter."""

    kind = Kind.DATUM

    def __init__(self, changed: Callable[[], object]) -> None:
        super().__init__(
            translate("Tolerance", "Datum"),
            translate("Tolerance", "Opposite wall"),
            Message("Select a face, or both walls of a slot or a tab"),
        )
        self.letter = DesignationField("A", changed)
        self.rows.addRow(translate("Tolerance", "Letter"), self.letter)
        self.rows.addRow(self.letter.refusal)
        self.rows.addRow(self.picture)
        self.rows.addRow(self.notes)

    def targets(self, faces: Sequence[Face]) -> list[Target]:
        target = pick_target(*faces)
        target.require_datum_feature()
        return [target]

    def load(self, control: Control) -> None:
        super().load(control)
        self.letter.setEditText(control.text)

    def fill_in(self, model: ToleranceModel, target: Target) -> None:
        free = [each for each in _LETTERS if not controls_of(model).datum(target.part, each)]
        own = [each.text for each in controls_of(model).on(target, Kind.DATUM)]
        self.letter.offer(next(iter(own + free), ""), own + free[:8])

    def preview(self, model: ToleranceModel, targets: Sequence[Target]) -> list[ControlDraft]:
        (target,) = targets
        with self.letter.refusal.guard():
            letter = datum_letter(self.letter.value())
            holder = controls_of(model).datum(target.part, letter)
            if holder and holder.target and holder.target != target:
                raise ModelError(
                    Message("Datum {} is already {}. Choose another letter", letter, holder.target)
                )
        own = next(iter(controls_of(model).on(target, Kind.DATUM)), None)
        old = self.edited or own
        frames = (each.frame for each in controls_of(model).of_part(target.part, Kind.FRAME))
        lines = [Message("Datum {} is {}.", letter, target)]
        if old and old.text != letter and any(old.text in each.letters for each in frames if each):
            lines.append(Message("Frames that name {} will name {}.", old.text, letter))
        self.notes.say(*lines)
        self.picture.show_figure(datum_body(letter).figure)

        def attach(faces: Sequence[Face]) -> None:
            macro.call(api.attach_datum, faces[0], letter, opposite=next(iter(faces[1:]), None))

        return [ControlDraft(target, None, attach, holder or own)]


class RoughnessTab(ControlTab):
    """Offers the roughness that suits the feature's size."""

    kind, repeats = Kind.ROUGHNESS, True

    def __init__(self, changed: Callable[[], object]) -> None:
        super().__init__(
            translate("Tolerance", "Roughness"),
            translate("Tolerance", "Also on"),
            Message("Select a face"),
        )
        self.value = DesignationField("Ra 0.8, Rz 6.3", changed)
        self._suggested: Roughness | None = None
        self.rows.addRow(translate("Tolerance", "At most, µm"), self.value)
        self.rows.addRow(self.value.refusal)
        self.rows.addRow(self.picture)
        self.rows.addRow(self.notes)

    def targets(self, faces: Sequence[Face]) -> list[Target]:
        return list(dict.fromkeys(map(pick_target, faces)))

    def takes_second(self, target: Target) -> bool:
        return True

    def load(self, control: Control) -> None:
        super().load(control)
        self.value.setEditText(control.text)

    def fill_in(self, model: ToleranceModel, target: Target) -> None:
        self._suggested = suggested_roughness(model, target)
        suggested = str(self._suggested or "")
        own = (each.text for each in controls_of(model).on(target, Kind.ROUGHNESS))
        self.value.offer(next(own, suggested), [f"Ra {um}" for um in _USUAL_RA_UM], [suggested])

    def preview(self, model: ToleranceModel, targets: Sequence[Target]) -> list[ControlDraft]:
        if self._suggested:
            self.notes.say(Message("{} suits the tolerance of its size.", self._suggested))
        with self.value.refusal.guard():
            text = str(Roughness.read(self.value.value()))
        self.picture.show_figure(roughness_body(text, len(targets)).figure)
        return [
            ControlDraft(
                target,
                text,
                lambda faces: macro.call(api.attach_roughness, faces[0], text),
                next(iter(controls_of(model).on(target, Kind.ROUGHNESS)), None),
                lambda faces: macro.call(api.attach_roughness, faces, text),
            )
            for target in targets
        ]


class BasicDimensionTab(ControlTab):
    """Has nothing to type: the model gives the value."""

    kind, least_faces = Kind.EXACT, 2

    def __init__(self) -> None:
        super().__init__(
            translate("Tolerance", "Exact"),
            translate("Tolerance", "Distance to"),
            Message("Select two faces or axes of one part"),
        )
        self.refusal = Refusal()
        self.rows.addRow(self.refusal)
        self.rows.addRow(self.picture)
        self.rows.addRow(self.notes)

    def targets(self, faces: Sequence[Face]) -> list[Target]:
        return [pick_target(*faces)]

    def preview(self, model: ToleranceModel, targets: Sequence[Target]) -> list[ControlDraft]:
        (target,) = targets
        found = target.measure
        with self.refusal.guard():
            if toleranced := found and size_of(model, found):
                raise ModelError(
                    Message(
                        "An exact dimension has no limits. Delete {} first", toleranced.obj.Label
                    )
                )
        self.notes.say(
            Message("Makes {} theoretically exact. The value follows the model.", target)
        )
        self.picture.show_figure(datum_body(plain(found.value_mm)).figure if found else None)
        old = next(iter(controls_of(model).on(target, Kind.EXACT)), None)
        return [
            ControlDraft(
                target, None, lambda faces: macro.call(api.attach_exact, faces[0], faces[1]), old
            )
        ]

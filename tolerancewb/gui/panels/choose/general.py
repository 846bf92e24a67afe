# SPDX-License-Identifier: LGPL-2.1-or-later
"""General tolerances: look one up, and give it to a part or to the document."""

from __future__ import annotations

from contextlib import suppress

from tolerancewb import api
from tolerancewb.engine.errors import OutOfScopeError, ToleranceError
from tolerancewb.engine.general import grades
from tolerancewb.engine.general.lookup import KINDS, general_tolerance, parse_general
from tolerancewb.engine.geometric.general import general_geometric
from tolerancewb.engine.messages import listing, verbatim
from tolerancewb.engine.working import Working
from tolerancewb.gui import macro
from tolerancewb.gui.panels.choose.page import Answer, PickedFaces, TopicPage
from tolerancewb.gui.qt import translate
from tolerancewb.gui.widgets.entries import ChoiceEntry
from tolerancewb.model.assembly.picks import pick
from tolerancewb.model.kinds.part.general import general_of, sheet_thickness
from tolerancewb.model.objects import Document, DocumentObject
from tolerancewb.model.storage import store

_DOCUMENT, _NOTHING = "document", "nothing"
_GEOMETRIC_KEYS = ("straightness", "flatness", "perpendicularity", "symmetry", "circular run-out")


class GeneralPage(TopicPage):
    """ISO 2768, GB/T 1804 with GB/T 1184, and the three standards for stampings."""

    @staticmethod
    def title() -> str:
        return translate("Tolerance", "General tolerances")

    def build(self) -> None:
        standards = {
            grades.ISO: "ISO 2768-1",
            grades.GB: "GB/T 1804",
            grades.SIZE_STANDARD: translate("Tolerance", "Stamping: sizes"),
            grades.ANGLE_STANDARD: translate("Tolerance", "Stamping: angles"),
            grades.FORM_STANDARD: translate("Tolerance", "Stamping: form, position"),
        }
        self.standard = self.choice("standard", translate("Tolerance", "Standard"), standards)
        self.grade = self.choice("grade", translate("Tolerance", "Class"), {})
        classes = {"": translate("Tolerance", "None"), **{c: c for c in grades.GEOMETRIC_CLASSES}}
        self.geometric = self.choice(
            "geometric", translate("Tolerance", "Geometric class"), classes
        )
        self.kind = self.choice("kind", translate("Tolerance", "Kind"), {})
        self.length = self.number("size", translate("Tolerance", "Size"), "mm")
        self.thickness = self.number("thickness", translate("Tolerance", "Sheet"), "mm")
        self.target = self.choice("target", translate("Tolerance", "OK sets it for"), {})

    def fill_in(self, picked: PickedFaces) -> None:
        current = parse_general(store.general_note(picked.model.doc))
        size = sheet = None
        with suppress(ToleranceError):
            for face in picked.faces[:1]:
                instance = pick(face).instance
                current = general_of(picked.model, instance)
                sheet = current.thickness_mm or sheet_thickness(instance.part)
                size = picked.measures[0].value_mm
        self.standard.offer(current.grade.standard)
        self.geometric.offer(store.geometric_class(picked.model.doc))
        self._arrange(picked)
        self.offer({"grade": current.grade.name, "size": size, "thickness": sheet})

    def answer(self, picked: PickedFaces) -> Answer:
        targets = self._arrange(picked)
        grade = grades.Grade(self.standard.value(), self.grade.value())
        sheet = self.thickness.value() if self.thickness.is_in_use else None
        target, attach = targets.get(self.target.value()), None
        letter = self.geometric.value() if self.geometric.is_in_use else ""
        note = grades.note_of(grade, letter)
        if target is not None:
            with self.thickness.refusal.guard():
                parse_general(str(grade), sheet)
            attach = macro.deferred(api.set_general_tolerance, target, note, thickness=sheet)
        size = self.length.get() if attach else self.length.value()
        if size is None:
            return Answer(verbatim(note), Working(verbatim(grade.edition), ()), attach=attach)
        kind = self.kind.value()
        try:
            if letter and kind in _GEOMETRIC_KEYS:
                zone = general_geometric(kind, size, letter)
                return Answer(verbatim(zone), zone.working, attach=attach)
            found = general_tolerance(size, str(grade), kind, thickness=sheet)
        except OutOfScopeError as error:
            if attach is None:
                raise
            # A class can be set although it has no value for this one size.
            return Answer(
                verbatim(note),
                Working(verbatim(grade.edition), (), (error.message,)),
                attach=attach,
            )
        return Answer(listing([found.summary, note]), found.working, attach=attach)

    def _arrange(self, picked: PickedFaces) -> dict[str, Document | DocumentObject]:
        """Show what the standard needs, and return what it can be set for."""
        standard = self.standard.value()
        targets: dict[str, Document | DocumentObject] = {}
        if standard in (grades.ISO, grades.GB, grades.SIZE_STANDARD):
            parts = [pick(face).instance.part for face in picked.faces]
            targets = {part.FullName: part for part in parts}
        labels = {key: part.Label for key, part in targets.items()}
        if standard in (grades.ISO, grades.GB):
            targets[_DOCUMENT] = picked.model.doc
            labels[_DOCUMENT] = translate("Tolerance", "The document")
        _list(self.target, labels | {_NOTHING: translate("Tolerance", "Nothing: only look up")})
        _list(self.grade, {name: _grade_text(name) for name in grades.GRADES[standard]})
        self.geometric.use(_DOCUMENT in targets and self.target.value() in (_DOCUMENT, _NOTHING))
        zones = _GEOMETRIC_KEYS if self.geometric.is_in_use and self.geometric.value() else ()
        _list(self.kind, {kind: _kind_text(kind) for kind in (*KINDS[standard], *zones)})
        self.thickness.use(standard == grades.SIZE_STANDARD)
        leg, size = translate("Tolerance", "Shorter leg"), translate("Tolerance", "Size")
        self.length.label.setText(leg if self.kind.value() == "angle" else size)
        return targets


def _list(entry: ChoiceEntry, options: dict[str, str]) -> None:
    if [entry.editor.itemData(n) for n in range(entry.editor.count())] != list(options):
        entry.set_options(options)


def _grade_text(name: str) -> str:
    words = {
        "f": translate("Tolerance", "fine"),
        "m": translate("Tolerance", "medium"),
        "c": translate("Tolerance", "coarse"),
        "v": translate("Tolerance", "very coarse"),
        "ST": translate("Tolerance", "cut"),
        "FT": translate("Tolerance", "formed"),
        "AT": translate("Tolerance", "blanked"),
        "BT": translate("Tolerance", "bent"),
    }
    return f"{name}, {words[name[:2]]}" if name[:2] in words else name


def _kind_text(kind: str) -> str:
    return {
        "length": translate("Tolerance", "Length"),
        "radius": translate("Tolerance", "Edge radius"),
        "chamfer": translate("Tolerance", "Chamfer"),
        "angle": translate("Tolerance", "Angle"),
        "inner": translate("Tolerance", "Inner size, +T/0"),
        "outer": translate("Tolerance", "Outer size, 0/−T"),
        "straightness": translate("Tolerance", "Straightness"),
        "flatness": translate("Tolerance", "Flatness"),
        "coaxiality": translate("Tolerance", "Coaxiality"),
        "symmetry": translate("Tolerance", "Symmetry"),
        "perpendicularity": translate("Tolerance", "Perpendicularity"),
        "circular run-out": translate("Tolerance", "Circular run-out"),
    }[kind]

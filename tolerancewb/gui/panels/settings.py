# SPDX-License-Identifier: LGPL-2.1-or-later
"""The editors of stored objects that hold only settings: a contact and a part."""

from __future__ import annotations

from typing import cast

from tolerancewb import api
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.gui import macro
from tolerancewb.gui.panels.base import Action, InputPanel
from tolerancewb.gui.qt import QtWidgets, translate
from tolerancewb.gui.selection import highlight
from tolerancewb.gui.widgets.fields import DesignationField
from tolerancewb.gui.widgets.labels import Refusal, TextLabel
from tolerancewb.gui.widgets.thermal import ThermalFields
from tolerancewb.model.ends import stored_ends
from tolerancewb.model.kinds.contact import contact_limits
from tolerancewb.model.objects import Document, DocumentObject, StoredObject
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.addresses import target_of
from tolerancewb.model.storage.part_settings import PartSettings


class _StoredPanel(InputPanel):
    def __init__(self, doc: Document, stored: StoredObject, icon: str) -> None:
        super().__init__(doc, stored.Label, icon)
        self.stored = stored

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        if obj is self.stored and not self._filling:  # OK removes settings that say nothing
            self.reject()


class ContactPanel(_StoredPanel):
    """Shows the two faces of a closed gap, and takes its tolerance."""

    def __init__(self, doc: Document, stored: StoredObject) -> None:
        super().__init__(doc, stored, "Contact")
        self.designation, self.limits = DesignationField("±0.05", self.refresh), TextLabel()
        label = translate("Tolerance", "Tolerance")
        self.add_field(label, self.designation, self.designation.refusal)
        self.rows.addRow(self.limits)
        with self.filling():
            self.designation.offer(stored.Designation, [])

    def preview(self) -> Action:
        a, b = stored_ends(ToleranceModel(self.doc), self.stored)
        highlight([a.face, b.face])
        with self.designation.refusal.guard():
            designation = self.designation.value()
            self.limits.say(contact_limits(a, b, designation).summary)
        return macro.deferred(api.add_contact, a.face, b.face, designation)


class PartPanel(_StoredPanel):
    """Says whether a part is bought, and how it expands."""

    def __init__(self, doc: Document, stored: StoredObject) -> None:
        super().__init__(doc, stored, "Part")
        settings = cast(PartSettings, stored)
        self.bought = QtWidgets.QCheckBox(translate("Tolerance", "Treat as one bought part"))
        self.bought.setToolTip(
            translate("Tolerance", "It then counts as one rigid part, with fixed tolerances")
        )
        self.bought.setChecked(settings.Bought)
        self.rows.addRow(self.bought)
        self.thermal, self.thermal_refusal = ThermalFields(settings, self.refresh), Refusal()
        self.thermal.expansion.setPlaceholderText(translate("Tolerance", "from its material"))
        self.rows.addRow(translate("Tolerance", "Expansion, µm/(m·K)"), self.thermal.expansion)
        self.add_field(translate("Tolerance", "Rise, K"), self.thermal.rise, self.thermal_refusal)

    def preview(self) -> Action:
        part = target_of(self.stored, "Part")[0]
        if part is None:
            raise ModelError(Message("Its part was deleted, or its file is missing"))
        with self.thermal_refusal.guard():
            expansion, rise = self.thermal.value()

        def save() -> None:
            with store.transaction(self.doc, translate("Tolerance", "Edit part")):
                macro.call(api.treat_as_one_part, part, self.bought.isChecked())
                if self.thermal.is_changed():
                    macro.call(api.set_expansion, part, expansion, float(rise))

        return save

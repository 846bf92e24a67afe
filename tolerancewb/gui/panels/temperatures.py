# SPDX-License-Identifier: LGPL-2.1-or-later
"""Temperatures: where the design must hold, and how each part expands."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from html import escape

from tolerancewb import api
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message, verbatim
from tolerancewb.gui import macro
from tolerancewb.gui.messages import localised
from tolerancewb.gui.panels.base import Action, InputPanel
from tolerancewb.gui.qt import QtWidgets, translate
from tolerancewb.gui.widgets.labels import Refusal, TextLabel
from tolerancewb.gui.widgets.table import CompactTable
from tolerancewb.gui.widgets.thermal import TemperaturesField, ThermalFields
from tolerancewb.model.kinds.part.thermal import holders_of, stored_temperatures, thermal_among
from tolerancewb.model.objects import Document, DocumentObject
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.links import source_of
from tolerancewb.model.storage.part_settings import PartSettings, all_settings

_FIELD_PX = 58
_SOURCE_LETTERS = 16


@dataclass(frozen=True)
class _PartRow:
    obj: DocumentObject
    """The part, or a link to it that keeps the setting in this document."""
    label: str
    fields: ThermalFields
    item: QtWidgets.QTreeWidgetItem
    inherited: str
    """Where the coefficient comes from while none is typed."""


class TemperaturesPanel(InputPanel):
    """Lists every part, and each container that has a setting. Inherited values show in grey."""

    def __init__(self, doc: Document) -> None:
        super().__init__(doc, translate("Tolerance", "Temperatures"), "Temperatures")
        self.temperatures = TemperaturesField(stored_temperatures(doc), self.refresh)
        self.temperatures.setToolTip(
            translate("Tolerance", "In °C. Every check must pass at these too")
        )
        self.temperature_refusal, self.part_refusal = Refusal(), Refusal()
        label = translate("Tolerance", "Operating, °C")
        self.add_field(label, self.temperatures, self.temperature_refusal)
        part, source = translate("Tolerance", "Part"), translate("Tolerance", "From")
        self.table = CompactTable([part, "µm/(m·K)", source, translate("Tolerance", "Rise, K")])
        self.hint = TextLabel()
        for widget in (self.table, self.part_refusal, self.hint):
            self.rows.addRow(widget)
        self.parts: list[_PartRow] = []
        self._list_parts(ToleranceModel(doc))

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        if not self._filling and any(row.obj is obj for row in self.parts):
            self.reject()

    def preview(self) -> Action:
        with self.temperature_refusal.guard():
            temperatures = self.temperatures.value()
        changes = []
        for row in self.parts:
            with self.part_refusal.guard():
                try:
                    expansion, rise = row.fields.value()
                except ToleranceError as error:
                    raise ToleranceError(Message("{}: {}", row.label, error.message)) from None
            source = row.inherited if expansion is None else translate("Tolerance", "typed")
            cut = len(source) > _SOURCE_LETTERS
            row.item.setText(2, f"{source[: _SOURCE_LETTERS - 1]}…" if cut else source)
            changes += [(row.obj, expansion, rise)] if row.fields.is_changed() else []
        self.hint.say(
            Message(
                "Sizes hold at 20 °C. Fits and stack-ups are also checked at each operating "
                "temperature, for which their parts need a coefficient. A part's rise is added "
                "to the operating temperature."
            )
        )
        return lambda: self._save(temperatures, changes)

    def _list_parts(self, model: ToleranceModel) -> None:
        settings = all_settings(self.doc)
        listed: dict[DocumentObject, tuple[DocumentObject, list[DocumentObject]]] = {}
        for instance in model.instances:
            holders = holders_of(instance)
            for index, holder in enumerate(holders):
                if holder not in listed and (index == 0 or holder in settings):
                    here = (obj for obj in instance.trail if obj.Document is self.doc)
                    obj = next((obj for obj in here if source_of(obj) is holder), holder)
                    listed[holder] = obj, holders[index:]
        for obj, holders in listed.values():
            self._add_row(model, obj, holders, settings.get(holders[0]))
        self.table.fit_rows()
        self.table.setVisible(bool(self.parts))

    def _add_row(
        self,
        model: ToleranceModel,
        obj: DocumentObject,
        holders: list[DocumentObject],
        record: PartSettings | None,
    ) -> None:
        fields, label = ThermalFields(record, self.refresh), holders[0].Label
        item = self.table.add_row(label)
        try:
            found = thermal_among(model, holders, own_setting=False)
        except ToleranceError as error:
            source, tip = Message("faulty material"), error.message
        else:
            source = tip = verbatim(found.source) or Message("not known")
            if found.expansion is not None:
                fields.expansion.setPlaceholderText(f"{found.expansion:g}")
            fields.rise.setPlaceholderText(f"{found.rise:g}")
        item.setToolTip(2, f"<p>{escape(localised(tip))}</p>")
        for column, field in ((1, fields.expansion), (3, fields.rise)):
            field.setMaximumWidth(_FIELD_PX)
            self.table.put(item, column, field)
        self.parts.append(_PartRow(obj, label, fields, item, localised(source)))

    def _save(
        self,
        temperatures: tuple[Decimal, ...],
        changes: list[tuple[DocumentObject, Decimal | None, Decimal]],
    ) -> None:
        with store.transaction(self.doc, translate("Tolerance", "Set temperatures")):
            for obj, expansion, rise in changes:
                macro.call(api.set_expansion, obj, expansion, float(rise))
            macro.call(api.set_temperatures, self.doc, list(map(float, temperatures)))

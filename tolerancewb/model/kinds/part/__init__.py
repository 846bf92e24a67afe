# SPDX-License-Identifier: LGPL-2.1-or-later
"""The settings of a part: whether it is bought, how it expands, and its general tolerance."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations
from typing import ClassVar

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import NOTHING, Message
from tolerancewb.engine.pmi.results import SettingResult
from tolerancewb.engine.status import Finding
from tolerancewb.model.handlers import KindHandler
from tolerancewb.model.kinds.part.general import own_general
from tolerancewb.model.kinds.part.thermal import settings_in
from tolerancewb.model.objects import Document, StoredObject, id_of
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import part_settings
from tolerancewb.model.storage.addresses import unlinked_file, why_gone
from tolerancewb.model.storage.part_settings import PartSettings
from tolerancewb.model.storage.schema import INPUT, STATE, Kind, pointer


@dataclass(frozen=True)
class DeclaredPart:
    """The stored settings of a part or a container."""

    obj: PartSettings


class PartHandler(KindHandler[DeclaredPart]):
    properties: ClassVar = {
        Kind.PART: [
            *STATE,
            *pointer("Part", "LinkGlobal", "The part, or the container of its pieces"),
            (
                "Bought",
                "Bool",
                INPUT,
                "Whether it is bought: one rigid part, with fixed tolerances",
            ),
            (
                "UseExpansion",
                "Bool",
                INPUT,
                "Whether Expansion replaces the material's coefficient",
            ),
            ("Expansion", "Float", INPUT, "The coefficient of thermal expansion in µm/(m·K)"),
            (
                "TemperatureRise",
                "Float",
                INPUT,
                "How much warmer than its surroundings it runs, in K",
            ),
            ("GeneralTolerance", "String", INPUT, "Such as f or ST7. Empty means the document's"),
            ("SheetThickness", "Length", INPUT, "For a stamping's grade; otherwise zero"),
        ],
    }
    icon = "Part"

    def read(self, model: ToleranceModel) -> list[DeclaredPart]:
        records = *part_settings.settings_in(model.doc), *settings_in(model).values()
        return [DeclaredPart(record) for record in dict.fromkeys(records)]

    def judge(self, model: ToleranceModel, declared: DeclaredPart) -> SettingResult:
        record = declared.obj
        problem = why_gone(record, "Part") if unlinked_file(record, "Part") else NOTHING
        try:
            own_general(record)
        except ModelError as error:
            problem = problem or error.message
        return SettingResult(record.Label, problem, id_of(record))

    def problems(self, model: ToleranceModel) -> Iterator[Finding]:
        for part, records in part_settings.rival_settings(model.doc).items():
            for first, other in combinations(records, 2):
                if part_settings.said_by(first) != part_settings.said_by(other):
                    rival = _named(first, model.doc)
                    message = Message("{} gives {} other settings. Delete one", rival, part.Label)
                    yield Finding(_named(other, model.doc), message, id_of(other))

    def show(self, model: ToleranceModel, declared: DeclaredPart) -> None:
        part_settings.show_settings(declared.obj)


def _named(obj: StoredObject, doc: Document) -> str:
    return (
        obj.Label
        if obj.Document is doc
        else Message("{} in {}", obj.Label, obj.Document.Label, sense="document")
    )


HANDLER = PartHandler()

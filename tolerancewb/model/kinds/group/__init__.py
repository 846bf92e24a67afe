# SPDX-License-Identifier: LGPL-2.1-or-later
"""The Tolerances group, which holds a document's temperatures and general tolerance."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import ClassVar

from tolerancewb.engine.status import Finding, Result
from tolerancewb.model.conditions import dropped_conditions
from tolerancewb.model.handlers import Declared, KindHandler
from tolerancewb.model.kinds.group.conflicts import (
    coarser_files,
    disagreeing_groups,
    unchecked_temperatures,
)
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.schema import GEOMETRIC_TIP, INPUT, Kind


class GroupHandler(KindHandler[Declared]):
    properties: ClassVar = {
        Kind.GROUP: [
            ("GeneralTolerance", "Enumeration", INPUT, "The class of undeclared sizes"),
            ("GeneralStandard", "Enumeration", INPUT, "The standard of that class"),
            ("GeneralGeometric", "Enumeration", INPUT, GEOMETRIC_TIP),
            ("OperatingTemperatures", "FloatList", INPUT, "In °C. Checks must pass there too"),
        ],
    }
    icon = "Workbench"

    def read(self, model: ToleranceModel) -> Sequence[Declared]:
        return ()  # a group has no status of its own

    def judge(self, model: ToleranceModel, declared: Declared) -> Result:
        raise TypeError("A group is not judged")

    def problems(self, model: ToleranceModel) -> Iterator[Finding]:
        yield from disagreeing_groups(model.doc)
        yield from dropped_conditions(model.doc)
        yield from coarser_files(model)

    def notes(self, model: ToleranceModel) -> Iterator[Finding]:
        return unchecked_temperatures(model)


HANDLER = GroupHandler()

# SPDX-License-Identifier: LGPL-2.1-or-later
"""The Tolerances group, which holds a document's temperatures and general tolerance.

Its problems are settings that disagree, after a merge or a paste, or across linked files.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import combinations
from typing import ClassVar

from tolerancewb.engine.convention import plain
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.general.grades import CLASSES
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding, Result
from tolerancewb.engine.thermal import REFERENCE_TEMPERATURE, read_temperatures
from tolerancewb.model.conditions import dropped_conditions
from tolerancewb.model.handlers import Declared, KindHandler
from tolerancewb.model.kinds.part.thermal import holders_of, operating_temperatures, settings_in
from tolerancewb.model.objects import Document, finding, id_of
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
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


def unchecked_temperatures(model: ToleranceModel) -> Iterator[Finding]:
    """Name each linked file that must hold at a temperature which this document does not check."""
    with suppress(ToleranceError):  # what is judged at an unusable temperature is broken
        checked = operating_temperatures(model.doc)
        for doc in model.documents[1:]:
            if left := [plain(t) for t in operating_temperatures(doc) if t not in checked]:
                yield Finding(
                    doc.Label,
                    Message(
                        "Its own file is checked at {} °C, but this document is not. Add "
                        "that under Temperatures if it applies here",
                        "; ".join(left),
                    ),
                    id_of(store.groups_in(doc)[0]),
                )


def disagreeing_groups(doc: Document) -> Iterator[Finding]:
    """Name the Tolerances groups of one document that do not have the same settings."""
    temperatures = {}
    for group in store.groups_in(doc):
        try:
            found = read_temperatures(group.OperatingTemperatures)
        except ToleranceError as error:
            yield finding(group, Message("Its operating temperatures cannot be used: {}", error))
        else:
            temperatures[group] = "; ".join(map(plain, found or [REFERENCE_TEMPERATURE]))
    for first, other in combinations(temperatures, 2):
        if temperatures[first] != temperatures[other]:
            yield finding(
                other,
                Message(
                    "It is for {} °C, but {} is for {} °C. Press OK in Temperatures to "
                    "give both the same",
                    temperatures[other],
                    first.Label,
                    temperatures[first],
                ),
            )
        notes = store.note_in(first), store.note_in(other)
        if notes[0] != notes[1]:
            yield finding(
                other,
                Message(
                    "Its general tolerance is {}, but that of {} is {}. Set the document's "
                    "class under General tolerances in Choose fit",
                    notes[1],
                    first.Label,
                    notes[0],
                ),
            )


def coarser_files(model: ToleranceModel) -> Iterator[Finding]:
    """A part is made to its own file's class, so a finer one must not be assumed for it."""
    if len(model.documents) == 1 or not store.stored(model.doc, Kind.CHAIN, Kind.BOLTS):
        return
    settings, rank = settings_in(model), list(CLASSES).index
    assumed = store.general_class_of(model.doc)
    coarser = {
        doc: groups[0]
        for doc in model.documents[1:]
        if (groups := store.groups_in(doc))
        if rank(groups[0].GeneralTolerance) > rank(assumed)
    }
    ungraded = (
        instance.part
        for instance in model.instances
        if instance.part.Document in coarser and not instance.is_bought
        if not any(settings[h].GeneralTolerance for h in holders_of(instance) if h in settings)
    )
    for part in dict.fromkeys(ungraded):
        yield finding(
            part,
            Message(
                "Its file {} has the general tolerance {}, but this document assumes the "
                "finer {}. Give the part a class of its own",
                part.Document.Label,
                store.note_in(coarser[part.Document]),
                store.general_note(model.doc),
            ),
        )


HANDLER = GroupHandler()

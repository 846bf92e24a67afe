# SPDX-License-Identifier: LGPL-2.1-or-later
"""Stored objects that disagree, as they can after a merge or a paste, or across linked files.

Sizes, cones and geometric tolerances that contradict each other are found where they are read.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from contextlib import suppress
from itertools import combinations
from typing import Any

from tolerancewb.engine.decimals import plain
from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.general.grades import CLASSES
from tolerancewb.engine.results import Finding
from tolerancewb.engine.thermal import read_temperatures
from tolerancewb.model import parts, store
from tolerancewb.model.chains.ends import stored_ends
from tolerancewb.model.conditions import dropped_conditions
from tolerancewb.model.geometric.bolts import read_bolts
from tolerancewb.model.store import Kind
from tolerancewb.model.survey import Survey
from tolerancewb.model.thermal import holders_of, operating_temperatures, settings_in

_PROCESS = "Distribution", "Cpk", "MeanShift", "Measurements"


def conflicts(survey: Survey) -> Iterator[Finding]:
    """Name both objects of each disagreement."""
    yield from disagreeing_groups(survey.doc)
    yield from dropped_conditions(survey.doc)
    yield from _coarser_files(survey)
    for part, records in parts.rival_settings(survey.doc).items():
        for first, other in combinations(records, 2):
            if parts.said_by(first) != parts.said_by(other):
                rival = _named(first, survey.doc)
                message = f"{rival} gives {part.Label} other settings. Delete one"
                yield Finding(_named(other, survey.doc), message)
    sizes = ((size.measure.key, size.obj) for size in survey.sizes if size.measure)
    for first, other in _differing(sizes, _PROCESS):
        message = f"{first.Label} gives the same size another process. Delete one"
        yield Finding(other.Label, message)
    for first, other in _differing(_gaps(survey), ("Designation",)):
        message = f"{first.Label} gives the same gap another tolerance. Delete one"
        yield Finding(other.Label, message)
    for first, other in _differing(_bolted_holes(survey), ("Designation", "Fixed")):
        message = f"{first.Label} gives the same holes another fastener. Delete one"
        yield Finding(other.Label, message)


def unchecked_temperatures(survey: Survey) -> Iterator[Finding]:
    """Name each linked file that must hold at a temperature which this document does not check."""
    with suppress(ToleranceError):  # what is judged at an unusable temperature is broken
        checked = operating_temperatures(survey.doc)
        for doc in survey.documents[1:]:
            if left := [plain(t) for t in operating_temperatures(doc) if t not in checked]:
                yield Finding(
                    doc.Label,
                    f"Its own file is checked at {'; '.join(left)} °C, but this document is not. "
                    "Add that under Temperatures if it applies here",
                )


def disagreeing_groups(doc: Any) -> Iterator[Finding]:
    """Name the Tolerances groups of one document that do not have the same settings."""
    temperatures = {}
    for group in store.stored(doc, Kind.GROUP):
        try:
            found = read_temperatures(group.OperatingTemperatures)
        except ToleranceError as error:
            yield Finding(group.Label, f"Its operating temperatures cannot be used: {error}")
        else:
            temperatures[group] = "; ".join(map(plain, found or read_temperatures(20)))
    for first, other in combinations(temperatures, 2):
        if temperatures[first] != temperatures[other]:
            yield Finding(
                other.Label,
                f"It is for {temperatures[other]} °C, but {first.Label} is for "
                f"{temperatures[first]} °C. Press OK in Temperatures to give both the same",
            )
        notes = store.note_in(first), store.note_in(other)
        if notes[0] != notes[1]:
            yield Finding(
                other.Label,
                f"Its general tolerance is {notes[1]}, but that of {first.Label} is {notes[0]}. "
                "Set the document's class under General tolerances in Choose fit",
            )


def _coarser_files(survey: Survey) -> Iterator[Finding]:
    """A part is made to its own file's class, so a finer one must not be assumed for it."""
    if len(survey.documents) == 1 or not store.stored(survey.doc, Kind.CHAIN, Kind.BOLTS):
        return
    settings, rank = settings_in(survey), list(CLASSES).index
    assumed = store.general_class_of(survey.doc)
    coarser = {
        doc: groups[0]
        for doc in survey.documents[1:]
        if (groups := store.stored(doc, Kind.GROUP))
        if rank(groups[0].GeneralTolerance) > rank(assumed)
    }
    ungraded = (
        instance.part
        for instance in survey.instances
        if instance.part.Document in coarser and not instance.is_bought
        if not any(settings[h].GeneralTolerance for h in holders_of(instance) if h in settings)
    )
    for part in dict.fromkeys(ungraded):
        yield Finding(
            part.Label,
            f"Its file {part.Document.Label} has the general tolerance "
            f"{store.note_in(coarser[part.Document])}, but this document assumes the finer "
            f"{store.general_note(survey.doc)}. Give the part a class of its own",
        )


def _gaps(survey: Survey) -> Iterator[tuple[Hashable, Any]]:
    for contact in store.stored(survey.doc, Kind.CONTACT):
        with suppress(ModelError):  # the check reports a contact whose faces are lost
            ends = stored_ends(survey, contact)
            yield frozenset((end.instance.key, end.feature.faces) for end in ends), contact


def _bolted_holes(survey: Survey) -> Iterator[tuple[Hashable, Any]]:
    for bolts in read_bolts(survey):
        if bolts.ends:
            holes = frozenset((part, round(hole.diameter, 3)) for part, hole in bolts.ends)
            yield (bolts.obj.Document, holes), bolts.obj


def _differing(
    keyed: Iterable[tuple[Hashable, Any]], names: tuple[str, ...]
) -> Iterator[tuple[Any, Any]]:
    """Yield the pairs of objects that have one key, but not the same in these properties."""
    alike = defaultdict(list)
    for key, obj in keyed:
        alike[key].append(obj)
    for first, *others in alike.values():
        for other in others:
            if any(getattr(first, name) != getattr(other, name) for name in names):
                yield first, other


def _named(obj: Any, doc: Any) -> str:
    return str(obj.Label) if obj.Document is doc else f"{obj.Label} in {obj.Document.Label}"

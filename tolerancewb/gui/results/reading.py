# SPDX-License-Identifier: LGPL-2.1-or-later
"""One quick check of a document, as rows for the panel and as marks for the 3D view."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable
from contextlib import suppress
from dataclasses import replace

from FreeCAD import Vector

from tolerancewb import watch
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message, shown
from tolerancewb.engine.pmi.tolerances import PatternMember
from tolerancewb.engine.status import SIZES, Finding, ObjectId, Status, Topic, severity
from tolerancewb.gui.messages import user_convention
from tolerancewb.gui.results.rows import NOTES, Reading, ResultRow
from tolerancewb.gui.scene.arrows import chain_arrows
from tolerancewb.gui.scene.faces import (
    MOST_LABELLED_INSTANCES,
    FeatureState,
    PlacedFeature,
    face_marks,
    occurrence_of,
)
from tolerancewb.gui.scene.marks import Arrow, LabelLine, Occurrence, SceneLabel, State
from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.check import quick_check
from tolerancewb.model.handlers import Declared, Highlight, KindHandler, Role, handlers
from tolerancewb.model.kinds.stack_up.checking import DeclaredStackUp
from tolerancewb.model.objects import Document, ShapeObject, StoredObject
from tolerancewb.model.references.members import members_of
from tolerancewb.model.references.reference import references
from tolerancewb.model.snapshot import ToleranceModel

_Features = tuple[PlacedFeature, ...]


def read(doc: Document) -> Reading:
    """Give the verdicts of ``api.check``, without its distributions and suggestions."""
    model = ToleranceModel(doc)
    result = quick_check(model)
    problems = result.problems
    if watch.has_annotations(doc):
        from tolerancewb.drawing import audit

        problems += tuple(audit.problems(model))
    reader = _Reader(model)
    listed = [(handler, handler.topic) for handler in handlers() if handler.topic]
    for handler, topic in sorted(listed, key=lambda pair: not pair[1].has_requirement):
        members: dict[object, list[Declared]] = defaultdict(list)
        for declared in handler.read(model):
            members[declared.obj or id(declared)].append(declared)
        for each in members.values():
            reader.add(handler, topic, each)
    reader.add_findings(problems, result.notes)
    return Reading(doc.Name, tuple(reader.rows), face_marks(reader.states, reader.lost))


class _Reader:
    def __init__(self, model: ToleranceModel) -> None:
        self.model, self._convention = model, user_convention()
        self.rows: list[ResultRow] = []
        self.states: list[FeatureState] = []
        self.lost: list[SceneLabel] = []
        self._listed: set[tuple[ObjectId | None, Message]] = set()
        """The problems that the rows of results stand for."""
        self._covered: set[Hashable] = set()
        """The features that a fit labels. Their own sizes need no label."""
        self._instances: dict[ShapeObject | None, list[Instance]] = defaultdict(list)
        for instance in model.instances:
            if not instance.is_scaled:
                self._instances[instance.part].append(instance)

    def add(self, handler: KindHandler[Declared], topic: Topic, members: list[Declared]) -> None:
        """List one object. The worst member of a pattern speaks for it."""
        results = [handler.judge(self.model, declared) for declared in members]
        features: list[PlacedFeature] = []
        for declared, result in zip(members, results, strict=True):
            highlights = list(handler.highlights(self.model, declared))
            features += (f for each in highlights for f in self._mark(handler, each, result.status))
            if declared.obj is not None and not (highlights or topic.has_requirement):
                self._add_lost(declared.obj, getattr(declared, "member", None))
            if result.status is not Status.PASS:
                self._listed.add((result.owner, result.message))
        worst = max(results, key=severity)
        arrows: tuple[Arrow, ...] = ()
        if isinstance(members[0], DeclaredStackUp) and (tracer := members[0].tracer):
            arrows = chain_arrows(tracer.spec.gap, tracer.route, worst.name, worst.status)
        detail, faces = worst.message or worst.summary, _faces(features)
        self.rows.append(
            ResultRow(topic, worst.name, worst.status, detail, worst.owner, faces, arrows)
        )

    def add_findings(self, problems: Iterable[Finding], notes: Iterable[Finding]) -> None:
        """A finding leads to the same faces and editor as the row that it is about."""
        about = {row.owner: row for row in self.rows if row.owner}
        for status, findings in ((Status.BROKEN, problems), (None, notes)):
            for each in findings:
                if status and (each.owner, each.message) in self._listed:
                    continue
                row = ResultRow(NOTES, each.object, status, each.message, each.owner)
                if each.owner and (found := about.get(each.owner)):
                    row = replace(row, faces=found.faces, arrows=found.arrows)
                self.rows.append(row)

    def _mark(self, handler: KindHandler[Declared], faces: Highlight, status: Status) -> _Features:
        feature = faces.part, frozenset(faces.surfaces)
        is_labelled = faces.text and not (handler.topic is SIZES and feature in self._covered)
        if handler.follows_its_sides and faces.text:
            self._covered.add(feature)
        line = LabelLine(shown(faces.text, self._convention), faces.symbol) if is_labelled else None
        state = State.ASSUMED if faces.role is Role.ASSUMED else State.of(status)
        states = [
            FeatureState(
                tuple(PlacedFeature(instance, each.faces) for each in faces.surfaces), state, line
            )
            for instance in ([faces.instance] if faces.instance else self._instances[faces.part])
        ]
        self.states += states if faces.role is not Role.PASSED else ()
        return tuple(placed for each in states for placed in each.features)

    def _add_lost(self, obj: StoredObject, member: PatternMember | None) -> None:
        """Point at where its face was last seen."""
        with suppress(ToleranceError):
            ends = members_of(obj)[member] if member else references(obj)
            centres = [Vector(*end.signature.form.centre) for end in ends]
            for instance in self._instances[ends[0].linked_part][:MOST_LABELLED_INSTANCES]:
                targets = tuple((instance.matrix.multVec(centre),) for centre in centres)
                on = occurrence_of(instance)
                self.lost.append(SceneLabel((LabelLine(obj.Label),), State.BROKEN, targets, on))


def _faces(features: Iterable[PlacedFeature]) -> tuple[tuple[Occurrence, int], ...]:
    return tuple(
        dict.fromkeys((feature.on, number) for feature in features for number in feature.faces)
    )

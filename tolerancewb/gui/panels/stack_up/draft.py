# SPDX-License-Identifier: LGPL-2.1-or-later
"""A stack-up as the user has it in the panel, before anything is stored."""

from __future__ import annotations

from contextlib import nullcontext, suppress
from dataclasses import dataclass, replace
from typing import TypedDict, cast

from FreeCAD import Vector

from tolerancewb import api
from tolerancewb.api.stack_ups import LinkOptions
from tolerancewb.engine.chains.chain import Chain, Criterion
from tolerancewb.engine.chains.distributions import Distribution
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.convention import plain
from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.messages import NOTHING, Message
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.gui import macro
from tolerancewb.gui.panels.stack_up.gap_options import Direction
from tolerancewb.gui.qt import translate
from tolerancewb.gui.trial import trial
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.kinds.contact import save_contact
from tolerancewb.model.kinds.fit.declared import all_fits
from tolerancewb.model.kinds.size.declared import size_of
from tolerancewb.model.kinds.size.edits import measure_faces
from tolerancewb.model.kinds.stack_up import edits, typed_links
from tolerancewb.model.kinds.stack_up.changes import designation_for
from tolerancewb.model.kinds.stack_up.checking import advice, other_chains
from tolerancewb.model.kinds.stack_up.sharing import FitUse, fit_uses
from tolerancewb.model.kinds.stack_up.stored import StoredStackUp, read_criterion, stored_gap
from tolerancewb.model.kinds.stack_up.tracing import pins
from tolerancewb.model.kinds.stack_up.tracing.gaps import Gap
from tolerancewb.model.kinds.stack_up.tracing.graph import ConnectionKind
from tolerancewb.model.kinds.stack_up.tracing.steps import RouteStep
from tolerancewb.model.kinds.stack_up.tracing.tracer import ChainSpec, Route, Tracer
from tolerancewb.model.objects import Document, StoredObject
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.occurrences import pinned_path
from tolerancewb.model.storage.schema import member_numbers
from tolerancewb.model.storage.store import read_requirement


class _ProcessOptions(TypedDict, total=False):
    distribution: str
    cpk: float
    shift: float
    measurements: list[float]


@dataclass(frozen=True)
class ToleranceChange:
    """A tolerance for a link; without a designation, the one that it assumes."""

    step: RouteStep
    designation: str | None

    def apply(self, doc: Document) -> StoredObject:
        """Store it, and return the stored object."""
        return edits.declare(ToleranceModel(doc), self.step, self.designation)

    def record(self, doc: Document, made: StoredObject) -> None:
        """Write the calls that store the same."""
        ends = sorted((self.step.start, self.step.end), key=lambda end: end.feature.kind)
        faces = ends[0].face, ends[1].face
        if self.step.via is ConnectionKind.DISTANCE:
            macro.record(api.attach_distance, *faces, made.Designation)
        elif self.step.via is ConnectionKind.RADIUS:
            macro.record(api.attach, self.step.start.face, made.Designation)
        else:
            for face in faces:
                size = size_of(ToleranceModel(doc), measure_faces(face))
                assert size is not None
                macro.record(api.attach, face, size.obj.Designation)
            required = read_requirement(made)
            macro.record(api.attach_fit, *faces, None, required.minimum_mm, required.maximum_mm)


@dataclass(frozen=True)
class SizeChange:
    """Suggested limits for a link."""

    step: RouteStep
    size: Limits

    def apply(self, doc: Document) -> StoredObject:
        """Store them, and return the stored object."""
        model = ToleranceModel(doc)
        return edits.declare(model, self.step, designation_for(model, self.step, self.size))

    def record(self, doc: Document, made: StoredObject) -> None:
        """Write the call that stores the same."""
        ToleranceChange(self.step, None).record(doc, made)


@dataclass(frozen=True)
class DistributionChange:
    """A distribution for a link. One that was assumed is declared with it."""

    step: RouteStep
    distribution: Distribution

    def apply(self, doc: Document) -> StoredObject:
        """Store it, and return the stored object."""
        size = ToleranceChange(self.step, None).apply(doc)
        edits.set_distribution(size, self.distribution)
        return size

    def record(self, doc: Document, made: StoredObject) -> None:
        """Write the calls that store the same."""
        ToleranceChange(self.step, None).record(doc, made)
        macro.record(api.set_distribution, made, **_process_options(self.distribution))


@dataclass(frozen=True)
class ContactChange:
    """A gap that is taken as closed."""

    face_a: Face
    face_b: Face
    designation: str = "±0"

    def apply(self, doc: Document) -> StoredObject:
        """Store it, and return the stored object."""
        return save_contact(ToleranceModel(doc), self.face_a, self.face_b, self.designation)

    def record(self, doc: Document, made: StoredObject) -> None:
        """Write the call that stores the same."""
        macro.record(api.add_contact, self.face_a, self.face_b, self.designation)


Change = ToleranceChange | SizeChange | DistributionChange | ContactChange


@dataclass(frozen=True)
class StackUpPreview:
    """The route and the result that a draft would have once it is stored."""

    route: Route
    rivals: list[Route]
    advice: list[Message]
    also_stored: list[str]
    """The labels of what the draft's changes store."""
    chain: Chain
    """Without a requirement."""
    problem: Message
    """Why the stack-up lacks the operating temperatures, if it does."""
    others: list[Chain]
    fits: list[FitUse]


@dataclass(frozen=True)
class StackUpDraft:
    """Everything that the user has decided about the links."""

    doc: Document
    stored: StoredObject | None = None
    faces: tuple[Face, ...] = ()
    keeps_gap: bool = False
    """Whether it measures what the stored stack-up does, and counts in the same direction."""
    direction: Direction | None = None
    surfaces: bool | None = None
    pinned: str = ""
    """The pinned path as it is stored, which stays valid after a recompute."""
    extra_links: tuple[Link, ...] = ()
    changes: tuple[Change, ...] = ()

    def gap(self, model: ToleranceModel) -> Gap:
        """Return what is measured."""
        if self.keeps_gap and self.stored:
            return stored_gap(model, self.stored)
        direction = None if self.direction is None else Vector(*self.direction)
        first, second = self.faces
        return edits.plan_chain(model, first, second, direction, self.surfaces).gap

    def try_changes(self) -> None:
        """Refuse the changes unless they can be stored."""
        with trial():
            for change in self.changes:
                change.apply(self.doc)

    def preview(self) -> StackUpPreview:
        """Find the links as they will be once the changes are stored."""
        with trial() if self.changes else nullcontext():
            made = [(change, change.apply(self.doc)) for change in self.changes]
            shared = dict.fromkeys(
                Message("The distribution applies to every feature of {}", obj.Label)
                for change, obj in made
                if isinstance(change, DistributionChange) and len(member_numbers(obj)) > 1
            )
            tracer = self._tracer()
            chain, problem = Chain(tracer.route.analysis.links), NOTHING
            try:
                chain = tracer.chain(chain.name, chain.requirement, chain.criterion)
            except ToleranceError as error:
                problem = error.message
            return StackUpPreview(
                tracer.route,
                tracer.rivals,
                [*advice(tracer), *shared],
                list(dict.fromkeys(obj.Label for _, obj in made)),
                chain,
                problem,
                other_chains(tracer.model, self.stored),
                fit_uses(all_fits(tracer.model)),
            )

    def save(self, required: Requirement, criterion: Criterion, name: str) -> None:
        """Store the stack-up and the changes as one undo step, through recorded calls."""
        with store.transaction(self.doc, translate("Tolerance", "Stack-up")):
            for change in self.changes:
                change.record(self.doc, change.apply(self.doc))
            chain = self.stored or self._add(required, name)
            old_pin, old_links = pinned_path(chain), self._keep_links(chain, required, name)
            for link in old_links:
                if link not in self.extra_links:
                    macro.call(api.remove_link, chain, link.name)
            for link in self.extra_links:
                if link not in old_links:
                    _add_link(chain, link)
            if self.pinned != old_pin:
                self._pin(chain)
            if criterion != _stored_criterion(chain):
                method = criterion.method.value
                macro.call(api.set_criterion, chain, method, criterion.max_ppm, criterion.drift)
            edits.save_chain(self._tracer(), required, criterion, name, chain)

    def _tracer(self) -> Tracer:
        model = ToleranceModel(self.doc)
        pinned = pins.from_text(model, self.pinned)
        return Tracer(model, ChainSpec(self.gap(model), pinned, self.extra_links))

    def _add(self, required: Requirement, name: str) -> StoredObject:
        before = store.stored(self.doc, store.Kind.CHAIN)
        macro.call(
            api.add_chain,
            self.faces[0],
            self.faces[1],
            minimum=required.minimum_mm,
            maximum=required.maximum_mm,
            name=name,
            direction=self.direction,
            surfaces=self.surfaces,
        )
        return next(obj for obj in store.stored(self.doc, store.Kind.CHAIN) if obj not in before)

    def _keep_links(
        self, chain: StoredObject, required: Requirement, name: str
    ) -> tuple[Link, ...]:
        """Store all but the added links, and return those that the stack-up has."""
        links = stored_links(chain)
        if chain is self.stored:
            tracer = replace(self, extra_links=links)._tracer()
            edits.save_chain(tracer, required, _stored_criterion(chain), name, chain)
        return links

    def _pin(self, chain: StoredObject) -> None:
        if self.stored:
            macro.call(api.pin_path, chain, None)
        if self.pinned:
            rivals = edits.tracer_of(chain, pinned=False).rivals
            for index, rival in enumerate(rivals):
                if pins.to_text(rival.waypoints) == self.pinned:
                    macro.call(api.pin_path, chain, index)


def stored_links(chain: StoredObject) -> tuple[Link, ...]:
    """Return a stack-up's typed links. Damaged ones count as none, so it can be saved anew."""
    with suppress(ModelError):
        return typed_links.from_text(cast(StoredStackUp, chain).Links)
    return ()


def _stored_criterion(chain: StoredObject) -> Criterion:
    with suppress(ToleranceError):
        return read_criterion(chain)
    return Criterion()


def _process_options(process: Distribution) -> _ProcessOptions:
    """Return those options of ``set_distribution`` that differ from its defaults."""
    options = _ProcessOptions()
    if process != Distribution():
        options["distribution"] = process.shape.value
    if process.cpk != 1:
        options["cpk"] = process.cpk
    if process.shift:
        options["shift"] = process.shift
    if process.measurements_mm:
        options["measurements"] = list(process.measurements_mm)
    return options


def _add_link(chain: StoredObject, link: Link) -> None:
    """The recorded call has only the options that differ from their defaults."""
    options = cast(LinkOptions, _process_options(link.distribution))
    options["side"], options["expansion"] = link.side and link.side.value, link.expansion
    if link.fixed:
        options["fixed"] = True
    if link.cost != 1:
        options["cost"] = link.cost
    if link.temperature_rise:
        options["temperature_rise"] = link.temperature_rise
    macro.call(api.add_link, chain, link.name, str(link.size), plain(link.sensitivity), **options)

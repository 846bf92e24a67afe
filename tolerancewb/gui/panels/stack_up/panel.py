# SPDX-License-Identifier: LGPL-2.1-or-later
"""New stack-up: the gap between two faces."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from tolerancewb.engine.chains.building import require_distinct
from tolerancewb.engine.chains.chain import Chain
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.chains.result import Suggestion
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message, listing
from tolerancewb.engine.status import Status
from tolerancewb.gui.panels.base import Action, Panel
from tolerancewb.gui.panels.picking import PickingPanel
from tolerancewb.gui.panels.stack_up.draft import (
    Change,
    ContactChange,
    DistributionChange,
    SizeChange,
    StackUpDraft,
    StackUpPreview,
    ToleranceChange,
    stored_links,
)
from tolerancewb.gui.panels.stack_up.editor import StackUpEditor, retyped, with_suggestion
from tolerancewb.gui.panels.stack_up.gap_options import Direction, GapOptions
from tolerancewb.gui.panels.stack_up.links import LinkKind, PathList
from tolerancewb.gui.panels.stack_up.typed import TypedStackUpPanel
from tolerancewb.gui.qt import button, translate
from tolerancewb.gui.results.monitor import monitor
from tolerancewb.gui.scene.arrows import chain_arrows
from tolerancewb.gui.selection import highlight
from tolerancewb.gui.widgets.progress import showing_progress
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.ends import picked_ends, stored_ends
from tolerancewb.model.kinds.stack_up.sharing import with_consequences
from tolerancewb.model.kinds.stack_up.tracing import pins
from tolerancewb.model.kinds.stack_up.tracing.graph import ConnectionKind
from tolerancewb.model.kinds.stack_up.tracing.no_path import NoPathError
from tolerancewb.model.kinds.stack_up.tracing.tracer import Route
from tolerancewb.model.objects import Document, StoredObject
from tolerancewb.model.progress import Cancelled
from tolerancewb.model.storage.occurrences import pinned_path


class StackUpPanel(PickingPanel, StackUpEditor):
    """Shows the links that the model gives, and what they add up to."""

    def __init__(self, doc: Document, stored: StoredObject | None = None) -> None:
        labels = [translate("Tolerance", "From"), translate("Tolerance", "To")]
        super().__init__(doc, translate("Tolerance", "Stack-up"), "NewStackup", labels, stored)
        self._draft = StackUpDraft(doc, stored)
        self._traced: StackUpPreview | None = None  # the search is too slow for every keystroke
        self._offer: ContactChange | None = None
        self._dropped = False
        text = translate("Tolerance", "Type or import links instead")
        self.type_links = button(text, lambda: TypedStackUpPanel.launch(doc))
        self.close_gap = button(translate("Tolerance", "Take as a contact"), self._close_gap)
        self.options = GapOptions(self._choose_gap)
        self.paths = PathList(self._highlight_route, self._pin)
        for widget in (self.type_links, self.close_gap, self.options):
            self.rows.addRow(widget)
        self.add_chain_rows(stored, self.paths)
        if stored:
            faces, links = tuple(self.stored_faces()), stored_links(stored)
            self._draft = StackUpDraft(
                doc, stored, faces, bool(faces), pinned=pinned_path(stored), extra_links=links
            )

    def stored_faces(self) -> list[Face]:
        with suppress(ToleranceError):
            return [end.face for end in stored_ends(self.model, self.stored)] if self.stored else []
        return []

    def reload(self) -> None:
        self._traced = None
        super().reload()

    def slotRecomputedDocument(self, doc: Document) -> None:
        if doc is self.doc and self._draft.changes:  # their faces may have other numbers now
            self._draft, self._dropped = replace(self._draft, changes=()), True
        super().slotRecomputedDocument(doc)

    slotUndoDocument = slotRedoDocument = slotRecomputedDocument

    def release(self) -> None:
        if Panel.current is self:
            monitor().show_edited()
        super().release()

    def preview(self) -> Action:
        monitor().show_edited()
        if self._traced is None:
            with self.face_refusal.guard():
                try:
                    self._traced = self._find_links()
                finally:  # hiding the tabs meanwhile would take the focus from a field on them
                    self.show_tabs(visible=self._traced is not None)
        traced = self._traced
        self.notes.say(*self._notes(traced))
        chain = self.with_input(traced.chain)
        result = self.show_chain(chain, traced.problem)
        status = Status.BROKEN if traced.problem else result.status
        arrows = chain_arrows(self._draft.gap(self.model), traced.route, self.name.text(), status)
        monitor().show_edited(self.doc.Name, arrows)
        return lambda: self._draft.save(chain.requirement, chain.criterion, self.name.text())

    def shared(self, suggestions: Sequence[Suggestion], chain: Chain) -> Sequence[Suggestion]:
        assert self._traced is not None
        return with_consequences(suggestions, chain, self._traced.others, self._traced.fits)

    def _find_links(self) -> StackUpPreview:
        for widget in (self.close_gap, self.options, self.links, self.link_form, self.paths):
            widget.hide()
        self.type_links.setVisible(not (self.stored or all(f.face() for f in self.fields)))
        prompt = Message("Select the two faces that the gap lies between")
        first, second = faces = tuple(self.faces(2, prompt))
        if faces != self._draft.faces:
            pinned = "" if self._draft.faces else self._draft.pinned
            self._draft = replace(self._draft, faces=faces, keeps_gap=False, pinned=pinned)
            self._draft = replace(self._draft, direction=None, surfaces=None)
            self.options.reset()
        self.options.offer_for(*picked_ends(self.model, first, second))
        self.options.show_gap(self._draft.gap(self.model), stored=self._draft.keeps_gap)
        self.paths.show_routes([], pinned=bool(self._draft.pinned))
        try:
            traced = self._draft.preview()
        except NoPathError as error:
            offer = error.offer
            self._offer = ContactChange(offer.face_a, offer.face_b) if offer else None
            self.close_gap.setVisible(self._offer is not None)
            raise
        self.links.show_links(traced.route.analysis, _rows(traced.route))
        self.details.show_links(traced.chain.links, _rows(traced.route))
        self.link_form.show()
        self.paths.show_routes([traced.route, *traced.rivals], pinned=bool(self._draft.pinned))
        return traced

    def _notes(self, traced: StackUpPreview) -> list[Message]:
        notes = [Message("{}.", note) for note in traced.advice]
        if traced.also_stored:
            notes.append(Message("OK also stores {}.", listing(traced.also_stored)))
        if self._dropped:
            notes.append(Message("The model changed, so earlier declarations were dropped."))
        return notes

    def _revise(self, draft: StackUpDraft) -> None:
        self._draft = draft
        self.reload()

    def _try(self, draft: StackUpDraft, *more: Change) -> None:
        """Take further changes, or refuse them all."""
        draft = replace(draft, changes=(*draft.changes, *more))
        with suppress(Cancelled), showing_progress(self.form.windowTitle()):
            draft.try_changes()
            self._revise(draft)

    def _change(self, change: Change) -> None:
        with suppress(ToleranceError), self.link_refusal.guard():
            self._try(self._draft, change)

    def _choose_gap(self, surfaces: bool | None, direction: Direction | None) -> None:
        self._revise(
            replace(self._draft, surfaces=surfaces, direction=direction, keeps_gap=False, pinned="")
        )

    def _close_gap(self) -> None:
        if self._offer is not None:
            self._change(self._offer)

    def _pin(self, route: Route | None) -> None:
        self._revise(
            replace(self._draft, pinned=pins.to_text(None if route is None else route.waypoints))
        )

    def resize_link(self, index: int, designation: str | None) -> None:
        if self._traced is None:
            return
        route = self._traced.route
        if index >= len(route.steps):
            with suppress(ToleranceError), self.link_refusal.guard():
                self.change_link(index, retyped(route.analysis.links[index], designation or ""))
        elif (step := route.steps[index]).via is ConnectionKind.CLOSED_GAP:
            self._change(ContactChange(step.start.face, step.end.face, designation or ""))
        else:
            self._change(ToleranceChange(step, designation))

    def change_link(self, index: int, link: Link) -> None:
        steps = self._traced.route.steps if self._traced else ()
        if index < len(steps):
            self._try(self._draft, DistributionChange(steps[index], link.distribution))
        elif self._traced:
            old, links = self._links()[index], self._draft.extra_links
            self._revise(
                replace(self._draft, extra_links=tuple(link if k == old else k for k in links))
            )

    def apply(self, suggestion: Suggestion) -> None:
        steps = self._traced.route.steps if self._traced else ()
        sizes = {change.link: change.size for change in suggestion.changes}
        found = [
            SizeChange(step, sizes[step.link.name]) for step in steps if step.link.name in sizes
        ]
        with suppress(ToleranceError), self.link_refusal.guard():
            links = with_suggestion(self._draft.extra_links, suggestion)
            self._try(replace(self._draft, extra_links=links), *found)

    def add_link(self, link: Link) -> None:
        require_distinct((*self._links(), link))
        self._revise(replace(self._draft, extra_links=(*self._draft.extra_links, link)))

    def remove_link(self, index: int) -> None:
        gone = self._links()[index : index + 1]
        self._revise(
            replace(
                self._draft, extra_links=tuple(k for k in self._draft.extra_links if k not in gone)
            )
        )

    def _links(self) -> tuple[Link, ...]:
        return self._traced.route.analysis.links if self._traced else ()

    def pick_link(self, index: int) -> None:
        super().pick_link(index)
        steps = self._traced.route.steps[index : index + 1] if self._traced else ()
        highlight(end.face for step in steps for end in (step.start, step.end))

    def _highlight_route(self, route: Route) -> None:
        highlight(end.face for step in route.steps for end in (step.start, step.end))


def _rows(route: Route) -> list[LinkKind]:
    kinds = {
        ConnectionKind.JOINT: LinkKind.FIXED,
        ConnectionKind.FRAME: LinkKind.FIXED,
        ConnectionKind.FIT: LinkKind.FIT,
        ConnectionKind.CLOSED_GAP: LinkKind.GAP,
    }
    rows = [kinds.get(step.via, LinkKind.SIZE) for step in route.steps]
    return rows + [LinkKind.ADDED] * (len(route.analysis.links) - len(rows))

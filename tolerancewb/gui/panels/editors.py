# SPDX-License-Identifier: LGPL-2.1-or-later
"""Which panel edits which stored object."""

from __future__ import annotations

from collections.abc import Callable
from typing import cast

import FreeCAD

from tolerancewb.engine.messages import Message
from tolerancewb.gui.messages import localised
from tolerancewb.gui.panels.base import Panel
from tolerancewb.gui.panels.choose.panel import BoltPatternPanel, ChooseFitPanel
from tolerancewb.gui.panels.fit import FitPanel
from tolerancewb.gui.panels.geometric.panel import GeometricPanel
from tolerancewb.gui.panels.reattach import ReattachPanel
from tolerancewb.gui.panels.settings import ContactPanel, PartPanel
from tolerancewb.gui.panels.size import SizePanel
from tolerancewb.gui.panels.stack_up.panel import StackUpPanel
from tolerancewb.gui.panels.stack_up.typed import TypedStackUpPanel
from tolerancewb.model.handlers import handler_of
from tolerancewb.model.kinds.dimension import DimensionHandler
from tolerancewb.model.kinds.geometric.controls import control_kinds
from tolerancewb.model.kinds.size.fits import StoredFit
from tolerancewb.model.objects import Document, StoredObject
from tolerancewb.model.reattach import lost
from tolerancewb.model.references.reference import references
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.schema import member_numbers
from tolerancewb.model.storage.store import Kind

_Launch = Callable[[Document, StoredObject], None]
_EDITORS: dict[Kind, _Launch] = {
    Kind.SIZE: SizePanel.launch,
    Kind.DISTANCE: SizePanel.launch,
    Kind.FIT: FitPanel.launch,
    Kind.CHAIN: StackUpPanel.launch,
    Kind.TYPED_CHAIN: TypedStackUpPanel.launch,
    Kind.CONTACT: ContactPanel.launch,
    Kind.PART: PartPanel.launch,
    Kind.CONE: ChooseFitPanel.launch,
    Kind.CONE_FIT: ChooseFitPanel.launch,
    Kind.BOLTS: BoltPatternPanel.launch,
    **dict.fromkeys(control_kinds(), GeometricPanel.launch),
}
"""The kinds that have a panel of their own."""
_TAKE_NEW_FACES = (Kind.SIZE, Kind.DISTANCE, Kind.FIT, Kind.CHAIN)
"""Those whose panel can replace a lost face."""


def edit(obj: StoredObject) -> None:
    """Open the panel for a stored object, unless another task is under way."""
    kind, damage = store.kind_of(obj), store.damaged(obj.Document).get(obj)
    if damage:
        _warn(Message("{}: {}", obj.Label, damage))
    elif store.is_newer(obj):
        _warn(store.newer_release_message(obj))
    elif kind and Panel.can_open() and (launch := _editor_of(obj, kind)):
        launch(obj.Document, obj)


def _editor_of(obj: StoredObject, kind: Kind) -> _Launch | None:
    """Without a panel of its own, a dimension opens Attach tolerance and any other Re-attach."""
    takes_new_faces = kind in _TAKE_NEW_FACES and len(member_numbers(obj)) == 1
    if not takes_new_faces and _has_lost_a_face(obj):
        return ReattachPanel.launch
    if kind is Kind.FIT and cast(StoredFit, obj).Duty:
        return ChooseFitPanel.launch
    if isinstance(handler_of(kind), DimensionHandler):
        return SizePanel.launch
    return _EDITORS.get(kind, ReattachPanel.launch if references(obj) else None)


def _has_lost_a_face(obj: StoredObject) -> bool:
    owners = obj, getattr(obj, "Hole", None), getattr(obj, "Shaft", None)
    return getattr(obj, "Status", "") == "broken" and any(
        end.owner in owners for end in lost(ToleranceModel(obj.Document))
    )


def _warn(message: Message) -> None:
    FreeCAD.Console.PrintWarning(f"{localised(message)}\n")

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Which panel edits which stored object."""

from __future__ import annotations

import FreeCAD

from tolerancewb.gui.panels.base import Panel
from tolerancewb.gui.panels.choose.panel import BoltPatternPanel, ChooseFitPanel
from tolerancewb.gui.panels.fit import FitPanel
from tolerancewb.gui.panels.geometric.panel import GeometricPanel
from tolerancewb.gui.panels.reattach import ReattachPanel
from tolerancewb.gui.panels.settings import ContactPanel, PartPanel
from tolerancewb.gui.panels.size import SizePanel
from tolerancewb.gui.panels.stack_up.panel import StackUpPanel
from tolerancewb.gui.panels.stack_up.typed import TypedStackUpPanel
from tolerancewb.model.kinds.geometric.controls import control_kinds
from tolerancewb.model.objects import DocumentObject
from tolerancewb.model.reattach import lost
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind

_EDITORS: dict[Kind | None, type[Panel]] = {
    Kind.SIZE: SizePanel,
    Kind.DISTANCE: SizePanel,
    Kind.FIT: FitPanel,
    Kind.CHAIN: StackUpPanel,
    Kind.TYPED_CHAIN: TypedStackUpPanel,
    Kind.CONTACT: ContactPanel,
    Kind.PART: PartPanel,
    Kind.CONE: ChooseFitPanel,
    Kind.CONE_FIT: ChooseFitPanel,
    Kind.BOLTS: BoltPatternPanel,
    **dict.fromkeys(control_kinds(), GeometricPanel),
}
_MENDED_BY_REATTACH = (Kind.CONTACT, Kind.CONE, Kind.CONE_FIT, Kind.BOLTS, *control_kinds())


def edit(obj: DocumentObject) -> None:
    """Open the panel for a stored object, unless another task is under way."""
    if damage := store.damaged(obj.Document).get(obj):
        FreeCAD.Console.PrintWarning(f"{obj.Label}: {damage}\n")
        return
    editor = _EDITORS.get(store.kind_of(obj))
    if editor is FitPanel and obj.Duty:
        editor = ChooseFitPanel
    if store.kind_of(obj) in _MENDED_BY_REATTACH and _has_lost_a_face(obj):
        editor = ReattachPanel
    if store.is_newer(obj):
        FreeCAD.Console.PrintWarning(f"{store.newer_release_message(obj)}\n")
    elif editor and Panel.can_open():
        editor.launch(obj.Document, obj)


def _has_lost_a_face(obj: DocumentObject) -> bool:
    owners = obj, getattr(obj, "Hole", None), getattr(obj, "Shaft", None)
    return obj.Status == "broken" and any(
        end.owner in owners for end in lost(ToleranceModel(obj.Document))
    )

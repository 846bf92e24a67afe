# SPDX-License-Identifier: LGPL-2.1-or-later
"""Icons and double-click for stored objects. Imported at start-up.

No view provider is saved, so each is attached when its object gets the property that marks it.
That also happens while a file is read, before FreeCAD starts to count changes as modifications.
"""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING, Protocol, cast

import FreeCADGui

from tolerancewb.gui.application import icon_path
from tolerancewb.model.cache import CACHE

if TYPE_CHECKING:
    from tolerancewb.model.objects import Document, DocumentObject, StoredObject, ViewObject

_MARK = "ToleranceKind"
_STATUS_ICONS = {"fail": "Fail", "broken": "Broken"}


class _Scriptable(Protocol):
    """A view object that takes a provider written in Python."""

    Proxy: object

    def setPropertyStatus(self, name: str, status: str, /) -> None: ...


class ViewProvider:
    """Shows what an object is while it passes, and its status when it does not."""

    def __init__(self, obj: DocumentObject) -> None:
        self._obj = obj

    def getIcon(self) -> str:
        kind, status = (str(getattr(self._obj, name, "")) for name in (_MARK, "Status"))
        path = icon_path(_STATUS_ICONS.get(status) or _icon_of(kind))
        FreeCADGui.getIcon(path)  # caches it: without Qt's SVG plug-in, the tree cannot load it
        return path

    def isShow(self) -> bool:
        return True  # with nothing to draw, the tree would grey it out as hidden

    def updateData(self, obj: DocumentObject, name: str) -> None:
        if name in ("Status", _MARK) and obj.ViewObject:
            obj.ViewObject.signalChangeIcon()

    def doubleClicked(self, view: ViewObject) -> bool:
        from tolerancewb.gui.panels.editors import edit

        edit(cast("StoredObject", view.Object))
        return True

    def loads(self, state: object) -> None:
        """Ignore the placeholder that a GUI without the workbench saves for a file made headless.

        Reading it has also made the property one that is saved.
        """
        if view := self._obj.ViewObject:
            view.setPropertyStatus("Proxy", "Transient")

    __setstate__ = loads  # its name in 0.20


class _TreeObserver:
    def slotAppendDynamicProperty(self, obj: DocumentObject, name: str) -> None:
        if name == _MARK:
            _attach(obj)

    def slotUndoDocument(self, doc: Document) -> None:
        for obj in doc.findObjects("App::FeaturePython"):
            if hasattr(obj, _MARK):
                _attach(obj)

    slotRedoDocument = slotUndoDocument


@cache
def _icon_of(kind: str) -> str:
    """Ask the kind's handler. The model is loaded only now that a document has a tolerance."""
    from tolerancewb.model.handlers import handler_of
    from tolerancewb.model.storage.schema import Kind

    own = (handler_of(each).icon for each in Kind if each.value == kind)
    return next(own, "Workbench")  # a later release may have stored it


def _attach(obj: DocumentObject) -> None:
    view = cast(_Scriptable, getattr(obj, "ViewObject", None))
    if hasattr(view, "Proxy") and not isinstance(view.Proxy, ViewProvider):
        view.setPropertyStatus("Proxy", "Transient")
        view.Proxy = ViewProvider(obj)


@cache
def start() -> None:
    """Start attaching. Calling it again does nothing."""
    CACHE.observe_edits(_TreeObserver())

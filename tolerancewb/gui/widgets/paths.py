# SPDX-License-Identifier: LGPL-2.1-or-later
"""The list of a chain's rival paths."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from tolerancewb.gui.messages import link_name
from tolerancewb.gui.qt import QtCore, QtWidgets, translate
from tolerancewb.gui.widgets.buttons import button
from tolerancewb.gui.widgets.table import Table
from tolerancewb.gui.wording import span_text
from tolerancewb.model.kinds.stack_up.tracing.tracer import Route


class PathList(Table):
    """The path in use, then its rivals, each with its worst case and a button to pin it."""

    def __init__(
        self, picked: Callable[[Route], object], pin: Callable[[Route | None], object]
    ) -> None:
        super().__init__([translate("Tolerance", "Path"), translate("Tolerance", "Worst case"), ""])
        self._pin = pin
        self._routes: Sequence[Route] = ()
        self.on_pick(lambda row: picked(self._routes[row]) if self._routes else None)

    def show_routes(self, routes: Sequence[Route], *, pinned: bool) -> None:
        """List the routes, unless there is nothing to choose. A lost pin has no routes."""
        self.empty()
        self._routes = routes
        self.setVisible(pinned or len(routes) > 1)
        shared = set.intersection(*(set(_names(route)) for route in routes)) if routes else set()
        for index, route in enumerate(routes):
            names = ", ".join([n for n in _names(route) if n not in shared] or _names(route))
            item = self.add_row(names, span_text(route.analysis.worst_case))
            if index == 0:
                font = self.font()
                font.setBold(True)
                item.setFont(0, font)
            self._add_button(item, None if pinned and index == 0 else route)
        if pinned and not routes:
            item = self.add_row(translate("Tolerance", "The pinned path"), "")
            item.setFlags(QtCore.Qt.ItemFlag.ItemIsEnabled)
            self._add_button(item, None)
        self.fit_rows()

    def _add_button(self, item: QtWidgets.QTreeWidgetItem, route: Route | None) -> None:
        text = translate("Tolerance", "Unpin") if route is None else translate("Tolerance", "Pin")
        self.put(item, 2, button(text, partial(self._pin, route)))


def _names(route: Route) -> list[str]:
    return [link_name(step.link) for step in route.steps]

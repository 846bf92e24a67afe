# SPDX-License-Identifier: LGPL-2.1-or-later
"""The list of a model's pairs, grouped by size."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from html import escape

from tolerancewb.engine.convention import plain
from tolerancewb.engine.decimals import exact
from tolerancewb.engine.messages import NOTHING, LengthRange, Message, shown, verbatim
from tolerancewb.engine.status import Status
from tolerancewb.gui.application import icon_path
from tolerancewb.gui.messages import user_convention
from tolerancewb.gui.qt import QtCore, QtGui, QtWidgets, svg_icon, translate
from tolerancewb.model.assembly.pairing import NearMiss, Pair
from tolerancewb.model.kinds.fit.checking import fit_result
from tolerancewb.model.kinds.fit.declared import fit_of
from tolerancewb.model.snapshot import ToleranceModel

_KEY = QtCore.Qt.ItemDataRole.UserRole
_HEIGHT_PX = 250
_OPEN_UP_TO = 6


class PairList(QtWidgets.QTreeWidget):
    """Headings, groups of equal pairs, and pairs. A picked group stands for all of its pairs."""

    def __init__(self, picked: Callable[[], object]) -> None:
        super().__init__()
        self._pairs: dict[str, Sequence[Pair]] = {}
        self._convention = user_convention()
        self._icons = {status: svg_icon(icon_path(status.value.capitalize())) for status in Status}
        self.setHeaderLabels([translate("Tolerance", "Hole, shaft"), translate("Tolerance", "Fit")])
        self.setSelectionMode(QtWidgets.QAbstractItemView.SelectionMode.ExtendedSelection)
        self.setTextElideMode(QtCore.Qt.TextElideMode.ElideMiddle)
        self.setMinimumHeight(_HEIGHT_PX)
        self.setIndentation(12)
        header, mode = self.header(), QtWidgets.QHeaderView.ResizeMode
        header.setStretchLastSection(False)
        header.setSectionResizeMode(0, mode.Stretch)
        header.setSectionResizeMode(1, mode.ResizeToContents)
        self.itemSelectionChanged.connect(lambda: picked())

    def chosen(self) -> list[Pair]:
        """Return the picked pairs, each once."""
        keys = (item.data(0, _KEY) for item in self.selectedItems())
        return list(dict.fromkeys(pair for key in keys for pair in self._pairs[key]))

    def show_pairs(self, model: ToleranceModel) -> None:
        """List a model's pairs, and keep what was picked, opened and scrolled to."""
        before = {i.data(0, _KEY): (i.isSelected(), i.isExpanded()) for i in self._items()}
        scrolled = self.verticalScrollBar().value()
        self.blockSignals(True)
        try:
            self.clear()
            self._pairs, self._convention = {}, user_convention()
            self._list(model, translate("Tolerance", "Mating pairs"), model.pairs)
            loose = translate("Tolerance", "Modelled with clearance")
            self._list(model, loose, model.clearance_pairs)
            self._list(model, translate("Tolerance", "Near misses"), model.near_misses)
            few = len(model.pairs) + len(model.clearance_pairs) <= _OPEN_UP_TO
            for item in self._items():
                selected, expanded = before.get(item.data(0, _KEY), (False, few))
                item.setSelected(selected)
                item.setExpanded(expanded)
            self.doItemsLayout()
            self.verticalScrollBar().setValue(scrolled)
        finally:
            self.blockSignals(False)

    def _items(self) -> Iterator[QtWidgets.QTreeWidgetItem]:
        for heading in _children(self.invisibleRootItem()):
            for group in _children(heading):
                yield group
                yield from _children(group)

    def _list(self, model: ToleranceModel, title: str, pairs: Sequence[Pair]) -> None:
        if not pairs:
            return
        heading = QtWidgets.QTreeWidgetItem(self, [f"{title} ({len(pairs)})"])
        bold = QtGui.QFont(self.font())
        bold.setBold(True)
        heading.setFont(0, bold)
        heading.setFlags(QtCore.Qt.ItemFlag.ItemIsEnabled)
        heading.setFirstColumnSpanned(True)
        heading.setExpanded(True)
        groups = defaultdict(list)
        for pair in sorted(pairs, key=lambda pair: (pair.diameter, pair.outer.diameter)):
            why = pair.reason if isinstance(pair, NearMiss) else NOTHING
            groups[_sizes(pair).shown(self._convention), shown(why, self._convention)].append(pair)
        for (sizes, reason), members in groups.items():
            text = f"{sizes} ({len(members)}×)\n    {reason}".strip()
            group = self._row(heading, f"{title} {sizes} {reason}", text, members)
            states = [_state(model, pair) for pair in members]
            self._show_state(group, *_common(states))
            for pair, state in zip(members, states, strict=True):
                key = repr([(s.instance.key, s.feature.faces) for s in (pair.inner, pair.outer)])
                names = f"{pair.inner.instance.label}, {pair.outer.instance.label}"
                self._show_state(self._row(group, key, names, [pair]), *state)

    def _row(
        self, parent: QtWidgets.QTreeWidgetItem, key: str, text: str, pairs: Sequence[Pair]
    ) -> QtWidgets.QTreeWidgetItem:
        item = QtWidgets.QTreeWidgetItem(parent, [text])
        item.setData(0, _KEY, key)
        item.setToolTip(0, f"<p>{escape(text)}</p>")
        self._pairs[key] = pairs
        item.setFirstColumnSpanned(isinstance(pairs[0], NearMiss))
        return item

    def _show_state(
        self, item: QtWidgets.QTreeWidgetItem, text: Message, status: Status | None
    ) -> None:
        item.setText(1, text.shown(self._convention))
        if status:
            item.setIcon(1, self._icons[status])


def _children(item: QtWidgets.QTreeWidgetItem) -> list[QtWidgets.QTreeWidgetItem]:
    return [child for child in map(item.child, range(item.childCount())) if child is not None]


def _sizes(pair: Pair) -> Message:
    """Write ``⌀8`` or ``⌀3 in ⌀3.2``."""
    hole, shaft = (f"⌀{plain(exact(seat.diameter))}" for seat in (pair.inner, pair.outer))
    return verbatim(hole) if hole == shaft else Message("{} in {}", shaft, hole)


def _state(model: ToleranceModel, pair: Pair) -> tuple[Message, Status | None]:
    declared = fit_of(model, pair.inner.measure, pair.outer.measure)
    if declared is None:
        return Message("none"), None
    fit = declared.fit
    if fit is None:
        return Message("broken"), Status.BROKEN
    hole, shaft, status = (
        fit.hole.tolerance_class,
        fit.shaft.tolerance_class,
        fit_result(declared).status,
    )
    if hole and shaft:
        return verbatim(f"{hole}/{shaft}"), status
    return verbatim(LengthRange(fit.min_clearance_mm, fit.max_clearance_mm, bare=True)), status


def _common(states: list[tuple[Message, Status | None]]) -> tuple[Message, Status | None]:
    """Sum up a group: its one fit or how many of its pairs have one, and the worst verdict."""
    if len(set(states)) == 1:
        return states[0]
    verdicts = [status for _, status in states if status]
    text = Message("{} of {}", len(verdicts), len(states), sense="count")
    return text, next((s for s in (Status.BROKEN, Status.FAIL) if s in verdicts), None)

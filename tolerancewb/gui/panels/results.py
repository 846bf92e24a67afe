# SPDX-License-Identifier: LGPL-2.1-or-later
"""The results panel: the state of everything that the active document declares."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import cast

import FreeCADGui

from tolerancewb.engine.convention import Convention
from tolerancewb.engine.messages import Message, shown
from tolerancewb.engine.status import Status
from tolerancewb.gui import preferences
from tolerancewb.gui.application import icon_path
from tolerancewb.gui.messages import user_convention
from tolerancewb.gui.panels.base import Panel
from tolerancewb.gui.qt import QtCore, QtGui, QtWidgets, svg_icon, translate
from tolerancewb.gui.results.monitor import monitor
from tolerancewb.gui.results.rows import Reading, ResultRow
from tolerancewb.gui.scene.marks import State
from tolerancewb.gui.scene.views import can_draw
from tolerancewb.gui.selection import FaceName, highlight, is_highlight_shown, selected_objects
from tolerancewb.gui.widgets.labels import TextLabel, Verdict
from tolerancewb.gui.widgets.pictures import legible
from tolerancewb.model.objects import StoredObject, id_of, open_documents
from tolerancewb.model.progress import Cancelled
from tolerancewb.model.storage import store

_WIDTH_PX, _LEAST_HEIGHT_PX = 290, 60
_MOST_HIGHLIGHTS = 200


class ResultsDock(QtWidgets.QDockWidget):
    """Lists what is wrong first. It is no task panel, so it stays beside any of them."""

    def __init__(self) -> None:
        super().__init__(translate("Tolerance", "Tolerance results"), FreeCADGui.getMainWindow())
        self.setObjectName("ToleranceResults")
        self.verdict, self.hint, self.results = Verdict(), TextLabel(), QtWidgets.QListWidget()
        self.labels, self.colours, self.arrows = (QtWidgets.QCheckBox() for _ in range(3))
        self._reading = Reading()
        self._rows: list[ResultRow | None] = []
        self._picked: object = None
        self._icons = {status: svg_icon(icon_path(status.value.capitalize())) for status in Status}
        self.results.setWordWrap(True)
        self.results.setSpacing(2)
        self.results.setResizeMode(QtWidgets.QListView.ResizeMode.Adjust)
        self.results.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.results.setSelectionMode(QtWidgets.QListView.SelectionMode.ExtendedSelection)
        self.results.setMinimumHeight(_LEAST_HEIGHT_PX)
        self.results.itemSelectionChanged.connect(self._show_faces)
        self.results.itemClicked.connect(lambda _: self._show_faces())
        self.results.itemDoubleClicked.connect(self._edit)
        self.setWidget(QtWidgets.QWidget())
        column = QtWidgets.QVBoxLayout(self.widget())
        column.setContentsMargins(4, 4, 4, 4)
        for widget in (self.verdict, self.results, self.hint):
            column.addWidget(widget)
        self._add_switches(column)
        self.visibilityChanged.connect(
            lambda visible: monitor().set_listener(self._update if visible else None)
        )

    def _add_switches(self, column: QtWidgets.QVBoxLayout) -> None:
        if not can_draw():
            text = translate("Tolerance", "Labels, colours and arrows need the package pivy.")
            column.addWidget(TextLabel(text))
            return
        row = QtWidgets.QHBoxLayout()

        def add(box: QtWidgets.QCheckBox, text: str, tip: str, put: Callable[[bool], None]) -> None:
            box.setText(text)
            box.setToolTip(tip)
            box.clicked.connect(lambda: put(box.isChecked()))
            row.addWidget(box)

        tip = translate("Tolerance", "Labels the toleranced faces in the 3D view")
        add(self.labels, translate("Tolerance", "Labels"), tip, preferences.set_show_labels)
        tip = translate("Tolerance", "Colours the toleranced faces by their state")
        add(self.colours, translate("Tolerance", "Colours"), tip, preferences.set_colour_faces)
        tip = translate("Tolerance", "Draws the selected stack-up through its parts")
        add(self.arrows, translate("Tolerance", "Arrows"), tip, preferences.set_show_chains)
        column.addLayout(row)
        words = {
            State.PASS: translate("Tolerance", "Passes"),
            State.FAIL: translate("Tolerance", "Fails"),
            State.BROKEN: translate("Tolerance", "Broken"),
            State.ASSUMED: translate("Tolerance", "Assumed"),
        }
        keys = (f'<font color="{state.value}">■</font>&nbsp;{w}' for state, w in words.items())
        legend = QtWidgets.QLabel(" ".join(keys))
        legend.setWordWrap(True)
        column.addWidget(legend)

    def _update(self) -> None:
        self.labels.setChecked(preferences.show_labels())
        self.colours.setChecked(preferences.colour_faces())
        self.arrows.setChecked(preferences.show_chains())
        watcher = monitor()
        is_new = watcher.reading is not self._reading
        before = self.results.blockSignals(True)
        if is_new:
            self._fill(watcher.reading)
        if is_highlight_shown():
            keys = {row.key for row in watcher.chosen}
            self._select(lambda row: row.key in keys, scroll=False)
            self._picked = None
        else:
            self._follow_selection(is_new)
        self.results.blockSignals(before)

    def _follow_selection(self, is_new: bool) -> None:
        """Pick the rows of the faces, and of the objects in the tree, that the user has picked."""
        faces = monitor().picked
        owners = {id_of(obj) for obj in selected_objects()}
        if is_new or (faces, owners) != self._picked:
            self._select(
                lambda row: row.owner in owners or any((on.key, n) in faces for on, n in row.faces),
                scroll=(faces, owners) != self._picked,
            )
        self._picked = faces, owners

    def _select(self, wanted: Callable[[ResultRow], bool], *, scroll: bool) -> None:
        for n, row in enumerate(self._rows):
            self.results.item(n).setSelected(row is not None and wanted(row))
            if scroll and self.results.item(n).isSelected():
                self.results.scrollToItem(self.results.item(n))
                scroll = False

    def _fill(self, reading: Reading) -> None:
        bar = self.results.verticalScrollBar()
        old, wrong = self._reading, reading.wrong
        position = bar.value() if old.doc_name == reading.doc_name and wrong <= old.wrong else 0
        self._reading, self._rows = reading, []
        self.results.clear()
        convention = user_convention()
        for topic in reading.headings:
            if rows := [row for row in reading.rows if row.heading is topic]:
                self._list(topic.heading, rows, convention)
        self.results.doItemsLayout()
        bar.setValue(position)
        self.verdict.say()
        self.hint.say()
        if reading.problem:
            self.verdict.judge(Status.BROKEN, reading.problem)
        elif wrong:
            self.verdict.judge(Status.FAIL, Message("{} to put right", wrong))
        elif any(row.status for row in reading.rows):
            self.verdict.judge(Status.PASS)
        elif reading.doc_name:
            self.hint.say(Message("Nothing to check yet. Select a face and attach a tolerance."))

    def _list(self, heading: Message, rows: list[ResultRow], convention: Convention) -> None:
        item = QtWidgets.QListWidgetItem(heading.shown(convention), self.results)
        bold = QtGui.QFont(self.results.font())
        bold.setBold(True)
        item.setFont(bold)
        item.setFlags(QtCore.Qt.ItemFlag.ItemIsEnabled)
        self._rows += [None, *rows]
        for row in rows:
            name, detail = shown(row.name, convention), shown(row.detail, convention)
            text = legible(f"{name}\n{detail}", self.results.fontMetrics())
            item = QtWidgets.QListWidgetItem(text, self.results)
            if row.status:
                item.setIcon(self._icons[row.status])
            if row.owner:
                item.setToolTip(translate("Tolerance", "Double-click to edit"))

    def _show_faces(self) -> None:
        items = self.results.selectedItems()
        rows = tuple(filter(None, (self._rows[self.results.row(item)] for item in items)))
        doc_name = monitor().reading.doc_name
        faces = dict.fromkeys(face for row in rows for face in row.faces)
        names = (FaceName(doc_name, on.root, f"{on.path}Face{number}") for on, number in faces)
        highlight([face for name in names if (face := name.face())][:_MOST_HIGHLIGHTS])
        monitor().choose(rows)

    def _edit(self, item: QtWidgets.QListWidgetItem) -> None:
        from tolerancewb.gui.panels.editors import edit

        row = self._rows[self.results.row(item)]
        doc = open_documents().get(row.owner.document) if row and row.owner else None
        obj = doc.getObject(row.owner.name) if doc and row and row.owner else None
        if obj is None or not store.kind_of(obj):
            return  # such as a note about a part
        if Panel.can_open():
            self.hint.say()
            edit(cast(StoredObject, obj))
        else:
            self.hint.say(Message("Close the open task first, to edit this."))


@cache
def results_dock() -> ResultsDock:
    """Return the one panel. It starts hidden, at the right of the window."""
    dock, window = ResultsDock(), FreeCADGui.getMainWindow()
    dock.hide()
    window.addDockWidget(QtCore.Qt.DockWidgetArea.RightDockWidgetArea, dock)
    window.resizeDocks([dock], [_WIDTH_PX], QtCore.Qt.Orientation.Horizontal)
    return dock


def show_results() -> None:
    """Check the active document and show the panel, unless the user cancels."""
    with suppress(Cancelled):
        monitor().check()
        results_dock().show()
        results_dock().raise_()
        monitor().catch_up()

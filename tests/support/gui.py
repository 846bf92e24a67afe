# SPDX-License-Identifier: LGPL-2.1-or-later
"""Drives FreeCAD's real selection, commands and widgets as a user does."""

from functools import cache

import FreeCADGui

from tolerancewb.gui.panels.base import Panel
from tolerancewb.gui.panels.results import results_dock
from tolerancewb.gui.qt import QtCore, QtGui, QtWidgets
from tolerancewb.gui.results.monitor import monitor
from tolerancewb.gui.widgets.labels import Refusal

Button = QtWidgets.QDialogButtonBox.StandardButton


def pump():
    for _ in range(3):
        QtWidgets.QApplication.processEvents()
        QtWidgets.QApplication.sendPostedEvents(None, QtCore.QEvent.Type.DeferredDelete)


def select(*faces):
    """A click on the first face, and a Ctrl-click on each of the others."""
    FreeCADGui.Selection.clearSelection()
    for obj, path in faces:
        FreeCADGui.Selection.addSelection(obj.Document.Name, obj.Name, path)
    pump()


def run(command, *faces):
    """Selects the faces, runs a command and returns the panel that it opened."""
    FreeCADGui.activateWorkbench("ToleranceWorkbench")
    select(*faces)
    FreeCADGui.runCommand(f"Tolerance_{command}")
    pump()
    for _ in range(200):  # 26.3 takes a moment to show the task view for the first time
        if Panel.current is None or Panel.current.form.isVisible():
            break
        QtCore.QThread.msleep(10)
        pump()
    return Panel.current


def check():
    """Runs Check, and returns the results panel."""
    run("Check")
    return results_dock()


def catch_up():
    """Does at once what the results panel and the 3D view do after a quiet moment."""
    monitor().catch_up()


def double_click(obj):
    obj.ViewObject.doubleClicked()
    pump()
    return Panel.current


@cache
def tree_timers():
    trees = FreeCADGui.getMainWindow().findChildren(QtWidgets.QTreeWidget)
    own = (tree for tree in trees if tree.inherits("Gui::TreeWidget"))
    return [
        timer for tree in own for timer in tree.findChildren(QtCore.QTimer) if timer.isSingleShot()
    ]


def pause():
    """The moment between keys, in which the tree follows a new selection and moves the focus."""
    pump()
    due = [timer for timer in tree_timers() if timer.isActive()]
    for timer in due:
        timer.start(0)
    if due:
        pump()


def focus_on(widget):
    """Gives a widget the keyboard, as a click into it does."""
    pause()
    assert widget.isVisible()
    assert widget.isEnabled()
    for _ in range(250):  # the X server answers when it gets to it
        if QtWidgets.QApplication.activeWindow() is widget.window():
            break
        widget.window().activateWindow()
        QtCore.QThread.msleep(20)
        pump()
    widget.setFocus()
    assert widget.hasFocus()


def hit(key, character=""):
    """Sends a key to whatever has the focus, as a keyboard does, and lets timers fire."""
    modifier = QtCore.Qt.KeyboardModifier.NoModifier
    for kind in (QtCore.QEvent.Type.KeyPress, QtCore.QEvent.Type.KeyRelease):
        if receiver := QtWidgets.QApplication.focusWidget():
            event = QtGui.QKeyEvent(kind, key, modifier, character)
            QtWidgets.QApplication.sendEvent(receiver, event)
    pause()


def type_into(field, text):
    """Replaces a field's content, key by key."""
    focus_on(field)
    editor = field.lineEdit() if isinstance(field, QtWidgets.QComboBox) else field
    editor.selectAll()
    if not text:
        hit(QtCore.Qt.Key.Key_Delete)
    for character in text:
        hit(0, character)


def hit_enter(widget):
    focus_on(widget)
    hit(QtCore.Qt.Key.Key_Return)


def click(button):
    assert button.isVisible()
    button.click()
    pump()


def choose(box, text):
    box.setCurrentIndex([box.itemText(n) for n in range(box.count())].index(text))
    box.activated.emit(box.currentIndex())
    pump()


def selection():
    chosen = FreeCADGui.Selection.getSelectionEx("", 0)
    return {(item.Object, p.rpartition(".")[2]) for item in chosen for p in item.SubElementNames}


def press(button):
    """Clicks OK, Cancel or Close in the task view."""
    boxes = FreeCADGui.getMainWindow().findChildren(QtWidgets.QDialogButtonBox)
    (box,) = (box for box in boxes if box.isVisible() and box.button(button))
    box.button(button).click()
    pump()


def refusals(panel):
    return [label.text() for label in panel.form.findChildren(Refusal) if label.isVisible()]


def console_text():
    window = FreeCADGui.getMainWindow()
    return window.findChild(QtWidgets.QPlainTextEdit, "Python console").toPlainText()

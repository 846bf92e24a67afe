# SPDX-License-Identifier: LGPL-2.1-or-later
"""Every field of every panel takes its keys one at a time, through the keyboard's focus."""

import pkgutil
from collections import defaultdict
from functools import partial
from importlib import import_module

import pytest

from support.everything import everything
from support.gui import (
    Button,
    catch_up,
    click,
    double_click,
    focus_on,
    hit,
    press,
    pump,
    run,
    type_into,
)
from support.parts import bushing, round_face
from tolerancewb import api
from tolerancewb.gui import panels
from tolerancewb.gui.panels.base import Panel
from tolerancewb.gui.panels.choose.panel import ChooseFitPanel
from tolerancewb.gui.preferences import PreferencesPage
from tolerancewb.gui.qt import QtCore, QtWidgets
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind

pytestmark = pytest.mark.gui

Key = QtCore.Qt.Key
WITHOUT_FACES = ("FindFits", "Temperatures", "Reattach", "Annotate", "Adopt", "ExportReport")


def keyed_in(editor):
    """Types a number whose beginnings are refused, then a digit in the middle of it."""
    owner = editor.parentWidget()
    is_count = isinstance(owner, QtWidgets.QSpinBox)
    name = editor.toolTip() or owner.toolTip()
    before, held = editor.text(), ""
    focus_on(editor)
    editor.selectAll()
    for character in "3" if is_count else "0.2":
        hit(0, character)
        held += character
        state = editor.hasFocus(), editor.text(), editor.cursorPosition(), editor.selectedText()
        assert state == (True, held, len(held), ""), name
    if not is_count:
        hit(Key.Key_Left)
        hit(0, "0")
        catch_up()
        state = editor.hasFocus(), editor.text(), editor.cursorPosition()
        assert state == (True, "0.02", 3), name
        editor.setText(before)
        editor.textEdited.emit(before)


class Sweep:
    """Types into the fields of a form, turning its tabs and lists until none is left unseen."""

    def __init__(self, form, done=()):
        """The fields in the places that are ``done`` are passed over."""
        self.form, self.turned = form, []
        self.seen = [e for e in form.findChildren(QtWidgets.QLineEdit) if place_of(e, form) in done]
        self.visit()

    def left(self):
        return [each for each in self.form.findChildren(QtWidgets.QLineEdit) if self.is_new(each)]

    def is_new(self, editor):
        return editor not in self.seen and not editor.isReadOnly()

    def visit(self):
        for editor in self.left():
            if editor.isVisible() and editor.isEnabled():
                self.seen.append(editor)
                keyed_in(editor)
        switches = [
            *self.form.findChildren(QtWidgets.QTabBar),
            *(box for box in self.form.findChildren(QtWidgets.QComboBox) if not box.isEditable()),
        ]
        for switch in switches:
            if switch.isVisible() and switch.isEnabled() and switch not in self.turned:
                self.turn(switch)
        for box in self.form.findChildren(QtWidgets.QCheckBox):
            if box.isVisible() and box not in self.turned and self.may_reveal(box):
                self.turned.append(box)
                click(box)
                self.visit()
                box.click()

    def turn(self, switch):
        self.turned.append(switch)
        start = switch.currentIndex()
        for index in [*(n for n in range(switch.count()) if n != start), start]:
            if index != switch.currentIndex() and (index == start or self.may_reveal(switch)):
                switch.setCurrentIndex(index)
                if isinstance(switch, QtWidgets.QComboBox):
                    switch.activated.emit(index)
                pump()
                self.visit()

    def may_reveal(self, switch):
        """Whether a field that is still unseen is in the same part of the form as a switch."""
        part = switch.parentWidget()
        while part is not self.form and not part.findChildren(QtWidgets.QLineEdit):
            part = part.parentWidget()
        return any(map(part.isAncestorOf, self.left()))


def cells_keyed_in(form):
    """Types into the first editable row of each table, and returns how many editors opened."""
    opened = 0
    for table in form.findChildren(QtWidgets.QTreeWidget):
        rows = map(table.topLevelItem, range(table.topLevelItemCount()))
        editable = [row for row in rows if row.flags() & QtCore.Qt.ItemFlag.ItemIsEditable]
        for column in range(table.columnCount()) if editable and table.isVisible() else ():
            focus_on(table)
            table.editItem(editable[0], column)
            editor = QtWidgets.QApplication.focusWidget()
            if isinstance(editor, QtWidgets.QLineEdit):
                keyed_in(editor)
                hit(Key.Key_Escape)
                opened += 1
    return opened


def panel_classes():
    for module in pkgutil.walk_packages(panels.__path__, f"{panels.__name__}."):
        import_module(module.name)
    found = Panel.__subclasses__()
    for each in found:
        found += each.__subclasses__()
    return set(found)


def place_of(editor, form):
    """Names a field alike in each panel that is built of the same parts."""
    path = []
    while editor is not form:
        alike = [each for each in editor.parentWidget().children() if type(each) is type(editor)]
        path.append((type(editor).__name__, alike.index(editor), editor.toolTip()))
        editor = editor.parentWidget()
    return tuple(path)


def test_every_field_of_every_panel_keeps_the_focus_the_text_and_the_cursor(doc):
    picks = everything(doc)
    api.add_link(doc.Chain, "Paint", "0.02 ±0.01", "-")
    starts = [partial(run, name, *faces) for name, faces in picks.items()]
    starts += [partial(run, name) for name in (*WITHOUT_FACES, "ChooseFit")]
    kinds = Kind.CHAIN, Kind.TYPED_CHAIN, Kind.CONTACT, Kind.PART, Kind.BOLTS, Kind.FRAME
    starts += [partial(double_click, store.stored(doc, kind)[0]) for kind in kinds]
    opened, typed, hidden, cells = set(), defaultdict(set), set(), 0
    for start in starts:
        panel = start()
        opened.update(type(panel).__mro__)
        cells += cells_keyed_in(panel.form)
        done = typed[ChooseFitPanel if isinstance(panel, ChooseFitPanel) else type(panel)]
        sweep = Sweep(panel.form, done)
        done.update(place_of(each, panel.form) for each in sweep.seen)
        hidden.update(place_of(each, panel.form) for each in sweep.left())
        panel.reject()
        pump()
    assert hidden <= set().union(*typed.values())
    assert cells == 3  # the links of the new, the stored and the typed stack-up
    assert {each.__name__ for each in panel_classes() - opened} == {"AnnotatedPanel"}  # only says


def test_the_preferences_take_keys():
    page = PreferencesPage()
    page.loadSettings()
    page.form.show()
    try:
        assert not Sweep(page.form).left()
        for box in page.form.findChildren(QtWidgets.QComboBox):
            focus_on(box)
            hit(Key.Key_Home)
            hit(Key.Key_Down)
            assert (box.hasFocus(), box.currentIndex()) == (True, 1)
    finally:
        page.form.close()


def test_a_zone_is_typed_as_the_tutorial_says(doc):
    *_, shaft = bushing(doc)
    panel = run("Geometric", round_face(shaft, 52))
    type_into(panel.frame.value, "0.02")
    assert panel.frame.value.text() == "0.02"
    press(Button.Ok)
    assert doc.Frame.Designation == "cylindricity | 0.02"

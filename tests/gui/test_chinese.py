# SPDX-License-Identifier: LGPL-2.1-or-later
"""Real results in Chinese, where each English word that is left stands out."""

import re

import FreeCADGui
import pytest

from support.everything import everything
from support.gui import check, double_click, pump, run
from support.parts import bushing, rod, round_face
from tolerancewb.gui.panels.base import Panel
from tolerancewb.gui.panels.stack_up.design import DesignBox
from tolerancewb.gui.qt import QtWidgets
from tolerancewb.gui.widgets.entries import ChoiceEntry
from tolerancewb.gui.widgets.pictures import SvgView
from tolerancewb.model.storage import store

pytestmark = pytest.mark.gui

# Symbols, units, ISO letters and proper names
KEPT = re.compile(
    r"[A-Zpa-zδΔ]?(min|max)|[mµ]m|[aµ]?(tan|rad)|cos|sin|ppm|Cpk?|R[az]|Pr|Cr|e[is]|js|z[abc]|Ea"
    r"|Pa|Re|Rm|Ft|Fx|px|Ca|Ci|Ei|Di|De|Zp|ef|fg|cd|in|Face|Morse|Jacobs|Ctrl|Shift|Python|Tech|Draw|Free"
)
PRESS = {"torque": 300, "diameter": 50, "length": 60, "hub_outside": 100, "hub_strength": 400}
TOPICS = [
    ("Finder", {"size": 40, "least": 0.02, "most": 0.09, "typed": "40 +0.025/0"}),
    ("Finder", {"size": 40, "least": 0.02, "most": 0.021, "typed": "40 +0.027/0.001"}),
    ("Press", {**PRESS, "shaft_strength": 400}),
    ("Press", {**PRESS, "shaft_strength": 400, "torque": 9000, "designation": "H7/s6"}),
    ("ConicalPress", {**PRESS, "shaft_strength": 400, "taper": "1:50"}),
    ("Bearing", {"bore": 25, "outside": 52, "load": 500, "rating": 14000}),
    ("Bearing", {"bore": 60, "outside": 130, "load": 3000, "rating": 14000}),
    ("Bearing", {"bore": 25, "outside": 52, "load": 1000, "rating": 14000, "shaft_class": "r6"}),
    ("Matched", {"fit": "3000 H6/f6", "measured": 3000.1}),
    ("Cone", {"diameter": 40, "length": 50, "taper": "1:10", "least": 0.01, "most": 0.06}),
    ("Cone", {"diameter": 40, "length": 50, "taper": "Morse 3", "least": -0.06, "most": -0.01}),
    ("Bolts", {"fastener": "M8"}),
    ("Inspection", {"size": "52 H7", "measured": "52.01 52.04"}),
    ("Inspection", {"size": "52 g6", "measured": "52.01", "uncertainty": 0.01}),
    ("Inch", {"size": "52 H7"}),
    ("Inch", {"size": "1.250 +0.002/0 in"}),
    ("Ost", {"size": "50А3"}),
    ("Ost", {"size": "60 А/Х"}),
    ("Ost", {"size": "900 Пр"}),
    ("Ost", {"size": "50 Н"}),
    ("General", {"size": 40, "thickness": 2}),
    ("General", {"size": 90000, "thickness": 2}),
]


@pytest.fixture(autouse=True)
def chinese():
    locales = FreeCADGui.supportedLocales()
    FreeCADGui.setLocale(next(name for name, code in locales.items() if code == "zh-CN"))
    pump()
    yield
    Panel.close_current()
    FreeCADGui.setLocale("English")
    pump()


def texts(form):
    """What labels, pictures, tables and lists show."""
    for widget in form.findChildren(QtWidgets.QWidget):
        if not widget.isVisibleTo(form):
            continue
        if isinstance(widget, SvgView):
            yield from re.findall("<text[^>]*>([^<]*)", widget.svg("black"))
        elif isinstance(widget, QtWidgets.QLabel):
            yield from re.split(r"<[^<>]+>|&\w+;|\n", widget.text())
        elif isinstance(widget, QtWidgets.QTreeWidget | QtWidgets.QListWidget):
            model = widget.model()
            for row in range(model.rowCount()):
                for column in range(getattr(widget, "columnCount", lambda: 1)()):
                    yield model.data(model.index(row, column)) or ""
        elif isinstance(widget, QtWidgets.QComboBox):
            yield from map(widget.itemText, range(widget.count()))


def details():
    """The second line of each row of results. The first is a label."""
    rows = check().results
    return [rows.item(n).text().partition("\n")[2] for n in range(rows.count())]


def english(found, doc):
    """Those texts that have a word which is no label."""
    labels = sorted((obj.Label for obj in doc.Objects), key=len, reverse=True)
    pattern = re.compile("|".join([*map(re.escape, labels), r"\bTD[ie]", "--side"]))
    return sorted(
        text
        for text in set(found)
        if not all(
            KEPT.fullmatch(word)
            for word in re.findall(
                "[A-Za-z]?[a-z]{2,}|[A-Z][a-z]|[A-Z]{5,}", pattern.sub(" ", text)
            )
        )
    )


def test_every_topic_with_each_of_its_options(doc):
    doc.addObject("App::DocumentObjectGroup", "Shaft")
    panel, found = run("ChooseFit"), []
    seen = {"ConicalPress"}  # it has the options of Press
    names = [type(page).__name__.removesuffix("Page") for page in panel.pages]
    assert {topic for topic, _ in TOPICS} == set(names)
    for topic, values in TOPICS:
        panel.topics.setCurrentIndex(names.index(topic))
        panel.topics.activated.emit(names.index(topic))
        with panel.filling():
            for key, value in values.items():
                panel.page.entries[key].editor.setText(str(value))
        panel.refresh()
        found += texts(panel.form)
        for entry in panel.page.entries.values() if topic not in seen else ():
            if isinstance(entry, ChoiceEntry) and entry.is_in_use:
                first = entry.editor.currentIndex()
                for index in (*range(entry.editor.count()), first):
                    entry.editor.setCurrentIndex(index)
                    entry.editor.activated.emit(index)
                    found += texts(panel.form)
        seen.add(topic)
    doc.removeObject("Shaft")
    assert "深沟球，普通级" in found
    assert english(found, doc) == []


def test_common_refusals(doc):
    housing, _, shaft = bushing(doc)
    found = []
    for part in (housing, shaft):
        panel = run("AttachTolerance", round_face(part, 52))
        for text in ("50 H7", "H7", "g6", "52 Q7", "H19", "52 +0.1", "H7/g6", "-0.1/+0.1", "?"):
            panel.designation.setEditText(text)
            found += texts(panel.form)
        Panel.close_current()
    assert english(found, doc) == []


def test_the_results_and_the_editor_of_each_kind(doc):
    everything(doc)
    found = details()
    for obj in {store.kind_of(obj): obj for obj in store.stored(doc, *store.Kind)}.values():
        if panel := double_click(obj):
            found += texts(panel.form)
            for box in panel.form.findChildren(DesignBox):
                for index in range(box.method.count()):
                    box.method.setCurrentIndex(index)
                    box.method.activated.emit(index)
                    found += texts(box)
            Panel.close_current()
    doc.Pin.Shape = rod(21, 9, 5)
    doc.recompute()
    found += details()
    assert english(found, doc) == []

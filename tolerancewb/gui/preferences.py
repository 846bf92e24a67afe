# SPDX-License-Identifier: LGPL-2.1-or-later
"""The preferences for the 3D view, and the workbench's page in FreeCAD's preferences dialog."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import TypeVar

import FreeCAD
import FreeCADGui

from tolerancewb.drawing.labels import styles
from tolerancewb.drawing.labels.styles import FitStyle, Style
from tolerancewb.gui.application import icon_path
from tolerancewb.gui.qt import QtWidgets, translate
from tolerancewb.gui.widgets.labels import TextLabel
from tolerancewb.model.preferences import (
    GENERAL_CLASSES,
    general_class,
    parameters,
    set_general_class,
)

_Style = TypeVar("_Style", Style, FitStyle)


def show_labels() -> bool:
    """Whether toleranced faces have labels."""
    return bool(parameters().GetBool("ShowLabels", True))


def set_show_labels(shown: bool) -> None:
    """Choose whether toleranced faces have labels."""
    parameters().SetBool("ShowLabels", shown)


def colour_faces() -> bool:
    """Whether toleranced faces are coloured by their state."""
    return bool(parameters().GetBool("ColourFaces", True))


def set_colour_faces(coloured: bool) -> None:
    """Choose whether toleranced faces are coloured by their state."""
    parameters().SetBool("ColourFaces", coloured)


def show_chains() -> bool:
    """Whether stack-ups are drawn as arrows."""
    return bool(parameters().GetBool("ShowChains", True))


def set_show_chains(shown: bool) -> None:
    """Choose whether stack-ups are drawn as arrows."""
    parameters().SetBool("ShowChains", shown)


class PreferencesPage:
    """FreeCAD makes one each time its dialog opens."""

    def __init__(self, parent: object = None) -> None:
        self.form = QtWidgets.QWidget()
        self.form.setWindowTitle(translate("Tolerance", "General"))
        column = QtWidgets.QVBoxLayout(self.form)

        self.general = QtWidgets.QComboBox()
        for name in GENERAL_CLASSES:
            self.general.addItem(f"ISO 2768-{name}", name)
        self.general.setToolTip(translate("Tolerance", "The tolerance of sizes that have none"))
        rows = _section(column, translate("Tolerance", "New documents"))
        rows.addRow(translate("Tolerance", "General tolerance"), self.general)
        text = translate("Tolerance", "A document that has tolerances keeps its own class.")
        rows.addRow(TextLabel(text))

        self.style, self.fit_style = style_boxes()
        rows = _section(column, translate("Tolerance", "Drawings"))
        rows.addRow(translate("Tolerance", "Sizes"), self.style)
        rows.addRow(translate("Tolerance", "Fits"), self.fit_style)

        self.labels = QtWidgets.QCheckBox(translate("Tolerance", "Label toleranced faces"))
        self.labels.setToolTip(translate("Tolerance", "Write each tolerance beside its face"))
        self.colours = QtWidgets.QCheckBox(translate("Tolerance", "Colour faces by state"))
        self.colours.setToolTip(translate("Tolerance", "Show what passes, fails or is broken"))
        self.chains = QtWidgets.QCheckBox(translate("Tolerance", "Draw stack-ups"))
        self.chains.setToolTip(translate("Tolerance", "Draw their links as arrows"))
        rows = _section(column, translate("Tolerance", "3D view"))
        for box in (self.labels, self.colours, self.chains):
            rows.addRow(box)
        column.addStretch()

    def loadSettings(self) -> None:
        self.general.setCurrentIndex(self.general.findData(general_class()))
        self.style.setCurrentIndex(self.style.findData(styles.preferred_style().value))
        self.fit_style.setCurrentIndex(self.fit_style.findData(styles.preferred_fit_style().value))
        self.labels.setChecked(show_labels())
        self.colours.setChecked(colour_faces())
        self.chains.setChecked(show_chains())

    def saveSettings(self) -> None:
        set_general_class(self.general.currentData())
        styles.set_preferred_style(self.style.currentData())
        styles.set_preferred_fit_style(self.fit_style.currentData())
        set_show_labels(self.labels.isChecked())
        set_colour_faces(self.colours.isChecked())
        set_show_chains(self.chains.isChecked())


def register_page() -> None:
    """Add the page. FreeCAD finds its icon by the name of the group."""
    FreeCADGui.addIconPath(str(Path(icon_path("Workbench")).parent))
    FreeCADGui.addPreferencePage(
        PreferencesPage, FreeCAD.Qt.QT_TRANSLATE_NOOP("QObject", "Tolerance")
    )


def _section(column: QtWidgets.QVBoxLayout, title: str) -> QtWidgets.QFormLayout:
    box = QtWidgets.QGroupBox(title)
    column.addWidget(box)
    return QtWidgets.QFormLayout(box)


def style_boxes() -> tuple[QtWidgets.QComboBox, QtWidgets.QComboBox]:
    """Return a list for sizes and one for fits, each at the preferred style."""
    sizes = {
        Style.CLASS: translate("Tolerance", "Class"),
        Style.DEVIATIONS: translate("Tolerance", "Deviations"),
        Style.CLASS_WITH_DEVIATIONS: translate("Tolerance", "Class with deviations"),
        Style.LIMITS: translate("Tolerance", "Limits of size"),
    }
    fits = {
        FitStyle.IN_LINE: translate("Tolerance", "In line"),
        FitStyle.STACKED: translate("Tolerance", "Stacked"),
    }
    size_box, fit_box = (
        _box(sizes, styles.preferred_style()),
        _box(fits, styles.preferred_fit_style()),
    )
    size_box.setToolTip(translate("Tolerance", "How a drawing writes the tolerance of a size"))
    fit_box.setToolTip(translate("Tolerance", "How a drawing writes the two classes of a fit"))
    return size_box, fit_box


def _box(names: Mapping[_Style, str], current: _Style) -> QtWidgets.QComboBox:
    box = QtWidgets.QComboBox()
    for style, name in names.items():
        box.addItem(name, style.value)
    box.setCurrentIndex(list(names).index(current))
    return box
